//! Checking and running a scenario.

use huygens::live::Frame;
use huygens::{Options, RunResult, Scenario};
use huygens_scenario::theory;
use js_sys::Float32Array;
use serde::Serialize;
use serde_wasm_bindgen::{from_value, preserve, to_value};
use wasm_bindgen::prelude::*;

use crate::Fault;

#[wasm_bindgen]
extern "C" {
    // A global in workers and in Node alike, which web-sys reaches only through a window or a worker's scope.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

/// A graphics card takes some milliseconds to answer, however few steps it was given.
const MIN_GPU_MILLISECONDS: f64 = 60.0;

fn now() -> f64 {
    PERFORMANCE.with(web_sys::Performance::now)
}

/// The steps that fit in a call, as learnt from the calls before.
pub(crate) struct Batch {
    steps: f64,
    /// When the one under way began, and what it should take, in milliseconds.
    timing: Option<[f64; 2]>,
}

impl Default for Batch {
    fn default() -> Self {
        Self { steps: 2.0, timing: None }
    }
}

impl Batch {
    fn begin(&mut self, milliseconds: f64) -> u64 {
        self.timing = Some([now(), milliseconds]);
        self.steps as u64
    }

    fn end(&mut self) {
        if let Some([start, milliseconds]) = self.timing.take() {
            // Browsers coarsen the clock, so a short batch can seem to take no time.
            self.steps = (self.steps * (milliseconds / (now() - start)).clamp(0.25, 4.0)).max(1.0);
        }
    }

    pub fn take<T>(&mut self, milliseconds: f64, advance: impl FnOnce(u64) -> T) -> T {
        let outcome = advance(self.begin(milliseconds));
        self.end();
        outcome
    }
}

pub(crate) fn options(threads: usize, memory_limit: f64) -> Options {
    Options::default().with_threads(threads).with_memory_limit(memory_limit as u64)
}

/// A scenario's `Plan`, without running it.
#[wasm_bindgen]
pub fn check(scenario: &str, memory_limit: f64) -> Result<String, Fault> {
    Ok(serde_json::to_string(&huygens::check(&Scenario::from_json(scenario)?, &options(1, memory_limit))?)?)
}

/// A run that is taken a few steps at a time.
#[wasm_bindgen]
pub struct Simulation {
    pub(crate) scenario: Scenario,
    pub(crate) run: huygens::Simulation,
    batch: Batch,
    /// Kept once the run has ended, because a 3D one takes seconds to work out.
    last_result: Option<RunResult>,
}

#[wasm_bindgen]
impl Simulation {
    /// Builds the grid. Any `Backend` but `cpu` needs the full module, and `openGpu` to have been called.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, threads: usize, memory_limit: f64, backend: &str) -> Result<Self, Fault> {
        let (scenario, options) = (Scenario::from_json(scenario)?, options(threads, memory_limit));
        #[cfg(feature = "full")]
        let options = crate::gpu::with_backend(options, backend.parse().unwrap_or_default());
        let _ = backend;
        let run = huygens::Simulation::new(&scenario, &options)?;
        Ok(Self::of(scenario, run))
    }

    /// Whether the last call waits for the graphics card. Until `resume` has ended that, nothing else may be called.
    /// What a call that waits has read is out of date.
    #[wasm_bindgen(js_name = isWaiting)]
    pub fn is_waiting(&self) -> bool {
        self.run.is_waiting()
    }

    /// Goes on once the card has answered.
    #[cfg(feature = "full")]
    pub fn resume(&mut self) -> Result<(), Fault> {
        self.run.resume()?;
        if !self.run.is_waiting() {
            self.batch.end();
        }
        Ok(())
    }

    /// Its `Plan`.
    pub fn plan(&self) -> Result<String, Fault> {
        Ok(serde_json::to_string(self.run.plan())?)
    }

    /// The `Progress` so far.
    pub fn progress(&self) -> Result<JsValue, Fault> {
        Ok(to_value(&self.run.progress())?)
    }

    /// Runs for about `milliseconds`, in one batch if the steps are all alike, so that the pool is entered once.
    #[wasm_bindgen(js_name = advanceFor)]
    pub fn advance_for(&mut self, milliseconds: f64) -> Result<(), Fault> {
        let start = now();
        if self.run.plan().solver != "fdtd" {
            while self.run.advance(1)?.stopped_by.is_none() && now() - start < milliseconds {}
            return Ok(());
        }
        let least = if self.run.is_on_gpu() { MIN_GPU_MILLISECONDS } else { 0.0 };
        self.run.advance(self.batch.begin(milliseconds.max(least)))?;
        if !self.run.is_waiting() {
            self.batch.end();
        }
        Ok(())
    }

    /// Moves the picture on: the run itself until its first pass is over, and then the field alone.
    pub fn idle(&mut self, steps: u32) -> Result<(), Fault> {
        Ok(self.run.idle(steps.into())?)
    }

    /// A picture of a `Quantity`.
    pub fn frame(&self, quantity: JsValue, max_side: usize) -> Result<JsValue, Fault> {
        Ok(to_value(&Picture::from(self.run.frame(from_value(quantity)?, max_side)))?)
    }

    /// The same on a `Slice`.
    pub fn slice(&self, quantity: JsValue, slice: JsValue, max_side: usize) -> Result<JsValue, Fault> {
        Ok(to_value(&Picture::from(self.run.slice(from_value(quantity)?, from_value(slice)?, max_side)))?)
    }

    /// The `Traces` so far.
    pub fn traces(&self) -> Result<String, Fault> {
        Ok(serde_json::to_string(&self.run.traces())?)
    }

    /// The `RunResult` so far.
    pub fn result(&mut self) -> Result<String, Fault> {
        self.with_result(|_, result| Ok(serde_json::to_string(result)?))
    }

    /// Each `theory` entry beside the result so far.
    pub fn theory(&mut self) -> Result<String, Fault> {
        self.with_result(|scenario, result| Ok(serde_json::to_string(&theory::compare(scenario, result)?)?))
    }

    /// The answer to a `ShareQuery`.
    #[wasm_bindgen(js_name = elementShare)]
    pub fn element_share(&self, query: JsValue) -> Result<Option<Vec<f64>>, Fault> {
        Ok(self.run.element_share(&from_value(query)?))
    }
}

impl Simulation {
    pub(crate) fn of(scenario: Scenario, run: huygens::Simulation) -> Self {
        Self { scenario, run, batch: Batch::default(), last_result: None }
    }

    fn with_result(&mut self, write: fn(&Scenario, &RunResult) -> Result<String, Fault>) -> Result<String, Fault> {
        let result = self.last_result.take().map_or_else(|| self.run.result(), Ok)?;
        let text = write(&self.scenario, &result);
        self.last_result = result.run.stopped_by.is_some().then_some(result);
        text
    }
}

/// A frame with its samples copied out of the Wasm memory, ready to be transferred to the page.
#[derive(Serialize)]
pub(crate) struct Picture {
    width: usize,
    height: usize,
    extent: huygens::plan::Rectangle,
    #[serde(with = "preserve")]
    values: Float32Array,
    unit: &'static str,
    signed: bool,
    level: f32,
    #[serde(with = "preserve")]
    arrows: Float32Array,
}

impl From<Frame> for Picture {
    fn from(frame: Frame) -> Self {
        let Frame { width, height, extent, unit, signed, level, .. } = frame;
        let (values, arrows) = (frame.values.as_slice().into(), frame.arrows.as_flattened().into());
        Self { width, height, extent, values, unit, signed, level, arrows }
    }
}
