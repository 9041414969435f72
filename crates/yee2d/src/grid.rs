//! The Yee grid of a 2D problem.
//!
//! Both polarizations are one scheme. The component out of the plane, u, lives on nodes; the field in the plane, p, on
//! the links between them, turned so that it points along them. With a and b the two relative material constants,
//! a·∂p/∂t = c·∇u and b·∂u/∂t = c·∇·p, and the power flow is -u·p/η0.
//!
//! In grid coordinates node (i, j) lies at (i, j), counted from 1, and link i of an axis between nodes i - 1 and i.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::geometry::{Bounds, Vertex};
use huygens_model::{Boundary, Component, Domain, Point, Polarization};
use num_complex::Complex64;

/// Cells in a band of rows, about.
const BAND_CELLS: usize = 8192;

/// The links along x, the links along y, or the nodes.
pub type Plane = usize;
/// The plane of the nodes.
pub const NODES: Plane = 2;
/// The column and row of a node, or of the link or junction just below it.
pub type Index = [i32; 2];

/// One value of the field. Sites sort by row first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    row: i32,
    pub plane: Plane,
    column: i32,
}

impl Site {
    pub fn new(plane: Plane, [column, row]: Index) -> Self {
        Self { row, plane, column }
    }

    pub fn index(self) -> Index {
        [self.column, self.row]
    }

    /// In grid coordinates.
    pub fn position(self) -> Vertex {
        [0, 1].map(|axis| f64::from(self.index()[axis]) - stagger(self.plane, axis))
    }
}

/// How far a plane's sites lie below their index along an axis.
pub fn stagger(plane: Plane, axis: usize) -> f64 {
    if plane == axis { 0.5 } else { 0.0 }
}

/// `index` moved along one axis.
pub fn shifted(mut index: Index, axis: usize, by: i32) -> Index {
    index[axis] += by;
    index
}

/// The pair that has `along` at `axis` and `across` at the other.
pub fn oriented<T>(axis: usize, along: T, across: T) -> [T; 2] {
    if axis == 0 { [along, across] } else { [across, along] }
}

/// The square of half-width `reach` round a point.
pub fn around(point: Vertex, reach: f64) -> Bounds {
    point.map(|x| [x - reach, x + reach])
}

/// One direction of the grid.
#[derive(Clone, Debug)]
pub struct Axis {
    /// Cell size, m: the one asked for, adjusted so that whole cells fill the domain.
    pub step: f64,
    /// Cells in the domain.
    pub cells: usize,
    /// Cells of absorber below and above it.
    pub layers: [usize; 2],
    /// What lies beyond it.
    pub sides: [Boundary; 2],
    /// Grid coordinate of the grid's low edge: nodes lie on the edges for Ez, and between them for Hz.
    edge: f64,
}

impl Axis {
    /// Cells with the absorbers.
    pub fn total(&self) -> usize {
        self.cells + self.layers[0] + self.layers[1]
    }

    pub(crate) fn is_periodic(&self) -> bool {
        self.sides[0] == Boundary::Periodic
    }

    pub(crate) fn nodes(&self) -> i32 {
        self.total() as i32 + i32::from(self.edge == 1.0 && !self.is_periodic())
    }

    /// The grid's ends in grid coordinates.
    pub(crate) fn outer(&self) -> [f64; 2] {
        [self.edge, self.edge + self.total() as f64]
    }

    /// The domain's ends in grid coordinates.
    pub(crate) fn inner(&self) -> [f64; 2] {
        [0, self.cells].map(|cells| self.edge + (self.layers[0] + cells) as f64)
    }

    pub(crate) fn coordinate(&self, meters: f64) -> f64 {
        meters / self.step + self.inner()[0] + self.cells as f64 / 2.0
    }

    pub(crate) fn meters(&self, coordinate: f64) -> f64 {
        (coordinate - self.inner()[0] - self.cells as f64 / 2.0) * self.step
    }

    /// The grid's ends, m.
    pub fn extent(&self) -> [f64; 2] {
        self.outer().map(|end| self.meters(end))
    }
}

/// Where the field's values lie in space and time.
#[derive(Clone, Debug)]
pub struct Grid {
    /// x and y.
    pub axes: [Axis; 2],
    /// Which component the nodes carry.
    pub polarization: Polarization,
    /// Seconds.
    pub time_step: f64,
    /// The field's phase advance over one period of each axis, radians.
    pub(crate) bloch: [f64; 2],
}

impl Grid {
    /// `courant` is the time step as a share of vacuum's stability limit.
    pub(crate) fn new(domain: &Domain, cells: [usize; 2], courant: f64) -> Self {
        let axes = [0, 1].map(|axis| Axis {
            step: domain.size[axis] / cells[axis] as f64,
            cells: cells[axis],
            layers: domain.boundaries[axis].map(|side| match side {
                Boundary::Pml => domain.pml_layers,
                Boundary::Mur | Boundary::Liao => 1,
                Boundary::Pec | Boundary::Pmc | Boundary::Periodic => 0,
            }),
            sides: domain.boundaries[axis],
            edge: if domain.polarization == Polarization::Ez { 1.0 } else { 0.5 },
        });
        let time_step = courant / (LIGHT_SPEED * axes[0].step.recip().hypot(axes[1].step.recip()));
        Self { axes, polarization: domain.polarization, time_step, bloch: [0.0; 2] }
    }

    /// Cells, absorber included.
    pub fn cells(&self) -> u64 {
        self.axes.iter().map(|axis| axis.total() as u64).product()
    }

