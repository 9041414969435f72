//! Weighted sums of slots, which monitors record step by step or transform.

use huygens_engine::{Address, Assembler, Channel, Cue, Cues, Op};
use num_complex::{Complex32, Complex64};

use crate::{BLOCK, Field, Tap};

/// The slots of one sum, with their weights.
pub type Taps = Vec<(Tap, Complex64)>;
/// One sum after the other.
pub type Stencils<'a> = &'a mut dyn Iterator<Item = Taps>;

/// A set of gauges, and the block of rows in which the engine keeps something of each of their slots.
pub struct Gauges {
    pub channel: Channel,
    /// Sorted, so that each band's lie together.
    pub taps: Vec<Tap>,
    /// Indices into `taps` with weights, gauge after gauge.
    terms: Vec<(u32, Complex32)>,
    ends: Vec<u32>,
    /// For each band that has slots: its block and their count.
    blocks: Vec<(Address, usize)>,
    rows: usize,
}

impl Gauges {
    /// `op` makes the operation that fills a block, from its address, length, list of slots and rows.
    pub fn new(
        stencils: Stencils,
        rows: usize,
        op: fn(Address, u32, u32, u32) -> Op,
        assembler: &mut Assembler,
    ) -> Self {
        let (mut named, mut terms, mut ends) = (Vec::new(), Vec::new(), vec![0]);
        for stencil in stencils {
            for (tap, weight) in stencil {
                named.push(tap);
                terms.push((0, Complex32::new(weight.re as f32, weight.im as f32)));
            }
            ends.push(terms.len() as u32);
        }
        let mut taps = named.clone();
        taps.sort_unstable();
        taps.dedup();
        taps.shrink_to_fit();
        for (term, tap) in terms.iter_mut().zip(named) {
            term.0 = taps.partition_point(|&other| other < tap) as u32;
        }

        let channel = assembler.channel();
        let block = |group: &[Tap]| {
            let (at, list) = (assembler.allocate(rows * group.len()), assembler.list(group.iter().map(|tap| tap.at)));
            assembler.watch(group[0].band as usize, channel, op(at, group.len() as u32, list, rows as u32));
            (at, group.len())
        };
        let blocks = taps.chunk_by(|a, b| a.band == b.band).map(block).collect();
        Self { channel, terms, taps, ends, blocks, rows }
    }

    /// One row of the blocks, by slot.
    pub fn row<'a>(&'a self, row: usize, field: &'a Field) -> impl Iterator<Item = Complex64> + 'a {
        let slots = self.blocks.iter().flat_map(move |&(at, len)| (at + (row * len) as Address..).take(len));
        slots.map(|at| field.stored(at))
    }

    /// Each gauge's sum of values that are given by slot.
    pub fn combine(&self, values: &[Complex64]) -> Vec<Complex64> {
        let product = |&(index, weight): &(u32, Complex32)| {
            values[index as usize] * Complex64::new(weight.re.into(), weight.im.into())
        };
        self.ends
            .windows(2)
            .map(|ends| self.terms[ends[0] as usize..ends[1] as usize].iter().map(product).sum())
            .collect()
    }

    pub fn clear(&self, field: &mut Field) {
        self.blocks.iter().for_each(|&(at, len)| field.clear(at, len * self.rows));
    }
}

/// Gauges that are read after every step.
pub struct Recorder(Gauges);

impl Recorder {
    pub fn new(stencils: Stencils, assembler: &mut Assembler) -> Self {
        Self(Gauges::new(stencils, BLOCK, |at, len, list, rows| Op::Record { at, len, list, rows }, assembler))
    }

    pub fn cue(&self, cues: &mut Cues, place: usize) {
        cues.set(place, self.0.channel, |_| Cue { row: place, weights: vec![1.0] });
    }

    /// The gauges after one step of the last batch.
    pub fn read(&self, place: usize, field: &Field) -> Vec<f64> {
        let sums = self.0.combine(&self.0.row(place, field).collect::<Vec<_>>());
        sums.iter().map(|sum| sum.re * field.scale).collect()
    }
}
