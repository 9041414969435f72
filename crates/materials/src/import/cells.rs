//! Cuts a table's lines into cells, and reads its numbers whatever their decimal mark.

/// Blanks come last, since the others may be padded with them.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];
/// Lines from which the separator is told.
const SAMPLE_LINES: usize = 2000;

/// Whether a line is a comment, and its text without the mark. A spreadsheet's error, such as #DIV/0!, is none.
pub fn uncommented(line: &str) -> (bool, &str) {
    let line = line.trim_start_matches(' ');
    let is_error =
        ["#DIV/", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"].iter().any(|error| line.starts_with(error));
    let text = if is_error { line } else { line.trim_start_matches(['#', '%', '!', '/']) };
    (text.len() < line.len(), text)
}

pub fn split(line: &str, separator: char) -> Vec<&str> {
    let mut in_quotes = false;
    let cells = line.split(|letter: char| {
        in_quotes ^= letter == '"';
        !in_quotes && (letter == separator || (separator == ' ' && letter == '\t'))
    });
    // A spreadsheet keeps a number as text by writing ="1.5" or '1.5.
    let cells = cells.map(|cell| cell.trim().trim_start_matches(['=', '\'']));
    let cells = cells.map(|cell| cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim());
    cells.filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// The separator that yields the most numbers in rows of two or more.
pub fn separator(text: &str) -> char {
    let score = |separator| {
        let row = |line| split(line, separator).into_iter().filter(|cell| is_number(cell)).count();
        let rows = text.lines().take(SAMPLE_LINES).map(row).filter(|&count| count >= 2);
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
    let marks = [if decimal == '.' { ',' } else { '.' }, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    if fraction.contains(marks) || (whole.contains(marks) && !is_grouped(whole, &marks)) || cell.ends_with(',') {
        return None;
    }
    (whole.replace(marks, "") + &fraction.replace(decimal, ".")).parse().ok().filter(|value: &f64| value.is_finite())
}

pub fn is_number(cell: &str) -> bool {
    read_with(cell, '.').or_else(|| read_with(cell, ',')).is_some()
}

/// Whether a cell stands for a value that was not measured.
pub fn is_blank(cell: &str) -> bool {
    ["", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"]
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

    /// The value, or why there is none.
    pub fn read(&self, cell: &str) -> Result<f64, &'static str> {
        match (read_with(cell, '.'), read_with(cell, ',')) {
            (Some(point), Some(comma)) if point != comma => {
                match if self.proven == [false; 2] { self.seen } else { self.proven } {
                    [true, false] => Ok(point),
                    [false, true] => Ok(comma),
                    _ => Err("could have a decimal mark or a thousands mark"),
                }
            }
            (point, comma) => point.or(comma).ok_or("is not a number"),
        }
    }
}
