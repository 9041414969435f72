//! Refuses a design region that no pattern could be found for.

use huygens_model::display::length;
use huygens_model::vector::between;
use huygens_model::{DesignRegion, Extent, Model, MonitorKind, Point, Refusal, Solid, WaveKind, refuse, refuse_if};

use crate::Discretisation;

/// Sources and modes are worked out for the blank region, from the cells within so many of them.
const CLEARANCE: f64 = 1.5;
/// Points that are tried along a source.
const POINTS: u32 = 400;

/// What needs no grid.
pub fn check_place(model: &Model, region: &DesignRegion) -> Result<(), Refusal> {
    let (domain, place) = (&model.domain, region.place());
    for axis in 0..2 + usize::from(domain.is_volume()) {
        for side in 0..2 {
            let beyond = region.bounds[axis][side] * (2.0 * side as f64 - 1.0) / domain.size[axis] - 0.5;
            let name = format!("{}{}", ["x", "y", "z"][axis], ["-", "+"][side]);
            refuse_if!(
                beyond > -1e-6 && domain.boundaries[axis][side].is_open(),
                place,
                design_in_absorber,
                side = name
            );
            refuse_if!(beyond > 1e-6, place, design_outside_domain, side = name);
        }
    }
    let least = (0..2).map(|axis| region.bounds[axis][1] - region.bounds[axis][0]).fold(f64::INFINITY, f64::min);
    let place = format!("{place}.min_feature");
    refuse_if!(least < region.min_feature, place, feature_exceeds_region, side = length(least));
    Ok(())
}

/// Each source's and mode monitor's path, with the ends of a line or the corners of a rectangle.
fn fixed_parts(model: &Model) -> Vec<(String, [Point; 2])> {
    let source = |entry: usize| format!("sources[{entry}]");
    let mut parts = Vec::from_iter(model.sources.iter().map(|own| match own.extent {
        Extent::Point(position) => (source(own.entry), [position; 2]),
        Extent::Line { from, to, .. } => (source(own.entry), [from, to]),
    }));
    parts.extend(model.waves.iter().filter_map(|own| match own.kind {
        WaveKind::Plane => None,
        WaveKind::Beam { position, .. } => Some((source(own.entry), [position; 2])),
        WaveKind::Mode { from, to, .. } => Some((source(own.entry), [from, to])),
    }));
    parts.extend(model.lumped.iter().map(|own| (own.place(), [own.from, own.to])));
    for body in &model.bodies {
        let Solid::Wire { points, .. } = &body.solid else { continue };
        parts.extend(points.windows(2).map(|ends| (format!("objects[{}]", body.entry), [ends[0], ends[1]])));
    }
    parts
}

pub fn check<D: Discretisation>(setup: &D, region: &DesignRegion) -> Result<(), Refusal> {
    let (model, cell) = (&setup.model, setup.cell_in(region.bounds));
    if region.min_feature < cell * (1.0 - 1e-6) {
        refuse!(format!("{}.min_feature", region.place()), feature_below_cell, cell = length(cell));
    }
    let is_on = |point: Point| {
        region.holds(point, CLEARANCE * cell) && setup.medium_at(region.nearest(point)) == Some(&region.medium)
    };
    let meets_line =
        |[from, to]: [Point; 2]| (0..=POINTS).any(|own| is_on(between(from, to, f64::from(own) / f64::from(POINTS))));
    // Its point that is nearest to the region's centre.
    let meets_rectangle = |[from, to]: [Point; 2]| {
        let middle = region.bounds.map(|[low, high]| low.midpoint(high));
        is_on([0, 1, 2].map(|axis| middle[axis].clamp(from[axis].min(to[axis]), from[axis].max(to[axis]))))
    };
    let ports = model.wave_ports.iter().map(|own| (own.place(), [0, 1].map(|end| own.bounds.map(|ends| ends[end]))));
    let modes = model.monitors.iter().filter_map(|own| match own.kind {
        MonitorKind::Mode { from, to, .. } => Some((own.place(), [from, to])),
        _ => None,
    });
    let met = fixed_parts(model).into_iter().find(|own| meets_line(own.1));
    match met.or_else(|| ports.chain(modes).find(|own| meets_rectangle(own.1))) {
        Some((other, _)) => refuse!(region.place(), design_on_source, other, gap = length(2.0 * cell)),
        None => Ok(()),
    }
}
