//! The Yee grid.
//!
//! In grid coordinates node (i, j, k) lies at (i, j, k). E lies on the edges between nodes and H, times η0, on the
//! faces; index i stands for i + ½ along an axis where a component lies between nodes. E lags half a step.
//!
//! Only part of space is stored. A site beyond a wall, a plane of symmetry or a period is folded onto a stored one.

use std::ops::{Deref, Range};

use huygens_fdtd::Axis;
use huygens_model::constants::ETA_0;
use huygens_model::{Boundary, Component, Point};
use num_complex::Complex64;

/// A node, or the site just above it.
pub type Index = [i32; 3];
/// The low and the high end along each axis.
pub type Bounds = [[f64; 2]; 3];

/// One value of the field. Sites sort by plane, component and row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    z: i32,
    pub component: Component,
    y: i32,
    x: i32,
}

/// Whether a component lies between the nodes of an axis.
#[inline]
pub fn is_half(component: Component, axis: usize) -> bool {
    (component.axis() == axis) == component.is_electric()
}

/// The other two axes, in cyclic order.
pub fn others(axis: usize) -> [usize; 2] {
    [(axis + 1) % 3, (axis + 2) % 3]
}

/// The axis that a rectangle with these corners lies across.
pub fn normal([from, to]: [Point; 2]) -> usize {
    (0..3).find(|&axis| from[axis] == to[axis]).expect("a rectangle's corners share a coordinate")
}

/// A point or an index with one coordinate replaced.
pub fn with<T>(mut all: [T; 3], axis: usize, value: T) -> [T; 3] {
    all[axis] = value;
    all
}

/// Every index in a block, x fastest.
pub fn block([xs, ys, zs]: [Range<i32>; 3]) -> impl Iterator<Item = Index> + Clone {
    let rows = zs.flat_map(move |z| ys.clone().map(move |y| (y, z)));
    rows.flat_map(move |(y, z)| xs.clone().map(move |x| [x, y, z]))
}

impl Site {
    pub fn new(component: Component, [x, y, z]: Index) -> Self {
        Self { z, component, y, x }
    }

    /// The edge from a node along an axis.
    pub fn edge(axis: usize, index: Index) -> Self {
        Self::new(Component::new(true, axis), index)
    }

    /// The face across an axis that has a node as its lowest corner.
    pub fn face(axis: usize, index: Index) -> Self {
        Self::new(Component::new(false, axis), index)
    }

    pub fn index(self) -> Index {
        [self.x, self.y, self.z]
    }

    #[must_use]
    pub fn moved(self, axis: usize, by: i32) -> Self {
        Self::new(self.component, with(self.index(), axis, self.index()[axis] + by))
    }

    /// Twice its coordinate.
    #[inline]
    pub fn doubled(self, axis: usize) -> i32 {
        2 * self.index()[axis] + i32::from(is_half(self.component, axis))
    }

    pub fn position(self) -> Point {
        [0, 1, 2].map(|axis| f64::from(self.doubled(axis)) / 2.0)
    }

    /// The two sites whose difference along `axis` drives it, the higher first, and the sign of that difference.
    pub fn drivers(self, axis: usize) -> ([Self; 2], f64) {
        let (own, electric) = (self.component.axis(), self.component.is_electric());
        let other = Self::new(Component::new(!electric, 3 - own - axis), self.index());
        let high = other.moved(axis, i32::from(!electric));
        ([high, high.moved(axis, -1)], if (others(own)[0] == axis) == electric { 1.0 } else { -1.0 })
    }
}

/// A face's edges: the low and the high one along its first other axis, then those along its second.
pub fn rim(face: Site) -> [Site; 4] {
    let [[second_high, second_low], [first_high, first_low]] =
        others(face.component.axis()).map(|axis| face.drivers(axis).0);
    [first_low, first_high, second_low, second_high]
}

/// The edge below or above a node, numbered as a branch's weights.
pub fn edge_of(node: Index, number: usize) -> Site {
    Site::edge(number / 2, node).moved(number / 2, number as i32 % 2 - 1)
}

/// The indices of the sites that are updated.
fn range(axis: &Axis, half: bool) -> Range<i32> {
    let has_end = axis.sides.map(|side| side == Boundary::Pmc);
    i32::from(!half && !has_end[0] && !axis.is_periodic())..axis.total() + i32::from(!half && has_end[1])
}

/// A stored index and the sign of its value at `index`. `None` where the field is zero.
fn fold(axis: &Axis, index: i32, half: bool) -> Option<(i32, f64)> {
    if axis.is_periodic() {
        return Some((index.rem_euclid(axis.total()), 1.0));
    }
    let (mut doubled, mut sign, end) = (2 * index + i32::from(half), 1.0, 2 * axis.total());
    while doubled < 0 || doubled > end {
        let (side, image) = if doubled < 0 { (axis.sides[0], -doubled) } else { (axis.sides[1], 2 * end - doubled) };
        side.is_wall().then_some(())?;
        (doubled, sign) = (image, if (side == Boundary::Pec) == half { sign } else { -sign });
    }
    range(axis, half).contains(&(doubled / 2)).then_some((doubled / 2, sign))
}

/// The driver's grid, with the field's place on it.
#[derive(Clone, Debug)]
pub struct Grid(pub(crate) huygens_fdtd::Grid<3>);

