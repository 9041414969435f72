//! Everything that is decided, and can be refused, before the grid is allocated.

mod cells;
mod checks;
mod cost;
mod placement;
mod symmetry;
mod tuning;

use std::f64::consts::TAU;

use huygens_fdtd::periods::{distinct_frequencies, narrow, slanted_axis};
use huygens_fdtd::resolution::{self, Filling, crossing_time, usable_band};
use huygens_fdtd::{Limits, Memory, Sampling, waveform};
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::{Lumped, Model, Monitor, MonitorKind, Refusal, Solid, Warning, Waveform};
use num_complex::Complex64;

pub use self::cost::{MOST_BYTES, MOST_TRIANGLES};
use self::tuning::{Tuned, tune};
use crate::compile::Cpml;
use crate::grid::{Bounds, Grid, with};
use crate::monitors::{BOX_INSET, far_field_box, film_planes};
use crate::scene::{Scene, sheets};
use crate::sources::Dipole;
use crate::surface::Surface;
use crate::wave::Incidence;
use crate::wires::{Wiring, sort_out};

/// A model that has passed every check, with its grid and signal.
pub struct Setup {
    /// The problem as the first pass has it.
    pub model: Model,
    /// The whole of it, where each frequency takes a pass.
    pub(crate) whole: Option<Model>,
    /// Its grid.
    pub grid: Grid,
    /// The sources' signal, and how transforms sample it.
    pub sampling: Sampling,
    /// The middle of the band, Hz.
    pub frequency: f64,
    /// How long a pass may be.
    pub limits: Limits,
    /// Estimated peak memory.
    pub bytes: u64,
    /// Doubts that are known before the run.
    pub warnings: Vec<Warning>,
    pub(crate) scene: Scene,
    pub(crate) wiring: Wiring,
    pub(crate) dipoles: Vec<Dipole>,
    pub(crate) incidences: Vec<Incidence>,
    pub(crate) cpml: Cpml,
}

fn fillings(model: &Model) -> Vec<Filling<'_>> {
    let solids = model.bodies.iter().filter(|body| !matches!(body.solid, Solid::Wire { .. }));
    solids
        .map(|body| Filling { entry: body.entry, material: &body.material, thickness: body.solid.thickness() })
        .collect()
}

impl Setup {
    /// Checks a model, and that it needs no more than `memory_limit` bytes.
    pub fn new(mut model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        checks::kinds(&model)?;
        checks::company(&model)?;
        checks::positions(&model)?;
        let cell = model.domain.cell.unwrap_or_else(|| cells::chosen_cell(&model, &fillings(&model)));
        let mut memory = Memory { bytes: cost::bytes(&model, cell, memory_limit)?, limit: memory_limit as f64 };
        memory.add_geometry(cost::geometry_bytes(&model))?;
        model.domain.cell = Some(cell);
        let mut setup = Self::first_pass(model)?;
        let usable = setup.usable_band();
        memory.add_records(&setup.model, &mut setup.limits, setup.grid.time_step, usable)?;
        Ok(Self { bytes: memory.bytes as u64, ..setup })
    }

    fn first_pass(model: Model) -> Result<Self, Refusal> {
        let frequencies = distinct_frequencies(&model);
        if slanted_axis(&model).is_none()
            || frequencies.is_empty()
            || matches!(model.waveform, Some(Waveform::Continuous { .. }))
        {
            return Self::build(model);
        }
        // The highest frequency is the one that the cell may not suit.
        let highest = Self::at(&model, frequencies.iter().copied().fold(0.0, f64::max))?;
        let mut first = Self::at(&model, frequencies[0])?;
        first.warnings.retain(|own| highest.warnings.iter().all(|other| other.code != own.code));
        first.warnings.extend(highest.warnings);
        Ok(Self { whole: Some(model), ..first })
    }

    /// The pass of a model that has one of its frequencies.
    pub(crate) fn at(whole: &Model, frequency: f64) -> Result<Self, Refusal> {
        let mut model = whole.clone();
        narrow(&mut model, frequency);
        Self::build(model)
    }

    fn build(model: Model) -> Result<Self, Refusal> {
        let (cell, mut warnings) = (model.domain.cell.expect("the cell has been chosen"), Vec::new());
        let (mut bodies, mut wires) = sort_out(&model, cell);
        let mut grid = cells::grid(&model, cell, &bodies, !wires.is_empty() || !model.lumped.is_empty());
        resolution::check(&model, &fillings(&model), grid.cell(), grid.time_step, &mut warnings)?;
        checks::bodies(&model, &bodies, &grid, &mut warnings);

        let moves = sheets::settle(&mut bodies, &grid, &mut warnings);
        let mut scene = Scene::new(&model, &bodies, &grid);
        let follow = |point| sheets::followed(point, &moves, &grid);
        wires.iter_mut().flat_map(|wire| &mut wire.points).for_each(|point| *point = follow(*point));
        let lumped: Vec<Lumped> = model
            .lumped
            .iter()
            .map(|own| Lumped { from: follow(own.from), to: follow(own.to), ..own.clone() })
            .collect();
        checks::lumped(&lumped, &wires, &scene)?;
        let wiring = Wiring::new(wires, &lumped, &model, &scene, &mut warnings);
        let incidences =
            model.waves.iter().map(|wave| Incidence::new(wave, &model, &scene)).collect::<Result<Vec<_>, _>>()?;

        let signal = waveform::signal(&model, grid.cell(), grid.time_step, &mut warnings)?;
        let Tuned { cpml, signal, frequency, bloch } = tune(&model, &scene, &incidences, signal, &mut warnings);
        (grid.bloch, scene.grid.bloch) = (bloch, bloch);
        let sampling = Sampling::new(&signal, grid.time_step, &model);
        let mut setup = Self {
            cpml,
            whole: None,
            dipoles: model.sources.iter().filter_map(|source| Dipole::new(source, &scene)).collect(),
            limits: Limits::new(&model, &sampling),
            warnings: Vec::new(),
            model,
            grid,
            sampling,
            frequency,
            bytes: 0,
            scene,
            wiring,
            incidences,
        };
        symmetry::check(&setup)?;
        placement::check(&setup, &mut warnings)?;
        warnings.dedup();
        setup.warnings = warnings;
        Ok(setup)
    }

