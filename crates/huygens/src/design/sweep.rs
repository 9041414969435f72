//! Every combination of the values of one or two parameters.

use std::convert::Infallible;

use huygens_model::{refuse, refuse_if};
use huygens_scenario::{Scenario, suggest};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Design, MOST_DESIGNS, Point, Study};
use crate::{Error, Options};

/// Values along each axis of a curve and of a map, where no count is given.
const USUAL_COUNTS: [usize; 2] = [21, 11];

/// A curve or a map of designs.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Sweep {
    study: Study,
    axes: Vec<Vec<f64>>,
}

impl Sweep {
    /// Takes the texts that [`Study::new`] does, for one or two parameters.
    pub fn new(scenario: &Scenario, vary: &[impl AsRef<str>], numbers: &[impl AsRef<str>]) -> Result<Self, Error> {
        let study = Study::new(scenario, vary, numbers)?;
        let variables = study.variables();
        let Some(&count) = USUAL_COUNTS.get(variables.len() - 1) else {
            let names: Vec<&str> = variables.iter().map(|variable| variable.name.as_str()).collect();
            refuse!("vary", too_many_sweep_axes, choices = suggest::listed(&names));
        };
        let axes: Vec<Vec<f64>> = variables.iter().map(|variable| variable.samples(count)).collect();
        let total: u64 = axes.iter().map(|axis| axis.len() as u64).product();
        refuse_if!(total > MOST_DESIGNS as u64, "vary", too_many_sweep_points, total, limit = MOST_DESIGNS);
        Ok(Self { study, axes })
    }

    /// What is varied and read.
    pub fn study(&self) -> &Study {
        &self.study
    }

    /// Each variable's values, ascending.
    pub fn axes(&self) -> &[Vec<f64>] {
        &self.axes
    }

    /// In the order of their indices, in which the first variable changes fastest.
    pub fn designs(&self) -> Vec<Design> {
        let design = |index: usize| {
            let places = [index % self.axes[0].len(), index / self.axes[0].len()];
            Design { index, values: self.axes.iter().zip(places).map(|(axis, place)| axis[place]).collect() }
        };
        (0..self.axes.iter().map(Vec::len).product()).map(design).collect()
    }

    /// Runs them all, and gives them in that order. [`Study::evaluate_all`] tells of each as it is finished.
    pub fn run(&self, options: &Options) -> Vec<Point> {
        let mut points = Vec::new();
        let Ok(()) = self.study.evaluate_all(&self.designs(), options, |point| {
            points.push(point);
            Ok::<_, Infallible>(())
        });
        points.sort_by_key(|point| point.index);
        points
    }
}