impl Deref for Grid {
    type Target = huygens_fdtd::Grid<3>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl Grid {
    pub(crate) fn range(&self, component: Component, axis: usize) -> Range<i32> {
        range(&self.axes[axis], is_half(component, axis))
    }

    pub(crate) fn has(&self, site: Site) -> bool {
        (0..3).all(|axis| self.range(site.component, axis).contains(&site.index()[axis]))
    }

    /// The stored site that stands for any site, and the sign of its value there. `None` where the field is zero.
    #[inline(always)]
    pub(crate) fn fold(&self, site: Site) -> Option<(Site, f64)> {
        // Results ask for every site of a monitor at every frequency, and nearly all are off the sides.
        let is_within = |axis: usize, index: i32| 0 < index && index < self.axes[axis].total();
        if is_within(0, site.x) && is_within(1, site.y) && is_within(2, site.z) {
            return Some((site, 1.0));
        }
        self.fold_outer(site)
    }

    fn fold_outer(&self, site: Site) -> Option<(Site, f64)> {
        let along = |axis: usize| fold(&self.axes[axis], site.index()[axis], is_half(site.component, axis));
        let (x, y, z) = (along(0)?, along(1)?, along(2)?);
        Some((Site::new(site.component, [x.0, y.0, z.0]), x.1 * y.1 * z.1))
    }

    /// A bit for each axis along which a site lies beyond a wall, so that the stored one is its mirror image.
    pub(crate) fn reflections(&self, site: Site) -> u8 {
        let is_beyond = |&axis: &usize| {
            !self.axes[axis].is_periodic() && site.doubled(axis).div_euclid(2 * self.axes[axis].total()) % 2 != 0
        };
        (0..3).filter(is_beyond).map(|axis| 1 << axis).sum()
    }

    /// The phase of any site over that of the stored one that stands for it.
    #[inline]
    pub(crate) fn bloch_phase(&self, site: Site) -> Complex64 {
        if self.bloch == [0.0; 3] {
            return Complex64::ONE;
        }
        let along = |axis: usize| self.bloch[axis] * f64::from(site.index()[axis].div_euclid(self.axes[axis].total()));
        let phase: f64 = (0..3).filter(|&axis| self.bloch[axis] != 0.0).map(along).sum();
        if phase == 0.0 { Complex64::ONE } else { Complex64::cis(phase) }
    }

    /// 2 for each wall that a stored site lies on: that many make a whole cell.
    pub(crate) fn crowding(&self, site: Site) -> f64 {
        let on_wall = |&axis: &usize| {
            !self.axes[axis].is_periodic() && [0, 2 * self.axes[axis].total()].contains(&site.doubled(axis))
        };
        f64::from(1 << (0..3).filter(on_wall).count())
    }

    /// The volume of a site's cell over the unit one.
    #[inline]
    pub(crate) fn volume_share(&self, site: Site) -> f64 {
        if self.is_graded() { self.cell_volume(site.position()) / self.unit_volume() } else { 1.0 }
    }

    /// How many times less a stored site's energy counts than that of a whole unit cell.
    #[inline]
    pub(crate) fn lightness(&self, site: Site) -> f64 {
        self.crowding(site) / self.volume_share(site)
    }

    /// The sides of the cells through which a wave along a unit vector enters, m.
    pub(crate) fn entry_spacings(&self, direction: Point) -> Point {
        self.spacings([0, 1, 2].map(|axis| self.axes[axis].inner()[usize::from(direction[axis] < 0.0)]))
    }

    /// The factor from the real part of a current times a conjugate field, both as stored, to watts in a cell of so many m³.
    pub(crate) fn watts(&self, volume: f64) -> f64 {
        volume / (2.0 * ETA_0 * self.light_step())
    }

    /// Whether a point of the stored part lies outside the CPML.
    pub(crate) fn is_inner(&self, point: Point) -> bool {
        self.inner().into_iter().zip(point).all(|([low, high], x)| low <= x && x <= high)
    }

    /// The plane wave of cells with these sides, along a unit vector in a medium of this refractive index: its wavenumber in 1/m, and what
    /// the curl's differences make of its wave vector, in the unit of [`huygens_fdtd::Grid::rate`].
    pub(crate) fn wave(
        &self,
        frequency: f64,
        index: Complex64,
        direction: Point,
        spacings: Point,
    ) -> (Complex64, [Complex64; 3]) {
        let wanted = index * self.rate(frequency);
        let mut wavenumber = wanted / self.light_step();
        let mut vector = [Complex64::ZERO; 3];
        // Newton's method from below, where the curve's bend makes it converge.
        for _ in 0..30 {
            let (mut square, mut slope) = (Complex64::ZERO, Complex64::ZERO);
            for axis in 0..3 {
                let turn = (Complex64::I * wavenumber * (direction[axis] * spacings[axis] / 2.0)).exp();
                vector[axis] = (turn.inv() - turn) * Complex64::new(0.0, self.light_step() / spacings[axis]);
                square += vector[axis] * vector[axis];
                slope += vector[axis] * (turn + turn.inv()) * (direction[axis] * self.light_step());
            }
            let change = (wanted * wanted - square) / slope;
            if change.norm_sqr() < 1e-20 * wavenumber.norm_sqr() {
                break;
            }
            wavenumber += change;
        }
        (wavenumber, vector)
    }
}
