//! The points of a sweep or a search, as a table.

#[cfg(feature = "pictures")]
pub mod pictures;

use std::io;

use huygens::design::{Measure, Point, Study};

use crate::chart::{self, Curve};
use crate::table::{csv, defused, number, titled};

/// The indices of the measures that some point has.
fn found(study: &Study, points: &[Point]) -> Vec<usize> {
    (0..study.measures().len()).filter(|&at| points.iter().any(|point| reading(point, at).is_some())).collect()
}

fn reading(point: &Point, measure: usize) -> Option<f64> {
    *point.numbers.get(measure)?
}

/// A row for each point: its values, its numbers, its warnings and why it failed. A number that a point lacks is left
/// empty; one that all lack has a column only with `every_measure`.
pub fn points_csv(study: &Study, points: &[Point], every_measure: bool) -> io::Result<Vec<u8>> {
    let columns = if every_measure { (0..study.measures().len()).collect() } else { found(study, points) };
    let variables = study.variables().iter().map(|variable| titled(&variable.name, &variable.unit));
    let measures = columns.iter().map(|&at| &study.measures()[at]).map(|measure| titled(&measure.name, &measure.unit));
    let row = |point: &Point| {
        let numbers = columns.iter().map(|&at| reading(point, at).as_ref().map(number).unwrap_or_default());
        let warnings: Vec<String> =
            point.warnings.iter().map(|warning| format!("{}: {}", warning.code, warning.message)).collect();
        let notes = [warnings.join(" "), point.failure.clone().unwrap_or_default()].map(|note| defused(&note));
        point.values.iter().map(number).chain(numbers).chain(notes).collect::<Vec<_>>()
    };
    csv(variables.chain(measures).chain(["warnings".into(), "failure".into()]), points.iter().map(row))
}

/// Hands `save` a gradient search's goal after each iteration, as `search.csv` and `search.svg`.
pub fn history_files(
    measure: &Measure,
    history: &[f64],
    mut save: impl FnMut(&str, &[u8]) -> io::Result<()>,
) -> io::Result<()> {
    let counts = Vec::from_iter((1..=history.len()).map(|own| own as f64));
    let rows = counts.iter().zip(history).map(|(count, value)| vec![number(count), number(value)]);
    save("search.csv", &csv(["iteration".into(), titled(&measure.name, &measure.unit)], rows)?)?;
    let curve = Curve { label: "On the search's grid, grey at first", x: &counts, y: history, is_reference: false };
    save("search.svg", chart::svg(&titled(&measure.label, &measure.unit), "Iterations", &[curve]).as_bytes())
}
