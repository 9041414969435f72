//! The far field of currents on the grid.
//!
//! Across the currents a plane wave is a smooth function, which a polynomial through a few Chebyshev points matches. So
//! the currents are first moved onto those points, and each direction then costs only a small sum.

use std::f64::consts::{PI, TAU};
use std::iter;

use huygens_engine::Ranks;
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::vector::length;
use huygens_model::{Boundary, Component, Point};
use huygens_numerics::quadrature::gauss_legendre;
use huygens_numerics::vector::{add_scaled, dot};
use num_complex::Complex64;

use crate::grid::{Grid, Site};
use crate::media::{GridMedium, index};

/// The points of a box.
pub struct Aperture {
    /// By axis, m.
    pub points: [Vec<f64>; 3],
    /// By axis and doubled coordinate from `lows` on: each point's share of a current there.
    shares: [Vec<Vec<f64>>; 3],
    lows: [i32; 3],
    /// The mean sides of its cells, m.
    spacings: Point,
}

impl Aperture {
    /// For currents within a cell of these nodes, up to a wavenumber in 1/m.
    pub fn new(nodes: [[i32; 2]; 3], wavenumber: f64, grid: &Grid) -> Self {
        let points = [0, 1, 2].map(|axis| {
            let [low, high] = [nodes[axis][0] - 1, nodes[axis][1] + 1].map(|node| grid.axes[axis].meters(node.into()));
            let phase = 1.1 * wavenumber * (high - low) / 2.0;
            let count = (phase + 4.0 * phase.cbrt() + 4.0).ceil() as u32;
            let point = |number: u32| {
                (low + high + (high - low) * (PI * (f64::from(number) + 0.5) / f64::from(count)).cos()) / 2.0
            };
            (0..count).map(point).collect::<Vec<_>>()
        });
        let shares = [0, 1, 2].map(|axis| {
            // The barycentric form of Lagrange's interpolation.
            let row = |doubled: i32| {
                let (x, count) = (grid.axes[axis].meters(f64::from(doubled) / 2.0 + 1e-9), points[axis].len() as f64);
                let term = |(number, point): (usize, &f64)| {
                    (PI * (number as f64 + 0.5) / count).sin() * if number % 2 == 0 { 1.0 } else { -1.0 } / (x - point)
                };
                let total: f64 = points[axis].iter().enumerate().map(term).sum();
                points[axis].iter().enumerate().map(|own| term(own) / total).collect()
            };
            (2 * nodes[axis][0] - 2..=2 * nodes[axis][1] + 2).map(row).collect()
        });
        let spacings = grid.spacings_in(points.each_ref().map(|own| [own[own.len() - 1], own[0]]));
        Self { points, shares, lows: nodes.map(|ends| 2 * ends[0] - 2), spacings }
    }

    /// With one point along z, for currents that are gathered plane by plane.
    pub fn flattened(mut self) -> Self {
        self.points[2].truncate(1);
        self.shares[2].fill(vec![1.0]);
        self
    }

    /// The sum over all ranks of what [`Self::gather`] gave for a component's currents in a volume.
    pub fn total(&self, component: Component, own: Option<Part>, ranks: &Ranks) -> Part {
        let zeros = || vec![Complex64::ZERO; self.points.iter().map(Vec::len).product()];
        let mut part = own.unwrap_or_else(|| Part { component, flat: None, values: zeros() });
        ranks.sum_complex(&mut part.values);
        part
    }

    /// The transpose of [`Self::gather`]: what values on the points come to at a site.
    pub fn interpolate(&self, part: &Part, site: Site) -> Complex64 {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| match part.flat {
            Some((flat, _)) if flat == axis => &[1.0][..],
            _ => &self.shares[axis][(site.doubled(axis) - self.lows[axis]) as usize],
        });
        let rows = zs.iter().flat_map(|z| ys.iter().map(move |y| y * z)).zip(part.values.chunks(xs.len()));
        rows.map(|(share, row)| row.iter().zip(xs).map(|(value, x)| value * x).sum::<Complex64>() * share).sum()
    }

    /// Moves currents of one component onto the points. They come row by row, and may all lie in a plane across `flat`.
    pub fn gather(
        &self,
        mut currents: impl Iterator<Item = (Site, Complex64)>,
        flat: Option<usize>,
        grid: &Grid,
    ) -> Option<Part> {
        let first = currents.next()?;
        let origin = Site::new(first.0.component, [0; 3]);
        let offsets = [0, 1, 2].map(|axis| origin.doubled(axis) - self.lows[axis]);
        let shares = |index: i32, axis: usize| match flat == Some(axis) {
            true => &[1.0][..],
            false => &self.shares[axis][(2 * index + offsets[axis]) as usize],
        };
        let counts = [0, 1, 2].map(|axis| shares(first.0.index()[axis], axis).len());
        let [mut row, mut plane, mut values] =
            [1, 2, 3].map(|axes| vec![Complex64::ZERO; counts[..axes].iter().product()]);
        let [_, mut last_y, mut last_z] = first.0.index();
        iter::once(first).chain(currents).for_each(|(site, current)| {
            let [x, y, z] = site.index();
            if y != last_y || z != last_z {
                spread(&mut row, &mut plane, shares(last_y, 1));
            }
            if z != last_z {
                spread(&mut plane, &mut values, shares(last_z, 2));
            }
            add_shares(current, &mut row, shares(x, 0));
            (last_y, last_z) = (y, z);
        });
        spread(&mut row, &mut plane, shares(last_y, 1));
        spread(&mut plane, &mut values, shares(last_z, 2));
        let first = first.0;
        Some(Part {
            component: first.component,
            flat: flat.map(|axis| (axis, grid.meters(first.position())[axis])),
            values,
        })
    }
}

