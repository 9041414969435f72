//! Divides one axis into cells that are as small as asked, grow gently, and end on given planes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// What the cell's size gains for each metre, at most. Neighbours then differ by e^0.24 = 1.27.
const SLOPE: f64 = 0.24;
/// Whole cells between two planes may be smaller than asked. Where that makes a larger step, their neighbours follow.
const MAX_RATIO: f64 = 1.34;
const MAX_ROUNDS: usize = 30;
/// By how much of a cell a stretch may exceed a whole number of them.
const SLACK: f64 = 0.1;
/// Samples in a cell, from which the cells are counted.
const SAMPLES: f64 = 8.0;
pub const MAX_CELLS: usize = 60_000;

/// A stretch of an axis, m, and the most that its cells may measure.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    pub ends: [f64; 2],
    pub cell: f64,
}

/// The size of the cells along an axis: linear between breaks, but for each stretch's own limit.
pub struct Sizing {
    limits: Vec<Limit>,
    slope: f64,
    /// Each with the size there.
    breaks: Vec<(f64, f64)>,
    /// From each break to the next.
    caps: Vec<f64>,
}

impl Sizing {
    /// Some limit must cover the whole axis. The cells grow `gentleness` times more slowly than they may.
    pub fn new(mut limits: Vec<Limit>, gentleness: f64) -> Self {
        limits.sort_by(|a, b| a.ends[0].total_cmp(&b.ends[0]));
        let mut places: Vec<f64> = limits.iter().flat_map(|own| own.ends).collect();
        places.sort_by(f64::total_cmp);
        places.dedup();
        // The limits that have begun, the finest on top. Positive numbers sort as their bits do.
        let (mut begun, mut waiting) = (BinaryHeap::new(), limits.iter().enumerate().peekable());
        let cap = |&from: &f64| {
            while let Some((number, own)) = waiting.next_if(|own| own.1.ends[0] <= from) {
                begun.push(Reverse((own.cell.to_bits(), number)));
            }
            while begun.peek().is_some_and(|top| limits[top.0.1].ends[1] <= from) {
                begun.pop();
            }
            begun.peek().map_or(f64::INFINITY, |top| limits[top.0.1].cell)
        };
        let (caps, slope): (Vec<f64>, _) = (places.iter().map(cap).collect(), SLOPE / gentleness.max(1.0));
        let mut breaks: Vec<_> = places.into_iter().zip(caps.iter().copied()).collect();
        for at in 1..breaks.len() {
            let grown = breaks[at - 1].1 + slope * (breaks[at].0 - breaks[at - 1].0);
            breaks[at].1 = breaks[at].1.min(caps[at - 1]).min(grown);
        }
        for at in (1..breaks.len()).rev() {
            breaks[at - 1].1 = breaks[at - 1].1.min(breaks[at].1 + slope * (breaks[at].0 - breaks[at - 1].0));
        }
        Self { limits, slope, breaks, caps }
    }

    pub fn at(&self, x: f64) -> f64 {
        let next = self.breaks.partition_point(|own| own.0 <= x).clamp(1, self.breaks.len() - 1);
        let grown = |(place, size): (f64, f64)| size + self.slope * (x - place).abs();
        self.caps[next - 1].min(grown(self.breaks[next - 1])).min(grown(self.breaks[next]))
    }

    pub fn least(&self) -> f64 {
        self.breaks.iter().map(|own| own.1).fold(f64::INFINITY, f64::min)
    }

    /// Adds the planes after `from`, up to `to`.
    fn divide(&self, [from, to]: [f64; 2], planes: &mut Vec<f64>) -> Option<()> {
        // Positions, each with the cells up to it.
        let mut samples = vec![(from, 0.0)];
        while let Some(&(x, cells)) = samples.last().filter(|last| last.0 < to) {
            (cells + (planes.len() as f64) < MAX_CELLS as f64).then_some(())?;
            let next = (x + self.at(x) / SAMPLES).max(x.next_up()).min(to);
            samples.push((next, cells + (next - x) / self.at(x.midpoint(next))));
        }
        let total = samples[samples.len() - 1].1;
        let count = (total - SLACK).ceil().max(1.0);
        for wanted in (1..count as u32).map(|number| total * f64::from(number) / count) {
            let next = samples.partition_point(|own| own.1 < wanted);
            let [(low, before), (high, after)] = [samples[next - 1], samples[next]];
            planes.push(low + (high - low) * (wanted - before) / (after - before));
        }
        planes.push(to);
        Some(())
    }

    /// All planes, with the `fixed` ones among them. Those ascend, from one end of the axis to the other, which with
    /// `wraps` are neighbours. `None` if they are too many.
    pub fn planes(mut self, fixed: &[f64], wraps: bool) -> Option<Vec<f64>> {
        let (mut planes, length) = (Vec::new(), fixed[fixed.len() - 1] - fixed[0]);
        for _ in 0..MAX_ROUNDS {
            planes = vec![fixed[0]];
            fixed.windows(2).try_for_each(|ends| self.divide([ends[0], ends[1]], &mut planes))?;
            let cell = |number: usize| {
                let ends = [planes[number], planes[number + 1]];
                Limit { ends, cell: ends[1] - ends[0] }
            };
            let (count, known) = (planes.len() - 1, self.limits.len());
            for number in usize::from(!wraps)..count {
                let [a, b] = [cell((number + count - 1) % count), cell(number)];
                let small = if a.cell < b.cell { a } else { b };
                if a.cell.max(b.cell) > MAX_RATIO * small.cell {
                    let shifts = if number == 0 { &[0.0, -length, length][..] } else { &[0.0] };
                    self.limits.extend(shifts.iter().map(|by| Limit { ends: small.ends.map(|end| end + by), ..small }));
                }
            }
            if self.limits.len() == known {
                break;
            }
            self = Self::new(self.limits, SLOPE / self.slope);
        }
        Some(planes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_keep_their_limits_and_their_planes_and_grow_gently() {
        let mut state = 7u64;
        let mut random = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (state >> 11) as f64 / (1u64 << 53) as f64
        };
        for case in 0..200 {
            let (mut limits, mut fixed) = (vec![Limit { ends: [0.0, 30.0], cell: 1.0 }], vec![0.0, 30.0]);
            for _ in 0..case % 7 {
                let (from, cell) = (29.0 * random(), 0.02 + random().powi(2));
                limits.push(Limit { ends: [from, from + random()], cell });
            }
            let sizing = Sizing::new(limits.clone(), 1.0);
            for x in limits.iter().flat_map(|own| own.ends) {
                if fixed.iter().all(|known| (known - x).abs() > 0.7 * sizing.at(x)) {
                    fixed.push(x);
                }
            }
            fixed.sort_by(f64::total_cmp);
            let (least, planes) = (sizing.least(), sizing.planes(&fixed, false).unwrap());
            assert!(fixed.iter().all(|own| planes.contains(own)));
            let cells: Vec<f64> = planes.windows(2).map(|ends| ends[1] - ends[0]).collect();
            assert!(cells.windows(2).all(|own| (own[0] / own[1]).ln().abs() < 1.35f64.ln()), "{case}: {cells:?}");
            assert!(cells.iter().all(|&cell| cell > 0.4 * least), "{case}: {least} {cells:?}");
            for (ends, cell) in planes.windows(2).zip(cells) {
                let mut within = limits.iter().filter(|own| own.ends[0] <= ends[0] && ends[1] <= own.ends[1]);
                assert!(within.all(|own| cell < 1.11 * own.cell), "{case}");
            }
        }
    }
}
