//! The operations that make up a time step, and the assembler that collects them.

use std::collections::HashMap;

use num_complex::Complex64;

/// An index into the field buffer.
pub type Address = u32;
/// Names a stream of [`Cue`]s.
pub type Channel = usize;
/// A slot that always holds zero.
pub const ZERO: Address = 0;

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
}

const STAGES: usize = Stage::Node as usize + 1;

/// A factor for each element of a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gain {
    Uniform(f32),
    /// The start of the factors among the program's constants.
    Varying(u32),
}

/// `scale · (plus - minus)`, element by element.
#[derive(Clone, Copy, Debug)]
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
pub struct Cue {
    pub row: usize,
    pub weights: Vec<f32>,
}

/// An operation on `len` elements from `at`.
#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// `x += gain · (first + second)`.
    Curl { at: Address, len: u32, gain: Gain, first: Difference, second: Option<Difference> },
    /// The absorber's convolution: `memory = decay · memory + drive · difference; x += memory`.
    Absorb { at: Address, len: u32, memory: Address, decay: Gain, drive: Gain, difference: Difference },
    /// Takes from `x` what loss and poles will draw in this step. `state` holds two runs a pole.
    Relax { at: Address, len: u32, state: Address, relaxation: u32 },
    /// `x = 0`.
    Clear { at: Address, len: u32 },
    /// `x = Σ terms`, or `x += Σ terms`. `rows` is the first of `len + 1` offsets into the terms.
    Sum { at: Address, len: u32, rows: u32, add: bool },
    /// `x = from · turn`, where the buffer's two parts are the real and the imaginary one.
    Turn { at: Address, len: u32, from: Address, turn: [f32; 2] },
    /// Adds to each listed slot the cue's weights times that slot's entries in the table, from the cue's row on.
    Inject { list: u32, len: u32, table: u32, rows: u32, channel: Channel },
    /// Copies the listed slots into the cue's row of the block at `at`.
    Record { at: Address, len: u32, list: u32, rows: u32 },
    /// Adds the listed slots, times each of the cue's weights, to the rows of the block at `at`.
    Transform { at: Address, len: u32, list: u32, rows: u32 },
    /// Adds twice the energy of `x` and its poles to the cue's slot among the `rows` at `total`.
    Energy { at: Address, len: u32, state: Address, relaxation: u32, gain: Gain, total: Address, rows: u32 },
}

/// A medium's coefficients for one step.
#[derive(Clone, Debug, PartialEq)]
pub struct Relaxation {
    /// Change of the field per change of the flux density.
    pub gain: f32,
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
}

/// A compiled time step. Every address in it has been checked against the buffer's length.
#[derive(Clone, Debug)]
pub struct Program {
    pub(super) bands: Vec<Band>,
    /// Whether the last band is the first one's neighbour.
    pub(super) cyclic: bool,
    /// 1 for a real field, 2 for a complex one.
    pub(super) parts: usize,
    /// Slots in each part.
    pub(super) slots: usize,
    pub(super) channels: usize,
    pub(super) constants: Vec<f32>,
    pub(super) indices: Vec<u32>,
    pub(super) terms: Vec<Term>,
    pub(super) relaxations: Vec<Relaxation>,
}

impl Program {
    pub fn parts(&self) -> usize {
        self.parts
    }

    pub fn slots(&self) -> usize {
        self.slots
    }

    /// A gain's value at one element of its run.
    pub fn factor(&self, gain: Gain, element: usize) -> f32 {
        match gain {
            Gain::Uniform(factor) => factor,
            Gain::Varying(first) => self.constants[first as usize + element],
        }
    }

    /// The most threads that have work to do.
    pub fn most_threads(&self) -> usize {
        (self.bands.len() / 2).max(1)
    }

    /// Panics unless all that the kernels touch without a check is in range.
    fn check(&self, op: &Op) {
        let run = |at: Address, len: usize| assert!(at as usize + len <= self.slots, "{op:?} leaves the buffer");
        let table = |first: u32, len: usize| assert!(first as usize + len <= self.constants.len());
        let gains = |gain: Gain, len: u32| {
            if let Gain::Varying(first) = gain {
                table(first, len as usize);
            }
        };
        let operands = |of: Difference, len: u32| [of.plus, of.minus].iter().for_each(|&at| run(at, len as usize));
        let listed =
            |list: u32, len: u32| self.indices[list as usize..][..len as usize].iter().for_each(|&at| run(at, 1));
        let states = |relaxation: u32, len: u32| 2 * self.relaxations[relaxation as usize].poles.len() * len as usize;
        match *op {
            Op::Curl { at, len, gain, first, second } => {
                run(at, len as usize);
                gains(gain, len);
                [Some(first), second].into_iter().flatten().for_each(|of| operands(of, len));
            }
            Op::Absorb { at, len, memory, decay, drive, difference } => {
                [at, memory].iter().for_each(|&at| run(at, len as usize));
                [decay, drive].iter().for_each(|&gain| gains(gain, len));
                operands(difference, len);
            }
            Op::Relax { at, len, state, relaxation } => {
                run(at, len as usize);
                run(state, states(relaxation, len));
            }
            Op::Clear { at, len } | Op::Sum { at, len, .. } => run(at, len as usize),
            Op::Turn { at, len, from, .. } => [at, from].iter().for_each(|&at| run(at, len as usize)),
            Op::Inject { list, len, table: first, rows, .. } => {
                listed(list, len);
                table(first, len as usize * rows as usize);
            }
            Op::Record { at, len, list, rows } | Op::Transform { at, len, list, rows } => {
                listed(list, len);
                run(at, len as usize * rows as usize);
            }
            Op::Energy { at, len, state, relaxation, gain, total, rows } => {
                run(at, len as usize);
                run(state, states(relaxation, len));
                run(total, rows as usize);
                gains(gain, len);
            }
        }
    }
}

