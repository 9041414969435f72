//! Which slots operations read and write. This must name all that the kernels touch: they check no bounds.

use std::ops::Range;

use super::code::Code;
use super::op::{Address, Channel, Difference, ELL_ROWS, Gain, LINE_FACTORS, Op, padded};

/// Is called with the start and length of each run of slots.
type Visit<'a> = &'a mut dyn FnMut(Address, u32);

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    /// Written, and perhaps read, as a result that neighbouring bands may use.
    Write,
    /// The same as state that only its band may use: a CPML's memory, poles, and what monitors collect.
    State,
}

/// A set of slots, as runs in rising order that do not touch.
#[derive(Default)]
pub struct IntervalSet(pub Vec<Range<Address>>);

impl IntervalSet {
    /// The union of some runs.
    pub fn of(runs: &[Range<Address>]) -> Self {
        let filled = runs.iter().filter(|run| !run.is_empty());
        let each = |visit: Visit| {
            filled.clone().for_each(|run| visit(run.start, run.end - run.start));
            Some(())
        };
        Self::collect(&each).unwrap_or_default()
    }

    pub(super) fn covers(&self, run: &Range<Address>) -> bool {
        self.within(run.start, run.end - run.start).next().as_ref() == Some(run)
    }

    pub(super) fn without(&self, other: &Self) -> Self {
        let mut left = Vec::new();
        for run in &self.0 {
            let mut start = run.start;
            for taken in other.within(run.start, run.end - run.start).chain(std::iter::once(run.end..run.end)) {
                left.extend((start < taken.start).then_some(start..taken.start));
                start = taken.end;
            }
        }
        Self(left)
    }

    /// What `find` visits.
    pub fn collect(find: &dyn Fn(Visit) -> Option<()>) -> Option<Self> {
        let mut keys = Vec::new();
        find(&mut |at, len| keys.push(u64::from(at) << 32 | u64::from(at + len)))?;
        keys.sort_unstable();
        let mut runs: Vec<Range<Address>> = Vec::new();
        for (start, end) in keys.into_iter().map(|key| ((key >> 32) as Address, key as Address)) {
            match runs.last_mut() {
                Some(last) if start <= last.end => last.end = last.end.max(end),
                _ => runs.push(start..end),
            }
        }
        Some(Self(runs))
    }

    /// The parts of a run that are in the set.
    pub fn within(&self, at: Address, len: u32) -> impl Iterator<Item = Range<Address>> {
        let from = self.0.partition_point(|run| run.end <= at);
        let met = self.0[from..].iter().take_while(move |run| run.start < at + len);
        met.map(move |run| run.start.max(at)..run.end.min(at + len))
    }
}

impl Code {
    /// Visits the runs, none empty, that operations access in one way. `None` if one of them is out of bounds.
    pub fn visit(&self, lists: &[Vec<Op>], wanted: Access, visit: Visit) -> Option<()> {
        let mut walk = Walk { code: self, wanted, visit };
        lists.iter().flatten().try_for_each(|op| walk.op(op))
    }

    /// The same for one operation.
    pub fn visit_op(&self, op: &Op, wanted: Access, visit: Visit) -> Option<()> {
        Walk { code: self, wanted, visit }.op(op)
    }

    pub fn footprint(&self, lists: &[Vec<Op>], wanted: Access) -> Option<IntervalSet> {
        IntervalSet::collect(&|visit| self.visit(lists, wanted, visit))
    }
}

/// Sizes are in 64 bits, which the product of two of an operation's fields cannot overflow, even in Wasm.
struct Walk<'a> {
    code: &'a Code,
    wanted: Access,
    visit: Visit<'a>,
}

fn slice<T>(table: &[T], first: u32, len: u64) -> Option<&[T]> {
    table.get(first as usize..)?.get(..usize::try_from(len).ok()?)
}

fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

