//! A wave port on the grid: where it launches its mode, and how the waves are told apart.

use std::sync::Arc;

use huygens_fdtd::{Cpml, Element, Pair, Tap};
use huygens_model::constants::ETA_0;
use huygens_model::{Refusal, refuse_if};
use num_complex::Complex64;

use super::mode::{Mode, Wave};
use super::section::{Section, pairing};
use crate::compile::Layout;
use crate::grid::{Bounds, Grid, Site, others, with};
use crate::scene::Scene;

/// Cells from the plane on which it measures back to the source's H, rounded up.
pub const BEHIND: i32 = 2;

pub struct GuidePort {
    pub mode: Mode,
    /// The node along the guide at which it measures E. Its H is half a cell further from the device, and the source a cell.
    pub plane: i32,
    /// 1 or -1, towards the device.
    pub way: i32,
    /// From the port's own plane to that one, towards the device, m.
    offset: f64,
    /// The cell behind that plane, m.
    spacing: f64,
}

/// The cross-section that a rectangle across `normal` cuts, on the nearest plane that leaves room for a source.
pub fn section(
    bounds: &Bounds,
    normal: usize,
    scene: &Scene,
    cpml: Cpml,
    place: &str,
) -> Result<Arc<Section>, Refusal> {
    let (grid, axis) = (&scene.grid, &scene.grid.axes[normal]);
    let name = ["x", "y", "z"][normal];
    refuse_if!(axis.cells < 2 * BEHIND + 2, "domain.size", too_few_cells_for_port, count = 2 * BEHIND + 1, axis = name);
    refuse_if!(axis.mirrored, format!("domain.symmetry.{name}"), symmetry_across_guide, axis = name);
    let [first, last] = axis.inner_cells();
    let plane = (axis.coordinate(bounds[normal][0]).round() as i32).clamp(first + BEHIND, last - BEHIND);
    let nodes = [0, 1, 2].map(|axis| {
        let ([first, last], [low, high]) =
            (grid.axes[axis].inner_cells(), bounds[axis].map(|end| grid.axes[axis].coordinate(end)));
        [(low + 1e-3).floor(), (high - 1e-3).ceil()].map(|node| (node as i32).clamp(first, last))
    });
    for axis in others(normal).into_iter().filter(|&axis| grid.axes[axis].mirrored) {
        let ([low, high], axis) = (bounds[axis], ["x", "y", "z"][axis]);
        refuse_if!((low + high).abs() > 1e-3 * (high - low), place, port_off_symmetry, axis);
    }
    let section = Section::new(scene, cpml, normal, with(nodes, normal, [plane; 2]));
    refuse_if!(section.is_split(), place, port_on_thin_wall);
    refuse_if!(section.across == 0, place, port_in_conductor);
    Ok(section.into())
}

impl GuidePort {
    /// With its own plane at a position along the guide, m, and the device further along it or, if `way` is -1, less far.
    pub fn new(mode: Mode, at: f64, way: f64, grid: &Grid) -> Self {
        let (axis, plane) = (&grid.axes[mode.section.normal], mode.section.nodes[mode.section.normal][0]);
        let (offset, spacing) = (way * (axis.meters(plane.into()) - at), axis.spacing(f64::from(plane) - way / 2.0));
        Self { mode, plane, way: way as i32, offset, spacing }
    }

    /// The largest E across the guide of a wave of 1 W at a frequency in Hz, V/m.
    pub fn peak(&self, frequency: f64) -> f64 {
        self.mode.nearest(frequency).e.iter().map(|own| own.norm()).fold(0.0, f64::max)
    }

    /// The wave that [`Self::drives`] launches at a frequency, where it is tuned to another with an amplitude of 1.
    pub fn launched(&self, tuned: f64, frequency: f64) -> Complex64 {
        let (source, Some(wave)) = (self.mode.nearest(tuned), self.mode.at(frequency)) else { return Complex64::ZERO };
        let [e, h] = [1.0, 1.5].map(|cells| self.passage(&source, self.offset - cells * self.spacing));
        let pairs = Vec::from_iter(source.e.iter().zip(&source.h).map(|own| [own.0 * e, own.1 * h]));
        let weights = self.pairs(0).map(|own| own.2 * self.mode.section.scene.grid.copies() / (2.0 * ETA_0));
        self.amplitudes(&wave, &pairs, weights)[0] * self.passage(&wave, self.spacing)
    }

