//! The units of a table's first column.

use huygens_model::constants::{HERTZ_PER_EV, LIGHT_SPEED};

#[derive(Debug, PartialEq)]
pub struct Unit {
    pub name: &'static str,
    /// Other spellings, in lower case.
    spellings: &'static [&'static str],
    /// Metres in it, or hertz.
    size: f64,
    is_length: bool,
}

const fn length(name: &'static str, size: f64, spellings: &'static [&'static str]) -> Unit {
    Unit { name, spellings, size, is_length: true }
}

const fn frequency(name: &'static str, size: f64, spellings: &'static [&'static str]) -> Unit {
    Unit { name, spellings, size, is_length: false }
}

/// The most common come first, and are the ones offered.
pub static UNITS: [Unit; 13] = [
    length("nm", 1e-9, &["nanometer", "nanometre", "нм"]),
    length("µm", 1e-6, &["um", "\u{3bc}m", "micron", "micrometer", "micrometre", "мкм"]),
    frequency("eV", HERTZ_PER_EV, &["electronvolt", "эв", "ев"]),
    length("Å", 1e-10, &["angstrom", "ångström"]),
    frequency("1/cm", 100.0 * LIGHT_SPEED, &["cm-1", "cm^-1", "cm⁻¹"]),
    frequency("THz", 1e12, &["тгц"]),
    frequency("GHz", 1e9, &["ггц"]),
    frequency("MHz", 1e6, &["мгц"]),
    frequency("Hz", 1.0, &["гц"]),
    length("m", 1.0, &[]),
    length("mm", 1e-3, &[]),
    frequency("kHz", 1e3, &[]),
    frequency("meV", 1e-3 * HERTZ_PER_EV, &[]),
];

pub const OFFERED: usize = 10;
pub static MICROMETER: &Unit = &UNITS[1];

impl Unit {
    pub fn find(typed: &str) -> Option<&'static Self> {
        let typed = typed.trim().to_lowercase();
        let singular = typed.strip_suffix('s').filter(|stem| stem.len() > 4).unwrap_or(&typed);
        UNITS.iter().find(|unit| unit.name.to_lowercase() == typed || unit.spellings.contains(&singular))
    }

    pub fn hertz(&self, value: f64) -> f64 {
        if self.is_length { LIGHT_SPEED / (value * self.size) } else { value * self.size }
    }
}
