//! Everything that is decided, and can be refused, before the grid is allocated.

mod cost;
mod placement;
mod resolution;
mod waveform;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::geometry::Bounds;
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Model, MonitorKind, Refusal, Warning};

pub use self::cost::Limits;
use crate::absorber::Absorber;
use crate::grid::Grid;
use crate::monitors::ArrayBox;
use crate::scene::Scene;
use crate::sources::spread;
use crate::spectra::Sampling;
use crate::stencil::Stencil;

/// The least absorber of the twin against which boundaries are measured, in cells.
const TWIN_LAYERS: usize = 40;

/// A model that has passed every check, with its grid and signal.
pub struct Setup {
    /// The problem.
    pub model: Model,
    /// Its grid.
    pub grid: Grid,
    /// What the sources carry.
    pub signal: Signal,
    /// How long the run may be.
    pub limits: Limits,
    /// Estimated peak memory.
    pub bytes: u64,
    /// Doubts that are known before the run.
    pub warnings: Vec<Warning>,
    pub(crate) scene: Scene,
    pub(crate) absorber: Absorber,
    pub(crate) sampling: Sampling,
    /// By source.
    pub(crate) stencils: Vec<Stencil>,
}

impl Setup {
    /// Checks a model, and that its run needs no more than `memory_limit` bytes.
    pub fn new(model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        let mut warnings = Vec::new();
        let grid = resolution::grid(&model, memory_limit)?;
        resolution::check(&model, &grid, &mut warnings)?;
        let signal = waveform::signal(&model, &grid, &mut warnings)?;
        placement::check_positions(&model, &grid, &mut warnings)?;
        let limits = Limits::new(&model, &grid, &signal);
        let bytes = cost::bytes(&model, &grid, memory_limit)?;
        let mut setup = Self::place(model, grid, signal, limits);
        placement::check(&setup, &mut warnings)?;
        warnings.dedup();
        (setup.bytes, setup.warnings) = (bytes, warnings);
        Ok(setup)
    }

    fn place(model: Model, grid: Grid, signal: Signal, limits: Limits) -> Self {
        let [lowest, highest] = waveform::reported_band(&model).unwrap_or([f64::INFINITY, 0.0]);
        let lowest = lowest.min(signal.band(1.0)[0].max(signal.center() / 10.0));
        let scene = Scene::new(&model, &grid);
        Self {
            absorber: Absorber::new(&grid, model.domain.background.index(), lowest),
            sampling: Sampling::new(&signal, grid.time_step, highest.max(signal.band(2.0)[1])),
            stencils: model.sources.iter().map(|source| spread(source, &scene, &grid)).collect(),
            bytes: 0,
            warnings: Vec::new(),
            model,
            grid,
            signal,
            limits,
            scene,
        }
    }

    /// The same problem on the same cells, with a thick absorber on every side.
    pub(crate) fn opened(&self) -> Self {
        let (mut model, mut grid) = (self.model.clone(), self.grid.clone());
        model.domain.pml_layers = (2 * model.domain.pml_layers).max(TWIN_LAYERS);
        for axis in grid.axes.iter_mut().filter(|axis| !axis.is_periodic()) {
            (axis.sides, axis.layers) = ([Boundary::Pml; 2], [model.domain.pml_layers; 2]);
        }
        Self::place(model, grid, self.signal.clone(), self.limits)
    }

    /// The box on which a monitor's arrays lie, m.
    pub fn region(&self, monitor: &MonitorKind) -> Option<Bounds> {
        let MonitorKind::FarField { center, size } = *monitor else { return None };
        let bounds = ArrayBox::new(&self.grid, center, size).bounds(&self.grid);
        Some([0, 1].map(|axis| bounds[axis].map(|end| self.grid.axes[axis].meters(end))))
    }

    /// How long a wave takes along the domain's diagonal, s.
    pub(crate) fn crossing_time(&self) -> f64 {
        let domain = &self.model.domain;
        domain.size[0].hypot(domain.size[1]) * domain.background.index() / LIGHT_SPEED
    }

    /// The highest frequency that needs no warning on this grid, Hz.
    pub(crate) fn highest_resolved(&self) -> f64 {
        resolution::frequency_with(resolution::ENOUGH_CELLS, &self.model, &self.grid)
    }

    /// Whether a monitor reports a spectrum that the user asked for.
    pub(crate) fn has_spectra(&self) -> bool {
        waveform::reported_band(&self.model).is_some()
    }

    /// Whether a run that ends at its limit leaves a doubt. The boundaries' echo can be measured while it rings.
    pub(crate) fn needs_decay(&self) -> bool {
        let kinds = || self.model.monitors.iter().map(|monitor| &monitor.kind);
        self.has_spectra()
            || self.limits.most < 2 * self.limits.least
            || !kinds().any(|kind| *kind == MonitorKind::BoundaryReflection)
    }
}
