//! The descriptors and tables that `shaders/step.wgsl` reads. The two must agree word for word.

use huygens_engine::{Address, Channel, Code, DeviceError, Difference, Gain, Op, Term, ZERO, padded};

/// Stands for a uniform gain, a curl without a memory, and a sum without a gate.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Curl,
    Gradient,
    Cpml,
    CurlByLine,
    Ade,
    Stencil,
    Sums,
    Copy,
    MeanSquare,
    Kerr,
    BlochPhase,
    Inject,
    Record,
    Dft,
    Energy,
    Total,
}

/// An operation as the shader finds it.
#[derive(Clone, Copy)]
pub struct Descriptor {
    pub kind: Kind,
    /// Its place in [`Tables::code`].
    pub place: u32,
    /// Its independent parts, each of which one thread does.
    pub elements: u32,
    /// What one of them takes, in round trips to the memory.
    pub latency: u32,
}

/// A sparse sum.
pub struct Row {
    pub target: Address,
    pub terms: Vec<Term>,
    pub add: bool,
    pub gate: Option<Channel>,
}

/// What the shaders only read.
pub struct Tables {
    /// Descriptors, tasks and chains.
    pub code: Vec<[u32; 4]>,
    /// They follow the program's constants and indices in one buffer.
    pub words: Vec<u32>,
    first_index: u32,
    pub first_word: u32,
    /// Where each ADE medium's coefficients are.
    media: Vec<u32>,
}

/// The host may be short of memory too, and then the processor must still be able to go on.
pub fn extend<T>(table: &mut Vec<T>, values: impl ExactSizeIterator<Item = T>) -> Result<u32, DeviceError> {
    let first = u32::try_from(table.len()).map_err(|_| DeviceError::OutOfMemory)?;
    table.try_reserve(values.len()).map_err(|_| DeviceError::OutOfMemory)?;
    table.extend(values);
    Ok(first)
}

fn gain(gain: Gain) -> [u32; 2] {
    match gain {
        Gain::Uniform(factor) => [factor.to_bits(), NONE],
        Gain::Varying(first) => [0, first],
    }
}

fn difference(Difference { plus, minus, scale }: Difference, last: u32) -> [u32; 4] {
    [plus, minus, scale.to_bits(), last]
}

fn join([a, b]: [u32; 2], [c, d]: [u32; 2]) -> [u32; 4] {
    [a, b, c, d]
}

impl Tables {
    pub fn new(code: &Code) -> Result<Self, DeviceError> {
        let first_word =
            u32::try_from(code.constants.len() + code.indices.len()).map_err(|_| DeviceError::OutOfMemory)?;
        let first_index = code.constants.len() as u32;
        let mut tables = Self { code: Vec::new(), words: Vec::new(), first_index, first_word, media: Vec::new() };
        for medium in &code.ade_media {
            let poles = medium.poles.iter();
            let poles =
                poles.flat_map(|own| [own.drive, own.friction, own.spring, own.inertia, own.energy[0], own.energy[1]]);
            let first =
                tables.list([medium.loss, medium.instant].into_iter().chain(poles).map(f32::to_bits).collect())?;
            tables.media.push(first);
        }
        Ok(tables)
    }

    pub fn list(&mut self, words: Vec<u32>) -> Result<u32, DeviceError> {
        extend(&mut self.words, words.into_iter())?.checked_add(self.first_word).ok_or(DeviceError::OutOfMemory)
    }

    fn describe(
        &mut self,
        kind: Kind,
        ([at, len, extra], rest): ([u32; 3], &[[u32; 4]]),
        [elements, latency]: [u32; 2],
    ) -> Result<Descriptor, DeviceError> {
        let place = extend(&mut self.code, [[kind as u32, at, len, extra]].into_iter())?;
        extend(&mut self.code, rest.iter().copied())?;
        Ok(Descriptor { kind, place, elements, latency })
    }

