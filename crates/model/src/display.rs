//! Numbers as messages show them: three digits, with an SI prefix.

/// Three significant digits, without trailing zeros.
pub fn short(value: f64) -> String {
    let rounded = crate::decimal::rounded(value, 3);
    if rounded == 0.0 || (1e-3..1e9).contains(&rounded.abs()) {
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}

fn prefixed(value: f64, unit: &str, prefixes: &[&str], first_power: i32) -> String {
    let thousands = if value == 0.0 { 0 } else { (value.abs() * 1.0005).log10().div_euclid(3.0) as i32 };
    let thousands = thousands.clamp(first_power, first_power + prefixes.len() as i32 - 1);
    format!("{} {}{unit}", short(value / 1000f64.powi(thousands)), prefixes[(thousands - first_power) as usize])
}

/// A length given in metres.
pub fn length(meters: f64) -> String {
    prefixed(meters, "m", &["p", "n", "µ", "m", "", "k"], -4)
}

/// A frequency given in hertz.
pub fn hertz(frequency: f64) -> String {
    prefixed(frequency, "Hz", &["", "k", "M", "G", "T"], 0)
}

/// An amount of memory given in bytes.
pub fn byte_size(bytes: f64) -> String {
    prefixed(bytes, "B", &["", "k", "M", "G", "T"], 0)
}

/// Whether a frequency in hertz is better known by its wavelength.
pub fn is_optical(frequency: f64) -> bool {
    frequency >= 1e13
}

/// "from … to …" for a band in hertz, or "at …" if its ends look the same. Light goes by its wavelength.
pub fn span([low, high]: [f64; 2]) -> String {
    let wavelength = |frequency| length(crate::constants::LIGHT_SPEED / frequency);
    let [from, to] = if is_optical(high) { [high, low].map(wavelength) } else { [low, high].map(hertz) };
    if from == to { format!("at {from}") } else { format!("from {from} to {to}") }
}
