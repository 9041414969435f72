//! What the stop rule samples.

use std::io;

use crate::{Archive, Checkpoint};

/// The field energy in the domain at one time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EnergySample {
    /// Seconds.
    pub time: f64,
    /// J/m in 2D, and J in 3D.
    pub energy: f64,
    /// The energy over its maximum so far, dB.
    pub energy_db: f64,
    /// What the stop rule compares with its level, dB.
    pub decay_db: f64,
    /// The energy of the lagging field and of the other, as stored.
    pub(crate) halves: [f64; 2],
}

impl Checkpoint for EnergySample {
    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { time, energy, energy_db, decay_db, halves } = self;
        archive.checkpoint(&mut [time, energy, energy_db, decay_db, halves])
    }
}
