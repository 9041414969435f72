//! Stored runs of single sources, and their sums.

use huygens::Scenario;
use wasm_bindgen::prelude::*;

use crate::Fault;
use crate::simulation::{Batch, Simulation, options};

/// A run for each of a scenario's sources, with its steady field.
#[wasm_bindgen]
pub struct Superposition {
    stored: huygens::Superposition,
    batch: Batch,
}

#[wasm_bindgen]
impl Superposition {
    /// Runs nothing yet. Refuses a scenario that cannot be superposed.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, threads: usize, memory_limit: f64) -> Result<Self, Fault> {
        let (scenario, options) = (Scenario::from_json(scenario)?, options(threads, memory_limit));
        Ok(Self { stored: huygens::Superposition::with_field(&scenario, &options)?, batch: Batch::default() })
    }

    /// One for each source.
    pub fn runs(&self) -> usize {
        self.stored.runs()
    }

    /// The names of the parameters that change only amplitudes and phases.
    pub fn sliders(&self, scenario: &str) -> Result<String, Fault> {
        Ok(serde_json::to_string(&self.stored.sliders(&Scenario::from_json(scenario)?))?)
    }

    /// Whether a scenario differs only in those.
    pub fn covers(&self, scenario: &str) -> bool {
        Scenario::from_json(scenario).is_ok_and(|scenario| self.stored.covers(&scenario))
    }

    /// Runs for about `milliseconds`, and tells whether all sources are stored.
    #[wasm_bindgen(js_name = advanceFor)]
    pub fn advance_for(&mut self, milliseconds: f64) -> Result<bool, Fault> {
        Ok(self.batch.take(milliseconds, |steps| self.stored.advance(steps))?)
    }

    /// The sum for a scenario's amplitudes and phases.
    pub fn simulation(&self, scenario: &str) -> Result<Simulation, Fault> {
        let scenario = Scenario::from_json(scenario)?;
        let run = self.stored.simulation(&scenario)?;
        Ok(Simulation::of(scenario, run))
    }
}
