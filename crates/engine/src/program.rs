//! The operations that make up a time step.

use super::footprint::Clashes;
use super::halo::Halo;

/// An index into the field buffer.
pub type Address = u32;
/// Names a stream of [`StepInput`]s.
pub type Channel = usize;
/// A slot that always holds zero.
pub const ZERO: Address = 0;

/// Slots in a line of the cache, and in the widest vector.
pub(super) const ALIGNMENT: usize = 16;

/// Sparse sums that are taken together.
pub(super) const ELL_ROWS: usize = 4;

/// The slots to give a line of so many, so that long ones are all aligned alike.
#[inline(always)]
pub fn padded(len: usize) -> usize {
    if len < 64 { len } else { len.next_multiple_of(8) }
}

/// The size of an absorber's memory for some lines.
#[inline(always)]
pub(super) fn cpml_slots(len: usize, lines: u16) -> usize {
    padded(len) * usize::from(lines)
}

/// The parts of a step, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The field on the links, from the nodes.
    Link,
    /// The responses of mixed materials, from the links.
    Branch,
    /// The field on links in mixed materials, from those responses.
    Gather,
    /// The field on the nodes, from the links.
    Node,
    /// The outermost nodes at an absorbing condition, from the nodes further in.
    Rim,
}

pub(super) const STAGES: usize = Stage::Rim as usize + 1;

/// A factor for each element of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gain {
    Uniform(f32),
    /// The start of the factors among the program's constants.
    Varying(u32),
}

/// `scale · (plus - minus)`, element by element.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Difference {
    pub plus: Address,
    pub minus: Address,
    pub scale: f32,
}

/// One product of a sparse sum.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub from: Address,
    pub weight: f32,
}

/// What a step's operations on one channel need to know. Without weights they are skipped.
#[derive(Clone, Debug, Default)]
pub struct StepInput {
    pub row: usize,
    pub weights: Vec<f32>,
}

/// An operation on `len` elements from `at`. One with `lines` is repeated that often, with its slots in the field a
/// stride further each time, the same gains, and its memory running on.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// `x += gain · (first + second)`.
    Curl { at: Address, len: u32, lines: u16, gain: Gain, first: Difference, second: Option<Difference> },
    /// Two curls of one difference each, in one pass: `x += scale · (plus - minus)`.
    Gradient { at: [Address; 2], len: u32, lines: u16, plus: Address, minus: [Address; 2], scales: [f32; 2] },
    /// The absorber's convolution: `memory = decay · memory + drive · difference; x += memory`. Its memory is from
    /// [`Assembler::cpml_memory`](crate::Assembler::cpml_memory).
    Cpml { at: Address, len: u32, lines: u16, memory: Address, decay: Gain, drive: Gain, difference: Difference },
    /// A curl, and the absorber's convolution of its first difference, in one pass. `factors` are the decay and drive.
    CpmlCurl { at: Address, len: u32, lines: u16, memory: Address, factors: [f32; 2], of: [Difference; 2] },
    /// Takes from `x` the gain times what loss and poles will draw in this step. `state` holds two runs a pole.
    Ade { at: Address, len: u32, state: Address, ade: u32, gain: Gain },
    /// `x = 0`.
    Clear { at: Address, len: u32 },
    /// `x = Σ terms`, or `x += Σ terms`, with one row of `count` terms from `terms` on, which moves along with `x`.
    Blend { at: Address, len: u32, terms: u32, count: u32, add: bool },
    /// The same into the listed slots, one after the other. `rows` is the first of `len + 1` offsets into the terms.
    /// With a `gate` it is skipped in steps that give that channel no weights.
    Scatter { list: u32, len: u32, rows: u32, add: bool, gate: Option<Channel> },
    /// The same for groups of [`ELL_ROWS`] rows of `count` terms, a row in each lane. A group's part of the list has its
    /// targets and then the slots of each term; `weights` is the first of theirs among the constants.
    Ell { list: u32, groups: u32, count: u32, weights: u32, add: bool, gate: Option<Channel> },
    /// `x = factor · from`.
    Copy { at: Address, len: u32, lines: u16, from: Address, factor: f32 },
    /// `x` = the mean square of four runs.
    MeanSquare { at: Address, len: u32, from: [Address; 4] },
    /// Solves `new · (1 + strength · (new² + across)) = x + held`, and holds the difference for the next step.
    Kerr { at: Address, len: u32, held: Address, across: Address, strength: Gain },
    /// `x = from · turn`, where the buffer's two parts are the real and the imaginary one.
    BlochPhase { at: Address, len: u32, from: Address, turn: [f32; 2] },
    /// Adds to each listed slot the cue's weights times that slot's entries in the table, from the cue's row on.
    Inject { list: u32, len: u32, table: u32, rows: u32, channel: Channel },
    /// Copies the listed slots into the cue's row of the block at `at`.
    Record { at: Address, len: u32, list: u32, rows: u32 },
    /// Adds the listed slots, times each of the cue's weights, to the rows of the block at `at`.
    Dft { at: Address, len: u32, list: u32, rows: u32 },
    /// Adds twice the energy of `x` and its poles, over the gain, to the cue's slot among the `rows` at `total`.
    Energy { at: Address, len: u32, lines: u16, state: Address, ade: u32, gain: Gain, total: Address, rows: u32 },
}

