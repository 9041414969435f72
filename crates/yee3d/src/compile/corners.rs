//! Finds where conductors' convex edges pass through the grid's faces.

use huygens_fdtd::wedge::Corner;
use huygens_model::Point;
use huygens_model::vector::{across, add, between, cross, dot, length, scale, sub, unit, unit_along};

use super::openings::{GRAZE, Openings};
use crate::grid::{Site, others, with};

/// How far a curved surface may fall away from its tangent plane and still be taken for it, in cells.
const SAG: f64 = 0.05;
/// The least share of an edge's direction that is along a face's normal. Every edge has more for some axis.
const SQUARELY: f64 = 0.49;

/// Whether there is conductor at these heights over a corner's two faces, in cells.
fn conducts(openings: &mut Openings, corner: &Corner, heights: [f64; 2]) -> bool {
    let grid = &openings.tracer.scene.grid;
    let (offset, spacings) =
        (add(scale(corner.normals[0], heights[0]), scale(corner.normals[1], heights[1])), grid.spacings(corner.point));
    let finest = grid.finest_at(corner.point);
    openings.conducts_at([0, 1, 2].map(|axis| corner.point[axis] + offset[axis] * finest / spacings[axis]))
}

/// Whether the conductor lies just behind both faces. A sheet is thinner than the sag.
pub fn is_behind(openings: &mut Openings, corner: &Corner) -> bool {
    [[-GRAZE, -SAG], [-SAG, -GRAZE], [-SAG; 2]].into_iter().any(|heights| conducts(openings, corner, heights))
}

/// Whether it does, and lies before neither.
pub fn is_on_edge(openings: &mut Openings, corner: &Corner) -> bool {
    is_behind(openings, corner)
        && ![[-GRAZE, SAG], [SAG, -GRAZE]].into_iter().any(|heights| conducts(openings, corner, heights))
}

/// The edges that cross a face more or less squarely: where the surface's tangents on the face's rim meet.
pub fn corners(openings: &mut Openings, face: Site) -> Vec<Corner> {
    let (normal, middle, mut found) = (face.component.axis(), face.position(), Vec::<Corner>::new());
    let ([b, c], spacings) = (others(normal), openings.tracer.scene.grid.spacings(middle));
    openings.tracer.focus(middle, [0.7; 3]);
    for by in [-GRAZE, GRAZE] {
        let crossings = crossings(openings, with(middle, normal, middle[normal] + by), normal);
        if let ([first, second], true) = (&crossings[..], found.is_empty()) {
            found.extend(rim_of_plate(openings, [*first, *second], middle, normal).into_iter().flatten());
        }
        for (number, first) in crossings.iter().enumerate() {
            for second in &crossings[..number] {
                let mut corner = Corner { point: first.0, normals: [first.1, second.1] };
                // The planes' normals in grid coordinates.
                let [m, n] = corner.normals.map(|own| [0, 1, 2].map(|axis| own[axis] * spacings[axis]));
                let gap = sub(second.0, first.0);
                let is_convex = dot(m, gap) < 0.0 && dot(n, gap) > 0.0;
                if !(is_convex && corner.sharpness() > 0.0 && corner.tangent()[normal].abs() > SQUARELY) {
                    continue;
                }
                let distance = dot(n, gap) / (m[b] * n[c] - m[c] * n[b]);
                corner.point[b] -= m[c] * distance;
                corner.point[c] += m[b] * distance;
                let is_new = found
                    .iter()
                    .all(|known| [b, c].iter().any(|&axis| (known.point[axis] - corner.point[axis]).abs() > 1e-9));
                let is_within = [b, c].iter().all(|&axis| (corner.point[axis] - middle[axis]).abs() < 0.5 + SAG);
                if is_new && is_within && is_on_edge(openings, &corner) {
                    found.push(corner);
                }
            }
        }
    }
    found
}

