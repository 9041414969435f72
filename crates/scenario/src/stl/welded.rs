//! Loose triangles, joined at their corners.

use huygens_model::Point;

use super::Facet;

pub struct Welded {
    /// Ascending in x, then y, then z.
    pub vertices: Vec<[f32; 3]>,
    /// In the order of the file. None has a corner twice.
    pub triangles: Vec<Indexed>,
    /// Those of one edge lie together, in the order of their triangles.
    pub sides: Vec<Side>,
}

#[derive(Clone, Copy)]
pub struct Indexed {
    pub corners: [u32; 3],
    /// In the file, from 1.
    pub number: u32,
}

/// A triangle's side, from one of its corners to the next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Side {
    /// Ascending.
    pub ends: [u32; 2],
    /// Three times the triangle's index, plus the corner's.
    pub slot: u32,
}

impl Side {
    pub fn triangle(self) -> usize {
        self.slot as usize / 3
    }
}

/// An integer that sorts as the number does. It is its own inverse.
fn sortable(bits: i32) -> i32 {
    bits ^ ((bits >> 31) as u32 >> 1) as i32
}

impl Welded {
    /// Along each axis, coordinates within `tolerance` of a lower one become that.
    pub fn new(facets: &[Facet], tolerance: f32) -> Self {
        let corners = facets.as_flattened().iter().map(|corner| corner.map(|x| sortable((x + 0.0).to_bits() as i32)));
        let mut corners: Vec<([i32; 3], u32)> = corners.zip(0..).collect();
        let number = |key: i32| f32::from_bits(sortable(key) as u32);
        for axis in (0..3).filter(|_| tolerance > 0.0) {
            corners.sort_unstable_by_key(|corner| corner.0[axis]);
            let mut kept = corners[0].0[axis];
            for (corner, _) in &mut corners {
                kept = if number(corner[axis]) - number(kept) <= tolerance { kept } else { corner[axis] };
                corner[axis] = kept;
            }
        }
        corners.sort_unstable_by_key(|corner| corner.0);
        let mut triangles: Vec<_> =
            (1..).take(facets.len()).map(|number| Indexed { corners: [0; 3], number }).collect();
        let mut vertices = Vec::new();
        for same in corners.chunk_by(|a, b| a.0 == b.0) {
            same.iter()
                .for_each(|&(_, slot)| triangles[slot as usize / 3].corners[slot as usize % 3] = vertices.len() as u32);
            vertices.push(same[0].0.map(number));
        }
        drop(corners);
        Self::of(vertices, triangles)
    }

    pub fn of(vertices: Vec<[f32; 3]>, mut triangles: Vec<Indexed>) -> Self {
        triangles.retain(|&Indexed { corners: [a, b, c], .. }| a != b && b != c && c != a);
        let side = |slot: usize| {
            let [from, to] = [slot, slot + 1].map(|corner| triangles[slot / 3].corners[corner % 3]);
            Side { ends: [from.min(to), from.max(to)], slot: slot as u32 }
        };
        let mut sides: Vec<Side> = (0..3 * triangles.len()).map(side).collect();
        sides.sort_unstable();
        Self { vertices, triangles, sides }
    }

    /// For each edge, the sides that lie on it.
    pub fn edges(&self) -> impl Iterator<Item = &[Side]> {
        self.sides.chunk_by(|a, b| a.ends == b.ends)
    }

    /// The edges with an odd number of triangles. A surface without any has an inside.
    pub fn faults(&self) -> impl Iterator<Item = &[Side]> {
        self.edges().filter(|sides| sides.len() % 2 == 1)
    }

    /// In the order of the file.
    pub fn first_fault(&self) -> Option<&[Side]> {
        self.faults().min_by_key(|sides| sides[0].triangle())
    }

    /// A side's triangle: the corner where the side starts, where it ends, and the third.
    pub fn corners(&self, side: Side) -> [u32; 3] {
        [0, 1, 2].map(|by| self.triangles[side.triangle()].corners[(side.slot as usize + by) % 3])
    }

    pub fn point(&self, vertex: u32) -> Point {
        self.vertices[vertex as usize].map(f64::from)
    }
}
