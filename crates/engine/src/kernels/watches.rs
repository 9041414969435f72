//! The loops that read the field for monitors.

use super::View;
use super::lanes::{Factor, Lanes, Run, f32x4, sweep};
use super::updates::{like, scaled};
use crate::program::{Address, Relaxation};

/// Elements gathered at a time.
const CHUNK: usize = 128;

impl View<'_> {
    #[inline(always)]
    fn own_row(self, rows: u32) -> usize {
        let row = self.cues[self.own].row;
        assert!(row < rows as usize);
        row
    }

    #[inline(always)]
    pub(super) fn record(self, at: Address, list: &[u32], rows: u32) {
        let row = self.slots(at).skip(self.own_row(rows) * list.len());
        for (i, &from) in list.iter().enumerate() {
            row.store(i, self.slots(from).load::<f32>(0));
        }
    }

    #[inline(always)]
    pub(super) fn transform<V: Lanes>(self, at: Address, list: &[u32], rows: u32) {
        let weights = &self.cues[self.own].weights;
        assert!(weights.len() <= rows as usize);
        let mut gathered = [0.0; CHUNK];
        for (number, chunk) in list.chunks(CHUNK).enumerate() {
            for (value, &from) in gathered.iter_mut().zip(chunk) {
                *value = self.slots(from).load(0);
            }
            let values = Run(gathered.as_mut_ptr());
            for (row, &weight) in weights.iter().enumerate() {
                let sums = self.slots(at).skip(row * list.len() + number * CHUNK);
                sweep!(V, i in chunk.len(), zero, { sums.store(i, like(zero, sums, i) + like(zero, values, i).times(weight)) });
            }
        }
    }

    #[inline(always)]
    pub(super) fn tally(self, at: Address, rows: u32, value: f32) {
        let total = self.slots(at).skip(self.own_row(rows));
        total.store(0, total.load::<f32>(0) + value);
    }

    /// Always in four lanes, since the order of a sum decides its last bit.
    #[inline(always)]
    pub(super) fn energy(self, at: Address, len: u32, state: Address, medium: &Relaxation, gain: impl Factor) -> f32 {
        let (whole, mut totals) = (len as usize / 4 * 4, f32x4::ZERO);
        for i in (0..whole).step_by(4) {
            totals += self.density::<f32x4>([at, state], len, i, medium, gain);
        }
        let rest = (whole..len as usize).map(|i| self.density::<f32>([at, state], len, i, medium, gain));
        totals.to_array().into_iter().chain(rest).sum()
    }

    #[inline(always)]
    fn density<V: Lanes>(
        self,
        [at, state]: [Address; 2],
        len: u32,
        i: usize,
        medium: &Relaxation,
        gain: impl Factor,
    ) -> V {
        let field: V = self.slots(at).load(i);
        let mut energy = field * field.times(medium.instant);
        for (index, pole) in medium.poles.iter().enumerate() {
            let (currents, push) = (self.slots(state).skip(2 * index * len as usize), field.times(pole.drive));
            let (current, polarization) =
                (like(field, currents, i) + push + push, like(field, currents, i + len as usize) + push);
            energy =
                energy + current * current.times(pole.energy[0]) + polarization * polarization.times(pole.energy[1]);
        }
        // Cells in a conductor have no gain and no field.
        energy * (V::all(medium.gain) / (scaled(field, gain, i, 1.0) + V::all(1e-30)))
    }
}
