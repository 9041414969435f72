//! The weights with which a DFT takes a pulse's last samples.

use std::f64::consts::{PI, TAU};
use std::io;
use std::ops::Range;

use num_complex::Complex64;

use crate::{Archive, Checkpoint};

/// Each of a continuation's sums fades out over so many samples, so that it also holds for another sampling rate.
const SMOOTHING: u64 = 12;

/// What a pulse's samples are weighted with over some steps.
#[derive(Clone, Debug)]
pub enum Taper {
    /// Nothing before and after them.
    Window(Range<u64>),
    /// In full before them, falling smoothly to nothing.
    Fade(Range<u64>),
    Continued(Continuation),
}

/// Weights that give the sum to infinite time of any signal that a prediction polynomial A annihilates.
///
/// With q = exp(−jωΔ) for samples Δ apart, that sum is Σ aₖ qᵏ S(N − k) / A(q), where S(n) is the sum up to sample n
/// (minimal polynomial extrapolation). So no DFT needs to know its own modes' amplitudes.
#[derive(Clone, Debug, Default)]
pub struct Continuation {
    pub(crate) polynomial: Vec<f64>,
    /// The step after which the weights are 0.
    pub(crate) end: u64,
    /// Steps between samples.
    pub(crate) every: u64,
}

/// sin⁴ over 0..1, scaled to mean 1. What lies a few cycles per window away from a frequency hardly gets through it.
pub(crate) fn bell(x: f64) -> f64 {
    (PI * x).sin().powi(4) * 8.0 / 3.0
}

/// One less the bell's integral.
fn fade(x: f64) -> f64 {
    match x {
        ..=0.0 => 1.0,
        1.0.. => 0.0,
        _ => 1.0 - x + (TAU * x).sin() * 2.0 / (3.0 * PI) - (2.0 * TAU * x).sin() / (12.0 * PI),
    }
}

impl Continuation {
    /// The steps before its end in which the weights are not 1.
    pub(crate) fn span(&self) -> u64 {
        (self.polynomial.len() as u64 + SMOOTHING - 1) * self.every
    }

    /// `turn` is the frequency in radians a step.
    pub(crate) fn at(&self, step: u64, turn: f64) -> Complex64 {
        if step + self.span() <= self.end {
            return Complex64::ONE;
        }
        let (q, late) = (Complex64::cis(-turn * self.every as f64), step as f64 - self.end as f64);
        let (mut kept, mut whole) = (Complex64::ZERO, Complex64::ZERO);
        for (delay, coefficient) in self.polynomial.iter().enumerate().rev() {
            kept = kept * q + coefficient * fade(1.0 + (late / self.every as f64 + delay as f64) / SMOOTHING as f64);
            whole = whole * q + coefficient;
        }
        kept / whole
    }
}

impl Taper {
    /// A step's weight as a function of the frequency in radians a step. Only a continuation's depends on that.
    pub(crate) fn at(&self, step: u64) -> impl Fn(f64) -> Complex64 {
        let share = |steps: &Range<u64>| {
            (step.clamp(steps.start, steps.end) - steps.start) as f64 / (steps.end - steps.start) as f64
        };
        let (weight, continuation) = match self {
            Self::Window(steps) => (bell(share(steps)), None),
            Self::Fade(steps) => (fade(share(steps)), None),
            Self::Continued(continuation) => (1.0, Some(continuation)),
        };
        move |turn| continuation.map_or(weight.into(), |own| own.at(step, turn))
    }
}

impl Checkpoint for Continuation {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { polynomial, end, every } = self;
        archive.checkpoint(&mut [polynomial, end, every])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_continued_sum_is_the_geometric_series_at_either_sampling_rate() {
        let (rate, turn) = (Complex64::new(-1e-4, 0.2), 0.17);
        let root = (rate * 7.0).exp();
        let continuation = Continuation { polynomial: vec![1.0, -2.0 * root.re, root.norm_sqr()], end: 700, every: 7 };
        for (every, tolerance) in [(7, 1e-10), (8, 1e-3)] {
            let exponents = [rate, rate.conj()].map(|own| own - Complex64::I * turn);
            let value = |step: u64| exponents.iter().map(|own| (own * step as f64).exp()).sum::<Complex64>();
            let sum: Complex64 = (0..800).step_by(every).map(|step| value(step) * continuation.at(step, turn)).sum();
            let exact: Complex64 = exponents.iter().map(|own| (1.0 - (own * every as f64).exp()).inv()).sum();
            assert!((sum / exact - 1.0).norm() < tolerance, "{sum} for {exact}");
        }
    }
}
