//! The choice of cell and time step, and whether they resolve the problem.

use std::f64::consts::PI;

use huygens_model::constants::{LIGHT_SPEED, MU_0};
use huygens_model::display::{length, short};
use huygens_model::{Material, Medium, Model, Polarization, Refusal, Warning};

use super::{cost, waveform};
use crate::grid::Grid;

/// Cells in a wavelength: what is chosen, what passes without a warning, and what still carries a wave at all.
const CHOSEN_CELLS: f64 = 24.0;
pub const ENOUGH_CELLS: f64 = 9.5;
pub const LEAST_CELLS: f64 = 3.2;
/// The time step over its stability limit. Conductors that cut cells need the second, so that mass can be borrowed.
const PACE: [f64; 2] = [0.99, 0.88];

/// The background and every object's medium.
pub fn media(model: &Model) -> impl Iterator<Item = &Medium> + Clone {
    let own = model.objects.iter().filter_map(|object| match &object.material {
        Material::Medium(medium) => Some(medium),
        _ => None,
    });
    [&model.domain.background].into_iter().chain(own)
}

fn highest_index(model: &Model) -> f64 {
    media(model).map(Medium::index).fold(0.0, f64::max)
}

/// The frequency whose shortest wavelength spans so many cells.
pub fn frequency_with(cells: f64, model: &Model, grid: &Grid) -> f64 {
    LIGHT_SPEED / (highest_index(model) * cells * grid.axes[0].step.max(grid.axes[1].step))
}

fn chosen_cell(model: &Model) -> f64 {
    let [width, height, _] = model.domain.size;
    let for_wave = waveform::highest(model, None).map_or(width.max(height) / 200.0, |frequency| {
        (LIGHT_SPEED / (frequency * highest_index(model) * CHOSEN_CELLS)).min(width.max(height) / 40.0)
    });
    // Thin films and sheets keep their effect between nodes, so they refine the grid only so far.
    let features = model.objects.iter().map(|object| object.shape.thickness()).filter(|&thickness| thickness > 0.0);
    features.map(|thickness| (thickness / 4.0).max(for_wave / 4.0)).fold(for_wave, f64::min)
}

pub fn grid(model: &Model, memory_limit: u64) -> Result<Grid, Refusal> {
    let domain = &model.domain;
    let cell = domain.cell.unwrap_or_else(|| chosen_cell(model));
    let cells = [0, 1].map(|axis| (domain.size[axis] / cell).round().max(1.0));
    cost::check_cells(model, cells, cell, memory_limit)?;
    let blocking = if domain.polarization == Polarization::Hz { Material::Pec } else { Material::Pmc };
    let cut = domain.smoothing && model.objects.iter().any(|object| object.material == blocking);
    let least = |constant: fn(&Medium) -> f64| media(model).map(constant).fold(f64::INFINITY, f64::min);
    let fastest = (least(|medium| medium.epsilon) * least(|medium| medium.mu)).sqrt();
    Ok(Grid::new(domain, cells.map(|count| count as usize), PACE[usize::from(cut)] * fastest))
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
        for object in &model.objects {
            let Material::Medium(medium) = &object.material else { continue };
            let skin_depth = (PI * frequency * MU_0 * medium.mu * medium.conductivity).sqrt().recip();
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
