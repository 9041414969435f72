//! All the runs of the grid that one model takes.
//!
//! A slanted plane wave between periodic sides takes a pass for each frequency. Sweeps over the angle, and the shift of
//! a dip with the last medium's index, take more.

use huygens_fdtd::periods::{MOST_PASSES, distinct_frequencies, narrow, slanted_axis};
use huygens_model::{Material, Medium, Model, MonitorKind, Refusal, Warning, Waveform};

use crate::grid::oriented;
use crate::setup::Setup;

/// The rise in refractive index from which a dip's shift is taken.
pub const INDEX_STEP: f64 = 0.01;

/// What a pass changes in the model.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Pass {
    /// The only frequency that its monitors have.
    pub frequency: Option<f64>,
    /// The only monitor, and the index among that one's angles if the wave is turned.
    pub only: Option<(usize, Option<usize>)>,
    /// Whether the last medium's index is raised.
    pub raised: bool,
}

/// A checked model, ready to run.
pub struct Agenda {
    /// The first pass: the model's own, in the middle of its band.
    pub first: Setup,
    /// The whole problem.
    pub model: Model,
    /// Doubts that are known before the run.
    pub warnings: Vec<Warning>,
    pub(crate) passes: Vec<Pass>,
    pub(crate) cell: f64,
    pub(crate) memory_limit: u64,
}

fn passes(model: &Model) -> Vec<Pass> {
    let apart = |frequencies: &[f64]| -> Vec<Option<f64>> {
        let split = slanted_axis(model).is_some() && !frequencies.is_empty();
        if split { frequencies.iter().copied().map(Some).collect() } else { vec![None] }
    };
    let mut passes: Vec<_> = apart(&distinct_frequencies(model))
        .into_iter()
        .map(|frequency| Pass { frequency, ..Pass::default() })
        .collect();
    for (index, monitor) in model.monitors.iter().enumerate() {
        let MonitorKind::ReflectionTransmission { angles, sensitivity } = &monitor.kind else { continue };
        for raised in [false, true].into_iter().filter(|raised| *sensitivity || !raised) {
            if raised && monitor.frequencies.len() > 2 {
                passes.extend(apart(&monitor.frequencies).into_iter().map(|frequency| Pass {
                    frequency,
                    only: Some((index, None)),
                    raised,
                }));
            }
            for &frequency in monitor.frequencies.iter().take(MOST_PASSES) {
                let turned = |angle| Pass { frequency: Some(frequency), only: Some((index, Some(angle))), raised };
                passes.extend((0..angles.len()).map(turned).take((MOST_PASSES + 1).saturating_sub(passes.len())));
            }
        }
    }
    passes
}

impl Agenda {
    /// Checks a model, and that no pass needs more than `memory_limit` bytes.
    pub fn new(model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        let mut warnings = Vec::new();
        let cell = Setup::survey(&model, memory_limit, &mut warnings)?;
        let passes = passes(&model);
        if passes.len() > MOST_PASSES {
            let cause =
                format!("a slanted wave needs a run for each frequency and angle, and the limit is {MOST_PASSES}");
            return Err(Refusal::new("monitors", cause, "Ask for fewer of them"));
        }
        // A continuous wave has one frequency, which every monitor is checked against.
        let continuous = matches!(model.waveform, Some(Waveform::Continuous { .. }));
        let first = if continuous { model.clone() } else { narrowed(&model, passes[0]) };
        let first = Setup::new(first, cell, memory_limit)?;
        warnings.extend(first.warnings.iter().cloned());
        warnings.dedup();
        let agenda = Self { first, model, warnings, passes, cell, memory_limit };
        // The steepest angle is the one that may not fit.
        for (index, monitor) in agenda.model.monitors.iter().enumerate() {
            if let MonitorKind::ReflectionTransmission { angles, .. } = &monitor.kind
                && let Some(steepest) = (0..angles.len()).max_by(|&a, &b| angles[a].abs().total_cmp(&angles[b].abs()))
            {
                let pass = Pass {
                    frequency: Some(monitor.frequencies[0]),
                    only: Some((index, Some(steepest))),
                    raised: false,
                };
                let place = format!("monitors.{}.angles", monitor.name);
                Setup::new(varied(&agenda.model, &agenda.first, pass), cell, memory_limit)
                    .map_err(|_| Refusal::new(place, "one of them grazes the structure", "Stay below 89°"))?;
            }
        }
        Ok(agenda)
    }

    /// Runs of the grid.
    pub fn passes(&self) -> usize {
        self.passes.len()
    }
}

/// The model with one frequency and, if so asked, one monitor.
fn narrowed(model: &Model, pass: Pass) -> Model {
    let mut model = model.clone();
    if let Some((index, _)) = pass.only {
        model.monitors = vec![model.monitors.swap_remove(index)];
    }
    if let Some(frequency) = pass.frequency {
        narrow(&mut model, frequency);
    }
    model
}

/// The model of a pass after the first.
pub(crate) fn varied(model: &Model, first: &Setup, pass: Pass) -> Model {
    let mut model = narrowed(model, pass);
    let plane = first.plane_wave().1;
    let forwards = plane.direction[plane.normal].signum();
    if let (Some((_, Some(angle))), MonitorKind::ReflectionTransmission { angles, .. }) =
        (pass.only, &model.monitors[0].kind)
    {
        let [x, y] = oriented(plane.normal, forwards * angles[angle].cos(), angles[angle].sin());
        model.waves[0].direction = [x, y, 0.0];
    }
    if pass.raised
        && let Material::Medium(last) = first.exit_material()
    {
        // Wherever else that medium is, as in a film's pores, it changes too.
        let index = last.complex_index(first.frequency).re;
        let raised =
            Medium { epsilon: last.epsilon + INDEX_STEP * (2.0 * index + INDEX_STEP) / last.mu, ..last.clone() };
        let own = model.objects.iter_mut().filter_map(|object| match &mut object.material {
            Material::Medium(medium) => Some(medium),
            _ => None,
        });
        own.chain([&mut model.domain.background])
            .filter(|medium| *medium == last)
            .for_each(|medium| *medium = raised.clone());
    }
    model
}
