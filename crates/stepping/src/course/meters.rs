//! The sums of energy that the stop rule reads.

use huygens_engine::{Address, Assembler, Channel, Gain, Op};

use crate::{BLOCK, Tap};

/// Where the engine sums the energy.
#[derive(Clone, Copy)]
pub struct Meters {
    /// For the lagging field and for the other: the channel, and each band's [`BLOCK`] totals.
    pub(super) halves: [(Channel, Address); 2],
    pub(super) bands: usize,
}

impl Meters {
    pub fn new(bands: usize, assembler: &mut Assembler) -> Self {
        Self { halves: [(); 2].map(|()| (assembler.channel(), assembler.allocate(bands * BLOCK))), bands }
    }

    /// Counts `lines` runs of `len` slots from `first`. `medium` is their relaxation and the address of its state.
    pub fn count(
        &self,
        first: Tap,
        (len, lines): (usize, u16),
        medium: (u32, Address),
        gain: Gain,
        assembler: &mut Assembler,
    ) {
        let ((channel, totals), (relaxation, state)) = (self.halves[usize::from(!first.lags)], medium);
        let (rows, len) = (BLOCK as u32, len as u32);
        let op =
            Op::Energy { at: first.at, len, lines, state, relaxation, gain, total: totals + first.band * rows, rows };
        assembler.watch(first.band as usize, channel, op);
    }
}
