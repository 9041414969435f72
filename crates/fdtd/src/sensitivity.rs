//! A monitor's number with its derivative by the field, which is the source of an adjoint run.

use huygens_engine::Address;
use huygens_model::Component;
use num_complex::Complex64;

use crate::{Field, FluxSurface, Pair, RunningDft};

/// The numbers that have a gradient. Sides are before (0) and behind a structure; ways are forwards (0) and backwards.
#[derive(Clone, Debug, PartialEq)]
pub enum Observable {
    /// |E|² at a probe.
    Intensity,
    Amplitude(Component),
    /// Through a flux monitor, in W or as a share of the sources' power.
    Power {
        is_share: bool,
    },
    /// A mode's power, or the magnitude of its S-parameter.
    Mode {
        number: usize,
        way: usize,
        is_scattering: bool,
    },
    /// The share of a plane wave's power in one diffraction order, or in all.
    Diffracted {
        side: usize,
        order: Option<[i32; 2]>,
    },
    Absorptance,
    /// Towards an angle, or θ and φ, in degrees.
    Directivity(Vec<f64>),
}

/// A real number. Small changes δx of the slots' phasors change it by the real part of Σ weight · δx.
#[derive(Default)]
pub struct Sensitivity {
    pub value: f64,
    pub weights: Vec<(Address, Complex64)>,
}

impl Sensitivity {
    /// From weights by stencil.
    pub fn of(value: f64, dft: &RunningDft, weights: &[Complex64], field: &Field) -> Self {
        Self { value, weights: dft.transposed(weights, field) }
    }

    /// A function of it, given that function's value and slope.
    #[must_use]
    pub fn chained(mut self, value: f64, slope: f64) -> Self {
        self.weights.iter_mut().for_each(|own| own.1 *= slope);
        Self { value, ..self }
    }

    #[must_use]
    pub fn times(self, factor: f64) -> Self {
        let value = self.value * factor;
        self.chained(value, factor)
    }

    #[must_use]
    pub fn plus(mut self, other: Self) -> Self {
        self.weights.extend(other.weights);
        Self { value: self.value + other.value, ..self }
    }

    #[must_use]
    pub fn over(self, whole: Self) -> Self {
        let (share, by) = (self.value / whole.value, whole.value);
        self.chained(share, 1.0 / by).plus(whole.chained(0.0, -share / by))
    }

    /// Its slope is taken as 0 at 0.
    #[must_use]
    pub fn root(self) -> Self {
        let root = self.value.sqrt();
        self.chained(root, if root > 0.0 { 0.5 / root } else { 0.0 })
    }
}

impl FluxSurface {
    /// Of the forward power at one of the frequencies.
    pub fn power_sensitivity(&self, index: usize, field: &Field) -> Sensitivity {
        let pairs = self.pairs(index, field);
        let weights =
            pairs.iter().zip(self.weights()).flat_map(|([e, h], weight)| [h, e].map(|own| own.conj() * weight));
        Sensitivity::of(self.power(&pairs), &self.dft, &Vec::from_iter(weights), field)
    }

    /// Of the squared magnitude of a weighted sum of the pairs.
    pub fn square_sensitivity(&self, index: usize, weights: &[Pair], field: &Field) -> Sensitivity {
        let (values, weights) = (self.dft.at(index, field), weights.as_flattened());
        let sum: Complex64 = values.iter().zip(weights).map(|(value, weight)| value * weight).sum();
        let weights = Vec::from_iter(weights.iter().map(|weight| 2.0 * sum.conj() * weight));
        Sensitivity::of(sum.norm_sqr(), &self.dft, &weights, field)
    }
}
