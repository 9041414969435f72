//! A compiled grid with its buffer: the part of a run that steps.

use num_complex::Complex64;

use crate::compile::{Cuts, Layout, add_kerr, compile};
use crate::emitters::Emitters;
use crate::setup::Setup;
use crate::solver::Failure;
use huygens_engine::{Address, Assembler, Cues, Program, Team};

/// The field of one model.
pub struct Field {
    pub layout: Layout,
    pub program: Program,
    /// Steps taken.
    pub steps: u64,
    /// The buffer holds the field over this, so that its values are near 1.
    pub scale: f64,
    buffer: Vec<f32>,
    pub emitters: Emitters,
}

impl Field {
    /// Compiles a set-up. `attach` adds what watches the field.
    pub fn new<T>(setup: &Setup, attach: impl FnOnce(&mut Assembler, &Layout) -> T) -> Result<(Self, T), Failure> {
        let Setup { scene, grid, absorber, .. } = setup;
        let (mut assembler, layout) = match &setup.cuts {
            Some(cuts) => compile(scene, grid, cuts, *absorber),
            None => compile(scene, grid, &Cuts::new(scene, grid), *absorber),
        };
        let emitters = Emitters::new(setup, &layout, &mut assembler);
        add_kerr(scene, &layout, emitters.scale, &mut assembler);
        let attached = attach(&mut assembler, &layout);
        let program = assembler.finish().ok_or(Failure::OutOfMemory)?;
        let mut buffer = Vec::new();
        buffer.try_reserve_exact(program.slots() * program.parts()).map_err(|_| Failure::OutOfMemory)?;
        buffer.resize(program.slots() * program.parts(), 0.0);
        Ok((Self { layout, program, steps: 0, scale: emitters.scale, buffer, emitters }, attached))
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

    pub fn clear(&mut self, at: Address, len: usize) {
        self.buffer.chunks_mut(self.program.slots()).for_each(|part| part[at as usize..][..len].fill(0.0));
    }
}
