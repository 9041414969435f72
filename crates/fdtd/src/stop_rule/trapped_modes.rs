//! The end of a pulse between periodic sides or in a waveguide.
//!
//! Waves at a cut-off, or bound to a periodic structure, may stay for ever. They matter only if they ring at a reported
//! frequency. So the field at those frequencies is measured in ever longer windows; once a window adds next to nothing,
//! the DFTs are faded out, which keeps the other frequencies' ringing out of them.

use std::io;
use std::ops::Range;

use huygens_model::Model;

use super::{NewDft, decibels};
use crate::taper::Taper;
use crate::{Archive, BATCH, Checkpoint, Field, RunningDft, StepLimits, Taps};

pub struct TrappedModes {
    /// Over the whole run, and over the window.
    pub lattices: [RunningDft; 2],
    window: Range<u64>,
    /// What the last window added over the whole, at the worst frequency.
    pub level_db: f64,
    /// The steps over which the DFTs fade out, once that is decided.
    pub fade: Option<Range<u64>>,
}

fn window_from(step: u64) -> Range<u64> {
    let start = step.next_multiple_of(BATCH as u64);
    start..start + (start / 2).max(1).next_multiple_of(BATCH as u64)
}

impl TrappedModes {
    pub fn new(model: &Model, limits: StepLimits, lattice: &[Taps], dft: NewDft) -> Self {
        let frequencies: Vec<f64> = model.monitors.iter().flat_map(|monitor| monitor.frequencies.clone()).collect();
        let mut lattices = [(); 2].map(|()| dft(lattice.to_vec(), &frequencies));
        let window = window_from(limits.least);
        lattices[1].taper = Some(Taper::Window(window.clone()));
        Self { lattices, window, level_db: 0.0, fade: None }
    }

    /// Whether its lattices are read once so many steps are done.
    pub fn is_read(&self, steps: u64) -> bool {
        steps == self.window.end && self.fade.is_none()
    }

    pub fn observe(&mut self, field: &mut Field, stop_db: f64) {
        if !self.is_read(field.steps) {
            return;
        }
        let size = |lattice: &RunningDft, index: usize| {
            lattice.at(index, field).iter().map(|value| (value / field.scale).norm_sqr()).sum::<f64>()
        };
        let share =
            |index: usize| size(&self.lattices[1], index) / size(&self.lattices[0], index).max(f64::MIN_POSITIVE);
        self.level_db = decibels((0..self.lattices[0].frequencies().len()).map(share).fold(0.0, f64::max));
        self.window = window_from(field.steps);
        self.lattices[1].clear(field);
        self.lattices[1].taper = Some(Taper::Window(self.window.clone()));
        self.fade = (self.level_db <= stop_db).then(|| self.window.clone());
    }
}

impl Checkpoint for TrappedModes {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { lattices, window, level_db, fade } = self;
        archive.checkpoint(&mut [lattices, window, level_db, fade])?;
        lattices[1].taper = Some(Taper::Window(window.clone()));
        Ok(())
    }
}
