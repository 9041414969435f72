//! From a file of measured optical constants to a material.

mod database;
mod formula;
mod heading;
mod quantity;
mod readings;
mod scale;
mod series;
mod sopra;
mod table;
mod text;
mod to_json;
mod unit;
mod woollam;

use huygens_model::display::{short, span};
use huygens_model::{Medium, Message, Refusal, message, refusal, refuse_if};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use self::readings::Readings;
pub use self::text::decode as decode_text;
use self::unit::{OFFERED, UNITS, Unit};
use crate::fit::{fit, thinned};
use crate::{Curves, Sample};

/// The size of the largest file that can be imported.
pub const FILE_BYTES: usize = 4 << 20;
/// The largest `max_poles`.
pub const MAX_POLES: usize = 12;
const DEFAULT_POLES: usize = 8;
/// Longer tables are thinned to this many points for plotting.
const PLOTTED: usize = 2000;
/// An RMS error above this gets a note.
const POOR_FIT: f64 = 0.05;

/// How to read and fit a file.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The unit of the file's wavelengths, energies or frequencies, such as the `value` of a [`Choice`].
    pub unit: Option<String>,
    /// Two frequencies in Hz between which to fit. Default: all that the file has.
    pub band: Option<[f64; 2]>,
    /// At most this many poles, from 0 to 12. Default: 8.
    pub max_poles: Option<usize>,
}

/// What came of a file that is not refused.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "outcome", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Import {
    /// The file does not settle its unit. Import it again with the answer as `unit`.
    Question(Question),
    /// The material.
    Fitted(Box<Fitted>),
}

/// What to ask the user.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "UnitQuestion")]
#[non_exhaustive]
pub struct Question {
    /// The question.
    pub text: String,
    /// The answers, the most common first.
    pub choices: Vec<Choice>,
}

/// One answer.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "UnitChoice")]
#[non_exhaustive]
pub struct Choice {
    /// The unit.
    pub value: String,
    /// The unit, and the range that the file would cover.
    pub label: String,
}

/// Passive poles beside the measurement.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "FittedMaterial")]
#[non_exhaustive]
pub struct Fitted {
    /// What goes into a scenario's `materials`.
    pub material: Value,
    /// The file's constants within the band.
    pub measured: Curves,
    /// The material's.
    pub fitted: Curves,
    /// The RMS of |fitted ε - measured ε|/|measured ε| over the file's points.
    pub error: f64,
    /// The largest of those.
    pub largest_error: f64,
    /// How many poles the material has.
    pub pole_count: usize,
    /// Assumptions and warnings, to be shown.
    pub notes: Vec<String>,
}

/// Reads a table or a refractiveindex.info, SOPRA, IMD or Woollam file, and fits passive poles to its constants.
///
/// ```
/// use huygens_materials::{Import, ImportOptions, import};
///
/// let table = "wavelength (nm);n\n400;1,470\n550;1,460\n700;1,455\n";
/// let Import::Fitted(glass) = import(table.as_bytes(), &ImportOptions::default())? else { panic!() };
/// assert!(glass.error < 1e-3);
/// # Ok::<(), huygens_model::Refusal>(())
/// ```
pub fn import(bytes: &[u8], options: &ImportOptions) -> Result<Import, Refusal> {
    let most_poles = options.max_poles.unwrap_or(DEFAULT_POLES);
    refuse_if!(most_poles > MAX_POLES, "max_poles", import_too_many_poles, count = most_poles, limit = MAX_POLES);
    let band = options.band.map(|[a, b]| [a.min(b), a.max(b)]);
    let mut readings = read(&text::decode(bytes)?, band)?;
    refuse_if!(readings.real.readings.is_empty(), "file", import_without_index);
    let asked = options.unit.as_deref().map(unit_named).transpose()?;
    let Some(unit) = readings.resolve_unit(asked) else { return Ok(Import::Question(question(&readings))) };
    let samples = readings.samples(unit, band)?;
    let medium = fit(&samples, most_poles);
    Ok(Import::Fitted(Box::new(report(&medium, &samples, readings))))
}

fn read(text: &str, band: Option<[f64; 2]>) -> Result<Readings, Refusal> {
    if let Some(readings) = database::read(text, band)? {
        return Ok(readings);
    }
    woollam::refuse_model(text)?;
    sopra::read(text).unwrap_or_else(|| table::read(text))
}

fn unit_named(name: &str) -> Result<&'static Unit, Refusal> {
    Unit::find(name).ok_or_else(|| {
        let names: Vec<&str> = UNITS.iter().map(|unit| unit.name).collect();
        refusal!("unit", import_unknown_unit, unit = text::quoted(name), choices = names.join(", "))
    })
}

fn question(readings: &Readings) -> Question {
    let ends = readings.real.span();
    let choice = |unit: &'static Unit| {
        let [a, b] = ends.map(readings.real.to_hertz(unit));
        Choice { value: unit.name.into(), label: format!("{} ({})", unit.name, span([a.min(b), a.max(b)])) }
    };
    Question {
        text: message!(import_unit_question, first = short(ends[0]), last = short(ends[1])).text(),
        choices: UNITS[..OFFERED].iter().map(choice).collect(),
    }
}

fn report(medium: &Medium, samples: &[Sample], Readings { source, mut notes, .. }: Readings) -> Fitted {
    let valid = [samples[0].frequency, samples[samples.len() - 1].frequency];
    let error_at = |sample: &Sample| {
        (medium.permittivity(sample.frequency) - sample.epsilon).norm() / sample.epsilon.norm().max(1e-9)
    };
    let error = (samples.iter().map(|sample| error_at(sample).powi(2)).sum::<f64>() / samples.len() as f64).sqrt();
    if error > POOR_FIT {
        let good = samples.split(|sample| error_at(sample) > POOR_FIT).max_by_key(|good| good.len());
        if let Some([first, _, .., last]) = good {
            notes.push(message!(import_good_part, band = span([first.frequency, last.frequency])));
        }
        notes.push(message!(import_poor_fit, percent = short(100.0 * error)));
    }
    let mut measured = Curves::default();
    for Sample { frequency, epsilon } in thinned(samples, PLOTTED) {
        measured.push(frequency, epsilon.sqrt(), epsilon);
    }
    Fitted {
        material: to_json::material(medium, valid, source.as_deref()),
        measured,
        fitted: Curves::of(medium, valid),
        error,
        largest_error: samples.iter().map(error_at).fold(0.0, f64::max),
        pole_count: medium.poles.len(),
        notes: notes.iter().map(Message::text).collect(),
    }
}
