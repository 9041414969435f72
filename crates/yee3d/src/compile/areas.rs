//! Faces that a conductor leaves too small for the time step.

use std::collections::BTreeMap;

use super::parts::{Part, Parts, Spot, face_at};
use crate::grid::others;
use crate::media::GridMedium;
use crate::scene::Scene;

/// The least area of a face with four whole edges. A shorter time step than this needs is room for wires.
const MIN_AREA: f64 = 0.85;
/// The most energy that shortening may add to an edge, over that of a whole cell of the field normal to the surface.
const ADDED_ENERGY: f64 = 0.015;

/// By edge or by face.
pub type Shares = BTreeMap<Part, f64>;

/// The areas that keep the time step stable: by the Cauchy-Schwarz inequality, a share of the mean length of a face's edges.
pub struct Stability<'a> {
    parts: &'a Parts,
    courants: [f64; 3],
    /// That share.
    least: f64,
}

impl<'a> Stability<'a> {
    pub fn new(scene: &Scene, parts: &'a Parts) -> Self {
        let lowest = |of: fn(&GridMedium) -> f64| scene.media().map(of).fold(f64::INFINITY, f64::min);
        let courants = scene.highest_courants;
        let load = |along: usize| others(along).map(|axis| courants[axis] * (courants[axis] + courants[along]));
        let highest = (0..3).map(|along| load(along).iter().sum()).fold(0.0, f64::max);
        let least = highest / (lowest(|open| open.least()) * lowest(|open| open.medium.mu));
        Self { parts, courants, least: least.clamp(MIN_AREA, 1.0) }
    }

    /// The area that a unit of length asks for, in a face that lies along the edge's axis and one other.
    fn cost(&self, along: usize, across: usize) -> f64 {
        self.least * self.courants[across] / (2.0 * (self.courants[along] + self.courants[across]))
    }

    /// A face's least area.
    fn area(&self, face: Part, lengths: &Shares) -> f64 {
        let need = |(_, _, edge): (usize, Spot, Part)| {
            let along = edge.site.component.axis();
            lengths.get(&edge).unwrap_or(&1.0) * self.cost(along, 3 - along - face.site.component.axis())
        };
        self.parts.rim(self.parts.spot(face)).into_iter().map(need).sum()
    }
}

/// Shortens the edges that run close along a surface or along a narrow gap, as far as the small faces beside them ask.
///
/// A shorter edge has more capacitance, which does no harm where there is next to no field along it. So an edge that a flat
/// face draws near to closes by degrees, and a gap, whose faces have nothing to borrow from, keeps its inductance. `area` is
/// a face's as one of its edges may count it, and `open` an edge's open share.
pub fn shorten(
    lengths: &Shares,
    area: &dyn Fn(Part, Part) -> Option<f64>,
    stability: &Stability,
    open: &dyn Fn(Part) -> f64,
) -> Shares {
    let (parts, grid) = (stability.parts, &stability.parts.grid);
    let shortened = |edge: Part, length: f64, axis: usize| {
        let (along, spacings) = (edge.site.component.axis(), grid.spacings(edge.site.position()));
        let faces = [0, 1].map(|side| face_at(parts.spot(edge), axis, side));
        // The longest that each face can bear.
        let limits = faces.map(|face| {
            let Some((face, area)) = parts.find(face).and_then(|own| Some((own, area(own, edge)?))) else {
                return length;
            };
            // A whole face beside an edge that a singular field lengthens is enlarged instead.
            let want = (stability.area(face, lengths).min(stability.least) - area).max(0.0);
            (length - want / stability.cost(along, axis)).max(area / stability.least).min(length)
        });
        if limits == [length; 2] {
            return length;
        }
        let beside_sliver = |side: usize| {
            let rungs = parts.rim(faces[side]).into_iter().filter(|own| own.2.site.component.axis() == axis);
            let rise: f64 = rungs.map(|(place, _, rung)| open(rung) * [1.0, -1.0][place % 2]).sum();
            // A rung on a wall says nothing of the conductor.
            let is_on_wall = faces[side].0.drivers(along).0.iter().any(|&rung| grid.fold(rung).is_none());
            let rise = if is_on_wall { 0.0 } else { rise };
            let slope = rise * spacings[axis] / (open(edge) * spacings[along]);
            limits[side].max(1.0 / (1.0 / length + ADDED_ENERGY / (slope * slope)))
        };
        // From all of the narrow face's want where the two are alike, to none where the other has enough.
        let [narrow, wide] = [limits[0].min(limits[1]), limits[0].max(limits[1])];
        let in_gap = if wide < length { narrow + (wide - narrow).powi(2) / (length - narrow) } else { length };
        in_gap.min(beside_sliver(0)).min(beside_sliver(1))
    };
    let least = |(&edge, &length): (&Part, &f64)| {
        let axes = others(edge.site.component.axis()).into_iter().filter(|_| length > 0.0);
        (edge, axes.map(|axis| shortened(edge, length, axis)).fold(length, f64::min))
    };
    lengths.iter().map(least).collect()
}

/// Brings small faces up to the least area. What they gain is taken from the faces beyond their open edges, as far as
/// those can spare it, so that the flux near the surface stays what it was.
///
/// `lengths` has the edges of all those faces.
pub fn enlarge(areas: &mut Shares, lengths: &Shares, stability: &Stability) {
    let (parts, length) = (stability.parts, |edge: Part| *lengths.get(&edge).unwrap_or(&1.0));
    let least = |face: &Part| stability.area(*face, lengths);
    let mut wants: Vec<(Part, f64)> =
        areas.iter().map(|(face, area)| (*face, least(face) - area)).filter(|want| want.1 > 0.0).collect();
    areas.extend(wants.iter().map(|(face, _)| (*face, least(face))));
    for distance in [1, 1, 2] {
        // All ask at once, so that the outcome has the scene's symmetries.
        let (mut asked, mut requests) = (Shares::new(), Vec::new());
        let spare = |face: &Part| (areas.get(face).unwrap_or(&1.0) - least(face)).max(0.0);
        for (number, &(face, want)) in wants.iter().enumerate() {
            let [b, c] = others(face.site.component.axis());
            let lender = |(place, spot, edge): (usize, Spot, Part)| {
                let beyond = |edge: Spot| face_at(edge, [c, b][place / 2], place % 2);
                let further = || parts.rim(beyond(spot)).into_iter().find(|own| own.0 == place);
                let (_, spot, last) = if distance == 1 { (place, spot, edge) } else { further()? };
                let lender = parts.find(beyond(spot))?;
                Some((lender, (length(edge) * length(last)).powi(2) * spare(&lender)))
            };
            let lenders: Vec<_> = parts.rim(parts.spot(face)).into_iter().filter_map(lender).collect();
            let total: f64 = lenders.iter().map(|lender| lender.1).sum();
            for (lender, share) in lenders.into_iter().filter(|lender| lender.1 > 0.0) {
                // A face on a wall is shared with its image.
                let cost = parts.grid.crowding(lender.site) / parts.grid.crowding(face.site);
                *asked.entry(lender).or_default() += cost * want * share / total;
                requests.push((number, lender, want * share / total, cost));
            }
        }
        let granted: Shares =
            asked.iter().map(|(lender, amount)| (*lender, (spare(lender) / amount).min(1.0))).collect();
        for (number, lender, amount, cost) in requests {
            wants[number].1 -= amount * granted[&lender];
            *areas.entry(lender).or_insert(1.0) -= cost * amount * granted[&lender];
        }

        wants.retain(|want| want.1 > 1e-9);
    }
}
