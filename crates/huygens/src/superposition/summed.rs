//! A run that has taken no step: its monitors hold a sum, and its picture is the steady field of that sum.

use huygens_fdtd::FieldPhasors;
use huygens_model::Warning;

use crate::Error;
use crate::live::{Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::solvers::{Results, Running};

pub struct Summed {
    pub solver: Box<dyn Running>,
    pub steady: Option<FieldPhasors>,
    /// Of the stored runs together.
    pub progress: Progress,
    pub threads: usize,
    /// The step that the picture shows.
    pub clock: u64,
}

/// The stored runs all have phase 0, so how well a waveform can be turned in phase does not matter to their sum.
pub fn applies(code: &str) -> bool {
    code != "inexact_phase"
}

impl Running for Summed {
    fn progress(&self) -> Progress {
        self.progress
    }

    fn advance(&mut self, _: u64) -> Result<(), Error> {
        Ok(())
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.clock = self.clock.wrapping_add(steps);
        if let Some((steady, run_loop)) = self.steady.as_ref().zip(self.solver.run_loop()) {
            steady.show(self.clock, run_loop.field);
        }
        true
    }

    fn threads(&self) -> usize {
        self.threads
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        let (results, mut warnings) = self.solver.results()?;
        warnings.retain(|warning| applies(warning.code));
        Ok((results, warnings))
    }

    fn traces(&self) -> Traces {
        Traces { signal_time: Vec::new(), signal: Vec::new(), ..self.solver.traces() }
    }

    fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        self.solver.frame(quantity, slice, max_side)
    }

    fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        self.solver.element_share(query)
    }
}
