//! The order in which bands and stages run: skewed in time to stay in the cache, and split between threads.
//!
//! A level is one stage of one step. Each thread takes a stretch of bands through several levels, giving up a band at
//! an end whenever a level needs the one beyond (a trapezoid). The triangles left at the seams are filled in afterwards,
//! one by each thread: the grid's two ends count as a seam. Where they are cuts between ranks, that triangle trades with
//! the neighbours after each level, and steps its inner bands while the messages travel.
//!
//! Two threads share their stretches: they set out from the far ends, and their seam is where they meet. So neither
//! waits when the other has dearer bands or a slower core.

#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::cues::Cues;
use super::halo::Halo;
use super::kernels::{Duty, Shared};
use super::program::Program;
use super::tiling::{Level, Tiling, levels};

/// Tiny values become zero once in so many steps. In between, the foot of a wave does not shrink to denormals, which
/// are slow, in media with an index below 5.
const FLUSH_EVERY: u64 = 12;

/// Where two threads have got to in a tile. The phases' order makes it known to the triangles.
#[derive(Default)]
struct Meeting {
    /// The bands that they have asked for, beyond those that each must have.
    claims: AtomicUsize,
    /// The upper one's lowest band.
    seam: AtomicUsize,
}

/// A batch of steps, as phases of one task for each stretch.
pub(super) struct Batch<'a> {
    program: &'a Program,
    shared: Shared<'a>,
    cues: &'a Cues,
    tiling: Tiling,
    /// For each pair of stretches.
    meetings: Vec<Meeting>,
}

impl<'a> Batch<'a> {
    pub fn new(program: &'a Program, buffer: &'a mut [f32], cues: &'a Cues, threads: usize) -> Self {
        let tiling = Tiling::new(program, threads);
        let meetings = (0..tiling.pairs).map(|_| Meeting::default()).collect();
        Self { program, shared: Shared::new(program, buffer), cues, tiling, meetings }
    }

    fn tiles(&self) -> usize {
        (self.cues.steps() * self.program.stages).div_ceil(self.tiling.depth)
    }

    /// Trapezoids, and triangles if there are any.
    fn phases_in_tile(&self) -> usize {
        if self.tiling.has_seams && self.tiling.depth > 1 || self.program.halo.is_some() { 2 } else { 1 }
    }

    pub fn phases(&self) -> usize {
        self.tiles() * self.phases_in_tile()
    }

    pub fn run(&self, phase: usize, stretch: usize) {
        let (tile, bands) = (phase / self.phases_in_tile(), self.tiling.stretch(stretch));
        let (meeting, is_upper) = (self.meetings.get(stretch / 2), stretch % 2 == 1);
        let [first, end] = [tile, tile + 1].map(|tile| tile * self.cues.steps() * self.program.stages / self.tiles());
        let levels = levels(self.program, first..end);
        if phase.is_multiple_of(self.phases_in_tile()) {
            match meeting {
                Some(meeting) => self.approach(stretch, meeting, &levels),
                None => self.trapezoid(bands, &levels),
            }
        } else if let Some(halo) = self.program.halo.as_ref().filter(|_| stretch == 0 && !cfg!(target_family = "wasm"))
        {
            self.cut_triangle(halo, &levels);
        } else if let Some(meeting) = meeting.filter(|_| is_upper) {
            meeting.claims.store(0, Relaxed);
            self.triangle(meeting.seam.load(Relaxed), &levels);
        } else {
            self.triangle(bands.start, &levels);
        }
    }

    fn trapezoid(&self, bands: Range<usize>, levels: &[Level]) {
        for front in bands.start..bands.end + levels[levels.len() - 1].lag {
            for level in levels.iter().take_while(|level| level.lag <= front) {
                let [low, high] = if self.tiling.has_seams { [level.lead, level.lag] } else { [0; 2] };
                if (bands.start + low..bands.end - high).contains(&(front - level.lag)) {
                    self.band(front - level.lag, level);
                }
            }
        }
    }

    /// A trapezoid that grows from its pair's lower or upper end until no band is left between the two.
    fn approach(&self, stretch: usize, meeting: &Meeting, levels: &[Level]) {
        let (bands, deepest) = (self.tiling.pair(stretch / 2), &levels[levels.len() - 1]);
        let (least, is_upper) = (deepest.least_stretch(), stretch % 2 == 1);
        let mut front = 0;
        while front < least || meeting.claims.fetch_add(1, Relaxed) < bands.len() - 2 * least {
            for level in levels.iter().take_while(|level| level.lag + level.lead <= front) {
                let band = if is_upper { bands.end - 1 - front + level.lead } else { bands.start + front - level.lag };
                self.band(band, level);
            }
            front += 1;
        }
        if is_upper {
            meeting.seam.store(bands.end - front, Relaxed);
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
