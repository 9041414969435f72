//! Reads the format's types from JSON values.
//!
//! Serde loses track of the place inside tagged and untagged enums, which most of the format is made of. Here each
//! value keeps its place, so that a fault found later, when numbers are worked out, can name it too.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use huygens_model::{Refusal, Warning};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value};

use crate::expression::Number;
use crate::suggest;

/// A path into the scenario, such as `sources[0].position`.
#[derive(Clone, Debug, Default)]
pub struct Place(Option<Arc<(Place, Step)>>);

#[derive(Debug)]
enum Step {
    Key(String),
    Item(usize),
}

impl Place {
    pub fn key(&self, key: &str) -> Self {
        Self(Some(Arc::new((self.clone(), Step::Key(suggest::tamed(key))))))
    }

    pub fn item(&self, index: usize) -> Self {
        Self(Some(Arc::new((self.clone(), Step::Item(index)))))
    }

    pub fn refuse(&self, cause: impl Into<String>, cure: impl Into<String>) -> Refusal {
        Refusal::new(self.to_string(), cause, cure)
    }

    /// Warns of a key that changes nothing.
    pub fn no_effect(&self, reason: &str, cure: &str) -> Warning {
        Warning::new("no_effect", self.to_string(), format!("this has no effect, because {reason}"), cure)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0.as_deref() {
            None => out.write_str("scenario"),
            Some((Self(None), Step::Key(key))) => out.write_str(key),
            Some((parent, Step::Key(key))) => write!(out, "{parent}.{key}"),
            Some((parent, Step::Item(index))) => write!(out, "{parent}[{index}]"),
        }
    }
}

/// A type that can be read from JSON.
pub trait Read: Sized {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal>;

    /// What stands in for a key that is left out; `None` if it is required.
    fn absent() -> Option<Self> {
        None
    }
}

pub fn wrong_type(value: &Value, place: &Place, wanted: &str) -> Refusal {
    let found = match value {
        Value::Null => "null".into(),
        Value::Bool(flag) => flag.to_string(),
        Value::Number(number) => format!("the number {number}"),
        Value::String(text) => format!("the text {}", suggest::quoted(text)),
        Value::Array(_) => "a list".into(),
        Value::Object(_) => "an object".into(),
    };
    place.refuse(format!("{found} does not belong here"), format!("Give {wanted}"))
}

pub fn object<'a>(value: &'a Value, place: &Place) -> Result<&'a Map<String, Value>, Refusal> {
    value.as_object().ok_or_else(|| wrong_type(value, place, "an object in { }"))
}

/// Reads one key of an object.
pub fn field<T: Read>(map: &Map<String, Value>, key: &str, parent: &Place) -> Result<T, Refusal> {
    let place = parent.key(key);
    match map.get(key) {
        Some(value) => T::read(value, &place),
        None => T::absent().ok_or_else(|| place.refuse("this key is missing", format!("Add \"{key}\" to {parent}"))),
    }
}

/// Finds a word among `names`.
pub fn word(value: &Value, place: &Place, names: &[&str]) -> Result<usize, Refusal> {
    let choices = || format!("one of {}", suggest::listed(names));
    let text = value.as_str().ok_or_else(|| wrong_type(value, place, &choices()))?;
    names.iter().position(|name| *name == text).ok_or_else(|| {
        place.refuse(format!("{} is not known", suggest::quoted(text)), suggest::cure(text, names.iter().copied()))
    })
}

impl Read for String {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        value.as_str().map(String::from).ok_or_else(|| wrong_type(value, place, "text in double quotes"))
    }
}

impl Read for bool {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        value.as_bool().ok_or_else(|| wrong_type(value, place, "true or false, without quotes"))
    }
}

impl Read for Map<String, Value> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        object(value, place).cloned()
    }
}

impl<T: Read> Read for Option<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        T::read(value, place).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl<T: Read> Read for Box<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        T::read(value, place).map(Self::new)
    }
}

impl<T: Read> Read for Vec<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let items = value.as_array().ok_or_else(|| wrong_type(value, place, "a list in [ ]"))?;
        items.iter().enumerate().map(|(index, item)| T::read(item, &place.item(index))).collect()
    }
}

/// Entries under names of the user's choice, in the order written.
#[derive(Clone, Debug)]
pub struct Named<T>(pub Vec<(String, T)>);

impl<T: Read> Read for Named<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let map = value.as_object().ok_or_else(|| wrong_type(value, place, "an object of the form {\"name\": …}"))?;
        let entry = |(name, value): (&String, &Value)| Ok((name.clone(), T::read(value, &place.key(name))?));
        map.iter().map(entry).collect::<Result<_, _>>().map(Self)
    }
}

impl<T: JsonSchema> JsonSchema for Named<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        BTreeMap::<String, T>::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        BTreeMap::<String, T>::json_schema(generator)
    }
}

/// The entries of a map that may be left out.
pub fn entries<T>(named: &Option<Named<T>>) -> &[(String, T)] {
    named.as_ref().map_or(&[], |named| &named.0)
}

/// One item, or a list of them.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(untagged, inline)]
pub enum OneOrMany<T> {
    One(T),
    Many(Vec<T>),
}

impl<T: Read> Read for OneOrMany<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        if value.is_array() { Read::read(value, place).map(Self::Many) } else { T::read(value, place).map(Self::One) }
    }
}

/// The items of a list that may be left out or cut down to its only item.
pub fn items<T>(list: &Option<OneOrMany<T>>) -> &[T] {
    match list {
        None => &[],
        Some(OneOrMany::One(item)) => std::slice::from_ref(item),
        Some(OneOrMany::Many(items)) => items,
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
            place.refuse(format!("the list has {} items, not {N}", list.len()), format!("Give [{axes}], or one number"))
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
        schemars::json_schema!({ "anyOf": [number, { "type": "array", "items": number, "minItems": N, "maxItems": N }] })
    }
}

/// A short form, or an object that says more.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(untagged, inline, rename = "{S}_or_{L}")]
pub enum ShortOrLong<S, L> {
    Short(S),
    Long(Box<L>),
}

impl<S: Read, L: Read> Read for ShortOrLong<S, L> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        if value.is_object() {
            Read::read(value, place).map(Self::Long)
        } else {
            S::read(value, place).map(Self::Short)
        }
    }
}
