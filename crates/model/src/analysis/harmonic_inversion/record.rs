//! A ring-down, shifted to baseband and decimated.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

/// Nuttall's window. A sinc under it stops 110 dB, after a transition of 8 cycles over its length.
const WINDOW: [f64; 4] = [0.355_768, 0.487_396, 0.144_232, 0.012_604];

/// Evenly spaced samples. Filtering changes the amplitudes of the exponentials in them, but not their rates.
#[derive(Clone)]
pub(super) struct Record {
    pub samples: Vec<Complex64>,
    /// Seconds between samples.
    pub step: f64,
    /// The frequency nearest to which an aliased one is meant.
    center: f64,
    /// The taps of each filter passed, with their spacing in seconds.
    filters: Vec<(Vec<Complex64>, f64)>,
}

impl Record {
    pub fn new(samples: &[f64], step: f64) -> Self {
        Self { samples: samples.iter().map(Complex64::from).collect(), step, center: 0.0, filters: Vec::new() }
    }

    /// Keeps `width` Hz around `center`, at two samples for each cycle of that width.
    pub fn downconverted(&self, center: f64, width: f64) -> Self {
        let stride = (0.5 / (width * self.step)) as usize;
        if stride < 2 {
            return self.clone();
        }
        let half = 8 * stride;
        let taps: Vec<Complex64> = (0..=2 * half)
            .map(|index| {
                let offset = index as f64 - half as f64;
                let turn = PI * offset / half as f64;
                let window: f64 = WINDOW.iter().zip(0..).map(|(weight, k)| weight * (f64::from(k) * turn).cos()).sum();
                let sinc = if index == half { 1.0 / stride as f64 } else { (8.0 * turn).sin() / (PI * offset) };
                Complex64::from_polar(window * sinc, -TAU * center * self.step * offset)
            })
            .collect();
        let stretches = self.samples.windows(taps.len()).step_by(stride);
        let samples = stretches.map(|stretch| stretch.iter().zip(&taps).map(|(a, b)| a * b).sum()).collect();
        let mut filters = self.filters.clone();
        filters.push((taps, self.step));
        Self { samples, step: self.step * stride as f64, center, filters }
    }

    /// The s of the exp(s·t) that is multiplied by `pole` from one sample to the next.
    pub fn rate(&self, pole: Complex64) -> Complex64 {
        let carrier = Complex64::new(0.0, TAU * self.center);
        (pole * (-carrier * self.step).exp()).ln() / self.step + carrier
    }

    /// What the filters have made of the amplitude of exp(rate·t).
    pub fn gain(&self, rate: Complex64) -> f64 {
        let gain = |(taps, step): &(Vec<Complex64>, f64)| {
            let pole = (rate * step).exp();
            taps.iter().rev().fold(Complex64::ZERO, |sum, tap| sum * pole + tap).norm()
        };
        self.filters.iter().map(gain).product()
    }
}
