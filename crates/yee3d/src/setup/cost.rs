//! How much memory a run needs.

use std::borrow::Cow;

use huygens_fdtd::beam::{APERTURE, half_width};
use huygens_fdtd::bloch::slanted_axis;
use huygens_fdtd::cpml_layers;
use huygens_model::display::{byte_size, length, short};
use huygens_model::{
    Body, Boundary, Material, Medium, Model, MonitorKind, Refusal, Solid, Spacing, Variation, Wave, WaveKind, message,
    refusal,
};

use super::graded;
use crate::grid::{normal, others};
use crate::media::turned_axis;
use crate::scene::films;
use crate::wave::Beam;

/// The most for one process, whose addresses are 32 bits wide.
pub const MAX_BYTES: f64 = 16e9;
const MAX_ALONG_AXIS: f64 = 6e4;
/// The most triangles in a plan. Further bodies are listed without theirs.
pub const MAX_TRIANGLES: usize = 1_000_000;
/// Nine numbers of single precision, in the plan and in two copies of it.
const BYTES_PER_DRAWN_TRIANGLE: f64 = 108.0;
/// What a cell takes that lossless media or conductors cut.
const MAX_PLAIN_BYTES_PER_CELL: f64 = 1000.0;
const BODY_BYTES: f64 = 1000.0;
/// Long rows of a graded grid have gains of their own, for their curls and their energy.
const GRADED_SLOT_BYTES: f64 = 70.0;

/// The bytes that the volume route to cross-sections may take on a grid of so many cells: plenty on a small one, little on a large one.
pub fn volume_budget(cells: f64) -> f64 {
    (70e6 - 60.0 * cells).max(10.0 * cells)
}

fn spacing(model: &Model, axis: usize, cell: f64) -> Cow<'_, Spacing> {
    let even = Cow::Owned(Spacing::Even(cell * model.domain.aspect[axis]));
    model.domain.graded.as_ref().map_or(even, |graded| Cow::Borrowed(&graded.spacings[axis]))
}

/// Stored cells along each axis: without and with the CPML.
fn counts(model: &Model, cell: f64) -> [[f64; 3]; 2] {
    let domain = &model.domain;
    let share = |axis: usize| if domain.symmetry[axis].is_some() { 0.5 } else { 1.0 };
    let inner = [0, 1, 2].map(|axis| graded::count(model, axis, &spacing(model, axis, cell)));
    let open = |axis: usize| domain.boundaries[axis].iter().filter(|&&side| side == Boundary::Pml).count() as f64;
    [inner, [0, 1, 2].map(|axis| inner[axis] + share(axis) * open(axis) * cpml_layers(model) as f64)]
}

fn area(sides: [f64; 3]) -> f64 {
    2.0 * (sides[0] * sides[1] + sides[1] * sides[2] + sides[2] * sides[0])
}

/// What a medium adds to each of its cells.
fn bulk(medium: &Medium) -> f64 {
    let graded = if matches!(medium.variation, Some(Variation::Graded(_))) { 110.0 } else { 0.0 };
    let poles = medium.poles.len() as f64;
    let turned = turned_axis(medium)
        .map_or(0.0, |_| if poles > 0.0 || medium.is_lossy() { 3000.0 + 200.0 * poles } else { 1200.0 });
    24.0 * poles + graded + turned + if medium.kerr > 0.0 { 50.0 } else { 0.0 }
}

/// Whether a cell's cost has a bound, however many such bodies share it.
fn is_plain(body: &Body) -> bool {
    match &body.material {
        Material::Medium(medium) => bulk(medium) == 0.0 && !medium.is_lossy(),
        _ => !matches!(body.solid, Solid::Wire { .. }),
    }
}

