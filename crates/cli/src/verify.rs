//! `huygens verify`. Ctrl-C simply ends it: nothing is written before the check is over.

use std::ops::ControlFlow;

use clap::{Args, value_parser};
use huygens::Error;
use huygens::verify::{CheckedNumber, Effort, Stage, Verification};
use huygens_model::display::short;

use crate::input::Input;
use crate::output::{self, printable};
use crate::world::World;

const BAR_LENGTH: u64 = 1000;

const EXAMPLES: &str = "\
Examples:
  huygens verify scene.json
  huygens verify scene.json --seconds 600
  huygens verify scene.json --finest 3 --json > check.json

The exit status is 0 once the check has run, whether or not every number has converged.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Verify {
    #[command(flatten)]
    input: Input,
    /// Choose the finest grids that take about this long together [default: 30]
    #[arg(long, value_name = "S", value_parser = value_parser!(u32).range(1..))]
    seconds: Option<u32>,
    /// Make the finest cell F times smaller, from 1.2 to 8, however long that takes
    #[arg(long, value_name = "F", value_parser = factor, conflicts_with = "seconds")]
    finest: Option<f64>,
    /// Do not run the scene in a second solver
    #[arg(long)]
    one_solver: bool,
    /// Print the whole report as JSON, with every grid's values and curves
    #[arg(long)]
    json: bool,
    /// Use at most N threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn factor(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|factor| (1.2..=8.0).contains(factor)).ok_or("give a number from 1.2 to 8")
}

pub fn verify(arguments: &Verify) -> Result<(), Error> {
    let scenario = arguments.input.scenario()?;
    let options = World::default().options(arguments.threads);
    let mut effort = if arguments.one_solver { Effort::default().without_second_solver() } else { Effort::default() };
    effort = arguments.seconds.map_or(effort, |seconds| effort.with_seconds(seconds.into()));
    effort = arguments.finest.map_or(effort, |factor| effort.with_finest(factor));

    let bar = output::progress_bar(BAR_LENGTH, "{wide_bar} {percent:>3} % {msg}");
    let report = huygens::verify::verify(&scenario, &options, &effort, &mut move |stage: &Stage| {
        bar.set_position((stage.fraction * BAR_LENGTH as f64) as u64);
        bar.set_message(format!("{}, {}", stage.solver, counts(&stage.counts)));
        ControlFlow::Continue(())
    })?;
    output::warn(&report.warnings);
    if arguments.json {
        output::print(serde_json::to_string(&report).map_err(|error| Error::Failed(error.to_string()))?)
    } else {
        output::print(text(&report))
    }
}

fn counts(counts: &[usize]) -> String {
    counts.iter().map(usize::to_string).collect::<Vec<_>>().join(" × ")
}

/// How the values of about this size are written: to the second digit of their error, but with at most seven.
fn writer(size: f64, error: f64) -> impl Fn(f64) -> String {
    let decade = if size == 0.0 { 0.0 } else { size.abs().log10().floor() };
    let last = (error.log10().floor() - 1.0).clamp(decade - 6.0, decade);
    let power = if (-3.0..7.0).contains(&decade) { 0.0 } else { decade };
    let suffix = if power == 0.0 { String::new() } else { format!("e{power}") };
    move |value| format!("{:.*}{suffix}", (power - last).max(0.0) as usize, value / 10f64.powf(power))
}

fn rounded(value: f64, error: f64) -> String {
    writer(value, error)(value)
}

fn with_bar(value: f64, error: Option<f64>) -> String {
    match error {
        // A bar is never rounded down to nothing.
        Some(error) => [value, error.max(1e-6 * value.abs())].map(writer(value, error)).join(" ± "),
        None => format!("{}, not converged", short(value)),
    }
}

fn row(number: &CheckedNumber, report: &Verification) -> Vec<String> {
    let unit = if number.unit.is_empty() { String::new() } else { format!(" ({})", number.unit) };
    let at = number
        .frequency
        .map(|frequency| format!(" at {} {}", rounded(frequency, frequency / 100.0), report.frequency_unit));
    let grain = number.estimate.map_or(number.value.abs() / 100.0, |estimate| estimate.error);
    let (converged, order) = match number.estimate {
        Some(estimate) => {
            (with_bar(estimate.value, Some(estimate.error)), estimate.order.map(|order| format!("{order:.1}")))
        }
        None => (format!("not converged: {}", number.doubt.as_deref().unwrap_or_default()), None),
    };
    let second = number.second.map(|second| {
        with_bar(second.value, second.error)
            + second.agrees.map_or("", |agrees| if agrees { ", agrees" } else { ", DISAGREES" })
    });
    vec![
        format!("{}: {}{}{unit}", printable(&number.monitor), number.label, at.unwrap_or_default()),
        rounded(number.value, grain),
        order.unwrap_or_default(),
        converged,
        number.exact.map(|exact| rounded(exact, grain)).unwrap_or_default(),
        second.unwrap_or_default(),
    ]
}

/// Left-aligned columns. One that only has its heading is left out.
fn table(rows: &[Vec<String>]) -> Vec<String> {
    let columns = (0..rows[0].len()).filter(|&column| rows[1..].iter().any(|row| !row[column].is_empty()));
    let widths: Vec<_> =
        columns.map(|column| (column, rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0))).collect();
    let line = |row: &Vec<String>| {
        widths.iter().map(|&(column, width)| format!("{:width$}  ", row[column])).collect::<String>()
    };
    rows.iter().map(|row| line(row).trim_end().into()).collect()
}

fn text(report: &Verification) -> String {
    let mut lines = vec![format!("Checked with {} on {} grids:", report.solver, report.grids.len())];
    for grid in &report.grids {
        let (cell, own) = (short(grid.cell), if grid.is_own { " (the scene's own)" } else { "" });
        lines.push(format!(
            "  {cell} {}, {} cells, {:.1} s{own}",
            report.length_unit,
            counts(&grid.counts),
            grid.seconds
        ));
    }
    let second = report.second.as_ref().map(|second| format!("By {}", second.solver)).unwrap_or_default();
    let heading = ["Number", "As run", "Order", "Converged value", "Exact", &second].map(String::from).into();
    let rows: Vec<_> = [heading].into_iter().chain(report.numbers.iter().map(|number| row(number, report))).collect();
    lines.push(String::new());
    lines.extend(table(&rows));
    let converged = report.numbers.iter().filter(|number| number.estimate.is_some()).count();
    lines.push(format!("\n{converged} of {} numbers have converged.", report.numbers.len()));
    if report.numbers.iter().all(|number| number.second.is_none()) {
        for curve in report.overlays.iter().flat_map(|overlay| &overlay.curves).filter(|curve| curve.is_second) {
            let places: Vec<String> = curve.x.iter().map(|&x| rounded(x, x / 1000.0)).collect();
            lines.push(format!(
                "To compare with the peaks, {} ({}): {}",
                curve.label,
                report.frequency_unit,
                places.join(", ")
            ));
        }
        lines.dedup();
    }
    lines.extend(report.notes.iter().map(|note| printable(note)));
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_has_the_digits_of_its_bar() {
        assert_eq!(with_bar(6.557_14, Some(0.000_123)), "6.55714 ± 0.00012");
        assert_eq!(with_bar(-1234.4, Some(56.0)), "-1234 ± 56");
        assert_eq!(with_bar(2.345_6e-12, Some(1.04e-14)), "2.346e-12 ± 0.010e-12");
        assert_eq!(with_bar(0.0, Some(0.003)), "0.0000 ± 0.0030");
    }
}
