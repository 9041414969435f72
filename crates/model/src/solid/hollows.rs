//! Which closed surfaces of a mesh are hollows in others.

use std::collections::{BTreeMap, BTreeSet};

use super::mesh::{IndexedMesh, TriangleIndex, rounding};
use super::{Shell, Triangle};
use crate::Point;
use crate::box_tree::{BoxTree, enclosing, overlap};
use crate::vector::{add, between, cross, dot, scale, sub, unit};

impl Shell {
    /// What it encloses or, if that cannot be summed up, what its bounds do.
    fn volume(&self, triangles: &[Triangle], bounds: &[[f64; 2]; 3]) -> f64 {
        if !self.is_oriented {
            return bounds.iter().map(|[low, high]| high - low).product();
        }
        let apex = bounds.map(|[low, _]| low);
        let sides = triangles[self.triangles.clone()].iter().map(|corners| corners.map(|corner| sub(corner, apex)));
        sides.map(|[a, b, c]| dot(a, cross(b, c)) / 6.0).sum::<f64>().abs()
    }
}

/// Makes each shell that lies wholly inside a body a hollow in it. One wholly inside a hollow is a body again.
pub fn find_hollows(triangles: &[Triangle], shells: &mut [Shell]) {
    let bounds: Vec<_> = shells.iter().map(|own| enclosing(triangles[own.triangles.clone()].as_flattened())).collect();
    let (tree, tolerance) = (BoxTree::new(bounds.iter().copied()), rounding(enclosing(triangles.as_flattened())));
    let volumes: Vec<f64> = shells.iter().zip(&bounds).map(|(own, bounds)| own.volume(triangles, bounds)).collect();
    // Outer ones first.
    let mut order: Vec<usize> = (0..shells.len()).collect();
    order.sort_by(|&a, &b| volumes[b].total_cmp(&volumes[a]));
    let (mut depths, mut index) = (vec![0; shells.len()], None);
    for shell in order {
        let holds = |outer: &[[f64; 2]; 3]| {
            widened(*outer, tolerance)
                .iter()
                .zip(bounds[shell])
                .all(|(outer, own)| outer[0] < own[0] && own[1] < outer[1])
        };
        let mut around = BTreeSet::new();
        tree.search(&holds, &mut |other| {
            around.extend((volumes[other] > 1.000_001 * volumes[shell] && holds(&bounds[other])).then_some(other));
        });
        if !around.is_empty() {
            let index = index.get_or_insert_with(|| TriangleIndex::new(triangles));
            around = enclosing_shells(shell, bounds[shell], around, &IndexedMesh { triangles, shells, index });
        }
        depths[shell] = around.iter().map(|&other| depths[other] + 1).max().unwrap_or(0);
        if depths[shell] % 2 == 1 {
            shells[shell].hollow_of = around.into_iter().filter(|&other| depths[other] % 2 == 0).collect();
        }
    }
}

/// Those of the `others` that a shell with these bounds lies wholly inside.
fn enclosing_shells(
    shell: usize,
    bounds: [[f64; 2]; 3],
    mut others: BTreeSet<usize>,
    mesh: &IndexedMesh,
) -> BTreeSet<usize> {
    let triangles = &mesh.triangles[mesh.shells[shell].triangles.clone()];
    retain_enclosing(&triangles[0], mesh, &mut others);
    // That settles it for those which keep clear of the bounds.
    let (reach, mut near) = (widened(bounds, mesh.index.tolerance), BTreeSet::new());
    mesh.index.tree.near(&reach, &mut |triangle| {
        let other = mesh.shell_of(triangle);
        if others.contains(&other) && overlap(&enclosing(&mesh.triangles[triangle]), &reach) {
            near.extend(others.take(&other));
        }
    });
    let mut rest = triangles[1..].iter();
    while let Some(triangle) = rest.next().filter(|_| !near.is_empty()) {
        retain_enclosing(triangle, mesh, &mut near);
    }
    others.append(&mut near);
    others
}

fn widened(bounds: [[f64; 2]; 3], by: f64) -> [[f64; 2]; 3] {
    bounds.map(|[low, high]| [low - by, high + by])
}

/// Keeps the shells that have a triangle inside them. It may touch them with its rim.
fn retain_enclosing(triangle: &Triangle, mesh: &IndexedMesh, shells: &mut BTreeSet<usize>) {
    let middle = scale(add(add(triangle[0], triangle[1]), triangle[2]), 1.0 / 3.0);
    let (inner, tolerance) = (triangle.map(|corner| between(middle, corner, 0.99)), mesh.index.tolerance);
    mesh.index.tree.near(&widened(enclosing(&inner), tolerance), &mut |other| {
        let shell = mesh.shell_of(other);
        if shells.contains(&shell) && touch(&inner, &mesh.triangles[other], tolerance) {
            shells.remove(&shell);
        }
    });
    let mut windings = BTreeMap::new();
    for crossing in &mesh.crossings(2, middle, middle[2]) {
        let winding = windings.entry(crossing.shell).or_default();
        *winding = mesh.winding_after(*winding, crossing, 2);
    }
    shells.retain(|shell| windings.get(shell).is_some_and(|&winding| winding != 0));
}

/// Whether no plane parts two triangles by more than `tolerance`, by the separating axis theorem.
fn touch(one: &Triangle, other: &Triangle, tolerance: f64) -> bool {
    let [own, others] = [one, other].map(|corners| [0, 1, 2].map(|k| sub(corners[(k + 1) % 3], corners[k])));
    let normals = [own, others].map(|sides| cross(sides[0], sides[1]));
    let parts = |direction: Point| {
        let direction = unit(direction);
        let [[a], [b]] = [one, other].map(|corners| enclosing(&corners.map(|corner| [dot(corner, direction)])));
        (a[0] - b[1]).max(b[0] - a[1]) > tolerance
    };
    let [first, second] = [(own, normals[0]), (others, normals[1])].map(|([a, b, c], normal)| [a, b, c, normal]);
    let across = first.into_iter().flat_map(|a| second.into_iter().map(move |b| cross(a, b)));
    !normals.into_iter().chain(across).any(parts)
}
