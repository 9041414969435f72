//! Thin films without loss, whose two surfaces share cells. No mean of a cell is right for those at a slant.

use huygens_model::box_tree::BoxTree;
use huygens_model::{Body, Material, Medium, Solid};

/// A film of fewer cells is given cut cells.
pub const MAX_CELLS: f64 = 1.5;
/// A lesser step in ε leaves a mean close enough.
const MIN_CONTRAST: f64 = 1.5;

/// By body: its thickness as a slanted sheet or as the shell that a later body leaves, m. Infinite if it is no such film.
pub fn thicknesses(bodies: &[Body], background: &Medium) -> Vec<f64> {
    let bounds: Vec<_> = bodies.iter().map(|body| body.solid.bounds()).collect();
    let tree = BoxTree::new(bounds.iter().copied());
    let thickness = |(number, body): (usize, &Body)| {
        let (own, mut least) = (bounds[number], f64::INFINITY);
        let Material::Medium(medium) = &body.material else { return least };
        if body.solid.is_upright_box() || matches!(body.solid, Solid::Wire { .. }) {
            return least;
        }
        let differs = |other: &Medium| (medium.epsilon / other.epsilon).ln().abs() > MIN_CONTRAST.ln();
        if differs(background) && own.iter().all(|[low, high]| high - low > 1.5 * body.solid.thickness()) {
            least = body.solid.thickness();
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
