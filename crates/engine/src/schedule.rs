//! The order in which bands and stages run: skewed in time to stay in the cache, and split between threads.
//!
//! A level is one stage of one step. Each thread takes a stretch of bands through a tile of levels, giving up a band at
//! a seam whenever a level needs the one beyond (a trapezoid). The triangle left there is filled in by the later of the
//! two threads that pass it. A period's ends are a seam. So are the cuts between ranks, whose triangle has a phase to
//! itself: it trades with the neighbours after each level, and steps its inner bands while the messages travel.
//!
//! Two threads share their stretches: they set out from the far ends, and their seam is where they meet. One fills in
//! that triangle while the other begins the next tile. So neither waits when the other has dearer bands or a slower core.

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Once;
use std::sync::atomic::Ordering::{AcqRel, Relaxed};
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::cues::Cues;
use super::halo::Halo;
use super::kernels::{Duty, Shared};
use super::program::Program;
use super::tiling::{Level, Tiling, levels};

/// Tiny values become zero once in so many steps. In between, the foot of a wave does not shrink to denormals, which
/// are slow, in media with an index below 5.
const FLUSH_EVERY: u64 = 12;

/// Where two threads have got to in a tile. The phases' order makes it known to its triangle.
struct Meeting {
    /// The bands that they have asked for, beyond those that each must have.
    claims: AtomicUsize,
    /// The upper one's lowest band.
    seam: AtomicUsize,
    filled: Once,
}

/// A batch of steps, as phases of one task for each stretch.
pub(super) struct Batch<'a> {
    program: &'a Program,
    shared: Shared<'a>,
    cues: &'a Cues,
    tiling: Tiling,
    tiles: usize,
    /// By tile and pair of stretches.
    meetings: Vec<Meeting>,
    /// By stretch: whether one of two threads has passed the seam below it in this tile.
    passed: Vec<AtomicBool>,
}

impl<'a> Batch<'a> {
    pub fn new(program: &'a Program, buffer: &'a mut [f32], cues: &'a Cues, threads: usize) -> Self {
        let tiling = Tiling::new(program, threads);
        let tiles = (cues.steps() * program.stages).div_ceil(tiling.depth);
        let meeting = |_| Meeting { claims: 0.into(), seam: 0.into(), filled: Once::new() };
        let meetings = (0..tiles * tiling.pairs).map(meeting).collect();
        let passed = (0..threads).map(|_| false.into()).collect();
        Self { program, shared: Shared::new(program, buffer), cues, tiling, tiles, meetings, passed }
    }

    /// One for each tile, and one for the last triangles. Between ranks each tile has both.
    pub fn phases(&self) -> usize {
        if self.program.halo.is_some() { 2 * self.tiles } else { self.tiles + usize::from(!self.meetings.is_empty()) }
    }

    pub fn run(&self, phase: usize, stretch: usize) {
        let (tile, is_over) = match self.program.halo {
            Some(_) => (phase / 2, phase % 2 == 1),
            None => (phase.min(self.tiles - 1), phase == self.tiles),
        };
        match self.program.halo.as_ref().filter(|_| !cfg!(target_family = "wasm")) {
            _ if !is_over => self.trapezoid(tile, stretch),
            Some(halo) if stretch == 0 => self.cut_triangle(halo, &self.levels(tile)),
            _ if stretch % 2 == 1 => self.fill(tile, stretch),
            _ => {}
        }
    }

    fn levels(&self, tile: usize) -> Vec<Level> {
        let [first, end] = [tile, tile + 1].map(|tile| tile * self.cues.steps() * self.program.stages / self.tiles);
        levels(self.program, first..end)
    }

    fn meeting(&self, tile: usize, stretch: usize) -> Option<&Meeting> {
        (stretch / 2 < self.tiling.pairs).then(|| &self.meetings[tile * self.tiling.pairs + stretch / 2])
    }

