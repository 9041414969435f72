//! Faces that a conductor leaves too small for the time step.

use std::collections::BTreeMap;

use crate::grid::{Site, others, rim};
use crate::scene::Scene;

/// The least open area of a face over its longest open edge, where the time step is short enough for that.
const MIN_AREA: f64 = 0.7;
/// Otherwise it is the square of the time step's share of its limit, times this.
const MARGIN: f64 = 1.09;

/// Brings small faces up to the least area. What they gain is taken from the faces beyond their open edges, as far as
/// those can spare it, so that the flux near the surface stays what it was.
///
/// `longest` has each face's longest open edge, and `length` gives a stored edge's open share.
pub fn enlarge(
    areas: &mut BTreeMap<Site, f64>,
    longest: &BTreeMap<Site, f64>,
    length: &dyn Fn(Site) -> f64,
    scene: &Scene,
) {
    let (grid, lowest) =
        (&scene.grid, |of: fn(&crate::media::GridMedium) -> f64| scene.media().map(of).fold(f64::INFINITY, f64::min));
    let courant = (0..3).map(|axis| grid.highest_courant(axis).powi(2)).sum::<f64>()
        / (lowest(|open| open.least()) * lowest(|open| open.medium.mu));
    let least = |face: &Site| (MARGIN * courant).clamp(MIN_AREA, 1.0) * longest.get(face).unwrap_or(&1.0);
    let mut wants: Vec<(Site, f64)> =
        areas.iter().map(|(face, area)| (*face, least(face) - area)).filter(|want| want.1 > 0.0).collect();
    areas.extend(wants.iter().map(|(face, _)| (*face, least(face))));
    for distance in [1, 1, 2] {
        // All ask at once, so that the outcome has the scene's symmetries.
        let (mut asked, mut requests) = (BTreeMap::<Site, f64>::new(), Vec::new());
        let spare = |face: &Site| (areas.get(face).unwrap_or(&1.0) - least(face)).max(0.0);
        for (number, &(face, want)) in wants.iter().enumerate() {
            let [b, c] = others(face.component.axis());
            let lender = |(edge, (axis, way)): (Site, (usize, i32))| {
                let open = |by: i32| Some(length(grid.fold(edge.moved(axis, way * by))?.0));
                let lender = grid.fold(face.moved(axis, way * distance))?.0;
                Some((lender, (open(0)? * open(distance - 1)?).powi(2) * spare(&lender)))
            };
            let lenders: Vec<_> =
                rim(face).into_iter().zip([(c, -1), (c, 1), (b, -1), (b, 1)]).filter_map(lender).collect();
            let total: f64 = lenders.iter().map(|lender| lender.1).sum();
            for (lender, share) in lenders.into_iter().filter(|lender| lender.1 > 0.0) {
                // A face on a wall is shared with its image.
                let cost = grid.crowding(lender) / grid.crowding(face);
                *asked.entry(lender).or_default() += cost * want * share / total;
                requests.push((number, lender, want * share / total, cost));
            }
        }
        let granted: BTreeMap<Site, f64> =
            asked.iter().map(|(lender, amount)| (*lender, (spare(lender) / amount).min(1.0))).collect();
        for (number, lender, amount, cost) in requests {
            wants[number].1 -= amount * granted[&lender];
            *areas.entry(lender).or_insert(1.0) -= cost * amount * granted[&lender];
        }

        wants.retain(|want| want.1 > 1e-9);
    }
}
