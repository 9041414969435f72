//! The field at a point: against time and frequency, and the resonances with which it rings on.

use std::io;

use huygens_engine::{Assembler, Cues, Team};
use huygens_model::Component;
use huygens_model::analysis::ringing::{Resonance, resonances};
use num_complex::Complex64;

use crate::{Archive, Field, Keep, Recorder, Sampling, Spectra, Taps, Watch};

/// Frequencies in the spectrum of a probe that names none.
const DEFAULT_FREQUENCIES: u32 = 101;

/// The field at a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Probe {
    /// Seconds.
    pub time: Vec<f64>,
    /// Hz.
    pub frequencies: Vec<f64>,
    /// Whether the spectra are the field's own transforms, per hertz, and not responses.
    pub raw: bool,
    /// Each component with its values against time and against frequency, V/m or A/m.
    pub components: Vec<(Component, Vec<f64>, Vec<Complex64>)>,
}

impl Probe {
    /// Replaces its spectra by those of other runs, one after the other.
    pub fn set_spectra<'a>(&mut self, parts: impl Iterator<Item = &'a Self> + Clone) {
        self.frequencies = parts.clone().flat_map(|part| part.frequencies.iter().copied()).collect();
        for (number, component) in self.components.iter_mut().enumerate() {
            component.2 = parts.clone().flat_map(|part| part.components[number].2.iter().copied()).collect();
        }
    }
}

pub struct Recording {
    /// Each with whether it lags.
    components: Vec<(Component, bool)>,
    recorder: Recorder,
    spectra: Spectra,
    sampling: Sampling,
    /// After each step, by component.
    history: Vec<f64>,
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
        assembler: &mut Assembler,
    ) -> Self {
        let stencils = || gauges.iter().map(|gauge| gauge.1.clone());
        Self {
            components: gauges
                .iter()
                .map(|(component, taps)| (*component, taps.iter().any(|tap| tap.0.lags)))
                .collect(),
            recorder: Recorder::new(&mut stencils(), assembler),
            spectra: Spectra::new(&mut stencils(), frequencies, sampling, assembler),
            sampling: sampling.clone(),
            history: vec![0.0; gauges.len()],
        }
    }

    pub fn probe(&self, field: &Field) -> Probe {
        let (count, frequencies) = (self.components.len(), self.spectra.frequencies().to_vec());
        let spectra: Vec<_> = (0..frequencies.len()).map(|index| self.spectra.at(index, field)).collect();
        let steps = 0..self.history.len() / count - 1;
        let component = |(number, &(component, lags)): (usize, &(Component, bool))| {
            // A lagging field's values before and after are brought to the other's instant.
            let after = |step: usize| self.history[step * count + number];
            let value = |step: usize| if lags { (after(step) + after(step + 1)) / 2.0 } else { after(step) };
            (component, steps.clone().map(value).collect(), spectra.iter().map(|all| all[number]).collect())
        };
        Probe {
            raw: self.sampling.raw,
            time: steps.clone().map(|step| step as f64 * self.sampling.time_step).collect(),
            components: self.components.iter().enumerate().map(component).collect(),
            frequencies,
        }
    }
}

impl Watch for Recording {
    fn spectra(&mut self) -> Vec<&mut Spectra> {
        vec![&mut self.spectra]
    }

    fn cue(&self, cues: &mut Cues, place: usize) {
        self.recorder.cue(cues, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &Team) {
        self.history.extend(self.recorder.read(count, field));
    }

    fn keep(&mut self, archive: &mut Archive, _: bool) -> io::Result<()> {
        self.history.keep(archive)
    }
}

pub struct Listener {
    recorder: Recorder,
    band: [f64; 2],
    /// The step from which on the sources are silent and their direct wave has passed.
    silence: u64,
    /// By gauge.
    samples: Vec<Vec<f64>>,
}

impl Listener {
    /// Searches between the lowest and the highest of `frequencies`, or else in the `usable` band.
    pub fn new(
        gauges: Vec<Taps>,
        frequencies: &[f64],
        usable: [f64; 2],
        silence: u64,
        assembler: &mut Assembler,
    ) -> Self {
        let asked = frequencies.iter().map(|&frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        Self {
            samples: vec![Vec::new(); gauges.len()],
            recorder: Recorder::new(&mut gauges.into_iter(), assembler),
            band: asked.filter(|band| band[0] < band[1]).unwrap_or(usable),
            silence,
        }
    }

    /// What each gauge rings with.
    pub fn resonances(&self, time_step: f64) -> impl Iterator<Item = Vec<Resonance>> {
        self.samples.iter().map(move |samples| resonances(samples, time_step, self.band))
    }
}

impl Watch for Listener {
    fn cue(&self, cues: &mut Cues, place: usize) {
        self.recorder.cue(cues, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &Team) {
        let (values, gauges) = (self.recorder.read(count, field), self.samples.len());
        for place in (0..count).filter(|&place| field.steps - (count - place) as u64 >= self.silence) {
            self.samples.iter_mut().zip(&values[place * gauges..]).for_each(|(own, &value)| own.push(value));
        }
    }

    fn keep(&mut self, archive: &mut Archive, _: bool) -> io::Result<()> {
        self.samples.keep(archive)
    }
}
