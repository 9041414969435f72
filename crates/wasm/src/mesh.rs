//! The importer of STL files.

use huygens::Scenario;
use huygens_scenario::stl;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::Fault;

/// Reads and checks a file. Gives `ImportedMesh` of web/src/solver/protocol/types.ts.
#[wasm_bindgen(js_name = importMesh)]
pub fn import_mesh(file: &[u8], name: &str) -> Result<String, Fault> {
    let stl = stl::pack(file, name)?;
    let body = json!({ "shape": "mesh", "material": "pec", "stl": stl });
    let alone = json!({ "version": 1, "domain": { "size": [1, 1, 1] }, "objects": [body] });
    let bounds = Scenario::from_value(alone)?.resolve()?.model.bodies[0].solid.bounds();
    Ok(json!({ "stl": stl, "size": bounds.map(|[low, high]| high - low) }).to_string())
}
