//! Solves what the monitors ask for, one piece at a time.

use std::collections::VecDeque;

use huygens_engine::ThreadPool;
use huygens_model::display::length;
use huygens_model::geometry::Vertex;
use huygens_model::{MonitorKind, Warning, refusal, refuse};
use num_complex::Complex64;

use crate::algebra::Vector;
use crate::driven::{self, Balance, Driven};
use crate::modes::{self, Mode};
use crate::sampling::{Interpolant, Raster};
use crate::setup::Setup;
use crate::space::Space;
use crate::{Failure, Family, dispersion};

/// The search for modes keeps a vector for each separate guide.
const MAX_CAVITIES: usize = 100;

/// The driven field at one frequency.
#[derive(Clone, Debug)]
pub struct Response {
    /// Ex and Ey in V/m and Hz in A/m: at a probe's one point, or at the picture's points.
    pub fields: Vec<[Complex64; 3]>,
    /// Over the whole domain.
    pub balance: Balance,
}

/// What one frequency's step finds.
enum Solved {
    Driven(f64, Driven),
    Branches(Vec<Complex64>),
}

/// A model with its mesh, and what has been solved of it.
pub struct Study {
    /// The problem.
    pub setup: Setup,
    /// TEM modes first, and then by ascending cut-off. Empty before the first step.
    pub modes: Vec<Mode>,
    /// By monitor and its frequency; `None` until that is solved.
    pub responses: Vec<Vec<Option<Response>>>,
    /// Those of the set-up included.
    pub warnings: Vec<Warning>,
    /// For each of the set-up's dispersion frequencies so far: each branch's α + jβ per metre, by falling β².
    pub branches: Vec<Vec<Complex64>>,
    space: Space,
    raster: Raster,
    /// By monitor.
    probes: Vec<Option<Interpolant>>,
    load: Vector,
    steps: usize,
    pool: ThreadPool,
    /// The next steps' solutions. Each thread finds one at a time.
    ahead: VecDeque<Result<Solved, Failure>>,
}

impl Study {
    /// Builds the mesh. It will take at most so many threads.
    pub fn new(setup: Setup, threads: usize) -> Result<Self, Failure> {
        let (model, cross_section) = (&setup.model, &setup.cross_section);
        let space = Space::new(cross_section, &setup.lines);
        if space.edge_count == 0 || space.mesh.elements.len() + space.node_count() < 4 * setup.mode_count {
            let cell = length((setup.cell / 4.0).min(cross_section.unit / 20.0));
            refuse!("domain.cell", fem_mesh_too_coarse, count = space.mesh.elements.len(), cell);
        }
        if setup.mode_count > 0 && space.topology.cavities > MAX_CAVITIES {
            refuse!("objects", fem_too_many_guides, count = space.topology.cavities, limit = MAX_CAVITIES);
        }
        let mut probes = Vec::new();
        for monitor in &model.monitors {
            probes.push(match monitor.kind {
                MonitorKind::Probe { position } => {
                    let point = [0, 1].map(|i| {
                        (position[i] / cross_section.unit).clamp(cross_section.bounds[i][0], cross_section.bounds[i][1])
                    });
                    let buried = || refusal!(monitor.place(), fem_probe_in_conductor);
                    Some(Interpolant::new(&space, point).ok_or_else(buried)?)
                }
                _ => None,
            });
        }
        let is_driven = !setup.driven_frequencies.is_empty();
        Ok(Self {
            modes: Vec::new(),
            responses: model.monitors.iter().map(|monitor| vec![None; monitor.frequencies.len()]).collect(),
            warnings: setup.warnings.iter().cloned().chain(setup.outline_warning(&space)).collect(),
            branches: Vec::new(),
            raster: Raster::new(&space),
            probes,
            load: if is_driven { driven::load(&space, cross_section, &model.densities)? } else { Vector::default() },
            steps: 0,
            pool: ThreadPool::new(threads.min(setup.driven_frequencies.len() + setup.dispersion_frequencies.len())),
            ahead: VecDeque::new(),
            space,
            setup,
        })
    }

    /// The steps taken, of the set-up's.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Does the next piece of work, if any is left.
    pub fn step(&mut self) -> Result<(), Failure> {
        match self.steps.checked_sub(usize::from(self.setup.mode_count > 0)) {
            _ if self.steps == self.setup.steps() => return Ok(()),
            None => self.find_modes()?,
            Some(index) => {
                if self.ahead.is_empty() {
                    let count = self.threads().min(self.setup.steps() - self.steps);
                    self.ahead = self.pool.map(count, |further| self.solve(index + further)).into();
                }
                match self.ahead.pop_front().expect("a step is left")? {
                    Solved::Driven(frequency, driven) => self.record(frequency, driven),
                    Solved::Branches(constants) => self.branches.push(constants),
                }
            }
        }
        self.steps += 1;
        Ok(())
    }

