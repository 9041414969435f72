//! The inner loops. All of the solver's `unsafe` is here: threads share one buffer, and the loops check no bounds.
//!
//! Sums are never fused or reordered, so every vector width and Wasm give the same bits.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Sub};

use super::program::{Address, Cue, Difference, Gain, Op, Program, Relaxation, Term};

/// Adding and taking away this rounds what is below 1e-16 of a source to zero, which keeps denormals out.
const FLOOR: f32 = 1.0 / (1u64 << 30) as f32;
/// Elements gathered at a time.
const CHUNK: usize = 256;

#[derive(Clone, Copy)]
struct Lanes<const N: usize>([f32; N]);

macro_rules! elementwise {
    ($($operator:ident $method:ident),*) => {$(
        impl<const N: usize> $operator for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(mut self, other: Self) -> Self {
                for lane in 0..N {
                    self.0[lane] = self.0[lane].$method(other.0[lane]);
                }
                self
            }
        }
        impl<const N: usize> $operator<f32> for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f32) -> Self {
                self.$method(Self([other; N]))
            }
        }
    )*};
}
elementwise!(Add add, Sub sub, Mul mul, Div div);

impl<const N: usize> Lanes<N> {
    #[inline(always)]
    fn flushed(self) -> Self {
        (self + FLOOR) - FLOOR
    }
}

/// A run of slots or constants whose length `Program::check` has verified for the operation that names it.
#[derive(Clone, Copy)]
struct Run(*mut f32);

impl Run {
    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    #[inline(always)]
    fn load<const N: usize>(self, index: usize) -> Lanes<N> {
        // SAFETY: the run was checked to be in range, and the schedule lets no other thread write to it now.
        Lanes(unsafe { self.0.add(index).cast::<[f32; N]>().read() })
    }

    #[inline(always)]
    fn store<const N: usize>(self, index: usize, value: Lanes<N>) {
        // SAFETY: the run was checked to be in the buffer, and it belongs to the band that this thread is running.
        unsafe { self.0.add(index).cast::<[f32; N]>().write(value.0) }
    }
}

/// A [`Gain`] whose kind is known at compile time.
trait Factor: Copy {
    fn get<const N: usize>(self, index: usize) -> Lanes<N>;
}

impl Factor for f32 {
    #[inline(always)]
    fn get<const N: usize>(self, _: usize) -> Lanes<N> {
        Lanes([self; N])
    }
}

impl Factor for Run {
    #[inline(always)]
    fn get<const N: usize>(self, index: usize) -> Lanes<N> {
        self.load(index)
    }
}

/// Runs the body over `0..len`, widest lanes first, with the width as the constant `N`.
macro_rules! sweep {
    ($index:ident in $len:expr, $body:block) => {{
        let (mut $index, len) = (0, $len as usize);
        sweep!(@width 16, $index, len, $body);
        sweep!(@width 4, $index, len, $body);
        sweep!(@width 1, $index, len, $body);
    }};
    (@width $width:literal, $index:ident, $len:ident, $body:block) => {
        while $len - $index >= $width {
            const N: usize = $width;
            $body
            $index += N;
        }
    };
}

/// Runs the body with `$name` bound to a [`Factor`].
macro_rules! with_factor {
    ($view:expr, $name:ident, $body:expr) => {
        match $name {
            Gain::Uniform($name) => $body,
            Gain::Varying(first) => {
                let $name = $view.constants(first);
                $body
            }
        }
    };
}

/// The field buffer as the threads share it.
#[derive(Clone, Copy)]
pub(super) struct Shared<'a> {
    program: &'a Program,
    start: Run,
    buffer: PhantomData<&'a mut [f32]>,
}

// SAFETY: bands that run at the same time write disjoint slots, and read none that the other writes in that stage.
unsafe impl Send for Shared<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for Shared<'_> {}

impl<'a> Shared<'a> {
    pub fn new(program: &'a Program, buffer: &'a mut [f32]) -> Self {
        assert_eq!(buffer.len(), program.slots * program.parts);
        Self { program, start: Run(buffer.as_mut_ptr()), buffer: PhantomData }
    }

    /// Runs operations on one part of the buffer. `cues` is by channel, and watches use the one numbered `own`.
    pub fn run(self, ops: &[Op], part: usize, cues: &[Cue], own: usize) {
        assert!(part < self.program.parts);
        let view = View { shared: self, part, cues, own };
        #[cfg(target_arch = "x86_64")]
        {
            if is_x86_feature_detected!("avx512f") {
                // SAFETY: the processor has the feature.
                return unsafe { view.run_avx512(ops) };
            }
            if is_x86_feature_detected!("avx2") {
                // SAFETY: the processor has the feature.
                return unsafe { view.run_avx2(ops) };
            }
        }
        view.run(ops);
    }
}

#[derive(Clone, Copy)]
struct View<'a> {
    shared: Shared<'a>,
    part: usize,
    cues: &'a [Cue],
    own: usize,
}