/// What a body adds, taken as large as its bounds.
fn body_bytes(body: &Body, is_film: bool, model: &Model, cell: f64, totals: [f64; 3]) -> f64 {
    let (bounds, domain) = (body.solid.bounds(), &model.domain);
    let sides = [0, 1, 2].map(|axis| {
        let [low, high] = bounds[axis];
        let low = if domain.symmetry[axis].is_some() { low.max(0.0) } else { low };
        let cells = match &*spacing(model, axis, cell) {
            Spacing::Even(cell) => (high - low) / cell,
            Spacing::Planes(all) => {
                all.partition_point(|&x| x < high) as f64 - all.partition_point(|&x| x < low) as f64
            }
        };
        (cells + 1.0).clamp(0.0, totals[axis])
    });
    match (&body.material, &body.solid) {
        (_, Solid::Wire { points, .. }) => 2e4 * (points.len() as f64 + sides.iter().sum::<f64>()),
        (Material::Medium(medium), solid) => {
            let poles = medium.poles.len() as f64;
            let (share, skin) = match solid {
                Solid::Columns { .. } => (1.0, 1000.0 + 50.0 * poles),
                _ if body.solid.is_upright_box() => (1.0, 500.0),
                _ if is_film || poles > 0.0 || medium.is_lossy() => (0.6, 3800.0 + 160.0 * poles),
                _ => (0.6, 600.0),
            };
            share * bulk(medium) * sides.iter().product::<f64>() + skin * area(sides)
        }
        _ => 1000.0 * area(sides),
    }
}

/// A plane wave has a few terms for each cell of its region's surface. A beam has four tables for each cell that it
/// starts from, and their spectra while they are made.
fn wave_bytes(wave: &Wave, inner: [f64; 3], cell: f64) -> f64 {
    let WaveKind::Beam { waist, focus, .. } = wave.kind else { return 200.0 * area(inner) };
    let width = 2.0 * APERTURE * half_width(waist, focus, 0.3 / cell) / cell;
    let normal = Beam::entrance_axis(wave.direction);
    let cells: f64 = others(normal).iter().map(|&own| inner[own]).product();
    6000.0 * cells.min(width * width / wave.direction[normal].abs())
}

/// The grid's own bytes, and each monitor's. `films` are the bodies' [`films::thicknesses`].
fn estimate(model: &Model, films: &[f64], cell: f64) -> (f64, Vec<f64>) {
    let [inner, totals] = counts(model, cell);
    let (cells, copies): (f64, _) =
        (totals.iter().product(), f64::from(1 << model.domain.symmetry.iter().flatten().count()));
    let cpml: f64 = (0..3).map(|axis| 17.0 * cells * (1.0 - inner[axis] / totals[axis])).sum();
    let bodies = |are_plain: bool| {
        let own = model.bodies.iter().zip(films.iter().map(|&thickness| thickness < films::MAX_CELLS * cell));
        let own = own.filter(|&(body, is_film)| (is_plain(body) && !is_film) == are_plain);
        own.map(|(body, is_film)| body_bytes(body, is_film, model, cell, totals)).sum::<f64>()
    };
    let bodies = bodies(false) + bodies(true).min(MAX_PLAIN_BYTES_PER_CELL * cells);
    let slots: f64 = totals.iter().map(|total| total + 2.0).product();
    let grid = if model.domain.graded.is_some() { GRADED_SLOT_BYTES } else { 25.0 } * slots
        + cpml
        + bulk(&model.domain.background) * cells
        + bodies
        + model.waves.iter().map(|wave| wave_bytes(wave, inner, cell)).sum::<f64>();
    let plane = |normal: usize| others(normal).iter().map(|&axis| inner[axis] + 1.0).product::<f64>();
    let monitor = |own: &huygens_model::Monitor| {
        let count = own.frequencies.len() as f64;
        match own.kind {
            MonitorKind::FarField { .. } => 4.0 * area(inner) * (16.0 + 24.0 * copies + 8.0 * count) + 3e5 * count,
            MonitorKind::CrossSections => {
                4.0 * area(inner) * (16.0 + 24.0 * copies + 8.0 * count)
                    + volume_budget(cells).min(24.0 * cells * count)
            }
            MonitorKind::ReflectionTransmission { .. } => {
                8.0 * (0..3).map(plane).fold(0.0, f64::max) * (40.0 + 8.0 * count)
            }
            MonitorKind::PlaneMap { normal, .. } => {
                // On a graded grid its samples are more than the nodes, and lie between them.
                let (samples, slots) = if model.domain.graded.is_some() { (9.0, 2.0) } else { (1.0, 1.0) };
                (samples * plane(normal)).min(1.6e5) * copies * (250.0 * slots + 90.0 * count)
            }
            MonitorKind::WireCurrent => {
                let wires = model.bodies.iter().filter(|body| matches!(body.solid, Solid::Wire { .. }));
                // A segment's result takes a hundredth of what compiling it does.
                count * (2000.0 + wires.map(|body| body_bytes(body, false, model, cell, totals)).sum::<f64>() / 100.0)
            }
            MonitorKind::Flux { from, to } => plane(normal([from, to])) * copies * (600.0 + 48.0 * count),
            MonitorKind::Mode { from, to, count: modes } => {
                plane(normal([from, to])) * (2000.0 * modes as f64 + 32.0 * count)
            }
            // A wave port has E and H on two edges of each node, and some dozen profiles of its mode.
            MonitorKind::SParameters | MonitorKind::Port { .. } => {
                let nodes: f64 = model.wave_ports.iter().map(|port| plane(port.normal)).sum();
                2000.0 * count + nodes * (2000.0 + 32.0 * count)
            }
            _ => 2000.0 * count,
        }
    };
    // The field that is shown stays while a scattering matrix's passes run.
    let has_passes = model.lumped.len() + model.wave_ports.len() > 1
        && model.monitors.iter().any(|own| own.kind == MonitorKind::SParameters);
    // So does it for a slanted wave on a period, whose field is complex.
    let copies = if slanted_axis(model).is_some() { 4.0 } else { 1.0 + f64::from(u8::from(has_passes)) };
    (grid * copies, model.monitors.iter().map(monitor).collect())
}

