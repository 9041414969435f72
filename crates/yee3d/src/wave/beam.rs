//! A Gaussian beam, as a sum of the grid's plane waves. It is exact beyond the paraxial limit.
//!
//! At the focus, E across the axis is the Gaussian, and E along it makes each plane wave transverse (Novotny and
//! Hecht, "Principles of Nano-Optics"). It enters through the plane of the grid that it meets most squarely.

use std::f64::consts::{PI, TAU};

use huygens_fdtd::beam::{self, APERTURE, CORE, SPREAD};
use huygens_fdtd::synthesis::Synthesis;
use huygens_fdtd::{Settings, SourceTerm};
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::vector::{across, add, dot, length, scale, sub};
use huygens_model::{Boundary, Point, Refusal, Warning, Wave, refuse};
use huygens_numerics::vector::add_scaled;
use num_complex::Complex64;

use super::ladder::Fields;
use super::steady::{cross, transverse};
use super::{INSET, cut_off, fits_wall};
use crate::compile::Layout;
use crate::grid::{Bounds, Grid, Site, others, with};
use crate::media::{Fill, index};
use crate::scene::{Scene, Tracer};
use crate::surface::Surface;

/// Plane waves fade out below this cosine to the axis or to the normal, where they graze and would never pass.
const GRAZING: f64 = 0.25;

pub struct Beam {
    pub wave: Wave,
    /// m.
    position: Point,
    focus: Point,
    waist: f64,
    /// Where it starts, to 1/e of the amplitude, m.
    half_width: f64,
    medium: Fill,
    normal: usize,
    entrance: Surface,
    /// Of the plane waves, along each axis of the entrance.
    count: usize,
}

/// The plane waves of one frequency.
struct AngularSpectrum {
    /// Their wave vectors' parts along each axis of the entrance, 1/m.
    along: [Vec<f64>; 2],
    /// By the first and the second of those: E on the entrance, and H half a cell before it.
    waves: Vec<Fields>,
    /// The area over which the sum repeats, m².
    period: f64,
}

fn fade_in(cosine: f64) -> f64 {
    (PI / 2.0 * (cosine / GRAZING).clamp(0.0, 1.0)).sin().powi(2)
}

impl Beam {
    /// The axis across the plane that a beam meets most squarely.
    pub fn entrance_axis(direction: Point) -> usize {
        (0..3).fold(2, |best, own| if direction[own].abs() > direction[best].abs() { own } else { best })
    }

