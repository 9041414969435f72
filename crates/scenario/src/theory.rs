//! Compares a scenario's `theory` with a result.

mod series;

use huygens_model::{Refusal, refusal, refuse, refuse_if};
use schemars::JsonSchema;
use serde::Serialize;

use self::series::Series;
use crate::expression::{Number, Quantity};
use crate::result::RunResult;
use crate::scope::Scope;
use crate::spec::theory::{Prediction, peak};
use crate::{Dimension, Scenario};

const DEFAULT_TOLERANCE: f64 = 0.05;

/// One prediction beside the simulation.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Comparison {
    /// What is predicted.
    pub label: String,
    /// The monitor's name.
    pub monitor: String,
    /// The field of its result; `frequencies` for the position of a peak.
    pub field: String,
    /// What `x` is. Absent for a single number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub axis: Option<Axis>,
    /// Which of the monitor's frequencies a pattern or a number is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency_index: Option<usize>,
    /// Where a curve is compared. Empty for a single number.
    pub x: Vec<f64>,
    /// What theory gives at each `x`, or its one number.
    pub expected: Vec<f64>,
    /// What the simulation gives.
    pub simulated: Vec<f64>,
    /// The largest difference.
    pub error: f64,
    /// The largest difference allowed.
    pub tolerance: f64,
    /// Whether `error` and `tolerance` are shares of the largest expected value, rather than in the field's unit.
    pub relative: bool,
    /// Whether the error is within the tolerance.
    pub holds: bool,
    /// The title of a plot that it shares with other curves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plot: Option<String>,
    /// Whether its plot has a logarithmic scale.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logarithmic: Option<bool>,
}

/// What a curve is a function of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Axis {
    /// Degrees.
    Angle,
    /// In the scenario's frequency unit.
    Frequency,
    /// Degrees from the normal, in a sweep of angles.
    Incidence,
}

/// Compares each prediction that applies with `result`, which must come from `scenario`.
///
/// One that cannot be worked out is left out, since an edit such as a change of polarization can do that to a scene
/// whose result is sound. [`compare_each`] tells why.
pub fn compare(scenario: &Scenario, result: &RunResult) -> Result<Vec<Comparison>, Refusal> {
    Ok(compare_each(scenario, result)?.into_iter().flatten().collect())
}

/// For each prediction that applies, its comparison or the reason why there is none.
pub fn compare_each(scenario: &Scenario, result: &RunResult) -> Result<Vec<Result<Comparison, Refusal>>, Refusal> {
    let mut scope = scenario.spec.scope()?.0;
    let monitors = scenario.spec.monitors(&mut scope)?;
    let mut applying = Vec::new();
    for prediction in scenario.spec.theory.iter().flatten() {
        if prediction.find_monitor(&monitors).is_ok() && scope.si_or(&prediction.when, Dimension::Number, 1.0)? != 0.0 {
            applying.push(prediction);
        }
    }
    Ok(applying.into_iter().map(|prediction| compare_one(prediction, result, &mut scope)).collect())
}

fn compare_one(prediction: &Prediction, result: &RunResult, scope: &mut Scope) -> Result<Comparison, Refusal> {
    let index = prediction.frequency_index.as_ref().map(|index| scope.whole(index, Dimension::Number, 0, usize::MAX));
    let mut series = Series::of(prediction, result, index.transpose()?.unwrap_or(0))?;
    let mut field = prediction.field.clone();

    if let Some(incidence) = &prediction.incidence {
        refuse_if!(series.axis != Some(Axis::Frequency), prediction.place.key("field"), field_not_spectrum);
        series.x = series.x.iter().map(|&f| formula(incidence, Some(f), scope)).collect::<Result<_, _>>()?;
        series.axis = Some(Axis::Incidence);
    }

    let mut expected = match (&prediction.curve, &prediction.peak_frequency, &prediction.value) {
        (None, None, None) => {
            let mut reference = Series::reference(prediction, result, series.frequency_index)?;
            series.intersect(&reference);
            reference.intersect(&series);
            if (reference.axis, &reference.x) != (series.axis, &series.x) {
                refuse!(prediction.place.key("field"), field_unlike_reference);
            }
            if series.axis.is_some() {
                series.restrict(prediction, scope)?;
                reference.restrict(prediction, scope)?;
            }
            reference.y
        }
        (Some(curve), ..) => {
            let axis = series.axis.ok_or_else(|| refusal!(prediction.place.key("field"), field_not_curve))?;
            series.restrict(prediction, scope)?;
            let at = |&x: &f64| match axis {
                Axis::Angle | Axis::Incidence => {
                    scope.with("angle", Quantity::plain(x), |scope| formula(curve, series.frequency, scope))
                }
                Axis::Frequency => formula(curve, Some(x), scope),
            };
            series.x.iter().map(at).collect::<Result<_, _>>()?
        }
        (_, Some(frequency), _) if series.axis == Some(Axis::Frequency) => {
            series.restrict(prediction, scope)?;
            series.reduce_to_peak();
            field = "frequencies".into();
            vec![scope.value(frequency, Dimension::Frequency)?]
        }
        (_, _, Some(value)) if matches!(series.axis, None | Some(Axis::Frequency)) => {
            series.reduce_to_chosen_frequency();
            vec![formula(value, series.frequency, scope)?]
        }
        _ => refuse!(prediction.place.key("field"), field_unlike_prediction),
    };
    if let Some(level) = prediction.normalize.map(|word| word.0)
        && level(&expected) != 0.0
    {
        // Before the wave arrives there is no level to match, and a flat zero would pass for agreement.
        let scale = Some(level(&series.y)).filter(|&level| level != 0.0).unwrap_or(1.0) / level(&expected);
        expected.iter_mut().for_each(|value| *value *= scale);
    }

    let is_angle = field.ends_with("direction") || field.ends_with("phase");
    let difference = |(a, b): (&f64, &f64)| if is_angle { (a - b + 180.0).rem_euclid(360.0) - 180.0 } else { a - b };
    let differences: Vec<f64> = expected.iter().zip(&series.y).map(difference).collect();
    let relative = prediction.margin.is_none() && peak(&expected) > 0.0;
    let error = (peak(&differences) / if relative { peak(&expected) } else { 1.0 }).min(f64::MAX);
    let allowance = prediction.margin.as_ref().or(prediction.tolerance.as_ref()).cloned();
    let tolerance = scope.si_or(&allowance, Dimension::Number, DEFAULT_TOLERANCE)?;
    Ok(Comparison {
        label: prediction.label.clone(),
        monitor: prediction.monitor.clone(),
        field,
        axis: series.axis,
        frequency_index: series.frequency.map(|_| series.frequency_index),
        x: series.x,
        expected,
        simulated: series.y,
        error,
        tolerance,
        relative,
        holds: error <= tolerance,
        plot: prediction.plot.clone(),
        logarithmic: prediction.logarithmic,
    })
}

/// Works out a prediction at one frequency. It is in the field's own unit, whatever that is.
fn formula(number: &Number, frequency: Option<f64>, scope: &mut Scope) -> Result<f64, Refusal> {
    let quantity = match frequency {
        Some(frequency) => scope.with("f", Quantity::plain(frequency).named(), |scope| scope.quantity(number)),
        None => scope.quantity(number),
    };
    Ok(quantity?.value)
}
