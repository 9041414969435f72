//! The parts of an exercise, with every expression worked out.

use schemars::JsonSchema;
use serde::Serialize;

/// What no parameter changes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outline {
    /// For each step, the sliders that answer its target. A prediction has none.
    pub free: Vec<Option<Vec<String>>>,
    /// The parameters that a seed draws.
    pub draw: Vec<String>,
    /// The score that counts as a pass.
    pub pass_mark: Option<f64>,
}

/// A step as a student reads it.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "PosedStep")]
#[non_exhaustive]
pub struct Step {
    /// What to do.
    pub prompt: String,
    /// May be empty.
    pub hint: String,
    /// May be empty.
    pub explanation: String,
    /// The parameters that the student may move.
    pub sliders: Vec<String>,
    /// What is marked.
    pub question: Question,
    /// The place and the unit of each of the question's numbers that is written with one.
    #[serde(skip)]
    pub units: Vec<(String, String)>,
}

/// What a step asks for.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Question {
    /// Bring a number of the result somewhere.
    Target { number: String, aim: Aim },
    /// Predict a number of the result. With `percent`, `within` is a percentage of it.
    Number { number: String, within: f64, percent: bool },
    /// Choose a text. `answer` counts from 1.
    Choice { choices: Vec<String>, answer: usize },
}

/// Where a target's number must lie. The ends count.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
#[allow(missing_docs)]
pub enum Aim {
    Near {
        value: f64,
        within: f64,
    },
    Bounded {
        #[serde(skip_serializing_if = "Option::is_none")]
        at_least: Option<f64>,
        #[serde(skip_serializing_if = "Option::is_none")]
        at_most: Option<f64>,
    },
}

/// A student's work.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HandIn {
    /// Without one, nothing is drawn.
    pub seed: Option<String>,
    /// By step. Those at the end may be missing.
    pub answers: Vec<Answer>,
}

/// The answer to one step. With neither part, the step was left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// A target's sliders and their values, in the scenario's units.
    pub sliders: Option<Vec<(String, f64)>>,
    /// The predicted number, or the choice, counted from 1.
    pub prediction: Option<f64>,
}