/// Where the conductor's surface crosses the rim of a square just larger than a face, with its outward normal there.
fn crossings(openings: &mut Openings, middle: Point, normal: usize) -> Vec<(Point, Point)> {
    let (scene, electric, reach, mut found) = (openings.tracer.scene, openings.electric, 0.5 + GRAZE, Vec::new());
    for (along, by) in others(normal).into_iter().flat_map(|along| [(along, -reach), (along, reach)]) {
        let through = with(middle, 3 - normal - along, middle[3 - normal - along] + by);
        for pair in openings.tracer.line(along, through, [middle[along] - reach, middle[along] + reach]).windows(2) {
            let [before, after] = [pair[0], pair[1]].map(|piece| scene.conducts(piece.fill, electric));
            let outward = scale(pair[1].normal, if before { 1.0 } else { -1.0 });
            found.extend((before != after).then_some((with(through, along, pair[1].from), outward)));
        }
    }
    found
}

/// The two corners of a plate that enters a face through these crossings, and ends in it.
fn rim_of_plate(
    openings: &mut Openings,
    crossings: [(Point, Point); 2],
    middle: Point,
    axis: usize,
) -> Option<[Corner; 2]> {
    let ([(top, normal), (bottom, other)], scene) = (crossings, openings.tracer.scene);
    // Offsets in space are counted in the cell's shortest side.
    let sides = scale(scene.grid.spacings(middle), 1.0 / scene.grid.finest_at(middle));
    let moved = |point: Point, offset: Point| [0, 1, 2].map(|own| point[own] + offset[own] / sides[own]);
    let thickness: f64 = (0..3).map(|own| (top[own] - bottom[own]) * sides[own] * normal[own]).sum();
    let inwards = cross(normal, unit_along(axis));
    (dot(normal, other) < -0.999 && thickness > 0.0 && length(inwards) > SQUARELY).then_some(())?;
    let steepest = (0..3).max_by(|&a, &b| normal[a].abs().total_cmp(&normal[b].abs()))?;
    let (start, reach) = (between(top, bottom, 0.5), (SAG - thickness).max(1e-6));
    openings.tracer.focus(middle, [2.2; 3]);
    let mut is_on = |offset: Point| {
        let (point, electric) = (moved(start, offset), openings.electric);
        let pieces = openings.tracer.line(steepest, point, [point[steepest] - reach, point[steepest] + reach]);
        pieces.iter().any(|piece| scene.conducts(piece.fill, electric))
    };
    let furthest = 1.5 / (0..3).map(|own| (unit(inwards)[own] / sides[own]).abs()).fold(0.0, f64::max);
    // The rim on a line in the plate's middle plane. It starts a little back, in case the rim is at the face's side.
    let mut end = |aside: Point, way: f64| {
        let at = |share: f64| add(aside, scale(unit(inwards), way * furthest * share));
        (is_on(at(-0.05)) && !is_on(at(1.0))).then_some(())?;
        let halve = |known: f64, halvings: i32| {
            let next = known + 1.05 * 0.5f64.powi(halvings);
            if is_on(at(next)) { next } else { known }
        };
        Some(at((1..26).fold(-0.05, halve)))
    };
    let is_within = |offset: &Point| (0..3).all(|own| (moved(start, *offset)[own] - middle[own]).abs() < 0.5 + SAG);
    let (way, rim) = [1.0, -1.0].into_iter().find_map(|way| Some((way, end([0.0; 3], way).filter(is_within)?)))?;
    let next = [0.01, -0.01].into_iter().find_map(|by| end(scale(across(unit_along(axis), normal), by), way))?;
    let tangent = unit(sub(next, rim));
    let outward = unit(across(scale(inwards, way), tangent));
    let corner =
        |side: Point| Corner { point: moved(start, add(rim, scale(side, thickness / 2.0))), normals: [side, outward] };
    (tangent[axis].abs() > SQUARELY).then(|| [normal, scale(normal, -1.0)].map(corner))
}
