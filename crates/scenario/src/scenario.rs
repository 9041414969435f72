//! A scenario that has been read, and what it resolves to.

mod exercise;

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use crate::expression::Number;
use crate::read::{Place, Read, entries, field, object};
use crate::spec::{Resolved, Spec, Version};
use crate::{Dimension, Refusal, ResolvedParameter, Units, suggest, text};

/// A scenario whose keys, types and expressions are well formed. It keeps everything as it was written.
///
/// ```
/// use huygens_scenario::Scenario;
///
/// let mut scenario = Scenario::from_json(r#"{
///     "version": 1,
///     "units": { "length": "mm" },
///     "parameters": { "d": 25 },
///     "domain": { "size": ["8*d", "0.5 m"] }
/// }"#)?;
/// scenario.set_parameter("d", "12.5 cm")?;
/// assert_eq!(scenario.resolve()?.model.domain.size, [1.0, 0.5, 0.0]);
/// # Ok::<(), huygens_scenario::Refusal>(())
/// ```
#[derive(Clone, Debug)]
pub struct Scenario {
    document: Value,
    pub(crate) spec: Spec,
}

impl Scenario {
    /// Reads JSON text, which may have comments and trailing commas.
    pub fn from_json(json: &str) -> Result<Self, Refusal> {
        Self::from_bytes(json.as_bytes())
    }

    /// Reads a file's content, in UTF-8 or UTF-16.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Refusal> {
        Self::from_value(text::clean_json(bytes)?)
    }

    /// Reads parsed JSON.
    pub fn from_value(document: Value) -> Result<Self, Refusal> {
        let root = Place::default();
        let map = object(&document, &root)?;
        // A newer version explains any unknown key, so it is looked at first.
        if map.contains_key("version") {
            field::<Version>(map, "version", &root)?;
        }
        Ok(Self { spec: Spec::read(&document, &root)?, document })
    }

    /// The scenario as it was written, without comments.
    pub fn document(&self) -> &Value {
        &self.document
    }

    /// The scenario as indented JSON.
    pub fn to_json(&self) -> String {
        format!("{:#}", self.document)
    }

    /// The scenario's `title`.
    pub fn title(&self) -> Option<&str> {
        self.spec.title.as_deref()
    }

    /// The units of its plain numbers and of its results.
    pub fn units(&self) -> Result<Units, Refusal> {
        Ok(self.spec.units()?)
    }

    /// Gives a parameter a new value: a number, a number with a unit or an expression. It may lie beyond the slider's
    /// ends. After a refusal the scenario is as it was.
    pub fn set_parameter(&mut self, name: &str, value_text: &str) -> Result<(), Refusal> {
        let mut document = self.document.clone();
        let Some(parameter) = document.get_mut("parameters").and_then(|parameters| parameters.get_mut(name)) else {
            let names = entries(&self.spec.parameters).iter().map(|entry| entry.0.as_str()).collect();
            return Err(suggest::parameter(name, names).at(Place::default().key("parameters").key(name)).into());
        };
        let value = value_text.trim().parse().map_or_else(|_| value_text.into(), Value::Number);
        *(if parameter.is_object() { &mut parameter["value"] } else { parameter }) = value;
        *self = Self::from_value(document)?;
        Ok(())
    }

    /// Works out every expression, writes out repeats and mirrors, and checks all that needs no grid.
    pub fn resolve(&self) -> Result<Resolved, Refusal> {
        Ok(self.spec.resolve()?)
    }

    /// The parameters alone, which a page can show even while the rest of the scenario is refused.
    pub fn parameters(&self) -> Result<Vec<ResolvedParameter>, Refusal> {
        Ok(self.spec.scope()?.1)
    }

    /// Works out what was typed into a form field, in the scenario's units. A time given in steps stays in steps.
    pub fn evaluate(&self, text: &str, dimension: Dimension) -> Result<f64, Refusal> {
        let number = Number::read(&text.into(), &Place::default().key("value"))?;
        let mut scope = self.spec.scope()?.0;
        let in_steps = dimension == Dimension::Time && scope.quantity(&number)?.dimension() == Some(Dimension::Steps);
        Ok(scope.value(&number, if in_steps { Dimension::Steps } else { dimension })?)
    }
}

impl PartialEq for Scenario {
    fn eq(&self, other: &Self) -> bool {
        self.document == other.document
    }
}

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.document.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_value(Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl JsonSchema for Scenario {
    fn schema_name() -> Cow<'static, str> {
        Spec::schema_name()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Spec::json_schema(generator)
    }
}
