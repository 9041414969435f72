//! A scene's steady state.

use huygens::Scenario;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use crate::Fault;
use crate::simulation::{Batch, Picture, options};

/// The phasors of a scene's whole field.
#[wasm_bindgen]
pub struct SteadyField {
    pub(crate) field: huygens::steady::SteadyField,
    batch: Batch,
    #[cfg(feature = "full")]
    pub(crate) drawing: Option<huygens::steady::Drawing>,
}

impl From<huygens::steady::SteadyField> for SteadyField {
    fn from(field: huygens::steady::SteadyField) -> Self {
        Self {
            field,
            batch: Batch::default(),
            #[cfg(feature = "full")]
            drawing: None,
        }
    }
}

#[wasm_bindgen]
impl SteadyField {
    /// Builds the grid.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, threads: usize, limit: f64, frequencies: &[f64], spare: f64) -> Result<Self, Fault> {
        let (scenario, options) = (Scenario::from_json(scenario)?, options(threads, limit));
        Ok(huygens::steady::SteadyField::new(&scenario, &options, frequencies, spare as u64)?.into())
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

    /// Moves the picture to so many periods of one of its frequencies after time zero.
    pub fn seek(&mut self, frequency: usize, periods: f64) {
        self.field.seek(frequency, periods);
    }

    /// A picture of a `Quantity`, in 3D on a `Slice`.
    pub fn slice(&self, quantity: JsValue, slice: JsValue, max_side: usize) -> Result<JsValue, Fault> {
        Ok(to_value(&Picture::from(self.field.frame(from_value(quantity)?, Some(from_value(slice)?), max_side)))?)
    }
}
