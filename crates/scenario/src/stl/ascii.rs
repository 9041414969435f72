//! The text form of STL. Case, spacing and line ends are free, and one file may hold several solids.

use huygens_model::{Message, message};

use super::Facet;
use crate::suggest;

fn is(word: &str, keyword: &str) -> bool {
    word.eq_ignore_ascii_case(keyword)
}

/// A keyword without the "end" that closes its block.
fn unended(word: &str) -> &str {
    word.split_at_checked(3)
        .filter(|parts| is(parts.0, "end"))
        .map_or(word, |parts| parts.1.trim_start_matches(['_', '-']))
}

/// Besides white space: a byte order mark, and what old programs end or pad a file with.
fn is_blank(sign: char) -> bool {
    sign.is_whitespace() || matches!(sign, '\u{feff}' | '\u{1a}' | '\0')
}

/// Whether it starts as ASCII STL does, and is not binary STL whose header does the same.
pub fn is_text(text: &str) -> bool {
    let text = text.trim_matches(is_blank);
    let starts = text.get(..5).is_some_and(|word| is(word, "solid") || is(word, "facet"));
    starts && (!text.contains('\0') || words(text).any(|(_, word)| is(word, "vertex")))
}

/// Each word with the number of its line, but for the solids' names.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let line_end = if text.contains('\n') { '\n' } else { '\r' };
    (1..).zip(text.split(line_end)).flat_map(|(number, line)| {
        let words = line.split(is_blank).filter(|word| !word.is_empty());
        let following = words.clone().skip(1).chain([""]);
        let mut in_name = false;
        words.zip(following).filter_map(move |(word, next)| {
            // Where a whole file is on one line, a name ends at the first triangle.
            in_name = (in_name || is(unended(word), "solid")) && !(is(word, "facet") && is(next, "normal"));
            (!in_name).then_some((number, word))
        })
    })
}

pub fn facets(text: &str) -> Result<Vec<Facet>, Message> {
    let cut_short = || message!(stl_cut_short);
    let (mut facets, mut corners) = (Vec::new(), Vec::new());
    let mut words = words(text).peekable();
    while let Some((line, word)) = words.next() {
        if is(word, "vertex") {
            let mut coordinate = || {
                let (line, word) = words.next().ok_or_else(cut_short)?;
                // Some programs write a decimal comma, and none a separator of thousands. Fortran's exponent is D.
                let number =
                    word.parse().or_else(|_| word.replacen(',', ".", 1).replace(['d', 'D'], "e").parse::<f32>());
                number.map_err(|_| message!(stl_bad_number, line, word = suggest::quoted(word)))
            };
            corners.push([coordinate()?, coordinate()?, coordinate()?]);
        } else if is(word, "normal") || is(word, "facetnormal") {
            // Normals are often wrong or not numbers at all, and are not needed.
            for _ in 0..3 {
                words.next_if(|(_, word)| !["outer", "outerloop", "vertex"].iter().any(|keyword| is(word, keyword)));
            }
        } else if is(word, "color") {
            while words.next_if(|(_, word)| word.parse::<f32>().is_ok()).is_some() {}
        } else if is(word, "endfacet") || is(unended(word), "facet") && !corners.is_empty() {
            let count = corners.len();
            let facet = Facet::try_from(std::mem::take(&mut corners));
            facets.push(facet.map_err(|_| message!(stl_bad_facet, line, count))?);
        } else if !["", "facet", "outer", "loop", "outerloop"].iter().any(|keyword| is(unended(word), keyword)) {
            return Err(message!(stl_bad_word, line, word = suggest::quoted(word)));
        }
    }
    if corners.is_empty() { Ok(facets) } else { Err(cut_short()) }
}
