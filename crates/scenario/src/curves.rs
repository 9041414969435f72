//! The constants of a scenario's material against frequency.

use huygens_materials::Curves;
use huygens_model::{Material, Pole, Variation, refusal, refuse};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use crate::read::{Place, Read};
use crate::{Refusal, Scenario};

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
            refuse!(place, conductor_has_no_index);
        };
        let first_pole = medium.poles.first().map(|pole| match *pole {
            Pole::Drude { plasma: frequency, .. } | Pole::Lorentz { resonance: frequency, .. } => frequency.max(1.0),
            Pole::Debye { relaxation_time, .. } => 1.0 / (std::f64::consts::TAU * relaxation_time),
        });
        let band = definition.valid.or(used.map(|[low, high]| [low / 2.0, high * 2.0]));
        let band = band
            .or(first_pole.map(|middle| [middle / 10.0, middle * 10.0]))
            .ok_or_else(|| refusal!(place, no_frequency_to_show))?;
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
