//! Good conductors whose skin is thinner than a cell: PEC, with Leontovich's surface impedance.
//!
//! An impedance Z on a surface stores and wastes what a layer of depth Z/(jωμ₀) behind it would. So it adds to the
//! permeability of the cells along the surface, where it is a loss and some Debye poles.

use std::collections::BTreeSet;
use std::f64::consts::{SQRT_2, TAU};

use huygens_model::box_tree::BoxTree;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::length;
use huygens_model::{
    Body, LeftOut, Material, Medium, Model, Refusal, Solid, Warning, has_all_solvers, require_all_solvers, warning,
};
use num_complex::Complex64;

use crate::resolution::wave_index;
use crate::{Oscillator, Response, band};

/// A skin that is deeper, in cells, is left to the grid.
const MAX_SKIN: f64 = 0.75;
/// The least refractive index over that of any medium that carries waves: of a plain conductor, and of one with poles.
const MIN_CONTRAST: [f64; 2] = [4.0, 10.0];
/// The most of a magnetic field that may pass through.
const MAX_LEAK: f64 = 0.01;
/// A current that is spread over fewer skin depths is nearly uniform.
const THIN: f64 = 1.5;
/// With a larger refractive index, an object of no thickness is a metal foil and not a slip.
const SHEET_INDEX: f64 = 300.0;
/// A staircase of fewer cells across is several per cent off.
const STAIRCASE_CELLS: f64 = 60.0;
/// The impedance is fitted over so many decades at most, with two poles in each.
const MAX_DECADES: f64 = 5.0;

/// An object, as far as its skin depends on it.
struct Part<'a> {
    entry: usize,
    material: &'a mut Material,
    thickness: f64,
    /// Flat in 2D.
    bounds: [[f64; 2]; 3],
}

impl Part<'_> {
    /// Its second longest side, m.
    fn width(&self, longest: f64) -> f64 {
        let mut sides = self.bounds.map(|[low, high]| (high - low).min(longest));
        sides.sort_by(f64::total_cmp);
        sides[1]
    }
}

/// The thinnest wall that later objects leave of a part, going by their bounds, if their material `hollows` it out.
fn wall(parts: &[Part], tree: &BoxTree<3>, number: usize, hollows: &dyn Fn(&Medium) -> bool) -> f64 {
    let (bounds, mut wall) = (parts[number].bounds, f64::INFINITY);
    let rounding = 1e-9 * bounds.iter().map(|[low, high]| high - low).sum::<f64>();
    tree.near(&bounds, &mut |other| {
        let inner = parts[other].bounds;
        let gaps = (0..6).map(|own| (inner[own / 2][own % 2] - bounds[own / 2][own % 2]) * [1.0, -1.0][own % 2]);
        let shared = |axis: usize| inner[axis][1].min(bounds[axis][1]) - inner[axis][0].max(bounds[axis][0]);
        let overlaps = other > number && (0..3).all(|axis| shared(axis) > rounding);
        if overlaps && matches!(&*parts[other].material, Material::Medium(medium) if hollows(medium)) {
            wall = gaps.filter(|&gap| gap > rounding).fold(wall, f64::min);
        }
    });
    wall
}

/// Warns of slanted conductors in 3D that are hollowed out so far that a cell of so many metres makes a staircase of them.
pub fn check_walls(model: &mut Model, cell: f64, warnings: &mut Vec<Warning>) {
    let is_slanted = |own: &&Body| {
        let is_upright =
            matches!(&own.solid, Solid::Box { axes, .. } if axes.as_flattened().iter().all(|x| x.fract() == 0.0));
        own.material.is_pec() && !is_upright && !matches!(own.solid, Solid::Wire { .. })
    };
    let slanted: BTreeSet<usize> = model.bodies.iter().filter(is_slanted).map(|own| own.entry).collect();
    let parts = if slanted.is_empty() || !model.domain.smoothing { Vec::new() } else { parts(model) };
    let tree = BoxTree::new(parts.iter().map(|part| part.bounds));
    for (number, part) in parts.iter().enumerate().filter(|own| slanted.contains(&own.1.entry)) {
        if part.width(f64::INFINITY) < STAIRCASE_CELLS * cell && wall(&parts, &tree, number, &|_| true) < SQRT_2 * cell
        {
            let place = format!("objects[{}]", part.entry);
            warnings.push(warning!("staircase", place, staircase, thickness = length(1.5 * cell)));
        }
    }
}