    /// `frequency` is the middle of the band.
    pub fn new(
        wave: &Wave,
        (position, waist, focus): (Point, f64, f64),
        frequency: f64,
        scene: &Scene,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        let (grid, place, direction) = (&scene.grid, format!("sources[{}]", wave.entry), wave.direction);
        for axis in (0..3).filter(|&axis| grid.axes[axis].mirrored) {
            let is_centered = position[axis].abs() < 1e-3 * waist && direction[axis] == 0.0;
            if !(is_centered && fits_wall(wave, axis, grid.axes[axis].sides[0])) {
                let axis = ["x", "y", "z"][axis];
                refuse!(format!("domain.symmetry.{axis}"), sources_not_symmetric, axis);
            }
        }
        let (mut tracer, start) = (Tracer::new(scene), grid.locate(position));
        let normal = Self::entrance_axis(direction);
        let limits = grid.axes.each_ref().map(|axis| {
            let inset = axis.sides.map(|side| if side == Boundary::Pml { INSET } else { 0 });
            [axis.inner_cells()[0] + inset[0], axis.inner_cells()[1] - inset[1]]
        });
        let [first, last] = grid.axes[normal].inner_cells();
        let [lowest, highest] = [limits[normal][0].max(first + 1), limits[normal][1].min(last - 1)];
        let plane = (start[normal].round() as i32).max(lowest).min(highest);
        let medium = tracer.fill(start);
        let carries = scene.open(medium).is_some_and(|open| {
            open.medium.variation.is_none() && open.constants(frequency, grid.time_step).iter().all(|own| own.re > 0.0)
        });
        if !(carries && grid.is_inner(start) && plane > first) {
            refuse!(format!("{place}.position"), beam_start_blocked);
        }
        let wavenumber = TAU * frequency / LIGHT_SPEED * scene.medium(medium).medium.complex_index(frequency).re;
        let (half_width, mut nodes) = (beam::half_width(waist, focus, wavenumber), [[plane; 2]; 3]);
        // A slanted beam's footprint is longer, and widens on its far side.
        let slope = |axis: usize| direction[axis] / direction[normal];
        let reach = |axis: usize| {
            let further = APERTURE * half_width * slope(axis).abs();
            APERTURE * beam::half_width(waist, focus.abs() + further, wavenumber) * slope(axis).hypot(1.0)
        };
        for axis in others(normal) {
            let ends = [-1.0, 1.0].map(|side| grid.axes[axis].coordinate(position[axis] + side * reach(axis)));
            nodes[axis] =
                [ends[0].floor(), ends[1].ceil()].map(|end| (end as i32).max(limits[axis][0]).min(limits[axis][1]));
        }
        let faces = with([[false; 2]; 3], normal, [direction[normal] > 0.0, direction[normal] < 0.0]);
        // Plane waves this close together repeat the beam only far outside the entrance.
        let widest = others(normal).map(reach).into_iter().fold(0.0, f64::max);
        let count = (3.0 * widest * (SPREAD / waist).min(2.0 * wavenumber) / PI).ceil().clamp(24.0, 400.0) as usize;
        let focus = add(position, scale(direction, focus));
        let entrance = Surface { nodes, faces };
        let own = Self { wave: wave.clone(), position, focus, waist, half_width, medium, normal, entrance, count };
        beam::check(&place, own.is_clipped(scene), waist, wavenumber, warnings);
        Ok(own)
    }

    /// Whether an object or the domain's edge lies in its core.
    fn is_clipped(&self, scene: &Scene) -> bool {
        let (grid, mut tracer, [u, v]) = (&scene.grid, Tracer::new(scene), others(self.normal));
        let (nodes, size) = (self.entrance.nodes, CORE * self.half_width);
        let mut offsets = (0..81 * 81).map(|n| [n / 81, n % 81].map(|own| f64::from(own - 40) * size / 22.0));
        offsets.any(|[along_u, along_v]| {
            let offset = with(with([0.0; 3], u, along_u), v, along_v);
            let point = with(grid.locate(add(self.position, offset)), self.normal, nodes[self.normal][0].into());
            let is_beyond = |axis: usize| {
                // The open sides' two cells that the entrance lacks are no reason to warn.
                let [low, high] = grid.axes[axis].unfolded(grid.axes[axis].inner_cells()).map(f64::from);
                point[axis] < low || point[axis] > high
            };
            let mut is_other = |by: f64| tracer.fill(with(point, self.normal, point[self.normal] + by)) != self.medium;
            length(across(offset, self.wave.direction)) <= size
                && (is_beyond(u) || is_beyond(v) || [-0.5, 0.0, 0.5].into_iter().any(&mut is_other))
        })
    }

    /// The rectangle on its entrance that reaches a half-width to each side, m.
    pub fn footprint(&self, grid: &Grid) -> Bounds {
        let (extent, direction) = (self.entrance.extent(grid), self.wave.direction);
        let ends = |axis: usize| {
            let reach = self.half_width * (direction[axis] / direction[self.normal]).hypot(1.0);
            [-reach, reach].map(|by| (self.position[axis] + by).clamp(extent[axis][0], extent[axis][1]))
        };
        [0, 1, 2].map(ends)
    }

