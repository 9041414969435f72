//! NEC decks, GDSII layouts and Touchstone files.

use huygens_export::measured::Measured;

use huygens_import::{LayoutOptions, contents, import, is_layout};
use huygens_scenario::Units;
use huygens_scenario::result::Warning;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::Fault;

/// Gives a `Measured` as JSON, with its frequencies in `unit`.
#[wasm_bindgen(js_name = readTouchstone)]
pub fn read_touchstone(file: &[u8], name: &str, unit: &str) -> Result<String, Fault> {
    let (mut measured, hertz) = (Measured::read(file, name)?, Units::size_of(unit).unwrap_or(1.0));
    measured.frequencies.iter_mut().for_each(|own| *own /= hertz);
    Ok(serde_json::to_string(&measured)?)
}

/// Given `LayoutOptions` as JSON, gives an `Answer` of web/src/features/foreign/Importer.ts: the scenario with its
/// warnings, or the `Contents` of a layout whose layer is not chosen yet.
#[wasm_bindgen(js_name = importForeign)]
pub fn import_foreign(file: &[u8], name: &str, options: &str) -> Result<String, Fault> {
    let options: LayoutOptions = serde_json::from_str(options)?;
    if is_layout(file) && options.layer.is_none() {
        return Ok(serde_json::to_string(&contents(file, options.cell.as_deref())?)?);
    }
    let imported = import(file, name, &options)?;
    let warnings = Vec::from_iter(imported.warnings.into_iter().map(Warning::from));
    Ok(json!({ "scenario": serde_json::from_str::<Value>(&imported.scenario)?, "warnings": warnings }).to_string())
}
