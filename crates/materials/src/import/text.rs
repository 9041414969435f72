//! From a file's bytes to its text.

use huygens_model::Refusal;

use super::FILE_BYTES;

const CURE: &str = "Give a refractiveindex.info file, or save the table as CSV or text";

/// The text, with every kind of line end as `\n`.
///
/// What is not Unicode is read as Latin-1. Numbers and µ are the same in every common code page, and a heading that
/// comes out wrong leads to a question, not to a guess.
pub fn decode(bytes: &[u8]) -> Result<String, Refusal> {
    if bytes.len() > FILE_BYTES {
        let cause = format!("it is larger than the limit of {} MiB", FILE_BYTES >> 20);
        return Err(Refusal::new("file", cause, "Keep only the rows and columns that you need"));
    }
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let zeros = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Refusal::new("file", "this is a workbook or an archive", "Save the sheet as CSV"));
        }
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ if zeros(1) > bytes.len() / 4 => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 4 => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), String::from),
    };
    // Old tools end a file with Ctrl-Z or padding.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(Refusal::new("file", "this is not text in UTF-8, UTF-16 or a code page", CURE));
    }
    Ok(text.replace(['\u{feff}', '\u{200b}'], "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// A user's text in quotes: short, and without the control characters that a terminal would obey.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.chars().filter(|character| !character.is_control()).take(40).collect::<String>())
}

/// Refuses a line, counted from 0.
pub fn refuse_line(index: usize, cause: impl Into<String>, cure: impl Into<String>) -> Refusal {
    Refusal::new(format!("line {}", index + 1), cause, cure)
}

pub fn no_table() -> Refusal {
    Refusal::new("file", "it holds no table of wavelength, n and k", CURE)
}
