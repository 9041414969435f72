//! The inputs of a batch of steps.

use super::error::Error;
use super::op::{Channel, StepInput};
use super::program::Program;

/// A [`StepInput`] for each step, part and channel.
pub struct BatchInputs {
    /// The steps of the run before the batch.
    pub first: u64,
    inputs: Vec<StepInput>,
    steps: usize,
    parts: usize,
    channels: usize,
}

impl BatchInputs {
    pub fn new(program: &Program, steps: usize) -> Self {
        let (parts, channels) = (program.parts(), program.code().channels);
        Self { first: 0, inputs: vec![StepInput::default(); steps * parts * channels], steps, parts, channels }
    }

    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Sets a channel's input in one step of the batch, from a function of the part.
    pub fn set(&mut self, step: usize, channel: Channel, input: impl Fn(usize) -> StepInput) {
        for part in 0..self.parts {
            self.inputs[(step * self.parts + part) * self.channels + channel] = input(part);
        }
    }

    /// The kernels index tables and blocks by the inputs, unchecked.
    pub(super) fn validate(&self, program: &Program) -> Result<(), Error> {
        if (self.parts, self.channels) != (program.parts(), program.code().channels) {
            return Err(Error::Input { channel: 0 });
        }
        for (input, (channel, &rows)) in
            self.inputs.iter().zip(program.constraints().input_rows.iter().enumerate().cycle())
        {
            let end = input.row.checked_add(input.weights.len());
            if !input.weights.is_empty() && end.is_none_or(|end| end > rows as usize) {
                return Err(Error::Input { channel });
            }
        }
        Ok(())
    }

    pub(super) fn of(&self, step: usize, part: usize) -> &[StepInput] {
        &self.inputs[(step * self.parts + part) * self.channels..][..self.channels]
    }
}
