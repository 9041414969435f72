//! The absorber that takes the CPML's place where that amplifies: a real stretch of space, and in it a conductivity
//! that acts alike on the tangential E and H. Both are passive whatever runs through them. Only a wave that meets the
//! layer square on is matched; others rely on the loss setting in slowly (Oskooi, Zhang, Avniel and Johnson, "The
//! failure of perfectly matched layers, and towards their redemption by adiabatic absorbers").

use huygens_engine::{Address, Assembler, Op, Stage};

use crate::{Response, Tap};

/// Cells in the shortest wavelength that are left at the back, where the stretch is largest.
const CELLS_AT_BACK: f64 = 4.0;
/// Beyond this κ the stretch, which is a difference of two terms, would be lost in rounding.
const MAX_STRETCH: f64 = 1e4;
/// What a plane wave loses on its way to the back, nepers.
const ATTENUATION: f64 = 4.5;
/// The power of the stretched depth with which the conductivity grows.
const GRADING: f64 = 3.0;

/// The profile. Depths are shares of the whole.
#[derive(Clone, Copy, Debug)]
pub struct PassiveLayer {
    /// κ at the back, less 1.
    stretch: f64,
}

impl PassiveLayer {
    /// For a grid with so many cells in the shortest wavelength.
    pub(crate) fn new(cells: f64) -> Self {
        Self { stretch: (cells / CELLS_AT_BACK - 1.0).clamp(0.0, MAX_STRETCH) }
    }

    /// κ.
    pub(crate) fn stretching(self, depth: f64) -> f64 {
        1.0 + self.stretch * depth * depth
    }

    /// The field's rate of decay, per time that a wave would take through the layer without its stretch.
    pub(crate) fn loss(self, depth: f64) -> f64 {
        let stretched = |depth: f64| depth + self.stretch * depth.powi(3) / 3.0;
        ATTENUATION * (GRADING + 1.0) * (stretched(depth) / stretched(1.0)).powf(GRADING) / stretched(1.0)
    }
}

/// Adds the conductivity to a step, after all else that updates the field.
pub struct Damping {
    ade: u32,
}

impl Damping {
    pub fn new(assembler: &mut Assembler) -> Self {
        Self { ade: assembler.ade(Response { loss: 1.0, ..Response::default() }.ade()) }
    }

    /// For a row of slots, each with its rate of decay times the time step. Backward Euler is stable at any rate.
    pub fn row(&self, first: Tap, stage: Stage, losses: &[f64], assembler: &mut Assembler) {
        let mut at = first.at;
        for run in losses.chunk_by(|a, b| (*a > 0.0) == (*b > 0.0)) {
            if run[0] > 0.0 {
                let gain = assembler.gain(&run.iter().map(|loss| (loss / (1.0 + loss)) as f32).collect::<Vec<_>>());
                let (len, state) = (run.len() as u32, assembler.pole_state(self.ade, run.len()));
                assembler.push(first.band as usize, stage, Op::Ade { at, len, state, ade: self.ade, gain });
            }
            at += run.len() as Address;
        }
    }
}