    /// The edges across the guide on a plane, each with the H half a cell behind it, that H over its h, and its area in m².
    pub fn pairs(&self, plane: i32) -> impl Iterator<Item = ([Site; 2], f64, f64)> {
        let Section { rows, across, normal, .. } = &*self.mode.section;
        rows[..*across].iter().map(move |row| {
            let edge = row.site.moved(*normal, plane);
            let sign = pairing(edge.component.axis(), *normal) * f64::from(self.way);
            ([edge, edge.drivers(*normal).0[usize::from(self.way > 0)]], sign, row.area)
        })
    }

    /// The axis of the E that carries most of its power at a frequency in Hz.
    pub fn field_axis(&self, frequency: f64) -> usize {
        let (wave, mut powers) = (self.mode.nearest(frequency), [0.0; 3]);
        for (number, ([edge, _], _, area)) in self.pairs(0).enumerate() {
            powers[edge.component.axis()] += (wave.e[number] * wave.h[number]).norm() * area;
        }
        (0..3).fold(0, |best, axis| if powers[axis] > 1.01 * powers[best] { axis } else { best })
    }

    /// A wave's factor over so many metres along the guide.
    fn passage(&self, wave: &Wave, meters: f64) -> Complex64 {
        let half_cell = (wave.wavenumber * self.spacing / (2.0 * self.mode.section.scene.grid.light_step())).asin();
        (-Complex64::I * half_cell * (2.0 * meters / self.spacing)).exp()
    }

    /// What a TF/SF plane adds in a step. It launches the mode one way at a frequency in Hz, and nearly so at the others.
    pub fn drives(&self, amplitude: Complex64, frequency: f64, layout: &Layout) -> Vec<(Tap, Complex64)> {
        let (wave, normal, plane) = (self.mode.nearest(frequency), self.mode.section.normal, self.plane - self.way);
        let at = |site: Site| {
            let axis = &layout.grid.axes[normal];
            let way = f64::from(self.way) * (axis.meters(site.position()[normal]) - axis.meters(self.plane.into()));
            amplitude * self.passage(&wave, self.offset + way)
        };
        let mut drives = Vec::new();
        for (number, ([edge, face], sign, _)) in self.pairs(plane).enumerate() {
            for (target, value) in [(edge, wave.h[number] * at(face)), (face, wave.e[number] * at(edge) * sign)] {
                let courant = layout.grid.courant(normal, target.position()[normal]);
                let inlet = layout.holds(target.index()[2]).then(|| layout.inlet(target)).flatten();
                drives.extend(inlet.map(|(tap, gain)| (tap, value * courant * gain)));
            }
        }
        drives
    }

    /// Of the plane on which it measures.
    pub fn elements<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = Element> {
        self.pairs(self.plane)
            .map(|(sites, sign, area)| layout.element(sites, sign * area * layout.grid.copies() / (2.0 * ETA_0)))
    }

    /// The amplitudes of the wave into the device and of the one out of it, on the port's plane, in √W. They follow from the
    /// field's overlap with the mode, to which all other modes are orthogonal.
    pub fn amplitudes(&self, wave: &Wave, pairs: &[Pair], weights: impl Iterator<Item = f64>) -> [Complex64; 2] {
        let (mut sum, mut difference) = (Complex64::ZERO, Complex64::ZERO);
        for (number, ([e, h], weight)) in pairs.iter().zip(weights).enumerate() {
            sum += e * wave.h[number] * weight.abs();
            difference += h * wave.e[number] * weight;
        }
        self.separated(wave, sum, difference)
    }

    /// The weights of the pairs in one of those two amplitudes.
    pub fn weights(&self, wave: &Wave, way: usize, weights: impl Iterator<Item = f64>) -> Vec<Pair> {
        let [of_e, of_h] = [[1.0, 0.0], [0.0, 1.0]].map(|[e, h]| self.separated(wave, e.into(), h.into())[way]);
        let pair =
            |(number, weight): (usize, f64)| [of_e * wave.h[number] * weight.abs(), of_h * wave.e[number] * weight];
        weights.enumerate().map(pair).collect()
    }

    /// The two amplitudes, from the overlaps of E and of H with the mode.
    fn separated(&self, wave: &Wave, sum: Complex64, difference: Complex64) -> [Complex64; 2] {
        let (half, whole) = (self.passage(wave, self.spacing / 2.0), self.passage(wave, self.offset));
        let forward = (difference + sum * half) / (half + half.inv());
        [forward / whole, (sum - forward) * whole]
    }
}
