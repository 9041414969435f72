//! All that is known before the mesh is built: its lines, its cost, and what is refused.

mod refusals;
mod resolution;
mod warnings;

use huygens_model::display::hertz;
use huygens_model::{Model, Monitor, MonitorKind, Refusal, Warning, refuse, warning};

use self::resolution::Workload;
use crate::cross_section::CrossSection;
use crate::mesh::{Spacing, features};

/// Grading reaches this far from a corner, over the side of a square with the domain's area.
const GRADING_RADIUS: f64 = 1.0 / 6.0;
/// Below this share of the first cut-off, rounding hides the electric term of the matrices behind the magnetic one.
const LOWEST_FREQUENCY: f64 = 1e-3;

/// A checked model with the lines of its mesh.
pub struct Setup {
    /// The problem.
    pub model: Model,
    /// The side of the largest element allowed, m.
    pub cell: f64,
    /// Estimated peak memory.
    pub bytes: u64,
    /// Warnings that are known before the run.
    pub warnings: Vec<Warning>,
    /// Estimates of the first and the last cut-off asked for, Hz.
    pub cutoff_range: [f64; 2],
    /// Each once, in the order in which they are solved; Hz.
    pub driven_frequencies: Vec<f64>,
    /// The same for dispersion curves.
    pub dispersion_frequencies: Vec<f64>,
    /// The most modes that a monitor asks for.
    pub(crate) mode_count: usize,
    pub(crate) cross_section: CrossSection,
    pub(crate) lines: [Vec<f64>; 2],
}

fn mode_count(monitor: &Monitor) -> Option<usize> {
    if let MonitorKind::Modes { count } = monitor.kind { Some(count) } else { None }
}

fn frequencies(model: &Model, of_modes: bool) -> Vec<f64> {
    let monitors = model.monitors.iter().filter(|monitor| mode_count(monitor).is_some() == of_modes);
    let mut seen = std::collections::BTreeSet::new();
    monitors.flat_map(|monitor| &monitor.frequencies).copied().filter(|f| seen.insert(f.to_bits())).collect()
}

impl Setup {
    /// Refuses what edge elements cannot honour, and a mesh that needs more than `memory_limit` bytes.
    pub fn new(model: Model, memory_limit: u64) -> Result<Self, Refusal> {
        refusals::check_kinds(&model)?;
        let cross_section = CrossSection::new(&model);
        refusals::check_media(&cross_section)?;
        let count = model.monitors.iter().filter_map(mode_count).max().unwrap_or(0);
        let cutoff_range = resolution::cutoff_range(&cross_section, count);
        if count > 0 {
            refusals::check_for_modes(&cross_section, cutoff_range)?;
        }
        let (driven, dispersion) = (frequencies(&model, false), frequencies(&model, true));
        let hybrid: &[f64] = if cross_section.only_medium().is_some() { &[] } else { &dispersion };
        let least = LOWEST_FREQUENCY * cutoff_range[0];
        let is_solved = |monitor: &&Monitor| mode_count(monitor).is_none() || !hybrid.is_empty();
        if let Some(monitor) =
            model.monitors.iter().filter(is_solved).find(|m| m.frequencies.iter().any(|&f| f < least))
        {
            refuse!(monitor.place(), fem_frequency_too_low, frequency = hertz(1.01 * least));
        }

        let solved = || driven.iter().chain(hybrid).copied();
        let is_lossy = solved().any(|frequency| refusals::lossiest(&cross_section, frequency).1 != 0.0);
        let workload =
            Workload { mode_count: count, hybrid_solves: hybrid.len(), driven_solves: driven.len(), is_lossy };
        let reach = GRADING_RADIUS * 2.0 * (cross_section.bounds[0][1] * cross_section.bounds[1][1]).sqrt();
        let spacings = features(&cross_section, &model).map(|features| Spacing::new(&features, reach));
        let cell = model.domain.cell.map(|cell| cell / cross_section.unit).unwrap_or_else(|| {
            let frequencies = solved().chain((count > 0).then_some(cutoff_range[1]));
            resolution::choose_cell(
                &cross_section,
                &spacings,
                resolution::shortest_wavelength(&cross_section, frequencies),
                &workload,
            )
        });
        let geometry = (model.outline_bytes() + cross_section.bytes()) as u64;
        resolution::check_size(&cross_section, &spacings, cell, &workload, memory_limit.saturating_sub(geometry))?;

        let solved: Vec<f64> = solved().collect();
        let mut setup = Self {
            cell: cell * cross_section.unit,
            bytes: workload.bytes(resolution::cells(&spacings, cell)) as u64 + geometry,
            warnings: Vec::new(),
            cutoff_range,
            driven_frequencies: driven,
            dispersion_frequencies: dispersion,
            mode_count: count,
            lines: spacings.map(|spacing| spacing.lines(cell)),
            cross_section,
            model,
        };
        setup.warnings.extend(setup.resolution_warning(solved.into_iter()));
        if let Some(density) = setup.model.densities.first().filter(|_| setup.driven_frequencies.is_empty()) {
            let place = format!("sources[{}]", density.entry);
            setup.warnings.push(warning!("no_effect", place, fem_unused_current));
        }
        Ok(setup)
    }

    /// The mesh lines along x and y, m.
    pub fn lines(&self) -> [Vec<f64>; 2] {
        self.lines.each_ref().map(|lines| lines.iter().map(|line| line * self.cross_section.unit).collect())
    }

    /// The pieces of work: the modes, and then each frequency.
    pub fn steps(&self) -> usize {
        usize::from(self.mode_count > 0) + self.driven_frequencies.len() + self.dispersion_frequencies.len()
    }
}
