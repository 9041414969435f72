//! Optical constants against frequency, for plotting.

use huygens_model::Medium;
use huygens_model::constants::LIGHT_SPEED;
use num_complex::Complex64;
use schemars::JsonSchema;
use serde::Serialize;

const POINTS: u32 = 400;

/// A material's constants by ascending frequency, in SI. Loss is positive.
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Curves {
    /// Hz.
    pub frequencies: Vec<f64>,
    /// In vacuum, m.
    pub wavelengths: Vec<f64>,
    /// The refractive index.
    pub n: Vec<f64>,
    /// The extinction coefficient.
    pub k: Vec<f64>,
    /// ε′, where the relative permittivity is ε′ - jε″.
    pub epsilon_real: Vec<f64>,
    /// ε″.
    pub epsilon_loss: Vec<f64>,
}

impl Curves {
    /// A medium from one frequency in Hz to another, in even ratios.
    pub fn of(medium: &Medium, [low, high]: [f64; 2]) -> Self {
        let mut curves = Self::default();
        for index in 0..=POINTS {
            let frequency = low * (high / low).powf(f64::from(index) / f64::from(POINTS));
            curves.push(frequency, medium.complex_index(frequency), medium.permittivity(frequency));
        }
        curves
    }

    pub(crate) fn push(&mut self, frequency: f64, index: Complex64, epsilon: Complex64) {
        // A resonance without damping has no value at its own frequency.
        if index.is_finite() && epsilon.is_finite() {
            self.frequencies.push(frequency);
            self.wavelengths.push(LIGHT_SPEED / frequency);
            self.n.push(index.re);
            self.k.push(0.0 - index.im);
            self.epsilon_real.push(epsilon.re);
            self.epsilon_loss.push(0.0 - epsilon.im);
        }
    }
}
