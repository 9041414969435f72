//! Tells from a heading what its column holds. Each word is used, or is kept as a label for the notes.

use huygens_model::{Message, message};

pub mod cut;
pub mod title;
mod vocabulary;
mod words;

use self::vocabulary::Meaning::{self, *};
pub use self::words::plain;
use self::words::{Word, words};
use super::quantity::Quantity::{self, *};
use super::quantity::REAL;
use super::scale::{Scale, is_power_of_ten};
use super::unit::{Kind, Unit};

/// A line of more bytes is neither headings nor a title about the columns.
pub const LONGEST_LINE: usize = 2000;
/// No heading has more words.
const MAX_WORDS: usize = 12;
/// An unknown word up to this long may be a unit's prefix.
const PREFIX_LETTERS: usize = 5;
const ANGLE_UNITS: &str = "° deg degree degrees rad radian radians mrad µrad urad";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub text: String,
    /// `None` for a column of something else.
    pub quantity: Option<Quantity>,
    pub unit: Option<&'static Unit>,
    /// The size in SI of the dB or S in a loss's unit.
    numerator: Option<f64>,
    pub scale: Option<Scale>,
    pub is_angular: bool,
    /// The words that are not understood, or that do not go with the others.
    pub labels: Vec<String>,
    /// How many of those do not go with the others.
    conflicts: usize,
    pub is_prose: bool,
    /// Whether its name has other meanings too, as "loss factor" has.
    pub is_guess: bool,
    /// Why the column cannot be read.
    fault: Option<Message>,
}

/// The quantity that words name, with its part.
fn named(words: &[Word]) -> Option<Quantity> {
    let meanings = || words.iter().map(|word| word.meaning);
    let has = |meaning| meanings().any(|found| found == meaning);
    let name = meanings().find_map(|meaning| if let Names(name) = meaning { Some(name) } else { None });
    let hint = meanings().find_map(|meaning| if let Suggests(hint) = meaning { Some(hint) } else { None });
    let part = meanings().find(|meaning| matches!(meaning, Real | Imaginary | Subscript(_)));
    let is_imaginary = matches!(part, Some(Imaginary | Subscript(2)));
    let in_siemens = meanings().any(|meaning| matches!(meaning, Numerator(Conductivity, _)));
    let is_per_length = meanings().any(|meaning| matches!(meaning, Measure(unit) if unit.kind == Kind::Wavenumber));
    let is_derived = meanings().any(|meaning| matches!(meaning, Derived { .. }));
    let has_sigma = words.iter().any(|word| ["sigma", "σ"].contains(&&*word.text.to_lowercase()));
    Some(match name.or(hint)? {
        // Without its unit, sigma is a standard deviation.
        _ if is_derived || (has_sigma && !is_per_length) => return None,
        Conductivity if is_imaginary => return None,
        Extinction | DielectricLoss if is_per_length && !in_siemens => Absorption,
        Index if part == Some(Imaginary) || (has(Imaginary) && part != Some(Real)) => Extinction,
        Permittivity if is_imaginary => DielectricLoss,
        quantity => quantity,
    })
}

/// Whether words say only which part, as "Im" does.
fn is_part(words: &[Word]) -> bool {
    matches!(words, [part, rest @ ..] if matches!(part.meaning, Real | Imaginary) && rest.iter().all(|word| word.meaning == Filler))
}

/// Whether words name a loss angle or a phase, as "δ (mrad)" does and "k (β phase)" does not.
fn names_angle(words: &[Word]) -> bool {
    let words: Vec<&Word> = words.iter().filter(|word| !matches!(word.meaning, Filler | Slash | Per)).collect();
    let is_tangent = |word: &Word| word.meaning == Names(LossTangent);
    let is_loss = |word: &Word| {
        word.meaning == Suggests(DielectricLoss) || word.is("phase") || ["δ", "delta"].contains(&word.text)
    };
    let pairs = || words.windows(2).map(|pair| (pair[0], pair[1]));
    let is_named = words.iter().any(|word| word.is("arg verlustwinkel"))
        || pairs().any(|(a, b)| (is_loss(a) && b.is("angle")) || (a.is("angle") && is_loss(b)));
    let is_phase = words.first().is_some_and(|first| first.is("phase"));
    (is_named && !words.iter().any(|word| is_tangent(word)))
        || (is_phase && words.len() == 1)
        || pairs().any(|(a, b)| b.is(ANGLE_UNITS) && (is_loss(a) || is_tangent(a) || (is_phase && !a.is_numeric())))
}

/// Whether words name the magnitude of n or ε, as in |ε|.
fn names_magnitude(words: &[Word]) -> bool {
    (0..words.len()).any(|at| {
        words[at].gap.ends_with('|')
            && named(&words[at..words.len().min(at + 2)]).is_some_and(|name| REAL.contains(&name))
    })
}

