//! Exercises and bundles. The page runs each step's scene itself, and asks here what the result is worth.

use huygens::exercise::Attempt;
use huygens::{RunResult, Scenario};
use huygens_export::bundle;
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::Fault;

/// The keys of `Requests` in web/src/solver/client/Classroom.ts.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Request {
    Tasks {},
    Task { step: usize },
    Mark { step: usize, result: Option<Box<RunResult>> },
    Parameters {},
    Page { scripts: Vec<String> },
    Scorm { scripts: Vec<String> },
}

/// The answer to a `Request`.
#[wasm_bindgen]
pub fn classroom(scenario: &str, request: &str) -> Result<String, Fault> {
    let scenario = Scenario::from_json(scenario)?;
    let answer = match serde_json::from_str(request)? {
        Request::Tasks {} => json!(Attempt::of(&scenario)?.tasks()?),
        Request::Task { step } => json!(Attempt::of(&scenario)?.task(step)?),
        Request::Mark { step, result } => json!(Attempt::of(&scenario)?.task(step)?.mark(result.as_deref())),
        Request::Parameters {} => json!(scenario.parameters()?),
        Request::Page { scripts } => json!(bundle::page(&scenario, &scripts)?),
        Request::Scorm { scripts } => json!(bundle::scorm_files(&scenario, &scripts)?),
    };
    Ok(answer.to_string())
}
