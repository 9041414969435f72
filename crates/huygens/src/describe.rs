//! A checked model as a [`Plan`], in the scenario's units.

use huygens_fdtd::Setup;
use huygens_model::geometry::Bounds;
use huygens_model::{Extent, Material, Monitor, MonitorKind, Object, Point, Source, Stop};
use huygens_scenario::Units;

use crate::plan::{Cost, Plan, PlannedMonitor, PlannedObject, PlannedSource, Rectangle};
use crate::report::tidy;

pub fn rectangle(bounds: Bounds, units: &Units) -> Rectangle {
    let [min, max] = [0, 1].map(|end| bounds.map(|ends| tidy(ends[end] / units.length)));
    Rectangle { min, max }
}

fn point(point: Point, units: &Units) -> [f64; 2] {
    [0, 1].map(|axis| tidy(point[axis] / units.length))
}

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let Setup { model, grid, signal, limits, .. } = setup;
    Plan {
        length_unit: units.length_name.clone(),
        frequency_unit: units.frequency_name.clone(),
        domain: rectangle([0, 1].map(|axis| [-0.5, 0.5].map(|end| end * model.domain.size[axis])), units),
        grid: rectangle(grid.axes.each_ref().map(|axis| axis.extent()), units),
        boundaries: grid.axes.iter().flat_map(|axis| &axis.sides).map(|side| side.name().into()).collect(),
        cell: grid.axes.iter().map(|axis| tidy(axis.step / units.length)).collect(),
        counts: grid.axes.iter().map(|axis| axis.total()).collect(),
        components: grid.polarization.components().iter().map(|component| component.name().into()).collect(),
        time_step: grid.time_step,
        center_frequency: tidy(signal.center() / units.frequency),
        steps_per_period: 1.0 / (signal.band(1.5)[1] * grid.time_step),
        continuous: signal.end().is_none(),
        stop_db: if let Stop::Decay { decay_db, .. } = model.stop { Some(decay_db) } else { None },
        cost: Cost {
            cells: grid.cells(),
            expected_steps: limits.expected,
            max_steps: limits.most,
            bytes: setup.bytes,
            passes: 1,
        },
        objects: model.objects.iter().map(|own| object(own, setup, units)).collect(),
        sources: model.sources.iter().map(|own| source(own, units)).collect(),
        monitors: model.monitors.iter().map(|own| monitor(own, setup, units)).collect(),
        warnings: setup.warnings.iter().cloned().map(Into::into).collect(),
    }
}

fn object(object: &Object, setup: &Setup, units: &Units) -> PlannedObject {
    let outline =
        object.shape.outline(setup.grid.axes[0].step / 30.0, 0.0).map(|vertex| vertex.map(|x| x / units.length));
    let (material, index) = match &object.material {
        Material::Pec => ("pec", None),
        Material::Pmc => ("pmc", None),
        Material::Medium(medium) => (if medium.is_lossy() { "lossy" } else { "dielectric" }, Some(medium.index())),
    };
    PlannedObject {
        entry: object.entry,
        loops: outline.loops,
        even_odd: outline.even_odd,
        material: material.into(),
        index,
    }
}

fn source(source: &Source, units: &Units) -> PlannedSource {
    let points = match source.extent {
        Extent::Point(position) => vec![point(position, units)],
        Extent::Line { from, to, .. } => vec![point(from, units), point(to, units)],
    };
    let (component, phase) = (source.component.name().into(), tidy(source.phase.to_degrees()));
    PlannedSource {
        kind: if points.len() == 1 { "point" } else { "line" }.into(),
        direction: None,
        region: None,
        entry: source.entry,
        points,
        component,
        amplitude: source.amplitude,
        phase,
    }
}

fn monitor(monitor: &Monitor, setup: &Setup, units: &Units) -> PlannedMonitor {
    let (kind, position) = match monitor.kind {
        MonitorKind::Probe { position } => ("probe", Some(point(position, units))),
        MonitorKind::FarField { .. } => ("far_field", None),
        MonitorKind::CrossSections => ("cross_sections", None),
        MonitorKind::ReflectionTransmission { .. } => ("reflection_transmission", None),
        MonitorKind::Flux { .. } => ("flux", None),
        MonitorKind::Resonances { position } => ("resonances", Some(point(position, units))),
        MonitorKind::Mode { .. } => ("mode", None),
        MonitorKind::Energy => ("energy", None),
        MonitorKind::FieldMap { .. } => ("field_map", None),
        MonitorKind::BoundaryReflection => ("boundary_reflection", None),
    };
    let region = setup.region(&monitor.kind).map(|bounds| rectangle(bounds, units));
    PlannedMonitor { name: monitor.name.clone(), kind: kind.into(), position, region, lines: Vec::new() }
}
