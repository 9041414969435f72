//! A design region's goal and gradient, for an optimiser in Python.

use std::sync::{Arc, Mutex, PoisonError};

use huygens::design::Sense;
use huygens::{Error, Scenario, inverse};
use pyo3::prelude::*;

use crate::background::{self, Task, in_background};
use crate::design::{GoalArguments, goal_of, optimum_of};

#[pyclass(frozen)]
pub struct Problem {
    inner: Arc<Mutex<inverse::Problem>>,
    #[pyo3(get)]
    counts: [usize; 2],
    #[pyo3(get)]
    start: Vec<f64>,
    #[pyo3(get)]
    maximizes: bool,
}

impl Problem {
    fn with<T: Send + 'static>(
        &self,
        py: Python,
        work: impl FnOnce(&mut inverse::Problem, &Task) -> Result<Option<T>, Error> + Send + 'static,
    ) -> PyResult<T> {
        let inner = self.inner.clone();
        in_background(py, None, None, move |task| work(&mut inner.lock().unwrap_or_else(PoisonError::into_inner), task))
    }
}

#[pymethods]
impl Problem {
    #[new]
    fn new(py: Python, scenario: String, goal: GoalArguments, threads: Option<usize>) -> PyResult<Self> {
        in_background(py, None, None, move |_| {
            let scenario = Scenario::from_json(&scenario)?;
            let goal = goal_of(&scenario, goal)?;
            let own = inverse::Problem::new(&scenario, &goal, &background::options(threads))?;
            let (counts, start, maximizes) = (own.counts(), own.start(), goal.sense == Sense::Maximize);
            Ok(Some(Self { inner: Arc::new(Mutex::new(own)), counts, start, maximizes }))
        })
    }

    fn evaluate(&self, py: Python, pixels: Vec<f64>, sharpness: f64) -> PyResult<(f64, Vec<f64>)> {
        self.with(py, move |problem, task| {
            Ok(problem.evaluate(&pixels, sharpness, &mut |_| task.is_wanted())?.map(|own| (own.value, own.gradient)))
        })
    }

    fn penalty(&self, py: Python, pixels: Vec<f64>) -> PyResult<(f64, Vec<f64>)> {
        self.with(py, move |problem, _| problem.penalty(&pixels).map(|own| Some((own.value, own.gradient))))
    }

    fn finish(&self, py: Python, pixels: Vec<f64>) -> PyResult<String> {
        self.with(py, move |problem, task| {
            let outcome = problem.outcome(&pixels, &mut |_| task.is_wanted())?;
            outcome.map(|own| Ok(optimum_of(&own, &[])?.to_string())).transpose()
        })
    }
}
