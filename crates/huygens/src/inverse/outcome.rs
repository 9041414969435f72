//! A design as an ordinary scenario of polygons, and what those give on a finer grid.

use huygens_inverse::{contours, narrowest, simplified};
use huygens_model::display::length;
use huygens_model::{refusal, warning};
use huygens_scenario::result::Warning;
use huygens_scenario::{Scenario, suggest};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Value, json};

use super::Problem;
use crate::describe::rectangle;
use crate::design::Sense;
use crate::plan::Rectangle;
use crate::report::tidy;
use crate::{Error, RunResult};

/// A design keeps its least feature if it measures this share of it, after rounding.
const KEPT_FEATURE: f64 = 0.99;
/// The outlines stay within this share of the least feature.
const TOLERANCE: f64 = 1.0 / 150.0;
/// The finer grid has so many times the cells along an axis, in 2D and in 3D.
const REFINEMENT: [f64; 2] = [2.0, 1.4];
/// The most by which the goal may differ there without a warning, as a share of what the search has gained.
const GRID_EFFECT: f64 = 0.1;

/// A pattern as polygons of its second material, in the scenario's length unit.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "InverseLayout")]
#[non_exhaustive]
pub struct Layout {
    /// The design region's lower left and upper right corner.
    pub corners: [[f64; 2]; 2],
    /// Each one's outline, and then its holes.
    pub polygons: Vec<Vec<Vec<[f64; 2]>>>,
    /// The narrowest feature or gap, up to twice `min_feature`.
    pub least_feature: f64,
    /// The length unit's name.
    pub unit: String,
    /// That unit in metres.
    pub meters: f64,
}

/// A finished design.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// With polygons in the region's place, and the finer grid.
    pub scenario: Scenario,
    /// Those polygons.
    pub layout: Layout,
    /// The goal in that scenario's result.
    pub value: f64,
    /// Each number that the goal is the sum of, without its weight.
    pub terms: Vec<f64>,
    /// That result.
    pub result: RunResult,
    /// The result's, and those of the design.
    pub warnings: Vec<Warning>,
}

impl Outcome {
    /// Warns if it is far from the last of a search's values, or no better than the first.
    pub(super) fn compare(&mut self, problem: &Problem, first: f64, last: f64) {
        let [blank, own, finer] = [first, last, self.value].map(suggest::number);
        let is_better = if problem.goal.sense == Sense::Maximize { self.value > first } else { self.value < first };
        let is_far = (self.value - last).abs() > GRID_EFFECT * (last - first).abs().max(last.abs());
        let warning = match (is_far, is_better) {
            (true, _) if problem.is_lossy() => warning!("loss_ignored", "goal", design_depends_on_loss, own, finer),
            (true, _) => warning!("grid_dependent", "goal", design_depends_on_grid, own, finer),
            (false, false) => warning!("no_gain", "goal", design_gains_nothing, blank),
            (false, true) => return,
        };
        self.warnings.push(warning.into());
    }
}

/// A number as short as JSON can have it.
fn short(value: f64) -> Value {
    if value.fract() == 0.0 && value.abs() < 1e15 { json!(value as i64) } else { json!(value) }
}

impl Problem {
    /// The polygons of some pixels. Their corners are rounded to a power of ten, of at most a fiftieth of the least feature.
    pub fn layout(&self, pixels: &[f64]) -> Result<Layout, Error> {
        let (region, unit) = (&self.filter.region, self.units.length);
        let found = contours(region, &self.filtered(pixels)?);
        let Rectangle { min, max } = rectangle([self.design.bounds[0], self.design.bounds[1]], &self.units);
        let step = 10f64.powf((region.min_feature / unit / 50.0 * (1.0 + 1e-9)).log10().floor());
        let placed = |corner: [f64; 2]| {
            [0, 1].map(|axis| match corner[axis] {
                0.0 => min[axis],
                x if x == region.size[axis] => max[axis],
                x => tidy(((min[axis] + x / unit) / step).round() * step).clamp(min[axis], max[axis]),
            })
        };
        let rounded = |corners: &Vec<[f64; 2]>| {
            let mut kept =
                Vec::from_iter(simplified(corners, region, TOLERANCE * region.min_feature).into_iter().map(placed));
            kept.dedup();
            (kept.len() > 2).then_some(kept)
        };
        let polygon = |loops: &Vec<Vec<_>>| {
            Some([rounded(&loops[0])?].into_iter().chain(loops[1..].iter().filter_map(rounded)).collect())
        };
        Ok(Layout {
            corners: [min, max],
            polygons: found.iter().filter_map(polygon).collect(),
            least_feature: tidy(
                (narrowest(region, &found, &|_| true).width / unit / step * 10.0).floor() * step / 10.0,
            ),
            unit: self.units.length_name.clone(),
            meters: unit,
        })
    }

