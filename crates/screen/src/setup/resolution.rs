//! The size of a cell.

use std::f64::consts::TAU;

use huygens_model::display::{length, short};
use huygens_model::{Material, Model, Warning, message};

use super::layers;
use super::layout::Layout;

/// Cells in the shortest wavelength, across the finest detail, and across all screens: what is chosen, what is chosen
/// where that would give more than `BUDGET` cells, and the fewest that get no warning.
const WANTED: [f64; 3] = [24.0, 5.0, 32.0];
const REDUCED: [f64; 3] = [12.0, 2.5, 32.0];
const FEWEST: [f64; 3] = [7.9, 1.9, 5.9];
const BUDGET: f64 = 30_000.0;
/// Two conductors close above each other have detail of about this many times the gap, near their edges.
const GAP_DETAIL: [f64; 2] = [5.0, 20.0];

/// The model's cell or else a good one, and the warning if it is too coarse.
pub fn choose(model: &Model, layout: &Layout, frequencies: &[f64]) -> (f64, Vec<Warning>) {
    let wavelength = frequencies.iter().map(|&own| wavelength(model, layout, own)).fold(f64::INFINITY, f64::min);
    let between = layout.heights.windows(2).map(|pair| pair[0] - pair[1]).fold(f64::INFINITY, f64::min);
    let scales = [wavelength, layout.detail.min(GAP_DETAIL[0] * between), layout.extent];
    let largest = |counts: [f64; 3]| (0..3).map(|index| scales[index] / counts[index]).fold(f64::INFINITY, f64::min);
    let cell = model.domain.cell.unwrap_or_else(|| {
        let covered = layout.bounds.iter().map(|[low, high]| high - low).product::<f64>() * layout.heights.len() as f64;
        let affordable = (covered / BUDGET).sqrt();
        // The loads allow for a ground plane, so its gap is a wish and no need. Nor may a sliver make a run endless.
        let wanted = largest(WANTED).min(GAP_DETAIL[1] * ground_gap(model, layout) / WANTED[1]);
        let thrifty = largest(REDUCED).max((affordable / 3.0).min(wavelength / REDUCED[0]));
        layout.extent / (layout.extent / wanted.max(affordable.min(thrifty)) - 0.01).ceil()
    });
    let worst = (0..3).min_by(|&a, &b| (scales[a] / FEWEST[a]).total_cmp(&(scales[b] / FEWEST[b]))).unwrap_or(0);
    let (cells, finer) = (short(scales[worst] / cell), length(largest(REDUCED)));
    let message = match worst {
        0 => message!(screen_coarse_for_wavelength, cells, cell = finer),
        1 if scales[1] < layout.detail => {
            message!(screen_coarse_for_spacing, cells = short(between / cell), cell = finer)
        }
        1 => message!(screen_coarse_for_strips, cells, cell = finer),
        _ => message!(screen_coarse_for_size, cells, cell = finer),
    };
    let warning = (cell > largest(FEWEST)).then(|| message.warning("coarse_grid", "domain.cell"));
    (cell, warning.into_iter().collect())
}

/// From the lowest screen to a wall under it.
fn ground_gap(model: &Model, layout: &Layout) -> f64 {
    let depth: f64 = model.domain.layers.iter().map(|layer| layer.1).sum();
    let has_wall = matches!(model.domain.substrate, Some(Material::Pec | Material::Pmc));
    if has_wall { layout.heights[layout.heights.len() - 1] + depth } else { f64::INFINITY }
}

/// The shortest in a medium that carries waves and lies within a radian of a screen, m.
fn wavelength(model: &Model, layout: &Layout, frequency: f64) -> f64 {
    let stack = layers::stack(model, &layout.heights, frequency, layout.extent);
    let mut largest = stack.wavenumber * stack.media[0].index().re;
    for (index, medium) in stack.media.iter().enumerate().skip(1).filter(|(_, medium)| medium.carries_waves()) {
        let (top, bottom) = (stack.levels[index - 1], stack.levels.get(index).copied().unwrap_or(f64::NEG_INFINITY));
        let wavenumber = stack.wavenumber * medium.index().re;
        let mut heights = layout.heights.iter().map(|height| height / layout.extent);
        if heights.any(|height| (height - top).max(bottom - height) * wavenumber < 1.0) {
            largest = largest.max(wavenumber);
        }
    }
    TAU / largest * layout.extent
}
