//! `huygens optimize` for a scenario with a design region.

use std::time::{Duration, Instant};

use huygens::design::Goal;
use huygens::inverse::{Event, Optimization, State};
use huygens::{Error, Scenario};
use huygens_scenario::suggest;
use serde_json::{Value, json};

use super::journal::{self, Journal};
use super::{StudyArguments, amount};
use crate::output;
use crate::world::World;

/// A design takes far more room than its value, so the journal gets one only this often.
const STATE_EVERY: Duration = Duration::from_secs(1);
/// Where no bar can be drawn, a line tells the progress after so many iterations.
const LOG_EVERY: usize = 10;

/// Brings a search to the journal's last line. Each has the values since the one before, and the state after them.
fn resume(search: &mut Optimization, lines: Vec<Value>) -> Result<(), Error> {
    let (mut history, mut last) = (Vec::new(), None);
    for mut line in lines {
        let Ok((values, state)) =
            serde_json::from_value::<(Vec<f64>, State)>(json!([line["values"].take(), line["state"].take()]))
        else {
            continue;
        };
        history.extend(values);
        last = Some(state);
    }
    last.map_or(Ok(()), |state| search.resume(&state, &history))
}

/// Writes a search's progress into its journal.
struct Recorder {
    journal: Option<Journal>,
    /// The iterations that it holds, and when the last were added.
    count: usize,
    written: Instant,
}

impl Recorder {
    fn add(&mut self, search: &Optimization) {
        let line = json!({ "values": search.history()[self.count..], "state": search.state() });
        Journal::add(&mut self.journal, &line, output::note);
        (self.count, self.written) = (search.history().len(), Instant::now());
    }
}

pub fn optimize(shared: &StudyArguments, scenario: &Scenario, goal: &Goal) -> Result<(), Error> {
    let mut search = Optimization::new(scenario, goal, &World::default().options(shared.threads))?;
    let (measure, [columns, rows]) = (search.problem().measure().clone(), search.problem().counts());
    let mut heading = journal::heading_of(scenario);
    heading["goal, runs or seed"] = json!(goal);
    let (journal, lines) = Journal::open("design", shared.out.as_deref(), &heading)?;
    resume(&mut search, lines)?;
    let mut recorder = Recorder { journal, count: search.history().len(), written: Instant::now() };
    if let Some(journal) = recorder.journal.as_ref().filter(|_| recorder.count > 0) {
        output::note(format_args!(
            "Resuming from {}, which has {} iterations.",
            journal.path().display(),
            recorder.count
        ));
    }

    let bar = output::progress_bar(search.expected() as u64, "{wide_bar} {pos} of about {len} iterations, {msg}");
    let outcome = search.run(&mut |event| {
        match event {
            Event::Iterated(search) => {
                let (count, value) = (search.history().len(), search.history().last().copied().unwrap_or_default());
                let value = format!("{}: {}", measure.label, amount(value, &measure.unit));
                if recorder.written.elapsed() >= STATE_EVERY || count == 1 {
                    recorder.add(search);
                }
                if bar.is_hidden() && count % LOG_EVERY == 1 {
                    output::note(format_args!("iteration {count}: {value}"));
                }
                bar.set_length(search.expected() as u64);
                bar.set_position(count as u64);
                bar.set_message(output::printable(&value));
            }
            Event::Checking(share) => {
                bar.set_message(format!("running the polygons on a finer grid, {:.0} %", 100.0 * share))
            }
            _ => {}
        }
        true
    });
    bar.finish_and_clear();
    recorder.add(&search);
    let outcome = outcome?.expect("nothing stops it");

    output::warn(&outcome.warnings);
    let (layout, history) = (&outcome.layout, search.history());
    output::note(format_args!(
        "{}: {} with the polygons on a finer grid. No feature or gap is below {} {}.",
        measure.label,
        amount(outcome.value, &measure.unit),
        suggest::number(layout.least_feature),
        layout.unit
    ));
    let terms = measure.parts().into_iter().zip(&outcome.terms);
    let report = json!({
        "goal": goal,
        "best": {
            "value": outcome.value,
            "terms": Value::from_iter(terms.map(|((weight, name), value)| json!({ "number": name, "weight": weight, "value": value }))),
            "least_feature": layout.least_feature,
            "polygons": layout.polygons.len(),
            "cell": outcome.result.run.cell,
            "warnings": outcome.warnings,
        },
        "start": { "value": history.first() },
        "runs": history.len(),
        "pixels": [columns, rows],
    });
    output::deliver(&report, shared.out.as_deref(), |save| {
        // With a line for each coordinate it would be many times as long.
        save("best.json", (huygens_scenario::compact_json(outcome.scenario.document()) + "\n").as_bytes())?;
        save("best.gds", &huygens_export::layout_gds(layout)?)?;
        save("best.svg", huygens_export::layout_svg(layout, scenario.title().unwrap_or("Design")).as_bytes())?;
        huygens_export::history_files(&measure, history, save)
    })?;
    recorder.journal.into_iter().for_each(Journal::close);
    Ok(())
}
