//! Why the engine refuses a program or its input.

use std::fmt;

use super::op::{Address, Channel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The buffer has outgrown its addresses or the free memory.
    OutOfMemory,
    /// An operation reaches beyond the buffer or a table, or names a medium or channel that does not exist.
    OutOfBounds { band: usize },
    /// A stage has a monitor's operation, or the reverse.
    Misplaced { band: usize },
    /// `band` uses a slot of `owner` in a way that could race.
    Race { band: usize, owner: usize, slot: Address },
    /// A step's input has too many rows for its channel, or the batch was made for another program.
    Input { channel: Channel },
    /// Another rank's part of the program was refused.
    OtherRank,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::OutOfMemory => out.write_str("out of memory"),
            Self::OutOfBounds { band } => write!(out, "an operation of band {band} is out of bounds"),
            Self::Misplaced { band } => write!(out, "an operation of band {band} is in the wrong list"),
            Self::Race { band, owner, slot } => write!(out, "band {band} races with band {owner} for slot {slot}"),
            Self::Input { channel } => write!(out, "the input does not fit channel {channel}"),
            Self::OtherRank => out.write_str("another rank's program is invalid"),
        }
    }
}

impl std::error::Error for Error {}
