//! Inverse design. The page keeps the search's state, so that it can end a worker at any moment.

use huygens::design::Goal;
use huygens::inverse::{Event, Optimization, State, Stroke};
use huygens::{Options, Scenario};
use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::Fault;

/// The page is told of a search no more often than this, since a picture takes time too.
const NOTE_MILLISECONDS: f64 = 120.0;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Action {
    Look,
    Search,
    Finish,
}

/// `Request` in web/src/features/inverse/Search.ts.
#[derive(Deserialize)]
struct Request {
    action: Action,
    goal: Goal,
    state: Option<State>,
    history: Vec<f64>,
    strokes: Vec<Stroke>,
}

/// A `Standing` of the same file.
fn standing(search: &Optimization) -> Value {
    json!({
        "state": search.state(),
        "history": search.history(),
        "expected": search.expected(),
        "picture": search.picture(),
        "measure": search.problem().measure(),
    })
}

/// Paints the strokes and does what a `Request` asks. `on_note` is called with each `Standing` on the way, and with the
/// share of the last run that is done, as JSON.
#[wasm_bindgen]
pub fn inverse(
    scenario: &str,
    request: &str,
    threads: usize,
    memory_limit: f64,
    on_note: &js_sys::Function,
) -> Result<String, Fault> {
    let (scenario, request) = (Scenario::from_json(scenario)?, serde_json::from_str::<Request>(request)?);
    let options = Options::default().with_threads(threads).with_memory_limit(memory_limit as u64);
    let mut search = Optimization::new(&scenario, &request.goal, &options)?.with_fields();
    request.state.map(|state| search.resume(&state, &request.history)).transpose()?;
    request.strokes.iter().for_each(|stroke| search.paint(stroke));
    let tell = |note: Value| drop(on_note.call1(&JsValue::NULL, &note.to_string().into()));
    tell(standing(&search));
    let mut told = 0.0;
    let mut watcher = |event: Event| {
        if js_sys::Date::now() - told >= NOTE_MILLISECONDS {
            let note = match event {
                Event::Iterated(search) => standing(search),
                Event::Checking(share) => json!(share),
                _ => return true,
            };
            tell(note);
            told = js_sys::Date::now();
        }
        true
    };
    let outcome = match request.action {
        Action::Look => search.map_fields().map(|()| None)?,
        Action::Search => search.run(&mut watcher)?,
        Action::Finish => search.finish(&mut watcher)?,
    };
    let mut answer = standing(&search);
    if let Some(own) = outcome {
        answer["outcome"] = json!({
            "scenario": own.scenario,
            "value": own.value,
            "terms": own.terms,
            "warnings": own.warnings,
            "layout": own.layout,
            "gds": huygens_export::layout_gds(&own.layout)?,
            "svg": huygens_export::layout_svg(&own.layout, scenario.title().unwrap_or("Design")),
        });
    }
    Ok(answer.to_string())
}
