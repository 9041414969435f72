//! How much of the machine a run may use.

/// The limit where the machine does not tell its free memory.
const ASSUMED_MEMORY: u64 = if cfg!(target_pointer_width = "64") { 8 << 30 } else { 2 << 30 };

/// How much of the machine a run may use. Results do not depend on it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    threads: Option<usize>,
    memory_limit: Option<u64>,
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

    pub(crate) fn threads(&self) -> Option<usize> {
        self.threads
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
