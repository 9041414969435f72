//! `huygens sweep`.

use clap::Args;
use huygens::Error;
use huygens::design::Sweep;
use serde_json::Value;

use super::spread::spread;
use super::{Collector, StudyArguments, csv};
use crate::output;
use crate::world::World;

const EXAMPLES: &str = "\
Examples:
  huygens sweep film.json --vary t > film.csv
  huygens sweep film.json --vary t=50:200:31 --vary n --number glass.reflectance@550nm --out map
  huygens sweep yagi.json --vary d=20,25,40 --number far.directivity@0deg --number far.side_lobe_level_db

After an interruption, the same command goes on where it stopped. A point that fails gets a row that says why.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct SweepArguments {
    #[command(flatten)]
    shared: StudyArguments,
    /// A number to record, such as feed.s11_db@2.4GHz or far.directivity@30deg; may be repeated [default: the headline numbers]
    #[arg(long, value_name = "MONITOR.FIELD[@PLACE]")]
    number: Vec<String>,
    /// Run every point, even where only amplitudes and phases change and one run for each source would do
    #[arg(long)]
    direct: bool,
}

pub fn sweep(SweepArguments { shared, number, direct }: &SweepArguments, world: &World) -> Result<(), Error> {
    let sweep = Sweep::new(&world.scenario(&shared.input)?, &shared.vary, number)?;
    let (study, mut designs) = (sweep.study(), sweep.designs());
    let count = designs.len();
    let mut collector =
        world.on_first(|| Collector::open("sweep", study, Value::Null, shared.out.as_deref(), count))?;
    match collector.as_mut() {
        Some(collector) if world.ranks().is_none() => {
            designs.retain(|design| !collector.has(design));
            let options = world.options(shared.threads);
            // By the whole count, so that a resumed sweep has the same numbers.
            let stored = if *direct || designs.is_empty() { None } else { study.superposition(count, &options) };
            if let Some(stored) = &stored {
                collector.tell(&format!("Superposing the points from {} runs, one for each source.", stored.runs()));
            }
            shared.evaluate_all(study, stored.as_ref(), &designs, collector);
        }
        collector => spread(study, designs, &world.options(shared.threads), collector, world)?,
    }
    let Some(collector) = collector else { return Ok(()) };

    let points = collector.summarize(count);
    let is_named = !number.is_empty();
    for (at, measure) in study.measures().iter().enumerate().filter(|_| is_named) {
        let lacking = points.iter().filter(|point| point.failure.is_none() && point.numbers[at].is_none()).count();
        if lacking > 0 {
            output::note(format_args!("warning: the result has no {} at {lacking} of {count} points.", measure.name));
        }
    }
    let table = csv(study, &points, is_named)?;
    output::deliver(String::from_utf8_lossy(&table).trim_end(), shared.out.as_deref(), |save| {
        save("sweep.csv", &table)?;
        huygens_export::sweep_pictures(&sweep, &points, save)
    })?;
    collector.close();
    if points.iter().flat_map(|point| &point.numbers).all(Option::is_none) {
        return Err(Error::Failed("no point gave a number.".into()));
    }
    Ok(())
}
