//! Each monitor's main curve, on every grid.

use huygens_model::display::short;
use huygens_scenario::Scenario;

use super::convergence::Series;
use super::headline::table::{Over, rows};
use super::headline::{telling_frequencies, unit_of};
use super::summary::at;
use super::{Overlay, OverlayCurve};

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
    let sweep = |field: &str| format!("by_angle.{index}.{field}.#");
    let is_sweep = own.get(monitor, "by_angle.0").is_some();
    // Each axis is a path with a `#`, a label and a unit. No x path stands for 1, 2, 3, …
    let axis = |path: &str, label: &str, unit: &str| (path.to_owned(), label.to_owned(), unit_of(unit, plan));
    let pattern = |cut: &str| axis(&format!("{cut}directivity.{index}.#"), "Directivity", "");
    let incidence = axis(&sweep("angles"), "Angle of incidence", "°");
    let ((x_path, x_label, x_unit), (y_path, y_label, y_unit), frequency) = match kind {
        "far_field" => (axis("angles.#", "Angle", "°"), pattern(""), frequency),
        "far_field_3d" => (axis("", "Angle in the E-plane", "°"), pattern("e_plane."), frequency),
        "reflection_transmission" if is_sweep => (incidence, axis(&sweep("reflectance"), "Reflectance", ""), frequency),
        "screen_cross_sections" if is_sweep => (incidence, axis(&sweep("extinction"), "Extinction", "L²"), frequency),
        "modes" => (axis("", "Mode", ""), axis("cutoff_frequencies.#", "Cut-off frequency", "F"), None),
        "resonances" => (axis("", "Resonance", ""), axis("frequencies.#", "Frequency", "F"), None),
        _ => {
            let row = rows(kind, plan).into_iter().find(|row| row.over == Over::Band)?;
            let (path, label, unit) = band_axis(scenario, monitor);
            (axis(path, label, unit), axis(&row.path, &row.label, row.unit), None)
        }
    };
    let first = if kind == "far_field_3d" { 0 } else { 1 };
    let curves = series.levels.iter().map(|level| {
        let (y, label) =
            (level.summary.list(monitor, &y_path), format!("{} {}", short(level.grid.cell), plan.length_unit));
        let counted = || (first..).take(y.len()).map(f64::from).collect();
        let x = if x_path.is_empty() { counted() } else { level.summary.list(monitor, &x_path) };
        OverlayCurve { is_points: matches!(kind, "modes" | "resonances") || y.len() < 4, ..sorted(x, y, label) }
    });
    let curves: Vec<OverlayCurve> = curves.collect();
    let is_curve = curves.iter().any(|curve| curve.x.len() > 1);
    is_curve.then(|| Overlay { monitor: monitor.into(), x_label, x_unit, y_label, y_unit, frequency, curves })
}

/// For each monitor that has a curve.
pub fn of_grids(series: &Series, scenario: &Scenario) -> Vec<Overlay> {
    series.monitors.iter().filter_map(|monitor| of_monitor(series, scenario, monitor)).collect()
}
