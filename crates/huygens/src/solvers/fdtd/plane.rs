//! A 2D scene as it is drawn, in the scenario's units.

use huygens_fdtd::RunPlan;
use huygens_model::{Extent, Monitor, Object, Source, Wave, WaveKind};
use huygens_scenario::Units;
use huygens_yee2d::Setup;

use super::grid_plan;
use crate::describe::{self, point, rectangle};
use crate::plan::{Plan, PlannedMonitor, PlannedSource};

pub fn plan(run: &RunPlan<Setup>, units: &Units) -> Plan {
    let (setup, model) = (&*run.first, &run.model);
    let cell = setup.grid.axes[0].spacings()[0];
    let rough = |own: &Object| own.shape.outline_in(&model.domain, cell, 0.0);
    let mut sources: Vec<_> = model.sources.iter().map(|own| source(own, units)).collect();
    sources.extend(model.waves.iter().enumerate().map(|(index, own)| wave(index, own, setup, units)));
    sources.sort_by_key(|source| source.entry);
    Plan {
        pictured: rectangle(setup.grid.pictured(), units),
        objects: describe::objects(model, units, setup.frequency, cell / 30.0, &rough),
        sources,
        monitors: model.monitors.iter().map(|own| monitor(own, setup, units)).collect(),
        ..grid_plan(run, &setup.grid.axes, units)
    }
}

fn source(own: &Source, units: &Units) -> PlannedSource {
    let (kind, points) = match own.extent {
        Extent::Point(position) => ("point", vec![point(&position, units)]),
        Extent::Line { from, to, .. } => ("line", vec![point(&from, units), point(&to, units)]),
    };
    PlannedSource { points, ..describe::source(own.entry, kind, own.component.name(), own.amplitude, own.phase) }
}

fn wave(index: usize, wave: &Wave, setup: &Setup, units: &Units) -> PlannedSource {
    let sketch = setup.sketch_wave(index);
    let kind = match wave.kind {
        WaveKind::Plane => "plane_wave",
        WaveKind::Beam { .. } => "gaussian_beam",
        WaveKind::Mode { .. } => "mode",
    };
    PlannedSource {
        points: sketch.point.iter().chain(sketch.lines.iter().flatten()).map(|vertex| point(vertex, units)).collect(),
        direction: Some([wave.direction[0], wave.direction[1]]),
        region: sketch.region.map(|bounds| rectangle(bounds, units)),
        ..describe::source(wave.entry, kind, setup.grid.polarization.components()[0].name(), wave.amplitude, wave.phase)
    }
}

fn monitor(monitor: &Monitor, setup: &Setup, units: &Units) -> PlannedMonitor {
    let sketch = setup.sketch_monitor(&monitor.kind);
    PlannedMonitor {
        position: sketch.point.map(|vertex| point(&vertex, units)),
        lines: sketch.lines.iter().map(|line| line.map(|end| point(&end, units))).collect(),
        region: sketch.region.map(|bounds| rectangle(bounds, units)),
        ..describe::monitor(monitor)
    }
}
