//! What a title or a comment says about the columns, as in "n and k of gold against wavelength (nm)".

use super::vocabulary::Meaning::*;
use super::words::{Word, plain, words};
use super::{Heading, LONGEST_LINE, MAX_WORDS};
use crate::import::quantity::Quantity::{Absorption, Conductivity};
use crate::import::quantity::REAL;

pub struct Title {
    /// Its runs of known words that name a quantity.
    pub phrases: Vec<Heading>,
    /// Whether it has no other words.
    pub is_terse: bool,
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
        let mut title = Self { phrases: Vec::new(), is_terse: words.iter().all(|word| word.meaning != Label) };
        let is_known = |word: &Word| !matches!(word.meaning, Label | Prose);
        let mut follows_label = false;
        for run in words.chunk_by(|a, b| is_known(a) && is_known(b)) {
            if is_known(&run[0]) {
                phrases(run).into_iter().for_each(|phrase| title.add(phrase, follows_label));
            }
            follows_label = run[0].meaning == Label;
        }
        title
    }

    fn add(&mut self, phrase: &[Word], follows_label: bool) {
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
        self.phrases.extend(heading.quantity.is_some().then_some(heading));
    }

    pub fn names_constant(&self) -> bool {
        self.phrases.iter().any(Heading::is_constant)
    }
}
