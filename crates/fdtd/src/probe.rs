//! The field at a point: against time and frequency, and the resonances with which it rings on.

use std::io;
use std::ops::Range;
use std::sync::Arc;

use huygens_engine::{Assembler, BatchInputs, ThreadPool};
use huygens_model::Component;
use huygens_model::analysis::ringing::{Resonance, longest_record, resonances};
use num_complex::Complex64;

use crate::{Archive, Checkpoint, Field, Limits, Recorder, RunningDft, Sampling, Taps, Watch};

/// Frequencies in the spectrum of a probe that names none.
const DEFAULT_FREQUENCIES: u32 = 101;

/// The field at a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Probe {
    /// Hz.
    pub frequencies: Vec<f64>,
    /// Whether the spectra are the field's own transforms, per hertz, and not responses.
    pub raw: bool,
    /// Each component with its values against frequency, V/m or A/m.
    pub components: Vec<(Component, Vec<Complex64>)>,
    /// By component: whether it is updated in the first half of a step.
    lags: Vec<bool>,
    time_step: f64,
    /// The recording's own. It can be most of a run's memory, so it is not copied.
    history: Arc<Vec<f64>>,
}

impl Probe {
    fn steps(&self) -> Range<usize> {
        0..(self.history.len() / self.lags.len()).saturating_sub(1)
    }

    /// Seconds.
    pub fn time(&self) -> impl Iterator<Item = f64> {
        self.steps().map(|step| step as f64 * self.time_step)
    }

    /// The values of the component with this number at each time, V/m or A/m.
    pub fn values(&self, number: usize) -> impl Iterator<Item = f64> {
        // A lagging field's values before and after are brought to the other's instant.
        let after = move |step: usize| self.history[step * self.lags.len() + number];
        self.steps()
            .map(move |step| if self.lags[number] { (after(step) + after(step + 1)) / 2.0 } else { after(step) })
    }

    /// Keeps only the spectra, which are all that a pass after the first adds.
    pub fn drop_history(&mut self) {
        self.history = Arc::default();
    }

    /// Replaces its spectra by those of other runs, one after the other.
    pub fn set_spectra<'a>(&mut self, parts: impl Iterator<Item = &'a Self> + Clone) {
        self.frequencies = parts.clone().flat_map(|part| part.frequencies.iter().copied()).collect();
        for (number, component) in self.components.iter_mut().enumerate() {
            component.1 = parts.clone().flat_map(|part| part.components[number].1.iter().copied()).collect();
        }
    }
}

pub struct Recording {
    /// Each with whether it lags.
    components: Vec<(Component, bool)>,
    recorder: Recorder,
    spectra: RunningDft,
    sampling: Sampling,
    /// After each step, by component.
    history: Arc<Vec<f64>>,
}

impl Recording {
    /// The frequencies of a probe that names none, given the usable band and its middle.
    pub fn default_frequencies(sampling: &Sampling, [low, high]: [f64; 2], middle: f64) -> Vec<f64> {
        if sampling.window.is_some() {
            return vec![middle];
        }
        // A nonlinear medium's third harmonic is worth showing too.
        let high = if sampling.raw { 3.0 * high } else { high };
        (0..DEFAULT_FREQUENCIES)
            .map(|index| low + (high - low) * f64::from(index) / f64::from(DEFAULT_FREQUENCIES - 1))
            .collect()
    }

    /// Each component comes with the sum that gives it in SI.
    pub fn new(
        gauges: &[(Component, Taps)],
        frequencies: &[f64],
        sampling: &Sampling,
        limits: Limits,
        assembler: &mut Assembler,
    ) -> Self {
        let mut history = Vec::with_capacity((limits.expected as usize + 1) * gauges.len());
        history.resize(gauges.len(), 0.0);
        let stencils = || gauges.iter().map(|gauge| gauge.1.clone());
        Self {
            components: gauges
                .iter()
                .map(|(component, taps)| (*component, taps.iter().any(|tap| tap.0.lags)))
                .collect(),
            recorder: Recorder::new(&mut stencils(), assembler),
            spectra: RunningDft::new(&mut stencils(), frequencies, sampling, assembler),
            sampling: sampling.clone(),
            history: Arc::new(history),
        }
    }

    pub fn probe(&self, field: &Field) -> Probe {
        let frequencies = self.spectra.frequencies().to_vec();
        let spectra: Vec<_> = (0..frequencies.len()).map(|index| self.spectra.at(index, field)).collect();
        let component =
            |(number, own): (usize, &(Component, bool))| (own.0, spectra.iter().map(|all| all[number]).collect());
        Probe {
            raw: self.sampling.raw,
            components: self.components.iter().enumerate().map(component).collect(),
            lags: self.components.iter().map(|own| own.1).collect(),
            time_step: self.sampling.time_step,
            history: self.history.clone(),
            frequencies,
        }
    }
}

impl Watch for Recording {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.spectra]
    }

    fn cue(&self, inputs: &mut BatchInputs, place: usize) {
        self.recorder.cue(inputs, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &ThreadPool) {
        Arc::make_mut(&mut self.history).extend(self.recorder.read(count, field));
    }

    fn keep(&mut self, archive: &mut Archive, _: bool) -> io::Result<()> {
        Arc::make_mut(&mut self.history).keep(archive)
    }
}

/// Between the lowest and the highest of `frequencies`, or else the `usable` band.
pub(crate) fn searched_band(frequencies: &[f64], usable: [f64; 2]) -> [f64; 2] {
    let asked = frequencies.iter().map(|&frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
    asked.filter(|band| band[0] < band[1]).unwrap_or(usable)
}

pub struct Listener {
    recorder: Recorder,
    band: [f64; 2],
    time_step: f64,
    /// The steps that are kept: once the sources are silent and their direct wave has passed, as many as are of use.
    steps: Range<u64>,
    /// By gauge.
    samples: Vec<Vec<f64>>,
}

impl Listener {
    /// Searches between the lowest and the highest of `frequencies`, or else in the `usable` band.
    pub fn new(
        gauges: Vec<Taps>,
        frequencies: &[f64],
        usable: [f64; 2],
        time_step: f64,
        limits: Limits,
        assembler: &mut Assembler,
    ) -> Self {
        let band = searched_band(frequencies, usable);
        Self {
            samples: vec![Vec::new(); gauges.len()],
            recorder: Recorder::new(&mut gauges.into_iter(), assembler),
            band,
            time_step,
            steps: limits.least..limits.least.saturating_add(longest_record(time_step, band) as u64),
        }
    }

    /// What each gauge rings with.
    pub fn resonances(&self) -> impl Iterator<Item = Vec<Resonance>> {
        self.samples.iter().map(|samples| resonances(samples, self.time_step, self.band))
    }
}

impl Watch for Listener {
    fn cue(&self, inputs: &mut BatchInputs, place: usize) {
        self.recorder.cue(inputs, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &ThreadPool) {
        let (values, gauges) = (self.recorder.read(count, field), self.samples.len());
        for place in (0..count).filter(|&place| self.steps.contains(&(field.steps - (count - place) as u64))) {
            self.samples.iter_mut().zip(&values[place * gauges..]).for_each(|(own, &value)| own.push(value));
        }
    }

    fn keep(&mut self, archive: &mut Archive, _: bool) -> io::Result<()> {
        self.samples.keep(archive)
    }
}
