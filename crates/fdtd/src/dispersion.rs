//! Cancels the slowness that the grid adds to waves in a dense medium, at one frequency and over all directions.
//!
//! On average the five-point Laplacian is short by (kΔ)²/16, and the seven-point one by (kΔ)²/20. Taking the part of that
//! which exceeds vacuum's off ε or μ leaves every medium with vacuum's small error, and empty space with the plain Yee
//! scheme.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::vector::dot;
use huygens_model::{Medium, Model, Polarization};

use crate::band::tuned_frequency;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DispersionCorrection {
    /// Whether it changes ε. For Hz in 2D it changes μ, which the nodes have.
    pub is_electric: bool,
    /// Hz.
    frequency: f64,
    /// The Laplacian's in vacuum.
    shortfall: f64,
}

impl DispersionCorrection {
    /// `steps` are the cell's two or three sides, m.
    pub fn new(model: &Model, steps: &[f64]) -> Self {
        let frequency = tuned_frequency(model).filter(|_| model.domain.smoothing).unwrap_or(0.0);
        let wavenumber = TAU * frequency / LIGHT_SPEED;
        let (is_electric, shortfall) = match *steps {
            [x, y, z] => (true, wavenumber.powi(2) * dot([x, y, z], [x, y, z]) / 60.0),
            _ => {
                (model.domain.polarization == Polarization::Ez, (wavenumber * steps[0].hypot(steps[1])).powi(2) / 32.0)
            }
        };
        Self { is_electric, frequency, shortfall }
    }

    /// The corrected constant at high frequency, where a medium's own permittivity is `epsilon`.
    pub fn instant(&self, medium: &Medium, epsilon: f64) -> f64 {
        let plain = if self.is_electric { epsilon } else { medium.mu };
        if self.shortfall == 0.0 {
            return plain;
        }
        let permittivity = medium.permittivity(self.frequency) + (epsilon - medium.epsilon);
        let whole = if self.is_electric { permittivity.re } else { medium.mu };
        let excess = if permittivity.im.abs() < permittivity.re { permittivity.re * medium.mu - 1.0 } else { 0.0 };
        // On a grid that is too coarse the series behind this no longer holds.
        plain - (whole * (self.shortfall * excess).clamp(0.0, 0.04)).clamp(0.0, 0.2 * plain)
    }

    /// The least of it anywhere in a medium.
    pub fn least(&self, medium: &Medium) -> f64 {
        self.instant(medium, medium.least_epsilon()).min(self.instant(medium, medium.epsilon))
    }
}
