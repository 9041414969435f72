//! Sweeps and searches. The page hands the designs to its workers, and keeps the points.

use std::cell::OnceCell;

use huygens::design::{Catalogue, Design, Goal, Point, Search, Study, Sweep, Variable};
use huygens::{Options, Scenario, Superposition};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::Fault;

/// The keys of `Requests` in web/src/features/design/WorkerPool.ts.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Request {
    Choices {},
    Sweep { vary: Vec<String>, numbers: Vec<String> },
    Search { goal: Goal },
    Standing { goal: Goal, points: Vec<Point> },
    // `among` is the count of designs that this worker may expect, or 0 if each is to be run.
    Evaluate { vary: Vec<String>, numbers: Vec<String>, design: Design, among: usize },
    Csv { vary: Vec<String>, numbers: Vec<String>, points: Vec<Point> },
}

thread_local! {
    /// The runs that a worker's designs are summed from, where that pays. A worker serves one job.
    static STORED: OnceCell<Option<Superposition>> = const { OnceCell::new() };
}

/// The answer to a `Request`.
#[wasm_bindgen]
pub fn design(scenario: &str, request: &str, memory_limit: f64) -> Result<String, Fault> {
    let scenario = Scenario::from_json(scenario)?;
    let options = Options::default().with_threads(1).with_memory_limit(memory_limit as u64);
    let answer = match serde_json::from_str(request)? {
        Request::Choices {} => json!({
            "sliders": Variable::sliders(&scenario)?,
            "monitors": Catalogue::new(&scenario)?.monitors,
            "goal": Goal::of(&scenario)?,
        }),
        Request::Sweep { vary, numbers } => {
            let sweep = Sweep::new(&scenario, &vary, &numbers)?;
            json!({ "sweep": sweep, "designs": sweep.designs(), "bytes": sweep.study().bytes(&options) })
        }
        Request::Search { goal } => {
            let search = Search::new(&scenario, &goal)?;
            json!({ "search": search, "bytes": search.study().bytes(&options) })
        }
        Request::Standing { goal, points } => {
            let known = points.into_iter().map(|point| (point.index, point)).collect();
            json!(Search::new(&scenario, &goal)?.standing(&known))
        }
        Request::Evaluate { vary, numbers, design, among } => {
            let study = Study::new(&scenario, &vary, &numbers)?;
            STORED.with(|stored| {
                let stored = stored.get_or_init(|| (among > 0).then(|| study.superposition(among, &options)).flatten());
                json!(study.evaluate_from(stored.as_ref(), &design, &options))
            })
        }
        Request::Csv { vary, numbers, points } => {
            let study = Study::new(&scenario, &vary, &numbers)?;
            json!(String::from_utf8_lossy(&huygens_export::points_csv(&study, &points, false)?))
        }
    };
    Ok(answer.to_string())
}
