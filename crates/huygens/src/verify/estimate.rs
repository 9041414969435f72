//! From a number on three or four grids to its limit and an error bar.
//!
//! The values are fitted by limit + c·cellᵖ in the least-squares sense, and the bar is a multiple of the step from the
//! finest value to the limit. That is Roache's grid convergence index, in the form of Eça and Hoekstra.

use huygens_model::{Message, message};

use super::Estimate;

/// No solver here is of higher order, so a faster fall is chance and is not extrapolated.
const FORMAL_ORDER: f64 = 2.0;
/// Orders in this range are believed.
const ORDERS: [f64; 2] = [0.6, 4.5];
/// The bar over the extrapolated step. Three grids fit any order exactly, so theirs is not put to any test.
const SAFETY: [f64; 2] = [2.5, 1.5];
/// A fit may miss the values by this share of their range.
const MISFIT: f64 = 0.08;
/// The bar over the range of values that follow no order. With 2, a staircased disc in 3D lies outside its bar.
const SCATTER_SAFETY: f64 = 3.0;
/// The widest bars that still say something, over the number's scale: with an order, with scatter, and with a drift.
const WIDEST: [f64; 3] = [0.3, 0.1, 0.05];

/// The limit of the best fit of this order, and the root of its summed squared misses.
fn fit(points: &[(f64, f64)], order: f64) -> (f64, f64) {
    let powers: Vec<(f64, f64)> =
        points.iter().map(|&(cell, value)| ((cell / points[0].0).powf(order), value)).collect();
    let mean = |of: &dyn Fn(f64, f64) -> f64| powers.iter().map(|&(x, y)| of(x, y)).sum::<f64>() / powers.len() as f64;
    let (x0, y0) = (mean(&|x, _| x), mean(&|_, y| y));
    let slope = mean(&|x, y| (x - x0) * (y - y0)) / mean(&|x, _| (x - x0).powi(2));
    (y0 - slope * x0, (mean(&|x, y| (y - y0 - slope * (x - x0)).powi(2)) * powers.len() as f64).sqrt())
}

fn range(points: &[(f64, f64)]) -> f64 {
    let values = points.iter().map(|point| point.1);
    values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
}

/// Richardson's step from the finest value to the limit, judged from the finest grid and one other.
fn step(other: (f64, f64), finest: (f64, f64), order: f64) -> f64 {
    (finest.1 - other.1) / ((other.0 / finest.0).powf(order) - 1.0)
}

/// `points` are cell sizes, descending, with their values. `scale` is the size against which a change counts as small,
/// and `noise` the share of that below which the solver's rounding hides it.
pub fn estimate(points: &[(f64, f64)], scale: f64, noise: f64) -> Result<Estimate, Message> {
    let (finest, last_three) = (points[points.len() - 1], &points[points.len() - 3..]);
    let scale = scale.max(finest.1.abs());
    let floor = noise * scale;
    let within = |estimate: Estimate, widest: f64, reason| {
        if estimate.error <= widest * scale { Ok(estimate) } else { Err(reason) }
    };

    let rises = |pair: &[(f64, f64)]| pair[1].1 > pair[0].1;
    let is_monotone = points.windows(2).all(rises) || !points.windows(2).any(rises);
    let orders = (2..=160).map(|twentieths| f64::from(twentieths) / 20.0);
    let order = orders.min_by(|&a, &b| fit(points, a).1.total_cmp(&fit(points, b).1)).unwrap_or(FORMAL_ORDER);
    let (limit, misfit) = fit(points, order.min(FORMAL_ORDER));
    let is_regular = is_monotone && range(points) > floor && fit(points, order).1 <= MISFIT * range(points);
    if is_regular && (ORDERS[0]..=ORDERS[1]).contains(&order) {
        // A fit of too low an order can pass through the finest value, so the coarsest grid has its say too.
        let reach = (limit - finest.1).abs().max(step(points[0], finest, order.min(FORMAL_ORDER)).abs());
        let error = SAFETY[usize::from(points.len() > 3)] * reach + 2.0 * misfit + floor;
        return within(Estimate { value: limit, error, order: Some(order) }, WIDEST[0], message!(verify_coarse));
    }

    // Scatter can hide a trend of first order, which would go on for this many times the range.
    let hidden = (1.0 / (last_three[0].0 / finest.0 - 1.0)).max(1.0);
    let mut error =
        (SCATTER_SAFETY * hidden * range(last_three)).max(SAFETY[1] * step(points[0], finest, FORMAL_ORDER).abs());
    // Values that jump once and then stay are scatter, though a low order fits them best.
    let slope = |other: (f64, f64)| (finest.1 - other.1).abs() / (other.0 / finest.0).ln();
    let is_drifting = is_monotone && order < ORDERS[0] && slope(last_three[1]) > slope(points[0]) / 2.0;
    if is_drifting {
        error = error.max(SCATTER_SAFETY * step(points[0], finest, ORDERS[0]).abs());
    }
    let (widest, reason) = match (is_drifting, is_monotone) {
        (true, _) => (WIDEST[2], message!(verify_drifts)),
        (false, true) => (WIDEST[1], message!(verify_coarse)),
        (false, false) => (WIDEST[1], message!(verify_scatters)),
    };
    within(Estimate { value: finest.1, error: error + floor, order: None }, widest, reason)
}

