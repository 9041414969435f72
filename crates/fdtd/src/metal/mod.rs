//! Good conductors whose skin is thinner than a cell, which are taken as PEC with a surface impedance.

mod impedance;
mod walls;

use std::f64::consts::TAU;

use huygens_model::box_tree::BoxTree;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::length;
use huygens_model::{LeftOut, Material, Medium, Model, Refusal, Warning, require_all_solvers, warning};

pub use self::impedance::surfaces;
use self::impedance::{effective_depth, propagation};
use self::walls::{Part, parts, wall};
pub use self::walls::{check_sheets, check_walls};
use crate::band;
use crate::resolution::wave_index;

/// A skin that is deeper, in cells, is left to the grid.
const MAX_SKIN: f64 = 0.75;
/// The least refractive index over that of any medium that carries waves: of a plain conductor, and of one with poles.
const MIN_CONTRAST: [f64; 2] = [4.0, 10.0];
/// The most of a magnetic field that may pass through.
const MAX_LEAK: f64 = 0.01;
/// A current that is spread over fewer skin depths is nearly uniform.
const THIN: f64 = 1.5;
/// Positions are rounded to up to a millionth of a cell, which shows in a film of fewer cells than this.
const THINNEST: f64 = 2e-5;
/// With a larger refractive index, an object of no thickness is taken as a thick foil.
const SHEET_INDEX: f64 = 300.0;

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
        if ends.into_iter().all(suits) && medium.is_plain() {
            if thickness < THIN * skins[0] {
                warnings.push(warning!("thin_skin", place, thin_metal, depth = length(skins[0])));
            }
            *parts[number].material = Material::Metal { medium: medium.clone(), depth };
        } else if let Some(cell) = cell {
            // The grid spreads a film's current over a cell, which shows once that cell's reactance exceeds its impedance.
            if thickness < THINNEST * cell {
                let factor = 10f64.powf((10.0 * THINNEST * cell / thickness).log10().ceil());
                warnings.push(warning!("small_feature", format!("objects[{entry}]"), film_too_thin, factor));
            } else if thickness > THIN * skins[1] {
                warnings.push(warning!("thin_skin", place, thin_skin, depth = length(skins[1])));
            } else if effective_depth(medium, thickness, top).norm() < 0.5 * cell {
                let cell = length(2.0 * effective_depth(medium, thickness, top).norm());
                warnings.push(warning!("thin_skin", place, dense_film, cell));
            }
        }
    }
    Ok(())
}
