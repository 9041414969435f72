//! What a run records. A new kind of monitor is a file here and a line in [`attach`].

mod array_box;
mod far_field;
mod field_map;
mod probe;
mod reflection;

use huygens_model::{Monitor, MonitorKind};

pub(crate) use self::array_box::ArrayBox;
pub use self::far_field::{ElementFactor, FarField, LinearArray, Pattern, Selection};
pub use self::field_map::FieldMap;
pub(crate) use self::field_map::map_samples;
pub use self::probe::Probe;
use crate::compile::Layout;
use crate::engine::{Assembler, Cues, Team};
use crate::field::Field;
use crate::setup::Setup;
use crate::solver::Failure;
use crate::spectra::Spectra;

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
}

/// A monitor at work.
pub(crate) trait Watcher: Send {
    /// The running transforms that it needs.
    fn spectra(&mut self) -> Option<&mut Spectra> {
        None
    }

    /// Cues whatever it records for the step at `place` in a batch.
    fn cue(&self, _cues: &mut Cues, _place: usize, _step: u64) {}

    /// Takes in a batch of `count` steps.
    fn observe(&mut self, _field: &Field, _count: usize, _team: &Team) {}

    fn reading(&self, field: &Field) -> Reading;

    /// The pattern of some of a far field's elements.
    fn share(&self, _field: &Field, _frequency: usize, _selection: Selection) -> Option<Vec<f64>> {
        None
    }
}

struct Energy;

impl Watcher for Energy {
    fn reading(&self, _: &Field) -> Reading {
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
        MonitorKind::Probe { position } => Box::new(probe::Recording::new(position, frequencies, setup, target)),
        MonitorKind::FarField { center, size } => {
            Box::new(far_field::Arrays::new(ArrayBox::new(&setup.grid, center, size), frequencies, setup, target))
        }
        MonitorKind::FieldMap { component } => Box::new(field_map::Mapping::new(component, frequencies, setup, target)),
        MonitorKind::BoundaryReflection => Box::new(reflection::Comparison::new(setup, target)?),
        _ => Box::new(Energy),
    })
}
