//! Sweeps and optimisation: one scenario run with many values of its parameters.
//!
//! ```
//! use huygens::design::Sweep;
//! use huygens::{Options, Scenario};
//!
//! let guide = Scenario::from_json(
//!     r#"{
//!         "version": 1,
//!         "solver": "fem",
//!         "units": { "length": "mm", "frequency": "GHz" },
//!         "parameters": { "a": 20 },
//!         "domain": { "size": ["a", 9], "cell": 1 },
//!         "monitors": { "guide": { "type": "modes", "count": 1 } }
//!     }"#,
//! )?;
//! let sweep = Sweep::new(&guide, &["a=20:30:3"], &["guide.cutoff_frequencies.0"])?;
//! for point in sweep.run(&Options::default()) {
//!     let cutoff = point.numbers[0].expect("the guide has a mode");
//!     assert!((cutoff * 2.0 * point.values[0] / 299.792_458 - 1.0).abs() < 0.01);
//! }
//! # Ok::<(), huygens::Error>(())
//! ```
//!
//! A [`Sweep`] or a [`Search`] names [`Design`]s, and its [`Study`] turns each into a [`Point`]. A caller may do that
//! in any order and on any machine.

mod catalogue;
mod goal;
mod measure;
mod pool;
mod reading;
mod search;
mod shape;
mod study;
mod sweep;
mod variable;

pub use self::catalogue::{Catalogue, ListedMonitor, Offer};
pub use self::goal::{Goal, Sense};
pub use self::measure::Measure;
pub(crate) use self::reading::{Pick, Reading, nearest};
pub use self::search::{Ending, Search, Standing};
pub use self::study::{Design, Point, Study};
pub use self::sweep::Sweep;
pub use self::variable::Variable;

/// The most designs in one sweep or search.
pub const MOST_DESIGNS: usize = 100_000;
