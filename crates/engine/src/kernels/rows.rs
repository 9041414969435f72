//! The curl and the absorber, which take most of a step. Their rows are often short, so a row's end must cost little.

use super::View;
use super::lanes::{Factor, Lanes, Run, Twice, f32x4};
use crate::program::{Address, Difference, padded};

/// An update in place, in two halves so that vectors may overlap.
trait Update: Copy {
    type New<V: Lanes>;

    fn target(self) -> Run;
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
    fn at<V: Lanes>(self, index: usize) -> V {
        self.plus.load::<V>(index) - self.minus.load(index)
    }

    #[inline(always)]
    fn times<V: Lanes>(self, factor: impl Factor, index: usize) -> V {
        self.at::<V>(index) * factor.get::<V>(index).times(self.scale)
    }

    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self { plus: self.plus.skip(count), minus: self.minus.skip(count), ..self }
    }
}

/// The differences in a curl: one, two with the same scale, or any two.
const ONE: u8 = 0;
const EVEN: u8 = 1;
const UNEVEN: u8 = 2;

#[derive(Clone, Copy)]
struct Curl<G, const KIND: u8, const FLUSHES: bool> {
    x: Run,
    gain: G,
    first: Slope,
    second: Slope,
}

impl<G: Factor, const KIND: u8, const FLUSHES: bool> Update for Curl<G, KIND, FLUSHES> {
    type New<V: Lanes> = V;

    #[inline(always)]
    fn target(self) -> Run {
        self.x
    }

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize) -> V {
        let Self { x, gain, first, second } = self;
        let change = match KIND {
            ONE => first.times(gain, index),
            EVEN => (first.at::<V>(index) + second.at(index)) * gain.get::<V>(index).times(first.scale),
            _ => first.times::<V>(gain, index) + second.times(gain, index),
        };
        let new = x.load::<V>(index) + change;
        if FLUSHES { new.flushed() } else { new }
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
    fn target(self) -> Run {
        self.x
    }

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
        Self { x: self.x.skip(stride), memory: self.memory.skip(padded(len)), slope: self.slope.skip(stride), ..self }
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
        let Some(mut second) = second.map(|own| self.slope(own)) else {
            return self.update::<V>(Curl::<_, ONE, false> { x, gain, first, second: first }, size);
        };
        if second.scale == -first.scale {
            second = Slope { plus: second.minus, minus: second.plus, scale: first.scale };
        }
        if second.scale != first.scale {
            self.update::<V>(Curl::<_, UNEVEN, true> { x, gain, first, second }, size);
        } else if self.own == self.program.node_stage {
            self.update::<V>(Curl::<_, EVEN, true> { x, gain, first, second }, size);
        } else {
            self.update::<V>(Curl::<_, EVEN, false> { x, gain, first, second }, size);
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
                move || long_lines::<V::Single, Twice<V>>(update, len, lines, stride),
            );
        } else if len >= V::Single::COUNT {
            short_lines::<V::Single>(update, len, lines, stride);
        } else if len >= V::Narrow::COUNT {
            short_lines::<V::Narrow>(update, len, lines, stride);
        } else if len >= f32x4::COUNT {
            short_lines::<f32x4>(update, len, lines, stride);
        } else if len > 0 {
            short_lines::<f32>(update, len, lines, stride);
        }
    }
}

/// A line's last vector may overlap the one before. It is worked out first and stored last, which gives the same bits.
#[inline(always)]
fn short_lines<V: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let last = len - V::COUNT;
    for _ in 0..lines {
        let (end, mut index) = (update.compute::<V>(last), 0);
        while index < last {
            update.store::<V>(index, update.compute(index));
            index += V::COUNT;
        }
        update.store::<V>(last, end);
        update = update.next_line(stride, len);
    }
}

/// The same is done with the first vector, so that those between are aligned: a store across two costs several times as much.
#[inline(always)]
fn long_lines<V: Lanes, Wide: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let last = len - V::COUNT;
    for _ in 0..lines {
        let (start, end) = (update.compute::<V>(0), update.compute::<V>(last));
        let mut index = update.target().skip(1).lead::<V>() + 1;
        while index + Wide::COUNT < len {
            update.store::<Wide>(index, update.compute(index));
            index += Wide::COUNT;
        }
        while index < last {
            update.store::<V>(index, update.compute(index));
            index += V::COUNT;
        }
        update.store::<V>(0, start);
        update.store::<V>(last, end);
        update = update.next_line(stride, len);
    }
}
