//! The order in which bands and stages run: time-skewed tiles that stay in the cache, split between threads.
//!
//! A level is one stage of one step. Each thread takes a chunk of bands through a tile of levels, giving up a band at
//! a seam whenever a level needs the one beyond (a trapezoid). The triangle left there is filled in by the later of the
//! two threads that pass it. A period's ends are a seam. So are the cuts between ranks, whose triangle has a phase to
//! itself: it exchanges halos after each level, and steps its inner bands while the messages travel.
//!
//! Two threads share their chunks: they set out from the far ends, and their seam is where they meet. One fills in
//! that triangle while the other begins the next tile. So neither waits when the other has dearer bands or a slower core.
//! They share the last triangle of a batch, which in 2D is often the only one.

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Once;
use std::sync::atomic::Ordering::{AcqRel, Relaxed};
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::halo::Halo;
use super::kernels::SharedBuffer;
use super::program::Program;
use super::tiling::{Level, Tiling, levels};

/// Where two threads have got to in a tile. The phases' order makes it known to its triangle.
struct Meeting {
    /// The bands that they have asked for, beyond those that each must have.
    claims: AtomicUsize,
    /// The upper one's lowest band.
    seam: AtomicUsize,
    filled: Once,
}

/// The bands that one thread goes through.
struct Sweep {
    bands: Range<usize>,
    is_downward: bool,
    /// The seam that it sets out from, numbered as the chunk above that.
    origin: usize,
}

/// A batch of steps, as phases of one task for each chunk.
pub(super) struct Batch<'a> {
    program: &'a Program,
    buffer: SharedBuffer<'a>,
    tiling: Tiling,
    /// Each one's levels.
    tiles: Vec<Vec<Level>>,
    /// By tile and pair of chunks.
    meetings: Vec<Meeting>,
    /// By chunk: whether one of two threads has passed the seam below it in this tile.
    passed: Vec<AtomicBool>,
}

impl<'a> Batch<'a> {
    pub fn new(buffer: SharedBuffer<'a>, threads: usize) -> Self {
        let program = buffer.program();
        let (tiling, total) = (Tiling::new(program, threads), buffer.steps() * program.code().stages);
        let count = total.div_ceil(tiling.depth);
        let tiles = (0..count).map(|tile| levels(program, tile * total / count..(tile + 1) * total / count)).collect();
        let meeting = |_| Meeting { claims: 0.into(), seam: 0.into(), filled: Once::new() };
        let meetings = (0..count * tiling.pairs).map(meeting).collect();
        let passed = (0..threads).map(|_| false.into()).collect();
        Self { program, buffer, tiling, tiles, meetings, passed }
    }

    /// One for each tile, and one for each level of the pairs' last triangles. Between ranks each tile has two.
    pub fn phases(&self) -> usize {
        match self.program.halo() {
            Some(_) => 2 * self.tiles.len(),
            None => self.tiles.len() + self.tiles.last().filter(|_| self.tiling.pairs > 0).map_or(0, Vec::len),
        }
    }

    pub fn run(&self, phase: usize, chunk: usize) {
        match self.program.halo() {
            None if phase < self.tiles.len() => self.trapezoid(phase, chunk),
            None => self.half_of_last_triangle(phase - self.tiles.len(), chunk),
            Some(_) if phase.is_multiple_of(2) => self.trapezoid(phase / 2, chunk),
            Some(halo) if chunk == 0 => self.halo_triangle(halo, &self.tiles[phase / 2]),
            Some(_) if chunk % 2 == 1 => self.fill(phase / 2, chunk / 2),
            Some(_) => {}
        }
    }

    fn meeting(&self, tile: usize, pair: usize) -> &Meeting {
        &self.meetings[tile * self.tiling.pairs + pair]
    }

    fn deepest(&self, tile: usize) -> &Level {
        &self.tiles[tile][self.tiles[tile].len() - 1]
    }

    /// Whether the grid just ends below a chunk, with no seam.
    fn ends_below(&self, chunk: usize) -> bool {
        chunk == 0 && !self.program.has_end_seam()
    }

    fn trapezoid(&self, tile: usize, chunk: usize) {
        let above = (chunk + 1) % self.passed.len();
        if chunk / 2 < self.tiling.pairs {
            let (bands, is_downward) = (self.tiling.pair(chunk / 2), chunk % 2 == 1);
            let sweep = Sweep { bands, is_downward, origin: if is_downward { above } else { chunk } };
            return self.meet(tile, chunk / 2, &sweep);
        }
        let sweep = Sweep { bands: self.tiling.chunk(chunk), is_downward: false, origin: chunk };
        let fronts = sweep.bands.len() + if self.ends_below(above) { self.deepest(tile).lag } else { 0 };
        (0..fronts).for_each(|front| self.front(tile, &sweep, front));
        self.pass(above, &self.tiles[tile]);
    }

