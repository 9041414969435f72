//! The processes that share a run, and the bands that each one steps.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use num_complex::Complex64;

/// What one process sends to another, and the room for that one's answer. An empty side is skipped.
pub struct Parcel<'a> {
    /// The other process.
    pub rank: usize,
    /// What goes there.
    pub outgoing: &'a [u32],
    /// Is filled with what comes from there.
    pub incoming: &'a mut [u32],
}

/// How the processes of a run reach each other. It is called by one thread at a time, not always the same.
pub trait Exchange: Send + Sync {
    /// This process's number, from 0.
    fn rank(&self) -> usize;

    /// Processes in all.
    fn count(&self) -> usize;

    /// Replaces each value by its sum over all processes, which must all make the call and get the same bits.
    fn sum(&self, values: &mut [f64]);

    /// Exchanges with the process below and the one above, which may be the same, and calls `meanwhile` once before it
    /// waits. What goes down arrives as coming from above.
    fn swap(&self, parcels: [Parcel; 2], meanwhile: &mut dyn FnMut());
}

/// The processes of a run; by default this one alone. What reaches the others must be called by all, in one order.
#[derive(Clone, Default)]
pub struct Ranks {
    exchange: Option<Arc<dyn Exchange>>,
    /// This one's number and their count, asked once: a slab and its halo must agree whatever the exchange says later.
    numbers: [usize; 2],
}

impl fmt::Debug for Ranks {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "rank {} of {}", self.own(), self.count())
    }
}

impl PartialEq for Ranks {
    fn eq(&self, other: &Self) -> bool {
        (self.own(), self.count()) == (other.own(), other.count())
    }
}

impl Eq for Ranks {}

impl Ranks {
    pub fn new(exchange: Arc<dyn Exchange>) -> Self {
        let numbers = [exchange.rank(), exchange.count()];
        Self { exchange: (numbers[1] > 1).then_some(exchange), numbers }
    }

    /// Known to be absent in a page, which keeps the code for it out of the download.
    pub(super) fn exchange(&self) -> Option<&dyn Exchange> {
        self.exchange.as_deref().filter(|_| !cfg!(target_family = "wasm"))
    }

    pub fn own(&self) -> usize {
        self.exchange().map_or(0, |_| self.numbers[0])
    }

    pub fn count(&self) -> usize {
        self.exchange().map_or(1, |_| self.numbers[1])
    }

    pub fn sum(&self, values: &mut [f64]) {
        self.exchange().into_iter().for_each(|exchange| exchange.sum(values));
    }

    pub fn sum_complex(&self, values: &mut [Complex64]) {
        self.exchange().into_iter().for_each(|exchange| exchange.sum(bytemuck::cast_slice_mut(values)));
    }

    /// All ranks' values, one rank after the other.
    pub fn gather(&self, own: Vec<f64>) -> Vec<f64> {
        let Some(exchange) = self.exchange() else { return own };
        let mut lengths = vec![0.0; self.count()];
        lengths[self.own()] = own.len() as f64;
        exchange.sum(&mut lengths);
        let [before, total] = [self.own(), self.count()].map(|end| lengths[..end].iter().sum::<f64>() as usize);
        let mut all = vec![0.0; total];
        all[before..][..own.len()].copy_from_slice(&own);
        exchange.sum(&mut all);
        all
    }

    pub fn largest(&self, own: f64) -> f64 {
        self.gather(vec![own]).into_iter().fold(own, f64::max)
    }

    /// Whether any rank says so.
    pub fn any(&self, own: bool) -> bool {
        let mut count = [f64::from(u8::from(own))];
        self.sum(&mut count);
        own || count[0] > 0.0
    }
}

/// One rank's share of a grid's bands. It steps those that it owns, and holds a ghost of the next one on either side.
#[derive(Clone, Debug)]
pub struct Slab {
    pub ranks: Ranks,
    /// In the whole grid.
    pub bands: usize,
    /// Whether the last band is the first one's neighbour.
    pub(super) cyclic: bool,
    pub(super) owned: Range<usize>,
    /// Ranks that own bands. Each needs two, so a small grid may leave some out.
    busy: usize,
}

impl Slab {
    pub fn new(bands: usize, cyclic: bool, ranks: &Ranks) -> Self {
        let busy = ranks.count().min(bands / 2).max(1);
        let start = |rank: usize| bands * rank.min(busy) / busy;
        Self { ranks: ranks.clone(), bands, cyclic, owned: start(ranks.own())..start(ranks.own() + 1), busy }
    }

    pub fn is_cyclic(&self) -> bool {
        self.cyclic
    }

    pub fn owns(&self, band: usize) -> bool {
        self.owned.contains(&band)
    }

    /// Whether it owns the band or has a ghost of it.
    pub fn holds(&self, band: usize) -> bool {
        self.owns(band) || self.neighbours().iter().flatten().any(|&(_, ghost)| ghost == band)
    }

    /// Below and above: the rank there and its nearest band.
    pub(super) fn neighbours(&self) -> [Option<(usize, usize)>; 2] {
        if self.ranks.count() == 1 || self.busy == 1 || self.owned.is_empty() {
            return [None; 2];
        }
        let (rank, Range { start, end }) = (self.ranks.own(), self.owned.clone());
        [
            (start > 0 || self.cyclic)
                .then(|| ((rank + self.busy - 1) % self.busy, (start + self.bands - 1) % self.bands)),
            (end < self.bands || self.cyclic).then(|| ((rank + 1) % self.busy, end % self.bands)),
        ]
    }
}
