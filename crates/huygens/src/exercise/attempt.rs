//! An exercise with one student's work.

use huygens_model::{refuse, refuse_if};
use huygens_scenario::exercise::{HandIn, Outline};
use huygens_scenario::{Refusal, Scenario, suggest};

use super::draw::{draw, plain_seed};
use super::task::{Mark, Task};
use super::{hand_in, sliders};
use crate::{Error, Options, RunResult};

/// An exercise with one student's seed and answers.
#[derive(Clone, Debug)]
pub struct Attempt {
    /// Without any hand-in.
    original: Scenario,
    outline: Outline,
    work: HandIn,
    /// Whether the work is written in `exercise.hand_in`, and not just in the sliders.
    is_recorded: bool,
}

/// The marks of a whole exercise.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Marks {
    /// The share of the steps that are passed.
    pub score: f64,
    /// One for each step.
    pub steps: Vec<Mark>,
}

impl Attempt {
    /// Takes a scenario at its word: its own exercise, and its `hand_in` or else its sliders as they stand.
    pub fn of(scenario: &Scenario) -> Result<Self, Refusal> {
        Self::against(scenario, scenario)
    }

    /// Takes the scene and the exercise from `original`, and from `handed_in` only the seed and the answers. Refuses
    /// a hand-in that has changed more.
    pub fn against(handed_in: &Scenario, original: &Scenario) -> Result<Self, Refusal> {
        let outline = original.exercise_outline()?;
        hand_in::check_scene(handed_in, original, &outline)?;
        let recorded = handed_in.hand_in();
        let is_recorded = recorded.is_some();
        let work = recorded.map_or_else(|| hand_in::as_it_stands(handed_in, &outline), Ok)?;
        hand_in::check_answers(&work, &outline)?;
        let mut document = original.document().clone();
        document["exercise"].as_object_mut().and_then(|exercise| exercise.shift_remove("hand_in"));
        Ok(Self { original: Scenario::from_value(document)?, outline, work, is_recorded })
    }

    /// What no student changes.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The seed and the answers.
    pub fn work(&self) -> &HandIn {
        &self.work
    }

    /// Draws the numbers of `seed`. Refuses a hand-in that was made with others.
    pub fn require_seed(&mut self, seed: &str) -> Result<(), Refusal> {
        if self.is_recorded && !self.outline.draw.is_empty() {
            let place = "exercise.hand_in.seed";
            let Some(own) = &self.work.seed else { refuse!(place, hand_in_without_seed) };
            refuse_if!(plain_seed(own) != plain_seed(seed), place, hand_in_of_other_seed, seed = suggest::quoted(own));
        }
        self.work.seed = Some(seed.into());
        Ok(())
    }

    /// Makes `value` a slider's answer in every step that leaves it free.
    pub fn answer_with(&mut self, name: &str, value: f64) {
        self.work.answers.resize(self.outline.free.len(), Default::default());
        for (answer, free) in self.work.answers.iter_mut().zip(&self.outline.free) {
            if free.iter().flatten().any(|free| free == name) {
                let sliders = answer.sliders.get_or_insert_default();
                sliders.retain(|slider| slider.0 != name);
                sliders.push((name.into(), value));
            }
        }
    }

    /// The steps in order, each begun where the one before was left. Refuses a step that cannot be marked.
    pub fn tasks(&self) -> Result<Vec<Task>, Error> {
        (0..self.outline.free.len()).map(|index| self.task(index)).collect()
    }

    /// One step, counted from 0. Panics if there is no such step.
    pub fn task(&self, index: usize) -> Result<Task, Error> {
        // An earlier answer whose scene is refused must not cost this step too.
        self.task_after(0, index).or_else(|_| self.task_after(index, index))
    }

    /// With the answers from step `first` on.
    fn task_after(&self, first: usize, index: usize) -> Result<Task, Error> {
        let mut scene = self.original.clone();
        if let Some(seed) = &self.work.seed {
            draw(&mut scene, &self.outline.draw, seed)?;
        }
        let mut start = scene.clone();
        for step in 0..=index {
            for (name, value) in scene.exercise_settings(step)? {
                sliders::set(&mut scene, &name, value)?;
            }
            start.clone_from(&scene);
            let answer = self.work.answers.get(step).filter(|_| step >= first);
            for (name, value) in answer.iter().flat_map(|answer| &answer.sliders).flatten() {
                let place = match self.is_recorded {
                    true => format!("exercise.hand_in.answers[{step}].sliders.{name}"),
                    false => format!("parameters.{name}"),
                };
                hand_in::check_value(&start, name, *value, &place)?;
                sliders::set(&mut scene, name, *value)?;
            }
        }
        Task::new(index, &start, scene, self.work.answers.get(index).cloned().unwrap_or_default())
    }

    /// Runs the scene of each answer, and marks it. An answer whose scene is refused fails.
    pub fn mark(&self, options: &Options) -> Result<Marks, Error> {
        let mut last: Option<(Scenario, Result<RunResult, Error>)> = None;
        let mut steps = Vec::new();
        for task in self.tasks()? {
            if !task.is_answered() || task.measure.is_none() {
                steps.push(task.mark(None));
                continue;
            }
            last.take_if(|(scene, _)| *scene != task.scene);
            steps.push(match &last.get_or_insert_with(|| (task.scene.clone(), crate::run(&task.scene, options))).1 {
                Ok(result) => task.mark(Some(result)),
                Err(Error::Refused(refusal)) => Mark { notes: vec![refusal.to_string()], ..Mark::default() },
                Err(failure) => return Err(failure.clone()),
            });
        }
        Ok(Marks { score: steps.iter().filter(|mark| mark.passed).count() as f64 / steps.len() as f64, steps })
    }
}
