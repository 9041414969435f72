//! The far field, from a linear array of Huygens elements on each side of a box.
//!
//! The sum is Green's identity on the grid, with the grid's own plane waves as test functions, so it does not depend
//! on where the box is. docs/method.md gives the formulas.

use std::f64::consts::TAU;

use huygens_model::constants::ETA_0;
use huygens_model::pattern::Lobes;
use huygens_model::{Boundary, Polarization};
use num_complex::Complex64;

use super::array_box::{ArrayBox, Side};
use super::power::{Surface, flow};
use super::{Reading, Watcher};
use crate::compile::Layout;
use crate::field::Field;
use crate::grid::Grid;
use crate::setup::Setup;
use crate::substance::Open;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// Reported angles: one a degree.
const DEGREES: usize = 360;

/// The radiation pattern at each frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct FarField {
    /// For each array, its outward normal as an axis and a sign, and its elements' positions in metres.
    /// Arrays and elements run anticlockwise from the right.
    pub sides: Vec<(usize, f64, Vec<[f64; 2]>)>,
    /// By frequency.
    pub patterns: Vec<Pattern>,
}

/// The far field at one frequency. Patterns have a value a degree.
#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    /// Linear, with mean 1.
    pub directivity: Vec<f64>,
    /// The same from the outward elements alone.
    pub outward_only: Vec<f64>,
    /// W/m.
    pub power: f64,
    /// Read off the directivity between the degrees too.
    pub lobes: Lobes,
    /// By side.
    pub arrays: Vec<LinearArray>,
}

/// One side of the box at one frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct LinearArray {
    /// Tangential E at each element, V/m.
    pub e: Vec<Complex64>,
    /// Tangential H, A/m, signed so that an outgoing wave has it in phase with E.
    pub h: Vec<Complex64>,
    /// This side's pattern alone, on the scale of the directivity.
    pub pattern: Vec<f64>,
    /// W/m through this side.
    pub power: f64,
}

/// How the elements radiate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ElementFactor {
    /// The same in all directions.
    None,
    /// As outward Huygens elements.
    Outward,
    /// As outward and inward ones, which is exact.
    Both,
}

/// Some of the elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    /// How they radiate.
    pub factor: ElementFactor,
    /// One array, or all.
    pub array: Option<usize>,
    /// One element of that array, or all.
    pub element: Option<usize>,
}

pub struct Arrays {
    sides: Vec<Side>,
    pub(super) surface: Surface,
    background: Open,
    /// Whether all outside the box is that background.
    is_clear: bool,
}

/// u and the outgoing p at each element of a side, by ascending index.
type Elements = Vec<[Complex64; 2]>;

