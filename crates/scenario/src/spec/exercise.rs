//! The keys of an exercise, and all that can be checked of them without a grid.

use std::sync::Arc;

use huygens_model::{Refusal, message, refusal, refuse, refuse_if, require_all_solvers};
use schemars::JsonSchema;
use serde_json::Value;

use super::{at_most, exclusive};
use crate::exercise::{self, Aim, Answer, Question};
use crate::expression::Number;
use crate::read::{Named, Place, Read, entries, wrong_type};
use crate::scope::Scope;
use crate::{Dimension, ResolvedParameter, limits, suggest};

/// Only the page's second module reads an exercise.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(inline, with = "Exercise")]
pub struct OnDemand(pub Arc<Exercise>);

impl Read for OnDemand {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        require_all_solvers()?;
        Exercise::read(value, place).map(Arc::new).map(Self)
    }
}

record! {
    /// Steps for a student to work through.
    struct Exercise {
        /// In order. Each begins with the sliders where the one before left them.
        steps: Vec<Step>,
        /// Parameters whose values each student's seed draws from their sliders' steps.
        draw: Option<Vec<String>>,
        /// The score, from 0 to 1, that a course system is told is a pass.
        pass_mark: Option<Plain>,
        /// A student's work. The page writes it into the link that is handed in.
        hand_in: Option<HandIn>,
    }
}

record! {
    /// A target to reach, or a prediction to make.
    #[schemars(rename = "ExerciseStep")]
    struct Step {
        /// What to do, in plain text. A parameter's name in braces stands for its value.
        prompt: String,
        /// Shown when the student asks for it.
        hint: Option<String>,
        /// Shown once the target is met or the prediction is made.
        explanation: Option<String>,
        /// Values that parameters take as the step begins.
        set: Option<Named<Number>>,
        /// The parameters that the student may move. Default: for a target all that are not drawn, otherwise none.
        sliders: Option<Vec<String>>,
        /// What a number of the result must come to.
        target: Option<Target>,
        /// What the student must say before the scene runs.
        predict: Option<Prediction>,
    }
}

record! {
    /// A number of the result, with a value and a tolerance, or with bounds.
    #[schemars(rename = "ExerciseTarget")]
    struct Target {
        /// Its name as in a sweep, such as far.directivity@0deg.
        number: String,
        /// What it must come to.
        value: Option<Number>,
        /// How far it may lie from the value.
        within: Option<Number>,
        /// The least that passes.
        at_least: Option<Number>,
        /// The most that passes.
        at_most: Option<Number>,
    }
}

record! {
    /// A number of the result with a tolerance, or choices with the right one.
    #[schemars(rename = "ExercisePrediction")]
    struct Prediction {
        /// The name of the number to predict, as in a sweep.
        number: Option<String>,
        /// How far the prediction may lie from the result.
        within: Option<Number>,
        /// The same as a percentage of the result.
        within_percent: Option<Number>,
        /// Texts to choose from.
        choices: Option<Vec<String>>,
        /// The right choice, counted from 1.
        answer: Option<Number>,
    }
}

record! {
    /// A student's seed and answers.
    struct HandIn {
        /// The name or number from which this student's values are drawn.
        seed: Option<String>,
        /// One for each step, and {} for a step that was left out.
        answers: Option<Vec<WrittenAnswer>>,
    }
}

record! {
    /// A student's answer to one step.
    #[schemars(rename = "ExerciseAnswer")]
    struct WrittenAnswer {
        /// The values of a target's sliders, in the scenario's units.
        sliders: Option<Named<Plain>>,
        /// The predicted number, or the choice, counted from 1.
        prediction: Option<Plain>,
    }
}

/// A number that cannot be an expression, so that an answer cannot refer to what it should find.
#[derive(Clone, Copy, Debug, JsonSchema)]
#[schemars(inline, with = "f64", description = "A plain number.")]
pub struct Plain(f64);

impl Read for Plain {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        value.as_f64().map(Self).ok_or_else(|| wrong_type(value, place, message!(give_plain_number)))
    }
}

/// Refuses a name that is not that of a slider.
fn slider_named(name: &str, place: &Place, parameters: &[ResolvedParameter]) -> Result<(), Refusal> {
    let Some(parameter) = parameters.iter().find(|parameter| parameter.name == name) else {
        return Err(suggest::parameter(name, parameters.iter().map(|each| each.name.as_str()).collect()).at(place));
    };
    refuse_if!(!parameter.slider || parameter.min == parameter.max, place, parameter_without_slider, name);
    Ok(())
}

fn sliders_named(names: &[String], place: &Place, parameters: &[ResolvedParameter]) -> Result<(), Refusal> {
    for (index, name) in names.iter().enumerate() {
        slider_named(name, &place.item(index), parameters)?;
        refuse_if!(names[..index].contains(name), place.item(index), variable_twice);
    }
    Ok(())
}

