//! The curl and the CPML, which take most of a step. Their rows are often short, so a row's end must cost little.

use super::View;
use super::simd::{Factor, Lanes, Pointer, f32x4};
use crate::op::{Address, Difference, LINE_FACTORS, padded};

/// An update in place, in two halves so that vectors may overlap.
trait Update: Copy {
    /// What is the same in every line, unless [`Self::begin_line`] says otherwise.
    type Gains<V: Lanes>: Copy;
    type New<V: Lanes>;

    fn target(self) -> Pointer;
    /// Takes up the next line's factors, and tells whether its gains are new.
    #[inline(always)]
    fn begin_line(&mut self) -> bool {
        false
    }

    fn gains<V: Lanes>(self, index: usize) -> Self::Gains<V>;
    fn compute<V: Lanes>(self, index: usize, gains: Self::Gains<V>) -> Self::New<V>;
    fn store<V: Lanes>(self, index: usize, new: Self::New<V>);
    /// The same further on in the field, in its own memory and in its gains.
    fn moved(self, by: usize, in_memory: usize, in_gains: usize) -> Self;
}

#[derive(Clone, Copy)]
struct Derivative {
    plus: Pointer,
    minus: Pointer,
    scale: f32,
}

impl Derivative {
    #[inline(always)]
    fn at<V: Lanes>(self, index: usize) -> V {
        self.plus.load::<V>(index) - self.minus.load(index)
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
struct Curl<G, const KIND: u8> {
    x: Pointer,
    gain: G,
    first: Derivative,
    second: Derivative,
}

impl<G: Factor, const KIND: u8> Update for Curl<G, KIND> {
    type Gains<V: Lanes> = (V, V);
    type New<V: Lanes> = V;

    #[inline(always)]
    fn target(self) -> Pointer {
        self.x
    }

    #[inline(always)]
    fn gains<V: Lanes>(self, index: usize) -> (V, V) {
        let gain = self.gain.get::<V>(index);
        (gain.times(self.first.scale), gain.times(self.second.scale))
    }

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize, gains: (V, V)) -> V {
        let Self { x, first, second, .. } = self;
        let change = match KIND {
            ONE => first.at::<V>(index) * gains.0,
            EVEN => (first.at::<V>(index) + second.at(index)) * gains.0,
            _ => first.at::<V>(index) * gains.0 + second.at::<V>(index) * gains.1,
        };
        x.load::<V>(index) + change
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

/// Two differences from one run, each onto a run of its own.
#[derive(Clone, Copy)]
struct Gradient {
    x: [Pointer; 2],
    plus: Pointer,
    minus: [Pointer; 2],
    scales: [f32; 2],
}

impl Update for Gradient {
    type Gains<V: Lanes> = (V, V);
    type New<V: Lanes> = (V, V);

    #[inline(always)]
    fn target(self) -> Pointer {
        self.x[0]
    }

    #[inline(always)]
    fn gains<V: Lanes>(self, _: usize) -> (V, V) {
        (V::splat(self.scales[0]), V::splat(self.scales[1]))
    }

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize, gains: (V, V)) -> (V, V) {
        let (Self { x, minus, .. }, plus) = (self, self.plus.load::<V>(index));
        (
            x[0].load::<V>(index) + (plus - minus[0].load(index)) * gains.0,
            x[1].load::<V>(index) + (plus - minus[1].load(index)) * gains.1,
        )
    }

    #[inline(always)]
    fn store<V: Lanes>(self, index: usize, new: (V, V)) {
        self.x[0].store(index, new.0);
        self.x[1].store(index, new.1);
    }

    #[inline(always)]
    fn moved(self, by: usize, _: usize, _: usize) -> Self {
        let (Self { x, minus, .. }, plus) = (self, self.plus.skip(by));
        Self { x: [x[0].skip(by), x[1].skip(by)], plus, minus: [minus[0].skip(by), minus[1].skip(by)], ..self }
    }
}

#[derive(Clone, Copy)]
struct Cpml<A, B> {
    x: Pointer,
    memory: Pointer,
    decay: A,
    drive: B,
    derivative: Derivative,
}

impl<A: Factor, B: Factor> Update for Cpml<A, B> {
    type Gains<V: Lanes> = (V, V);
    type New<V: Lanes> = (V, V);

    #[inline(always)]
    fn target(self) -> Pointer {
        self.x
    }

    #[inline(always)]
    fn gains<V: Lanes>(self, index: usize) -> (V, V) {
        (self.decay.get(index), self.drive.get::<V>(index).times(self.derivative.scale))
    }

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize, (decay, drive): (V, V)) -> (V, V) {
        let kept = self.memory.load::<V>(index) * decay + self.derivative.at::<V>(index) * drive;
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
        Self {
            x: self.x.skip(by),
            memory: self.memory.skip(in_memory),
            decay,
            drive,
            derivative: self.derivative.skip(by),
        }
    }
}

#[derive(Clone, Copy)]
struct CurlByLine<A, B, const HAS_MEMORY: bool> {
    x: Pointer,
    memory: Pointer,
    gains: (A, B),
    first: Derivative,
    second: Derivative,
    /// This line's decay and drive, and the next one's factors.
    layer: [f32; 2],
    next: Pointer,
}

impl<A: Factor, B: Factor, const HAS_MEMORY: bool> Update for CurlByLine<A, B, HAS_MEMORY> {
    type Gains<V: Lanes> = [V; 4];
    type New<V: Lanes> = (V, V);

