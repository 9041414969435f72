//! The constants of a scenario's material against frequency.

use huygens_materials::Curves;
use huygens_model::{Material, Pole, Refusal, Variation};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use crate::Scenario;
use crate::read::{Place, Read};

/// What there is to plot of one material.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct MaterialCurves {
    /// One set of curves, or one for each axis of an anisotropic material.
    pub curves: Vec<Curves>,
    /// The lowest and the highest frequency at which the constants hold, Hz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid: Option<[f64; 2]>,
    /// The lowest and the highest frequency that the scenario names, Hz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used: Option<[f64; 2]>,
    /// Where the constants come from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
}

impl Scenario {
    /// n, k and ε of a material, given by its name or as an object, as anywhere in this scenario.
    ///
    /// They span the material's valid range, or else the scenario's band and an octave on each side. A graded material
    /// is taken at the origin.
    pub fn material_curves(&self, material: &Value) -> Result<MaterialCurves, Refusal> {
        let place = Place::default().key("material");
        let (definition, used) = self.spec.material(&Read::read(material, &place)?)?;
        let Material::Medium(mut medium) = definition.material else {
            return Err(place.refuse("a perfect conductor has no refractive index", "Choose a medium"));
        };
        let first_pole = medium.poles.first().map(|pole| match *pole {
            Pole::Drude { plasma: frequency, .. } | Pole::Lorentz { resonance: frequency, .. } => frequency.max(1.0),
            Pole::Debye { relaxation_time, .. } => 1.0 / (std::f64::consts::TAU * relaxation_time),
        });
        let band = definition.valid.or(used.map(|[low, high]| [low / 2.0, high * 2.0]));
        let band = band.or(first_pole.map(|middle| [middle / 10.0, middle * 10.0])).ok_or_else(|| {
            place.refuse("the scenario names no frequency to show it at", "Add a monitor with frequencies")
        })?;
        let epsilons = match (&definition.formula, &medium.variation) {
            (Some(formula), _) => vec![formula.at_origin()?],
            (_, Some(Variation::Anisotropic { principal, .. })) => principal.to_vec(),
            _ => vec![medium.epsilon],
        };
        let along = |epsilon| {
            medium.epsilon = epsilon;
            Curves::of(&medium, band)
        };
        let curves = epsilons.into_iter().map(along).collect();
        Ok(MaterialCurves { curves, valid: definition.valid, used, source: definition.source })
    }
}
