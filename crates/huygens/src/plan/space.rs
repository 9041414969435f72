//! A 3D scene as it is drawn.

use schemars::JsonSchema;
use serde::Serialize;

/// A 3D scene.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Space {
    /// The domain without absorbers.
    pub domain: Cuboid,
    /// With them, and with the images in planes of symmetry.
    pub grid: Cuboid,
    /// The grid's planes, if it is graded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub graded: Option<GradedPlanes>,
    /// By axis: `pec` or `pmc` for a plane of symmetry, otherwise `none`.
    pub symmetry: Vec<String>,
    /// Every object but loads, copies included. Later ones cover earlier ones.
    pub bodies: Vec<PlannedBody>,
    /// Every source, copies included, and every load.
    pub markers: Vec<PlannedMarker>,
    /// The monitors, in the scenario's order.
    pub monitors: Vec<PlannedRegion>,
}

impl Space {
    /// Whether another source is on while the named port is measured, which makes its S11 an active reflection.
    pub fn is_active(&self, port: &str) -> bool {
        self.markers.iter().any(|marker| marker.driven && !(marker.kind.ends_with("port") && marker.label == port))
    }
}

/// How a graded grid divides the domain.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct GradedPlanes {
    /// By axis, ascending.
    pub planes: [Vec<f64>; 3],
    /// The shortest side of any cell along each axis.
    pub finest: [f64; 3],
}

/// An axis-aligned box.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Cuboid {
    /// The corner with the least coordinates.
    pub min: [f64; 3],
    /// The opposite one.
    pub max: [f64; 3],
}

/// A body as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedBody {
    /// Index in the scenario's `objects`. Copies share it, and the original comes first.
    pub entry: usize,
    /// `pec`, `pmc`, `dielectric`, `lossy` or `metal` in the middle of the band, `background` for a hollow, or `design`.
    pub material: String,
    /// Refractive index; absent for a perfect conductor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<f64>,
    /// Its surface: nine coordinates a triangle. Closed, but for a sheet; empty for a wire.
    pub triangles: Vec<f32>,
    /// Whether it has no thickness.
    pub sheet: bool,
    /// A wire's path.
    pub path: Vec<[f64; 3]>,
    /// A wire's radius; otherwise 0.
    pub radius: f64,
}

/// A source or a load as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedMarker {
    /// Index in the scenario's `sources`, or for a load in its `objects`.
    pub entry: usize,
    /// `point`, `plane_wave`, `gaussian_beam`, `port`, `wave_port`, `mode` or `load`.
    #[serde(rename = "type")]
    pub kind: String,
    /// A dipole's position, the two ends of a port or load, a wave port's middle, or the point where a wave comes in.
    pub points: Vec<[f64; 3]>,
    /// The corners of a wave port, of a beam's width, or of a port or load with a width, in order round it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outline: Option<[[f64; 3]; 4]>,
    /// Where a wave goes, or along what a current flows: a unit vector.
    pub direction: [f64; 3],
    /// The direction of a plane wave's or a beam's E, or of most of a wave port's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polarization: Option<[f64; 3]>,
    /// The part of the domain that holds a plane wave. Outside it there is only the scattered field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Cuboid>,
    /// A port's name, or the component that a dipole drives.
    pub label: String,
    /// Whether it is a source with an amplitude.
    pub driven: bool,
}

/// A monitor as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct PlannedRegion {
    /// Its key in the scenario.
    pub name: String,
    /// Its `type` in the scenario.
    #[serde(rename = "type")]
    pub kind: String,
    /// Where it measures: a box, a plane or a point.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<Cuboid>,
}
