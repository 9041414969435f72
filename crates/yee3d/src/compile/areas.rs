//! Faces that a conductor leaves too small for the time step.

use std::collections::BTreeMap;

use crate::grid::{Grid, Site, others, rim};
use crate::media::GridMedium;
use crate::scene::Scene;

/// The least area of a face with four whole edges. A shorter time step than this needs is room for wires.
const MIN_AREA: f64 = 0.85;
/// The most energy that shortening may add to an edge, over that of a whole cell of the field normal to the surface.
const ADDED_ENERGY: f64 = 0.015;

/// The areas that keep the time step stable: by the Cauchy-Schwarz inequality, a share of the mean length of a face's edges.
pub struct Stability<'a> {
    grid: &'a Grid,
    courants: [f64; 3],
    /// That share.
    least: f64,
}

impl<'a> Stability<'a> {
    pub fn new(scene: &Scene, grid: &'a Grid) -> Self {
        let lowest = |of: fn(&GridMedium) -> f64| scene.media().map(of).fold(f64::INFINITY, f64::min);
        let courants = [0, 1, 2].map(|axis| scene.grid.highest_courant(axis));
        let load = |along: usize| others(along).map(|axis| courants[axis] * (courants[axis] + courants[along]));
        let highest = (0..3).map(|along| load(along).iter().sum()).fold(0.0, f64::max);
        let least = highest / (lowest(|open| open.least()) * lowest(|open| open.medium.mu));
        Self { grid, courants, least: least.clamp(MIN_AREA, 1.0) }
    }

    /// The area that a unit of length asks for, in a face that lies along the edge's axis and one other.
    fn cost(&self, along: usize, across: usize) -> f64 {
        self.least * self.courants[across] / (2.0 * (self.courants[along] + self.courants[across]))
    }

    /// A face's least area.
    fn area(&self, face: Site, lengths: &BTreeMap<Site, f64>) -> f64 {
        let part = |edge: Site| {
            let (along, (home, _)) = (edge.component.axis(), self.grid.fold(edge)?);
            Some(lengths.get(&home).unwrap_or(&1.0) * self.cost(along, 3 - along - face.component.axis()))
        };
        rim(face).into_iter().filter_map(part).sum()
    }
}

/// Shortens the edges that run close along a surface or along a narrow gap, as far as the small faces beside them ask.
///
/// A shorter edge has more capacitance, which does no harm where there is next to no field along it. So an edge that a flat
/// face draws near to closes by degrees, and a gap, whose faces have nothing to borrow from, keeps its inductance. `open` is
/// an edge's open share.
pub fn shorten(
    lengths: &BTreeMap<Site, f64>,
    areas: &BTreeMap<Site, f64>,
    stability: &Stability,
    open: &dyn Fn(Site) -> f64,
) -> BTreeMap<Site, f64> {
    let grid = stability.grid;
    let shortened = |edge: Site, length: f64, axis: usize| {
        let (along, faces, spacings) = (edge.component.axis(), edge.drivers(axis).0, grid.spacings(edge.position()));
        // The longest that each face can bear.
        let limits = faces.map(|face| {
            let Some((face, area)) = grid.fold(face).and_then(|(home, _)| areas.get_key_value(&home)) else {
                return length;
            };
            // A whole face beside an edge that a singular field lengthens is enlarged instead.
            let want = (stability.area(*face, lengths).min(stability.least) - area).max(0.0);
            (length - want / stability.cost(along, axis)).max(area / stability.least).min(length)
        });
        let beside_sliver = |side: usize| {
            let widths = faces[side].drivers(along).0.map(|rung| grid.fold(rung).map(|(home, _)| open(home)));
            let rise = widths[0].zip(widths[1]).map_or(0.0, |(a, b)| (a - b).abs());
            let slope = rise * spacings[axis] / (open(edge) * spacings[along]);
            limits[side].max(1.0 / (1.0 / length + ADDED_ENERGY / (slope * slope)))
        };
        // From all of the narrow face's want where the two are alike, to none where the other has enough.
        let [narrow, wide] = [limits[0].min(limits[1]), limits[0].max(limits[1])];
        let in_gap = if wide < length { narrow + (wide - narrow).powi(2) / (length - narrow) } else { length };
        in_gap.min(beside_sliver(0)).min(beside_sliver(1))
    };
    let least = |(&edge, &length): (&Site, &f64)| {
        let axes = others(edge.component.axis()).into_iter().filter(|_| length > 0.0);
        (edge, axes.map(|axis| shortened(edge, length, axis)).fold(length, f64::min))
    };
    lengths.iter().map(least).collect()
}

/// Brings small faces up to the least area. What they gain is taken from the faces beyond their open edges, as far as
/// those can spare it, so that the flux near the surface stays what it was.
///
/// `lengths` has the edges of all those faces.
pub fn enlarge(areas: &mut BTreeMap<Site, f64>, lengths: &BTreeMap<Site, f64>, stability: &Stability) {
    let (grid, length) = (stability.grid, |edge: Site| *lengths.get(&edge).unwrap_or(&1.0));
    let least = |face: &Site| stability.area(*face, lengths);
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
