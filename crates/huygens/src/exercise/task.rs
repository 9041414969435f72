//! One step as it stands for one student, and its mark.

use huygens_model::refuse_if;
use huygens_scenario::Scenario;
use huygens_scenario::exercise::{Aim, Answer, Question, Step};
use schemars::JsonSchema;
use serde::Serialize;

use super::sliders;
use crate::design::{Catalogue, Measure};
use crate::{Error, RunResult};

/// A step with a student's numbers and answer.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "ExerciseTask")]
#[non_exhaustive]
pub struct Task {
    /// Its texts and its question.
    pub step: Step,
    /// The number that is marked, unless the step is a choice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measure: Option<Measure>,
    /// The step's sliders.
    pub sliders: Vec<FreeSlider>,
    /// What to run: the scenario as the step began, with the answer's values.
    #[schemars(with = "serde_json::Map<String, serde_json::Value>")]
    pub scene: Scenario,
    #[serde(skip)]
    answer: Answer,
}

/// A slider that a student may move. Its numbers are in the scenario's units.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct FreeSlider {
    /// Its key in `parameters`.
    pub name: String,
    /// Where it stands as the step begins.
    pub start: f64,
    /// The least that an answer may give.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    /// The most that an answer may give.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
    /// What must follow a value for it to keep its meaning, such as ` GHz`; mostly empty.
    pub suffix: String,
}

/// How one step went.
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "StepMark")]
#[non_exhaustive]
pub struct Mark {
    /// Whether the target is met or the prediction is right.
    pub passed: bool,
    /// What the step's number came to. A result may lack it, as it may lack a dip.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// Why the answer's scene does not run, or its run's warnings.
    #[serde(skip)]
    pub notes: Vec<String>,
}

impl Task {
    /// `start` has the values that the step begins with, and `scene` those of the answer too.
    pub(super) fn new(index: usize, start: &Scenario, scene: Scenario, answer: Answer) -> Result<Self, Error> {
        let step = start.exercise_step(index)?;
        let measure = match &step.question {
            Question::Target { number, .. } => Some(("target", number)),
            Question::Number { number, .. } => Some(("predict", number)),
            Question::Choice { .. } => None,
        };
        let catalogue = Catalogue::new(start)?;
        let measure = measure.map(|(key, number)| {
            let place = format!("exercise.steps[{index}].{key}.number");
            Measure::read(start, &catalogue, number.trim()).map_err(|fault| fault.at(place))
        });
        let measure = measure.transpose()?;
        if let Some(wanted) = measure.as_ref().map(|measure| &measure.unit).filter(|unit| !unit.is_empty()) {
            for (place, unit) in &step.units {
                refuse_if!(!wanted.starts_with(unit), place, aim_in_other_unit, unit, wanted);
            }
        }
        let free = |name: &String| {
            let slider = sliders::slider(start, name)?;
            let [min, max] = sliders::ends(start, &slider);
            Ok::<_, Error>(FreeSlider { name: slider.name, start: slider.value, min, max, suffix: slider.suffix })
        };
        let sliders = step.sliders.iter().map(free).collect::<Result<_, _>>()?;
        Ok(Self { step, measure, sliders, scene, answer })
    }

    /// Whether the student has answered.
    pub fn is_answered(&self) -> bool {
        self.answer != Answer::default()
    }

    /// The mark, given the result of `scene`. A choice needs no result, and a target's is that of its scene even if
    /// the student has moved nothing.
    pub fn mark(&self, result: Option<&RunResult>) -> Mark {
        let value = self.measure.as_ref().zip(result).and_then(|(measure, result)| measure.of(result));
        let prediction = self.answer.prediction;
        let passed = match self.step.question {
            Question::Target { aim: Aim::Near { value: wanted, within }, .. } => {
                value.is_some_and(|value| self.is_near(value, wanted, within))
            }
            Question::Target { aim: Aim::Bounded { at_least, at_most }, .. } => value.is_some_and(|value| {
                at_least.is_none_or(|least| value >= least) && at_most.is_none_or(|most| value <= most)
            }),
            Question::Number { within, percent, .. } => value.zip(prediction).is_some_and(|(value, predicted)| {
                self.is_near(value, predicted, if percent { within / 100.0 * value.abs() } else { within })
            }),
            Question::Choice { answer, .. } => prediction == Some(answer as f64),
        };
        let notes = result.iter().flat_map(|result| &result.warnings).map(|warning| warning.message.clone()).collect();
        Mark { passed, value, notes }
    }

    /// Directions and phases go round: 359° is near 0°.
    fn is_near(&self, value: f64, wanted: f64, within: f64) -> bool {
        let gap = (value - wanted).abs();
        let goes_round = self.measure.as_ref().is_some_and(Measure::goes_round);
        let gap = if goes_round { (gap % 360.0).min(360.0 - gap % 360.0) } else { gap };
        // The ends count, whatever binary fractions make of 0.3 − 0.1.
        gap <= within + 1e-12 * wanted.abs()
    }
}