    fn spectrum(&self, frequency: f64, scene: &Scene) -> AngularSpectrum {
        let (grid, Wave { direction, polarization, .. }, normal) = (&scene.grid, &self.wave, self.normal);
        let (constants, axes) = (scene.medium(self.medium).constants(frequency, grid.time_step), others(normal));
        let (plane, way) = (f64::from(self.entrance.nodes[normal][0]), direction[normal].signum());
        let spacings = grid.spacings(with(grid.locate(self.position), normal, plane - way / 2.0));
        let wavenumber = grid.wave(frequency, index(constants), *direction, spacings).0.re;
        let chord = 2.0 * wavenumber * ((SPREAD / (self.waist * wavenumber)).min(1.0).asin() / 2.0).sin();
        let along = axes.map(|axis| {
            let [low, high] =
                [-chord, chord].map(|by| (wavenumber * direction[axis] + by).min(wavenumber).max(-wavenumber));
            Vec::from_iter((0..self.count).map(|number| low + (high - low) * (number as f64 + 0.5) / self.count as f64))
        });
        let area: f64 = along.iter().map(|own| own[1] - own[0]).product();
        let (rate, light_step) = (grid.rate(frequency), grid.light_step());
        let plane_wave = |parts: [f64; 2]| -> Fields {
            // The wave vector, and what the curl's differences make of it.
            let (mut vector, mut curl) = ([0.0; 3], [Complex64::ZERO; 3]);
            for (axis, part) in axes.into_iter().zip(parts) {
                vector[axis] = part;
                curl[axis] = (2.0 * light_step / spacings[axis] * (part * spacings[axis] / 2.0).sin()).into();
            }
            curl[normal] =
                way * ((index(constants) * rate).powi(2) - curl.iter().map(|own| own * own).sum::<Complex64>()).sqrt();
            let half_cell = (curl[normal] * spacings[normal] / (2.0 * light_step)).asin();
            vector[normal] = 2.0 * half_cell.re / spacings[normal];
            let unit = scale(vector, 1.0 / length(vector));
            let (to_axis, to_normal) = (dot(unit, *direction), unit[normal] * way);
            if !(to_axis > 0.0 && to_normal > 1e-6) {
                return [Complex64::ZERO; 6];
            }
            let gaussian = (-(length(across(vector, *direction)) * self.waist / 2.0).powi(2)).exp();
            let size = self.waist.powi(2) / (4.0 * PI) * gaussian * area * fade_in(to_axis.min(to_normal)) / to_normal;
            let weight =
                Complex64::from_polar(size, -vector[normal] * (grid.axes[normal].meters(plane) - self.focus[normal]));
            let [real, imaginary] = polarization.map(|own| sub(scale(own, to_axis), scale(*direction, dot(own, unit))));
            let electric = transverse([0, 1, 2].map(|axis| Complex64::new(real[axis], imaginary[axis]) * weight), curl);
            let before = (Complex64::I * half_cell * way).exp() / (constants[1] * rate);
            let magnetic = cross(curl, electric).map(|part| part * before);
            std::array::from_fn(|number| [electric, magnetic][number / 3][number % 3])
        };
        let waves = along[0].iter().flat_map(|&u| along[1].iter().map(move |&v| [u, v])).map(plane_wave).collect();
        AngularSpectrum { along, waves, period: TAU * TAU / area }
    }

