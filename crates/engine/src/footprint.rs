//! Which slots operations read and write.

use std::ops::Range;

use super::program::{Address, Band, Difference, ELL_ROWS, Op, Program, STAGES};

type Visit<'a> = &'a mut dyn FnMut(Address, u32);

/// A set of slots, as runs in rising order that do not touch.
#[derive(Default)]
pub(super) struct Slots(pub Vec<Range<Address>>);

impl Slots {
    /// What `find` visits.
    pub fn collect(find: impl FnOnce(Visit)) -> Self {
        let mut keys = Vec::new();
        find(&mut |at, len| keys.extend((len > 0).then_some(u64::from(at) << 32 | u64::from(at + len))));
        keys.sort_unstable();
        let mut runs: Vec<Range<Address>> = Vec::new();
        for (start, end) in keys.into_iter().map(|key| ((key >> 32) as Address, key as Address)) {
            match runs.last_mut() {
                Some(last) if start <= last.end => last.end = last.end.max(end),
                _ => runs.push(start..end),
            }
        }
        Self(runs)
    }

    /// The parts of a run that are in the set.
    pub fn within(&self, at: Address, len: u32) -> impl Iterator<Item = Range<Address>> {
        let from = self.0.partition_point(|run| run.end <= at);
        let met = self.0[from..].iter().take_while(move |run| run.start < at + len);
        met.map(move |run| run.start.max(at)..run.end.min(at + len))
    }

    /// Every slot, in order.
    pub fn each(&self) -> impl Iterator<Item = Address> {
        self.0.iter().flat_map(Range::clone)
    }
}

/// By a band's stage and the next band's: whether one writes what the other reads, so that their order matters.
pub(super) type Clashes = [[bool; STAGES]; STAGES];

impl Program {
    /// The clashes between any neighbours, the last band and the first included.
    pub(super) fn find_clashes(&self, cyclic: bool) -> Clashes {
        let written = |band: &Band| -> Vec<Slots> {
            band.stages.iter().map(|ops| Slots::collect(|visit| self.visit_writes(ops, visit))).collect()
        };
        let meets = |ops: &[Op], written: &Slots| {
            let mut met = false;
            if !written.0.is_empty() {
                self.visit_reads(ops, &mut |at, len| met = met || written.within(at, len).next().is_some());
            }
            met
        };
        let (mut clashes, mut below) = (Clashes::default(), written(&self.bands[0]));
        for (lower, upper) in self.bands.iter().zip(self.bands[1..].iter().chain(&self.bands[..usize::from(cyclic)])) {
            let above = written(upper);
            for (own, other) in (0..self.stages).flat_map(|own| (0..self.stages).map(move |other| (own, other))) {
                clashes[own][other] = clashes[own][other]
                    || own != other
                        && (meets(&lower.stages[own], &above[other]) || meets(&upper.stages[other], &below[own]));
            }
            below = above;
        }
        clashes
    }

    fn groups(&self, list: u32, groups: u32, count: u32) -> impl Iterator<Item = &[u32]> {
        self.indices[list as usize..].chunks((count as usize + 1) * ELL_ROWS).take(groups as usize)
    }

    fn visit_lines(&self, at: Address, len: u32, lines: u16, visit: Visit) {
        (0..u32::from(lines)).for_each(|line| visit(at + line * self.stride, len));
    }

    fn visit_operands(&self, of: Difference, len: u32, lines: u16, visit: Visit) {
        [of.plus, of.minus].iter().for_each(|&at| self.visit_lines(at, len, lines, visit));
    }

    /// The slots that a stage writes, without the state that each operation has to itself.
    pub(super) fn visit_writes(&self, ops: &[Op], visit: Visit) {
        for op in ops {
            match *op {
                Op::Curl { at, len, lines, .. }
                | Op::Cpml { at, len, lines, .. }
                | Op::CpmlCurl { at, len, lines, .. }
                | Op::Copy { at, len, lines, .. } => {
                    self.visit_lines(at, len, lines, visit);
                }
                Op::Gradient { at, len, lines, .. } => {
                    at.iter().for_each(|&at| self.visit_lines(at, len, lines, visit))
                }
                Op::Ade { at, len, .. }
                | Op::Clear { at, len }
                | Op::Blend { at, len, .. }
                | Op::MeanSquare { at, len, .. }
                | Op::Kerr { at, len, .. }
                | Op::BlochPhase { at, len, .. } => visit(at, len),
                Op::Scatter { list, len, .. } | Op::Inject { list, len, .. } => {
                    self.indices[list as usize..][..len as usize].iter().for_each(|&at| visit(at, 1));
                }
                Op::Ell { list, groups, count, .. } => {
                    self.groups(list, groups, count).flat_map(|own| &own[..ELL_ROWS]).for_each(|&at| visit(at, 1));
                }
                Op::Record { .. } | Op::Dft { .. } | Op::Energy { .. } => unreachable!("a watch is in no stage"),
            }
        }
    }

    /// The slots that a stage reads besides those.
    pub(super) fn visit_reads(&self, ops: &[Op], visit: Visit) {
        for op in ops {
            match *op {
                Op::Curl { len, lines, first, second: Some(second), .. }
                | Op::CpmlCurl { len, lines, of: [first, second], .. } => {
                    [first, second].iter().for_each(|&of| self.visit_operands(of, len, lines, visit));
                }
                Op::Curl { len, lines, first: of, second: None, .. } | Op::Cpml { len, lines, difference: of, .. } => {
                    self.visit_operands(of, len, lines, visit);
                }
                Op::Gradient { len, lines, plus, minus, .. } => {
                    minus.iter().chain([&plus]).for_each(|&at| self.visit_lines(at, len, lines, visit));
                }
                Op::Scatter { len, rows, .. } => {
                    let [first, end] = [rows, rows + len].map(|row| self.indices[row as usize] as usize);
                    self.terms[first..end].iter().for_each(|term| visit(term.from, 1));
                }
                Op::Ell { list, groups, count, .. } => {
                    self.groups(list, groups, count).flat_map(|own| &own[ELL_ROWS..]).for_each(|&at| visit(at, 1));
                }
                Op::Blend { len, terms, count, .. } => {
                    self.terms[terms as usize..][..count as usize].iter().for_each(|term| visit(term.from, len));
                }
                Op::Copy { len, lines, from, .. } => self.visit_lines(from, len, lines, visit),
                Op::MeanSquare { len, from, .. } => from.iter().for_each(|&at| visit(at, len)),
                Op::Kerr { len, across: from, .. } | Op::BlochPhase { len, from, .. } => visit(from, len),
                Op::Ade { .. } | Op::Clear { .. } | Op::Inject { .. } => {}
                Op::Record { .. } | Op::Dft { .. } | Op::Energy { .. } => unreachable!("a watch is in no stage"),
            }
        }
    }
}
