//! An expression in position, kept with the values of its other names for a solver to work out.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use huygens_model::{Point, Refusal};

use super::Scope;
use super::compiled::Compiled;
use crate::expression::{Number, Quantity};
use crate::space::Space;
use crate::{Dimension, limits};

pub struct Positional {
    pub number: Number,
    coordinates: &'static [&'static str],
    unit: f64,
    scope: Mutex<Scope>,
    compiled: Option<Compiled>,
    checked: AtomicBool,
}

impl Positional {
    /// The names that stand for position.
    pub fn coordinates(scope: &Scope) -> &'static [&'static str] {
        if scope.space == Space::Volume { &["x", "y", "z"] } else { &["x", "y"] }
    }

    pub fn new(number: &Number, scope: &mut Scope) -> Self {
        Self {
            number: number.clone(),
            coordinates: Self::coordinates(scope),
            unit: scope.units.length,
            compiled: number.expression.compile(scope),
            scope: Mutex::new(scope.captured_by(&number.expression)),
            checked: AtomicBool::new(false),
        }
    }

    /// The value at a point in metres or the reason why there is none, and the operations that it took.
    pub fn explained(&self, point: Point) -> (Result<f64, Refusal>, usize) {
        let mut scope = self.scope.lock().unwrap_or_else(PoisonError::into_inner);
        scope.restart(limits::GRADING_OPERATIONS);
        (self.with_coordinates(0, point, &mut scope), scope.operations())
    }

    fn with_coordinates(&self, axis: usize, point: Point, scope: &mut Scope) -> Result<f64, Refusal> {
        let Some(name) = self.coordinates.get(axis) else { return scope.value(&self.number, Dimension::Number) };
        let coordinate = Quantity::plain(point[axis] / self.unit).named();
        scope.with(name, coordinate, |scope| self.with_coordinates(axis + 1, point, scope))
    }

    /// The value at a point in metres; NaN where there is none.
    pub fn at(&self, point: Point) -> f64 {
        // The units are the same everywhere, so one checked value opens the fast way.
        let value = match &self.compiled {
            Some(compiled) if self.checked.load(Ordering::Relaxed) => compiled(point.map(|meters| meters / self.unit)),
            _ => self.explained(point).0.ok().inspect(|_| self.checked.store(true, Ordering::Relaxed)),
        };
        value.unwrap_or(f64::NAN)
    }
}
