//! The threads of a run.

use std::iter;
use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

/// The threads that step a grid.
pub struct ThreadPool {
    threads: usize,
    /// All but the caller. Absent in Wasm, where only the global pool can have threads.
    pool: Option<rayon::ThreadPool>,
}

impl ThreadPool {
    /// Falls back to one thread if no more can be started.
    pub fn new(threads: usize) -> Self {
        if threads <= 1 || cfg!(target_family = "wasm") {
            return Self { threads: threads.max(1), pool: None };
        }
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads - 1).build().ok();
        Self { threads: if pool.is_some() { threads } else { 1 }, pool }
    }

    pub fn threads(&self) -> usize {
        self.threads
    }

    /// What `work` makes of each number below `count`. The threads share them out.
    pub fn map<T: Send + Sync>(&self, count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        let (next, results) = (AtomicUsize::new(0), Vec::from_iter((0..count).map(|_| OnceLock::new())));
        self.broadcast(self.threads.min(count), &|_| {
            for number in iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&number| number < count) {
                results[number].get_or_init(|| work(number));
            }
        });
        results.into_iter().filter_map(OnceLock::into_inner).collect()
    }

    /// Calls `work` on each of so many threads, with its number.
    pub(super) fn broadcast(&self, threads: usize, work: &(dyn Fn(usize) + Sync)) {
        match &self.pool {
            _ if threads <= 1 => work(0),
            Some(pool) => pool.in_place_scope(|scope| broadcast(scope, threads, work)),
            None => rayon::in_place_scope(|scope| broadcast(scope, threads, work)),
        }
    }
}

fn broadcast<'a>(scope: &rayon::Scope<'a>, threads: usize, work: &'a (dyn Fn(usize) + Sync)) {
    (1..threads).for_each(|thread| scope.spawn(move |_| work(thread)));
    work(0);
}
