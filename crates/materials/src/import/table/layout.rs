//! Gives each line of a table its place: a row, headings, the count of the rows, or a title or comment.

use huygens_model::{Message, Refusal, message, refusal};

use super::block::Block;
use super::columns::{Columns, refuse_unknown_headings};
use super::lines::{Line, Run, runs};
use super::titles;
use crate::import::text::{LineNotes, at_line, no_table};

/// So many titles may have numbers in them.
const MAX_NUMBERED_TITLES: usize = 30;

pub fn miscounted(line: usize, count: f64, rows: usize) -> Refusal {
    refusal!(at_line(line), import_miscounted, count, rows)
}

/// Makes titles of the rows ahead of the table proper, such as "Sample, 12, 2024".
fn join_preamble(runs: &mut Vec<Run>, separator: char) -> Result<(), Refusal> {
    for number in 0..runs.len().min(MAX_NUMBERED_TITLES) {
        let Run { above, rows } = &runs[number];
        let is_headed = rows.iter().any(|row| row.numbers > 1) && Columns::headed(above, rows, separator)?.is_some();
        if is_headed || rows.iter().filter(|row| row.is_plain_row()).count() > 1 {
            // A comment may as well part a table's first row from the others.
            let is_like_table = |row: &Line| !is_headed && row.is_plain_row() && row.numbers == rows[0].numbers;
            let first = runs[..number].iter().position(|run| run.rows.iter().any(is_like_table)).unwrap_or(number);
            let titles: Vec<Line> = runs.drain(..first).flat_map(|run| run.above.into_iter().chain(run.rows)).collect();
            runs[0].above.splice(..0, titles);
            break;
        }
    }
    Ok(())
}

/// Moves titles that have numbers, and a count, from the start of the rows to the lines above.
fn lift_titles(run: &mut Run) {
    let Some(last) = run.rows.iter().rposition(|row| row.numbers > 1) else { return };
    let is_title = |line: &&Line| line.lone_integer().is_some() || line.is_title_above(&run.rows[last]);
    let titles = run.rows.iter().take_while(is_title).count();
    run.above.extend(run.rows.drain(..titles));
}

/// Takes a lone number next to the rows for their count.
fn take_count<'a>(run: &mut Run<'a>, rows: usize, counts: &mut LineNotes<'a>) -> Result<(), Refusal> {
    let Some(count) = run.above.last().and_then(Line::lone_integer) else { return Ok(()) };
    let line = run.above.pop().expect("it has a count");
    if count as usize != rows && count as usize != run.rows.len() {
        return Err(miscounted(line.index, count.into(), rows));
    }
    counts.add(line.index, line.text);
    Ok(())
}

fn names(columns: &Columns) -> Vec<&str> {
    columns.headings.iter().map(|heading| &*heading.text).collect()
}

/// The columns of a run that starts a block. `rows` counts those of the later runs too.
fn columns_of<'a>(
    run: &mut Run<'a>,
    rows: usize,
    is_first: bool,
    separator: char,
    counts: &mut LineNotes<'a>,
) -> Result<Option<Columns>, Refusal> {
    let (headed, own_rows) = (Columns::headed(&run.above, &run.rows, separator)?, run.rows.len());
    if is_first && headed.is_none() {
        lift_titles(run);
    } else if run.rows.first().is_some_and(|first| first.lone_integer().is_some() && first.cells.len() == 1) {
        run.above.push(run.rows.remove(0));
    }
    let Some(row) = run.rows.first() else { return Ok(None) };
    let columns = match headed {
        None if is_first => Some(titles::assumed_columns(&run.above, &run.rows, separator)?),
        None => refuse_unknown_headings(&run.above, row, separator, false).map(|()| None)?,
        headed => headed,
    };
    take_count(run, rows - (own_rows - run.rows.len()), counts)?;
    Ok(columns)
}

/// One or more, each with rows.
pub fn blocks<'a>(text: &'a str, separator: char, notes: &mut Vec<Message>) -> Result<Vec<Block<'a>>, Refusal> {
    let mut runs = runs(text, separator);
    join_preamble(&mut runs, separator)?;
    let mut blocks: Vec<Block> = Vec::new();
    let [mut comments, mut statements, mut counts]: [LineNotes; 3] = Default::default();
    let mut rows_left: usize = runs.iter().map(|run| run.rows.len()).sum();
    for mut run in runs {
        let later_rows = rows_left - run.rows.len();
        let mut columns = columns_of(&mut run, rows_left, blocks.is_empty(), separator, &mut counts)?;
        rows_left = later_rows;
        let footed = blocks.last_mut().filter(|_| run.rows.is_empty()).map(|block| &mut block.columns);
        let stating = columns
            .as_mut()
            .or(footed)
            .map(|columns| titles::complete(columns, &run.above))
            .transpose()?
            .unwrap_or_default();
        for line in &run.above {
            if stating.contains(&line.index) {
                statements.add(line.index, line.text);
            } else if columns.as_ref().is_none_or(|columns| !columns.lines.contains(&line.index)) {
                comments.add(line.index, line.text);
            }
        }
        // Pages of one table repeat its headings.
        let is_new = |columns: &Columns| blocks.last().is_none_or(|last| names(&last.columns) != names(columns));
        if let Some(columns) = columns.filter(is_new) {
            blocks.push(Block { columns, rows: run.rows });
        } else if let Some(block) = blocks.last_mut() {
            block.rows.append(&mut run.rows);
        }
    }
    let first = &blocks.first().ok_or_else(no_table)?.columns;
    if first.lines.is_empty() {
        notes.push(message!(import_no_headings, names = names(first)[1..].join(" and ")));
    }
    notes.extend(statements.note(message!(import_taken_for_description)));
    notes.extend(counts.note(message!(import_taken_for_count)));
    notes.extend(comments.note(message!(import_taken_for_title)));
    Ok(blocks)
}
