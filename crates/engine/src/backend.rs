//! What a solver asks of whatever runs its program.

use std::ops::Range;
use std::sync::Arc;

use super::error::Error;
use super::inputs::BatchInputs;
use super::program::Program;

/// Holds a program's buffer and steps it. In ranges of slots, the imaginary part follows the real one.
pub trait Backend: Sized {
    /// What runs the steps. Several loaded programs may share one.
    type Executor;

    /// Allocates the buffer, with zeros.
    fn load(program: Arc<Program>) -> Result<Self, Error>;

    /// Takes one step for each that the batch has. After an error it has taken none.
    fn run(&mut self, inputs: &BatchInputs, executor: &Self::Executor) -> Result<(), Error>;

    /// `None` beyond the buffer.
    fn read(&self, slots: Range<usize>) -> Option<&[f32]>;

    /// The same, to clear or restore them.
    fn write(&mut self, slots: Range<usize>) -> Option<&mut [f32]>;
}