/// What the shapes take whatever the grid: in the scenario, in the model, sorted for lines, and as the plan draws them.
pub fn geometry_bytes(model: &Model) -> f64 {
    let (mut bytes, mut drawn) = (0.0, 0.0);
    for copies in model.bodies.chunk_by(|a, b| a.entry == b.entry) {
        for (number, body) in copies.iter().enumerate() {
            let (own, triangles) = match &body.solid {
                // Copies share the text and what is read from it.
                Solid::Mesh { triangles, .. } => {
                    (triangles.len() * if number == 0 { 300 } else { 80 }, triangles.len())
                }
                Solid::Columns { heights, .. } => {
                    (8 * heights.len(), 6 * heights.windows(2).filter(|pair| pair[0] != pair[1]).count())
                }
                Solid::Prism { loops, .. } => {
                    let corners: usize = loops.iter().map(Vec::len).sum();
                    (1000 * corners, 6 * corners)
                }
                Solid::Ellipsoid { .. } => (0, 960),
                _ => (0, 128),
            };
            bytes += BODY_BYTES + own as f64;
            drawn += if drawn < MAX_TRIANGLES as f64 { triangles as f64 } else { 0.0 };
        }
    }
    bytes + BYTES_PER_DRAWN_TRIANGLE * drawn
}

/// Estimates the memory of the grid and the spectra. Refuses what cannot fit, while counts may still be too large for
/// an integer.
pub fn bytes(model: &Model, cell: f64, limit: f64) -> Result<f64, Refusal> {
    let films = films::thicknesses(&model.bodies, &model.domain.background);
    let total = |cell: f64| {
        Some(estimate(model, &films, cell)).map_or(0.0, |(grid, monitors)| grid + monitors.iter().sum::<f64>())
    };
    let is_long = |cell: f64| counts(model, cell)[1].iter().any(|&count| count > MAX_ALONG_AXIS);
    if total(cell) <= limit && !is_long(cell) {
        return Ok(total(cell));
    }
    let ([x, y, z], (grid, monitors)) = (counts(model, cell)[1].map(short), estimate(model, &films, cell));
    let counts = format!("{x} × {y} × {z}");
    let cause = match total(cell) > limit {
        true => message!(grid_exceeds_memory, counts, needed = byte_size(total(cell)), limit = byte_size(limit)),
        false => message!(grid_too_long, counts, limit = MAX_ALONG_AXIS),
    };
    let fitting = (1..if model.domain.graded.is_some() { 1 } else { 2000 })
        .map(|rises| cell * 1.02f64.powi(rises))
        .find(|&cell| total(cell) <= 0.97 * limit && !is_long(cell));
    let heaviest = monitors
        .iter()
        .zip(&model.monitors)
        .max_by(|a, b| a.0.total_cmp(b.0))
        .filter(|own| *own.0 > 3.0 * grid && grid < limit);
    Err(match (heaviest, fitting) {
        (Some((_, monitor)), _) => {
            refusal!(monitor.place(), monitor_exceeds_memory, cause)
        }
        _ if model.domain.graded.is_some() => refusal!("domain.grid", graded_grid_too_large, cause),
        (None, Some(cell)) => refusal!("domain.cell", cell_too_small, cause, least_cell = length(1.005 * cell)),
        (None, None) => refusal!("domain.pml_layers", too_many_pml_layers, cause),
    })
}
