//! The curl and the absorber, which take most of a step. Their rows are often short, so a row's end must cost little.

use super::View;
use super::lanes::{Factor, Lanes, Run, Twice, f32x4};
use crate::program::{Address, Difference};

/// An update in place, in two halves so that vectors may overlap.
trait Update: Copy {
    type New<V: Lanes>;

    fn compute<V: Lanes>(self, index: usize) -> Self::New<V>;
    fn store<V: Lanes>(self, index: usize, new: Self::New<V>);
    fn next_line(self, stride: usize, len: usize) -> Self;
}

#[derive(Clone, Copy)]
struct Slope {
    plus: Run,
    minus: Run,
    scale: f32,
}

impl Slope {
    #[inline(always)]
    fn times<V: Lanes>(self, factor: impl Factor, index: usize) -> V {
        (self.plus.load::<V>(index) - self.minus.load(index)) * factor.get::<V>(index).times(self.scale)
    }

    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self { plus: self.plus.skip(count), minus: self.minus.skip(count), ..self }
    }
}

#[derive(Clone, Copy)]
struct Curl<G, const BOTH: bool> {
    x: Run,
    gain: G,
    first: Slope,
    second: Slope,
}

impl<G: Factor, const BOTH: bool> Update for Curl<G, BOTH> {
    type New<V: Lanes> = V;

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize) -> V {
        let (x, along) = (self.x.load::<V>(index), self.first.times::<V>(self.gain, index));
        if BOTH { (x + (along + self.second.times(self.gain, index))).flushed() } else { x + along }
    }

    #[inline(always)]
    fn store<V: Lanes>(self, index: usize, new: V) {
        self.x.store(index, new);
    }

    #[inline(always)]
    fn next_line(self, stride: usize, _: usize) -> Self {
        Self { x: self.x.skip(stride), first: self.first.skip(stride), second: self.second.skip(stride), ..self }
    }
}

#[derive(Clone, Copy)]
struct Absorb<A, B> {
    x: Run,
    memory: Run,
    decay: A,
    drive: B,
    slope: Slope,
}

impl<A: Factor, B: Factor> Update for Absorb<A, B> {
    type New<V: Lanes> = (V, V);

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize) -> (V, V) {
        let pushed = self.slope.times(self.drive, index);
        let kept = (self.memory.load::<V>(index) * self.decay.get(index) + pushed).flushed();
        (kept, self.x.load::<V>(index) + kept)
    }

    #[inline(always)]
    fn store<V: Lanes>(self, index: usize, (kept, x): (V, V)) {
        self.memory.store(index, kept);
        self.x.store(index, x);
    }

    #[inline(always)]
    fn next_line(self, stride: usize, len: usize) -> Self {
        Self { x: self.x.skip(stride), memory: self.memory.skip(len), slope: self.slope.skip(stride), ..self }
    }
}

/// Elements in a line, and lines.
pub(super) type Size = (u32, u16);

impl View<'_> {
    #[inline(always)]
    pub(super) fn curl<V: Lanes>(
        self,
        at: Address,
        size: Size,
        gain: impl Factor,
        first: Difference,
        second: Option<Difference>,
    ) {
        let (x, first) = (self.slots(at), self.slope(first));
        match second {
            None => self.update::<V>(Curl::<_, false> { x, gain, first, second: first }, size),
            Some(second) => self.update::<V>(Curl::<_, true> { x, gain, first, second: self.slope(second) }, size),
        }
    }

    #[inline(always)]
    pub(super) fn absorb<V: Lanes>(
        self,
        [at, memory]: [Address; 2],
        size: Size,
        decay: impl Factor,
        drive: impl Factor,
        of: Difference,
    ) {
        let (x, memory) = (self.slots(at), self.slots(memory));
        self.update::<V>(Absorb { x, memory, decay, drive, slope: self.slope(of) }, size);
    }

    #[inline(always)]
    fn slope(self, of: Difference) -> Slope {
        Slope { plus: self.slots(of.plus), minus: self.slots(of.minus), scale: of.scale }
    }

    #[inline(always)]
    fn update<V: Lanes>(self, update: impl Update, (len, lines): Size) {
        let (len, stride) = (len as usize, self.program.stride as usize);
        if len >= 4 * V::COUNT {
            V::apart(
                #[inline(always)]
                move || sweep::<V::Single, Twice<V>>(update, len, lines, stride),
            );
        } else if len >= V::Single::COUNT {
            sweep::<V::Single, V::Single>(update, len, lines, stride);
        } else if len >= f32x4::COUNT {
            sweep::<f32x4, f32x4>(update, len, lines, stride);
        } else if len > 0 {
            sweep::<f32, f32>(update, len, lines, stride);
        }
    }
}

/// A line's last vector may overlap the one before. It is worked out first and stored last, which gives the same bits.
#[inline(always)]
fn sweep<V: Lanes, Wide: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let last = len - V::COUNT;
    for _ in 0..lines {
        let (end, mut index) = (update.compute::<V>(last), 0);
        while Wide::COUNT > V::COUNT && index + Wide::COUNT < len {
            update.store::<Wide>(index, update.compute(index));
            index += Wide::COUNT;
        }
        while index < last {
            update.store::<V>(index, update.compute(index));
            index += V::COUNT;
        }
        update.store::<V>(last, end);
        update = update.next_line(stride, len);
    }
}
