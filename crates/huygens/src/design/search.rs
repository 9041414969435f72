//! The search for the best design, by differential evolution (Storn and Price, 1997) from the `optimizer` crate.
//!
//! A search keeps no state. It is replayed from its seed through the points that are known, up to the first generation
//! that lacks some. So it does not depend on the order in which points are finished, and can be taken up at any time.

use std::collections::{BTreeMap, HashMap};

use huygens_model::refuse_if;
use huygens_scenario::Scenario;
use optimizer::parameter::{FloatParam, Parameter};
use optimizer::sampler::de::{DESampler, DEStrategy};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Design, Goal, MOST_DESIGNS, Point, Sense, Study, Variable};
use crate::{Error, Options};

const RUNS_PER_VARIABLE: usize = 200;
const MAX_VARIABLES: usize = 20;
/// The weight of the difference that is added to the best member.
const MUTATION: f64 = 0.7;
/// A population has settled once this many generations in a row have not bettered its best.
const PATIENCE: usize = 6;
/// A small population often settles on a lesser optimum, so a search ends only once so many more did no better: the
/// first count once half its runs are used, and the second before that.
const FRESH_STARTS: [usize; 2] = [2, 6];

/// Why a search is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Ending {
    /// A population settled, and fresh ones found nothing better.
    Settled,
    /// All its runs are used.
    Spent,
    /// No design of the first generation gave the number.
    Fruitless,
}

/// How far a search has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Standing {
    /// The designs to run next. Empty once it is over.
    pub wanted: Vec<Design>,
    /// Designs so far, those wanted included.
    pub count: usize,
    /// The index of the best point; of equal ones, the first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best: Option<usize>,
    /// Absent while it goes on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ending: Option<Ending>,
}

/// A search within the variables' bounds. Its first design is the scenario's own, brought within them.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Search {
    study: Study,
    sense: Sense,
    runs: usize,
    seed: u32,
}

impl Search {
    /// Checks the goal against the scenario.
    pub fn new(scenario: &Scenario, goal: &Goal) -> Result<Self, Error> {
        let study = Study::new(scenario, &goal.vary, &[&goal.number])?;
        let count = study.variables().len();
        refuse_if!(count > MAX_VARIABLES, "vary", too_many_variables, count, limit = MAX_VARIABLES);
        let runs = goal.runs.unwrap_or(RUNS_PER_VARIABLE * count);
        refuse_if!(!(1..=MOST_DESIGNS).contains(&runs), "runs", runs_out_of_range, limit = MOST_DESIGNS);
        Ok(Self { study, sense: goal.sense, runs, seed: goal.seed })
    }

    /// What is varied. The goal's number is its only measure.
    pub fn study(&self) -> &Study {
        &self.study
    }

    /// The most designs that it runs.
    pub fn runs(&self) -> usize {
        self.runs
    }

    /// How bad a point is: the lower, the better. Nothing if it lacks the number.
    pub fn cost(&self, point: &Point) -> Option<f64> {
        let number = (*point.numbers.first()?)?;
        Some(if self.sense == Sense::Maximize { -number } else { number })
    }

    fn first_values(&self) -> Vec<f64> {
        let within = |variable: &Variable| match variable.listed[..] {
            [] => variable.value.clamp(variable.min, variable.max),
            _ => variable.snap(variable.value),
        };
        self.study.variables().iter().map(within).collect()
    }

    /// The scenario's own design, if the bounds leave it out. It is no part of the search, and may be better than all
    /// that is.
    pub fn excluded_start(&self) -> Option<Design> {
        let values: Vec<f64> = self.study.variables().iter().map(|variable| variable.value).collect();
        (values != self.first_values()).then_some(Design { index: 0, values })
    }

    /// What follows from the points that are known, by their indices.
    pub fn standing(&self, known: &BTreeMap<usize, Point>) -> Standing {
        let mut replay =
            Replay { search: self, known, indices: HashMap::new(), least: None, standing: Standing::default() };
        replay.cost(self.first_values());
        let (mut record, mut in_vain, mut seed) = (f64::MAX, 0, u64::from(self.seed) << 32);
        while let Some(least) = replay.evolve(seed) {
            (record, in_vain, seed) = (record.min(least), if least < record { 0 } else { in_vain + 1 }, seed + 1);
            if in_vain >= FRESH_STARTS[usize::from(2 * replay.standing.count < self.runs)] {
                replay.standing.ending = Some(Ending::Settled);
                break;
            }
        }
        replay.standing
    }

