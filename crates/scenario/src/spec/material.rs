//! Materials, by name or by their constants.

use std::collections::BTreeMap;

use huygens_model::{self as model, Refusal};
use schemars::JsonSchema;
use serde_json::Value;

use super::exclusive;
use crate::expression::Number;
use crate::read::{Place, Read, ShortOrLong, wrong_type};
use crate::scope::Scope;
use crate::{Dimension, suggest};

const BUILT_IN: [(&str, model::Material); 3] = [
    ("vacuum", model::Material::Medium(model::Medium::VACUUM)),
    ("pec", model::Material::Pec),
    ("pmc", model::Material::Pmc),
];

/// How the names of the material library end.
const LIBRARY_SUFFIXES: [&str; 2] = ["-rakic", "-johnson"];

pub type Material = ShortOrLong<MaterialName, Medium>;

/// vacuum, pec (a perfect electric conductor), pmc (a perfect magnetic one), or a key of `materials`.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(with = "String", extend("examples" = ["vacuum", "pec", "pmc"]))]
pub struct MaterialName {
    name: String,
    place: Place,
}

impl Read for MaterialName {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let wanted = "a name such as \"pec\", or an object such as {\"epsilon\": 4}";
        let name = value.as_str().ok_or_else(|| wrong_type(value, place, wanted))?;
        Ok(Self { name: name.into(), place: place.clone() })
    }
}

record! {
    /// A material given by its constants.
    struct Medium {
        /// The refractive index, instead of epsilon and mu.
        index: Option<Number>,
        /// Relative permittivity. Default: 1.
        epsilon: Option<Number>,
        /// Relative permeability. Default: 1.
        mu: Option<Number>,
        /// Electric conductivity in S/m. Default: 0.
        conductivity: Option<Number>,
        /// Magnetic conductivity in Ω/m. Default: 0.
        magnetic_conductivity: Option<Number>,
    }
    later ["poles"]
}

impl Medium {
    fn resolve(&self, scope: &mut Scope) -> Result<model::Medium, Refusal> {
        exclusive(&self.place, ("index", self.index.is_some()), ("epsilon", self.epsilon.is_some()))?;
        exclusive(&self.place, ("index", self.index.is_some()), ("mu", self.mu.is_some()))?;
        let epsilon = match &self.index {
            Some(index) => scope.positive(index, Dimension::Number)?.powi(2),
            None => relative_constant(&self.epsilon, scope)?,
        };
        Ok(model::Medium {
            epsilon,
            mu: relative_constant(&self.mu, scope)?,
            conductivity: loss(&self.conductivity, Dimension::Conductivity, scope)?,
            magnetic_conductivity: loss(&self.magnetic_conductivity, Dimension::MagneticConductivity, scope)?,
            ..model::Medium::VACUUM
        })
    }
}

fn relative_constant(number: &Option<Number>, scope: &mut Scope) -> Result<f64, Refusal> {
    let Some(number) = number else { return Ok(1.0) };
    let value = scope.value(number, Dimension::Number)?;
    if value <= 0.0 {
        return Err(number.place.refuse(
            format!("a constant value of {} makes the field grow without bound", suggest::number(value)),
            "Give a value above 0. A metal or a plasma needs a Drude pole, which this version lacks: use \"pec\"",
        ));
    }
    scope.positive(number, Dimension::Number)
}

fn loss(number: &Option<Number>, dimension: Dimension, scope: &mut Scope) -> Result<f64, Refusal> {
    let range = "of 0 or more: loss is typed as a positive number";
    number.as_ref().map_or(Ok(0.0), |number| scope.bounded(number, dimension, |value| value >= 0.0, range))
}

/// The materials that a name can stand for.
pub struct Materials<'a>(BTreeMap<&'a str, model::Material>);

impl<'a> Materials<'a> {
    /// A definition may name a built-in material or one defined before it.
    pub fn resolve(defined: &'a [(String, Material)], place: &Place, scope: &mut Scope) -> Result<Self, Refusal> {
        let mut materials = Self(BUILT_IN.into());
        for (name, material) in defined {
            let resolved = materials.get(material, scope)?;
            if materials.0.insert(name, resolved).is_some() {
                return Err(place.key(name).refuse("a built-in material has this name", "Choose another name"));
            }
        }
        Ok(materials)
    }

    pub fn get(&self, material: &Material, scope: &mut Scope) -> Result<model::Material, Refusal> {
        let MaterialName { name, place } = match material {
            Material::Short(name) => name,
            Material::Long(medium) => return medium.resolve(scope).map(model::Material::Medium),
        };
        self.0.get(name.as_str()).cloned().ok_or_else(|| {
            let shown = suggest::quoted(name);
            if LIBRARY_SUFFIXES.iter().any(|suffix| name.ends_with(suffix)) {
                return place.not_available(&format!("the library material {shown}"), "Use \"pec\" for a metal");
            }
            let cure = format!("{}, or define it in \"materials\"", suggest::cure(name, self.0.keys().copied()));
            place.refuse(format!("there is no material {shown}"), cure)
        })
    }
}
