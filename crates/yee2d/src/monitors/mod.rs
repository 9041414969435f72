//! What a run records. A new kind of monitor is a file here and a line in [`attach`].

mod array_box;
mod cross_sections;
mod diffraction;
mod far_field;
mod field_map;
mod flux;
mod modes;
mod power;
mod probe;
mod reflection;

use huygens_model::analysis::ringing::Resonance;
use huygens_model::{Monitor, MonitorKind};

pub(crate) use self::array_box::ArrayBox;
pub use self::cross_sections::Widths;
pub use self::diffraction::Diffraction;
pub use self::far_field::{ElementFactor, FarField, LinearArray, Pattern, Selection};
pub use self::field_map::FieldMap;
pub(crate) use self::field_map::map_samples;
pub use self::flux::Flux;
pub use self::modes::ModeShare;
use crate::compile::Layout;
use crate::field::Field;
use crate::setup::Setup;
use huygens_engine::Assembler;
use huygens_fdtd::{Failure, Probe, Watch};

/// A monitor's result, in SI.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Reading {
    Probe(Probe),
    FarField(FarField),
    /// The samples are the run's own: see [`crate::Solver::energy`].
    Energy,
    FieldMap(FieldMap),
    /// The share of the outgoing energy that the boundaries send back.
    BoundaryReflection(f64),
    /// By frequency, as are the next three.
    CrossSections(Vec<Widths>),
    Diffraction(Vec<Diffraction>),
    Flux(Vec<Flux>),
    Modes(Vec<Vec<ModeShare>>),
    Resonances(Vec<Resonance>),
}

impl Reading {
    /// Replaces its spectra by those of readings that have one frequency each. Only what a slanted plane wave allows.
    pub(crate) fn set_spectra(&mut self, parts: &[&Self]) {
        macro_rules! like {
            ($kind:ident) => {
                parts.iter().filter_map(|part| if let Self::$kind(own) = part { Some(own) } else { None })
            };
        }
        match self {
            Self::Probe(all) => all.set_spectra(like!(Probe)),
            Self::FieldMap(all) => all.values = like!(FieldMap).flat_map(|own| own.values.clone()).collect(),
            Self::Diffraction(all) => *all = like!(Diffraction).flatten().cloned().collect(),
            Self::Flux(all) => *all = like!(Flux).flatten().cloned().collect(),
            Self::Modes(all) => *all = like!(Modes).flatten().cloned().collect(),
            _ => {}
        }
    }
}

/// A monitor at work.
pub(crate) trait Watcher: Watch {
    fn reading(&self, field: &Field, setup: &Setup) -> Reading;

    /// The pattern of some of a far field's elements.
    fn share(&self, _field: &Field, _frequency: usize, _selection: Selection) -> Option<Vec<f64>> {
        None
    }
}

struct Energy;

impl Watch for Energy {}

impl Watcher for Energy {
    fn reading(&self, _: &Field, _: &Setup) -> Reading {
        Reading::Energy
    }
}

pub(crate) fn attach(
    monitor: &Monitor,
    setup: &Setup,
    target: (&mut Assembler, &Layout),
) -> Result<Box<dyn Watcher>, Failure> {
    let frequencies = &monitor.frequencies;
    Ok(match monitor.kind {
        MonitorKind::Probe { position } => Box::new(probe::recording(position, frequencies, setup, target)),
        MonitorKind::FarField { center, size } => {
            Box::new(far_field::Arrays::new(ArrayBox::new(&setup.grid, center, size), frequencies, setup, target))
        }
        MonitorKind::FieldMap { component } => Box::new(field_map::Mapping::new(component, frequencies, setup, target)),
        MonitorKind::BoundaryReflection => Box::new(reflection::Comparison::new(setup, target)?),
        MonitorKind::Energy => Box::new(Energy),
        MonitorKind::CrossSections => Box::new(cross_sections::Scattering::new(frequencies, setup, target)),
        MonitorKind::ReflectionTransmission { .. } => Box::new(diffraction::Grating::new(frequencies, setup, target)),
        MonitorKind::Flux { from, to } => Box::new(flux::Meter::new(from, to, frequencies, setup, target)),
        MonitorKind::Resonances { position } => Box::new(probe::listener(position, frequencies, setup, target)),
        MonitorKind::Mode { from, to, count } => {
            Box::new(modes::Port::new((from, to, count), frequencies, setup, target)?)
        }
        _ => unreachable!("the format refuses other monitors in 2D"),
    })
}
