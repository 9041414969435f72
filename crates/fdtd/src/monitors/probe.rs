//! The field at a point, against time and frequency.

use std::io;
use std::sync::Arc;

use huygens_engine::{Assembler, BatchInputs, ThreadPool};
use huygens_model::{Component, Point};
use huygens_report::result::{MonitorResult, ProbeResult};
use num_complex::Complex64;

use crate::bloch::slanted_axis;
use crate::{
    Archive, Checkpoint, Context, Discretisation, Field, Monitor, Observable, Observer, Outcome, Reading, Recorder,
    RunningDft, Sensitivity, Settings, Snapshot,
};

/// Frequencies in the spectrum of a probe that names none.
const DEFAULT_FREQUENCIES: u32 = 101;

pub struct Probe {
    /// Each with whether it lags.
    components: Vec<(Component, bool)>,
    recorder: Recorder,
    dft: RunningDft,
    /// After each step, by component.
    history: Vec<f64>,
}

fn default_frequencies(settings: &Settings) -> Vec<f64> {
    if settings.sampling.window.is_some() || slanted_axis(&settings.model).is_some() {
        return vec![settings.frequency];
    }
    let [low, high] = settings.usable_band();
    // A nonlinear medium's third harmonic is worth showing too.
    let high = if settings.sampling.raw { 3.0 * high } else { high };
    let frequency = |index: u32| low + (high - low) * f64::from(index) / f64::from(DEFAULT_FREQUENCIES - 1);
    (0..DEFAULT_FREQUENCIES).map(frequency).collect()
}

impl Probe {
    pub fn new<D: Discretisation>(
        position: Point,
        asked: &[f64],
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        let components = setup.components();
        let sums: Vec<_> = components.iter().map(|&own| setup.interpolate(layout, own, position)).collect();
        let frequencies = if asked.is_empty() { &default_frequencies(setup) } else { asked };
        let mut history = Vec::with_capacity((setup.limits.expected as usize + 1) * sums.len());
        history.resize(sums.len(), 0.0);
        Self {
            components: components.into_iter().zip(sums.iter().map(|taps| taps.iter().any(|tap| tap.0.lags))).collect(),
            recorder: Recorder::new(&mut sums.clone().into_iter(), assembler),
            dft: RunningDft::new(&mut sums.into_iter(), frequencies, &setup.sampling, assembler),
            history,
        }
    }
}

impl Observer for Probe {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.dft]
    }

    fn set_inputs(&self, inputs: &mut BatchInputs, place: usize) {
        self.recorder.set_inputs(inputs, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &ThreadPool) {
        self.history.extend(self.recorder.read(0..count, field));
    }

    fn checkpoint(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        // Only the first pass's history is reported.
        if whole { self.history.checkpoint(archive) } else { Ok(()) }
    }
}

impl<D: Discretisation> Monitor<D> for Probe {
    fn read(&self, Snapshot { field, .. }: Snapshot, _: Context<D>) -> Reading {
        Arc::new(Vec::from_iter((0..self.dft.frequencies().len()).map(|index| self.dft.at(index, field))))
    }

    fn sensitivity(&self, observable: &Observable, index: usize, at: Snapshot, _: Context<D>) -> Option<Sensitivity> {
        huygens_model::require_all_solvers().ok()?;
        let only = if let Observable::Amplitude(component) = observable { Some(component) } else { None };
        let counts =
            Vec::from_iter(self.components.iter().map(|own| only.map_or(own.0.is_electric(), |only| *only == own.0)));
        let counted = self.dft.at(index, at.field).into_iter().zip(&counts);
        let weights = Vec::from_iter(counted.map(|(value, &counts)| value.conj() * if counts { 2.0 } else { 0.0 }));
        let square =
            Sensitivity::of(weights.iter().map(|own| own.norm_sqr() / 4.0).sum(), &self.dft, &weights, at.field);
        counts.contains(&true).then(|| if only.is_some() { square.root() } else { square })
    }

    fn report(&self, outcome: Outcome, setup: &D) -> MonitorResult {
        let (report, count) = (outcome.report, self.components.len());
        let (frequencies, spectrum): (_, Vec<&Vec<Complex64>>) = match outcome.monitor().frequencies[..] {
            [] => (self.dft.frequencies(), outcome.first::<Vec<_>>().iter().collect()),
            _ => (report.frequencies, outcome.spectrum()),
        };
        let steps = 0..self.history.len() / count - 1;
        let mut result = ProbeResult {
            band: report.band(frequencies),
            time: steps.clone().map(|step| step as f64 * setup.sampling.time_step).collect(),
            fields: Default::default(),
            spectrum: Default::default(),
            raw_spectrum: setup.sampling.raw,
        };
        for (number, &(component, lags)) in self.components.iter().enumerate() {
            // A lagging field's values before and after are brought to the other's instant.
            let after = |step: usize| self.history[step * count + number];
            let value =
                |step: usize| report.one(if lags { (after(step) + after(step + 1)) / 2.0 } else { after(step) });
            result.fields.insert(component.name().into(), steps.clone().map(value).collect());
            let values: Vec<_> = spectrum.iter().map(|all| all[number]).collect();
            result.spectrum.insert(component.name().into(), report.phasors(&values));
        }
        MonitorResult::Probe(result)
    }
}
