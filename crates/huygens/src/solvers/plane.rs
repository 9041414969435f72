//! The 2D time-domain solver.

use huygens_fdtd::Rig;
use huygens_model::{Model, Warning};
use huygens_scenario::Units;
use huygens_yee2d::{Agenda, Selection, Study};

use super::{Results, Running, Start, Waves, timed};
use crate::live::{ElementFactor, Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::{Error, Options, Plan, describe, report};

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let agenda = Agenda::new(model, options.memory_limit())?;
    let plan = describe::plan(&agenda, &units);
    let start: Start = Box::new(move |plan, options| {
        Ok(Box::new(Plane { study: Study::new(agenda, options.resources())?, plan: plan.clone(), units }))
    });
    Ok((plan, start))
}

struct Plane {
    study: Study,
    plan: Plan,
    units: Units,
}

impl Running for Plane {
    fn progress(&self) -> Progress {
        let study = &self.study;
        timed::progress(study.steps(), study.ending(), study.fraction(), study.shown.decay_db(), &self.plan)
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        Ok(self.study.advance(steps)?)
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.study.is_shown_done().then(|| self.study.shown.idle(steps)).is_some()
    }

    fn rig(&mut self) -> Option<Rig<'_>> {
        Some(self.study.shown.rig())
    }

    fn conclude(&mut self, _: &[Waves]) {
        self.study.conclude();
    }

    #[cfg(not(target_family = "wasm"))]
    fn passes(&mut self) -> Option<&mut dyn huygens_fdtd::Passes> {
        Some(&mut self.study)
    }

    fn threads(&self) -> usize {
        self.study.shown.threads()
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        report::monitors(&self.study, &self.units)
    }

    fn traces(&self) -> Traces {
        let shown = &self.study.shown;
        timed::traces(&shown.setup().signal, shown.watched_steps(), shown.energy(), &self.plan)
    }

    fn frame(&self, quantity: Quantity, _: Option<Slice>, max_side: usize) -> Frame {
        timed::frame(quantity, &self.units, &|shown| self.study.shown.picture(shown, max_side))
    }

    fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        let factor = match query.factor {
            ElementFactor::None => huygens_yee2d::ElementFactor::None,
            ElementFactor::Outward => huygens_yee2d::ElementFactor::Outward,
            ElementFactor::Both => huygens_yee2d::ElementFactor::Both,
        };
        let monitor = self.plan.monitors.iter().position(|monitor| monitor.name == query.monitor)?;
        self.study.shown.share(
            monitor,
            query.frequency,
            Selection { factor, array: query.array, element: query.element },
        )
    }
}