    #[inline(always)]
    fn target(self) -> Pointer {
        self.x
    }

    #[inline(always)]
    fn begin_line(&mut self) -> bool {
        (self.first.scale, self.second.scale) = (self.next.load(0), self.next.load(1));
        (self.layer, self.next) = ([self.next.load(2), self.next.load(3)], self.next.skip(LINE_FACTORS));
        true
    }

    #[inline(always)]
    fn gains<V: Lanes>(self, index: usize) -> [V; 4] {
        let (first, second) = (self.gains.0.get::<V>(index), self.gains.1.get::<V>(index));
        [
            V::splat(self.layer[0]),
            V::splat(self.layer[1]),
            first.times(self.first.scale),
            second.times(self.second.scale),
        ]
    }

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize, [decay, drive, first, second]: [V; 4]) -> (V, V) {
        let across = self.first.at::<V>(index) * first;
        let x = self.x.load::<V>(index) + (across + self.second.at::<V>(index) * second);
        if !HAS_MEMORY {
            return (x, x);
        }
        let kept = self.memory.load::<V>(index) * decay + across * drive;
        (kept, x + kept)
    }

    #[inline(always)]
    fn store<V: Lanes>(self, index: usize, (kept, x): (V, V)) {
        if HAS_MEMORY {
            self.memory.store(index, kept);
        }
        self.x.store(index, x);
    }

    #[inline(always)]
    fn moved(self, by: usize, in_memory: usize, in_gains: usize) -> Self {
        let (first, second) = (self.first.skip(by), self.second.skip(by));
        let gains = (self.gains.0.skip(in_gains), self.gains.1.skip(in_gains));
        Self { x: self.x.skip(by), memory: self.memory.skip(in_memory), gains, first, second, ..self }
    }
}

/// Rounds tiny values to zero.
#[derive(Clone, Copy)]
struct Flush(Pointer);

impl Update for Flush {
    type Gains<V: Lanes> = ();
    type New<V: Lanes> = V;

    #[inline(always)]
    fn target(self) -> Pointer {
        self.0
    }

    #[inline(always)]
    fn gains<V: Lanes>(self, _: usize) {}

    #[inline(always)]
    fn compute<V: Lanes>(self, index: usize, (): ()) -> V {
        self.0.load::<V>(index).flushed()
    }

    #[inline(always)]
    fn store<V: Lanes>(self, index: usize, new: V) {
        self.0.store(index, new);
    }

    #[inline(always)]
    fn moved(self, by: usize, _: usize, _: usize) -> Self {
        Self(self.0.skip(by))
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
        let (x, first) = (self.slots(at), self.derivative(first));
        let Some(mut second) = second.map(|own| self.derivative(own)) else {
            return self.update::<V>(Curl::<_, ONE> { x, gain, first, second: first }, size);
        };
        if second.scale == -first.scale {
            second = Derivative { plus: second.minus, minus: second.plus, scale: first.scale };
        }
        if second.scale == first.scale {
            self.update::<V>(Curl::<_, EVEN> { x, gain, first, second }, size);
        } else {
            self.update::<V>(Curl::<_, UNEVEN> { x, gain, first, second }, size);
        }
    }

    #[inline(always)]
    pub(super) fn gradient<V: Lanes>(
        self,
        at: [Address; 2],
        size: Size,
        plus: Address,
        minus: [Address; 2],
        scales: [f32; 2],
    ) {
        let (x, minus) = ([self.slots(at[0]), self.slots(at[1])], [self.slots(minus[0]), self.slots(minus[1])]);
        self.update::<V>(Gradient { x, plus: self.slots(plus), minus, scales }, size);
    }

    #[inline(always)]
    pub(super) fn cpml<V: Lanes>(
        self,
        [at, memory]: [Address; 2],
        size: Size,
        decay: impl Factor,
        drive: impl Factor,
        of: Difference,
    ) {
        let (x, memory) = (self.slots(at), self.slots(memory));
        self.update::<V>(Cpml { x, memory, decay, drive, derivative: self.derivative(of) }, size);
    }

