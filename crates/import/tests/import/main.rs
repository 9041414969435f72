//! From other programs' files to scenarios.

mod decks;
mod layouts;

use huygens_import::{LayoutOptions, import};
use huygens_scenario::Scenario;
use serde_json::Value;

/// The scenario, which must be a valid one, and the codes of the warnings' messages.
fn attempt(
    file: impl AsRef<[u8]>,
    options: &LayoutOptions,
) -> Result<(Value, Vec<&'static str>), huygens_model::Refusal> {
    let imported = import(file.as_ref(), "name", options)?;
    if let Err(refusal) = Scenario::from_json(&imported.scenario).and_then(|own| own.resolve()) {
        panic!("{refusal}\n{}", imported.scenario);
    }
    let codes = imported.warnings.iter().map(|own| own.diagnostic.message.code()).collect();
    Ok((serde_json::from_str(&imported.scenario).unwrap(), codes))
}

fn numbers(value: &Value) -> Vec<f64> {
    value.as_array().map_or_else(|| vec![value.as_f64().unwrap()], |items| items.iter().flat_map(numbers).collect())
}

#[track_caller]
fn assert_near(found: &[f64], wanted: &[f64]) {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() < 1e-4;
    assert!(found.len() == wanted.len() && found.iter().zip(wanted).all(is_near), "{found:?} is not {wanted:?}");
}
