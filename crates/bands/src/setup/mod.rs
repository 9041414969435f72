//! All that is known before the crystal is laid on its grid: the paths, the grid, its cost, and what is refused.

mod checks;
mod resolution;

use huygens_model::{Model, MonitorKind, Refusal, Warning, refuse, refuse_if};

use crate::crystal::Crystal;
use crate::{Lattice, Path};

/// A checked model with its grid.
pub struct Setup {
    /// The problem.
    pub model: Model,
    /// By monitor.
    pub paths: Vec<Path>,
    /// Pixels along each lattice vector.
    pub counts: [usize; 2],
    /// Estimated peak memory.
    pub bytes: u64,
    /// Warnings that are known before the run.
    pub warnings: Vec<Warning>,
    pub(crate) crystal: Crystal,
}

impl Setup {
    /// Refuses what plane waves cannot honour, and a grid that needs more than `memory_limit` bytes.
    pub fn new(model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        let is_crystal = model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Bands { .. }));
        refuse_if!(!is_crystal, "domain.lattice", bands_hexagonal_in_time);
        checks::domain(&model.domain)?;
        checks::media(&model)?;
        let warnings = checks::drives(&model)?;
        let crystal = Crystal::new(&model, usize::try_from(memory_limit / 2).unwrap_or(usize::MAX))?;
        let mut paths = Vec::new();
        for monitor in &model.monitors {
            let MonitorKind::Bands { path, count, between } = &monitor.kind else {
                refuse!(monitor.place(), bands_other_monitor)
            };
            paths.push(Path::new(&crystal.lattice, (path, &format!("{}.path", monitor.place())), *count, *between)?);
        }
        let count = paths.iter().map(|path| path.count).max().unwrap_or(1);
        let geometry = (model.outline_bytes() + 2 * crystal.section.bytes()) as u64;
        let (counts, bytes) = resolution::choose(&model, &crystal, count, memory_limit.saturating_sub(geometry))?;
        Ok(Self { model, paths, counts, bytes: bytes + geometry, warnings, crystal })
    }

    /// How the crystal repeats.
    pub fn lattice(&self) -> Lattice {
        self.crystal.lattice
    }

    /// A pixel's side along each lattice vector, m.
    pub fn cell(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.model.domain.size[axis] / self.counts[axis] as f64)
    }

    /// The pieces of work: each point of each path, and then that path's checks.
    pub fn steps(&self) -> usize {
        self.paths.iter().map(|path| path.wave_vectors.len() + 1).sum()
    }
}
