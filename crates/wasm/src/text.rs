//! Files, form fields and links.

use huygens::Scenario;
use huygens_scenario::{Dimension, link, text};
use wasm_bindgen::prelude::*;

use crate::Fault;

/// Strict JSON from a file as people save it.
#[wasm_bindgen(js_name = cleanJson)]
pub fn clean_json(file: &[u8]) -> Result<String, Fault> {
    Ok(text::clean_json(file)?.to_string())
}

/// The value of a form field, in the scenario's units.
#[wasm_bindgen]
pub fn evaluate(scenario: &str, field: &str, dimension: JsValue) -> Result<f64, Fault> {
    let dimension: Dimension = serde_wasm_bindgen::from_value(dimension)?;
    Ok(Scenario::from_json(scenario)?.evaluate(field, dimension)?)
}

/// The fragment of a scenario's link.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(scenario: &str) -> Result<String, Fault> {
    Ok(link::encode(&text::clean_json(scenario.as_bytes())?))
}

/// The scenario in a link or its fragment.
#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(link: &str) -> Result<String, Fault> {
    Ok(link::decode(link)?.to_string())
}
