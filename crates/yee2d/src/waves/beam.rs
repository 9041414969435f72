//! A Gaussian beam, as a sum of the grid's plane waves. It is exact beyond the paraxial limit.

use std::f64::consts::PI;

use huygens_fdtd::beam::{self, APERTURE, CORE, SPREAD};
use huygens_model::geometry::Vertex;
use huygens_model::{Point, Polarization, Refusal, Warning, Wave, refuse};
use num_complex::Complex64;

use super::line::link_value;
use crate::crossing::{Crossing, Edge, crossings};
use crate::grid::{Grid, NODES, Site, contains, shifted};
use crate::scene::Scene;
use crate::substance::GridMedium;

pub struct Beam {
    direction: Vertex,
    /// m.
    focus: Vertex,
    waist: f64,
    /// The 1/e half-width where it starts, m.
    pub half_width: f64,
    pub medium: GridMedium,
    pub entrance: Vec<Crossing>,
}

impl Beam {
    /// `frequency` is the middle of the band.
    pub fn new(
        wave: &Wave,
        (position, waist, focus): (Point, f64, f64),
        frequency: f64,
        (scene, grid): (&Scene, &Grid),
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        let place = format!("sources[{}]", wave.entry);
        let (start, direction) = (grid.locate(position), [wave.direction[0], wave.direction[1]]);
        let carries = |medium: &GridMedium| {
            medium.is_isotropic() && medium.constants(frequency, grid).iter().all(|constant| constant.re > 0.0)
        };
        let Some(medium) = scene.medium_at(start).filter(|medium| contains(grid.inner(), start) && carries(medium))
        else {
            refuse!(format!("{place}.position"), beam_start_blocked);
        };
        let wavenumber = medium.wavenumber(frequency, grid);
        let half_width = beam::half_width(waist, focus, wavenumber);
        let aside = |widths: f64| {
            grid.locate([
                position[0] - direction[1] * widths * half_width,
                position[1] + direction[0] * widths * half_width,
                0.0,
            ])
        };
        let mut core = (-40..=40).map(|index| aside(CORE * f64::from(index) / 40.0));
        let is_clipped = core.any(|point| !contains(grid.inner(), point) || scene.fill(point) != scene.fill(start));
        beam::check(&place, is_clipped, waist, wavenumber, warnings);
        let entrance = crossings(aside(-APERTURE), aside(APERTURE), Edge::Sharp, grid);
        let focus = [0, 1].map(|axis| position[axis] + focus * direction[axis]);
        Ok(Self { direction, focus, waist, half_width, medium: medium.into_owned(), entrance })
    }

    /// Where its phase is given, m.
    pub fn focus(&self) -> Vertex {
        self.focus
    }

    /// The field of a beam of 1 V/m at its focus.
    pub fn values(&self, frequency: f64, sites: &[Site], grid: &Grid) -> Vec<Complex64> {
        let wavenumber = self.medium.wavenumber(frequency, grid);
        let compliance = self.medium.constants(frequency, grid)[0].inv();
        let unit = if grid.polarization == Polarization::Ez { 1.0 } else { self.medium.impedance(frequency, grid) };
        // Plane waves this close together repeat the beam only far outside the aperture.
        let [x, y] = grid.wave_vector(wavenumber, self.direction);
        let (ahead, widest) = (x.hypot(y), (SPREAD / self.waist).min(x.hypot(y)));
        let count = (widest * 3.0 * APERTURE * self.half_width / PI).ceil().clamp(8.0, 2000.0);
        let gap = 2.0 * widest / count;
        let ranges = [0, 1].map(|axis| {
            let indices = sites.iter().map(|site| site.index()[axis]);
            indices.clone().min().unwrap_or(1) - 1..=indices.max().unwrap_or(1)
        });
        let mut values = vec![Complex64::ZERO; sites.len()];
        for sideways in
            (0..count as usize).map(|index| (index as f64 + 0.5) * gap - widest).filter(|_| wavenumber > 0.0)
        {
            let (sin, [x, y]) = (sideways / ahead, self.direction);
            let cos = (1.0 - sin * sin).sqrt();
            let vector = grid.wave_vector(wavenumber, [x * cos - y * sin, y * cos + x * sin]);
            let weight = unit * gap * self.waist / (2.0 * PI.sqrt()) * (-(sideways * self.waist / 2.0).powi(2)).exp();
            let phases = [0, 1].map(|axis| {
                let offset = grid.axes[axis].meters(f64::from(*ranges[axis].start())) - self.focus[axis];
                let (first, next) = (
                    Complex64::cis(-vector[axis] * offset),
                    Complex64::cis(-vector[axis] * grid.uniform_spacings()[axis]),
                );
                std::iter::successors(Some(first), |phase| Some(phase * next))
                    .take(ranges[axis].clone().count())
                    .collect::<Vec<_>>()
            });
            let u = |index: [i32; 2]| {
                phases[0][(index[0] - ranges[0].start()) as usize] * phases[1][(index[1] - ranges[1].start()) as usize]
            };
            for (value, site) in values.iter_mut().zip(sites) {
                let below =
                    if site.plane == NODES { Complex64::ZERO } else { u(shifted(site.index(), site.plane, -1)) };
                *value += (u(site.index()) - below) * weight;
            }
        }
        for (value, site) in values.iter_mut().zip(sites).filter(|(_, site)| site.plane != NODES) {
            *value = link_value(*value, compliance, site.plane, frequency, grid);
        }
        values
    }
}
