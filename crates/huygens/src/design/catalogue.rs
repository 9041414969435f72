//! The numbers that a scenario's results will hold, under the names that people know.

use huygens_model::MonitorKind;
use huygens_scenario::{Scenario, suggest};
use schemars::JsonSchema;
use serde::Serialize;

use super::shape;
use crate::verify::headline::table::{Over, rows};
use crate::verify::headline::unit_of;
use crate::{Error, Options, Plan, solvers};

/// Of a list of modes or resonances, only so many are offered.
const MAX_ITEMS: usize = 4;
/// Of a band with more frequencies than this, the headlines are for the middle one.
const MAX_FREQUENCIES: usize = 3;

/// A scenario's monitors, and what is worth reading from each.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Catalogue {
    /// In the scenario's order.
    pub monitors: Vec<ListedMonitor>,
}

/// A monitor as a source of numbers.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ListedMonitor {
    /// Its key in the scenario.
    pub name: String,
    /// The `type` of its result.
    pub kind: String,
    /// In the frequency unit.
    pub frequencies: Vec<f64>,
    /// The same as they can follow an `@`, such as `550 nm`.
    pub band: Vec<String>,
    /// Its headline numbers. A run may lack some, such as a dip or a second resonance.
    pub offers: Vec<Offer>,
}

/// A number of a monitor's result.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Offer {
    /// Where it is in that result, with `*` for the index of the frequency.
    pub path: String,
    /// What to call it.
    pub label: String,
    /// May be empty.
    pub unit: String,
    /// How many angles it needs.
    pub directions: usize,
}

/// Path, label and unit of what a designer wants beside the numbers that the check of a result follows.
fn further(kind: &str) -> &'static [[&'static str; 3]] {
    match kind {
        "far_field" => &[
            ["directivity.*", "Directivity", ""],
            ["main_lobe_direction.*", "Direction of the main lobe", "°"],
            ["front_to_back_db.*", "Front-to-back ratio", "dB"],
        ],
        "far_field_3d" => &[
            ["directivity.*", "Directivity", ""],
            ["h_plane.half_power_beamwidth.*", "Beamwidth in the H-plane", "°"],
            ["e_plane.side_lobe_level_db.*", "Side lobes in the E-plane", "dB"],
            ["h_plane.side_lobe_level_db.*", "Side lobes in the H-plane", "dB"],
            ["front_to_back_db.*", "Front-to-back ratio", "dB"],
            ["max_realized_gain.*", "Realized gain", ""],
            ["efficiency.*", "Efficiency", ""],
        ],
        "cross_sections" => &[["bistatic.*", "Scattering width", "L"]],
        "reflection_transmission" => &[["absorptance.*", "Absorptance", ""]],
        "port" => &[["s11_db.*", "S11", "dB"], ["vswr.*", "VSWR", ""], ["best_match", "Best match", "F"]],
        "boundary_reflection" => &[["energy_fraction", "Share of the energy reflected", ""]],
        "current_map" => &[["max_current.*", "Largest current", "A/m"]],
        _ => &[],
    }
}

/// How many angles pick a value from the pattern at `path`; 0 if it is no pattern.
pub(super) fn directions(kind: &str, path: &[&str]) -> usize {
    match path.iter().rfind(|key| key.starts_with(char::is_alphabetic)).copied() {
        Some("directivity") if kind == "far_field_3d" && path[0] == "directivity" => 2,
        Some("directivity" | "outward_only" | "bistatic" | "pattern") => 1,
        _ => 0,
    }
}

fn offers(kind: &str, plan: &Plan) -> Vec<Offer> {
    let offer = |path: &str, label: &str, unit: &str| Offer {
        path: path.into(),
        label: if path == "max_directivity.*" { "Peak directivity" } else { label }.into(),
        unit: unit_of(unit, plan),
        directions: directions(kind, &path.split('.').collect::<Vec<_>>()),
    };
    let mut offers = Vec::new();
    for row in rows(kind, plan) {
        match row.over {
            Over::Once | Over::Band => offers.push(offer(&row.path.replace('#', "*"), &row.label, row.unit)),
            Over::Modes | Over::Found(_) => offers.extend((0..MAX_ITEMS).map(|item| {
                let label = row.label.replace("of #", "#").replace('#', &(item + 1).to_string());
                offer(&row.path.replace('#', &item.to_string()), &label, row.unit)
            })),
        }
    }
    offers.extend(further(kind).iter().map(|[path, label, unit]| offer(path, label, unit)));
    // Like types of result share their rows, though not all their fields.
    offers.retain(|offer| shape::depth(kind, &offer.path.split('.').collect::<Vec<_>>()).is_ok());
    offers
}

