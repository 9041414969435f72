//! The threads of a run.

use std::iter;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, OnceLock};

/// The threads that a solver shares its work out to.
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

    /// Both results, from two threads if it has them.
    pub fn join<A: Send + Sync, B: Send + Sync>(
        &self,
        one: impl Fn() -> A + Sync,
        other: impl Fn() -> B + Sync,
    ) -> (A, B) {
        let mut both = self.map(2, |number| ((number == 0).then(&one), (number == 1).then(&other)));
        both[0].0.take().zip(both[1].1.take()).expect("each number has had its turn")
    }

    /// What `work` makes of each of two values.
    pub fn both<T: Send>(&self, mut values: [Vec<T>; 2], work: impl Fn(Vec<T>) -> Vec<T> + Sync) -> [Vec<T>; 2] {
        self.each_chunk(&mut values, 1, |_, own| own[0] = work(std::mem::take(&mut own[0])));
        values
    }

    /// Calls `work` with the number of each chunk of so many values, and that chunk.
    pub fn each_chunk<T: Send>(&self, values: &mut [T], length: usize, work: impl Fn(usize, &mut [T]) + Sync) {
        let chunks: Vec<_> = values.chunks_mut(length).map(Mutex::new).collect();
        self.map(chunks.len(), |number| work(number, &mut chunks[number].lock().expect("each chunk is taken once")));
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
