//! The format's JSON Schema, generated from the types that read it.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{Schema, json_schema};
use serde_json::{Map, Value, json};

use crate::spec::Spec;

/// The JSON Schema (draft 2020-12) of a scenario, with a description of every key.
pub fn schema() -> Value {
    let settings = SchemaSettings::draft2020_12().with_transform(RecursiveTransform(forbid_null));
    settings.into_generator().into_root_schema_for::<Spec>().into()
}

/// An optional key is left out, never null.
fn forbid_null(schema: &mut Schema) {
    let Some(map) = schema.as_object_mut() else { return };
    if let Some(Value::Array(types)) = map.get_mut("type") {
        types.retain(|name| name != "null");
        if let [only] = types.as_slice() {
            map["type"] = only.clone();
        }
    }
    if let Some(Value::Array(choices)) = map.get_mut("anyOf") {
        choices.retain(|choice| choice["type"] != "null");
        if let [Value::Object(only)] = choices.as_slice() {
            let only = only.clone();
            map.shift_remove("anyOf");
            map.extend(only);
        }
    }
}

/// One flat, closed object for each kind, which editors complete better than a web of `allOf`.
pub(crate) fn tagged(tag: &str, names: &[&str], kinds: Vec<Schema>, shared: &Schema) -> Schema {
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
