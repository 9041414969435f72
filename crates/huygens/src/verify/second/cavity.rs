//! A guide at cut-off is a 2D cavity at resonance: its TM modes ring in the Ez polarization, and its TE modes in Hz.

use std::f64::consts::PI;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Message, Model, MonitorKind, Polarization, message};
use serde_json::{Value, json};

use super::{Counterpart, Scene};
use crate::verify::convergence::Series;
use crate::verify::summary::{Key, Locator, Summary};
use crate::verify::{Overlay, OverlayCurve, overlay};

/// The name of a counterpart's one monitor.
const MONITOR: &str = "cavity";
/// Edge elements find every mode from the first on, which in a large cavity is too many.
const MAX_MODES: f64 = 60.0;
/// The source keeps this many samples of a pattern away from any conductor.
const CLEARANCE: usize = 3;

pub fn is_guide(model: &Model) -> bool {
    model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Modes { .. }))
}

pub fn is_cavity(model: &Model) -> bool {
    let listens = |kind: &MonitorKind| matches!(kind, MonitorKind::Resonances { .. } | MonitorKind::Probe { .. });
    model.domain.boundaries[..2].as_flattened().iter().all(|side| side.is_wall())
        && model.monitors.iter().any(|monitor| listens(&monitor.kind))
}

fn walls(model: &Model) -> Value {
    let [[left, right], [bottom, top], _] = model.domain.boundaries.map(|sides| sides.map(|side| side.name()));
    json!({ "x-": left, "x+": right, "y-": bottom, "y+": top })
}

/// A point at which none of these modes has a node. Source and probe share it: apart, the two modes of a pair can cancel.
fn antinode(summary: &Summary, monitor: &str, modes: &[usize]) -> Option<[f64; 2]> {
    let [x, y] = ["x.#", "y.#"].map(|path| summary.list(monitor, path));
    let patterns: Vec<&Value> =
        modes.iter().filter_map(|mode| summary.get(monitor, &format!("modes.{mode}.longitudinal"))).collect();
    let at = |pattern: &Value, column: usize, row: usize| pattern[row][column].as_f64().map_or(0.0, f64::abs);
    let near = |index: usize| index - CLEARANCE..=index + CLEARANCE;
    let mut points = Vec::new();
    for (column, row) in (CLEARANCE..x.len()).flat_map(|column| (CLEARANCE..y.len()).map(move |row| (column, row))) {
        if near(column).all(|column| near(row).all(|row| at(patterns[0], column, row) > 0.0)) {
            let strength: f64 = patterns.iter().map(|pattern| (at(pattern, column, row) + 0.01).ln()).sum();
            points.push((strength, column, row));
        }
    }
    points.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, column, row)| [x[column], y[row]])
}

/// A cavity for each family of the first `modes` monitor.
pub fn from_guide(scene: &Scene) -> Result<Vec<Counterpart>, Message> {
    let summary = &scene.series.finest().summary;
    let cutoffs = scene.headlines.iter().enumerate().filter(|(_, own)| own.field.starts_with("cutoff_frequencies"));
    let Some(monitor) = cutoffs.clone().next().map(|(_, own)| own.locator.monitor.as_str()) else {
        return Ok(Vec::new());
    };
    let all = summary.list(monitor, "modes.#.cutoff_frequency");
    let lines = all.iter().filter(|&&cutoff| cutoff == 0.0).count();
    let mut counterparts = Vec::new();
    for (family, polarization) in [("TE", "Hz"), ("TM", "Ez")] {
        let modes =
            cutoffs.clone().filter(|(_, own)| own.locator.monitor == monitor).map(|(index, _)| index).zip(lines..);
        let (headlines, modes): (Vec<usize>, Vec<usize>) =
            modes.filter(|(_, mode)| summary.text(monitor, &format!("modes.{mode}.family")) == family).unzip();
        let frequencies: Vec<f64> = modes.iter().map(|&mode| all[mode]).collect();
        let (Some(low), Some(high)) = (frequencies.first(), frequencies.last()) else { continue };
        let position = antinode(summary, monitor, &modes).ok_or(message!(verify_narrow_guide))?;
        let mut document = scene.document_with(&["objects"], &["size", "background"]);
        document["domain"]["boundaries"] = walls(&scene.resolved.model);
        document["domain"]["polarization"] = json!(polarization);
        document["sources"] = json!([{ "type": "point", "position": position }]);
        document["monitors"][MONITOR] =
            json!({ "type": "resonances", "position": position, "frequencies": [0.8 * low, 1.1 * high] });
        let link = |(&headline, &target): (&usize, &f64)| {
            let key = Some(Key::among("frequencies.#", target, &frequencies));
            (headline, Locator { key, ..Locator::new(MONITOR, "frequencies.#") })
        };
        counterparts.push(Counterpart { document, links: headlines.iter().zip(&frequencies).map(link).collect() });
    }
    Ok(counterparts)
}

