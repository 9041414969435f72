//! The edge-element solver.

mod picture;
mod plan;
mod report;

use std::f64::consts::TAU;

use huygens_fem::{Failure, Setup, Study};
use huygens_model::{Model, Warning};
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;

use super::{Results, Running, Start};
use crate::live::{Frame, Progress, Quantity, Slice};
use crate::{Error, Options, Plan};

/// The steps in which the picture of a solved field goes through one period.
const STEPS_PER_PERIOD: u64 = 120;

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let setup = Setup::new(model, options.memory_limit())?;
    let plan = plan::plan(&setup, &units);
    let start: Start = Box::new(move |plan, options| {
        // Each thread factorises a matrix of its own.
        let threads = options.most_threads().min(options.solves_that_fit(plan.cost.bytes));
        Ok(Box::new(Fem { study: Study::new(setup, threads)?, units, turn: 0 }))
    });
    Ok((plan, start))
}

struct Fem {
    study: Study,
    units: Units,
    /// The picture's steps into its period.
    turn: u64,
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => refusal.into(),
            other => Self::Failed(other.to_string()),
        }
    }
}

impl Fem {
    fn steps_left(&self) -> u64 {
        (self.study.setup.steps() - self.study.steps()) as u64
    }
}

impl Running for Fem {
    fn progress(&self) -> Progress {
        let (step, stopped_by) = (self.study.steps() as u64, (self.steps_left() == 0).then_some(StoppedBy::Solved));
        Progress { step, time: 0.0, fraction: step as f64 / self.study.setup.steps() as f64, decay_db: 0.0, stopped_by }
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        Ok((0..steps.min(self.steps_left())).try_for_each(|_| self.study.step())?)
    }

    fn threads(&self) -> usize {
        self.study.threads()
    }

    fn idle(&mut self, steps: u64) -> bool {
        if self.steps_left() == 0 {
            self.turn = (self.turn + steps % STEPS_PER_PERIOD) % STEPS_PER_PERIOD;
        }
        self.steps_left() == 0
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        Ok((report::monitors(&self.study, &self.units)?, self.study.warnings.clone()))
    }

    fn frame(&self, quantity: Quantity, _: Option<Slice>, max_side: usize) -> Frame {
        picture::frame(&self.study, &self.units, quantity, TAU * self.turn as f64 / STEPS_PER_PERIOD as f64, max_side)
    }
}
