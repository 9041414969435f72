//! Weighted sums of slots, which monitors record step by step or transform.

use std::ops::Range;

use huygens_engine::{Address, Assembler, BatchInputs, Channel, Op, Readback, StepInput};
use num_complex::{Complex32, Complex64};

use crate::field::read_back;
use crate::{BATCH, Field, Taps};

/// One sum after the other.
pub type Stencils<'a> = &'a mut dyn Iterator<Item = Taps>;

/// One slot of a set of stencils.
#[derive(Clone, Copy)]
pub struct Slot {
    pub at: Address,
    /// Whether it is updated in the first half of a step.
    pub lags: bool,
    /// Its place in the first row of its block, and the length of a row.
    kept: Address,
    len: Address,
}

impl Slot {
    /// What a row of the block holds of it.
    #[inline(always)]
    pub fn row(self, row: usize, field: &Field) -> Complex64 {
        field.stored(self.kept + row as Address * self.len)
    }
}

/// A set of stencils, and the block of rows in which the engine keeps something of each of their slots.
pub struct StencilSet {
    pub channel: Channel,
    /// Where the program lists their slots, which are sorted by band so that each one's lie together.
    list: u32,
    /// By slot: whether it is updated in the first half of a step.
    lags: Vec<bool>,
    /// Places in the list, stencil after stencil.
    terms: Vec<u32>,
    /// By term. Empty if all are 1, as for most of the many stencils of a 3D monitor.
    weights: Vec<Complex32>,
    /// Where each stencil's terms end. Empty if each has one.
    ends: Vec<u32>,
    /// For each band that has slots: its block, and which they are.
    blocks: Vec<(Address, Range<usize>)>,
    rows: usize,
}

impl StencilSet {
    /// `op` makes the operation that fills a block, from its address, length, list of slots and rows.
    pub fn new(
        stencils: Stencils,
        rows: usize,
        op: fn(Address, u32, u32, u32) -> Op,
        assembler: &mut Assembler,
    ) -> Self {
        let (mut named, mut weights, mut ends) = (Vec::new(), Vec::new(), Vec::new());
        for (number, mut stencil) in stencils.enumerate() {
            stencil.retain(|term| assembler.slab().owns(term.0.band as usize));
            let is_single = stencil.len() == 1;
            for (tap, weight) in stencil {
                if weight != Complex64::ONE || !weights.is_empty() {
                    weights.resize(named.len(), Complex32::ONE);
                    weights.push(Complex32::new(weight.re as f32, weight.im as f32));
                }
                named.push((tap, named.len() as u32));
            }
            if !is_single || !ends.is_empty() {
                ends.extend(ends.len() as u32 + 1..=number as u32);
                ends.push(named.len() as u32);
            }
        }
        named.sort_unstable();
        weights.shrink_to_fit();
        ends.shrink_to_fit();

        let (channel, mut terms, mut blocks) = (assembler.channel(), vec![0; named.len()], Vec::new());
        let count = named.chunk_by(|a, b| a.0 == b.0).count();
        let (start, mut lags) = (assembler.list([]), Vec::with_capacity(count));
        for band in named.chunk_by(|a, b| a.0.band == b.0.band) {
            let first = lags.len();
            for same in band.chunk_by(|a, b| a.0 == b.0) {
                same.iter().for_each(|&(_, term)| terms[term as usize] = lags.len() as u32);
                assembler.list([same[0].0.at]);
                lags.push(same[0].0.lags);
            }
            let len = lags.len() - first;
            let (at, list) = (assembler.allocate(rows * len), start + first as u32);
            assembler.monitor(band[0].0.band as usize, channel, op(at, len as u32, list, rows as u32));
            blocks.push((at, first..lags.len()));
        }
        Self { channel, list: start, lags, terms, weights, ends, blocks, rows }
    }

    /// Each stencil's sum of values that are given by slot, over the slots of this rank.
    pub fn combine(&self, field: &Field, value: impl Fn(Slot) -> Complex64) -> Vec<Complex64> {
        let mut block = 0;
        let mut product = |term: usize| {
            let index = self.terms[term] as usize;
            if !self.blocks[block].1.contains(&index) {
                block = self.blocks.partition_point(|(_, slots)| slots.end <= index);
            }
            let (first, slots) = &self.blocks[block];
            let (kept, len) = (first + (index - slots.start) as Address, slots.len() as Address);
            let value =
                value(Slot { at: field.program.listed(self.list + index as u32), lags: self.lags[index], kept, len });
            self.weights.get(term).map_or(value, |weight| value * Complex64::new(weight.re.into(), weight.im.into()))
        };
        if self.ends.is_empty() {
            return (0..self.terms.len()).map(product).collect();
        }
        let mut start = 0;
        let sum = |&end: &u32| (std::mem::replace(&mut start, end as usize)..end as usize).map(&mut product).sum();
        self.ends.iter().map(sum).collect()
    }

    /// Each slot's weight in a weighted sum of the stencils.
    pub fn transposed(&self, weights: &[Complex64], field: &Field) -> Vec<(Address, Complex64)> {
        let (mut sums, mut start) = (vec![Complex64::ZERO; self.lags.len()], 0);
        for (number, weight) in weights.iter().enumerate() {
            let end = self.ends.get(number).map_or(number + 1, |&end| end as usize);
            for term in std::mem::replace(&mut start, end)..end {
                let own = self.weights.get(term).copied().unwrap_or(Complex32::ONE);
                sums[self.terms[term] as usize] += weight * Complex64::new(own.re.into(), own.im.into());
            }
        }
        (self.list..).map(|place| field.program.listed(place)).zip(sums).collect()
    }

    /// They lie one after the other.
    pub fn blocks(&self) -> Readback {
        Readback::Run { at: self.blocks.first().map_or(0, |block| block.0), len: (self.rows * self.lags.len()) as u32 }
    }

    pub fn slots(&self) -> Readback {
        Readback::Listed { list: self.list, len: self.lags.len() as u32 }
    }

    pub fn terms(&self) -> usize {
        self.terms.len()
    }

    pub fn clear(&self, field: &mut Field) {
        self.blocks.iter().for_each(|(at, slots)| field.clear(*at, slots.len() * self.rows));
    }
}

/// Stencils that are read after every step.
pub struct Recorder(StencilSet);

impl Recorder {
    pub fn new(stencils: Stencils, assembler: &mut Assembler) -> Self {
        Self(StencilSet::new(stencils, BATCH, |at, len, list, rows| Op::Record { at, len, list, rows }, assembler))
    }

    pub fn set_inputs(&self, inputs: &mut BatchInputs, place: usize) {
        inputs.set(place, self.0.channel, |_| StepInput { row: place, weights: vec![1.0] });
        read_back(inputs, [self.0.blocks()]);
    }

    /// The stencils after some steps of the last batch, step after step.
    pub fn read(&self, places: Range<usize>, field: &Field) -> Vec<f64> {
        let sums = places.flat_map(|place| self.0.combine(field, |slot| slot.row(place, field)));
        let mut values: Vec<f64> = sums.map(|sum| sum.re * field.scale).collect();
        field.ranks.sum(&mut values);
        values
    }
}
