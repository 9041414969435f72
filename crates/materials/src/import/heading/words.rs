//! Cuts a heading or a title into words, each with its meaning.

use super::vocabulary::Meaning::{self, *};
use super::vocabulary::spellings;
use crate::import::quantity::Quantity::*;
use crate::import::scale::{is_power_of_ten, leading_power};
use crate::import::unit::{ANGSTROM, Kind};

/// TeX, typography and damaged encodings, each after what it stands for.
const REWRITTEN: [(&str, &[&str]); 15] = [
    ("", &["$", "\\mathrm", "\\textrm", "\\rm", "\\,"]),
    ("µ", &["\\textmu", "\\upmu", "\\mu", "\\micro", "\\g(m)", "Âµ", "Î¼", "\u{3bc}"]),
    ("Å", &["\\AA"]),
    ("×", &["\\times", "\\cdot"]),
    ("'", &["^\\prime", "^{\\prime", "\\prime", "′", "’", "´"]),
    ("''", &["″", "”", "\""]),
    ("", &["\\text", "{", "}", "\\"]),
    ("-", &["−", "–"]),
    ("^", &["**"]),
    ("(1/", &["(/", "[/"]),
    ("0", &["₀"]),
    ("1", &["₁"]),
    ("2", &["₂"]),
    ("r", &["ᵣ"]),
    ("i", &["ᵢ"]),
];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
/// Which way a factor goes is settled by the values, so these need not be told apart.
pub const TIMES: [&str; 9] = ["×", "x", "X", "*", "·", "times", "multiplied by", "divided by", "scaled by"];
/// No heading glues more words together.
const MAX_GLUED: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    /// The blanks, brackets and punctuation before it.
    pub gap: &'a str,
    pub text: &'a str,
    pub meaning: Meaning,
}

impl Word<'_> {
    /// Whether it is in a list with blanks between the words.
    pub fn is(&self, list: &str) -> bool {
        list.split(' ').any(|text| self.text.eq_ignore_ascii_case(text))
    }

    pub fn is_numeric(&self) -> bool {
        self.text.starts_with(|letter: char| letter.is_ascii_digit() || letter == '^')
    }

    pub fn opens_bracket(&self) -> bool {
        self.gap.contains(['(', '[', '（'])
    }
}

/// The text in the one notation that `words` reads.
pub fn plain(text: &str) -> String {
    let pairs = REWRITTEN.into_iter().flat_map(|(to, spellings)| spellings.iter().map(move |&from| (from, to)));
    let rewrite =
        |text: String, (from, to): (&str, &str)| if text.contains(from) { text.replace(from, to) } else { text };
    let mut plain = String::new();
    let mut is_raised = false;
    for letter in pairs.fold(text.to_string(), rewrite).chars() {
        let lowered = SUPERSCRIPTS.chars().zip("0123456789-+".chars()).find(|pair| pair.0 == letter);
        if lowered.is_some() && !is_raised {
            plain.push('^');
        }
        is_raised = lowered.is_some() || letter == '^';
        plain.push(lowered.map_or(letter, |pair| pair.1));
    }
    plain
}

/// The rest of a text that starts with a spelling, or with its plural.
fn after_spelling<'a>(text: &'a str, spelling: &str) -> Option<&'a str> {
    let mut rest = text;
    for wanted in spelling.chars() {
        if wanted == ' ' {
            rest = rest.trim_start_matches([' ', '_', '-', '.']);
            continue;
        }
        let mut letters = rest.chars();
        let letter = letters.next()?;
        if letter != wanted && (!letter.to_lowercase().eq([wanted]) || spelling.contains(char::is_uppercase)) {
            return None;
        }
        rest = letters.as_str();
    }
    Some(rest.strip_prefix(['s', 'S']).filter(|after| spelling.len() > 3 && ends_word(after)).unwrap_or(rest))
}

fn ends_word(rest: &str) -> bool {
    !rest.strip_prefix(['-', '.']).unwrap_or(rest).starts_with(char::is_alphanumeric)
}

