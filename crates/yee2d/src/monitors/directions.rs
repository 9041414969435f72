//! The sum from Huygens elements to the far field.
//!
//! It is Green's identity on the grid, with the grid's own plane waves as test functions, so it does not depend on
//! where the box is.

use std::f64::consts::TAU;

use huygens_fdtd::Pair;
use huygens_model::constants::ETA_0;
use huygens_model::{Boundary, Polarization};
use huygens_report::elements::ElementFactor;
use num_complex::Complex64;

use crate::array_box::Side;
use crate::compile::Layout;
use crate::grid::Grid;
use crate::substance::GridMedium;

/// Reported angles: one a degree.
pub const DEGREES: usize = 360;

/// u and the outgoing p at each element of a side, by ascending index.
pub type Elements = Vec<Pair>;

/// The grid's plane waves at one frequency, evenly spread over all directions.
pub struct Directions<'a> {
    grid: &'a Grid,
    layout: &'a Layout,
    /// The medium's wavenumber as the time stepping sees it, 1/m.
    wavenumber: f64,
    /// Turns p into the u of a wave that carries it.
    impedance: f64,
    /// Wave vectors, 1/m.
    vectors: Vec<[f64; 2]>,
}

impl<'a> Directions<'a> {
    pub fn new(layout: &'a Layout, medium: &GridMedium, frequency: f64) -> Self {
        let grid = &layout.grid;
        let wavenumber = medium.wavenumber(frequency, grid);
        let [width, height] = grid.axes.each_ref().map(|axis| f64::from(axis.cells) * axis.uniform_spacing());
        // Some eight directions in the narrowest lobe that the box and its images can make.
        let count = DEGREES * (8.0 * wavenumber * width.hypot(height) / DEGREES as f64).ceil().max(1.0) as usize;
        let vector = |index: usize| {
            let (sin, cos) = (TAU * index as f64 / count as f64).sin_cos();
            grid.wave_vector(wavenumber, [cos, sin])
        };
        let impedance = medium.impedance(frequency, grid);
        Self { grid, layout, wavenumber, impedance, vectors: (0..count).map(vector).collect() }
    }

    /// A side's far-field amplitude in each direction, for each of the element factors.
    pub fn amplitudes<const N: usize>(
        &self,
        side: &Side,
        elements: &Elements,
        factors: [ElementFactor; N],
    ) -> [Vec<Complex64>; N] {
        // An element on a wall is half as long, which its p already has in it.
        let elements: Elements =
            elements.iter().zip(&side.links).map(|([u, p], &link)| [u * self.layout.width(link), *p]).collect();
        let mut amplitudes = factors.map(|_| Vec::with_capacity(self.vectors.len()));
        for vector in &self.vectors {
            let ([start, advance], [level, slanted]) = self.factors(side, vector);
            let horner =
                |sum: [Complex64; 2], next: &[Complex64; 2]| [sum[0] * advance + next[0], sum[1] * advance + next[1]];
            let [u, p] = elements.iter().rev().fold([Complex64::ZERO; 2], horner);
            let h = p * self.impedance;
            for (amplitude, factor) in amplitudes.iter_mut().zip(factors) {
                amplitude.push(match factor {
                    ElementFactor::None => start * (h + u),
                    ElementFactor::Outward => start * (h + u) * ((level + slanted) / 2.0),
                    ElementFactor::Both => start * (h * level + u * slanted),
                });
            }
        }
        amplitudes.map(|amplitude| self.with_images(amplitude))
    }

    /// For a wave vector: the first element's length and phase, and the phase from each to the next. Then the element
    /// factors of H and of E, which tend to 1 and to the cosine of the angle from the normal.
    fn factors(&self, side: &Side, vector: &[f64; 2]) -> ([Complex64; 2], [f64; 2]) {
        let (across, along) = (self.grid.uniform_spacings()[side.axis], self.grid.uniform_spacings()[1 - side.axis]);
        let origin = self.grid.meters(side.links[0].position());
        let start = Complex64::from_polar(along, vector[0] * origin[0] + vector[1] * origin[1]);
        let (sin, level) = (side.outwards * vector[side.axis] * across / 2.0).sin_cos();
        ([start, Complex64::cis(vector[1 - side.axis] * along)], [level, 2.0 * sin / (self.wavenumber * across)])
    }

    /// The direction whose image in a wall adds to this one, and its factor. `None` behind the wall.
    fn image(&self, (axis, side, wall): (usize, usize, Boundary), index: usize) -> Option<(usize, Complex64)> {
        let (count, position) = (self.vectors.len(), self.grid.axes[axis].extent()[side]);
        let sign = if (wall == Boundary::Pec) == (self.grid.polarization == Polarization::Ez) { -1.0 } else { 1.0 };
        let mirrored = (if axis == 0 { count / 2 } else { 0 } + count - index) % count;
        let behind = self.vectors[index][axis] * position > 1e-9 * self.wavenumber * position.abs();
        (!behind).then(|| (mirrored, Complex64::from_polar(sign, 2.0 * self.vectors[index][axis] * position)))
    }

