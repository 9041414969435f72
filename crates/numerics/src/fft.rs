//! The fast Fourier transform: Stockham's algorithm with decimation in time, in radices 2 to 5.
//!
//! rustfft would add 62 KB to the first load, or 11 KB with only its `Radix4`.

use std::f64::consts::TAU;

use num_complex::Complex64;

/// The least length from `least` on that has no prime factor above 5.
pub fn fast_length(least: usize) -> usize {
    let rest = |length: usize| {
        [2, 3, 5].iter().fold(length, |mut rest, prime| {
            while rest % prime == 0 {
                rest /= prime;
            }
            rest
        })
    };
    (least.max(1)..).find(|&length| rest(length) == 1).expect("a power of two comes")
}

/// Transforms of one length: value k becomes Σ value\[n\]·exp(−j2πkn/length).
pub struct Fft {
    twiddles: Vec<Complex64>,
}

impl Fft {
    /// `length` must have no prime factor above 5.
    pub fn new(length: usize) -> Self {
        Self { twiddles: (0..length).map(|n| Complex64::cis(-TAU * n as f64 / length as f64)).collect() }
    }

    /// exp(−j2πk/length) for each k.
    pub fn twiddles(&self) -> &[Complex64] {
        &self.twiddles
    }

    /// Transforms `values` in place. `scratch` must be at least as long.
    #[inline]
    pub fn forward(&self, values: &mut [Complex64], scratch: &mut [Complex64]) {
        let mut rest = values.len();
        let (mut from, mut to, mut in_scratch) = (values, &mut scratch[..rest], false);
        while rest > 1 {
            rest = match rest {
                _ if rest.is_multiple_of(5) => self.pass(from, to, rest, five),
                _ if rest.is_multiple_of(4) => self.pass(from, to, rest, four),
                _ if rest.is_multiple_of(3) => self.pass(from, to, rest, three),
                _ => self.pass(from, to, rest, two),
            };
            (from, to, in_scratch) = (to, from, !in_scratch);
        }
        if in_scratch {
            to.copy_from_slice(from);
        }
    }

    /// The same for a power of two. It is slower, but keeps the other radices out of the first load.
    pub fn forward_radix2(&self, mut values: Vec<Complex64>) -> Vec<Complex64> {
        let (mut rest, mut scratch) = (values.len(), values.clone());
        while rest > 1 {
            rest = self.pass(&values, &mut scratch, rest, two);
            (values, scratch) = (scratch, values);
        }
        values
    }

    /// Combines `count` interleaved transforms into `count / RADIX` longer ones, and returns that number.
    #[inline(always)]
    #[allow(clippy::needless_range_loop)]
    fn pass<const RADIX: usize>(
        &self,
        from: &[Complex64],
        to: &mut [Complex64],
        count: usize,
        butterfly: impl Fn([Complex64; RADIX]) -> [Complex64; RADIX],
    ) -> usize {
        let (gap, stride) = (from.len() / RADIX, count / RADIX);
        let mut parts = to.chunks_exact_mut(gap);
        let outputs: [_; RADIX] = std::array::from_fn(|_| parts.next().unwrap_or_default());
        // One flat loop, since the last passes would have inner loops of a single step.
        let (mut start, mut offset) = (0, 0);
        for at in 0..gap {
            let mut values = [Complex64::ZERO; RADIX];
            for leg in 0..RADIX {
                values[leg] = from[start * RADIX + offset + leg * stride];
            }
            if start > 0 {
                for leg in 1..RADIX {
                    values[leg] *= self.twiddles[start * leg];
                }
            }
            let values = butterfly(values);
            for leg in 0..RADIX {
                outputs[leg][at] = values[leg];
            }
            offset += 1;
            if offset == stride {
                (start, offset) = (start + stride, 0);
            }
        }
        stride
    }
}

#[inline(always)]
fn times_minus_j(z: Complex64) -> Complex64 {
    Complex64::new(z.im, -z.re)
}

#[inline(always)]
fn two([a, b]: [Complex64; 2]) -> [Complex64; 2] {
    [a + b, a - b]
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
    fn it_matches_the_definition_in_every_radix() {
        for length in [1, 2, 32, fast_length(109)] {
            let (fft, data) = (Fft::new(length), Vec::from_iter((0..length).map(|n| Complex64::cis((n * n) as f64))));
            let term = |k: usize, n: usize| data[n] * Complex64::cis(-TAU * (k * n % length) as f64 / length as f64);
            let is_right = |values: &[Complex64]| {
                (0..length).all(|k| (values[k] - (0..length).map(|n| term(k, n)).sum::<Complex64>()).norm() < 1e-12)
            };
            let mut values = data.clone();
            fft.forward(&mut values, &mut data.clone());
            assert!(is_right(&values));
            assert!(!length.is_power_of_two() || is_right(&fft.forward_radix2(data.clone())));
        }
    }
}
