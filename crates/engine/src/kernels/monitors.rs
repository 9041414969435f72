//! The loops that read the field for monitors.

use super::curl::Size;
use super::simd::{Factor, Lanes, Pointer, f32x4, sweep};
use super::updates::{load_as, scaled};
use super::{Mode, View};
use crate::op::{Address, AdeCoefficients, StepInput};

/// Elements gathered at a time. Shorter pieces of a large DFT's rows would come from memory without prefetching.
const CHUNK: usize = 2048;

impl<'a> View<'a> {
    #[inline(always)]
    fn own_input(self) -> &'a StepInput {
        let Mode::Monitor(channel) = self.mode else { unreachable!("a monitor is in no stage") };
        &self.inputs[channel]
    }

    #[inline(always)]
    pub(super) fn record(self, at: Address, list: &[u32]) {
        let row = self.slots(at).skip(self.own_input().row * list.len());
        for (i, &from) in list.iter().enumerate() {
            row.store(i, self.slots(from).load::<f32>(0));
        }
    }

    #[inline(always)]
    pub(super) fn dft<V: Lanes>(self, at: Address, list: &[u32]) {
        let weights = &self.own_input().weights;
        let mut gathered = [0.0; CHUNK];
        for (number, chunk) in list.chunks(CHUNK).enumerate() {
            for (value, &from) in gathered.iter_mut().zip(chunk) {
                *value = self.slots(from).load(0);
            }
            let values = Pointer(gathered.as_mut_ptr());
            for (row, &weight) in weights.iter().enumerate() {
                let sums = self.slots(at).skip(row * list.len() + number * CHUNK);
                sweep!(V, i in chunk.len(), zero, { sums.store(i, load_as(zero, sums, i) + load_as(zero, values, i).times(weight)) });
            }
        }
    }

    #[inline(always)]
    pub(super) fn accumulate(self, at: Address, value: f32) {
        let total = self.slots(at).skip(self.own_input().row);
        total.store(0, total.load::<f32>(0) + value);
    }

    /// Always in the same lanes, since the order of a sum decides its last bit.
    #[inline(always)]
    pub(super) fn energy<V: Lanes>(
        self,
        [at, state]: [Address; 2],
        (len, lines): Size,
        medium: &AdeCoefficients,
        gain: impl Factor,
    ) -> f32 {
        let (mut wide, mut narrow, mut single) = (V::Sixteen::splat(0.0), f32x4::ZERO, 0.0);
        for line in 0..u32::from(lines) {
            let (at, end, mut i) = ([at + line * self.code.stride, state], len as usize, 0);
            while i + V::Sixteen::COUNT <= end {
                wide = wide + self.density(at, len, i, medium, gain);
                i += V::Sixteen::COUNT;
            }
            while i + f32x4::COUNT <= end {
                narrow += self.density::<f32x4>(at, len, i, medium, gain);
                i += f32x4::COUNT;
            }
            for i in i..end {
                single += self.density::<f32>(at, len, i, medium, gain);
            }
        }
        let mut lanes = [0.0; 16];
        let lanes = Pointer(lanes.as_mut_ptr());
        lanes.store(0, wide);
        let halves =
            lanes.load::<f32x4>(0) + lanes.load::<f32x4>(4) + (lanes.load::<f32x4>(8) + lanes.load::<f32x4>(12));
        let [a, b, c, d] = (halves + narrow).to_array();
        (a + b) + (c + d) + single
    }

    #[inline(always)]
    fn density<V: Lanes>(
        self,
        [at, state]: [Address; 2],
        len: u32,
        i: usize,
        medium: &AdeCoefficients,
        gain: impl Factor,
    ) -> V {
        let field: V = self.slots(at).load(i);
        // Cells in a conductor have no gain and no field.
        let weight = V::splat(1.0) / (scaled(field, gain, i, 1.0) + V::splat(1e-30));
        if medium.poles.is_empty() {
            return field * field * weight.times(medium.instant);
        }
        let mut energy = field * field.times(medium.instant);
        for (index, pole) in medium.poles.iter().enumerate() {
            let (currents, push) = (self.slots(state).skip(2 * index * len as usize), field.times(pole.drive));
            let (current, polarization) =
                (load_as(field, currents, i) + push + push, load_as(field, currents, i + len as usize) + push);
            energy =
                energy + current * current.times(pole.energy[0]) + polarization * polarization.times(pole.energy[1]);
        }
        energy * weight
    }
}
