//! Huygens' principle: the field and the pattern of a stretch of a far field's elements.
//!
//! An element of length Δ radiates (kΔ/4)·[(ηH + E)·outward + (ηH − E)·inward] at the distance R and the angle ψ from
//! its outward normal, where outward and inward are (H₀ ∓ j cos ψ H₁)/2 with Hankel functions of kR. Over a closed box
//! that is the Kirchhoff–Helmholtz integral: the wave itself outside, and nothing inside.

use std::f64::consts::TAU;

use huygens_model::constants::ETA_0;
use huygens_numerics::bessel::hankel2;
use huygens_scenario::result::{ArrayResult, FarFieldResult, Phasors};
use num_complex::Complex64;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::live::Frame;
use crate::plan::Rectangle;
use crate::solvers::level;

/// Of the table of Hankel functions. Linear interpolation is then good to about 1e-4 from a radian on.
const SAMPLES_PER_RADIAN: f64 = 32.0;

/// Some neighbouring elements, counted anticlockwise through all arrays and on round the box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
pub struct Stretch {
    /// The index of the first.
    pub first: usize,
    /// How many.
    pub count: usize,
    /// Whether the inward elements radiate too.
    pub inward: bool,
}

struct Element {
    position: [f64; 2],
    normal: [f64; 2],
    /// kΔ/4 times ηH + E and ηH − E.
    drives: [Complex64; 2],
    /// kΔ.
    length: f64,
    /// Whether its outward and its inward wavelet are in the picture.
    shown: [bool; 2],
}

impl Element {
    /// The weights of H₀ and of −j cos ψ H₁, with so much of each wavelet.
    fn weights(&self, shares: [f64; 2]) -> [Complex64; 2] {
        let [outward, inward] = [0, 1].map(|way| self.drives[way] * shares[way] / 2.0);
        [outward + inward, outward - inward]
    }
}

fn elements(array: &ArrayResult, wavenumber: f64) -> Option<Vec<Element>> {
    let [a, b] = array.positions.first_chunk()?;
    let spacing = (b[0] - a[0]).hypot(b[1] - a[1]);
    let (normal, length) = ([(b[1] - a[1]) / spacing, (a[0] - b[0]) / spacing], wavenumber * spacing);
    let phasor = |of: &Phasors<Vec<f64>>, index: usize| {
        Some(Complex64::from_polar(*of.amplitude.first()?.get(index)?, of.phase.first()?.get(index)?.to_radians()))
    };
    let element = |(index, &position)| {
        let (e, h) = (phasor(&array.e, index)?, phasor(&array.h, index)? * ETA_0);
        let drives = [h + e, h - e].map(|drive| drive * length / 4.0);
        Some(Element { position, normal, drives, length, shown: [false; 2] })
    };
    array.positions.iter().enumerate().map(element).collect()
}

/// The wavelets of a 2D far field at its first frequency. The scene must be in vacuum, with E out of the plane and no
/// wall. Lengths are in the scenario's unit.
pub struct Wavelets {
    elements: Vec<Element>,
    wavenumber: f64,
    extent: Rectangle,
    side: usize,
    /// H₀ and −jH₁.
    table: Vec<[Complex64; 2]>,
    /// Ez of the wavelets that are shown, row by row.
    field: Vec<Complex64>,
    /// Of the power pattern of the whole box.
    mean: f64,
}

