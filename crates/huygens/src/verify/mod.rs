//! "Check this result": the same scene on finer grids, and in a second solver where one can take it.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use huygens::verify::{Effort, verify};
//! use huygens::{Options, Scenario};
//!
//! let guide = Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "solver": "fem",
//!         "units": { "length": "mm", "frequency": "GHz" },
//!         "domain": { "size": [20, 9], "cell": 1 },
//!         "monitors": { "guide": { "type": "modes", "count": 1 } }
//!     }"#,
//! )?;
//! let effort = Effort::default().with_finest(2.0).without_second_solver();
//! let report = verify(&guide, &Options::default(), &effort, &mut |_| ControlFlow::Continue(()))?;
//! let cutoff = report.numbers[0].estimate.expect("it converges");
//! assert!((cutoff.value - 299.792_458 / 40.0).abs() < cutoff.error);
//! # Ok::<(), huygens::Error>(())
//! ```

mod convergence;
mod estimate;
pub(crate) mod headline;
mod overlay;
mod refine;
mod report;
mod second;
mod summary;

#[cfg(feature = "design")]
pub(crate) use self::refine::refined;

use std::ops::ControlFlow;
use std::time::Duration;

use huygens_model::{Message, message, refusal};
use huygens_scenario::Scenario;
use web_time::Instant;

use self::convergence::{ConvergenceStudy, Series};
use self::headline::Headline;
pub use self::report::*;
use crate::{Error, Options};

/// The share of the progress that is the scene's own solver's, where a second one may follow.
const OWN_SHARE: f64 = 0.7;
/// A second solver is given up after this many times the seconds that it was meant to take.
const PATIENCE: f64 = 4.0;

/// How far a check goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effort {
    seconds: f64,
    finest: Option<f64>,
    second_solver: bool,
}

impl Default for Effort {
    fn default() -> Self {
        Self { seconds: 30.0, finest: None, second_solver: true }
    }
}

impl Effort {
    /// Chooses the finest grids that should take about this long together, judging by the scene's own run. The default
    /// is 30 seconds, and a second solver gets half as much again. A check needs three grids however long they take.
    #[must_use]
    pub fn with_seconds(self, seconds: f64) -> Self {
        Self { seconds, ..self }
    }

    /// Makes the finest cell this many times smaller than the scene's, from 1.2 to 8, whatever that takes. The grids
    /// then do not depend on the machine.
    #[must_use]
    pub fn with_finest(self, factor: f64) -> Self {
        Self { finest: Some(if factor >= 1.2 { factor.min(8.0) } else { 1.2 }), ..self }
    }

    /// Uses the scene's own solver alone.
    #[must_use]
    pub fn without_second_solver(self) -> Self {
        Self { second_solver: false, ..self }
    }
}

/// Is told how far a check has come, some ten times a second while a solver steps. It may break the check off.
pub type Watch<'a> = dyn FnMut(&Stage) -> ControlFlow<()> + 'a;

fn cancelled() -> Error {
    Error::Failed(message!(verify_cancelled).text())
}

/// Runs a scenario on several grids, and gives each headline number an error bar or says that it has not converged.
///
/// The bars cover the error of the grid, the absorbers and the stop level. They know nothing of how well the scene
/// models the world. If `watch` breaks the check off, the result is [`Error::Failed`].
pub fn verify(
    scenario: &Scenario,
    options: &Options,
    effort: &Effort,
    watch: &mut Watch,
) -> Result<Verification, Error> {
    let (plan, resolved) = (crate::check(scenario, options)?, scenario.resolve()?);
    let nothing_to_check = || refusal!("monitors", nothing_to_verify);
    if !resolved.model.monitors.iter().any(|monitor| headline::has_numbers(&monitor.kind, &plan)) {
        return Err(nothing_to_check().into());
    }
    let wants_second = effort.second_solver && second::may_apply(&resolved.model);
    let share = if wants_second { OWN_SHARE } else { 1.0 };
    let series =
        ConvergenceStudy { options, effort: *effort, watch, span: [0.0, share], deadline: None }.run(scenario)?;
    let headlines = headline::choose(&series);
    if headlines.is_empty() {
        return Err(nothing_to_check().into());
    }
    let mut report = Verification {
        solver: series.solver().text(),
        length_unit: plan.length_unit.clone(),
        frequency_unit: plan.frequency_unit.clone(),
        grids: series.grids(),
        numbers: headlines.iter().map(|headline| checked(headline, &series)).collect(),
        overlays: overlay::of_grids(&series, scenario),
        second: None,
        notes: series.notes.iter().map(Message::text).collect(),
        warnings: series.own().warnings.clone(),
    };
    if wants_second {
        let effort = Effort { seconds: effort.seconds / 2.0, ..*effort };
        let patience = Duration::try_from_secs_f64(PATIENCE * effort.seconds).ok().filter(|_| effort.finest.is_none());
        let deadline = patience.and_then(|patience| Instant::now().checked_add(patience));
        let scene = second::Scene { scenario, resolved: &resolved, series: &series, headlines: &headlines };
        second::compare(
            &scene,
            ConvergenceStudy { options, effort, watch, span: [share, 1.0], deadline },
            &mut report,
        )?;
    }
    Ok(report)
}

fn checked(headline: &Headline, series: &Series) -> CheckedNumber {
    let (values, estimate) = series.follow(&headline.locator, headline.scale);
    CheckedNumber {
        monitor: headline.locator.monitor.clone(),
        field: headline.field.clone(),
        label: headline.label.clone(),
        unit: headline.unit.clone(),
        frequency: headline.frequency,
        value: headline.value,
        values,
        doubt: estimate.as_ref().err().map(Message::text),
        estimate: estimate.ok(),
        exact: headline.exact,
        second: None,
    }
}
