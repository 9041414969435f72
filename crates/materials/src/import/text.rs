//! From a file's bytes to its text.

use huygens_model::{Message, Refusal, message, refusal, refuse, refuse_if};

use super::FILE_BYTES;

/// Runs of lines that a note names.
const MAX_NAMED: usize = 12;
const MAX_QUOTED: usize = 4;

/// The text, with every kind of line end as `\n`.
///
/// What is not Unicode is read as Latin-1. Numbers and µ are the same in every common code page, and a heading that
/// comes out wrong leads to a question, not to a guess.
pub fn decode(bytes: &[u8]) -> Result<String, Refusal> {
    refuse_if!(bytes.len() > FILE_BYTES, "file", import_file_too_large, limit = FILE_BYTES >> 20);
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let zeros = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => refuse!("file", import_workbook),
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ if zeros(1) > bytes.len() / 4 => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 4 => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), String::from),
    };
    // Old tools end a file with Ctrl-Z or padding.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    refuse_if!(text.contains('\0'), "file", import_not_text);
    Ok(text.replace(['\u{feff}', '\u{200b}'], "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// A user's text in quotes: short, and without the control characters that a terminal would obey.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.chars().filter(|character| !character.is_control()).take(40).collect::<String>())
}

/// The place of a line, counted from 0.
pub fn at_line(index: usize) -> String {
    format!("line {}", index + 1)
}

/// "Line 3" or "Lines 1 to 3, 7", of ascending lines counted from 0.
pub fn lines_named(lines: &[usize]) -> Message {
    if let [only] = lines {
        return message!(import_one_line, line = only + 1);
    }
    let run = |run: &[usize]| match *run {
        [first, .., last] => message!(import_line_range, first = first + 1, last = last + 1).text(),
        _ => (run[0] + 1).to_string(),
    };
    let runs: Vec<&[usize]> = lines.chunk_by(|a, b| b - a <= 1).collect();
    let (shown, others) = runs.split_at(runs.len().min(MAX_NAMED));
    let count = others.iter().map(|run| run.len()).sum::<usize>();
    let lines = shown.iter().copied().map(run).collect::<Vec<_>>().join(", ");
    if count > 0 { message!(import_more_lines, lines, count) } else { message!(import_lines, lines) }
}

/// Lines that are treated alike, each with the text in question.
#[derive(Default)]
pub struct LineNotes<'a>(Vec<(usize, &'a str)>);

impl<'a> LineNotes<'a> {
    pub fn add(&mut self, line: usize, text: &'a str) {
        self.0.push((line, text));
    }

    /// One note for them all, with the first few texts.
    pub fn note(mut self, treatment: Message) -> Option<Message> {
        self.0.sort_unstable();
        self.0.dedup();
        let texts: Vec<String> = self.0.iter().take(MAX_QUOTED).map(|(_, text)| quoted(text.trim())).collect();
        let texts = texts.join(", ") + if self.0.len() > texts.len() { ", …" } else { "" };
        let mut lines: Vec<usize> = self.0.iter().map(|(line, _)| *line).collect();
        lines.dedup();
        (!lines.is_empty()).then(|| message!(import_lines_treated, lines = lines_named(&lines), treatment, texts))
    }
}

pub fn no_table() -> Refusal {
    refusal!("file", import_no_table)
}