    /// Grows a trapezoid from one end of a pair's bands until no band is left between it and the other.
    fn meet(&self, tile: usize, pair: usize, sweep @ Sweep { bands, is_downward, .. }: &Sweep) {
        let (meeting, least) = (self.meeting(tile, pair), self.deepest(tile).min_chunk());
        // The lower thread fills in the triangle of the tile before at once. The upper one may go on until it is near.
        let unhindered = tile.checked_sub(1).map(|before| match is_downward {
            true => bands.end - 1 - self.meeting(before, pair).seam.load(Relaxed) - self.deepest(before).lead,
            false => 0,
        });
        let mut front = 0;
        while front < least || meeting.claims.fetch_add(1, Relaxed) < bands.len() - 2 * least {
            if unhindered == Some(front) {
                self.fill(tile - 1, pair);
            }
            self.front(tile, sweep, front);
            front += 1;
        }
        if *is_downward {
            meeting.seam.store(bands.end - front, Relaxed);
        }
    }

    /// Takes the tile's first level to the sweep's band number `front`, and each later one as far as it can follow.
    fn front(&self, tile: usize, &Sweep { ref bands, is_downward, origin }: &Sweep, front: usize) {
        for level in &self.tiles[tile] {
            let [behind, inset] = if is_downward { [level.lead, level.lag] } else { [level.lag, level.lead] };
            let Some(place) = front.checked_sub(behind) else { break };
            if place < bands.len() && (place >= inset || self.ends_below(origin)) {
                self.band(if is_downward { bands.end - 1 - place } else { bands.start + place }, level);
            }
        }
        if front + 1 == self.deepest(tile).min_chunk() {
            self.pass(origin, &self.tiles[tile]);
        }
    }

    /// To be called from both sides of the seam below a chunk, once the trapezoid is done there.
    fn pass(&self, chunk: usize, levels: &[Level]) {
        if levels.len() > 1 && (chunk > 0 || self.program.is_cyclic()) && self.passed[chunk].fetch_not(AcqRel) {
            self.triangle(self.tiling.chunk(chunk).start, levels);
        }
    }

    /// Sees to it that the triangle between a pair's trapezoids is done.
    fn fill(&self, tile: usize, pair: usize) {
        if pair < self.tiling.pairs {
            let Meeting { seam, filled, .. } = self.meeting(tile, pair);
            filled.call_once(|| self.triangle(seam.load(Relaxed), &self.tiles[tile]));
        }
    }

    /// With no tile left to begin, a pair shares its triangle level by level.
    fn half_of_last_triangle(&self, level: usize, chunk: usize) {
        if chunk / 2 < self.tiling.pairs {
            let tile = self.tiles.len() - 1;
            let (level, seam) = (&self.tiles[tile][level], self.meeting(tile, chunk / 2).seam.load(Relaxed));
            let [first, end] = [0, 1].map(|end| seam - level.lag + (level.lag + level.lead) * (chunk % 2 + end) / 2);
            (first..end).for_each(|band| self.band(band, level));
        }
    }

    fn triangle(&self, seam: usize, levels: &[Level]) {
        let count = self.program.code().bands.len();
        for level in levels {
            (seam + count - level.lag..seam + count + level.lead).for_each(|band| self.band(band % count, level));
        }
    }

    fn halo_triangle(&self, halo: &Halo, levels: &[Level]) {
        let last = self.program.code().bands.len() - 1;
        let step = |level: &Level, insets: Range<usize>| {
            (insets.start..insets.end.min(level.lead)).for_each(|inset| self.band(inset, level));
            (insets.start..insets.end.min(level.lag)).for_each(|inset| self.band(last - inset, level));
        };
        for (done, level) in levels.iter().enumerate() {
            step(level, 0..1);
            let mut inner = || levels.get(done + 1).into_iter().for_each(|next| step(next, 1..usize::MAX));
            let (pack, unpack) =
                (|slots: &_| self.buffer.pack(slots), |slots: &_, bits: &_| self.buffer.unpack(slots, bits));
            halo.exchange(level.stage, self.program.parts(), pack, unpack, &mut inner);
        }
    }

    fn band(&self, band: usize, level: &Level) {
        self.buffer.run(band, level.step, level.stage);
    }
}