#[inline]
fn add_shares(value: Complex64, sums: &mut [Complex64], shares: &[f64]) {
    sums.iter_mut().zip(shares).for_each(|(sum, share)| *sum += value * share);
}

/// Moves sums onto the points of the next axis.
fn spread(from: &mut [Complex64], to: &mut [Complex64], shares: &[f64]) {
    if let [only] = from {
        return add_shares(std::mem::take(only), to, shares);
    }
    for (line, share) in to.chunks_mut(from.len()).zip(shares) {
        line.iter_mut().zip(&*from).for_each(|(sum, value)| *sum += value * share);
    }
    from.fill(Complex64::ZERO);
}

/// How many azimuths integrate the pattern of currents of this size round a cone of this sine, and which.
pub fn azimuths(size: f64, sin: f64) -> (f64, impl Iterator<Item = f64>) {
    let count = 2 * (sin * size + size.cbrt() + 3.0) as u32;
    (count.into(), (0..count).map(move |number| TAU * (f64::from(number) + 0.5) / f64::from(count)))
}

/// Currents of one component on an aperture's points, x fastest.
#[derive(Clone)]
pub struct Part {
    component: Component,
    /// The axis along which they all have one coordinate, and that coordinate.
    pub flat: Option<(usize, f64)>,
    pub values: Vec<Complex64>,
}

/// Currents in the background at one frequency, each as what it would take from a unit cell's flux in a step.
#[derive(Clone)]
pub struct Radiator {
    parts: Vec<Part>,
    points: [Vec<f64>; 3],
    spacings: Point,
    grid: Grid,
    frequency: f64,
    /// The background's refractive index and its impedance over the vacuum's.
    index: f64,
    impedance: f64,
    /// The side of each axis that has a wall, if one has.
    walls: [Option<usize>; 3],
}

impl Radiator {
    pub fn new(parts: Vec<Part>, aperture: &Aperture, frequency: f64, background: &GridMedium, grid: &Grid) -> Self {
        let constants = background.constants(frequency, grid.time_step);
        let walls = grid
            .axes
            .each_ref()
            .map(|axis| axis.sides.iter().position(|&side| side != Boundary::Pml).filter(|_| !axis.mirrored));
        let (index, impedance) = (index(constants).re, (constants[1] / constants[0]).sqrt().re);
        let (points, spacings) = (aperture.points.clone(), aperture.spacings);
        Self { parts, points, spacings, grid: grid.clone(), frequency, index, impedance, walls }
    }

    /// The wavenumber times the radius of the currents' box.
    pub fn size(&self) -> f64 {
        let sides = self.points.each_ref().map(|points| points[0] - points[points.len() - 1]);
        PI * self.frequency * self.index / LIGHT_SPEED * length(sides)
    }

    /// E towards a unit vector, scaled so that its squared norm is W/sr. Zero behind a wall.
    pub fn field(&self, direction: Point) -> [Complex64; 3] {
        if self.is_hidden(direction) { [Complex64::ZERO; 3] } else { self.with_images(direction) }
    }

    fn is_hidden(&self, direction: Point) -> bool {
        (0..3).any(|axis| self.walls[axis].is_some_and(|side| direction[axis] * (2.0 * side as f64 - 1.0) > 1e-9))
    }

