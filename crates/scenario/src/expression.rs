//! Numbers with units, and arithmetic over parameters.

mod functions;
mod lexer;
mod parser;

mod quantity;

use std::borrow::Cow;

use huygens_model::{Refusal, message, refusal};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::Value;

pub use functions::Function;
pub use lexer::is_name;

pub use quantity::Quantity;

use crate::read::{Place, Read, wrong_type};
use crate::units::Unit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Operator {
    /// Its arithmetic, apart from units. A comparison gives 1 or 0.
    pub fn on(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => left.powf(right),
            Self::Less => f64::from(left < right),
            Self::AtMost => f64::from(left <= right),
            Self::Greater => f64::from(left > right),
            Self::AtLeast => f64::from(left >= right),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Expression {
    Literal(f64),
    Name(String),
    /// The unit comes with its spelling, which must not be a parameter's name too.
    WithUnit(Box<Self>, &'static Unit, String),
    /// Operands from left to right, and the operators between them. Being flat, a long sum needs no deep recursion.
    Chain(Vec<Self>, Vec<Operator>),
    Call(&'static Function, Vec<Self>),
    /// Condition, then, otherwise.
    If(Box<[Self; 3]>),
    /// The index, then its first value, its last value and the term.
    Sum(String, Box<[Self; 3]>),
}

impl Expression {
    /// Reports each name that the expression takes from outside, and returns how many parts it went through.
    pub fn visit_names(&self, visit: &mut dyn FnMut(&str)) -> usize {
        let mut count = 1;
        let parts: &[Self] = match self {
            Self::Literal(_) => &[],
            Self::Name(name) => {
                visit(name);
                &[]
            }
            Self::WithUnit(inner, ..) => std::slice::from_ref(inner),
            Self::Chain(parts, _) | Self::Call(_, parts) => parts,
            Self::If(parts) => &parts[..],
            Self::Sum(index, parts) => {
                count += parts[2].visit_names(&mut |name| {
                    if name != index {
                        visit(name);
                    }
                });
                &parts[..2]
            }
        };
        count + parts.iter().map(|part| part.visit_names(visit)).sum::<usize>()
    }
}

/// Any number in a scenario.
#[derive(Clone, Debug)]
pub struct Number {
    pub expression: Expression,
    pub place: Place,
}

impl Read for Number {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let expression = match (value.as_f64(), value.as_str()) {
            (Some(number), _) => Expression::Literal(number),
            (_, Some(text)) => parser::parse(text).map_err(|fault| fault.at(place))?,
            _ => return Err(wrong_type(value, place, message!(give_number))),
        };
        Ok(Self { expression, place: place.clone() })
    }
}

impl JsonSchema for Number {
    fn schema_name() -> Cow<'static, str> {
        "Numeric".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A number in the scenario's units, a string with its own unit (\"532 nm\"), \
                or an expression over the parameters (\"d/2\").",
            "type": ["number", "string"],
        })
    }
}

/// Two lengths, in a scene of any dimensions.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(description = "Two lengths.")]
pub struct Pair(pub [Number; 2]);

impl Read for Pair {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        match value.as_array().map(Vec::as_slice) {
            Some([x, y]) => Ok(Self([Number::read(x, &place.item(0))?, Number::read(y, &place.item(1))?])),
            Some(list) => Err(refusal!(place, list_not_two, count = list.len())),
            None => Err(wrong_type(value, place, message!(give_pair))),
        }
    }
}

/// A position, size, step or direction. The scene settles whether it needs two numbers or three.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(description = "Along x and y, and in 3D along z.", with = "Vec<Number>", extend("minItems" = 2, "maxItems" = 3))]
pub struct Vector {
    pub parts: Vec<Number>,
    pub place: Place,
}

impl Read for Vector {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        match value.as_array().map(Vec::len) {
            Some(2 | 3) => Ok(Self { parts: Vec::read(value, place)?, place: place.clone() }),
            Some(count) => Err(refusal!(place, list_not_a_vector, count)),
            None => Err(wrong_type(value, place, message!(give_vector))),
        }
    }
}

/// One number, or one for each of `N` axes.
#[derive(Clone, Debug)]
pub enum OneOrList<const N: usize> {
    One(Number),
    List([Number; N]),
}

impl<const N: usize> Read for OneOrList<N> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        if !value.is_array() {
            return Number::read(value, place).map(Self::One);
        }
        Vec::read(value, place)?.try_into().map(Self::List).map_err(|list: Vec<Number>| {
            let axes = ["x", "y", "z"][..N].join(", ");
            refusal!(place, wrong_list_length, count = list.len(), wanted = N, axes)
        })
    }
}

impl<const N: usize> JsonSchema for OneOrList<N> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("OneOrList{N}").into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let number = generator.subschema_for::<Number>();
        json_schema!({ "anyOf": [number, { "type": "array", "items": number, "minItems": N, "maxItems": N }] })
    }
}
