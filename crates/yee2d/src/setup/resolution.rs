//! The choice of cell and time step, and whether they resolve the problem.

use huygens_fdtd::resolution as common;
use huygens_fdtd::{DispersionCorrection, cpml_layers};
use huygens_model::{Material, Model, Object, Polarization, Refusal, Warning, warning};

use super::cost;
use crate::grid::Grid;
use crate::substance::least;

/// The time step over its CFL limit. Conductors that cut cells need the second, so that mass can be borrowed.
const COURANT: [f64; 2] = [0.99, 0.88];
/// A grid of so many cells takes about a second.
const CHEAP_CELLS: f64 = 6e4;

pub fn chosen_cell(model: &Model) -> f64 {
    let cell = common::chosen_cell(model, &model.objects.iter().map(|own| own.shape.thickness()).collect::<Vec<_>>());
    // On a sharp resonance's flank the least shift shows, so it gets a finer cell where that costs little.
    let rings = |own: &Object| matches!(&own.material, Material::Medium(medium) if common::rings(model, medium, own.shape.thickness()));
    let cheap = (model.domain.size[0] * model.domain.size[1] / CHEAP_CELLS).sqrt();
    if model.objects.iter().any(rings) { cheap.clamp(cell / 2.0, cell) } else { cell }
}

pub fn grid(model: &Model, memory_limit: f64) -> Result<Grid, Refusal> {
    let (domain, cell) = (&model.domain, model.domain.cell.expect("the survey has chosen it"));
    let cells = [0, 1].map(|axis| (domain.size[axis] / cell).round().max(1.0));
    cost::check_cells(model, cells, cell, memory_limit)?;
    let blocks =
        |own: &Material| if domain.polarization == Polarization::Hz { own.is_pec() } else { *own == Material::Pmc };
    let cut = domain.smoothing && model.objects.iter().any(|object| blocks(&object.material));
    let correction = DispersionCorrection::new(model, &[0, 1].map(|axis| domain.size[axis] / cells[axis]));
    let least = model
        .media()
        .map(|medium| least(medium, correction))
        .fold([f64::INFINITY; 2], |a, b| [a[0].min(b[0]), a[1].min(b[1])]);
    let fastest = (least[0] * least[1]).sqrt();
    Ok(Grid::new(domain, cells.map(|count| count as i32), cpml_layers(model), COURANT[usize::from(cut)] * fastest))
}

pub fn check(model: &Model, grid: &Grid, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    let cell = grid.cell();
    common::check(model, cell, grid.time_step, warnings)?;
    for object in &model.objects {
        let place = format!("objects[{}]", object.entry);
        let bounds = object.shape.outline_in(&model.domain, cell, 0.0).bounds().unwrap_or_default();
        if !matches!(object.material, Material::Medium(_)) {
            if bounds.iter().all(|[low, high]| high - low < cell) {
                warnings.push(warning!("small_feature", place, small_conductor));
            }
        } else if object.shape.thickness() == 0.0 {
            warnings.push(warning!("small_feature", place, medium_without_thickness));
        }
    }
    Ok(())
}
