//! A scenario's exercise, at the values that its parameters have.

use huygens_model::refusal;

use super::Scenario;
use crate::Refusal;
use crate::exercise::{HandIn, Outline, Step};
use crate::spec::exercise::Exercise;

impl Scenario {
    fn exercise(&self) -> Result<&Exercise, Refusal> {
        Ok(&self.spec.exercise.as_ref().ok_or_else(|| refusal!("exercise", no_exercise))?.0)
    }

    /// Refuses a scenario that has no exercise.
    pub fn exercise_outline(&self) -> Result<Outline, Refusal> {
        Ok(self.exercise()?.outline(&self.parameters()?)?)
    }

    /// The values that a step gives to parameters as it begins. Panics if there is no such step.
    pub fn exercise_settings(&self, index: usize) -> Result<Vec<(String, f64)>, Refusal> {
        let (mut scope, parameters) = self.spec.scope()?;
        Ok(self.exercise()?.settings(index, &mut scope, &parameters)?)
    }

    /// One step. Panics if there is no such step.
    pub fn exercise_step(&self, index: usize) -> Result<Step, Refusal> {
        let (mut scope, parameters) = self.spec.scope()?;
        Ok(self.exercise()?.step(index, &mut scope, &parameters)?)
    }

    /// The student's work, if the scenario holds any.
    pub fn hand_in(&self) -> Option<HandIn> {
        Some(self.spec.exercise.as_ref()?.0.hand_in.as_ref()?.resolve())
    }
}
