//! Solves what the monitors ask for, one piece at a time.

use std::collections::BTreeSet;

use huygens_model::display::{length, short};
use huygens_model::geometry::Vertex;
use huygens_model::{Refusal, Warning, refusal, warning};
use huygens_numerics::davidson::Eigenpair;
use huygens_numerics::vector::dot;

use crate::maxwell::Maxwell;
use crate::{Diagram, Mode, Setup};

/// Where the bands below a gap lose more than this share of one mode between two points, two bands may have crossed.
const EXCHANGED: f64 = 0.4;
/// How often such an interval is halved at most.
const MAX_BISECTIONS: usize = 10;
/// The estimated error of a frequency above which the grid gets a warning.
const MAX_ERROR: f64 = 0.005;

/// The modes at one wave vector.
struct Solution {
    wave_vector: Vertex,
    modes: Vec<Eigenpair>,
}

impl Solution {
    fn new(maxwell: &Maxwell, wave_vector: Vertex, count: usize, nearby: Option<&Self>) -> Result<Self, Refusal> {
        let modes = maxwell.solve(wave_vector, count, nearby.map_or(&[], |own| &own.modes));
        Ok(Self { wave_vector, modes: modes.ok_or_else(|| refusal!("objects", bands_stalled))? })
    }

    fn frequencies(&self) -> Vec<f64> {
        self.modes.iter().map(|mode| mode.0.max(0.0).sqrt()).collect()
    }

    /// For each n from 0: whether its lowest n modes lack much of the lowest n of another.
    fn exchanges(&self, other: &Self, maxwell: &Maxwell) -> Vec<bool> {
        let row = |own: &Eigenpair| {
            let weighted = maxwell.weighted(&own.1);
            other.modes.iter().map(|mode| dot(&weighted, &mode.1).norm_sqr()).collect()
        };
        let overlaps: Vec<Vec<f64>> = self.modes.iter().map(row).collect();
        let kept = |n: usize| overlaps[..n].iter().flat_map(|row| &row[..n]).sum::<f64>();
        (0..overlaps.len()).map(|n| n as f64 - kept(n) > EXCHANGED).collect()
    }
}

/// A crystal on its grid, and what has been solved of it.
pub struct Study {
    /// The problem.
    pub setup: Setup,
    /// By monitor.
    pub diagrams: Vec<Diagram>,
    /// Those of the set-up included.
    pub warnings: Vec<Warning>,
    maxwell: Maxwell,
    /// The monitor being solved.
    monitor: usize,
    /// At its last point.
    last: Option<Solution>,
    /// By interval between its points so far.
    exchanges: Vec<Vec<bool>>,
    steps: usize,
}

impl Study {
    /// Lays the crystal on its grid.
    pub fn new(setup: Setup) -> Self {
        Self {
            diagrams: vec![Diagram::default(); setup.paths.len()],
            warnings: setup.warnings.clone(),
            maxwell: Maxwell::new(&setup.crystal, &setup.model.domain, setup.counts),
            monitor: 0,
            last: None,
            exchanges: Vec::new(),
            steps: 0,
            setup,
        }
    }

    /// The steps taken, of the set-up's.
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Whether a monitor's diagram is whole, so that its gaps hold.
    pub fn has_finished(&self, monitor: usize) -> bool {
        monitor < self.monitor
    }

    /// Does the next piece of work, if any is left.
    pub fn step(&mut self) -> Result<(), Refusal> {
        let Some(path) = self.setup.paths.get(self.monitor) else { return Ok(()) };
        let diagram = &mut self.diagrams[self.monitor];
        if let Some(&wave_vector) = path.wave_vectors.get(diagram.frequencies.len()) {
            let solution = Solution::new(&self.maxwell, wave_vector, path.count, self.last.as_ref())?;
            self.exchanges.extend(self.last.iter().map(|last| last.exchanges(&solution, &self.maxwell)));
            diagram.include(&solution.frequencies());
            diagram.frequencies.push(solution.frequencies());
            self.last = Some(solution);
        } else {
            self.close_false_gaps()?;
            self.check_grid()?;
            self.check_other_directions()?;
            (self.monitor, self.last) = (self.monitor + 1, None);
        }
        self.steps += 1;
        Ok(())
    }

    fn spans_gap(&self, exchanges: &[bool]) -> bool {
        self.diagrams[self.monitor].gaps().any(|(below, _)| exchanges[below])
    }

