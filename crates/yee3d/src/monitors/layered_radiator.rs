//! The far field of currents among flat layers across z, such as soil or a substrate.
//!
//! By reciprocity the field towards a direction is the currents' work on a plane wave that comes from there, with all
//! that the layers reflect and let through. The wave is the grid's own, so the box may cut the layers anywhere.

use std::cell::RefCell;
use std::f64::consts::{FRAC_PI_2, TAU};

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::{Boundary, Component, Point};
use huygens_numerics::quadrature::adaptive;
use num_complex::Complex64;

use super::radiator::{Aperture, Part, azimuths};
use crate::compile::Layout;
use crate::grid::{Grid, Site};
use crate::media::{index, is_clear};
use crate::surface::Surface;
use crate::wave::Ladder;

/// A wave along the layers cannot be told from its reflection, so the horizon is taken this far above them, radians.
const GRAZING: f64 = 1e-4;
/// Of the integral of the pattern.
const ACCURACY: f64 = 1e-6;

/// The space below or above the layers, where it is clear.
struct HalfSpace {
    ladder: Ladder,
    /// ε and μ.
    constants: [Complex64; 2],
}

/// The currents of one component on one face of the box, each on its plane along z. They are η0 times A·m, or V·m.
pub type Stack = Vec<(Site, Part)>;

pub struct LayeredRadiator {
    stacks: Vec<Stack>,
    /// The aperture's, along x and y, m.
    points: [Vec<f64>; 2],
    /// The mean sides of the box's cells along x and y, m.
    spacings: [f64; 2],
    column: [i32; 2],
    /// Below and above.
    halves: [Option<HalfSpace>; 2],
    grid: Grid,
    frequency: f64,
}

/// What the directions at one angle from the z axis share.
struct Cone {
    /// By stack: its sum along z, weighted with the part of the wave that lies along its slant (or along z), and with
    /// the part that lies across.
    sums: Vec<[Vec<Complex64>; 2]>,
    /// The wave vector along the layers, as the curl's differences have it.
    across: f64,
    cos: f64,
    /// From a sum to √(W/sr).
    factor: f64,
}

impl LayeredRadiator {
    /// `aperture` has the points of the stacks on `surface`. Every rank must call this.
    pub fn new(stacks: Vec<Stack>, aperture: &Aperture, surface: &Surface, frequency: f64, layout: &Layout) -> Self {
        let grid = &layout.grid;
        // Bodies keep clear of the open sides.
        let column = [0, 1].map(|axis| {
            let (own, [low, high]) = (&grid.axes[axis], grid.axes[axis].inner_cells());
            if own.sides[1] == Boundary::Pml { high - 1 } else { low + 1 }
        });
        let half = |side: usize| {
            (grid.axes[2].sides[side] == Boundary::Pml).then_some(())?;
            let ladder = Ladder::new(column, side, frequency, layout);
            let constants = ladder.entry().filter(|&own| is_clear(index(own)))?;
            Some(HalfSpace { ladder, constants })
        };
        let spacings = [0, 1].map(|axis| {
            let [low, high] = surface.nodes[axis].map(f64::from);
            (grid.axes[axis].meters(high) - grid.axes[axis].meters(low)) / (high - low)
        });
        let points = [0, 1].map(|axis| aperture.points[axis].clone());
        Self { stacks, points, spacings, column, halves: [0, 1].map(half), grid: grid.clone(), frequency }
    }

    /// The largest wavenumber far off, 1/m, and the box's radius along the layers, m.
    fn reach(&self) -> [f64; 2] {
        let densest = self.halves.iter().flatten().map(|half| index(half.constants).re).fold(0.0, f64::max);
        let [x, y] = self.points.each_ref().map(|points| points[0] - points[points.len() - 1]);
        [TAU * self.frequency * densest / LIGHT_SPEED, x.hypot(y) / 2.0]
    }

    /// The wavenumber times the radius of the currents together with their images, at most.
    pub fn size(&self) -> f64 {
        let ([wavenumber, radius], axis) = (self.reach(), &self.grid.axes[2]);
        let [low, high] = axis.inner().map(|end| axis.meters(end));
        wavenumber * radius.hypot(high - low)
    }

    /// At an angle from the z axis that has this cosine. `None` where nothing gets far.
    fn cone(&self, cos: f64) -> Option<Cone> {
        let (grid, half) = (&self.grid, self.halves[usize::from(cos >= 0.0)].as_ref()?);
        let (index, impedance) = (index(half.constants).re, (half.constants[1] / half.constants[0]).sqrt().re);
        let cos = cos.abs().clamp(GRAZING, 1.0).copysign(cos);
        let across = index * grid.rate(self.frequency) * (1.0 - cos * cos).sqrt();
        let planes = half.ladder.planes(across.into(), half.constants);
        let sum = |stack: &Stack, component: Component| {
            let mut sums = vec![Complex64::ZERO; stack[0].1.values.len()];
            for (site, part) in stack {
                let site = Site::new(component, [self.column[0], self.column[1], site.index()[2]]);
                let Some((home, sign)) = grid.fold(site) else { continue };
                let weight = planes[home.index()[2] as usize][component as usize] * sign;
                sums.iter_mut().zip(&part.values).for_each(|(sum, value)| *sum += value * weight);
            }
            sums
        };
        let both = |stack: &Stack| match stack[0].0.component {
            own if own.axis() == 2 => [sum(stack, own), Vec::new()],
            own => [0, 1].map(|axis| sum(stack, Component::new(own.is_electric(), axis))),
        };
        // Beyond a wall both the box and the wave have their images, which count the same work again.
        let copies = if grid.axes[2].sides.iter().any(|side| side.is_wall()) { 2.0 } else { 1.0 };
        let factor = self.frequency * index / (2.0 * LIGHT_SPEED) * (impedance / (2.0 * ETA_0)).sqrt() / copies;
        Some(Cone { sums: self.stacks.iter().map(both).collect(), across, cos, factor })
    }