/// The factor that a text starts with, and the rest. A plain number is one only beside a sign of multiplication, or if
/// it is a power of ten that is too large or too small to name a sample.
pub fn leading_factor(text: &str) -> Option<(f64, &str)> {
    let after_times = |text| TIMES.iter().find_map(|times| str::strip_prefix(text, times));
    let number = after_times(text).map_or(text, |rest| rest.trim_start_matches([' ', '(']));
    let length = number.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
    let (factor, rest) = leading_power(number).or_else(|| Some((number[..length].parse().ok()?, &number[length..])))?;
    let is_power = number.len() - rest.len() != length;
    let before_name = after_times(rest.trim_start()).filter(|_| number.len() == text.len());
    let is_marked = is_power || number.len() < text.len() || before_name.is_some();
    (is_marked || (is_power_of_ten(factor) && !(1.0..1000.0).contains(&factor)))
        .then_some((factor, before_name.unwrap_or(rest)))
}

/// The known words that a text starts with, up to the end of a run of letters and digits, as in "epsReal" or "e1e2".
fn known(text: &str, room: usize) -> Option<Vec<Word<'_>>> {
    let mut matches: Vec<_> =
        spellings(text).filter_map(|(meaning, spelling)| Some((meaning, after_spelling(text, spelling)?))).collect();
    // Within "e1e2" there is no factor 1e2.
    let factor = leading_factor(text).filter(|_| room == MAX_GLUED || after_spelling(text, "1e2").is_none());
    matches.extend(factor.map(|(factor, rest)| (Factor(factor), rest)));
    matches.sort_by_key(|(_, rest)| rest.len());
    matches.into_iter().find_map(|(meaning, rest)| {
        let word = Word { gap: "", text: &text[..text.len() - rest.len()], meaning };
        if ends_word(rest) || !word.text.ends_with(char::is_alphanumeric) {
            return Some(vec![word]);
        }
        // No subscript has decimals.
        if word.is_numeric() && rest.starts_with('.') {
            return None;
        }
        let after_hyphen =
            rest.strip_prefix(['-', '.']).filter(|after| !after.starts_with(|c: char| c.is_ascii_digit()));
        let mut glued = known(after_hyphen.unwrap_or(rest), room.checked_sub(1)?)?;
        // Short words would be found within any name.
        let is_distinct = |word: &Word| match word.meaning {
            Names(_) | Real | Imaginary | Derived { .. } => word.text.len() > 2 || !word.text.is_ascii(),
            meaning => matches!(meaning, Subscript(_) | Factor(_) | Inverse),
        };
        glued[0].gap = &rest[..usize::from(after_hyphen.is_some())];
        let is_pair = matches!((word.text, glued[0].text), ("n", "k") | ("N", "K"));
        (after_hyphen.is_some() || is_pair || is_distinct(&word) || is_distinct(&glued[0]))
            .then(|| [vec![word], glued].concat())
    })
}

