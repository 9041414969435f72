//! Brings a pattern to its least feature, one place after the other, with no regard to the goal and so with no run.

use crate::{Filter, Narrowest, Region, contours, minimize, narrowest, penalty};

/// The most places that are mended, and the most steps in which the penalty is minimised at each.
const MAX_PLACES: usize = 300;
const MAX_STEPS: usize = 12;
/// The radii within which pixels change, and within which outlines must then be right, in lengths of the least feature.
const RADII: [f64; 2] = [1.5, 0.8];
/// The radius that is painted over to remove a feature, where the penalty is stuck between two bad choices.
const ERASER: f64 = 0.65;

/// The narrowest feature or gap of a filtered field, if that is too small.
pub fn fault(region: &Region, field: &[f64]) -> Option<Narrowest> {
    fault_among(region, field, &|_| true)
}

fn fault_among(region: &Region, field: &[f64], counts: &dyn Fn([f64; 2]) -> bool) -> Option<Narrowest> {
    Some(narrowest(region, &contours(region, field), counts)).filter(|own| own.width < region.min_feature)
}

/// Minimises the penalty round a point until the fault there is gone, and tells whether it is.
fn mend(filter: &Filter, pixels: &mut Vec<f64>, middle: [f64; 2]) -> bool {
    let (region, mut free) = (&filter.region, vec![0.0; pixels.len()]);
    let within =
        |radius: f64| move |[x, y]: [f64; 2]| (x - middle[0]).hypot(y - middle[1]) < radius * region.min_feature;
    region.paint(&mut free, true, &within(RADII[0]));
    let mut steps = 0;
    let ending = minimize(pixels.clone(), &mut |trial| {
        let (field, mut slopes) = (filter.apply(trial), filter.zeros());
        steps += 1;
        if steps > 1 && fault_among(region, &field, &within(RADII[1])).is_none() {
            *pixels = trial.into();
            return Err(true);
        }
        let cost = penalty(region, &field, 1.0, &mut slopes);
        let gradient = filter.transposed(slopes).iter().zip(&free).map(|(slope, free)| slope * free).collect();
        if steps > MAX_STEPS { Err(false) } else { Ok((cost, gradient)) }
    });
    ending == Err(true)
}

/// Tells whether the pixels kept the least feature already.
pub fn repair(filter: &Filter, pixels: &mut Vec<f64>) -> bool {
    let (region, counts, mut visited) = (&filter.region, filter.region.counts(), Vec::<[f64; 2]>::new());
    for _ in 0..MAX_PLACES {
        let field = filter.apply(pixels);
        let Some(Narrowest { middle, .. }) = fault(region, &field) else { break };
        let distance = |[x, y]: [f64; 2]| (x - middle[0]).hypot(y - middle[1]) / region.min_feature;
        let visits = visited.iter().filter(|&&own| distance(own) < 0.5).count();
        visited.push(middle);
        if visits > 1 || !mend(filter, pixels, middle) {
            let [column, row] = [0, 1]
                .map(|axis| ((middle[axis] / region.size[axis] * counts[axis] as f64) as usize).min(counts[axis] - 1));
            let is_solid = field[(row + 1) * (counts[0] + 2) + column + 1] > 0.5;
            // One that keeps coming back gets a larger eraser.
            region.paint(pixels, !is_solid, &|point| distance(point) < ERASER * (1.0 + 0.2 * visits as f64));
        }
    }
    visited.is_empty()
}
