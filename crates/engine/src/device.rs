//! What the engine asks of a graphics card, or of any device with a memory of its own.

use std::ops::Range;
use std::sync::Arc;
use std::task::Poll;

use super::inputs::BatchInputs;
use super::op::Address;
use super::program::Program;

/// Why a device does not run a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeviceError {
    /// There is none.
    Absent,
    /// This build has no code for one.
    NotBuilt,
    /// It disagrees with the processor.
    Wrong,
    OutOfMemory,
    /// The program has something that it cannot do.
    Unsupported,
    Lost,
}

pub trait Device: Send + Sync {
    /// Allocates a program's buffer there, with zeros.
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError>;
}

/// A program and its buffer on a device. In ranges of slots, the imaginary part follows the real one.
///
/// After [`Self::submit`], only [`Self::poll`] may be called until that is ready. An error is final.
pub trait DeviceBuffer: Send + Sync {
    fn upload(&mut self, first: Address, values: &[f32]);

    /// Begins to take the steps of a batch that suits the program, and then to read some slots back.
    fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]);

    /// Stores those slots in the host's copy of the buffer. It may wait for them, or be pending.
    fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>>;
}
