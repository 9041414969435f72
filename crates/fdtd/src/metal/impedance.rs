//! Leontovich's surface impedance, as a medium that can be stepped.
//!
//! An impedance Z on a surface stores and wastes what a layer of depth Z/(jωμ₀) behind it would. So it adds to the
//! permeability of the cells along the surface, where it is a loss and some Debye poles.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Material, Medium, has_all_solvers};
use num_complex::Complex64;

use crate::{Oscillator, Response};

/// The impedance is fitted over so many decades at most, with two poles in each.
const MAX_DECADES: f64 = 5.0;

/// The propagation constant in a medium, 1/m. Its real part is one over the skin depth.
pub fn propagation(medium: &Medium, frequency: f64) -> Complex64 {
    Complex64::I * medium.complex_index(frequency) * (TAU * frequency / LIGHT_SPEED)
}

/// Z/(jωμ₀) of a medium whose current can go so deep, m.
pub fn effective_depth(medium: &Medium, depth: f64, frequency: f64) -> Complex64 {
    let propagation = propagation(medium, frequency);
    let echo = if propagation.re * depth < 20.0 { (-2.0 * propagation * depth).exp() } else { Complex64::ZERO };
    medium.permeability(frequency) / propagation * (1.0 + echo) / (1.0 - echo)
}

/// The metals among some materials, by number, each with what it adds to a relative permeability for each square metre
/// of its surface in a cubic metre, over a band in Hz.
pub fn surfaces(materials: &[Material], band: [f64; 2], time_step: f64) -> impl Iterator<Item = (usize, Response)> {
    materials.iter().enumerate().filter_map(move |(number, own)| Some((number, surface(own, band, time_step)?)))
}

fn surface(material: &Material, [lowest, highest]: [f64; 2], time_step: f64) -> Option<Response> {
    let (Material::Metal { medium, depth }, true) = (material, has_all_solvers()) else { return None };
    let decades = (highest / lowest).log10().clamp(0.1, MAX_DECADES);
    let below_top = |decades: f64| highest * 10f64.powf(-decades);
    let count = (2.0 * decades).ceil() as i32 + 1;
    let pole = |number: i32| {
        let corner = below_top((decades + 0.6) * f64::from(number) / f64::from(count - 1) - 0.3);
        let own = Oscillator { inertia: 0.0, friction: 1.0 / (TAU * corner * time_step), spring: 1.0, strength: 1.0 };
        Response { oscillators: vec![own], ..Response::default() }
    };
    let plain = [Response::lossless(1.0), Response { loss: 1.0, ..Response::default() }];
    let terms: Vec<Response> = plain.into_iter().chain((0..count).map(pole)).collect();

    // Least squares of the relative error, by coordinate descent, with no weight below zero: so the fit is passive.
    let frequencies = (0..=4 * count).map(|step| below_top(decades * f64::from(step) / f64::from(4 * count)));
    let sampled = |frequency: f64| {
        let wanted = effective_depth(medium, *depth, frequency);
        (Complex64::ONE, terms.iter().map(|term| term.at(frequency, time_step) / wanted).collect())
    };
    let mut samples: Vec<(Complex64, Vec<Complex64>)> = frequencies.map(sampled).collect();
    let mut weights = vec![0.0; terms.len()];
    for term in (0..terms.len()).cycle().take(500 * terms.len()) {
        let slope: f64 = samples.iter().map(|(error, row)| (error * row[term].conj()).re).sum();
        let change = (slope / samples.iter().map(|own| own.1[term].norm_sqr()).sum::<f64>()).max(-weights[term]);
        samples.iter_mut().for_each(|(error, row)| *error -= row[term] * change);
        weights[term] += change;
    }
    Some(terms.iter().zip(weights).fold(Response::default(), |sum, (term, weight)| sum.plus(term, weight)))
}