    /// E along θ and along φ in √(W/sr), towards the azimuth that has this cosine and sine.
    fn amplitudes(&self, cone: &Cone, azimuth: [f64; 2]) -> [Complex64; 2] {
        let wavenumbers = [0, 1].map(|axis| {
            let step = self.spacings[axis];
            (cone.across * azimuth[axis] * step / (2.0 * self.grid.light_step())).clamp(-1.0, 1.0).asin() * 2.0 / step
        });
        let turn = |axis: usize, x: f64| Complex64::cis(wavenumbers[axis] * x);
        let turns = [0, 1].map(|axis| Vec::from_iter(self.points[axis].iter().map(|&x| turn(axis, x))));
        // The wave comes from that azimuth, so it slants the opposite way.
        let ([cos, sin], [mut tm, mut te]) = (azimuth.map(|part| -part), [Complex64::ZERO; 2]);
        for (stack, sums) in self.stacks.iter().zip(&cone.sums) {
            let (component, flat) = (stack[0].0.component, stack[0].1.flat.filter(|flat| flat.0 < 2));
            let own = [flat.map_or(Complex64::ONE, |(axis, x)| turn(axis, x))];
            let [xs, ys] =
                [0, 1].map(|axis| if flat.is_some_and(|flat| flat.0 == axis) { &own[..] } else { &turns[axis] });
            let row = |row: &[Complex64]| row.iter().zip(xs).map(|(value, turn)| value * turn).sum::<Complex64>();
            let [along, sideways]: [Complex64; 2] =
                sums.each_ref().map(|sums| sums.chunks(xs.len()).zip(ys).map(|(own, turn)| row(own) * turn).sum());
            // Lorentz's theorem takes the magnetic currents' work from that of the electric ones.
            let [to_tm, to_te] = match component {
                Component::Ex => [along * cos, -sideways * sin],
                Component::Ey => [along * sin, sideways * cos],
                Component::Ez => [along, Complex64::ZERO],
                Component::Hx => [sideways * sin, -along * cos],
                Component::Hy => [-sideways * cos, -along * sin],
                Component::Hz => [Complex64::ZERO, -along],
            };
            (tm, te) = (tm + to_tm, te + to_te);
        }
        [tm * cone.cos, te].map(|own| own * Complex64::new(0.0, cone.factor))
    }

    /// Whether a wall across x or y stands before a direction.
    fn is_hidden(&self, direction: Point) -> bool {
        let hides = |axis: usize, side: usize| direction[axis] * (2.0 * side as f64 - 1.0) > 1e-9;
        (0..2).any(|axis| self.wall(axis).is_some_and(|side| hides(axis, side)))
    }

    fn wall(&self, axis: usize) -> Option<usize> {
        self.grid.axes[axis].sides.iter().position(|side| side.is_wall()).filter(|_| !self.grid.axes[axis].mirrored)
    }

    /// A function for E towards a unit vector, scaled so that its squared norm is W/sr. It is zero behind a wall and in
    /// a half-space that absorbs. Directions at one angle from the z axis are quickest in a row.
    pub fn field(&self) -> impl Fn(Point) -> [Complex64; 3] {
        let (last, axis) = (RefCell::new((f64::NAN, None)), &self.grid.axes[2]);
        move |direction| {
            let is_image = axis.mirrored && direction[2] < 0.0;
            // Rounding must not put the horizon under the ground.
            let height = if is_image || direction[2] > -1e-9 { direction[2].abs() } else { direction[2] };
            let mut last = last.borrow_mut();
            if last.0 != height {
                *last = (height, self.cone(height));
            }
            let Some(cone) = last.1.as_ref().filter(|_| !self.is_hidden(direction)) else {
                return [Complex64::ZERO; 3];
            };
            let (sin, cos) = direction[1].atan2(direction[0]).sin_cos();
            let [theta, phi] = self.amplitudes(cone, [cos, sin]);
            let [level, rise] = [theta * height, -theta * direction[0].hypot(direction[1])];
            // An image's overall sign shows in no result.
            [level * cos - phi * sin, level * sin + phi * cos, if is_image { -rise } else { rise }]
        }
    }

    /// W. The pattern has a kink at a critical angle and may have sharp lobes of leaky waves, so the rule adapts.
    pub fn power(&self) -> f64 {
        let [wavenumber, radius] = self.reach();
        let ring = |theta: f64, way: f64| {
            let Some(cone) = self.cone(way * theta.cos()) else { return 0.0 };
            let (count, angles) = azimuths(wavenumber * radius, theta.sin());
            let fields = angles.flat_map(|phi| self.amplitudes(&cone, [phi.cos(), phi.sin()]));
            fields.map(|part| part.norm_sqr()).sum::<f64>() * theta.sin() * TAU / count
        };
        let panels = 2 + self.size() as usize / 4;
        let half = |way: f64| FRAC_PI_2 * adaptive(&|share| ring(FRAC_PI_2 * share, way), panels, ACCURACY);
        let images = f64::from(1 << (0..2).filter_map(|axis| self.wall(axis)).count());
        (half(1.0) * if self.grid.axes[2].mirrored { 2.0 } else { 1.0 } + half(-1.0)) / images
    }
}
