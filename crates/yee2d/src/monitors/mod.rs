//! The monitors whose method is the 2D grid's own.

mod cross_sections;
mod directions;
mod far_field;
mod modes;
mod reflection;

use huygens_engine::Assembler;
use huygens_fdtd::{Failure, Monitor};
use huygens_model::MonitorKind;

use crate::array_box::ArrayBox;
use crate::setup::Setup;

type Context<'a> = huygens_fdtd::Context<'a, Setup>;

pub fn attach(
    monitor: &huygens_model::Monitor,
    context: Context,
    assembler: &mut Assembler,
) -> Result<Box<dyn Monitor<Setup>>, Failure> {
    let frequencies = &monitor.frequencies;
    let mut arrays = |center, size| {
        far_field::Arrays::new(ArrayBox::new(&context.setup.grid, center, size), frequencies, context, assembler)
    };
    Ok(match monitor.kind {
        MonitorKind::FarField { center, size } => Box::new(arrays(center, size)),
        MonitorKind::CrossSections => Box::new(cross_sections::Scattering(arrays([0.0; 3], None))),
        MonitorKind::BoundaryReflection if huygens_model::has_all_solvers() => {
            Box::new(reflection::BoundaryReflection::new(context, assembler)?)
        }
        MonitorKind::Mode { from, to, count } if huygens_model::has_all_solvers() => {
            Box::new(modes::Port::new((from, to, count), frequencies, context, assembler)?)
        }
        _ => unreachable!("the format refuses other monitors in 2D"),
    })
}