impl Heading {
    pub fn read(text: &str) -> Self {
        Self { text: text.trim().into(), ..Self::of(&words(&plain(text))) }
    }

    /// For a column that no heading names.
    pub fn assumed(quantity: Quantity) -> Self {
        Self { text: quantity.symbol().into(), quantity: Some(quantity), ..Self::default() }
    }

    /// With what a further line of headings has in its column.
    pub fn with(&self, cell: &str) -> Self {
        let cell = cell.strip_prefix(['(', '[']).and_then(|cell| cell.strip_suffix([')', ']'])).unwrap_or(cell);
        // A dash or a 1 stands for no unit.
        if cell == "1" || words(&plain(cell)).is_empty() {
            return self.clone();
        }
        let joined = Self::read(&format!("{} ({cell})", self.text));
        Self { quantity: joined.quantity.or(self.quantity.filter(|_| self.is_position())), ..joined }
    }

    /// Makes a bare "Re" or "Im" a part of n or of ε.
    pub fn name_part(&mut self, real: Quantity) {
        if is_part(&words(&plain(&self.text))) {
            let name = if real == Index { "n" } else { "eps" };
            *self = Self { text: self.text.clone(), ..Self::read(&format!("{name} {}", self.text)) };
        }
    }

    fn of(words: &[Word]) -> Self {
        // An angle stands for the loss, so a table with no other is refused.
        let is_angle = names_angle(words);
        let mut heading = Self { quantity: if is_angle { Some(LossTangent) } else { named(words) }, ..Self::default() };
        for (index, word) in words.iter().enumerate() {
            let is_used = is_angle && word.is(ANGLE_UNITS);
            if !is_used && !heading.take(&words[..index], word, &words[index + 1..]) {
                heading.labels.push(word.text.into());
                heading.conflicts += usize::from(word.meaning != Label);
            }
        }
        if is_angle || (heading.quantity.is_some_and(|name| REAL.contains(&name)) && names_magnitude(words)) {
            heading.fault = Some(message!(heading_is_polar));
        }
        let has = |meaning| words.iter().any(|word| word.meaning == meaning);
        heading.is_angular &= !has(PerCycle);
        if let (None, Some(unit), true) = (heading.quantity, heading.unit, heading.labels.is_empty()) {
            heading.quantity = Some(Position(unit.kind));
        }
        let has_number = words.iter().any(|word| matches!(word.meaning, Label | Subscript(_)) && word.is_numeric());
        let lost_exponent = heading.quantity == Some(Position(Kind::Wavenumber))
            && heading.unit.is_some_and(|unit| unit.kind == Kind::Length);
        if lost_exponent || (has_number && heading.quantity.is_none_or(Quantity::is_position)) {
            heading.unit = None;
        }
        heading
    }

