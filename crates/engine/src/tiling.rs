//! How a program is cut into chunks of bands for the threads, and into tiles of levels for the cache.

use std::ops::Range;
use std::sync::OnceLock;

use super::code::Band;
use super::program::Program;

/// The most levels in a tile. A large grid comes from memory once a tile, and beyond this that no longer shows.
const MAX_DEPTH: usize = 64;
/// A front may always span this many bands. With less, very large ones would come from memory in every step.
const MIN_FRONT: usize = 5;
/// What one core can count on keeping in its own cache.
const OWN_CACHE_BYTES: usize = 1 << 20;
/// What one thread's front may take. Deeper tiles gain nothing.
const MAX_FRONT_BYTES: usize = 8 << 20;

/// What all the threads' fronts together may take of the cache that they share: half, since other programs use it too.
fn shared_cache_bytes() -> usize {
    static BYTES: OnceLock<Option<usize>> = OnceLock::new();
    let read = || {
        let size = std::fs::read_to_string("/sys/devices/system/cpu/cpu0/cache/index3/size").ok()?;
        Some(size.trim().strip_suffix('K')?.parse::<usize>().ok()? * 1024 / 2)
    };
    if cfg!(target_os = "linux") { BYTES.get_or_init(read).unwrap_or(MAX_FRONT_BYTES) } else { MAX_FRONT_BYTES }
}

/// One stage of one step, in a tile.
pub(super) struct Level {
    pub step: usize,
    pub stage: usize,
    /// How many bands further up the tile's first level must be done before this one can.
    pub lag: usize,
    /// The same downwards.
    pub lead: usize,
}

impl Level {
    /// The fewest bands in a chunk that reaches this level: the triangles of its two seams must not meet.
    pub fn min_chunk(&self) -> usize {
        self.lag + self.lead + 2
    }
}

/// A tile's levels. In a plain Yee grid each field looks only one way, so a step costs one band each way, not two.
pub(super) fn levels(program: &Program, numbers: Range<usize>) -> Vec<Level> {
    let (stages, dependencies) = (program.code().stages, &program.constraints().dependencies);
    let mut levels: Vec<Level> = Vec::with_capacity(numbers.len());
    for (step, stage) in numbers.map(|number| (number / stages, number % stages)) {
        let (mut lag, mut lead) = (0, 0);
        for earlier in levels.iter().rev().take(stages) {
            lag = lag.max(earlier.lag + usize::from(dependencies[stage][earlier.stage]));
            lead = lead.max(earlier.lead + usize::from(dependencies[earlier.stage][stage]));
        }
        levels.push(Level { step, stage, lag, lead });
    }
    levels
}

/// The shape of a batch's tiles.
pub(super) struct Tiling {
    /// The first band of each chunk, and the count of bands.
    starts: Vec<usize>,
    /// The most levels in a tile.
    pub depth: usize,
    /// How many pairs of chunks, from the lowest on, find their seam as they go.
    pub pairs: usize,
}

impl Tiling {
    pub fn new(program: &Program, threads: usize) -> Self {
        let code = program.code();
        let (starts, bytes) = (starts(&code.bands, threads), code.stepped_bytes());
        let has_seams = threads > 1 || program.has_end_seam();
        let cache = (shared_cache_bytes() / threads).min(MAX_FRONT_BYTES);
        let front = min_bands(&code.bands, cache as f64 / bytes as f64).max(MIN_FRONT);
        let room = starts.windows(2).map(|pair| pair[1] - pair[0]).filter(|_| has_seams).min().unwrap_or(usize::MAX);
        // A seam needs some play.
        let room = if threads > 1 { room - room / 3 } else { room };
        let fits = |level: &&Level| level.lag < front && level.min_chunk() <= room;
        let deepest = |first: usize| levels(program, first..first + MAX_DEPTH).iter().take_while(fits).count();
        let mut depth = (0..code.stages).map(deepest).fold(MAX_DEPTH, usize::min).max(1);
        // Triangles would only move a grid that is cached anyway from core to core.
        if threads > 1 && bytes / threads <= OWN_CACHE_BYTES {
            depth = 1;
        }
        Self { starts, depth, pairs: if depth > 1 { threads / 2 } else { 0 } }
    }

    pub fn chunk(&self, index: usize) -> Range<usize> {
        self.starts[index]..self.starts[index + 1]
    }

    /// The bands of both chunks of a pair.
    pub fn pair(&self, index: usize) -> Range<usize> {
        self.starts[2 * index]..self.starts[2 * index + 2]
    }
}

/// The fewest bands in a row that have more than a share of the work, and so about as much of the memory.
fn min_bands(bands: &[Band], share: f64) -> usize {
    let most = (bands.iter().map(|band| band.work).sum::<u64>() as f64 * share) as u64;
    let (mut fewest, mut first, mut work) = (usize::MAX, 0, 0);
    for (last, band) in bands.iter().enumerate() {
        work += band.work;
        while work > most {
            fewest = fewest.min(last + 1 - first);
            work -= bands[first].work;
            first += 1;
        }
    }
    fewest
}

/// Chunks of equal work, but none with less than half of its share of the bands.
fn starts(bands: &[Band], threads: usize) -> Vec<usize> {
    let (total, least) = (bands.iter().map(|band| band.work).sum::<u64>(), (bands.len() / threads).div_ceil(2));
    let (mut starts, mut band, mut before) = (vec![0], 0, 0);
    for chunk in 1..threads {
        let (share, latest) = (total * chunk as u64 / threads as u64, bands.len() - (threads - chunk) * least);
        while band < starts[chunk - 1] + least || (band < latest && before + bands[band].work / 2 < share) {
            before += bands[band].work;
            band += 1;
        }
        starts.push(band);
    }
    starts.push(bands.len());
    starts
}
