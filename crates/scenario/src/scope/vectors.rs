//! Works out lists of lengths, which must have as many as the scene has dimensions.

use huygens_model::{Point, Refusal};

use super::Scope;
use crate::Dimension;
use crate::expression::{Number, Pair, Vector};
use crate::space::Space;

/// Works out one number and checks its range.
type Check = fn(&mut Scope, &Number, Dimension) -> Result<f64, Refusal>;

impl Scope {
    /// Two lengths in metres, each passed by `check`.
    pub fn pair(&mut self, Pair([x, y]): &Pair, check: Check) -> Result<[f64; 2], Refusal> {
        Ok([check(self, x, Dimension::Length)?, check(self, y, Dimension::Length)?])
    }

    /// The lengths that are written, in metres, and 0 for a third that is not.
    pub fn parts(&mut self, vector: &Vector, check: Check) -> Result<Point, Refusal> {
        let mut point = [0.0; 3];
        for (part, number) in point.iter_mut().zip(&vector.parts) {
            *part = check(self, number, Dimension::Length)?;
        }
        Ok(point)
    }

    /// A length in metres for each axis of the domain, each passed by `check`.
    pub fn lengths(&mut self, vector: &Vector, check: Check) -> Result<Point, Refusal> {
        let (cause, cure) = match (self.space, vector.parts.len()) {
            (Space::Volume, 3) | (Space::Plane | Space::Screen | Space::Fem, 2) => return self.parts(vector, check),
            (Space::Volume, _) => ("the scene is 3D, but there are only two numbers here", "Give [x, y, z]"),
            (Space::Plane, _) => (
                "the scene is 2D, but there are three numbers here",
                "Give [x, y], with points rather than commas for decimals. For 3D, give domain.size three numbers",
            ),
            (Space::Screen, _) => (
                "screens are plane, but there are three numbers here",
                "Give [x, y], and a screen's height under its own key \"z\"",
            ),
            (Space::Fem, _) => (
                "the \"fem\" solver is 2D, but there are three numbers here",
                "Give [x, y], or use the \"fdtd\" solver",
            ),
        };
        Err(vector.place.refuse(cause, cure))
    }

    /// A point of the domain.
    pub fn point(&mut self, vector: &Vector) -> Result<Point, Refusal> {
        self.lengths(vector, Self::si)
    }

    pub fn point_or_origin(&mut self, vector: &Option<Vector>) -> Result<Point, Refusal> {
        vector.as_ref().map_or(Ok([0.0; 3]), |vector| self.point(vector))
    }

    /// A point that may also lie off the plane of the screens.
    pub fn location(&mut self, vector: &Vector) -> Result<Point, Refusal> {
        if self.space == Space::Screen { self.parts(vector, Self::si) } else { self.point(vector) }
    }
}
