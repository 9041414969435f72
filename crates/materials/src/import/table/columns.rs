//! Finds a table's headings among the lines above its rows.

use huygens_model::{Refusal, refusal, refuse};

use super::cells::{self, labelled};
use super::lines::Line;
use crate::import::heading::title::Title;
use crate::import::heading::{Heading, LONGEST_LINE, cut};
use crate::import::quantity::Quantity::{self, Index, Position};
use crate::import::text::{at_line, quoted};
use crate::import::unit::Kind;

/// Lines further above the rows say nothing about the columns.
const HEADING_LINES: usize = 100;
/// No index of an ordinary material is larger.
const LARGEST_INDEX: f64 = 30.0;

pub struct Columns {
    /// The lines that the headings stand in, the one that names the columns first.
    pub lines: Vec<usize>,
    pub headings: Vec<Heading>,
}

/// The lines that may say something about the columns.
pub fn candidates<'a>(above: &'a [Line<'a>]) -> impl DoubleEndedIterator<Item = &'a Line<'a>> {
    above[above.len().saturating_sub(HEADING_LINES)..].iter().filter(|line| line.text.len() < LONGEST_LINE)
}

/// The ways to cut a line into as many headings as a row has cells, the likeliest first.
fn cuts(line: &Line, row: &Line, separator: char) -> Vec<Vec<Heading>> {
    let read = |cells: &[&str]| cells.iter().map(|cell| Heading::read(cell)).collect::<Vec<_>>();
    let widths = if separator == ' ' { vec![row.width(' '), row.cells.len()] } else { vec![row.width(separator)] };
    let mut cuts = Vec::new();
    if separator != ' ' && line.cells.iter().filter(|cell| !cell.is_empty()).count() > 1 {
        cuts.push(read(&line.cells));
    }
    // A comment need not be cut as the rows are.
    let wide_gaps = line.text.split(['\t']).flat_map(|part| part.split("  ")).filter(|cell| !cell.trim().is_empty());
    let has_magnitude = line.text.contains(" |") && !line.text.contains(" | ");
    let marks = [';', '|', ','].into_iter().filter(|&mark| mark != '|' || !has_magnitude);
    let others = marks.map(|mark| cells::split(line.text, mark)).chain([wide_gaps.collect()]);
    cuts.extend(others.filter(|cells| cells.len() > 1 && widths.contains(&cells.len())).map(|cells| read(&cells)));
    if cuts.is_empty() {
        let at_blanks = widths.iter().filter(|&&width| width > 1).filter_map(|&width| cut::at_blanks(line.text, width));
        cuts.extend(at_blanks.map(|cells| cells.iter().map(|cell| Heading::read(cell)).collect()));
    }
    cuts
}

/// The headings with a column of positions among them, or `None` if they are rather a title.
fn accepted(mut headings: Vec<Heading>, line: &Line, row: &Line, separator: char) -> Option<Vec<Heading>> {
    // A table that numbers its rows may call that column "index".
    let indices = headings.iter().filter(|heading| heading.quantity == Some(Index)).count();
    if indices > 1 && headings[0].text.eq_ignore_ascii_case("index") {
        headings[0].quantity = None;
    }
    let is_sentence = headings.iter().any(|heading| heading.is_prose && heading.quantity.is_some());
    if (is_sentence || headings.len() < row.width(separator)) && !headings[0].is_position() {
        return None;
    }
    // The words of "Gold film permittivity" can be dealt out to three columns too.
    let is_loose = line.is_comment || separator == ' ' || line.cells.len() != headings.len();
    let has_position = headings.iter().any(Heading::is_position) || headings[0].unit.is_some();
    let constants = headings.iter().filter(|heading| heading.is_constant()).count();
    if is_loose && (is_sentence || !has_position) && constants < 2 {
        return None;
    }
    if !headings.iter().any(Heading::is_position) {
        // k is a wavenumber too.
        let is_wavenumber = headings[0].quantity == Some(Quantity::Absorption) && headings[0].text.starts_with('k');
        let first = headings.first_mut().filter(|first| first.quantity.is_none() || is_wavenumber)?;
        first.quantity = Some(Position(first.unit.map_or(Kind::Length, |unit| unit.kind)));
    }
    headings.iter().any(Heading::is_constant).then_some(headings)
}

impl Columns {
    /// Those that a line of `above` heads.
    pub fn headed(above: &[Line], rows: &[Line], separator: char) -> Result<Option<Self>, Refusal> {
        let Some(row) = rows.iter().find(|row| row.numbers > 1).or(rows.first()) else { return Ok(None) };
        let subject = subject(above);
        let named = |mut headings: Vec<Heading>| {
            if let Some(real) = subject.filter(|_| !headings.iter().any(Heading::is_constant)) {
                headings.iter_mut().for_each(|heading| heading.name_part(real));
            }
            headings
        };
        let of_line = |line| {
            Some((
                line,
                cuts(line, row, separator).into_iter().find_map(|cut| accepted(named(cut), line, row, separator))?,
            ))
        };
        let rank = |(line, headings): &(&Line, Vec<Heading>)| {
            let named = headings.iter().filter(|heading| heading.is_constant()).count();
            let is_sentence = headings.iter().any(|heading| heading.is_prose);
            (!is_sentence, headings.len() >= row.width(separator), !line.is_comment, named)
        };
        // One word that names the columns, as Woollam's "E1E2" does, makes titles of the lines above it.
        let is_final = |line: &Line| {
            let title = Title::read(line.text);
            line.cells.len() == 1 && title.is_terse && title.phrases.iter().filter(|it| it.is_constant()).count() > 1
        };
        let first = candidates(above).rfind(|line| is_final(line)).map_or(0, |line| line.index);
        let lines = candidates(above).filter(|line| line.index >= first);
        let Some((line, headings)) = lines.filter_map(of_line).max_by_key(rank) else { return Ok(None) };
        let mut columns = Self { lines: vec![line.index], headings };
        if line.is_comment && columns.may_be_reversed(rows) {
            refuse!(at_line(line.index), import_title_or_headings, text = quoted(line.text.trim()));
        }
        for other in candidates(above).filter(|other| other.index != line.index && other.lone_integer().is_none()) {
            columns.add_line(other, other.index > line.index, separator);
        }
        Ok(Some(columns))
    }

