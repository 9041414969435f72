//! The other loops that move the field on.

use super::View;
use super::simd::{Factor, Lanes, Pair, Pointer, f32x4, sweep};
use crate::op::{Address, AdeCoefficients, ELL_ROWS, StepInput, Term};

/// `run[index]`, with the type of the first argument.
#[inline(always)]
pub(super) fn load_as<V: Lanes>(_: V, run: Pointer, index: usize) -> V {
    run.load(index)
}

#[allow(clippy::assign_op_pattern, reason = "the wider vectors have no assigning operators")]
impl View<'_> {
    /// The stored state lacks the share of the field that was not yet known when it was written; see `Response`.
    #[inline(always)]
    pub(super) fn update_ade<V: Lanes>(
        self,
        at: Address,
        len: u32,
        state: Address,
        medium: &AdeCoefficients,
        gain: impl Factor,
    ) {
        let x = self.slots(at);
        sweep!(Pair<V::Single>, i in len, zero, {
            let field = load_as(zero, x, i);
            let mut drawn = field.times(medium.loss);
            for (index, pole) in medium.poles.iter().enumerate() {
                let currents = self.slots(state).skip(2 * index * len as usize);
                let polarizations = currents.skip(len as usize);
                let push = field.times(pole.drive);
                let current = (load_as(zero, currents, i) + push + push).times(pole.inertia);
                let polarization = load_as(zero, polarizations, i);
                let change = push - current.times(pole.friction) - (polarization + push).times(pole.spring);
                let moved = current + change;
                currents.store(i, moved + change);
                polarizations.store(i, polarization + (moved + push));
                drawn = drawn + (moved + push);
            }
            x.store(i, (field - drawn * scaled(zero, gain, i, 1.0)).flushed());
        });
    }

    #[inline(never)]
    pub(super) fn scatter(self, list: &[u32], offsets: &[u32], add: bool) {
        for (&at, ends) in list.iter().zip(offsets.windows(2)) {
            let mut total = 0.0;
            for term in &self.code.terms[ends[0] as usize..ends[1] as usize] {
                total += self.slots(term.from).load::<f32>(0) * term.weight;
            }
            let x = self.slots(at);
            x.store(0, if add { x.load::<f32>(0) + total } else { total }.flushed());
        }
    }

    #[inline(always)]
    fn gather(self, &[a, b, c, d]: &[Address; ELL_ROWS]) -> f32x4 {
        f32x4::new([self.slots(a).load(0), self.slots(b).load(0), self.slots(c).load(0), self.slots(d).load(0)])
    }

    #[inline(always)]
    pub(super) fn ell(self, list: &[u32], count: u32, mut weights: Pointer, add: bool) {
        for group in list.as_chunks::<ELL_ROWS>().0.chunks_exact(count as usize + 1) {
            let mut total = f32x4::ZERO;
            for slots in &group[1..] {
                total = total + self.gather(slots) * weights.load::<f32x4>(0);
                weights = weights.skip(ELL_ROWS);
            }
            let [a, b, c, d] = if add { self.gather(&group[0]) + total } else { total }.flushed().to_array();
            self.slots(group[0][0]).store(0, a);
            self.slots(group[0][1]).store(0, b);
            self.slots(group[0][2]).store(0, c);
            self.slots(group[0][3]).store(0, d);
        }
    }

    #[inline(always)]
    pub(super) fn copy<V: Lanes>(self, at: Address, len: u32, from: Address, factor: f32) {
        let (x, from) = (self.slots(at), self.slots(from));
        sweep!(V, i in len, zero, { x.store(i, load_as(zero, from, i).times(factor)) });
    }

    #[inline(always)]
    pub(super) fn blend<V: Lanes>(self, at: Address, len: u32, terms: &[Term], add: bool) {
        let x = self.slots(at);
        sweep!(V, i in len, zero, {
            let mut total = zero;
            for term in terms {
                total = total + load_as(zero, self.slots(term.from), i).times(term.weight);
            }
            x.store(i, if add { load_as(zero, x, i) + total } else { total }.flushed());
        });
    }

    #[inline(always)]
    pub(super) fn mean_square<V: Lanes>(self, at: Address, len: u32, [a, b, c, d]: [Address; 4]) {
        sweep!(V, i in len, zero, {
            let (a, b) = (load_as(zero, self.slots(a), i), load_as(zero, self.slots(b), i));
            let (c, d) = (load_as(zero, self.slots(c), i), load_as(zero, self.slots(d), i));
            self.slots(at).store(i, (a * a + b * b + (c * c + d * d)).times(0.25));
        });
    }

    #[inline(always)]
    pub(super) fn kerr<V: Lanes>(self, [at, held, across]: [Address; 3], len: u32, strength: impl Factor) {
        let (x, held, across) = (self.slots(at), self.slots(held), self.slots(across));
        sweep!(V, i in len, zero, {
            let (flux, strength) = (load_as(zero, x, i) + load_as(zero, held, i), scaled(zero, strength, i, 1.0));
            let linear = strength * load_as(zero, across, i) + scaled(zero, 1.0, i, 1.0);
            // Newton's method, which falls towards the root from the linear answer.
            let mut field = flux / linear;
            for _ in 0..4 {
                let cubic = strength * field * field;
                field = (flux + (cubic * field).times(2.0)) / (linear + cubic.times(3.0));
            }
            x.store(i, field);
            held.store(i, flux - field);
        });
    }

    #[inline(always)]
    pub(super) fn bloch_phase<V: Lanes>(self, at: Address, len: u32, from: Address, [cos, sin]: [f32; 2]) {
        let (x, own, other) = (self.slots(at), self.slots(from), self.other_part.skip(from as usize));
        let sin = if self.imaginary { sin } else { -sin };
        sweep!(V, i in len, zero, { x.store(i, load_as(zero, own, i).times(cos) + load_as(zero, other, i).times(sin)) });
    }

    #[inline(never)]
    pub(super) fn inject(self, list: &[u32], table: u32, input: &StepInput) {
        if input.weights.is_empty() {
            return;
        }
        let table = self.constants(table).skip(input.row * list.len());
        for (i, &at) in list.iter().enumerate() {
            let parts =
                input.weights.iter().enumerate().map(|(row, weight)| table.load::<f32>(row * list.len() + i) * weight);
            self.slots(at).store(0, self.slots(at).load::<f32>(0) + parts.sum::<f32>().flushed());
        }
    }
}

/// A factor at `index` times `scale`, with the type of the first argument.
#[inline(always)]
pub(super) fn scaled<V: Lanes>(_: V, factor: impl Factor, index: usize, scale: f32) -> V {
    factor.get::<V>(index).times(scale)
}
