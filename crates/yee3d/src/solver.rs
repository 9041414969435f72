//! One pass: the field, its monitors and its stop rule together.

use std::io;

use huygens_engine::{Assembler, ThreadPool};
use huygens_fdtd::{
    Archive, Course, Draft, Emitters, Ending, EnergySample, Failure, Field, Outlook, Picture, Resources, Rig,
    RunningDft, Shown, Watch,
};
use huygens_model::constants::EPSILON_0;
use huygens_model::{MonitorKind, Warning};
use num_complex::Complex64;

use crate::compile::{Layout, add_kerr, compile};
use crate::grid::{Site, block};
use crate::monitors::{self, Bench, Moment, Reading, Watcher};
use crate::picture::picture;
use crate::setup::Setup;
use crate::wave::Launch;
use crate::wires::{Terminal, add_wires};

/// One pass in progress.
pub struct Solver {
    layout: Layout,
    terminals: Vec<(Terminal, Complex64)>,
    field: Field,
    course: Course,
    watchers: Vec<Box<dyn Watcher>>,
    pool: ThreadPool,
    idled: u64,
}

fn emitters(bench: Bench, only_ports: bool, assembler: &mut Assembler) -> Emitters {
    let Bench { setup, layout, terminals } = bench;
    let generators = terminals.iter().filter(|own| own.1 != Complex64::ZERO);
    let mut drives: Vec<_> = generators.map(|(terminal, voltage)| (terminal.tap, voltage * terminal.drive)).collect();
    for dipole in setup.dipoles.iter().filter(|_| !only_ports) {
        let drive = |&(site, weight): &(Site, f64)| {
            layout.drive(site).map(|(tap, gain)| (tap, -dipole.current * weight * gain))
        };
        drives.extend(dipole.stencil.iter().filter_map(drive));
    }
    let (mut drafts, mut launches) =
        (Vec::from_iter((!drives.is_empty()).then(|| Draft::steady(0.0, drives))), Vec::new());
    for incidence in setup.incidences.iter().filter(|_| !only_ports) {
        let (launch, own) = Launch::new(incidence, setup, layout, assembler);
        launches.push((launch, drafts.len()));
        drafts.extend(own);
    }
    let emitters = Emitters::new(drafts, &setup.sampling.signal, setup.grid.time_step, assembler);
    for (launch, draft) in launches {
        launch.finish(setup.sampling.signal.end().map(|_| emitters.channels(draft)), assembler);
    }
    emitters
}

fn course(Bench { setup, layout, .. }: Bench, assembler: &mut Assembler) -> Course {
    let Setup { model, grid, sampling, limits, .. } = setup;
    let outlook = Outlook {
        model,
        sampling,
        limits: *limits,
        meters: layout.meters,
        cells: grid.cells(),
        crossing: setup.crossing_time(),
        traps: grid.axes.iter().filter(|axis| axis.is_open()).count() % 3 > 0,
        unit_energy: EPSILON_0 / 2.0 * grid.cell_volume() * grid.copies(),
    };
    Course::new(&outlook, &mut |count, frequencies| {
        let count = (count as f64).powf(2.0 / 3.0).ceil() as i32;
        let node = |place: [i32; 3]| {
            [0, 1, 2]
                .map(|axis| grid.axes[axis].inner()[0] + (2 * place[axis] + 1) * grid.axes[axis].cells / (2 * count))
        };
        let edges = block([0..count, 0..count, 0..count])
            .flat_map(|place| (0..3).map(move |axis| Site::edge(axis, node(place))));
        RunningDft::new(&mut edges.map(|edge| Vec::from_iter(layout.stored(edge))), frequencies, sampling, assembler)
    })
}

impl Solver {
    /// Allocates the grid. With `driven`, that lumped element is the only source and only scattering matrices watch.
    pub(crate) fn new(setup: &Setup, driven: Option<usize>, resources: &Resources) -> Result<Self, Failure> {
        let (mut assembler, layout) =
            compile(&setup.scene, setup.cpml, setup.wiring.reach(&setup.grid), &resources.ranks);
        let terminals = add_wires(&setup.wiring, &setup.model.lumped, &layout, &mut assembler);
        let terminals: Vec<_> = terminals.into_iter().zip(setup.voltages(driven)).collect();
        let bench = Bench { setup, layout: &layout, terminals: &terminals };
        let emitters = emitters(bench, driven.is_some(), &mut assembler);
        add_kerr(&setup.scene, &layout, emitters.scale, &mut assembler);
        let watching =
            setup.model.monitors.iter().filter(|own| driven.is_none() || own.kind == MonitorKind::SParameters);
        let watchers = watching.map(|monitor| monitors::attach(monitor, bench, &mut assembler)).collect();
        let course = course(bench, &mut assembler);
        let field = Field::new(assembler, emitters)?;
        let pool = resources.pool(setup.grid.cells(), &field);
        Ok(Self { layout, terminals, field, course, watchers, pool, idled: 0 })
    }

    /// Threads that step the grid.
    pub fn threads(&self) -> usize {
        self.pool.threads()
    }

    /// Steps taken, without those after the end.
    pub fn steps(&self) -> u64 {
        self.field.steps - self.idled
    }

    pub(crate) fn ending(&self) -> Option<Ending> {
        self.course.ending
    }

    /// The level that the stop rule watches, dB.
    pub fn decay_db(&self) -> f64 {
        self.course.decay_db()
    }

    pub(crate) fn fraction(&self) -> f64 {
        self.course.fraction(self.steps())
    }

    /// The energy so far.
    pub fn energy(&self) -> &[EnergySample] {
        &self.course.samples
    }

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

    /// Each of its monitors' result so far.
    pub(crate) fn readings(&self, setup: &Setup) -> Vec<Reading> {
        let bench = Bench { setup, layout: &self.layout, terminals: &self.terminals };
        let moment = Moment { field: &self.field, pool: &self.pool, is_over: self.ending().is_some() };
        self.watchers.iter().map(|watcher| watcher.reading(moment, bench)).collect()
    }

    /// The field now on the plane across an axis at a coordinate in metres, with at most `most` samples each way.
    pub fn picture(&self, shown: Shown, plane: (usize, f64), most: usize) -> Picture {
        picture(&self.field, &self.layout, shown, plane, most)
    }

    pub(crate) fn late_warnings(&self) -> Vec<Warning> {
        self.course.warnings(&self.field)
    }
}
