//! A compiled grid on its back end: the one place where the solver meets the engine.

use std::io;
use std::sync::Arc;

use huygens_engine::{
    Address, Assembler, Backend, BatchInputs, Error, Offload, Program, Ranks, Readback, Status, ThreadPool,
};
use huygens_model::{has_all_solvers, refusal};
use num_complex::Complex64;

use crate::{Archive, Checkpoint, Failure, Sources};

/// Steps between decisions. Batches never cross a multiple of this, so a run is the same however it is split up.
pub const BATCH: usize = 32;

const IN_BUFFER: &str = "the slots are in the buffer";

/// The field of one model.
pub struct Field {
    pub program: Arc<Program>,
    /// Each has its own part of the field, and zeros or stale copies elsewhere.
    pub ranks: Ranks,
    /// Steps taken.
    pub steps: u64,
    /// The buffer holds the field over this, so that its values are near 1.
    pub scale: f64,
    pub(crate) backend: Offload,
    /// The steps of a batch that a device has been given, until they have been observed.
    pub(crate) submitted: Option<usize>,
    pub sources: Sources,
}

/// Any error but a lack of memory is a bug in the solver, which no scene excuses.
fn failure(error: Error) -> Failure {
    assert!(error == Error::OutOfMemory, "the engine refused the program: {error}");
    Failure::Failed(refusal!("domain.cell", out_of_memory))
}

/// Says that some slots will be read after a batch.
#[inline(always)]
pub(crate) fn read_back(inputs: &mut BatchInputs, readbacks: impl IntoIterator<Item = Readback>) {
    if has_all_solvers() {
        readbacks.into_iter().for_each(|readback| inputs.read_back(readback));
    }
}

impl Field {
    /// Allocates the buffer.
    pub fn new(assembler: Assembler, sources: Sources) -> Result<Self, Failure> {
        let ranks = assembler.slab().ranks.clone();
        let program = Arc::new(assembler.finish().map_err(failure)?);
        let backend = Offload::load(Arc::clone(&program));
        if ranks.any(backend.is_err()) {
            return Err(failure(Error::OutOfMemory));
        }
        let backend = backend.map_err(failure)?;
        Ok(Self { program, ranks, steps: 0, scale: sources.scale, backend, submitted: None, sources })
    }

    /// The page's first module offers no device, and is smaller for knowing it.
    #[inline(always)]
    pub(crate) fn status(&self) -> Status {
        if has_all_solvers() { self.backend.status() } else { Status::default() }
    }

    /// Moves the field on with no monitor recording.
    pub fn idle(&mut self, steps: u64, pool: &ThreadPool) {
        for done in (0..steps).step_by(BATCH) {
            self.advance(BatchInputs::new(&self.program, (steps - done).min(BATCH as u64) as usize), pool);
        }
    }

    /// Takes a batch of steps on the processor, for which the monitors' inputs are set.
    pub fn advance(&mut self, inputs: BatchInputs, pool: &ThreadPool) {
        self.submit(inputs, pool);
        self.complete();
    }

    /// Counts the submitted steps as taken, and gives their count.
    pub(crate) fn complete(&mut self) -> Option<usize> {
        self.submitted.take().inspect(|&count| self.steps += count as u64)
    }

    /// Begins a batch on any back end.
    pub(crate) fn submit(&mut self, mut inputs: BatchInputs, pool: &ThreadPool) {
        (self.steps..)
            .take(inputs.steps())
            .enumerate()
            .for_each(|(place, step)| self.sources.set_inputs(&mut inputs, place, step));
        inputs.first = self.steps;
        self.backend.run(&inputs, pool).unwrap_or_else(|error| panic!("the engine refused a batch: {error}"));
        self.submitted = Some(inputs.steps());
    }

    /// A slot as it is stored. The imaginary part is zero unless the field is complex.
    #[inline(always)]
    pub fn stored(&self, at: Address) -> Complex64 {
        let (real, imaginary) = (at as usize, self.program.slots() + at as usize);
        let imaginary = self.backend.read(imaginary..imaginary + 1).map_or(0.0, |slot| slot[0]);
        Complex64::new(self.backend.read(real..real + 1).expect(IN_BUFFER)[0].into(), imaginary.into())
    }

    /// The real and the imaginary part of a run of slots, as stored. A real field's second one is empty.
    pub fn runs(&self, at: Address, len: usize) -> [&[f32]; 2] {
        [0, self.program.slots()]
            .map(|part| self.backend.read(part + at as usize..part + at as usize + len).unwrap_or_default())
    }

    pub(crate) fn slots_mut(&mut self) -> &mut [f32] {
        self.backend.write(0..self.program.slots() * self.program.parts()).expect(IN_BUFFER)
    }

    /// Checkpoints the count of steps, and with `whole` every slot.
    pub fn checkpoint(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        // Fowler, Noll and Vo's hash, a word at a time.
        let mix = |hash: u64, word: u32| (hash ^ u64::from(word)).wrapping_mul(0x100_0000_01b3);
        let own = self.program.fingerprint().fold(0xcbf2_9ce4_8422_2325, mix);
        let mut kept = own;
        kept.checkpoint(archive)?;
        // All give up together, or the others would wait for this one.
        if matches!(archive, Archive::Load(_)) && self.ranks.any(kept != own) {
            return Err(io::Error::other("it is the state of another grid or build"));
        }
        self.steps.checkpoint(archive)?;
        if whole { archive.bytes(bytemuck::cast_slice_mut(self.slots_mut())) } else { Ok(()) }
    }

    pub fn clear(&mut self, at: Address, len: usize) {
        for first in (0..self.program.parts()).map(|part| part * self.program.slots() + at as usize) {
            self.backend.write(first..first + len).expect(IN_BUFFER).fill(0.0);
        }
    }
}
