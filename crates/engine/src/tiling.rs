//! How a program is cut into stretches of bands for the threads, and into tiles of levels for the cache.

use std::ops::Range;

use super::program::{Band, Op, Program, Relaxation, Term};

/// The most levels in a tile. A large grid comes from memory once a tile, and beyond this that no longer shows.
const MOST_DEPTH: usize = 32;
/// With less, a grid of very large bands would come from memory in every stage.
const LEAST_DEPTH: usize = 4;
/// What one core can count on keeping in its own cache.
const OWN_CACHE_BYTES: usize = 1 << 20;
/// What all the threads' fronts together may take of the cache that they share.
const SHARED_CACHE_BYTES: usize = 10 << 20;

/// The shape of a batch's tiles.
pub(super) struct Tiling {
    /// The first band of each stretch, and the count of bands.
    starts: Vec<usize>,
    /// The most levels in a tile.
    pub depth: usize,
    /// Whether stretches give up bands at both ends, and triangles fill the gaps.
    pub has_seams: bool,
}

impl Tiling {
    pub fn new(program: &Program, threads: usize) -> Self {
        let starts = starts(&program.bands, threads);
        let floats = program.slots * program.parts + program.constants.len() + program.indices.len();
        let bytes = floats * size_of::<f32>() + program.terms.len() * size_of::<Term>();
        let fitting = SHARED_CACHE_BYTES / threads / (bytes / program.bands.len()).max(1);
        let mut depth = fitting.clamp(LEAST_DEPTH, MOST_DEPTH);
        let has_seams = threads > 1 || program.cyclic || program.halo.is_some();
        if has_seams {
            // The triangles of a stretch's two seams must not meet.
            depth = starts.windows(2).map(|pair| (pair[1] - pair[0]) / 2).fold(depth, usize::min).max(1);
        }
        // Triangles would only move a grid that is cached anyway from core to core.
        if threads > 1 && bytes / threads <= OWN_CACHE_BYTES {
            depth = 1;
        }
        Self { starts, depth, has_seams }
    }

    pub fn stretch(&self, index: usize) -> Range<usize> {
        self.starts[index]..self.starts[index + 1]
    }
}

/// Stretches of equal work, but none with less than half of its share of the bands.
fn starts(bands: &[Band], threads: usize) -> Vec<usize> {
    let (total, least) = (bands.iter().map(|band| band.work).sum::<u64>(), (bands.len() / threads).div_ceil(2));
    let (mut starts, mut band, mut before) = (vec![0], 0, 0);
    for stretch in 1..threads {
        let (share, latest) = (total * stretch as u64 / threads as u64, bands.len() - (threads - stretch) * least);
        while band < starts[stretch - 1] + least || (band < latest && before + bands[band].work / 2 < share) {
            before += bands[band].work;
            band += 1;
        }
        starts.push(band);
    }
    starts.push(bands.len());
    starts
}

/// What a band's step costs, roughly, in elements of a curl.
pub(super) fn work(band: &Band, relaxations: &[Relaxation], indices: &[u32]) -> u64 {
    const EACH_LINE: u32 = 24;
    const EACH_TERM: u32 = 4;
    let of = |op: &Op| match *op {
        Op::Curl { len, lines, .. } | Op::Absorb { len, lines, .. } | Op::Copy { len, lines, .. } => {
            (len + EACH_LINE) * u32::from(lines)
        }
        Op::Relax { len, relaxation, .. } => {
            (len + EACH_LINE) * (1 + 2 * relaxations[relaxation as usize].poles.len() as u32)
        }
        Op::Sum { len, rows, .. } | Op::Scatter { len, rows, .. } => {
            EACH_TERM * (len + indices[(rows + len) as usize] - indices[rows as usize])
        }
        Op::Blend { len, count, .. } => (len + EACH_LINE) * count.div_ceil(3),
        Op::Kerr { len, .. } => 10 * len,
        _ => EACH_LINE,
    };
    band.stages.iter().flatten().map(|op| u64::from(of(op))).sum()
}