/// What a scene with a design region offers: the numbers that have a gradient. `orders` lists a monitor's diffraction orders.
fn gradient_offers(kind: &MonitorKind, plan: &Plan, orders: &dyn Fn() -> Vec<[i32; 2]>) -> Vec<Offer> {
    let is_volume = plan.space.is_some();
    let offer = |path: &str, label: &str, unit: &str| Offer {
        path: format!("{path}.*"),
        label: label.into(),
        unit: unit_of(unit, plan),
        directions: usize::from(path == "directivity") << usize::from(is_volume),
    };
    match *kind {
        MonitorKind::Probe { .. } => vec![offer("intensity", "Intensity", "V²/m²")],
        MonitorKind::Flux { .. } => vec![offer("fraction", "Share of the power", ""), offer("power", "Power", "W/m")],
        MonitorKind::FarField { .. } => vec![offer("directivity", "Directivity", "")],
        MonitorKind::Mode { count, .. } => Vec::from_iter((0..count).flat_map(|mode| {
            [
                ("s_forward.amplitude", format!("Forward amplitude of mode {mode}"), ""),
                ("s_backward.amplitude", format!("Backward amplitude of mode {mode}"), ""),
                ("forward_power", format!("Forward power of mode {mode}"), "W/m"),
                ("backward_power", format!("Backward power of mode {mode}"), "W/m"),
            ]
            .map(|(path, label, unit)| offer(&format!("modes.{mode}.{path}"), &label, unit))
        })),
        MonitorKind::ReflectionTransmission { .. } => {
            let shares =
                [["transmittance", "Transmittance"], ["reflectance", "Reflectance"], ["absorptance", "Absorptance"]];
            let mut offers = Vec::from(shares.map(|[path, label]| offer(path, label, "")));
            for (index, [first, second]) in orders().into_iter().enumerate() {
                let order = if is_volume { format!("({first}, {second})") } else { first.to_string() };
                let of_order = |[path, label]: &[&str; 2]| {
                    offer(&format!("orders.{index}.{path}"), &format!("{label} of order {order}"), "")
                };
                offers.extend(shares[..2].iter().map(of_order));
            }
            offers
        }
        _ => Vec::new(),
    }
}

impl Catalogue {
    /// Refuses a scenario that cannot run as it stands.
    pub fn new(scenario: &Scenario) -> Result<Self, Error> {
        let plan = crate::check(scenario, &Options::default())?;
        let resolved = scenario.resolve()?;
        let list = |monitor: &huygens_model::Monitor| {
            let written = &scenario.document()["monitors"][&monitor.name];
            let kind = shape::result_type(written["type"].as_str().unwrap_or_default(), &plan);
            // The frequencies of such a monitor only say where to look.
            let hertz = if kind == "resonances" { &[] } else { &monitor.frequencies[..] };
            let text = |&hertz: &f64| match written.get("wavelengths") {
                Some(_) => {
                    let wavelength = huygens_model::constants::LIGHT_SPEED / hertz / resolved.units.length;
                    format!("{} {}", suggest::number(wavelength), plan.length_unit)
                }
                None => format!("{} {}", suggest::number(hertz / resolved.units.frequency), plan.frequency_unit),
            };
            let orders = || {
                let solver = solvers::differentiable(resolved.model.clone(), &Options::default());
                solver.map_or(Vec::new(), |own| own.orders(&monitor.name))
            };
            let mut offers = match resolved.model.design {
                Some(_) => gradient_offers(&monitor.kind, &plan, &orders),
                None => offers(kind, &plan),
            };
            offers.retain(|offer| !(hertz.is_empty() && offer.path.contains('*')));
            ListedMonitor {
                name: monitor.name.clone(),
                kind: kind.into(),
                frequencies: hertz.iter().map(|hertz| hertz / resolved.units.frequency).collect(),
                band: hertz.iter().map(text).collect(),
                offers,
            }
        };
        Ok(Self { monitors: resolved.model.monitors.iter().map(list).collect() })
    }

    /// The names of the numbers that a sweep records unless it is told otherwise. Where `band_moves` says that a
    /// monitor's frequencies change from design to design, they are picked by index.
    pub(super) fn headlines(&self, band_moves: impl Fn(&ListedMonitor) -> bool) -> Vec<String> {
        let mut names = Vec::new();
        for monitor in &self.monitors {
            let (count, moves) = (monitor.band.len(), band_moves(monitor));
            let is_long = count > MAX_FREQUENCIES;
            let mut wants_extremes = is_long;
            for offer in monitor.offers.iter().filter(|offer| offer.directions == 0) {
                let name = |path: &str| format!("{}.{}", monitor.name, path.trim_end_matches(".*"));
                if count == 1 || !offer.path.contains('*') {
                    names.push(name(&offer.path));
                    continue;
                }
                names.extend((if is_long { count / 2..count / 2 + 1 } else { 0..count }).map(|index| match moves {
                    true => name(&offer.path.replace('*', &index.to_string())),
                    false => format!("{}@{}", name(&offer.path), monitor.band[index].replace(' ', "")),
                }));
                if std::mem::take(&mut wants_extremes) || (is_long && offer.path == "s11_db.*") {
                    names.extend(["min", "mean", "max"].map(|over| format!("{}@{over}", name(&offer.path))));
                }
            }
        }
        names
    }
}
