//! Results of the monitors that measure power and resonance. Where there is a band, it is the first index.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Band, Phasors};

/// How much of a plane wave an object takes, as widths in the length unit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CrossSectionsResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The simulated widths.
    #[serde(flatten)]
    pub widths: Widths,
    /// The directions of `bistatic`: 0 to 359, anticlockwise from +x.
    pub angles: Vec<f64>,
    /// The bistatic scattering width; its mean over the angles is `scattering`. Absent on a layered substrate.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bistatic: Option<Vec<Vec<f64>>>,
    /// The Bessel series, where the scene is one circular cylinder.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub series: Option<Widths>,
}

/// Power per length of cylinder over the incident intensity.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Widths {
    /// Sent elsewhere.
    pub scattering: Vec<f64>,
    /// Turned into heat.
    pub absorption: Vec<f64>,
    /// Their sum.
    pub extinction: Vec<f64>,
}

/// What a periodic structure does to a plane wave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ReflectionTransmissionResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// The plane wave's angle from the normal, degrees.
    pub angle: f64,
    /// Against frequency, at that angle.
    #[serde(flatten)]
    pub shares: PowerShares,
    /// Order 0's tangential E over the incident wave's, with both continued to the origin.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reflection: Option<Phasors<f64>>,
    /// The same behind the structure. Absent at a wall, and where that wave dies away.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub transmission: Option<Phasors<f64>>,
    /// The shares from transfer matrices, for the objects that are flat layers across the whole period.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub layered: Option<PowerShares>,
    /// Whether those layers are the whole scene, so that `layered` is its exact answer.
    pub only_layers: bool,
    /// Each diffraction order that travels at some frequency, ascending.
    pub orders: Vec<OrderResult>,
    /// For each frequency, the sweep over the monitor's `angles`. Empty without them.
    pub by_angle: Vec<AngleSweep>,
}

/// Shares of the incident power, with all diffraction orders summed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PowerShares {
    /// Sent back.
    pub reflectance: Vec<f64>,
    /// Reaching the far side of the domain.
    pub transmittance: Vec<f64>,
    /// The rest.
    pub absorptance: Vec<f64>,
    /// The deepest minimum of the reflectance, if it lies between the ends.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dip: Option<Dip>,
}

/// A minimum of reflectance. Positions are vacuum wavelengths in the length unit, or degrees in an angle sweep.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Dip {
    /// Where it is.
    pub position: f64,
    /// The reflectance there.
    pub minimum: f64,
    /// Its width halfway up to the lower of its two shoulders.
    pub width: f64,
    /// How far it moves per unit of the last medium's refractive index. Only with the monitor's `sensitivity`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shift_per_riu: Option<f64>,
}

/// Reflectance and transmittance against the angle of incidence, at one frequency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct AngleSweep {
    /// Degrees from the normal.
    pub angles: Vec<f64>,
    /// By angle.
    #[serde(flatten)]
    pub shares: PowerShares,
    /// The same from transfer matrices.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub layered: Option<PowerShares>,
}

/// One diffraction order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct OrderResult {
    /// Positive orders are turned towards the positive end of the periodic axis; in 3D, of the first of the two.
    pub order: i32,
    /// In 3D: its number along the second.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub second_order: Option<i32>,
    /// Its share of the incident power on the near side; 0 where it does not travel.
    pub reflectance: Vec<f64>,
    /// The same on the far side.
    pub transmittance: Vec<f64>,
}

/// What point sources give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct EmissionResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// Their power over what it would be in the unbounded medium around them.
    pub purcell: Vec<f64>,
    /// W, or in 2D W/m.
    pub power: Vec<f64>,
}

/// Power through a line, or in 3D a rectangle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FluxResult {
    /// The frequencies of the first index.
    #[serde(flatten)]
    pub band: Band,
    /// W/m, counted towards the right of the way from `from` to `to`. In 3D W, counted along the axis.
    pub power: Vec<f64>,
    /// That over the sources' power: what currents deliver, what a beam or mode carries, or what a plane wave would
    /// bring through this line. Absent if that is nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fraction: Option<Vec<f64>>,
}

/// The frequencies at which the field rings on, ascending.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ResonancesResult {
    /// The frequencies found.
    #[serde(flatten)]
    pub band: Band,
    /// Quality factors. Where `q_is_lower_bound`, the run was too short to see a decay and Q is at least this.
    pub q: Vec<f64>,
    /// See `q`.
    pub q_is_lower_bound: Vec<bool>,
    /// Of the component out of the plane when the sources fall silent, V/m or A/m.
    pub amplitude: Vec<f64>,
    /// An estimate of each frequency's relative error from the fit alone, without the grid's.
    pub error: Vec<f64>,
}

/// What a guide carries through a line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ModeResult {
    /// The frequencies of each mode's lists.
    #[serde(flatten)]
    pub band: Band,
    /// From the highest effective index down.
    pub modes: Vec<GuidedMode>,
}

/// One mode of a guide, against frequency. Forward is towards the right of the way from `from` to `to`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct GuidedMode {
    /// 0 below its cut-off.
    pub effective_index: Vec<f64>,
    /// W/m.
    pub forward_power: Vec<f64>,
    /// W/m.
    pub backward_power: Vec<f64>,
    /// The S-parameter from the scene's one mode source to the forward wave here. Absent with other sources.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub s_forward: Option<Phasors<f64>>,
    /// The same for the backward wave.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub s_backward: Option<Phasors<f64>>,
}