/// A text with each `{parameter}` replaced by its value. Other braces are the author's own.
fn filled(text: &str, place: &Place, scope: &mut Scope) -> Result<String, Refusal> {
    at_most(place, text.chars().count(), limits::EXERCISE_TEXT, message!(counted_characters))?;
    let mut pieces = text.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let named = piece.split_once('}').filter(|(name, _)| scope.is_bound(name));
        filled += &match named.and_then(|(name, rest)| Some((scope.find(name)?, rest))) {
            Some((quantity, rest)) => suggest::number(scope.plain_value(quantity)).replace('-', "−") + rest,
            None => format!("{{{piece}"),
        };
    }
    Ok(filled)
}

impl Exercise {
    /// Refuses what is wrong wherever the sliders stand, and counts the parameters that the exercise names as used.
    pub fn check(&self, scope: &mut Scope, parameters: &[ResolvedParameter]) -> Result<(), Refusal> {
        self.outline(parameters)?;
        for index in 0..self.steps.len() {
            match self.step(index, scope, parameters) {
                // A step's formula need only hold with the values that the step begins with.
                Err(refusal) if refusal.message.code() != "result_not_finite" => return Err(refusal),
                _ => {}
            }
        }
        Ok(())
    }

    pub fn outline(&self, parameters: &[ResolvedParameter]) -> Result<exercise::Outline, Refusal> {
        let (place, draw) = (self.place.key("steps"), self.draw.clone().unwrap_or_default());
        refuse_if!(self.steps.is_empty(), place, exercise_without_steps);
        at_most(&place, self.steps.len(), limits::EXERCISE_STEPS, message!(counted_exercise_steps))?;
        sliders_named(&draw, &self.place.key("draw"), parameters)?;
        let pass_mark = self.pass_mark.map(|mark| mark.0);
        let is_share = |mark: f64| (0.0..=1.0).contains(&mark);
        refuse_if!(!pass_mark.is_none_or(is_share), self.place.key("pass_mark"), pass_mark_out_of_range);

        let mut free = Vec::new();
        for step in &self.steps {
            let sliders = self.sliders_of(step, parameters)?;
            free.push(step.target.is_some().then_some(sliders));
        }
        let count = free.iter().flatten().map(Vec::len).sum();
        at_most(&place, count, limits::EXERCISE_SLIDERS, message!(counted_free_sliders))?;
        Ok(exercise::Outline { free, draw, pass_mark })
    }

    fn sliders_of(&self, step: &Step, parameters: &[ResolvedParameter]) -> Result<Vec<String>, Refusal> {
        if let Some(names) = &step.sliders {
            return sliders_named(names, &step.place.key("sliders"), parameters).map(|()| names.clone());
        }
        let is_drawn = |name: &String| self.draw.as_ref().is_some_and(|draw| draw.contains(name));
        let movable = parameters.iter().filter(|each| step.target.is_some() && each.slider && each.min < each.max);
        Ok(movable.map(|each| each.name.clone()).filter(|name| !is_drawn(name)).collect())
    }

    /// A step's `set`, worked out.
    pub fn settings(
        &self,
        index: usize,
        scope: &mut Scope,
        parameters: &[ResolvedParameter],
    ) -> Result<Vec<(String, f64)>, Refusal> {
        let setting = |(name, number): &(String, Number)| {
            slider_named(name, &number.place, parameters)?;
            let quantity = scope.quantity(number)?;
            let own = scope.find(name).and_then(|own| own.dimension()).filter(|&own| own != Dimension::Number);
            own.map(|own| quantity.measure(own)).transpose().map_err(|fault| fault.at(&number.place))?;
            Ok((name.clone(), scope.plain_value(quantity)))
        };
        entries(&self.steps[index].set).iter().map(setting).collect()
    }

    pub fn step(
        &self,
        index: usize,
        scope: &mut Scope,
        parameters: &[ResolvedParameter],
    ) -> Result<exercise::Step, Refusal> {
        let step = &self.steps[index];
        refuse_if!(step.prompt.trim().is_empty(), step.place.key("prompt"), prompt_empty);
        let mut text = |key: &str, text: Option<&String>| {
            text.map_or(Ok(String::new()), |text| filled(text, &step.place.key(key), scope))
        };
        let prompt = text("prompt", Some(&step.prompt))?;
        let (hint, explanation) = (text("hint", step.hint.as_ref())?, text("explanation", step.explanation.as_ref())?);
        self.settings(index, scope, parameters)?;
        exclusive(&step.place, ("target", step.target.is_some()), ("predict", step.predict.is_some()))?;
        let mut amounts = Amounts { scope, units: Vec::new() };
        let question = match (&step.target, &step.predict) {
            (Some(target), _) => target.resolve(&mut amounts)?,
            (_, Some(prediction)) => prediction.resolve(&mut amounts)?,
            _ => refuse!(step.place, step_without_question),
        };
        let sliders = self.sliders_of(step, parameters)?;
        Ok(exercise::Step { prompt, hint, explanation, sliders, question, units: amounts.units })
    }
}

