//! Units of measure.

use huygens_model::constants::HERTZ_PER_EV;
use huygens_model::{Message, message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::suggest;

/// What a number measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Dimension {
    /// A pure number.
    Number,
    /// In the scenario's length unit.
    Length,
    /// In the scenario's frequency unit.
    Frequency,
    /// Seconds.
    Time,
    /// Degrees.
    Angle,
    /// Time steps.
    Steps,
    /// dB.
    Decibels,
    /// S/m.
    Conductivity,
    /// Ω/m.
    MagneticConductivity,
    /// A.
    Current,
    /// V.
    Voltage,
    /// A/m.
    CurrentPerLength,
    /// V/m.
    VoltagePerLength,
    /// Ω.
    Resistance,
    /// H.
    Inductance,
    /// F.
    Capacitance,
}

impl Dimension {
    /// Every dimension, with an example.
    pub(crate) const ALL: [(Self, &str); 16] = [
        (Self::Number, "2.5"),
        (Self::Length, "\"25 mm\""),
        (Self::Frequency, "\"2.4 GHz\""),
        (Self::Time, "\"2 ns\" or \"30 steps\""),
        (Self::Angle, "90 or \"1.57 rad\""),
        (Self::Steps, "2000"),
        (Self::Decibels, "-60"),
        (Self::Conductivity, "\"0.01 S/m\""),
        (Self::MagneticConductivity, "\"100 ohm/m\""),
        (Self::Current, "\"1 A\""),
        (Self::Voltage, "\"1 V\""),
        (Self::CurrentPerLength, "\"1 A/m\""),
        (Self::VoltagePerLength, "\"1 V/m\""),
        (Self::Resistance, "\"50 ohm\""),
        (Self::Inductance, "\"10 nH\""),
        (Self::Capacitance, "\"2 pF\""),
    ];

    pub(crate) fn noun(self) -> Message {
        match self {
            Self::Number => message!(dimension_number),
            Self::Length => message!(dimension_length),
            Self::Frequency => message!(dimension_frequency),
            Self::Time => message!(dimension_time),
            Self::Angle => message!(dimension_angle),
            Self::Steps => message!(dimension_steps),
            Self::Decibels => message!(dimension_decibels),
            Self::Conductivity => message!(dimension_conductivity),
            Self::MagneticConductivity => message!(dimension_magnetic_conductivity),
            Self::Current => message!(dimension_current),
            Self::Voltage => message!(dimension_voltage),
            Self::CurrentPerLength => message!(dimension_current_per_length),
            Self::VoltagePerLength => message!(dimension_voltage_per_length),
            Self::Resistance => message!(dimension_resistance),
            Self::Inductance => message!(dimension_inductance),
            Self::Capacitance => message!(dimension_capacitance),
        }
    }

