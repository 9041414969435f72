//! Tells a table's rows from its other lines.

use super::cells::{self, is_blank, labelled};

/// What a spreadsheet writes below a table, in place of a position.
const SUMMARIES: [&str; 9] = ["total", "sum", "mean", "average", "median", "min", "max", "std", "count"];

pub struct Line<'a> {
    /// Counted from 0.
    pub index: usize,
    /// Without a comment's mark.
    pub text: &'a str,
    pub cells: Vec<&'a str>,
    pub is_comment: bool,
    /// How many cells start with a number.
    pub numbers: usize,
    /// How many cells have other text, be it after a number.
    pub words: usize,
}

/// Rows with only empty lines between them, and the other lines above them.
#[derive(Default)]
pub struct Run<'a> {
    pub above: Vec<Line<'a>>,
    pub rows: Vec<Line<'a>>,
}

impl<'a> Line<'a> {
    /// `None` for an empty line or a rule.
    fn new(index: usize, written: &'a str, separator: char) -> Option<Self> {
        let (is_comment, text) = cells::uncommented(written, separator);
        let cells = cells::split(text, separator);
        let (mut numbers, mut words) = (0, 0);
        for cell in cells.iter().filter(|cell| !is_blank(cell)) {
            let label = labelled(cell).map(|(_, label)| label);
            numbers += usize::from(label.is_some());
            words += usize::from(label != Some(""));
        }
        text.contains(char::is_alphanumeric).then_some(Self { index, text, cells, is_comment, numbers, words })
    }

    fn first(&self) -> &str {
        self.cells.iter().find(|cell| !cell.is_empty()).unwrap_or(&"")
    }

    fn starts_with_number(&self) -> bool {
        labelled(self.first()).is_some()
    }

    pub fn is_plain_row(&self) -> bool {
        !self.is_comment && self.numbers >= 2 && self.words == 0
    }

    /// The number that a line has and nothing else.
    pub fn lone_integer(&self) -> Option<u32> {
        self.first().parse().ok().filter(|_| !self.is_comment && self.numbers == 1 && self.words == 0)
    }

    /// How many columns a row fills. Where blanks separate, labels are no columns.
    pub fn width(&self, separator: char) -> usize {
        let is_value = |cell: &str| labelled(cell).is_some() || (is_blank(cell) && !cell.is_empty());
        match separator {
            ' ' => self.cells.iter().filter(|cell| is_value(cell)).count(),
            _ => self.cells.iter().rposition(|cell| is_value(cell)).map_or(0, |last| last + 1),
        }
    }

    /// Whether it is meant as a row, though perhaps a faulty one.
    fn is_row(&self, separator: char, is_between_rows: bool) -> bool {
        let is_summary = SUMMARIES.iter().any(|word| self.first().trim_end_matches(':').eq_ignore_ascii_case(word));
        if self.is_comment || self.numbers == 0 || is_summary {
            false
        } else if self.starts_with_number() {
            let has_more_cells = separator != ' ' && self.cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
            self.numbers >= 2 || self.words == 0 || has_more_cells || is_between_rows
        } else if separator == ' ' {
            self.cells.windows(2).any(|pair| pair.iter().all(|cell| labelled(cell).is_some()))
        } else {
            self.numbers >= 2 || is_between_rows || cells::within_label(self.first()).is_some()
        }
    }

    /// Whether a line with words in it is unlike the row below it, as "50 nm, 300 K" is.
    pub fn is_title_above(&self, row: &Self) -> bool {
        let is_wordy = self.words >= self.numbers || !self.starts_with_number() || self.numbers < row.numbers;
        self.words > row.words && is_wordy
    }
}

/// The last run has no rows if the file ends in other lines.
pub fn runs(text: &str, separator: char) -> Vec<Run<'_>> {
    let mut lines = text.lines().enumerate().filter_map(|(index, text)| Line::new(index, text, separator)).peekable();
    let (mut runs, mut run) = (Vec::new(), Run::default());
    while let Some(line) = lines.next() {
        if line.is_row(separator, !run.rows.is_empty() && lines.peek().is_some_and(Line::is_plain_row)) {
            run.rows.push(line);
            continue;
        }
        if !run.rows.is_empty() {
            runs.push(std::mem::take(&mut run));
        }
        run.above.push(line);
    }
    runs.push(run);
    runs
}
