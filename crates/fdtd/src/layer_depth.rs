//! How many cells deep the absorbing layers are.

use huygens_model::{Model, MonitorKind};

use crate::audit::seeks_faint_loss;

use crate::bloch::slanted_axis;
use crate::limits::finds_resonances;

const USUAL: usize = 10;
/// What the usual depth takes from a mode's evanescent tail would pass for radiation, and cap its Q. In 3D the face
/// shift prevents that.
const FOR_RESONANCES: usize = 24;
/// Waves that meet the CPML at a slant, or die away into it, need a gentler one: this many times as thick.
const THICKER: usize = 3;
/// In 2D and 3D: the cells that a passive layer has besides. It is not matched, so its loss must set in slowly.
const FOR_PASSIVE: [usize; 2] = [30, 16];

/// The scenario's `pml_layers`, or what is chosen in its place.
pub fn pml_layers(model: &Model) -> usize {
    // The usual depth's echo moves a mirror's reflectance by 5e-5, which is a fifth of what copper absorbs.
    let is_mirror = seeks_faint_loss(model, |kind| matches!(kind, MonitorKind::ReflectionTransmission { .. }))
        && slanted_axis(model).is_none();
    let chosen = if finds_resonances(model) && !model.domain.is_volume() || is_mirror { FOR_RESONANCES } else { USUAL };
    model.domain.pml_layers.unwrap_or(chosen)
}

/// The depth that the grid has.
pub fn cpml_layers(model: &Model) -> usize {
    let besides = if model.domain.passive_layers { FOR_PASSIVE[usize::from(model.domain.is_volume())] } else { 0 };
    pml_layers(model) * if slanted_axis(model).is_some() { THICKER } else { 1 } + besides
}
