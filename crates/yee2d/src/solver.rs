//! A run: the field, its monitors and its stop rule together.

use std::io;

use huygens_engine::{Assembler, ThreadPool};
use huygens_fdtd::{Archive, Course, Ending, EnergySample, Failure, Outlook, Picture, Resources, Rig, Shown, Watch};
use huygens_model::constants::EPSILON_0;
use huygens_model::{Warning, WaveKind};

use crate::compile::{Layout, Measure};
use crate::field::Field;
use crate::grid::{NODES, Site};
use crate::monitors::{self, Reading, Selection, Watcher};
use crate::picture::picture;
use crate::setup::Setup;

fn course(setup: &Setup, assembler: &mut Assembler, layout: &Layout) -> Course {
    let Setup { model, grid, sampling, limits, .. } = setup;
    let has_mode = model.waves.iter().any(|wave| matches!(wave.kind, WaveKind::Mode { .. }));
    let outlook = Outlook {
        model,
        sampling,
        limits: *limits,
        meters: layout.meters,
        cells: grid.cells(),
        crossing: setup.crossing_time(),
        traps: has_mode || grid.axes.iter().any(|axis| axis.is_periodic()),
        unit_energy: EPSILON_0 / 2.0 * grid.cell_area(),
    };
    Course::new(&outlook, &mut |count, frequencies| {
        let [columns, rows] = [0, 1].map(|axis| {
            let range = grid.inner_range(NODES, axis);
            let gap = range.clone().count().div_ceil(count);
            range.skip(gap / 2).step_by(gap)
        });
        let sites = rows.flat_map(|row| columns.clone().map(move |column| [(Site::new(NODES, [column, row]), 1.0)]));
        crate::compile::spectra(sites, Measure::Field, frequencies, sampling, (assembler, layout))
    })
}

/// One pass in progress.
pub struct Solver {
    setup: Setup,
    field: Field,
    course: Course,
    watchers: Vec<Box<dyn Watcher>>,
    pool: ThreadPool,
    idled: u64,
}

impl Solver {
    /// Allocates the grid.
    pub(crate) fn new(setup: Setup, resources: &Resources) -> Result<Self, Failure> {
        let (field, (course, watchers)) = Field::new(&setup, &resources.ranks, |assembler, layout| {
            let attach = |monitor| monitors::attach(monitor, &setup, (assembler, layout));
            let watchers: Result<Vec<_>, _> = setup.model.monitors.iter().map(attach).collect();
            (course(&setup, assembler, layout), watchers)
        })?;
        let pool = resources.pool(setup.grid.cells(), &field);
        Ok(Self { setup, field, course, watchers: watchers?, pool, idled: 0 })
    }

    /// What the run was made from.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Threads that step the grid.
    pub fn threads(&self) -> usize {
        self.pool.threads()
    }

    /// Steps taken.
    pub fn steps(&self) -> u64 {
        self.field.steps
    }

    /// Steps taken, without those after the end.
    pub fn watched_steps(&self) -> u64 {
        self.steps() - self.idled
    }

    /// Why the run ended, once it has.
    pub fn ending(&self) -> Option<Ending> {
        self.course.ending
    }

    /// The level that the stop rule watches, dB.
    pub fn decay_db(&self) -> f64 {
        self.course.decay_db()
    }

    /// An estimate, from 0 to 1, of how far the run has come.
    pub(crate) fn fraction(&self) -> f64 {
        self.course.fraction(self.steps())
    }

    /// The energy so far.
    pub fn energy(&self) -> &[EnergySample] {
        &self.course.samples
    }

    /// Takes up to `steps` steps, and none beyond the run's end. Any split of a run gives the same bits.
    pub(crate) fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let mut watches: Vec<_> = self.watchers.iter_mut().map(|watcher| &mut **watcher as &mut dyn Watch).collect();
        self.course.advance(steps, &mut self.field, &mut watches, &self.pool)
    }

    /// The pass as superposition sees it.
    pub fn rig(&mut self) -> Rig<'_> {
        let watches = self.watchers.iter_mut().map(|watcher| &mut **watcher as &mut dyn Watch).collect();
        Rig { field: &mut self.field, course: &mut self.course, watches, pool: &self.pool }
    }

    /// Saves or restores it. Without `whole` it must be over, and only its readings are good afterwards.
    pub(crate) fn keep(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        let mut watches: Vec<_> = self.watchers.iter_mut().map(|watcher| &mut **watcher as &mut dyn Watch).collect();
        self.course.keep(archive, whole, &mut self.field, &mut watches)
    }

    /// Moves the field on with no monitor watching.
    pub fn idle(&mut self, steps: u64) {
        self.idled += steps;
        self.field.idle(steps, &self.pool);
    }

    /// Each monitor's result so far, in the model's order.
    pub(crate) fn readings(&self) -> Vec<Reading> {
        self.watchers.iter().map(|watcher| watcher.reading(&self.field, &self.setup)).collect()
    }

    /// The pattern of some of a far-field monitor's elements, a value a degree, over the mean of that of all of them.
    pub fn share(&self, monitor: usize, frequency: usize, selection: Selection) -> Option<Vec<f64>> {
        self.watchers.get(monitor)?.share(&self.field, frequency, selection)
    }

    /// The field now, with at most `most_along_axis` samples each way.
    pub fn picture(&self, shown: Shown, most_along_axis: usize) -> Picture {
        picture(&self.field, &self.setup.scene, shown, most_along_axis)
    }

    /// The warnings that only the run itself can give.
    pub(crate) fn late_warnings(&self) -> Vec<Warning> {
        self.course.warnings(&self.field)
    }
}
