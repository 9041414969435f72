//! E and H at a point.

use huygens_model::{Component, Point};
use num_complex::Complex64;

use super::{Reading, Watcher};
use crate::compile::Layout;
use crate::field::Field;
use crate::gauges::{Measure, Recorder};
use crate::setup::Setup;
use crate::spectra::Spectra;
use crate::stencil::{Interpolator, Use};
use huygens_engine::{Assembler, Cues, Team};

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

pub struct Recording {
    recorder: Recorder,
    spectra: Spectra,
    /// After each step: u, and p half a step earlier.
    history: Vec<[f64; 3]>,
}

fn default_frequencies(setup: &Setup) -> Vec<f64> {
    if setup.signal.end().is_none() || setup.grid.bloch != [0.0; 2] {
        return vec![setup.frequency];
    }
    // A nonlinear medium's third harmonic is worth showing too.
    let [low, high] = setup.usable_band();
    let high = if setup.sampling.raw { 3.0 * high } else { high };
    (0..DEFAULT_FREQUENCIES)
        .map(|index| low + (high - low) * f64::from(index) / f64::from(DEFAULT_FREQUENCIES - 1))
        .collect()
}

impl Recording {
    pub fn new(
        position: Point,
        frequencies: &[f64],
        setup: &Setup,
        (assembler, layout): (&mut Assembler, &Layout),
    ) -> Self {
        let (grid, point) = (&setup.grid, setup.grid.locate(position));
        let stencils = grid.polarization.components().map(|component| {
            let (plane, factor) = grid.storage(component);
            let interpolator = Interpolator { scene: &setup.scene, grid, plane, purpose: Use::Read };
            let stencil = interpolator.at(point, interpolator.width(point));
            stencil.into_iter().map(|(site, weight)| (site, weight * factor)).collect::<Vec<_>>()
        });
        let frequencies = if frequencies.is_empty() { default_frequencies(setup) } else { frequencies.to_vec() };
        Self {
            recorder: Recorder::new(stencils.clone(), (assembler, layout)),
            spectra: Spectra::new(stencils, Measure::Field, &frequencies, &setup.sampling, (assembler, layout)),
            history: vec![[0.0; 3]],
        }
    }
}

impl Watcher for Recording {
    fn spectra(&mut self) -> Vec<&mut Spectra> {
        vec![&mut self.spectra]
    }

    fn cue(&self, cues: &mut Cues, place: usize) {
        self.recorder.cue(cues, place);
    }

    fn observe(&mut self, field: &Field, count: usize, _: &Team) {
        let samples = (0..count).map(|place| self.recorder.read(place, field));
        self.history.extend(samples.map(|values| [values[0], values[1], values[2]]));
    }

    fn reading(&self, field: &Field, setup: &Setup) -> Reading {
        let (grid, frequencies) = (&field.layout.grid, self.spectra.frequencies().to_vec());
        let spectra: Vec<_> = (0..frequencies.len()).map(|index| self.spectra.at(index, field)).collect();
        let component = |(number, component): (usize, Component)| {
            // The links' values before and after are brought to the nodes' instant.
            let value =
                |pair: &[[f64; 3]]| if number == 0 { pair[0][0] } else { (pair[0][number] + pair[1][number]) / 2.0 };
            (component, self.history.windows(2).map(value).collect(), spectra.iter().map(|all| all[number]).collect())
        };
        Reading::Probe(Probe {
            raw: setup.sampling.raw,
            time: (0..self.history.len() - 1).map(|step| step as f64 * grid.time_step).collect(),
            components: grid.polarization.components().into_iter().enumerate().map(component).collect(),
            frequencies,
        })
    }
}
