//! How much memory a run needs, and the limits of its size.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{byte_size, length, short, spanning};
use huygens_model::{Model, MonitorKind, Refusal, refuse};

use super::layers;
use super::layout::Layout;

/// Across a map of the field.
pub const MAX_PIXELS: f64 = 400.0;
/// Across a map of the current. A larger grid has several cells to a tile.
pub const MAX_TILES: usize = 200;
pub const MAX_SOLVES: usize = 20_000;
/// What GMRES may keep between restarts, and the range of its vectors' count.
const BASIS_BYTES: f64 = 144e6;
const RESTART_LENGTHS: [f64; 2] = [90.0, 400.0];
/// The mesh, the preconditioner's sparse factors and the solver's other vectors.
const BYTES_PER_UNKNOWN: f64 = 900.0;
/// The most wavelengths across the screens, and from the highest level to the lowest. The time of the Hankel
/// transforms goes as their product.
const MAX_WAVELENGTHS: f64 = 500.0;
/// The vector potential is smaller than the scalar one by the square of this.
const MAX_CELLS_A_WAVELENGTH: f64 = 1e6;

/// The peak memory, and the iterations between restarts. The counts may still be too large for an integer.
pub fn estimate(
    model: &Model,
    layout: &Layout,
    cell: f64,
    counts: [f64; 2],
    memory_limit: u64,
) -> Result<(u64, usize), Refusal> {
    let (nodes, planes) = ((counts[0] + 1.0) * (counts[1] + 1.0), layout.heights.len() as f64);
    let unknowns = 2.0 * layout.area / (cell * cell) + 2.0 * (counts[0] + counts[1]);
    let restart_length = (BASIS_BYTES / (16.0 * unknowns)).clamp(RESTART_LENGTHS[0], RESTART_LENGTHS[1]);
    // A padded spectrum has a little over four bins for each node.
    let (spectrum, pairs) = (70.0 * nodes, planes * (planes + 1.0) / 2.0);
    let mut total =
        spectrum * (3.75 * pairs + 4.5 * planes + 4.0) + unknowns * (16.0 * restart_length + BYTES_PER_UNKNOWN);
    total += (model.outline_bytes() + layout.bytes) as f64;
    let limit = memory_limit as f64;
    if total > limit {
        let ([columns, rows], needed) = (counts.map(short), byte_size(total));
        // The basis keeps its size as the grid shrinks, up to a point.
        let room = (limit - BASIS_BYTES).max(limit / 8.0);
        let least_cell = length(1.1 * cell * (total / room).sqrt());
        refuse!("domain.cell", screen_grid_exceeds_memory, columns, rows, needed, limit = byte_size(limit), least_cell);
    }
    for monitor in &model.monitors {
        // Each number is held once, copied into the result, and written as text.
        let numbers = match &monitor.kind {
            MonitorKind::CurrentMap => 5.0 * planes * nodes.min(MAX_TILES.pow(2) as f64),
            MonitorKind::FieldMap { .. } | MonitorKind::PlaneMap { .. } => 3.0 * 160.0 * 160.0,
            MonitorKind::FarField { .. } => 1e4,
            _ => 20.0,
        };
        total += 32.0 * numbers * monitor.frequencies.len() as f64;
        if total > limit {
            let (needed, limit) = (byte_size(total), byte_size(limit));
            refuse!(monitor.place(), screen_monitor_exceeds_memory, needed, limit);
        }
    }
    Ok((total as u64, restart_length as usize))
}

/// Refuses screens, layers and maps that are too many wavelengths across, and cells that are too few.
pub fn check_reach(model: &Model, layout: &Layout, frequencies: &[f64], cell: f64) -> Result<(), Refusal> {
    for monitor in &model.monitors {
        let lowest = monitor.frequencies.iter().copied().fold(f64::INFINITY, f64::min);
        if LIGHT_SPEED / lowest > MAX_CELLS_A_WAVELENGTH * cell {
            refuse!(monitor.place(), screen_frequency_too_low, at = spanning([lowest; 2]));
        }
    }
    let stack = |frequency: f64| layers::stack(model, &layout.heights, frequency, layout.extent);
    let per_metre = |frequencies: &[f64]| {
        frequencies.iter().map(|&own| stack(own).largest_wavenumber()).fold(0.0, f64::max) / TAU / layout.extent
    };
    let (density, depth) = (per_metre(frequencies), stack(frequencies[0]).depth() * layout.extent);
    let ([across, down], limit) = ([layout.extent, depth].map(|length| density * length), MAX_WAVELENGTHS);
    let exceeds = |wavelengths: f64, limit: f64| wavelengths > limit || wavelengths.is_nan();
    if exceeds(across, limit) {
        refuse!("objects", screens_too_large, wavelengths = short(across), limit);
    } else if exceeds(down, limit) {
        refuse!("domain.layers", screen_layers_too_deep, wavelengths = short(down), limit);
    }
    for monitor in model.monitors.iter().filter(|monitor| monitor.kind.name() == "field_map") {
        let (place, density) = (monitor.place(), per_metre(&monitor.frequencies));
        let reach = |axis: usize, end: usize| layout.bounds[axis][end].abs().max(model.domain.size[axis] / 2.0);
        let span = (reach(0, 0) + reach(0, 1)).max(reach(1, 0) + reach(1, 1));
        let at = if let MonitorKind::PlaneMap { at, .. } = monitor.kind { at.abs() } else { 0.0 };
        if exceeds(density * span, MAX_PIXELS / 5.0) {
            refuse!(place, screen_map_too_large, wavelengths = short(density * span), limit = MAX_PIXELS / 5.0);
        } else if exceeds(density * at, limit) {
            refuse!(place, screen_map_too_far, wavelengths = short(density * at), limit);
        }
    }
    Ok(())
}
