//! What the module with all solvers adds to a steady state: keeping it in a run, overlays, and Huygens' wavelets.

use huygens::Scenario;
use huygens::live::Slice;
use huygens::steady::{Drawing, Mark, Overlay};
use js_sys::Float32Array;
use serde::Serialize;
use serde_wasm_bindgen::{from_value, preserve, to_value};
use wasm_bindgen::prelude::*;

use crate::Fault;
use crate::simulation::{Picture, Simulation, options};
use crate::steady::SteadyField;

#[wasm_bindgen]
impl Simulation {
    /// Has a run that has not begun keep its steady state, if that costs little.
    #[wasm_bindgen(js_name = keepSteady)]
    pub fn keep_steady(&mut self, memory_limit: f64) -> bool {
        let frequency = self.scenario.document()["view"]["frequency"].as_f64();
        self.run.keep_steady(&self.scenario, &options(1, memory_limit), frequency)
    }

    /// Ends it, and gives the steady state that it has kept.
    #[wasm_bindgen(js_name = intoSteady)]
    pub fn into_steady(self) -> Option<SteadyField> {
        self.run.into_steady().map(SteadyField::from)
    }
}

/// Strokes with their coordinates copied out of the Wasm memory.
#[derive(Serialize)]
struct Strokes {
    mark: Mark,
    #[serde(with = "preserve")]
    lines: Float32Array,
    #[serde(with = "preserve")]
    arrows: Float32Array,
    scale: f64,
}

#[wasm_bindgen]
impl SteadyField {
    /// Gets a list of `Overlay` ready on a list of `Slice`.
    pub fn draw(&mut self, frequency: usize, overlays: JsValue, slices: JsValue, is_flat: bool) -> Result<(), Fault> {
        let (overlays, slices): (Vec<Overlay>, Vec<Slice>) = (from_value(overlays)?, from_value(slices)?);
        self.drawing = Some(Drawing::new(&mut self.field, frequency, &overlays, &slices, is_flat));
        Ok(())
    }

    /// Their list of `Strokes` so many periods after time zero.
    pub fn strokes(&self, periods: f64) -> Result<JsValue, Fault> {
        let flat = |pieces: &[[[f64; 3]; 2]]| {
            Vec::from_iter(pieces.as_flattened().as_flattened().iter().map(|&own| own as f32)).as_slice().into()
        };
        let all = self.drawing.iter().flat_map(|drawing| drawing.at(periods));
        let copied = all.map(|own| Strokes {
            mark: own.mark,
            lines: flat(&own.lines),
            arrows: flat(&own.arrows),
            scale: own.scale,
        });
        Ok(to_value(&Vec::from_iter(copied))?)
    }
}

/// The field and the pattern of some of a far field's elements.
#[wasm_bindgen]
pub struct Wavelets(huygens::wavelets::Wavelets);

#[wasm_bindgen]
impl Wavelets {
    /// Of a scenario's `FarFieldResult`, at its frequency with this index.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, far: &str, frequency: usize) -> Result<Self, Fault> {
        let (scenario, far) = (Scenario::from_json(scenario)?, serde_json::from_str(far)?);
        Ok(Self(huygens::wavelets::Wavelets::new(&scenario, &far, frequency)?))
    }

    /// Puts a `Stretch` in the picture, and gives its pattern.
    pub fn choose(&mut self, stretch: JsValue) -> Result<Vec<f64>, Fault> {
        let stretch = from_value(stretch)?;
        self.0.choose(stretch);
        Ok(self.0.pattern(stretch))
    }

    /// The picture so many periods after time zero.
    pub fn frame(&self, periods: f64) -> Result<JsValue, Fault> {
        Ok(to_value(&Picture::from(self.0.frame(periods)))?)
    }
}
