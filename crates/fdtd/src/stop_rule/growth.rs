//! Whether the field gains energy that no source gives it.
//!
//! Once a pulse is over, a passive scene's energy can only fall. Under a continuous wave it can rise as the square of
//! the time, which is divided out. The count of energy ripples, so the highest values of ever longer windows are compared.

use std::io;

use crate::{Archive, Checkpoint};

/// The rise over the lowest window that is growth: after a pulse, and under a continuous wave, which starts late.
const RISE: [f64; 2] = [1.5, 30.0];
/// The same at the end of a pulse's run, where there is no waiting for more.
const LAST_RISE: f64 = 1.1;
/// Where growth ends the run for good there must be no doubt: the rise over the lowest window, or over a pulse's peak.
const SURE_RISE: [f64; 2] = [100.0, 4.0];
/// Below this share of its peak the energy may be rounding noise, or an echo.
const FLOOR: f64 = 1e-9;

pub struct Growth {
    is_continuous: bool,
    /// Whether the run can begin again with sides that do not amplify.
    has_remedy: bool,
    /// The fewest steps in a window.
    least: u64,
    window_end: u64,
    /// The highest level in this window, and in the first, which has the pulse.
    highest: f64,
    first: f64,
    /// The lowest of the windows' highest levels.
    lowest: f64,
}

impl Growth {
    /// The sources are silent, or steady, after `least` steps.
    pub fn new(least: u64, is_continuous: bool, has_remedy: bool) -> Self {
        Self { is_continuous, has_remedy, least, window_end: least, highest: 0.0, first: 0.0, lowest: f64::INFINITY }
    }

    /// Takes in the energy after so many steps, and tells whether it has grown.
    pub fn observe(&mut self, steps: u64, energy: f64) -> bool {
        if steps > self.window_end {
            self.first = if self.first > 0.0 { self.first } else { self.highest };
            self.lowest = self.lowest.min(self.highest.max(FLOOR * self.first).max(1e-20));
            (self.window_end, self.highest) = (steps + self.least.max(steps / 4), 0.0);
        }
        let level =
            if self.is_continuous { energy / (steps as f64 / self.least as f64).max(1.0).powi(2) } else { energy };
        self.highest = self.highest.max(level);
        let rise = if self.has_remedy { RISE[usize::from(self.is_continuous)] } else { SURE_RISE[0] };
        let is_over_peak = !self.is_continuous && self.first > 1e-20 && level > SURE_RISE[1] * self.first;
        !energy.is_finite() || level > rise * self.lowest || is_over_peak
    }

    /// Whether a run that ends now was on the rise.
    pub fn has_begun(&self) -> bool {
        self.has_remedy && !self.is_continuous && self.highest > LAST_RISE * self.lowest
    }
}

impl Checkpoint for Growth {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { window_end, highest, first, lowest, .. } = self;
        archive.checkpoint(&mut [window_end, highest, first, lowest])
    }
}