#[cfg(test)]
mod tests {
    use super::*;

    const REFINEMENTS: [&[f64]; 4] =
        [&[1.0, 2.0, 3.0, 4.0], &[1.0, 1.5, 2.0, 3.0], &[0.75, 1.0, 1.25, 1.5], &[1.0, 1.25, 1.5]];

    fn of(factors: &[f64], value: impl Fn(f64) -> f64) -> Result<Estimate, Message> {
        estimate(&factors.iter().map(|factor| (1.0 / factor, value(1.0 / factor))).collect::<Vec<_>>(), 0.0, 1e-9)
    }

    #[test]
    fn a_pure_power_gives_its_order_and_its_limit() {
        for (factors, order) in
            REFINEMENTS.into_iter().flat_map(|factors| [1.0, 1.35, 2.0].map(|order| (factors, order)))
        {
            let found = of(factors, |cell| 5.0 - 0.1 * cell.powf(order)).unwrap();
            assert!((found.order.unwrap() - order).abs() < 1e-9 && (found.value - 5.0).abs() < 1e-9, "{found:?}");
        }
    }

    #[test]
    fn what_grows_without_bound_or_jumps_about_has_not_converged() {
        for factors in REFINEMENTS {
            assert_eq!(of(factors, |cell| 3.0 - cell.ln()), Err(message!(verify_drifts)));
            assert_eq!(of(factors, |cell| cell.powf(-0.5)), Err(message!(verify_drifts)));
            assert!(of(factors, |cell| 2.0 + (37.0 / cell).sin()).is_err());
        }
    }

    /// Mixed orders that may cancel, with scatter from how the grid meets the geometry.
    #[test]
    fn bars_cover_the_limit_of_nearly_every_rough_sequence() {
        let draw = |index: u32, turn: f64| 2.0 * (f64::from(index) * turn).fract() - 1.0;
        for factors in REFINEMENTS {
            let found = (1..=1000).filter_map(|index| {
                let [first, second, third] = [2f64, 3.0, 5.0].map(|prime| draw(index, prime.sqrt()));
                let scatter = |cell: f64| 0.1 * draw(index, 7f64.sqrt() / cell.sqrt()) * cell * cell;
                of(factors, |h| 1.0 + 0.01 * (0.2 * first * h + second * h * h + 0.3 * third * h.powi(3) + scatter(h)))
                    .ok()
            });
            let misses: Vec<bool> = found.map(|found| (found.value - 1.0).abs() > found.error).collect();
            let missed = misses.iter().filter(|&&miss| miss).count();
            println!("{factors:?}: {missed} of {} miss", misses.len());
            assert!(misses.len() > 900 && missed < 50, "{factors:?}: {missed} of {} miss", misses.len());
        }
    }
}
