//! Materials that a scenario can name. Scenarios rely on these constants, so a better model takes a new name.

mod optical;
mod radio;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Medium, Pole};
use schemars::JsonSchema;
use serde::Serialize;

/// One material of the library.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "LibraryMaterial")]
#[non_exhaustive]
pub struct Entry {
    /// What a scenario calls it.
    pub name: &'static str,
    /// What it is.
    pub title: &'static str,
    /// Where its constants come from.
    pub source: &'static str,
    /// The lowest and the highest frequency at which it holds, Hz.
    pub valid: [f64; 2],
    #[serde(skip)]
    epsilon: f64,
    #[serde(skip)]
    conductivity: f64,
    #[serde(skip)]
    poles: &'static [Pole],
}

impl Entry {
    /// Its constants.
    pub fn medium(&self) -> Medium {
        Medium { epsilon: self.epsilon, conductivity: self.conductivity, poles: self.poles.into(), ..Medium::VACUUM }
    }
}

/// Every material, the optical ones first.
pub fn all() -> impl Iterator<Item = &'static Entry> {
    optical::ENTRIES.iter().chain(radio::ENTRIES)
}

/// The material of that name.
pub fn find(name: &str) -> Option<&'static Entry> {
    all().find(|entry| entry.name == name)
}

/// The frequencies between two wavelengths in µm.
const fn micrometers(shortest: f64, longest: f64) -> [f64; 2] {
    [LIGHT_SPEED * 1e6 / longest, LIGHT_SPEED * 1e6 / shortest]
}
