//! The inner loops. All of the solver's `unsafe` is here: threads share one buffer, and the loops check no bounds.
//!
//! Sums are never fused or reordered, so every vector width and Wasm give the same bits.

mod curl;
mod memory;
mod monitors;
mod simd;
#[cfg(test)]
mod tests;
mod updates;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::marker::PhantomData;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

pub(super) use self::memory::{prefer_large_pages, release_freed};
use self::simd::{Lanes, Pair, Pointer, f32x4};
use super::code::Code;
use super::error::Error;
use super::inputs::BatchInputs;
use super::op::{Address, Channel, ELL_ROWS, Gain, Op, StepInput, cpml_slots};
use super::program::Program;

/// Tiny values become zero once in so many steps. In between, the foot of a wave does not shrink to denormals, which
/// are slow, in media with an index below 5.
const FLUSH_EVERY: u64 = 12;

/// Only 3D sets it. So the page's first module, which is optimised as a whole, is linked without those kernels.
static HAS_CURL_BY_LINE: AtomicBool = AtomicBool::new(!cfg!(target_family = "wasm"));

pub(super) fn admit_curl_by_line() {
    HAS_CURL_BY_LINE.store(true, Relaxed);
}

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

/// How a list of operations is run.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// A stage.
    Step,
    /// A stage that also rounds the tiny values that curls, CPMLs and poles leave to zero.
    StepAndFlush,
    /// The monitors of a channel.
    Monitor(Channel),
}

/// A program's buffer, as the threads share it during a batch. Only the schedule may use it: it alone knows which
/// bands and stages may run at the same time.
#[derive(Clone, Copy)]
pub(super) struct SharedBuffer<'a> {
    program: &'a Program,
    inputs: &'a BatchInputs,
    start: Pointer,
    buffer: PhantomData<&'a mut [f32]>,
}

// SAFETY: a `Program` has been validated: each slot has one band that writes it, and the schedule orders the stages in
// which a neighbour reads it.
unsafe impl Send for SharedBuffer<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for SharedBuffer<'_> {}

impl<'a> SharedBuffer<'a> {
    pub fn new(program: &'a Program, buffer: &'a mut [f32], inputs: &'a BatchInputs) -> Result<Self, Error> {
        assert!(buffer.len() == program.slots() * program.parts());
        inputs.validate(program)?;
        Ok(Self { program, inputs, start: Pointer(buffer.as_mut_ptr()), buffer: PhantomData })
    }

    pub fn program(self) -> &'a Program {
        self.program
    }

    pub fn steps(self) -> usize {
        self.inputs.steps()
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
        let Code { parts, slots, .. } = *self.program.code();
        assert!(list.iter().fold(0, |most, &at| at.max(most)) < slots as Address);
        (0..parts).flat_map(move |part| list.iter().map(move |&at| part * slots + at as usize))
    }

    #[inline(always)]
    fn view(self, step: usize, part: usize, mode: Mode) -> View<'a> {
        let code @ &Code { parts, slots, .. } = self.program.code();
        let [own_part, other_part] = [self.start.skip(part * slots), self.start.skip((parts - 1 - part) * slots)];
        View { code, own_part, other_part, imaginary: part == 1, inputs: self.inputs.of(step, part), mode }
    }

    /// Runs one stage of a band, and after the last one its monitors.
    pub fn run(self, band: usize, step: usize, stage: usize) {
        let band = &self.program.code().bands[band];
        let flushes = (self.inputs.first + step as u64).is_multiple_of(FLUSH_EVERY);
        for part in 0..self.program.parts() {
            let view = self.view(step, part, if flushes { Mode::StepAndFlush } else { Mode::Step });
            view.dispatch(&band.stages[stage]);
            if stage + 1 == band.stages.len() {
                let due = band.monitors.iter().enumerate().filter(|own| !view.inputs[own.0].weights.is_empty());
                due.for_each(|(channel, ops)| View { mode: Mode::Monitor(channel), ..view }.dispatch(ops));
            }
        }
    }
}

/// One part of the buffer, in one step.
#[derive(Clone, Copy)]
struct View<'a> {
    code: &'a Code,
    own_part: Pointer,
    /// The same as `own_part` for a real field.
    other_part: Pointer,
    imaginary: bool,
    inputs: &'a [StepInput],
    mode: Mode,
}

impl<'a> View<'a> {
    /// Runs operations with the widest vectors that the processor has.
    fn dispatch(self, ops: &[Op]) {
        #[cfg(target_arch = "x86_64")]
        if option_env!("HUYGENS_FOUR_LANES").is_some() {
            // ThreadSanitizer does not see wider loads and stores.
        } else if is_x86_feature_detected!("avx512f") {
            // SAFETY: the processor has the feature.
            return unsafe { self.run_avx512(ops) };
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has the feature.
            return unsafe { self.run_avx2(ops) };
        }
        self.run::<Pair<f32x4>>(ops);
    }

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
    fn slots(self, at: Address) -> Pointer {
        self.own_part.skip(at as usize)
    }

