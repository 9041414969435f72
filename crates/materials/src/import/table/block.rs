//! Rows under one set of headings, and the numbers of a column.

use huygens_model::{Message, Refusal, message, refusal, refuse, refuse_if};

use super::cells::{DecimalMark, check_label, is_blank, is_remark, labelled, within_label};
use super::columns::Columns;
use super::lines::Line;
use crate::import::heading::{Heading, unit_in_label};
use crate::import::quantity::Quantity::Index;
use crate::import::scale::Scale;
use crate::import::series::{Axis, Reading, Series};
use crate::import::text::{LineNotes, at_line, lines_named, quoted};

pub struct Block<'a> {
    pub columns: Columns,
    pub rows: Vec<Line<'a>>,
}

/// What holds for all blocks of a table, and what reading them brings up.
pub struct Reader<'a> {
    pub separator: char,
    pub mark: DecimalMark,
    /// The last scale factor, and how it was applied. One table writes all of them the same way round.
    pub scaled: Option<(Scale, f64)>,
    pub labels: LineNotes<'a>,
    pub notes: Vec<Message>,
}

impl Block<'_> {
    /// The line to name for a fault of its headings.
    pub fn line(&self) -> usize {
        self.columns.lines.first().copied().unwrap_or(self.rows[0].index)
    }

    /// The column of positions that belongs to a column of values: the nearest on its left, or else the first.
    pub fn position_of(&self, column: usize) -> usize {
        let headings = &self.columns.headings;
        let is_position = |index: &usize| headings[*index].is_position();
        let left = (0..column).rev().find(is_position).or((0..headings.len()).find(is_position)).unwrap_or(0);
        // Of "nm, eV, n, k", either will do if it has a unit.
        let neighbours = (0..=left).rev().take_while(is_position);
        neighbours.into_iter().find(|&index| headings[index].unit.is_some()).unwrap_or(left)
    }

    /// Whether a row has anything in the column.
    pub fn is_filled(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.cells.get(column).is_some_and(|cell| !is_blank(cell)))
    }

    pub fn size(&self, heading: &Heading) -> Result<f64, Refusal> {
        heading.size().map_err(|cause| {
            refusal!(at_line(self.line()), import_bad_heading, heading = quoted(&heading.text), fault = cause)
        })
    }
}

impl<'a> Reader<'a> {
    /// A row's cells by column. Other text in it is added to `labels`.
    fn cells(&self, row: &Line<'a>, columns: usize, labels: &mut Vec<&'a str>) -> Result<Vec<&'a str>, Refusal> {
        let width = row.width(self.separator);
        // Where blanks separate, a missing cell would shift the others.
        let is_short = self.separator == ' ' && row.cells.len() < columns;
        refuse_if!(width > columns || is_short, at_line(row.index), import_row_unlike_headings, width, columns);
        let mut cells: Vec<&str> = Vec::new();
        let mut surplus = if self.separator == ' ' { row.cells.len() - columns } else { 0 };
        for &cell in &row.cells {
            let is_word = labelled(cell).is_none() && !is_blank(cell);
            if (surplus > 0 && is_word) || cells.len() == columns {
                surplus = surplus.saturating_sub(1);
                labels.push(cell);
            } else {
                cells.push(cell);
            }
        }
        cells.resize(columns, "");
        Ok(cells)
    }

    /// The number in a cell, or why there is none. A position may have any label, and a value a remark after it.
    fn number(&self, cell: &'a str, heading: &Heading, labels: &mut Vec<&'a str>) -> Result<f64, Message> {
        let (is_position, is_small) =
            (heading.is_position(), heading.quantity == Some(Index) && heading.scale.is_none());
        let leading = labelled(cell).filter(|(_, label)| is_position || is_remark(label));
        let within = || within_label(cell).filter(|_| is_position).map(|number| (number, cell));
        let (number, label) = leading.or_else(within).unwrap_or((cell, ""));
        labels.push(label);
        self.mark.read(number, is_small, cell)
    }

    /// Takes a label for the unit of the positions if it is one, as in "632.8 nm", and otherwise notes it.
    fn take_label(&mut self, line: usize, label: &'a str, axis: &mut Axis) -> Result<(), Refusal> {
        match unit_in_label(label).map_err(|fault| fault.at(at_line(line)))? {
            Some(unit) if *axis.unit.get_or_insert(unit) != unit => {
                refuse!(at_line(line), import_mixed_units, label = quoted(label))
            }
            Some(_) => {}
            None => self.labels.add(line, label),
        }
        Ok(())
    }

    pub fn series(&mut self, block: &Block<'a>, column: usize) -> Result<Series, Refusal> {
        let (headings, position_column) = (&block.columns.headings, block.position_of(column));
        let (heading, positions) = (&headings[column], &headings[position_column]);
        block.size(positions)?;
        let size = block.size(heading)?;
        let axis = Axis { unit: positions.unit, scale: positions.scale, is_angular: positions.is_angular };
        let mut series = Series::empty(heading.quantity.expect("the column was chosen for its quantity"), axis);
        let mut gaps = Vec::new();
        let has_power =
            |cell: &&str| cell.ends_with([')', ']']) && labelled(cell).is_some_and(|(_, label)| label.is_empty());
        let has_powers = block.rows.iter().any(|row| row.cells.get(column).is_some_and(has_power));
        for row in &block.rows {
            let mut labels = Vec::new();
            let cells = self.cells(row, headings.len(), &mut labels)?;
            if is_blank(cells[column]) {
                gaps.push(row.index);
                continue;
            }
            let position = self.number(cells[position_column], positions, &mut labels);
            let position = position.map_err(|cause| refusal!(at_line(row.index), import_bad_row, cause))?;
            let value = self.number(cells[column], heading, &mut labels).map(|value| value * size);
            for label in labels.into_iter().filter(|label| !is_blank(label)) {
                check_label(label, has_powers).map_err(|fault| fault.at(at_line(row.index)))?;
                self.take_label(row.index, label, &mut series.axis)?;
            }
            series.readings.push(Reading { line: row.index, position, value });
        }
        let column = message!(import_heading, line = lines_named(&[block.line()]), heading = quoted(&heading.text));
        let guess = heading.is_guess.then(|| message!(import_read_as, column, meaning = series.quantity.symbol()));
        self.notes
            .extend(series.quantity.conversion().map(|meaning| message!(import_read_as, column, meaning)).or(guess));
        if let Some(scale) = heading.scale {
            let values = series.readings.iter().filter_map(|reading| reading.value.as_ref().ok());
            let largest = values.fold(0.0, |largest: f64, value| largest.max(value.abs()));
            let multiplier = match self.scaled {
                Some((earlier, multiplier)) if earlier == scale => multiplier,
                _ => scale.multiplier(|factor| factor * largest, series.quantity.scaled_size()),
            };
            self.scaled = Some((scale, multiplier));
            series.readings.iter_mut().flat_map(|reading| &mut reading.value).for_each(|value| *value *= multiplier);
            self.notes.push(scale.note(column, multiplier));
        }
        if !gaps.is_empty() {
            self.notes.push(message!(import_gaps, lines = lines_named(&gaps), heading = quoted(&heading.text)));
        }
        Ok(series)
    }
}
