use huygens_scenario::schema;
use serde_json::{Value, json};

/// Every (key, schema) under any `properties` in `schema`.
fn properties(schema: &Value) -> Vec<(&String, &Value)> {
    let own = schema.get("properties").and_then(Value::as_object).into_iter().flatten();
    let children =
        schema.as_object().into_iter().flat_map(|map| map.values()).chain(schema.as_array().into_iter().flatten());
    own.chain(children.flat_map(properties)).collect()
}

#[test]
fn every_key_is_described_and_none_may_be_null() {
    let schema = schema();
    let keys = properties(&schema);
    assert!(keys.len() > 100);
    for (key, property) in keys {
        assert!(property["description"].as_str().is_some_and(|text| text.ends_with('.')), "{key}: {property}");
    }
    assert!(!schema.to_string().contains("null"));
}

#[test]
fn each_kind_is_one_closed_object() {
    let circle = &schema()["$defs"]["SceneObject"]["oneOf"][1];
    assert_eq!(circle["properties"]["shape"]["const"], "circle");
    assert_eq!(circle["required"], json!(["shape", "center", "radius", "material"]));
    assert_eq!(circle["additionalProperties"], false);
}
