//! Reads the format's types from JSON values.
//!
//! Serde loses track of the place inside tagged and untagged enums, which most of the format is made of. Here each
//! value keeps its place, so that a fault found later, when numbers are worked out, can name it too.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use huygens_model::{Message, Refusal, message, refusal};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value};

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
        Self(Some(Arc::new((self.clone(), Step::Key(suggest::sanitized(key))))))
    }

    pub fn item(&self, index: usize) -> Self {
        Self(Some(Arc::new((self.clone(), Step::Item(index)))))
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

pub fn wrong_type(value: &Value, place: &Place, cure: Message) -> Refusal {
    match value {
        Value::Null | Value::Bool(_) => refusal!(place, misplaced_constant, value, cure),
        Value::Number(number) => refusal!(place, misplaced_number, number, cure),
        Value::String(text) => refusal!(place, misplaced_text, text = suggest::quoted(text), cure),
        Value::Array(_) => refusal!(place, misplaced_list, cure),
        Value::Object(_) => refusal!(place, misplaced_object, cure),
    }
}

pub fn object<'a>(value: &'a Value, place: &Place) -> Result<&'a Map<String, Value>, Refusal> {
    value.as_object().ok_or_else(|| wrong_type(value, place, message!(give_object)))
}

/// Reads one key of an object.
pub fn field<T: Read>(map: &Map<String, Value>, key: &str, parent: &Place) -> Result<T, Refusal> {
    let place = parent.key(key);
    match map.get(key) {
        Some(value) => T::read(value, &place),
        None => T::absent().ok_or_else(|| refusal!(place, key_missing, key, parent)),
    }
}

/// Finds a word among `names`.
pub fn word(value: &Value, place: &Place, names: &[&str]) -> Result<usize, Refusal> {
    let text = value
        .as_str()
        .ok_or_else(|| wrong_type(value, place, message!(give_one_of, choices = suggest::listed(names))))?;
    names.iter().position(|name| *name == text).ok_or_else(|| {
        let suggestion = suggest::cure(text, names.iter().copied());
        refusal!(place, unknown_word, text = suggest::quoted(text), suggestion)
    })
}

impl Read for String {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        value.as_str().map(String::from).ok_or_else(|| wrong_type(value, place, message!(give_text)))
    }
}

impl Read for bool {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        value.as_bool().ok_or_else(|| wrong_type(value, place, message!(give_boolean)))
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
        let items = value.as_array().ok_or_else(|| wrong_type(value, place, message!(give_list)))?;
        items.iter().enumerate().map(|(index, item)| T::read(item, &place.item(index))).collect()
    }
}

/// Entries under names of the user's choice, in the order written.
#[derive(Clone, Debug)]
pub struct Named<T>(pub Vec<(String, T)>);

impl<T: Read> Read for Named<T> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let map = value.as_object().ok_or_else(|| wrong_type(value, place, message!(give_named_entries)))?;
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
