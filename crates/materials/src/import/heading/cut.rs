//! Cuts a line at some of its blanks into headings, such as "Photon energy (eV)", "Re n" and "tan delta".

use super::vocabulary::Meaning;
use super::words::{Word, plain, words};
use super::{Heading, MAX_WORDS, is_part};
use crate::import::quantity::REAL;

/// How unlikely it is that these words are one heading, or `None` if they cannot be.
fn penalty(words: &[Word]) -> Option<usize> {
    let heading = Heading::of(words);
    let starts_in_middle = matches!(words[0].meaning, Meaning::Slash | Meaning::Per | Meaning::Inverse);
    let is_unknown = |word: &Word| matches!(word.meaning, Meaning::Label | Meaning::Derived { .. } | Meaning::Relative);
    let Some(quantity) = heading.quantity else {
        let is_name =
            is_part(words) || words.iter().any(|word| is_unknown(word) || matches!(word.meaning, Meaning::Names(_)));
        let is_sentence = heading.is_prose || words[words.len() - 1].meaning == Meaning::Filler;
        // "n err" and "group index" are likelier than their words apart.
        let is_derived =
            words.len() == 2 && [0, 1].into_iter().any(|at| words[at].meaning == Meaning::Derived { leads: at == 0 });
        let penalty = if is_derived { 1 } else { 1 + words.len() };
        return (is_name && !is_sentence && !starts_in_middle).then_some(penalty);
    };
    // "n(λ)" is one heading, and "n k" is two.
    let names = |word: &&Word| matches!(word.meaning, Meaning::Names(_) | Meaning::Measure(_));
    let mut strays = words.iter().filter(names).filter(|word| heading.labels.iter().any(|label| label == word.text));
    if strays.any(|word| word.gap.contains(char::is_whitespace) && !word.opens_bracket()) {
        return None;
    }
    // A factor between two headings is rather the loss's, and a lone R a reflectance.
    let is_scaled = heading.scale.is_some() && heading.unit.is_none();
    let misplaces_factor = is_scaled && (REAL.contains(&quantity) || quantity.is_position());
    let faults = [is_unknown(&words[0]), starts_in_middle, misplaces_factor].iter().filter(|&&fault| fault).count();
    let reflectances = words.iter().filter(|word| word.text == "R" && word.gap.contains(' ')).count();
    Some(heading.labels.len() + faults + 4 * (heading.conflicts + reflectances))
}

/// Where a heading can start, and the end of the line: the number of the word there, and the place in the line.
fn starts(line: &str, words: &[Word]) -> Vec<(usize, usize)> {
    let is_outside_brackets =
        |&place: &usize| line[..place].matches(['(', '[']).count() <= line[..place].matches([')', ']']).count();
    let (mut starts, mut offset) = (vec![(0, 0)], 0);
    for (index, pair) in words.windows(2).enumerate() {
        let [before, word] = [pair[0], pair[1]];
        offset += before.gap.len() + before.text.len();
        let is_its_unit = matches!((before.meaning, word.meaning), (Meaning::Names(_), Meaning::Measure(_)))
            && Heading::of(pair).unit.is_some();
        if !word.opens_bracket() && !is_its_unit {
            let blank = word.gap.rfind([' ', '\t']).map(|blank| offset + blank);
            starts.extend(blank.filter(is_outside_brackets).map(|place| (index + 1, place)));
        }
    }
    starts.push((words.len(), line.len()));
    starts
}

/// The likeliest way to make `count` headings of the line, which are two or more.
pub fn at_blanks(line: &str, count: usize) -> Option<Vec<String>> {
    let line = plain(line);
    let words = words(&line);
    let starts = starts(&line, &words);
    if count >= starts.len() || words.len() > count * MAX_WORDS {
        return None;
    }
    // For each start and each number of headings before it: the least oddness, and the start of the last of them.
    let mut best = vec![vec![None; count + 1]; starts.len()];
    best[0][0] = Some((0, 0));
    for end in 1..starts.len() {
        for start in (0..end).filter(|&start| starts[end].0 - starts[start].0 <= MAX_WORDS) {
            let Some(penalty) = penalty(&words[starts[start].0..starts[end].0]) else { continue };
            for number in 0..count {
                let total = best[start][number].map(|(before, _)| (before + penalty, start));
                best[end][number + 1] = best[end][number + 1].into_iter().chain(total).min();
            }
        }
    }
    let (mut headings, mut end) = (Vec::new(), starts.len() - 1);
    for number in (1..=count).rev() {
        let (_, start) = best[end][number]?;
        headings.insert(0, line[starts[start].1..starts[end].1].trim().into());
        end = start;
    }
    Some(headings)
}
