//! Inverse design: the pattern in a scenario's design region that best meets its goal, found by adjoint gradients.
//!
//! ```
//! use huygens::design::Goal;
//! use huygens::inverse::Optimization;
//! use huygens::{Options, Scenario};
//!
//! let lens = Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "units": { "length": "mm", "frequency": "GHz" },
//!         "domain": { "size": [90, 70], "cell": 1.5 },
//!         "objects": [{ "shape": "design", "center": [0, 0], "size": [20, 40],
//!                       "materials": ["vacuum", { "epsilon": 2.5 }], "min_feature": 6 }],
//!         "sources": [{ "type": "point", "position": [-25, 0] }],
//!         "monitors": { "far": { "type": "far_field", "frequencies": [10] } },
//!         "goal": { "maximize": "far.directivity@0deg" }
//!     }"#,
//! )?;
//! let mut goal = Goal::of(&lens)?.expect("it has one");
//! goal.runs = Some(30);
//! let outcome = Optimization::new(&lens, &goal, &Options::default())?.run(&mut |_| true)?;
//! assert!(outcome.expect("nothing stopped it").value > 2.0);
//! # Ok::<(), huygens::Error>(())
//! ```
//!
//! A [`Problem`] is the goal and its gradient alone, for another optimiser to drive.

mod objective;
mod optimization;
mod outcome;
mod picture;
mod problem;
mod schedule;
mod state;

use huygens_scenario::Scenario;

pub use self::optimization::{Event, Optimization};
pub use self::outcome::{Layout, Outcome};
pub use self::picture::{FieldPicture, Picture};
pub use self::problem::{Evaluation, Problem};
pub use self::state::{State, Stroke};

/// Whether a scenario has a design region.
pub fn has_region(scenario: &Scenario) -> bool {
    scenario.document()["objects"].as_array().is_some_and(|all| all.iter().any(|own| own["shape"] == "design"))
}
