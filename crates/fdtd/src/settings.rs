//! What is decided for a pass, whatever its dimensions.

use huygens_model::constants::{EPSILON_0, LIGHT_SPEED};
use huygens_model::signal::Signal;
use huygens_model::{Medium, Model, Refusal, Warning, vector};

use crate::band::reported_band;
use crate::resolution::{ENOUGH_CELLS, frequency_with, wave_index};
use crate::{Cpml, Grid, Memory, PassiveLayer, Sampling, StepLimits, waveform};

#[derive(Clone)]
pub struct Settings {
    /// The problem as this pass has it.
    pub model: Model,
    /// The sources' signal, and how DFTs sample it.
    pub sampling: Sampling,
    /// The middle of the band, Hz.
    pub frequency: f64,
    pub limits: StepLimits,
    pub cpml: Cpml,
    pub memory: Memory,
    /// Those that are known before the pass.
    pub warnings: Vec<Warning>,
    /// The axis across the layers or the periodic structure that a lone plane wave meets.
    pub normal: Option<usize>,
    /// What that wave leaves the domain through, if a monitor may raise its index.
    pub exit_medium: Option<Medium>,
    /// Stored cells, CPML included.
    pub cells: u64,
    /// The longest side of any cell, m.
    cell: f64,
    /// The energy of a cell with 1 V/m in vacuum, images included.
    pub(crate) unit_energy: f64,
}

impl Settings {
    /// Chooses the signal, and tunes the CPML to it.
    pub fn new<const N: usize>(
        model: Model,
        grid: &Grid<N>,
        memory: Memory,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        let signal = waveform::signal(&model, grid.wave_cell, grid.time_step, warnings)?;
        let [lowest, frequency] = waveform::lowest_and_middle(&model, &signal);
        let (index, longest) =
            (wave_index(&model.domain.background, frequency), model.domain.size.into_iter().fold(0.0, f64::max));
        let sampling = Sampling::new(&signal, grid.time_step, &model);
        let mut cpml = Cpml::new(index, longest, lowest, signal.has_dc(), grid.time_step);
        if model.domain.passive_layers {
            let highest = reported_band(&model).unwrap_or(signal.band(1.0))[1].max(frequency);
            cpml.passive = Some(PassiveLayer::new(frequency_with(1.0, &model, grid.wave_cell) / highest));
        }
        Ok(Self {
            cpml,
            limits: StepLimits::new(&model, &sampling),
            warnings: Vec::new(),
            normal: None,
            exit_medium: None,
            cells: grid.cells(),
            cell: grid.wave_cell,
            unit_energy: EPSILON_0 / 2.0 * grid.unit_volume() * grid.copies(),
            model,
            sampling,
            frequency,
            memory,
        })
    }

    pub(crate) fn set_signal(&mut self, signal: &Signal) {
        self.sampling = Sampling::new(signal, self.sampling.time_step, &self.model);
        self.limits = StepLimits::new(&self.model, &self.sampling);
    }

    /// Starts the signal later, for incident waves that reach their TF/SF surface so many seconds before the origin.
    pub fn delay(&mut self, seconds: f64) {
        self.set_signal(&self.sampling.signal.clone().delayed(seconds));
    }

    /// Suits the samples and the step limits to a source that takes the signal's place. It lasts so many seconds, may
    /// lie anywhere, and reaches up to a frequency in Hz.
    pub(crate) fn suit_source(&mut self, duration: f64, highest: f64) {
        let (crossing, time_step) = (self.crossing_time(), self.sampling.time_step);
        self.sampling.every = self.sampling.every.min((1.0 / (2.2 * highest * time_step)).max(1.0) as u64);
        let StepLimits { least, most, .. } = self.limits;
        let own = ((duration + crossing) / time_step) as u64;
        self.limits =
            StepLimits { least: own, expected: own, most: most.saturating_sub(least).max(own).saturating_add(own) };
    }

    /// How long a wave takes along the domain's diagonal, s.
    pub fn crossing_time(&self) -> f64 {
        let domain = &self.model.domain;
        vector::length(domain.size) * wave_index(&domain.background, self.frequency) / LIGHT_SPEED
    }

    /// Where the signal is strong enough to divide by, and the grid fine enough, Hz.
    pub(crate) fn usable_band(&self) -> [f64; 2] {
        let (signal, resolved) = (&self.sampling.signal, frequency_with(ENOUGH_CELLS, &self.model, self.cell));
        let [low, high] = signal.band(2.0);
        let high = high.min(resolved.max(signal.center()));
        [low.max(high / 20.0).min(high), high]
    }
}
