//! What a running simulation shows of itself.

use huygens_model::Component;
pub use huygens_scenario::elements::{ElementFactor, ShareQuery};
use huygens_scenario::result::{EnergyResult, StoppedBy};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plan::Rectangle;

/// How far a run has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Progress {
    /// Steps taken.
    pub step: u64,
    /// Simulated seconds.
    pub time: f64,
    /// An estimate from 0 to 1 that never falls.
    pub fraction: f64,
    /// The level that the stop rule watches, dB.
    pub decay_db: f64,
    /// Why the run ended. Absent while it is still going.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StoppedBy>,
}

/// Curves that every run has, whatever its monitors.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Traces {
    /// The times of `signal`, seconds.
    pub signal_time: Vec<f64>,
    /// The current of a source with amplitude 1 and phase 0, so far.
    pub signal: Vec<f64>,
    /// The field energy so far.
    pub energy: EnergyResult,
    /// For an iterative solver: the residual over the right-hand side after each step, dB.
    pub residual_db: Vec<f64>,
}

/// A plane through a 3D domain. Its picture's columns and rows run along y and z, x and z, or x and y.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Slice {
    /// The axis across it: 0, 1 or 2 for x, y or z.
    pub normal: usize,
    /// Its coordinate, in the scenario's length unit.
    pub at: f64,
}

/// One mode of a band diagram.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct BlochMode {
    /// The name of a `bands` monitor.
    pub monitor: String,
    /// The first index into its `frequencies`.
    pub point: usize,
    /// The second.
    pub band: usize,
}

/// What a picture of the field shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Quantity {
    Ex,
    Ey,
    Ez,
    Hx,
    Hy,
    Hz,
    /// |E|².
    #[serde(rename = "intensity")]
    Intensity,
    /// Energy density.
    #[serde(rename = "energy")]
    Energy,
    /// The magnitude of the Poynting vector, with arrows for its direction.
    #[serde(rename = "power_flow")]
    PowerFlow,
}

impl Quantity {
    pub(crate) fn component(self) -> Option<Component> {
        // The first six are in the same order.
        Component::ALL.get(self as usize).copied()
    }

    /// That of its component, or else of |E|².
    pub(crate) fn field_unit(self) -> &'static str {
        self.component().map_or("V²/m²", |own| if own.is_electric() { "V/m" } else { "A/m" })
    }
}

/// A picture of the field at one instant.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Frame {
    /// Samples in a row.
    pub width: usize,
    /// Rows.
    pub height: usize,
    /// The area that the samples tile, in the scenario's length unit. Each sample lies at the centre of its tile.
    pub extent: Rectangle,
    /// Row by row from the lowest y, in `unit`.
    pub values: Vec<f32>,
    /// The SI unit of the values, such as `V/m`.
    pub unit: &'static str,
    /// Whether values can be negative.
    pub signed: bool,
    /// A good end for the colour scale now: a level that only the few samples next to a source exceed.
    pub level: f32,
    /// For power flow, a sparse field of arrows as x, y, Sx, Sy; otherwise empty.
    pub arrows: Vec<[f32; 4]>,
}
