//! The commands that run nothing.

use huygens::exercise::Attempt;
use huygens::{Error, Options};
use huygens_model::film::Morphology;
use huygens_model::{Solid, display, refusal, refuse};
use huygens_scenario::{Scenario, limits, link, suggest};

use crate::cost;
use crate::input::Input;
use crate::output::{self, printable};

pub fn check(input: &Input) -> Result<(), Error> {
    let scenario = input.scenario()?;
    let plan = huygens::check(&scenario, &Options::default())?;
    output::warn(&plan.warnings);
    let mut lines = vec![format!("{} can run.", scenario.title().unwrap_or("The scenario"))];
    lines.extend(cost::lines(&plan));
    let resolved = scenario.resolve()?;
    for copies in resolved.model.bodies.chunk_by(|a, b| a.entry == b.entry) {
        if let Solid::Columns { heights, .. } = &copies[0].solid {
            let film = Morphology::of(heights);
            let [islands, peak, roughness] =
                [film.island_height, film.peak_height, film.roughness].map(display::length);
            let fill = display::short(film.fill);
            lines.push(format!(
                "Film:      fill {fill}, islands {islands} high and at most {peak}, RMS roughness {roughness}"
            ));
        }
    }
    for parameter in resolved.parameters {
        let value = format!("{} {}", suggest::number(parameter.value), parameter.unit);
        let label = if parameter.label == parameter.name { String::new() } else { format!(" ({})", parameter.label) };
        lines.push(format!("Parameter: {} = {}{label}", parameter.name, value.trim_end()));
    }
    if scenario.document().get("exercise").is_some() {
        for (index, task) in Attempt::of(&scenario)?.tasks()?.iter().enumerate() {
            lines.push(format!("{:11}{}", format!("Step {}:", index + 1), task.step.prompt));
        }
    }
    output::print(lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n"))
}

pub fn link(input: &Input, base: Option<&str>) -> Result<(), Error> {
    let scenario = input.scenario()?;
    scenario.resolve()?;
    if scenario.document().to_string().len() > limits::SCENARIO_BYTES {
        refuse!("scenario", too_large_for_link, limit = limits::SCENARIO_BYTES >> 20);
    }
    let page = base.and_then(|base| base.split('#').next()).unwrap_or_default();
    let url = format!("{page}#{}", link::encode(scenario.document()));
    if url.len() > link::BROWSER_LENGTH {
        output::note(format_args!(
            "warning: the link has {} characters, and not every browser opens one of more than {}. Share the file.",
            url.len(),
            link::BROWSER_LENGTH
        ));
    } else if url.len() > link::COMFORTABLE_LENGTH {
        output::note(format_args!(
            "warning: the link has {} characters, and some programs cut links after {}. Consider sharing the file.",
            url.len(),
            link::COMFORTABLE_LENGTH
        ));
    }
    output::print(url)
}

pub fn examples(name: Option<&str>) -> Result<(), Error> {
    let names = || huygens_examples::SCENES.iter().chain(huygens_examples::COURSE).map(|scene| scene.0);
    if let Some(name) = name {
        let unknown = || refusal!(name, unknown_example, suggestion = suggest::cure(name, names()));
        return output::print(huygens_examples::find(name.trim_end_matches(".json")).ok_or_else(unknown)?.trim_end());
    }
    let width = names().map(str::len).max().unwrap_or(0);
    let line = |&(name, json): &(&str, &str)| {
        Scenario::from_json(json).map(|scene| format!("{name:width$}  {}", scene.title().unwrap_or_default()))
    };
    output::print(huygens_examples::SCENES.iter().map(line).collect::<Result<Vec<_>, _>>()?.join("\n"))
}
