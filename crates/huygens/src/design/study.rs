//! What is varied and what is read, and the run of one design.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use huygens_model::{refuse, refuse_if};
use huygens_scenario::result::{RunResult, Warning};
use huygens_scenario::{Refusal, Scenario, suggest};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Catalogue, Goal, ListedMonitor, Measure, Reading, Variable};
use crate::{Error, Options, Superposition};

/// Values for the variables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Design {
    /// Its place in the sweep or search, from 0.
    pub index: usize,
    /// One for each variable.
    pub values: Vec<f64>,
}

/// A design that has been run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "DesignPoint")]
#[non_exhaustive]
pub struct Point {
    /// Its place in the sweep or search, from 0.
    pub index: usize,
    /// One for each variable.
    pub values: Vec<f64>,
    /// One for each measure; none where the result lacks it, or the run failed.
    pub numbers: Vec<Option<f64>>,
    /// Reasons to doubt the numbers.
    pub warnings: Vec<Warning>,
    /// Why there is no result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<String>,
    /// The count of stored runs whose sum it is, if it took no run of its own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub superposed: Option<usize>,
}

/// A scenario with the parameters to vary and the numbers to read.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Study {
    #[serde(skip)]
    scenario: Scenario,
    variables: Vec<Variable>,
    measures: Vec<Measure>,
}

impl Study {
    /// `vary` is read by [`Variable::parse`], and without any every slider is varied. `numbers` is read by
    /// [`Measure::parse`], and without any the scenario's goal and its headline numbers are taken.
    pub fn new(scenario: &Scenario, vary: &[impl AsRef<str>], numbers: &[impl AsRef<str>]) -> Result<Self, Error> {
        let catalogue = Catalogue::new(scenario)?;
        let variables: Vec<Variable> = match vary {
            [] => Variable::sliders(scenario)?,
            _ => vary.iter().map(|text| Variable::parse(scenario, text.as_ref())).collect::<Result<_, _>>()?,
        };
        refuse_if!(variables.is_empty(), "parameters", nothing_to_vary);
        for (index, variable) in variables.iter().enumerate() {
            if variables[..index].iter().any(|earlier| earlier.name == variable.name) {
                let place = format!("vary {}", suggest::quoted(&variable.name));
                refuse!(place, variable_twice);
            }
        }
        let mut study = Self { scenario: scenario.clone(), variables, measures: Vec::new() };
        let parse = |text: &str| Measure::parse(scenario, &catalogue, text);
        study.measures = match numbers {
            [] => study.usual_numbers(&catalogue).iter().filter_map(|text| parse(text).ok()).collect(),
            _ => numbers.iter().map(|text| parse(text.as_ref())).collect::<Result<_, _>>()?,
        };
        refuse_if!(study.measures.is_empty(), "monitors", no_headline_number);
        Ok(study)
    }

    fn usual_numbers(&self, catalogue: &Catalogue) -> Vec<String> {
        let models: Vec<_> = self.extremes().filter_map(|scenario| scenario.resolve().ok()).collect();
        let band_moves = |listed: &ListedMonitor| {
            models.iter().any(|resolved| {
                let same = resolved.model.monitors.iter().filter(|monitor| monitor.name == listed.name);
                let band = same.flat_map(|monitor| &monitor.frequencies).map(|hertz| hertz / resolved.units.frequency);
                band.ne(listed.frequencies.iter().copied())
            })
        };
        let mut names = catalogue.headlines(band_moves);
        if let Ok(Some(goal)) = Goal::of(&self.scenario) {
            names.retain(|name| *name != goal.number);
            names.insert(0, goal.number);
        }
        names
    }

    /// The scenario with all variables at their lower bounds, at their upper ones, and with each alone at its upper one.
    fn extremes(&self) -> impl Iterator<Item = Scenario> {
        let count = self.variables.len();
        (0..count + 2).filter_map(move |raised| {
            let end = |(index, variable): (usize, &Variable)| match raised == index || raised == count {
                true => variable.max,
                false => variable.min,
            };
            self.scenario_at(&self.variables.iter().enumerate().map(end).collect::<Vec<_>>()).ok()
        })
    }

    /// The scenario that the designs start from.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// In the order of a design's values.
    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// In the order of a point's numbers.
    pub fn measures(&self) -> &[Measure] {
        &self.measures
    }

    /// The most memory that one design needs, as far as those at the bounds tell. Refused ones do not count.
    pub fn bytes(&self, options: &Options) -> u64 {
        let scenarios = self.extremes().chain([self.scenario.clone()]);
        scenarios.filter_map(|scenario| Some(crate::check(&scenario, options).ok()?.cost.bytes)).max().unwrap_or(0)
    }

    /// The scenario with a design's values.
    pub fn scenario_at(&self, values: &[f64]) -> Result<Scenario, Refusal> {
        let mut scenario = self.scenario.clone();
        for (variable, &value) in self.variables.iter().zip(values) {
            scenario.set_parameter(&variable.name, &variable.text(value))?;
        }
        Ok(scenario)
    }

    /// Makes a run for each source, if the variables change only amplitudes and phases and those runs are fewer than
    /// half of `designs`. [`Self::evaluate_all_from`] sums them.
    pub fn superposition(&self, designs: usize, options: &Options) -> Option<Superposition> {
        let mut stored = Superposition::new(&self.extremes().next()?, options).ok()?;
        let pays = 2 * stored.runs() < designs && self.extremes().all(|scenario| stored.covers(&scenario));
        (pays && stored.advance(u64::MAX).is_ok()).then_some(stored)
    }

    /// Runs one design. A refusal or a failure is recorded in the point.
    pub fn evaluate(&self, design: &Design, options: &Options) -> Point {
        self.evaluate_from(None, design, options)
    }

    /// The same, but a design that is a sum of the stored runs takes no run of its own.
    pub fn evaluate_from(&self, stored: Option<&Superposition>, design: &Design, options: &Options) -> Point {
        let run = || {
            let scenario = self.scenario_at(&design.values)?;
            let sum = stored.and_then(|stored| stored.result(&scenario).ok());
            let result = sum.map_or_else(|| crate::run(&scenario, options), Ok)?;
            Ok((self.read(&result), result.warnings, result.superposed))
        };
        let outcome = catch_unwind(AssertUnwindSafe(run))
            .unwrap_or_else(|_| Err(Error::Failed("The solver crashed. Please report this design.".into())));
        let failure = outcome.as_ref().err().map(Error::to_string);
        let (numbers, warnings, superposed) =
            outcome.unwrap_or_else(|_| (vec![None; self.measures.len()], Vec::new(), None));
        Point { index: design.index, values: design.values.clone(), numbers, warnings, failure, superposed }
    }

    fn read(&self, result: &RunResult) -> Vec<Option<f64>> {
        let mut monitors = BTreeMap::new();
        let mut term = |(weight, reading): &(f64, Reading)| {
            let as_json = || serde_json::to_value(result.monitors.get(&reading.monitor)).unwrap_or_default();
            Some(weight * reading.of(monitors.entry(reading.monitor.clone()).or_insert_with(as_json))?)
        };
        self.measures.iter().map(|measure| measure.terms.iter().map(&mut term).sum()).collect()
    }
}
