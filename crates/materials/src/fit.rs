//! Fits passive poles to measured permittivities, adding one pole at a time for as long as each pays.

mod problem;
mod term;

use huygens_model::Medium;
use huygens_numerics::vector::real_dot as dot;

use self::problem::{FASTEST_DAMPING, FASTEST_RESONANCE, PoleModel, Problem, SLOWEST_DAMPING};
use self::term::{Kind, Term};
use crate::Sample;

/// Longer tables are thinned to this many samples for the search.
const MAX_SAMPLES: usize = 128;
/// Each pole slows a run, so it must divide the misfit by this: the first while that is above `FAIR`.
const POLE_COSTS: [f64; 2] = [1.04, 1.2];
const FAIR: f64 = 0.03;
/// The search ends after this many poles that do not pay.
const PATIENCE: usize = 2;
/// Few measurements are better than this: of an absorbing material, and of a clear one.
const GOOD_ENOUGH: [f64; 2] = [2e-3, 1e-4];
/// Places across the band at which a new term is tried.
const PLACES: u32 = 48;

/// At most `most` of the samples, evenly chosen, with both ends.
pub fn thinned(samples: &[Sample], most: usize) -> Vec<Sample> {
    let count = samples.len().min(most);
    let last = (samples.len() - 1) as f64;
    (0..count).map(|i| samples[(i as f64 * last / (count - 1) as f64).round() as usize]).collect()
}

/// Families of terms, each of which puts forward its best member.
fn families(problem: &Problem) -> Vec<Vec<Term>> {
    let lowest = problem.frequencies[0];
    let spread = |from: f64, to: f64, term: &dyn Fn(f64) -> Term| {
        (0..=PLACES)
            .map(|i| problem.bounded(term(from * (to / from).powf(f64::from(i) / f64::from(PLACES)))))
            .collect::<Vec<_>>()
    };
    let lorentz =
        |from, to, width: f64| spread(from, to, &|resonance| Term::new(Kind::Lorentz, width * resonance, resonance));
    vec![
        vec![Term::new(Kind::Conductivity, 1.0, 1.0)],
        spread(lowest / 100.0, 1.0, &|damping| Term::new(Kind::Drude, damping, 1.0)),
        spread(lowest / 3.0, FASTEST_DAMPING / 3.0, &|damping| Term::new(Kind::Debye, damping, 1.0)),
        lorentz(1.2, FASTEST_RESONANCE, 1e-3),
        lorentz(lowest / 5.0, lowest / 1.2, 1e-3),
        lorentz(lowest, 1.0, 0.04),
        lorentz(lowest, 1.2, 0.15),
        lorentz(lowest, 2.0, 0.5),
    ]
}

/// The term that alone explains most of `residual`, with the weight that does so.
fn best_term(problem: &Problem, family: &[Term], residual: &[f64]) -> Term {
    let scored = family.iter().map(|term| {
        let column = problem.weighted(term.derivatives(&problem.frequencies).map(|[value, ..]| value));
        let length = dot(&column, &column).sqrt();
        (dot(&column, residual) / length, length, *term)
    });
    let (score, length, mut term) = scored.reduce(|a, b| if b.0 > a.0 { b } else { a }).expect("no family is empty");
    // One that explains nothing at once may do so when the others make room.
    term.logarithms[0] = (score.max(0.02 * dot(residual, residual).sqrt()) / length).ln();
    term
}

/// The model with the one more term that helps most, and its misfit.
fn extended(problem: &Problem, model: &PoleModel, families: &[Vec<Term>]) -> (f64, PoleModel) {
    let residual = problem.residual(model);
    let trial = |family: &Vec<Term>| {
        let mut trial = model.clone();
        trial.terms.push(best_term(problem, family, &residual));
        (problem.levenberg_marquardt(&mut trial, 25), trial)
    };
    // The simpler kinds come first, and keep their place against a slight gain.
    let best = families.iter().map(trial).reduce(|a, b| if b.0 < 0.98 * a.0 { b } else { a });
    let (_, mut best) = best.expect("there are families");
    (problem.levenberg_marquardt(&mut best, 200), best)
}

/// Takes each term out in turn and looks for a better one, since an early choice may not suit the later ones.
fn revised(problem: &Problem, mut best: (f64, PoleModel), families: &[Vec<Term>]) -> (f64, PoleModel) {
    for index in (0..best.1.terms.len() - 1).rev() {
        let mut without = best.1.clone();
        without.terms.remove(index);
        problem.levenberg_marquardt(&mut without, 5);
        let trial = extended(problem, &without, families);
        if trial.0 < 0.98 * best.0 {
            best = trial;
        }
    }
    best
}

/// A passive medium with ε∞ of at least 1 and at most `most_poles` poles. `samples` are two or more, by ascending
/// frequency. The same samples always give the same medium.
pub fn fit(samples: &[Sample], most_poles: usize) -> Medium {
    let unit = samples[samples.len() - 1].frequency;
    let problem = Problem::new(&thinned(samples, MAX_SAMPLES), unit);
    let families = families(&problem);
    let loss_is_below = |tangent: f64| samples.iter().all(|at| -at.epsilon.im <= tangent * at.epsilon.norm());
    let good_enough = GOOD_ENOUGH[usize::from(loss_is_below(0.01))];
    let mut model = PoleModel { epsilon: 1.0, terms: Vec::new() };
    let mut misfit = problem.levenberg_marquardt(&mut model, 10);
    let (mut best, mut best_misfit) = (model.clone(), misfit);
    // With more constants than numbers, a fit would say nothing about what lies between them.
    while misfit > good_enough && model.terms.len() < most_poles.min(2 * samples.len() / 3) {
        (misfit, model) = revised(&problem, extended(&problem, &model, &families), &families);
        let added = model.terms.len() - best.terms.len();
        if misfit * POLE_COSTS[usize::from(best_misfit < FAIR)].powi(added as i32) < best_misfit {
            (best, best_misfit) = (model.clone(), misfit);
        } else if added == PATIENCE {
            break;
        }
    }
    best.terms.sort_by(|a, b| (a.kind as u8).cmp(&(b.kind as u8)).then(a.logarithms[2].total_cmp(&b.logarithms[2])));
    // A logarithm cannot reach the zero damping that a clear material asks for.
    let negligible = problem.frequencies[0] * if loss_is_below(0.0) { 1e-3 } else { 2.0 * SLOWEST_DAMPING };
    let mut medium = Medium { epsilon: best.epsilon, ..Medium::VACUUM };
    best.terms.iter().for_each(|term| term.add_to(&mut medium, unit, negligible));
    medium
}
