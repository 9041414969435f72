//! Puts a layer's polygons into a scenario that runs: a layout names no material, source or wavelength.

use huygens_materials::library;
use huygens_model::box_tree::enclosing;
use huygens_model::decimal::rounded;
use huygens_model::{Refusal, refusal, refuse_if};
use huygens_scenario::limits::TEXT_BYTES;
use huygens_scenario::suggest::quoted;
use huygens_scenario::{Dimension, Scenario};
use serde_json::{Value, json};

use super::hierarchy::too_large;
use super::{LayoutOptions, Polygon};
use crate::written::{self, number};

/// A smaller layout, in metres, is taken for a photonic one.
const MAX_PHOTONIC: f64 = 1e-3;
/// Silicon's index at the wavelength of telecommunication, µm.
const SILICON: f64 = 3.476;
const TELECOM: f64 = 1.55;

/// In metres.
fn thickness(text: &str) -> Result<f64, Refusal> {
    let in_si = Scenario::from_json(r#"{ "version": 1, "domain": { "size": [1, 1] } }"#).ok();
    let value = in_si.and_then(|own| own.evaluate(text, Dimension::Length).ok());
    // A plain number would be in metres, which no one means.
    let is_sound = |&value: &f64| value == 0.0 || value > 0.0 && text.contains(char::is_alphabetic);
    value.filter(is_sound).ok_or_else(|| refusal!("thickness", layout_bad_thickness, text = quoted(text)))
}

fn material(name: Option<&str>, is_photonic: bool) -> Result<Value, Refusal> {
    match name {
        None if is_photonic => Ok(json!({ "index": SILICON })),
        None => Ok("pec".into()),
        Some(name) if name == "pec" || library::all().any(|entry| entry.name == name) => Ok(name.into()),
        Some(name) => Err(refusal!("material", layout_unknown_material, name = quoted(name))),
    }
}

/// `unit` is that of the polygons, m.
pub fn scenario(polygons: &[Polygon], unit: f64, title: &str, options: &LayoutOptions) -> Result<Value, Refusal> {
    refuse_if!(polygons.is_empty(), "layer", layout_empty);
    let bounds = enclosing(&polygons.concat());
    let extent = bounds.iter().map(|[low, high]| (high - low) * unit).fold(0.0, f64::max);
    refuse_if!(!(1e-12..1e6).contains(&extent), "file", layout_damaged);
    let is_photonic = extent < MAX_PHOTONIC;
    let (units, meters) = if is_photonic { (["µm", "THz"], 1e-6) } else { (["mm", "GHz"], 1e-3) };
    let (scale, extent) = (unit / meters, extent / meters);
    let height = options.thickness.as_deref().map(thickness).transpose()?.map(|height| height / meters);
    let material = material(options.material.as_deref(), is_photonic)?;

    let wavelength = if is_photonic { TELECOM } else { rounded(extent / 2.0, 2) };
    let middle = bounds.map(|[low, high]| low.midpoint(high).round());
    let object = |polygon: &Polygon| {
        let place = |point: &[f64; 2]| written::point([0, 1].map(|axis| (point[axis] - middle[axis]) * scale), extent);
        let mut points = Vec::from_iter(polygon.iter().map(place));
        points.dedup();
        let mut object = json!({ "shape": if height.is_some() { "prism" } else { "polygon" }, "material": material });
        if let Some(height) = height {
            object["height"] = number(height, 9);
        }
        (points.len() > 2).then(|| {
            object["points"] = points.into();
            object
        })
    };
    let sides = bounds.map(|[low, high]| (high - low) * scale);
    let size = Vec::from_iter(sides.into_iter().chain(height).map(|side| number(side + wavelength, 6)));
    let mut position = vec![Value::from(0); size.len()];
    position[0] = number(-sides[0] / 2.0 - wavelength / 4.0, 6);
    let slider = json!({
        "value": number(wavelength, 3), "min": number(0.5 * wavelength, 2), "max": number(2.0 * wavelength, 2),
        "label": "λ", "unit": units[0],
    });
    let scenario = json!({
        "version": 1, "title": title, "units": { "length": units[0], "frequency": units[1] },
        "parameters": { "wavelength": slider },
        "domain": { "size": size },
        "objects": Vec::from_iter(polygons.iter().filter_map(object)),
        "sources": [{ "type": "point", "position": position }],
        "waveform": { "type": "continuous", "wavelength": "wavelength" },
        "stop": { "decay_db": -30 },
    });
    if huygens_scenario::compact_json(&scenario).len() > TEXT_BYTES { Err(too_large()) } else { Ok(scenario) }
}
