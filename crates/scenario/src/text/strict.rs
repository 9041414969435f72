//! Parses JSON, refusing repeated keys, of which `serde_json` would keep the last in silence.

use std::cell::Cell;
use std::fmt;

use huygens_model::{Refusal, refusal};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use crate::limits;
use crate::read::Place;

pub enum Failure {
    Syntax(serde_json::Error),
    Refused(Refusal),
}

pub fn parse(text: &str) -> Result<Value, Failure> {
    let refusal = Cell::new(None);
    let mut parser = serde_json::Deserializer::from_str(text);
    let parsed = Strict { place: Place::default(), depth: 0, refusal: &refusal }.deserialize(&mut parser);
    parsed
        .and_then(|value| parser.end().map(|()| value))
        .map_err(|error| refusal.take().map_or(Failure::Syntax(error), Failure::Refused))
}

struct Strict<'a> {
    place: Place,
    depth: usize,
    /// Serde's errors carry only text, so a refusal travels beside them.
    refusal: &'a Cell<Option<Refusal>>,
}

impl Strict<'_> {
    fn refuse<E: de::Error>(&self, refusal: Refusal) -> E {
        self.refusal.set(Some(refusal));
        E::custom("refused")
    }

    fn child(&self, place: Place) -> Self {
        Self { place, depth: self.depth + 1, refusal: self.refusal }
    }
}

impl<'de> DeserializeSeed<'de> for Strict<'_> {
    type Value = Value;

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        if self.depth > limits::JSON_DEPTH {
            return Err(self.refuse(refusal!(self.place, json_too_deep, limit = limits::JSON_DEPTH)));
        }
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Strict<'_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_i64<E>(self, value: i64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_u64<E>(self, value: u64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_f64<E>(self, value: f64) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, value: &str) -> Result<Value, E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = access.next_element_seed(self.child(self.place.item(items.len())))? {
            items.push(item);
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut map = Map::new();
        while let Some(key) = access.next_key::<String>()? {
            let place = self.place.key(&key);
            if map.contains_key(&key) {
                return Err(self.refuse(refusal!(place, key_twice)));
            }
            map.insert(key, access.next_value_seed(self.child(place))?);
        }
        Ok(map.into())
    }
}
