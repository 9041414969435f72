//! The Yee grid of a 2D problem.
//!
//! Both polarizations are one scheme. The component out of the plane, u, lives on nodes; the field in the plane, p, on
//! the links between them, turned so that it points along them. With a and b the two relative material constants,
//! a·∂p/∂t = c·∇u and b·∂u/∂t = c·∇·p, and the power flow is -u·p/η0.
//!
//! In grid coordinates node (i, j) lies at (i, j), counted from 1, and link i of an axis between nodes i - 1 and i.

use std::ops::{Deref, DerefMut, RangeInclusive};

use huygens_fdtd::Axis;
use huygens_model::constants::ETA_0;
use huygens_model::geometry::{Bounds, Vertex};
use huygens_model::{Boundary, Component, Domain, Polarization};
use num_complex::Complex64;

/// Cells in a band of rows, about.
const BAND_CELLS: usize = 8192;
/// A grid with more sites along an axis is mapped at every second, third, … one.
const MAX_MAPPED: usize = 601;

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

/// The driver's grid, with the field's place on it.
#[derive(Clone, Debug)]
pub struct Grid {
    lattice: huygens_fdtd::Grid<2>,
    /// Which component the nodes carry.
    pub polarization: Polarization,
}

impl Deref for Grid {
    type Target = huygens_fdtd::Grid<2>;

    fn deref(&self) -> &Self::Target {
        &self.lattice
    }
}

impl DerefMut for Grid {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lattice
    }
}

impl Grid {
    /// With a CPML of so many `layers`. `courant` is the time step over vacuum's CFL limit.
    pub(crate) fn new(domain: &Domain, cells: [i32; 2], layers: usize, courant: f64) -> Self {
        // Nodes lie on the domain's edges for Ez, and between them for Hz.
        let edge = if domain.polarization == Polarization::Ez { 1.0 } else { 0.5 };
        let axes = [0, 1].map(|axis| {
            let (sides, count) = (domain.boundaries[axis], f64::from(cells[axis]));
            let layers = sides.map(|side| match side {
                Boundary::Pml => layers as i32,
                Boundary::Mur | Boundary::Liao => 1,
                Boundary::Pec | Boundary::Pmc | Boundary::Periodic => 0,
            });
            let middle = edge + f64::from(layers[0]) + count / 2.0;
            let mut own = Axis::uniform(domain.size[axis] / count, cells[axis], layers, sides, [middle, 0.0]);
            own.edge = edge;
            own
        });
        Self { lattice: huygens_fdtd::Grid::new(axes, courant), polarization: domain.polarization }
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
                let half = self.axes[axis].uniform_spacing() / 2.0;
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

    /// The indices along an axis at which a map samples a plane.
    pub(crate) fn mapped(&self, plane: Plane, axis: usize) -> Vec<i32> {
        let range = self.inner_range(plane, axis);
        let gap = range.clone().count().div_ceil(MAX_MAPPED).max(1);
        range.step_by(gap).collect()
    }
}

/// Whether a point lies in a rectangle or on its edge.
pub fn contains(bounds: Bounds, point: Vertex) -> bool {
    (0..2).all(|axis| bounds[axis][0] - 1e-6 <= point[axis] && point[axis] <= bounds[axis][1] + 1e-6)
}
