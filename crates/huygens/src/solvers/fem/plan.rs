//! A checked cross-section as a [`Plan`].

use huygens_fem::Setup;
use huygens_model::geometry::Bounds;
use huygens_model::{Material, Medium, Monitor, MonitorKind, Object, Variation};
use huygens_scenario::Units;

use super::STEPS_PER_PERIOD;
use crate::describe::rectangle;
use crate::plan::{Cost, Plan, PlannedGrading, PlannedMonitor, PlannedObject, PlannedSource};
use crate::report::tidy;

/// Tiles along each side of a graded object's picture, and how many objects get one.
const TILES: usize = 32;
const MAX_GRADINGS: usize = 64;

pub fn bounds(setup: &Setup) -> Bounds {
    [0, 1].map(|axis| [-0.5, 0.5].map(|end| end * setup.model.domain.size[axis]))
}

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let (model, domain) = (&setup.model, rectangle(bounds(setup), units));
    let counts = setup.lines().map(|lines| lines.len() - 1);
    let frequency = setup.driven_frequencies.first().copied().unwrap_or(setup.cutoff_range[0]);
    // The first mode's E runs across the narrow side.
    let components = match (setup.driven_frequencies.is_empty(), model.domain.size[0] >= model.domain.size[1]) {
        (false, _) => ["Hz", "Ex", "Ey"].as_slice(),
        (true, true) => &["Ey", "Ex", "Ez", "Hz"],
        (true, false) => &["Ex", "Ey", "Ez", "Hz"],
    };
    let mut objects: Vec<_> = model.objects.iter().map(|own| object(own, setup, frequency, units)).collect();
    let graded = model.objects.iter().zip(&mut objects);
    let gradings = graded.filter_map(|(own, planned)| Some((grading(own, setup, units)?, planned)));
    gradings.take(MAX_GRADINGS).for_each(|(grading, planned)| planned.grading = Some(grading));
    let steps = setup.steps() as u64;
    Plan {
        solver: model.method.name().into(),
        space: None,
        screens: None,
        length_unit: units.length_name.clone(),
        frequency_unit: units.frequency_name.clone(),
        domain,
        grid: domain,
        pictured: domain,
        boundaries: model.domain.boundaries[..2].iter().flatten().map(|side| side.name().into()).collect(),
        cell: vec![tidy(setup.cell / units.length); 2],
        counts: counts.into(),
        components: components.iter().map(|&name| name.into()).collect(),
        time_step: 0.0,
        center_frequency: tidy(frequency / units.frequency),
        steps_per_period: STEPS_PER_PERIOD as f64,
        continuous: true,
        stop_db: None,
        cost: Cost {
            cells: (counts[0] * counts[1]) as u64,
            passes: 1,
            expected_steps: steps,
            max_steps: steps,
            bytes: setup.bytes,
        },
        objects,
        sources: model.densities.iter().map(|density| current(density.entry)).collect(),
        monitors: model.monitors.iter().map(|own| monitor(own, units)).collect(),
        warnings: setup.warnings.iter().cloned().map(Into::into).collect(),
    }
}

fn object(object: &Object, setup: &Setup, frequency: f64, units: &Units) -> PlannedObject {
    let outline = object
        .shape
        .outline_in(&setup.model.domain, setup.cell / 100.0, 0.0)
        .map(|vertex| vertex.map(|x| x / units.length));
    let (material, index) = match &object.material {
        Material::Pec => ("pec", None),
        Material::Pmc => ("pmc", None),
        Material::Medium(medium) | Material::Metal { medium, .. } => {
            let index = medium.complex_index(frequency);
            let kind = match -index.im / index.re {
                loss if loss > 1.05 => "metal",
                loss if loss > 1e-3 || medium.is_lossy() => "lossy",
                _ => "dielectric",
            };
            (kind, Some(if index.re.is_finite() { tidy(index.re) } else { medium.index() }))
        }
    };
    let (loops, even_odd) = (outline.loops, outline.even_odd);
    PlannedObject { entry: object.entry, loops, even_odd, material: material.into(), index, grading: None }
}

fn grading(object: &Object, setup: &Setup, units: &Units) -> Option<PlannedGrading> {
    let Material::Medium(Medium { variation: Some(Variation::Graded(grading)), mu, .. }) = &object.material else {
        return None;
    };
    let (own, walls) = (object.shape.outline(setup.cell, 0.0).bounds()?, bounds(setup));
    let own = [0, 1].map(|axis| own[axis].map(|end| end.clamp(walls[axis][0], walls[axis][1])));
    let centre =
        |axis: usize, tile: usize| own[axis][0] + (own[axis][1] - own[axis][0]) * (tile as f64 + 0.5) / TILES as f64;
    let index = |tile: usize| (grading.at([centre(0, tile % TILES), centre(1, tile / TILES), 0.0]) * mu).sqrt() as f32;
    Some(PlannedGrading {
        region: rectangle(own, units),
        columns: TILES,
        indices: (0..TILES * TILES).map(index).collect(),
    })
}

/// A current fills the domain, so it has no points; its amplitude and phase are in its expressions.
fn current(entry: usize) -> PlannedSource {
    let (kind, component) = ("current".into(), "Ex".into());
    PlannedSource {
        entry,
        kind,
        points: Vec::new(),
        direction: None,
        region: None,
        component,
        amplitude: 1.0,
        phase: 0.0,
    }
}

fn monitor(monitor: &Monitor, units: &Units) -> PlannedMonitor {
    let position = match monitor.kind {
        MonitorKind::Probe { position } => Some([0, 1].map(|axis| tidy(position[axis] / units.length))),
        _ => None,
    };
    PlannedMonitor {
        name: monitor.name.clone(),
        kind: monitor.kind.name().into(),
        position,
        lines: Vec::new(),
        region: None,
    }
}
