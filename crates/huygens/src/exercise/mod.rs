//! Exercises: what each step asks of one student, and the marks that their answers earn.
//!
//! ```
//! use huygens::exercise::Attempt;
//! use huygens::{Options, Scenario};
//!
//! let mut guide = Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "solver": "fem",
//!         "units": { "length": "mm", "frequency": "GHz" },
//!         "parameters": { "a": 20 },
//!         "domain": { "size": ["a", 9], "cell": 1 },
//!         "monitors": { "guide": { "type": "modes", "count": 1 } },
//!         "exercise": { "steps": [{
//!             "prompt": "Lower the cut-off to 6 GHz.",
//!             "target": { "number": "guide.cutoff_frequencies.0", "value": 6, "within": 0.1 }
//!         }] }
//!     }"#,
//! )?;
//! guide.set_parameter("a", "25")?;
//! assert_eq!(Attempt::of(&guide)?.mark(&Options::default())?.score, 1.0);
//! # Ok::<(), huygens::Error>(())
//! ```

mod attempt;
mod draw;
mod hand_in;
mod sliders;
mod task;

pub use huygens_scenario::exercise::{Aim, Answer, HandIn, Outline, Question, Step};

pub use self::attempt::{Attempt, Marks};
pub use self::hand_in::has_same_steps;
pub use self::task::{FreeSlider, Mark, Task};
