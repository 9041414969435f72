//! Sorts the operations of one band and stage into levels. Those of one level may run at the same time.

use std::ops::Range;

use huygens_engine::{Access, Address, Code, IntervalSet, Op};

/// The slots that an operation, or one row of it, uses.
#[derive(Default)]
pub struct Footprint {
    pub reads: Vec<Range<Address>>,
    pub writes: Vec<Range<Address>>,
}

impl Footprint {
    pub fn of_op(&mut self, code: &Code, op: &Op) -> &Self {
        self.reads.clear();
        self.writes.clear();
        for access in [Access::Read, Access::Write, Access::State] {
            let runs = if access == Access::Read { &mut self.reads } else { &mut self.writes };
            code.visit_op(op, access, &mut |at, len| runs.push(at..at + len)).expect("the code was validated");
        }
        self
    }

    pub fn of_sum(&mut self, target: Address, sources: impl Iterator<Item = Address>) -> &Self {
        self.reads.clear();
        self.writes.clear();
        self.reads.extend(sources.map(|at| at..at + 1));
        self.writes.push(target..target + 1);
        self
    }
}

/// The lowest level from which a slot may be read, and the lowest from which it may be written.
#[derive(Clone, Copy, Default)]
struct Free {
    to_read: u32,
    to_write: u32,
}

/// Only the slots that the operations write are followed: no order matters for the others.
pub struct Hazards {
    written: IntervalSet,
    /// Where each of their runs begins in `free`.
    starts: Vec<usize>,
    free: Vec<Free>,
}

impl Hazards {
    pub fn new(code: &Code, lists: &[Vec<Op>]) -> Self {
        let written = IntervalSet::collect(&|visit| {
            code.visit(lists, Access::Write, visit)?;
            code.visit(lists, Access::State, visit)
        });
        let (written, mut count) = (written.expect("the code was validated"), 0);
        let next = |run: &Range<Address>| {
            count += run.len();
            count - run.len()
        };
        let starts = written.0.iter().map(next).collect();
        Self { written, starts, free: vec![Free::default(); count] }
    }

    pub fn is_written(&self, at: Address, len: u32) -> bool {
        self.written.within(at, len).next().is_some()
    }

    fn each(&mut self, runs: &[Range<Address>], mut visit: impl FnMut(&Range<Address>, &mut [Free])) {
        for run in runs {
            let first = self.written.0.partition_point(|own| own.end <= run.start);
            let met = self.written.0[first..].iter().zip(&self.starts[first..]);
            for (own, start) in met.take_while(|(own, _)| own.start < run.end) {
                let [from, to] = [run.start.max(own.start), run.end.min(own.end)].map(|at| (at - own.start) as usize);
                visit(run, &mut self.free[start + from..start + to]);
            }
        }
    }

    /// The level of the next operation. `None` if its elements depend on each other, and so cannot run at once.
    pub fn place(&mut self, Footprint { reads, writes }: &Footprint) -> Option<u32> {
        let (mut level, mut is_parallel) = (0, true);
        self.each(reads, |_, slots| level = slots.iter().fold(level, |level, slot| level.max(slot.to_read)));
        self.each(writes, |_, slots| level = slots.iter().fold(level, |level, slot| level.max(slot.to_write)));
        let after = level + 1;
        self.each(writes, |_, slots| {
            is_parallel &= slots.iter().all(|slot| slot.to_read < after);
            slots.fill(Free { to_read: after, to_write: after });
        });
        self.each(reads, |run, slots| {
            // An element may read the slot that it writes.
            is_parallel &= writes[..] == [run.clone()] || slots.iter().all(|slot| slot.to_read < after);
            slots.iter_mut().for_each(|slot| slot.to_write = slot.to_write.max(after));
        });
        is_parallel.then_some(level)
    }
}