/// The grid's plane waves at one frequency, evenly spread over all directions.
struct Directions<'a> {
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
    fn new(layout: &'a Layout, medium: &Open, frequency: f64) -> Self {
        let grid = &layout.grid;
        let wavenumber = medium.wavenumber(frequency, grid);
        let [width, height] = grid.axes.each_ref().map(|axis| axis.cells as f64 * axis.step);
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
    fn amplitudes<const N: usize>(
        &self,
        side: &Side,
        elements: &Elements,
        factors: [ElementFactor; N],
    ) -> [Vec<Complex64>; N] {
        let (across, along) = (self.grid.steps()[side.axis], self.grid.steps()[1 - side.axis]);
        let origin = self.grid.meters(side.links[0].position());
        // An element on a wall is half as long, which its p already has in it.
        let elements: Elements =
            elements.iter().zip(&side.links).map(|([u, p], &link)| [u * self.layout.width(link), *p]).collect();
        let mut amplitudes = factors.map(|_| Vec::with_capacity(self.vectors.len()));
        for vector in &self.vectors {
            let advance = Complex64::cis(vector[1 - side.axis] * along);
            let horner =
                |sum: [Complex64; 2], next: &[Complex64; 2]| [sum[0] * advance + next[0], sum[1] * advance + next[1]];
            let [u, p] = elements.iter().rev().fold([Complex64::ZERO; 2], horner);
            let start = Complex64::from_polar(along, vector[0] * origin[0] + vector[1] * origin[1]);
            let (sin, level) = (side.outwards * vector[side.axis] * across / 2.0).sin_cos();
            // These two tend to 1 and to the cosine of the angle from the normal.
            let (h, slanted) = (p * self.impedance, 2.0 * sin / (self.wavenumber * across));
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

    /// Adds the mirror image in each wall, and silences the directions behind it.
    fn with_images(&self, mut amplitudes: Vec<Complex64>) -> Vec<Complex64> {
        let count = self.vectors.len();
        for (axis, side, wall) in self.walls() {
            let position = self.grid.axes[axis].extent()[side];
            let sign = if (wall == Boundary::Pec) == (self.grid.polarization == Polarization::Ez) { -1.0 } else { 1.0 };
            let total = |index: usize| {
                let mirrored = (if axis == 0 { count / 2 } else { 0 } + count - index) % count;
                let image =
                    amplitudes[mirrored] * Complex64::from_polar(sign, 2.0 * self.vectors[index][axis] * position);
                let behind = self.vectors[index][axis] * position > 1e-9 * self.wavenumber * position.abs();
                if behind { Complex64::ZERO } else { amplitudes[index] + image }
            };
            amplitudes = (0..count).map(total).collect();
        }
        amplitudes
    }

    fn walls(&self) -> impl Iterator<Item = (usize, usize, Boundary)> {
        let sides = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(axis, side)| (axis, side, self.grid.axes[axis].sides[side]));
        sides.into_iter().filter(|side| side.2.is_wall())
    }

    /// The power pattern of the sum of some sides.
    fn intensity<'b>(&self, sides: impl Iterator<Item = &'b Vec<Complex64>> + Clone) -> Vec<f64> {
        let sum = |index: usize| sides.clone().map(|side| side[index]).sum::<Complex64>();
        (0..self.vectors.len()).map(|index| sum(index).norm_sqr()).collect()
    }

    /// By the trapezoidal rule, in which a direction along a wall counts half.
    fn mean(&self, intensity: &[f64]) -> f64 {
        let grazes = |vector: &[f64; 2]| self.walls().any(|wall| vector[wall.0].abs() < 1e-9 * self.wavenumber);
        let weighted = intensity
            .iter()
            .zip(&self.vectors)
            .map(|(value, vector)| if grazes(vector) { value / 2.0 } else { *value });
        weighted.sum::<f64>() / intensity.len() as f64
    }

    /// W/m. Each direction counts with the slowness of the grid's waves in it.
    fn power(&self, intensity: &[f64]) -> f64 {
        let steps = self.grid.steps();
        let weighted = intensity.iter().zip(&self.vectors).map(|(value, vector)| {
            let speed: f64 = (0..2).map(|axis| vector[axis] * (vector[axis] * steps[axis]).sin() / steps[axis]).sum();
            value * (vector[0].powi(2) + vector[1].powi(2)) / speed
        });
        self.mean(&weighted.collect::<Vec<_>>()) * self.wavenumber / (8.0 * ETA_0 * self.impedance)
    }
}

fn relative(intensity: &[f64], mean: f64) -> Vec<f64> {
    intensity.iter().map(|value| if mean > 0.0 { value / mean } else { 0.0 }).collect()
}

fn by_degree(intensity: &[f64], mean: f64) -> Vec<f64> {
    relative(intensity, mean).into_iter().step_by(intensity.len() / DEGREES).collect()
}

/// Puts a side's elements from ascending into anticlockwise order, or back.
fn anticlockwise<T>(side: &Side, elements: impl Iterator<Item = T>) -> Vec<T> {
    let mut elements: Vec<T> = elements.collect();
    if (side.axis == 0) != (side.outwards > 0.0) {
        elements.reverse();
    }
    elements
}

