//! The scenario format, from text to model.

mod copies;
mod expressions;
mod files;
mod frozen;
mod links;
mod optics;
mod refusals;
mod schema;
mod solvers;
mod stl;
mod theory;
mod volume;

use huygens_scenario::{Refusal, Resolved, Scenario};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

/// A small scenario in mm and GHz, with the top-level keys of `changes` put in.
fn document(changes: Value) -> Value {
    let mut document = json!({
        "version": 1,
        "units": { "length": "mm", "frequency": "GHz" },
        "domain": { "size": [500, 500], "cell": 5 },
        "sources": [{ "type": "point", "position": [0, 0] }],
        "monitors": { "far": { "type": "far_field", "frequencies": [3] } },
    });
    document.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    document
}

fn resolve(changes: Value) -> Result<Resolved, Refusal> {
    Scenario::from_value(document(changes))?.resolve()
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T, impl Into<Refusal>>, place: &str, words: &str) {
    let outcome = outcome.map_err(Into::into);
    let refusal = outcome.expect_err(words);
    assert_eq!(refusal.place, place, "{refusal}");
    assert!(refusal.to_string().contains(words), "no {words:?} in: {refusal}");
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-9 * expected.abs() + 1e-15, "{actual} is not {expected}");
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1678), failure_persistence: None, ..Config::default() }
}
