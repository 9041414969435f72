//! Everything that is decided, and can be refused, before the grid is allocated.

mod cost;
mod lighting;
mod placement;
mod resolution;
mod sketch;

use huygens_fdtd::resolution::{crossing_time, usable_band, wave_index};
use huygens_fdtd::{Limits, Sampling, waveform};
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Model, MonitorKind, Point, Refusal, Warning, Wave};

pub use self::sketch::Sketch;
use crate::compile::Cuts;
use crate::cpml::Cpml;
use crate::grid::Grid;
use crate::scene::Scene;
use crate::sources::spread;
use crate::stencil::Stencil;
use crate::waves::{Guide, Incident, PlaneWave};

/// The least absorber of the twin against which boundaries are measured, in cells.
const TWIN_LAYERS: usize = 40;

/// One run of the grid that has passed every check, with its grid and signal.
pub struct Setup {
    /// The problem.
    pub model: Model,
    /// Its grid.
    pub grid: Grid,
    /// What the sources carry.
    pub signal: Signal,
    /// The middle of the band, Hz.
    pub frequency: f64,
    /// How long the run may be.
    pub limits: Limits,
    /// Estimated peak memory.
    pub bytes: u64,
    /// Doubts that are known before the run.
    pub warnings: Vec<Warning>,
    pub(crate) scene: Scene,
    /// Made early, and kept, only where waves or modes need the grid's coefficients.
    pub(crate) cuts: Option<Cuts>,
    pub(crate) cpml: Cpml,
    pub(crate) sampling: Sampling,
    /// By source.
    pub(crate) stencils: Vec<Stencil>,
    /// By wave.
    pub(crate) incidents: Vec<Incident>,
}

impl Setup {
    /// The checks that concern a model as a whole, however many passes it takes. Returns its cell size.
    pub(crate) fn survey(model: &Model, memory_limit: u64, warnings: &mut Vec<Warning>) -> Result<f64, Refusal> {
        lighting::check_company(model)?;
        let cell = model.domain.cell.unwrap_or_else(|| resolution::chosen_cell(model));
        let grid = resolution::grid(model, cell, memory_limit)?;
        resolution::check(model, &grid, warnings)?;
        placement::check_positions(model, &grid, warnings)?;
        Ok(cell)
    }

    /// Checks one pass of a surveyed model, and that it needs no more than `memory_limit` bytes.
    pub(crate) fn new(model: Model, cell: f64, memory_limit: u64) -> Result<Self, Refusal> {
        let mut warnings = Vec::new();
        let grid = resolution::grid(&model, cell, memory_limit)?;
        let signal = waveform::signal(&model, grid.cell(), grid.time_step, &mut warnings)?;
        let mut memory = cost::memory(&model, &grid, memory_limit)?;
        let scene = cost::scene(&model, &grid, &mut memory)?;
        let mut setup = Self::place(model, grid, scene, signal);
        setup.light(&mut warnings)?;
        // Waves delay the signal.
        setup.sampling = Sampling::new(&setup.signal, setup.grid.time_step, &setup.model);
        setup.limits = Limits::new(&setup.model, &setup.sampling);
        placement::check(&setup, &mut warnings)?;
        let usable = setup.usable_band();
        memory.add_records(&setup.model, &mut setup.limits, setup.grid.time_step, usable)?;
        (setup.bytes, setup.warnings) = (memory.bytes as u64, warnings);
        Ok(setup)
    }

    fn place(model: Model, grid: Grid, scene: Scene, signal: Signal) -> Self {
        let [lowest, frequency] = waveform::lowest_and_middle(&model, &signal);
        let sampling = Sampling::new(&signal, grid.time_step, &model);
        let has_modes = model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Mode { .. }));
        Self {
            cpml: Cpml::new(
                &grid,
                wave_index(&model.domain.background, frequency),
                [lowest, frequency],
                signal.has_dc(),
            ),
            cuts: (has_modes || !model.waves.is_empty()).then(|| Cuts::new(&scene, &grid)),
            stencils: model.sources.iter().map(|source| spread(source, &scene, &grid)).collect(),
            limits: Limits::new(&model, &sampling),
            incidents: Vec::new(),
            bytes: 0,
            warnings: Vec::new(),
            model,
            grid,
            signal,
            frequency,
            scene,
            sampling,
        }
    }

    /// The same problem on the same cells, with a thick absorber on every side that is not periodic.
    pub(crate) fn opened(&self) -> Self {
        let (mut model, mut grid) = (self.model.clone(), self.grid.clone());
        model.domain.pml_layers = (2 * model.domain.pml_layers).max(TWIN_LAYERS);
        for axis in grid.axes.iter_mut().filter(|axis| !axis.is_periodic()) {
            (axis.sides, axis.layers) = ([Boundary::Pml; 2], [model.domain.pml_layers; 2]);
        }
        let scene = Scene::new(&model, &grid, usize::MAX).expect("the same objects have fitted before");
        Self::place(model, grid, scene, self.signal.clone())
    }

    /// The plane wave of a model whose monitors have been checked to need it.
    pub(crate) fn plane_wave(&self) -> (&Wave, &PlaneWave) {
        match (&self.model.waves[..], &self.incidents[..]) {
            ([wave], [Incident::Plane(plane)]) => (wave, plane),
            _ => unreachable!("the survey refuses such a monitor without one plane wave"),
        }
    }

    /// The cut of a mode monitor.
    pub(crate) fn guide(&self, from: Point, to: Point, place: &str) -> Result<Guide, Refusal> {
        let cuts = self.cuts.as_ref().expect("a model with a mode monitor has its cuts");
        Guide::new(from, to, place, cuts, &self.scene, &self.grid)
    }

    /// How long a wave takes along the domain's diagonal, s.
    pub(crate) fn crossing_time(&self) -> f64 {
        crossing_time(&self.model.domain, self.frequency)
    }

    /// Where the signal is strong enough to divide by, and the grid fine enough, Hz.
    pub(crate) fn usable_band(&self) -> [f64; 2] {
        usable_band(&self.model, &self.signal, self.grid.cell())
    }
}
