//! The Yee grid.
//!
//! In grid coordinates node (i, j, k) lies at (i, j, k). E lies on the edges between nodes and H, times η0, on the
//! faces; index i stands for i + ½ along an axis where a component lies between nodes. E lags half a step.
//!
//! Only part of space is stored. A site beyond a wall, a plane of symmetry or a period is folded onto a stored one.

use std::f64::consts::PI;
use std::ops::Range;

use huygens_model::constants::LIGHT_SPEED;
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

/// The stored part of one direction.
#[derive(Clone, Debug)]
pub struct Axis {
    /// Cell size, m.
    pub step: f64,
    /// Cells without the absorbers.
    pub cells: i32,
    /// Cells of absorber below and above them.
    pub layers: [i32; 2],
    /// What lies beyond each end.
    pub sides: [Boundary; 2],
    /// Whether the low end is a plane of symmetry.
    pub mirrored: bool,
    /// Where node 0 lies, m.
    pub origin: f64,
}

impl Axis {
    /// Cells with the absorbers.
    pub fn total(&self) -> i32 {
        self.cells + self.layers[0] + self.layers[1]
    }

    pub(crate) fn is_periodic(&self) -> bool {
        self.sides[0] == Boundary::Periodic
    }

    pub(crate) fn is_open(&self) -> bool {
        self.sides.contains(&Boundary::Pml)
    }

    /// The first and the last stored node outside the absorbers.
    pub(crate) fn inner(&self) -> [i32; 2] {
        [self.layers[0], self.layers[0] + self.cells]
    }

    /// A range of nodes together with its image in the plane of symmetry.
    pub fn unfolded(&self, [low, high]: [i32; 2]) -> [i32; 2] {
        [if self.mirrored { -high } else { low }, high]
    }

    pub(crate) fn coordinate(&self, meters: f64) -> f64 {
        (meters - self.origin) / self.step
    }

    /// Where a grid coordinate lies.
    pub fn meters(&self, coordinate: f64) -> f64 {
        self.origin + coordinate * self.step
    }

    /// The indices of the sites that are updated.
    pub(crate) fn range(&self, half: bool) -> Range<i32> {
        let has_end = self.sides.map(|side| side == Boundary::Pmc);
        i32::from(!half && !has_end[0] && !self.is_periodic())..self.total() + i32::from(!half && has_end[1])
    }

    /// A stored index and the sign of its value at `index`. `None` where the field is zero.
    fn fold(&self, index: i32, half: bool) -> Option<(i32, f64)> {
        if self.is_periodic() {
            return Some((index.rem_euclid(self.total()), 1.0));
        }
        let (mut doubled, mut sign, end) = (2 * index + i32::from(half), 1.0, 2 * self.total());
        while doubled < 0 || doubled > end {
            let (side, image) =
                if doubled < 0 { (self.sides[0], -doubled) } else { (self.sides[1], 2 * end - doubled) };
            side.is_wall().then_some(())?;
            (doubled, sign) = (image, if (side == Boundary::Pec) == half { sign } else { -sign });
        }
        self.range(half).contains(&(doubled / 2)).then_some((doubled / 2, sign))
    }
}

/// Where the field's values lie in space and time.
#[derive(Clone, Debug)]
pub struct Grid {
    /// x, y and z.
    pub axes: [Axis; 3],
    /// Seconds.
    pub time_step: f64,
    /// The field's phase advance over one period of each axis, radians.
    pub(crate) bloch: [f64; 3],
}

impl Grid {
    /// Stored cells, absorber included.
    pub fn cells(&self) -> u64 {
        self.axes.iter().map(|axis| axis.total() as u64).product()
    }

    pub(crate) fn steps(&self) -> Point {
        self.axes.each_ref().map(|axis| axis.step)
    }

    /// The cell's longest side, m.
    pub fn cell(&self) -> f64 {
        self.steps().into_iter().fold(0.0, f64::max)
    }

    pub(crate) fn cell_volume(&self) -> f64 {
        self.steps().iter().product()
    }

    /// How far light goes in a step, m.
    pub(crate) fn stride_of_light(&self) -> f64 {
        LIGHT_SPEED * self.time_step
    }

    /// Cells that light crosses in a step.
    pub(crate) fn courant(&self, axis: usize) -> f64 {
        self.stride_of_light() / self.axes[axis].step
    }

    pub(crate) fn locate(&self, point: Point) -> Point {
        [0, 1, 2].map(|axis| self.axes[axis].coordinate(point[axis]))
    }

    pub(crate) fn meters(&self, point: Point) -> Point {
        [0, 1, 2].map(|axis| self.axes[axis].meters(point[axis]))
    }

    pub(crate) fn range(&self, component: Component, axis: usize) -> Range<i32> {
        self.axes[axis].range(is_half(component, axis))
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
        let along = |axis: usize| self.axes[axis].fold(site.index()[axis], is_half(site.component, axis));
        let (x, y, z) = (along(0)?, along(1)?, along(2)?);
        Some((Site::new(site.component, [x.0, y.0, z.0]), x.1 * y.1 * z.1))
    }

    /// The phase of any site over that of the stored one that stands for it.
    #[inline]
    pub(crate) fn turn(&self, site: Site) -> Complex64 {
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

    /// The whole domain over its stored part.
    pub(crate) fn copies(&self) -> f64 {
        f64::from(1 << self.axes.iter().filter(|axis| axis.mirrored).count())
    }

    /// Whether a point of the stored part lies outside the absorber.
    pub(crate) fn is_inner(&self, point: Point) -> bool {
        self.axes.iter().zip(point).all(|(axis, x)| f64::from(axis.inner()[0]) <= x && x <= f64::from(axis.inner()[1]))
    }

    /// What a difference over one step makes of the angular frequency, times the time step.
    pub(crate) fn rate(&self, frequency: f64) -> f64 {
        2.0 * (PI * frequency * self.time_step).sin()
    }

    /// The grid's plane wave along a unit vector in a medium of this refractive index: its wavenumber in 1/m, and what
    /// the curl's differences make of its wave vector, in the unit of [`Self::rate`].
    pub(crate) fn wave(&self, frequency: f64, index: Complex64, direction: Point) -> (Complex64, [Complex64; 3]) {
        let wanted = index * self.rate(frequency);
        let mut wavenumber = wanted / self.stride_of_light();
        let mut vector = [Complex64::ZERO; 3];
        // Newton's method from below, where the curve's bend makes it converge.
        for _ in 0..30 {
            let (mut square, mut slope) = (Complex64::ZERO, Complex64::ZERO);
            for axis in 0..3 {
                let turn = (Complex64::I * wavenumber * (direction[axis] * self.axes[axis].step / 2.0)).exp();
                vector[axis] = (turn.inv() - turn) * Complex64::new(0.0, self.courant(axis));
                square += vector[axis] * vector[axis];
                slope += vector[axis] * (turn + turn.inv()) * (direction[axis] * self.stride_of_light());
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
