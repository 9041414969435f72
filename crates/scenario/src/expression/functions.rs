//! The functions that an expression can call. Angles are degrees.

use super::{Fault, Quantity};
use crate::{Dimension, suggest};

#[derive(Debug)]
pub struct Function(&'static str, Rule);

/// How a function treats units.
#[derive(Debug)]
enum Rule {
    /// From a pure number to a pure number.
    Pure(fn(f64) -> f64),
    /// From an angle to a pure number; the closure sees radians.
    OfAngle(fn(f64) -> f64),
    /// The result has the argument's unit.
    Keeps(fn(f64) -> f64),
    /// Two arguments of one kind, and a result of that kind.
    Joins(fn(f64, f64) -> f64),
    /// Two arguments of one kind, and a result without a unit.
    Relates(fn(f64, f64) -> f64),
    SquareRoot,
}

static FUNCTIONS: &[Function] = &[
    Function("sin", Rule::OfAngle(f64::sin)),
    Function("cos", Rule::OfAngle(f64::cos)),
    Function("tan", Rule::OfAngle(f64::tan)),
    Function("sinc", Rule::OfAngle(|x| if x == 0.0 { 1.0 } else { x.sin() / x })),
    Function("asin", Rule::Pure(|x| x.asin().to_degrees())),
    Function("acos", Rule::Pure(|x| x.acos().to_degrees())),
    Function("atan", Rule::Pure(|x| x.atan().to_degrees())),
    Function("atan2", Rule::Relates(|y, x| y.atan2(x).to_degrees())),
    Function("sqrt", Rule::SquareRoot),
    Function("exp", Rule::Pure(f64::exp)),
    Function("ln", Rule::Pure(f64::ln)),
    Function("log10", Rule::Pure(f64::log10)),
    Function("abs", Rule::Keeps(f64::abs)),
    Function("floor", Rule::Keeps(f64::floor)),
    Function("ceil", Rule::Keeps(f64::ceil)),
    Function("round", Rule::Keeps(f64::round)),
    Function("min", Rule::Joins(f64::min)),
    Function("max", Rule::Joins(f64::max)),
    Function("mod", Rule::Joins(f64::rem_euclid)),
    Function("hypot", Rule::Joins(f64::hypot)),
];

impl Function {
    pub fn find(name: &str) -> Result<&'static Self, Fault> {
        FUNCTIONS.iter().find(|function| function.0 == name).ok_or_else(|| {
            let names = FUNCTIONS.iter().map(|function| function.0).chain(["if", "sum"]);
            Fault::new(format!("{} is not a function", suggest::quoted(name)), suggest::cure(name, names))
        })
    }

    pub fn arity(&self) -> usize {
        if matches!(self.1, Rule::Joins(_) | Rule::Relates(_)) { 2 } else { 1 }
    }

    /// `arguments` holds [`Self::arity`] quantities.
    pub fn apply(&self, arguments: &[Quantity]) -> Result<Quantity, Fault> {
        let first = arguments[0];
        Ok(match self.1 {
            Rule::Pure(function) => Quantity::plain(function(first.measure(Dimension::Number)?)),
            Rule::OfAngle(function) => Quantity::plain(function(first.measure(Dimension::Angle)?.to_radians())),
            Rule::Keeps(function) => first.with_value(function(first.value)),
            Rule::Joins(function) => first.join(arguments[1], function)?,
            Rule::Relates(function) => Quantity::plain(first.join(arguments[1], function)?.value),
            Rule::SquareRoot => first.power(0.5).with_value(first.value.sqrt()),
        })
    }
}
