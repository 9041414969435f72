//! The operations that make up a time step.

/// An index into the field buffer.
pub type Address = u32;
/// Names a stream of [`StepInput`]s.
pub type Channel = usize;
/// A slot that always holds zero.
pub const ZERO: Address = 0;

/// Slots in a cache line, and in the widest vector.
pub(super) const ALIGNMENT: usize = 16;

/// Rows of a sparse product in ELLPACK form that are summed together, one in each lane.
pub const ELL_ROWS: usize = 4;

/// The slots to give a line of so many, so that long ones are all aligned alike.
#[inline(always)]
pub fn padded(len: usize) -> usize {
    if len < 64 { len } else { len.next_multiple_of(8) }
}

/// The size of a CPML's memory for some lines.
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
    Boundary,
}

pub(super) const STAGES: usize = Stage::Boundary as usize + 1;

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

/// What one line of an [`Op::CurlByLine`] is multiplied with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LineFactors {
    pub scales: [f32; 2],
    /// The CPML's decay and drive.
    pub layer: [f32; 2],
}

/// The constants that it takes.
pub(super) const LINE_FACTORS: usize = 4;

/// One product of a sparse sum.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub from: Address,
    pub weight: f32,
}

/// A step's input to the operations on one channel. Without weights they are skipped; with them, `row + weights.len()`
/// must not exceed any of their `rows`.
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
    /// The CPML's convolution: `memory = decay · memory + drive · difference; x += memory`. Its memory is from
    /// [`Assembler::cpml_memory`](crate::Assembler::cpml_memory).
    Cpml { at: Address, len: u32, lines: u16, memory: Address, decay: Gain, drive: Gain, difference: Difference },
    /// A curl whose differences, each `[plus, minus]`, have a gain along the lines and a scale for each line. With a
    /// `memory` the CPML's convolution of the first is added in the same pass. `factors` is from
    /// [`Assembler::line_factors`](crate::Assembler::line_factors).
    CurlByLine {
        at: Address,
        len: u32,
        lines: u16,
        memory: Option<Address>,
        gains: [Gain; 2],
        of: [[Address; 2]; 2],
        factors: u32,
    },
    /// The auxiliary differential equations: takes from `x` the gain times what loss and poles will draw in this step.
    /// `state` holds two runs a pole.
    Ade { at: Address, len: u32, state: Address, ade: u32, gain: Gain },
    /// `x = 0`.
    Clear { at: Address, len: u32 },
    /// `x = Σ terms`, or `x += Σ terms`, with one row of `count` terms from `terms` on, which moves along with `x`.
    Stencil { at: Address, len: u32, terms: u32, count: u32, add: bool },
    /// The same into the listed slots, one after the other. `rows` is the first of `len + 1` offsets into the terms.
    /// With a `gate` it is skipped in steps that give that channel no weights.
    Csr { list: u32, len: u32, rows: u32, add: bool, gate: Option<Channel> },
    /// The same for groups of [`ELL_ROWS`] rows of `count` terms, a row in each lane. A group's part of the list has its
    /// targets and then the slots of each term; `weights` is the first of theirs among the constants.
    Ell { list: u32, groups: u32, count: u32, weights: u32, add: bool, gate: Option<Channel> },
    /// `x = factor · from`.
    Copy { at: Address, len: u32, lines: u16, from: Address, factor: f32 },
    /// `x` = the mean square of four runs.
    MeanSquare { at: Address, len: u32, from: [Address; 4] },
    /// Solves `new · (1 + strength · (new² + across)) = x + held`, and holds the difference for the next step.
    Kerr { at: Address, len: u32, held: Address, across: Address, strength: Gain },
    /// `x = from · turn`, a Bloch phase factor. The buffer's two parts are the real and the imaginary one.
    BlochPhase { at: Address, len: u32, from: Address, turn: [f32; 2] },
    /// Adds to each listed slot the input's weights times that slot's entries in the table, from the input's row on.
    Inject { list: u32, len: u32, table: u32, rows: u32, channel: Channel },
    /// Copies the listed slots into the input's row of the block at `at`.
    Record { at: Address, len: u32, list: u32, rows: u32 },
    /// A running DFT: adds the listed slots, times each of the input's weights, to the rows of the block at `at`.
    Dft { at: Address, len: u32, list: u32, rows: u32 },
    /// Adds twice the energy of `x` and its poles, over the gain, to the input's slot among the `rows` at `total`.
    Energy { at: Address, len: u32, lines: u16, state: Address, ade: u32, gain: Gain, total: Address, rows: u32 },
}

/// A medium's coefficients for one step.
#[derive(Clone, Debug, PartialEq)]
pub struct AdeCoefficients {
    /// Conductivity times the time step.
    pub loss: f32,
    /// Twice the energy per square of the field, poles aside.
    pub instant: f32,
    pub poles: Vec<PoleCoefficients>,
}

/// A pole's coefficients under the trapezoidal rule. Its state is a current and a polarization.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PoleCoefficients {
    pub drive: f32,
    pub friction: f32,
    pub spring: f32,
    /// 1, or 0 for a pole whose current has no inertia.
    pub inertia: f32,
    /// Twice the energy per square of the current and of the polarization.
    pub energy: [f32; 2],
}
