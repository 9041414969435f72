//! Huygens' principle: the field and the pattern of a stretch of a 2D far field's elements.
//!
//! With E out of the plane, an element of length Δ radiates (kΔ/4)·[(ηH + E)·outward + (ηH − E)·inward] at the distance
//! R and the angle ψ from its outward normal, where outward and inward are (H₀ ∓ j cos ψ H₁)/2 with Hankel functions of
//! kR. Over a closed box that is the Kirchhoff–Helmholtz integral: the wave itself outside, and nothing inside. With H
//! out of the plane it is the dual.

use std::f64::consts::TAU;

use huygens_model::constants::ETA_0;
use huygens_model::{Boundary, Domain, Polarization, refusal};
use huygens_numerics::bessel::hankel2;
use huygens_scenario::Scenario;
use huygens_scenario::result::{ArrayResult, FarFieldResult, Phasors};
use num_complex::Complex64;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::Error;
use crate::live::Frame;
use crate::plan::Rectangle;
use crate::steady::quantile;

/// Of the table of Hankel functions. Linear interpolation is then good to about 1e-4 from a radian on.
const SAMPLES_PER_RADIAN: f64 = 32.0;
/// A picture has so many samples in a wavelength, but along its longer side no fewer and no more than these.
const SAMPLES_PER_WAVELENGTH: f64 = 14.0;
const SIDE: [f64; 2] = [160.0, 260.0];
/// It reaches at least this share of the box's longer side beyond the box, where the wavelets go.
const MARGIN: f64 = 0.3;
/// This share of its samples stays within its colour scale.
const UNCLIPPED: f64 = 0.98;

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

/// An element, or its image in a wall.
#[derive(Clone, Copy)]
struct Element {
    /// The index of the element itself.
    number: usize,
    position: [f64; 2],
    normal: [f64; 2],
    /// Of the outward and the inward wavelet.
    drives: [Complex64; 2],
    /// kΔ.
    length: f64,
}

impl Element {
    /// The weights of H₀ and of −j cos ψ H₁, with so much of each wavelet.
    fn weights(&self, shares: [f64; 2]) -> [Complex64; 2] {
        let [outward, inward] = [0, 1].map(|way| self.drives[way] * shares[way] / 2.0);
        [outward + inward, outward - inward]
    }

    fn mirrored(mut self, Wall { axis, at, sign }: Wall) -> Self {
        (self.position[axis], self.normal[axis]) = (2.0 * at - self.position[axis], -self.normal[axis]);
        Self { drives: self.drives.map(|drive| drive * sign), ..self }
    }
}

#[derive(Clone, Copy)]
struct Wall {
    axis: usize,
    at: f64,
    /// Of an image's field.
    sign: f64,
}

