//! The solver for screens.

mod describe;
mod maps;
mod pattern;
mod picture;
mod record;

use huygens_model::display::spanning;
use huygens_model::{Model, Warning, refusal};
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;
use huygens_screen::{Diverged, Setup, Study};

use self::picture::Picture;
use self::record::Record;
use super::{Results, Running, Start, without_signal};
use crate::live::{Frame, Progress, Quantity, Slice, Traces};
use crate::{Error, Options, Plan};

/// The most iterations whose residuals are traced; earlier ones drop out.
const MAX_TRACED: usize = 4000;

pub fn prepare(model: Model, units: Units, options: &Options) -> Result<(Plan, Start), Error> {
    let setup = Setup::new(model, options.memory_limit())?;
    let plan = describe::plan(&setup, &units);
    let start: Start = Box::new(move |plan, options| {
        let picture = Picture::new(plan, setup.heights[0], units.length);
        Ok(Box::new(Screens {
            record: Record::new(&setup, units),
            study: Study::new(setup, options.most_threads(), options.solves_that_fit(plan.cost.bytes))?,
            picture,
        }))
    });
    Ok((plan, start))
}

struct Screens {
    study: Study,
    record: Record,
    picture: Picture,
}

fn decibels(residual: f64) -> f64 {
    (20.0 * residual.log10()).max(-320.0)
}

impl Running for Screens {
    fn progress(&self) -> Progress {
        let residuals = self.study.residuals();
        Progress {
            step: residuals.len() as u64,
            time: 0.0,
            fraction: self.study.fraction(),
            decay_db: residuals.last().copied().map_or(0.0, decibels),
            stopped_by: self.study.ending().map(|solved| if solved { StoppedBy::Solved } else { StoppedBy::MaxSteps }),
        }
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        for _ in 0..steps {
            if self.study.ending().is_some() {
                break;
            }
            let solved = self.study.step().map_err(|Diverged(task)| {
                Error::failed(refusal!("solver", screen_diverged, at = spanning([task.frequency; 2])))
            })?;
            if let Some(solution) = solved {
                self.record.take(&solution, self.study.setup())?;
                self.picture.offer(solution);
            }
        }
        Ok(())
    }

    fn threads(&self) -> usize {
        self.study.threads()
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.study.ending().map(|_| self.picture.turn(steps)).is_some()
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        Ok((self.record.results(&self.study)?, self.study.warnings().to_vec()))
    }

    fn traces(&self) -> Traces {
        let residuals = self.study.residuals();
        without_signal(residuals[residuals.len().saturating_sub(MAX_TRACED)..].iter().copied().map(decibels).collect())
    }

    fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        self.picture.frame(quantity, slice, max_side)
    }
}
