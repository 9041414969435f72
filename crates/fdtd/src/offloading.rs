//! Whether a run's passes are to step on a graphics card, and what became of that.

use huygens_engine::{DeviceError, Offer, Status};
use huygens_model::{Warning, warning};

#[derive(Clone, Default)]
pub(crate) struct Offloading {
    /// For the next pass.
    pub offer: Option<Offer>,
    /// Whether a pass that is over took steps there.
    pub was_used: bool,
    pub error: Option<DeviceError>,
}

impl Offloading {
    /// Takes in a pass that is over, or whose state is lost. The first one's trial holds for all.
    pub fn learn(&mut self, status: Status) {
        let is_sound = status.has_moved && status.error.is_none();
        self.offer = self.offer.take().filter(|_| is_sound).map(|offer| Offer { must_be_faster: false, ..offer });
        self.was_used |= is_sound;
        self.error = self.error.or(status.error);
    }
}

/// Tells why the processor steps where a graphics card was to.
pub fn fallback_warning(error: DeviceError) -> Warning {
    let (code, place) = ("gpu_fallback", "backend");
    match error {
        DeviceError::Absent => warning!(code, place, gpu_absent),
        DeviceError::NotBuilt => warning!(code, place, gpu_not_built),
        DeviceError::Wrong => warning!(code, place, gpu_wrong),
        DeviceError::OutOfMemory => warning!(code, place, gpu_out_of_memory),
        DeviceError::Unsupported => warning!(code, place, gpu_unsupported),
        DeviceError::Lost => warning!(code, place, gpu_lost),
    }
}
