//! Cuts operations that may run at the same time into tasks, each for one workgroup.

use std::ops::Range;

use huygens_engine::DeviceError;

use super::tables::{Descriptor, Row, Tables};

/// The threads of a workgroup, as in the shaders.
pub const LANES: u32 = 64;
/// Each thread takes up to four elements, for which it reads the descriptor once.
const MAX_ELEMENTS: u32 = 4 * LANES;
/// Operations with fewer elements share a workgroup.
const MIN_ELEMENTS: u32 = LANES / 2;

/// A task's elements are listed in the tables, each with its descriptor.
const PACKED: u32 = 1;
/// In a chain: the next task needs this one's results.
pub const BARRIER: u32 = 2;

#[derive(Clone, Copy)]
pub struct Task {
    /// The descriptor, the first element, the count of elements, and flags.
    pub words: [u32; 4],
    /// Those of its operations, a bit each.
    pub kinds: u32,
    /// In round trips to the memory.
    pub latency: u32,
}

pub fn kinds<'a>(tasks: impl IntoIterator<Item = &'a Task>) -> u32 {
    tasks.into_iter().fold(0, |kinds, task| kinds | task.kinds)
}

/// What may run at the same time.
#[derive(Default)]
pub struct Work {
    pub ops: Vec<(Descriptor, Range<u32>)>,
    pub rows: Vec<Row>,
}

impl Work {
    pub fn push(&mut self, op: Descriptor) {
        self.ops.push((op, 0..op.elements));
    }

    pub fn into_tasks(mut self, tables: &mut Tables) -> Result<Vec<Task>, DeviceError> {
        // Rows of like length share a slice, so little of it is padding.
        let class = |row: &Row| (row.gate, row.add, row.terms.len().next_power_of_two());
        self.rows.sort_by_key(|row| (class(row), row.terms.len()));
        for slice in self.rows.chunk_by(|a, b| class(a) == class(b)).flat_map(|rows| rows.chunks(LANES as usize)) {
            self.ops.push(tables.sums(slice).map(|op| (op, 0..op.elements))?);
        }
        let (mut tasks, mut few) = (Vec::new(), Vec::new());
        for (op, elements) in self.ops {
            if elements.len() < MIN_ELEMENTS as usize {
                few.extend(elements.map(|element| (op, element)));
                continue;
            }
            for first in elements.clone().step_by(MAX_ELEMENTS as usize) {
                let count = MAX_ELEMENTS.min(elements.end - first);
                tasks.push(Task {
                    words: [op.place, first, count, 0],
                    kinds: 1 << op.kind as u32,
                    latency: count.div_ceil(LANES) * op.latency,
                });
            }
        }
        // Threads that run together should take the same branch.
        few.sort_by_key(|(op, _)| op.kind);
        for pack in few.chunks(LANES as usize) {
            let first = tables.list(pack.iter().flat_map(|&(op, element)| [op.place, element]).collect())?;
            let kinds = pack.iter().fold(0, |kinds, (op, _)| kinds | 1 << op.kind as u32);
            let latency = pack
                .chunk_by(|a, b| a.0.kind == b.0.kind)
                .filter_map(|same| same.iter().map(|(op, _)| 1 + op.latency).max())
                .sum();
            tasks.push(Task { words: [0, first, pack.len() as u32, PACKED], kinds, latency });
        }
        Ok(tasks)
    }
}
