//! Reads JSON as people save it: with a byte-order mark, in UTF-16, with comments or trailing commas.

mod encoding;
mod strict;

use huygens_model::{Refusal, message, refusal, refuse_if};
use serde_json::Value;

pub use self::encoding::decode;
use crate::limits;

/// Decodes and parses a file. A syntax error's place is its line and column.
pub fn clean_json(bytes: impl AsRef<[u8]>) -> Result<Value, Refusal> {
    let bytes = bytes.as_ref();
    if bytes.len() > limits::SCENARIO_BYTES {
        return Err(too_long("scenario"));
    }
    let text = decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
    let text = blank_extras(&text)?;
    refuse_if!(text.trim().is_empty(), "scenario", json_empty);
    strict::parse(&text).map_err(|failure| match failure {
        strict::Failure::Syntax(error) => explain(&text, &error),
        strict::Failure::Refused(refusal) => refusal,
    })
}

pub(crate) fn too_long(place: &str) -> Refusal {
    let [text, whole] = [limits::TEXT_BYTES, limits::SCENARIO_BYTES].map(|bytes| bytes >> 20);
    refusal!(place, json_too_long, text, whole)
}

/// "line 3, column 7" for what comes after `before`.
fn place_after(before: &str) -> String {
    let last_line = before.rsplit('\n').next().unwrap_or_default();
    format!("line {}, column {}", before.matches('\n').count() + 1, last_line.chars().count() + 1)
}

/// Turns comments, Markdown fences, trailing commas and unusual spaces into spaces, so that all else keeps its place.
fn blank_extras(text: &str) -> Result<String, Refusal> {
    let mut clean = String::with_capacity(text.len());
    let mut last_comma = None;
    let mut after_value = false;
    let (mut last_string, mut mesh_bytes) = ("", 0);
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let blank_length = if rest.starts_with("//") {
            rest.find('\n').unwrap_or(rest.len())
        } else if rest.starts_with("```") {
            if rest.starts_with("```json") { 7 } else { 3 }
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let unclosed = || refusal!(place_after(&clean), json_open_comment);
            comment.find("*/").ok_or_else(unclosed)? + 4
        } else if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}' | '\u{1a}') {
            first.len_utf8()
        } else {
            0
        };
        if blank_length > 0 {
            clean.extend(rest[..blank_length].chars().map(|character| if character == '\n' { '\n' } else { ' ' }));
            rest = &rest[blank_length..];
            continue;
        }
        if let (']' | '}', Some(comma)) = (first, last_comma) {
            clean.replace_range(comma..=comma, " ");
        }
        last_comma = (first == ',' && after_value).then_some(clean.len());
        after_value = !matches!(first, ',' | '[' | '{' | ':');
        let length = if first == '"' { string_length(rest) } else { first.len_utf8() };
        if first == '"' {
            mesh_bytes += if last_string == "\"stl\"" { length } else { 0 };
            last_string = &rest[..length];
        }
        clean.push_str(&rest[..length]);
        rest = &rest[length..];
    }
    if text.len() - mesh_bytes > limits::TEXT_BYTES { Err(too_long("scenario")) } else { Ok(clean) }
}

/// Bytes in the string that opens `text`, quotes included.
fn string_length(text: &str) -> usize {
    let mut escaped = false;
    for (index, byte) in text.bytes().enumerate().skip(1) {
        if byte == b'"' && !escaped {
            return index + 1;
        }
        escaped = byte == b'\\' && !escaped;
    }
    text.len()
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    matches!(character, '“' | '”' | '„' | '‘' | '’' | '«' | '»')
}

/// Names the usual causes of a syntax error in words that a newcomer can act on.
fn explain(text: &str, error: &serde_json::Error) -> Refusal {
    let line_start: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let mut offset = (line_start + error.column()).saturating_sub(1).min(text.len());
    while !text.is_char_boundary(offset) {
        offset -= 1;
    }
    let (before, after) = text.split_at(offset);
    let message = error.to_string();
    let message = message.split(" at line").next().unwrap_or_default();
    let found = after.chars().next().unwrap_or(' ');
    let line_so_far = before.rsplit('\n').next().unwrap_or_default();
    let after_digit = |text: &str| text.ends_with(|last: char| last.is_ascii_digit());
    // A string that a curly quote fails to close runs on to the next straight one, or to the end of its line.
    let overrun = line_so_far.strip_suffix('"').unwrap_or(line_so_far).rsplit('"').next().unwrap_or_default();
    let closed_by_curly_quote = overrun.contains(is_curly_quote);

    let fault = if is_curly_quote(found) || closed_by_curly_quote {
        message!(json_curly_quotes)
    } else if error.is_eof() {
        message!(json_cut_short)
    } else if found == '\'' {
        message!(json_single_quotes)
    } else if matches!(found, '−' | '–' | '—') {
        message!(json_dash)
    } else if ["NaN", "Infinity", "inf"].iter().any(|word| after.starts_with(word)) || message.contains("out of range")
    {
        message!(number_not_finite)
    } else if found.is_ascii_digit() && before.strip_suffix(',').is_some_and(after_digit) {
        message!(json_decimal_comma)
    } else if before.trim().is_empty() {
        message!(not_json)
    } else if message.starts_with("key must be") {
        message!(key_expected)
    } else if message.starts_with("control character") {
        message!(json_open_string)
    } else if message.starts_with("trailing characters") {
        message!(json_trailing_text)
    } else if message.starts_with("expected `,`") && !matches!(found, '"' | '{' | '[' | ']' | '}') {
        message!(json_unquoted_expression)
    } else if message.starts_with("expected `,`") {
        message!(json_missing_comma)
    } else if message.starts_with("expected value") || message.starts_with("expected ident") {
        message!(json_missing_value)
    } else {
        message!(json_syntax, reason = message)
    };
    fault.at(place_after(before))
}
