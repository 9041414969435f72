//! Saves a time-domain run, and takes it up again.

use std::io::{self, Read, Write};

use huygens_fdtd::{Archive, Wanted};

use super::Simulation;

impl Simulation {
    /// Writes the state of a time-domain run that was made with [`Options::with_saving`](crate::Options::with_saving).
    /// It is of use only to the same build, and has no check of its own against damage.
    pub fn save(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.checkpoint(&mut Archive::Save(out))
    }

    /// Takes up a saved run of the same scenario, which then goes on to the same bits. The threads may differ, but
    /// not the processes. It must not have stepped, and is of no use after an error.
    pub fn restore(&mut self, source: &mut dyn Read) -> io::Result<()> {
        if self.progress().step > 0 {
            return Err(io::Error::other("the run has already begun"));
        }
        self.checkpoint(&mut Archive::Load(source))
    }

    fn checkpoint(&mut self, archive: &mut Archive) -> io::Result<()> {
        self.fetch(Wanted::Checkpoint).map_err(io::Error::other)?;
        let state = self.solver.get_mut().state().filter(|_| self.saves && self.failure.is_none());
        let state = state.ok_or_else(|| io::Error::other("only a sound time-domain run `with_saving` has a state"))?;
        state.checkpoint(archive)?;
        archive.checkpoint(&mut [&mut self.seconds, &mut self.fraction])
    }
}
