//! The weights that tie a point between sites to the sites round it: to read the field there, or to drive it.

use huygens_model::geometry::{Bounds, Vertex};

use crate::grid::{Grid, NODES, Plane, Site, contains, oriented, stagger};
use crate::scene::{ON_SURFACE, Scene};
use crate::substance::Substance;

/// Sites with their weights. They may lie beyond a periodic side.
pub type Stencil = Vec<(Site, f64)>;

/// Sites along each axis: where the medium is uniform, near an edge, and at one.
const WIDTHS: [i32; 3] = [6, 4, 2];
/// A point on a conductor's surface is moved this far off it, in cells.
const NUDGE: f64 = 2e-4;

/// What the weights are for.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Read,
    Drive,
}

/// Makes stencils on one plane.
#[derive(Clone, Copy)]
pub struct Interpolator<'a> {
    pub scene: &'a Scene,
    pub grid: &'a Grid,
    pub plane: Plane,
    pub purpose: Use,
}

impl Interpolator<'_> {
    /// The widest stencil that stays in one medium, and clear of the CPML and the arrays in front of it.
    pub fn width(&self, point: Vertex) -> i32 {
        let clear = [0, 1].map(|axis| {
            let (ends, line) = (self.grid.inner()[axis], &self.grid.axes[axis]);
            let margins = line.layers.map(|layers| if layers > 0 { 1.5 } else { -9.0 });
            [ends[0] + margins[0], ends[1] - margins[1]]
        });
        let fits = |width: &i32| {
            let support: Bounds = [0, 1].map(|axis| {
                let first = f64::from(self.first(point, axis, *width)) - stagger(self.plane, axis);
                [first, first + f64::from(width - 1)]
            });
            !self.scene.substance(self.scene.fill(point)).is_conductor()
                && (0..2).all(|end| contains(clear, support.map(|ends| ends[end])))
                && self.scene.window(support.map(|[low, high]| [low - 0.49, high + 0.49])).areas().len() == 1
        };
        WIDTHS.into_iter().find(fits).unwrap_or(2)
    }

    /// Empty inside a conductor.
    pub fn at(&self, point: Vertex, width: i32) -> Stencil {
        if width == 2 {
            return self.beside_conductors(point);
        }
        let [columns, rows] = [0, 1].map(|axis| self.polynomial(point, axis, width));
        let site = |column: &(i32, f64), row: &(i32, f64)| (Site::new(self.plane, [column.0, row.0]), column.1 * row.1);
        rows.iter().flat_map(|row| columns.iter().map(move |column| site(column, row))).collect()
    }

    fn first(&self, point: Vertex, axis: usize, width: i32) -> i32 {
        (point[axis] + stagger(self.plane, axis)).floor() as i32 + 1 - width / 2
    }

    fn polynomial(&self, point: Vertex, axis: usize, width: i32) -> Vec<(i32, f64)> {
        let x = point[axis] + stagger(self.plane, axis);
        let lagrange = |width: i32, index: i32| {
            let sites = self.first(point, axis, width)..self.first(point, axis, width) + width;
            let factor = |other: i32| (x - f64::from(other)) / f64::from(index - other);
            if sites.contains(&index) { sites.filter(|&other| other != index).map(factor).product() } else { 0.0 }
        };
        // A current on one site radiates (kΔ)²/8 too much power. A share of its second difference takes that off; a
        // link needs less along its axis, where it is already a difference.
        let smoothing = match self.purpose {
            Use::Read => 0.0,
            Use::Drive if self.plane == axis => 1.0 / 48.0,
            Use::Drive => 1.0 / 16.0,
        };
        let weight = |index: i32| {
            let bend =
                lagrange(width - 2, index - 1) - 2.0 * lagrange(width - 2, index) + lagrange(width - 2, index + 1);
            (index, lagrange(width, index) + smoothing * bend)
        };
        let first = self.first(point, axis, width);
        (first..first + width).map(weight).filter(|site| site.1.abs() > 1e-12).collect()
    }

    /// Linear along x, then along y, never across a conductor.
    fn beside_conductors(&self, point: Vertex) -> Stencil {
        let offsets = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]];
        let mut nearby = offsets.iter().map(|offset| [0, 1].map(|axis| point[axis] + NUDGE * f64::from(offset[axis])));
        let Some(point) = nearby.find(|&point| !self.scene.any_near(point, NUDGE / 8.0, Substance::is_conductor))
        else {
            return Vec::new();
        };
        let mut stencil = Vec::new();
        for (column, along) in self.linear(point, 0) {
            // Just short of the column, which may be a wall's surface.
            let x = f64::from(column) - stagger(self.plane, 0);
            let x = x + (point[0] - x).clamp(-1e-5, 1e-5);
            let rows = self.linear([x, point[1]], 1);
            stencil
                .extend(rows.into_iter().map(|(row, across)| (Site::new(self.plane, [column, row]), along * across)));
        }
        stencil
    }

    fn linear(&self, point: Vertex, axis: usize) -> Vec<(i32, f64)> {
        let first = self.first(point, axis, 2);
        let ends = [(first, -1.0), (first + 1, 1.0)].map(|(index, way)| {
            let distance = (f64::from(index) - stagger(self.plane, axis) - point[axis]).abs();
            let reach = |substance: &Substance| {
                let far_node = oriented(axis, point[axis] + way * (distance + 0.5), point[1 - axis]);
                // A link through a Dirichlet sheet holds no value, and a site on a surface where it vanishes none either.
                if self.plane == axis && *substance == Substance::Dirichlet {
                    distance
                        + if self.scene.any_near(far_node, ON_SURFACE, Substance::is_conductor) { 0.0 } else { 0.5 }
                } else {
                    distance + if self.vanishes(substance, axis) { ON_SURFACE } else { 0.0 }
                }
            };
            let hit = self.scene.first_hit(point, axis, way * (distance + 0.5), Substance::is_conductor);
            match hit.filter(|&(gap, substance)| gap < reach(substance) - 1e-6) {
                None => End::Site(index, distance),
                Some((gap, substance)) if self.vanishes(substance, axis) => End::Zero(gap),
                Some(_) => End::Level,
            }
        });
        let weight = |own: End, other: End| match (own, other) {
            (End::Site(index, _), End::Level) => Some((index, 1.0)),
            (End::Site(index, near), End::Site(_, far) | End::Zero(far)) => Some((index, far / (near + far))),
            _ => None,
        };
        [weight(ends[0], ends[1]), weight(ends[1], ends[0])].into_iter().flatten().filter(|site| site.1 > 0.0).collect()
    }

    /// Whether this plane's field falls to zero on a conductor that is met along `axis`.
    fn vanishes(&self, conductor: &Substance, axis: usize) -> bool {
        (*conductor == Substance::Dirichlet) == (self.plane == NODES || self.plane != axis)
    }
}

/// What bounds a linear interpolation on one side, with its distance.
#[derive(Clone, Copy)]
enum End {
    Site(i32, f64),
    /// A conductor on which the field is zero.
    Zero(f64),
    /// A conductor on which its slope is zero.
    Level,
}