    /// The field of a beam of 1 V/m on sites of the entrance, as stored. The sum is taken along one axis at a time.
    fn values(&self, frequency: f64, sites: &[Site], scene: &Scene) -> Vec<Complex64> {
        let (AngularSpectrum { along, waves, .. }, axes) = (self.spectrum(frequency, scene), others(self.normal));
        let first = axes.map(|axis| 2 * self.entrance.nodes[axis][0]);
        // By axis, half cell and plane wave.
        let phases = [0, 1].map(|own| {
            let (axis, last) = (&scene.grid.axes[axes[own]], 2 * self.entrance.nodes[axes[own]][1]);
            let offsets =
                (first[own]..=last).map(|doubled| axis.meters(f64::from(doubled) / 2.0) - self.focus[axes[own]]);
            Vec::from_iter(offsets.map(|x| Vec::from_iter(along[own].iter().map(|part| Complex64::cis(-part * x)))))
        });
        let by_component: [Vec<Complex64>; 6] = std::array::from_fn(|own| waves.iter().map(|wave| wave[own]).collect());
        let mut rows = vec![Vec::new(); 6 * phases[0].len()];
        let value = |site: &Site| {
            let [u, v] = [0, 1].map(|own| (site.doubled(axes[own]) - first[own]) as usize);
            let row = &mut rows[6 * u + site.component as usize];
            if row.is_empty() {
                row.resize(self.count, Complex64::ZERO);
                for (terms, &phase) in by_component[site.component as usize].chunks(self.count).zip(&phases[0][u]) {
                    add_scaled(row, phase, terms);
                }
            }
            row.iter().zip(&phases[1][v]).map(|(sum, phase)| sum * phase).sum()
        };
        sites.iter().map(value).collect()
    }

    /// What it carries at a frequency in Hz, by Parseval's theorem, W.
    pub fn power(&self, frequency: f64, scene: &Scene) -> f64 {
        let (AngularSpectrum { waves, period, .. }, [u, v]) = (self.spectrum(frequency, scene), others(self.normal));
        let flow: f64 = waves.iter().map(|own| (own[u] * own[3 + v].conj() - own[v] * own[3 + u].conj()).re).sum();
        flow.abs() * period * self.wave.amplitude.powi(2) / (2.0 * ETA_0)
    }

    /// How long before and after it passes its focus it may be on the entrance, s.
    pub fn passage(&self, scene: &Scene, frequency: f64) -> [f64; 2] {
        let (extent, direction) = (self.entrance.extent(&scene.grid), self.wave.direction);
        let corners = (0..8).map(|corner| sub(self.focus, [0, 1, 2].map(|axis| extent[axis][corner >> axis & 1])));
        let slowness = 1.05 * scene.medium(self.medium).medium.complex_index(frequency).re / LIGHT_SPEED;
        [1.0, -1.0].map(|way| {
            // A converging beam's edges have further to go than its middle.
            let ways = corners.clone().filter(|&offset| way * dot(offset, direction) > self.waist).map(length);
            (ways.fold(self.waist, f64::max) + 2.0 * scene.grid.cell()) * slowness
        })
    }

    /// A table, and for a continuous wave what follows it.
    pub fn source_terms(&self, settings: &Settings, scene: &Scene, layout: &Layout) -> Vec<SourceTerm> {
        let (signal, frequency, Wave { amplitude, phase, .. }) =
            (&settings.sampling.signal, settings.frequency, self.wave.clone());
        // A table's length depends on all its columns, so each rank makes the whole of it.
        let (inlets, sites): (Vec<_>, Vec<_>) = self.entrance.corrections(layout).unzip();
        let (transit, cut_off) = (self.passage(scene, frequency)[1], cut_off(self.medium, frequency, scene));
        let synthesis = Synthesis { signal, phase, time_step: scene.grid.time_step, transit, cut_off };
        let mut table = synthesis.table(sites.len(), &|frequency| self.values(frequency, &sites, scene));
        let mut is_held = inlets.iter().map(Option::is_some);
        table.columns.retain(|_| is_held.next() == Some(true));
        if signal.end().is_some() && !signal.has_dc() {
            table.remove_mean();
        }
        let settled = signal.end().is_none().then(|| {
            let values = inlets.iter().zip(self.values(frequency, &sites, scene));
            let drives = values.filter_map(|(inlet, value)| {
                inlet.map(|(tap, factor)| (tap, value * Complex64::from_polar(factor * amplitude, phase)))
            });
            SourceTerm::steady(table.end, drives.collect())
        });
        let (taps, factors) = inlets.into_iter().flatten().map(|(tap, factor)| (tap, factor * amplitude)).unzip();
        [SourceTerm::tabled(taps, factors, table)].into_iter().chain(settled).collect()
    }
}
