//! The monitors whose method is the 3D grid's own.

mod areas;
mod cross_sections;
mod far_field;
mod huygens_box;
mod layered_radiator;
mod matching;
mod matrix;
mod modes;
mod ports;
mod radiator;
mod volume_route;
mod wire_current;

use huygens_engine::Assembler;
use huygens_fdtd::Monitor;
use huygens_model::MonitorKind;

use crate::setup::Setup;

type Context<'a> = huygens_fdtd::Context<'a, Setup>;

pub fn attach(
    monitor: &huygens_model::Monitor,
    context: Context,
    assembler: &mut Assembler,
) -> Box<dyn Monitor<Setup>> {
    let frequencies = &monitor.frequencies;
    match monitor.kind {
        MonitorKind::FarField { center, size } => {
            Box::new(far_field::Antenna::new((center, size), frequencies, context, assembler))
        }
        MonitorKind::CrossSections => Box::new(cross_sections::Scatterer::new(frequencies, context, assembler)),
        MonitorKind::Port { lumped } => Box::new(ports::PortMonitor::new(lumped, frequencies, context, assembler)),
        MonitorKind::SParameters => Box::new(matrix::Matrix::new(frequencies, context, assembler)),
        MonitorKind::Mode { count, .. } => Box::new(modes::ModeMonitor::new(monitor, count, context, assembler)),
        MonitorKind::WireCurrent => Box::new(wire_current::WireMonitor::new(frequencies, context, assembler)),
        _ => unreachable!("the set-up refuses other monitors"),
    }
}
