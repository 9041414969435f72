//! A box of links round some nodes: the surface through which the grid's own power flow is exact.

use huygens_model::Point;
use huygens_model::geometry::Bounds;

use crate::crossing::Crossing;
use crate::grid::{Grid, NODES, Site, oriented};

/// The nodes inside keep this many cells from an absorbing side, so that the ones just outside are in the domain too.
const CLEARANCE: f64 = 1.5;

/// One side of a box.
#[derive(Clone, Debug)]
pub struct Side {
    /// The axis of its normal.
    pub axis: usize,
    /// -1 or 1: which way along that axis is out.
    pub outwards: f64,
    /// The links that cross it, by ascending index.
    pub links: Vec<Site>,
}

impl Side {
    /// Its links, forward being out.
    pub fn crossings(&self) -> Vec<Crossing> {
        self.links.iter().map(|&link| Crossing { link, way: self.outwards, share: 1.0, chambers: [0; 2] }).collect()
    }
}

/// A box that is open where it reaches a wall or a periodic side.
#[derive(Clone, Debug)]
pub struct ArrayBox {
    /// By axis, the first and the last node inside.
    nodes: [[i32; 2]; 2],
    on_wall: [[bool; 2]; 2],
}

impl ArrayBox {
    /// The box nearest to the one asked for that fits; without a size, the largest.
    pub fn new(grid: &Grid, center: Point, size: Option<Point>) -> Self {
        Self::fitted(grid, center, size, CLEARANCE)
    }

    /// The largest box whose nodes keep `clearance` cells from the open sides.
    pub fn within(grid: &Grid, clearance: f64) -> Self {
        Self::fitted(grid, [0.0; 3], None, clearance)
    }

    fn fitted(grid: &Grid, center: Point, size: Option<Point>, clearance: f64) -> Self {
        let ends = [0, 1].map(|axis| {
            let line = &grid.axes[axis];
            [(0, -1.0), (1, 1.0)].map(|(side, outwards): (usize, f64)| {
                // Measured outwards, so that both sides are handled alike.
                let edge = outwards * line.inner()[side];
                let asked =
                    size.map_or(edge, |size| outwards * line.coordinate(center[axis] + outwards * size[axis] / 2.0));
                let on_wall = !line.sides[side].is_open() && asked > edge - clearance;
                let last = if on_wall { edge } else { asked.min(edge - clearance) };
                (((outwards * (last + 1e-6).floor()) as i32).min(line.nodes()), on_wall)
            })
        });
        Self { nodes: ends.map(|ends| ends.map(|end| end.0)), on_wall: ends.map(|ends| ends.map(|end| end.1)) }
    }

    /// Takes one side away, so that the box reaches the domain's edge there.
    pub fn open(&mut self, axis: usize, side: usize, grid: &Grid) {
        let inner = grid.inner_range(NODES, axis);
        (self.nodes[axis][side], self.on_wall[axis][side]) = ([*inner.start(), *inner.end()][side], true);
    }

    /// By axis, the first and the last node inside.
    pub fn nodes(&self) -> [[i32; 2]; 2] {
        self.nodes
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.iter().any(|[first, last]| first > last)
    }

    /// In grid coordinates.
    pub fn bounds(&self, grid: &Grid) -> Bounds {
        [0, 1].map(|axis| {
            let end = |side: usize| f64::from(self.nodes[axis][side]) + side as f64 - 0.5;
            [0, 1].map(|side| if self.on_wall[axis][side] { grid.inner()[axis][side] } else { end(side) })
        })
    }

    /// Whether a rectangle keeps `gap` cells from every side that has an array.
    pub fn encloses(&self, bounds: Bounds, gap: f64, grid: &Grid) -> bool {
        let own = self.bounds(grid);
        let clear = |axis: usize| [bounds[axis][0] - own[axis][0], own[axis][1] - bounds[axis][1]];
        (0..2).all(|axis| (0..2).all(|side| self.on_wall[axis][side] || clear(axis)[side] >= gap))
    }

    /// Anticlockwise from the right.
    pub fn sides(&self) -> Vec<Side> {
        let side = |(axis, side): (usize, usize)| {
            let (along, [first, last]) = (self.nodes[axis][side] + side as i32, self.nodes[1 - axis]);
            let links = (first..=last).map(|across| Site::new(axis, oriented(axis, along, across))).collect();
            Side { axis, outwards: 2.0 * side as f64 - 1.0, links }
        };
        [(0, 1), (1, 1), (0, 0), (1, 0)]
            .into_iter()
            .filter(|&(axis, side)| !self.on_wall[axis][side])
            .map(side)
            .collect()
    }
}
