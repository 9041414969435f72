//! The curl and the absorber, which take most of a step. Their rows are often short, so a row's end must cost little.

use super::View;
use super::lanes::{Factor, Lanes, Run, f32x4};
use crate::program::{Address, Difference, padded};

/// An update in place, in two halves so that vectors may overlap.
trait Update: Copy {
    type New<V: Lanes>;

    fn target(self) -> Run;
    fn compute<V: Lanes>(self, index: usize) -> Self::New<V>;
    fn store<V: Lanes>(self, index: usize, new: Self::New<V>);
    /// The same further on in the field, in its own memory and in its gains.
    fn moved(self, by: usize, in_memory: usize, in_gains: usize) -> Self;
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
    fn moved(self, by: usize, _: usize, in_gains: usize) -> Self {
        Self {
            x: self.x.skip(by),
            gain: self.gain.skip(in_gains),
            first: self.first.skip(by),
            second: self.second.skip(by),
        }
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
    fn moved(self, by: usize, in_memory: usize, in_gains: usize) -> Self {
        let (decay, drive) = (self.decay.skip(in_gains), self.drive.skip(in_gains));
        Self { x: self.x.skip(by), memory: self.memory.skip(in_memory), decay, drive, slope: self.slope.skip(by) }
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
        V::apart(
            #[inline(always)]
            move || {
                if len > 3 * V::Single::COUNT {
                    long_lines::<V::Single>(update, len, lines, stride);
                } else if len >= V::Single::COUNT {
                    short_lines::<V::Single>(update, len, lines, stride);
                } else if len >= V::Narrow::COUNT {
                    short_lines::<V::Narrow>(update, len, lines, stride);
                } else if len >= f32x4::COUNT {
                    short_lines::<f32x4>(update, len, lines, stride);
                } else if len > 0 {
                    short_lines::<f32>(update, len, lines, stride);
                }
            },
        );
    }
}

/// Two vectors that may overlap. Both are worked out before either is stored, which gives the same bits.
#[inline(always)]
fn pair<V: Lanes>(update: impl Update, first: usize, second: usize) {
    let (one, other) = (update.compute::<V>(first), update.compute::<V>(second));
    update.store::<V>(first, one);
    update.store::<V>(second, other);
}

#[inline(always)]
fn single<V: Lanes>(update: impl Update, index: usize) {
    update.store::<V>(index, update.compute::<V>(index));
}

/// For lines of one to three vectors.
#[inline(always)]
fn short_lines<V: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let first = if len > 2 * V::COUNT { V::COUNT } else { 0 };
    for _ in 0..lines {
        if first > 0 {
            single::<V>(update, 0);
        }
        pair::<V>(update, first, len - V::COUNT);
        update = update.moved(stride, padded(len), 0);
    }
}

/// All vectors but a line's first and last are aligned: a store across two costs several times as much. Nothing is
/// held across the loops, and their offsets are constants, because browsers have few registers to spare.
#[inline(always)]
fn long_lines<V: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let last = len - V::COUNT;
    for _ in 0..lines {
        let aligned = update.target().skip(1).lead::<V>() + 1;
        pair::<V>(update, 0, aligned);
        let mut index = aligned + V::COUNT;
        while index + 4 * V::COUNT <= last {
            let here = update.moved(index, index, index);
            single::<V>(here, 0);
            single::<V>(here, V::COUNT);
            single::<V>(here, 2 * V::COUNT);
            single::<V>(here, 3 * V::COUNT);
            index += 4 * V::COUNT;
        }
        while index + V::COUNT <= last {
            single::<V>(update, index);
            index += V::COUNT;
        }
        pair::<V>(update, index, last);
        update = update.moved(stride, padded(len), 0);
    }
}
