//! The name of one number of a result, such as `far.directivity@3GHz,30deg`.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Message, message};
use huygens_scenario::{Refusal, Scenario, suggest};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::json;

use super::catalogue::{Catalogue, ListedMonitor, directions};
use super::reading::{Pick, Reading, nearest};
use super::shape;
use crate::RunResult;

/// Fields whose lists do not go by frequency, however long they are.
const NOT_SPECTRAL: [&str; 15] = [
    "angles",
    "by_angle",
    "columns",
    "cutoff_frequencies",
    "fields",
    "mesh",
    "peaks",
    "phi",
    "reference_impedances",
    "resonances",
    "rows",
    "theta",
    "time",
    "x",
    "y",
];

/// One number of a result, or a weighted sum of some.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Measure {
    /// As it was written.
    pub name: String,
    /// What to call it.
    pub label: String,
    /// Empty if it has none, or is not among the [`Catalogue`]'s numbers.
    pub unit: String,
    /// Each with its weight.
    #[serde(skip)]
    pub(crate) terms: Vec<(f64, Reading)>,
}

impl Measure {
    /// Reads `MONITOR.FIELD`, which may be followed by `@` and, with commas between them, a frequency or wavelength
    /// of the monitor or `min`, `mean` or `max` for its whole band, and a direction. A sum of those has ` + ` or ` - `
    /// between them, and each may have a weight before it, as in `a.power - 0.5 * b.power`.
    pub fn parse(scenario: &Scenario, catalogue: &Catalogue, text: &str) -> Result<Self, Refusal> {
        Self::read(scenario, catalogue, text.trim())
            .map_err(|fault| fault.at(format!("number {}", suggest::quoted(text))).into())
    }

    /// Nothing if this result lacks it.
    pub(crate) fn of(&self, result: &RunResult) -> Option<f64> {
        Some(self.terms_of(result)?.iter().zip(&self.terms).map(|(value, term)| value * term.0).sum())
    }

    /// The same for each number that it is the sum of.
    pub(crate) fn terms_of(&self, result: &RunResult) -> Option<Vec<f64>> {
        let of = |own: &Reading| own.of(&serde_json::to_value(result.monitors.get(&own.monitor)?).ok()?);
        self.terms.iter().map(|term| of(&term.1)).collect()
    }

    /// The names of the numbers that it is the sum of, each with its weight.
    pub fn parts(&self) -> Vec<(f64, &str)> {
        if let [(1.0, _)] = self.terms[..] { vec![(1.0, &self.name)] } else { split_sum(&self.name) }
    }

    /// Whether it is an angle that comes back to itself after 360 degrees.
    pub(crate) fn goes_round(&self) -> bool {
        let last = self.terms[0].1.path.split('.').rfind(|key| key.starts_with(char::is_alphabetic));
        last.is_some_and(|key| ["direction", "phase", "phi"].iter().any(|word| key.ends_with(word)))
    }

    pub(crate) fn read(scenario: &Scenario, catalogue: &Catalogue, text: &str) -> Result<Self, Message> {
        // A monitor's name may look like a sum.
        let (whole, parts) = (Self::read_one(scenario, catalogue, text), split_sum(text));
        if whole.is_ok() || parts == [(1.0, text)] {
            return whole;
        }
        let (mut sum, mut units) = (
            Self { name: text.into(), label: "Weighted sum".into(), unit: String::new(), terms: Vec::new() },
            Vec::new(),
        );
        for (weight, part) in parts {
            let own = Self::read_one(scenario, catalogue, part)?;
            sum.terms.extend(own.terms.into_iter().map(|term| (weight, term.1)));
            units.push(own.unit);
        }
        units.dedup();
        sum.unit = if let [only] = &units[..] { only.clone() } else { String::new() };
        Ok(sum)
    }

    fn read_one(scenario: &Scenario, catalogue: &Catalogue, text: &str) -> Result<Self, Message> {
        let (monitor, rest) = split_monitor(catalogue, text)?;
        let (field, place) = rest.split_once('@').unwrap_or((rest, ""));
        let field = field.trim().replace('[', ".").replace(']', "");
        let mut path: Vec<&str> = field.split('.').collect();
        let has_operator = path.iter().any(|&key| key != "*" && key.contains(['+', '-', '*']));
        let depth = shape::depth(&monitor.kind, &path)
            .map_err(|own| if has_operator { message!(sum_misspelt) } else { own })?;
        let (pick, angles) = read_place(scenario, place)?;

        let needed = if depth == 0 { 0 } else { directions(&monitor.kind, &path) };
        match needed {
            _ if angles.len() == needed => {}
            0 => return Err(message!(number_without_direction)),
            1 => return Err(message!(number_needs_angle)),
            _ => return Err(message!(number_needs_two_angles)),
        }
        if needed == 2 && !(0.0..=180.0).contains(&angles[0]) {
            return Err(message!(theta_out_of_range));
        }
        let is_spectral = !monitor.frequencies.is_empty() && !NOT_SPECTRAL.contains(&path[0]);
        if depth == needed + 1 && is_spectral && !path.contains(&"*") {
            path.push("*");
        } else if depth != needed {
            return Err(message!(number_is_list));
        }
        let (pick, where_in_band) = match path.iter().filter(|key| **key == "*").count() {
            0 if pick.is_none() => (Pick::Only, String::new()),
            0 => return Err(message!(number_without_frequency)),
            1 if is_spectral || path[0] == "by_angle" => check_pick(monitor, pick)?,
            _ => return Err(message!(misplaced_star)),
        };

        let path = path.join(".");
        let (mut label, unit) = describe(monitor, &path);
        if catalogue.monitors.iter().any(|other| other.kind == monitor.kind && other.name != monitor.name) {
            label = format!("{}: {label}", monitor.name);
        }
        label += &match angles.iter().map(|&angle| suggest::number(angle)).collect::<Vec<_>>()[..] {
            [ref angle] => format!(" towards {angle}°"),
            [ref theta, ref phi] => format!(" towards θ = {theta}°, φ = {phi}°"),
            _ => String::new(),
        };
        let reading = Reading { monitor: monitor.name.clone(), path, pick, angles };
        Ok(Self { name: text.into(), label: label + &where_in_band, unit, terms: vec![(1.0, reading)] })
    }
}

