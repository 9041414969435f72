//! The currents' Fourier transform at any wave vector, by a non-uniform FFT. The kernel is that of
//! Barnett, Magland and af Klinteberg, the exponential of a semicircle.

use std::f64::consts::TAU;

use huygens_numerics::quadrature::GaussLegendre;
use huygens_numerics::scalar::sinc;
use num_complex::Complex64;

use crate::scene::Scene;

/// Bins under the kernel, each way. The error is about 1e-7 of the sum of the currents' sizes.
const WIDTH: usize = 8;
const HALF: f64 = WIDTH as f64 / 2.0;

fn kernel(bins: f64) -> f64 {
    (2.3 * WIDTH as f64 * ((1.0 - (bins / HALF).powi(2)).max(0.0).sqrt() - 1.0)).exp()
}

pub struct CurrentSpectrum {
    /// By plane, for the current along x and along y.
    bins: Vec<[Vec<Complex64>; 2]>,
    padded: [usize; 2],
    /// The middles of the two rooftops that the bins' phases refer to.
    origins: [[f64; 2]; 2],
}

impl CurrentSpectrum {
    pub fn new(scene: &Scene, currents: &[Complex64]) -> Self {
        let (fft, rule) = (&scene.fft, GaussLegendre::new(16));
        let middle = fft.counts.map(|count| count / 2);
        let gains = [0, 1].map(|axis| {
            let gain = |index: usize| {
                let rate = TAU * (index as f64 - middle[axis] as f64) / fft.padded[axis] as f64;
                0.5 / rule.between(0.0, HALF).map(|(at, weight)| weight * kernel(at) * (rate * at).cos()).sum::<f64>()
            };
            (0..fft.counts[axis]).map(gain).collect::<Vec<_>>()
        });
        let transform = |mut grid: Vec<Complex64>| {
            for (row, gain) in grid.chunks_mut(fft.counts[0]).zip(&gains[1]) {
                row.iter_mut().zip(&gains[0]).for_each(|(value, across)| *value *= gain * across);
            }
            let recentre = |axis: usize, bin: usize| fft.shifts(axis)[bin * middle[axis] % fft.padded[axis]].conj();
            let mut bins = fft.forward(&grid);
            for (x, column) in bins.chunks_mut(fft.padded[1]).enumerate() {
                column.iter_mut().enumerate().for_each(|(y, value)| *value *= recentre(0, x) * recentre(1, y));
            }
            bins
        };
        Self {
            bins: scene
                .planes
                .iter()
                .map(|plane| plane.spread(&currents[plane.unknowns.clone()], fft).map(transform))
                .collect(),
            padded: fft.padded,
            origins: [0, 1].map(|axis| scene.rooftop_centre(axis, middle)),
        }
    }

    /// For each plane, ∫ J·exp(+jλu) over it: the part along the unit vector u, and that across it.
    pub fn at(&self, lambda: f64, [x, y]: [f64; 2]) -> Vec<[Complex64; 2]> {
        let wave_vector = [lambda * x, lambda * y];
        let [columns, rows] = [0, 1].map(|axis| {
            let position = -wave_vector[axis] / TAU * self.padded[axis] as f64;
            let first = (position - HALF).ceil();
            let start = first.rem_euclid(self.padded[axis] as f64) as usize;
            let tap = |step: usize| ((start + step) % self.padded[axis], kernel(first + step as f64 - position));
            std::array::from_fn::<_, WIDTH, _>(tap)
        });
        let pulses = wave_vector.map(|part| sinc(part / 2.0));
        let factors = [0, 1].map(|axis| {
            let phase = wave_vector[0] * self.origins[axis][0] + wave_vector[1] * self.origins[axis][1];
            Complex64::from_polar(pulses[axis] * pulses[0] * pulses[1], phase)
        });
        let read = |bins: &[Complex64]| -> Complex64 {
            let column =
                |x: usize| rows.iter().map(|&(y, weight)| bins[x * self.padded[1] + y] * weight).sum::<Complex64>();
            columns.iter().map(|&(x, weight)| column(x) * weight).sum()
        };
        let parts = self.bins.iter().map(|bins| [0, 1].map(|axis| read(&bins[axis]) * factors[axis]));
        parts.map(|[along_x, along_y]| [along_x * x + along_y * y, along_y * x - along_x * y]).collect()
    }
}
