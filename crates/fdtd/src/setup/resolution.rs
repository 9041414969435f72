//! The choice of cell and time step, and whether they resolve the problem.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{length, short};
use huygens_model::{Domain, Material, Medium, Model, Polarization, Refusal, Warning};

use super::{cost, slanted_axis, waveform};
use crate::grid::Grid;
use crate::substance::Tuning;

/// Cells in a wavelength: what is chosen, what passes without a warning, and what still carries a wave at all.
const CHOSEN_CELLS: f64 = 24.0;
pub const ENOUGH_CELLS: f64 = 9.5;
pub const LEAST_CELLS: f64 = 3.2;
/// The time step over its stability limit. Conductors that cut cells need the second, so that mass can be borrowed.
const PACE: [f64; 2] = [0.99, 0.88];

/// The refractive index that sets a medium's wavelength. One that absorbs within a wavelength carries no wave.
pub fn wave_index(medium: &Medium, frequency: f64) -> f64 {
    let index = medium.complex_index(frequency);
    if -index.im < 0.7 * index.re { index.re.max(0.05) } else { medium.index() }
}

/// The highest frequency, and some of the reported ones below it, at which a dispersive medium may be denser.
fn telling_frequencies(model: &Model, time_step: Option<f64>) -> Vec<f64> {
    let lists = model.monitors.iter().map(|monitor| &monitor.frequencies);
    let reported = lists.flat_map(|list| list.iter().copied().step_by(list.len().div_ceil(32).max(1)));
    reported.chain(waveform::highest(model, time_step)).collect()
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
pub fn frequency_with(cells: f64, model: &Model, grid: &Grid) -> f64 {
    LIGHT_SPEED / (highest_index(model) * cells * grid.axes[0].step.max(grid.axes[1].step))
}

pub fn chosen_cell(model: &Model) -> f64 {
    let [width, height, _] = model.domain.size;
    let for_wave = waveform::highest(model, None).map_or(width.max(height) / 200.0, |frequency| {
        (LIGHT_SPEED / (frequency * highest_index(model) * CHOSEN_CELLS)).min(width.max(height) / 40.0)
    });
    // Thin films and sheets keep their effect between nodes, so they refine the grid only so far.
    let features = model.objects.iter().map(|object| object.shape.thickness()).filter(|&thickness| thickness > 0.0);
    let for_shapes = features.map(|thickness| (thickness / 4.0).max(for_wave / 4.0)).fold(for_wave, f64::min);
    // A metal's skin is resolved too, unless it is far too thin for that.
    let frequencies = telling_frequencies(model, None);
    let skins =
        model.media().map(|medium| skin_depth(medium, &frequencies) / 6.0).filter(|&cell| cell > for_wave / 30.0);
    skins.map(|cell| cell.max(for_wave / 8.0)).fold(for_shapes, f64::min)
}

pub fn grid(model: &Model, cell: f64, memory_limit: u64) -> Result<Grid, Refusal> {
    let domain = &model.domain;

    let cells = [0, 1].map(|axis| (domain.size[axis] / cell).round().max(1.0));
    cost::check_cells(model, cells, cell, memory_limit)?;
    let blocking = if domain.polarization == Polarization::Hz { Material::Pec } else { Material::Pmc };
    let cut = domain.smoothing && model.objects.iter().any(|object| object.material == blocking);
    let tuning = Tuning::new(model, [0, 1].map(|axis| domain.size[axis] / cells[axis]));
    let least = model
        .media()
        .map(|medium| tuning.least(medium))
        .fold([f64::INFINITY; 2], |a, b| [a[0].min(b[0]), a[1].min(b[1])]);
    let fastest = (least[0] * least[1]).sqrt();
    // Waves that meet the absorber at a slant, or die away into it, need a gentler one; such grids are narrow.
    let layers = domain.pml_layers * if slanted_axis(model).is_some() { 3 } else { 1 };
    Ok(Grid::new(
        &Domain { pml_layers: layers, ..domain.clone() },
        cells.map(|count| count as usize),
        PACE[usize::from(cut)] * fastest,
    ))
}

pub fn check(model: &Model, grid: &Grid, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let cell = grid.axes[0].step.max(grid.axes[1].step);
    if let Some(frequency) = waveform::highest(model, Some(grid.time_step)) {
        let cells = frequency_with(1.0, model, grid) / frequency;
        let found = format!("the shortest wavelength, {}, spans only {} cells", length(cells * cell), short(cells));
        let cure = format!("Use a cell of {} or less, or a lower frequency", length(cells * cell / 20.0));
        if cells < LEAST_CELLS {
            return Err(Refusal::new("domain.cell", format!("{found}, so the grid cannot carry it"), cure));
        } else if cells < ENOUGH_CELLS {
            warnings.push(Warning::new(
                "coarse_grid",
                "domain.cell",
                format!("{found}, so waves travel too slowly"),
                cure,
            ));
        }
        let frequencies = telling_frequencies(model, Some(grid.time_step));
        for object in &model.objects {
            let Material::Medium(medium) = &object.material else { continue };
            let skin_depth = skin_depth(medium, &frequencies);
            if skin_depth < cell && object.shape.thickness() > skin_depth {
                warnings.push(Warning::new(
                    "thin_skin",
                    format!("objects[{}].material", object.entry),
                    format!(
                        "its skin depth, {}, is less than a cell, so its surface and loss are inexact",
                        length(skin_depth)
                    ),
                    "Use \"pec\" for a good conductor, or a smaller cell",
                ));
            }
        }
    }
    for object in &model.objects {
        let place = format!("objects[{}]", object.entry);
        let bounds = object.shape.outline(cell, 0.0).bounds().unwrap_or_default();
        if !matches!(object.material, Material::Medium(_)) {
            if bounds.iter().all(|[low, high]| high - low < cell) {
                let cause = "the conductor is smaller than a cell, so the grid misses it or gets its size wrong";
                warnings.push(Warning::new("small_feature", place, cause, "Use a smaller cell or a larger object"));
            }
        } else if object.shape.thickness() == 0.0 {
            let cause = "it has no thickness and is not a perfect conductor, so it has no effect";
            warnings.push(Warning::new("small_feature", place, cause, "Give it a thickness; less than a cell will do"));
        }
    }
    Ok(())
}