    /// In a pair it grows from the lower or the upper end until no band is left between the two.
    fn trapezoid(&self, tile: usize, stretch: usize) {
        let (levels, meeting, count) = (self.levels(tile), self.meeting(tile, stretch), self.passed.len());
        let is_upper = meeting.is_some() && stretch % 2 == 1;
        let bands = if meeting.is_some() { self.tiling.pair(stretch / 2) } else { self.tiling.stretch(stretch) };
        let (deepest, outer) = (&levels[levels.len() - 1], (stretch + usize::from(is_upper)) % count);
        let (least, is_open) = (deepest.least_stretch(), |seam: usize| seam == 0 && !self.program.has_end_seam());
        let may_take = |front: usize| match meeting {
            Some(meeting) => front < least || meeting.claims.fetch_add(1, Relaxed) < bands.len() - 2 * least,
            None => front < bands.len() + if is_open((stretch + 1) % count) { deepest.lag } else { 0 },
        };
        // The lower one fills in the triangle of the tile before at once. The upper one may go on until it is near.
        let unhindered = tile.checked_sub(1).and_then(|before| {
            let top = self.meeting(before, stretch)?.seam.load(Relaxed) + self.levels(before).last()?.lead;
            Some(if is_upper { bands.end - top - 1 } else { 0 })
        });
        let mut front = 0;
        while may_take(front) {
            if unhindered == Some(front) {
                self.fill(tile - 1, stretch);
            }
            for level in &levels {
                let [behind, inset] = if is_upper { [level.lead, level.lag] } else { [level.lag, level.lead] };
                let Some(place) = front.checked_sub(behind) else { break };
                if place < bands.len() && (place >= inset || is_open(outer)) {
                    self.band(if is_upper { bands.end - 1 - place } else { bands.start + place }, level);
                }
            }
            front += 1;
            if front == least {
                self.pass(outer, &levels);
            }
        }
        match meeting {
            Some(meeting) if is_upper => meeting.seam.store(bands.end - front, Relaxed),
            Some(_) => {}
            None => self.pass((stretch + 1) % count, &levels),
        }
    }

    /// To be called from both sides of the seam below a stretch, once the trapezoid is done there.
    fn pass(&self, stretch: usize, levels: &[Level]) {
        if levels.len() > 1 && (stretch > 0 || self.program.cyclic) && self.passed[stretch].fetch_not(AcqRel) {
            self.triangle(self.tiling.stretch(stretch).start, levels);
        }
    }

    /// Sees to it that the triangle between a stretch and its partner is done.
    fn fill(&self, tile: usize, stretch: usize) {
        if let Some(meeting) = self.meeting(tile, stretch) {
            meeting.filled.call_once(|| self.triangle(meeting.seam.load(Relaxed), &self.levels(tile)));
        }
    }

    fn triangle(&self, seam: usize, levels: &[Level]) {
        let count = self.program.bands.len();
        for level in levels {
            (seam + count - level.lag..seam + count + level.lead).for_each(|band| self.band(band % count, level));
        }
    }

    fn cut_triangle(&self, halo: &Halo, levels: &[Level]) {
        let last = self.program.bands.len() - 1;
        let step = |level: &Level, insets: Range<usize>| {
            (insets.start..insets.end.min(level.lead)).for_each(|inset| self.band(inset, level));
            (insets.start..insets.end.min(level.lag)).for_each(|inset| self.band(last - inset, level));
        };
        for (done, level) in levels.iter().enumerate() {
            step(level, 0..1);
            let mut inner = || levels.get(done + 1).into_iter().for_each(|next| step(next, 1..usize::MAX));
            halo.trade(level.stage, self.program.parts, self.shared, &mut inner);
        }
    }

    fn band(&self, band: usize, &Level { step, stage, .. }: &Level) {
        let band = &self.program.bands[band];
        let duty = match (self.cues.first + step as u64).is_multiple_of(FLUSH_EVERY) {
            true => Duty::StepAndFlush,
            false => Duty::Step,
        };
        for part in 0..self.program.parts {
            let cues = self.cues.of(step, part);
            self.shared.run(&band.stages[stage], part, cues, duty);
            if stage + 1 == band.stages.len() {
                let due = band.watches.iter().enumerate().filter(|(channel, _)| !cues[*channel].weights.is_empty());
                due.for_each(|(channel, ops)| self.shared.run(ops, part, cues, Duty::Watch(channel)));
            }
        }
    }
}