impl Arrays {
    pub fn new(outline: ArrayBox, frequencies: &[f64], setup: &Setup, target: (&mut Assembler, &Layout)) -> Self {
        let sides = outline.sides();
        let surface = Surface::new(sides.iter().flat_map(Side::crossings).collect(), frequencies, setup, target);
        Self {
            sides,
            surface,
            background: setup.scene.background().clone(),
            is_clear: setup.object_beyond(&outline).is_none(),
        }
    }

    fn at<'a>(&self, index: usize, field: &'a Field) -> (Directions<'a>, Vec<Elements>) {
        let mut pairs = self.surface.at(index, field).into_iter();
        let elements = self.sides.iter().map(|side| pairs.by_ref().take(side.links.len()).collect()).collect();
        (Directions::new(&field.layout, &self.background, self.surface.spectra.frequencies()[index]), elements)
    }

    pub(super) fn pattern(&self, index: usize, field: &Field) -> Pattern {
        let (directions, elements) = self.at(index, field);
        let (grid, sides) = (directions.grid, self.sides.iter().zip(&elements));
        let factors = [ElementFactor::Both, ElementFactor::Outward];
        let amplitudes: Vec<_> = sides.clone().map(|(side, own)| directions.amplitudes(side, own, factors)).collect();
        let [exact, outward] = [0, 1].map(|factor| directions.intensity(amplitudes.iter().map(|side| &side[factor])));
        let mean = directions.mean(&exact);
        let electric = usize::from(grid.polarization == Polarization::Hz);
        let array = |((side, own), amplitudes): ((&Side, &Elements), &[Vec<Complex64>; 2])| LinearArray {
            e: anticlockwise(side, own.iter().map(|pair| pair[electric])),
            h: anticlockwise(side, own.iter().map(|pair| pair[1 - electric] / ETA_0)),
            pattern: by_degree(&directions.intensity(amplitudes[..1].iter()), mean),
            power: flow(&side.crossings(), own, own, grid),
        };
        let arrays: Vec<_> = sides.zip(&amplitudes).map(array).collect();
        Pattern {
            directivity: by_degree(&exact, mean),
            outward_only: by_degree(&outward, directions.mean(&outward)),
            // The flow through the box would also count what the absorber takes from a near field.
            power: if self.is_clear { directions.power(&exact) } else { arrays.iter().map(|array| array.power).sum() },
            lobes: Lobes::of(&relative(&exact, mean)),
            arrays,
        }
    }
}

impl Watch for Arrays {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.spectra]
    }
}

impl Watcher for Arrays {
    fn reading(&self, field: &Field, _: &Setup) -> Reading {
        let positions =
            |side: &Side| anticlockwise(side, side.links.iter().map(|link| field.layout.grid.meters(link.position())));
        Reading::FarField(FarField {
            sides: self.sides.iter().map(|side| (side.axis, side.outwards, positions(side))).collect(),
            patterns: (0..self.surface.spectra.frequencies().len()).map(|index| self.pattern(index, field)).collect(),
        })
    }

    fn share(
        &self,
        field: &Field,
        frequency: usize,
        Selection { factor, array, element }: Selection,
    ) -> Option<Vec<f64>> {
        self.surface.spectra.frequencies().get(frequency)?;
        let (directions, elements) = self.at(frequency, field);
        let radiate = |side: &Side, own: &Elements| directions.amplitudes(side, own, [factor]).into_iter().next();
        let all: Vec<_> = self.sides.iter().zip(&elements).filter_map(|(side, own)| radiate(side, own)).collect();
        let whole = directions.intensity(all.iter());
        let part = match (array, element) {
            (None, _) => whole.clone(),
            (Some(array), None) => directions.intensity(all.get(array..=array)?.iter()),
            (Some(array), Some(element)) => {
                let side = self.sides.get(array)?;
                let place = *anticlockwise(side, 0..side.links.len()).get(element)?;
                let alone = Side { links: vec![side.links[place]], ..side.clone() };
                directions.intensity(radiate(&alone, &vec![elements[array][place]]).iter())
            }
        };
        Some(by_degree(&part, directions.mean(&whole)))
    }
}