impl<'a> View<'a> {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f")]
    fn run_avx512(self, ops: &[Op]) {
        self.run(ops);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn run_avx2(self, ops: &[Op]) {
        self.run(ops);
    }

    #[inline(always)]
    fn slots(self, at: Address) -> Run {
        self.shared.start.skip(self.part * self.shared.program.slots + at as usize)
    }

    /// Only ever read.
    #[inline(always)]
    fn constants(self, first: u32) -> Run {
        Run(self.shared.program.constants.as_ptr().cast_mut()).skip(first as usize)
    }

    #[inline(always)]
    fn indices(self, first: u32, len: u32) -> &'a [u32] {
        &self.shared.program.indices[first as usize..][..len as usize]
    }

    #[inline(always)]
    fn run(self, ops: &[Op]) {
        let program = self.shared.program;
        for op in ops {
            match *op {
                Op::Curl { at, len, gain, first, second } => {
                    with_factor!(self, gain, self.curl(at, len, gain, first, second))
                }
                Op::Absorb { at, len, memory, decay, drive, difference } => with_factor!(self, decay, {
                    with_factor!(self, drive, self.absorb([at, memory], len, decay, drive, difference))
                }),
                Op::Relax { at, len, state, relaxation } => {
                    self.relax(at, len, state, &program.relaxations[relaxation as usize]);
                }
                Op::Clear { at, len } => sweep!(i in len, { self.slots(at).store(i, Lanes([0.0; N])) }),
                Op::Sum { at, len, rows, add } => self.sum(at, self.indices(rows, len + 1), add),
                Op::Blend { at, len, terms, count, add } => {
                    self.blend(at, len, &program.terms[terms as usize..][..count as usize], add);
                }
                Op::MeanSquare { at, len, from } => sweep!(i in len, {
                    let [a, b, c, d] = from.map(|from| self.slots(from).load::<N>(i));
                    self.slots(at).store(i, (a * a + b * b + (c * c + d * d)) * 0.25);
                }),
                Op::Kerr { at, len, held, across, strength } => {
                    with_factor!(self, strength, self.kerr([at, held, across], len, strength));
                }
                Op::Turn { at, len, from, turn } => self.turn(at, len, from, turn),
                Op::Inject { list, len, table, rows, channel } => {
                    self.inject(self.indices(list, len), table, rows, &self.cues[channel]);
                }
                Op::Record { at, len, list, rows } => {
                    let row = self.slots(at).skip(self.own_row(rows) * len as usize);
                    for (i, &from) in self.indices(list, len).iter().enumerate() {
                        row.store(i, self.slots(from).load::<1>(0));
                    }
                }
                Op::Transform { at, len, list, rows } => self.transform(at, self.indices(list, len), rows),
                Op::Energy { at, len, state, relaxation, gain, total, rows } => {
                    let medium = &program.relaxations[relaxation as usize];
                    let energy = with_factor!(self, gain, self.energy(at, len, state, medium, gain));
                    let total = self.slots(total).skip(self.own_row(rows));
                    total.store(0, total.load::<1>(0) + energy);
                }
            }
        }
    }

    #[inline(always)]
    fn own_row(self, rows: u32) -> usize {
        let row = self.cues[self.own].row;
        assert!(row < rows as usize);
        row
    }

    #[inline(always)]
    fn curl(self, at: Address, len: u32, gain: impl Factor, first: Difference, second: Option<Difference>) {
        let [x, a, b] = [at, first.plus, first.minus].map(|at| self.slots(at));
        let Some(second) = second else {
            return sweep!(i in len, {
                x.store(i, x.load::<N>(i) + (a.load(i) - b.load(i)) * (gain.get(i) * first.scale));
            });
        };
        let [c, d] = [second.plus, second.minus].map(|at| self.slots(at));
        sweep!(i in len, {
            let along = (a.load::<N>(i) - b.load(i)) * (gain.get(i) * first.scale);
            let across = (c.load::<N>(i) - d.load(i)) * (gain.get(i) * second.scale);
            x.store(i, (x.load(i) + (along + across)).flushed());
        });
    }

    #[inline(always)]
    fn absorb(self, [at, memory]: [Address; 2], len: u32, decay: impl Factor, drive: impl Factor, of: Difference) {
        let [x, memory, a, b] = [at, memory, of.plus, of.minus].map(|at| self.slots(at));
        sweep!(i in len, {
            let kept = memory.load::<N>(i) * decay.get(i) + (a.load(i) - b.load(i)) * (drive.get(i) * of.scale);
            let kept = kept.flushed();
            memory.store(i, kept);
            x.store(i, x.load(i) + kept);
        });
    }

