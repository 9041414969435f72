//! The YAML files of refractiveindex.info. They use little of YAML, so reading by line spares the page a parser.

use huygens_model::Refusal;

use super::formula;
use super::readings::{Reading, Readings};
use super::text::{quoted, refuse_line};
use super::unit::MICROMETER;

/// Wavelengths at which a formula is worked out.
const FORMULA_POINTS: u32 = 150;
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

    /// Each number with its line.
    fn numbers(&self) -> Result<Vec<(usize, f64)>, Refusal> {
        let mut numbers = Vec::new();
        for &(line, text) in &self.lines {
            for word in words(&text.replace("\\n", " ")) {
                let unreadable = || refuse_line(line, format!("{} is not a number", quoted(word)), "Correct it");
                numbers.push((line, word.parse().map_err(|_| unreadable())?));
            }
        }
        Ok(numbers)
    }

    fn values(&self) -> Result<Vec<f64>, Refusal> {
        Ok(self.numbers()?.into_iter().map(|(_, value)| value).collect())
    }
}

/// Each row is a wavelength and a value for each of `parts`.
fn read_table(data: &Field, parts: &mut [Vec<Reading>]) -> Result<(), Refusal> {
    let (numbers, width) = (data.numbers()?, parts.len() + 1);
    // A quoted table marks its own rows, and may be folded anywhere.
    let is_folded = data.lines.iter().any(|(_, text)| text.contains("\\n"));
    let rows: Vec<_> =
        if is_folded { numbers.chunks(width).collect() } else { numbers.chunk_by(|a, b| a.0 == b.0).collect() };
    for row in rows {
        let (line, position) = row[0];
        if row.len() != width {
            return Err(refuse_line(
                line,
                format!("the row has {} numbers, not {width}", row.len()),
                "Correct or remove it",
            ));
        }
        parts.iter_mut().zip(&row[1..]).for_each(|(part, &(_, value))| part.push(Reading { line, position, value }));
    }
    Ok(())
}

fn read_formula(number: &str, coefficients: &Field, range: &Field) -> Result<Vec<Reading>, Refusal> {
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
    let reading = |step: u32| {
        let position = if step == FORMULA_POINTS {
            to
        } else {
            from * (to / from).powf(f64::from(step) / f64::from(FORMULA_POINTS))
        };
        match formula::index(number, &coefficients, position) {
            Some(value) if value.is_finite() => Ok(Reading { line, position, value }),
            Some(_) => Err(refuse_line(
                line,
                format!("the formula gives no index at {position:.4} µm"),
                "Check it and its range",
            )),
            None => Err(refuse_line(line, format!("there is no formula {}", quoted(number)), "Use one of 1 to 9")),
        }
    };
    (0..=FORMULA_POINTS).map(reading).collect()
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

/// `None` if the text is no such file.
pub fn read(text: &str) -> Result<Option<Readings>, Refusal> {
    let items = items(&section(text, "DATA").unwrap_or_default());
    let mut readings = Readings { unit: Some(MICROMETER), ..Readings::default() };
    readings.source = section(text, "REFERENCES").map(|lines| source(&lines)).filter(|source| !source.is_empty());
    for item in items.iter().filter(|item| !item.is_empty()) {
        let field = |keys: &[&str]| {
            let missing =
                || refuse_line(item[0].line(), format!("this entry has no \"{}\"", keys[0]), "Download the file again");
            item.iter().find(|field| keys.contains(&field.key)).ok_or_else(missing)
        };
        let kind = field(&["type"])?;
        match kind.lines.iter().flat_map(|(_, text)| words(text)).collect::<Vec<_>>()[..] {
            ["tabulated", "nk"] => read_table(field(&["data"])?, &mut readings.parts)?,
            ["tabulated", "n"] => read_table(field(&["data"])?, &mut readings.parts[..1])?,
            ["tabulated", "k"] => read_table(field(&["data"])?, &mut readings.parts[1..])?,
            ["formula", number] if readings.parts[0].is_empty() => {
                readings.parts[0] =
                    read_formula(number, field(&["coefficients"])?, field(&["wavelength_range", "range"])?)?;
            }
            ref other => {
                let cause = format!("the type {} cannot be used here", quoted(&other.join(" ")));
                return Err(refuse_line(kind.line(), cause, "Use a file with tabulated n and k, or with one formula"));
            }
        }
    }
    Ok((!items.is_empty()).then_some(readings))
}
