//! Screens as a [`Plan`].

use huygens_model::{Component, Material, MonitorKind};
use huygens_scenario::Units;
use huygens_screen::Setup;

use crate::describe::rectangle;
use crate::plan::{Cost, Plan, PlannedMonitor, PlannedObject, PlannedScreens, PlannedSource};
use crate::report::tidy;

/// Iterations that a solve usually takes.
const USUAL_ITERATIONS: u64 = 30;
/// Steps in which the picture's phase turns once.
const STEPS_PER_PERIOD: f64 = 40.0;

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let (model, solves) = (&setup.model, setup.tasks.len());
    let domain = [0, 1].map(|axis| [-0.5, 0.5].map(|end| end * model.domain.size[axis]));
    let objects = model.objects.iter().map(|object| {
        let outline = object.shape.outline(setup.cell / 30.0, 0.0).map(|vertex| vertex.map(|x| x / units.length));
        let is_metal = object.material == Material::Pec;
        PlannedObject {
            entry: object.entry,
            loops: outline.loops,
            even_odd: outline.even_odd,
            material: if is_metal { "pec" } else { "dielectric" }.into(),
            index: (!is_metal).then_some(1.0),
            grading: None,
        }
    });
    let sources = model.waves.iter().map(|wave| PlannedSource {
        entry: wave.entry,
        kind: "plane_wave".into(),
        points: Vec::new(),
        direction: None,
        region: None,
        component: String::new(),
        amplitude: wave.amplitude,
        phase: tidy(wave.phase.to_degrees()),
    });
    let monitors = model.monitors.iter().map(|monitor| {
        let lines = match monitor.kind {
            MonitorKind::PlaneMap { normal: 0, at, .. } => vec![domain[1].map(|y| [at, y])],
            MonitorKind::PlaneMap { normal: 1, at, .. } => vec![domain[0].map(|x| [x, at])],
            _ => Vec::new(),
        };
        PlannedMonitor {
            name: monitor.name.clone(),
            kind: monitor.kind.name().into(),
            position: None,
            lines: lines.iter().map(|ends| ends.map(|end| end.map(|x| tidy(x / units.length)))).collect(),
            region: None,
        }
    });
    // The strongest part of the incident E comes first, and is what the page shows unless told otherwise.
    let [real, imaginary] = model.waves[0].polarization;
    let strength = |axis: usize| real[axis].hypot(imaginary[axis]);
    let mut components = Component::ALL;
    components.swap(0, (0..3).rev().max_by(|&a, &b| strength(a).total_cmp(&strength(b))).unwrap_or(0));
    Plan {
        solver: model.method.name().into(),
        space: None,
        screens: Some(screens(setup, units)),
        length_unit: units.length_name.clone(),
        frequency_unit: units.frequency_name.clone(),
        domain: rectangle(domain, units),
        grid: rectangle(domain, units),
        pictured: rectangle(domain, units),
        boundaries: vec!["pml".into(); 4],
        cell: vec![tidy(setup.cell / units.length); 2],
        counts: setup.counts.into(),
        components: components.iter().map(|component| component.name().into()).collect(),
        time_step: 0.0,
        center_frequency: tidy(setup.tasks[0].frequency / units.frequency),
        steps_per_period: STEPS_PER_PERIOD,
        continuous: true,
        stop_db: Some(tidy(super::decibels(setup.tolerance))),
        cost: Cost {
            cells: (setup.counts[0] * setup.counts[1] * setup.heights.len()) as u64,
            passes: solves,
            expected_steps: USUAL_ITERATIONS.min(setup.most_iterations) * solves as u64,
            max_steps: setup.most_iterations.saturating_mul(solves as u64),
            bytes: setup.bytes,
        },
        objects: objects.collect(),
        sources: sources.collect(),
        monitors: monitors.collect(),
        warnings: setup.warnings.iter().cloned().map(Into::into).collect(),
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