impl Wavelets {
    /// For pictures of `side` samples each way over `extent`, which holds the box. `None` if there are no elements.
    pub fn new(far: &FarFieldResult, extent: Rectangle, side: usize) -> Option<Self> {
        let wavenumber = TAU / far.band.wavelengths.first()?;
        let arrays: Option<Vec<_>> = far.arrays.iter().map(|array| elements(array, wavenumber)).collect();
        let farthest = wavenumber * (extent.max[0] - extent.min[0]).hypot(extent.max[1] - extent.min[1]);
        let sample = |index: usize| {
            let hankel = hankel2(1, index.max(1) as f64 / SAMPLES_PER_RADIAN);
            [hankel[0], -Complex64::I * hankel[1]]
        };
        let mut wavelets = Self {
            elements: arrays?.into_iter().flatten().collect(),
            wavenumber,
            extent,
            side,
            table: (0..(farthest * SAMPLES_PER_RADIAN) as usize + 2).map(sample).collect(),
            field: vec![Complex64::ZERO; side * side],
            mean: 1.0,
        };
        let whole = wavelets.pattern(Stretch { first: 0, count: usize::MAX, inward: true });
        wavelets.mean = whole.iter().sum::<f64>() / whole.len() as f64;
        (wavelets.mean > 0.0).then_some(wavelets)
    }

    /// Whether an element's outward and its inward wavelet belong to a stretch.
    fn holds(&self, stretch: Stretch, index: usize) -> [bool; 2] {
        let total = self.elements.len();
        let is_in = (index + total - stretch.first % total) % total < stretch.count;
        [is_in, is_in && stretch.inward]
    }

    /// A stretch's power pattern, a value a degree, on the scale of the whole box's directivity.
    pub fn pattern(&self, stretch: Stretch) -> Vec<f64> {
        let towards = |degrees: i32| {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            let along = |[x, y]: [f64; 2]| x * cos + y * sin;
            let term = |(index, own): (usize, &Element)| {
                let [level, slanted] = own.weights(self.holds(stretch, index).map(f64::from));
                (level + slanted * along(own.normal)) * Complex64::cis(self.wavenumber * along(own.position))
            };
            self.elements.iter().enumerate().map(term).sum::<Complex64>().norm_sqr() / self.mean
        };
        (0..360).map(towards).collect()
    }

    /// Puts a stretch in the picture. Only the elements that come or go cost time.
    pub fn choose(&mut self, stretch: Stretch) {
        for index in 0..self.elements.len() {
            let (wanted, shown) = (self.holds(stretch, index), self.elements[index].shown);
            if wanted != shown {
                self.add(index, [0, 1].map(|way| f64::from(wanted[way]) - f64::from(shown[way])));
                self.elements[index].shown = wanted;
            }
        }
    }

    fn add(&mut self, index: usize, shares: [f64; 2]) {
        let (own, Rectangle { min, max }) = (&self.elements[index], self.extent);
        let [level, slanted] = own.weights(shares);
        let offset = |axis: usize, sample: usize| {
            let at = min[axis] + (max[axis] - min[axis]) * (sample as f64 + 0.5) / self.side as f64;
            self.wavenumber * (at - own.position[axis])
        };
        let columns: Vec<f64> = (0..self.side).map(|column| offset(0, column)).collect();
        for (row, values) in self.field.chunks_mut(self.side).enumerate() {
            let y = offset(1, row);
            for (value, x) in values.iter_mut().zip(&columns) {
                // An element is no point: its wavelet levels off within its own length.
                let distance = (x * x + y * y).sqrt().max(own.length / 2.0);
                let place = distance * SAMPLES_PER_RADIAN;
                let Some([below, above]) = self.table.get(place as usize..).and_then(<[_]>::first_chunk) else {
                    continue;
                };
                let [h0, h1] = [0, 1].map(|order| below[order] + (above[order] - below[order]) * place.fract());
                *value += level * h0 + slanted * h1 * ((x * own.normal[0] + y * own.normal[1]) / distance);
            }
        }
    }

    /// Ez of the chosen stretch, so many periods after time zero. Its `level` is the same at any instant.
    pub fn frame(&self, periods: f64) -> Frame {
        let turn = Complex64::cis(TAU * periods);
        let amplitudes: Vec<f32> = self.field.iter().map(|value| value.norm_sqr().sqrt() as f32).collect();
        Frame {
            width: self.side,
            height: self.side,
            extent: self.extent,
            values: self.field.iter().map(|value| (value * turn).re as f32).collect(),
            unit: "V/m",
            signed: true,
            level: level(&amplitudes),
            arrows: Vec::new(),
        }
    }
}
