//! Whether a continuous wave has stopped changing.

use std::io;

use num_complex::Complex64;

use super::decibels;
use crate::{Archive, Checkpoint, Field, RunningDft};

/// Follows a continuous wave from window to window.
pub struct Convergence {
    pub lattice: RunningDft,
    last: Vec<Complex64>,
    last_change: f64,
    /// An estimate of what is still to change, over the field.
    pub level_db: f64,
}

impl Convergence {
    pub fn new(lattice: RunningDft) -> Self {
        Self { lattice, last: Vec::new(), last_change: 1.0, level_db: 0.0 }
    }

    pub fn observe(&mut self, field: &mut Field) {
        if !self.lattice.end_window(field) {
            return;
        }
        let now = self.lattice.at(0, field);
        let moved: f64 = now.iter().zip(&self.last).map(|(now, last)| ((now - last) / field.scale).norm_sqr()).sum();
        let size: f64 = now.iter().map(|now| (now / field.scale).norm_sqr()).sum();
        let change = if self.last.is_empty() { 1.0 } else { (moved / size.max(f64::MIN_POSITIVE)).sqrt() };
        // Changes that shrink slowly, as in a resonator that is filling, add up to more than the last one.
        let ratio = (change / self.last_change.max(f64::MIN_POSITIVE)).min(0.9);
        self.level_db = decibels((change / (1.0 - ratio)).min(1.0).powi(2));
        (self.last, self.last_change) = (now, change);
    }
}

impl Checkpoint for Convergence {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { lattice, last, last_change, level_db } = self;
        archive.checkpoint(&mut [lattice, last, last_change, level_db])
    }
}
