//! The inner loops. All of the solver's `unsafe` is here: threads share one buffer, and the loops check no bounds.
//!
//! Sums are never fused or reordered, so every vector width and Wasm give the same bits.

mod heap;
mod lanes;
mod rows;
#[cfg(test)]
mod tests;
mod updates;
mod watches;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::marker::PhantomData;

pub(super) use self::heap::{prefer_large_pages, release_freed};
use self::lanes::{Lanes, Run, Twice, f32x4};
use super::program::{ABREAST, Address, Cue, Gain, Op, Program};

/// Runs the body with `$name` bound to a `Factor`.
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

    /// The bits of some slots that no thread writes now, part after part.
    pub fn pack(self, slots: &[Address]) -> Vec<u32> {
        self.places(slots).map(|place| self.start.load::<f32>(place).to_bits()).collect()
    }

    /// Sets slots that no other thread uses now to what [`Self::pack`] gave.
    pub fn unpack(self, slots: &[Address], words: &[u32]) {
        self.places(slots).zip(words).for_each(|(place, &word)| self.start.store(place, f32::from_bits(word)));
    }

    fn places(self, list: &[Address]) -> impl Iterator<Item = usize> {
        let Program { parts, slots, .. } = *self.program;
        assert!(list.iter().fold(0, |most, &at| at.max(most)) < slots as Address);
        (0..parts).flat_map(move |part| list.iter().map(move |&at| part * slots + at as usize))
    }

    #[inline(always)]
    fn view(self, part: usize, cues: &'a [Cue], own: usize) -> View<'a> {
        let Program { parts, slots, .. } = *self.program;
        assert!(part < parts);
        let [own_part, other_part] = [self.start.skip(part * slots), self.start.skip((parts - 1 - part) * slots)];
        View { program: self.program, own_part, other_part, imaginary: part == 1, cues, own }
    }

    /// Runs operations on one part of the buffer. `cues` is by channel. `own` is a watch's channel, or else the stage.
    pub fn run(self, ops: &[Op], part: usize, cues: &'a [Cue], own: usize) {
        let view = self.view(part, cues, own);
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx512f") {
            // SAFETY: the processor has the feature.
            return unsafe { view.run_avx512(ops) };
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has the feature.
            return unsafe { view.run_avx2(ops) };
        }
        view.run::<Twice<f32x4>>(ops);
    }
}

/// One part of the buffer, in one step.
#[derive(Clone, Copy)]
struct View<'a> {
    program: &'a Program,
    own_part: Run,
    /// The same as `own_part` for a real field.
    other_part: Run,
    imaginary: bool,
    cues: &'a [Cue],
    own: usize,
}

impl<'a> View<'a> {
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn run_avx2(self, ops: &[Op]) {
        self.run::<x86::Avx2>(ops);
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f")]
    fn run_avx512(self, ops: &[Op]) {
        self.run::<x86::Avx512>(ops);
    }

    #[inline(always)]
    fn slots(self, at: Address) -> Run {
        self.own_part.skip(at as usize)
    }

    /// Only ever read.
    #[inline(always)]
    fn constants(self, first: u32) -> Run {
        Run(self.program.constants.as_ptr().cast_mut()).skip(first as usize)
    }

    #[inline(always)]
    fn indices(self, first: u32, len: u32) -> &'a [u32] {
        &self.program.indices[first as usize..][..len as usize]
    }

    #[inline(always)]
    fn run<V: Lanes>(self, ops: &[Op]) {
        let program = self.program;
        let offsets = |lines: u16| (0..u32::from(lines)).map(|line| line * program.stride);
        for op in ops {
            match *op {
                Op::Curl { at, len, lines, gain, first, second } => {
                    with_factor!(self, gain, self.curl::<V>(at, (len, lines), gain, first, second));
                }
                Op::Absorb { at, len, lines, memory, decay, drive, difference } => with_factor!(self, decay, {
                    with_factor!(self, drive, self.absorb::<V>([at, memory], (len, lines), decay, drive, difference))
                }),
                Op::Scatter { list, len, rows, add, gate } => {
                    if gate.is_none_or(|gate| !self.cues[gate].weights.is_empty()) {
                        self.scatter(self.indices(list, len), self.indices(rows, len + 1), add);
                    }
                }
                Op::Abreast { list, groups, count, weights, add, gate } => {
                    if gate.is_none_or(|gate| !self.cues[gate].weights.is_empty()) {
                        let list = self.indices(list, groups * (count + 1) * ABREAST as u32);
                        V::apart(
                            #[inline(always)]
                            move || self.abreast(list, count, self.constants(weights), add),
                        );
                    }
                }
                Op::Copy { at, len, lines, from, factor } => {
                    for by in offsets(lines) {
                        self.copy::<V>(at + by, len, from + by, factor);
                    }
                }
                Op::Relax { at, len, state, relaxation } => {
                    let medium = &program.relaxations[relaxation as usize];
                    V::apart(
                        #[inline(always)]
                        move || self.relax::<V>(at, len, state, medium),
                    );
                }
                Op::Clear { at, len } => self.blend::<V>(at, len, &[], false),
                Op::Blend { at, len, terms, count, add } => {
                    self.blend::<V>(at, len, &program.terms[terms as usize..][..count as usize], add);
                }
                Op::MeanSquare { at, len, from } => self.mean_square::<V>(at, len, from),
                Op::Kerr { at, len, held, across, strength } => {
                    with_factor!(self, strength, self.kerr::<V>([at, held, across], len, strength));
                }
                Op::Turn { at, len, from, turn } => self.turn::<V>(at, len, from, turn),
                Op::Inject { list, len, table, rows, channel } => {
                    self.inject(self.indices(list, len), table, rows, &self.cues[channel]);
                }
                Op::Record { at, len, list, rows } => self.record(at, self.indices(list, len), rows),
                Op::Transform { at, len, list, rows } => V::apart(
                    #[inline(always)]
                    || self.transform::<V>(at, self.indices(list, len), rows),
                ),
                Op::Energy { at, len, lines, state, relaxation, gain, total, rows } => {
                    let medium = &program.relaxations[relaxation as usize];
                    for by in offsets(lines) {
                        let energy = with_factor!(self, gain, self.energy(at + by, len, state, medium, gain));
                        self.tally(total, rows, energy);
                    }
                }
            }
        }
    }
}
