//! The distances at which a kernel is tabulated: geometric near the source, and even where it oscillates.

use huygens_numerics::scalar::lagrange;
use num_complex::Complex64;

/// The largest step in the logarithm of the distance, and in the phase. Six-point interpolation is then good to 1e-5.
const LOG_STEP: f64 = 0.15;
const PHASE_STEP: f64 = 0.3;
const POINTS: usize = 6;

pub struct Radii {
    /// Ascending.
    pub values: Vec<f64>,
    first: f64,
    offset: f64,
    wavenumber: f64,
}

impl Radii {
    /// From `first` to beyond `last`, for a kernel that is smooth on the scale of the distance plus `offset`.
    pub fn new([first, last]: [f64; 2], offset: f64, wavenumber: f64) -> Self {
        let mut radii = Self { values: vec![first], first, offset, wavenumber };
        let mut radius = first;
        for index in 1..radii.position(last) as usize + POINTS {
            // Newton's method rises to the root of a concave function.
            for _ in 0..6 {
                let slope = 1.0 / (LOG_STEP * (radius + offset)) + wavenumber / PHASE_STEP;
                radius += (index as f64 - radii.position(radius)) / slope;
            }
            radii.values.push(radius);
        }
        radii
    }

    fn position(&self, radius: f64) -> f64 {
        let logarithm = ((radius + self.offset) / (self.first + self.offset)).ln();
        logarithm / LOG_STEP + (radius - self.first) * self.wavenumber / PHASE_STEP
    }

    /// The first of the entries that give the value at a distance, and their weights.
    pub fn weights(&self, radius: f64) -> (usize, [f64; POINTS]) {
        let position = self.position(radius);
        let start = (position as usize).saturating_sub(POINTS / 2 - 1).min(self.values.len() - POINTS);
        (start, lagrange(position - start as f64))
    }

    /// A table's value, by what [`Self::weights`] gave.
    pub fn read(table: &[Complex64], (start, weights): &(usize, [f64; POINTS])) -> Complex64 {
        table[*start..].iter().zip(weights).map(|(value, weight)| value * weight).sum()
    }
}