    #[inline(always)]
    pub(super) fn curl_by_line<V: Lanes>(
        self,
        (at, memory): (Address, Option<Address>),
        size: Size,
        gains: (impl Factor, impl Factor),
        of: [[Address; 2]; 2],
        factors: u32,
    ) {
        let first = self.derivative(Difference { plus: of[0][0], minus: of[0][1], scale: 0.0 });
        let second = self.derivative(Difference { plus: of[1][0], minus: of[1][1], scale: 0.0 });
        let (x, layer, next) = (self.slots(at), [0.0; 2], self.constants(factors));
        if let Some(memory) = memory {
            let memory = self.slots(memory);
            self.update::<V>(CurlByLine::<_, _, true> { x, memory, gains, first, second, layer, next }, size);
        } else {
            self.update::<V>(CurlByLine::<_, _, false> { x, memory: x, gains, first, second, layer, next }, size);
        }
    }

    #[inline(always)]
    pub(super) fn flush<V: Lanes>(self, at: Address, size: Size) {
        self.update::<V>(Flush(self.slots(at)), size);
    }

    #[inline(always)]
    fn derivative(self, of: Difference) -> Derivative {
        Derivative { plus: self.slots(of.plus), minus: self.slots(of.minus), scale: of.scale }
    }

    #[inline(always)]
    fn update<V: Lanes>(self, update: impl Update, (len, lines): Size) {
        let (len, stride) = (len as usize, self.code.stride as usize);
        V::outlined(
            #[inline(always)]
            move || {
                let (single, narrow) = (V::Single::COUNT, V::Narrow::COUNT);
                if len > 3 * single {
                    long_lines::<V::Single>(update, len, lines, stride);
                } else if narrow < single && (single..=single + narrow).contains(&len) {
                    short_lines::<V::Single, V::Narrow>(update, len, lines, stride);
                } else if len >= single {
                    short_lines::<V::Single, V::Single>(update, len, lines, stride);
                } else if len >= narrow {
                    short_lines::<V::Narrow, V::Narrow>(update, len, lines, stride);
                } else if len >= f32x4::COUNT {
                    short_lines::<f32x4, f32x4>(update, len, lines, stride);
                } else if len > 0 {
                    short_lines::<f32, f32>(update, len, lines, stride);
                }
            },
        );
    }
}

/// A vector's place in a line, with its gains.
type Column<U, V> = (usize, <U as Update>::Gains<V>);

#[inline(always)]
fn column<V: Lanes, U: Update>(update: U, index: usize) -> Column<U, V> {
    (index, update.gains::<V>(index))
}

/// Two vectors that may overlap. Both are worked out before either is stored, which gives the same bits.
#[inline(always)]
fn overlapping<V: Lanes, W: Lanes, U: Update>(update: U, first: Column<U, V>, second: Column<U, W>) {
    let (one, other) = (update.compute::<V>(first.0, first.1), update.compute::<W>(second.0, second.1));
    update.store::<V>(first.0, one);
    update.store::<W>(second.0, other);
}

#[inline(always)]
fn single<V: Lanes>(update: impl Update, index: usize) {
    update.store::<V>(index, update.compute::<V>(index, update.gains::<V>(index)));
}

/// For lines of one or two vectors `V` and a last one `W`. Their gains stay in registers.
#[inline(always)]
fn short_lines<V: Lanes, W: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let middle = if len > V::COUNT + W::COUNT { V::COUNT } else { 0 };
    let mut first = update.gains::<V>(0);
    let (mut second, mut last) = (column::<V, _>(update, middle), column::<W, _>(update, len - W::COUNT));
    for _ in 0..lines {
        if update.begin_line() {
            first = update.gains::<V>(0);
            (second, last) = (column::<V, _>(update, middle), column::<W, _>(update, len - W::COUNT));
        }
        if middle > 0 {
            update.store::<V>(0, update.compute::<V>(0, first));
        }
        overlapping::<V, W, _>(update, second, last);
        update = update.moved(stride, padded(len), 0);
    }
}

/// All vectors but a line's first and last are aligned: a store across two costs several times as much. Nothing is
/// held across the loops, and their offsets are constants, because browsers have few registers to spare.
#[inline(always)]
fn long_lines<V: Lanes>(mut update: impl Update, len: usize, lines: u16, stride: usize) {
    let last = len - V::COUNT;
    for _ in 0..lines {
        update.begin_line();
        let aligned = update.target().skip(1).align_offset::<V>() + 1;
        overlapping::<V, V, _>(update, column::<V, _>(update, 0), column::<V, _>(update, aligned));
        let mut index = aligned + V::COUNT;
        while index + 4 * V::COUNT < last {
            let here = update.moved(index, index, index);
            single::<V>(here, 0);
            single::<V>(here, V::COUNT);
            single::<V>(here, 2 * V::COUNT);
            single::<V>(here, 3 * V::COUNT);
            index += 4 * V::COUNT;
        }
        while index + V::COUNT < last {
            single::<V>(update, index);
            index += V::COUNT;
        }
        overlapping::<V, V, _>(update, column::<V, _>(update, index), column::<V, _>(update, last));
        update = update.moved(stride, padded(len), 0);
    }
}
