//! The order in which bands and stages run: skewed in time to stay in the cache, and split between threads.
//!
//! A level is one stage of one step. Each thread takes a stretch of bands through several levels, giving up a band at
//! an end whenever a level needs the one beyond (a trapezoid). The triangles left at the seams are filled in afterwards, one by each thread: the
//! grid's two ends count as a seam. Where they are cuts between ranks, that triangle trades with the neighbours after
//! each level, and steps its inner bands while the messages travel.

use std::ops::Range;

use super::halo::Halo;
use super::kernels::Shared;
use super::phases::Phases;
use super::program::{Channel, Cue, Program};
use super::tiling::{Level, Tiling, levels};

/// The least work for each thread in a step and in a batch: with less, meeting and waking cost more than it gains.
const LEAST_SHARES: [u64; 2] = [40_000, 200_000];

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
    /// All but the caller. Absent in Wasm, where only the global pool can have threads.
    pool: Option<rayon::ThreadPool>,
}

impl Team {
    /// Falls back to one thread if no more can be started.
    pub fn new(threads: usize) -> Self {
        if threads <= 1 || cfg!(target_family = "wasm") {
            return Self { threads: threads.max(1), pool: None };
        }
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads - 1).build().ok();
        Self { threads: if pool.is_some() { threads } else { 1 }, pool }
    }

    pub fn threads(&self) -> usize {
        self.threads
    }

    /// Takes a batch of steps.
    pub fn run(&self, program: &Program, buffer: &mut [f32], cues: &Cues) {
        if program.bands.is_empty() {
            return;
        }
        let work = program.bands.iter().map(|band| band.work).sum::<u64>() * program.parts as u64;
        let worthwhile = (work / LEAST_SHARES[0]).min(work * cues.steps as u64 / LEAST_SHARES[1]) as usize;
        let threads = self.threads.min(program.most_threads()).min(worthwhile).max(1);
        let batch =
            Batch { program, shared: Shared::new(program, buffer), cues, tiling: Tiling::new(program, threads) };
        if threads == 1 {
            return (0..batch.phases()).for_each(|phase| batch.run(phase, 0));
        }
        let phases = Phases::new(batch.phases(), threads);
        let take_part = &|own| phases.take_part(own, &|phase, stretch| batch.run(phase, stretch));
        match &self.pool {
            Some(pool) => pool.in_place_scope(|scope| together(scope, threads, take_part)),
            None => rayon::in_place_scope(|scope| together(scope, threads, take_part)),
        }
    }
}

fn together<'a>(scope: &rayon::Scope<'a>, threads: usize, work: &'a (dyn Fn(usize) + Sync)) {
    (1..threads).for_each(|thread| scope.spawn(move |_| work(thread)));
    work(0);
}

struct Batch<'a> {
    program: &'a Program,
    shared: Shared<'a>,
    cues: &'a Cues,
    tiling: Tiling,
}

impl Batch<'_> {
    fn tiles(&self) -> usize {
        (self.cues.steps * self.program.stages).div_ceil(self.tiling.depth)
    }

    /// Trapezoids, and triangles if there are any.
    fn phases_in_tile(&self) -> usize {
        if self.tiling.has_seams && self.tiling.depth > 1 || self.program.halo.is_some() { 2 } else { 1 }
    }

    fn phases(&self) -> usize {
        self.tiles() * self.phases_in_tile()
    }

    fn run(&self, phase: usize, stretch: usize) {
        let (tile, bands) = (phase / self.phases_in_tile(), self.tiling.stretch(stretch));
        let [first, end] = [tile, tile + 1].map(|tile| tile * self.cues.steps * self.program.stages / self.tiles());
        let levels = levels(self.program, first..end);
        if phase.is_multiple_of(self.phases_in_tile()) {
            self.trapezoid(bands, &levels);
        } else if let Some(halo) = self.program.halo.as_ref().filter(|_| stretch == 0 && !cfg!(target_family = "wasm"))
        {
            self.cut_triangle(halo, &levels);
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
        for part in 0..self.program.parts {
            let cues = self.cues.of(step, part);
            self.shared.run(&band.stages[stage], part, cues, stage);
            if stage + 1 == band.stages.len() {
                let due = band.watches.iter().enumerate().filter(|(channel, _)| !cues[*channel].weights.is_empty());
                due.for_each(|(channel, ops)| self.shared.run(ops, part, cues, channel));
            }
        }
    }
}