    /// The directivity towards a unit vector, and its derivative by the values of each part.
    pub fn directivity_slopes(&self, direction: Point) -> (f64, Vec<Part>) {
        let (power, mut slopes) = (self.power(), self.parts.clone());
        let directivity = 4.0 * PI * self.intensity(direction) / power;
        slopes.iter_mut().for_each(|part| part.values.fill(Complex64::ZERO));
        let mut add = |way: Point, weight: f64| {
            let (wavenumber, vector) = self.grid.wave(self.frequency, self.index.into(), way, self.spacings);
            let (field, turn) =
                (self.with_images(way), |axis: usize, x: f64| Complex64::cis(wavenumber.re * way[axis] * x));
            for part in &mut slopes {
                let unit = std::array::from_fn(|own| f64::from(u8::from(own == part.component as usize)).into());
                let slope = 2.0 * weight * dot(&field, &self.radiated(unit, vector));
                let [xs, ys, zs] = [0, 1, 2].map(|axis| match part.flat {
                    Some((flat, x)) if flat == axis => vec![turn(axis, x)],
                    _ => self.points[axis].iter().map(|&x| turn(axis, x)).collect(),
                });
                let rows = zs.iter().flat_map(|z| ys.iter().map(move |y| y * z * slope));
                rows.zip(part.values.chunks_mut(xs.len())).for_each(|(factor, row)| add_scaled(row, factor, &xs));
            }
        };
        add(direction, if self.is_hidden(direction) { 0.0 } else { 4.0 * PI / power });
        for (cos, weight) in self.rings() {
            let (count, ways) = self.ring(cos);
            ways.for_each(|way| add(way, -directivity / power * weight * TAU / (count * self.images())));
        }
        (directivity, slopes)
    }

    /// With the grid's own wave vector the currents on a box add up to exactly those that it encloses.
    fn with_images(&self, direction: Point) -> [Complex64; 3] {
        let (wavenumber, vector) = self.grid.wave(self.frequency, self.index.into(), direction, self.spacings);
        let turn = |axis: usize, x: f64| Complex64::cis(wavenumber.re * direction[axis] * x);
        let turns = [0, 1, 2].map(|axis| self.points[axis].iter().map(|&x| turn(axis, x)).collect::<Vec<_>>());
        let mut sums = [Complex64::ZERO; 6];
        for part in &self.parts {
            let own = [part.flat.map_or(Complex64::ONE, |(axis, x)| turn(axis, x))];
            let [xs, ys, zs] = [0, 1, 2]
                .map(|axis| if part.flat.is_some_and(|flat| flat.0 == axis) { &own[..] } else { &turns[axis] });
            let row = |row: &[Complex64]| row.iter().zip(xs).map(|(value, turn)| value * turn).sum::<Complex64>();
            let plane = |plane: &[Complex64]| {
                plane.chunks(xs.len()).zip(ys).map(|(own, turn)| row(own) * turn).sum::<Complex64>()
            };
            let planes = part.values.chunks(xs.len() * ys.len()).zip(zs);
            sums[part.component as usize] += planes.map(|(own, turn)| plane(own) * turn).sum::<Complex64>();
        }
        self.radiated(sums, vector)
    }

    /// E from each component's sum of currents, in the plane wave that the curl sees as `vector`.
    fn radiated(&self, sums: [Complex64; 6], vector: [Complex64; 3]) -> [Complex64; 3] {
        let normal = huygens_model::vector::unit(vector.map(|part| part.re));
        let along: Complex64 = (0..3).map(|axis| sums[axis] * normal[axis]).sum();
        let factor = self.frequency * self.index / (2.0 * LIGHT_SPEED) * self.grid.unit_volume()
            / self.grid.light_step()
            / (2.0 * ETA_0 * self.impedance).sqrt();
        [0, 1, 2].map(|axis| {
            let (b, c) = ((axis + 1) % 3, (axis + 2) % 3);
            let magnetic = sums[3 + c] * normal[b] - sums[3 + b] * normal[c];
            ((sums[axis] - along * normal[axis]) * self.impedance - magnetic) * Complex64::new(0.0, -factor)
        })
    }

    /// W/sr towards a unit vector.
    pub fn intensity(&self, direction: Point) -> f64 {
        self.field(direction).iter().map(Complex64::norm_sqr).sum()
    }

    /// The whole space over the part of it that is in front of the walls.
    pub fn images(&self) -> f64 {
        f64::from(1 << self.walls.iter().flatten().count())
    }

    /// The cosines of the polar angles that integrate its pattern, with their weights. The field holds no spherical
    /// harmonics much beyond its size.
    fn rings(&self) -> Vec<(f64, f64)> {
        gauss_legendre((self.size() + self.size().cbrt() + 3.0) as usize)
    }

    /// How many unit vectors integrate one of those, and which.
    fn ring(&self, cos: f64) -> (f64, impl Iterator<Item = Point>) {
        let sin = (1.0 - cos * cos).sqrt();
        let (count, angles) = azimuths(self.size(), sin);
        (count, angles.map(move |phi| [sin * phi.cos(), sin * phi.sin(), cos]))
    }

    /// W.
    pub fn power(&self) -> f64 {
        let ring = |(cos, weight): (f64, f64)| {
            let (count, ways) = self.ring(cos);
            ways.flat_map(|way| self.with_images(way)).map(|part| part.norm_sqr()).sum::<f64>() * weight * TAU / count
        };
        self.rings().into_iter().map(ring).sum::<f64>() / self.images()
    }
}
