//! The dispatches of a step's monitors: records, DFTs, the energy's partial sums, and their totals.

use std::collections::BTreeMap;

use huygens_engine::{Code, DeviceError, Op};

use super::hazards::{Footprint, Hazards};
use super::tables::Tables;
use super::tasks::Work;
use super::{Dispatch, Entry};

pub const DISPATCHES: usize = 4;

/// Also gives the count of the partial sums.
pub fn lower(code: &Code, tables: &mut Tables) -> Result<(Vec<Dispatch>, u32), DeviceError> {
    let (mut samples, mut energies) = ([(); 2].map(|()| Work::default()), BTreeMap::<_, Work>::new());
    let (mut channels, mut footprint) = ([(); 3].map(|()| Vec::new()), Footprint::default());
    for band in &code.bands {
        let mut hazards = Hazards::new(code, &band.monitors);
        for (channel, op) in
            band.monitors.iter().enumerate().flat_map(|(channel, ops)| ops.iter().map(move |op| (channel, op)))
        {
            let (kind, work) = match *op {
                Op::Energy { total, .. } => (2, energies.entry((total, channel)).or_default()),
                _ if hazards.place(footprint.of_op(code, op)) != Some(0) => return Err(DeviceError::Unsupported),
                Op::Record { .. } => (0, &mut samples[0]),
                _ => (1, &mut samples[1]),
            };
            work.push(tables.op(code, op, channel)?);
            if !channels[kind].contains(&channel) {
                channels[kind].push(channel);
            }
        }
    }
    let (mut partial_sums, mut totals) = (Vec::new(), Work::default());
    for ((total, channel), work) in energies {
        let tasks = work.into_tasks(tables)?;
        totals.push(tables.total(total, [partial_sums.len() as u32, tasks.len() as u32], channel)?);
        partial_sums.extend(tasks);
    }
    let [records, dfts] = samples;
    let all: [_; DISPATCHES] = [
        (Entry::Tasks, &records.into_tasks(tables)?, &channels[0]),
        (Entry::Tasks, &dfts.into_tasks(tables)?, &channels[1]),
        (Entry::Energy, &partial_sums, &channels[2]),
        (Entry::Tasks, &totals.into_tasks(tables)?, &channels[2]),
    ];
    let mut dispatches = Vec::new();
    for (entry, tasks, channels) in all.into_iter().filter(|own| !own.1.is_empty()) {
        dispatches.push(Dispatch { channels: Some(channels.clone()), ..Dispatch::of_tasks(entry, tasks, tables)? });
    }
    Ok((dispatches, partial_sums.len() as u32))
}
