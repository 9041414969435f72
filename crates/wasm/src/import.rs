//! The importer of measured optical constants. It is a module of its own so that the page's first load is without it.

use serde_json::json;
use wasm_bindgen::prelude::*;

/// Reads and fits a file, given `ImportOptions` as JSON. Gives `{"answer": Import}` or `{"fault": Fault}`.
#[wasm_bindgen(js_name = importMaterial)]
pub fn import_material(file: &[u8], options: &str) -> Result<String, JsError> {
    let reply = match huygens_materials::import(file, &serde_json::from_str(options)?) {
        Ok(import) => json!({ "answer": import }),
        Err(refusal) => {
            json!({ "fault": { "kind": "refused", "message": refusal.to_string(), "place": refusal.place } })
        }
    };
    Ok(reply.to_string())
}
