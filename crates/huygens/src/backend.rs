//! The choice between the processor and a graphics card.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use huygens_fdtd::{Device, DeviceError, Offer};

use crate::Plan;

/// With fewer cells, a card spends its time on starting each dispatch.
const MIN_CELLS: u64 = 200_000;
/// Updates of one field component that take the processor a second or two, as does opening and checking a card.
const MIN_UPDATES: f64 = 2e9;

/// What steps a time-domain grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Backend {
    /// A graphics card for a large scene, if it agrees with the processor and is faster.
    Auto,
    /// The processor.
    #[default]
    Cpu,
    /// A graphics card for any scene, even one that is emulated in software.
    Gpu,
}

impl FromStr for Backend {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "auto" => Ok(Self::Auto),
            "cpu" => Ok(Self::Cpu),
            "gpu" => Ok(Self::Gpu),
            _ => Err("give auto, cpu or gpu"),
        }
    }
}

/// A device that the caller has opened, or why that failed.
#[derive(Clone)]
pub(crate) struct GivenDevice(pub Result<Arc<dyn Device>, DeviceError>);

impl fmt::Debug for GivenDevice {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.as_ref().map(Arc::as_ptr).fmt(out)
    }
}

impl PartialEq for GivenDevice {
    fn eq(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|own| own.0.as_ref().map(|device| Arc::as_ptr(device).cast::<()>()));
        own == other
    }
}

impl Eq for GivenDevice {}

/// Whether a time-domain run is large enough for [`Backend::Auto`] to try a card.
pub(crate) fn suits_gpu(cells: u64, components: usize, steps: u64) -> bool {
    cells >= MIN_CELLS && cells as f64 * components as f64 * steps as f64 >= MIN_UPDATES
}

/// The device to offer a run, if any. An error is worth a notice.
pub(crate) fn offer(
    backend: Backend,
    given: Option<&GivenDevice>,
    plan: &Plan,
    ranks: usize,
) -> Result<Option<Offer>, DeviceError> {
    let (is_auto, is_possible) = (backend == Backend::Auto, plan.solver == "fdtd" && ranks == 1);
    if backend == Backend::Cpu || is_auto && !(is_possible && plan.suits_gpu) {
        return Ok(None);
    }
    if !is_possible {
        return Err(DeviceError::Unsupported);
    }
    match given.map_or_else(|| native_device(is_auto), |own| own.0.clone()) {
        Err(DeviceError::Absent | DeviceError::NotBuilt) if is_auto => Ok(None),
        device => Ok(Some(Offer { device: device?, must_be_faster: is_auto })),
    }
}

#[cfg(all(feature = "gpu", not(target_family = "wasm")))]
fn native_device(needs_hardware: bool) -> Result<Arc<dyn Device>, DeviceError> {
    Ok(huygens_gpu::shared(needs_hardware)?)
}

#[cfg(not(all(feature = "gpu", not(target_family = "wasm"))))]
fn native_device(_: bool) -> Result<Arc<dyn Device>, DeviceError> {
    Err(DeviceError::NotBuilt)
}
