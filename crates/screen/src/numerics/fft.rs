//! Zero-padded Fourier transforms in two dimensions, for convolutions.
//!
//! Lengths are free to choose here, so Stockham's algorithm in radices 2 to 5 is enough, in a few kilobytes of Wasm.

use std::f64::consts::TAU;

use num_complex::Complex64;

/// Transforms of `counts` values, row by row, padded with zeros so that a convolution does not wrap round.
/// A spectrum is stored column by column.
pub struct Fft {
    /// Columns and rows of the data.
    pub counts: [usize; 2],
    /// The same with the padding.
    pub padded: [usize; 2],
    twiddles: [Vec<Complex64>; 2],
}

impl Fft {
    /// The least length from twice `count` on that has no prime factor above 5.
    pub fn padded_length(count: usize) -> usize {
        let rest = |length: usize| {
            [2, 3, 5].iter().fold(length, |mut rest, prime| {
                while rest % prime == 0 {
                    rest /= prime;
                }
                rest
            })
        };
        (2 * count.max(1)..).find(|&length| rest(length) == 1).expect("a power of two comes")
    }

    pub fn new(counts: [usize; 2]) -> Self {
        let padded = counts.map(Self::padded_length);
        let roots = |length: usize| (0..length).map(|n| Complex64::cis(-TAU * n as f64 / length as f64)).collect();
        Self { counts, padded, twiddles: padded.map(roots) }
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
        &self.twiddles[axis]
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
        let (mut line, mut spare) = (vec![Complex64::ZERO; columns], vec![Complex64::ZERO; columns.max(rows)]);
        for (y, row) in data.chunks(width).enumerate() {
            line[..width].copy_from_slice(row);
            line[width..].fill(Complex64::ZERO);
            transform(&mut line, &mut spare, &self.twiddles[0]);
            spectrum.chunks_mut(rows).zip(&line).for_each(|(column, value)| column[y] = *value);
        }
        spectrum.chunks_mut(rows).for_each(|column| transform(column, &mut spare, &self.twiddles[1]));
        spectrum
    }

    /// The data that has this spectrum, without the padding.
    pub fn inverse(&self, mut spectrum: Vec<Complex64>) -> Vec<Complex64> {
        let [columns, rows] = self.padded;
        let (mut line, mut spare) = (vec![Complex64::ZERO; columns], vec![Complex64::ZERO; columns.max(rows)]);
        // The forward transform, read backwards.
        spectrum.chunks_mut(rows).for_each(|column| transform(column, &mut spare, &self.twiddles[1]));
        let (mut data, scale) = (Vec::with_capacity(self.points()), 1.0 / self.bins() as f64);
        for y in (0..self.counts[1]).map(|y| (rows - y) % rows) {
            line.iter_mut().zip(spectrum.chunks(rows)).for_each(|(value, column)| *value = column[y]);
            transform(&mut line, &mut spare, &self.twiddles[0]);
            data.extend(line[..1].iter().chain(line.iter().rev()).take(self.counts[0]).map(|value| value * scale));
        }
        data
    }
}

fn transform(line: &mut [Complex64], spare: &mut [Complex64], twiddles: &[Complex64]) {
    let length = line.len();
    let (mut from, mut to, mut stride, mut in_spare) = (line, &mut spare[..length], 1, false);
    while stride < length {
        stride *= match length / stride {
            rest if rest % 5 == 0 => pass(from, to, twiddles, stride, five),
            rest if rest % 4 == 0 => pass(from, to, twiddles, stride, four),
            rest if rest % 3 == 0 => pass(from, to, twiddles, stride, three),
            _ => pass(from, to, twiddles, stride, |[a, b]| [a + b, a - b]),
        };
        (from, to, in_spare) = (to, from, !in_spare);
    }
    if in_spare {
        to.copy_from_slice(from);
    }
}

/// Returns the radix.
#[inline(always)]
fn pass<const RADIX: usize>(
    from: &[Complex64],
    to: &mut [Complex64],
    twiddles: &[Complex64],
    stride: usize,
    butterfly: impl Fn([Complex64; RADIX]) -> [Complex64; RADIX],
) -> usize {
    let gap = from.len() / RADIX;
    for (group, outputs) in to.chunks_exact_mut(RADIX * stride).enumerate() {
        let start = group * stride;
        for offset in 0..stride {
            let mut values = [Complex64::ZERO; RADIX];
            for (leg, value) in values.iter_mut().enumerate() {
                *value = from[start + offset + leg * gap];
            }
            let values = butterfly(values);
            outputs[offset] = values[0];
            for leg in 1..RADIX {
                outputs[offset + leg * stride] = values[leg] * twiddles[start * leg];
            }
        }
    }
    RADIX
}

#[inline(always)]
fn times_minus_j(z: Complex64) -> Complex64 {
    Complex64::new(z.im, -z.re)
}

#[inline(always)]
fn three([a, b, c]: [Complex64; 3]) -> [Complex64; 3] {
    const SIN: f64 = 0.866_025_403_784_438_6;
    let (even, odd) = (a - (b + c) * 0.5, times_minus_j(b - c) * SIN);
    [a + b + c, even + odd, even - odd]
}

#[inline(always)]
fn four([a, b, c, d]: [Complex64; 4]) -> [Complex64; 4] {
    let odd = times_minus_j(b - d);
    [(a + c) + (b + d), a - c + odd, (a + c) - (b + d), a - c - odd]
}

#[inline(always)]
fn five([a, b, c, d, e]: [Complex64; 5]) -> [Complex64; 5] {
    // Of 72° and 144°.
    const COS: [f64; 2] = [0.309_016_994_374_947_45, -0.809_016_994_374_947_5];
    const SIN: [f64; 2] = [0.951_056_516_295_153_5, 0.587_785_252_292_473_1];
    let (sums, gaps) = ([b + e, c + d], [times_minus_j(b - e), times_minus_j(c - d)]);
    let even = [a + sums[0] * COS[0] + sums[1] * COS[1], a + sums[0] * COS[1] + sums[1] * COS[0]];
    let odd = [gaps[0] * SIN[0] + gaps[1] * SIN[1], gaps[0] * SIN[1] - gaps[1] * SIN[0]];
    [a + sums[0] + sums[1], even[0] + odd[0], even[1] + odd[1], even[1] - odd[1], even[0] - odd[0]]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_of_spectra_is_the_plain_convolution() {
        // Padded to 30 × 24, which takes every radix.
        let fft = Fft::new([15, 12]);
        let data: Vec<_> = (0..fft.points()).map(|n| Complex64::cis((n * n) as f64)).collect();
        let kernel = |x: usize, y: usize| Complex64::new(1.0, y as f64) / (1 + x + 2 * y) as f64;
        let product = fft.forward(&data).iter().zip(fft.even(kernel)).map(|(a, b)| a * b).collect();
        for (at, value) in fft.inverse(product).iter().enumerate() {
            let term = |from: usize| data[from] * kernel((at % 15).abs_diff(from % 15), (at / 15).abs_diff(from / 15));
            assert!((value - (0..data.len()).map(term).sum::<Complex64>()).norm() < 1e-12);
        }
    }
}
