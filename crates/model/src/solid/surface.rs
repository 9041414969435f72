//! A solid's surface as triangles, for pictures. Solvers use the exact shape.

use std::f64::consts::{PI, TAU};

use super::{Axes, Solid, Triangle, UPRIGHT};
use crate::Point;
use crate::geometry::{Outline, Section, Vertex};
use crate::vector::{sub, tangents, unit};

/// Pieces round a sphere or a cone.
const SECTORS: usize = 32;

impl Solid {
    /// Visits its surface, in metres: closed but for a sheet, and empty for a wire. Corners run either way round.
    pub fn triangles(&self, visit: &mut dyn FnMut(Triangle)) {
        match self {
            Self::Box { center, size, axes } => cuboid(*size).into_iter().for_each(framed(*center, *axes, visit)),
            Self::Ellipsoid { center, radii, axes } => {
                let latitude = |index: usize| match (2.0 * PI * index as f64 / SECTORS as f64).sin_cos() {
                    (sin, cos) if sin < 1e-9 => [0.0, cos],
                    (sin, cos) => [sin, cos],
                };
                let ball = revolved(&(0..=SECTORS / 2).map(latitude).collect::<Vec<_>>());
                let axes = [0, 1, 2].map(|own| axes[own].map(|part| part * radii[own]));
                ball.into_iter().for_each(framed(*center, axes, visit));
            }
            Self::Cone { from, to, radii } => {
                let profile = [[0.0, 0.0], [radii[0], 0.0], [radii[1], 1.0], [0.0, 1.0]];
                let [u, v] = tangents(unit(sub(*to, *from)));
                revolved(&profile).into_iter().for_each(framed(*from, [u, v, sub(*to, *from)], visit));
            }
            Self::Prism { center, loops, height, axes } => extruded(loops, *height, framed(*center, *axes, visit)),
            Self::Mesh { triangles, .. } => triangles.iter().copied().for_each(visit),
            Self::Columns { corner, pitch, row, heights } => {
                columns(*pitch, *row, heights, framed(*corner, UPRIGHT, visit))
            }
            Self::Wire { .. } => {}
        }
    }
}

/// Cuts quadrilaterals in a solid's own frame into triangles in space, and drops those with a corner twice.
fn framed(origin: Point, axes: Axes, visit: &mut dyn FnMut(Triangle)) -> impl FnMut([Point; 4]) {
    let placed =
        move |own: Point| [0, 1, 2].map(|axis| origin[axis] + (0..3).map(|k| own[k] * axes[k][axis]).sum::<f64>());
    move |[a, b, c, d]| {
        let halves = [[a, b, c], [a, c, d]].into_iter().filter(|[a, b, c]| a != b && b != c && c != a);
        halves.for_each(|triangle| visit(triangle.map(placed)));
    }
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

fn extruded(loops: &[Vec<Vertex>], height: f64, visit: impl FnMut([Point; 4])) {
    let (outline, half) = (Outline { loops: loops.to_vec(), even_odd: true }, height / 2.0);
    let size = outline.bounds().iter().flatten().map(|[low, high]| high - low).fold(f64::MIN_POSITIVE, f64::max);
    let cap = Section::new(&[(outline.map(|vertex| vertex.map(|x| x / size)), 1)]);
    let lid = |z: f64| cap.filled().map(move |corners| corners.map(|[x, y]| [x * size, y * size, z]));
    if height == 0.0 {
        return lid(0.0).for_each(visit);
    }
    let wall = |([x, y], [u, v]): (Vertex, Vertex)| [[x, y, -half], [u, v, -half], [u, v, half], [x, y, half]];
    lid(-half).chain(lid(half)).chain(outline.edges().map(wall)).for_each(visit);
}

/// Tops, bottoms and the steps between neighbours, with like faces along a row or a column joined.
fn columns(pitch: f64, row: usize, heights: &[f64], mut visit: impl FnMut([Point; 4])) {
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
    for y in 0..=rows {
        let across = [y, y + 1].map(|index| index as f64 * pitch);
        for top in [false, true] {
            let level = |x: usize| if top { height(x, y) } else { height(x, y).min(f64::MIN_POSITIVE) };
            let lids = runs((0..row).map(|x| [0.0, level(x)]).collect());
            lids.into_iter().for_each(|(along, levels)| visit(face(2, levels[usize::from(top)], [along, across])));
        }
        let steps = runs((0..row).map(|x| [height(x, y.wrapping_sub(1)), height(x, y)]).collect());
        steps.into_iter().for_each(|(along, levels)| visit(face(1, across[0], [levels, along])));
    }
    for x in 0..=row {
        let steps = runs((0..rows).map(|y| [height(x.wrapping_sub(1), y), height(x, y)]).collect());
        steps.into_iter().for_each(|(along, levels)| visit(face(0, x as f64 * pitch, [along, levels])));
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::vector::{cross, length};

    fn area(solid: &Solid) -> f64 {
        let mut area = 0.0;
        solid.triangles(&mut |[a, b, c]| area += length(cross(sub(b, a), sub(c, a))) / 2.0);
        area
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
