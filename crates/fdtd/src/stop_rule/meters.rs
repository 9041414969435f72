//! The sums of energy that the stop rule reads.

use huygens_engine::{Address, Assembler, BatchInputs, Channel, Gain, Op, Readback, StepInput};

use num_complex::Complex64;

use crate::field::read_back;
use crate::{BATCH, Field, Tap};

/// Where the engine sums the energy.
#[derive(Clone, Copy)]
pub struct EnergyMeters {
    /// For the lagging field and for the other: the channel, and each band's [`BATCH`] totals.
    halves: [(Channel, Address); 2],
    bands: usize,
}

impl EnergyMeters {
    pub fn new(bands: usize, assembler: &mut Assembler) -> Self {
        Self { halves: [(); 2].map(|()| (assembler.channel(), assembler.allocate(bands * BATCH))), bands }
    }

    /// Has either field's energy summed after the step at `place` in a batch.
    pub(super) fn set_inputs(&self, inputs: &mut BatchInputs, place: usize, summed: [bool; 2]) {
        for (_, (channel, at)) in summed.into_iter().zip(self.halves).filter(|(due, _)| *due) {
            inputs.set(place, channel, |_| StepInput { row: place, weights: vec![1.0] });
            read_back(inputs, [Readback::Run { at, len: (self.bands * BATCH) as u32 }]);
        }
    }

    /// The two fields' totals for each step of the last batch, given which were summed. Leaves the meters at zero.
    pub(super) fn take(&self, summed: impl Iterator<Item = [bool; 2]>, field: &mut Field) -> Vec<[f64; 2]> {
        let total = |half: usize, place: usize| {
            let slots = (0..self.bands).map(|band| self.halves[half].1 + (band * BATCH + place) as Address);
            let sum: Complex64 = slots.map(|at| field.stored(at)).sum();
            sum.re + sum.im
        };
        let both = |(place, summed): (usize, [bool; 2])| {
            [0, 1].map(|half| if summed[half] { total(half, place) } else { 0.0 })
        };
        let mut totals: Vec<_> = summed.enumerate().map(both).collect();
        field.ranks.sum(totals.as_flattened_mut());
        self.halves.iter().for_each(|half| field.clear(half.1, self.bands * BATCH));
        totals
    }

    /// Counts `lines` runs of `len` slots from `first`. `medium` is their ADE and the address of its state.
    pub fn count(
        &self,
        first: Tap,
        (len, lines): (usize, u16),
        medium: (u32, Address),
        gain: Gain,
        assembler: &mut Assembler,
    ) {
        let ((channel, totals), (ade, state)) = (self.halves[usize::from(!first.lags)], medium);
        let (rows, len) = (BATCH as u32, len as u32);
        let op = Op::Energy { at: first.at, len, lines, state, ade, gain, total: totals + first.band * rows, rows };
        assembler.monitor(first.band as usize, channel, op);
    }
}
