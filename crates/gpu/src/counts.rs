//! What a step costs a card, as far as that can be counted without one.

use std::collections::BTreeMap;
use std::ops::Range;

use huygens_engine::{Address, DeviceError, IntervalSet, Program};

use crate::lowering::lower;

/// A card's memory moves whole sectors of 32 bytes.
const SECTOR_SLOTS: Address = 8;

#[derive(Clone, Copy, Debug)]
pub struct Counts {
    /// Of the stages and the monitors.
    pub operations: usize,
    /// In a step with no monitor due, and in one with all.
    pub dispatches: [usize; 2],
    /// Between the memory and the cache, in a step's stages: each sector that a level reads, each that it writes, and
    /// the tables. What a level reads twice is taken to be in the cache, and nothing else.
    pub bytes: u64,
    /// The share of those sectors' slots that is used. It is 1 if all access is coalesced.
    pub sector_use: f64,
}

fn slots(runs: &[Range<Address>]) -> u64 {
    IntervalSet::of(runs).0.iter().map(|run| run.len() as u64).sum()
}

impl Counts {
    pub fn of(program: &Program) -> Result<Self, DeviceError> {
        let mut levels = BTreeMap::<_, [Vec<Range<Address>>; 2]>::new();
        let lowered = lower(program, &mut |level, used| {
            let [read, written] = levels.entry(level).or_default();
            read.extend(used.reads.iter().chain(&used.writes).cloned());
            written.extend(used.writes.iter().cloned());
        })?;
        let sectors =
            |run: &Range<Address>| run.start / SECTOR_SLOTS * SECTOR_SLOTS..run.end.next_multiple_of(SECTOR_SLOTS);
        let used: u64 = levels.values().flatten().map(|runs| slots(runs)).sum();
        let moved: u64 = levels.values().flatten().map(|runs| slots(&Vec::from_iter(runs.iter().map(sectors)))).sum();
        let (code, dispatches) = (program.code(), &lowered.dispatches);
        let tables = lowered.tables.code.as_flattened().len() + lowered.tables.words.len();
        Ok(Self {
            operations: code.bands.iter().flat_map(|band| band.lists()).map(Vec::len).sum(),
            dispatches: [dispatches.iter().filter(|own| own.channels.is_none()).count(), dispatches.len()],
            bytes: (moved * code.parts as u64 + tables as u64) * size_of::<f32>() as u64,
            sector_use: used as f64 / moved as f64,
        })
    }
}
