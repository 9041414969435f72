//! A solid's surface as triangles, for pictures. Solvers use the exact shape.

use std::f64::consts::{PI, TAU};

use super::{Axes, Solid, UPRIGHT};
use crate::Point;
use crate::vector::{sub, tangents, unit};

/// Pieces round a sphere or a cone.
const SECTORS: usize = 32;

type Triangle = [Point; 3];

impl Solid {
    /// Its surface, in metres: closed but for a sheet, and empty for a wire. Corners run either way round.
    pub fn triangles(&self) -> Vec<Triangle> {
        match self {
            Self::Box { center, size, axes } => framed(cuboid(*size), *center, axes),
            Self::Ellipsoid { center, radii, axes } => {
                let latitude = |index: usize| match (2.0 * PI * index as f64 / SECTORS as f64).sin_cos() {
                    (sin, cos) if sin < 1e-9 => [0.0, cos],
                    (sin, cos) => [sin, cos],
                };
                let ball = revolved(&(0..=SECTORS / 2).map(latitude).collect::<Vec<_>>());
                framed(ball, *center, &[0, 1, 2].map(|own| axes[own].map(|part| part * radii[own])))
            }
            Self::Cone { from, to, radii } => {
                let profile = [[0.0, 0.0], [radii[0], 0.0], [radii[1], 1.0], [0.0, 1.0]];
                let [u, v] = tangents(unit(sub(*to, *from)));
                framed(revolved(&profile), *from, &[u, v, sub(*to, *from)])
            }
            Self::Prism { center, loops, height, axes } => framed(extruded(loops, *height), *center, axes),
            Self::Mesh { triangles } => triangles.to_vec(),
            Self::Columns { corner, pitch, row, heights } => framed(columns(*pitch, *row, heights), *corner, &UPRIGHT),
            Self::Wire { .. } => Vec::new(),
        }
    }
}

/// Cuts quadrilaterals in a solid's own frame into triangles in space, and drops those with a corner twice.
fn framed(quads: Vec<[Point; 4]>, origin: Point, axes: &Axes) -> Vec<Triangle> {
    let placed = |own: Point| [0, 1, 2].map(|axis| origin[axis] + (0..3).map(|k| own[k] * axes[k][axis]).sum::<f64>());
    let halves = quads.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]);
    halves.filter(|[a, b, c]| a != b && b != c && c != a).map(|triangle| triangle.map(placed)).collect()
}

/// The rectangle across `normal` at `at`, between the two `ends` along each of the next two axes.
fn face(normal: usize, at: f64, ends: [[f64; 2]; 2]) -> [Point; 4] {
    [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[u, v]| {
        let mut corner = [at, ends[0][u], ends[1][v]];
        corner.rotate_right(normal);
        corner
    })
}

fn cuboid(size: Point) -> Vec<[Point; 4]> {
    let ends = |axis: usize| [-0.5, 0.5].map(|end| end * size[axis % 3]);
    let faces = (0..3).flat_map(|normal| ends(normal).map(|at| face(normal, at, [ends(normal + 1), ends(normal + 2)])));
    let mut faces: Vec<_> = faces.collect();
    faces.dedup();
    faces
}

/// Turns a path of (radius, z) about z.
fn revolved(profile: &[[f64; 2]]) -> Vec<[Point; 4]> {
    let at = |[radius, z]: [f64; 2], sector: usize| {
        let (sin, cos) = (TAU * (sector % SECTORS) as f64 / SECTORS as f64).sin_cos();
        [radius * cos, radius * sin, z]
    };
    let quad = |ends: &[[f64; 2]], k: usize| [at(ends[0], k), at(ends[0], k + 1), at(ends[1], k + 1), at(ends[1], k)];
    profile.windows(2).flat_map(|ends| (0..SECTORS).map(move |sector| quad(ends, sector))).collect()
}

type Edge = [[f64; 2]; 2];

fn extruded(loops: &[Vec<[f64; 2]>], height: f64) -> Vec<[Point; 4]> {
    let edges = loops.iter().flat_map(|ring| (0..ring.len()).map(|k| [ring[k], ring[(k + 1) % ring.len()]]));
    let (edges, half): (Vec<Edge>, _) = (edges.collect(), height / 2.0);
    let cap = trapezoids(&edges);
    let lid = |z: f64| cap.iter().map(move |corners| corners.map(|[x, y]| [x, y, z]));
    if height == 0.0 {
        return lid(0.0).collect();
    }
    let wall = |&[[x, y], [u, v]]: &Edge| [[x, y, -half], [u, v, -half], [u, v, half], [x, y, half]];
    lid(-half).chain(lid(half)).chain(edges.iter().map(wall)).collect()
}

