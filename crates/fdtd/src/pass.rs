//! One run of the grid: the field, its monitors and its stop rule together.

use std::sync::Arc;

use huygens_engine::ThreadPool;
use huygens_model::{MonitorKind, has_all_solvers};
use huygens_report::elements::ShareQuery;

use crate::stop_rule::Watched;
use crate::{
    Compiled, Context, Discretisation, Excitation, Failure, Field, Monitor, Observer, Picture, Reading, Resources,
    RunLoop, Settings, Shown, Snapshot, StopRule, monitors,
};

const WATCHED_SOURCES: usize = 8;

/// By monitor's name.
pub type Readings = Vec<(String, Reading)>;

pub struct Pass<D: Discretisation> {
    pub setup: Arc<D>,
    pub stop_rule: StopRule,
    pub pool: ThreadPool,
    pub(crate) field: Field,
    /// Each with its place among the model's.
    pub(crate) monitors: Vec<(usize, Box<dyn Monitor<D>>)>,
    layout: D::Layout,
    /// Steps after the end.
    idled: u64,
}

fn watched<D: Discretisation>(setup: &D, layout: &D::Layout) -> Watched {
    let feeds = setup.feeds(layout);
    let some = feeds.iter().step_by(feeds.len().div_ceil(WATCHED_SOURCES).max(1));
    let sources = some.map(|feed| feed.value.clone()).collect();
    let mut watched = Watched { lattice: setup.lattice(layout, 4), probes: Vec::new(), feeds: Vec::new(), sources };
    for monitor in setup.model.monitors.iter().filter(|monitor| !monitor.frequencies.is_empty()) {
        match monitor.kind {
            MonitorKind::Probe { position } => {
                let components = setup.components().into_iter();
                watched.probes.push(components.map(|own| setup.interpolate(layout, own, position)).collect());
            }
            MonitorKind::Port { .. } | MonitorKind::FarField { .. } | MonitorKind::Emission
                if has_all_solvers() && (setup.model.domain.is_volume() || monitor.kind == MonitorKind::Emission) =>
            {
                watched.feeds = feeds.iter().map(|feed| (feed.value.clone(), (feed.drive, feed.resistance))).collect();
            }
            _ => {}
        }
    }
    watched
}

impl<D: Discretisation> Pass<D> {
    /// Allocates the grid. Without the model's own sources only scattering matrices measure.
    pub(crate) fn new(setup: Arc<D>, excitation: Excitation, resources: &Resources) -> Result<Self, Failure> {
        let compiled = setup.compile(excitation, None, &resources.ranks);
        Self::of_compiled(setup, compiled, excitation, None, resources)
    }

    /// The same for a time step that has been added to. `stop` replaces what the stop rule takes from the set-up.
    pub(crate) fn of_compiled(
        setup: Arc<D>,
        Compiled { mut assembler, layout, sources, meters }: Compiled<D::Layout>,
        excitation: Excitation,
        stop: Option<(&Settings, Watched)>,
        resources: &Resources,
    ) -> Result<Self, Failure> {
        let mut monitors = Vec::new();
        for (index, monitor) in setup.model.monitors.iter().enumerate() {
            if excitation == Excitation::Own || monitor.kind == MonitorKind::SParameters {
                let context = Context { setup: &*setup, layout: &layout };
                monitors.push((index, monitors::attach(monitor, context, &mut assembler)?));
            }
        }
        let (settings, watched) = stop.unwrap_or_else(|| (&setup, watched(&*setup, &layout)));
        let stop_rule = StopRule::new(
            settings,
            meters,
            setup.traps_waves(),
            watched,
            &|count| setup.lattice(&layout, count),
            &mut assembler,
        );
        let field = Field::new(assembler, sources)?;
        Ok(Self { pool: resources.pool(setup.cells, &field), setup, stop_rule, field, monitors, layout, idled: 0 })
    }

    /// Steps taken, without those after the end.
    pub fn steps(&self) -> u64 {
        self.field.steps - self.idled
    }

    /// The parts that step, which are the same in any dimension.
    pub fn run_loop(&mut self) -> RunLoop<'_> {
        let observers = self.monitors.iter_mut().map(|(_, monitor)| &mut **monitor as &mut dyn Observer).collect();
        let (pool, sampling) = (&self.pool, &self.setup.sampling);
        RunLoop { field: &mut self.field, stop_rule: &mut self.stop_rule, observers, pool, sampling }
    }

    /// Moves the field on after the end, with no monitor recording.
    pub(crate) fn idle(&mut self, steps: u64) {
        self.idled += steps;
        self.field.idle(steps, &self.pool);
    }

    /// Its grid, and where the field lies in the buffer.
    pub fn context(&self) -> Context<'_, D> {
        Context { setup: &self.setup, layout: &self.layout }
    }

    /// What all its monitors have so far, or with `only_ports` its scattering matrices.
    pub fn readings(&self, only_ports: bool) -> Readings {
        let snapshot = Snapshot { field: &self.field, pool: &self.pool, is_over: self.stop_rule.ending.is_some() };
        let mut readings = Readings::new();
        for (index, monitor) in &self.monitors {
            let own = &self.setup.model.monitors[*index];
            if !only_ports || own.kind == MonitorKind::SParameters {
                readings.push((own.name.clone(), monitor.read(snapshot, self.context())));
            }
        }
        readings
    }

    /// See [`Monitor::element_share`].
    pub fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        let (_, monitor) = self.monitors.iter().find(|own| self.setup.model.monitors[own.0].name == query.monitor)?;
        monitor.element_share(&self.field, self.context(), query)
    }

    /// See [`Discretisation::picture`].
    pub fn picture(&self, shown: Shown, plane: (usize, f64), most: usize) -> Picture {
        self.setup.picture(&self.layout, &self.field, shown, plane, most)
    }
}
