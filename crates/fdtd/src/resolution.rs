//! The choice of cell, and whether it resolves the problem.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{length, short};
use huygens_model::{Medium, Model, Refusal, Warning, refuse, warning};

use crate::band;

/// Cells in a wavelength: what is chosen, what passes without a warning, and what still carries a wave at all.
const CHOSEN_CELLS: f64 = 24.0;
pub const ENOUGH_CELLS: f64 = 9.5;
pub const MIN_CELLS: f64 = 3.2;
/// What a graded grid has in every medium.
const GRADED_CELLS: f64 = 20.0;

/// The refractive index that sets a medium's wavelength. One that absorbs within a wavelength carries no wave.
pub fn wave_index(medium: &Medium, frequency: f64) -> f64 {
    let index = medium.complex_index(frequency);
    if -index.im < 0.7 * index.re { index.re.max(0.05) } else { medium.index() }
}

/// The highest frequency, and some of the reported ones below it, at which a dispersive medium may be denser.
fn telling_frequencies(model: &Model, time_step: Option<f64>) -> Vec<f64> {
    let lists = model.monitors.iter().map(|monitor| &monitor.frequencies);
    let reported = lists.flat_map(|list| list.iter().copied().step_by(list.len().div_ceil(32).max(1)));
    reported.chain(band::highest(model, time_step)).collect()
}

/// A medium's index, as it would have to be at the highest of some frequencies to make its shortest wavelength.
fn scaled_index(medium: &Medium, frequencies: &[f64]) -> f64 {
    let top = frequencies.iter().copied().fold(0.0, f64::max);
    let scaled = frequencies.iter().map(|&frequency| wave_index(medium, frequency) * frequency / top);
    scaled.reduce(f64::max).unwrap_or(medium.index())
}

/// That of the densest medium.
fn highest_index(model: &Model) -> f64 {
    let frequencies = telling_frequencies(model, None);
    model.media().map(|medium| scaled_index(medium, &frequencies)).fold(0.0, f64::max)
}

/// The shortest wavelength in the model over that in one of its media.
pub fn density(model: &Model, medium: &Medium) -> f64 {
    scaled_index(medium, &telling_frequencies(model, None)) / highest_index(model)
}

/// The least depth over which a medium's field falls by 1/e, m.
fn skin_depth(medium: &Medium, frequencies: &[f64]) -> f64 {
    let depth = |&frequency: &f64| LIGHT_SPEED / (TAU * frequency * medium.complex_index(frequency).im.abs());
    frequencies.iter().map(depth).fold(f64::INFINITY, f64::min)
}

/// The frequency whose shortest wavelength spans so many cells.
pub fn frequency_with(cells: f64, model: &Model, cell: f64) -> f64 {
    LIGHT_SPEED / (highest_index(model) * cells * cell)
}

/// Whether a body of a medium, so many metres thick, holds a wave by total reflection for long enough to ring sharply.
pub fn rings(model: &Model, medium: &Medium, thickness: f64) -> bool {
    band::highest(model, None).is_some_and(|frequency| {
        let index = medium.complex_index(frequency);
        index.re > 1.7 * wave_index(&model.domain.background, frequency)
            && -index.im < 0.01 * index.re
            && index.re * thickness * frequency > LIGHT_SPEED
    })
}

/// The cell for a model that names none, m. `thicknesses` are about its objects' least widths.
pub fn chosen_cell(model: &Model, thicknesses: &[f64]) -> f64 {
    let longest = model.domain.size.into_iter().fold(0.0, f64::max);
    // Cells along the longest side where no frequency is known, and the fewest. In 3D each costs far more.
    let [usual, fewest] = if model.domain.is_volume() { [60.0, 24.0] } else { [200.0, 40.0] };
    let for_wave = band::highest(model, None).map_or(longest / usual, |frequency| {
        (LIGHT_SPEED / (frequency * highest_index(model) * CHOSEN_CELLS)).min(longest / fewest)
    });
    // Thin films and sheets keep their effect between nodes, so they refine the grid only so far.
    let features = thicknesses.iter().copied().filter(|&thickness| thickness > 0.0);
    let for_shapes = features.map(|thickness| (thickness / 4.0).max(for_wave / 4.0)).fold(for_wave, f64::min);
    let for_shapes = model.design.iter().map(|region| region.min_feature / 2.0).fold(for_shapes, f64::min);
    let frequencies = telling_frequencies(model, None);
    model.media().map(|medium| skin_cell(medium, &frequencies, for_wave)).fold(for_shapes, f64::min)
}

/// The cell that resolves a metal's skin, unless it is far too thin for that. A conductor's lacks a surface wave's detail.
fn skin_cell(medium: &Medium, frequencies: &[f64], for_wave: f64) -> f64 {
    let cell = skin_depth(medium, frequencies) / if medium.poles.is_empty() { 3.0 } else { 6.0 };
    if cell > for_wave / 30.0 { cell.max(for_wave / 8.0) } else { f64::INFINITY }
}

/// The cell that a graded grid gives a medium for its wavelength and its skin, m.
pub fn cell_in(model: &Model, medium: &Medium) -> f64 {
    let (frequencies, longest) = (telling_frequencies(model, None), model.domain.size.into_iter().fold(0.0, f64::max));
    let Some(top) = band::highest(model, None) else { return longest / (40.0 * medium.index()) };
    let for_wave = LIGHT_SPEED / (top * scaled_index(medium, &frequencies) * GRADED_CELLS);
    for_wave.min(skin_cell(medium, &frequencies, for_wave.min(longest / GRADED_CELLS)))
}

/// Refuses a cell that cannot carry the wave, and warns of one that is too coarse for it.
pub fn check(model: &Model, cell: f64, time_step: f64, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let Some(frequency) = band::highest(model, Some(time_step)) else { return Ok(()) };
    let cells = frequency_with(1.0, model, cell) / frequency;
    let (wavelength, finer) = (length(cells * cell), length(cells * cell / 20.0));
    if cells < MIN_CELLS {
        refuse!("domain.cell", cell_too_coarse, wavelength, cells = short(cells), cell = finer);
    } else if cells < ENOUGH_CELLS {
        let cells = short(cells);
        warnings.push(warning!("coarse_grid", "domain.cell", coarse_grid, wavelength, cells, cell = finer));
    }
    Ok(())
}
