//! Picks out of a result the numbers that a prediction is about.

use huygens_model::{Refusal, refusal, refuse, refuse_if};
use serde_json::Value;

use super::Axis;
use crate::read::Place;
use crate::result::{MonitorResult, RunResult};
use crate::scope::Scope;
use crate::spec::theory::Prediction;
use crate::{Dimension, suggest};

/// A pattern, a spectrum or one number.
pub struct Series {
    pub axis: Option<Axis>,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    /// The one frequency that `y` is for, if there is one.
    pub frequency: Option<f64>,
    pub frequency_index: usize,
}

fn numbers(value: &Value) -> Option<Vec<f64>> {
    value.as_array()?.iter().map(Value::as_f64).collect()
}

fn unfit(place: &Place) -> Refusal {
    refusal!(place, field_not_numeric)
}

/// What the `keys` lead to. A number picks an item of a list, and `*` each of them.
fn pick(value: &Value, keys: &[&str], place: &Place) -> Result<Value, Refusal> {
    let Some((&key, rest)) = keys.split_first() else { return Ok(value.clone()) };
    match value {
        Value::Array(items) if key == "*" => items.iter().map(|item| pick(item, rest, place)).collect(),
        Value::Array(items) => match key.parse().map(|index: usize| items.get(index)) {
            Ok(Some(item)) => pick(item, rest, place),
            Ok(None) => Err(refusal!(place, field_without_item, index = key)),
            Err(_) => Err(unfit(place)),
        },
        Value::Object(map) => match map.get(key) {
            Some(item) => pick(item, rest, place),
            None if key == "dip" => Err(refusal!(place, field_without_dip)),
            None => {
                let suggestion = suggest::cure(key, map.keys().map(String::as_str));
                refuse!(place, unknown_field, field = suggest::quoted(key), suggestion)
            }
        },
        _ => Err(unfit(place)),
    }
}

impl Series {
    pub fn of(prediction: &Prediction, result: &RunResult, frequency_index: usize) -> Result<Self, Refusal> {
        let place = prediction.place.key("field");
        let mut series = Self::read(&prediction.field, &place, &prediction.monitor, result, frequency_index)?;
        if let Some(name) = &prediction.relative_to {
            series.divide(prediction, Self::read(&prediction.field, &place, name, result, frequency_index)?, &place)?;
        }
        if let Some(field) = &prediction.divided_by {
            let place = prediction.place.key("divided_by");
            series.divide(
                prediction,
                Self::read(field, &place, &prediction.monitor, result, frequency_index)?,
                &place,
            )?;
        }
        Ok(series)
    }

    /// Phases are subtracted instead.
    fn divide(&mut self, prediction: &Prediction, divisor: Self, place: &Place) -> Result<(), Refusal> {
        refuse_if!((self.axis, &self.x) != (divisor.axis, &divisor.x), place, field_unlike_divisor);
        for (value, divisor) in self.y.iter_mut().zip(divisor.y) {
            let ratio = if prediction.field.ends_with("phase") { *value - divisor } else { *value / divisor };
            *value = if ratio.is_finite() { ratio } else { 0.0 };
        }
        Ok(())
    }

    /// The field that the prediction names as its `reference`.
    pub fn reference(prediction: &Prediction, result: &RunResult, frequency_index: usize) -> Result<Self, Refusal> {
        let field = prediction.reference.as_deref().unwrap_or_default();
        Self::read(field, &prediction.place.key("reference"), &prediction.monitor, result, frequency_index)
    }