    /// Whether the first column is headed n, but varies more than the positions do, which could be indices.
    fn may_be_reversed(&self, rows: &[Line]) -> bool {
        let ends = |column: usize| {
            let value = |row: &Line| labelled(row.cells.get(column)?)?.0.replace(',', ".").parse::<f64>().ok();
            rows.iter().filter_map(value).fold([f64::MAX, 0.0], |[low, high], value| [low.min(value), high.max(value)])
        };
        let [first, positions] = [0, self.headings.iter().position(Heading::is_position).unwrap_or(0)].map(ends);
        self.headings[0].quantity == Some(Index)
            && positions[1] < LARGEST_INDEX
            && first[1] * positions[0] > positions[1] * first[0]
    }

    /// Takes in a further line of the headings, such as one of units, if it is one.
    fn add_line(&mut self, line: &Line, is_below: bool, separator: char) {
        let mut cells = line.cells.clone();
        if separator == ' ' && cells.len() < self.headings.len() {
            // Blanks cannot show empty cells, so the units go to the columns that lack one.
            let mut units = line.cells.iter();
            let lacks_unit =
                |heading: &Heading| heading.size().is_err() || (heading.is_position() && heading.unit.is_none());
            let unit_for = |heading| if lacks_unit(heading) { units.next().copied() } else { None };
            cells = self.headings.iter().map(unit_for).map(Option::unwrap_or_default).collect();
            cells.extend(units);
        }
        let cell = |column: usize| cells.get(column).copied().unwrap_or_default();
        let joined: Vec<_> = self.headings.iter().enumerate().map(|(at, heading)| heading.with(cell(at))).collect();
        let pairs = || self.headings.iter().zip(&joined).filter(|(_, new)| new.quantity.is_some());
        let says = |heading: &Heading| (heading.quantity, heading.unit, heading.scale, heading.is_angular);
        let says_more = pairs().any(|(old, new)| says(old) != says(new) && new.labels == old.labels);
        let is_understood = pairs().all(|(old, new)| new.labels == old.labels);
        let is_in_columns = separator != ' ' && line.cells.len() >= self.headings.len() && line.numbers == 0;
        let fits = cells[self.headings.len().min(cells.len())..].iter().all(|cell| cell.is_empty());
        if says_more && fits && (is_understood || (is_below && is_in_columns)) {
            self.headings = joined;
            self.lines.push(line.index);
        }
    }
}

/// Refuses a line that heads each column, though none as a constant. Above the first rows, any line of words in cells
/// is taken to be meant so.
pub fn refuse_unknown_headings(above: &[Line], row: &Line, separator: char, is_first: bool) -> Result<(), Refusal> {
    let is_headings = |line: &&Line| {
        let is_in_cells =
            is_first && separator != ' ' && !line.is_comment && line.cells.iter().all(|cell| labelled(cell).is_none());
        // A title may name the constants, or say no more than "wavelength in nm".
        let is_title = is_first
            && (Title::read(line.text).names_constant()
                || (!is_in_cells && Heading::read(line.text).labels.is_empty()));
        cuts(line, row, separator).iter().any(|headings| {
            let named = headings.iter().rposition(|heading| !heading.text.is_empty()).map_or(0, |last| last + 1);
            let is_units = headings[1..].iter().all(|heading| !heading.text.contains(char::is_alphabetic));
            let has_position =
                headings[0].is_position() && (is_first || !line.is_comment || headings[0].unit.is_some());
            let signs = usize::from(has_position) + usize::from(is_in_cells && line.cells.len() > 1);
            named == row.width(separator) && !is_units && signs > usize::from(is_title)
        })
    };
    match candidates(above).rev().take(2).find(is_headings) {
        Some(line) => Err(refusal!(at_line(line.index), import_unknown_headings)),
        None => Ok(()),
    }
}

/// n or ε′, if titles name one of them or its imaginary part, and no other constant.
fn subject(above: &[Line]) -> Option<Quantity> {
    let phrases = candidates(above).flat_map(|line| Title::read(line.text).phrases);
    let named: Vec<Quantity> = phrases.filter(Heading::is_constant).filter_map(|phrase| phrase.quantity).collect();
    let real = named.first()?.real_part()?;
    named.iter().all(|name| [real, real.losses()[0]].contains(name)).then_some(real)
}