    /// The stored state lacks the share of the field that was not yet known when it was written; see `Response`.
    #[inline(always)]
    fn relax(self, at: Address, len: u32, state: Address, medium: &Relaxation) {
        let x = self.slots(at);
        sweep!(i in len, {
            let field = x.load::<N>(i);
            let mut drawn = field * medium.loss;
            for (index, pole) in medium.poles.iter().enumerate() {
                let currents = self.slots(state).skip(2 * index * len as usize);
                let polarizations = currents.skip(len as usize);
                let push = field * pole.drive;
                let current = (currents.load(i) + push + push) * pole.inertia;
                let polarization = polarizations.load(i) + push;
                let change = push - current * pole.friction - polarization * pole.spring;
                let moved = current + change;
                currents.store(i, (moved + change).flushed());
                polarizations.store(i, (polarization + moved).flushed());
                drawn = drawn + moved + push;
            }
            x.store(i, (field - drawn * medium.gain).flushed());
        });
    }

    #[inline(always)]
    fn energy(self, at: Address, len: u32, state: Address, medium: &Relaxation, gain: impl Factor) -> f32 {
        let mut totals = [0.0; 16];
        sweep!(i in len, {
            let field = self.slots(at).load::<N>(i);
            let mut energy = field * field * medium.instant;
            for (index, pole) in medium.poles.iter().enumerate() {
                let currents = self.slots(state).skip(2 * index * len as usize);
                let push = field * pole.drive;
                let (current, polarization) = (currents.load(i) + push + push, currents.load(i + len as usize) + push);
                energy = energy + current * (current * pole.energy[0]) + polarization * (polarization * pole.energy[1]);
            }
            // Cells in a conductor have no gain and no field.
            let energy = energy * (Lanes([medium.gain; N]) / (gain.get(i) + 1e-30));
            totals.iter_mut().zip(energy.0).for_each(|(total, lane)| *total += lane);
        });
        totals.iter().sum()
    }

    #[inline(always)]
    fn sum(self, at: Address, offsets: &[u32], add: bool) {
        let x = self.slots(at);
        for (i, row) in offsets.windows(2).enumerate() {
            let mut total = Lanes([0.0]);
            for term in &self.shared.program.terms[row[0] as usize..row[1] as usize] {
                total = total + self.slots(term.from).load(0) * term.weight;
            }
            x.store(i, if add { x.load(i) + total } else { total }.flushed());
        }
    }

    #[inline(always)]
    fn blend(self, at: Address, len: u32, terms: &[Term], add: bool) {
        let x = self.slots(at);
        sweep!(i in len, {
            let mut total = Lanes([0.0; N]);
            for term in terms {
                total = total + self.slots(term.from).load(i) * term.weight;
            }
            x.store(i, if add { x.load(i) + total } else { total }.flushed());
        });
    }

    #[inline(always)]
    fn kerr(self, slots: [Address; 3], len: u32, strength: impl Factor) {
        let [x, held, across] = slots.map(|at| self.slots(at));
        sweep!(i in len, {
            let (flux, strength) = (x.load::<N>(i) + held.load(i), strength.get(i));
            let linear = strength * across.load(i) + 1.0;
            // Newton's method, which falls towards the root from the linear answer.
            let mut field = flux / linear;
            for _ in 0..4 {
                let cubic = strength * field * field;
                field = (flux + cubic * field * 2.0) / (linear + cubic * 3.0);
            }
            x.store(i, field);
            held.store(i, flux - field);
        });
    }

    #[inline(always)]
    fn turn(self, at: Address, len: u32, from: Address, [cos, sin]: [f32; 2]) {
        let (x, own) = (self.slots(at), self.slots(from));
        let other = Self { part: self.shared.program.parts - 1 - self.part, ..self }.slots(from);
        let sin = if self.part == 0 { -sin } else { sin };
        sweep!(i in len, { x.store(i, own.load::<N>(i) * cos + other.load(i) * sin) });
    }

    #[inline(always)]
    fn inject(self, list: &[u32], table: u32, rows: u32, cue: &Cue) {
        if cue.weights.is_empty() {
            return;
        }
        assert!(cue.row + cue.weights.len() <= rows as usize);
        let table = self.constants(table).skip(cue.row * list.len());
        sweep!(i in list.len(), {
            let mut total = Lanes([0.0; N]);
            for (row, &weight) in cue.weights.iter().enumerate() {
                total = total + table.load(row * list.len() + i) * weight;
            }
            for (&at, lane) in list[i..].iter().zip(total.flushed().0) {
                self.slots(at).store(0, self.slots(at).load::<1>(0) + lane);
            }
        });
    }

    #[inline(always)]
    fn transform(self, at: Address, list: &[u32], rows: u32) {
        let weights = &self.cues[self.own].weights;
        assert!(weights.len() <= rows as usize);
        let mut gathered = [0.0; CHUNK];
        for (number, chunk) in list.chunks(CHUNK).enumerate() {
            for (value, &from) in gathered.iter_mut().zip(chunk) {
                *value = self.slots(from).load::<1>(0).0[0];
            }
            let values = Run(gathered.as_mut_ptr());
            for (row, &weight) in weights.iter().enumerate() {
                let sums = self.slots(at).skip(row * list.len() + number * CHUNK);
                sweep!(i in chunk.len(), { sums.store(i, sums.load::<N>(i) + values.load(i) * weight) });
            }
        }
    }
}
