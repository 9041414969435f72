//! The stages of a search: from a grey design on a coarse grid to a sharp one that keeps the least feature.
//!
//! A sharp stage ends in a repair of what is still too small, and the next one makes up for that.

/// Iterations unless the goal gives `runs`.
pub const DEFAULT_RUNS: usize = 200;
/// A search that has been painted on goes back to this stage, in which edges are still soft.
pub const AFTER_PAINTING: usize = 2;

#[derive(Clone, Copy)]
pub struct Stage {
    pub sharpness: f64,
    /// What the penalty for small features counts for, beside the goal's gain so far.
    pub penalty: f64,
    /// Its share of the iterations.
    share: f64,
    pub is_coarse: bool,
}

const SHARP: f64 = f64::INFINITY;
const STAGES: [Stage; 7] = [
    Stage { sharpness: 1.0, penalty: 0.0, share: 0.06, is_coarse: true },
    Stage { sharpness: 2.0, penalty: 0.0, share: 0.08, is_coarse: true },
    Stage { sharpness: 4.0, penalty: 10.0, share: 0.12, is_coarse: true },
    Stage { sharpness: 8.0, penalty: 30.0, share: 0.14, is_coarse: true },
    Stage { sharpness: SHARP, penalty: 100.0, share: 0.14, is_coarse: true },
    Stage { sharpness: SHARP, penalty: 300.0, share: 0.14, is_coarse: true },
    Stage { sharpness: SHARP, penalty: 1000.0, share: 0.14, is_coarse: false },
];
/// If the last stage ends with features that are too small, it is repeated with so many times its penalty, and this share.
const REPEATS: (f64, f64) = (4.0, 0.09);
/// There are no more stages than this.
pub const MAX_STAGES: usize = STAGES.len() + 2;

impl Stage {
    pub fn new(number: usize) -> Self {
        let (last, repeats) = (STAGES[STAGES.len() - 1], (number + 1).saturating_sub(STAGES.len()));
        let repeated = Self { penalty: last.penalty * REPEATS.0.powi(repeats as i32), share: REPEATS.1, ..last };
        STAGES.get(number).copied().unwrap_or(repeated)
    }

    /// Its part of so many iterations.
    pub fn iterations(&self, runs: usize) -> usize {
        ((self.share * runs as f64) as usize).max(2)
    }
}
