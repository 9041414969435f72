//! The inputs of a batch of steps.

use super::error::Error;
use super::op::{Address, Channel, StepInput};
use super::program::Program;

/// Slots that the host reads, in each part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readback {
    Run {
        at: Address,
        len: u32,
    },
    /// Those that the program lists from `list` on.
    Listed {
        list: u32,
        len: u32,
    },
}

/// A [`StepInput`] for each step, part and channel.
pub struct BatchInputs {
    /// The steps of the run before the batch.
    pub first: u64,
    inputs: Vec<StepInput>,
    readbacks: Vec<Readback>,
    steps: usize,
    parts: usize,
    channels: usize,
}

impl BatchInputs {
    pub fn new(program: &Program, steps: usize) -> Self {
        let (parts, channels) = (program.parts(), program.code().channels);
        let inputs = vec![StepInput::default(); steps * parts * channels];
        Self { first: 0, inputs, readbacks: Vec::new(), steps, parts, channels }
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

    /// Says that the host will read some slots after the batch. A device sends back nothing else.
    pub fn read_back(&mut self, readback: Readback) {
        if !self.readbacks.contains(&readback) {
            self.readbacks.push(readback);
        }
    }

    pub(super) fn readbacks(&self) -> &[Readback] {
        &self.readbacks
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

    /// By channel.
    pub fn of(&self, step: usize, part: usize) -> &[StepInput] {
        &self.inputs[(step * self.parts + part) * self.channels..][..self.channels]
    }
}
