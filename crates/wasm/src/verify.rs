//! "Check this result".

use std::ops::ControlFlow;

use huygens::verify::{Effort, Stage};
use huygens::{Options, Scenario};
use wasm_bindgen::prelude::*;

use crate::Fault;

/// A scenario's `Verification`. `on_progress` gets each `Stage`, and may throw to break the check off.
#[wasm_bindgen]
pub fn verify(
    scenario: &str,
    threads: usize,
    memory_limit: f64,
    on_progress: &js_sys::Function,
) -> Result<String, Fault> {
    let options = Options::default().with_threads(threads).with_memory_limit(memory_limit as u64);
    let mut watch = |stage: &Stage| {
        let note = serde_json::to_string(stage).unwrap_or_default();
        if on_progress.call1(&JsValue::NULL, &note.into()).is_ok() {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    };
    let report = huygens::verify::verify(&Scenario::from_json(scenario)?, &options, &Effort::default(), &mut watch)?;
    Ok(serde_json::to_string(&report)?)
}
