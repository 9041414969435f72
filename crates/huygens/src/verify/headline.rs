//! Which numbers of a result are checked.

pub mod table;

use huygens_model::MonitorKind;

use self::table::{Over, Row, Scale, rows};
use super::convergence::Series;
use super::summary::{Key, Locator, Summary, at};
use crate::Plan;

/// A band with more frequencies than this is checked where its first number is largest, and in its middle.
const MAX_FREQUENCIES: usize = 3;
/// Of a list of modes or resonances, only so many are checked.
const MAX_ITEMS: usize = 12;
/// What is reported below this is the floor of a null rather than a side lobe, dB.
const FAINTEST_LOBE: f64 = -40.0;

pub struct Headline {
    pub locator: Locator,
    pub field: String,
    pub label: String,
    pub unit: String,
    pub frequency: Option<f64>,
    pub value: f64,
    /// The size against which a change counts as small, if that is more than the number's own.
    pub scale: f64,
    pub exact: Option<f64>,
}

/// Whether such a monitor has headline numbers, so that a check is worth starting.
pub fn has_numbers(kind: &MonitorKind, plan: &Plan) -> bool {
    match kind {
        MonitorKind::Energy | MonitorKind::BoundaryReflection | MonitorKind::CurrentMap => false,
        MonitorKind::FieldMap { .. } => plan.solver == "fem",
        _ => true,
    }
}

/// Fills in the scenario's units for `L` and `F`.
pub fn unit_of(pattern: &str, plan: &Plan) -> String {
    match pattern {
        "L" => plan.length_unit.clone(),
        "L²" => format!("{}²", plan.length_unit),
        "W/m" if plan.space.is_some() => "W".into(),
        "F" => plan.frequency_unit.clone(),
        _ => pattern.into(),
    }
}

fn largest(values: &[f64]) -> usize {
    (0..values.len()).rev().max_by(|&a, &b| values[a].abs().total_cmp(&values[b].abs())).unwrap_or(0)
}

/// Indices into a monitor's frequencies.
pub fn telling_frequencies(summary: &Summary, monitor: &str, plan: &Plan) -> Vec<usize> {
    let count = summary.list(monitor, "frequencies.#").len();
    let first = rows(summary.text(monitor, "type"), plan).into_iter().find(|row| row.over == Over::Band);
    match first {
        Some(row) if count > MAX_FREQUENCIES => {
            let mut indices = vec![largest(&summary.list(monitor, &row.path)), count / 2];
            indices.sort_unstable();
            indices.dedup();
            indices
        }
        _ => (0..count.min(MAX_FREQUENCIES)).collect(),
    }
}

/// The closed form that the result holds beside this number.
fn exact(summary: &Summary, monitor: &str, field: &str) -> Option<f64> {
    let is_layered = summary.get(monitor, "only_layers").is_some_and(|only| *only == true);
    let (sweep, rest) = field.split_at(if field.starts_with("by_angle") { field.find("dip")? } else { 0 });
    summary.number(monitor, &format!("{sweep}{}.{rest}", if is_layered { "layered" } else { "series" }))
}

fn headline(summary: &Summary, plan: &Plan, monitor: &str, row: &Row, index: usize) -> Option<Headline> {
    let field = at(&row.path, index);
    let value = summary.number(monitor, &field)?;
    let size = |path: &str| summary.number(monitor, &at(path, index)).map_or(0.0, f64::abs);
    let scale = match &row.scale {
        Scale::Own => 0.0,
        Scale::Fixed(scale) => *scale,
        Scale::Of(paths) => paths.iter().map(|path| size(path)).fold(0.0, f64::max),
    };
    // What is zero by symmetry or for want of loss, and a lobe in the noise, is no result to check.
    let is_void = match &row.scale {
        Scale::Of(_) => value.abs() <= 1e-3 * scale,
        _ if row.unit == "dB" => value < FAINTEST_LOBE,
        Scale::Own => value == 0.0,
        Scale::Fixed(_) => false,
    };
    let mut locator = Locator::new(monitor, &field);
    let mut label = row.label.replace('#', &(index + 1).to_string());
    match row.over {
        Over::Found(path) => {
            let all = summary.list(monitor, path);
            locator = Locator { key: Some(Key::among(path, all[index], &all)), ..Locator::new(monitor, &row.path) };
        }
        Over::Modes => {
            let lines =
                summary.list(monitor, "modes.#.cutoff_frequency").iter().filter(|&&cutoff| cutoff == 0.0).count();
            label = row.label.replace('#', summary.text(monitor, &format!("modes.{}.name", lines + index)));
        }
        Over::Band | Over::Once => {}
    }
    let frequency = summary.number(monitor, &at("frequencies.#", index)).filter(|_| row.over == Over::Band);
    let (unit, exact) = (unit_of(row.unit, plan), exact(summary, monitor, &field));
    (!is_void).then_some(Headline { locator, field, label, unit, frequency, value, scale, exact })
}

/// From the result on the scene's own grid.
pub fn choose(series: &Series) -> Vec<Headline> {
    let (plan, summary, mut headlines) = (&series.plan, &series.own().summary, Vec::new());
    for monitor in &series.monitors {
        let (rows, frequencies) =
            (rows(summary.text(monitor, "type"), plan), telling_frequencies(summary, monitor, plan));
        for group in rows.chunk_by(|a, b| a.over == b.over) {
            let indices = match group[0].over {
                Over::Once => vec![0],
                Over::Band => frequencies.clone(),
                Over::Modes | Over::Found(_) => (0..MAX_ITEMS).collect(),
            };
            // A bound on Q is set by the length of the run.
            let is_bound = |row: &Row, index| {
                row.path == "q.#"
                    && summary.get(monitor, &at("q_is_lower_bound.#", index)).is_some_and(|is| *is == true)
            };
            let pairs = indices.iter().flat_map(|&index| group.iter().map(move |row| (row, index)));
            let pairs = pairs.filter(|&(row, index)| !is_bound(row, index));
            headlines.extend(pairs.filter_map(|(row, index)| headline(summary, plan, monitor, row, index)));
        }
    }
    headlines
}
