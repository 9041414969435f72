//! Everything that is decided, and can be refused, before the grid is allocated.

mod cost;
mod incidence;
mod placement;
mod resolution;
mod sketch;

use std::ops::{Deref, DerefMut};

use huygens_fdtd::{Memory, Settings, pml_layers};
use huygens_model::{
    Boundary, Model, MonitorKind, Point, Polarization, Refusal, Warning, Wave, has_all_solvers, require_all_solvers,
};

pub use self::sketch::Sketch;
use crate::compile::Cuts;
use crate::grid::Grid;
use crate::scene::Scene;
use crate::sources::spread;
use crate::stencil::Stencil;
use crate::waves::{Guide, Incident, PlaneWave};

/// The least CPML of the twin against which boundaries are measured, in cells.
const TWIN_LAYERS: usize = 40;

/// One pass that has passed every check, on its grid.
pub struct Setup {
    settings: Settings,
    /// Its grid.
    pub grid: Grid,
    pub(crate) scene: Scene,
    /// Made early, and kept, only where waves or modes need the grid's coefficients, or a design is compiled many times.
    pub(crate) cuts: Option<Cuts>,
    /// By source.
    pub(crate) stencils: Vec<Stencil>,
    /// By wave.
    pub(crate) incidents: Vec<Incident>,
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

pub(crate) fn survey(model: &mut Model, memory: &Memory, warnings: &mut Vec<Warning>) -> Result<(), Refusal> {
    incidence::check_monitors(model)?;
    if model.domain.boundaries.as_flattened().iter().any(|side| matches!(side, Boundary::Mur | Boundary::Liao))
        || model.monitors.iter().any(|monitor| monitor.kind == MonitorKind::BoundaryReflection)
        || model.media().any(|medium| medium.kerr > 0.0)
    {
        // Few scenes need these, so the page's first module leaves them out.
        require_all_solvers()?;
    }
    let cell = huygens_fdtd::metal::settle_cell(model, resolution::chosen_cell, warnings)?;
    if has_all_solvers() && model.domain.polarization == Polarization::Ez {
        huygens_fdtd::metal::check_sheets(model, cell, warnings);
    }
    let grid = resolution::grid(model, memory.limit)?;
    resolution::check(model, &grid, warnings)?;
    placement::check_positions(model, &grid, warnings)
}

impl Setup {
    pub(crate) fn checked(model: Model, memory: Memory, warnings: &mut Vec<Warning>) -> Result<Self, Refusal> {
        let grid = resolution::grid(&model, memory.limit)?;
        let mut settings = Settings::new(model, &grid, memory, warnings)?;
        cost::add_grid(&settings.model, &grid, &mut settings.memory)?;
        let scene = cost::scene(&settings.model, &grid, &mut settings.memory)?;
        if !has_all_solvers() && scene.needs_all_solvers() {
            require_all_solvers()?;
        }
        scene.check_coats(&settings.model, warnings);
        let mut setup = Self::place(settings, grid, scene);
        setup.place_waves(warnings)?;
        placement::check(&setup, warnings)?;
        Ok(setup)
    }

    fn place(settings: Settings, grid: Grid, scene: Scene) -> Self {
        let model = &settings.model;
        let has_modes = model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Mode { .. }));
        Self {
            cuts: (has_modes || !model.waves.is_empty() || model.design.is_some()).then(|| Cuts::new(&scene, &grid)),
            stencils: model.sources.iter().map(|source| spread(source, &scene, &grid)).collect(),
            incidents: Vec::new(),
            settings,
            grid,
            scene,
        }
    }

    /// The same problem on the same cells, with a thick CPML on every side that is not periodic.
    pub(crate) fn opened(&self) -> Self {
        let (mut settings, mut grid) = (self.settings.clone(), self.grid.clone());
        let layers = (2 * pml_layers(&self.model)).max(TWIN_LAYERS);
        settings.model.domain.pml_layers = Some(layers);
        grid.axes.iter_mut().filter(|axis| !axis.is_periodic()).for_each(|axis| axis.open(layers as i32));
        let scene = Scene::new(&settings.model, &grid, usize::MAX).expect("the same objects have fitted before");
        Self::place(settings, grid, scene)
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
}
