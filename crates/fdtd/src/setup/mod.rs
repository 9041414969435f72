//! Everything that is decided, and can be refused, before the grid is allocated.

mod cost;
mod lighting;
mod placement;
mod resolution;
mod sketch;
mod waveform;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Model, MonitorKind, Point, Refusal, Warning, Wave};

pub use self::cost::Limits;
pub(crate) use self::lighting::slanted_axis;
pub use self::sketch::Sketch;
pub(crate) use self::waveform::tuned_frequency;
use crate::absorber::Absorber;
use crate::compile::Cuts;
use crate::grid::Grid;
use crate::scene::Scene;
use crate::sources::spread;
use crate::spectra::Sampling;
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
    pub(crate) absorber: Absorber,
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
        let signal = waveform::signal(&model, &grid, &mut warnings)?;
        let bytes = cost::bytes(&model, &grid, memory_limit)?;
        let mut setup = Self::place(model, grid, signal);
        setup.light(&mut warnings)?;
        setup.sampling = Sampling::new(&setup.signal, &setup.grid, &setup.model);
        setup.limits = Limits::new(&setup.model, &setup.grid, &setup.signal, &setup.sampling);
        placement::check(&setup, &mut warnings)?;
        (setup.bytes, setup.warnings) = (bytes, warnings);
        Ok(setup)
    }

    fn place(model: Model, grid: Grid, signal: Signal) -> Self {
        let reported = waveform::reported_band(&model);
        let lowest =
            signal.band(1.0)[0].max(signal.center() / 10.0).min(reported.map_or(f64::INFINITY, |band| band[0]));
        let only = reported.filter(|band| band[0] == band[1] && signal.end().is_some());
        let frequency = only.map_or(signal.center(), |band| band[0]);
        let (scene, sampling) = (Scene::new(&model, &grid), Sampling::new(&signal, &grid, &model));
        let has_modes = model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Mode { .. }));
        Self {
            absorber: Absorber::new(
                &grid,
                resolution::wave_index(&model.domain.background, frequency),
                [lowest, frequency],
                signal.has_dc(),
            ),
            cuts: (has_modes || !model.waves.is_empty()).then(|| Cuts::new(&scene, &grid)),
            stencils: model.sources.iter().map(|source| spread(source, &scene, &grid)).collect(),
            limits: Limits::new(&model, &grid, &signal, &sampling),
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
        Self::place(model, grid, self.signal.clone())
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
        let domain = &self.model.domain;
        domain.size[0].hypot(domain.size[1]) * resolution::wave_index(&domain.background, self.frequency) / LIGHT_SPEED
    }

    /// Where the signal is strong enough to divide by, and the grid fine enough, Hz.
    pub(crate) fn usable_band(&self) -> [f64; 2] {
        let [low, high] = self.signal.band(2.0);
        let resolved = resolution::frequency_with(resolution::ENOUGH_CELLS, &self.model, &self.grid);
        let high = high.min(resolved.max(self.signal.center()));
        [low.max(high / 20.0).min(high), high]
    }

    /// Whether a monitor reports a spectrum that the user asked for, and that ringing would spoil.
    pub(crate) fn has_spectra(&self) -> bool {
        let monitors =
            self.model.monitors.iter().filter(|monitor| !matches!(monitor.kind, MonitorKind::Resonances { .. }));
        monitors.into_iter().any(|monitor| !monitor.frequencies.is_empty())
    }

    /// Whether a run that ends at its limit leaves a doubt. Echoes and resonances are measured while they ring.
    pub(crate) fn needs_decay(&self) -> bool {
        let rings =
            |kind: &MonitorKind| matches!(kind, MonitorKind::BoundaryReflection | MonitorKind::Resonances { .. });
        self.has_spectra()
            || self.limits.most < 2 * self.limits.least
            || !self.model.monitors.iter().any(|monitor| rings(&monitor.kind))
    }
}
