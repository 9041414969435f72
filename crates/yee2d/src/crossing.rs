//! The links that a straight line cuts: the grid's own version of that line.

use huygens_model::geometry::Vertex;
use num_complex::Complex64;

use crate::grid::{Grid, NODES, Site, shifted};

/// A link through a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    pub link: Site,
    /// -1 or 1: the way along the link that counts as forward.
    pub way: f64,
    /// How much of the link's width the surface covers.
    pub share: f64,
    /// Those of the cells below and above it. They are 0 unless a sheet parts the cells.
    pub chambers: [usize; 2],
}

impl Crossing {
    /// The nodes behind and ahead of the surface.
    pub fn ends(&self) -> [Site; 2] {
        let order = if self.way > 0.0 { [-1, 0] } else { [0, -1] };
        order.map(|by| Site::new(NODES, shifted(self.link.index(), self.link.plane, by)))
    }

    /// The chambers of those two nodes, each twice, and of the link.
    pub fn rooms(&self) -> [(Site, [usize; 2]); 3] {
        let node = |end: usize| (self.ends()[end], [self.chambers[end ^ usize::from(self.way < 0.0)]; 2]);
        [node(0), node(1), (self.link, self.chambers)]
    }

    /// The mean of those nodes, then the link's value signed like u for a forward wave.
    pub fn stencils(&self) -> [Vec<(Site, f64)>; 2] {
        [self.ends().map(|end| (end, 0.5)).into(), vec![(self.link, -self.way)]]
    }

    /// The link's width, m.
    pub fn width(&self, grid: &Grid) -> f64 {
        grid.spacings(self.link.position())[1 - self.link.plane]
    }
}

/// u and the forward p on each crossing, from a field's `values` at any sites.
pub fn pairs(crossings: &[Crossing], values: &dyn Fn(&[Site]) -> Vec<Complex64>) -> Vec<[Complex64; 2]> {
    let values = values(&Vec::from_iter(crossings.iter().flat_map(|own| own.rooms().map(|room| room.0))));
    values.chunks(3).zip(crossings).map(|(three, own)| [(three[0] + three[1]) / 2.0, -own.way * three[2]]).collect()
}

/// How a line that does not run along links is put on them.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    /// On the nearest ones, so that each node lies on one side.
    Sharp,
    /// Shared between those on both sides, so that a flux is second order in where the line lies.
    Blurred,
}

/// The links in the domain that a line between two grid points cuts, by row. Forward is to its right.
pub fn crossings(from: Vertex, to: Vertex, edge: Edge, grid: &Grid) -> Vec<Crossing> {
    let length = (to[0] - from[0]).hypot(to[1] - from[1]);
    let along = [0, 1].map(|axis| (to[axis] - from[axis]) / length);
    let blur = along[0].abs().max(along[1].abs());
    // From 0 on the left to 1 on the right.
    let side = |index: [i32; 2]| {
        let distance = (f64::from(index[0]) - from[0]) * along[1] - (f64::from(index[1]) - from[1]) * along[0];
        if edge == Edge::Sharp { f64::from(u8::from(distance > 1e-7)) } else { (0.5 + distance / blur).clamp(0.0, 1.0) }
    };
    let mut found = Vec::new();
    for plane in 0..2 {
        let [columns, rows] = [0, 1].map(|axis| {
            let (inner, spare) = (grid.inner_range(plane, axis), i32::from(grid.axes[axis].is_periodic()));
            let (low, high) = (from[axis].min(to[axis]) as i32 - 1, from[axis].max(to[axis]) as i32 + 2);
            low.max(*inner.start())..=high.min(inner.end() + spare)
        });
        for index in rows.flat_map(|row| columns.clone().map(move |column| [column, row])) {
            let (link, rise) = (Site::new(plane, index), side(index) - side(shifted(index, plane, -1)));
            let middle: f64 = (0..2).map(|axis| (link.position()[axis] - from[axis]) * along[axis]).sum();
            let share = rise.abs() * ((middle + blur / 2.0).min(length) - (middle - blur / 2.0).max(0.0)) / blur;
            found.extend((share > 1e-9).then_some(Crossing { link, way: rise.signum(), share, chambers: [0; 2] }));
        }
    }
    found.sort_by_key(|crossing| crossing.link);
    found
}
