//! The surface of a box of nodes, as the pairs of sites that the curl joins across it.
//!
//! Launching a wave, summing its power and finding the currents that stand for it are all exact on these pairs.

use std::ops::Range;

use crate::grid::{Bounds, Grid, Site, block, others, with};

#[derive(Clone, Copy, Debug)]
pub struct Surface {
    /// The first and the last node along each axis.
    pub nodes: [[i32; 2]; 3],
    /// Which sides have a face.
    pub faces: [[bool; 2]; 3],
}

/// The pairs of one face that have one component of E.
pub struct Patch {
    /// The axis across the face.
    pub normal: usize,
    /// E gains this times H in a step, and H loses this times E.
    pub coupling: f64,
    along: usize,
    side: usize,
    ranges: [Range<i32>; 3],
}

impl Patch {
    pub fn count(&self) -> usize {
        self.ranges.iter().map(Range::len).product()
    }

    /// The outward power of a pair with E on a site, W, for each unit of Re(E·H*) as stored.
    pub fn weight(&self, edge: Site, grid: &Grid) -> f64 {
        -self.coupling * grid.watts(grid.cell_volume(edge.position()))
    }

    /// E on the face with H half a cell outside it, row by row.
    pub fn pairs(&self) -> impl Iterator<Item = [Site; 2]> + Clone + use<> {
        let (along, outer) = (self.along, Site::edge(self.along, [0; 3]).drivers(self.normal).0[1 - self.side]);
        let [x, y, z] = outer.index();
        block(self.ranges.clone())
            .map(move |at| [Site::edge(along, at), Site::new(outer.component, [at[0] + x, at[1] + y, at[2] + z])])
    }
}

impl Surface {
    /// The box that stands `inset` cells inside the open sides. Where an axis has one wall, it takes in its own image.
    pub fn closed(grid: &Grid, inset: i32) -> Self {
        let nodes = grid.axes.each_ref().map(|axis| {
            let [low, high] = [axis.inner_cells()[0] + inset, axis.inner_cells()[1] - inset];
            match axis.sides.map(|side| side.is_wall()) {
                [true, _] => [-high, high],
                [_, true] => [low, 2 * axis.total() - low],
                _ => [low, high],
            }
        });
        Self { nodes, faces: [[true; 2]; 3] }
    }

    pub fn patches(&self, grid: &Grid) -> Vec<Patch> {
        let faces = (0..6).map(|number| (number / 2, number % 2)).filter(|&(normal, side)| self.faces[normal][side]);
        let patch = |(normal, side): (usize, usize), along: usize| {
            let ranges = [0, 1, 2].map(|axis| self.nodes[axis][0]..self.nodes[axis][1] + i32::from(axis != along));
            let (plane, sign) = (self.nodes[normal][side], Site::edge(along, [0; 3]).drivers(normal).1);
            let coupling = sign * grid.courant(normal, plane.into()) * (2.0 * side as f64 - 1.0);
            Patch { normal, coupling, along, side, ranges: with(ranges, normal, plane..plane + 1) }
        };
        faces.flat_map(|face| others(face.0).map(|along| patch(face, along))).collect()
    }

    /// Whether a point lies on the inner side of every face, by at least `margin` cells.
    pub fn holds(&self, point: [f64; 3], margin: f64) -> bool {
        (0..3).all(|axis| {
            let [low, high] = self.nodes[axis].map(f64::from);
            (!self.faces[axis][0] || point[axis] >= low + margin)
                && (!self.faces[axis][1] || point[axis] <= high - margin)
        })
    }

    /// The part of it that lies in the domain, m.
    pub fn extent(&self, grid: &Grid) -> Bounds {
        [0, 1, 2].map(|axis| {
            let (own, [low, high]) = (&grid.axes[axis], self.nodes[axis]);
            let inner = own.unfolded(own.inner_cells());
            own.unfolded([low, high]).map(|node| own.meters(node.clamp(inner[0], inner[1]).into()))
        })
    }
}