/// The inside by the even-odd rule, cut at the y of every corner.
fn trapezoids(edges: &[Edge]) -> Vec<[[f64; 2]; 4]> {
    let mut rising: Vec<Edge> = edges.iter().map(|&[a, b]| if a[1] < b[1] { [a, b] } else { [b, a] }).collect();
    rising.sort_by(|a, b| b[0][1].total_cmp(&a[0][1]));
    let mut levels: Vec<f64> = edges.iter().map(|edge| edge[0][1]).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    let at = |[a, b]: Edge, y: f64| [a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]), y];
    let (mut crossing, mut pieces) = (Vec::new(), Vec::new());
    for ends in levels.windows(2) {
        let (low, high, middle) = (ends[0], ends[1], f64::midpoint(ends[0], ends[1]));
        while let Some(edge) = rising.pop_if(|edge| edge[0][1] <= low) {
            crossing.push(edge);
        }
        crossing.retain(|edge| edge[1][1] > low);
        crossing.sort_by(|&a, &b| at(a, middle)[0].total_cmp(&at(b, middle)[0]));
        let piece = |pair: &[Edge]| [at(pair[0], low), at(pair[1], low), at(pair[1], high), at(pair[0], high)];
        pieces.extend(crossing.chunks_exact(2).map(piece));
    }
    pieces
}

/// Tops, bottoms and the steps between neighbours, with like faces along a row or a column joined.
fn columns(pitch: f64, row: usize, heights: &[f64]) -> Vec<[Point; 4]> {
    let rows = heights.len() / row;
    let height = |x: usize, y: usize| if x < row && y < rows { heights[y * row + x] } else { 0.0 };
    let runs = |levels: Vec<[f64; 2]>| {
        let mut end = 0;
        let runs = levels.chunk_by(|a, b| a == b).map(|run| {
            end += run.len();
            ([end - run.len(), end].map(|index| index as f64 * pitch), run[0])
        });
        runs.filter(|(_, levels)| levels[0] != levels[1]).collect::<Vec<_>>()
    };
    let mut quads = Vec::new();
    for y in 0..=rows {
        let across = [y, y + 1].map(|index| index as f64 * pitch);
        for top in [false, true] {
            let level = |x: usize| if top { height(x, y) } else { height(x, y).min(f64::MIN_POSITIVE) };
            let lids = runs((0..row).map(|x| [0.0, level(x)]).collect());
            quads.extend(lids.into_iter().map(|(along, levels)| face(2, levels[usize::from(top)], [along, across])));
        }
        let steps = runs((0..row).map(|x| [height(x, y.wrapping_sub(1)), height(x, y)]).collect());
        quads.extend(steps.into_iter().map(|(along, levels)| face(1, across[0], [levels, along])));
    }
    for x in 0..=row {
        let steps = runs((0..rows).map(|y| [height(x.wrapping_sub(1), y), height(x, y)]).collect());
        quads.extend(steps.into_iter().map(|(along, levels)| face(0, x as f64 * pitch, [along, levels])));
    }
    quads
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::vector::{cross, length};

    fn area(solid: &Solid) -> f64 {
        solid.triangles().into_iter().map(|[a, b, c]| length(cross(sub(b, a), sub(c, a))) / 2.0).sum()
    }

    #[test]
    fn each_surface_has_the_area_of_its_solid() {
        let (center, axes) = ([1.0, -2.0, 0.5], [[0.6, 0.8, 0.0], [0.0, 0.0, 1.0], [0.8, -0.6, 0.0]]);
        let loops =
            vec![vec![[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]], vec![[0.5, 0.5], [1.5, 0.5], [1.5, 1.5], [0.5, 1.5]]];
        let heights = Arc::new(vec![1.0, 3.0, 0.0, 1.0, 0.0, 0.0]);
        let rows = [
            (Solid::Box { center, size: [1.0, 2.0, 3.0], axes }, 22.0, 1e-12),
            (Solid::Box { center, size: [1.0, 0.0, 3.0], axes }, 3.0, 1e-12),
            (Solid::Ellipsoid { center, radii: [2.0; 3], axes }, 16.0 * PI, 0.01),
            (Solid::Cone { from: center, to: [1.0, 0.4, 3.7], radii: [3.0, 0.0] }, 24.0 * PI, 0.01),
            (Solid::Prism { center, loops: loops.clone(), height: 0.0, axes }, 5.0, 1e-12),
            (Solid::Prism { center, loops, height: 2.0, axes }, 42.0, 1e-12),
            (Solid::Columns { corner: center, pitch: 2.0, row: 3, heights }, 24.0 + 32.0, 1e-12),
        ];
        for (solid, expected, tolerance) in rows {
            assert!((area(&solid) / expected - 1.0).abs() < tolerance, "{} for {solid:?}", area(&solid));
        }
    }
}