    /// The monitors, with all their frequencies.
    pub fn monitors(&self) -> &[Monitor] {
        &self.whole.as_ref().unwrap_or(&self.model).monitors
    }

    /// Runs of the grid.
    pub fn passes(&self) -> usize {
        self.whole.as_ref().map_or(1 + self.driven_ports().len(), |whole| distinct_frequencies(whole).len())
    }

    /// The ports' indices in the model's `lumped`.
    pub fn ports(&self) -> impl Iterator<Item = usize> {
        (0..self.model.lumped.len()).filter(|&index| self.model.lumped[index].port.is_some())
    }

    /// Each lumped element's generator: the model's own, or 1 V on the driven one alone.
    pub(crate) fn voltages(&self, driven: Option<usize>) -> Vec<Complex64> {
        let voltage = |(index, lumped): (usize, &Lumped)| match (driven, &lumped.port) {
            (None, Some(port)) => Complex64::from_polar(port.amplitude, port.phase),
            _ => f64::from(u8::from(driven == Some(index))).into(),
        };
        self.model.lumped.iter().enumerate().map(voltage).collect()
    }

    /// The ports that a scattering matrix needs a further pass for. A port that is the model's only source needs none.
    pub(crate) fn driven_ports(&self) -> Vec<usize> {
        let voltages = self.voltages(None);
        let is_alone = |port: usize| {
            self.dipoles.is_empty()
                && self.incidences.is_empty()
                && self.ports().all(|other| (voltages[other] != Complex64::ZERO) == (other == port))
        };
        let is_wanted = self.model.monitors.iter().any(|monitor| monitor.kind == MonitorKind::SParameters);
        self.ports().filter(|&port| is_wanted && !is_alone(port)).collect()
    }

    /// The plane wave that is the only source, if there is one.
    pub(crate) fn lone_wave(&self) -> Option<&Incidence> {
        let is_silent =
            self.dipoles.is_empty() && self.voltages(None).iter().all(|&voltage| voltage == Complex64::ZERO);
        if let [only] = &self.incidences[..] {
            Some(only).filter(|_| is_silent && only.wave.amplitude != 0.0)
        } else {
            None
        }
    }

    /// The first plane wave's intensity at a frequency in Hz, W/m².
    pub(crate) fn intensity(&self, frequency: f64) -> f64 {
        let medium = &self.scene.medium(self.incidences[0].entry).medium;
        let admittance = (medium.permittivity(frequency) / medium.permeability(frequency)).sqrt().re / ETA_0;
        self.incidences[0].wave.amplitude.powi(2) * admittance / 2.0
    }

    /// Whether nothing turns power into heat.
    pub(crate) fn is_lossless(&self) -> bool {
        self.model.media().all(|medium| !medium.is_lossy() && medium.poles.is_empty() && medium.kerr == 0.0)
            && self.model.lumped.iter().all(|lumped| lumped.resistance == 0.0)
    }

    /// The background's largest wavenumber at some frequencies, 1/m.
    pub(crate) fn highest_wavenumber(&self, frequencies: &[f64]) -> f64 {
        let wavenumber =
            |&frequency: &f64| TAU * frequency / LIGHT_SPEED * self.model.domain.background.complex_index(frequency).re;
        frequencies.iter().map(wavenumber).fold(0.0, f64::max)
    }

    pub(crate) fn crossing_time(&self) -> f64 {
        crossing_time(&self.model.domain, self.frequency)
    }

    pub(crate) fn usable_band(&self) -> [f64; 2] {
        usable_band(&self.model, &self.sampling.signal, self.grid.cell())
    }

    /// The part of the domain that holds one of the plane waves, m.
    pub fn wave_region(&self, wave: usize) -> Bounds {
        self.incidences[wave].region.extent(&self.grid)
    }

    /// The axis across a periodic structure that a plane wave meets.
    pub fn film_axis(&self) -> Option<usize> {
        self.incidences.first()?.sole_axis
    }

    /// Where a monitor measures, m.
    pub fn monitor_region(&self, monitor: &Monitor) -> Option<Bounds> {
        Some(match monitor.kind {
            MonitorKind::Probe { position } | MonitorKind::Resonances { position } => position.map(|x| [x; 2]),
            MonitorKind::FarField { center, size } => far_field_box(center, size, self).extent(&self.grid),
            MonitorKind::CrossSections => Surface::closed(&self.grid, BOX_INSET).extent(&self.grid),
            MonitorKind::ReflectionTransmission { .. } => film_planes(self).1[0]?.extent(&self.grid),
            MonitorKind::PlaneMap { normal, at, .. } => {
                with(self.model.domain.size.map(|side| [-side / 2.0, side / 2.0]), normal, [at; 2])
            }
            _ => return None,
        })
    }
}