    /// Those that it takes.
    pub fn threads(&self) -> usize {
        self.pool.threads()
    }

    /// One of the driven frequencies, which the dispersion's follow.
    fn solve(&self, index: usize) -> Result<Solved, Failure> {
        let Setup { driven_frequencies, dispersion_frequencies, cross_section, .. } = &self.setup;
        Ok(match driven_frequencies.get(index) {
            Some(&own) => Solved::Driven(own, driven::solve(&self.space, cross_section, &self.load, own)?),
            None => Solved::Branches(self.constants(dispersion_frequencies[index - driven_frequencies.len()])?),
        })
    }

    /// Adds a warning unless one of its kind is there.
    fn warn(&mut self, warning: Option<Warning>) {
        self.warnings.extend(warning.filter(|new| self.warnings.iter().all(|old| old.code != new.code)));
    }

    fn cutoffs(&self) -> impl Iterator<Item = f64> + '_ {
        self.modes.iter().filter(|mode| mode.family != Family::Tem).map(|mode| mode.cutoff)
    }

    fn find_modes(&mut self) -> Result<(), Failure> {
        self.modes = modes::solve(&self.setup, &self.space, &self.raster)?;
        let first = self.cutoffs().next().filter(|first| first.is_finite()).ok_or(Failure::Stalled)?;
        self.warn(self.setup.resolution_warning(self.cutoffs()));
        self.warnings.extend(self.setup.mode_warnings(&self.space, first));
        Ok(())
    }

    fn constants(&self, frequency: f64) -> Result<Vec<Complex64>, Failure> {
        let cross_section = &self.setup.cross_section;
        let cutoffs: Vec<f64> = std::iter::repeat_n(0.0, self.tem_modes()).chain(self.cutoffs()).collect();
        let constants = match cross_section.only_medium() {
            Some(medium) => cutoffs
                .iter()
                .map(|&cutoff| dispersion::in_one_medium(cross_section, medium, cutoff, frequency))
                .collect(),
            None => {
                dispersion::hybrid(&self.space, cross_section, frequency, cutoffs[self.tem_modes()], cutoffs.len())?
            }
        };
        Ok(constants.into_iter().map(|constant: Complex64| constant / cross_section.unit).collect())
    }

    fn record(&mut self, frequency: f64, Driven { edges, hz, balance }: Driven) {
        let read = |interpolant: &Interpolant| {
            let electric =
                |axis| Complex64::new(interpolant.of_edges(&edges.re, axis), interpolant.of_edges(&edges.im, axis));
            [electric(0), electric(1), Complex64::new(interpolant.of_elements(&hz.re), interpolant.of_elements(&hz.im))]
        };
        for ((monitor, probe), responses) in self.setup.model.monitors.iter().zip(&self.probes).zip(&mut self.responses)
        {
            let interpolants = match monitor.kind {
                MonitorKind::FieldMap { .. } => &self.raster.interpolants,
                _ => probe.as_slice(),
            };
            for (_, response) in monitor.frequencies.iter().zip(responses).filter(|(own, _)| **own == frequency) {
                *response = Some(Response { fields: interpolants.iter().map(read).collect(), balance });
            }
        }
        self.warn(self.setup.resonance_warning(frequency, &balance));
    }

    /// How many modes have no cut-off.
    pub fn tem_modes(&self) -> usize {
        self.space.topology.tem_modes(&self.space.mesh)
    }

    /// The coordinates of a picture's columns and rows, m. Its points run row by row from the lowest y.
    pub fn picture_axes(&self) -> [Vec<f64>; 2] {
        self.raster.axes.each_ref().map(|axis| axis.iter().map(|x| x * self.setup.cross_section.unit).collect())
    }

    /// The edges that lie on no line of the mesh, by their ends in metres.
    pub fn cuts(&self) -> impl Iterator<Item = [Vertex; 2]> + '_ {
        self.space.mesh.cuts().map(|ends| ends.map(|end| end.map(|x| x * self.setup.cross_section.unit)))
    }

    /// How many rectangles and triangles hold the field.
    pub fn elements(&self) -> usize {
        self.space.mesh.elements.len()
    }

    /// How many edges carry an unknown.
    pub fn unknowns(&self) -> usize {
        self.space.edge_count
    }
}
