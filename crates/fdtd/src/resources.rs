//! The threads and processes of a run.

use huygens_engine::{Ranks, ThreadPool};

use crate::Field;

/// Unless told otherwise, a thread is used for each so many cells: with fewer, waking it costs more than it gains.
const CELLS_PER_THREAD: u64 = 60_000;

/// The threads and processes that a run may use.
#[derive(Clone, Debug)]
pub struct Resources {
    /// In each process. It is honoured as far as the grid can be split; without it, up to `cores` are used.
    pub threads: Option<usize>,
    pub cores: usize,
    pub ranks: Ranks,
    /// Whether passes that are over are kept in a form that can be saved.
    pub saves: bool,
}

impl Resources {
    /// Known to be false in a page, which keeps the code for it out of the download.
    #[inline]
    pub fn saves(&self) -> bool {
        self.saves && !cfg!(target_family = "wasm")
    }

    pub fn pool(&self, cells: u64, field: &Field) -> ThreadPool {
        let worthwhile = (cells / self.ranks.count() as u64 / CELLS_PER_THREAD) as usize;
        ThreadPool::new(self.threads.unwrap_or(self.cores.min(worthwhile)).min(field.program.max_threads()))
    }
}
