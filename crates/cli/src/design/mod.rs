//! `huygens sweep` and `huygens optimize`. Ctrl-C needs no handler: each point is in the journal once it is finished.

mod collector;
mod inverse;
mod journal;
mod optimize;
mod spread;
mod sweep;

use std::convert::Infallible;
use std::path::PathBuf;

use clap::{Args, value_parser};
use huygens::design::{Design, Point, Study};
use huygens::{Error, Superposition};
use huygens_scenario::suggest;

use self::collector::Collector;
pub use self::optimize::{OptimizeArguments, optimize};
pub use self::sweep::{SweepArguments, sweep};
use crate::input::Input;
use crate::world::World;

#[derive(Args)]
struct StudyArguments {
    #[command(flatten)]
    input: Input,
    /// A parameter to vary: d for its slider's range, d=10:50, d=10:50:21 for 21 values, or d=10,20,50; may be repeated
    #[arg(long, value_name = "NAME[=RANGE]")]
    vary: Vec<String>,
    /// Run at most N points at once, as far as the memory allows [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Also write the table and pictures into DIR, and keep the journal there
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

impl StudyArguments {
    /// Runs designs, and hands each point to the collector as it is finished.
    fn evaluate_all(
        &self,
        study: &Study,
        stored: Option<&Superposition>,
        designs: &[Design],
        collector: &mut Collector,
    ) {
        let Ok(()) = study.evaluate_all_from(stored, designs, &World::default().options(self.threads), |point| {
            collector.take(point);
            Ok::<_, Infallible>(())
        });
    }
}

/// Such as `d = 20 mm, n = 3`.
fn settings(study: &Study, point: &Point) -> String {
    let pairs = study.variables().iter().zip(&point.values);
    let texts = pairs.map(|(variable, &value)| format!("{} = {}", variable.name, amount(value, &variable.unit)));
    texts.collect::<Vec<_>>().join(", ")
}

fn amount(value: f64, unit: &str) -> String {
    format!("{} {unit}", suggest::number(value)).trim_end().into()
}

fn csv(study: &Study, points: &[Point], every_measure: bool) -> Result<Vec<u8>, Error> {
    huygens_export::points_csv(study, points, every_measure).map_err(|error| Error::Failed(error.to_string()))
}
