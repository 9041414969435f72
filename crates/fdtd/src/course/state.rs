//! The state of a pass, for saving it.

use std::io;

use super::{Course, Ending, EnergySample, Watch};
use crate::{Archive, Checkpoint, Field};

impl Checkpoint for EnergySample {
    fn keep(&mut self, archive: &mut Archive) -> io::Result<()> {
        let Self { time, energy, energy_db, decay_db, halves } = self;
        archive.keep(&mut [time, energy, energy_db, decay_db, halves])
    }
}

impl Checkpoint for Option<Ending> {
    fn keep(&mut self, archive: &mut Archive) -> io::Result<()> {
        let all = [None, Some(Ending::Decayed), Some(Ending::Counted), Some(Ending::Limit)];
        let mut number = all.iter().position(|own| own == self).unwrap_or(0) as u8;
        number.keep(archive)?;
        *self = *all.get(usize::from(number)).ok_or(io::ErrorKind::InvalidData)?;
        Ok(())
    }
}

impl Course {
    /// Keeps a pass. Without `whole` it must be over, and only what its readings need is kept.
    pub fn keep(
        &mut self,
        archive: &mut Archive,
        whole: bool,
        field: &mut Field,
        watches: &mut [&mut dyn Watch],
    ) -> io::Result<()> {
        field.keep(archive, whole)?;
        let Self { samples, ending, peak, driven_peak, pending, settling, lingering, .. } = self;
        archive.keep(&mut [samples, ending, peak, driven_peak, pending])?;
        settling.iter_mut().try_for_each(|own| own.keep(archive))?;
        lingering.iter_mut().try_for_each(|own| own.keep(archive))?;
        for watch in watches {
            watch.keep(archive, whole)?;
            for spectra in watch.spectra() {
                if !whole && matches!(archive, Archive::Save(_)) {
                    spectra.freeze(field);
                }
                spectra.keep(archive)?;
            }
        }
        Ok(())
    }
}
