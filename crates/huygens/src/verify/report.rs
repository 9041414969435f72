//! What a check reports. Lengths and frequencies are in the scenario's units.

use huygens_scenario::result::Warning;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value};

/// The outcome of a check.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Verification {
    /// The scene's own solver, in words.
    pub solver: String,
    /// The name of the length unit.
    pub length_unit: String,
    /// The name of the frequency unit.
    pub frequency_unit: String,
    /// From the coarsest to the finest.
    pub grids: Vec<CheckedGrid>,
    /// The headline numbers, in the order of the monitors.
    pub numbers: Vec<CheckedNumber>,
    /// The main curves, on every grid and from the second solver.
    pub overlays: Vec<Overlay>,
    /// Absent if no other solver can take the scene.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub second: Option<SecondSolver>,
    /// What the check could not do, and why.
    pub notes: Vec<String>,
    /// Those of the scene's own run.
    pub warnings: Vec<Warning>,
}

/// One run of a check.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckedGrid {
    /// The cell size.
    pub cell: f64,
    /// Cells along each axis.
    pub counts: Vec<usize>,
    /// Wall-clock time, set-up included.
    pub seconds: f64,
    /// Whether it is the scene's own grid.
    pub is_own: bool,
}

/// A headline number on every grid.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckedNumber {
    /// The monitor's name.
    pub monitor: String,
    /// Its path in the monitor's result on the scene's own grid, such as `extinction.2`.
    pub field: String,
    /// What it is, in words.
    pub label: String,
    /// Empty for a plain number.
    pub unit: String,
    /// Which of the monitor's frequencies it is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<f64>,
    /// On the scene's own grid.
    pub value: f64,
    /// On each grid. Empty if some grid has no such number, as with a resonance that one of them misses.
    pub values: Vec<f64>,
    /// Absent if it has not converged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimate: Option<Estimate>,
    /// Why there is no estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doubt: Option<String>,
    /// From a closed form that the result holds, such as Mie's series.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<f64>,
    /// The same number from the second solver.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub second: Option<SecondValue>,
}

/// Where a number would end up on an infinitely fine grid.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Estimate {
    /// Extrapolated if there is an `order`, and otherwise the finest grid's.
    pub value: f64,
    /// The half-width of the error bar round `value`.
    pub error: f64,
    /// The power of the cell size at which the error was seen to fall. Absent if the values only scatter or do not
    /// change at all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<f64>,
}

/// A number from the second solver, which was refined in the same way.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SecondValue {
    /// Its estimate, or without one its finest grid's value.
    pub value: f64,
    /// The half-width of its error bar. Absent if it has not converged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<f64>,
    /// Whether the two error bars overlap. Absent unless both solvers have converged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub agrees: Option<bool>,
}

/// Another method on the same scene.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SecondSolver {
    /// Its name, in words.
    pub solver: String,
    /// What it was given, before refinement. A guide takes two cavities, one for each polarization.
    pub scenarios: Vec<Map<String, Value>>,
}

/// Curves that should lie on each other.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Overlay {
    /// The monitor's name.
    pub monitor: String,
    /// What runs along x.
    pub x_label: String,
    /// Its unit.
    pub x_unit: String,
    /// What is plotted.
    pub y_label: String,
    /// Its unit.
    pub y_unit: String,
    /// Which of the monitor's frequencies a pattern is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<f64>,
    /// The grids' from the coarsest on, and then the second solver's.
    pub curves: Vec<OverlayCurve>,
}

/// One curve of an overlay.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct OverlayCurve {
    /// Its grid or solver.
    pub label: String,
    /// Ascending.
    pub x: Vec<f64>,
    /// One for each x.
    pub y: Vec<f64>,
    /// Whether the second solver made it.
    pub is_second: bool,
    /// Whether its samples are separate things, which no line should join.
    pub is_points: bool,
}

/// What a check is doing.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
#[schemars(rename = "CheckStage")]
pub struct Stage {
    /// The solver at work, in words.
    pub solver: String,
    /// Its cells along each axis.
    pub counts: Vec<usize>,
    /// Of the whole check: an estimate from 0 to 1 that never falls.
    pub fraction: f64,
}
