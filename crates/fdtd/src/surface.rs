//! The Poynting flux through a surface, from the pairs of E and H that the curl joins across it.

use huygens_engine::Assembler;
use huygens_model::Point;
use num_complex::Complex64;

use crate::{Field, RunningDft, Sampling, Taps};

/// The two tangential fields of an element at one frequency, as they are stored.
pub type Pair = [Complex64; 2];

/// A patch of a surface, with one polarization.
pub struct Element {
    /// The sums that give its pair.
    pub fields: [Taps; 2],
    /// The forward power for each unit of the real part of the first field times the second's conjugate: W, or in 2D W/m.
    pub weight: f64,
    /// Metres.
    pub position: Point,
    /// Equal for elements with the same components. `None` where walls make those odd, so that they have no mean.
    pub polarization: Option<u8>,
}

pub struct FluxSurface {
    /// The elements' pairs, one after the other.
    pub dft: RunningDft,
    /// Their weights, each with how often it repeats: a large surface has only a few.
    weights: Vec<(f64, usize)>,
}

impl FluxSurface {
    pub fn new(
        elements: &mut dyn Iterator<Item = Element>,
        frequencies: &[f64],
        sampling: &Sampling,
        assembler: &mut Assembler,
    ) -> Self {
        let mut weights: Vec<(f64, usize)> = Vec::new();
        let mut stencils = elements.flat_map(|element| {
            match weights.last_mut() {
                Some(last) if last.0 == element.weight => last.1 += 1,
                _ => weights.push((element.weight, 1)),
            }
            element.fields
        });
        let dft = RunningDft::new(&mut stencils, frequencies, sampling, assembler);
        drop(stencils);
        Self { dft, weights }
    }

    /// The pairs at one of the frequencies.
    pub fn pairs(&self, index: usize, field: &Field) -> Vec<Pair> {
        bytemuck::try_cast_vec(self.dft.at(index, field)).unwrap_or_else(|(_, values)| values.as_chunks().0.into())
    }

    /// Each frequency with the pairs at it.
    pub fn spectrum<'a>(&'a self, field: &'a Field) -> impl Iterator<Item = (f64, Vec<Pair>)> {
        self.dft.frequencies().iter().enumerate().map(move |(index, &frequency)| (frequency, self.pairs(index, field)))
    }

    /// By element.
    pub fn weights(&self) -> impl Iterator<Item = f64> {
        self.weights.iter().flat_map(|&(weight, count)| std::iter::repeat_n(weight, count))
    }

    /// The forward power, with whatever stands for E·H* at each element in turn.
    pub fn sum(&self, mut products: impl Iterator<Item = Complex64>) -> f64 {
        let run =
            |&(weight, count): &(f64, usize)| weight * products.by_ref().take(count).map(|own| own.re).sum::<f64>();
        self.weights.iter().map(run).sum()
    }

    /// The forward power of a field.
    pub fn power(&self, pairs: &[Pair]) -> f64 {
        self.sum(pairs.iter().map(|[e, h]| e * h.conj()))
    }
}
