//! The field at one instant, for the pictures of `--out`.

use huygens::Simulation;
use huygens::live::{BlochMode, Frame, Quantity, Slice};
use huygens::plan::Space;
use huygens::result::MonitorResult;
use huygens_export::Snapshot;

/// Samples along the longer side of the field's picture.
const FRAME_SIDE: usize = 900;
/// Samples along each side of the whole 3D field, which keeps its file within 25 MB.
const STACK_SIDE: usize = 128;
/// Of a crystal's bands, so many have their modes pictured.
const PICTURED_BANDS: usize = 8;

/// At each named point of each band diagram.
fn bloch_modes(simulation: &Simulation, quantity: Quantity) -> Vec<(BlochMode, Frame)> {
    let result = (simulation.plan().solver == "bands").then(|| simulation.result().ok()).flatten();
    let mut modes = Vec::new();
    for (monitor, own) in result.into_iter().flat_map(|result| result.monitors) {
        let MonitorResult::Bands(mut bands) = own else { continue };
        bands.corners.sort_by(|a, b| a.name.cmp(&b.name));
        bands.corners.dedup_by(|a, b| a.name == b.name);
        for (point, band) in bands.corners.iter().flat_map(|own| (0..PICTURED_BANDS).map(|band| (own.point, band))) {
            let mode = BlochMode { monitor: monitor.clone(), point, band };
            modes.extend(simulation.bloch_mode(&mode, quantity, FRAME_SIDE).map(|frame| (mode, frame)));
        }
    }
    modes
}

/// The central plane that holds the first source's E and, of two such, its direction or else the longer side.
pub fn telling_slice(space: &Space) -> Slice {
    let first = space.markers.iter().find(|marker| marker.kind != "load");
    let [field, way] = first.map_or([[0.0; 3]; 2], |own| [own.polarization.unwrap_or(own.direction), own.direction]);
    let cost = |axis: usize| (2.0 * field[axis].abs() + way[axis].abs(), space.domain.max[axis]);
    let normal =
        [1, 0, 2].into_iter().reduce(|best, axis| if cost(axis) < cost(best) { axis } else { best }).unwrap_or(1);
    let source = first.filter(|marker| marker.kind != "plane_wave").and_then(|marker| marker.points.first());
    Slice { normal, at: source.map_or(0.0, |point| point[normal]) }
}

pub fn take(simulation: &Simulation) -> Snapshot {
    let plan = simulation.plan();
    let quantity = serde_json::from_value(plan.components[0].as_str().into()).unwrap_or(Quantity::Ez);
    let Some(space) = &plan.space else {
        let (frame, modes) = (simulation.frame(quantity, FRAME_SIDE), bloch_modes(simulation, quantity));
        return Snapshot { frame, slice: None, stack: Vec::new(), modes };
    };
    let (slice, depth) = (telling_slice(space), space.grid.max[2] - space.grid.min[2]);
    let count = ((depth / plan.cell[2]).round() as usize).clamp(1, STACK_SIDE);
    let plane = |index: usize| {
        let at = space.grid.min[2] + depth * (index as f64 + 0.5) / count as f64;
        let part = |quantity| simulation.slice(quantity, Slice { normal: 2, at }, STACK_SIDE);
        (at, [Quantity::Ex, Quantity::Ey, Quantity::Ez].map(part))
    };
    let frame = simulation.slice(quantity, slice, FRAME_SIDE);
    Snapshot { frame, slice: Some(slice), stack: (0..count).map(plane).collect(), modes: Vec::new() }
}
