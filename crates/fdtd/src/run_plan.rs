//! Checks a model and plans its passes, without allocating a grid.

use std::sync::Arc;

use huygens_model::{
    Boundary, Model, MonitorKind, Refusal, Warning, Waveform, has_all_solvers, refuse, refuse_if, warning,
};

use crate::monitors::emission;
use crate::passes::{MAX_PASSES, PassKind, Variant, narrowed, passes, varied};
use crate::{Discretisation, Memory, Settings, audit, checks, cpml_layers, design_checks};

/// A checked model, ready to run.
pub struct RunPlan<D> {
    /// The whole problem, with its cell chosen.
    pub model: Model,
    /// The first pass: the model's own, in the middle of its band.
    pub first: Arc<D>,
    pub passes: Vec<PassKind>,
    /// Those that are known before the run.
    pub warnings: Vec<Warning>,
    /// What all passes need.
    memory: Memory,
}

fn set_up<D: Discretisation>(model: Model, memory: Memory) -> Result<Arc<D>, Refusal> {
    let mut warnings = Vec::new();
    let mut setup = D::new(model, memory, &mut warnings)?;
    for monitor in setup.model.monitors.iter().filter(|own| has_all_solvers() && own.kind == MonitorKind::Emission) {
        emission::medium(&setup, monitor)?;
        warnings.extend(emission::check_gaps(&setup, monitor));
    }
    if let Some(region) = setup.model.design.as_ref().filter(|_| has_all_solvers()) {
        design_checks::check(&setup, region)?;
    }
    let usable = setup.usable_band();
    let Settings { model, sampling, limits, memory, .. } = &mut *setup;
    memory.add_records(model, limits, sampling.time_step, usable)?;
    warnings.dedup();
    setup.warnings = warnings;
    Ok(Arc::new(setup))
}

impl<D: Discretisation> RunPlan<D> {
    /// Refuses a model of which a pass needs more than `memory_limit` bytes.
    pub fn new(mut model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        checks::check(&model)?;
        if let Some(region) = model.design.as_ref().filter(|_| has_all_solvers()) {
            design_checks::check_place(&model, region)?;
        }
        let (mut memory, mut warnings) = (Memory { bytes: 0.0, limit: memory_limit as f64 }, Vec::new());
        D::survey(&mut model, &mut memory, &mut warnings)?;
        audit::deepen_stop(&mut model);
        let mut passes = passes(&model);
        if passes.len() > MAX_PASSES {
            refuse_if!(model.domain.is_volume(), "monitors", too_many_passes_3d, limit = MAX_PASSES);
            refuse!("monitors", too_many_passes, limit = MAX_PASSES);
        }
        // A continuous wave has one frequency, which every monitor is checked against.
        let is_continuous = matches!(model.waveform, Some(Waveform::Continuous { .. }));
        let first = set_up::<D>(narrowed(&model, passes[0].1.filter(|_| !is_continuous)), memory)?;
        passes.extend(first.driven_ports().into_iter().map(|port| (Variant::Port(port), None)));
        warnings.dedup();
        let surveyed = warnings.len();
        for warning in &first.warnings {
            if warnings[..surveyed].iter().all(|known| known.code != warning.code) {
                warnings.push(warning.clone());
            }
        }
        let plan = Self { model, first, passes, warnings, memory };
        // The steepest angle is the one that may not fit.
        for (monitor, own) in plan.model.monitors.iter().enumerate() {
            let MonitorKind::ReflectionTransmission { angles, .. } = &own.kind else { continue };
            let angle = (0..angles.len()).max_by(|&a, &b| angles[a].abs().total_cmp(&angles[b].abs()));
            let steepest = Variant::Sweep { monitor, angle, raised: false };
            if angle.is_some() && plan.set_up((steepest, Some(own.frequencies[0]))).is_err() {
                let place = format!("monitors.{}.angles", own.name);
                refuse!(place, grazing_angle);
            }
        }
        Ok(plan)
    }

    /// The same model with passive layers on its open sides, if it has others and there is room for both grids.
    pub(crate) fn with_passive_layers(&self) -> Option<Self> {
        let mut model = self.model.domain.may_amplify().then(|| self.model.clone())?;
        model.domain.passive_layers = true;
        for side in model.domain.boundaries.as_flattened_mut().iter_mut().filter(|side| side.is_open()) {
            *side = Boundary::Pml;
        }
        let warning = warning!("passive_layers", "domain.boundaries", passive_layers, layers = cpml_layers(&model));
        let mut plan = Self::new(model, (self.memory.limit - self.first.memory.bytes) as u64).ok()?;
        plan.warnings.push(warning);
        Some(plan)
    }

    /// Checks a pass after the first.
    pub(crate) fn set_up(&self, pass: PassKind) -> Result<Arc<D>, Refusal> {
        match pass.0 {
            Variant::Port(_) => Ok(self.first.clone()),
            _ => self.set_up_model(varied(&self.model, &self.first, pass)),
        }
    }

    /// Checks a variant of its model.
    pub(crate) fn set_up_model(&self, model: Model) -> Result<Arc<D>, Refusal> {
        set_up(model, self.memory)
    }
}
