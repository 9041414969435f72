//! A parameter with the range over which it is varied.

use huygens_model::{refusal, refuse};
use huygens_scenario::{Refusal, ResolvedParameter, Scenario, suggest};
use schemars::JsonSchema;
use serde::Serialize;

use super::MOST_DESIGNS;

/// A parameter that is varied. Its numbers are in `unit`.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Variable {
    /// Its key in `parameters`.
    pub name: String,
    /// What to call it.
    pub label: String,
    /// May be empty.
    pub unit: String,
    /// What must follow a value for it to keep its meaning, such as ` GHz`; mostly empty.
    pub suffix: String,
    /// Its value in the scenario.
    pub value: f64,
    /// The lower bound.
    pub min: f64,
    /// The upper bound.
    pub max: f64,
    /// The values that were asked for by a list or a count, ascending. Without any, the slider's steps are used.
    pub listed: Vec<f64>,
    /// The slider's lower end and its step.
    #[serde(skip)]
    grid: Option<[f64; 2]>,
}

impl Variable {
    /// Every parameter that has a slider with room to move, between that slider's ends.
    pub fn sliders(scenario: &Scenario) -> Result<Vec<Self>, Refusal> {
        let movable = scenario.parameters()?.into_iter().filter(|each| each.slider && each.min < each.max);
        movable.map(|parameter| Self::of_slider(scenario, &parameter.name)).collect()
    }

    /// Reads `d`, `d=10:50`, `d=10:50:21` or `d=10,20,50`. Values may have units.
    pub fn parse(scenario: &Scenario, text: &str) -> Result<Self, Refusal> {
        let place = format!("vary {}", suggest::quoted(text));
        let (name, range) = text.split_once('=').map_or((text, None), |(name, range)| (name, Some(range)));
        let mut variable = Self::of_slider(scenario, name.trim())?;
        let quote = |refusal: Refusal| refusal!(place, quotation, cause = refusal.cause, cure = refusal.cure);
        let value = |text: &str| variable.evaluate(scenario, text).map_err(quote);
        let mut values = match range.map(|range| range.split(':').collect::<Vec<_>>()).as_deref() {
            None => vec![variable.min, variable.max],
            Some([list]) => list.split(',').map(value).collect::<Result<_, _>>()?,
            Some([from, to]) => vec![value(from)?, value(to)?],
            Some([from, to, count]) => {
                let count = count.trim().parse().ok().filter(|count| (2..=MOST_DESIGNS).contains(count));
                let bad_count = || refusal!(place, bad_point_count, limit = MOST_DESIGNS);
                spaced(value(from)?, value(to)?, count.ok_or_else(bad_count)?)
            }
            Some(_) => refuse!(place, too_many_colons),
        };
        ascend(&mut values);
        let [min, .., max] = values[..] else {
            refuse!(place, variable_has_one_value);
        };
        (variable.min, variable.max) = (min, max);
        if range.is_some_and(|range| range.matches(':').count() != 1) {
            variable.listed = values;
        }
        Ok(variable)
    }

    fn of_slider(scenario: &Scenario, name: &str) -> Result<Self, Refusal> {
        // The unit that a slider shows converts nothing, so the one that the value itself has comes first.
        let mut bare = scenario.document().clone();
        let settings = bare.get_mut("parameters").and_then(|parameters| parameters.get_mut(name));
        let shown = settings.and_then(|settings| settings.as_object_mut()?.remove("unit"));
        let ResolvedParameter { name, label, unit, value, min, max, step, .. } =
            resolved(&Scenario::from_value(bare)?, name)?;
        let (suffix, unit) = match shown.as_ref().and_then(|shown| shown.as_str()) {
            _ if !unit.is_empty() => (format!(" {unit}"), unit),
            shown => (String::new(), shown.unwrap_or_default().into()),
        };
        let [value, min, max] = [value, min, max].map(|number| tidy(number, 0.0));
        Ok(Self { name, label, unit, suffix, value, min, max, listed: Vec::new(), grid: step.map(|step| [min, step]) })
    }

    /// What the parameter comes to if it is set to `text`.
    fn evaluate(&self, scenario: &Scenario, text: &str) -> Result<f64, Refusal> {
        let mut probe = scenario.document().clone();
        probe["parameters"][&self.name] = text.into();
        let typed = resolved(&Scenario::from_value(probe)?, &self.name)?;
        if !(typed.unit.is_empty() || self.unit.is_empty() || typed.unit == self.unit) {
            let unit = suggest::sanitized(&self.unit);
            refuse!(self.name, variable_in_other_unit, text = suggest::quoted(text), unit);
        }
        Ok(tidy(typed.value, 0.0))
    }

    /// A value as it is written into a scenario.
    pub fn text(&self, value: f64) -> String {
        format!("{value:?}").trim_end_matches(".0").to_owned() + &self.suffix
    }

    /// The nearest value that it may take. Without steps there are 1000 to 10 000 of them, which are round numbers.
    pub(super) fn snap(&self, value: f64) -> f64 {
        if let Some(&nearest) = self.listed.iter().min_by(|a, b| (*a - value).abs().total_cmp(&(*b - value).abs())) {
            return nearest;
        }
        let width = self.max - self.min;
        let [origin, step] = self.grid.unwrap_or([0.0, 10f64.powi(width.log10().floor() as i32 - 3)]);
        tidy(origin + ((value - origin) / step).round() * step, width).clamp(self.min, self.max)
    }

    /// The values of a sweep: those listed, or else up to `count` on the slider's steps.
    pub(super) fn samples(&self, count: usize) -> Vec<f64> {
        if !self.listed.is_empty() {
            return self.listed.clone();
        }
        let mut values = spaced(self.min, self.max, count);
        if self.grid.is_some() {
            values[1..count - 1].iter_mut().for_each(|value| *value = self.snap(*value));
        }
        ascend(&mut values);
        values
    }
}

fn resolved(scenario: &Scenario, name: &str) -> Result<ResolvedParameter, Refusal> {
    let all = scenario.parameters()?;
    all.iter().find(|parameter| parameter.name == name).cloned().ok_or_else(|| {
        let names = all.iter().map(|parameter| parameter.name.as_str()).collect();
        suggest::parameter(name, names).at(format!("vary {}", suggest::quoted(name))).into()
    })
}

fn spaced(from: f64, to: f64, count: usize) -> Vec<f64> {
    (0..count).map(|index| tidy(from + (to - from) * index as f64 / (count - 1) as f64, to - from)).collect()
}

fn ascend(values: &mut Vec<f64>) {
    values.sort_by(f64::total_cmp);
    values.dedup();
}

/// Without the dust of binary arithmetic: 12 digits, and 0 for what is nothing beside `scale`.
fn tidy(value: f64, scale: f64) -> f64 {
    if value.abs() <= 1e-12 * scale.abs() { 0.0 } else { format!("{value:.11e}").parse().unwrap_or(value) }
}
