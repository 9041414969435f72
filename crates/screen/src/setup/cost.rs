//! How much memory a run needs, and the limits of its size.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{byte_size, length, short, span};
use huygens_model::{Model, MonitorKind, Refusal};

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
    let needs = |total: f64| format!("needs {}, and the limit is {}", byte_size(total), byte_size(limit));
    if total > limit {
        let cause = format!("a grid of {} × {} cells {}", short(counts[0]), short(counts[1]), needs(total));
        // The basis keeps its size as the grid shrinks, up to a point.
        let room = (limit - BASIS_BYTES).max(limit / 8.0);
        let cure = format!("Use a cell of {} or more, or smaller screens", length(1.1 * cell * (total / room).sqrt()));
        return Err(Refusal::new("domain.cell", cause, cure));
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
            let cause = format!("with it the run {}", needs(total));
            return Err(Refusal::new(format!("monitors.{}", monitor.name), cause, "Ask for fewer frequencies"));
        }
    }
    Ok((total as u64, restart_length as usize))
}

/// Refuses screens, layers and maps that are too many wavelengths across, and cells that are too few.
pub fn check_reach(model: &Model, layout: &Layout, frequencies: &[f64], cell: f64) -> Result<(), Refusal> {
    for monitor in &model.monitors {
        let lowest = monitor.frequencies.iter().copied().fold(f64::INFINITY, f64::min);
        if LIGHT_SPEED / lowest > MAX_CELLS_A_WAVELENGTH * cell {
            let cause = format!(
                "{} a wavelength has over a million cells, and rounding would swamp the result",
                span([lowest; 2])
            );
            let cure =
                "Check the units. Small screens scatter as the fourth power of the frequency, so scale a higher one";
            return Err(Refusal::new(format!("monitors.{}", monitor.name), cause, cure));
        }
    }
    let stack = |frequency: f64| layers::stack(model, &layout.heights, frequency, layout.extent);
    let per_metre = |frequencies: &[f64]| {
        frequencies.iter().map(|&own| stack(own).largest_wavenumber()).fold(0.0, f64::max) / TAU / layout.extent
    };
    let within = |place: &str, what: &str, wavelengths: f64, most: f64, cure: &str| {
        let cause = format!("{what} {} wavelengths in the densest medium, and the limit is {most}", short(wavelengths));
        if wavelengths <= most { Ok(()) } else { Err(Refusal::new(place, cause, cure)) }
    };
    let (density, depth) = (per_metre(frequencies), stack(frequencies[0]).depth() * layout.extent);
    let smaller = "Use smaller screens or lower frequencies, and check the units";
    within("objects", "the screens span", density * layout.extent, MAX_WAVELENGTHS, smaller)?;
    let thinner = "Bring the screens closer, and make a thick layer the substrate";
    within("domain.layers", "the layers and screens span a depth of", density * depth, MAX_WAVELENGTHS, thinner)?;
    for monitor in model.monitors.iter().filter(|monitor| monitor.kind.name() == "field_map") {
        let (place, density) = (format!("monitors.{}", monitor.name), per_metre(&monitor.frequencies));
        let reach = |axis: usize, end: usize| layout.bounds[axis][end].abs().max(model.domain.size[axis] / 2.0);
        let span = (reach(0, 0) + reach(0, 1)).max(reach(1, 0) + reach(1, 1));
        within(&place, "the map spans", density * span, MAX_PIXELS / 5.0, "Use a smaller domain")?;
        let at = if let MonitorKind::PlaneMap { at, .. } = monitor.kind { at.abs() } else { 0.0 };
        within(&place, "the map is away by", density * at, MAX_WAVELENGTHS, "Use a \"far_field\" monitor")?;
    }
    Ok(())
}
