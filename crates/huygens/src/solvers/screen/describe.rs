//! Screens as a [`Plan`].

use huygens_model::{Component, Material, MonitorKind};
use huygens_scenario::Units;
use huygens_screen::Setup;

use crate::describe;
use crate::plan::{Cost, Plan, PlannedMonitor, PlannedScreens};
use crate::report::tidy;

/// Iterations that a solve usually takes.
const USUAL_ITERATIONS: u64 = 30;
/// Steps in which the picture's phase turns once.
const STEPS_PER_PERIOD: f64 = 40.0;

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let (model, solves) = (&setup.model, setup.tasks.len());
    let domain = describe::walls(model);
    let objects = model.objects.iter().map(|object| {
        let material = if object.material == Material::Pec { ("pec", None) } else { ("dielectric", Some(1.0)) };
        describe::object(object.entry, &object.shape.outline(setup.cell / 30.0, 0.0), material, units)
    });
    let sources =
        model.waves.iter().map(|wave| describe::source(wave.entry, "plane_wave", "", wave.amplitude, wave.phase));
    let monitors = model.monitors.iter().map(|monitor| {
        let lines = match monitor.kind {
            MonitorKind::PlaneMap { normal: 0, at, .. } => vec![domain[1].map(|y| [at, y])],
            MonitorKind::PlaneMap { normal: 1, at, .. } => vec![domain[0].map(|x| [x, at])],
            _ => Vec::new(),
        };
        let lines = lines.iter().map(|ends| ends.map(|end| describe::point(&end, units))).collect();
        PlannedMonitor { lines, ..describe::monitor(monitor) }
    });
    // The strongest part of the incident E comes first, and is what the page shows unless told otherwise.
    let [real, imaginary] = model.waves[0].polarization;
    let strength = |axis: usize| real[axis].hypot(imaginary[axis]);
    let mut components = Component::ALL;
    components.swap(0, (0..3).rev().max_by(|&a, &b| strength(a).total_cmp(&strength(b))).unwrap_or(0));
    let cost = Cost {
        cells: (setup.counts[0] * setup.counts[1] * setup.heights.len()) as u64,
        passes: solves,
        expected_steps: USUAL_ITERATIONS.min(setup.most_iterations) * solves as u64,
        max_steps: setup.most_iterations.saturating_mul(solves as u64),
        bytes: setup.bytes,
    };
    Plan {
        screens: Some(screens(setup, units)),
        boundaries: vec!["pml".into(); 4],
        cell: vec![tidy(setup.cell / units.length); 2],
        counts: setup.counts.into(),
        components: describe::names(&components),
        steps_per_period: STEPS_PER_PERIOD,
        stop_db: Some(tidy(super::decibels(setup.tolerance))),
        objects: objects.collect(),
        sources: sources.collect(),
        monitors: monitors.collect(),
        ..describe::plan(model, units, setup.tasks[0].frequency, cost, &setup.warnings)
    }
}

fn screens(setup: &Setup, units: &Units) -> PlannedScreens {
    let (model, heights) = (&setup.model, &setup.heights);
    let (layers, substrate) = (&model.domain.layers, &model.domain.substrate);
    let nearest =
        |z: f64| (0..heights.len()).min_by(|&a, &b| (heights[a] - z).abs().total_cmp(&(heights[b] - z).abs()));
    let count = if layers.is_empty() && substrate.is_none() { 0 } else { layers.len() + 1 };
    let depth = |above: usize| layers[..above].iter().fold(0.0, |z, layer| z - layer.1);
    PlannedScreens {
        planes: heights.iter().map(|height| tidy(height / units.length)).collect(),
        object_planes: model.objects.iter().map(|object| nearest(object.z).unwrap_or(0)).collect(),
        interfaces: (0..count).map(|above| tidy(depth(above) / units.length)).collect(),
        has_floor: matches!(substrate, Some(Material::Pec | Material::Pmc)),
        direction: model.waves[0].direction,
        polarization: model.waves[0].polarization,
    }
}