fn family(model: &Model) -> &'static str {
    if model.domain.polarization == Polarization::Ez { "TM" } else { "TE" }
}

/// The guide whose cut-offs reach as high as the cavity's monitors.
pub fn to_guide(scene: &Scene) -> Result<Vec<Counterpart>, Message> {
    let (model, summary) = (&scene.resolved.model, &scene.series.finest().summary);
    let bands = model.monitors.iter().flat_map(|monitor| summary.list(&monitor.name, "frequencies.#"));
    let highest = 1.05 * bands.fold(0.0, f64::max) * scene.resolved.units.frequency;
    // Weyl's law, with each material's area weighted by the square of its index.
    let regions =
        model.objects.iter().zip(1..).map(|(own, fill)| (own.shape.outline(model.domain.size[0] / 1000.0, 0.0), fill));
    let [width, height, _] = model.domain.size;
    let scaled: Vec<_> = regions.map(|(outline, fill)| (outline.map(|[x, y]| [x / width, y / height]), fill)).collect();
    let areas = huygens_model::geometry::Section::new(&scaled).window([[-0.5, 0.5]; 2]).areas();
    let index = |fill: u32| match fill.checked_sub(1).map(|object| &model.objects[object as usize].material) {
        None => model.domain.background.complex_index(highest).re,
        Some(huygens_model::Material::Medium(medium)) => medium.complex_index(highest).re,
        Some(_) => 0.0,
    };
    let optical_area: f64 = areas.iter().map(|&(fill, area)| area * width * height * index(fill).powi(2)).sum();
    let count = (2.0 * PI * optical_area * (highest / LIGHT_SPEED).powi(2) * 1.1 + 3.0).ceil();
    if count > MAX_MODES {
        return Err(message!(verify_too_many_modes, count));
    }
    let mut document = scene.document_with(&["objects"], &["size", "background"]);
    document["solver"] = json!("fem");
    document["domain"]["boundaries"] = walls(model);
    document["domain"]["cell"] = json!(scene.length((width * height).sqrt() / (6.0 * count.sqrt()).max(20.0)));
    document["monitors"][MONITOR] = json!({ "type": "modes", "count": count });
    let found = scene.headlines.iter().enumerate().filter(|(_, own)| own.locator.path == "frequencies.#");
    let link = |(index, own): (usize, &crate::verify::Headline)| {
        let target = own.locator.read(summary)?;
        let key =
            Key::among(&format!("{}.#", family(model)), target, &summary.list(&own.locator.monitor, "frequencies.#"));
        Some((index, Locator { key: Some(key.clone()), ..Locator::new(MONITOR, key.path) }))
    };
    Ok(vec![Counterpart { document, links: found.filter_map(link).collect() }])
}

/// The guide's cut-offs as points on a probe's spectrum, whose peaks they should mark.
pub fn marks(scene: &Scene, overlay: &Overlay, guide: &Series) -> Option<OverlayCurve> {
    let spectrum = overlay.curves.last().filter(|_| overlay.x_label == "Frequency" && guide.plan.solver == "fem")?;
    let mut cutoffs = guide.finest().summary.list(MONITOR, &format!("{}.#", family(&scene.resolved.model)));
    cutoffs.retain(|cutoff| (spectrum.x[0]..=spectrum.x[spectrum.x.len() - 1]).contains(cutoff));
    let height = |&cutoff: &f64| {
        let after = spectrum.x.partition_point(|&x| x < cutoff);
        spectrum.y[after].max(spectrum.y[after.saturating_sub(1)])
    };
    let (heights, label) =
        (cutoffs.iter().map(height).collect(), message!(verify_resonances_by, solver = guide.solver()).text());
    Some(OverlayCurve { is_points: true, ..overlay::sorted(cutoffs, heights, label) })
}
