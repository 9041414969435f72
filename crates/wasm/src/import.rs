//! The importer of measured optical constants.

use wasm_bindgen::prelude::*;

use crate::Fault;

/// Reads and fits a file, given `ImportOptions` as JSON. Gives an `Import`.
#[wasm_bindgen(js_name = importMaterial)]
pub fn import_material(file: &[u8], options: &str) -> Result<String, Fault> {
    Ok(serde_json::to_string(&huygens_materials::import(file, &serde_json::from_str(options)?)?)?)
}
