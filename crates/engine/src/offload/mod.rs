//! The back end that begins on the processor, and can move to a device and back.

mod mirror;
mod trial;

use std::ops::Range;
use std::sync::Arc;
use std::task::{Poll, ready};

use web_time::Instant;

use self::mirror::Mirror;
use self::trial::{CpuTiming, Trial};
use super::backend::Backend;
use super::cpu::Cpu;
use super::device::{Device, DeviceError};
use super::error::Error;
use super::inputs::{BatchInputs, Readback};

use super::pool::ThreadPool;
use super::program::Program;

/// A device that a program may run on.
#[derive(Clone)]
pub struct Offer {
    pub device: Arc<dyn Device>,
    /// Whether it must first prove faster than the processor.
    pub must_be_faster: bool,
}

enum Place {
    /// It takes over at the next batch.
    Loaded(Mirror),
    /// The processor is being timed.
    Offered(Arc<dyn Device>, CpuTiming),
    OnTrial(Trial),
    Device(Mirror),
}

/// The code for devices is reached through this, so that a program that offers none is linked without it.
trait Remote: Send + Sync {
    fn run(&mut self, host: &mut Cpu, inputs: &BatchInputs, pool: &ThreadPool) -> Result<(), Error>;
    fn poll(&mut self, host: &mut Cpu) -> Poll<Result<(), DeviceError>>;
    fn fetch(&mut self, wanted: Fetch);
    fn note_read(&self, slots: Range<usize>);
    fn note_write(&mut self, slots: Range<usize>);
    fn status(&self) -> Status;
}

/// What to read back from a device.
#[derive(Clone, Copy)]
pub enum Fetch<'a> {
    /// The slots that were read while their copy was out of date.
    Missed,
    Slots(&'a [Readback]),
    All,
    /// The same, after which the processor goes on.
    AllAndLeave,
}

/// Where a program stands with the device that it was offered.
#[derive(Clone, Copy, Default)]
pub struct Status {
    /// Whether it may still move there.
    pub is_undecided: bool,
    /// Whether its state is there now.
    pub is_on_device: bool,
    /// Whether it is or has been.
    pub has_moved: bool,
    /// Whether [`Offload::poll`] must be ready before anything else is done.
    pub is_waiting: bool,
    /// Whether something was read that is out of date, since the last fetch.
    pub has_missed: bool,
    /// Why the device failed. If the program had moved, its state is lost.
    pub error: Option<DeviceError>,
}

struct Placement {
    program: Arc<Program>,
    /// `None` on the processor for good.
    place: Option<Place>,
    has_moved: bool,
    error: Option<DeviceError>,
}

impl Placement {
    /// `host` has the state.
    fn enter(&mut self, mut mirror: Mirror, host: &Cpu) {
        mirror.note_write(0..host.values().len());
        (self.place, self.has_moved) = (Some(Place::Device(mirror)), true);
    }

    fn load(&mut self, device: &dyn Device) -> Option<Mirror> {
        let loaded = Mirror::load(device, &self.program);
        (self.place, self.error) = (None, loaded.as_ref().err().copied());
        loaded.ok()
    }
}

impl Remote for Placement {
    fn run(&mut self, host: &mut Cpu, inputs: &BatchInputs, pool: &ThreadPool) -> Result<(), Error> {
        if let Some(Place::Loaded(mirror)) = self.place.take_if(|place| matches!(place, Place::Loaded(_))) {
            self.enter(mirror, host);
        }
        match &mut self.place {
            Some(Place::Device(mirror)) => mirror.run(host.values(), inputs),
            Some(Place::Offered(device, timing)) => {
                let (device, start) = (Arc::clone(device), Instant::now());
                host.run(inputs, pool)?;
                if let Some(step_time) = timing.add(inputs.steps(), start.elapsed()) {
                    self.place = self.load(&*device).map(|mirror| Place::OnTrial(Trial::new(mirror, step_time)));
                }
                Ok(())
            }
            _ => host.run(inputs, pool),
        }
    }

