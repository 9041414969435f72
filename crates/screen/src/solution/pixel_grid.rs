//! The pixels of a near-field map, and the currents moved on to them.

use std::f64::consts::TAU;

use huygens_numerics::scalar::lagrange;
use num_complex::Complex64;

use crate::Solution;
use crate::scene::{Plane, Scene};
use crate::setup::MAX_PIXELS;

/// Pixels across a map: as many as this if the cells allow, and more, up to `MAX_PIXELS`, for eight in a wavelength.
const USUAL_PIXELS: f64 = 128.0;

/// A plane of observation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    /// The axis across it. Columns and rows run along y and z, x and z, or x and y.
    pub normal: usize,
    /// Its coordinate, m.
    pub at: f64,
}

/// What radiates, with s = ∇·J.
#[derive(Clone, Copy)]
pub enum Source {
    Current(usize),
    /// A part of ∇s.
    Gradient(usize),
    Divergence,
    Curl,
}

/// Square pixels over the domain and the screens. Lengths are in cells.
pub struct PixelGrid {
    pub pitch: f64,
    pub counts: [usize; 2],
    /// The centre of the first pixel.
    first: [f64; 2],
    /// The columns and the rows that cover the domain.
    pub shown: [std::ops::Range<usize>; 2],
}

impl PixelGrid {
    /// For waves up to that wavenumber.
    pub fn new(scene: &Scene, wavenumber: f64) -> Self {
        let size = scene.domain;
        let ends = [0, 1].map(|axis| {
            let far = scene.corner[axis] + scene.fft.counts[axis] as f64 - 1.0;
            [scene.corner[axis].min(-size[axis] / 2.0), far.max(size[axis] / 2.0)]
        });
        let span = ends.iter().map(|[low, high]| high - low).fold(0.0, f64::max);
        let eighth = TAU / wavenumber / 8.0;
        let pitch = (span / USUAL_PIXELS).min(eighth).max(span / MAX_PIXELS).max(1.0);
        let inside = size.map(|side| (side / pitch - 1e-6).ceil().max(1.0));
        // The interpolation and the differences reach this many pixels beyond the screens.
        let margins = [0, 1].map(|axis| ends[axis].map(|end| (end.abs() / pitch - inside[axis] / 2.0).ceil() + 4.0));
        Self {
            pitch,
            counts: [0, 1].map(|axis| (margins[axis][0] + inside[axis] + margins[axis][1]) as usize),
            first: [0, 1].map(|axis| (0.5 - inside[axis] / 2.0 - margins[axis][0]) * pitch),
            shown: [0, 1].map(|axis| margins[axis][0] as usize..(margins[axis][0] + inside[axis]) as usize),
        }
    }

    pub fn centre(&self, axis: usize, index: usize) -> f64 {
        self.first[axis] + index as f64 * self.pitch
    }

    /// A plane's source as strengths at the pixels, row by row, with the same moments up to the third.
    pub fn gather(&self, solution: &Solution, plane: &Plane, source: Source) -> Vec<Complex64> {
        let mut strengths = vec![Complex64::ZERO; self.counts[0] * self.counts[1]];
        for (link, current) in plane.mesh.links.iter().zip(&solution.currents[plane.unknowns.clone()]) {
            let (along, across) = (link.axis, 1 - link.axis);
            let derivatives: &[usize] = match source {
                Source::Current(axis) if axis == along => &[],
                Source::Current(_) => continue,
                Source::Gradient(axis) => &[along, axis],
                Source::Divergence => &[along],
                Source::Curl => &[across],
            };
            let strength = if matches!(source, Source::Curl) && along == 0 { -current } else { *current };
            let centre = solution.scene.rooftop_centre(along, plane.mesh.cell(link));
            // Each derivative is a difference of two sources, a cell apart.
            for choice in 0..1usize << derivatives.len() {
                let mut position = centre;
                for (bit, &axis) in derivatives.iter().enumerate() {
                    position[axis] += (choice >> bit & 1) as f64 - 0.5;
                }
                self.spread(&mut strengths, position, if choice.count_ones() % 2 == 0 { strength } else { -strength });
            }
        }
        strengths
    }

    fn spread(&self, strengths: &mut [Complex64], position: [f64; 2], strength: Complex64) {
        let [(column, along_x), (row, along_y)] = [0, 1].map(|axis| {
            let place = (position[axis] - self.first[axis]) / self.pitch;
            let start = place as usize - 1;
            (start, lagrange::<4>(place - start as f64))
        });
        for (y, weight) in (row..).zip(along_y) {
            let line = &mut strengths[y * self.counts[0] + column..];
            line.iter_mut().zip(along_x).for_each(|(value, across)| *value += strength * (weight * across));
        }
    }
}
