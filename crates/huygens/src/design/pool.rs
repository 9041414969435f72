//! Runs designs side by side, as far as the cores and the memory allow.

use std::sync::{Condvar, Mutex, PoisonError, mpsc};
use std::thread;

use super::{Design, Point, Study};
use crate::{Options, Superposition};

/// That of a program's main thread, on which single runs are made.
const STACK_BYTES: usize = 8 << 20;

/// Memory that runs borrow.
struct MemoryBudget {
    free: Mutex<u64>,
    freed: Condvar,
}

impl MemoryBudget {
    /// Waits until `bytes` are free, and holds them during `work`.
    fn with<T>(&self, bytes: u64, work: impl FnOnce() -> T) -> T {
        let lock = || self.free.lock().unwrap_or_else(PoisonError::into_inner);
        *self.freed.wait_while(lock(), |free| *free < bytes).unwrap_or_else(PoisonError::into_inner) -= bytes;
        let outcome = work();
        *lock() += bytes;
        self.freed.notify_all();
        outcome
    }
}

impl Study {
    /// Runs designs on a thread each, with no more at once than the options' threads and memory hold. `take` gets each
    /// point on the caller's thread as it is finished; after an error from it, the runs under way are the last.
    pub fn evaluate_all<E>(
        &self,
        designs: &[Design],
        options: &Options,
        take: impl FnMut(Point) -> Result<(), E>,
    ) -> Result<(), E> {
        self.evaluate_all_from(None, designs, options, take)
    }

    /// The same, but a design that is a sum of the stored runs takes no run of its own.
    pub fn evaluate_all_from<E>(
        &self,
        stored: Option<&Superposition>,
        designs: &[Design],
        options: &Options,
        mut take: impl FnMut(Point) -> Result<(), E>,
    ) -> Result<(), E> {
        let resources = options.resources();
        let (threads, limit) =
            (resources.threads.unwrap_or(resources.cores).min(designs.len()), options.memory_limit());
        let mut alone = Options::default().with_threads(1).with_memory_limit(limit);
        alone.cancellation.clone_from(&options.cancellation);
        let (budget, queue) =
            (MemoryBudget { free: Mutex::new(limit), freed: Condvar::new() }, Mutex::new(designs.iter()));
        let next = || {
            let design = queue.lock().unwrap_or_else(PoisonError::into_inner).next()?;
            let plan = self.scenario_at(&design.values).ok().and_then(|scenario| crate::check(&scenario, &alone).ok());
            Some(
                budget.with(plan.map_or(0, |plan| plan.cost.bytes.min(limit)), || {
                    self.evaluate_from(stored, design, &alone)
                }),
            )
        };
        thread::scope(|scope| {
            let (sender, points) = mpsc::channel();
            for _ in 0..if threads > 1 { threads } else { 0 } {
                let sender = sender.clone();
                let work = move || std::iter::from_fn(next).try_for_each(|point| sender.send(point).map_err(drop));
                if thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work).is_err() {
                    break;
                }
            }
            drop(sender);
            // Where no thread was started, all designs are left for this one.
            points.into_iter().chain(std::iter::from_fn(next)).try_for_each(&mut take)
        })
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU64, Ordering};

    use super::*;

    #[test]
    fn runs_together_never_hold_more_than_the_room() {
        let (budget, held) = (MemoryBudget { free: Mutex::new(10), freed: Condvar::new() }, AtomicU64::new(0));
        let hold = |bytes| {
            let most = held.fetch_add(bytes, Ordering::SeqCst) + bytes;
            (0..20).for_each(|_| thread::yield_now());
            held.fetch_sub(bytes, Ordering::SeqCst);
            most
        };
        thread::scope(|scope| {
            for bytes in [3, 4, 6, 10] {
                let (budget, hold) = (&budget, &hold);
                scope.spawn(move || (0..20).for_each(|_| assert!(budget.with(bytes, || hold(bytes)) <= 10)));
            }
        });
    }
}