    fn poll(&mut self, host: &mut Cpu) -> Poll<Result<(), DeviceError>> {
        match &mut self.place {
            Some(Place::OnTrial(trial)) => {
                let is_faster = ready!(trial.poll());
                self.error = is_faster.err();
                if let (Some(Place::OnTrial(trial)), Ok(true)) = (self.place.take(), is_faster) {
                    self.enter(trial.mirror, host);
                }
            }
            Some(Place::Device(mirror)) => {
                self.error = ready!(mirror.poll(host.values_mut())).err();
                if self.error.is_some() || mirror.is_leaving {
                    self.place = None;
                }
            }
            _ => {}
        }
        Poll::Ready(self.error.filter(|_| self.has_moved).map_or(Ok(()), Err))
    }

    fn fetch(&mut self, wanted: Fetch) {
        match &mut self.place {
            Some(Place::Device(mirror)) => mirror.fetch(wanted),
            _ if matches!(wanted, Fetch::AllAndLeave) => self.place = None,
            _ => {}
        }
    }

    fn note_read(&self, slots: Range<usize>) {
        if let Some(Place::Device(mirror)) = &self.place {
            mirror.note_read(slots);
        }
    }

    fn note_write(&mut self, slots: Range<usize>) {
        if let Some(Place::Device(mirror)) = &mut self.place {
            mirror.note_write(slots);
        }
    }

    fn status(&self) -> Status {
        let status = Status { has_moved: self.has_moved, error: self.error, ..Status::default() };
        match &self.place {
            None => status,
            Some(Place::Loaded(_) | Place::Offered(..)) => Status { is_undecided: true, ..status },
            Some(Place::OnTrial(_)) => Status { is_undecided: true, is_waiting: true, ..status },
            Some(Place::Device(mirror)) => Status {
                is_on_device: true,
                is_waiting: mirror.is_waiting(),
                has_missed: mirror.has_missed(),
                ..status
            },
        }
    }
}

/// A program on the processor, or on a device with a copy on the host of what has been read back.
pub struct Offload {
    host: Cpu,
    remote: Option<Box<dyn Remote>>,
}

impl Offload {
    /// The device takes over at the next batch, or once it has proved faster.
    pub fn offer(&mut self, Offer { device, must_be_faster }: Offer) {
        let mut own =
            Placement { program: Arc::clone(self.host.program()), place: None, has_moved: false, error: None };
        own.place = match must_be_faster {
            true => Some(Place::Offered(device, CpuTiming::default())),
            false => own.load(&*device).map(Place::Loaded),
        };
        self.remote = Some(Box::new(own));
    }

    /// Completes the last batch or fetch. After an error the state is lost.
    pub fn poll(&mut self) -> Poll<Result<(), DeviceError>> {
        self.remote.as_mut().map_or(Poll::Ready(Ok(())), |remote| remote.poll(&mut self.host))
    }

    /// Begins to bring a part of the host's copy up to date.
    pub fn fetch(&mut self, wanted: Fetch) {
        self.remote.iter_mut().for_each(|remote| remote.fetch(wanted));
    }

    pub fn status(&self) -> Status {
        self.remote.as_ref().map_or_else(Status::default, |remote| remote.status())
    }

    /// Frees a state that is lost, to make room for its successor. Nothing can be read afterwards.
    pub fn release(&mut self) {
        self.host.release();
    }
}

impl Backend for Offload {
    type Executor = ThreadPool;

    fn load(program: Arc<Program>) -> Result<Self, Error> {
        Ok(Self { host: Cpu::load(program)?, remote: None })
    }

    /// On a device the steps are only begun; see [`Self::poll`].
    fn run(&mut self, inputs: &BatchInputs, pool: &ThreadPool) -> Result<(), Error> {
        match &mut self.remote {
            Some(remote) => remote.run(&mut self.host, inputs, pool),
            None => self.host.run(inputs, pool),
        }
    }

    /// Slots that are out of date are given as they are, and noted for [`Fetch::Missed`].
    #[inline(always)]
    fn read(&self, slots: Range<usize>) -> Option<&[f32]> {
        let values = self.host.read(slots.clone())?;
        if let Some(remote) = &self.remote {
            remote.note_read(slots);
        }
        Some(values)
    }

    /// Those of them that are out of date must all be set.
    fn write(&mut self, slots: Range<usize>) -> Option<&mut [f32]> {
        let values = self.host.write(slots.clone())?;
        if let Some(remote) = &mut self.remote {
            remote.note_write(slots);
        }
        Some(values)
    }
}
