//! Where lines along the axes are inside a mesh.

use std::collections::BTreeMap;

use super::{Shell, Span, Triangle};
use crate::Point;
use crate::box_tree::{BoxTree, enclosing};
use crate::vector::{cross, length, sub};

/// A place where a line passes through a triangle.
pub struct Crossing {
    /// Along the line.
    pub at: f64,
    pub normal: Point,
    pub shell: usize,
}

/// A mesh, ready for many lines.
pub struct IndexedMesh<'a> {
    pub triangles: &'a [Triangle],
    pub shells: &'a [Shell],
    pub index: &'a TriangleIndex,
}

/// Finds a mesh's triangles by place.
pub struct TriangleIndex {
    pub tree: BoxTree<3>,
    sides: Point,
    /// Surfaces this near touch.
    pub tolerance: f64,
}

impl TriangleIndex {
    pub fn new(triangles: &[Triangle]) -> Self {
        let bounds = enclosing(triangles.as_flattened());
        Self {
            tree: BoxTree::new(triangles.iter().map(|corners| enclosing(corners))),
            sides: bounds.map(|[low, high]| high - low),
            tolerance: rounding(bounds),
        }
    }
}

/// How far single precision, and the program that wrote the file, may have moved a corner of a mesh in these bounds.
pub fn rounding(bounds: [[f64; 2]; 3]) -> f64 {
    bounds.into_iter().map(|[low, high]| (2e-6 * (high - low)).max(5e-7 * high.max(-low))).fold(0.0, f64::max)
}

impl IndexedMesh<'_> {
    pub fn shell_of(&self, triangle: usize) -> usize {
        self.shells.partition_point(|shell| shell.triangles.end <= triangle)
    }

    /// Those of the line along `axis` through a point, ascending, up to `end`.
    pub fn crossings(&self, axis: usize, mut through: Point, end: f64) -> Vec<Crossing> {
        let (b, c, mut crossings) = ((axis + 1) % 3, (axis + 2) % 3, Vec::new());
        // Off any round number, so that the line meets no edge or corner.
        through[b] += 1.414e-10 * self.index.sides[b];
        through[c] += 3.719e-10 * self.index.sides[c];
        let (u, v, mut line) = (through[b], through[c], through.map(|x| [x; 2]));
        line[axis] = [f64::NEG_INFINITY, end];
        self.index.tree.near(&line, &mut |number| {
            let corners = &self.triangles[number];
            // Two triangles get the same number for the edge that they share, but for its sign.
            let weights = [(1, 2), (2, 0), (0, 1)]
                .map(|(i, j)| (corners[i][b] - u) * (corners[j][c] - v) - (corners[i][c] - v) * (corners[j][b] - u));
            if weights.iter().all(|&weight| weight > 0.0) || weights.iter().all(|&weight| weight < 0.0) {
                let at = (0..3).map(|i| weights[i] * corners[i][axis]).sum::<f64>() / weights.iter().sum::<f64>();
                let mut normal = cross(sub(corners[1], corners[0]), sub(corners[2], corners[0]));
                // For a triangle seen edge-on, only the weights' sign agrees with its neighbours'.
                normal[axis] = normal[axis].copysign(weights[0]);
                crossings.extend((at <= end).then(|| Crossing { at, normal, shell: self.shell_of(number) }));
            }
        });
        crossings.sort_by(|a, b| a.at.total_cmp(&b.at));
        crossings
    }

    /// A shell's winding number after a line along `axis` has crossed it. It is 0 outside.
    pub fn winding_after(&self, winding: i32, crossing: &Crossing, axis: usize) -> i32 {
        match self.shells[crossing.shell].is_oriented {
            true => winding + crossing.normal[axis].signum() as i32,
            false => winding ^ 1,
        }
    }

    /// Appends the spans in which the line is inside a body and in none of that body's hollows. One that goes on past
    /// `end` is cut off a little after it.
    pub fn spans(&self, axis: usize, through: Point, end: f64, found: &mut Vec<Span>) {
        // By shell: its winding number, and how many of its hollows the line is in.
        let mut states: BTreeMap<usize, [i32; 2]> = BTreeMap::new();
        let is_solid = |[winding, hollows]: [i32; 2]| i32::from(winding != 0 && hollows == 0);
        let (end, mut bodies, mut left) = (end + self.index.tolerance, 0, None::<usize>);
        for crossing in self.crossings(axis, through, end) {
            let (hollow_of, was_inside) = (&self.shells[crossing.shell].hollow_of, bodies > 0);
            let state = states.entry(crossing.shell).or_default();
            let before = std::mem::replace(state, [self.winding_after(state[0], &crossing, axis), state[1]]);
            bodies += if hollow_of.is_empty() { is_solid(*state) - is_solid(before) } else { 0 };
            let entered = i32::from(state[0] != 0) - i32::from(before[0] != 0);
            for &body in hollow_of {
                let state = states.entry(body).or_default();
                let before = std::mem::replace(state, [state[0], state[1] + entered]);
                bodies += is_solid(*state) - is_solid(before);
            }

            let Crossing { at, normal, shell } = crossing;
            // Rounding must leave no crack between two bodies that touch.
            let is_crack =
                |span: &Span| (at - span.ends[1]) * normal[axis].abs() < self.index.tolerance * length(normal);
            if !was_inside && bodies > 0 {
                let goes_on = left.is_some_and(|left| left != shell) && found.last().is_some_and(is_crack);
                let span = found.pop_if(|_| goes_on).unwrap_or(Span { ends: [at; 2], normals: [normal; 2] });
                found.push(Span { ends: [span.ends[0], end], ..span });
            } else if let Some(span) = found.last_mut().filter(|_| was_inside && bodies == 0) {
                (span.ends[1], span.normals[1], left) = (at, normal, Some(shell));
            }
        }
    }
}
