//! The back end that steps on the processor's vectors and threads.

use std::ops::Range;
use std::sync::Arc;

use super::backend::Backend;
use super::barrier::PhaseBarrier;
use super::error::Error;
use super::inputs::BatchInputs;
use super::kernels::{SharedBuffer, prefer_large_pages};
use super::op::ALIGNMENT;
use super::pool::ThreadPool;
use super::program::Program;
use super::schedule::Batch;

/// The least work for each thread in a step and in a batch: with less, synchronising costs more than it gains.
const MIN_WORK: [u64; 2] = [40_000, 200_000];

/// A program with its buffer in main memory.
pub struct Cpu {
    program: Arc<Program>,
    values: Vec<f32>,
    /// Where the slots begin, at the start of a cache line.
    start: usize,
}

impl Cpu {
    pub(super) fn program(&self) -> &Arc<Program> {
        &self.program
    }

    #[inline(always)]
    pub(super) fn values(&self) -> &[f32] {
        &self.values[self.start..]
    }

    pub(super) fn values_mut(&mut self) -> &mut [f32] {
        &mut self.values[self.start..]
    }

    pub(super) fn release(&mut self) {
        (self.values, self.start) = (Vec::new(), 0);
    }
}

impl Backend for Cpu {
    type Executor = ThreadPool;

    fn load(program: Arc<Program>) -> Result<Self, Error> {
        let (mut values, len) = (Vec::<f32>::new(), program.slots().saturating_mul(program.parts()));
        values.try_reserve_exact(len.saturating_add(ALIGNMENT)).map_err(|_| Error::OutOfMemory)?;
        prefer_large_pages(values.spare_capacity_mut());
        let start = values.as_ptr().addr().wrapping_neg() / size_of::<f32>() % ALIGNMENT;
        values.resize(start + len, 0.0);
        Ok(Self { program, values, start })
    }

    fn run(&mut self, inputs: &BatchInputs, pool: &ThreadPool) -> Result<(), Error> {
        let (program, bands) = (&*self.program, &self.program.code().bands);
        let buffer = SharedBuffer::new(program, &mut self.values[self.start..], inputs)?;
        if bands.is_empty() {
            return Ok(());
        }
        let work = bands.iter().map(|band| band.work).sum::<u64>() * program.parts() as u64;
        let worthwhile = (work / MIN_WORK[0]).min(work * inputs.steps() as u64 / MIN_WORK[1]) as usize;
        let threads = pool.threads().min(program.max_threads()).min(worthwhile).max(1);
        let batch = Batch::new(buffer, threads);
        if threads == 1 {
            (0..batch.phases()).for_each(|phase| batch.run(phase, 0));
        } else {
            let phases = PhaseBarrier::new(batch.phases(), threads);
            pool.broadcast(threads, &|own| phases.join(own, &|phase, chunk| batch.run(phase, chunk)));
        }
        Ok(())
    }

    #[inline(always)]
    fn read(&self, slots: Range<usize>) -> Option<&[f32]> {
        self.values().get(slots)
    }

    fn write(&mut self, slots: Range<usize>) -> Option<&mut [f32]> {
        self.values_mut().get_mut(slots)
    }
}
