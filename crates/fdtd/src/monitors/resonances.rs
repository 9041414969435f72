//! The resonances with which the field at a point rings on after the pulse.

use std::f64::consts::PI;
use std::io;
use std::ops::Range;
use std::sync::Arc;

use huygens_engine::{Assembler, BatchInputs, ThreadPool};
use huygens_model::Point;
use huygens_model::analysis::harmonic_inversion::{Resonance, longest_record, resonances};
use huygens_report::result::{MonitorResult, ResonancesResult};

use crate::band::searched_band;
use crate::{
    Archive, Checkpoint, Context, Discretisation, Field, Monitor, Observer, Outcome, Reading, Recorder, Snapshot,
};

/// Two components ring with one resonance if their frequencies differ by less than this share, or their line widths overlap.
const AGREEMENT: f64 = 1e-4;
/// Among several components', a resonance is rounding noise if it is this far below the strongest.
const FAINTEST: f64 = 1e-4;

pub struct Resonances {
    recorder: Recorder,
    band: [f64; 2],
    /// The steps that are kept: once the sources are silent and their direct wave has passed, as many as are of use.
    steps: Range<u64>,
    /// By component.
    samples: Vec<Vec<f64>>,
}

impl Resonances {
    pub fn new<D: Discretisation>(
        position: Point,
        frequencies: &[f64],
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        let (band, first) = (searched_band(frequencies, setup.usable_band()), setup.limits.least);
        let components = &setup.components()[..if setup.model.domain.is_volume() { 3 } else { 1 }];
        let mut sums = components.iter().map(|&own| setup.interpolate(layout, own, position));
        Self {
            recorder: Recorder::new(&mut sums, assembler),
            band,
            steps: first..first.saturating_add(longest_record(setup.sampling.time_step, band) as u64),
            samples: vec![Vec::new(); components.len()],
        }
    }
}

/// Each resonance once, from those of several components.
fn merged(mut all: Vec<Resonance>) -> Vec<Resonance> {
    all.sort_by(|a, b| a.frequency.total_cmp(&b.frequency));
    let is_same =
        |a: &Resonance, b: &Resonance| b.frequency - a.frequency < (AGREEMENT * a.frequency).max(0.03 * a.decay_rate);
    let one = |group: &[Resonance]| {
        let strongest = group.iter().max_by(|a, b| a.amplitude.total_cmp(&b.amplitude))?;
        Some(Resonance { amplitude: group.iter().map(|own| own.amplitude.powi(2)).sum::<f64>().sqrt(), ..*strongest })
    };
    let least = FAINTEST * all.iter().map(|own| own.amplitude).fold(0.0, f64::max);
    all.chunk_by(is_same).filter_map(one).filter(|own| own.amplitude > least).collect()
}

impl Observer for Resonances {
    fn set_inputs(&self, inputs: &mut BatchInputs, place: usize) {
        self.recorder.set_inputs(inputs, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &ThreadPool) {
        let (values, components) = (self.recorder.read(0..count, field), self.samples.len());
        for place in (0..count).filter(|&place| self.steps.contains(&(field.steps - (count - place) as u64))) {
            self.samples.iter_mut().zip(&values[place * components..]).for_each(|(own, &value)| own.push(value));
        }
    }

    fn checkpoint(&mut self, archive: &mut Archive, _: bool) -> io::Result<()> {
        self.samples.checkpoint(archive)
    }
}

impl<D: Discretisation> Monitor<D> for Resonances {
    fn read(&self, _: Snapshot, context: Context<D>) -> Reading {
        let all = self.samples.iter().flat_map(|own| resonances(own, context.setup.sampling.time_step, self.band));
        Arc::new(if self.samples.len() > 1 { merged(all.collect()) } else { all.collect() })
    }

    fn report(&self, outcome: Outcome, _: &D) -> MonitorResult {
        let (report, found) = (outcome.report, outcome.first::<Vec<Resonance>>());
        let list = |of: fn(&Resonance) -> f64| found.iter().map(|own| report.one(of(own))).collect::<Vec<_>>();
        MonitorResult::Resonances(ResonancesResult {
            band: report.band(&list(|own| own.frequency)),
            q: list(|own| PI * own.frequency / own.decay_rate.max(own.decay_uncertainty).max(1e-9 * own.frequency)),
            q_is_lower_bound: found.iter().map(|own| own.decay_rate <= own.decay_uncertainty).collect(),
            amplitude: list(|own| own.amplitude),
            error: list(|own| own.error),
        })
    }
}
