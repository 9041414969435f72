//! The internal impedance of a round wire of real metal, from its resistance at DC to the skin effect.
//!
//! With τ = μσa² it is R₀·x·I₀(x)/(2·I₁(x)) at x² = sτ. That is R₀·(1 + Σ x²/(x² + jₙ²)) over the zeros jₙ of J₁: a
//! chain of resistors, each with an inductor across it. So it is passive, and an inductance with Debye poles.

use std::f64::consts::{PI, TAU};

use huygens_fdtd::{Oscillator, Response};
use huygens_model::constants::{EPSILON_0, MU_0};
use huygens_model::{Medium, Model};

/// The first zeros of J₁.
const ZEROS: [f64; 2] = [3.831_706, 7.015_587];
/// The rest lie π apart, and one pole stands for all within this ratio: the trapezoidal rule in their logarithm.
const RATIO: f64 = 1.6;
/// Poles this many times beyond the band act as a plain resistor or inductor.
const MARGIN: f64 = 40.0;
/// A metal's conduction current is at least this many times the displacement current in it or round it.
const MIN_CONDUCTION: f64 = 30.0;

/// Whether a medium's conductivity alone tells what a thin wire of it does.
pub fn is_metal(medium: &Medium, model: &Model) -> bool {
    let conducts = |frequency: f64| {
        let epsilon = model.domain.background.permittivity(frequency).norm().max(medium.epsilon);
        medium.conductivity >= MIN_CONDUCTION * TAU * frequency * EPSILON_0 * epsilon
    };
    let is_plain = medium.conductivity > 0.0 && medium.poles.is_empty() && medium.magnetic_conductivity == 0.0;
    is_plain && huygens_fdtd::band::highest(model, None).is_none_or(conducts)
}

/// What a metre of wire adds to the line's inductance over μ0. It holds within `band`, in Hz, and at DC.
pub fn internal_inductance(metal: &Medium, radius: f64, band: [f64; 2], time_step: f64) -> Response {
    let loss = time_step / (MU_0 * metal.conductivity * PI * radius.powi(2));
    let diffusion = MU_0 * metal.mu * metal.conductivity * radius.powi(2);
    let [slow, fast] = [band[0] / MARGIN, band[1] * MARGIN].map(|frequency| TAU * frequency * diffusion);
    // Each jₙ², and how many zeros it stands for.
    let (mut poles, mut edge) = (ZEROS.map(|zero| (zero * zero, 1.0)).to_vec(), 2.75 * PI);
    while edge * edge < fast {
        poles.push((RATIO * edge * edge, RATIO.sqrt() * edge * RATIO.ln() / PI));
        edge *= RATIO;
    }
    let slow = poles.partition_point(|pole| pole.0 < slow);
    if slow > 1 {
        let [moment, count] =
            poles.drain(..slow).fold([0.0; 2], |sums, own| [sums[0] + own.0 * own.1, sums[1] + own.1]);
        poles.push((moment / count, count));
    }
    let steps = diffusion / time_step;
    let oscillator = |(square, count): (f64, f64)| Oscillator {
        inertia: 0.0,
        friction: steps / square,
        spring: 1.0,
        strength: loss * count * steps / square,
    };
    Response { instant: loss * steps / (PI * edge), loss, oscillators: poles.into_iter().map(oscillator).collect() }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;

    #[test]
    fn it_follows_kelvins_functions_from_dc_to_a_thin_skin() {
        let (metal, radius, time_step) = (Medium { conductivity: 5.8e7, mu: 2.0, ..Medium::VACUUM }, 1e-3, 1e-13);
        for frequency in (0..32).map(|step| 30.0 * 1.7f64.powi(step)) {
            let rate = Complex64::new(0.0, TAU * frequency);
            let square = rate * MU_0 * metal.mu * metal.conductivity * radius * radius;
            // The continued fraction of x·I₀/(2·I₁).
            let ratio = (1..20_000).rev().fold(Complex64::ONE, |tail, n| f64::from(2 * n) + square / tail) / 2.0;
            let exact = ratio / (metal.conductivity * PI * radius * radius);
            for band in [[frequency; 2], [30.0, 1e9]] {
                let found = internal_inductance(&metal, radius, band, time_step).at(frequency, time_step) * rate * MU_0;
                assert!((found / exact - 1.0).norm() < 4e-3, "{found} for {exact} at {frequency} Hz");
            }
        }
    }
}
