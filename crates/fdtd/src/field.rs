//! A compiled grid with its buffer: the part of a run that steps.

use huygens_model::signal::Signal;
use num_complex::Complex64;

use crate::compile::{Layout, compile};
use crate::engine::{Address, Assembler, Cues, Program, Team};
use crate::setup::Setup;
use crate::solver::Failure;
use crate::sources::Currents;

/// The field of one model.
pub struct Field {
    pub layout: Layout,
    pub program: Program,
    /// Steps taken.
    pub steps: u64,
    /// The buffer holds the field over this, so that its values are near 1.
    pub scale: f64,
    buffer: Vec<f32>,
    currents: Currents,
    signal: Signal,
}

impl Field {
    /// Compiles a set-up. `attach` adds what watches the field.
    pub fn new<T>(setup: &Setup, attach: impl FnOnce(&mut Assembler, &Layout) -> T) -> Result<(Self, T), Failure> {
        let (mut assembler, layout) = compile(&setup.scene, &setup.grid, setup.absorber);
        let (currents, scale) = Currents::new(setup, &layout, &mut assembler);
        let attached = attach(&mut assembler, &layout);
        let program = assembler.finish().ok_or(Failure::OutOfMemory)?;
        let mut buffer = Vec::new();
        buffer.try_reserve_exact(program.slots() * program.parts()).map_err(|_| Failure::OutOfMemory)?;
        buffer.resize(program.slots() * program.parts(), 0.0);
        Ok((Self { layout, program, steps: 0, scale, buffer, currents, signal: setup.signal.clone() }, attached))
    }

    /// Takes `count` steps. `cue` sets the watchers' cues, given a step's place in the batch and its number.
    pub fn advance(&mut self, count: usize, team: &Team, cue: impl Fn(&mut Cues, usize, u64)) {
        let mut cues = Cues::new(&self.program, count);
        for (place, step) in (self.steps..).take(count).enumerate() {
            self.currents.cue(&mut cues, place, step, &self.signal, &self.layout.grid);
            cue(&mut cues, place, step);
        }
        team.run(&self.program, &mut self.buffer, &cues);
        self.steps += count as u64;
    }

    /// A slot as it is stored. The imaginary part is zero unless the field is complex.
    pub fn stored(&self, at: Address) -> Complex64 {
        let imaginary = self.buffer.get(self.program.slots() + at as usize).copied().unwrap_or(0.0);
        Complex64::new(self.buffer[at as usize].into(), imaginary.into())
    }

    /// The real part of a run of slots, as stored.
    pub fn run(&self, at: Address, len: usize) -> &[f32] {
        &self.buffer[at as usize..][..len]
    }

    pub fn clear(&mut self, at: Address, len: usize) {
        self.buffer.chunks_mut(self.program.slots()).for_each(|part| part[at as usize..][..len].fill(0.0));
    }
}
