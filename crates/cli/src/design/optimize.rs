//! `huygens optimize`.

use clap::{Args, value_parser};
use huygens::design::{Ending, Goal, MOST_DESIGNS, Point, Search, Sense, Study};
use huygens::{Error, Refusal, Scenario};
use huygens_model::refuse;
use serde_json::{Map, Value, json};

use super::{Collector, StudyArguments, amount, csv, settings};
use crate::output;
use crate::world::World;

const EXAMPLES: &str = "\
Examples:
  huygens examples anti-reflection | huygens optimize -
  huygens optimize yagi.json --maximize far.directivity@0deg --vary d --vary r=3:6 --out best
  huygens optimize yagi.json --minimize far.side_lobe_level_db --seed 2 --runs 500
  huygens optimize patch.json --minimize feed.s11_db@2.4GHz
  huygens examples mode-converter | huygens optimize - --out converter

Without options it follows the scenario's \"goal\". A scenario with a design region has that region's pattern found by
gradients, and --out gets its polygons. After an interruption, the same command goes on where it stopped.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct OptimizeArguments {
    #[command(flatten)]
    shared: StudyArguments,
    /// The number to make large, such as far.directivity@0deg
    #[arg(long, alias = "maximise", value_name = "NUMBER")]
    maximize: Option<String>,
    /// The number to make small, such as glass.reflectance@550nm, or feed.s11_db@max for the worst in the band
    #[arg(long, alias = "minimise", value_name = "NUMBER", conflicts_with = "maximize")]
    minimize: Option<String>,
    /// Run at most N designs [default: 200 for each parameter, or for a design region]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MOST_DESIGNS as i64))]
    runs: Option<u32>,
    /// The same seed gives the same designs, for any number of threads
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u32,
}

impl OptimizeArguments {
    /// The scenario's own, with what the options say in its place.
    fn goal(&self, scenario: &Scenario) -> Result<Goal, Refusal> {
        let given = [(Sense::Maximize, &self.maximize), (Sense::Minimize, &self.minimize)];
        let given = given.into_iter().find_map(|(sense, number)| Some((sense, number.clone()?)));
        let Some(mut goal) = Goal::or_own(scenario, given, &self.shared.vary)? else { refuse!("goal", no_goal) };
        (goal.runs, goal.seed) = (self.runs.map(|runs| runs as usize), self.seed);
        Ok(goal)
    }
}

pub fn optimize(arguments: &OptimizeArguments) -> Result<(), Error> {
    let (shared, scenario) = (&arguments.shared, arguments.shared.input.scenario()?);
    let goal = arguments.goal(&scenario)?;
    if huygens::inverse::has_region(&scenario) {
        return super::inverse::optimize(shared, &scenario, &goal);
    }
    let search = Search::new(&scenario, &goal)?;
    let (study, measure) = (search.study(), &search.study().measures()[0]);
    // Without the count of runs, so that a search can be taken further.
    let search_settings = json!([goal.sense, goal.seed]);
    let mut collector = Collector::open("search", study, search_settings, shared.out.as_deref(), search.runs())?;
    let mut told = None;
    let standing = loop {
        let standing = search.standing(&collector.points);
        if let Some(best) = standing.best.filter(|_| standing.best != told).map(|index| &collector.points[&index]) {
            let number = amount(best.numbers[0].unwrap_or_default(), &measure.unit);
            collector.tell(&format!(
                "run {}: {}: {number} with {}",
                best.index + 1,
                measure.label,
                settings(study, best)
            ));
            told = standing.best;
        }
        if standing.ending.is_some() {
            break standing;
        }
        shared.evaluate_all(study, None, &standing.wanted, &mut collector);
    };

    let points = collector.summarize(standing.count);
    let Some(best) = standing.best.map(|index| &points[index]) else {
        collector.close();
        let cause = format!("none of the first {} designs gave {}", points.len(), measure.name);
        return Err(Error::Failed(format!("{cause}. Narrow the bounds, or choose a number that the result has.")));
    };
    output::warn(&best.warnings);
    advise(study, best, standing.ending);
    let options = World::default().options(shared.threads);
    let excluded = search.excluded_start().map(|design| study.evaluate(&design, &options));
    let start = excluded.as_ref().unwrap_or(&points[0]);
    if search.cost(start).is_some_and(|cost| Some(cost) < search.cost(best)) {
        output::note(format_args!(
            "warning: the scenario's own design, {}, lies outside the bounds, and with {} is better than any found \
             within them. Keep it, or widen the bounds.",
            settings(study, start),
            amount(start.numbers[0].unwrap_or_default(), &measure.unit)
        ));
    }
    let report = json!({
        "goal": goal,
        "best": summary(study, best),
        "start": summary(study, start),
        "runs": points.len(),
        "failed": points.iter().filter(|point| point.failure.is_some()).count(),
        "ending": standing.ending,
    });
    let (table, design) = (csv(study, &points, true)?, study.scenario_at(&best.values)?);
    output::deliver(&report, shared.out.as_deref(), |save| {
        save("best.json", (design.to_json() + "\n").as_bytes())?;
        save("search.csv", &table)?;
        huygens_export::search_pictures(&search, &points, save)
    })?;
    collector.close();
    Ok(())
}

fn summary(study: &Study, point: &Point) -> Value {
    let names = study.variables().iter().map(|variable| variable.name.clone());
    let parameters: Map<String, Value> = names.zip(point.values.iter().map(|&value| value.into())).collect();
    let mut summary = json!({ "parameters": parameters, "warnings": point.warnings });
    if let Some(number) = point.numbers[0] {
        summary["value"] = number.into();
    }
    summary
}

/// Says where a better design may still lie.
fn advise(study: &Study, best: &Point, ending: Option<Ending>) {
    for (variable, value) in study.variables().iter().zip(&best.values) {
        if [variable.min, variable.max].contains(value) {
            output::note(format_args!("{} is at its bound. A wider range may hold a better design.", variable.name));
        }
    }
    output::note(match ending {
        Some(Ending::Spent) => "All runs are used. More --runs or another --seed may find a better design.",
        _ => "The search has settled: fresh starts found nothing better.",
    });
}