    /// Only ever read.
    #[inline(always)]
    fn constants(self, first: u32) -> Pointer {
        Pointer(self.code.constants.as_ptr().cast_mut()).skip(first as usize)
    }

    #[inline(always)]
    fn indices(self, first: u32, len: u32) -> &'a [u32] {
        &self.code.indices[first as usize..][..len as usize]
    }

    #[inline(always)]
    fn run<V: Lanes>(self, ops: &[Op]) {
        let code = self.code;
        let offsets = |lines: u16| (0..u32::from(lines)).map(|line| line * code.stride);
        for op in ops {
            match *op {
                Op::Curl { at, len, lines, gain, first, second } => {
                    with_factor!(self, gain, self.curl::<V>(at, (len, lines), gain, first, second));
                    if self.mode == Mode::StepAndFlush {
                        self.flush::<V>(at, (len, lines));
                    }
                }
                Op::Gradient { at, len, lines, plus, minus, scales } => {
                    self.gradient::<V>(at, (len, lines), plus, minus, scales);
                    if self.mode == Mode::StepAndFlush {
                        at.iter().for_each(|&at| self.flush::<V>(at, (len, lines)));
                    }
                }
                Op::Cpml { at, len, lines, memory, decay, drive, difference } => {
                    with_factor!(self, decay, {
                        with_factor!(self, drive, self.cpml::<V>([at, memory], (len, lines), decay, drive, difference))
                    });
                    if self.mode == Mode::StepAndFlush {
                        self.flush::<V>(memory, (cpml_slots(len as usize, lines) as u32, 1));
                    }
                }
                Op::CurlByLine { at, len, lines, memory, gains: [first, second], of, factors } => {
                    assert!(HAS_CURL_BY_LINE.load(Relaxed));
                    with_factor!(self, first, {
                        with_factor!(self, second, {
                            self.curl_by_line::<V>((at, memory), (len, lines), (first, second), of, factors)
                        })
                    });
                    if self.mode == Mode::StepAndFlush {
                        self.flush::<V>(at, (len, lines));
                        if let Some(memory) = memory {
                            self.flush::<V>(memory, (cpml_slots(len as usize, lines) as u32, 1));
                        }
                    }
                }
                Op::Csr { list, len, rows, add, gate } => {
                    if gate.is_none_or(|gate| !self.inputs[gate].weights.is_empty()) {
                        self.scatter(self.indices(list, len), self.indices(rows, len + 1), add);
                    }
                }
                Op::Ell { list, groups, count, weights, add, gate } => {
                    if gate.is_none_or(|gate| !self.inputs[gate].weights.is_empty()) {
                        let list = self.indices(list, groups * (count + 1) * ELL_ROWS as u32);
                        V::outlined(
                            #[inline(always)]
                            move || self.ell(list, count, self.constants(weights), add),
                        );
                    }
                }
                Op::Copy { at, len, lines, from, factor } => {
                    for by in offsets(lines) {
                        self.copy::<V>(at + by, len, from + by, factor);
                    }
                }
                Op::Ade { at, len, state, ade, gain } => {
                    let medium = &code.ade_media[ade as usize];
                    V::outlined(
                        #[inline(always)]
                        move || with_factor!(self, gain, self.update_ade::<V>(at, len, state, medium, gain)),
                    );
                    if self.mode == Mode::StepAndFlush {
                        self.flush::<V>(state, (2 * medium.poles.len() as u32 * len, 1));
                    }
                }
                Op::Clear { at, len } => self.blend::<V>(at, len, &[], false),
                Op::Stencil { at, len, terms, count, add } => {
                    self.blend::<V>(at, len, &code.terms[terms as usize..][..count as usize], add);
                }
                Op::MeanSquare { at, len, from } => self.mean_square::<V>(at, len, from),
                Op::Kerr { at, len, held, across, strength } => {
                    with_factor!(self, strength, self.kerr::<V>([at, held, across], len, strength));
                }
                Op::BlochPhase { at, len, from, turn } => self.bloch_phase::<V>(at, len, from, turn),
                Op::Inject { list, len, table, channel, .. } => {
                    self.inject(self.indices(list, len), table, &self.inputs[channel]);
                }
                Op::Record { at, len, list, .. } => self.record(at, self.indices(list, len)),
                Op::Dft { at, len, list, .. } => V::outlined(
                    #[inline(always)]
                    || self.dft::<V>(at, self.indices(list, len)),
                ),
                Op::Energy { at, len, lines, state, ade, gain, total, .. } => {
                    let medium = &code.ade_media[ade as usize];
                    V::outlined(
                        #[inline(always)]
                        move || {
                            let size = (len, lines);
                            let energy = with_factor!(self, gain, self.energy::<V>([at, state], size, medium, gain));
                            self.accumulate(total, energy);
                        },
                    );
                }
            }
        }
    }
}
