//! Zero-padded Fourier transforms in two dimensions, for convolutions.

use huygens_numerics::fft::{self, Fft};
use num_complex::Complex64;

/// Transforms of `counts` values, row by row, padded with zeros so that a convolution does not wrap round.
/// A spectrum is stored column by column.
pub struct PaddedFft {
    /// Columns and rows of the data.
    pub counts: [usize; 2],
    /// The same with the padding.
    pub padded: [usize; 2],
    axes: [Fft; 2],
}

impl PaddedFft {
    /// At least twice `count`.
    pub fn padded_length(count: usize) -> usize {
        fft::fast_length(2 * count.max(1))
    }

    pub fn new(counts: [usize; 2]) -> Self {
        let padded = counts.map(Self::padded_length);
        Self { counts, padded, axes: padded.map(Fft::new) }
    }

    /// Values in the data.
    pub fn points(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// Values in a spectrum.
    pub fn bins(&self) -> usize {
        self.padded[0] * self.padded[1]
    }

    /// What a shift by one step along `axis` multiplies each bin by.
    pub fn shifts(&self, axis: usize) -> &[Complex64] {
        self.axes[axis].twiddles()
    }

    /// The spectrum of `data`.
    pub fn forward(&self, data: &[Complex64]) -> Vec<Complex64> {
        self.spectrum_of(data, self.counts[0])
    }

    /// The spectrum of an even kernel, given by its distance in columns and rows.
    pub fn even(&self, kernel: impl Fn(usize, usize) -> Complex64) -> Vec<Complex64> {
        let mut data = vec![Complex64::ZERO; self.bins()];
        let images = |at: usize, axis: usize| [at, (self.padded[axis] - at) % self.padded[axis]];
        for row in 0..self.counts[1] {
            for column in 0..self.counts[0] {
                let value = kernel(column, row);
                for y in images(row, 1) {
                    images(column, 0).into_iter().for_each(|x| data[y * self.padded[0] + x] = value);
                }
            }
        }
        self.spectrum_of(&data, self.padded[0])
    }

    fn spectrum_of(&self, data: &[Complex64], width: usize) -> Vec<Complex64> {
        let [columns, rows] = self.padded;
        let mut spectrum = vec![Complex64::ZERO; self.bins()];
        let (mut line, mut scratch) = (vec![Complex64::ZERO; columns], vec![Complex64::ZERO; columns.max(rows)]);
        for (y, row) in data.chunks(width).enumerate() {
            line[..width].copy_from_slice(row);
            line[width..].fill(Complex64::ZERO);
            self.axes[0].forward(&mut line, &mut scratch);
            spectrum.chunks_mut(rows).zip(&line).for_each(|(column, value)| column[y] = *value);
        }
        spectrum.chunks_mut(rows).for_each(|column| self.axes[1].forward(column, &mut scratch));
        spectrum
    }

    /// The data that has this spectrum, without the padding.
    pub fn inverse(&self, mut spectrum: Vec<Complex64>) -> Vec<Complex64> {
        let [columns, rows] = self.padded;
        let (mut line, mut scratch) = (vec![Complex64::ZERO; columns], vec![Complex64::ZERO; columns.max(rows)]);
        // The forward transform, read backwards.
        spectrum.chunks_mut(rows).for_each(|column| self.axes[1].forward(column, &mut scratch));
        let (mut data, scale) = (Vec::with_capacity(self.points()), 1.0 / self.bins() as f64);
        for y in (0..self.counts[1]).map(|y| (rows - y) % rows) {
            line.iter_mut().zip(spectrum.chunks(rows)).for_each(|(value, column)| *value = column[y]);
            self.axes[0].forward(&mut line, &mut scratch);
            data.extend(line[..1].iter().chain(line.iter().rev()).take(self.counts[0]).map(|value| value * scale));
        }
        data
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_of_spectra_is_the_plain_convolution() {
        // Padded to 30 × 24, which takes every radix.
        let fft = PaddedFft::new([15, 12]);
        let data: Vec<_> = (0..fft.points()).map(|n| Complex64::cis((n * n) as f64)).collect();
        let kernel = |x: usize, y: usize| Complex64::new(1.0, y as f64) / (1 + x + 2 * y) as f64;
        let product = fft.forward(&data).iter().zip(fft.even(kernel)).map(|(a, b)| a * b).collect();
        for (at, value) in fft.inverse(product).iter().enumerate() {
            let term = |from: usize| data[from] * kernel((at % 15).abs_diff(from % 15), (at / 15).abs_diff(from / 15));
            assert!((value - (0..data.len()).map(term).sum::<Complex64>()).norm() < 1e-12);
        }
    }
}
