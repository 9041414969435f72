//! The YAML files of refractiveindex.info. They use little of YAML, so reading by line spares the page a parser.

use huygens_model::Refusal;

use super::formula::Formula;
use super::readings::Readings;
use super::series::Reading;
use super::text::{quoted, refuse_line};
use super::unit::MICROMETER;

const MOST_COEFFICIENTS: usize = 100;
const SOURCE_LENGTH: usize = 400;

/// A key, and the lines of its value with their numbers.
struct Field<'a> {
    key: &'a str,
    lines: Vec<(usize, &'a str)>,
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

/// The items of the list under DATA.
fn items<'a>(lines: &[(usize, &'a str)]) -> Vec<Vec<Field<'a>>> {
    let mut items: Vec<Vec<Field>> = Vec::new();
    for &(index, line) in lines {
        let line = line.split('#').next().unwrap_or_default().trim();
        let after_dash = line.strip_prefix("- ").or((line == "-").then_some(""));
        items.extend(after_dash.map(|_| Vec::new()));
        let (line, Some(item)) = (after_dash.unwrap_or(line), items.last_mut()) else { continue };
        match (key_of(line), item.last_mut()) {
            (Some((key, rest)), _) => item.push(Field { key, lines: vec![(index, rest)] }),
            (None, Some(field)) if !matches!(line, "..." | "---" | "```") => field.lines.push((index, line)),
            _ => {}
        }
    }
    items
}

/// The words of a value, without YAML's quotes, brackets and block marks.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|letter: char| letter.is_whitespace() || "\"'[]\\".contains(letter));
    words.map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty() && !word.starts_with(['|', '>']))
}

impl Field<'_> {
    fn line(&self) -> usize {
        self.lines[0].0
    }

    /// Each word with its line, as a number or else why it is none.
    fn numbers(&self) -> Vec<(usize, Result<f64, String>)> {
        let number = |word: &str| word.parse().map_err(|_| format!("{} is not a number", quoted(word)));
        let of_line = |&(line, text): &(usize, &str)| {
            words(&text.replace("\\n", " ")).map(|word| (line, number(word))).collect::<Vec<_>>()
        };
        self.lines.iter().flat_map(of_line).collect()
    }

    fn values(&self) -> Result<Vec<f64>, Refusal> {
        let value =
            |(line, value): (usize, Result<f64, String>)| value.map_err(|cause| refuse_line(line, cause, "Correct it"));
        self.numbers().into_iter().map(value).collect()
    }
}

/// Each row is a wavelength and a value for each of `parts`.
fn read_table(data: &Field, parts: &mut [&mut Vec<Reading>]) -> Result<(), Refusal> {
    let (numbers, width) = (data.numbers(), parts.len() + 1);
    // A quoted table marks its own rows, and may be folded anywhere.
    let is_folded = data.lines.iter().any(|(_, text)| text.contains("\\n"));
    let rows: Vec<_> =
        if is_folded { numbers.chunks(width).collect() } else { numbers.chunk_by(|a, b| a.0 == b.0).collect() };
    for row in rows {
        let (line, position) = row[0].clone();
        let position = position.map_err(|cause| refuse_line(line, cause, "Correct it"))?;
        for (index, part) in parts.iter_mut().enumerate() {
            let value = if row.len() == width {
                row[index + 1].1.clone()
            } else {
                Err(format!("the row has {} numbers, not {width}", row.len()))
            };
            part.push(Reading { line, position, value });
        }
    }
    Ok(())
}

fn read_formula<'a>(number: &'a str, coefficients: &Field, range: &Field) -> Result<Formula<'a>, Refusal> {
    let (line, coefficients) = (coefficients.line(), coefficients.values()?);
    if !(1..=MOST_COEFFICIENTS).contains(&coefficients.len()) {
        return Err(refuse_line(
            line,
            "there are too few or too many coefficients",
            format!("Give 1 to {MOST_COEFFICIENTS}"),
        ));
    }
    let [from, to] = range.values()?[..] else {
        return Err(refuse_line(range.line(), "the range is not two numbers", "Give both ends in µm"));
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
    let items = items(&section(text, "DATA").unwrap_or_default());
    let mut readings = Readings { is_database: true, ..Readings::of_index(MICROMETER) };
    readings.source = section(text, "REFERENCES").map(|lines| source(&lines)).filter(|source| !source.is_empty());
    for item in items.iter().filter(|item| !item.is_empty()) {
        let field = |keys: &[&str]| {
            let missing =
                || refuse_line(item[0].line(), format!("this entry has no \"{}\"", keys[0]), "Download the file again");
            item.iter().find(|field| keys.contains(&field.key)).ok_or_else(missing)
        };
        let kind = field(&["type"])?;
        let (n, k) = (&mut readings.real.readings, &mut readings.loss.readings);
        match kind.lines.iter().flat_map(|(_, text)| words(text)).collect::<Vec<_>>()[..] {
            ["tabulated", "nk"] => read_table(field(&["data"])?, &mut [n, k])?,
            ["tabulated", "n"] => read_table(field(&["data"])?, &mut [n])?,
            ["tabulated", "k"] => read_table(field(&["data"])?, &mut [k])?,
            ["formula", number] if n.is_empty() => {
                let formula = read_formula(number, field(&["coefficients"])?, field(&["wavelength_range", "range"])?)?;
                *n = formula.readings(band, &mut readings.notes)?;
            }
            ref other => {
                let cause = format!("the type {} cannot be used here", quoted(&other.join(" ")));
                return Err(refuse_line(kind.line(), cause, "Use a file with tabulated n and k, or with one formula"));
            }
        }
    }
    Ok((!items.is_empty()).then_some(readings))
}
