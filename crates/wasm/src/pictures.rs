//! Pictures that are made after a run: its steady state, and the wavelets of its far field.

use huygens::Scenario;
use huygens::plan::Rectangle;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use crate::Fault;
use crate::simulation::{Batch, Picture, options};

/// The phasors of a pulsed scene's whole field.
#[wasm_bindgen]
pub struct SteadyField {
    field: huygens::SteadyField,
    batch: Batch,
}

#[wasm_bindgen]
impl SteadyField {
    /// Builds the grid.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, threads: usize, limit: f64, frequencies: &[f64], spare: f64) -> Result<Self, Fault> {
        let (scenario, options) = (Scenario::from_json(scenario)?, options(threads, limit));
        let field = huygens::SteadyField::new(&scenario, &options, frequencies, spare as u64)?;
        Ok(Self { field, batch: Batch::default() })
    }

    /// Its `SteadyBand`.
    pub fn band(&self) -> Result<JsValue, Fault> {
        Ok(to_value(self.field.band())?)
    }

    /// Runs for about `milliseconds`. Gives the share that is done, or nothing once it can be shown.
    #[wasm_bindgen(js_name = advanceFor)]
    pub fn advance_for(&mut self, milliseconds: f64) -> Result<Option<f64>, Fault> {
        Ok(self.batch.take(milliseconds, |steps| self.field.advance(steps))?)
    }

    /// Moves the picture to a time step of one of its frequencies.
    pub fn seek(&mut self, frequency: usize, step: f64) {
        self.field.seek(frequency, step as u64);
    }

    /// A picture of a `Quantity`, in 3D on a `Slice`.
    pub fn frame(&self, quantity: JsValue, slice: JsValue, max_side: usize) -> Result<JsValue, Fault> {
        Ok(to_value(&Picture::from(self.field.frame(from_value(quantity)?, from_value(slice)?, max_side)))?)
    }
}

/// The field and the pattern of some of a far field's elements.
#[wasm_bindgen]
pub struct Wavelets(huygens::wavelets::Wavelets);

#[wasm_bindgen]
impl Wavelets {
    /// Of a `FarFieldResult`, over a `Rectangle`'s two corners. Nothing if it has no elements that radiate.
    pub fn of(far: &str, corners: JsValue, side: usize) -> Result<Option<Wavelets>, Fault> {
        let [min, max] = from_value(corners)?;
        Ok(huygens::wavelets::Wavelets::new(&serde_json::from_str(far)?, Rectangle { min, max }, side).map(Self))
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
