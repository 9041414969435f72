//! The module `huygens._native`. Scenarios and answers cross as JSON; `python/huygens` gives them their Python form.

mod background;
mod design;
mod problem;

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use huygens::verify::{Effort, Stage};
use huygens::{Error, Refusal, Scenario};
use huygens_model::refusal;
use huygens_scenario::{file, link, text};
use pyo3::prelude::*;
use serde_json::json;

use crate::background::{in_background, raise};

fn with_parameters(document: serde_json::Value, parameters: &[(String, String)]) -> Result<String, Refusal> {
    let mut scenario = Scenario::from_value(document)?;
    parameters.iter().try_for_each(|(name, value)| scenario.set_parameter(name, value))?;
    Ok(scenario.document().to_string())
}

/// The scenario in a file or a link.
#[pyfunction]
fn open(source: PathBuf, parameters: Vec<(String, String)>) -> PyResult<String> {
    let name = source.to_string_lossy();
    let document = file::document(source.as_os_str(), |error| refusal!(&*name, scenario_unreadable, error).into());
    document.and_then(|own| with_parameters(own, &parameters)).map_err(raise)
}

/// The scenario in a text, whose meshes are looked for in the working directory.
#[pyfunction]
fn read(text: &str, parameters: Vec<(String, String)>) -> PyResult<String> {
    let document = text::clean_json(text.as_bytes()).map_err(raise)?;
    file::with_meshes(document, Path::new("")).and_then(|own| with_parameters(own, &parameters)).map_err(raise)
}

#[pyfunction]
fn examples() -> Vec<(&'static str, &'static str)> {
    huygens_examples::SCENES.to_vec()
}

#[pyfunction]
fn fragment(scenario: &str) -> PyResult<String> {
    Ok(link::encode(Scenario::from_json(scenario).map_err(raise)?.document()))
}

#[pyfunction]
fn check(py: Python, scenario: String) -> PyResult<String> {
    in_background(py, None, None, move |task| {
        Ok(Some(json!(huygens::check(&Scenario::from_json(&scenario)?, &task.options)?).to_string()))
    })
}

/// The result, and its unit of frequency in Hz.
#[pyfunction]
fn run(py: Python, scenario: String, threads: Option<usize>, progress: Py<PyAny>) -> PyResult<(String, f64)> {
    in_background(py, threads, Some(progress), move |task| {
        let scenario = Scenario::from_json(&scenario)?;
        let hertz = scenario.units()?.frequency;
        let result = huygens::run_watched(&scenario, &task.options, &mut |share| task.tell(share))?;
        let text = result.map(|own| serde_json::to_string(&own)).transpose();
        Ok(text.map_err(|error| Error::Failed(error.to_string()))?.map(|own| (own, hertz)))
    })
}

#[pyfunction]
fn verify(
    py: Python,
    scenario: String,
    seconds: f64,
    finest: Option<f64>,
    second_solver: bool,
    threads: Option<usize>,
    progress: Py<PyAny>,
) -> PyResult<String> {
    let effort = finest.into_iter().fold(Effort::default().with_seconds(seconds), Effort::with_finest);
    let effort = if second_solver { effort } else { effort.without_second_solver() };
    in_background(py, threads, Some(progress), move |task| {
        let mut watch =
            |stage: &Stage| if task.tell(stage.fraction) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        let report = huygens::verify::verify(&Scenario::from_json(&scenario)?, &task.options, &effort, &mut watch)?;
        Ok(Some(json!(report).to_string()))
    })
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::design::{optimize, sweep};
    #[pymodule_export]
    use super::problem::Problem;
    #[pymodule_export]
    use super::{check, examples, fragment, open, read, run, verify};
}
