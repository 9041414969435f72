//! A 2D scene as it is drawn, in the scenario's units.

use huygens_fdtd::RunPlan;
use huygens_model::geometry::Vertex;
use huygens_model::{Extent, Material, Medium, Monitor, Object, Point, Source, Variation, Wave, WaveKind};
use huygens_scenario::Units;
use huygens_yee2d::Setup;

use super::grid_plan;
use crate::describe::{material, rectangle};
use crate::plan::{Plan, PlannedGrading, PlannedMonitor, PlannedObject, PlannedSource};
use crate::report::tidy;

/// Tiles along each side of a graded object's picture, and how many objects get one.
const TILES: usize = 32;
const MAX_GRADINGS: usize = 64;

fn point(point: Point, units: &Units) -> [f64; 2] {
    [0, 1].map(|axis| tidy(point[axis] / units.length))
}

pub fn plan(run: &RunPlan<Setup>, units: &Units) -> Plan {
    let (setup, model) = (&*run.first, &run.model);
    let mut objects: Vec<_> = model.objects.iter().map(|own| object(own, setup, units)).collect();
    let gradings = model
        .objects
        .iter()
        .zip(&mut objects)
        .filter_map(|(own, planned)| Some((grading(own, setup, units)?, planned)));
    gradings.take(MAX_GRADINGS).for_each(|(grading, planned)| planned.grading = Some(grading));
    let mut sources: Vec<_> = model.sources.iter().map(|own| source(own, units)).collect();
    sources.extend(model.waves.iter().enumerate().map(|(index, own)| wave(index, own, setup, units)));
    sources.sort_by_key(|source| source.entry);
    Plan {
        pictured: rectangle(setup.grid.pictured(), units),
        objects,
        sources,
        monitors: model.monitors.iter().map(|own| monitor(own, setup, units)).collect(),
        ..grid_plan(run, &setup.grid.axes, units)
    }
}

fn object(object: &Object, setup: &Setup, units: &Units) -> PlannedObject {
    let outline = object
        .shape
        .outline_in(&setup.model.domain, setup.grid.axes[0].spacings()[0] / 30.0, 0.0)
        .map(|vertex| vertex.map(|x| x / units.length));
    let (material, index) = material(&object.material, setup.frequency);
    PlannedObject {
        entry: object.entry,
        loops: outline.loops,
        even_odd: outline.even_odd,
        material: material.into(),
        index,
        grading: None,
    }
}

fn grading(object: &Object, setup: &Setup, units: &Units) -> Option<PlannedGrading> {
    let Material::Medium(Medium { variation: Some(Variation::Graded(grading)), mu, .. }) = &object.material else {
        return None;
    };
    let (bounds, size) = (
        object.shape.outline_in(&setup.model.domain, setup.grid.axes[0].spacings()[0], 0.0).bounds()?,
        setup.model.domain.size,
    );
    let bounds = [0, 1].map(|axis| bounds[axis].map(|end| end.clamp(-size[axis] / 2.0, size[axis] / 2.0)));
    let centre = |axis: usize, tile: usize| {
        bounds[axis][0] + (bounds[axis][1] - bounds[axis][0]) * (tile as f64 + 0.5) / TILES as f64
    };
    let index = |tile: usize| (grading.at([centre(0, tile % TILES), centre(1, tile / TILES), 0.0]) * mu).sqrt() as f32;
    Some(PlannedGrading {
        region: rectangle(bounds, units),
        columns: TILES,
        indices: (0..TILES * TILES).map(index).collect(),
    })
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

fn scaled(vertex: Vertex, units: &Units) -> [f64; 2] {
    point([vertex[0], vertex[1], 0.0], units)
}

fn wave(index: usize, wave: &Wave, setup: &Setup, units: &Units) -> PlannedSource {
    let sketch = setup.sketch_wave(index);
    let kind = match wave.kind {
        WaveKind::Plane => "plane_wave",
        WaveKind::Beam { .. } => "gaussian_beam",
        WaveKind::Mode { .. } => "mode",
    };
    PlannedSource {
        entry: wave.entry,
        kind: kind.into(),
        points: sketch.point.iter().chain(sketch.lines.iter().flatten()).map(|&vertex| scaled(vertex, units)).collect(),
        direction: Some([wave.direction[0], wave.direction[1]]),
        region: sketch.region.map(|bounds| rectangle(bounds, units)),
        component: setup.grid.polarization.components()[0].name().into(),
        amplitude: wave.amplitude,
        phase: tidy(wave.phase.to_degrees()),
    }
}

fn monitor(monitor: &Monitor, setup: &Setup, units: &Units) -> PlannedMonitor {
    let sketch = setup.sketch_monitor(&monitor.kind);
    PlannedMonitor {
        name: monitor.name.clone(),
        kind: monitor.kind.name().into(),
        position: sketch.point.map(|vertex| scaled(vertex, units)),
        lines: sketch.lines.iter().map(|line| line.map(|end| scaled(end, units))).collect(),
        region: sketch.region.map(|bounds| rectangle(bounds, units)),
    }
}
