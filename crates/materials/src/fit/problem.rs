//! The weighted least-squares problem, and its solution by the Levenberg-Marquardt method within bounds.

use huygens_numerics::dense::cholesky_solve;
use huygens_numerics::vector::real_dot as dot;
use num_complex::Complex64;

use super::term::{Kind, Term};
use crate::Sample;

/// A faster resonance would shorten the time step, and ε∞ can stand in for it.
pub const FASTEST_RESONANCE: f64 = 4.0;
pub const FASTEST_DAMPING: f64 = 30.0;
/// As a share of the lowest measured frequency.
pub const SLOWEST_DAMPING: f64 = 1e-7;

/// A permittivity as ε∞ and terms.
#[derive(Clone, Debug)]
pub struct PoleModel {
    pub epsilon: f64,
    pub terms: Vec<Term>,
}

pub struct Problem {
    /// Ascending, in units of the highest.
    pub frequencies: Vec<f64>,
    targets: Vec<Complex64>,
    /// For the real and the imaginary part.
    weights: Vec<[f64; 2]>,
}

impl Problem {
    pub fn new(samples: &[Sample], unit: f64) -> Self {
        // Errors count in relation to |ε|. A small loss weighs more, since it sets how far light and plasmons get.
        let weights = |sample: &Sample| {
            let size = sample.epsilon.norm().max(0.1);
            [1.0 / size, 1.0 / (3.0 * sample.epsilon.im.abs() + 0.15 * size).min(size)]
        };
        Self {
            frequencies: samples.iter().map(|sample| sample.frequency / unit).collect(),
            targets: samples.iter().map(|sample| sample.epsilon).collect(),
            weights: samples.iter().map(weights).collect(),
        }
    }

    pub fn weighted(&self, values: impl Iterator<Item = Complex64>) -> Vec<f64> {
        values.zip(&self.weights).flat_map(|(value, weights)| [value.re * weights[0], value.im * weights[1]]).collect()
    }

    /// What the model leaves unexplained, weighted.
    pub fn residual(&self, model: &PoleModel) -> Vec<f64> {
        let mut rest: Vec<Complex64> = self.targets.iter().map(|target| target - model.epsilon).collect();
        for term in &model.terms {
            rest.iter_mut().zip(term.derivatives(&self.frequencies)).for_each(|(rest, [value, ..])| *rest -= value);
        }
        self.weighted(rest.into_iter())
    }

    /// The weighted RMS error.
    pub fn misfit(&self, model: &PoleModel) -> f64 {
        let residual = self.residual(model);
        (dot(&residual, &residual) / self.frequencies.len() as f64).sqrt()
    }

    /// The range of each of a term's logarithms.
    fn bounds(&self, term: &Term) -> [[f64; 2]; 3] {
        let (frequencies, resonance) = (&self.frequencies, term.logarithms[2].exp());
        let (lowest, epsilon) = (frequencies[0], self.targets[0]);
        // A metal keeps a damped Drude term. Lossless stand-ins may fit as well, but would ring for ever in a run.
        let is_metal = epsilon.re < 0.0;
        let narrowest = match term.kind {
            // A line narrower than the samples' spacing could hide between them.
            Kind::Lorentz => {
                let above = frequencies.partition_point(|&f| f < resonance).clamp(1, frequencies.len() - 1);
                let outside = (lowest - resonance).max(resonance - 1.0).max(0.0);
                (frequencies[above] - frequencies[above - 1]).min(resonance) - 2.0 * outside
            }
            Kind::Drude if is_metal => (0.1 * lowest * epsilon.im / (epsilon.re - 1.0)).min(lowest),
            _ => 0.0,
        };
        let damping = [narrowest.max(SLOWEST_DAMPING * lowest), FASTEST_DAMPING];
        let resonance = [if is_metal { lowest } else { lowest / 10.0 }, FASTEST_RESONANCE];
        [[1e-30, 1e30], damping, resonance].map(|ends| ends.map(f64::ln))
    }

    pub fn bounded(&self, mut term: Term) -> Term {
        // The resonance comes first, since the damping's bounds depend on it.
        for i in (0..term.constant_count()).rev() {
            let [low, high] = self.bounds(&term)[i];
            term.logarithms[i] = term.logarithms[i].clamp(low, high);
        }
        term
    }

    /// For ε∞ and then each constant: the residual's derivative, or zeros where a bound is in the way.
    fn jacobian(&self, model: &PoleModel, residual: &[f64]) -> Vec<Vec<f64>> {
        let free = |mut column: Vec<f64>, value: f64, [low, high]: [f64; 2]| {
            if if dot(&column, residual) < 0.0 { value <= low } else { value >= high } {
                column.fill(0.0);
            }
            column
        };
        let mut columns = vec![free(self.weighted(std::iter::repeat(Complex64::ONE)), model.epsilon, [1.0, f64::MAX])];
        for term in &model.terms {
            let (derivatives, bounds): (Vec<_>, _) = (term.derivatives(&self.frequencies).collect(), self.bounds(term));
            let column =
                |i: usize| free(self.weighted(derivatives.iter().map(|at| at[i])), term.logarithms[i], bounds[i]);
            columns.extend((0..term.constant_count()).map(column));
        }
        columns
    }

    fn moved(&self, model: &PoleModel, step: &[f64]) -> PoleModel {
        let mut moved = PoleModel { epsilon: (model.epsilon + step[0]).max(1.0), terms: model.terms.clone() };
        let mut step = step[1..].iter();
        for term in &mut moved.terms {
            let count = term.constant_count();
            term.logarithms[..count]
                .iter_mut()
                .zip(&mut step)
                .for_each(|(value, step)| *value += step.clamp(-1.5, 1.5));
            *term = self.bounded(*term);
        }
        moved
    }

    /// Lowers the misfit for at most `rounds` steps, and returns it.
    pub fn levenberg_marquardt(&self, model: &mut PoleModel, rounds: usize) -> f64 {
        let (mut misfit, mut damping) = (self.misfit(model), 1e-2);
        for _ in 0..rounds {
            let residual = self.residual(model);
            let columns = self.jacobian(model, &residual);
            let gradient: Vec<f64> = columns.iter().map(|column| dot(column, &residual)).collect();
            let row = |(i, column): (usize, &Vec<f64>)| columns[..=i].iter().map(|other| dot(column, other)).collect();
            let normal: Vec<Vec<f64>> = columns.iter().enumerate().map(row).collect();
            let before = misfit;
            while misfit == before && damping < 1e6 {
                let trial = self.moved(model, &cholesky_solve(normal.clone(), gradient.clone(), damping));
                let trial_misfit = self.misfit(&trial);
                if trial_misfit < misfit {
                    (*model, misfit, damping) = (trial, trial_misfit, (damping / 5.0).max(1e-12));
                } else {
                    damping *= 4.0;
                }
            }
            if misfit >= before * (1.0 - 1e-5) {
                break;
            }
        }
        misfit
    }
}
