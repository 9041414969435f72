//! The monitors that work in any dimension. A new one is a file here and a line in [`attach`].

mod diffraction;
pub(crate) mod emission;
mod energy;
mod field_map;
mod flux;
mod mode_shares;
mod probe;
mod resonances;
mod stack;

use huygens_engine::Assembler;
use huygens_model::{MonitorKind, has_all_solvers};

pub use self::energy::energy_result;
pub use self::mode_shares::{ModeShare, mode_result, mode_sensitivity};
use crate::{Context, Discretisation, Failure, Monitor};

pub(crate) fn attach<D: Discretisation>(
    monitor: &huygens_model::Monitor,
    context: Context<D>,
    assembler: &mut Assembler,
) -> Result<Box<dyn Monitor<D>>, Failure> {
    let frequencies = &monitor.frequencies;
    Ok(match monitor.kind {
        MonitorKind::Energy => Box::new(energy::Energy),
        MonitorKind::Probe { position } => Box::new(probe::Probe::new(position, frequencies, context, assembler)),
        MonitorKind::Resonances { position } if has_all_solvers() => {
            Box::new(resonances::Resonances::new(position, frequencies, context, assembler))
        }
        MonitorKind::FieldMap { .. } | MonitorKind::PlaneMap { .. } => {
            Box::new(field_map::FieldMap::new(monitor, context, assembler))
        }
        MonitorKind::Flux { from, to } => Box::new(flux::Flux::new([from, to], frequencies, context, assembler)),
        MonitorKind::ReflectionTransmission { .. } => {
            Box::new(diffraction::Diffraction::new(frequencies, context, assembler))
        }
        MonitorKind::Emission if has_all_solvers() => {
            Box::new(emission::Emission::new(frequencies, context, assembler))
        }
        _ => D::own_monitor(monitor, context, assembler)?,
    })
}
