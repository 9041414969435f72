//! How much memory a run needs.

use huygens_fdtd::Memory;
use huygens_model::display::{byte_size, length, short};
use huygens_model::{Boundary, Material, Medium, Model, MonitorKind, Refusal, Variation, message, refusal, refuse};

use crate::grid::{Grid, NODES};
use crate::scene::Scene;

/// Three fields of f32, and a little for the operations.
const BYTES_PER_CELL: f64 = 13.0;
/// Edges can cross as often as the square of their number. This bounds the time that it takes to find that out.
const MAX_GEOMETRY_BYTES: f64 = 4e9;
/// Its own coefficients, and what they are worked out from.
const BYTES_PER_CUT_CELL: f64 = 600.0;
/// Addresses are 32 bits wide, and grid coordinates must keep a billionth of a cell.
const MAX_CELLS: f64 = 1e9;
const MAX_ALONG_AXIS: f64 = 2e5;

/// Refuses a grid that cannot fit, while its counts may still be too large for an integer.
pub fn check_cells(model: &Model, cells: [f64; 2], cell: f64, memory_limit: f64) -> Result<(), Refusal> {
    let domain = &model.domain;
    let absorbers = |axis: usize| domain.boundaries[axis].iter().filter(|&&side| side == Boundary::Pml).count();
    let [columns, rows] =
        [0, 1].map(|axis| cells[axis] + absorbers(axis) as f64 * huygens_fdtd::cpml_layers(model) as f64);
    let most = (memory_limit / BYTES_PER_CELL).min(MAX_CELLS);
    let excess = (columns * rows / most).sqrt().max(columns.max(rows) / MAX_ALONG_AXIS);
    if excess <= 1.0 {
        return Ok(());
    }
    let counts = format!("{} × {}", short(columns), short(rows));
    let cause = if columns * rows > most {
        let (needed, limit) = (byte_size(columns * rows * BYTES_PER_CELL), byte_size(most * BYTES_PER_CELL));
        message!(grid_exceeds_memory, counts, needed, limit)
    } else {
        message!(grid_too_long, counts, limit = MAX_ALONG_AXIS)
    };
    Err(if cells[0] * cells[1] < columns * rows / 4.0 && cells[0] * cells[1] < most / 4.0 && columns * rows > most {
        refusal!("domain.pml_layers", too_many_pml_layers, cause)
    } else {
        refusal!("domain.cell", cell_too_small, cause, least_cell = length(1.1 * excess * cell))
    })
}

/// What poles, gradings, turned tensors and the Kerr effect add, taking each object as large as its bounds.
fn material_bytes(model: &Model, grid: &Grid) -> f64 {
    let per_cell = |medium: &Medium| {
        let variation = match medium.variation {
            Some(Variation::Anisotropic { rotation, .. }) if (2.0 * rotation).sin().abs() > 1e-9 => 2500.0,
            Some(Variation::Graded(_)) => 24.0,
            _ => 0.0,
        };
        16.0 * medium.poles.len() as f64 + variation + if medium.kerr > 0.0 { 150.0 } else { 0.0 }
    };
    let all = grid.cells() as f64;
    let objects = model.objects.iter().filter_map(|object| {
        let Material::Medium(medium) = &object.material else { return None };
        let bounds = (per_cell(medium) > 0.0)
            .then(|| object.shape.outline_in(&model.domain, grid.axes[0].spacings()[0], 0.0).bounds())??;
        let cells = |axis: usize| {
            ((bounds[axis][1] - bounds[axis][0]) / grid.axes[axis].spacings()[0] + 2.0)
                .min(grid.axes[axis].total() as f64)
        };
        Some(per_cell(medium) * cells(0) * cells(1))
    });
    let worst = model.media().map(per_cell).fold(0.0, f64::max);
    (per_cell(&model.domain.background) * all + objects.sum::<f64>()).min(worst * all)
}

/// Puts the shapes on the grid if they fit in memory, and counts them with the cells that they cut.
pub fn scene(model: &Model, grid: &Grid, memory: &mut Memory) -> Result<Scene, Refusal> {
    let room = (memory.limit - memory.bytes).min(MAX_GEOMETRY_BYTES);
    let scene = Scene::new(model, grid, room as usize)
        .ok_or_else(|| refusal!("objects", edges_exceed_memory, limit = byte_size(room)))?;
    let cut_cells = scene.edge_length().min(grid.cells() as f64);
    memory.add_geometry((model.outline_bytes() + scene.bytes) as f64 + BYTES_PER_CUT_CELL * cut_cells)?;
    Ok(scene)
}

/// Estimates the memory of the grid and the spectra, and refuses the monitor that takes it over the limit.
pub fn add_grid(model: &Model, grid: &Grid, memory: &mut Memory) -> Result<(), Refusal> {
    let (cells, inner) = (grid.cells() as f64, f64::from(grid.axes[0].cells) * f64::from(grid.axes[1].cells));
    let perimeter = 2.0 * (grid.axes[0].total() + grid.axes[1].total()) as f64;
    let parts = if huygens_fdtd::bloch::slanted_axis(model).is_some() { 2.0 } else { 1.0 };
    let tables = model.waves.len() as f64 * 2e4 * perimeter;
    let field = parts * (BYTES_PER_CELL * cells + 10.0 * (cells - inner) + material_bytes(model, grid))
        + 1200.0 * perimeter
        + tables;
    memory.bytes += field;
    if field > memory.limit {
        refuse!("domain.cell", run_exceeds_memory, needed = byte_size(field), limit = byte_size(memory.limit));
    }
    for monitor in &model.monitors {
        let frequencies = monitor.frequencies.len() as f64;
        let bytes = match monitor.kind {
            MonitorKind::FarField { .. } | MonitorKind::CrossSections => {
                (200.0 + 150.0 * frequencies) * perimeter + 5e4 * frequencies
            }
            MonitorKind::FieldMap { .. } => {
                (90.0 + 64.0 * frequencies) * (grid.mapped(NODES, 0).len() * grid.mapped(NODES, 1).len()) as f64
            }
            MonitorKind::BoundaryReflection => field + 3000.0 * perimeter,
            MonitorKind::ReflectionTransmission { .. } | MonitorKind::Flux { .. } | MonitorKind::Mode { .. } => {
                (200.0 + 30.0 * frequencies) * perimeter
            }
            _ => 1000.0 * frequencies,
        };
        memory.add(bytes, &monitor.place(), message!(use_fewer_frequencies))?;
    }
    Ok(())
}