/// A medium's coefficients for one step.
#[derive(Clone, Debug, PartialEq)]
pub struct AdeCoefficients {
    /// Conductivity times the time step.
    pub loss: f32,
    /// Twice the energy per square of the field, poles aside.
    pub instant: f32,
    pub poles: Vec<PoleStep>,
}

/// A pole's coefficients under the trapezoidal rule. Its state is a current and a polarization.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PoleStep {
    pub drive: f32,
    pub friction: f32,
    pub spring: f32,
    /// 1, or 0 for a pole whose current has no inertia.
    pub inertia: f32,
    /// Twice the energy per square of the current and of the polarization.
    pub energy: [f32; 2],
}

#[derive(Clone, Debug, Default)]
pub(super) struct Band {
    pub stages: Vec<Vec<Op>>,
    /// By channel: operations that read the band after its last stage.
    pub watches: Vec<Vec<Op>>,
    /// What a step costs here, for sharing the bands between threads.
    pub work: u64,
}

/// A compiled time step. Every address in it has been checked against the buffer's length.
#[derive(Clone, Debug)]
pub struct Program {
    /// Those that this rank steps.
    pub(super) bands: Vec<Band>,
    /// In each band.
    pub(super) stages: usize,
    pub(super) clashes: Clashes,
    pub(super) halo: Option<Halo>,
    /// Whether the last band is the first one's neighbour.
    pub(super) cyclic: bool,
    /// 1 for a real field, 2 for a complex one.
    pub(super) parts: usize,
    /// Slots in each part.
    pub(super) slots: usize,
    /// Those that hold transforms. Most steps take no sample.
    pub(super) transform_slots: usize,
    /// Slots from one line of an operation to the next.
    pub(super) stride: u32,
    pub(super) channels: usize,
    pub(super) constants: Vec<f32>,
    pub(super) indices: Vec<u32>,
    pub(super) terms: Vec<Term>,
    pub(super) ade_media: Vec<AdeCoefficients>,
}

impl Program {
    pub fn parts(&self) -> usize {
        self.parts
    }

    pub fn slots(&self) -> usize {
        self.slots
    }

    /// An entry of the lists of slots.
    #[inline]
    pub fn listed(&self, place: u32) -> Address {
        self.indices[place as usize]
    }

    /// How many poles a relaxation has.
    pub fn poles(&self, ade: u32) -> usize {
        self.ade_media[ade as usize].poles.len()
    }

    /// A gain's value at one element of its run.
    pub fn factor(&self, gain: Gain, element: usize) -> f32 {
        match gain {
            Gain::Uniform(factor) => factor,
            Gain::Varying(first) => self.constants[first as usize + element],
        }
    }

    /// Numbers that tell it from nearly any other program.
    pub fn outline(&self) -> impl Iterator<Item = u32> {
        let counts = self.bands.iter().flat_map(|band| band.stages.iter().chain(&band.watches)).map(Vec::len);
        let terms = self.terms.iter().flat_map(|term| [term.from, term.weight.to_bits()]);
        let tables = self.constants.iter().map(|constant| constant.to_bits()).chain(self.indices.iter().copied());
        [self.slots, self.parts].into_iter().chain(counts).map(|count| count as u32).chain(terms).chain(tables)
    }

