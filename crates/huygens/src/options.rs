//! How much of the machine a run may use.

use std::sync::Arc;

use huygens_stepping::{Crew, Exchange, Ranks};

/// The limit where the machine does not tell its free memory.
const ASSUMED_MEMORY: u64 = if cfg!(target_pointer_width = "64") { 8 << 30 } else { 2 << 30 };

/// How much of the machine a run may use. Results do not depend on it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    threads: Option<usize>,
    memory_limit: Option<u64>,
    ranks: Ranks,
    /// Other processes of the run on this machine.
    housemates: usize,
    saves: bool,
}

impl Options {
    /// Uses this many threads, as far as the grid can be split. By default a large grid uses every core.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads: Some(threads.max(1)), ..self }
    }

    /// Refuses a run that needs more bytes than this. The default is the free memory on Linux, and 8 GiB elsewhere.
    #[must_use]
    pub fn with_memory_limit(self, bytes: u64) -> Self {
        Self { memory_limit: Some(bytes), ..self }
    }

    /// Splits a time-domain grid between processes, of which `on_this_machine` share its cores and memory. Other
    /// solvers run whole in each. All processes must make this call, and then the same calls on their [`Simulation`]s.
    ///
    /// [`Simulation`]: crate::Simulation
    #[must_use]
    pub fn with_ranks(self, exchange: Arc<dyn Exchange>, on_this_machine: usize) -> Self {
        let (ranks, housemates) = (Ranks::new(exchange), on_this_machine.saturating_sub(1));
        // One limit for all, so that all refuse or none.
        let least = -ranks.largest(-((self.memory_limit() / (housemates as u64 + 1)) as f64));
        Self { memory_limit: Some(least as u64 * ranks.count() as u64), ranks, housemates, ..self }
    }

    /// Lets [`Simulation::save`](crate::Simulation::save) work, for which each pass's transforms are kept.
    #[must_use]
    pub fn with_saving(self) -> Self {
        Self { saves: true, ..self }
    }

    pub(crate) fn crew(&self) -> Crew {
        let cores = std::thread::available_parallelism().map_or(1, usize::from) / (self.housemates + 1);
        Crew { threads: self.threads, cores, ranks: self.ranks.clone(), saves: self.saves }
    }

    pub(crate) fn memory_limit(&self) -> u64 {
        self.memory_limit.or_else(free_memory).unwrap_or(ASSUMED_MEMORY)
    }
}

fn free_memory() -> Option<u64> {
    let read = |path: &str| cfg!(target_os = "linux").then(|| std::fs::read_to_string(path).ok()).flatten();
    let table = read("/proc/meminfo")?;
    let line = table.lines().find_map(|line| line.strip_prefix("MemAvailable:"))?;
    let free = line.split_whitespace().next()?.parse::<u64>().ok()? * 1024;
    let container = read("/sys/fs/cgroup/memory.max").and_then(|limit| limit.trim().parse().ok());
    Some(container.map_or(free, |limit| free.min(limit)))
}
