//! One line of a deck, and the numbers in its fields.

use std::fmt::Display;

use huygens_model::{Message, Refusal, message};
use huygens_scenario::suggest::{number, quoted};

use super::fields;
use super::symbols::{Fault, Symbols};

/// Of a field, so that products of two stay within what a scenario takes.
pub const LARGEST: f64 = 1e15;

/// A card's name and line.
#[derive(Clone, Copy)]
pub struct Origin {
    pub name: [char; 2],
    pub line: usize,
}

impl Origin {
    pub fn place(self) -> String {
        format!("line {}", self.line)
    }

    pub fn card(self) -> String {
        self.name.iter().collect()
    }

    /// The refusal of a card that asks for what no scenario has.
    pub fn unsupported(self, feature: Message) -> Refusal {
        message!(card_not_supported, card = self.card(), feature).at(self.place())
    }

    /// The refusal of an expression.
    pub fn fault(self, fault: Fault, text: &str) -> Refusal {
        match fault {
            Fault::Syntax => message!(card_bad_expression, card = self.card(), text = quoted(text.trim())),
            Fault::Unknown(name) => message!(card_unknown_symbol, card = self.card(), name = quoted(&name)),
        }
        .at(self.place())
    }
}

/// Fields count from 0 here and from 1 in messages. Only those that are asked for are read, as the rest may be a remark.
pub struct Card<'a> {
    pub origin: Origin,
    fields: Vec<String>,
    symbols: &'a Symbols,
}

impl<'a> Card<'a> {
    /// `text` is what follows the name.
    pub fn new(origin: Origin, text: &str, symbols: &'a Symbols) -> Self {
        let is_geometry = matches!(origin.name, ['G', own] if own != 'N' && own != 'D');
        // The whole of a scale may be a unit.
        let is_unit = |word: &str| origin.name != ['G', 'S'] && symbols.is_unit(word);
        Self { origin, fields: fields::split(text, is_geometry, &is_unit), symbols }
    }

    pub fn text(&self, field: usize) -> &str {
        self.fields.get(field).map_or("", String::as_str)
    }

    pub fn evaluate(&self, text: &str) -> Result<f64, Refusal> {
        if text.is_empty() { Ok(0.0) } else { self.symbols.evaluate(text).map_err(|own| self.origin.fault(own, text)) }
    }

    /// 0 if it is blank.
    pub fn real(&self, field: usize) -> Result<f64, Refusal> {
        let value = self.evaluate(self.text(field))?;
        if value.abs() > LARGEST { Err(self.out_of_range(field, "±10¹⁵")) } else { Ok(value) }
    }

    pub fn reals<const N: usize>(&self, first: usize) -> Result<[f64; N], Refusal> {
        let mut values = [0.0; N];
        for (field, value) in (first..).zip(&mut values) {
            *value = self.real(field)?;
        }
        Ok(values)
    }

    /// `range` is in signs that need no translation.
    pub fn out_of_range(&self, field: usize, range: impl Display) -> Refusal {
        let (card, value) = (self.origin.card(), number(self.evaluate(self.text(field)).unwrap_or_default()));
        message!(card_out_of_range, card, field = field + 1, value, range).at(self.origin.place())
    }

    pub fn positive(&self, field: usize) -> Result<f64, Refusal> {
        Some(self.real(field)?).filter(|&value| value > 0.0).ok_or_else(|| self.out_of_range(field, "> 0"))
    }

    pub fn at_least(&self, field: usize, least: f64) -> Result<f64, Refusal> {
        let value = Some(self.real(field)?).filter(|&value| value >= least);
        value.ok_or_else(|| self.out_of_range(field, format!("≥ {least}")))
    }

    /// Rounded, since an expression may give a count.
    pub fn integer(&self, field: usize, [least, most]: [i64; 2]) -> Result<i64, Refusal> {
        let value = Some(self.real(field)?.round() as i64).filter(|value| (least..=most).contains(value));
        value.ok_or_else(|| self.out_of_range(field, format!("{least} … {most}")))
    }

    /// A tag, or the number of a segment.
    pub fn label(&self, field: usize) -> Result<i64, Refusal> {
        self.integer(field, [0, 999_999_999])
    }

    /// Refuses a further number after so many fields: one of them was then split, and the rest are misread.
    pub fn ends_after(&self, count: usize) -> Result<(), Refusal> {
        match self.real(count) {
            Ok(value) if value != 0.0 && self.text(count).contains(|own: char| own.is_ascii_digit()) => {
                Err(message!(card_too_long, card = self.origin.card(), count).at(self.origin.place()))
            }
            _ => Ok(()),
        }
    }
}