/// Builds a [`Program`].
pub struct Assembler {
    program: Program,
    known_gains: HashMap<Vec<u32>, u32>,
}

impl Assembler {
    pub fn new(bands: usize, cyclic: bool, complex: bool) -> Self {
        let program = Program {
            bands: vec![Band { stages: vec![Vec::new(); STAGES], watches: Vec::new() }; bands],
            cyclic,
            parts: if complex { 2 } else { 1 },
            slots: ZERO as usize + 1,
            channels: 0,
            constants: Vec::new(),
            indices: Vec::new(),
            terms: Vec::new(),
            relaxations: Vec::new(),
        };
        Self { program, known_gains: HashMap::new() }
    }

    /// The program so far.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Reserves slots, which start at zero.
    pub fn allocate(&mut self, count: usize) -> Address {
        let first = self.program.slots as Address;
        self.program.slots += count;
        first
    }

    pub fn channel(&mut self) -> Channel {
        self.program.channels += 1;
        self.program.bands.iter_mut().for_each(|band| band.watches.push(Vec::new()));
        self.program.channels - 1
    }

    pub fn push(&mut self, band: usize, stage: Stage, op: Op) {
        self.program.bands[band].stages[stage as usize].push(op);
    }

    pub fn watch(&mut self, band: usize, channel: Channel, op: Op) {
        self.program.bands[band].watches[channel].push(op);
    }

    pub fn table(&mut self, values: impl IntoIterator<Item = f32>) -> u32 {
        let first = self.program.constants.len() as u32;
        self.program.constants.extend(values);
        first
    }

    /// Short runs of factors, such as the absorber's, are shared so that they stay in the cache.
    pub fn gain(&mut self, factors: &[f32]) -> Gain {
        if factors.iter().all(|&factor| factor == factors[0]) {
            return Gain::Uniform(factors[0]);
        }
        if factors.len() > 128 {
            return Gain::Varying(self.table(factors.iter().copied()));
        }
        let key: Vec<u32> = factors.iter().map(|factor| factor.to_bits()).collect();
        if let Some(&first) = self.known_gains.get(&key) {
            return Gain::Varying(first);
        }
        let first = self.table(factors.iter().copied());
        self.known_gains.insert(key, first);
        Gain::Varying(first)
    }

    pub fn list(&mut self, addresses: impl IntoIterator<Item = Address>) -> u32 {
        let first = self.program.indices.len() as u32;
        self.program.indices.extend(addresses);
        first
    }

    /// An [`Op::Sum`] with a row of terms for each slot from `at`.
    pub fn sum(&mut self, at: Address, rows: &[Vec<Term>], add: bool) -> Op {
        let first = self.list([self.program.terms.len() as u32]);
        for row in rows {
            self.program.terms.extend(row);
            self.program.indices.push(self.program.terms.len() as u32);
        }
        Op::Sum { at, len: rows.len() as u32, rows: first, add }
    }

    pub fn relaxation(&mut self, relaxation: Relaxation) -> u32 {
        self.program.relaxations.push(relaxation);
        self.program.relaxations.len() as u32 - 1
    }

    /// Reserves the state of a run's poles.
    pub fn pole_state(&mut self, relaxation: u32, len: usize) -> Address {
        self.allocate(2 * self.program.relaxations[relaxation as usize].poles.len() * len)
    }

    /// A slot that holds `from` times `turn` for the operations that follow in this band and stage.
    pub fn turned(&mut self, band: usize, stage: Stage, from: Address, turn: Complex64) -> Address {
        if turn == Complex64::ONE {
            return from;
        }
        let at = self.allocate(1);
        self.push(band, stage, Op::Turn { at, len: 1, from, turn: [turn.re as f32, turn.im as f32] });
        at
    }

    /// `None` if the buffer has outgrown its addresses.
    pub fn finish(self) -> Option<Program> {
        let mut program = self.program;
        Address::try_from(program.slots).ok()?;
        // Every stage costs a band of overlap between tiles, so unused ones go.
        for stage in (0..STAGES).rev().filter(|&stage| stage != Stage::Node as usize) {
            if program.bands.iter().all(|band| band.stages[stage].is_empty()) {
                program.bands.iter_mut().for_each(|band| drop(band.stages.remove(stage)));
            }
        }
        assert!(program.terms.iter().all(|term| (term.from as usize) < program.slots));
        let ops = program.bands.iter().flat_map(|band| band.stages.iter().chain(&band.watches)).flatten();
        ops.for_each(|op| program.check(op));
        Some(program)
    }
}
