//! The surface waves of a lossless stack. The solve does not need them; the energy balance does.

use huygens_numerics::scalar::bisect;
use num_complex::Complex64;

use super::{Floor, Stack, TE, TM, TransmissionLine};

/// A pole of one line.
pub struct SurfaceWave {
    pub polarization: usize,
    /// Its wavenumber along the layers.
    pub lambda: f64,
    /// The line just off the pole, and how far off in λ².
    near: (TransmissionLine, f64),
}

impl SurfaceWave {
    /// The residue in λ² of the voltage between two levels, over j.
    pub fn residue(&self, at: usize, source: usize) -> f64 {
        self.near.0.voltage(at, source).re * self.near.1
    }
}

impl Stack {
    /// All that are bound, for a stack without loss.
    pub fn surface_waves(&self) -> Vec<SurfaceWave> {
        let outer = |side: usize| (self.end(side).0.index().re * self.wavenumber).powi(2);
        let least = if self.floor == Floor::Open { outer(0).max(outer(1)) } else { outer(0) };
        let range = self.largest_wavenumber().powi(2) - least;
        if range < 1e-9 * least {
            return Vec::new();
        }
        // Modes lie about evenly in the phase across the densest layer, and a thin layer's lies next to `least`.
        let samples = 200 + (20.0 * range.sqrt() * self.depth()) as usize;
        let sample = |index: usize| {
            let share = index as f64 / samples as f64;
            least * (1.0 + 1e-10) + range * (share * std::f64::consts::FRAC_PI_2).sin().powi(2)
        };
        let mut waves = Vec::new();
        for polarization in [TM, TE] {
            let sign = |square: f64| self.dispersion_function(polarization, square) > 0.0;
            for [low, high] in (0..samples).map(|index| [sample(index), sample(index + 1)]) {
                let at_low = sign(low);
                if at_low == sign(high) {
                    continue;
                }
                let [low, _] = bisect(low, high, |middle| sign(middle) != at_low);
                let offset = (1e-7 * (low - least)).max(1e-13 * least);
                let [tm, te] = self.lines(Complex64::new(low, offset));
                let near = (if polarization == TM { tm } else { te }, offset);
                waves.push(SurfaceWave { polarization, lambda: low.sqrt(), near });
            }
        }
        waves
    }

    /// How far the field that fits the floor is from decaying above. It has no poles, so each change of sign is a mode.
    fn dispersion_function(&self, polarization: usize, lambda_squared: f64) -> f64 {
        let section = |index: usize| {
            let medium = &self.media[index];
            (self.decay(medium, lambda_squared.into()), if polarization == TM { medium.epsilon } else { medium.mu }.re)
        };
        // H for TM and E for TE, and its slope over ε or μ.
        let (gamma, weight) = section(self.levels.len());
        let (mut field, mut slope) = match (self.floor, polarization) {
            (Floor::Open, _) => (1.0, gamma.re / weight),
            (Floor::Pec, TM) | (Floor::Pmc, TE) => (1.0, 0.0),
            _ => (0.0, 1.0),
        };
        for index in (1..self.levels.len()).rev() {
            let ((gamma, weight), thickness) = (section(index), self.levels[index - 1] - self.levels[index]);
            let (even, odd) = match gamma.re > 0.0 {
                true => (1.0, (gamma.re * thickness).tanh() / gamma.re),
                false => ((gamma.im * thickness).cos(), (gamma.im * thickness).sin() / gamma.im),
            };
            let bent = (gamma * gamma).re * odd / weight;
            (field, slope) = (even * field + weight * odd * slope, even * slope + bent * field);
        }
        let (gamma, weight) = section(0);
        slope + gamma.re / weight * field
    }
}
