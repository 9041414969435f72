//! The order in which bands and stages run: skewed in time to stay in the cache, and split between threads.
//!
//! A level is one stage of one step. Each thread takes a stretch of bands through several levels, giving up one band at
//! each shared end per level (a trapezoid). The triangles left at the seams are filled in afterwards.

use std::ops::Range;

use rayon::prelude::*;

use super::kernels::Shared;
use super::program::{Channel, Cue, Program};

/// The most levels in a tile. With bands of some 4,000 cells a tile's front then fits a 1 MB cache.
const DEPTH: usize = 16;

/// The cues of a batch of steps.
pub struct Cues {
    /// By step, part and channel.
    cues: Vec<Cue>,
    steps: usize,
    parts: usize,
    channels: usize,
}

impl Cues {
    pub fn new(program: &Program, steps: usize) -> Self {
        let (parts, channels) = (program.parts, program.channels);
        Self { cues: vec![Cue::default(); steps * parts * channels], steps, parts, channels }
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Sets a channel's cue in one step of the batch, from a function of the part.
    pub fn set(&mut self, step: usize, channel: Channel, cue: impl Fn(usize) -> Cue) {
        for part in 0..self.parts {
            self.cues[(step * self.parts + part) * self.channels + channel] = cue(part);
        }
    }

    fn of(&self, step: usize, part: usize) -> &[Cue] {
        &self.cues[(step * self.parts + part) * self.channels..][..self.channels]
    }
}

/// The threads that step a grid.
pub struct Team {
    threads: usize,
    /// Absent in Wasm, where only the global pool can have threads.
    pool: Option<rayon::ThreadPool>,
}

impl Team {
    /// Falls back to one thread if no more can be started.
    pub fn new(threads: usize) -> Self {
        if threads <= 1 || cfg!(target_family = "wasm") {
            return Self { threads: threads.max(1), pool: None };
        }
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok();
        Self { threads: if pool.is_some() { threads } else { 1 }, pool }
    }

    pub fn threads(&self) -> usize {
        self.threads
    }

    /// Takes a batch of steps.
    pub fn run(&self, program: &Program, buffer: &mut [f32], cues: &Cues) {
        let batch = Batch { program, shared: Shared::new(program, buffer), cues };
        match (self.threads.min(program.most_threads()), &self.pool) {
            (1, _) => batch.run(1),
            (threads, Some(pool)) => pool.install(|| batch.run(threads)),
            (threads, None) => rayon::scope(|_| batch.run(threads)),
        }
    }
}

struct Batch<'a> {
    program: &'a Program,
    shared: Shared<'a>,
    cues: &'a Cues,
}

impl Batch<'_> {
    fn stages(&self) -> usize {
        self.program.bands[0].stages.len()
    }

    fn run(&self, threads: usize) {
        let (bands, cyclic) = (self.program.bands.len(), self.program.cyclic);
        let levels = self.cues.steps * self.stages();
        let has_seams = threads > 1 || cyclic;
        // The triangles of a stretch's two seams must not meet.
        let deepest = if has_seams { (bands / threads / 2).clamp(1, DEPTH) } else { DEPTH };
        let depth = levels.div_ceil(levels.div_ceil(deepest).max(1)).max(1);
        let start = |stretch: usize| stretch * bands / threads;
        let each = |work: &(dyn Fn(usize) + Sync)| {
            if threads == 1 { work(0) } else { (0..threads).into_par_iter().for_each(work) }
        };
        for first in (0..levels).step_by(depth) {
            let tile = first..levels.min(first + depth);
            each(&|stretch| {
                let shrinks = [cyclic || stretch > 0, cyclic || stretch + 1 < threads];
                self.trapezoid(start(stretch)..start(stretch + 1), shrinks, tile.clone());
            });
            if has_seams && tile.len() > 1 {
                each(&|stretch| {
                    if cyclic || stretch > 0 {
                        self.triangle(start(stretch), tile.clone());
                    }
                });
            }
        }
    }

    fn trapezoid(&self, bands: Range<usize>, shrinks: [bool; 2], levels: Range<usize>) {
        for front in bands.start..bands.end + levels.len() {
            for (lag, level) in levels.clone().enumerate().take(front + 1) {
                let [low, high] = shrinks.map(|shrinks| if shrinks { lag } else { 0 });
                if (bands.start + low..bands.end - high).contains(&(front - lag)) {
                    self.band(front - lag, level);
                }
            }
        }
    }

    fn triangle(&self, seam: usize, levels: Range<usize>) {
        let count = self.program.bands.len();
        for (reach, level) in levels.enumerate() {
            (seam + count - reach..seam + count + reach).for_each(|band| self.band(band % count, level));
        }
    }

    fn band(&self, band: usize, level: usize) {
        let (band, step, stage) = (&self.program.bands[band], level / self.stages(), level % self.stages());
        for part in 0..self.program.parts {
            let cues = self.cues.of(step, part);
            self.shared.run(&band.stages[stage], part, cues, 0);
            if stage + 1 == band.stages.len() {
                let due = band.watches.iter().enumerate().filter(|(channel, _)| !cues[*channel].weights.is_empty());
                due.for_each(|(channel, ops)| self.shared.run(ops, part, cues, channel));
            }
        }
    }
}
