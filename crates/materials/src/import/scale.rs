//! Scale factors, as in "k (×10⁻³)".

use huygens_model::{Message, message};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub factor: f64,
    /// Whether it is part of the unit, as in "10⁴ 1/cm". Elsewhere authors write 10³ and 10⁻³ for the same thing.
    pub is_unit: bool,
}

impl Scale {
    /// What the cells are to be multiplied by: the factor or its inverse, whichever brings `size` nearer to `usual`.
    pub fn multiplier(self, size: impl Fn(f64) -> f64, usual: f64) -> f64 {
        let distance = |factor: f64| (size(factor).abs().max(f64::MIN_POSITIVE) / usual).ln().abs();
        if self.is_unit || distance(self.factor) <= distance(1.0 / self.factor) {
            self.factor
        } else {
            1.0 / self.factor
        }
    }

    /// The note on it, given where it stands.
    pub fn note(self, column: Message, multiplier: f64) -> Message {
        let multiplier = format!("{multiplier:.0e}");
        if self.is_unit {
            message!(import_scaled, column, multiplier)
        } else {
            message!(import_scale_chosen, column, multiplier)
        }
    }
}

pub fn is_power_of_ten(factor: f64) -> bool {
    (factor.log10() - factor.log10().round()).abs() < 1e-9
}

/// The length of the digits at the start of a text, with any sign before them.
fn integer_length(text: &str) -> usize {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let count = digits.bytes().take_while(u8::is_ascii_digit).count();
    if count == 0 { 0 } else { text.len() - digits.len() + count }
}

/// The power of ten that a text starts with, as in 10^-3, 10^(-3), 10-3, 1e-3 or E-3, and the rest.
pub fn leading_power(text: &str) -> Option<(f64, &str)> {
    ["10^(", "10^", "10e", "10E", "1e", "1E", "1.0e", "1.0E", "10", "e", "E"].into_iter().find_map(|base| {
        let rest = text.strip_prefix(base)?;
        let (exponent, after) = rest.split_at(integer_length(rest));
        // Without a mark between them, only a sign tells an exponent from more digits.
        let needs_sign = ["10", "e", "E"].contains(&base);
        let exponent: i8 = exponent.parse().ok().filter(|_| !needs_sign || exponent.starts_with(['-', '+']))?;
        let after = after.strip_prefix(')').filter(|_| base.ends_with('(')).unwrap_or(after);
        Some((format!("1e{exponent}").parse().ok().filter(|_| exponent.unsigned_abs() < 25)?, after))
    })
}
