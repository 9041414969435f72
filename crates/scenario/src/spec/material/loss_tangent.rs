//! A loss tangent as a causal medium.
//!
//! Debye poles that are evenly spaced in log f keep it constant, and the permittivity then falls as f^(-2δ/π): the
//! wideband model of Djordjević and Sarkar.

use std::f64::consts::{PI, TAU};

use huygens_model::constants::EPSILON_0;
use huygens_model::{Medium, Pole};

use super::Validity;

/// The ratio between neighbouring poles, and their weights: the outer ones stand in for those beyond.
const RATIO: f64 = 6.8;
const WEIGHTS: [f64; 5] = [1.36, 1.0, 1.0, 1.0, 1.36];
/// They keep a small loss tangent within 4 % over this factor each way.
const SPAN: f64 = 50.0;

/// Makes a medium's `epsilon` hold at a frequency in Hz, with this loss tangent.
pub fn fit(medium: &mut Medium, tangent: f64, frequency: f64) -> Validity {
    let fall = RATIO.powf(-2.0 * tangent.atan() / PI);
    let term = |number: usize| (WEIGHTS[number] * fall.powi(number as i32), RATIO.powi(2 - number as i32));
    let pole = |number: usize, scale: f64| {
        let (weight, slowness) = term(number);
        Pole::Debye { strength: scale * weight, relaxation_time: slowness / (TAU * frequency) }
    };
    let unit = (1..WEIGHTS.len()).fold(pole(0, 1.0).at(frequency), |sum, number| sum + pole(number, 1.0).at(frequency));
    // What is left of `epsilon` sets the time step. Where poles would take too much of it, conductivity does the rest.
    let (loss, spare) = (medium.epsilon * tangent, (medium.epsilon - 1.0).max(0.2 * medium.epsilon));
    let scale = (loss / -unit.im).min(spare / unit.re);
    medium.poles.extend((0..WEIGHTS.len()).map(|number| pole(number, scale)));
    medium.epsilon -= scale * unit.re;
    if scale < loss / -unit.im {
        medium.conductivity += (loss + scale * unit.im) * TAU * frequency * EPSILON_0;
    }
    [frequency / SPAN, frequency * SPAN]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_exact_at_its_frequency_and_a_small_one_is_flat() {
        for (epsilon, tangent) in [(4.3, 0.02), (2.1, 2e-4), (1.0, 0.01), (2.0, 0.5), (50.0, 30.0), (0.5, 0.1)] {
            let mut medium = Medium { epsilon, ..Medium::VACUUM };
            let [low, high] = fit(&mut medium, tangent, 5e9);
            let own = medium.permittivity(5e9);
            assert!((own.re / epsilon - 1.0).abs() < 1e-12 && (-own.im / own.re / tangent - 1.0).abs() < 1e-12);
            assert!(medium.epsilon > 0.79 * epsilon.min(1.0) && medium.conductivity >= 0.0);
            for step in (0..=40).filter(|_| tangent < 0.05) {
                let own = medium.permittivity(low * (high / low).powf(f64::from(step) / 40.0));
                assert!((-own.im / own.re / tangent - 1.0).abs() < 0.042);
            }
        }
    }
}
