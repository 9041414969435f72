//! The band solver.

mod picture;
mod plan;
mod report;

use std::cell::RefCell;

use huygens_bands::{Mode, Setup, Study};
use huygens_model::{Model, Warning};
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;

use super::{Results, Running, Start};
use crate::live::{BlochMode, Frame, Progress, Quantity, Slice};
use crate::{Error, Options, Plan};

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let setup = Setup::new(model, options.memory_limit())?;
    let plan = plan::plan(&setup, &units);
    Ok((
        plan,
        Box::new(move |_, _| Ok(Box::new(Bands { study: Study::new(setup), units, pictured: RefCell::default() }))),
    ))
}

struct Bands {
    study: Study,
    units: Units,
    /// The monitor and the point last pictured, with all modes there.
    pictured: RefCell<Option<([usize; 2], Vec<Mode>)>>,
}

impl Bands {
    fn steps_left(&self) -> u64 {
        (self.study.setup.steps() - self.study.steps()) as u64
    }

    fn picture(&self, [monitor, point, band]: [usize; 3], quantity: Quantity, max_side: usize) -> Option<Frame> {
        let mut pictured = self.pictured.borrow_mut();
        if pictured.as_ref().is_none_or(|last| last.0 != [monitor, point]) {
            *pictured = Some(([monitor, point], self.study.modes(monitor, point)?));
        }
        let mode = pictured.as_ref()?.1.get(band)?;
        Some(picture::frame(Some(mode), &self.study.setup, &self.units, quantity, max_side))
    }
}

impl Running for Bands {
    fn progress(&self) -> Progress {
        let (step, stopped_by) = (self.study.steps() as u64, (self.steps_left() == 0).then_some(StoppedBy::Solved));
        Progress { step, time: 0.0, fraction: step as f64 / self.study.setup.steps() as f64, decay_db: 0.0, stopped_by }
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        (0..steps.min(self.steps_left())).try_for_each(|_| self.study.step()).map_err(Error::failed)
    }

    fn idle(&mut self, _: u64) -> bool {
        self.steps_left() == 0
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        Ok((report::monitors(&self.study, &self.units), self.study.warnings.clone()))
    }

    /// The first band at the second named point, once the run has ended.
    fn frame(&self, quantity: Quantity, _: Option<Slice>, max_side: usize) -> Frame {
        let point = self.study.setup.paths[0].corners.get(1).map_or(0, |corner| corner.1);
        let solved = (self.steps_left() == 0).then(|| self.picture([0, point, 0], quantity, max_side));
        solved.flatten().unwrap_or_else(|| picture::frame(None, &self.study.setup, &self.units, quantity, 1))
    }

    fn bloch_mode(&self, mode: &BlochMode, quantity: Quantity, max_side: usize) -> Option<Frame> {
        let monitor = self.study.setup.model.monitors.iter().position(|own| own.name == mode.monitor)?;
        self.picture([monitor, mode.point, mode.band], quantity, max_side)
    }
}
