//! Tables as spreadsheets, instruments and refractiveindex.info save them.

use huygens_model::Refusal;

use super::cells::{self, DecimalMark, is_blank, is_number};
use super::heading::{self, Role};
use super::readings::{Reading, Readings};
use super::text::{no_table, quoted, refuse_line};
use super::unit::{MICROMETER, Unit};

const UNNAMED: &str = "none of these headings names n, k or a permittivity";
const NAME_THEM: &str = "Head the columns as in: wavelength (nm), n, k";
/// refractiveindex.info heads µm with a bare "wl". From this value on, such a column may as well be someone's nm.
const LONGEST_CERTAIN_WL: f64 = 30.0;
/// Longer lines are no headings.
const HEADING_BYTES: usize = 2000;

type Row<'a> = (usize, Vec<&'a str>);

/// Rows of numbers under one line of headings.
struct Block<'a> {
    line: usize,
    headings: Vec<String>,
    roles: Vec<Role>,
    rows: Vec<Row<'a>>,
}

impl Block<'_> {
    /// `None` unless the cells name a constant.
    fn under(line: usize, cells: &[&str], separator: char) -> Option<Self> {
        let headings =
            if separator == ' ' { heading::joined(cells) } else { cells.iter().map(|&cell| cell.into()).collect() };
        let mut roles: Vec<Role> = headings.iter().map(|heading| heading::role(heading)).collect();
        // A table that numbers its rows may call that column "index".
        let indices = roles.iter().filter(|&&role| role == Role::Value { part: 0, is_permittivity: false }).count();
        if indices > 1 && headings[0].eq_ignore_ascii_case("index") {
            roles[0] = Role::Other;
        }
        if !roles.contains(&Role::Position) {
            *roles.first_mut().filter(|role| **role == Role::Other)? = Role::Position;
        }
        let names_constant = roles.iter().any(|role| matches!(role, Role::Value { .. }));
        names_constant.then_some(Self { line, headings, roles, rows: Vec::new() })
    }

    /// Takes in a line of units below the headings.
    fn add_units(&mut self, cells: &[&str]) {
        for ((heading, role), cell) in self.headings.iter_mut().zip(&self.roles).zip(cells) {
            if *role == Role::Position && Unit::find(cell.trim_matches(['(', ')', '[', ']'])).is_some() {
                *heading = format!("{heading} {cell}");
            }
        }
    }

    /// The column of positions that belongs to a column of values: the nearest on its left, or else the first.
    fn position_of(&self, column: usize) -> usize {
        let is_position = |index: &usize| self.roles[*index] == Role::Position;
        let left = (0..column).rev().find(is_position).or((0..self.roles.len()).find(is_position)).unwrap_or(0);
        // Of "nm, eV, n, k", either will do if it has a unit.
        let neighbours = (0..=left).rev().take_while(is_position);
        neighbours.into_iter().find(|&index| heading::unit(&self.headings[index]).is_some()).unwrap_or(left)
    }

    fn column(&self, column: usize, separator: char, mark: &DecimalMark) -> Result<Vec<Reading>, Refusal> {
        let (position_column, mut readings) = (self.position_of(column), Vec::new());
        for (line, cells) in &self.rows {
            let filled = cells.iter().rposition(|cell| is_number(cell)).map_or(0, |last| last + 1);
            // Where blanks separate, a missing cell would shift the others.
            if filled > self.roles.len() || (separator == ' ' && cells.len() < self.roles.len()) {
                let cause = format!("the row has {filled} values for {} columns", self.roles.len());
                return Err(refuse_line(
                    *line,
                    cause,
                    "Give each column a heading and one value, with semicolons between decimal commas",
                ));
            }
            let cell = |index: usize| cells.get(index).copied().unwrap_or_default();
            let number = |index| {
                let refuse =
                    |cause| refuse_line(*line, format!("{} {cause}", quoted(cell(index))), "Correct or remove the row");
                mark.read(cell(index)).map_err(refuse)
            };
            if !is_blank(cell(column)) {
                readings.push(Reading { line: *line, position: number(position_column)?, value: number(column)? });
            }
        }
        Ok(readings)
    }
}

