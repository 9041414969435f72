//! Shapes in three dimensions.

mod caster;
mod extent;
mod hollows;
mod mesh;
mod span;
mod surface;

use std::ops::Range;
use std::sync::Arc;

pub use self::caster::RayCaster;
pub use self::hollows::find_hollows;
pub use self::mesh::rounding;
pub use self::span::Span;
use crate::Point;

/// A closed surface in a mesh.
#[derive(Clone, Debug, PartialEq)]
pub struct Shell {
    /// The shells' ranges follow each other.
    pub triangles: Range<usize>,
    /// Whether all run the same way round, so that the nonzero rule can fill it. Otherwise the even-odd rule does.
    pub is_oriented: bool,
    /// The shells in which it is a hollow. Without any it is a body.
    pub hollow_of: Vec<usize>,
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
