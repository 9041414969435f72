//! The auxiliary differential equations (ADE) of loss and poles.
//!
//! Each cell that a surface cuts has a medium of its own, but those differ only in how much of one lossy medium they
//! hold. They are of one kind, and a run of them is updated in vectors.

use std::collections::HashMap;

use huygens_engine::{Assembler, Op, Stage};

use crate::{EnergyMeters, Response, Tap};

/// The coefficients of one stored value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    /// Its change per unit of curl.
    pub gain: f32,
    /// Its medium's [number](AdeMedia::number).
    pub ade: u32,
}

impl Cell {
    pub const LOSSLESS: u32 = 0;
    pub const DEAD: Self = Self { gain: 0.0, ade: Self::LOSSLESS };
    /// A value that comes from the branches of the cells beside it.
    pub const MIXED: Self = Self { gain: 0.0, ade: u32::MAX };
}

/// What the updates need of a medium.
#[derive(Clone, Copy)]
struct Entry {
    /// The program's ADE for its kind.
    kind: u32,
    /// Its loss and poles over its kind's, and its value at high frequency, both times its gain.
    shares: [f64; 2],
}

/// The media of a grid, by number. Number 0, like the program's first ADE, stands for all lossless ones.
pub struct AdeMedia {
    entries: Vec<Entry>,
    numbers: HashMap<Vec<u64>, u32>,
    kinds: HashMap<Vec<u64>, u32>,
}

impl Default for AdeMedia {
    fn default() -> Self {
        Self { entries: vec![Entry { kind: 0, shares: [0.0, 1.0] }], numbers: HashMap::new(), kinds: HashMap::new() }
    }
}

impl AdeMedia {
    /// The number of a medium with loss or poles. Each new one gets the next.
    pub fn number(&mut self, response: &Response, assembler: &mut Assembler) -> u32 {
        *self.numbers.entry(response.key()).or_insert_with(|| {
            let (kind, amount) = response.kind();
            let kind = *self.kinds.entry(kind.key()).or_insert_with(|| assembler.ade(kind.ade()));
            self.entries.push(Entry { kind, shares: [amount, response.instant].map(|part| part * response.gain()) });
            self.entries.len() as u32 - 1
        })
    }

    /// Equal for media that can share a run. A number that is none of theirs is a kind of its own.
    pub fn kind(&self, number: u32) -> u32 {
        self.entries.get(number as usize).map_or(number, |entry| entry.kind)
    }

    /// Adds the loss and poles of like runs of slots, and with `meters` counts their energy. A run's media are all of one
    /// lossy kind.
    pub fn add(
        &self,
        firsts: &[Tap],
        stage: Stage,
        run: &[Cell],
        meters: Option<EnergyMeters>,
        assembler: &mut Assembler,
    ) {
        let (ade, len) = (self.kind(run[0].ade), run.len());
        let has_poles = assembler.poles(ade) > 0;
        // The branches of a cut cell may be lossless.
        let draws = self.entries[run[0].ade as usize].shares[0] > 0.0;
        let mut gains = |of: &dyn Fn([f64; 2], f64) -> f64| {
            let each = run.iter().map(|cell| of(self.entries[cell.ade as usize].shares, cell.gain.into()) as f32);
            assembler.gain(&each.collect::<Vec<_>>())
        };
        let gain = gains(&|shares, _| shares[0]);
        let mut counted = |part: usize| Some((meters?, gains(&|shares, gain| (gain / shares[part]).min(1e30))));
        let (poles, instant) = (if has_poles { counted(0) } else { None }, counted(1));
        for &first in firsts {
            let state = assembler.pole_state(ade, len);
            let op = Op::Ade { at: first.at, len: len as u32, state, ade, gain };
            if draws {
                assembler.push(first.band as usize, stage, op);
            }
            for (counted, medium) in [(instant, (0, 0)), (poles, (ade, state))] {
                if let Some((meters, gain)) = counted {
                    meters.count(first, (len, 1), medium, gain, assembler);
                }
            }
        }
    }
}
