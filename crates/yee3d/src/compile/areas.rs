//! Faces that a conductor leaves too small for the time step.

use std::collections::BTreeMap;

use crate::grid::{Grid, Site, others, rim};
use crate::media::GridMedium;
use crate::scene::Scene;

/// The least open area of a face over its longest open edge, where the time step is short enough for that.
const MIN_AREA: f64 = 0.7;
/// Otherwise it is the square of the time step's share of its limit, times this.
const MARGIN: f64 = 1.09;

/// The least open area of a face over its longest open edge.
pub fn least_area(scene: &Scene) -> f64 {
    let lowest = |of: fn(&GridMedium) -> f64| scene.media().map(of).fold(f64::INFINITY, f64::min);
    let courant = (0..3).map(|axis| scene.grid.highest_courant(axis).powi(2)).sum::<f64>()
        / (lowest(|open| open.least()) * lowest(|open| open.medium.mu));
    (MARGIN * courant).clamp(MIN_AREA, 1.0)
}

/// Shortens the edges that run along a narrow gap, between two faces that are too small for them.
///
/// Such faces have nothing to borrow from, and enlarged they would multiply the gap's inductance. A shorter edge has more
/// capacitance instead, which does no harm: along both walls of a gap there is next to no field.
pub fn weigh_gaps(lengths: &mut BTreeMap<Site, f64>, areas: &BTreeMap<Site, f64>, least: f64, grid: &Grid) {
    for (edge, length) in lengths {
        let area = |face: Site| *grid.fold(face).and_then(|(home, _)| areas.get(&home)).unwrap_or(&1.0);
        for axis in others(edge.component.axis()) {
            let [a, b] = edge.drivers(axis).0.map(area);
            let [narrow, wide] = [a.min(b), a.max(b)].map(|area| area / least);
            // From all of the narrow face's want where the two are alike, to none where the other has enough.
            if wide < *length {
                *length = narrow + (wide - narrow).powi(2) / (*length - narrow);
            }
        }
    }
}

/// Brings small faces up to the least area. What they gain is taken from the faces beyond their open edges, as far as
/// those can spare it, so that the flux near the surface stays what it was.
///
/// `lengths` has the edges of all those faces.
pub fn enlarge(areas: &mut BTreeMap<Site, f64>, lengths: &BTreeMap<Site, f64>, least_area: f64, grid: &Grid) {
    let length = |edge: Site| *lengths.get(&edge).unwrap_or(&1.0);
    // An edge that is not stored lies on a wall, and says nothing of the conductor.
    let longest =
        |face: &Site| rim(*face).iter().filter_map(|&edge| Some(length(grid.fold(edge)?.0))).fold(0.0, f64::max);
    let leasts: BTreeMap<Site, f64> = areas.keys().map(|face| (*face, least_area * longest(face))).collect();
    let least = |face: &Site| *leasts.get(face).unwrap_or(&least_area);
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
