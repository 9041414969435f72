//! The text of a scenario that has many corners.

use serde_json::Value;

/// JSON with a line for each key and each entry. With one for each coordinate, a layout would outgrow a scenario's limit.
pub fn compact_json(scenario: &Value) -> String {
    let block =
        |lines: Vec<String>, [open, close]: [char; 2]| format!("{open}\n    {}\n  {close}", lines.join(",\n    "));
    let line = |(key, value): (&String, &Value)| {
        let value = match value {
            Value::Array(entries) => block(entries.iter().map(Value::to_string).collect(), ['[', ']']),
            Value::Object(entries) if entries.values().all(Value::is_object) => block(
                entries.iter().map(|(name, entry)| format!("{}: {entry}", Value::from(&**name))).collect(),
                ['{', '}'],
            ),
            _ => value.to_string(),
        };
        format!("  {}: {value}", Value::from(&**key))
    };
    format!("{{\n{}\n}}", Vec::from_iter(scenario.as_object().into_iter().flatten().map(line)).join(",\n"))
}
