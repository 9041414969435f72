//! A checked cross-section as a [`Plan`].

use huygens_fem::Setup;
use huygens_model::{Monitor, MonitorKind, Object};
use huygens_scenario::Units;

use super::STEPS_PER_PERIOD;
use crate::describe::{self, point};
use crate::plan::{Cost, Plan, PlannedMonitor};
use crate::report::tidy;

pub fn plan(setup: &Setup, units: &Units) -> Plan {
    let (model, counts) = (&setup.model, setup.lines().map(|lines| lines.len() - 1));
    let frequency = setup.driven_frequencies.first().copied().unwrap_or(setup.cutoff_range[0]);
    // The first mode's E runs across the narrow side.
    let components = match (setup.driven_frequencies.is_empty(), model.domain.size[0] >= model.domain.size[1]) {
        (false, _) => ["Hz", "Ex", "Ey"].as_slice(),
        (true, true) => &["Ey", "Ex", "Ez", "Hz"],
        (true, false) => &["Ex", "Ey", "Ez", "Hz"],
    };
    let rough = |own: &Object| own.shape.outline(setup.cell, 0.0);
    let monitor = |own: &Monitor| PlannedMonitor {
        position: if let MonitorKind::Probe { position } = own.kind { Some(point(&position, units)) } else { None },
        ..describe::monitor(own)
    };
    let (cells, steps) = ((counts[0] * counts[1]) as u64, setup.steps() as u64);
    let cost = Cost { cells, passes: 1, expected_steps: steps, max_steps: steps, bytes: setup.bytes };
    Plan {
        cell: vec![tidy(setup.cell / units.length); 2],
        counts: counts.into(),
        components: components.iter().map(|&name| name.into()).collect(),
        steps_per_period: STEPS_PER_PERIOD as f64,
        objects: describe::objects(model, units, frequency, setup.cell / 100.0, &rough),
        // A current fills the domain, so it has no points; its amplitude and phase are in its expressions.
        sources: model.densities.iter().map(|own| describe::source(own.entry, "current", "Ex", 1.0, 0.0)).collect(),
        monitors: model.monitors.iter().map(monitor).collect(),
        ..describe::plan(model, units, frequency, cost, &setup.warnings)
    }
}
