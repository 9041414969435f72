//! Shares work between threads that meet thousands of times a second, which is too often to sleep in between.

use std::hint::spin_loop;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Condvar, Mutex};

/// Looks at the counter before a thread gives way. Wasm has no pause in a spin and cannot yield, so it looks more often.
const SPINS: usize = if cfg!(target_family = "wasm") { 600_000 } else { 1000 };
/// Further looks, each after offering the core to others, before it sleeps. All this lasts about a millisecond: tasks
/// often end that far apart, and a virtual machine is slow to wake a core.
const YIELDS: usize = if cfg!(target_family = "wasm") { 0 } else { 3000 };

/// Phases of one task for each thread. A phase begins when all the tasks of the one before are done.
///
/// A thread takes its own task, whose data its cache holds, and then any that is still free. So a thread that is late
/// holds up nobody, and one thread alone gets through everything.
pub(super) struct PhaseBarrier {
    count: usize,
    /// By task: the phases in which it has been taken.
    taken: Vec<AtomicUsize>,
    /// Tasks that are done, in all phases.
    done: AtomicUsize,
    /// Whether a task has panicked, and so will never be done.
    poisoned: AtomicBool,
    /// Threads that wait for `change`.
    sleepers: Mutex<usize>,
    change: Condvar,
}

impl PhaseBarrier {
    pub fn new(count: usize, tasks: usize) -> Self {
        Self {
            count,
            taken: (0..tasks).map(|_| AtomicUsize::new(0)).collect(),
            done: AtomicUsize::new(0),
            poisoned: AtomicBool::new(false),
            sleepers: Mutex::new(0),
            change: Condvar::new(),
        }
    }

    /// Calls `work` with a phase and a task until all are done.
    pub fn join(&self, own: usize, work: &dyn Fn(usize, usize)) {
        let _guard = PanicGuard(self);
        let tasks = self.taken.len();
        loop {
            let phase = self.done.load(Acquire) / tasks;
            if phase == self.count || self.poisoned.load(Relaxed) {
                return;
            }
            for task in (own..tasks).chain(0..own) {
                if self.taken[task].compare_exchange(phase, phase + 1, Relaxed, Relaxed).is_ok() {
                    work(phase, task);
                    if (self.done.fetch_add(1, AcqRel) + 1).is_multiple_of(tasks) {
                        self.wake();
                    }
                }
            }
            self.wait_for((phase + 1) * tasks);
        }
    }

    fn wait_for(&self, done: usize) {
        let is_over = || self.done.load(Acquire) >= done || self.poisoned.load(Acquire);
        for look in 0..SPINS + YIELDS {
            if is_over() {
                return;
            }
            if look < SPINS { spin_loop() } else { std::thread::yield_now() }
        }
        let Ok(mut sleepers) = self.sleepers.lock() else { return };
        *sleepers += 1;
        if let Ok(mut sleepers) = self.change.wait_while(sleepers, |_| !is_over()) {
            *sleepers -= 1;
        }
    }

    fn wake(&self) {
        if self.sleepers.lock().is_ok_and(|sleepers| *sleepers > 0) {
            self.change.notify_all();
        }
    }
}

/// Lets the other threads go if this one unwinds.
struct PanicGuard<'a>(&'a PhaseBarrier);

impl Drop for PanicGuard<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.poisoned.store(true, Release);
            self.0.wake();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn each_task_runs_once_and_after_the_phase_before_even_if_a_thread_never_comes() {
        let (phases, log) = (PhaseBarrier::new(300, 4), Mutex::new(Vec::new()));
        let note = |phase, task| log.lock().unwrap().push((phase, task));
        thread::scope(|scope| {
            for own in [0, 1, 3] {
                let (phases, note) = (&phases, &note);
                scope.spawn(move || phases.join(own, note));
            }
        });
        let mut log = log.into_inner().unwrap();
        assert!(log.is_sorted_by_key(|entry| entry.0));
        log.sort_unstable();
        assert!(log.into_iter().eq((0..300).flat_map(|phase| (0..4).map(move |task| (phase, task)))));
    }

    #[test]
    fn a_panic_leaves_no_thread_waiting() {
        let phases = &PhaseBarrier::new(5, 2);
        let ends = thread::scope(|scope| {
            let threads = [0, 1]
                .map(|own| scope.spawn(move || phases.join(own, &|phase, task| assert_ne!((phase, task), (2, 1)))));
            threads.map(|thread| thread.join().is_ok())
        });
        assert_ne!(ends[0], ends[1]);
    }
}
