//! Tables as people, spreadsheets and instruments save them. Each line and each word of a heading is read, is named
//! in a note, or has the file refused.

mod block;
mod cells;
mod columns;
mod layout;
mod lines;
mod titles;

use huygens_model::{Message, Refusal, message, refuse};

use self::block::{Block, Reader};
use self::cells::{DecimalMark, labelled};
pub use self::layout::miscounted;
use super::quantity::{Quantity, REAL};
use super::readings::Readings;
use super::series::{Axis, Reading, Series};
use super::text::{LineNotes, at_line, lines_named, quoted};
use super::unit::{Kind, MICROMETER};

/// refractiveindex.info heads µm with a bare "wl". From this value on, such a column may as well be someone's nm.
const LONGEST_CERTAIN_WL: f64 = 30.0;

/// The number of a block, and of a column in it.
type Column = (usize, usize);

fn columns_of(blocks: &[Block], quantity: Quantity) -> Vec<Column> {
    let all = blocks
        .iter()
        .enumerate()
        .flat_map(|(number, block)| (0..block.columns.headings.len()).map(move |column| (number, column)));
    let holds = |&(number, column): &Column| {
        blocks[number].columns.headings[column].quantity == Some(quantity) && blocks[number].is_filled(column)
    };
    all.filter(holds).collect()
}

/// The column of the first of `quantities` that can be read, or else of the first that is there.
fn chosen(blocks: &[Block], quantities: &[Quantity]) -> Result<Option<Column>, Refusal> {
    let heading = |&(number, column): &Column| &blocks[number].columns.headings[column];
    let mut found: Vec<Vec<Column>> = quantities.iter().map(|&quantity| columns_of(blocks, quantity)).collect();
    found.retain(|columns| !columns.is_empty());
    found.sort_by_key(|columns| columns.iter().all(|column| heading(column).size().is_err()));
    let Some(mut columns) = found.into_iter().next() else { return Ok(None) };
    // Beside a plain "n", one with a label is something else, such as "n2" or "n (fit)".
    let is_plain = |column: &Column| heading(column).labels.is_empty() && heading(column).size().is_ok();
    if columns.iter().any(is_plain) {
        columns.retain(is_plain);
    }
    if let Some(second) = columns.get(1) {
        refuse!(at_line(blocks[second.0].line()), import_second_column, heading = quoted(&heading(second).text));
    }
    Ok(columns.pop())
}

/// Notes the columns that are not read, and the words of the others that are not understood.
fn note_headings(blocks: &[Block], read: &[Column], notes: &mut Vec<Message>) {
    for (number, block) in blocks.iter().enumerate() {
        let values = read.iter().filter(|(of, _)| *of == number).map(|&(_, column)| column);
        let used: Vec<usize> = values.flat_map(|column| [column, block.position_of(column)]).collect();
        for (column, heading) in block.columns.headings.iter().enumerate() {
            let line = lines_named(&[block.line()]);
            let name = if heading.text.is_empty() { (column + 1).to_string() } else { quoted(&heading.text) };
            if !used.contains(&column) {
                let is_there = !heading.text.is_empty() || block.is_filled(column);
                notes.extend(is_there.then(|| message!(import_column_unused, line, name)));
                continue;
            }
            if !heading.labels.is_empty() {
                notes.push(message!(import_label_in_heading, line, name, label = quoted(&heading.labels.join(" "))));
            }
            if let (Some(Quantity::Position(kind)), Some(unit), false) =
                (heading.quantity, heading.unit, block.columns.lines.is_empty())
                && (kind == Kind::Length) != (unit.kind == Kind::Length)
            {
                notes.push(message!(import_unit_unlike_name, line, name, unit = unit.name));
            }
        }
    }
}

/// Refuses rows that start again after a break, and cover the same positions as those before it.
fn refuse_second_set(readings: &[Reading]) -> Result<(), Refusal> {
    let is_sorted = |set: &[Reading]| set.is_sorted_by_key(|at| at.position) || set.is_sorted_by_key(|at| -at.position);
    let ends = |set: &[Reading]| {
        let [first, last] = [&set[0], &set[set.len() - 1]].map(|reading| reading.position);
        [first.min(last), first.max(last)]
    };
    let sets: Vec<&[Reading]> = readings.chunk_by(|a, b| b.line == a.line + 1).collect();
    for pair in sets.windows(2).filter(|pair| pair.iter().all(|set| set.len() > 1 && is_sorted(set))) {
        let [a, b] = [ends(pair[0]), ends(pair[1])];
        let overlap = a[1].min(b[1]) - a[0].max(b[0]);
        let is_copy =
            pair[0].iter().map(|at| (at.position, &at.value)).eq(pair[1].iter().map(|at| (at.position, &at.value)));
        if 2.0 * overlap > (a[1] - a[0]).min(b[1] - b[0]) && !is_copy {
            refuse!(at_line(pair[1][0].line), import_second_set);
        }
    }
    Ok(())
}

pub fn read(text: &str) -> Result<Readings, Refusal> {
    let (separator, mut notes) = (cells::separator(text), Vec::new());
    let blocks = layout::blocks(text, separator, &mut notes)?;
    let mut mark = DecimalMark::default();
    let cells = blocks.iter().flat_map(|block| &block.rows).flat_map(|row| &row.cells);
    cells.filter_map(|cell| labelled(cell)).for_each(|(number, _)| mark.learn(number));
    let mut reader = Reader { separator, mark, scaled: None, labels: LineNotes::default(), notes };

    let mut series = |column: Option<Column>, otherwise: Quantity| {
        let Some((number, column)) = column else { return Ok(Series::empty(otherwise, Axis::default())) };
        let series = reader.series(&blocks[number], column)?;
        refuse_second_set(&series.readings).map(|()| series)
    };
    let real_column = chosen(&blocks, &REAL)?;
    let mut real = series(real_column, REAL[0])?;
    let losses = real.quantity.losses();
    let loss_column = chosen(&blocks, &losses)?;
    if let (None, Some((number, _))) = (real_column, loss_column) {
        refuse!(at_line(blocks[number].line()), import_loss_alone);
    }
    let loss = series(loss_column, losses[0])?;

    let Reader { labels, mut notes, .. } = reader;
    note_headings(&blocks, &[real_column, loss_column].into_iter().flatten().collect::<Vec<_>>(), &mut notes);
    notes.extend(labels.note(message!(import_taken_for_label)));
    let headings: Vec<String> = blocks[0].columns.headings.iter().map(|heading| heading.text.to_lowercase()).collect();
    if headings.join(" ").trim() == "wl n" && real.span()[0] < LONGEST_CERTAIN_WL {
        real.axis.unit.get_or_insert(MICROMETER);
    }
    Ok(Readings { notes, ..Readings::new(real, loss) })
}
