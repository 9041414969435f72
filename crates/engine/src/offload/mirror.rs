//! Keeps track of which slots of a device's buffer the host has a current copy of.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, ready};

use super::Fetch;
use crate::device::{Device, DeviceBuffer, DeviceError};
use crate::error::Error;
use crate::footprint::IntervalSet;
use crate::inputs::{BatchInputs, Readback};
use crate::op::Address;
use crate::program::Program;

pub struct Mirror {
    pub program: Arc<Program>,
    pub buffer: Box<dyn DeviceBuffer>,
    /// Whether the device is given up once the host has what was last asked for.
    pub is_leaving: bool,
    current: IntervalSet,
    /// Set on the host since the last batch.
    written: Vec<Range<Address>>,
    missed: Mutex<Vec<Range<Address>>>,
    /// Being read back.
    awaited: Option<IntervalSet>,
}

/// Monitors and pictures go through their slots in order, so most runs continue the last.
fn append(runs: &mut Vec<Range<Address>>, slots: Range<usize>) {
    let run = slots.start as Address..slots.end as Address;
    match runs.last_mut() {
        Some(last) if (last.start..=last.end).contains(&run.start) => last.end = last.end.max(run.end),
        _ => runs.push(run),
    }
}

impl Mirror {
    pub fn load(device: &dyn Device, program: &Arc<Program>) -> Result<Self, DeviceError> {
        if program.halo().is_some() {
            return Err(DeviceError::Unsupported);
        }
        Address::try_from(program.slots() * program.parts()).map_err(|_| DeviceError::OutOfMemory)?;
        Ok(Self {
            program: Arc::clone(program),
            buffer: device.load(program)?,
            is_leaving: false,
            current: IntervalSet::default(),
            written: Vec::new(),
            missed: Mutex::default(),
            awaited: None,
        })
    }

    fn missed(&self) -> MutexGuard<'_, Vec<Range<Address>>> {
        self.missed.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn has_missed(&self) -> bool {
        !self.missed().is_empty()
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.is_some()
    }

    pub fn note_read(&self, slots: Range<usize>) {
        let run = slots.start as Address..slots.end as Address;
        let is_written = |own: &Range<Address>| own.start <= run.start && run.end <= own.end;
        if !(run.is_empty() || self.current.covers(&run) || self.written.iter().any(is_written)) {
            append(&mut self.missed(), slots);
        }
    }

    pub fn note_write(&mut self, slots: Range<usize>) {
        append(&mut self.written, slots);
    }

    /// In all parts.
    fn slots_of(&self, readbacks: &[Readback]) -> IntervalSet {
        let (code, mut runs) = (self.program.code(), Vec::new());
        for part in (0..code.parts).map(|part| (part * code.slots) as Address) {
            for readback in readbacks {
                match *readback {
                    Readback::Run { at, len } => runs.push(part + at..part + at + len),
                    Readback::Listed { list, len } => {
                        runs.extend(
                            code.indices[list as usize..][..len as usize].iter().map(|at| part + at..part + at + 1),
                        );
                    }
                }
            }
        }
        IntervalSet::of(&runs)
    }

    pub fn run(&mut self, host: &[f32], inputs: &BatchInputs) -> Result<(), Error> {
        inputs.validate(&self.program)?;
        for run in IntervalSet::of(&std::mem::take(&mut self.written)).0 {
            self.buffer.upload(run.start, &host[run.start as usize..run.end as usize]);
        }
        let wanted = self.slots_of(inputs.readbacks());
        self.buffer.submit(Some(inputs), &wanted.0);
        self.missed().clear();
        (self.current, self.awaited) = (IntervalSet::default(), Some(wanted));
        Ok(())
    }

    pub fn fetch(&mut self, wanted: Fetch) {
        assert!(!self.is_waiting(), "the device has not answered yet");
        let missed = std::mem::take(&mut *self.missed());
        let all = 0..(self.program.slots() * self.program.parts()) as Address;
        self.is_leaving = matches!(wanted, Fetch::AllAndLeave);
        let wanted = match wanted {
            Fetch::Missed => IntervalSet::of(&missed),
            Fetch::Slots(readbacks) => self.slots_of(readbacks),
            Fetch::All | Fetch::AllAndLeave => IntervalSet::of(&[all]),
        };
        // The device has not seen what was written, and must not undo it.
        let wanted = wanted.without(&IntervalSet::of(&[&self.current.0[..], &self.written].concat()));
        if !wanted.0.is_empty() {
            self.buffer.submit(None, &wanted.0);
            self.awaited = Some(wanted);
        }
    }

    pub fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        if let Some(awaited) = &self.awaited {
            ready!(self.buffer.poll(host))?;
            self.current = IntervalSet::of(&[&self.current.0[..], &awaited.0].concat());
            self.awaited = None;
        }
        Poll::Ready(Ok(()))
    }
}
