//! What a run records. A new kind of monitor is a file here and a line in [`attach`].

mod cross_sections;
mod far_field;
mod film;
mod huygens_box;
mod plane_map;
mod ports;
mod probe;
mod radiator;
mod volume_route;

use huygens_engine::{Assembler, ThreadPool};
use huygens_fdtd::{Field, Probe, RunningDft, Watch};
use huygens_model::analysis::ringing::Resonance;
use huygens_model::{Monitor, MonitorKind};
use num_complex::Complex64;

pub use self::cross_sections::{Areas, CrossSections};
pub use self::far_field::{FarField, Supply};
pub use self::film::planes as film_planes;
pub use self::huygens_box::{BOX_INSET, far_field_box};
pub use self::plane_map::PlaneMap;
pub use self::ports::Feed;
pub use self::volume_route::volume_budget;
use crate::compile::Layout;
use crate::setup::Setup;
use crate::wires::Terminal;

/// Larger monitors are read by one thread at the end. That is a run's peak of memory, and each thread would add to it.
const MOST_SHARED_TERMS: usize = 100_000;

/// A monitor's result, in SI. Lists go by frequency.
#[derive(Clone)]
#[allow(missing_docs)]
pub enum Reading {
    Probe(Probe),
    /// The samples are the run's own: see [`crate::Solver::energy`].
    Energy,
    Resonances(Vec<Resonance>),
    FarField(Vec<FarField>),
    CrossSections(CrossSections),
    /// Reflectance and transmittance.
    Film(Vec<[f64; 2]>),
    PlaneMap(PlaneMap),
    Port(Vec<Feed>),
    /// The wave that leaves through each port, over the one that enters through the strongest.
    Waves(Vec<Vec<Complex64>>),
}

impl Reading {
    /// The same with the spectra of readings that have one frequency each. Only what a slanted wave on a period allows.
    pub(crate) fn with_spectra(&self, parts: &[&Self]) -> Self {
        let mut all = self.clone();
        match &mut all {
            Self::Probe(probe) => probe.set_spectra(
                parts.iter().filter_map(|part| if let Self::Probe(own) = part { Some(own) } else { None }),
            ),
            Self::Film(shares) => {
                *shares = parts
                    .iter()
                    .filter_map(|part| if let Self::Film(own) = part { Some(own[0]) } else { None })
                    .collect()
            }
            Self::PlaneMap(map) => {
                let parts =
                    || parts.iter().filter_map(|part| if let Self::PlaneMap(own) = part { Some(own) } else { None });
                map.intensities = parts().flat_map(|own| own.intensities.clone()).collect();
                map.values = parts().flat_map(|own| own.values.clone()).collect();
            }
            _ => {}
        }
        all
    }
}

/// What a monitor is attached to.
#[derive(Clone, Copy)]
pub(crate) struct Bench<'a> {
    pub setup: &'a Setup,
    pub layout: &'a Layout,
    /// By lumped element: where it is, and its generator's voltage in this pass.
    pub terminals: &'a [(Terminal, Complex64)],
}

/// A pass at the moment when its monitors are read.
#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    pub field: &'a Field,
    pub pool: &'a ThreadPool,
    pub is_over: bool,
}

impl Moment<'_> {
    /// What `read` makes of the index of each of some transforms' frequencies.
    fn each<T: Send + Sync>(&self, spectra: &RunningDft, read: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let count = spectra.frequencies().len();
        // Ranks must make their sums in one order.
        let is_alone = self.field.ranks.count() > 1 || self.is_over && spectra.terms() > MOST_SHARED_TERMS;
        if is_alone { (0..count).map(read).collect() } else { self.pool.map(count, read) }
    }
}

/// A monitor at work.
pub(crate) trait Watcher: Watch {
    fn reading(&self, moment: Moment, bench: Bench) -> Reading;
}

struct Energy;

impl Watch for Energy {}

impl Watcher for Energy {
    fn reading(&self, _: Moment, _: Bench) -> Reading {
        Reading::Energy
    }
}

pub(crate) fn attach(monitor: &Monitor, bench: Bench, assembler: &mut Assembler) -> Box<dyn Watcher> {
    let frequencies = &monitor.frequencies;
    match monitor.kind {
        MonitorKind::Probe { position } => Box::new(probe::recording(position, frequencies, bench, assembler)),
        MonitorKind::Resonances { position } => Box::new(probe::listener(position, frequencies, bench, assembler)),
        MonitorKind::Energy => Box::new(Energy),
        MonitorKind::FarField { center, size } => {
            Box::new(far_field::Antenna::new((center, size), frequencies, bench, assembler))
        }
        MonitorKind::CrossSections => Box::new(cross_sections::Scatterer::new(frequencies, bench, assembler)),
        MonitorKind::ReflectionTransmission { .. } => Box::new(film::Film::new(frequencies, bench, assembler)),
        MonitorKind::PlaneMap { normal, at, component } => {
            Box::new(plane_map::Mapping::new((normal, at), component, frequencies, bench, assembler))
        }
        MonitorKind::Port { lumped } => Box::new(ports::Meter::new(Some(lumped), frequencies, bench, assembler)),
        MonitorKind::SParameters => Box::new(ports::Meter::new(None, frequencies, bench, assembler)),
        _ => unreachable!("the set-up refuses other monitors"),
    }
}