fn parts(model: &mut Model) -> Vec<Part<'_>> {
    let objects = model.objects.iter_mut().map(|own| {
        let (thickness, longest) = (own.shape.thickness(), model.domain.size[0].max(model.domain.size[1]));
        let [x, y] = own.shape.outline_in(&model.domain, 1e-5 * longest, 0.0).bounds().unwrap_or_default();
        Part { entry: own.entry, material: &mut own.material, thickness, bounds: [x, y, [-longest, longest]] }
    });
    let bodies = model.bodies.iter_mut().filter(|own| !matches!(own.solid, Solid::Wire { .. })).map(|own| Part {
        entry: own.entry,
        material: &mut own.material,
        thickness: own.solid.thickness(),
        bounds: own.solid.bounds(),
    });
    objects.chain(bodies).collect()
}

/// The propagation constant in a medium, 1/m. Its real part is one over the skin depth.
fn propagation(medium: &Medium, frequency: f64) -> Complex64 {
    Complex64::I * medium.complex_index(frequency) * (TAU * frequency / LIGHT_SPEED)
}

/// Z/(jωμ₀) of a medium whose current can go so deep, m.
fn effective_depth(medium: &Medium, depth: f64, frequency: f64) -> Complex64 {
    let propagation = propagation(medium, frequency);
    let echo = if propagation.re * depth < 20.0 { (-2.0 * propagation * depth).exp() } else { Complex64::ZERO };
    medium.permeability(frequency) / propagation * (1.0 + echo) / (1.0 - echo)
}

/// Gives a model its metals, and the `chosen` cell if it names none. Returns the cell, m.
pub fn settle_cell(model: &mut Model, chosen: fn(&Model) -> f64, warnings: &mut Vec<Warning>) -> Result<f64, Refusal> {
    if model.domain.cell.is_none() {
        find(model, None, warnings)?;
    }
    let cell = model.domain.cell.unwrap_or_else(|| chosen(model));
    model.domain.cell = Some(cell);
    find(model, Some(cell), warnings)?;
    Ok(cell)
}

