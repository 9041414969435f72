//! Closes seams at which triangles have corners in the middle of a neighbour's side.

use std::collections::BTreeMap;

use huygens_model::Point;
use huygens_model::box_tree::BoxTree;
use huygens_model::vector::{across, dot, length, sub, unit};

use super::welded::{Indexed, Side, Welded};

/// Whether the line from `start` to `start + way` comes within about `tolerance` of a box.
fn passes(start: Point, way: Point, bounds: &[[f64; 2]; 3], tolerance: f64) -> bool {
    let mut shares = [0.0f64, 1.0];
    for (axis, [low, high]) in bounds.iter().enumerate() {
        let [a, b] = [low - tolerance, high + tolerance].map(|end| (end - start[axis]) / way[axis]);
        shares = [shares[0].max(a.min(b)), shares[1].min(a.max(b))];
    }
    shares[0] <= shares[1]
}

/// Splits triangles wherever an open edge has the end of another within `tolerance` of it.
pub fn split(mesh: Welded, tolerance: f64) -> Welded {
    // A triangle that is stored twice does not close its own edges.
    let is_open = |sides: &&[Side]| {
        sides.len() % 2 == 1 || sides.iter().all(|&side| mesh.corners(side)[2] == mesh.corners(sides[0])[2])
    };
    let open: Vec<[u32; 2]> = mesh.edges().filter(is_open).map(|sides| sides[0].ends).collect();
    // How far along an edge a vertex lies, if it lies on it.
    let place = |vertex: u32, edge: [u32; 2]| {
        let [offset, way] = [vertex, edge[1]].map(|end| sub(mesh.point(end), mesh.point(edge[0])));
        let is_on = |along: &f64| {
            (tolerance..length(way) - tolerance).contains(along) && length(across(offset, unit(way))) <= tolerance
        };
        Some(dot(offset, unit(way))).filter(is_on)
    };
    // If the first faulty edge is at no junction, the mesh stays open whatever is done to the others.
    let is_at_junction = |edge: [u32; 2]| {
        let meets = |one: [u32; 2], other: [u32; 2]| one.into_iter().any(|end| place(end, other).is_some());
        open.iter().any(|&other| meets(edge, other) || meets(other, edge))
    };
    if mesh.first_fault().is_some_and(|sides| !is_at_junction(sides[0].ends)) {
        return mesh;
    }
    let mut ends = open.as_flattened().to_vec();
    ends.sort_unstable();
    ends.dedup();
    let tree = BoxTree::new(ends.iter().map(|&vertex| mesh.point(vertex).map(|x| [x; 2])));
    // By edge: the vertices on it, in order from its first end.
    let mut stops: BTreeMap<[u32; 2], Vec<u32>> = BTreeMap::new();
    for edge in open {
        let (start, way) = (mesh.point(edge[0]), sub(mesh.point(edge[1]), mesh.point(edge[0])));
        let mut found = Vec::new();
        tree.search(&|bounds| passes(start, way, bounds, tolerance), &mut |index| {
            found.extend(place(ends[index], edge).map(|along| (along, ends[index])));
        });
        found.sort_by(|a, b| a.0.total_cmp(&b.0));
        stops.extend((!found.is_empty()).then(|| (edge, found.into_iter().map(|stop| stop.1).collect())));
    }
    if stops.is_empty() {
        return mesh;
    }

    let mut triangles = Vec::new();
    for triangle in &mesh.triangles {
        // Each side in turn is cut off from what is left as a fan. The sides that the fans add have no stops.
        let mut parts = vec![triangle.corners];
        for corner in 0..3 {
            let [from, to] = [corner, corner + 1].map(|corner| triangle.corners[corner % 3]);
            let Some(stops) = stops.get(&[from.min(to), from.max(to)]) else { continue };
            let Some(index) = parts.iter().position(|part| part.contains(&from) && part.contains(&to)) else {
                continue;
            };
            let apex = parts.swap_remove(index).into_iter().find(|own| ![from, to].contains(own)).unwrap_or(from);
            let path: Vec<u32> =
                [from.min(to)].into_iter().chain(stops.iter().copied()).chain([from.max(to)]).collect();
            parts.extend(path.windows(2).map(|ends| [ends[0], ends[1], apex]));
        }
        triangles.extend(parts.into_iter().map(|corners| Indexed { corners, ..*triangle }));
    }
    Welded::of(mesh.vertices, triangles)
}