    /// The scenario with a layout in its region's place, no goal, and the finer grid.
    pub fn scenario_of(&self, layout: &Layout) -> Result<Scenario, Error> {
        let (design, unit) = (&self.design, self.units.length);
        let is_volume = design.bounds[2][0] < design.bounds[2][1];
        let finer = crate::verify::refined(&self.scenario, REFINEMENT[usize::from(is_volume)], &self.options)?;
        let mut document = finer.document().clone();
        let written = document["objects"][design.entry].clone();
        let [first, second] = [0, 1].map(|own| &written["materials"][own]);
        let mut objects =
            vec![json!({ "shape": "box", "center": written["center"], "size": written["size"], "material": first })];
        for loops in &layout.polygons {
            let mut loops =
                loops.iter().map(|own| Value::from_iter(own.iter().map(|corner| Value::from_iter(corner.map(short)))));
            let mut object = json!({ "shape": if is_volume { "prism" } else { "polygon" }, "material": second });
            if let ([low, high], true) = (design.bounds[2].map(|end| end / unit), is_volume) {
                (object["center"], object["height"]) =
                    (json!([0, 0, tidy(low.midpoint(high))]), json!(tidy(high - low)));
            }
            object["points"] = loops.next().unwrap_or_default();
            if loops.len() > 0 {
                object["holes"] = loops.collect();
            }
            objects.push(object);
        }
        document["objects"].as_array_mut().expect("it has the region").splice(design.entry..=design.entry, objects);
        if document["domain"]["grid"] == "graded" {
            let fine = json!({ "center": written["center"], "size": written["size"], "cell": tidy(design.min_feature / unit / 2.0) });
            let boxes = document["domain"]["refine"].as_array().into_iter().flatten().cloned();
            document["domain"]["refine"] = boxes.chain([fine]).collect();
        }
        for key in ["goal", "question", "theory", "exercise"] {
            document.as_object_mut().map(|keys| keys.shift_remove(key));
        }
        let is_lopsided =
            |error: Error| matches!(error, Error::Refused(own) if own.place.starts_with("domain.symmetry"));
        // Simplified outlines are mirror images only to within their tolerance.
        if crate::check(&Scenario::from_value(document.clone())?, &self.options).is_err_and(is_lopsided) {
            document["domain"].as_object_mut().map(|keys| keys.shift_remove("symmetry"));
        }
        without_idle_parameters(Scenario::from_value(document)?)
    }

    /// Runs the polygons of some pixels on a finer grid. `watcher` is called with the share that is done; if it returns
    /// false there is no answer.
    pub fn outcome(&self, pixels: &[f64], watcher: &mut dyn FnMut(f64) -> bool) -> Result<Option<Outcome>, Error> {
        let layout = self.layout(pixels)?;
        let scenario = self.scenario_of(&layout)?;
        let Some(result) = crate::run_watched(&scenario, &self.options, watcher)? else { return Ok(None) };
        let lacking = || Error::failed(refusal!("goal", goal_without_value, monitor = self.measure.terms[0].1.monitor));
        let (value, terms) = self.measure.of(&result).zip(self.measure.terms_of(&result)).ok_or_else(lacking)?;
        let (mut warnings, [found, wanted]) =
            (result.warnings.clone(), [layout.least_feature * layout.meters, self.design.min_feature]);
        if found < KEPT_FEATURE * wanted {
            let (place, [found, wanted]) =
                (format!("{}.min_feature", self.design.place()), [found, wanted].map(length));
            warnings.push(warning!("small_feature", place, feature_too_small, found, wanted).into());
        }
        if self.is_covered() {
            warnings.push(warning!("region_covered", self.design.place(), design_partly_covered).into());
        }
        Ok(Some(Outcome { scenario, layout, value, terms, result, warnings }))
    }
}

/// Drops the parameters that nothing uses any more, such as the one that gave the least feature.
fn without_idle_parameters(scenario: Scenario) -> Result<Scenario, Error> {
    let (mut document, warnings) = (scenario.document().clone(), scenario.resolve()?.warnings);
    if let Some(parameters) = document.get_mut("parameters").and_then(Value::as_object_mut) {
        let is_idle = |name: &str| {
            warnings
                .iter()
                .any(|own| own.code == "no_effect" && own.message.starts_with(&format!("parameters.{name}:")))
        };
        parameters.retain(|name, _| !is_idle(name));
    }
    Ok(Scenario::from_value(document)?)
}