impl Walk<'_> {
    fn lines(&mut self, access: Access, starts: &[Address], len: u32, lines: u16) -> Option<()> {
        let extent = product(lines.saturating_sub(1).into(), self.code.stride) + u64::from(len);
        // Other kinds of access are left to their own walks: a ghost band's reads may leave the buffer, and never happen.
        for &at in starts.iter().filter(|_| access == self.wanted) {
            (u64::from(at) + extent <= self.code.slots as u64).then_some(())?;
            if len > 0 {
                (0..u32::from(lines)).for_each(|line| (self.visit)(at + line * self.code.stride, len));
            }
        }
        Some(())
    }

    fn block(&mut self, access: Access, at: Address, len: u64) -> Option<()> {
        self.lines(access, &[at], len.try_into().ok()?, 1)
    }

    fn listed(&mut self, access: Access, list: u32, len: u32) -> Option<()> {
        self.lines(access, slice(&self.code.indices, list, len.into())?, 1, 1)
    }

    fn operands(&mut self, of: Difference, len: u32, lines: u16) -> Option<()> {
        self.lines(Access::Read, &[of.plus, of.minus], len, lines)
    }

    fn terms(&mut self, first: u32, count: u32, len: u32) -> Option<()> {
        let terms = slice(&self.code.terms, first, count.into())?;
        terms.iter().try_for_each(|term| self.lines(Access::Read, &[term.from], len, 1))
    }

    fn cpml_memory(&mut self, memory: Address, len: u32, lines: u16) -> Option<()> {
        // Padding the longest line of all would overflow.
        len.checked_add(8)?;
        self.block(Access::State, memory, product(padded(len as usize) as u32, lines.into()))
    }

    fn poles(&mut self, access: Access, state: Address, ade: u32, len: u32) -> Option<()> {
        let poles = self.code.ade_media.get(ade as usize)?.poles.len();
        self.block(access, state, product((2 * poles).try_into().ok()?, len))
    }

    fn constants(&self, first: u32, len: u64) -> Option<()> {
        slice(&self.code.constants, first, len).map(drop)
    }

    fn gain(&self, gain: Gain, len: u32) -> Option<()> {
        if let Gain::Varying(first) = gain { self.constants(first, len.into()) } else { Some(()) }
    }

    fn channel(&self, channel: Option<Channel>) -> Option<()> {
        channel.is_none_or(|channel| channel < self.code.channels).then_some(())
    }

    fn op(&mut self, op: &Op) -> Option<()> {
        use Access::{Read, State, Write};
        match *op {
            Op::Curl { at, len, lines, gain, first, second } => {
                self.gain(gain, len)?;
                self.operands(first, len, lines)?;
                second.map_or(Some(()), |second| self.operands(second, len, lines))?;
                self.lines(Write, &[at], len, lines)
            }
            Op::Gradient { at, len, lines, plus, minus, .. } => {
                self.lines(Read, &[plus, minus[0], minus[1]], len, lines)?;
                self.lines(Write, &at, len, lines)
            }
            Op::Cpml { at, len, lines, memory, decay, drive, difference } => {
                self.gain(decay, len).and(self.gain(drive, len))?;
                self.operands(difference, len, lines)?;
                self.cpml_memory(memory, len, lines)?;
                self.lines(Write, &[at], len, lines)
            }
            Op::CurlByLine { at, len, lines, memory, gains, of, factors } => {
                self.gain(gains[0], len).and(self.gain(gains[1], len))?;
                self.constants(factors, product(lines.into(), LINE_FACTORS as u32))?;
                self.lines(Read, of.as_flattened(), len, lines)?;
                memory.map_or(Some(()), |memory| self.cpml_memory(memory, len, lines))?;
                self.lines(Write, &[at], len, lines)
            }
            Op::Ade { at, len, state, ade, gain } => {
                self.gain(gain, len)?;
                self.poles(State, state, ade, len)?;
                self.lines(Write, &[at], len, 1)
            }
            Op::Clear { at, len } => self.lines(Write, &[at], len, 1),
            Op::Stencil { at, len, terms, count, .. } => {
                self.terms(terms, count, len)?;
                self.lines(Write, &[at], len, 1)
            }
            Op::Csr { list, len, rows, gate, .. } => {
                self.channel(gate)?;
                for ends in slice(&self.code.indices, rows, len.checked_add(1)?.into())?.windows(2) {
                    self.terms(ends[0], ends[1].checked_sub(ends[0])?, 1)?;
                }
                self.listed(Write, list, len)
            }
            Op::Ell { list, groups, count, weights, gate, .. } => {
                self.channel(gate)?;
                let size = count.checked_add(1)?.checked_mul(ELL_ROWS as u32)?;
                self.constants(weights, product(groups, size - ELL_ROWS as u32))?;
                for group in slice(&self.code.indices, list, groups.checked_mul(size)?.into())?.chunks(size as usize) {
                    self.lines(Write, &group[..ELL_ROWS], 1, 1)?;
                    self.lines(Read, &group[ELL_ROWS..], 1, 1)?;
                }
                Some(())
            }
            Op::Copy { at, len, lines, from, .. } => {
                self.lines(Read, &[from], len, lines)?;
                self.lines(Write, &[at], len, lines)
            }
            Op::MeanSquare { at, len, from } => {
                self.lines(Read, &from, len, 1)?;
                self.lines(Write, &[at], len, 1)
            }
            Op::Kerr { at, len, held, across, strength } => {
                self.gain(strength, len)?;
                self.lines(Read, &[across], len, 1)?;
                self.lines(State, &[held], len, 1)?;
                self.lines(Write, &[at], len, 1)
            }
            Op::BlochPhase { at, len, from, .. } => {
                self.lines(Read, &[from], len, 1)?;
                self.lines(Write, &[at], len, 1)
            }
            Op::Inject { list, len, table, rows, channel } => {
                self.channel(Some(channel)).and(self.constants(table, product(len, rows)))?;
                self.listed(Write, list, len)
            }
            Op::Record { at, len, list, rows } | Op::Dft { at, len, list, rows } => {
                self.listed(Read, list, len)?;
                self.block(State, at, product(len, rows))
            }
            Op::Energy { at, len, lines, state, ade, gain, total, rows } => {
                self.gain(gain, len)?;
                self.lines(Read, &[at], len, lines)?;
                self.poles(Read, state, ade, len)?;
                self.lines(State, &[total], rows, 1)
            }
        }
    }
}
