//! The commands that run nothing.

use huygens::{Error, Options};
use huygens_scenario::{Refusal, Scenario, link, suggest};
use indicatif::{DecimalBytes, HumanCount};

use crate::arguments::Input;
use crate::output::{self, printable};

pub fn check(input: &Input) -> Result<(), Error> {
    let scenario = input.scenario()?;
    let plan = huygens::check(&scenario, &Options::default())?;
    output::warn(&plan.warnings);
    let counts: Vec<String> = plan.counts.iter().map(usize::to_string).collect();
    let cost = plan.cost;
    let mut lines = vec![
        format!("{} can run.", scenario.title().unwrap_or("The scenario")),
        format!("Grid:      {} cells of {} {}", counts.join(" × "), suggest::number(plan.cell[0]), plan.length_unit),
        format!("Steps:     about {}, at most {}", HumanCount(cost.expected_steps), HumanCount(cost.max_steps)),
        format!("Time step: {:.3e} s", plan.time_step),
        format!("Memory:    {}", DecimalBytes(cost.bytes)),
    ];
    for parameter in scenario.parameters()? {
        let value = format!("{} {}", suggest::number(parameter.value), parameter.unit);
        let label = if parameter.label == parameter.name { String::new() } else { format!(" ({})", parameter.label) };
        lines.push(format!("Parameter: {} = {}{label}", parameter.name, value.trim_end()));
    }
    output::print(lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n"))
}

pub fn link(input: &Input, base: Option<&str>) -> Result<(), Error> {
    let scenario = input.scenario()?;
    scenario.resolve()?;
    let page = base.and_then(|base| base.split('#').next()).unwrap_or_default();
    let url = format!("{page}#{}", link::encode(scenario.document()));
    if url.len() > link::COMFORTABLE_LENGTH {
        output::note(format_args!(
            "warning: the link has {} characters, and some programs cut links after {}. Consider sharing the file.",
            url.len(),
            link::COMFORTABLE_LENGTH
        ));
    }
    output::print(url)
}

pub fn examples(name: Option<&str>) -> Result<(), Error> {
    let names = || huygens_examples::SCENES.iter().map(|scene| scene.0);
    if let Some(name) = name {
        let unknown = || Refusal::new(name, "there is no such example", suggest::cure(name, names()));
        return output::print(huygens_examples::find(name.trim_end_matches(".json")).ok_or_else(unknown)?.trim_end());
    }
    let width = names().map(str::len).max().unwrap_or(0);
    let line = |&(name, json): &(&str, &str)| {
        Scenario::from_json(json).map(|scene| format!("{name:width$}  {}", scene.title().unwrap_or_default()))
    };
    output::print(huygens_examples::SCENES.iter().map(line).collect::<Result<Vec<_>, _>>()?.join("\n"))
}