    /// Runs it to its end, and gives every point in order. The threads change nothing but the time.
    pub fn run(&self, options: &Options) -> (Standing, Vec<Point>) {
        self.run_watched(options, &mut |_| true).expect("nothing stops it")
    }

    /// The same, but `watcher` is called with the count of points after each. If it returns false there is no answer.
    pub fn run_watched(
        &self,
        options: &Options,
        watcher: &mut dyn FnMut(usize) -> bool,
    ) -> Option<(Standing, Vec<Point>)> {
        let mut known = BTreeMap::new();
        loop {
            let standing = self.standing(&known);
            if standing.ending.is_some() {
                return Some((standing, known.into_values().collect()));
            }
            let take = |point: Point| {
                known.insert(point.index, point);
                watcher(known.len()).then_some(()).ok_or(())
            };
            self.study.evaluate_all(&standing.wanted, options, take).ok()?;
        }
    }
}

struct Replay<'a> {
    search: &'a Search,
    known: &'a BTreeMap<usize, Point>,
    /// By the bits of a design's values, so that none is run twice.
    indices: HashMap<Vec<u64>, usize>,
    /// The best point's cost.
    least: Option<f64>,
    standing: Standing,
}

impl Replay<'_> {
    /// Nothing if the design has yet to be run. One without the number is worse than any other.
    fn cost(&mut self, values: Vec<f64>) -> Option<f64> {
        let bits: Vec<u64> = values.iter().map(|value| value.to_bits()).collect();
        let index = *self.indices.entry(bits).or_insert(self.standing.count);
        if index >= self.search.runs {
            return None;
        }
        let is_new = index == self.standing.count;
        self.standing.count += usize::from(is_new);
        let Some(point) = self.known.get(&index).filter(|point| point.values == values) else {
            self.standing.wanted.extend(is_new.then_some(Design { index, values }));
            return None;
        };
        let Some(cost) = self.search.cost(point) else { return Some(f64::MAX) };
        if self.least.is_none_or(|least| cost < least) {
            (self.least, self.standing.best) = (Some(cost), Some(index));
        }
        Some(cost)
    }

    /// Takes one population until it settles, and gives its least cost. Nothing if the replay ends first.
    fn evolve(&mut self, seed: u64) -> Option<f64> {
        let variables = self.search.study.variables();
        let size = 6 + 2 * variables.len();
        let sampler = DESampler::builder().strategy(DEStrategy::Best1).mutation_factor(MUTATION);
        let evolution = optimizer::Study::<f64>::minimize(sampler.population_size(size).seed(seed).build());
        let shares: Vec<FloatParam> = variables.iter().map(|_| FloatParam::new(0.0, 1.0)).collect();
        let ask = || {
            let mut trial = evolution.ask();
            let value = |(variable, share): (&Variable, &FloatParam)| {
                let share = share.suggest(&mut trial).unwrap_or_default();
                variable.snap(variable.min + share * (variable.max - variable.min))
            };
            (variables.iter().zip(&shares).map(value).collect::<Vec<_>>(), trial)
        };
        // From its first trial the sampler only learns what the variables are.
        ask();
        let (mut least, mut idle) = (f64::MAX, 0);
        while idle < PATIENCE {
            let generation: Vec<_> =
                (0..size).map(|_| ask()).map(|(values, trial)| (self.cost(values), trial)).collect();
            if !self.standing.wanted.is_empty() {
                return None;
            }
            idle += 1;
            for (cost, trial) in generation {
                let Some(cost) = cost.filter(|_| self.least.is_some()) else {
                    self.standing.ending = Some(if self.least.is_some() { Ending::Spent } else { Ending::Fruitless });
                    return None;
                };
                if cost < least {
                    (least, idle) = (cost, 0);
                }
                evolution.complete_trial(trial, cost);
            }
        }
        Some(least)
    }
}
