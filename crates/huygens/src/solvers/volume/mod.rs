//! The 3D time-domain solver.

mod describe;
mod ports;
mod results;

use huygens_fdtd::Rig;
use huygens_model::{Model, Warning};
use huygens_scenario::Units;
use huygens_yee3d::{MOST_BYTES, Setup, Study};

use super::{Results, Running, Start, Waves, timed};
use crate::live::{Frame, Progress, Quantity, Slice, Traces};
use crate::{Error, Options, Plan};

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let setup =
        Setup::new(model, options.memory_limit().min(MOST_BYTES as u64 * options.resources().ranks.count() as u64))?;
    let plan = describe::plan(&setup, &units);
    let start: Start = Box::new(move |plan, options| {
        Ok(Box::new(Volume { study: Study::new(setup, options.resources())?, plan: plan.clone(), units }))
    });
    Ok((plan, start))
}

struct Volume {
    study: Study,
    plan: Plan,
    units: Units,
}

impl Running for Volume {
    fn progress(&self) -> Progress {
        let study = &self.study;
        timed::progress(study.steps(), study.ending(), study.fraction(), study.shown.decay_db(), &self.plan)
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        Ok(self.study.advance(steps)?)
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.study.idle(steps)
    }

    fn rig(&mut self) -> Option<Rig<'_>> {
        Some(self.study.shown.rig())
    }

    fn waves(&self) -> Waves {
        self.study.waves()
    }

    fn conclude(&mut self, waves: &[Waves]) {
        self.study.conclude(waves);
    }

    #[cfg(not(target_family = "wasm"))]
    fn passes(&mut self) -> Option<&mut dyn huygens_fdtd::Passes> {
        Some(&mut self.study)
    }

    fn threads(&self) -> usize {
        self.study.shown.threads()
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        results::monitors(&self.study, &self.units)
    }

    fn traces(&self) -> Traces {
        let shown = &self.study.shown;
        timed::traces(&self.study.setup.sampling.signal, shown.steps(), shown.energy(), &self.plan)
    }

    fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        let plane = slice.map_or((2, 0.0), |slice| (slice.normal.min(2), slice.at * self.units.length));
        timed::frame(quantity, &self.units, &|shown| self.study.shown.picture(shown, plane, max_side))
    }
}
