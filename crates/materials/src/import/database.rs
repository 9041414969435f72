//! The YAML files of refractiveindex.info.
//!
//! Only the section DATA goes to the parser, so that damage elsewhere, or text round a pasted file, does not matter.
//! Aliases are never expanded, and nesting ends at [`MAX_DEPTH`].

use huygens_model::{Message, Refusal, message, refusal, refuse};
use saphyr_parser::{Event, Parser, ScalarStyle};

use super::formula::Formula;
use super::readings::Readings;
use super::series::Reading;
use super::text::{at_line, quoted};
use super::unit::MICROMETER;

const MAX_COEFFICIENTS: usize = 100;
/// Of mappings and lists. A file needs three levels, or four with numbers in brackets.
const MAX_DEPTH: usize = 16;
const SOURCE_LENGTH: usize = 400;

/// A key of one entry, with its value.
struct Field {
    key: String,
    line: usize,
    /// The value's words, each with its line.
    words: Vec<(usize, String)>,
    /// Whether lines may break anywhere, as in a list or in a quoted table that marks its own rows.
    is_folded: bool,
}

/// The key and the rest of a line such as `type: formula 1`.
fn key_of(line: &str) -> Option<(&str, &str)> {
    let (key, rest) = line.split_once(':')?;
    let key = key.trim().trim_matches(['"', '\'']);
    (!key.is_empty() && key.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '_')).then_some((key, rest))
}

/// The lines under a top-level key.
fn section<'a>(text: &'a str, name: &str) -> Option<Vec<(usize, &'a str)>> {
    let top_key = |line: &'a str| key_of(line).filter(|_| !line.starts_with([' ', '\t']));
    let mut lines = text.lines().enumerate();
    let first = lines.find_map(|(index, line)| top_key(line).filter(|key| key.0 == name).map(|key| (index, key.1)))?;
    Some(std::iter::once(first).chain(lines.take_while(|(_, line)| top_key(line).is_none())).collect())
}

/// A line without what pasting and editing do to YAML: uneven indentation, tabs, a code fence, and comments among rows.
fn repaired(line: &str) -> String {
    let line = line.split('#').next().unwrap_or_default().replace('\t', " ");
    match line.trim() {
        "" | "..." | "---" | "```" => "\n".into(),
        item if item.starts_with("- ") || item == "-" => format!("- {}\n", item[1..].trim_start()),
        field if key_of(field).is_some() => format!("  {field}\n"),
        row => format!("    {row}\n"),
    }
}

/// The words of a scalar, each with its line. The parser folds lines, so they are looked up in `source`, the
/// scalar's own lines.
fn located<'a>(scalar: &str, mut source: impl Iterator<Item = (usize, &'a str)>) -> Vec<(usize, String)> {
    let (mut line, mut rest) = source.next().unwrap_or_default();
    let words = scalar.split_whitespace().map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty());
    let locate = |word: &str| {
        while !rest.is_empty() && !rest.contains(word) {
            (line, rest) = source.next().unwrap_or((line, ""));
        }
        rest = rest.split_once(word).map_or("", |parts| parts.1);
        (line, word.into())
    };
    words.map(locate).collect()
}

/// The entries of the list under DATA. There are none if `lines` hold no list.
fn entries(lines: &[(usize, &str)]) -> Result<Vec<Vec<Field>>, Refusal> {
    let text: String = lines.iter().map(|(_, line)| repaired(line)).collect();
    let text = format!("DATA: {}", text.trim_start_matches(' '));
    let source: Vec<&str> = text.split_inclusive('\n').collect();
    let line_of = |number: usize| lines[number.clamp(1, lines.len()) - 1].0;
    let (mut entries, mut depth, mut is_key) = (Vec::<Vec<Field>>::new(), 0, true);
    for event in Parser::new_from_str(&text) {
        let (event, span) = match event {
            Ok(event) => event,
            Err(_) if entries.is_empty() => break,
            Err(error) => refuse!(at_line(line_of(error.marker().line())), yaml_invalid),
        };
        let line = line_of(span.start.line());
        let (value, style) = match event {
            Event::MappingStart(..) if depth == 1 => break,
            Event::MappingStart(..) | Event::SequenceStart(..) => {
                depth += 1;
                if depth == 3 {
                    entries.push(Vec::new());
                } else if depth > MAX_DEPTH {
                    refuse!(at_line(line), yaml_too_deep, limit = MAX_DEPTH);
                }
                continue;
            }
            Event::MappingEnd | Event::SequenceEnd => {
                (depth, is_key) = (depth - 1, depth <= 4);
                continue;
            }
            Event::Scalar(value, style, ..) => (value, style),
            Event::Alias(_) => ("*".into(), ScalarStyle::Plain),
            _ => continue,
        };
        let Some(entry) = entries.last_mut().filter(|_| depth >= 3) else { continue };
        if depth == 3 && is_key {
            entry.push(Field { key: value.into(), line, words: Vec::new(), is_folded: false });
        } else if let Some(field) = entry.last_mut() {
            field.is_folded = depth > 3 || style == ScalarStyle::DoubleQuoted && value.contains('\n');
            let numbers = span.start.line()..=span.end.line().min(source.len());
            // Many scalars may share one long line, which must not be searched for each.
            let source = numbers.map(|number| {
                (line_of(number), if span.start.line() == span.end.line() { "" } else { source[number - 1] })
            });
            field.words.extend(located(&value, source));
        }
        is_key = !is_key;
    }
    Ok(entries)
}

