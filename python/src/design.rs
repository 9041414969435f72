//! Sweeps and searches.

use std::collections::BTreeMap;

use huygens::design::{Goal, Search, Sense, Sweep};
use huygens::inverse::{self, Event, Optimization, Outcome};
use huygens::{Error, Scenario};
use huygens_model::refusal;
use pyo3::prelude::*;
use serde_json::{Value, json};

use crate::background::{Task, in_background};

/// The number to maximise, that to minimise, the parameters, the most runs and the seed.
pub type GoalArguments = (Option<String>, Option<String>, Vec<String>, Option<usize>, u32);

/// The scenario's own, with what the arguments say in its place.
pub fn goal_of(scenario: &Scenario, (maximize, minimize, vary, runs, seed): GoalArguments) -> Result<Goal, Error> {
    let given = maximize.map(|own| (Sense::Maximize, own)).or(minimize.map(|own| (Sense::Minimize, own)));
    let mut goal = Goal::or_own(scenario, given, &vary)?.ok_or_else(|| refusal!("goal", no_goal_argument))?;
    (goal.runs, goal.seed) = (runs, seed);
    Ok(goal)
}

#[pyfunction]
pub fn sweep(
    py: Python,
    scenario: String,
    vary: Vec<String>,
    numbers: Vec<String>,
    threads: Option<usize>,
    progress: Py<PyAny>,
) -> PyResult<String> {
    in_background(py, threads, Some(progress), move |task| {
        let sweep = Sweep::new(&Scenario::from_json(&scenario)?, &vary, &numbers)?;
        let (study, designs, mut points) = (sweep.study(), sweep.designs(), Vec::new());
        let stored = study.superposition(designs.len(), &task.options);
        let done = study.evaluate_all_from(stored.as_ref(), &designs, &task.options, |point| {
            points.push(point);
            task.tell(points.len() as f64 / designs.len() as f64).then_some(()).ok_or(())
        });
        let answer = json!({ "variables": study.variables(), "measures": study.measures(), "axes": sweep.axes(), "points": points });
        Ok(done.ok().map(|()| answer.to_string()))
    })
}

/// The fields of `Optimum` in `python/huygens/_design.py`.
pub fn optimum_of(outcome: &Outcome, history: &[f64]) -> Result<Value, Error> {
    let Outcome { scenario, layout, value, terms, warnings, .. } = outcome;
    let (gds, svg) = (
        huygens_export::layout_gds(layout).map_err(|error| Error::Failed(error.to_string()))?,
        huygens_export::layout_svg(layout, scenario.title().unwrap_or("Design")),
    );
    let layout = json!({ "polygons": layout.polygons, "least_feature": layout.least_feature, "gds": gds, "svg": svg });
    Ok(
        json!({ "scenario": scenario, "value": value, "terms": terms, "warnings": warnings, "history": history, "layout": layout }),
    )
}

fn by_gradients(scenario: &Scenario, goal: &Goal, task: &Task) -> Result<Option<Value>, Error> {
    let mut search = Optimization::new(scenario, goal, &task.options)?;
    let outcome = search.run(&mut |event| match event {
        Event::Iterated(own) => task.tell(own.history().len() as f64 / (own.expected() + 1) as f64),
        _ => task.is_wanted(),
    })?;
    outcome.map(|own| optimum_of(&own, search.history())).transpose()
}

fn by_trial(scenario: &Scenario, goal: &Goal, task: &Task) -> Result<Option<Value>, Error> {
    let search = Search::new(scenario, goal)?;
    let mut watcher = |count: usize| task.tell(count as f64 / search.runs() as f64);
    let Some((standing, points)) = search.run_watched(&task.options, &mut watcher) else { return Ok(None) };
    let best = &points[standing.best.ok_or_else(|| refusal!("goal", no_design_gave_number))?];
    let names = search.study().variables().iter().map(|own| &own.name);
    Ok(Some(json!({
        "scenario": search.study().scenario_at(&best.values)?,
        "value": best.numbers[0],
        "warnings": best.warnings,
        "history": Vec::from_iter(points.iter().map(|own| own.numbers[0])),
        "parameters": BTreeMap::from_iter(names.zip(&best.values)),
    })))
}

#[pyfunction]
pub fn optimize(
    py: Python,
    scenario: String,
    goal: GoalArguments,
    threads: Option<usize>,
    progress: Py<PyAny>,
) -> PyResult<String> {
    in_background(py, threads, Some(progress), move |task| {
        let scenario = Scenario::from_json(&scenario)?;
        let search = if inverse::has_region(&scenario) { by_gradients } else { by_trial };
        Ok(search(&scenario, &goal_of(&scenario, goal)?, task)?.map(|own| own.to_string()))
    })
}