    pub(crate) fn example(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// The units in which a scenario's plain numbers and its results are given.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Units {
    /// Metres in the length unit.
    pub length: f64,
    /// Hertz in the frequency unit.
    pub frequency: f64,
    /// Such as `mm`.
    pub length_name: String,
    /// Such as `GHz`.
    pub frequency_name: String,
}

impl Units {
    /// The size in SI of a unit with one of these names.
    #[doc(hidden)]
    pub fn size_of(name: &str) -> Option<f64> {
        Unit::find(name).map(|unit| unit.size)
    }
}

/// A unit that can follow a number.
#[derive(Debug)]
pub(crate) struct Unit {
    pub name: &'static str,
    pub dimension: Dimension,
    /// Its size in SI; in degrees for an angle.
    pub size: f64,
}

const fn unit(name: &'static str, dimension: Dimension, size: f64) -> Unit {
    Unit { name, dimension, size }
}

static UNITS: &[Unit] = {
    use Dimension::*;
    &[
        unit("m", Length, 1.0),
        unit("km", Length, 1e3),
        unit("cm", Length, 1e-2),
        unit("mm", Length, 1e-3),
        unit("µm", Length, 1e-6),
        unit("nm", Length, 1e-9),
        unit("pm", Length, 1e-12),
        unit("in", Length, 0.0254),
        unit("mil", Length, 25.4e-6),
        unit("Hz", Frequency, 1.0),
        unit("kHz", Frequency, 1e3),
        unit("MHz", Frequency, 1e6),
        unit("GHz", Frequency, 1e9),
        unit("THz", Frequency, 1e12),
        unit("PHz", Frequency, 1e15),
        unit("eV", Frequency, HERTZ_PER_EV),
        unit("meV", Frequency, HERTZ_PER_EV * 1e-3),
        unit("s", Time, 1.0),
        unit("ms", Time, 1e-3),
        unit("µs", Time, 1e-6),
        unit("ns", Time, 1e-9),
        unit("ps", Time, 1e-12),
        unit("fs", Time, 1e-15),
        unit("deg", Angle, 1.0),
        unit("rad", Angle, 180.0 / std::f64::consts::PI),
        unit("steps", Steps, 1.0),
        unit("dB", Decibels, 1.0),
        unit("%", Number, 0.01),
        unit("S/m", Conductivity, 1.0),
        unit("mS/m", Conductivity, 1e-3),
        unit("MS/m", Conductivity, 1e6),
        unit("ohm/m", MagneticConductivity, 1.0),
        unit("A", Current, 1.0),
        unit("mA", Current, 1e-3),
        unit("V", Voltage, 1.0),
        unit("mV", Voltage, 1e-3),
        unit("A/m", CurrentPerLength, 1.0),
        unit("V/m", VoltagePerLength, 1.0),
        unit("ohm", Resistance, 1.0),
        unit("mohm", Resistance, 1e-3),
        unit("kohm", Resistance, 1e3),
        unit("Mohm", Resistance, 1e6),
        unit("H", Inductance, 1.0),
        unit("mH", Inductance, 1e-3),
        unit("µH", Inductance, 1e-6),
        unit("nH", Inductance, 1e-9),
        unit("pH", Inductance, 1e-12),
        unit("F", Capacitance, 1.0),
        unit("µF", Capacitance, 1e-6),
        unit("nF", Capacitance, 1e-9),
        unit("pF", Capacitance, 1e-12),
        unit("fF", Capacitance, 1e-15),
    ]
};

/// The names in words of prefixes and of units, each with a colon and its symbol.
const PREFIX_WORDS: &str = "femto:f pico:p nano:n micro:µ milli:m centi:c kilo:k mega:M giga:G tera:T peta:P :";
const UNIT_WORDS: &str = "meter:m metre:m micron:µm inch:in mil:mil hertz:Hz electronvolt:eV second:s \
                          degree:deg radian:rad step:steps ampere:A volt:V ohm:ohm henry:H farad:F";

/// The symbol of a unit that is spelled out, such as `millimeters`.
fn symbol_of(typed: &str) -> Option<String> {
    let entries = |words: &'static str| words.split(' ').filter_map(|entry| entry.split_once(':'));
    let typed = typed.to_ascii_lowercase();
    entries(PREFIX_WORDS).find_map(|(word, prefix)| {
        let rest = typed.strip_prefix(word)?;
        let (_, symbol) =
            entries(UNIT_WORDS).find(|unit| matches!(rest.strip_prefix(unit.0), Some("" | "s" | "es")))?;
        Some(format!("{prefix}{symbol}"))
    })
}

impl Unit {
    pub fn find(typed: &str) -> Option<&'static Self> {
        // The Greek letter mu looks like the micro sign, and so do omega and the ohm sign.
        let respellings = [
            ("\u{3bc}", "µ"),
            ("\u{3a9}", "ohm"),
            ("\u{2126}", "ohm"),
            ("Ohm", "ohm"),
            ("ohms", "ohm"),
            ("°", "deg"),
            ("º", "deg"),
        ];
        let name = symbol_of(typed).unwrap_or_else(|| {
            respellings.iter().fold(typed.into(), |name: String, (from, to)| name.replace(from, to))
        });
        let name = &name.strip_prefix('u').map_or_else(|| name.clone(), |rest| format!("µ{rest}"));
        // Case is forgiven only where it cannot turn milli into mega, or pico into peta.
        let caseless = |unit: &Self| matches!(unit.name, "Hz" | "kHz" | "GHz" | "THz" | "eV" | "dB");
        UNITS.iter().find(|unit| unit.name == name || (caseless(unit) && unit.name.eq_ignore_ascii_case(name)))
    }

    /// Why `typed` is no unit. The cure offers units of `dimension`, or any.
    pub fn unknown(typed: &str, dimension: Option<Dimension>) -> Message {
        let shown = suggest::quoted(typed);
        if typed.eq_ignore_ascii_case("mhz") {
            return message!(ambiguous_mhz, unit = shown);
        }
        // The nearest symbol is often a thousand times off, so the cure lists all that measure the same.
        let symbol = symbol_of(typed).unwrap_or_else(|| typed.into()).to_ascii_lowercase();
        let unprefixed = symbol.get(symbol.chars().next().map_or(0, char::len_utf8)..).unwrap_or_default();
        let named = |name: &str| UNITS.iter().find(|unit| unit.name.eq_ignore_ascii_case(name));
        let suggestion = match dimension.or_else(|| Some(named(&symbol).or_else(|| named(unprefixed))?.dimension)) {
            Some(meant) => {
                let names = UNITS.iter().filter(|unit| unit.dimension == meant).map(|unit| unit.name);
                message!(use_one_of, choices = suggest::listed(&names.collect::<Vec<_>>()))
            }
            None => message!(use_common_unit),
        };
        match dimension {
            Some(Dimension::Length) => message!(unknown_length_unit, unit = shown, suggestion),
            Some(Dimension::Frequency) => message!(unknown_frequency_unit, unit = shown, suggestion),
            _ => message!(unknown_unit, unit = shown, suggestion),
        }
    }
}