    pub(crate) fn steps(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.axes[axis].step)
    }

    /// The cell's longer side, m.
    pub(crate) fn cell(&self) -> f64 {
        self.axes[0].step.max(self.axes[1].step)
    }

    pub(crate) fn cell_area(&self) -> f64 {
        self.axes[0].step * self.axes[1].step
    }

    /// Cells that light crosses in a step.
    pub(crate) fn courant(&self, axis: usize) -> f64 {
        LIGHT_SPEED * self.time_step / self.axes[axis].step
    }

    pub(crate) fn locate(&self, point: Point) -> Vertex {
        [0, 1].map(|axis| self.axes[axis].coordinate(point[axis]))
    }

    pub(crate) fn meters(&self, point: Vertex) -> Vertex {
        [0, 1].map(|axis| self.axes[axis].meters(point[axis]))
    }

    pub(crate) fn inner(&self) -> Bounds {
        [0, 1].map(|axis| self.axes[axis].inner())
    }

    pub(crate) fn outer(&self) -> Bounds {
        [0, 1].map(|axis| self.axes[axis].outer())
    }

    /// The indices that a plane's sites have along an axis.
    pub(crate) fn range(&self, plane: Plane, axis: usize) -> RangeInclusive<i32> {
        1..=self.axes[axis].nodes() + i32::from(plane == axis && !self.axes[axis].is_periodic())
    }

    /// Those of them that lie in the domain.
    pub(crate) fn inner_range(&self, plane: Plane, axis: usize) -> RangeInclusive<i32> {
        let [low, high] = self.axes[axis].inner().map(|end| end + stagger(plane, axis));
        low.ceil() as i32..=(high.floor() as i32).min(*self.range(plane, axis).end())
    }

    /// Whether a wall holds the outermost nodes at one side of an axis at zero.
    pub(crate) fn has_fixed_nodes(&self, axis: usize, side: usize) -> bool {
        self.polarization == Polarization::Ez && matches!(self.axes[axis].sides[side], Boundary::Pml | Boundary::Pec)
    }

    pub(crate) fn has(&self, site: Site) -> bool {
        (0..2).all(|axis| self.range(site.plane, axis).contains(&site.index()[axis]))
    }

    /// The index brought into the first period, and the factor that takes the field from there to `index`.
    pub(crate) fn wrap(&self, mut index: Index) -> (Index, Complex64) {
        let mut phase = 0.0;
        for axis in (0..2).filter(|&axis| self.axes[axis].is_periodic()) {
            let periods = (index[axis] - 1).div_euclid(self.axes[axis].nodes());
            index[axis] -= periods * self.axes[axis].nodes();
            phase += f64::from(periods) * self.bloch[axis];
        }
        (index, if phase == 0.0 { Complex64::ONE } else { Complex64::cis(phase) })
    }

    /// Slots in a row of storage, which has a spare one at each end.
    pub(crate) fn stride(&self) -> usize {
        huygens_engine::padded(self.axes[0].nodes() as usize + 2)
    }

    fn band_rows(&self) -> usize {
        // Liao's condition reads several rows in, and nothing may read beyond the next band.
        (BAND_CELLS / self.stride())
            .min(self.axes[1].nodes() as usize / 8)
            .max(1024 / self.stride())
            .max(if self.axes[1].sides.contains(&Boundary::Liao) { 8 } else { 1 })
    }

    pub(crate) fn bands(&self) -> usize {
        (self.axes[1].nodes() as usize / self.band_rows()).max(1)
    }

    pub(crate) fn band(&self, row: i32) -> usize {
        ((row - 1).max(0) as usize / self.band_rows()).min(self.bands() - 1)
    }

    /// The plane that holds a component, and the factor from the stored value to V/m or A/m.
    pub(crate) fn storage(&self, component: Component) -> (Plane, f64) {
        match component {
            Component::Ez => (NODES, 1.0),
            Component::Hy => (0, 1.0 / ETA_0),
            Component::Hx => (1, -1.0 / ETA_0),
            Component::Hz => (NODES, 1.0 / ETA_0),
            Component::Ey => (0, -1.0),
            Component::Ex => (1, 1.0),
        }
    }

    /// The wave vector along a unit `direction` of the grid's plane wave, given the `wavenumber` that its differences
    /// must have: Σ (2/Δ)²·sin²(kΔ/2) = wavenumber². In 1/m.
    pub(crate) fn wave_vector(&self, wavenumber: f64, direction: Vertex) -> Vertex {
        // Newton's method from below, where the curve's bend makes it converge.
        let mut length = wavenumber;
        for _ in 0..20 {
            let parts = [0, 1].map(|axis| {
                let half = self.axes[axis].step / 2.0;
                let (sin, cos) = (length * direction[axis] * half).sin_cos();
                (sin / half, cos * direction[axis])
            });
            let found = parts[0].0.hypot(parts[1].0);
            let change = (wavenumber - found) * found / (parts[0].0 * parts[0].1 + parts[1].0 * parts[1].1);
            length += change;
            if change.abs() < 1e-9 * wavenumber {
                break;
            }
        }
        direction.map(|cosine| cosine * length)
    }

    /// What a difference over one step makes of the angular frequency, times the time step.
    pub(crate) fn rate(&self, frequency: f64) -> f64 {
        2.0 * (PI * frequency * self.time_step).sin()
    }
}

/// Whether a point lies in a rectangle or on its edge.
pub fn contains(bounds: Bounds, point: Vertex) -> bool {
    (0..2).all(|axis| bounds[axis][0] - 1e-6 <= point[axis] && point[axis] <= bounds[axis][1] + 1e-6)
}