/// Makes [`Material::Metal`] of the objects whose skin a cell of so many metres cannot show, and warns of those whose
/// skin is inexact either way. With no cell yet, it takes those for which none would be chosen.
fn find(model: &mut Model, cell: Option<f64>, warnings: &mut Vec<Warning>) -> Result<(), LeftOut> {
    let Some(top) = cell.map(|cell| band::span(model, cell)[1]).or(band::highest(model, None)) else { return Ok(()) };
    let wavelength = LIGHT_SPEED / top;
    let (ends, finest) = (band::span(model, cell.unwrap_or(wavelength)), cell.unwrap_or(wavelength / 96.0));
    let is_opaque = |medium: &Medium| propagation(medium, top).re * MAX_SKIN * finest > 1.0;
    let densest = model.media().filter(|own| !is_opaque(own)).map(|own| wave_index(own, top)).fold(1.0, f64::max);
    if !model.media().any(is_opaque) {
        return Ok(());
    }
    require_all_solvers()?;
    if cell.is_some() && is_opaque(&model.domain.background) {
        warnings.push(warning!("thin_skin", "domain.background", conducting_background));
    }
    let (longest, mut parts) = (model.domain.size.into_iter().fold(0.0, f64::max), parts(model));
    let tree = BoxTree::new(parts.iter().map(|part| part.bounds));
    for number in 0..parts.len() {
        let Part { entry, thickness, .. } = parts[number];
        let Material::Medium(medium) = &*parts[number].material else { continue };
        let width = parts[number].width(longest);
        if !is_opaque(medium) || cell.is_none() && propagation(medium, top).re * MAX_SKIN * width < 24.0 {
            continue;
        }
        // A wall carries its current on one side, and a solid body on both.
        let wall = wall(&parts, &tree, number, &|other| !is_opaque(other));
        let is_sheet = thickness == 0.0 && medium.complex_index(top).norm() > SHEET_INDEX;
        let solid = if is_sheet { f64::INFINITY } else { thickness };
        if solid == 0.0 {
            continue;
        }
        let (thickness, depth) = (solid.min(wall), (solid / 2.0).min(wall));

        let suits = |frequency: f64| {
            // The transfer impedance of a slab, Z/sinh(γt), beside the reactance of the space in front of it.
            let (own, reach) = (propagation(medium, frequency), width.min(LIGHT_SPEED / (TAU * frequency)));
            let transfer = effective_depth(medium, thickness, frequency).norm() / (own.re * thickness).cosh();
            let contrast = medium.permittivity(frequency).norm().sqrt() / (medium.mu.sqrt() * densest);
            2.0 * transfer < MAX_LEAK * reach && contrast > MIN_CONTRAST[usize::from(!medium.poles.is_empty())]
        };
        let (skins, place) = (ends.map(|end| 1.0 / propagation(medium, end).re), format!("objects[{entry}].material"));
        if ends.into_iter().all(suits) && medium.variation.is_none() && medium.kerr == 0.0 {
            if thickness < THIN * skins[0] {
                warnings.push(warning!("thin_skin", place, thin_metal, depth = length(skins[0])));
            }
            *parts[number].material = Material::Metal { medium: medium.clone(), depth };
        } else if let Some(cell) = cell {
            // The grid spreads a film's current over a cell, which shows once that cell's reactance exceeds its impedance.
            if thickness > THIN * skins[1] {
                warnings.push(warning!("thin_skin", place, thin_skin, depth = length(skins[1])));
            } else if effective_depth(medium, thickness, top).norm() < 0.5 * cell {
                let cell = length(2.0 * effective_depth(medium, thickness, top).norm());
                warnings.push(warning!("thin_skin", place, dense_film, cell));
            }
        }
    }
    Ok(())
}

/// What a metal adds to a relative permeability for each square metre of its surface in a cubic metre, over a band in
/// Hz. `None` for other materials.
pub fn surface(material: &Material, [lowest, highest]: [f64; 2], time_step: f64) -> Option<Response> {
    let (Material::Metal { medium, depth }, true) = (material, has_all_solvers()) else { return None };
    let decades = (highest / lowest).log10().clamp(0.1, MAX_DECADES);
    let below_top = |decades: f64| highest * 10f64.powf(-decades);
    let count = (2.0 * decades).ceil() as i32 + 1;
    let pole = |number: i32| {
        let corner = below_top((decades + 0.6) * f64::from(number) / f64::from(count - 1) - 0.3);
        let own = Oscillator { inertia: 0.0, friction: 1.0 / (TAU * corner * time_step), spring: 1.0, strength: 1.0 };
        Response { oscillators: vec![own], ..Response::default() }
    };
    let plain = [Response::lossless(1.0), Response { loss: 1.0, ..Response::default() }];
    let terms: Vec<Response> = plain.into_iter().chain((0..count).map(pole)).collect();

    // Least squares of the relative error, by coordinate descent, with no weight below zero: so the fit is passive.
    let frequencies = (0..=4 * count).map(|step| below_top(decades * f64::from(step) / f64::from(4 * count)));
    let sampled = |frequency: f64| {
        let wanted = effective_depth(medium, *depth, frequency);
        (Complex64::ONE, terms.iter().map(|term| term.at(frequency, time_step) / wanted).collect())
    };
    let mut samples: Vec<(Complex64, Vec<Complex64>)> = frequencies.map(sampled).collect();
    let mut weights = vec![0.0; terms.len()];
    for term in (0..terms.len()).cycle().take(500 * terms.len()) {
        let slope: f64 = samples.iter().map(|(error, row)| (error * row[term].conj()).re).sum();
        let change = (slope / samples.iter().map(|own| own.1[term].norm_sqr()).sum::<f64>()).max(-weights[term]);
        samples.iter_mut().for_each(|(error, row)| *error -= row[term] * change);
        weights[term] += change;
    }
    Some(terms.iter().zip(weights).fold(Response::default(), |sum, (term, weight)| sum.plus(term, weight)))
}
