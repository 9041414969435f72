//! Takes from a table's titles and comments what its headings leave open: units, factors, or all the columns.

use huygens_model::{Refusal, refusal, refuse};

use super::columns::{Columns, candidates, refuse_unknown_headings};
use super::lines::Line;
use crate::import::heading::Heading;
use crate::import::heading::title::Title;
use crate::import::quantity::Quantity::{self, Extinction, Index, Position};
use crate::import::quantity::REAL;
use crate::import::text::{at_line, quoted};
use crate::import::unit::Kind;

/// The constants that titles give to so many columns, unless they leave that in doubt.
fn named_constants(titles: &[Title], count: usize) -> Option<Vec<Quantity>> {
    let named_by = |titles: &[Title]| {
        let mut named = Vec::new();
        for phrase in titles.iter().flat_map(|title| &title.phrases).filter(|phrase| phrase.is_constant()) {
            named.extend(phrase.quantity.filter(|quantity| !named.contains(quantity)));
        }
        named
    };
    let mut terse = titles.chunks(1).rev().filter(|title| title[0].is_terse).map(named_by);
    let named = terse.find(|named| named.len() == count).unwrap_or_else(|| named_by(titles));
    let family = |real| named.iter().copied().filter(|quantity| quantity.real_part() == Some(real)).collect();
    let mut families: Vec<(Quantity, Vec<Quantity>)> = REAL.into_iter().map(|real| (real, family(real))).collect();
    families.retain(|(_, named)| !named.is_empty());
    // "n and k from the dielectric function" names one pair.
    if families.len() > 1 {
        families.retain(|(_, named)| named.len() > 1);
    }
    let constants = match &families[..] {
        [] if named.is_empty() => [Index, Extinction].into_iter().take(count).collect(),
        [(real, named)] if named.len() < count => {
            vec![*real, named.iter().copied().find(|quantity| quantity != real).unwrap_or(real.losses()[0])]
        }
        [(_, named)] => named.clone(),
        _ => return None,
    };
    (constants.len() == count && count > 0).then_some(constants)
}

/// For rows without headings: the position first, and then what the titles name, or n and k.
pub fn assumed_columns(above: &[Line], rows: &[Line], separator: char) -> Result<Columns, Refusal> {
    let row = rows.iter().rev().max_by_key(|row| row.width(separator)).expect("there are rows");
    let width = row.width(separator);
    let titles: Vec<Title> = candidates(above).map(|line| Title::read(line.text)).collect();
    refuse_unknown_headings(above, row, separator, true)?;
    let unclear = || refusal!(at_line(row.index), import_unclear_columns, width);
    let constants = named_constants(&titles, width.saturating_sub(1)).ok_or_else(unclear)?;
    let is_reversed = titles.iter().find_map(|title| title.starts_imaginary) == Some(true);
    if titles.iter().any(|title| title.is_polar) || (is_reversed && REAL.contains(&constants[0])) {
        return Err(unclear());
    }
    let headings = std::iter::once(Position(Kind::Length)).chain(constants).map(Heading::assumed).collect();
    Ok(Columns { lines: Vec::new(), headings })
}

/// Whether a title's phrase speaks of a column. "Converted from energy in eV" does not of one headed "wavelength".
fn is_about(phrase: &Heading, heading: &Heading, is_headed: bool) -> bool {
    match (phrase.quantity, heading.quantity) {
        (Some(Position(a)), Some(Position(b))) => !is_headed || (a == Kind::Length) == (b == Kind::Length),
        (a, b) => a == b,
    }
}

/// Gives the lines that have a say in the columns.
pub fn complete(columns: &mut Columns, above: &[Line]) -> Result<Vec<usize>, Refusal> {
    let is_headed = !columns.lines.is_empty();
    let lines = candidates(above).rev().filter(|line| !columns.lines.contains(&line.index));
    let titles: Vec<(&Line, Title)> = lines.map(|line| (line, Title::read(line.text))).collect();
    let is_scaled = columns.headings.iter().any(|heading| heading.is_constant() && heading.scale.is_some());
    if let Some((line, _)) = titles.iter().find(|(_, title)| title.has_unclear_scale && !is_scaled) {
        refuse!(at_line(line.index), import_unclear_scale, text = quoted(line.text.trim()));
    }
    let mut used = Vec::new();
    for heading in &mut columns.headings {
        let about = |only_terse: bool| {
            let titles = titles.iter().filter(|(_, title)| title.is_terse || !only_terse);
            let phrases = titles.flat_map(|(line, title)| title.phrases.iter().map(move |phrase| (line.index, phrase)));
            phrases.filter(|(_, phrase)| is_about(phrase, heading, is_headed)).collect::<Vec<_>>()
        };
        // A line that says nothing but the unit outweighs a remark.
        let phrases = about(about(true).iter().any(|(_, phrase)| phrase.unit.is_some()));
        // Between two units, the user must choose.
        let units: Vec<_> = phrases.iter().filter_map(|(_, phrase)| phrase.unit).collect();
        if units.iter().all(|unit| *unit == units[0]) {
            let has_say = |(_, phrase): &(usize, &Heading)| heading.complete(phrase) || !is_headed;
            used.extend(phrases.into_iter().filter(has_say).map(|(line, _)| line));
        }
    }
    Ok(used)
}
