//! The source of an adjoint run: a short pulse that has given values on some slots at several frequencies.
//!
//! Each frequency's values are scaled to unit length and turned to follow the last one's, since the field can be scaled
//! back afterwards. What is left changes slowly with the frequency, and is a sum of a few fixed profiles. Each profile's
//! signal is the one of least energy under a window that has the wanted spectrum.

use std::f64::consts::{PI, TAU};

use huygens_numerics::dense::Lu;
use huygens_numerics::vector::{dot, normalize, project_out};
use num_complex::Complex64;

use crate::{SourceTerm, Tap};

/// The window, cos⁶, as a sum of cosines.
const WINDOW: [f64; 4] = [10.0 / 32.0, 15.0 / 32.0, 6.0 / 32.0, 1.0 / 32.0];
/// It is lengthened until the signals have at most this many times the energy of one plain pulse for each frequency.
/// What they hold beside those frequencies would hide the end of the run from the stop rule.
const MAX_EXCESS: f64 = 10.0;
/// The squared share by which the strongest frequency's values may be missed.
const RIDGE: f64 = 1e-8;
/// Profiles that hold less than this share of a frequency's values are left out.
const NEGLIGIBLE: f64 = 2e-4;
/// The fewest periods of the lowest frequency under the window, which keeps negative frequencies out.
const MIN_PERIODS: f64 = 8.0;

pub struct AdjointSource {
    pub term: SourceTerm,
    /// Seconds.
    pub duration: f64,
    /// The highest frequency that it holds much of, Hz.
    pub highest: f64,
    /// By frequency: what the field's Fourier transform is to be multiplied with.
    pub factors: Vec<Complex64>,
}

/// The window's Fourier transform over its value at 0, at a frequency times its length.
fn spectrum(cycles: f64) -> f64 {
    let sinc = |x: f64| if x.abs() < 1e-9 { 1.0 } else { (PI * x).sin() / (PI * x) };
    let term =
        |(order, weight): (u8, &f64)| weight * (sinc(cycles - f64::from(order)) + sinc(cycles + f64::from(order)));
    (0..).zip(&WINDOW).map(term).sum::<f64>() / (2.0 * WINDOW[0])
}

/// By profile and frequency: the weights of windowed waves that have these spectra. Then their energy.
fn fitted(
    spectra: &[Vec<Complex64>],
    frequencies: &[f64],
    ridges: &[f64],
    duration: f64,
) -> (Vec<Vec<Complex64>>, f64) {
    let row = |(own, frequency): (usize, &f64)| {
        let mut row =
            Vec::from_iter(frequencies.iter().map(|other| Complex64::from(spectrum((frequency - other) * duration))));
        row[own] += ridges[own];
        row
    };
    let factors = Lu::new(frequencies.iter().enumerate().map(row).collect());
    let weights = Vec::from_iter(spectra.iter().map(|own| factors.solve(own)));
    let energy = spectra.iter().zip(&weights).map(|(own, weights)| dot(own, weights).re).sum();
    (weights, energy)
}

impl AdjointSource {
    /// `drives` holds what each slot is to gain in a step, by frequency in ascending order. None is all zero.
    /// It lasts at least `duration` seconds.
    pub fn new(taps: Vec<Tap>, mut drives: Vec<Vec<Complex64>>, frequencies: &[f64], duration: f64, step: f64) -> Self {
        let mut factors = Vec::from_iter(drives.iter_mut().map(|own| Complex64::from(normalize(own))));
        for index in 1..drives.len() {
            let turn = Complex64::cis(dot(&drives[index - 1], &drives[index]).arg());
            drives[index].iter_mut().for_each(|value| *value /= turn);
            factors[index] *= turn;
        }
        let (mut profiles, mut spectra) = (Vec::new(), Vec::new());
        loop {
            let size = |own: &&Vec<Complex64>| dot(own, own).re;
            let mut profile = drives.iter().max_by(|a, b| size(a).total_cmp(&size(b))).cloned().unwrap_or_default();
            if normalize(&mut profile) < NEGLIGIBLE || profiles.len() == drives.len() {
                break;
            }
            spectra.push(Vec::from_iter(drives.iter_mut().map(|own| project_out(own, &profile))));
            profiles.push(profile);
        }

        let strongest = factors.iter().map(Complex64::norm_sqr).fold(0.0, f64::max);
        let ridges = Vec::from_iter(factors.iter().map(|own| RIDGE * strongest / own.norm_sqr()));
        let mut duration = duration.max(MIN_PERIODS / frequencies[0]);
        let weights = loop {
            let (weights, energy) = fitted(&spectra, frequencies, &ridges, duration);
            if energy <= MAX_EXCESS * frequencies.len() as f64 || energy.is_nan() {
                break weights;
            }
            duration *= 1.25;
        };

        // It is the difference of that over a step, which leaves no charge behind.
        let waves = |half_steps: usize| {
            let time = (half_steps as f64 - 1.0) * step / 2.0 - duration / 2.0;
            let window = if time.abs() < duration / 2.0 { (PI * time / duration).cos().powi(6) } else { 0.0 };
            let waves = Vec::from_iter(frequencies.iter().map(|own| Complex64::from_polar(window, -TAU * own * time)));
            Vec::from_iter(weights.iter().map(|own| dot(&waves, own)))
        };
        let sums = Vec::from_iter((0..(2.0 * duration / step) as usize + 5).map(waves));
        let change =
            |three: &[Vec<Complex64>]| three[2].iter().zip(&three[0]).map(|(after, before)| after - before).collect();
        for (factor, frequency) in factors.iter_mut().zip(frequencies) {
            let rate = Complex64::new(0.0, 2.0 * (PI * frequency * step).sin());
            *factor /= rate * Complex64::from_polar(duration * WINDOW[0] / 2.0, -PI * frequency * duration);
        }
        let term = SourceTerm::listed(taps, &profiles, sums.windows(3).map(change).collect());
        Self { term, duration, highest: frequencies[frequencies.len() - 1] + 10.0 / duration, factors }
    }
}