    /// Whether its first and last bands have neighbours beyond them.
    pub(super) fn has_end_seam(&self) -> bool {
        self.cyclic || self.halo.is_some()
    }

    /// The memory that every step passes through.
    pub(super) fn stepped_bytes(&self) -> usize {
        let words = (self.slots - self.transform_slots) * self.parts + self.constants.len() + self.indices.len();
        words * size_of::<f32>() + self.terms.len() * size_of::<Term>()
    }

    /// The most threads that have work to do.
    pub fn most_threads(&self) -> usize {
        (self.bands.len() / 2).max(1)
    }

    /// Panics unless all that the kernels touch without a check is in range.
    pub(super) fn check(&self, op: &Op) {
        let run = |at: Address, len: usize| assert!(at as usize + len <= self.slots, "{op:?} leaves the buffer");
        let table = |first: u32, len: usize| assert!(first as usize + len <= self.constants.len());
        let gains = |gain: Gain, len: u32| {
            if let Gain::Varying(first) = gain {
                table(first, len as usize);
            }
        };
        let tile = |at: Address, len: u32, lines: u16| {
            run(at, usize::from(lines.saturating_sub(1)) * self.stride as usize + len as usize);
        };
        let operands = |of: Difference, len, lines| [of.plus, of.minus].iter().for_each(|&at| tile(at, len, lines));
        let listed =
            |list: u32, len: u32| self.indices[list as usize..][..len as usize].iter().for_each(|&at| run(at, 1));
        let states = |ade: u32, len: u32| 2 * self.poles(ade) * len as usize;
        match *op {
            Op::Curl { at, len, lines, gain, first, second } => {
                tile(at, len, lines);
                gains(gain, len);
                [Some(first), second].into_iter().flatten().for_each(|of| operands(of, len, lines));
            }
            Op::Gradient { at, len, lines, plus, minus, .. } => {
                at.iter().chain(&minus).chain([&plus]).for_each(|&at| tile(at, len, lines));
            }
            Op::Cpml { at, len, lines, memory, decay, drive, difference } => {
                tile(at, len, lines);
                run(memory, cpml_slots(len as usize, lines));
                [decay, drive].iter().for_each(|&gain| gains(gain, len));
                operands(difference, len, lines);
            }
            Op::CpmlCurl { at, len, lines, memory, of, .. } => {
                tile(at, len, lines);
                run(memory, cpml_slots(len as usize, lines));
                of.iter().for_each(|&of| operands(of, len, lines));
            }
            Op::Ade { at, len, state, ade, gain } => {
                gains(gain, len);
                run(at, len as usize);
                run(state, states(ade, len));
            }
            Op::Clear { at, len } => run(at, len as usize),
            Op::Blend { at, len, terms, count, .. } => {
                run(at, len as usize);
                self.terms[terms as usize..][..count as usize].iter().for_each(|term| run(term.from, len as usize));
            }
            Op::Scatter { list, len, .. } => listed(list, len),
            Op::Ell { list, groups, count, weights, .. } => {
                listed(list, groups * (count + 1) * ELL_ROWS as u32);
                table(weights, (groups * count) as usize * ELL_ROWS);
            }
            Op::Copy { at, len, lines, from, .. } => [at, from].iter().for_each(|&at| tile(at, len, lines)),
            Op::MeanSquare { at, len, from } => from.iter().chain([&at]).for_each(|&at| run(at, len as usize)),
            Op::Kerr { at, len, held, across, strength } => {
                [at, held, across].iter().for_each(|&at| run(at, len as usize));
                gains(strength, len);
            }
            Op::BlochPhase { at, len, from, .. } => [at, from].iter().for_each(|&at| run(at, len as usize)),
            Op::Inject { list, len, table: first, rows, .. } => {
                listed(list, len);
                table(first, len as usize * rows as usize);
            }
            Op::Record { at, len, list, rows } | Op::Dft { at, len, list, rows } => {
                listed(list, len);
                run(at, len as usize * rows as usize);
            }
            Op::Energy { at, len, lines, state, ade, gain, total, rows } => {
                tile(at, len, lines);
                run(state, states(ade, len));
                run(total, rows as usize);
                gains(gain, len);
            }
        }
    }
}
