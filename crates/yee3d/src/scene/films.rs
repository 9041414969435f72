//! Thin films without loss, whose two surfaces share cells. No mean of a cell is right for those at a slant.

use std::collections::BTreeMap;

use huygens_model::box_tree::BoxTree;
use huygens_model::solid::{RayCaster, Span};
use huygens_model::vector::unit;
use huygens_model::{Body, Material, Medium, Solid};

use crate::grid::others;

/// A film of fewer cells is given cut cells.
pub const MAX_CELLS: f64 = 1.5;
/// A lesser step in ε leaves a mean close enough.
const MIN_CONTRAST: f64 = 1.5;
/// Where lines go through a hollow body, as shares of its bounds across them.
const LINES: [[f64; 2]; 4] = [[0.31, 0.33], [0.69, 0.33], [0.31, 0.67], [0.69, 0.67]];

/// The typical thickness of a solid's slanted walls, going by some lines through it, m.
fn slanted_walls(solid: &Solid) -> f64 {
    let (caster, bounds, mut found) = (RayCaster::new(solid.clone()), solid.bounds(), Vec::new());
    for (axis, [a, b]) in (0..3).flat_map(|axis| LINES.map(|shares| (axis, shares))) {
        let (mut shares, mut spans) = ([0.0; 3], Vec::new());
        others(axis).into_iter().zip([a, b]).for_each(|(own, share)| shares[own] = share);
        let through = [0, 1, 2].map(|own| bounds[own][0] + shares[own] * (bounds[own][1] - bounds[own][0]));
        caster.spans(axis, through, bounds[axis], &mut spans);
        for Span { ends, normals } in spans {
            let steepness = unit(normals[0])[axis].abs();
            found.extend((steepness < 1.0 - 1e-10).then_some((ends[1] - ends[0]) * steepness));
        }
    }
    found.sort_by(f64::total_cmp);
    found.get(found.len() / 2).copied().unwrap_or(f64::INFINITY)
}

/// By body: its thickness as a slanted sheet, as a hollow body, or as the shell that a later body leaves, m.
/// Infinite if it is no such film.
pub fn thicknesses(bodies: &[Body], background: &Medium) -> Vec<f64> {
    let bounds: Vec<_> = bodies.iter().map(|body| body.solid.bounds()).collect();
    let tree = BoxTree::new(bounds.iter().copied());
    let may_be_hollow = |solid: &Solid| matches!(solid, Solid::Mesh { .. } | Solid::Prism { .. });
    let mut by_entry = BTreeMap::new();
    let thickness = |(number, body): (usize, &Body)| {
        let (own, mut least) = (bounds[number], f64::INFINITY);
        let Material::Medium(medium) = &body.material else { return least };
        if body.solid.is_upright_box() || matches!(body.solid, Solid::Wire { .. }) {
            return least;
        }
        let differs = |other: &Medium| (medium.epsilon / other.epsilon).ln().abs() > MIN_CONTRAST.ln();
        if differs(background) && own.iter().all(|[low, high]| high - low > 1.5 * body.solid.thickness()) {
            least = body.solid.thickness();
        } else if differs(background) && may_be_hollow(&body.solid) {
            // Copies are alike, and a large mesh takes a while to sort for lines.
            least = *by_entry.entry(body.entry).or_insert_with(|| slanted_walls(&body.solid));
        }
        tree.near(&own, &mut |other| {
            if other > number && matches!(&bodies[other].material, Material::Medium(inner) if differs(inner)) {
                let gap =
                    |side: usize| (bounds[other][side / 2][side % 2] - own[side / 2][side % 2]) * [1.0, -1.0][side % 2];
                let mut gaps = [0, 1, 2, 3, 4, 5].map(|side| if gap(side) > 0.0 { gap(side) } else { f64::INFINITY });
                gaps.sort_by(f64::total_cmp);
                // A tube has a wall on four sides, and a hole near a corner on three at most.
                least = least.min(gaps[3]);
            }
        });
        least
    };
    bodies.iter().enumerate().map(thickness).collect()
}
