//! What a monitor's result holds, as the result's JSON Schema tells before any run.

use std::sync::OnceLock;

use huygens_model::{Message, message};
use huygens_scenario::result::MonitorResult;
use huygens_scenario::suggest;
use schemars::generate::SchemaSettings;
use serde_json::Value;

use crate::Plan;

/// The keys of a probe's maps.
const COMPONENTS: [&str; 6] = ["Ex", "Ey", "Ez", "Hx", "Hy", "Hz"];

/// The `type` of the result that a monitor of this `type` gives.
pub fn result_type<'a>(monitor: &'a str, plan: &Plan) -> &'a str {
    let (is_screen, is_volume) = (plan.solver == "screen", plan.space.is_some());
    match monitor {
        "cross_sections" if is_screen => "screen_cross_sections",
        "cross_sections" if is_volume => "cross_sections_3d",
        "far_field" if is_screen || is_volume => "far_field_3d",
        "field_map" if is_screen || is_volume => "plane_map",
        "field_map" if plan.solver == "fem" => "vector_map",
        other => other,
    }
}

fn schema_of(kind: &str) -> &'static Value {
    static SCHEMA: OnceLock<Value> = OnceLock::new();
    let schema = SCHEMA.get_or_init(|| {
        let settings = SchemaSettings::default().with(|settings| settings.inline_subschemas = true);
        settings.into_generator().into_root_schema_for::<MonitorResult>().into()
    });
    let mut variants = schema["oneOf"].as_array().into_iter().flatten();
    variants.find(|variant| variant["properties"]["type"]["const"] == kind).unwrap_or(&Value::Null)
}

/// What an optional part is where it exists.
fn present(schema: &Value) -> &Value {
    schema.get("anyOf").map_or(schema, |choices| &choices[0])
}

fn keys(schema: &Value) -> Vec<&str> {
    match schema["properties"].as_object() {
        Some(properties) => properties.keys().map(String::as_str).filter(|key| *key != "type").collect(),
        None if schema["additionalProperties"].is_object() => COMPONENTS.into(),
        None => Vec::new(),
    }
}

/// How many lists deep the numbers at `path` lie. The error is a cause and a cure.
pub fn depth(kind: &str, path: &[&str]) -> Result<usize, Message> {
    if let ("probe", ["intensity", index @ ..]) = (kind, path) {
        // It is worked out from the spectrum.
        return depth(kind, &[&["spectrum", "Ex", "amplitude"], index].concat());
    }
    let mut schema = schema_of(kind);
    for (at, &key) in path.iter().enumerate() {
        let known = keys(schema);
        schema = present(match schema.get("items") {
            Some(item) if key == "*" || key.parse::<usize>().is_ok() => item,
            Some(_) => return Err(message!(field_is_list, path = path[..at].join("."))),
            None if known.contains(&key) => schema["properties"].get(key).unwrap_or(&schema["additionalProperties"]),
            None if known.is_empty() => return Err(message!(field_without_parts, path = path[..at].join("."))),
            None => {
                let suggestion = suggest::cure(key, known);
                return Err(message!(unknown_result_field, field = suggest::quoted(key), suggestion));
            }
        });
    }
    let mut depth = 0;
    while let Some(item) = schema.get("items") {
        (schema, depth) = (present(item), depth + 1);
    }
    // An optional number has a list of types, with its own first.
    if matches!(schema["type"].get(0).unwrap_or(&schema["type"]).as_str(), Some("number" | "integer")) {
        return Ok(depth);
    }
    Err(match keys(schema)[..] {
        [] => message!(not_a_number_field),
        ref known if depth > 0 => message!(number_needs_index_and_part, choices = suggest::listed(known)),
        ref known => message!(number_needs_part, choices = suggest::listed(known)),
    })
}
