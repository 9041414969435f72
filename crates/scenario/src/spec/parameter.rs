//! Named numbers and their sliders.

use huygens_model::{Refusal, message, refusal, refuse_if};
use schemars::JsonSchema;
use serde::Serialize;

use super::at_most;
use crate::expression::{Number, Quantity, is_name};
use crate::read::{Place, ShortOrLong};
use crate::scope::Scope;
use crate::{Dimension, limits, suggest};

pub type Parameter = ShortOrLong<Number, Slider>;

record! {
    /// A parameter with the settings of its slider.
    struct Slider {
        /// The value. One that is worked out from other parameters has no slider.
        value: Number,
        /// The slider's lower end.
        min: Option<Number>,
        /// The slider's upper end.
        max: Option<Number>,
        /// The slider's step. Default: continuous.
        step: Option<Number>,
        /// What the slider is called. Default: the parameter's name.
        label: Option<String>,
        /// Text shown after the value. It converts nothing.
        unit: Option<String>,
    }
}

/// A parameter's value and slider, in the scenario's units.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ResolvedParameter {
    /// Its key in `parameters`.
    pub name: String,
    /// Its value.
    pub value: f64,
    /// False if the value follows from other parameters.
    pub slider: bool,
    /// The slider's lower end. The value may lie beyond it.
    pub min: f64,
    /// The slider's upper end. The value may lie beyond it.
    pub max: f64,
    /// The slider's step. Absent: continuous.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<f64>,
    /// What to call it.
    pub label: String,
    /// Text to show after the value; may be empty.
    pub unit: String,
    /// What must follow a new value for it to keep its meaning, such as ` steps`; mostly empty.
    pub suffix: String,
}

impl Parameter {
    fn value(&self) -> &Number {
        match self {
            Self::Short(value) => value,
            Self::Long(slider) => &slider.value,
        }
    }
}

/// Binds every parameter in `scope`, each after those that it uses.
pub fn resolve(
    parameters: &[(String, Parameter)],
    place: &Place,
    scope: &mut Scope,
) -> Result<Vec<ResolvedParameter>, Refusal> {
    at_most(place, parameters.len(), limits::PARAMETERS, message!(counted_parameters))?;
    let mut needs = Vec::new();
    for (name, parameter) in parameters {
        refuse_if!(!is_name(name), place.key(name), bad_parameter_name);
        let mut needed = Vec::new();
        let mut note = |name: &str| needed.extend(parameters.iter().position(|other| other.0 == name));
        parameter.value().expression.visit_names(&mut note);
        needs.push(needed);
    }
    let mut order = Vec::new();
    for index in 0..parameters.len() {
        sort(index, &needs, &mut Vec::new(), &mut order).map_err(|cycle| {
            let names: Vec<String> = cycle.iter().map(|&index| suggest::sanitized(&parameters[index].0)).collect();
            refusal!(parameters[cycle[0]].1.value().place, parameter_cycle, cycle = names.join(" → "))
        })?;
    }
    let mut values = vec![Quantity::plain(0.0); parameters.len()];
    for index in order {
        let (name, parameter) = &parameters[index];
        values[index] = scope.quantity(parameter.value())?;
        scope.bind(name, values[index].named());
    }
    let described = parameters.iter().zip(values).zip(&needs);
    described
        .map(|(((name, parameter), value), needed)| describe(name, parameter, value, needed.is_empty(), scope))
        .collect()
}

/// Depth-first topological sort. The error is a cycle, with its first member repeated at the end.
fn sort(index: usize, needs: &[Vec<usize>], path: &mut Vec<usize>, order: &mut Vec<usize>) -> Result<(), Vec<usize>> {
    if order.contains(&index) {
        return Ok(());
    }
    if let Some(start) = path.iter().position(|&earlier| earlier == index) {
        return Err([&path[start..], &[index]].concat());
    }
    path.push(index);
    needs[index].iter().try_for_each(|&needed| sort(needed, needs, path, order))?;
    path.pop();
    order.push(index);
    Ok(())
}

fn describe(
    name: &str,
    parameter: &Parameter,
    quantity: Quantity,
    slider: bool,
    scope: &mut Scope,
) -> Result<ResolvedParameter, Refusal> {
    let value = scope.plain_value(quantity);
    let (unit, suffix) = match quantity.dimension() {
        Some(Dimension::Length) => (scope.units.length_name.as_str(), ""),
        Some(Dimension::Frequency) => (scope.units.frequency_name.as_str(), ""),
        Some(Dimension::Angle) => ("°", ""),
        Some(Dimension::Time) => ("s", " s"),
        Some(Dimension::Steps) => ("steps", " steps"),
        _ => ("", ""),
    };
    let reach = if value == 0.0 { 1.0 } else { value.abs() / 2.0 };
    let mut resolved = ResolvedParameter {
        name: name.into(),
        value,
        slider,
        min: value - reach,
        max: value + reach,
        step: None,
        label: name.into(),
        unit: unit.into(),
        suffix: suffix.into(),
    };
    let Parameter::Long(settings) = parameter else { return Ok(resolved) };

    let mut setting = |number: &Option<Number>| {
        let Some(number) = number else { return Ok(None) };
        let setting = scope.quantity(number)?;
        if let Some(dimension) = quantity.dimension().filter(|&dimension| dimension != Dimension::Number) {
            setting.measure(dimension).map_err(|fault| fault.at(&number.place))?;
        }
        Ok::<_, Refusal>(Some(scope.plain_value(setting)))
    };
    let (min, max) = (setting(&settings.min)?, setting(&settings.max)?);
    resolved.min = min.unwrap_or(max.unwrap_or(value).min(value) - reach);
    resolved.max = max.unwrap_or(resolved.min.max(value) + reach);
    resolved.step = setting(&settings.step)?;
    refuse_if!(resolved.min > resolved.max, settings.place.key("max"), slider_reversed);
    refuse_if!(resolved.step.is_some_and(|step| step <= 0.0), settings.place.key("step"), slider_step_not_positive);
    resolved.label = settings.label.clone().unwrap_or(resolved.label);
    resolved.unit = settings.unit.clone().unwrap_or(resolved.unit);
    Ok(resolved)
}
