//! The functions that an expression can call. Angles are degrees.

use std::ops::RangeInclusive;

use huygens_model::{Message, message};

use super::Quantity;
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
    Random,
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
    Function("random", Rule::Random),
];

/// A number from 0 up to 1 that depends on every key, by the mixing step of SplitMix64. Scenes rely on its values.
fn random(keys: &[Quantity]) -> Result<f64, Message> {
    let mut state = 0u64;
    for key in keys {
        // Rounding lets 0.1*3 and 0.3 be the same key.
        let key = (key.measure(Dimension::Number)? * 1e6).round() as i64;
        state = (state ^ key as u64).wrapping_add(0x9e37_79b9_7f4a_7c15);
        state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        state ^= state >> 31;
    }
    Ok((state >> 11) as f64 / (1u64 << 53) as f64)
}

impl Function {
    pub fn find(name: &str) -> Result<&'static Self, Message> {
        FUNCTIONS.iter().find(|function| function.0 == name).ok_or_else(|| {
            let names = FUNCTIONS.iter().map(|function| function.0).chain(["if", "sum"]);
            message!(unknown_function, name = suggest::quoted(name), suggestion = suggest::cure(name, names))
        })
    }

    /// How many arguments it takes, and how a message shows them.
    pub fn arguments(&self) -> (RangeInclusive<usize>, &'static str) {
        match self.1 {
            Rule::Joins(_) | Rule::Relates(_) => (2..=2, "a, b"),
            Rule::Random => (1..=usize::MAX, "seed, i, …"),
            _ => (1..=1, "x"),
        }
    }

    /// Its arithmetic alone. One of a single argument ignores the second.
    pub fn without_units(&self) -> Option<Box<dyn Fn(f64, f64) -> f64 + Send + Sync>> {
        Some(match self.1 {
            Rule::Pure(function) | Rule::Keeps(function) => Box::new(move |first, _| function(first)),
            Rule::OfAngle(function) => Box::new(move |first: f64, _| function(first.to_radians())),
            Rule::Joins(function) | Rule::Relates(function) => Box::new(function),
            Rule::SquareRoot => Box::new(|first: f64, _| first.sqrt()),
            Rule::Random => return None,
        })
    }

    /// `arguments` holds as many quantities as [`Self::arguments`] allows.
    pub fn apply(&self, arguments: &[Quantity]) -> Result<Quantity, Message> {
        let first = arguments[0];
        Ok(match self.1 {
            Rule::Pure(function) => Quantity::plain(function(first.measure(Dimension::Number)?)),
            Rule::OfAngle(function) => Quantity::plain(function(first.measure(Dimension::Angle)?.to_radians())),
            Rule::Keeps(function) => first.with_value(function(first.value)),
            Rule::Joins(function) => first.join(arguments[1], function)?,
            Rule::Relates(function) => Quantity::plain(first.join(arguments[1], function)?.value),
            Rule::SquareRoot => first.power(0.5).with_value(first.value.sqrt()),
            Rule::Random => Quantity::plain(random(arguments)?),
        })
    }
}
