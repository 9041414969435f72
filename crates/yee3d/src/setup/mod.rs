//! Everything that is decided, and can be refused, before the grid is allocated.

mod boxes;
mod cells;
mod checks;
mod cost;
mod graded;
mod placement;
mod symmetry;
mod tuning;

use std::f64::consts::TAU;
use std::ops::{Deref, DerefMut};

use huygens_fdtd::audit::is_clear;
use huygens_fdtd::band::reported_band;
use huygens_fdtd::bloch::slanted_axis;
use huygens_fdtd::passes::{narrowed, ports};
use huygens_fdtd::resolution;
use huygens_fdtd::{Memory, Settings};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Lumped, Model, MonitorKind, Refusal, Warning, WaveKind, Waveform};
use num_complex::Complex64;

pub use self::cost::{MAX_BYTES, MAX_TRIANGLES, volume_budget};
use crate::grid::Grid;
use crate::guide::Guides;
use crate::scene::{Scene, sheets};
use crate::sources::Dipole;
use crate::wave::{Beam, Incidence};
use crate::wires::{Wiring, sort_out};

/// One pass that has passed every check, on its grid.
pub struct Setup {
    settings: Settings,
    /// Its grid.
    pub grid: Grid,
    pub(crate) scene: Scene,
    pub(crate) wiring: Wiring,
    pub(crate) dipoles: Vec<Dipole>,
    pub(crate) guides: Guides,
    pub(crate) incidences: Vec<Incidence>,
    pub(crate) beams: Vec<Beam>,
}

impl Deref for Setup {
    type Target = Settings;

    fn deref(&self) -> &Settings {
        &self.settings
    }
}

impl DerefMut for Setup {
    fn deref_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }
}

pub(crate) fn survey(model: &mut Model, memory: &mut Memory, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    checks::kinds(model)?;
    checks::positions(model)?;
    let cell = huygens_fdtd::metal::settle_cell(model, cells::chosen_cell, warnings)?;
    if let Some(mut own) = model.domain.graded.take() {
        own.spacings = graded::spacings(model, &own)?;
        model.domain.graded = Some(own);
    }
    huygens_fdtd::metal::check_walls(model, cell, warnings);
    memory.bytes += cost::bytes(model, cell, memory.limit)?;
    memory.add_geometry(cost::geometry_bytes(model))?;
    let has_passes = slanted_axis(model).is_some() && !matches!(model.waveform, Some(Waveform::Continuous { .. }));
    if let Some([_, highest]) = reported_band(model).filter(|_| has_passes) {
        // That pass is the one that the cell may not suit.
        Setup::checked(narrowed(model, Some(highest)), *memory, warnings)?;
    }
    Ok(())
}

impl Setup {
    pub(crate) fn checked(model: Model, memory: Memory, warnings: &mut Vec<Warning>) -> Result<Self, Refusal> {
        let cell = model.domain.cell.expect("the survey has chosen it");
        let (mut bodies, mut wires) = sort_out(&model, &cells::across_wires(&model, cell));
        let mut grid = cells::grid(&model, cell, &bodies, !wires.is_empty() || !model.lumped.is_empty());
        resolution::check(&model, grid.wave_cell, grid.time_step, warnings)?;
        checks::bodies(&model, &bodies, &grid, warnings);

        let moves = sheets::settle(&mut bodies, &grid, warnings);
        let mut scene = Scene::new(&model, &bodies, &grid);
        checks::coats(&bodies, &scene, warnings);
        let follow = |point| sheets::followed(point, &moves, &grid);
        wires.iter_mut().flat_map(|wire| &mut wire.points).for_each(|point| *point = follow(*point));
        let lumped: Vec<Lumped> = model
            .lumped
            .iter()
            .map(|own| Lumped { from: follow(own.from), to: follow(own.to), ..own.clone() })
            .collect();
        checks::lumped(&lumped, &wires, &scene)?;
        let wiring = Wiring::new(wires, &lumped, &model, &scene, warnings)?;
        let plane_waves = model.waves.iter().filter(|wave| wave.kind == WaveKind::Plane);
        let incidences = plane_waves.map(|wave| Incidence::new(wave, &model, &scene)).collect::<Result<Vec<_>, _>>()?;

        let guides = Guides::new(&model, &scene, &wiring, memory, warnings)?;
        let model = Model { waveform: guides.pulse(&model, grid.time_step).or(model.waveform.clone()), ..model };
        let mut settings = Settings::new(model, &grid, memory, warnings)?;
        let mut beams = Vec::new();
        for wave in &settings.model.waves {
            let WaveKind::Beam { position, waist, focus } = wave.kind else { continue };
            beams.push(Beam::new(wave, (position, waist, focus), settings.frequency, &scene, warnings)?);
        }
        tuning::tune(&mut settings, &mut grid, &scene, (&incidences, &beams), warnings);
        scene.grid.0.bloch = grid.bloch;
        let dipoles = settings.model.sources.iter().filter_map(|source| Dipole::new(source, &scene)).collect();
        let setup = Self { settings, grid, scene, wiring, dipoles, guides, incidences, beams };
        symmetry::check(&setup)?;
        placement::check(&setup, warnings)?;
        Ok(setup)
    }