/// The terms of a sum, each with its weight.
fn split_sum(text: &str) -> Vec<(f64, &str)> {
    let signed = text.split(" + ").flat_map(|own| own.split(" - ").enumerate());
    let terms = signed.map(|(after_minus, term)| {
        let sign = if after_minus > 0 { -1.0 } else { 1.0 };
        let weighted = term.split_once('*').and_then(|(weight, name)| Some((weight.trim().parse::<f64>().ok()?, name)));
        let (weight, name) = weighted.filter(|own| own.0.is_finite()).unwrap_or((1.0, term));
        (sign * weight, name.trim())
    });
    terms.collect()
}

/// A monitor's name may hold dots, so the longest that fits is taken.
fn split_monitor<'a>(catalogue: &'a Catalogue, text: &'a str) -> Result<(&'a ListedMonitor, &'a str), Message> {
    let splits = catalogue
        .monitors
        .iter()
        .filter_map(|monitor| Some((monitor, text.strip_prefix(&monitor.name)?.strip_prefix('.')?)));
    if let Some(split) = splits.min_by_key(|(_, rest)| rest.len()) {
        return Ok(split);
    }
    let names = catalogue.headlines(|_| false);
    Err(match names.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => message!(number_without_monitor),
        ref names => message!(number_of_unknown_monitor, choices = suggest::listed(names)),
    })
}

/// What follows the `@`: a place in the band, and angles in degrees.
fn read_place(scenario: &Scenario, place: &str) -> Result<(Option<Pick>, Vec<f64>), Message> {
    let units = scenario.units().map_err(|refusal| message!(quotation, cause = refusal.cause, cure = refusal.cure))?;
    let (mut picks, mut angles) = (Vec::new(), Vec::new());
    for part in place.split([',', '@']).map(str::trim).filter(|part| !part.is_empty()) {
        if let Some(pick) = Pick::named(part) {
            picks.push(pick);
            continue;
        }
        // Without the scenario's parameters, which would mean another place in each design.
        let alone = json!({
            "version": 1,
            "units": { "length": units.length_name, "frequency": units.frequency_name },
            "parameters": { "place": part },
            "domain": { "size": [1, 1] },
        });
        match Scenario::from_value(alone).and_then(|alone| alone.parameters()).as_deref() {
            Ok([typed]) if typed.unit == "°" => angles.push(typed.value),
            Ok([typed]) if typed.unit == units.frequency_name => picks.push(Pick::At(typed.value)),
            Ok([typed]) if typed.unit == units.length_name => {
                picks.push(Pick::At(LIGHT_SPEED / (typed.value * units.length) / units.frequency));
            }
            _ => return Err(message!(bad_number_position, text = suggest::quoted(part))),
        }
    }
    if picks.len() > 1 {
        return Err(message!(several_frequencies_named));
    }
    Ok((picks.pop(), angles))
}

/// Gives the end of the label too.
fn check_pick(monitor: &ListedMonitor, pick: Option<Pick>) -> Result<(Pick, String), Message> {
    let written = |index: usize| monitor.band.get(index).map(|text| text.replace(' ', "")).unwrap_or_default();
    let count = monitor.band.len();
    let words = match pick {
        None | Some(Pick::Only) if count == 1 => String::new(),
        None | Some(Pick::Only) => {
            return Err(message!(number_needs_frequency, count, frequency = written(count / 2)));
        }
        Some(Pick::At(frequency)) => match nearest(&monitor.frequencies, frequency) {
            Ok(index) => format!(" at {}", monitor.band[index]),
            Err(index) => {
                return Err(message!(frequency_not_recorded, nearest = written(index)));
            }
        },
        Some(Pick::Least) => ", least in the band".into(),
        Some(Pick::Mean) => ", mean over the band".into(),
        Some(Pick::Greatest) => ", greatest in the band".into(),
    };
    Ok((pick.unwrap_or(Pick::Only), words))
}

/// A label and a unit.
fn describe(monitor: &ListedMonitor, path: &str) -> (String, String) {
    let known = monitor.offers.iter().find_map(|offer| {
        if offer.path == path {
            return Some((offer.label.clone(), offer.unit.clone()));
        }
        let (before, after) = offer.path.split_once('*')?;
        let index: usize = path.strip_prefix(before)?.strip_suffix(after)?.parse().ok()?;
        Some((format!("{} (frequency {})", offer.label, index.saturating_add(1)), offer.unit.clone()))
    });
    known.unwrap_or_else(|| (path.trim_end_matches(".*").into(), String::new()))
}
