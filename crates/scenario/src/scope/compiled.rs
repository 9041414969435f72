//! An expression in position as a plain function, for the many points of a grid. It does not check units.

use super::Scope;
use crate::expression::{Expression, Quantity};
use crate::space::Space;

/// From x, y and z to the value, if that and every step towards it is finite.
pub type Compiled = Box<dyn Fn([f64; 3]) -> Option<f64> + Send + Sync>;

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

impl Expression {
    /// `None` for what is rare enough to be left to [`Scope`]: sums, random numbers and unknown names.
    pub fn compile(&self, scope: &mut Scope) -> Option<Compiled> {
        let has_z = scope.space == Space::Volume;
        let mut all = |parts: &[Self]| parts.iter().map(|part| part.compile(scope)).collect::<Option<Vec<_>>>();
        Some(match self {
            &Self::Literal(value) => Box::new(move |_| Some(value)),
            Self::Name(name) if name == "x" => Box::new(|[x, _, _]| Some(x)),
            Self::Name(name) if name == "y" => Box::new(|[_, y, _]| Some(y)),
            Self::Name(name) if name == "z" && has_z => Box::new(|[_, _, z]| Some(z)),
            Self::Name(name) => Self::Literal(scope.find(name)?.value).compile(scope)?,
            Self::WithUnit(inner, unit, _) => {
                let (inner, scale) =
                    (inner.compile(scope)?, Quantity::plain(1.0).with_unit(unit, &scope.units).ok()?.value);
                Box::new(move |point| finite(inner(point)? * scale))
            }
            Self::Chain(operands, operators) => {
                let (operands, operators) = (all(operands)?, operators.clone());
                Box::new(move |point| {
                    let mut rest = operators.iter().zip(&operands[1..]);
                    rest.try_fold(operands[0](point)?, |left, (operator, right)| {
                        finite(operator.on(left, right(point)?))
                    })
                })
            }
            Self::Call(function, arguments) => {
                let (function, arguments) = (function.without_units()?, all(arguments)?);
                Box::new(move |point| {
                    finite(function(arguments[0](point)?, arguments.get(1).map_or(Some(0.0), |second| second(point))?))
                })
            }
            Self::If(parts) => {
                let parts = all(&parts[..])?;
                Box::new(move |point| parts[if parts[0](point)? == 0.0 { 2 } else { 1 }](point))
            }
            Self::Sum(..) => return None,
        })
    }
}
