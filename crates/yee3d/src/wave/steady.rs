//! A plane wave of the grid at one frequency.

mod layers;

use huygens_model::vector::dot;
use huygens_model::{Component, Point};
use num_complex::Complex64;

use super::Incidence;
use super::ladder::Fields;
use crate::compile::Layout;
use crate::grid::{Grid, Site, is_half};
use crate::media::index;
use crate::scene::Scene;

/// The wave with amplitude 1 and phase 0.
pub struct GridPlaneWave {
    /// In the medium that it comes through, 1/m.
    pub wavenumber: Complex64,
    /// What the curl's differences make of the wave vector there.
    vector: [Complex64; 3],
    /// The incoming wave at the origin.
    incoming: Fields,
    direction: Point,
    /// With what layers and graded cells send back, by stored plane, on the z axis.
    planes: Option<Vec<Fields>>,
}

/// The part of a field that is square to a wave vector.
pub fn transverse(field: [Complex64; 3], vector: [Complex64; 3]) -> [Complex64; 3] {
    cross(cross(vector, field), vector).map(|part| part / vector.iter().map(|own| own * own).sum::<Complex64>())
}

pub fn cross(a: [Complex64; 3], b: [Complex64; 3]) -> [Complex64; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

impl GridPlaneWave {
    pub fn new(incidence: &Incidence, frequency: f64, scene: &Scene, layout: &Layout) -> Self {
        let (grid, wave) = (&layout.grid, &incidence.wave);
        let constants = scene.medium(incidence.entry).constants(frequency, grid.time_step);
        let (wavenumber, vector) =
            grid.wave(frequency, index(constants), wave.direction, grid.entry_spacings(wave.direction));
        // E must be square to the wave vector as the grid has it.
        let asked = [0, 1, 2].map(|axis| Complex64::new(wave.polarization[0][axis], wave.polarization[1][axis]));
        let electric = transverse(asked, vector);
        let magnetic = cross(vector, asked).map(|part| part / (constants[1] * grid.rate(frequency)));
        let incoming = std::array::from_fn(|number| [electric, magnetic][number / 3][number % 3]);
        let mut steady = Self { wavenumber, vector, incoming, direction: wave.direction, planes: None };
        steady.planes =
            incidence.is_solved_by_planes.then(|| layers::planes(&steady, incidence, constants, frequency, layout));
        steady
    }

    /// The factor over a way along the wave, m.
    pub fn delay(&self, way: f64) -> Complex64 {
        (-Complex64::I * self.wavenumber * way).exp()
    }

    /// A component of a stored plane, on the z axis.
    pub fn on_axis(&self, component: Component, z: i32, grid: &Grid) -> Complex64 {
        match &self.planes {
            Some(planes) => planes[z as usize][component as usize],
            None => {
                let height = grid.axes[2].meters(f64::from(z) + if is_half(component, 2) { 0.5 } else { 0.0 });
                self.incoming[component as usize] * self.delay(self.direction[2] * height)
            }
        }
    }

    /// How far along the wave a site lies from the z axis, m.
    pub fn way(direction: Point, site: Site, grid: &Grid) -> f64 {
        dot([direction[0], direction[1], 0.0], grid.meters(site.position()))
    }

    /// A function for the value on any site, as stored, times a factor.
    pub fn sampled<'a>(&self, factor: Complex64, grid: &'a Grid) -> impl Fn(Site) -> Complex64 + use<'a> {
        let [xs, ys] = [0, 1].map(|axis| {
            let way = |doubled: i32| self.direction[axis] * grid.axes[axis].meters(f64::from(doubled) / 2.0);
            (0..=2 * grid.axes[axis].total()).map(|doubled| self.delay(way(doubled))).collect::<Vec<_>>()
        });
        let plane = |z: i32| Component::ALL.map(|component| self.on_axis(component, z, grid) * factor);
        let planes: Vec<Fields> = (0..=grid.axes[2].total()).map(plane).collect();
        move |site| {
            grid.fold(site).map_or(Complex64::ZERO, |(home, sign)| {
                let across = xs[home.doubled(0) as usize] * ys[home.doubled(1) as usize];
                planes[home.index()[2] as usize][home.component as usize] * across * grid.bloch_phase(site) * sign
            })
        }
    }
}