/// The meaning that a word has among its neighbours.
fn in_context(before: &[Word], word: Word, next: Option<&Word>) -> Meaning {
    let previous = before.iter().rev().find(|word| word.meaning != Filler);
    let [earlier, later] = [previous, next].map(|word| word.map(|word| word.meaning));
    let is_condition = before.last().is_some_and(|last| last.meaning == Label && last.is_numeric());
    let is_part = |meaning| matches!(meaning, Real | Imaginary | Subscript(_) | Relative);
    let is_temperature = || before.iter().rev().take(2).any(|word| word.is("t temp temperature"));
    let is_operand = || match next {
        Some(next) if matches!(next.meaning, Names(_)) && next.text != "K" && next.gap.trim().is_empty() => {
            before.is_empty() || (word.meaning == Label && word.text.parse().is_ok_and(is_power_of_ten))
        }
        _ => earlier == Some(Slash) && next.is_none_or(Word::opens_bracket),
    };
    match word.meaning {
        // 300 K, T (K), 50 nm, and an author's initial.
        Names(Extinction) if word.text == "K" && (is_condition || is_temperature()) => Label,
        Names(Extinction) if word.opens_bracket() && word.is("k") && is_temperature() => Label,
        Measure(_) | Fraction(_) if is_condition && !word.opens_bracket() => Label,
        Names(_) if word.text.len() == 1 && next.is_some_and(|next| next.gap == ". " && next.meaning == Label) => Label,
        // A value that is stated, as in "k < 1e-6" or "1000 nm film".
        Factor(_) if word.gap.contains(['=', '<', '>', '@']) => Label,
        Factor(_) if word.text.parse::<u32>().is_ok() && earlier == Some(Names(Index)) && later.is_none() => Label,
        // A tolerance, as in "k (±1e-3)".
        Derived { leads: true } if word.is("± +/- +-") && next.is_some_and(Word::is_numeric) => Label,
        Factor(_) if previous.is_some_and(|previous| previous.is("± +/- +-")) => Label,
        // k/n, and a loss in per cent, which may be ε″ or tan δ.
        Slash if [earlier, later] == [Some(Names(Extinction)), Some(Names(Index))] => Function,
        Fraction(_) if earlier == Some(Suggests(DielectricLoss)) => Function,
        // n - 1 and 1 - n.
        Subscript(1) if word.gap.contains('-') && earlier == Some(Names(Index)) => Function,
        Subscript(1) if next.is_some_and(|next| next.gap.contains('-') && next.meaning == Names(Index)) => Function,
        Subscript(_) if matches!(earlier, Some(Names(_) | Relative)) && !word.opens_bracket() => word.meaning,
        Factor(_) | Subscript(_) if word.is_numeric() && next.is_some_and(|next| is_stated_by(word, next)) => Label,
        // 100 k, 2k and k/100.
        Label | Subscript(_) if word.is_numeric() && is_operand() => word.text.parse().map_or(word.meaning, Factor),
        // Sample 2.
        Subscript(_) if earlier == Some(Label) => Label,
        Names(Position(_)) if word.is("e") => {
            let has_suffix = next.is_some_and(|next| is_part(next.meaning) && !next.gap.contains(' '));
            if has_suffix || earlier.is_some_and(is_part) && word.opens_bracket() {
                Names(Permittivity)
            } else {
                word.meaning
            }
        }
        Label if word.is("a") && earlier == Some(Names(Position(Kind::Length))) => Measure(ANGSTROM),
        Slash if matches!(later, Some(Names(_))) => Prose,
        // "α/cm" is per cm, and "λ/cm" is in cm.
        Slash => match earlier {
            Some(
                Names(Absorption | Position(Kind::Wavenumber)) | Suggests(_) | Numerator(..) | Factor(_) | Angular,
            ) => Per,
            _ => Slash,
        },
        meaning => meaning,
    }
}

/// Whether a number and the next word state a condition, rather than scale a column.
fn is_stated_by(number: Word, next: &Word) -> bool {
    let is_plain = leading_power(number.text).is_none();
    let is_unit = matches!(next.meaning, Measure(unit) if unit.kind != Kind::Wavenumber);
    let is_condition = matches!(next.meaning, Label | Fraction(_)) || next.text == "K";
    next.gap.trim().is_empty() && ((is_plain && is_unit) || is_condition)
}

/// Every letter and digit of a `plain` text is in one of its words.
pub fn words(text: &str) -> Vec<Word<'_>> {
    let mut found: Vec<Word> = Vec::new();
    let (mut rest, mut gap_start) = (text, 0);
    while let Some(first) = rest.chars().next() {
        let is_name = |letter: char| letter.is_alphanumeric() || "?\u{fffd}^°".contains(letter);
        let label = || {
            let end = rest.char_indices().find(|&(at, letter)| !is_name(letter) && ends_word(&rest[at..]));
            let text = &rest[..end.map_or(rest.len(), |(at, _)| at)];
            is_name(first).then(|| vec![Word { gap: "", text, meaning: Label }])
        };
        let Some(mut run) = known(rest, MAX_GLUED).or_else(label) else {
            rest = &rest[first.len_utf8()..];
            continue;
        };
        let length: usize = run.iter().map(|word| word.gap.len() + word.text.len()).sum();
        run[0].gap = &text[gap_start..text.len() - rest.len()];
        rest = &rest[length..];
        gap_start = text.len() - rest.len();
        found.extend(run);
    }
    for index in 0..found.len() {
        found[index].meaning = in_context(&found[..index], found[index], found.get(index + 1));
    }
    join_reciprocals(&mut found);
    found
}

/// Gives "1/cm" and "cm^-1" the reciprocal unit, and leaves a filler of the mark.
fn join_reciprocals(words: &mut [Word]) {
    for index in 1..words.len() {
        let (mark, measure, unit) = match (words[index - 1].meaning, words[index].meaning) {
            (Per, Measure(unit)) => (index - 1, index, unit),
            (Measure(unit), Inverse) => (index, index - 1, unit),
            _ => continue,
        };
        if let Some(reciprocal) = if unit.kind == Kind::Length { unit.reciprocal() } else { Some(unit) } {
            (words[mark].meaning, words[measure].meaning) = (Filler, Measure(reciprocal));
        }
    }
}
