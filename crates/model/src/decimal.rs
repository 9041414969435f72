//! Decimal text as numbers, through the JSON reader that every build has. The standard library's reader would bring a
//! second table of powers, and 12 KB more, into the page's first load.

/// The number nearest to digits with perhaps a point and an exponent, but no sign. `None` if it is not finite.
pub fn parse(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    // JSON wants a digit on each side of the point, and no leading zero.
    let whole = Some(whole.trim_start_matches('0')).filter(|rest| !rest.is_empty()).unwrap_or("0");
    serde_json::from_str(&format!("{whole}.{fraction}0{exponent}")).ok()
}

/// A number with so many significant digits, at least one.
pub fn rounded(value: f64, digits: usize) -> f64 {
    serde_json::from_str(&format!("{value:.*e}", digits - 1)).unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_the_bits_that_the_standard_library_gives() {
        let texts = "0 000 007 5. .5 00.50 5.e3 1E+2 2e-007 0.1 4.9e-324 1e-999 1.7976931348623157e308 1e309 . .e3 \
                     9007199254740993 9007199254740993.00000000000000000001 123456789012345678901234567890";
        for text in texts.split(' ') {
            assert_eq!(parse(text), text.parse().ok().filter(|value: &f64| value.is_finite()), "{text}");
        }
        let values = (-3000..3000).map(|tenth| -(10f64.powf(f64::from(tenth) / 10.0)));
        for value in values.chain([0.0, -0.0, f64::INFINITY]) {
            assert_eq!(rounded(value, 13).to_bits(), format!("{value:.12e}").parse::<f64>().unwrap().to_bits());
        }
    }
}
