//! Declares the format's types once, for both the reader and the JSON Schema.
//!
//! `record!` is an object with fixed keys, `words!` a choice of strings, and `kinds!` a choice of records by a tag.

use std::borrow::Cow;

use huygens_model::{Refusal, refusal, refuse};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Map, Value, json};

use crate::read::{self, Place, Read};
use crate::suggest;

/// An object with fixed keys.
pub trait Record: Sized {
    const KEYS: &[&str];

    /// Reads this record's keys and leaves any others alone.
    fn read_keys(map: &Map<String, Value>, place: &Place) -> Result<Self, Refusal>;
}

/// Reads a record from an object that may also hold the `shared` keys.
pub fn read_record<T: Record>(value: &Value, place: &Place, shared: &[&str]) -> Result<T, Refusal> {
    let map = read::object(value, place)?;
    // Unknown keys come first: a misspelt key explains a missing one.
    check_keys(map, place, &[T::KEYS, shared].concat())?;
    T::read_keys(map, place)
}

fn check_keys(map: &Map<String, Value>, place: &Place, known: &[&str]) -> Result<(), Refusal> {
    let Some(key) = map.keys().find(|key| !known.contains(&key.as_str())) else { return Ok(()) };
    Err(refusal!(place.key(key), key_unknown, suggestion = suggest::cure(key, known.iter().copied())))
}

/// A choice of records, told apart by the word under one key.
pub trait Kinds: Sized {
    const TITLE: &str;
    const TAG: &str;
    const NAMES: &[&str];

    fn read_kind(value: &Value, place: &Place, shared: &[&str]) -> Result<Self, Refusal>;
    fn schemas(generator: &mut SchemaGenerator) -> Vec<Schema>;
}

/// One object that holds the keys of its kind and the keys that all kinds share.
#[derive(Clone, Debug)]
pub struct Tagged<K, S> {
    pub kind: K,
    pub shared: S,
}

impl<K: Kinds, S: Record> Read for Tagged<K, S> {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let map = read::object(value, place)?;
        if !map.contains_key(K::TAG) {
            refuse!(place.key(K::TAG), key_of_kind_missing, key = K::TAG, choices = suggest::listed(K::NAMES));
        }
        let kind = K::read_kind(value, place, &[S::KEYS, &[K::TAG]].concat())?;
        Ok(Self { kind, shared: S::read_keys(map, place)? })
    }
}

impl<K: Kinds, S: JsonSchema> JsonSchema for Tagged<K, S> {
    fn schema_name() -> Cow<'static, str> {
        K::TITLE.into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        tagged_schema(K::TAG, K::NAMES, K::schemas(generator), &S::json_schema(generator))
    }
}

/// One flat, closed object for each kind, which editors complete better than a web of `allOf`.
fn tagged_schema(tag: &str, names: &[&str], kinds: Vec<Schema>, shared: &Schema) -> Schema {
    let flatten = |(name, mut kind): (&&str, Schema)| {
        let mut properties = Map::new();
        properties
            .insert(tag.into(), json!({ "type": "string", "const": name, "description": kind.get("description") }));
        let mut required = vec![json!(tag)];
        for part in [&kind, shared] {
            properties.extend(part.get("properties").and_then(Value::as_object).cloned().unwrap_or_default());
            required.extend(part.get("required").and_then(Value::as_array).cloned().unwrap_or_default());
        }
        kind.insert("properties".into(), properties.into());
        kind.insert("required".into(), required.into());
        kind
    };
    json_schema!({ "oneOf": names.iter().zip(kinds).map(flatten).collect::<Vec<_>>() })
}

macro_rules! record {
    (@key $field:ident) => { stringify!($field) };
    (@key $field:ident $key:literal) => { $key };
    (
        $(#[$attribute:meta])*
        struct $name:ident { $($(#[$about:meta])* $field:ident $(as $key:literal)?: $type:ty,)* }
    ) => {
        #[derive(Clone, Debug, schemars::JsonSchema)]
        #[schemars(deny_unknown_fields)]
        $(#[$attribute])*
        pub struct $name {
            $($(#[$about])* $(#[schemars(rename = $key)])? pub $field: $type,)*
            #[schemars(skip)]
            #[allow(dead_code, reason = "only records with rules across their keys name their own place")]
            pub place: $crate::read::Place,
        }

        impl $crate::record::Record for $name {
            const KEYS: &[&str] = &[$(record!(@key $field $($key)?)),*];

            fn read_keys(
                _map: &serde_json::Map<String, serde_json::Value>,
                place: &$crate::read::Place,
            ) -> Result<Self, huygens_model::Refusal> {
                Ok(Self {
                    $($field: $crate::read::field(_map, record!(@key $field $($key)?), place)?,)*
                    place: place.clone(),
                })
            }
        }

        impl $crate::read::Read for $name {
            fn read(value: &serde_json::Value, place: &$crate::read::Place) -> Result<Self, huygens_model::Refusal> {
                $crate::record::read_record(value, place, &[])
            }
        }
    };
}

/// Each word stands for a value of `$target`, which the type wraps.
macro_rules! words {
    ($(#[$attribute:meta])* $name:ident($target:ty) { $($word:literal => $value:expr,)* }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name(pub $target);

        impl $crate::read::Read for $name {
            fn read(value: &serde_json::Value, place: &$crate::read::Place) -> Result<Self, huygens_model::Refusal> {
                $crate::read::word(value, place, &[$($word),*]).map(|index| Self([$($value),*][index]))
            }
        }

        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({ "type": "string", "enum": [$($word),*] })
            }
        }
    };
}

macro_rules! kinds {
    (enum $name:ident as $title:literal by $tag:literal { $($word:literal => $variant:ident($record:ty),)* }) => {
        #[derive(Clone, Debug)]
        #[allow(dead_code, reason = "a kind may have no keys to read")]
        pub enum $name {
            $($variant(Box<$record>),)*
        }

        impl $name {
            /// The word that names the kind.
            #[allow(dead_code, reason = "only kinds that some scenes refuse need it")]
            pub fn word(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $word,)*
                }
            }
        }

        impl $crate::record::Kinds for $name {
            const TITLE: &str = $title;
            const TAG: &str = $tag;
            const NAMES: &[&str] = &[$($word),*];

            fn read_kind(
                value: &serde_json::Value,
                place: &$crate::read::Place,
                shared: &[&str],
            ) -> Result<Self, huygens_model::Refusal> {
                let index = $crate::read::word(&value[$tag], &place.key($tag), Self::NAMES)?;
                let readers: &[&dyn Fn() -> Result<Self, huygens_model::Refusal>] =
                    &[$(&|| $crate::record::read_record(value, place, shared).map(Box::new).map(Self::$variant)),*];
                readers[index]()
            }

            fn schemas(generator: &mut schemars::SchemaGenerator) -> Vec<schemars::Schema> {
                vec![$(<$record as schemars::JsonSchema>::json_schema(generator)),*]
            }
        }
    };
}

record! {
    struct NoKeys {}
}
