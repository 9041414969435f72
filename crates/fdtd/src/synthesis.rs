//! The time dependence of a wave that is known frequency by frequency.

use std::f64::consts::TAU;

use huygens_model::signal::Signal;
use huygens_numerics::fft::Fft;
use huygens_numerics::scalar::lagrange;
use num_complex::{Complex32, Complex64};

use crate::taper::bell;

/// Samples that each interpolated value is made of.
pub const TAPS: usize = 8;
/// Samples in the shortest period that matters. With [`TAPS`] this keeps interpolation errors near 1e-6.
const SAMPLES_PER_PERIOD: f64 = 9.0;
/// The most values in a table.
const MAX_VALUES: usize = 1 << 25;
/// A pulse's and a continuous wave's table is long enough once its end is this far below its peak.
const FADED: [f32; 2] = [2e-5, 1e-3];

/// The values at some sites against time.
pub struct Table {
    /// Seconds between rows. Row r is at `(r - TAPS/2) · interval`.
    pub interval: f64,
    /// By site, then row.
    pub columns: Vec<Vec<f32>>,
    /// When it ends. A continuous wave is steady from then on.
    pub end: f64,
    /// What is cut off at its end, over its peak.
    pub residue: f32,
}

impl Table {
    /// Takes out the DC part that cutting a pulse's ends off has left. A current with one would leave a static charge.
    pub fn remove_mean(&mut self) {
        let rows = self.columns.first().map_or(0, Vec::len);
        // The outer rows are only partly played, so they must hold nothing.
        let count = rows.saturating_sub(2 * TAPS) as f64;
        let shape = Vec::from_iter((0..count as usize).map(|row| (bell((row as f64 + 0.5) / count) / count) as f32));
        for column in self.columns.iter_mut().filter(|_| shape.len() > TAPS) {
            column[..TAPS].fill(0.0);
            column[rows - TAPS..].fill(0.0);
            let sum: f32 = column.iter().sum();
            column[TAPS..].iter_mut().zip(&shape).for_each(|(value, share)| *value -= sum * share);
        }
    }
}

/// What a table is made from.
pub struct Synthesis<'a> {
    pub signal: &'a Signal,
    /// Radians.
    pub phase: f64,
    pub time_step: f64,
    /// How long after the signal the wave may still be passing the sites, s.
    pub transit: f64,
    /// The highest frequency that the grid carries, Hz.
    pub cut_off: f64,
}

impl Synthesis<'_> {
    /// `response` gives each site's complex amplitude at a frequency.
    pub fn table(&self, sites: usize, response: &dyn Fn(f64) -> Vec<Complex64>) -> Table {
        let continuous = self.signal.end().is_none();
        let highest = self.signal.band(3.0)[1] * if continuous { 1.5 } else { 1.0 };
        let interval = self.time_step * (1.0 / (SAMPLES_PER_PERIOD * highest * self.time_step)).floor().max(1.0);
        let span = (self.signal.onset_end() + self.transit) * if continuous { 2.7 } else { 1.15 };
        let least = ((span / interval) as usize + 2 * TAPS).next_power_of_two();
        // Resonant layers and slow modes ring on, and would wrap round in too short a transform.
        let mut rows = least;
        loop {
            let mut columns = self.transform(rows, interval, sites, response);
            let size = |row: usize| columns.iter().map(|column| column[row].abs()).fold(0.0, f32::max);
            let sizes: Vec<f32> = (0..rows).map(size).collect();
            let peak = sizes.iter().copied().fold(f32::MIN_POSITIVE, f32::max);
            // The last rows are left out: what comes before time zero wraps round into them.
            let residue = sizes[rows - rows / 8..rows - rows / 16].iter().copied().fold(0.0, f32::max) / peak;
            let faded = FADED[usize::from(continuous)];
            if residue < faded || rows >= 32 * least || 2 * rows * sites > MAX_VALUES {
                let loud = sizes[..rows - rows / 16].iter().rposition(|&size| size > faded / 8.0 * peak).unwrap_or(0);
                let kept = if continuous { rows / 2 } else { (loud + TAPS).min(rows) };
                for column in &mut columns {
                    column.truncate(kept);
                    column.shrink_to_fit();
                }
                return Table {
                    interval,
                    columns,
                    end: (kept - TAPS) as f64 * interval - self.time_step / 4.0,
                    residue,
                };
            }
            rows *= 2;
        }
    }

    fn transform(
        &self,
        rows: usize,
        interval: f64,
        sites: usize,
        response: &dyn Fn(f64) -> Vec<Complex64>,
    ) -> Vec<Vec<f32>> {
        let (period, fft) = (rows as f64 * interval, Fft::new(rows));
        let drive = |row: usize| {
            let time = (row as f64 - (TAPS / 2) as f64) * interval;
            // A continuous wave is switched off halfway, just as it was switched on.
            let again = self.signal.at(time - period / 2.0) * Complex64::cis(TAU * self.signal.center() * period / 2.0);
            let value = self.signal.at(time) - if self.signal.end().is_none() { again } else { Complex64::ZERO };
            Complex64::from((value * Complex64::cis(self.phase)).re)
        };
        let spectrum = fft.forward_radix2((0..rows).map(drive).collect());
        let strongest = spectrum.iter().map(|bin| bin.norm()).fold(0.0, f64::max);
        let used = |&bin: &usize| spectrum[bin].norm() > 1e-7 * strongest && (bin as f64) < self.cut_off * period;
        let answer = |bin: usize| {
            // Negative frequencies double the real part; zero is approached from above.
            let weight = spectrum[bin] * if bin == 0 { 1.0 } else { 2.0 } / rows as f64;
            let values = response((bin as f64).max(1e-3) / period).into_iter().map(|value| value * weight);
            (
                bin,
                values
                    .map(|value| Complex32::new(value.re as f32, value.im as f32))
                    .map(|value| if value.is_finite() { value } else { Complex32::ZERO })
                    .collect(),
            )
        };
        let answers: Vec<(usize, Vec<Complex32>)> = (0..rows / 2).filter(used).map(answer).collect();
        // The inverse transform has the real part of the forward transform of the conjugate.
        let column = |site: usize| {
            let mut values = vec![Complex64::ZERO; rows];
            answers
                .iter()
                .for_each(|(bin, all)| values[*bin] = Complex64::new(all[site].re.into(), (-all[site].im).into()));
            fft.forward_radix2(values).iter().map(|value| value.re as f32).collect()
        };
        (0..sites).map(column).collect()
    }
}

/// The first row and the weights that interpolate a table at a time.
pub fn taps(time: f64, interval: f64) -> (usize, [f32; TAPS]) {
    let position = time / interval + (TAPS / 2) as f64;
    let first = position as usize + 1 - TAPS / 2;
    (first, lagrange(position - first as f64).map(|weight| weight as f32))
}
