//! Tells UTF-8 from UTF-16. Legacy code pages cannot be told apart, so they are refused.

use huygens_model::{Refusal, refusal};

use super::place_after;

/// The text of a file in UTF-8 or UTF-16, without its byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, Refusal> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => Err(refusal!("scenario", not_text)),
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // JSON opens with an ASCII character, whose zero byte gives UTF-16 away without a mark.
        [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }
}

fn utf8(bytes: &[u8]) -> Result<String, Refusal> {
    str::from_utf8(bytes).map(String::from).map_err(|error| {
        let (good, bad) = bytes.split_at(error.valid_up_to());
        refusal!(place_after(&String::from_utf8_lossy(good)), not_utf8, byte = format!("{:02X}", bad[0]))
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Refusal> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<String, _>>().ok();
    text.filter(|_| odd_byte.is_empty()).ok_or_else(|| refusal!("scenario", damaged_utf16))
}
