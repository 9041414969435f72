//! A permittivity that is an expression in position.

use std::sync::Arc;

use huygens_model::{Grading, Point, Refusal, Region, refusal};

use crate::expression::Number;
use crate::scope::{Positional, Scope};
use crate::spec::copies::Placement;
use crate::{limits, suggest};

/// An `epsilon` or `index` that uses a coordinate.
#[derive(Clone)]
pub struct Formula {
    typed: Arc<Positional>,
    is_index: bool,
}

impl Formula {
    /// `None` if the number does not depend on position. A parameter with a coordinate's name hides that coordinate.
    pub fn of(number: &Number, is_index: bool, scope: &mut Scope) -> Result<Option<Self>, Refusal> {
        let (mut coordinate, mut parameter) = (false, false);
        let names = Positional::coordinates(scope);
        number.expression.visit_names(&mut |name| {
            if names.contains(&name) {
                *(if scope.is_bound(name) { &mut parameter } else { &mut coordinate }) = true;
            }
        });
        if coordinate && parameter {
            return Err(match names.len() {
                2 => refusal!(number.place, coordinate_is_parameter),
                _ => refusal!(number.place, coordinate_is_parameter_3d),
            });
        }
        Ok(coordinate.then(|| Self { typed: Arc::new(Positional::new(number, scope)), is_index }))
    }

    pub fn at_origin(&self) -> Result<f64, Refusal> {
        Ok(self.typed.explained([0.0; 3]).0?.powi(if self.is_index { 2 } else { 1 }))
    }

    /// The grading of one copy of an object: it moves and is mirrored with the shape.
    pub fn grading(
        &self,
        region: Region,
        placement: Placement,
        size: Point,
        scope: &mut Scope,
    ) -> Result<Grading, Refusal> {
        let Self { typed, is_index } = self.clone();
        let function = move |point: Point| match typed.at(placement.original(point)) {
            value if value.abs() > limits::MAGNITUDE.sqrt() => f64::NAN,
            value if is_index => value * value.abs(),
            value => value,
        };
        let place = &self.typed.number.place;
        // Finding the range takes thousands of values, which count towards the scenario's limit.
        scope.spend(5000 * self.typed.explained([0.0; 3]).1).map_err(|fault| fault.at(place))?;
        Grading::over(Arc::new(function), region, size).map_err(|(point, _)| {
            let point = placement.original(point);
            let named =
                |(name, meters): (&&str, f64)| format!("{name} = {}", suggest::number(meters / scope.units.length));
            let coordinates: Vec<String> = Positional::coordinates(scope).iter().zip(point).map(named).collect();
            let position = coordinates.join(", ");
            match self.typed.explained(point).0.map(|value| (suggest::number(value), value < 0.0)) {
                Err(own) => {
                    refusal!(own.place, fails_in_object, position, cause = own.message, cure = own.message.cure())
                }
                Ok((value, true)) => refusal!(place, negative_in_object, position, value),
                Ok((value, false)) => refusal!(place, unusable_in_object, position, value),
            }
        })
    }
}