    /// Any operation but a sparse sum. `channel` is a monitor's.
    pub fn op(&mut self, code: &Code, op: &Op, channel: Channel) -> Result<Descriptor, DeviceError> {
        let area = |len: u32, lines: u16| [len * u32::from(lines), 1];
        let medium = |ade: u32| [self.media[ade as usize], code.ade_media[ade as usize].poles.len() as u32];
        let (channel, row) = (channel as u32, |len: u32| padded(len as usize) as u32);
        match *op {
            Op::Curl { at, len, lines, gain: own, first, second } => {
                let rest = [difference(first, gain(own)[0]), difference(second.unwrap_or(first), gain(own)[1])];
                self.describe(Kind::Curl, ([at, len, second.is_some().into()], &rest), area(len, lines))
            }
            Op::Gradient { at, len, lines, plus, minus, scales } => {
                let rest = [[plus, minus[0], minus[1], 0], join(scales.map(f32::to_bits), [0; 2])];
                self.describe(Kind::Gradient, ([at[0], len, at[1]], &rest), area(len, lines))
            }
            Op::Cpml { at, len, lines, memory, decay, drive, difference: of } => {
                let rest = [difference(of, row(len)), join(gain(decay), gain(drive))];
                self.describe(Kind::Cpml, ([at, len, memory], &rest), area(len, lines))
            }
            Op::CurlByLine { at, len, lines, memory, gains, of, factors } => {
                let rest = [join(of[0], of[1]), join(gain(gains[0]), gain(gains[1])), [factors, row(len), 0, 0]];
                self.describe(Kind::CurlByLine, ([at, len, memory.unwrap_or(NONE)], &rest), area(len, lines))
            }
            Op::Ade { at, len, state, ade, gain: own } => {
                let medium = medium(ade);
                self.describe(Kind::Ade, ([at, len, state], &[join(gain(own), medium)]), [len, 1 + medium[1]])
            }
            Op::Clear { at, len } => self.describe(Kind::Stencil, ([at, len, 0], &[[0; 4]]), [len, 1]),
            Op::Stencil { at, len, terms, count, add } => {
                let terms = code.terms[terms as usize..][..count as usize].iter();
                let first = self.list(terms.flat_map(|term| [term.from, term.weight.to_bits()]).collect())?;
                self.describe(Kind::Stencil, ([at, len, add.into()], &[[first, count, 0, 0]]), [len, 1 + count / 4])
            }
            Op::Copy { at, len, lines, from, factor } => {
                self.describe(Kind::Copy, ([at, len, from], &[[factor.to_bits(), 0, 0, 0]]), area(len, lines))
            }
            Op::MeanSquare { at, len, from } => self.describe(Kind::MeanSquare, ([at, len, 0], &[from]), [len, 1]),
            Op::Kerr { at, len, held, across, strength } => {
                self.describe(Kind::Kerr, ([at, len, held], &[join(gain(strength), [across, 0])]), [len, 1])
            }
            Op::BlochPhase { at, len, from, turn } => {
                self.describe(Kind::BlochPhase, ([at, len, from], &[join(turn.map(f32::to_bits), [0; 2])]), [len, 1])
            }
            Op::Inject { list, len, table, channel, .. } => {
                let rest = [[channel as u32, 0, 0, 0]];
                self.describe(Kind::Inject, ([table, len, self.first_index + list], &rest), [len, 2])
            }
            Op::Record { at, len, list, .. } => {
                self.describe(Kind::Record, ([at, len, self.first_index + list], &[[channel, 0, 0, 0]]), [len, 1])
            }
            Op::Dft { at, len, list, rows } => {
                self.describe(Kind::Dft, ([at, len, self.first_index + list], &[[channel, 0, 0, 0]]), [len * rows, 1])
            }
            Op::Energy { at, len, lines, state, ade, gain: own, .. } => {
                let rest = [join(gain(own), medium(ade)), [channel, 0, 0, 0]];
                self.describe(Kind::Energy, ([at, len, state], &rest), area(len, lines))
            }
            Op::Csr { .. } | Op::Ell { .. } => unreachable!("sparse sums are described by their rows"),
        }
    }

    /// Rows that are added and gated alike, as a slice in ELLPACK form: neighbouring threads read neighbouring words.
    pub fn sums(&mut self, rows: &[Row]) -> Result<Descriptor, DeviceError> {
        let count = rows.iter().map(|row| row.terms.len()).max().unwrap_or(0);
        let mut words = Vec::from_iter(rows.iter().map(|row| row.target));
        for term in 0..count {
            let terms = rows.iter().map(|row| row.terms.get(term).copied().unwrap_or(Term { from: ZERO, weight: 0.0 }));
            words.extend(terms.clone().map(|term| term.from).chain(terms.map(|term| term.weight.to_bits())));
        }
        let (first, len, count) = (self.list(words)?, rows.len() as u32, count as u32);
        let rest = [[rows[0].gate.map_or(NONE, |gate| gate as u32), count, 0, 0]];
        self.describe(Kind::Sums, ([first, len, rows[0].add.into()], &rest), [len, 2 + count / 4])
    }

    /// Adds some of the energy's partial sums to the input's slot among those at `total`.
    pub fn total(
        &mut self,
        total: Address,
        [first, count]: [u32; 2],
        channel: Channel,
    ) -> Result<Descriptor, DeviceError> {
        self.describe(Kind::Total, ([total, count, first], &[[channel as u32, 0, 0, 0]]), [1, 1])
    }
}
