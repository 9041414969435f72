//! What is known about a run before it starts: its cost, and its scene with every expression worked out.
//!
//! Lengths and frequencies are in the scenario's units.

mod screens;
mod space;

use huygens_scenario::result::{Warning, of_further_solvers};
use schemars::JsonSchema;
use serde::Serialize;

pub use self::screens::*;
pub use self::space::*;

/// A checked scenario's grid, cost and scene.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Plan {
    /// `fdtd`, `screen`, `fem` or `bands`.
    pub solver: String,
    /// The scene of a 3D run. The rectangles below are then those in x and y, and the lists of the scene are empty.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "of_further_solvers")]
    pub space: Option<Space>,
    /// For the solver `screen`: what lies along z.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "of_further_solvers")]
    pub screens: Option<PlannedScreens>,
    /// The name of the length unit, such as `mm`.
    pub length_unit: String,
    /// The name of the frequency unit, such as `GHz`.
    pub frequency_unit: String,
    /// The domain without absorbers.
    pub domain: Rectangle,
    /// The whole grid, absorbers included.
    pub grid: Rectangle,
    /// What a picture of the field covers: the grid, with a short period repeated.
    pub pictured: Rectangle,
    /// The kind of each side: `x-`, `x+`, `y-`, `y+` and in 3D `z-`, `z+`, in that order.
    pub boundaries: Vec<String>,
    /// Cell size along each axis. Of a graded grid, the largest.
    pub cell: Vec<f64>,
    /// Cells along each axis, absorbers included.
    pub counts: Vec<usize>,
    /// The field components, the one out of the plane first.
    pub components: Vec<String>,
    /// Seconds of simulated time in a step.
    pub time_step: f64,
    /// The middle of the waveform's band.
    pub center_frequency: f64,
    /// Steps in the shortest period that the waveform holds. An animation that takes more than a quarter of this
    /// between frames strobes.
    pub steps_per_period: f64,
    /// Whether the sources never switch off.
    pub continuous: bool,
    /// The level at which the run stops, dB. Absent for a fixed count of steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_db: Option<f64>,
    /// What the run needs.
    pub cost: Cost,
    /// Whether it is large enough for the back end `auto` to try a graphics card.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub suits_gpu: bool,
    /// Every object, copies included, in drawing order.
    pub objects: Vec<PlannedObject>,
    /// Every source, copies included.
    pub sources: Vec<PlannedSource>,
    /// The monitors, in the scenario's order.
    pub monitors: Vec<PlannedMonitor>,
    /// Warnings that are known before the run.
    pub warnings: Vec<Warning>,
}

impl Plan {
    /// The sides of the cell at a point.
    pub(crate) fn cell_at(&self, point: [f64; 3]) -> Vec<f64> {
        let Some(graded) = self.space.as_ref().and_then(|space| space.graded.as_ref()) else {
            return self.cell.clone();
        };
        let side = |(planes, x): (&Vec<f64>, f64)| {
            let next = planes.partition_point(|&own| own < x).clamp(1, planes.len() - 1);
            planes[next] - planes[next - 1]
        };
        graded.planes.iter().zip(point).map(side).collect()
    }
}

/// An axis-aligned rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Rectangle {
    /// The lower left corner.
    pub min: [f64; 2],
    /// The upper right corner.
    pub max: [f64; 2],
}

/// What a run needs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Cost {
    /// Cells in the grid, absorber included.
    pub cells: u64,
    /// Runs of the grid. A plane wave at an angle to periodic sides needs one for each frequency and angle.
    pub passes: usize,
    /// Steps to expect if nothing resonates.
    pub expected_steps: u64,
    /// Steps after which the run ends whatever happens.
    pub max_steps: u64,
    /// Estimated peak memory.
    pub bytes: u64,
}

impl Cost {
    /// Steps that take a moment, after which a caller can show progress or give up.
    pub fn steps_between_calls(&self) -> u64 {
        (huygens_fdtd::adjoint::UPDATES_BETWEEN_CALLS / self.cells.max(1)).max(1)
    }
}

/// An object as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedObject {
    /// Index in the scenario's `objects`. Copies share it, and the original comes first.
    pub entry: usize,
    /// Closed loops. A sheet's loop has no area.
    pub loops: Vec<Vec<[f64; 2]>>,
    /// Whether the loops are filled by the even-odd rule; otherwise the object is their union.
    pub even_odd: bool,
    /// `pec`, `pmc`, `dielectric`, `lossy` or `metal`, in the middle of the band; `design` for a design region.
    pub material: String,
    /// Refractive index; absent for a perfect conductor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<f64>,
    /// How the index of a graded object varies. Only the first 64 such objects have it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grading: Option<PlannedGrading>,
}

/// A graded object's refractive index at the centres of some tiles.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedGrading {
    /// What the tiles cover.
    pub region: Rectangle,
    /// Tiles in a row.
    pub columns: usize,
    /// Row by row from the lowest y.
    pub indices: Vec<f32>,
}

/// A source as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedSource {
    /// Index in the scenario's `sources`. Copies share it, and the original comes first.
    pub entry: usize,
    /// Its `type` in the scenario.
    #[serde(rename = "type")]
    pub kind: String,
    /// One point, or the two ends of a line or of a beam's width. A plane wave has the point where it comes in.
    pub points: Vec<[f64; 2]>,
    /// Where a wave goes: a unit vector.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<[f64; 2]>,
    /// The part of the domain that holds a plane wave. Outside it there is only the scattered field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Rectangle>,
    /// The driven component.
    pub component: String,
    /// Peak value.
    pub amplitude: f64,
    /// Degrees.
    pub phase: f64,
}

/// A monitor as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedMonitor {
    /// Its key in the scenario.
    pub name: String,
    /// Its `type` in the scenario.
    #[serde(rename = "type")]
    pub kind: String,
    /// A probe's position.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<[f64; 2]>,
    /// The two ends of each line on which it measures.
    pub lines: Vec<[[f64; 2]; 2]>,
    /// The box on which a far field's arrays lie.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Rectangle>,
}
