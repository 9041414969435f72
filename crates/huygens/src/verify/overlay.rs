//! Each monitor's main curve, on every grid.

use huygens_model::display::short;
use huygens_scenario::Scenario;

use super::convergence::Series;
use super::headline::table::{Over, rows};
use super::headline::{telling_frequencies, unit_of};
use super::summary::{Summary, at};
use super::{Overlay, OverlayCurve};

/// Where a monitor's main curve is in its result. Both paths have a `#`; no x path stands for 1, 2, 3, …
struct Paths {
    x: Option<String>,
    y: String,
}

/// The curve in one result.
pub fn curve(summary: &Summary, monitor: &str, [x, y]: [&str; 2], label: String) -> OverlayCurve {
    sorted(summary.list(monitor, x), summary.list(monitor, y), label)
}

pub fn sorted(x: Vec<f64>, y: Vec<f64>, label: String) -> OverlayCurve {
    let mut points: Vec<(f64, f64)> = x.into_iter().zip(y).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (x, y) = points.into_iter().unzip();
    OverlayCurve { label, x, y, is_second: false, is_points: false }
}

/// The path and the label of a band's axis, as the scenario gave it.
pub fn band_axis(scenario: &Scenario, monitor: &str) -> (&'static str, &'static str, &'static str) {
    match scenario.document()["monitors"][monitor].get("wavelengths") {
        Some(_) => ("wavelengths.#", "Wavelength", "L"),
        None => ("frequencies.#", "Frequency", "F"),
    }
}

fn of_monitor(series: &Series, scenario: &Scenario, monitor: &str) -> Option<Overlay> {
    let (plan, own) = (&series.plan, &series.own().summary);
    let kind = own.text(monitor, "type");
    let index = telling_frequencies(own, monitor, plan).first().copied().unwrap_or(0);
    let frequency = own.number(monitor, &at("frequencies.#", index));
    let paths = |x: Option<&str>, y: String| Paths { x: x.map(Into::into), y };
    let sweep = |field: &str| paths(Some(&format!("by_angle.{index}.angles.#")), format!("by_angle.{index}.{field}.#"));
    let is_sweep = own.get(monitor, "by_angle.0").is_some();
    let (paths, x, y, frequency) = match kind {
        "far_field" => (
            paths(Some("angles.#"), format!("directivity.{index}.#")),
            ("Angle", "°"),
            ("Directivity".into(), ""),
            frequency,
        ),
        "far_field_3d" => (
            paths(None, format!("e_plane.directivity.{index}.#")),
            ("Angle in the E-plane", "°"),
            ("Directivity".into(), ""),
            frequency,
        ),
        "reflection_transmission" if is_sweep => {
            (sweep("reflectance"), ("Angle of incidence", "°"), ("Reflectance".into(), ""), frequency)
        }
        "screen_cross_sections" if is_sweep => {
            (sweep("extinction"), ("Angle of incidence", "°"), ("Extinction".into(), "L²"), frequency)
        }
        "modes" => (paths(None, "cutoff_frequencies.#".into()), ("Mode", ""), ("Cut-off frequency".into(), "F"), None),
        "resonances" => (paths(None, "frequencies.#".into()), ("Resonance", ""), ("Frequency".into(), "F"), None),
        _ => {
            let row = rows(kind, plan).into_iter().find(|row| row.over == Over::Band)?;
            let (path, label, unit) = band_axis(scenario, monitor);
            (paths(Some(path), row.path), (label, unit), (row.label, row.unit), None)
        }
    };
    let first = if kind == "far_field_3d" { 0 } else { 1 };
    let curves = series.levels.iter().map(|level| {
        let (y, label) =
            (level.summary.list(monitor, &paths.y), format!("{} {}", short(level.grid.cell), plan.length_unit));
        let counted = || (first..).take(y.len()).map(f64::from).collect();
        let x: Vec<f64> = paths.x.as_ref().map_or_else(counted, |path| level.summary.list(monitor, path));
        OverlayCurve { is_points: matches!(kind, "modes" | "resonances") || y.len() < 4, ..sorted(x, y, label) }
    });
    let curves: Vec<OverlayCurve> = curves.collect();
    curves.iter().any(|curve| curve.x.len() > 1).then(|| Overlay {
        monitor: monitor.into(),
        x_label: x.0.into(),
        x_unit: unit_of(x.1, plan),
        y_label: y.0,
        y_unit: unit_of(y.1, plan),
        frequency,
        curves,
    })
}

/// For each monitor that has a curve.
pub fn of_grids(series: &Series, scenario: &Scenario) -> Vec<Overlay> {
    series.monitors.iter().filter_map(|monitor| of_monitor(series, scenario, monitor)).collect()
}
