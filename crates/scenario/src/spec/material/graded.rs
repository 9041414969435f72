//! A permittivity that is an expression in position.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use huygens_model::{Grading, Point, Refusal, Shape};

use super::medium::METAL_CURE;
use crate::expression::{Compiled, Number, Quantity};
use crate::scope::Scope;
use crate::spec::copies::Placement;
use crate::{Dimension, limits, suggest};

/// An `epsilon` or `index` that uses `x` or `y`, with the values of its other names.
#[derive(Clone)]
pub struct Formula {
    number: Number,
    is_index: bool,
    scope: Arc<Mutex<Scope>>,
    compiled: Option<Arc<Compiled>>,
}

impl Formula {
    /// `None` if the number does not depend on position. A parameter called x or y hides that coordinate.
    pub fn of(number: &Number, is_index: bool, scope: &mut Scope) -> Result<Option<Self>, Refusal> {
        let (mut coordinate, mut parameter) = (false, false);
        number.expression.visit_names(&mut |name| {
            if matches!(name, "x" | "y") {
                *(if scope.is_bound(name) { &mut parameter } else { &mut coordinate }) = true;
            }
        });
        if coordinate && parameter {
            let cause = "one of x and y is a position here, and the other a parameter";
            return Err(number.place.refuse(cause, "Rename the parameter"));
        }
        Ok(coordinate.then(|| Self {
            number: number.clone(),
            is_index,
            compiled: number.expression.compile(scope).map(Arc::new),
            scope: Arc::new(Mutex::new(scope.captured_by(&number.expression))),
        }))
    }

    pub fn at_origin(&self) -> Result<f64, Refusal> {
        Ok(self.at([0.0; 2]).0?.powi(if self.is_index { 2 } else { 1 }))
    }

    /// The value as typed at a point in metres, and the operations that it took.
    fn at(&self, [x, y]: [f64; 2]) -> (Result<f64, Refusal>, usize) {
        let mut scope = self.scope.lock().unwrap_or_else(PoisonError::into_inner);
        let [x, y] = [x, y].map(|meters| Quantity::plain(meters / scope.units.length).named());
        scope.restart(limits::GRADING_OPERATIONS);
        let value =
            scope.with("x", x, |scope| scope.with("y", y, |scope| scope.value(&self.number, Dimension::Number)));
        (value, scope.operations())
    }

    /// The grading of one copy of an object: it moves and is mirrored with the shape.
    pub fn grading(
        &self,
        shape: &Shape,
        placement: Placement,
        size: Point,
        scope: &mut Scope,
    ) -> Result<Grading, Refusal> {
        let (formula, unit, checked) = (self.clone(), scope.units.length, AtomicBool::new(false));
        // The units are the same everywhere, so one checked value opens the fast way.
        let typed = move |point: [f64; 2]| match &formula.compiled {
            Some(compiled) if checked.load(Ordering::Relaxed) => compiled(point.map(|meters| meters / unit)),
            _ => formula.at(point).0.ok().inspect(|_| checked.store(true, Ordering::Relaxed)),
        };
        let is_index = self.is_index;
        let function = move |point: Point| match typed(placement.original(point)) {
            Some(value) if value.abs() > limits::MAGNITUDE.sqrt() => f64::NAN,
            Some(value) if is_index => value * value.abs(),
            value => value.unwrap_or(f64::NAN),
        };
        // Finding the range takes thousands of values, which count towards the scenario's limit.
        scope.spend(5000 * self.at([0.0; 2]).1).map_err(|fault| fault.at(&self.number.place))?;
        Grading::new(Arc::new(function), shape, size).map_err(|(point, _)| {
            let point = placement.original(point);
            let [x, y] = point.map(|meters| suggest::number(meters / scope.units.length));
            let place = format!("at x = {x}, y = {y} in the object");
            match self.at(point).0 {
                Err(refusal) => Refusal { cause: format!("{place}, {}", refusal.cause), ..refusal },
                Ok(value) => self.number.place.refuse(
                    format!("{place}, the value is {}", suggest::number(value)),
                    format!(
                        "Keep it finite and above 0, as with max(1, …){}",
                        if value < 0.0 { METAL_CURE } else { "" }
                    ),
                ),
            }
        })
    }
}