    /// Adds the mirror image in each wall, and silences the directions behind it.
    fn with_images(&self, mut amplitudes: Vec<Complex64>) -> Vec<Complex64> {
        for wall in self.walls() {
            let total = |index: usize| {
                self.image(wall, index)
                    .map_or(Complex64::ZERO, |(other, factor)| amplitudes[index] + amplitudes[other] * factor)
            };
            amplitudes = (0..self.vectors.len()).map(total).collect();
        }
        amplitudes
    }

    /// The directivity towards an angle in degrees, linear between whole ones, and its derivative by each element's fields.
    pub fn directivity_weights(&self, sides: &[Side], elements: &[Elements], angle: f64) -> (f64, Elements) {
        let all = sides.iter().zip(elements).flat_map(|(side, own)| self.amplitudes(side, own, [ElementFactor::Both]));
        let (all, count) = (Vec::from_iter(all), self.vectors.len());
        let (intensity, angle) = (self.intensity(all.iter()), angle.rem_euclid(360.0));
        let near = [(0, 1.0 - angle.fract()), (1, angle.fract())];
        let near = near.map(|(by, share)| ((angle as usize + by) % DEGREES * (count / DEGREES), share));
        let mean = self.mean(&intensity);
        let directivity = near.iter().map(|own| intensity[own.0] * own.1).sum::<f64>() / mean;
        let slope = |index: usize| {
            let own: f64 = near.iter().filter(|own| own.0 == index).map(|own| own.1).sum();
            let part = if self.grazes(&self.vectors[index]) { 0.5 } else { 1.0 } / count as f64;
            all.iter().map(|side| side[index].conj()).sum::<Complex64>() * (2.0 * (own - directivity * part) / mean)
        };
        let mut slopes = Vec::from_iter((0..count).map(slope));
        for wall in self.walls().rev() {
            for (index, slope) in std::mem::replace(&mut slopes, vec![Complex64::ZERO; count]).into_iter().enumerate() {
                let Some((other, factor)) = self.image(wall, index) else { continue };
                slopes[index] += slope;
                slopes[other] += slope * factor;
            }
        }
        let of_side = |side: &Side| {
            let mut weights = vec![[Complex64::ZERO; 2]; side.links.len()];
            for (vector, slope) in self.vectors.iter().zip(&slopes) {
                let ([start, advance], [level, slanted]) = self.factors(side, vector);
                let mut phasor = start * slope;
                for [u, p] in &mut weights {
                    (*u, *p, phasor) =
                        (*u + phasor * slanted, *p + phasor * (level * self.impedance), phasor * advance);
                }
            }
            weights.iter_mut().zip(&side.links).for_each(|(own, &link)| own[0] *= self.layout.width(link));
            weights
        };
        (directivity, sides.iter().flat_map(of_side).collect())
    }

    fn grazes(&self, vector: &[f64; 2]) -> bool {
        self.walls().any(|wall| vector[wall.0].abs() < 1e-9 * self.wavenumber)
    }

    fn walls(&self) -> impl DoubleEndedIterator<Item = (usize, usize, Boundary)> {
        let sides = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(axis, side)| (axis, side, self.grid.axes[axis].sides[side]));
        sides.into_iter().filter(|side| side.2.is_wall())
    }

    /// The power pattern of the sum of some sides.
    pub fn intensity<'b>(&self, sides: impl Iterator<Item = &'b Vec<Complex64>> + Clone) -> Vec<f64> {
        let sum = |index: usize| sides.clone().map(|side| side[index]).sum::<Complex64>();
        (0..self.vectors.len()).map(|index| sum(index).norm_sqr()).collect()
    }

    /// By the trapezoidal rule, in which a direction along a wall counts half.
    pub fn mean(&self, intensity: &[f64]) -> f64 {
        let weighted = intensity
            .iter()
            .zip(&self.vectors)
            .map(|(value, vector)| if self.grazes(vector) { value / 2.0 } else { *value });
        weighted.sum::<f64>() / intensity.len() as f64
    }

    /// W/m. Each direction counts with the slowness of the grid's waves in it.
    pub fn power(&self, intensity: &[f64]) -> f64 {
        let steps = self.grid.uniform_spacings();
        let weighted = intensity.iter().zip(&self.vectors).map(|(value, vector)| {
            let speed: f64 = (0..2).map(|axis| vector[axis] * (vector[axis] * steps[axis]).sin() / steps[axis]).sum();
            value * (vector[0].powi(2) + vector[1].powi(2)) / speed
        });
        self.mean(&weighted.collect::<Vec<_>>()) * self.wavenumber / (8.0 * ETA_0 * self.impedance)
    }
}