impl Field {
    /// Each word with its line, as a number or else why it is none.
    fn numbers(&self) -> Vec<(usize, Result<f64, Message>)> {
        let number = |word: &str| word.parse().map_err(|_| message!(import_not_a_number, text = quoted(word)));
        self.words.iter().map(|(line, word)| (*line, number(word))).collect()
    }

    fn values(&self) -> Result<Vec<f64>, Refusal> {
        let value = |(line, value): (usize, Result<f64, Message>)| {
            value.map_err(|cause| refusal!(at_line(line), import_bad_number, cause))
        };
        self.numbers().into_iter().map(value).collect()
    }
}

/// Each row is a wavelength and a value for each of `parts`.
fn read_table(data: &Field, parts: &mut [&mut Vec<Reading>]) -> Result<(), Refusal> {
    let (numbers, width) = (data.numbers(), parts.len() + 1);
    let rows: Vec<_> =
        if data.is_folded { numbers.chunks(width).collect() } else { numbers.chunk_by(|a, b| a.0 == b.0).collect() };
    for row in rows {
        let (line, position) = row[0].clone();
        let position = position.map_err(|cause| refusal!(at_line(line), import_bad_number, cause))?;
        for (index, part) in parts.iter_mut().enumerate() {
            let value = if row.len() == width {
                row[index + 1].1.clone()
            } else {
                Err(message!(import_wrong_row_length, count = row.len(), width))
            };
            part.push(Reading { line, position, value });
        }
    }
    Ok(())
}

fn read_formula<'a>(number: &'a str, coefficients: &Field, range: &Field) -> Result<Formula<'a>, Refusal> {
    let (line, coefficients) = (coefficients.line, coefficients.values()?);
    if !(1..=MAX_COEFFICIENTS).contains(&coefficients.len()) {
        refuse!(at_line(line), import_coefficient_count, limit = MAX_COEFFICIENTS);
    }
    let [from, to] = range.values()?[..] else {
        refuse!(at_line(range.line), import_bad_range);
    };
    Ok(Formula { line, number, coefficients, range: [from, to] })
}

/// The references as one line of plain text.
fn source(lines: &[(usize, &str)]) -> String {
    let marked: String = lines.iter().flat_map(|(_, line)| [line, " "]).collect();
    let mut pieces = marked.split('<');
    let first = pieces.next().unwrap_or_default();
    let plain: String =
        std::iter::once(first).chain(pieces.map(|piece| piece.split_once('>').map_or(piece, |tag| tag.1))).collect();
    let words: Vec<&str> = plain.split_whitespace().skip_while(|word| word.starts_with(['|', '>'])).collect();
    words
        .join(" ")
        .trim_matches(['"', '\''])
        .chars()
        .filter(|letter| !letter.is_control())
        .take(SOURCE_LENGTH)
        .collect()
}

/// `None` if the text is no such file. `band` is in Hz.
pub fn read(text: &str, band: Option<[f64; 2]>) -> Result<Option<Readings>, Refusal> {
    let Some(data) = section(text, "DATA") else { return Ok(None) };
    let entries = entries(&data)?;
    let mut readings = Readings { is_database: true, ..Readings::of_index(MICROMETER) };
    readings.source = section(text, "REFERENCES").map(|lines| source(&lines)).filter(|source| !source.is_empty());
    for entry in entries.iter().filter(|entry| !entry.is_empty()) {
        let field = |keys: &[&str]| {
            let missing = || refusal!(at_line(entry[0].line), yaml_entry_incomplete, key = keys[0]);
            entry.iter().find(|field| keys.contains(&&*field.key)).ok_or_else(missing)
        };
        let kind = field(&["type"])?;
        let (n, k) = (&mut readings.real.readings, &mut readings.loss.readings);
        match kind.words.iter().map(|(_, word)| word.as_str()).collect::<Vec<_>>()[..] {
            ["tabulated", "nk"] => read_table(field(&["data"])?, &mut [n, k])?,
            ["tabulated", "n"] => read_table(field(&["data"])?, &mut [n])?,
            ["tabulated", "k"] => read_table(field(&["data"])?, &mut [k])?,
            ["formula", number] if n.is_empty() => {
                let formula = read_formula(number, field(&["coefficients"])?, field(&["wavelength_range", "range"])?)?;
                *n = formula.readings(band, &mut readings.notes)?;
            }
            ref other => refuse!(at_line(kind.line), yaml_unknown_type, kind = quoted(&other.join(" "))),
        }
    }
    Ok((!entries.is_empty()).then_some(readings))
}
