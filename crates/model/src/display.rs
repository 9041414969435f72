//! Numbers as messages show them: three digits, with an SI prefix.

const DIGITS: usize = 3;

/// Three significant digits, without trailing zeros.
pub fn short(value: f64) -> String {
    significant(value, DIGITS)
}

fn significant(value: f64, digits: usize) -> String {
    let rounded = crate::decimal::rounded(value, digits);
    if rounded == 0.0 || (1e-3..1e9).contains(&rounded.abs()) {
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}

/// A unit with the prefixes that it takes.
#[derive(Clone, Copy)]
pub struct Unit {
    symbol: &'static str,
    prefixes: &'static [&'static str],
    /// The power of a thousand that the first stands for.
    first_power: i32,
}

/// For lengths.
pub const METERS: Unit = Unit { symbol: "m", prefixes: &["p", "n", "µ", "m", "", "k"], first_power: -4 };
/// For frequencies.
pub const HERTZ: Unit = Unit { symbol: "Hz", prefixes: &["", "k", "M", "G", "T"], first_power: 0 };

impl Unit {
    fn show(self, value: f64, digits: usize) -> String {
        let Self { symbol, prefixes, first_power } = self;
        let thousands = if value == 0.0 { 0 } else { (value.abs() * 1.0005).log10().div_euclid(3.0) as i32 };
        let thousands = thousands.clamp(first_power, first_power + prefixes.len() as i32 - 1);
        let number = significant(value / 1000f64.powi(thousands), digits);
        format!("{number} {}{symbol}", prefixes[(thousands - first_power) as usize])
    }

    /// Two values that a message sets against each other, with as many digits as it takes to tell their sizes apart.
    pub fn apart(self, values: [f64; 2]) -> [String; 2] {
        let differ = |&digits: &usize| self.show(values[0].abs(), digits) != self.show(values[1].abs(), digits);
        let digits = (DIGITS..13).find(differ).unwrap_or(DIGITS);
        values.map(|value| self.show(value, digits))
    }
}

/// A length given in metres.
pub fn length(meters: f64) -> String {
    METERS.show(meters, DIGITS)
}

/// A frequency given in hertz.
pub fn hertz(frequency: f64) -> String {
    HERTZ.show(frequency, DIGITS)
}

/// An amount of memory given in bytes.
pub fn byte_size(bytes: f64) -> String {
    Unit { symbol: "B", ..HERTZ }.show(bytes, DIGITS)
}

/// Whether a frequency in hertz is better known by its wavelength.
pub fn is_optical(frequency: f64) -> bool {
    frequency >= 1e13
}

/// "from … to …" for a band in hertz, or "at …" if its ends look the same. Light goes by its wavelength.
pub fn span(band: [f64; 2]) -> String {
    spanning(band).text()
}

/// The same as an argument of a message.
pub fn spanning([low, high]: [f64; 2]) -> crate::Message {
    let wavelength = |frequency| length(crate::constants::LIGHT_SPEED / frequency);
    let [from, to] = if is_optical(high) { [high, low].map(wavelength) } else { [low, high].map(hertz) };
    if from == to { crate::message!(at_one_value, value = from) } else { crate::message!(from_to, from, to) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_that_differ_are_shown_to_differ() {
        assert_eq!(HERTZ.apart([2.997_924_58e9, 3e9]), ["2.998 GHz", "3 GHz"]);
        assert_eq!(HERTZ.apart([2.412_345e9, 3e9]), ["2.41 GHz", "3 GHz"]);
        assert_eq!(METERS.apart([-0.050_002, 0.05]), ["-50.002 mm", "50 mm"]);
    }
}
