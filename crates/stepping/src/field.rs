//! A compiled grid with its buffer: the part of a run that steps.

use huygens_engine::{Address, Assembler, Cues, Program, Team};
use num_complex::Complex64;

use crate::{Emitters, Failure};

/// Steps between decisions. Batches never cross a multiple of this, so a run is the same however it is split up.
pub const BLOCK: usize = 32;
/// Unless told otherwise, a thread is used for each so many cells: with fewer, waking it costs more than it gains.
const CELLS_PER_THREAD: u64 = 60_000;

/// A slot, as sources and monitors see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tap {
    /// The band that owns it.
    pub band: u32,
    pub at: Address,
    /// Whether it is updated in the first half of a step.
    pub lags: bool,
}

/// The field of one model.
pub struct Field {
    pub program: Program,
    /// Steps taken.
    pub steps: u64,
    /// The buffer holds the field over this, so that its values are near 1.
    pub scale: f64,
    buffer: Vec<f32>,
    pub emitters: Emitters,
}

/// `threads` is honoured as far as the grid can be split; without it, up to `cores` are used.
pub fn team(threads: Option<usize>, cores: usize, cells: u64, field: &Field) -> Team {
    let threads = threads.unwrap_or(cores.min((cells / CELLS_PER_THREAD) as usize));
    Team::new(threads.min(field.program.most_threads()))
}

impl Field {
    /// Allocates the buffer.
    pub fn new(assembler: Assembler, emitters: Emitters) -> Result<Self, Failure> {
        let program = assembler.finish().ok_or(Failure::OutOfMemory)?;
        let mut buffer = Vec::new();
        buffer.try_reserve_exact(program.slots() * program.parts()).map_err(|_| Failure::OutOfMemory)?;
        buffer.resize(program.slots() * program.parts(), 0.0);
        Ok(Self { program, steps: 0, scale: emitters.scale, buffer, emitters })
    }

    /// Moves the field on with no monitor watching.
    pub fn idle(&mut self, steps: u64, team: &Team) {
        for done in (0..steps).step_by(BLOCK) {
            self.advance(Cues::new(&self.program, (steps - done).min(BLOCK as u64) as usize), team);
        }
    }

    /// Takes a batch of steps, for which the watchers' cues are set.
    pub fn advance(&mut self, mut cues: Cues, team: &Team) {
        (self.steps..)
            .take(cues.steps())
            .enumerate()
            .for_each(|(place, step)| self.emitters.cue(&mut cues, place, step));
        team.run(&self.program, &mut self.buffer, &cues);
        self.steps += cues.steps() as u64;
    }

    /// A slot as it is stored. The imaginary part is zero unless the field is complex.
    pub fn stored(&self, at: Address) -> Complex64 {
        let imaginary = self.buffer.get(self.program.slots() + at as usize).copied().unwrap_or(0.0);
        Complex64::new(self.buffer[at as usize].into(), imaginary.into())
    }

    /// The real and the imaginary part of a run of slots, as stored. A real field's second one is empty.
    pub fn runs(&self, at: Address, len: usize) -> [&[f32]; 2] {
        [0, self.program.slots()]
            .map(|part| self.buffer.get(part + at as usize..part + at as usize + len).unwrap_or_default())
    }

    pub(crate) fn slots_mut(&mut self) -> &mut [f32] {
        &mut self.buffer
    }

    pub fn clear(&mut self, at: Address, len: usize) {
        self.buffer.chunks_mut(self.program.slots()).for_each(|part| part[at as usize..][..len].fill(0.0));
    }
}