    /// Two bands that cross between two points would seem to leave a gap, so they are followed to where they meet.
    fn close_false_gaps(&mut self) -> Result<(), Refusal> {
        for (interval, exchanges) in std::mem::take(&mut self.exchanges).iter().enumerate() {
            if self.spans_gap(exchanges) {
                let path = &self.setup.paths[self.monitor];
                let from = Solution::new(&self.maxwell, path.wave_vectors[interval], path.count, None)?;
                let to = Solution::new(&self.maxwell, path.wave_vectors[interval + 1], path.count, Some(&from))?;
                self.bisect([&from, &to], MAX_BISECTIONS)?;
            }
        }
        Ok(())
    }

    fn bisect(&mut self, [from, to]: [&Solution; 2], times: usize) -> Result<(), Refusal> {
        if times == 0 || !self.spans_gap(&from.exchanges(to, &self.maxwell)) {
            return Ok(());
        }
        let wave_vector = [0, 1].map(|axis| from.wave_vector[axis].midpoint(to.wave_vector[axis]));
        let middle = Solution::new(&self.maxwell, wave_vector, from.modes.len(), Some(from))?;
        self.diagrams[self.monitor].include(&middle.frequencies());
        self.bisect([from, &middle], times - 1)?;
        self.bisect([&middle, to], times - 1)
    }

    /// Solves the named points again with half the pixels each way. An error of second order is a third of the change.
    fn check_grid(&mut self) -> Result<(), Refusal> {
        let Setup { crystal, model, counts, paths, .. } = &self.setup;
        let (coarse, path) =
            (Maxwell::new(crystal, &model.domain, counts.map(|count| count / 2)), &paths[self.monitor]);
        let (mut corners, mut change) = (path.corners.clone(), 0f64);
        corners.sort_unstable();
        corners.dedup_by_key(|corner| corner.0);
        for (_, point) in corners {
            let rough = Solution::new(&coarse, path.wave_vectors[point], path.count, None)?.frequencies();
            let pairs = rough.iter().zip(&self.diagrams[self.monitor].frequencies[point]).filter(|pair| *pair.1 > 0.0);
            change = pairs.fold(change, |change, (rough, own)| change.max((rough / own - 1.0).abs()));
        }
        let error = if model.domain.smoothing { change / 3.0 } else { change };
        if error > MAX_ERROR && self.warnings.iter().all(|known| known.code != "coarse_grid") {
            let [x, y] = self.setup.cell();
            let (percent, cell) = (short(100.0 * error), length(x.max(y) * (0.5 * MAX_ERROR / error).sqrt()));
            self.warnings.push(warning!("coarse_grid", "domain.cell", bands_coarse_grid, percent, cell));
        }
        Ok(())
    }

    /// A path round a triangle stands for the whole zone only if the crystal has its lattice's symmetry.
    fn check_other_directions(&mut self) -> Result<(), Refusal> {
        let (path, diagram) = (&self.setup.paths[self.monitor], &self.diagrams[self.monitor]);
        if BTreeSet::from_iter(path.corners.iter().map(|corner| corner.0)).len() < 3 || diagram.gaps().next().is_none()
        {
            return Ok(());
        }
        let (mut wider, mut last) = (Diagram { ranges: diagram.ranges.clone(), frequencies: Vec::new() }, None);
        for wave_vector in self.setup.lattice().other_directions() {
            let solution = Solution::new(&self.maxwell, wave_vector, path.count, last.as_ref())?;
            wider.include(&solution.frequencies());
            last = Some(solution);
        }
        let is_narrowed = |&(below, [from, to]): &(usize, [f64; 2])| {
            to - from - (wider.ranges[below][0] - wider.ranges[below - 1][1]) > MAX_ERROR * to
        };
        if let Some((band, _)) = diagram.gaps().find(is_narrowed) {
            let place = self.setup.model.monitors[self.monitor].place();
            self.warnings.push(warning!("partial_gap", place, bands_gap_not_complete, band));
        }
        Ok(())
    }

    /// The modes at one of a monitor's points, from the lowest up. They are solved anew, since all would fill the memory.
    pub fn modes(&self, monitor: usize, point: usize) -> Option<Vec<Mode>> {
        let (path, polarization) = (self.setup.paths.get(monitor)?, self.setup.model.domain.polarization);
        let wave_vector = *path.wave_vectors.get(point)?;
        let mode =
            |own: &Eigenpair| Mode::new((self.setup.lattice(), &self.maxwell), polarization, wave_vector, &own.1);
        Some(self.maxwell.solve(wave_vector, path.count, &[])?.iter().map(mode).collect())
    }
}
