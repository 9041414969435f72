//! A result's tables and exchange files.

use huygens::{Options, Scenario};
use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::Fault;

/// Calls `save` with the name and the bytes of each of a monitor's files.
#[wasm_bindgen(js_name = monitorFiles)]
pub fn monitor_files(scenario: &str, result: &str, monitor: &str, save: &Function) -> Result<(), Fault> {
    let scenario = Scenario::from_json(scenario)?;
    let plan = huygens::check(&scenario, &Options::default())?;
    let save = |name: &str, bytes: &[u8]| {
        let saved = save.call2(&JsValue::NULL, &name.into(), &Uint8Array::from(bytes));
        saved.map(drop).map_err(|_| std::io::Error::other(format!("{name} could not be kept")))
    };
    Ok(huygens_export::monitor_files(&scenario, &plan, &serde_json::from_str(result)?, monitor, save)?)
}