/// Works out the numbers of a question, and notes the units in which they are written.
struct Amounts<'a> {
    scope: &'a mut Scope,
    units: Vec<(String, String)>,
}

impl Amounts<'_> {
    fn of(&mut self, number: &Number) -> Result<f64, Refusal> {
        let quantity = self.scope.quantity(number)?;
        let unit = match quantity.dimension() {
            Some(Dimension::Length) => Some(self.scope.units.length_name.as_str()),
            Some(Dimension::Frequency) => Some(self.scope.units.frequency_name.as_str()),
            Some(Dimension::Angle) => Some("°"),
            Some(Dimension::Decibels) => Some("dB"),
            _ => None,
        };
        self.units.extend(unit.map(|unit| (number.place.to_string(), unit.into())));
        Ok(self.scope.plain_value(quantity))
    }

    fn tolerance(&mut self, number: &Number) -> Result<f64, Refusal> {
        let tolerance = self.of(number)?;
        refuse_if!(tolerance < 0.0, number.place, tolerance_negative);
        Ok(tolerance)
    }
}

fn missing(parent: &Place, key: &str) -> Refusal {
    refusal!(parent.key(key), key_missing, key, parent)
}

impl Target {
    fn resolve(&self, amounts: &mut Amounts) -> Result<Question, Refusal> {
        for bound in [("at_least", self.at_least.is_some()), ("at_most", self.at_most.is_some())] {
            exclusive(&self.place, ("value", self.value.is_some()), bound)?;
            exclusive(&self.place, bound, ("within", self.within.is_some()))?;
        }
        let aim = match (&self.value, &self.within) {
            (Some(value), Some(within)) => Aim::Near { value: amounts.of(value)?, within: amounts.tolerance(within)? },
            (Some(_), None) => return Err(missing(&self.place, "within")),
            (None, Some(_)) => return Err(missing(&self.place, "value")),
            (None, None) => {
                let mut bound = |number: &Option<Number>| number.as_ref().map(|number| amounts.of(number)).transpose();
                match (bound(&self.at_least)?, bound(&self.at_most)?) {
                    (None, None) => refuse!(self.place, target_without_aim),
                    (Some(least), Some(most)) if least > most => refuse!(self.place.key("at_most"), bounds_reversed),
                    (at_least, at_most) => Aim::Bounded { at_least, at_most },
                }
            }
        };
        Ok(Question::Target { number: self.number.clone(), aim })
    }
}

impl Prediction {
    fn resolve(&self, amounts: &mut Amounts) -> Result<Question, Refusal> {
        let tolerances = [("within", self.within.is_some()), ("within_percent", self.within_percent.is_some())];
        for numeric in [("number", self.number.is_some()), tolerances[0], tolerances[1]] {
            exclusive(&self.place, ("choices", self.choices.is_some()), numeric)?;
        }
        exclusive(&self.place, ("number", self.number.is_some()), ("answer", self.answer.is_some()))?;
        exclusive(&self.place, tolerances[0], tolerances[1])?;
        if let Some(number) = &self.number {
            let tolerance = self.within.as_ref().or(self.within_percent.as_ref());
            let within = amounts.tolerance(tolerance.ok_or_else(|| missing(&self.place, "within"))?)?;
            return Ok(Question::Number { number: number.clone(), within, percent: self.within_percent.is_some() });
        }
        let (Some(written), place) = (&self.choices, self.place.key("choices")) else {
            refuse!(self.place, prediction_without_question);
        };
        refuse_if!(written.len() < 2, place, too_few_choices);
        at_most(&place, written.len(), limits::EXERCISE_CHOICES, message!(counted_choices))?;
        let mut choices = Vec::new();
        for (index, choice) in written.iter().enumerate() {
            refuse_if!(choice.trim().is_empty(), place.item(index), choice_empty);
            choices.push(filled(choice, &place.item(index), amounts.scope)?);
        }
        let answer = self.answer.as_ref().ok_or_else(|| missing(&self.place, "answer"))?;
        Ok(Question::Choice { answer: amounts.scope.whole(answer, Dimension::Number, 1, choices.len())?, choices })
    }
}

impl HandIn {
    pub fn resolve(&self) -> exercise::HandIn {
        let answer = |written: &WrittenAnswer| Answer {
            sliders: written.sliders.as_ref().map(|own| own.0.iter().map(|(name, to)| (name.clone(), to.0)).collect()),
            prediction: written.prediction.map(|prediction| prediction.0),
        };
        exercise::HandIn { seed: self.seed.clone(), answers: self.answers.iter().flatten().map(answer).collect() }
    }
}