/// The blocks that have headings and rows. Failing those, all rows as position, n and k.
fn blocks<'a>(text: &'a str, separator: char, notes: &mut Vec<String>) -> Result<Vec<Block<'a>>, Refusal> {
    let (mut blocks, mut unheaded, mut title): (Vec<Block>, Vec<Row>, Option<Row>) = Default::default();
    for (line, written) in text.lines().enumerate() {
        let (is_comment, uncommented) = cells::uncommented(written);
        let cells = cells::split(uncommented, separator);
        let numbers = cells.iter().filter(|cell| is_number(cell)).count();
        let starts_with_number = cells.iter().find(|cell| !cell.is_empty()).is_some_and(|cell| is_number(cell));
        if !is_comment && (numbers >= 2 || starts_with_number) {
            blocks.last_mut().map_or(&mut unheaded, |block| &mut block.rows).push((line, cells));
        } else if numbers == 0 && written.len() < HEADING_BYTES && cells.iter().any(|cell| !cell.is_empty()) {
            match (Block::under(line, &cells, separator), blocks.last_mut()) {
                (Some(block), _) => blocks.push(block),
                (None, Some(block)) if block.rows.is_empty() => block.add_units(&cells),
                (None, Some(_))
                    if !is_comment
                        && cells.len() > 1
                        && heading::role(cells[0]) == Role::Position
                        && separator != ' ' =>
                {
                    return Err(refuse_line(line, UNNAMED, NAME_THEM));
                }
                (None, None) if unheaded.is_empty() && !is_comment => title = Some((line, cells)),
                _ => {}
            }
        }
    }
    blocks.retain(|block| !block.rows.is_empty());
    if !blocks.is_empty() {
        // A title may happen to name n and k, and have a stray number below it.
        let first_real = blocks.iter().position(|block| block.rows.len() > 1).unwrap_or(0);
        return Ok(blocks.split_off(first_real));
    }
    let width = |cells: &[&str]| cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let (line, columns) = unheaded.first().map(|(line, cells)| (*line, width(cells))).ok_or_else(no_table)?;
    if let Some((line, _)) = title.filter(|(_, cells)| separator != ' ' && width(cells) == columns) {
        return Err(refuse_line(line, UNNAMED, NAME_THEM));
    }
    let Some(names) = ["", "n", "k"].get(..columns).filter(|_| columns > 1) else {
        return Err(refuse_line(line, format!("it is not clear what these {columns} columns hold"), NAME_THEM));
    };
    notes.push(format!(
        "The table has no headings. After the first, its columns are read as {}.",
        names[1..].join(" and ")
    ));
    Ok(Block::under(line, names, ',').map(|block| Block { rows: unheaded, ..block }).into_iter().collect())
}

pub fn read(text: &str) -> Result<Readings, Refusal> {
    let (separator, mut readings) = (cells::separator(text), Readings::default());
    let blocks = blocks(text, separator, &mut readings.notes)?;
    let mut mark = DecimalMark::default();
    blocks.iter().flat_map(|block| &block.rows).flat_map(|(_, cells)| cells).for_each(|cell| mark.learn(cell));
    let has_index = |block: &Block| block.roles.contains(&Role::Value { part: 0, is_permittivity: false });
    readings.is_permittivity = !blocks.iter().any(has_index);
    let mut units = Vec::new();
    for (number, block) in blocks.iter().enumerate() {
        // Pages of one table repeat its headings; a second table of the same constant is another material.
        let continues = number > 0 && blocks[number - 1].headings == block.headings;
        let mut seen = [false; 2];
        for (column, (role, heading)) in block.roles.iter().zip(&block.headings).enumerate() {
            match *role {
                Role::Value { part, is_permittivity } if is_permittivity == readings.is_permittivity => {
                    if std::mem::replace(&mut seen[part], true) || !(continues || readings.parts[part].is_empty()) {
                        let cause = format!("{} is the second column of its kind", quoted(heading));
                        return Err(refuse_line(block.line, cause, "Keep the columns of one material and one axis"));
                    }
                    let values = block.column(column, separator, &mark)?;
                    if !values.is_empty() && values.len() < block.rows.len() {
                        let (gaps, rows) = (block.rows.len() - values.len(), block.rows.len());
                        readings.notes.push(format!("{} has no value in {gaps} of {rows} rows.", quoted(heading)));
                    }
                    readings.parts[part].extend(values);
                    units.push(heading::unit(&block.headings[block.position_of(column)]));
                }
                Role::Other if !heading.is_empty() && !continues => {
                    readings.notes.push(format!("The column {} is not used.", quoted(heading)));
                }
                _ => {}
            }
        }
    }
    units.retain(Option::is_some);
    if units.iter().any(|unit| *unit != units[0]) {
        return Err(refuse_line(blocks[0].line, "the table has positions in different units", "Use one unit"));
    }
    let headings = blocks[0].headings.join(" ").to_lowercase();
    let from_database = headings.trim() == "wl n" && readings.span()[0] < LONGEST_CERTAIN_WL;
    readings.unit = units.pop().flatten().or(from_database.then_some(MICROMETER));
    Ok(readings)
}