    fn read(
        field: &str,
        place: &Place,
        name: &str,
        result: &RunResult,
        frequency_index: usize,
    ) -> Result<Self, Refusal> {
        let unfit = || unfit(place);
        let monitor = result.monitors.get(name).filter(|monitor| !matches!(monitor, MonitorResult::FieldMap(_)));
        // By way of text, which the page's first module can write anyway: `to_value` would add 7 KB to it.
        let text = monitor.and_then(|monitor| serde_json::to_string(monitor).ok());
        let monitor: Value = text.and_then(|text| serde_json::from_str(&text).ok()).ok_or_else(unfit)?;
        let keys: Vec<&str> = field.split('.').collect();
        let value = &pick(&monitor, &keys, place)?;
        if let Some(number) = value.as_f64() {
            return Ok(Self { axis: None, x: Vec::new(), y: vec![number], frequency: None, frequency_index });
        }
        // The volume integrals have a band of their own.
        let band = if keys[0] == "volume" { &monitor["volume"] } else { &monitor };
        let frequencies = numbers(&band["frequencies"]).ok_or_else(unfit)?;
        let sweep = field.strip_prefix("by_angle.").and_then(|rest| rest.split('.').next()?.parse().ok());
        let frequency_index = sweep.unwrap_or(frequency_index);
        let frequency = *frequencies.get(frequency_index).ok_or_else(unfit)?;
        let (axis, x, y, frequency) = match numbers(value) {
            Some(curve) if sweep.is_some() => {
                let angles = numbers(&monitor["by_angle"][frequency_index]["angles"]).ok_or_else(unfit)?;
                (Axis::Incidence, angles, curve, Some(frequency))
            }
            Some(spectrum) => (Axis::Frequency, frequencies, spectrum, None),
            None => {
                // A cut through a 3D pattern has a value a degree.
                let degrees = || monitor.get("e_plane").map(|_| (0..360).map(f64::from).collect());
                let angles = numbers(&monitor["angles"]).or_else(degrees);
                let (angles, pattern) = angles.zip(numbers(&value[frequency_index])).ok_or_else(unfit)?;
                (Axis::Angle, angles, pattern, Some(frequency))
            }
        };
        if x.len() == y.len() { Ok(Self { axis: Some(axis), x, y, frequency, frequency_index }) } else { Err(unfit()) }
    }

    /// Keeps the frequencies that another spectrum has too.
    pub fn intersect(&mut self, other: &Self) {
        if self.axis == Some(Axis::Frequency) && other.axis == self.axis {
            (self.x, self.y) = self.x.iter().zip(&self.y).filter(|point| other.x.contains(point.0)).unzip();
        }
    }

    /// Keeps the part between the prediction's `from` and `to`. A range of angles may pass through 0.
    pub fn restrict(&mut self, prediction: &Prediction, scope: &mut Scope) -> Result<(), Refusal> {
        let is_pattern = self.axis == Some(Axis::Angle);
        let dimension = if self.axis == Some(Axis::Frequency) { Dimension::Frequency } else { Dimension::Angle };
        let from = prediction.from.as_ref().map(|from| scope.value(from, dimension)).transpose()?.unwrap_or(0.0);
        let to = prediction.to.as_ref().map(|to| scope.value(to, dimension)).transpose()?.unwrap_or(f64::MAX);
        let unwrapped = |x: f64| if is_pattern { x - 360.0 * ((x - from) / 360.0).floor() } else { x };
        let mut points: Vec<(f64, f64)> = self.x.iter().map(|&x| unwrapped(x)).zip(self.y.iter().copied()).collect();
        points.retain(|point| (from..=to).contains(&point.0));
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        (self.x, self.y) = points.into_iter().unzip();
        refuse_if!(self.x.is_empty(), prediction.place, empty_prediction_range);
        Ok(())
    }

    /// Replaces a spectrum by its value at the chosen frequency.
    pub fn reduce_to_chosen_frequency(&mut self) {
        if self.axis.take().is_some() {
            self.frequency = Some(self.x[self.frequency_index]);
            (self.x, self.y) = (Vec::new(), vec![self.y[self.frequency_index]]);
        }
    }

    /// Replaces a spectrum by the frequency of its peak: the top of a parabola through the highest three samples.
    pub fn reduce_to_peak(&mut self) {
        let (x, y) = (&self.x, &self.y);
        let top = (0..y.len()).max_by(|&a, &b| y[a].total_cmp(&y[b])).unwrap_or(0);
        let mut frequency = x[top];
        if top > 0 && top + 1 < y.len() {
            let (left, right) = (x[top] - x[top - 1], x[top + 1] - x[top]);
            let (rise, fall) = (y[top] - y[top - 1], y[top] - y[top + 1]);
            let shift = (right * right * rise - left * left * fall) / (2.0 * (right * rise + left * fall));
            frequency += if shift.is_finite() { shift } else { 0.0 };
        }
        (self.axis, self.x, self.y) = (None, Vec::new(), vec![frequency]);
    }
}
