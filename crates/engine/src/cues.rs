//! What the operations of each step in a batch are told.

use super::program::{Channel, Cue, Program};

/// The cues of a batch of steps.
pub struct Cues {
    /// The steps of the run before the batch.
    pub first: u64,
    /// By step, part and channel.
    cues: Vec<Cue>,
    steps: usize,
    parts: usize,
    channels: usize,
}

impl Cues {
    pub fn new(program: &Program, steps: usize) -> Self {
        let (parts, channels) = (program.parts, program.channels);
        Self { first: 0, cues: vec![Cue::default(); steps * parts * channels], steps, parts, channels }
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

    pub(super) fn of(&self, step: usize, part: usize) -> &[Cue] {
        &self.cues[(step * self.parts + part) * self.channels..][..self.channels]
    }
}
