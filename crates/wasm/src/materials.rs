//! The material library, and any material's curves.

use huygens::Scenario;
use huygens_materials::library;
use wasm_bindgen::prelude::*;

use crate::Fault;

/// Every `LibraryMaterial`.
#[wasm_bindgen(js_name = materialLibrary)]
pub fn material_library() -> Result<String, Fault> {
    Ok(serde_json::to_string(&library::all().collect::<Vec<_>>())?)
}

/// The `MaterialCurves` of a name or a material, given as JSON, in a scenario's units and parameters.
#[wasm_bindgen(js_name = materialCurves)]
pub fn material_curves(scenario: &str, material: &str) -> Result<String, Fault> {
    Ok(serde_json::to_string(&Scenario::from_json(scenario)?.material_curves(&serde_json::from_str(material)?)?)?)
}