    /// Whether the word has a use in this heading.
    fn take(&mut self, before: &[Word], word: &Word, after: &[Word]) -> bool {
        let is_constant = self.quantity.is_some_and(|quantity| !quantity.is_position());
        let has_unit = !is_constant || matches!(self.quantity, Some(Absorption | Conductivity));
        let is_part = |meaning: Meaning| matches!(meaning, Real | Imaginary | Subscript(_));
        let is_first_part = !before.iter().any(|word| is_part(word.meaning));
        match word.meaning {
            Names(name) => {
                self.is_angular |= name == Position(Kind::AngularFrequency) && !is_constant;
                let is_first = !before.iter().any(|word| matches!(word.meaning, Names(_)));
                let is_whole = matches!((name, self.quantity), (Permittivity, Some(DielectricLoss)));
                return self.quantity.is_some() && (is_first || is_whole || self.quantity == Some(name));
            }
            Suggests(hint) => {
                self.is_guess = !before.iter().chain(after).any(|word| matches!(word.meaning, Names(_)));
                let is_loss = is_constant && self.quantity != self.quantity.and_then(Quantity::real_part);
                return is_loss || self.quantity == Some(hint);
            }
            Real => return is_constant && (is_first_part || matches!(self.quantity, Some(Index | Permittivity))),
            Imaginary => {
                let is_loss = matches!(self.quantity, Some(Extinction | DielectricLoss));
                return is_loss && !before.iter().any(|word| word.meaning == Real);
            }
            Subscript(1) => return self.quantity == Some(Permittivity),
            Subscript(_) => return self.quantity == Some(DielectricLoss),
            Relative => return is_constant,
            Measure(unit) if has_unit && self.unit.is_none() => {
                // A lost µ leaves "?m", and "\mu m" has many more spellings than are known.
                let may_be_prefix = |last: &Word| last.meaning == Label && last.text.chars().count() <= PREFIX_LETTERS;
                let is_whole = ["m", "Hz", "eV", "1/m", "rad/s"].contains(&unit.name);
                if is_whole && !word.opens_bracket() && before.last().is_some_and(may_be_prefix) {
                    return false;
                }
                self.unit = Some(unit);
            }
            Measure(_)
                if !has_unit && (word.text.len() > 1 || before.last().is_some_and(|last| last.meaning == Slash)) =>
            {
                self.fault = Some(message!(heading_wrong_unit));
                return false;
            }
            Numerator(quantity, size) if self.quantity == Some(quantity) => self.numerator = Some(size),
            Factor(factor) | Fraction(factor) => {
                let next = after.iter().find(|word| word.meaning != Filler);
                let is_bare = word.is_numeric();
                let joins_unit = next.is_some_and(|next| matches!(next.meaning, Measure(_) | Numerator(..) | Angular))
                    && !after[0].opens_bracket();
                let stands_for_unit = is_bare && word.opens_bracket() && self.quantity == Some(DielectricLoss);
                let is_exponent =
                    |word: &Word| matches!(word.meaning, Label | Subscript(_) | Function) && word.is_numeric();
                if self.scale.is_some() || !is_power_of_ten(factor) || after.first().is_some_and(is_exponent) {
                    self.fault = Some(message!(heading_odd_factor));
                }
                let is_unit = joins_unit || stands_for_unit || word.meaning == Fraction(factor);
                self.scale = Some(Scale { factor, is_unit });
            }
            Angular if !is_constant => self.is_angular = true,
            PerCycle if !is_constant => {}
            Function | Inverse | Per | PerCycle if self.quantity.is_some() => {
                let is_unit = |word: &Word| matches!(word.meaning, Measure(unit) if unit.kind == Kind::Wavenumber);
                // 1/λ is a wavenumber, as its unit says.
                if word.meaning == Function || is_constant || !after.iter().any(is_unit) {
                    self.fault = Some(message!(heading_is_function));
                }
            }
            Prose => self.is_prose = true,
            Filler | Slash => {}
            _ => return false,
        }
        true
    }

    pub fn is_position(&self) -> bool {
        self.quantity.is_some_and(Quantity::is_position)
    }

    pub fn is_constant(&self) -> bool {
        self.quantity.is_some() && !self.is_position()
    }

    /// What the column's numbers are in SI apart from any scale factor, or why they cannot be read.
    pub fn size(&self) -> Result<f64, Message> {
        let sign = if plain(&self.text).starts_with('-') && self.is_constant() { -1.0 } else { 1.0 };
        let per_meter = self.unit.and_then(Unit::per_meter);
        let size = match (self.fault.clone(), self.quantity) {
            (Some(fault), _) => Err(fault),
            (_, Some(Absorption)) => per_meter
                .map(|size| size * self.numerator.unwrap_or(1.0))
                .ok_or(message!(heading_lacks_absorption_unit)),
            (_, Some(Conductivity)) if self.scale.is_some_and(|scale| !scale.is_unit) => {
                Err(message!(heading_ambiguous_factor))
            }
            (_, Some(Conductivity)) => {
                per_meter.zip(self.numerator).map(|(a, b)| a * b).ok_or(message!(heading_lacks_conductivity_unit))
            }
            _ => Ok(1.0),
        };
        size.map(|size| sign * size)
    }

    /// Takes from a title's phrase about the same quantity what the heading leaves open. Whether there was any.
    pub fn complete(&mut self, phrase: &Self) -> bool {
        let before = self.clone();
        let is_open = self.unit.is_none();
        if is_open {
            (self.unit, self.numerator) = (phrase.unit, self.numerator.or(phrase.numerator));
        }
        if is_open || phrase.unit.is_none() {
            self.scale = self.scale.or(phrase.scale);
        }
        let is_unnamed = Unit::find(self.text.trim_matches(['(', ')', '[', ']'])).is_some();
        self.is_angular |= phrase.is_angular && (is_open || is_unnamed);
        *self != before
    }
}

/// The unit that a label starts with, as in "632.8 nm", or why the label cannot be left aside.
pub fn unit_in_label(label: &str) -> Result<Option<&'static Unit>, Message> {
    let start = plain(label.get(..LONGEST_LINE).unwrap_or(label));
    match words(&start).iter().map(|word| word.meaning).find(|meaning| *meaning != Filler) {
        Some(Measure(unit)) => Ok(Some(unit)),
        Some(Factor(_) | Fraction(_)) => Err(message!(import_row_scaled, label = super::text::quoted(label))),
        _ => Ok(None),
    }
}
