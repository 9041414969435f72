//! Saving a run that has several passes. Of those that are over, all but the first keep only what their readings need.

use std::io;

use crate::{Archive, Checkpoint, Failure};

/// The passes of a run, the first of which stays whole because it is shown.
pub trait Passes {
    /// The state of each later pass that is over.
    fn past(&mut self) -> &mut Vec<Vec<u8>>;

    /// Whether a pass after the first has begun and is not over.
    fn is_in_later_pass(&self) -> bool;

    /// Sets up the next pass.
    fn begin_pass(&mut self) -> Result<(), Failure>;

    /// Saves or restores the pass after the first that is under way, or else the first.
    fn checkpoint_pass(&mut self, archive: &mut Archive, later: bool, whole: bool) -> io::Result<()>;

    /// Takes the readings of the pass that is under way if it is over.
    fn end_pass(&mut self);

    /// Notes the state of a later pass that is over, before it is dropped.
    fn note_pass(&mut self) {
        let mut state = Vec::new();
        self.checkpoint_pass(&mut Archive::Save(&mut state), true, false).expect("a vector takes any bytes");
        self.past().push(state);
    }

    /// Saves the run, or brings one that has not begun to where the archive has it.
    fn keep(&mut self, archive: &mut Archive) -> io::Result<()> {
        let (mut past, mut is_later) = (std::mem::take(self.past()), u8::from(self.is_in_later_pass()));
        let outcome = past.keep(archive).and_then(|()| is_later.keep(archive));
        let outcome = outcome.and_then(|()| self.checkpoint_pass(archive, false, true));
        if let Archive::Save(_) = archive {
            *self.past() = past;
            outcome?;
        } else {
            outcome?;
            self.end_pass();
            for state in past {
                self.begin_pass().map_err(io::Error::other)?;
                self.checkpoint_pass(&mut Archive::Load(&mut &state[..]), true, false)?;
                self.end_pass();
            }
            if is_later > 0 {
                self.begin_pass().map_err(io::Error::other)?;
            }
        }
        if is_later > 0 { self.checkpoint_pass(archive, true, true) } else { Ok(()) }
    }
}
