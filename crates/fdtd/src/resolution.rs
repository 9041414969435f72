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

/// The index of the densest medium, as it would have to be at the highest frequency to make the shortest wavelength.
fn highest_index(model: &Model) -> f64 {
    let frequencies = telling_frequencies(model, None);
    let top = frequencies.iter().copied().fold(0.0, f64::max);
    let index = |medium: &Medium| {
        let scaled = frequencies.iter().map(|&frequency| wave_index(medium, frequency) * frequency / top);
        scaled.reduce(f64::max).unwrap_or(medium.index())
    };
    model.media().map(index).fold(0.0, f64::max)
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
    // A metal's skin is resolved too, unless it is far too thin for that.
    let frequencies = telling_frequencies(model, None);
    let skins =
        model.media().map(|medium| skin_depth(medium, &frequencies) / 6.0).filter(|&cell| cell > for_wave / 30.0);
    skins.map(|cell| cell.max(for_wave / 8.0)).fold(for_shapes, f64::min)
}

/// Refuses a cell that cannot carry the wave, and warns of one that is too coarse for it.
pub fn check(
    model: &Model,
    cell: f64,
    time_step: f64,
    warnings: &mut Vec<Warning>,
) -> Result<(), Refusal> {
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
