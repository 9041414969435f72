use huygens_scenario::{limits, text::clean_json};
use proptest::prelude::*;
use serde_json::json;

use crate::{assert_refused, seeded};

const UNTIDY: &str =
    "// A note, with \"quotes\"\r\n{ /* µ\r\n */ \"a\":\u{a0}[1, 2,],\r\n\"b\": \"µm // “kept”, ]\\\\\", // end\r}\r\n";

#[test]
fn marks_encodings_comments_and_trailing_commas_change_nothing() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    for text in [UNTIDY.into(), format!("```json\n{UNTIDY}```"), format!("\u{feff}{UNTIDY}")] {
        for bytes in [text.as_bytes().to_vec(), utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes)] {
            assert_eq!(clean_json(bytes), Ok(json!({ "a": [1, 2], "b": "µm // “kept”, ]\\" })));
        }
    }
}

#[test]
fn a_syntax_error_has_a_line_a_column_and_a_cause() {
    for (text, place, words) in [
        ("{\n  “version”: 1}", "line 2, column 3", "curly quotes"),
        ("{\"a\": \"b”, \"c\": 1}", "line 1, column 13", "curly quotes"),
        ("{\"a\": \"“b”\" \"c\": 1}", "line 1, column 13", "comma or a closing bracket"),
        ("{/* µµ */ 'a': 1}", "line 1, column 11", "single quotes"),
        ("{\"µ\": 2,5}", "line 1, column 9", "decimal comma"),
        ("{\"a\": 2.4 GHz}", "line 1, column 11", "outside quotes"),
        ("{\"a\": −1}", "line 1, column 7", "minus sign"),
        ("{\"a\": NaN}", "line 1, column 7", "not finite"),
        ("{\"a\": 1e999}", "line 1, column 11", "not finite"),
        ("{\"a\": [,]}", "line 1, column 8", "a value should come"),
        ("{a: 1}", "line 1, column 2", "key in double quotes"),
        ("{\"a\": [1", "line 1, column 8", "ends before"),
        ("{} }", "line 1, column 4", "more text"),
        ("{ /* a", "line 1, column 3", "never closed"),
        ("<html>", "line 1, column 1", "not JSON"),
        (" \n", "scenario", "empty"),
        ("{\"a\": [{\"b\": 1, \"b\": 2}]}", "a[0].b", "twice"),
    ] {
        assert_refused(clean_json(text), place, words);
    }
    assert_refused(clean_json(b"{\n\"\xb5m\"}"), "line 2, column 2", "UTF-8");
}

#[test]
fn size_and_depth_are_limited() {
    assert_refused(clean_json(vec![b' '; limits::TEXT_BYTES + 1]), "scenario", "4 MiB");
    let mesh = |bytes: usize| format!(r#"{{"objects": [{{"stl": "{}"}}]}}"#, "A".repeat(bytes));
    // What the largest file that the page imports comes to in Base64.
    assert!(clean_json(mesh(8_000_000 * 4 / 3)).is_ok());
    assert_refused(clean_json(mesh(limits::SCENARIO_BYTES)), "scenario", "16 MiB with its meshes");
    assert!(clean_json("[".repeat(100_000)).unwrap_err().message.text().contains("nested more than 32"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn cleaning_agrees_with_a_strict_parser(text in r#"(["\\/*,:\[\]{}1 \n]|µ|“|"a"){0,10}"#) {
        let cleaned = clean_json(&text);
        if let Ok(strict) = serde_json::from_str(&text) {
            prop_assert_eq!(cleaned, Ok(strict));
        }
    }

    #[test]
    fn a_string_is_never_touched(text in r#"(["\\/*,\]}\n]|\PC){0,20}"#) {
        prop_assert_eq!(clean_json(json!([text]).to_string()), Ok(json!([text])));
    }
}
