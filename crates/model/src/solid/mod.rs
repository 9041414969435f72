//! Shapes in three dimensions.

mod extent;
mod facets;
mod shells;
mod spans;
mod surface;

use std::sync::Arc;

pub use self::facets::rounding;
pub use self::shells::{Shell, find_hollows};
pub use self::spans::{Caster, Span};
use crate::{Material, Point};

/// A solid filled with one material.
#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    /// Index in the scenario's `objects`. Copies made by repeat or mirror share it, and the original comes first.
    pub entry: usize,
    /// Where the material is.
    pub solid: Solid,
    /// What fills the solid. A wire's is always PEC.
    pub material: Material,
}

/// A solid's own x, y and z directions: unit vectors at right angles, of either hand.
pub type Axes = [Point; 3];

/// Three corners.
pub type Triangle = [Point; 3];

/// The axes of a solid that is not turned.
pub const UPRIGHT: Axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

/// A region of space, in metres.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Solid {
    /// A zero size along one axis makes a sheet.
    Box { center: Point, size: Point, axes: Axes },
    /// A sphere has equal radii.
    Ellipsoid { center: Point, radii: Point, axes: Axes },
    /// A cylinder or cone with these radii at its two ends, which differ. One radius may be 0.
    Cone { from: Point, to: Point, radii: [f64; 2] },
    /// Closed loops in its own x and y from `center`, filled by the even-odd rule, and extruded by half of `height`
    /// each way along its own z. Zero height makes a sheet.
    Prism { center: Point, loops: Vec<Vec<[f64; 2]>>, height: f64, axes: Axes },
    /// The union of the shells that are bodies, each without its hollows.
    Mesh { triangles: Arc<Vec<Triangle>>, shells: Arc<Vec<Shell>> },
    /// Square columns that stand on the plane of `corner`, the one with the least x and y.
    Columns { corner: Point, pitch: f64, row: usize, heights: Arc<Vec<f64>> },
    /// A round wire along a path; neighbouring points differ. A path that ends where it began is a loop.
    Wire { points: Vec<Point>, radius: f64 },
}
