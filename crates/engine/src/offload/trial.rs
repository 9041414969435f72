//! Times a program on the processor and on a device.
//!
//! The processor takes the run's first steps. The device steps a field of zeros, so a run that stays on the processor
//! has the same bits as if no device had been offered.

use std::task::{Poll, ready};
use std::time::Duration;

use web_time::Instant;

use super::mirror::Mirror;
use crate::device::DeviceError;
use crate::inputs::BatchInputs;

/// The steps that are timed: a batch, for which a device is waited for once.
const STEPS: usize = 32;
/// The device's batches. The first compiles its shaders, and the second spares a slow one the third.
const ROUNDS: [usize; 3] = [1, 4, STEPS];
/// The device may take this share of the processor's time. Its trial has no monitors, and timings are noisy.
const MARGIN: f64 = 0.75;

#[derive(Default)]
pub struct CpuTiming {
    steps: usize,
    /// The least that a step has taken. The first ones pay for page faults, and in a browser for compilation.
    step_time: Option<Duration>,
}

impl CpuTiming {
    /// Takes in a batch. Gives the time of a step once enough have been seen.
    pub fn add(&mut self, steps: usize, time: Duration) -> Option<Duration> {
        self.steps += steps;
        self.step_time = self.step_time.into_iter().chain(time.checked_div(steps as u32)).min();
        self.step_time.filter(|_| self.steps >= 2 * STEPS)
    }
}

pub struct Trial {
    pub mirror: Mirror,
    allowed: Duration,
    round: usize,
    start: Instant,
}

impl Trial {
    pub fn new(mirror: Mirror, cpu_step_time: Duration) -> Self {
        let allowed = cpu_step_time.mul_f64(MARGIN * STEPS as f64);
        let mut trial = Self { mirror, allowed, round: 0, start: Instant::now() };
        trial.begin_round();
        trial
    }

    fn begin_round(&mut self) {
        self.start = Instant::now();
        self.mirror.buffer.submit(Some(&BatchInputs::new(&self.mirror.program, ROUNDS[self.round])), &[]);
    }

    /// Whether the device is faster.
    pub fn poll(&mut self) -> Poll<Result<bool, DeviceError>> {
        loop {
            ready!(self.mirror.buffer.poll(&mut []))?;
            let is_in_time = self.round == 0 || self.start.elapsed() < self.allowed;
            self.round += 1;
            if !is_in_time || self.round == ROUNDS.len() {
                return Poll::Ready(Ok(is_in_time));
            }
            self.begin_round();
        }
    }
}