fn walls(domain: &Domain, size: [f64; 2]) -> Vec<Wall> {
    let wall = |(axis, side): (usize, usize)| {
        let kind = domain.boundaries[axis][side];
        let sign = if (kind == Boundary::Pec) == (domain.polarization == Polarization::Ez) { -1.0 } else { 1.0 };
        kind.is_wall().then_some(Wall { axis, at: (side as f64 - 0.5) * size[axis], sign })
    };
    [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().filter_map(wall).collect()
}

/// The box with a margin, as far as the walls allow.
fn surroundings(elements: &[Element], walls: &[Wall]) -> Option<Rectangle> {
    let end = |axis: usize, pick: fn(f64, f64) -> f64| elements.iter().map(|own| own.position[axis]).reduce(pick);
    let (min, max) = ([end(0, f64::min)?, end(1, f64::min)?], [end(0, f64::max)?, end(1, f64::max)?]);
    let margin = MARGIN * (max[0] - min[0]).max(max[1] - min[1]);
    let mut extent = Rectangle { min: min.map(|own| own - margin), max: max.map(|own| own + margin) };
    for &Wall { axis, at, .. } in walls {
        if at < 0.0 {
            extent.min[axis] = extent.min[axis].max(at);
        } else {
            extent.max[axis] = extent.max[axis].min(at);
        }
    }
    Some(extent).filter(|_| margin > 0.0)
}

/// The wavelets of a 2D far field at one frequency. Lengths are in the scenario's unit.
pub struct Wavelets {
    elements: Vec<Element>,
    walls: Vec<Wall>,
    /// By element: whether its outward and its inward wavelet are in the picture.
    shown: Vec<[bool; 2]>,
    wavenumber: f64,
    /// H₀ and −jH₁.
    table: Vec<[Complex64; 2]>,
    extent: Rectangle,
    counts: [usize; 2],
    unit: &'static str,
    /// The field out of the plane, of the wavelets that are shown, row by row.
    field: Vec<Complex64>,
    /// Its colour scale's end.
    level: f32,
    /// Of the power pattern of the whole box.
    mean: f64,
}

impl Wavelets {
    /// Of a scenario's far field at its frequency with this index. They are pictured round its box, as if the scene
    /// held nothing but its background and its walls.
    pub fn new(scenario: &Scenario, far: &FarFieldResult, frequency: usize) -> Result<Self, Error> {
        let (resolved, silent) = (scenario.resolve()?, || refusal!("monitors", no_wavelets));
        let (domain, units) = (&resolved.model.domain, &resolved.units);
        let hertz = far.band.frequencies.get(frequency).ok_or_else(silent)? * units.frequency;
        let (index, is_ez) = (domain.background.complex_index(hertz).re, domain.polarization == Polarization::Ez);
        let impedance = ETA_0 * domain.background.permeability(hertz).re / index;
        let wavenumber = TAU * index / far.band.wavelengths.get(frequency).ok_or_else(silent)?;
        let size = [0, 1].map(|axis| domain.size[axis] / units.length);
        let walls = walls(domain, size);

        let mut elements = Vec::new();
        for ArrayResult { side, positions, e, h, .. } in &far.arrays {
            let outwards = if side.ends_with('+') { 1.0 } else { -1.0 };
            let normal = if side.starts_with('x') { [outwards, 0.0] } else { [0.0, outwards] };
            let length = positions.first_chunk().map_or(0.0, |[a, b]| wavenumber * (b[0] - a[0]).hypot(b[1] - a[1]));
            for (place, &position) in positions.iter().enumerate() {
                let phasor = |of: &Phasors<Vec<f64>>| {
                    let [amplitude, phase] = [&of.amplitude, &of.phase].map(|own| own.get(frequency)?.get(place));
                    Some(Complex64::from_polar(*amplitude?, phase?.to_radians()))
                };
                let (e, h) = phasor(e).zip(phasor(h)).ok_or_else(silent)?;
                let (own, other) = if is_ez { (e, h * impedance) } else { (h, e / impedance) };
                let drives = [other + own, other - own].map(|drive| drive * length / 4.0);
                elements.push(Element { number: elements.len(), position, normal, drives, length });
            }
        }
        let (shown, extent) = (vec![[false; 2]; elements.len()], surroundings(&elements, &walls).ok_or_else(silent)?);
        for &wall in &walls {
            elements.extend(elements.clone().into_iter().map(|own| own.mirrored(wall)));
        }

        let size = [0, 1].map(|axis| extent.max[axis] - extent.min[axis]);
        let longer = size[0].max(size[1]);
        let side = (longer * wavenumber / TAU * SAMPLES_PER_WAVELENGTH).clamp(SIDE[0], SIDE[1]);
        let counts = size.map(|own| (side * own / longer).ceil() as usize);
        // An image may lie a whole picture beyond it.
        let farthest = wavenumber * size[0].hypot(size[1]) * if walls.is_empty() { 1.0 } else { 2.0 };
        let sample = |index: usize| {
            let hankel = hankel2(1, index.max(1) as f64 / SAMPLES_PER_RADIAN);
            [hankel[0], -Complex64::I * hankel[1]]
        };
        let table = (0..(farthest * SAMPLES_PER_RADIAN) as usize + 2).map(sample).collect();
        let (field, unit) = (vec![Complex64::ZERO; counts[0] * counts[1]], if is_ez { "V/m" } else { "A/m" });
        let mut wavelets =
            Self { elements, walls, shown, wavenumber, table, extent, counts, unit, field, level: 0.0, mean: 1.0 };
        let whole = wavelets.pattern(Stretch { first: 0, count: usize::MAX, inward: true });
        // By the trapezoidal rule, in which a direction along a wall counts half.
        let grazes = |degrees: usize| wavelets.walls.iter().any(|wall| degrees % 180 == 90 * (1 - wall.axis));
        let weighted = whole.iter().enumerate().map(|(degrees, own)| if grazes(degrees) { own / 2.0 } else { *own });
        wavelets.mean = weighted.sum::<f64>() / whole.len() as f64;
        if wavelets.mean > 0.0 { Ok(wavelets) } else { Err(silent().into()) }
    }

    /// Whether an element's outward and its inward wavelet belong to a stretch.
    fn holds(&self, stretch: Stretch, number: usize) -> [bool; 2] {
        let total = self.shown.len();
        let is_in = (number + total - stretch.first % total) % total < stretch.count;
        [is_in, is_in && stretch.inward]
    }

    /// A stretch's power pattern, a value a degree, on the scale of the whole box's directivity.
    pub fn pattern(&self, stretch: Stretch) -> Vec<f64> {
        let weighted = |own: &'_ Element| (*own, own.weights(self.holds(stretch, own.number).map(f64::from)));
        let chosen: Vec<_> =
            self.elements.iter().filter(|own| self.holds(stretch, own.number)[0]).map(weighted).collect();
        let towards = |degrees: i32| {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            let along = |[x, y]: [f64; 2]| x * cos + y * sin;
            let term = |(own, [level, slanted]): &(Element, [Complex64; 2])| {
                (level + slanted * along(own.normal)) * Complex64::cis(self.wavenumber * along(own.position))
            };
            let is_behind = self.walls.iter().any(|wall| [cos, sin][wall.axis] * wall.at.signum() > 1e-9);
            if is_behind { 0.0 } else { chosen.iter().map(term).sum::<Complex64>().norm_sqr() / self.mean }
        };
        (0..360).map(towards).collect()
    }

    /// Puts a stretch in the picture. Only the elements that come or go cost time.
    pub fn choose(&mut self, stretch: Stretch) {
        let wanted: Vec<_> = (0..self.shown.len()).map(|number| self.holds(stretch, number)).collect();
        if stretch.count < wanted.iter().zip(&self.shown).filter(|(new, old)| new != old).count() {
            self.field.fill(Complex64::ZERO);
            self.shown.fill([false; 2]);
        }
        for own in self.elements.clone() {
            let (new, old) = (wanted[own.number], self.shown[own.number]);
            if new != old {
                self.add(own, [0, 1].map(|way| f64::from(new[way]) - f64::from(old[way])));
            }
        }
        self.shown = wanted;
        self.level = quantile(self.field.iter().map(Complex64::norm_sqr), UNCLIPPED).sqrt() as f32;
    }

    fn add(&mut self, own: Element, shares: [f64; 2]) {
        let ([level, slanted], Rectangle { min, max }) = (own.weights(shares), self.extent);
        let offset = |axis: usize, sample: usize| {
            let at = min[axis] + (max[axis] - min[axis]) * (sample as f64 + 0.5) / self.counts[axis] as f64;
            self.wavenumber * (at - own.position[axis])
        };
        let columns: Vec<f64> = (0..self.counts[0]).map(|column| offset(0, column)).collect();
        for (row, values) in self.field.chunks_mut(self.counts[0]).enumerate() {
            let y = offset(1, row);
            for (value, x) in values.iter_mut().zip(&columns) {
                // An element is no point: its wavelet levels off within its own length.
                let distance = (x * x + y * y).sqrt().max(own.length / 2.0);
                let place = distance * SAMPLES_PER_RADIAN;
                let (index, share) = (place as usize, place - place.floor());
                if index + 1 < self.table.len() {
                    let (below, above) = (&self.table[index], &self.table[index + 1]);
                    let h0 = below[0] + (above[0] - below[0]) * share;
                    let h1 = below[1] + (above[1] - below[1]) * share;
                    *value += level * h0 + slanted * h1 * ((x * own.normal[0] + y * own.normal[1]) / distance);
                }
            }
        }
    }

    /// The chosen stretch's field out of the plane, so many periods after time zero. Its `level` is the same at any
    /// instant.
    pub fn frame(&self, periods: f64) -> Frame {
        let turn = Complex64::cis(TAU * periods);
        Frame {
            width: self.counts[0],
            height: self.counts[1],
            extent: self.extent,
            values: self.field.iter().map(|value| (value * turn).re as f32).collect(),
            unit: self.unit,
            signed: true,
            level: self.level,
            arrows: Vec::new(),
        }
    }
}
