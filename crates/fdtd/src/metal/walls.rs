//! How thick objects are, and how much of them later ones leave.

use std::collections::BTreeSet;
use std::f64::consts::SQRT_2;

use huygens_model::box_tree::BoxTree;
use huygens_model::display::length;
use huygens_model::{Body, Material, Medium, Model, Solid, Warning, warning};

use crate::band::reported_band;

/// The share by which a sheet's resistance may be off without a warning.
const MAX_SHEET_MISS: f64 = 0.1;
/// A staircase of fewer cells across is several per cent off.
const STAIRCASE_CELLS: f64 = 60.0;

/// An object, as far as its skin depends on it.
pub struct Part<'a> {
    pub entry: usize,
    pub material: &'a mut Material,
    pub thickness: f64,
    /// Flat in 2D.
    pub bounds: [[f64; 2]; 3],
}

impl Part<'_> {
    /// Its second longest side, m.
    pub fn width(&self, longest: f64) -> f64 {
        let mut sides = self.bounds.map(|[low, high]| (high - low).min(longest));
        sides.sort_by(f64::total_cmp);
        sides[1]
    }
}

/// The thinnest wall that later objects leave of a part, going by their bounds, if their material `hollows` it out.
pub fn wall(parts: &[Part], tree: &BoxTree<3>, number: usize, hollows: &dyn Fn(&Medium) -> bool) -> f64 {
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

/// Warns of slanted magnetic conductors in 3D that are so thin that a cell of so many metres makes a staircase of them.
pub fn check_walls(model: &mut Model, cell: f64, warnings: &mut Vec<Warning>) {
    let is_slanted = |own: &&Body| own.material == Material::Pmc && !own.solid.is_upright_box();
    let slanted: BTreeSet<usize> = model.bodies.iter().filter(is_slanted).map(|own| own.entry).collect();
    let parts = if slanted.is_empty() || !model.domain.smoothing { Vec::new() } else { parts(model) };
    let tree = BoxTree::new(parts.iter().map(|part| part.bounds));
    for (number, part) in parts.iter().enumerate().filter(|own| slanted.contains(&own.1.entry)) {
        // A plate along the grid is as thin as its bounds.
        let is_flat = part.bounds.iter().any(|[low, high]| high - low <= part.thickness + 1e-6 * cell);
        let thickness =
            wall(&parts, &tree, number, &|_| true).min(if is_flat { f64::INFINITY } else { part.thickness });
        if part.width(f64::INFINITY) < STAIRCASE_CELLS * cell && thickness < SQRT_2 * cell {
            let place = format!("objects[{}]", part.entry);
            warnings.push(warning!("staircase", place, staircase, thickness = length(1.5 * cell)));
        }
    }
}

/// Warns, for Ez, of metal that may lie between two nodes, where it has one resistance for the whole band.
pub fn check_sheets(model: &mut Model, cell: f64, warnings: &mut Vec<Warning>) {
    // A surface resistance goes with the root of the frequency.
    let miss = reported_band(model).map_or(0.0, |[low, high]| (high / low).powf(0.25) - 1.0);
    let is_metal = |material: &Material| matches!(material, Material::Metal { .. });
    if miss < MAX_SHEET_MISS || !model.domain.smoothing || !model.materials().any(is_metal) {
        return;
    }
    let parts = parts(model);
    let tree = BoxTree::new(parts.iter().map(|part| part.bounds));
    for (number, part) in parts.iter().enumerate().filter(|own| is_metal(own.1.material)) {
        if part.thickness.min(wall(&parts, &tree, number, &|_| true)) < 0.9 * cell {
            let place = format!("objects[{}]", part.entry);
            warnings.push(warning!("thin_skin", place, sheet_impedance, percent = (100.0 * miss).round()));
        }
    }
}

pub fn parts(model: &mut Model) -> Vec<Part<'_>> {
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
