//! A whole scenario as the fragment of a URL.
//!
//! Version 1 is `s1.` and then, in URL-safe Base64 without padding: the length of the packed data (3 bytes), the CRC-32
//! of the JSON text (4 bytes), both big-endian, and the JSON text packed with raw DEFLATE. Zero bytes fill the last group
//! of three, and a final `z` keeps chat programs from taking a closing `-` or `_` for punctuation.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use huygens_model::{Refusal, refusal, refuse_if};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde_json::Value;

use crate::{limits, text};

/// The length of a whole URL above which some chat and mail programs cut it short.
pub const COMFORTABLE_LENGTH: usize = 1900;
/// The length above which not every browser opens a URL: Firefox stops at 2²⁰ characters, and Chromium at twice that.
pub const BROWSER_LENGTH: usize = 1_000_000;

const PREFIX: &str = "s1.";
const HEADER_BYTES: usize = 7;
/// More than a link to the largest scenario takes.
const MAX_LINK_BYTES: usize = 2 * limits::SCENARIO_BYTES;

/// CRC-32 as in gzip, a bit at a time: a library's tables would add 16 KB to the page's first load.
fn crc32(bytes: &[u8]) -> u32 {
    let halve = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xedb8_8320);
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), halve))
}

/// The fragment, without `#`, that holds `scenario`. Nothing is left out, however long it gets.
pub fn encode(scenario: &Value) -> String {
    let json = scenario.to_string();
    let packed = miniz_oxide::deflate::compress_to_vec(json.as_bytes(), 9);
    let length = (packed.len() as u32).to_be_bytes();
    let mut bytes = [&length[1..], &crc32(json.as_bytes()).to_be_bytes(), &packed].concat();
    bytes.resize(bytes.len().next_multiple_of(3), 0);
    format!("{PREFIX}{}z", BASE64.encode(bytes))
}

/// Whether `text` is meant as a link or a fragment, whole or not, rather than as JSON or a file's name.
pub fn is_link(text: &str) -> bool {
    let text = text.trim_start();
    let is_url = || text.split_once("://").is_some_and(|(scheme, _)| scheme.len() < 10);
    !text.starts_with(['{', '/']) && !text.ends_with(".json") && (is_url() || find_payload(&unwrap(text)).is_some())
}

/// The scenario in a link or in its fragment. Line breaks, percent-encoding and text round the link do no harm.
pub fn decode(link: &str) -> Result<Value, Refusal> {
    let cut_short = || refusal!("link", link_cut_short);
    let altered = || refusal!("link", link_altered);
    if link.len() > MAX_LINK_BYTES {
        return Err(text::too_long("link"));
    }
    let link = unwrap(link);
    let (version, payload) = find_payload(&link).ok_or_else(|| refusal!("link", link_without_scenario))?;
    refuse_if!(version != "1", "link", link_too_new, version);

    // The length says where the link ends, whatever follows it.
    let leading = |count: usize| {
        let characters = count.div_ceil(3) * 4;
        let is_base64 = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_');
        if payload.bytes().filter(is_base64).count() < characters {
            return Err(cut_short());
        }
        BASE64.decode(&payload.as_bytes()[..characters]).map_err(|_| altered())
    };
    let header = leading(HEADER_BYTES)?;
    let length = u32::from_be_bytes([0, header[0], header[1], header[2]]) as usize;
    let checksum = u32::from_be_bytes([header[3], header[4], header[5], header[6]]);
    let bytes = leading(HEADER_BYTES + length)?;
    match decompress_to_vec_with_limit(&bytes[HEADER_BYTES..][..length], limits::SCENARIO_BYTES) {
        Ok(json) if crc32(&json) == checksum => text::clean_json(json),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(text::too_long("link")),
        _ => Err(altered()),
    }
}

/// Undoes what mail and chat programs do: percent-encoding (however often), line breaks with their quote marks, soft
/// hyphens, and backslashes before Markdown's signs.
fn unwrap(link: &str) -> String {
    let mut bytes = Vec::with_capacity(link.len());
    for byte in link.bytes().filter(|byte| !byte.is_ascii_whitespace() && *byte != b'>') {
        bytes.push(byte);
        while let [.., b'%', high, low] = bytes[..]
            && let (Some(high), Some(low)) = (char::from(high).to_digit(16), char::from(low).to_digit(16))
        {
            bytes.truncate(bytes.len() - 3);
            bytes.push((high * 16 + low) as u8);
        }
    }
    let is_filler = |character: char| character.is_whitespace() || matches!(character, '\\' | '\u{ad}' | '\u{200b}');
    String::from_utf8_lossy(&bytes).replace(is_filler, "")
}

/// The version and what follows it, in the first part after a `#` that has one, or else in a bare fragment.
fn find_payload(link: &str) -> Option<(&str, &str)> {
    let bare = link.trim_start_matches(['<', '(', '[', '"', '\'']);
    link.split('#').skip(1).chain([bare]).find_map(|fragment| {
        let (version, payload) = fragment.strip_prefix('s')?.split_once('.')?;
        ((1..=3).contains(&version.len()) && version.bytes().all(|byte| byte.is_ascii_digit()))
            .then_some((version, payload))
    })
}
