//! Works out lists of lengths, which must have as many as the scene has dimensions.

use huygens_model::{Point, Refusal, message};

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
        let message = match (self.space, vector.parts.len()) {
            (Space::Volume, 3) | (Space::Plane | Space::Screen | Space::Fem, 2) => return self.parts(vector, check),
            (Space::Volume, _) => message!(two_numbers_in_3d),
            (Space::Plane, _) => message!(three_numbers_in_2d),
            (Space::Screen, _) => message!(key_for_screen_height),
            (Space::Fem, _) => message!(three_numbers_in_fem),
        };
        Err(message.at(&vector.place))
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
