//! What the operations of each step in a batch are told.

use super::program::{Channel, Program, StepInput};

/// The cues of a batch of steps.
pub struct BatchInputs {
    /// The steps of the run before the batch.
    pub first: u64,
    /// By step, part and channel.
    inputs: Vec<StepInput>,
    steps: usize,
    parts: usize,
    channels: usize,
}

impl BatchInputs {
    pub fn new(program: &Program, steps: usize) -> Self {
        let (parts, channels) = (program.parts, program.channels);
        Self { first: 0, inputs: vec![StepInput::default(); steps * parts * channels], steps, parts, channels }
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Sets a channel's cue in one step of the batch, from a function of the part.
    pub fn set(&mut self, step: usize, channel: Channel, cue: impl Fn(usize) -> StepInput) {
        for part in 0..self.parts {
            self.inputs[(step * self.parts + part) * self.channels + channel] = cue(part);
        }
    }

    pub(super) fn of(&self, step: usize, part: usize) -> &[StepInput] {
        &self.inputs[(step * self.parts + part) * self.channels..][..self.channels]
    }
}
