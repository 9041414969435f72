//! How much of the machine a run may use.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use huygens_fdtd::{Device, DeviceError, Exchange, Offer, Ranks, Resources};

use crate::Plan;
use crate::backend::{self, Backend, GivenDevice};

/// The limit where the machine does not tell its free memory.
const ASSUMED_MEMORY: u64 = if cfg!(target_pointer_width = "64") { 8 << 30 } else { 2 << 30 };

/// How much of the machine a run may use. Results do not depend on it, but for a graphics card's rounding.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    threads: Option<usize>,
    memory_limit: Option<u64>,
    ranks: Ranks,
    /// Other processes on this machine.
    housemates: usize,
    saves: bool,
    backend: Backend,
    device: Option<GivenDevice>,
    pub(crate) cancellation: Option<Cancellation>,
}

/// A flag that any thread can raise to end runs. Its clones are the same flag.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// Raises it for good.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether it has been raised.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

impl PartialEq for Cancellation {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Cancellation {}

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

    /// Takes by default only its share of the cores and the free memory, as one of so many processes on the machine.
    #[must_use]
    pub fn with_machine_shared_by(self, processes: usize) -> Self {
        Self { housemates: processes.saturating_sub(1), ..self }
    }

    /// Splits a time-domain grid between processes; other solvers run whole in each. All processes must make this call,
    /// after those that set the memory, and then the same calls on their [`Simulation`](crate::Simulation)s.
    #[must_use]
    pub fn with_ranks(self, exchange: Arc<dyn Exchange>) -> Self {
        let ranks = Ranks::new(exchange);
        // One limit for all, so that all refuse or none.
        let least = -ranks.largest(-(self.memory_limit() as f64)) as u64;
        Self { memory_limit: Some(least.saturating_mul(ranks.count() as u64)), ranks, ..self }
    }

    /// Lets [`Simulation::save`](crate::Simulation::save) work, for which each pass's transforms are kept.
    #[must_use]
    pub fn with_saving(self) -> Self {
        Self { saves: true, ..self }
    }

    /// Makes [`run`](crate::run), and with it each point of a sweep or a search, fail soon after the flag is raised.
    #[must_use]
    pub fn with_cancellation(self, flag: Cancellation) -> Self {
        Self { cancellation: Some(flag), ..self }
    }

    /// Chooses what steps a time-domain [`Simulation`](crate::Simulation). A graphics card needs the feature `gpu`.
    /// Where it cannot serve, the processor does, and the result has a warning.
    #[must_use]
    pub fn with_backend(self, backend: Backend) -> Self {
        Self { backend, ..self }
    }

    /// For the Wasm shell, which must open its card beforehand. See [`Simulation::resume`](crate::Simulation::resume).
    #[doc(hidden)]
    #[must_use]
    pub fn with_device(self, device: Result<Arc<dyn Device>, DeviceError>) -> Self {
        Self { device: Some(GivenDevice(device)), ..self }
    }

    pub(crate) fn offer(&self, plan: &Plan) -> Result<Option<Offer>, DeviceError> {
        backend::offer(self.backend, self.device.as_ref(), plan, self.ranks())
    }

    pub(crate) fn ranks(&self) -> usize {
        self.ranks.count()
    }

    pub(crate) fn resources(&self) -> Resources {
        let cores = std::thread::available_parallelism().map_or(1, usize::from) / (self.housemates + 1);
        Resources { threads: self.threads, cores, ranks: self.ranks.clone(), saves: self.saves }
    }

    pub(crate) fn most_threads(&self) -> usize {
        self.threads.unwrap_or_else(|| self.resources().cores).max(1)
    }

    /// How many solves that each take so many bytes fit the memory at once.
    pub(crate) fn solves_that_fit(&self, bytes: u64) -> usize {
        (self.memory_limit() / bytes.max(1)).clamp(1, 1 << 16) as usize
    }

    pub(crate) fn memory_limit(&self) -> u64 {
        self.memory_limit.unwrap_or_else(|| free_memory().unwrap_or(ASSUMED_MEMORY) / (self.housemates as u64 + 1))
    }
}

fn free_memory() -> Option<u64> {
    let read = |path: &str| cfg!(target_os = "linux").then(|| std::fs::read_to_string(path).ok()).flatten();
    let table = read("/proc/meminfo")?;
    let line = table.lines().find_map(|line| line.strip_prefix("MemAvailable:"))?;
    let free = line.split_whitespace().next()?.parse::<u64>().ok()? * 1024;
    let container = read("/sys/fs/cgroup/memory.max").and_then(|limit| limit.trim().parse().ok());
    let limits = read("/proc/self/limits").unwrap_or_default();
    let addresses =
        limits.split_once("Max address space").and_then(|own| own.1.split_whitespace().next()?.parse().ok());
    Some([container, addresses].into_iter().flatten().fold(free, u64::min))
}
