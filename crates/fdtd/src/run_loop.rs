//! Steps the field, its monitors and the stop rule together, and checkpoints them.

use std::io;
use std::task::Poll;

use huygens_engine::{BatchInputs, Fetch, ThreadPool};
use huygens_model::has_all_solvers;

use crate::{Archive, BATCH, Checkpoint, Failure, Field, RunningDft, Sampling, StopRule};

/// A monitor as the run loop sees it.
pub trait Observer: Send {
    /// The running DFTs that it needs.
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        Vec::new()
    }

    /// Asks for whatever else it records for the step at `place` in a batch.
    fn set_inputs(&self, _inputs: &mut BatchInputs, _place: usize) {}

    /// Takes in a batch of `count` steps.
    fn observe(&mut self, _field: &Field, _count: usize, _pool: &ThreadPool) {}

    /// Saves or restores what it has taken in, besides its DFTs. Without `whole` it will take in no more.
    fn checkpoint(&mut self, _archive: &mut Archive, _whole: bool) -> io::Result<()> {
        Ok(())
    }
}

pub struct RunLoop<'a> {
    pub field: &'a mut Field,
    pub stop_rule: &'a mut StopRule,
    pub observers: Vec<&'a mut dyn Observer>,
    pub pool: &'a ThreadPool,
    pub sampling: &'a Sampling,
}

impl RunLoop<'_> {
    /// Takes up to `steps` steps, and none beyond the pass's end. Any split of a run gives the same bits.
    ///
    /// It returns early if a device has failed or has yet to answer. A pass that is over leaves its device.
    pub fn advance(&mut self, steps: u64) -> Result<(), Failure> {
        let goal = self.field.steps.saturating_add(steps).min(self.stop_rule.limits.most);
        while !has_all_solvers() || self.field.backend.poll() == Poll::Ready(Ok(())) {
            if let Some(count) = self.field.complete() {
                self.observe(count)?;
            }
            let (step, status) = (self.field.steps, self.field.status());
            match self.stop_rule.ending {
                Some(_) if status.is_on_device || status.is_undecided => self.field.backend.fetch(Fetch::AllAndLeave),
                None if step < goal => {
                    self.submit((goal.min((step + 1).next_multiple_of(BATCH as u64)) - step) as usize)
                }
                _ => break,
            }
        }
        Ok(())
    }

    fn submit(&mut self, count: usize) {
        let Self { field, stop_rule, observers, pool, .. } = self;
        let mut inputs = BatchInputs::new(&field.program, count);
        let steps = (field.steps..).take(count).enumerate();
        steps.clone().for_each(|(place, step)| stop_rule.set_inputs(&mut inputs, place, step));
        for observer in observers.iter_mut() {
            (0..count).for_each(|place| observer.set_inputs(&mut inputs, place));
            for dft in observer.dfts() {
                dft.taper = stop_rule.taper();
                steps.clone().for_each(|(place, step)| dft.set_inputs(&mut inputs, place, step));
            }
        }
        field.submit(inputs, pool);
    }

    fn observe(&mut self, count: usize) -> Result<(), Failure> {
        let Self { field, stop_rule, observers, pool, .. } = self;
        for observer in observers.iter_mut() {
            observer.observe(field, count, pool);
            for dft in observer.dfts() {
                dft.end_window(field);
            }
        }
        stop_rule.observe(field, count)?;
        assert!(!field.status().has_missed, "a monitor read what it had not asked to be read back");
        Ok(())
    }

    /// Begins to read back the monitors' DFTs from a device.
    pub(crate) fn fetch_dfts(&mut self) {
        let running = self.observers.iter_mut().flat_map(|own| own.dfts()).filter(|dft| dft.held.is_none());
        self.field.backend.fetch(Fetch::Slots(&Vec::from_iter(running.flat_map(|dft| dft.readbacks()))));
    }

    /// Saves or restores the pass. Without `whole` it must be over, and only what its readings need is kept.
    pub(crate) fn checkpoint(&mut self, archive: &mut Archive, whole: bool) -> io::Result<()> {
        let Self { field, stop_rule, observers, .. } = self;
        field.checkpoint(archive, whole)?;
        stop_rule.checkpoint(archive)?;
        for observer in observers {
            observer.checkpoint(archive, whole)?;
            for dft in observer.dfts() {
                if !whole && matches!(archive, Archive::Save(_)) {
                    dft.freeze(field);
                }
                dft.checkpoint(archive)?;
            }
        }
        Ok(())
    }
}
