//! Cuts a table's lines into cells, and reads its numbers whatever their decimal mark.

use huygens_model::{Message, message};

use crate::import::heading::plain;
use crate::import::scale::leading_power;
use crate::import::text::quoted;
use crate::import::unit::Unit;

/// Blanks come last, since the others may be padded with them.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];
/// Lines from which the separator is told.
const SAMPLE_LINES: usize = 2000;

/// Whether a text starts with a spreadsheet's error, such as #DIV/0!, which is no comment.
fn is_error(text: &str) -> bool {
    ["#DIV/", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"].iter().any(|error| text.starts_with(error))
}

/// Whether a line is a comment, and its text without the mark.
pub fn uncommented(line: &str, separator: char) -> (bool, &str) {
    let line = line.trim_start_matches(' ');
    let is_mark = |letter: char| "#%!/;".contains(letter) && letter != separator;
    let text = if is_error(line) { line } else { line.trim_start_matches(is_mark) };
    (text.len() < line.len(), text)
}

pub fn split(line: &str, separator: char) -> Vec<&str> {
    let (mut cells, mut start) = (Vec::new(), 0);
    let (mut is_quoted, mut in_quotes, mut in_brackets, mut is_empty) = (false, false, false, true);
    let last_bracket = line.rfind([')', ']']).unwrap_or(0);
    for (at, letter) in line.char_indices() {
        match letter {
            // Within a cell, as in eps", it is a double prime.
            '"' if is_empty || is_quoted => (is_quoted, in_quotes) = (true, !in_quotes),
            '(' | '[' => in_brackets = at < last_bracket && matches!(separator, ' ' | ','),
            ')' | ']' => in_brackets = false,
            '#' if separator == ' ' && is_empty && !is_error(&line[at..]) => break,
            _ => {}
        }
        is_empty &= letter.is_whitespace() || letter == '=';
        let is_blank = separator == ' ' && matches!(letter, ' ' | '\t');
        let is_tolerance = || line[..at].ends_with('±') || line[at..].starts_with(" ±");
        if !in_quotes && !in_brackets && if is_blank { !is_tolerance() } else { letter == separator } {
            cells.push(&line[start..at]);
            (start, is_quoted, is_empty) = (at + 1, false, true);
        }
    }
    cells.push(&line[start..]);
    // A spreadsheet keeps a number as text by writing ="1.5" or '1.5.
    let cells = cells.into_iter().map(|cell| cell.trim().trim_start_matches(['=', '\'']));
    let cells = cells.map(|cell| cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim());
    cells.filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// The separator that yields the most numbers in rows of two or more.
pub fn separator(text: &str) -> char {
    let score = |separator| {
        let row = |line| split(line, separator).into_iter().filter(|cell| labelled(cell).is_some()).count();
        let lines = text.lines().filter(|line| !uncommented(line, separator).0);
        let rows = lines.take(SAMPLE_LINES).map(row).filter(|&count| count >= 2);
        rows.fold((0, 0), |(rows, numbers), count| (rows + 1, numbers + count))
    };
    let scores = SEPARATORS.map(score);
    let most_rows = scores.iter().map(|score| score.0).max().unwrap_or(0);
    // Decimal commas make rows of numbers too, so a comma counts only where nothing else does as well.
    let order = [0, 1, 2, 4, 3];
    let chosen = order.into_iter().find(|&index| scores[index].0 * 10 >= most_rows * 9).unwrap_or(3);
    SEPARATORS[if scores[4] > scores[chosen] && chosen == 0 { 4 } else { chosen }]
}

/// Whether marks cut `digits` into thousands, as in 12,400.
fn is_grouped(digits: &str, marks: &[char]) -> bool {
    let mut groups = digits.trim_start_matches(['-', '+']).split(marks);
    let all_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let first = groups.next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && all_digits(first)
        && digits.contains(marks)
        && groups.all(|group| group.len() == 3 && all_digits(group))
}

fn read_with(cell: &str, decimal: char) -> Option<f64> {
    let cell = cell.replace('\u{2212}', "-");
    if let Some((mantissa, power)) =
        cell.split_once(['×', 'x', '*', '·']).filter(|(_, power)| !power.contains(['×', 'x', '*', '·']))
    {
        let (mantissa, power) = (read_with(mantissa.trim_end(), decimal)?, plain(power));
        let (power, "") = leading_power(power.trim_start())? else { return None };
        return Some(mantissa * power);
    }
    // Handbooks write 2.0(-2) for 0.02.
    if let Some((mantissa, power)) = cell.strip_suffix([')', ']']).and_then(|cell| cell.split_once(['(', '['])) {
        let power: i8 = power.parse().ok().filter(|_| power.starts_with(['-', '+']))?;
        return Some(read_with(mantissa.trim_end(), decimal)? * 10f64.powi(power.into()));
    }
    // Fortran's double precision.
    let cell = cell.replace('D', "E");
    let marks = [if decimal == '.' { ',' } else { '.' }, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    if fraction.contains(marks) || (whole.contains(marks) && !is_grouped(whole, &marks)) || cell.ends_with(',') {
        return None;
    }
    (whole.replace(marks, "") + &fraction.replace(decimal, ".")).parse().ok().filter(|value: &f64| value.is_finite())
}

fn is_number(cell: &str) -> bool {
    read_with(cell, '.').or_else(|| read_with(cell, ',')).is_some()
}

/// The number that a cell starts with, and what follows it: nothing, or a label as in "632.8 (HeNe)" or "1.46*".
pub fn labelled(cell: &str) -> Option<(&str, &str)> {
    if is_number(cell) {
        return Some((cell, ""));
    }
    let is_numeric = |(at, letter): &(usize, char)| {
        let is_exponent =
            matches!(letter, 'e' | 'E') && cell[at + 1..].trim_start_matches(['-', '+']).starts_with(char::is_numeric);
        letter.is_ascii_digit()
            || letter.is_whitespace()
            || is_exponent
            || (".,+-\u{2212}".contains(*letter) && !cell[*at..].starts_with("+/-"))
    };
    let (number, label) = cell.split_at(cell.char_indices().find(|at| !is_numeric(at))?.0);
    let is_apart = || number.ends_with(char::is_whitespace) || is_remark(label) || Unit::find(label).is_some();
    (is_number(number.trim_end()) && is_apart()).then_some((number.trim_end(), label))
}

/// The one number in a cell that starts with its label, as in "HeNe 632.8" or "d (587.6)".
pub fn within_label(cell: &str) -> Option<&str> {
    let mut numbers = cell.split([' ', '(', ')', '[', ']', ':', '=']).filter(|word| is_number(word));
    numbers.next().filter(|_| numbers.next().is_none() && cell.starts_with(char::is_alphabetic))
}

/// Whether a label is an aside, a footnote's mark or a tolerance, none of which changes the number before it.
pub fn is_remark(label: &str) -> bool {
    label.starts_with(['(', '[', '#', '±', '†', '‡'])
        || label.starts_with("+/-")
        || label.chars().all(|mark| mark == '*')
}

/// Refuses a label that is part of a number. Where a column `has_powers` in brackets, (2) may be one too.
pub fn check_label(label: &str, has_powers: bool) -> Result<(), Message> {
    let text = label.replace(['\u{2212}', '–'], "-").to_lowercase();
    let bracketed =
        text.strip_prefix(['(', '[']).and_then(|text| text.split_once([')', ']'])).map_or("", |cut| cut.0.trim());
    if bracketed.parse::<i8>().is_ok_and(|power| power != 0) && (has_powers || bracketed.starts_with(['-', '+'])) {
        return Err(message!(import_unclear_power, label = quoted(label)));
    }
    let term = text.trim_matches(['(', ')', '[', ']', '+', '-', ' ', ',', ';']);
    let factor =
        ["i", "j", "im"].iter().find_map(|unit| term.strip_suffix(unit).map(str::trim_end).or(term.strip_prefix(unit)));
    if factor.is_some_and(|factor| is_number(factor.trim_matches(['*', '·', '×']))) {
        return Err(message!(import_imaginary_part, label = quoted(label)));
    }
    Ok(())
}

/// Whether a cell stands for a value that was not measured.
pub fn is_blank(cell: &str) -> bool {
    ["", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none", "n.a.", "n.d.", "..."]
        .iter()
        .any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// What a table's cells show of its decimal mark. It settles whether 1,250 is a thousand and more, or one and a bit.
#[derive(Default)]
pub struct DecimalMark {
    /// For the point and for the comma: whether a cell can be read with it alone.
    proven: [bool; 2],
    /// Whether a cell has it at all.
    seen: [bool; 2],
}

impl DecimalMark {
    pub fn learn(&mut self, cell: &str) {
        let readable = ['.', ','].map(|mark| read_with(cell, mark).is_some());
        for (index, mark) in ['.', ','].into_iter().enumerate() {
            self.proven[index] |= readable[index] && !readable[1 - index];
            self.seen[index] |= readable[index] && cell.contains(mark);
        }
    }

    /// The value, or why there is none. One that `is_small` by its nature is never taken to be in the thousands.
    pub fn read(&self, number: &str, is_small: bool, cell: &str) -> Result<f64, Message> {
        match (read_with(number, '.'), read_with(number, ',')) {
            (Some(point), Some(comma)) if point != comma => {
                match if self.proven == [false; 2] { self.seen } else { self.proven } {
                    [true, false] if !is_small || point.abs() < comma.abs() => Ok(point),
                    [false, true] if !is_small || comma.abs() < point.abs() => Ok(comma),
                    _ => Err(message!(import_ambiguous_mark, text = quoted(cell))),
                }
            }
            (point, comma) => point.or(comma).ok_or_else(|| message!(import_not_a_number, text = quoted(cell))),
        }
    }
}
