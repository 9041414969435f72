//! The two forms of the SOPRA database: n and k at even steps, and the starred records that TFCalc has too.

use huygens_model::{Message, Refusal, message, refusal, refuse};

use super::readings::Readings;
use super::series::Reading;
use super::text::{LineNotes, at_line, lines_named, quoted};
use super::unit::{NANOMETER, Unit};

/// By their codes, from 1.
const UNITS: [&str; 4] = ["eV", "µm", "1/cm", "nm"];

/// `None` if the text is in neither form.
pub fn read(text: &str) -> Option<Result<Readings, Refusal>> {
    let lines: Vec<_> = text.lines().map(str::trim).enumerate().filter(|(_, line)| !line.is_empty()).collect();
    if lines.iter().take(3).any(|(_, line)| line.starts_with("VERSION*") || line.starts_with("FORMAT*")) {
        return Some(read_records(&lines));
    }
    let start = lines.iter().position(|(_, line)| leading_numbers(line).len() > 1)?;
    let header @ [code, _, _, steps] = leading_numbers(lines[start].1)[..].try_into().ok()?;
    // Not a row of four columns above one with empty cells.
    let is_pair = |(_, line): &(usize, &str)| leading_numbers(line).len() == 2;
    let is_stepped =
        code.fract() == 0.0 && steps.fract() == 0.0 && lines.get(start + 1..start + 3)?.iter().all(is_pair);
    let is_headed = lines[..start].iter().any(|(_, line)| line.matches([',', ';', '\t']).count() >= 3);
    (is_stepped && code < 10.0 && !is_headed).then(|| read_steps(&lines, start, header))
}

fn number(word: &str) -> Result<f64, Message> {
    word.trim().replace(',', ".").parse().map_err(|_| message!(import_not_a_number, text = quoted(word)))
}

/// The words of a line. Commas part them unless there are blanks for that and no points.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let has_decimal_commas = !line.contains('.') && line.contains([' ', '\t', ';']) && !line.contains(", ");
    let is_separator =
        move |letter: char| letter.is_whitespace() || letter == ';' || (letter == ',' && !has_decimal_commas);
    line.split(is_separator).filter(|word| !word.is_empty())
}

fn leading_numbers(line: &str) -> Vec<f64> {
    words(line).map_while(|word| number(word).ok()).collect()
}

fn add_row(readings: &mut Readings, line: usize, position: f64, [n, k]: [&str; 2]) {
    readings.real.readings.push(Reading { line, position, value: number(n) });
    readings.loss.readings.push(Reading { line, position, value: number(k) });
}

/// A line of the unit's code, the first and last position and the number of steps, then a row of n and k for each end.
fn read_steps(
    lines: &[(usize, &str)],
    start: usize,
    [code, first, last, steps]: [f64; 4],
) -> Result<Readings, Refusal> {
    let header = lines[start].0;
    let Some(unit) = UNITS.get((code as usize).wrapping_sub(1)).and_then(|name| Unit::find(name)) else {
        refuse!(at_line(header), sopra_unknown_unit, code);
    };
    let (mut readings, mut comments) = (Readings::of_index(unit), LineNotes::default());
    words(lines[start].1).skip(4).for_each(|word| comments.add(header, word));
    for (index, &(line, text)) in lines.iter().enumerate().filter(|(index, _)| *index != start) {
        match words(text).collect::<Vec<_>>()[..] {
            [word, ..]
                if index < start
                    || !word.starts_with(|letter: char| letter.is_ascii_digit() || "+-.".contains(letter)) =>
            {
                comments.add(line, text)
            }
            [n, k] => {
                let position = first + (last - first) * readings.real.readings.len() as f64 / steps;
                add_row(&mut readings, line, position, [n, k]);
            }
            _ => refuse!(at_line(line), sopra_bad_row),
        }
    }
    let rows = readings.real.readings.len();
    if rows as f64 != steps + 1.0 {
        refuse!(at_line(header), sopra_miscounted, steps, wanted = steps + 1.0, rows, found_steps = rows - 1);
    }
    let line = lines_named(&[header]);
    readings.notes.push(message!(import_sopra_steps, line, steps, first, last, unit = unit.name));
    readings.notes.extend(comments.note(message!(import_taken_for_comment)));
    Ok(readings)
}

/// Records such as `DATA1*number*nm*n*k*`.
fn read_records(lines: &[(usize, &str)]) -> Result<Readings, Refusal> {
    let (mut readings, mut comments, mut count) = (Readings::of_index(NANOMETER), LineNotes::default(), None);
    for &(line, text) in lines {
        let fields: Vec<&str> = text.trim_end_matches('*').split('*').map(str::trim).collect();
        let number = |word| number(word).map_err(|cause| refusal!(at_line(line), import_bad_number, cause));
        let mut rest = &fields[..];
        // Records may share a line.
        while !rest.is_empty() {
            rest = match rest {
                ["VERSION", _, rest @ ..] | ["FORMAT", "1", rest @ ..] | ["EOF", rest @ ..] => rest,
                ["FORMAT", ..] => refuse!(at_line(line), sopra_formula),
                ["POINTS", points, rest @ ..] => {
                    count = Some((line, number(points)?));
                    rest
                }
                ["DATA1", _, position, n, k, rest @ ..] => {
                    add_row(&mut readings, line, number(position)?, [n, k]);
                    rest
                }
                ["COMMENT", ..] => {
                    comments.add(line, text);
                    &[]
                }
                _ => refuse!(at_line(line), sopra_bad_record, text = quoted(&rest.join("*"))),
            };
        }
    }
    let rows = readings.real.readings.len();
    if let Some((line, count)) = count.filter(|(_, count)| *count != rows as f64) {
        return Err(super::table::miscounted(line, count, rows));
    }
    readings.notes.extend(comments.note(message!(import_taken_for_comment)));
    Ok(readings)
}
