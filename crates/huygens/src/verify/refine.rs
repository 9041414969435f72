//! The same scenario on another grid.

use huygens_model::{Boundary, Duration, MonitorKind, Stop, Waveform};
use huygens_scenario::{Resolved, Scenario};
use serde_json::{Value, json};

use super::summary::Summary;
use crate::{Error, Options, Plan};

/// Single precision cannot follow a field's energy much further down than this, dB.
const LOWEST_STOP: f64 = -100.0;

/// A scenario with its own plan and result, from which others are made.
pub struct Original<'a> {
    pub scenario: &'a Scenario,
    pub resolved: Resolved,
    pub plan: &'a Plan,
    pub summary: &'a Summary,
}

/// The cell's side along the axis with the most cells. Of a graded grid, the geometric mean of the axes' mean cells,
/// weighted by their counts: an axis of a few cells is refined in jumps.
pub fn cell_of(plan: &Plan) -> f64 {
    if let Some(graded) = plan.space.as_ref().and_then(|space| space.graded.as_ref()) {
        let count = |planes: &Vec<f64>| (planes.len() - 1) as f64;
        let term = |planes: &Vec<f64>| count(planes) * ((planes[planes.len() - 1] - planes[0]) / count(planes)).ln();
        return (graded.planes.iter().map(term).sum::<f64>() / graded.planes.iter().map(count).sum::<f64>()).exp();
    }
    let axis = (0..plan.cell.len().min(plan.counts.len())).max_by_key(|&axis| plan.counts[axis]).unwrap_or(0);
    plan.cell[axis]
}

/// A scenario that has not been run, with so many times the cells along each axis.
#[cfg(feature = "design")]
pub fn refined(scenario: &Scenario, factor: f64, options: &Options) -> Result<Scenario, Error> {
    let (plan, summary) = (&crate::check(scenario, options)?, &Summary::default());
    Ok(Original { scenario, resolved: scenario.resolve()?, plan, summary }.refined(factor, options)?.0)
}

impl Original<'_> {
    /// Every error that depends on the run is made to fall with the cell, so that the error bar covers it: the
    /// absorbers keep their thickness, and the stop level falls as the square of the cell.
    pub fn refined(&self, factor: f64, options: &Options) -> Result<(Scenario, Plan), Error> {
        let (model, mut document) = (&self.resolved.model, self.scenario.document().clone());
        let cell = model.domain.cell.map_or(cell_of(self.plan), |cell| cell / self.resolved.units.length) / factor;
        let aspect = model.domain.aspect;
        match &model.domain.graded {
            Some(graded) => document["domain"]["refinement"] = json!(graded.refinement * factor),
            None if aspect == [1.0; 3] => document["domain"]["cell"] = json!(cell),
            None => document["domain"]["cell"] = json!(aspect.map(|side| side * cell)),
        }
        if let Stop::Decay { decay_db, .. } = model.stop
            && matches!(self.plan.solver.as_str(), "fdtd" | "screen")
        {
            // The run may have lowered the default.
            let decay_db = self.plan.stop_db.filter(|_| self.plan.solver == "fdtd").unwrap_or(decay_db);
            document["stop"]["decay_db"] =
                json!((decay_db - 40.0 * factor.max(1.0).log10()).max(LOWEST_STOP.min(decay_db)));
        }
        if self.plan.solver == "fdtd" {
            self.keep_time_and_absorbers(&mut document, factor);
        }
        let scenario = Scenario::from_value(document.clone())?;
        let plan = crate::check(&scenario, options)?;
        let (key, steps) = match model.stop {
            Stop::Steps(steps) => ("steps", steps),
            Stop::Decay { max_steps: Some(steps), .. } if self.plan.solver == "fdtd" => ("max_steps", steps),
            Stop::Decay { .. } => return Ok((scenario, plan)),
        };
        document["stop"][key] = json!((steps as f64 * self.plan.time_step / plan.time_step).round().max(1.0));
        Ok((Scenario::from_value(document)?, plan))
    }

    fn keep_time_and_absorbers(&self, document: &mut Value, factor: f64) {
        let model = &self.resolved.model;
        let axes = if model.domain.is_volume() { 3 } else { 2 };
        if model.domain.boundaries[..axes].as_flattened().contains(&Boundary::Pml) {
            let layers = (huygens_fdtd::pml_layers(model) as f64 * factor).round().max(1.0);
            document["domain"]["pml_layers"] = json!(layers.min(huygens_scenario::limits::PML_LAYERS as f64));
        }
        let in_steps = match model.waveform {
            Some(Waveform::Gaussian { delay: Duration::Steps(steps) }) => Some(("delay", steps)),
            Some(Waveform::Continuous { ramp: Some(Duration::Steps(steps)), .. }) => Some(("ramp", steps)),
            _ => None,
        };
        if let Some((key, steps)) = in_steps {
            document["waveform"][key] = json!(format!("{:e} s", steps * self.plan.time_step));
        }
        // A probe that names no frequencies takes a band that depends on the grid.
        for monitor in model.monitors.iter().filter(|monitor| monitor.frequencies.is_empty()) {
            let band = self.summary.list(&monitor.name, "frequencies.#");
            if matches!(monitor.kind, MonitorKind::Probe { .. }) && !band.is_empty() {
                document["monitors"][&monitor.name]["frequencies"] = json!(band);
            }
        }
    }
}
