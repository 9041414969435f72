//! The units of wavelength, energy and frequency.

use std::f64::consts::TAU;

use huygens_model::constants::{HERTZ_PER_EV, LIGHT_SPEED};

use self::Kind::{AngularFrequency, Energy, Frequency, Length, Wavenumber};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Length,
    Energy,
    Frequency,
    AngularFrequency,
    Wavenumber,
}

#[derive(Debug, PartialEq)]
pub struct Unit {
    pub name: &'static str,
    /// In lower case, with bars between them. A blank in one may be left out.
    pub spellings: &'static str,
    /// Metres in it, or hertz.
    size: f64,
    pub kind: Kind,
}

const fn unit(name: &'static str, kind: Kind, size: f64, spellings: &'static str) -> Unit {
    Unit { name, spellings, size, kind }
}

/// The most common come first, and are the ones offered.
pub static UNITS: [Unit; 24] = [
    unit("nm", Length, 1e-9, "nm|nano meter|nano metre|нм"),
    unit("µm", Length, 1e-6, "µ m|μ m|u m|mu m|mkm|micro m|micron|micro meter|micro metre|mikrometer|мкм"),
    unit("eV", Energy, HERTZ_PER_EV, "e v|electron volt|эв|ев"),
    unit("Å", Length, 1e-10, "å|aa|ang|angstrom|angstroem|ångström|ångstrom"),
    unit("1/cm", Wavenumber, 1e2 * LIGHT_SPEED, "cm-1|cm^-1|cm⁻¹|kayser|см-1|см^-1"),
    unit("THz", Frequency, 1e12, "thz|terahertz|1/ps|/ps|ps^-1|ps-1|тгц"),
    unit("GHz", Frequency, 1e9, "ghz|gigahertz|1/ns|/ns|ns^-1|ns-1|ггц"),
    unit("MHz", Frequency, 1e6, "mhz|megahertz|мгц"),
    unit("Hz", Frequency, 1.0, "hz|hertz|1/s|1/sec|/s|/sec|s^-1|s-1|гц"),
    unit("m", Length, 1.0, "m|meter|metre"),
    unit("mm", Length, 1e-3, "mm|milli meter|milli metre"),
    unit("cm", Length, 1e-2, "cm|centi meter|centi metre|см"),
    unit("km", Length, 1e3, "km"),
    unit("kHz", Frequency, 1e3, "khz|kilohertz"),
    unit("PHz", Frequency, 1e15, "phz|1/fs|/fs|fs^-1|fs-1"),
    unit("rad/s", AngularFrequency, 1.0 / TAU, "rad / s|rad / sec|rad s^-1|rad s-1|rad per s"),
    unit("Trad/s", AngularFrequency, 1e12 / TAU, "trad / s"),
    unit("meV", Energy, 1e-3 * HERTZ_PER_EV, "mev"),
    unit("keV", Energy, 1e3 * HERTZ_PER_EV, "kev"),
    unit("1/nm", Wavenumber, 1e9 * LIGHT_SPEED, "nm-1"),
    unit("1/µm", Wavenumber, 1e6 * LIGHT_SPEED, "1/um"),
    unit("1/mm", Wavenumber, 1e3 * LIGHT_SPEED, "mm-1"),
    unit("1/m", Wavenumber, LIGHT_SPEED, "m-1"),
    unit("1/km", Wavenumber, 1e-3 * LIGHT_SPEED, "km-1"),
];

pub const OFFERED: usize = 10;
pub static NANOMETER: &Unit = &UNITS[0];
pub static MICROMETER: &Unit = &UNITS[1];
pub static ANGSTROM: &Unit = &UNITS[3];

impl Unit {
    pub fn find(typed: &str) -> Option<&'static Self> {
        let typed = typed.trim().to_lowercase();
        let singular = typed.strip_suffix('s').filter(|stem| stem.len() > 4).unwrap_or(&typed);
        let is_spelt = |unit: &Unit| unit.spellings.split('|').any(|spelling| spelling.replace(' ', "") == singular);
        UNITS.iter().find(|unit| unit.name.to_lowercase() == typed || is_spelt(unit))
    }

    /// 1/cm for cm.
    pub fn reciprocal(&self) -> Option<&'static Self> {
        UNITS.iter().find(|unit| unit.name.strip_prefix("1/") == Some(self.name))
    }

    /// What a reciprocal length is in 1/m.
    pub fn per_meter(&self) -> Option<f64> {
        (self.kind == Wavenumber).then_some(self.size / LIGHT_SPEED)
    }

    pub fn hertz(&self, value: f64) -> f64 {
        if self.kind == Length { LIGHT_SPEED / (value * self.size) } else { value * self.size }
    }
}
