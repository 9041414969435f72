//! What a title or a comment says about the columns, as in "n and k of gold against wavelength (nm)".

use super::vocabulary::Meaning::*;
use super::words::{TIMES, Word, leading_factor, plain, words};
use super::{Heading, LONGEST_LINE, MAX_WORDS, names_angle, names_magnitude};
use crate::import::quantity::Quantity::{Absorption, Conductivity};
use crate::import::quantity::REAL;

pub struct Title {
    /// Its runs of known words that name a quantity.
    pub phrases: Vec<Heading>,
    /// Whether it has no other words.
    pub is_terse: bool,
    /// Whether it has a number that may scale a column, though no phrase is given it.
    pub has_unclear_scale: bool,
    /// Whether the first part that it names is the imaginary one.
    pub starts_imaginary: Option<bool>,
    /// Whether it speaks of a magnitude or an angle.
    pub is_polar: bool,
}

/// Whether the fillers just before a word include one of a list.
fn follows(before: &[Word], list: &str) -> bool {
    before.iter().rev().take_while(|word| word.meaning == Filler).any(|word| word.is(list))
}

/// Whether the number in a phrase is a scale, as in "k in units of 1e-3", or a value, as in "max k 1e-3". `None` if
/// it may be either. `line` ends with the phrase.
fn is_scale(line: &[Word], phrase: &[Word], heading: &Heading, is_terse: bool) -> Option<bool> {
    let at = phrase.iter().position(|word| matches!(word.meaning, Factor(_) | Fraction(_)))?;
    let name = phrase.iter().position(|word| matches!(word.meaning, Names(_) | Suggests(_)));
    let (before, word, leads) = (&phrase[..at], phrase[at], name.is_some_and(|name| name > at));
    let is_stated = TIMES.iter().any(|times| word.text.starts_with(times) || (leads && word.text.ends_with(times)))
        || follows(before, "in unit units")
        || before.last().is_some_and(|last| matches!(last.meaning, Slash | Per))
        || (word.opens_bracket() && heading.scale?.is_unit);
    // "Error of k in %" is not about k itself.
    let is_indirect = match line[..line.len() - phrase.len() + name.unwrap_or(0)] {
        [.., last] if matches!(last.meaning, Derived { .. }) => true,
        [.., subject, link] => link.is("of in for on") && matches!(subject.meaning, Label | Derived { .. }),
        _ => false,
    };
    if is_stated {
        (!is_indirect && heading.fault.is_none()).then_some(true)
    } else {
        (is_indirect || !(is_terse || leads || word.opens_bracket())).then_some(false)
    }
}

/// Cuts before each word that does not go with those before it.
fn phrases<'a>(mut words: &'a [Word<'a>]) -> Vec<&'a [Word<'a>]> {
    let mut phrases = Vec::new();
    while !words.is_empty() {
        let has_name = |words: &[Word]| words.iter().any(|word| matches!(word.meaning, Names(_) | Suggests(_)));
        let fits = |length: usize| {
            let (phrase, is_name) = (&words[..length], matches!(words[length - 1].meaning, Names(_)));
            let follows_part = length > 2 && matches!(words[length - 2].meaning, Subscript(_));
            let is_complete = |phrase| Heading::of(phrase).labels.is_empty();
            // "S/m" and "dB/cm" make sense only with their length.
            let with_unit = &words[..words.len().min(length + 2)];
            !has_name(phrase) || (!(is_name && follows_part) && (is_complete(phrase) || is_complete(with_unit)))
        };
        let length = (2..=words.len().min(MAX_WORDS)).take_while(|&length| fits(length)).last().unwrap_or(1);
        phrases.push(&words[..length]);
        words = &words[length..];
    }
    phrases
}

impl Title {
    pub fn read(line: &str) -> Self {
        let line = plain(if line.len() < LONGEST_LINE { line } else { "" });
        let words = words(&line);
        let mut parts = words.iter().filter(|word| matches!(word.meaning, Real | Imaginary) && word.text.len() > 1);
        let mut title = Self {
            phrases: Vec::new(),
            is_terse: words.iter().all(|word| word.meaning != Label),
            has_unclear_scale: false,
            starts_imaginary: parts.next().map(|first| first.meaning == Imaginary),
            is_polar: names_angle(&words) || names_magnitude(&words),
        };
        let is_known = |word: &Word| !matches!(word.meaning, Label | Prose);
        let (mut follows_label, mut end) = (false, 0);
        for run in words.chunk_by(|a, b| is_known(a) && is_known(b)) {
            if is_known(&run[0]) {
                for phrase in phrases(run) {
                    end += phrase.len();
                    title.add(&words[..end], phrase, follows_label);
                }
            } else {
                end += 1;
            }
            follows_label = run[0].meaning == Label;
        }
        // "The last column has been multiplied by 1000" states a scale outside any phrase.
        let states_scale = |(at, word): (usize, &Word)| {
            leading_factor(word.text).is_some()
                && (word.text.contains(" by") || word.text.starts_with("times") || follows(&words[..at], "unit units"))
        };
        title.has_unclear_scale |=
            title.phrases.iter().all(|phrase| phrase.scale.is_none()) && words.iter().enumerate().any(states_scale);
        title
    }

    fn add(&mut self, line: &[Word], phrase: &[Word], follows_label: bool) {
        let mut heading = Heading::of(phrase);
        if heading.is_guess && heading.quantity != Some(Absorption) {
            return;
        }
        if !self.is_terse {
            let is_named = phrase.iter().any(|word| matches!(word.meaning, Names(_)));
            // A unit alone is the positions' in "vs. nm", but not in "thickness in nm". A loss without its unit is a
            // figure of speech.
            let needs_unit = !is_named || matches!(heading.quantity, Some(Absorption | Conductivity));
            if (needs_unit && heading.unit.is_none()) || (!is_named && follows_label && heading.is_position()) {
                return;
            }
            // A number beside n is rather a density of carriers.
            heading.scale.take_if(|_| heading.quantity.is_some_and(|quantity| REAL.contains(&quantity)));
        }
        if heading.scale.is_some() && heading.quantity.is_some() {
            let is_scale = is_scale(line, phrase, &heading, self.is_terse);
            self.has_unclear_scale |= is_scale.is_none();
            if is_scale != Some(true) {
                (heading.scale, heading.unit) = (None, None);
            }
        }
        self.phrases.extend(heading.quantity.is_some().then_some(heading));
    }

    pub fn names_constant(&self) -> bool {
        self.phrases.iter().any(Heading::is_constant)
    }
}
