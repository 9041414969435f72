//! A program's operations and tables. Nothing about them is known to hold until they are part of a `Program`.

use super::op::{AdeCoefficients, ELL_ROWS, Op, Term};

#[derive(Clone, Default)]
pub struct Band {
    pub stages: Vec<Vec<Op>>,
    /// By channel: operations that read the band after its last stage.
    pub monitors: Vec<Vec<Op>>,
    /// What a step costs here, for balancing the threads' load.
    pub work: u64,
}

impl Band {
    /// The stages, then the monitors.
    pub fn lists(&self) -> impl Iterator<Item = &Vec<Op>> {
        self.stages.iter().chain(&self.monitors)
    }
}

#[derive(Default)]
pub struct Code {
    pub bands: Vec<Band>,
    /// In each band.
    pub stages: usize,
    /// 1 for a real field, 2 for a complex one.
    pub parts: usize,
    /// Slots in each part.
    pub slots: usize,
    /// Those that hold DFTs. Most steps take no sample.
    pub dft_slots: usize,
    /// Slots from one line of an operation to the next.
    pub stride: u32,
    pub channels: usize,
    /// A band that was given a monitor on a channel that does not exist.
    pub unknown_channel: Option<usize>,
    pub constants: Vec<f32>,
    pub indices: Vec<u32>,
    pub terms: Vec<Term>,
    pub ade_media: Vec<AdeCoefficients>,
}

impl Code {
    /// The memory that every step passes through.
    pub fn stepped_bytes(&self) -> usize {
        let words = self.slots.saturating_sub(self.dft_slots) * self.parts + self.constants.len() + self.indices.len();
        words * size_of::<f32>() + self.terms.len() * size_of::<Term>()
    }

    /// What a band's step costs, roughly, in elements of a curl.
    pub fn work(&self, band: &Band) -> u64 {
        const EACH_LINE: u32 = 24;
        const EACH_TERM: u32 = 4;
        let Self { ade_media, indices, .. } = self;
        let of = |op: &Op| match *op {
            Op::Curl { len, lines, .. } | Op::Cpml { len, lines, .. } | Op::Copy { len, lines, .. } => {
                (len + EACH_LINE) * u32::from(lines)
            }
            Op::Gradient { len, lines, .. } | Op::CurlByLine { len, lines, .. } => {
                (2 * len + EACH_LINE) * u32::from(lines)
            }
            Op::Ade { len, ade, .. } => (len + EACH_LINE) * (1 + 2 * ade_media[ade as usize].poles.len() as u32),
            Op::Ell { groups, count, .. } => EACH_TERM * groups * (count + 1) * ELL_ROWS as u32,
            Op::Csr { len, rows, .. } => EACH_TERM * (len + indices[(rows + len) as usize] - indices[rows as usize]),
            Op::Stencil { len, count, .. } => (len + EACH_LINE) * count.div_ceil(3),
            Op::Kerr { len, .. } => 10 * len,
            _ => EACH_LINE,
        };
        band.stages.iter().flatten().map(|op| u64::from(of(op))).sum()
    }
}