    /// Each lumped element's generator and then each wave port's: the model's own, or 1 on the driven one alone.
    pub(crate) fn voltages(&self, driven: Option<usize>) -> Vec<Complex64> {
        let mut all = vec![Complex64::ZERO; self.model.lumped.len()];
        for (asked, port) in self.model.wave_ports.iter().zip(&self.guides.ports) {
            let is_on = asked.is_source && driven.is_none();
            let amplitude = if is_on { asked.port.amplitude / port.peak(self.frequency) } else { 0.0 };
            all.push(Complex64::from_polar(amplitude, asked.port.phase));
        }
        for (number, port) in self.model.ports() {
            let own = Complex64::from_polar(port.amplitude, port.phase);
            all[number] = driven.map_or(own, |driven| f64::from(u8::from(driven == number)).into());
        }
        all
    }

    /// The waves that the driven wave ports and mode sources launch at a frequency in Hz, in √W.
    pub(crate) fn launched(&self, frequency: f64) -> Vec<Complex64> {
        let amplitudes = self.voltages(None).split_off(self.model.lumped.len());
        let driven = self.guides.ports.iter().zip(amplitudes).filter(|own| own.1 != Complex64::ZERO);
        driven.map(|(port, amplitude)| amplitude * port.launched(self.frequency, frequency)).collect()
    }

    /// Whether those are all the sources.
    pub(crate) fn has_only_wave_ports(&self) -> bool {
        let is_off = |lumped: &Lumped| lumped.port.as_ref().is_none_or(|port| port.amplitude == 0.0);
        self.dipoles.is_empty() && self.model.waves.is_empty() && self.model.lumped.iter().all(is_off)
    }

    fn has_only_ports(&self) -> bool {
        self.dipoles.is_empty() && self.model.waves.is_empty() && self.model.wave_ports.iter().all(|own| !own.is_source)
    }

    /// Whether a port is the model's only source.
    pub(crate) fn is_alone(&self, port: usize) -> bool {
        let voltages = self.voltages(None);
        self.has_only_ports() && ports(&self.model).all(|other| (voltages[other] != Complex64::ZERO) == (other == port))
    }

    /// Whether a scattering matrix is solved for from its passes, whatever enters each port in them. Lumped ports on a
    /// uniform grid take it column by column.
    pub(crate) fn solves_matrix(&self) -> bool {
        !self.model.wave_ports.is_empty() || self.model.domain.graded.is_some()
    }

    /// The ports that a scattering matrix needs a further pass for. The model's own pass stands for a port that is its only
    /// source, or in a matrix that is solved for, for the strongest.
    pub(crate) fn ports_with_passes(&self) -> Vec<usize> {
        let is_wanted = self.model.monitors.iter().any(|monitor| monitor.kind == MonitorKind::SParameters);
        let (voltages, mut all) = (self.voltages(None), Vec::from_iter(ports(&self.model)));
        let strongest = all.iter().copied().min_by(|&a, &b| voltages[b].norm().total_cmp(&voltages[a].norm()));

        let spared =
            strongest.filter(|&own| self.solves_matrix() && self.has_only_ports() && voltages[own].norm() > 0.0);
        all.retain(|&port| is_wanted && !self.is_alone(port) && Some(port) != spared);
        all
    }

    /// The plane wave that is the only source, if there is one.
    pub(crate) fn lone_wave(&self) -> Option<&Incidence> {
        let is_silent =
            self.dipoles.is_empty() && self.voltages(None).iter().all(|&voltage| voltage == Complex64::ZERO);
        if let [only] = &self.incidences[..] {
            Some(only).filter(|_| is_silent && self.beams.is_empty() && only.wave.amplitude != 0.0)
        } else {
            None
        }
    }

    /// The first plane wave's intensity at a frequency in Hz, W/m².
    pub(crate) fn intensity(&self, frequency: f64) -> f64 {
        self.incidences[0].intensity(frequency, &self.scene)
    }

    /// Whether nothing turns power into heat at a frequency in Hz.
    pub(crate) fn is_lossless(&self, frequency: f64) -> bool {
        is_clear(&self.model, frequency) && self.model.lumped.iter().all(|lumped| lumped.resistance == 0.0)
    }

    /// The background's largest wavenumber at some frequencies, 1/m.
    pub(crate) fn highest_wavenumber(&self, frequencies: &[f64]) -> f64 {
        let wavenumber =
            |&frequency: &f64| TAU * frequency / LIGHT_SPEED * self.model.domain.background.complex_index(frequency).re;
        frequencies.iter().map(wavenumber).fold(0.0, f64::max)
    }
}
