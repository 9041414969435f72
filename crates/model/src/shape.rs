//! Shapes in the plane.

use crate::Point;

/// A region of space. Rotations are anticlockwise about the centre, in radians.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Shape {
    /// A zero size along one axis makes a sheet.
    Box { center: Point, size: Point, rotation: f64 },
    /// A circle has equal radii.
    Ellipse { center: Point, radii: [f64; 2], rotation: f64 },
    /// The region between two circles.
    Ring { center: Point, inner_radius: f64, outer_radius: f64 },
    /// Closed loops of (x, y), filled by the even-odd rule, so a loop inside another is a hole.
    Polygon { loops: Vec<Vec<[f64; 2]>> },
    /// A path of straight pieces with flat ends and round joins. Zero width makes a sheet.
    Line { points: Vec<[f64; 2]>, width: f64 },
}
