//! Points on the grid: the sites that a dipole drives, and that a probe reads.

use huygens_fdtd::Feed;
use huygens_model::constants::ETA_0;
use huygens_model::{Component, Extent, Point, Source};
use num_complex::Complex64;

use crate::compile::{Layout, to_si};
use crate::grid::{Grid, Site, block, is_half, with};
use crate::scene::{Scene, Tracer};

/// Weights on sites, which may lie beyond a wall or a period.
pub type Stencil = Vec<(Site, f64)>;

/// The weight of the `place`th of `width` evenly spaced samples in Lagrange's interpolation at `x`, counted from the first.
pub fn lagrange(place: i32, width: i32, x: f64) -> f64 {
    (0..width).filter(|&other| other != place).map(|other| (x - f64::from(other)) / f64::from(place - other)).product()
}

/// Interpolates a component at a point in grid coordinates, from `width` sites along each axis.
pub fn stencil(component: Component, point: Point, width: i32, grid: &Grid) -> impl Iterator<Item = (Site, f64)> {
    let own = [0, 1, 2].map(|axis| point[axis] - if is_half(component, axis) { 0.5 } else { 0.0 });
    let ranges = own.map(|x| match (x - x.round()).abs() {
        ..1e-7 => x.round() as i32..x.round() as i32 + 1,
        _ => x.floor() as i32 + 1 - width / 2..x.floor() as i32 + 1 + width / 2,
    });
    block(ranges.clone()).map(move |index| {
        let weight = |axis: usize| {
            let range = &ranges[axis];
            if grid.axes[axis].is_graded() {
                let at = |index: i32| grid.axes[axis].meters(f64::from(index) + point[axis] - own[axis]);
                let (x, others) =
                    (grid.axes[axis].meters(point[axis]), range.clone().filter(|&own| own != index[axis]));
                return others.map(|other| (x - at(other)) / (at(index[axis]) - at(other))).product();
            }
            lagrange(index[axis] - range.start, range.len() as i32, own[axis] - f64::from(range.start))
        };
        (Site::new(component, index), weight(0) * weight(1) * weight(2))
    })
}

/// Cubic where the point is well inside one material, and linear near a surface, across which the field is not smooth.
pub fn fitted(component: Component, position: Point, scene: &Scene) -> Stencil {
    let (mut tracer, point) = (Tracer::new(scene), scene.grid.locate(position));
    tracer.focus(point, [2.1; 3]);
    let fill = tracer.fill(point);
    let is_clear = (0..3).all(|axis| {
        block(with([-2..3, -2..3, -2..3], axis, 0..1)).all(|offset| {
            let through = [0, 1, 2].map(|own| point[own] + f64::from(offset[own]));
            tracer.line(axis, through, [point[axis] - 2.0, point[axis] + 2.0]).iter().all(|piece| piece.fill == fill)
        })
    });
    stencil(component, point, if is_clear { 4 } else { 2 }, &scene.grid).collect()
}

/// A point source on the grid.
pub struct Dipole {
    pub stencil: Stencil,
    /// What it would take from a unit cell's flux in a step, in V/m.
    pub current: Complex64,
}

impl Dipole {
    pub fn new(source: &Source, scene: &Scene) -> Option<Self> {
        let Extent::Point(position) = source.extent else { return None };
        let volume = scene.grid.unit_volume();
        let size = source.amplitude * ETA_0 * to_si(source.component) * scene.grid.light_step() / volume;
        Some(Self {
            stencil: fitted(source.component, position, scene),
            current: Complex64::from_polar(size, source.phase),
        })
    }

    /// The field that it works against.
    pub fn feed(&self, layout: &Layout) -> Feed {
        let stored = |&(site, weight): &(Site, f64)| layout.stored(site).map(|(tap, sign)| (tap, sign * weight));
        let value = self.stencil.iter().filter_map(stored).collect();
        Feed { value, drive: self.current.conj() * -layout.grid.watts(layout.grid.unit_volume()), resistance: 0.0 }
    }
}
