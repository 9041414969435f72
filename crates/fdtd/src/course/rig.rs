//! The parts of a pass that step: advancing them together, and saving their state.

use std::io;

use huygens_engine::{BatchInputs, ThreadPool};

use super::{Course, Ending, Watch};
use crate::{Archive, BLOCK, Checkpoint, Failure, Field};

impl Checkpoint for Option<Ending> {
    fn keep(&mut self, archive: &mut Archive) -> io::Result<()> {
        let all = [None, Some(Ending::Decayed), Some(Ending::Counted), Some(Ending::Limit)];
        let mut number = all.iter().position(|own| own == self).unwrap_or(0) as u8;
        number.keep(archive)?;
        *self = *all.get(usize::from(number)).ok_or(io::ErrorKind::InvalidData)?;
        Ok(())
    }
}

pub struct Rig<'a> {
    pub field: &'a mut Field,
    pub course: &'a mut Course,
    pub watches: Vec<&'a mut dyn Watch>,
    pub pool: &'a ThreadPool,
}

impl Rig<'_> {
    /// Takes up to `steps` steps, and none beyond the pass's end. Any split of a run gives the same bits.
    pub fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let Self { field, course, watches, pool } = self;
        let goal = field.steps.saturating_add(steps).min(course.limits.most);
        while field.steps < goal && course.ending.is_none() {
            let count = (goal.min((field.steps + 1).next_multiple_of(BLOCK as u64)) - field.steps) as usize;
            let mut inputs = BatchInputs::new(&field.program, count);
            let steps = (field.steps..).take(count).enumerate();
            steps.clone().for_each(|(place, step)| course.cue(&mut inputs, place, step));
            for watch in watches.iter_mut() {
                (0..count).for_each(|place| watch.cue(&mut inputs, place));
                for spectra in watch.spectra() {
                    spectra.taper = course.taper();
                    steps.clone().for_each(|(place, step)| spectra.cue(&mut inputs, place, step));
                }
            }
            field.advance(inputs, pool);
            for watch in watches.iter_mut() {
                watch.observe(field, count, pool);
                for spectra in watch.spectra() {
                    spectra.turn_over(field);
                }
            }
            course.observe(field, count)?;
        }
        Ok(())
    }

    /// Saves or restores the pass. Without `whole` it must be over, and only what its readings need is kept.
    pub(crate) fn keep(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        let Self { field, course, watches, .. } = self;
        field.keep(archive, whole)?;
        let Course { samples, ending, peak, driven_peak, pending, settling, lingering, .. } = course;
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
