//! Adds up the memory of a run, with what it records step by step, and refuses what takes it over the limit.

use huygens_model::analysis::harmonic_inversion::longest_record;
use huygens_model::display::byte_size;
use huygens_model::{Message, Model, Monitor, MonitorKind, Refusal, Stop, message, refusal};

use crate::band::searched_band;
use crate::{BATCH, EnergySample, StepLimits};

/// The energy is sampled once a block, in a list that grows by doubling, and is copied to be shown.
const ENERGY_BYTES_PER_STEP: f64 = (3 * size_of::<EnergySample>()) as f64 / BATCH as f64;

/// An estimate of the peak memory, results included.
#[derive(Clone, Copy)]
pub struct Memory {
    pub bytes: f64,
    pub limit: f64,
}

impl Memory {
    /// Adds what the entry at `place` needs.
    pub fn add(&mut self, bytes: f64, place: &str, cure: Message) -> Result<(), Refusal> {
        self.bytes += bytes;
        if self.bytes <= self.limit {
            return Ok(());
        }
        Err(refusal!(place, part_exceeds_memory, needed = byte_size(self.bytes), limit = byte_size(self.limit), cure))
    }

    /// Adds the shapes themselves, whatever the grid.
    pub fn add_geometry(&mut self, bytes: f64) -> Result<(), Refusal> {
        self.add(bytes, "objects", message!(use_fewer_objects))
    }

    /// Adds what grows with the steps. A run must have room for those that are expected. If it may stop sooner than its
    /// limit, that is lowered to what fits. `usable` is the band that a monitor without its own has.
    pub fn add_records(
        &mut self,
        model: &Model,
        limits: &mut StepLimits,
        time_step: f64,
        usable: [f64; 2],
    ) -> Result<(), Refusal> {
        let [components, searched] = if model.domain.is_volume() { [6.0, 3.0] } else { [3.0, 1.0] };
        let record = |monitor: &Monitor, steps: u64| match monitor.kind {
            // Each value is held in the record and in the result, which also has the time.
            MonitorKind::Probe { .. } => 8.0 * (2.0 * components + 1.0) * steps as f64,
            // The search makes up to three complex copies of one component.
            MonitorKind::Resonances { .. } => {
                let longest = longest_record(time_step, searched_band(&monitor.frequencies, usable));
                8.0 * (searched + 6.0) * steps.min(longest as u64) as f64
            }
            MonitorKind::Energy => ENERGY_BYTES_PER_STEP * steps as f64,
            _ => 0.0,
        };
        let total = |steps: u64| {
            ENERGY_BYTES_PER_STEP * steps as f64 + model.monitors.iter().map(|own| record(own, steps)).sum::<f64>()
        };
        // Beyond the expected length, records grow by doubling.
        while limits.most > limits.expected && self.bytes + 2.0 * total(limits.most) > self.limit {
            limits.most = (limits.most / 2).max(limits.expected);
        }
        let (place, shorter) = match model.stop {
            Stop::Steps(_) => ("stop.steps", message!(take_fewer_steps)),
            Stop::Decay { .. } => ("stop.max_steps", message!(allow_fewer_steps)),
        };
        self.add(ENERGY_BYTES_PER_STEP * limits.most as f64, place, shorter.clone())?;
        let cure = message!(records_every_step, shorter, steps = limits.most);
        model.monitors.iter().try_for_each(|own| self.add(record(own, limits.most), &own.place(), cure.clone()))
    }
}
