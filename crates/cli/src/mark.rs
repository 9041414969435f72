//! `huygens mark`.

use std::ffi::OsString;

use clap::{Args, value_parser};
use huygens::Error;
use huygens::exercise::{Aim, Attempt, Mark, Question, Task, has_same_steps};
use huygens_model::message;
use huygens_scenario::suggest;
use serde_json::json;

use crate::input::Input;
use crate::output;
use crate::world::World;

const EXAMPLES: &str = "\
Examples:
  huygens mark week3.json --set shift=-90                   try your own solution
  huygens mark 'https://example.org/huygens/#s1.AAHd…' --against week3.json
  huygens mark anna.txt --against week3.json --seed s123456

Without --against, a hand-in is marked by the targets that it holds itself, which a student could have changed.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct MarkArguments {
    #[command(flatten)]
    input: Input,
    /// The exercise as it was set, as a file or a link. The scene and the targets are taken from there
    #[arg(long, value_name = "ORIGINAL")]
    against: Option<OsString>,
    /// The student's name or number. A hand-in with another student's numbers is refused
    #[arg(long)]
    seed: Option<String>,
    /// Use at most N threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

pub fn mark(MarkArguments { input, against, seed, threads }: &MarkArguments) -> Result<(), Error> {
    let handed_in = input.scenario()?;
    let original = against.clone().map(|file| Input { file, set: Vec::new() }.scenario()).transpose()?;
    let original = original.as_ref().unwrap_or(&handed_in);
    let mut attempt = Attempt::against(&handed_in, original)?;
    if !has_same_steps(&handed_in, original) {
        let warning = message!(hand_in_other_steps).warning("other_steps", "exercise.steps");
        output::note(format_args!("warning: {}", warning.message));
    }
    if let Some(seed) = seed {
        attempt.require_seed(seed)?;
    }
    for set in handed_in.parameters()?.iter().filter(|each| input.set.iter().any(|(name, _)| *name == each.name)) {
        attempt.answer_with(&set.name, set.value);
    }

    let marks = attempt.mark(&World::default().options(*threads))?;
    if let Some(seed) = &attempt.work().seed {
        output::note(format_args!("Seed: {}", suggest::quoted(seed)));
    }
    for (index, (task, mark)) in attempt.tasks()?.iter().zip(&marks.steps).enumerate() {
        let prediction = attempt.work().answers.get(index).and_then(|answer| answer.prediction);
        output::note(format_args!("Step {}: {}", index + 1, account(task, prediction, mark)));
        mark.notes.iter().for_each(|note| output::note(format_args!("  {note}")));
    }
    let steps: Vec<_> = marks.steps.iter().map(|mark| json!({ "passed": mark.passed })).collect();
    output::print(json!({ "score": marks.score, "steps": steps }))
}

/// Such as `passed. Directivity: 2.01. Target: at least 2.`
fn account(task: &Task, prediction: Option<f64>, mark: &Mark) -> String {
    if !task.is_answered() {
        return "not answered.".into();
    }
    let mut account = String::from(if mark.passed { "passed." } else { "not passed." });
    if let Some(prediction) = prediction {
        let verb = if matches!(task.step.question, Question::Choice { .. }) { "Chose" } else { "Predicted" };
        account += &format!(" {verb} {}.", suggest::number(prediction));
    }
    if let Some(measure) = &task.measure {
        let amount = mark.value.map(|value| format!("{} {}", suggest::number(value), measure.unit));
        account += &format!(" {}: {}.", measure.label, amount.as_deref().map_or("none", str::trim_end));
    }
    if let Question::Target { aim, .. } = task.step.question {
        account += &format!(" Target: {}.", aim_text(aim));
    }
    account
}

fn aim_text(aim: Aim) -> String {
    match aim {
        Aim::Near { value, within } => format!("{} ± {}", suggest::number(value), suggest::number(within)),
        Aim::Bounded { at_least, at_most } => {
            let bound = |words, bound: Option<f64>| Some(format!("{words} {}", suggest::number(bound?)));
            let bounds = [bound("at least", at_least), bound("at most", at_most)];
            bounds.into_iter().flatten().collect::<Vec<_>>().join(" and ")
        }
    }
}
