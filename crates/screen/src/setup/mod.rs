//! A model checked for this solver, with its grid and its list of solves.

mod checks;
mod cost;
mod layers;
mod layout;
mod resolution;

use huygens_model::geometry::{Bounds, Section};
use huygens_model::{Model, MonitorKind, Refusal, Stop, Warning, refuse};

pub(crate) use self::cost::{MAX_PIXELS, MAX_TILES};
use self::layout::Layout;
use crate::incidence::Incidence;
use crate::layered::Stack;

/// Iterations after which a solve is given up, unless the model says otherwise.
const MAX_ITERATIONS: u64 = 2000;
/// A vertex closer than this many cells to a line of the grid is on it.
const SNAP: f64 = 1e-3;

/// One solve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Task {
    /// Hz.
    pub frequency: f64,
    /// From the normal, in a sweep. `None` is the wave as the model has it.
    pub angle: Option<f64>,
}

/// All that is known before the screens are meshed.
#[derive(Clone, Debug)]
pub struct Setup {
    /// What is solved.
    pub model: Model,
    /// The side of a cell, m.
    pub cell: f64,
    /// Cells along x and y. The grid covers the screens, whatever the domain.
    pub counts: [usize; 2],
    /// The heights of the planes that hold screens, descending, m.
    pub heights: Vec<f64>,
    /// Those of one frequency follow each other. The first is the one to show.
    pub tasks: Vec<Task>,
    /// The residual, over the right-hand side, at which a solve has converged.
    pub tolerance: f64,
    /// For one solve.
    pub most_iterations: u64,
    /// Estimated peak memory.
    pub bytes: u64,
    /// Warnings that are known already.
    pub warnings: Vec<Warning>,
    centre: [f64; 2],
    /// Iterations between restarts.
    pub(crate) restart_length: usize,
    pub(crate) incidence: Incidence,
}

impl Setup {
    /// Refuses what the solver cannot honour, or what needs more than `memory_limit` bytes.
    pub fn new(model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        checks::check(&model)?;
        let tasks = tasks(&model)?;
        let incidence = Incidence::new(&model.waves[0]);
        let mut frequencies: Vec<f64> = tasks.iter().map(|task| task.frequency).collect();
        frequencies.dedup();
        frequencies.iter().try_for_each(|&frequency| layers::check(&model, frequency, incidence.side))?;
        let layout = Layout::new(&model)?;
        let (cell, mut warnings) = resolution::choose(&model, &layout, &frequencies);
        warnings.extend(layout.overhang(&model));
        // A curve's polygon may stray a little beyond it, which must not cost a cell.
        let counts = layout.bounds.map(|[low, high]| ((high - low) / cell - 0.02).ceil().max(1.0));
        let (bytes, restart_length) = cost::estimate(&model, &layout, cell, counts, memory_limit)?;
        cost::check_reach(&model, &layout, &frequencies, cell)?;
        let (decay_db, max_steps) = match model.stop {
            Stop::Decay { decay_db, max_steps, .. } => (decay_db, max_steps),
            Stop::Steps(_) => refuse!("stop.steps", screen_with_steps),
        };
        Ok(Self {
            cell,
            counts: counts.map(|count| count as usize),
            centre: layout.bounds.map(|[low, high]| (low + high) / 2.0),
            heights: layout.heights,
            tasks,
            // Powers are in error by about the residual itself, so the level is read as that of a power.
            tolerance: 10f64.powf(decay_db / 10.0).clamp(1e-12, 0.1),
            most_iterations: max_steps.unwrap_or(MAX_ITERATIONS).max(1),
            bytes,
            warnings,
            restart_length,
            incidence,
            model,
        })
    }

    /// What the grid covers, m.
    pub fn bounds(&self) -> Bounds {
        [0, 1].map(|axis| [-0.5, 0.5].map(|end| self.centre[axis] + end * self.counts[axis] as f64 * self.cell))
    }

    /// The largest wavenumber at these frequencies times the radius of what radiates: how narrow a lobe can be.
    pub fn electrical_size(&self, frequencies: &[f64]) -> f64 {
        let radius = (self.counts[0] as f64).hypot(self.counts[1] as f64) / 2.0;
        let stack = self.stack(frequencies.iter().copied().fold(0.0, f64::max));
        stack.largest_wavenumber() * (radius + stack.depth())
    }

    /// Each plane's height and its metal, in cells from the grid's corner.
    pub(crate) fn sections(&self) -> impl Iterator<Item = (f64, Section)> {
        let bounds = self.bounds();
        let snapped = |x: f64| if (x - x.round()).abs() < SNAP { x.round() } else { x };
        let place = move |vertex: [f64; 2]| [0, 1].map(|axis| snapped((vertex[axis] - bounds[axis][0]) / self.cell));
        let section = move |height: f64| Section::new(&layout::regions(&self.model, height, 0.005 * self.cell, &place));
        self.heights.iter().map(move |&height| (height, section(height)))
    }

    pub(crate) fn stack(&self, frequency: f64) -> Stack {
        layers::stack(&self.model, &self.heights, frequency, self.cell)
    }
}

/// Every frequency once, ascending, but for the one to show: the first that is mapped, or else the middle one.
fn tasks(model: &Model) -> Result<Vec<Task>, Refusal> {
    let mut tasks = Vec::new();
    for monitor in &model.monitors {
        let angles = if let MonitorKind::CrossSectionsByAngle { angles } = &monitor.kind { &angles[..] } else { &[] };
        if tasks.len() + monitor.frequencies.len() * (1 + angles.len()) > cost::MAX_SOLVES {
            refuse!(monitor.place(), too_many_screen_solves, limit = cost::MAX_SOLVES);
        }
        for &frequency in &monitor.frequencies {
            let own = [None].into_iter().chain(angles.iter().copied().map(Some));
            tasks.extend(own.map(|angle| Task { frequency, angle }));
        }
    }
    let key = |task: &Task| (task.frequency, task.angle);
    tasks.sort_by(|a, b| key(a).partial_cmp(&key(b)).expect("a model's numbers are finite"));
    tasks.dedup();
    let is_map = |kind: &MonitorKind| matches!(kind.name(), "current_map" | "field_map" | "far_field");
    let mapped = model.monitors.iter().find(|monitor| is_map(&monitor.kind)).map(|monitor| monitor.frequencies[0]);
    let shown = mapped.unwrap_or(tasks[tasks.len() / 2].frequency);
    tasks.sort_by_key(|task| task.frequency != shown);
    Ok(tasks)
}
