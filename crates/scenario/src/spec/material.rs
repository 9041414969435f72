//! Materials, by name or by their constants.

mod graded;
mod loss_tangent;
mod medium;
mod pole;

use std::collections::BTreeMap;

use huygens_materials::library;
use huygens_model::display::spanning;
use huygens_model::{
    self as model, Message, Point, Refusal, Region, Variation, Warning, message, refusal, refuse_if, warning,
};
use schemars::JsonSchema;
use serde_json::Value;

use super::copies::Placement;
use crate::read::{Place, Read, ShortOrLong, wrong_type};
use crate::scope::Scope;
use crate::suggest;

const BUILT_IN: [(&str, model::Material); 3] = [
    ("vacuum", model::Material::Medium(model::Medium::VACUUM)),
    ("pec", model::Material::Pec),
    ("pmc", model::Material::Pmc),
];

/// The ends of a range are rounded, so a use this far beyond them still counts as inside.
const RANGE_SLACK: f64 = 1.002;

pub type Material = ShortOrLong<MaterialName, medium::Medium>;

/// The lowest and the highest frequency at which constants hold, Hz.
type Validity = [f64; 2];

/// vacuum, pec (a perfect electric conductor), pmc (a perfect magnetic one), a key of `materials`, or a material of the
/// library.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(with = "String", extend("examples" = fixed_names().collect::<Vec<_>>()))]
pub struct MaterialName {
    name: String,
    place: Place,
}

fn fixed_names<'a>() -> impl Iterator<Item = &'a str> {
    BUILT_IN.into_iter().map(|(name, _)| name).chain(library::all().map(|entry| entry.name))
}

impl Read for MaterialName {
    fn read(value: &Value, place: &Place) -> Result<Self, Refusal> {
        let name = value.as_str().ok_or_else(|| wrong_type(value, place, message!(give_material)))?;
        Ok(Self { name: name.into(), place: place.clone() })
    }
}

/// A material before it fills a shape.
#[derive(Clone)]
pub struct Definition {
    /// With a `formula`, its `epsilon` is still to be found.
    pub material: model::Material,
    pub formula: Option<graded::Formula>,
    pub valid: Option<Validity>,
    pub source: Option<String>,
}

impl Definition {
    fn plain(material: model::Material) -> Self {
        Self { material, formula: None, valid: None, source: None }
    }

    /// The material of one copy of an object, whose `region` has been placed already, in a domain of `size`.
    pub fn filling(
        &self,
        region: Region,
        placement: Placement,
        size: Point,
        scope: &mut Scope,
    ) -> Result<model::Material, Refusal> {
        let mut material = self.material.clone();
        if let model::Material::Medium(medium) = &mut material {
            if let Some(Variation::Anisotropic { rotation, .. }) = &mut medium.variation {
                *rotation = placement.rotation(*rotation);
            }
            if let Some(formula) = &self.formula {
                let grading = formula.grading(region, placement, size, scope)?;
                medium.epsilon = grading.range()[1];
                medium.variation = Some(Variation::Graded(grading));
            }
        }
        Ok(material)
    }
}

/// The materials that a name can stand for, and the ranges of those in use.
pub struct Materials<'a> {
    defined: BTreeMap<&'a str, Definition>,
    /// By name, or by place for a material without one: where it is first used, what to call it, and its range.
    in_use: BTreeMap<String, (Place, Option<String>, Validity)>,
}

impl<'a> Materials<'a> {
    /// A definition may name one before it. It hides a library material, so that the library can grow.
    pub fn resolve(defined: &'a [(String, Material)], place: &Place, scope: &mut Scope) -> Result<Self, Refusal> {
        let built_in = BUILT_IN.map(|(name, material)| (name, Definition::plain(material)));
        let mut materials = Self { defined: built_in.into(), in_use: BTreeMap::new() };
        for (name, material) in defined {
            let resolved = materials.look_up(material, scope)?;
            refuse_if!(materials.defined.insert(name, resolved).is_some(), place.key(name), material_name_taken);
        }
        Ok(materials)
    }

    /// Looks a material up and notes that the scene uses it.
    pub fn get(&mut self, material: &Material, scope: &mut Scope) -> Result<Definition, Refusal> {
        let definition = self.look_up(material, scope)?;
        if let Some(valid) = definition.valid {
            let (key, place, name) = match material {
                Material::Short(MaterialName { name, place }) => (name.clone(), place, Some(suggest::quoted(name))),
                Material::Long(medium) => (medium.place.to_string(), &medium.place, None),
            };
            self.in_use.entry(key).or_insert((place.clone(), name, valid));
        }
        Ok(definition)
    }

    fn look_up(&self, material: &Material, scope: &mut Scope) -> Result<Definition, Refusal> {
        let MaterialName { name, place } = match material {
            Material::Short(name) => name,
            Material::Long(medium) => return medium.resolve(scope),
        };
        let from_library = |entry: &library::Entry| Definition {
            valid: Some(entry.valid),
            source: Some(entry.source.into()),
            ..Definition::plain(model::Material::Medium(entry.medium()))
        };
        let found = self.defined.get(name.as_str()).cloned().or_else(|| library::find(name).map(from_library));
        found.ok_or_else(|| {
            refusal!(place, unknown_material, name = suggest::quoted(name), suggestion = self.suggestion(name))
        })
    }

    /// "gold" and "Au" lead to the library's models of gold.
    fn suggestion(&self, name: &str) -> Message {
        let describes = |entry: &&library::Entry| {
            let mut words = entry
                .title
                .split([' ', ',', ':', '(', ')'])
                .filter(|word| !word.is_empty())
                .take(2)
                .chain(entry.name.split('-').take(1));
            words.any(|word| word.eq_ignore_ascii_case(name))
        };
        let mut described = library::all().filter(describes).map(|entry| suggest::quoted(entry.name));
        match described.next() {
            None => suggest::cure(name, self.defined.keys().copied().chain(fixed_names().skip(BUILT_IN.len()))),
            Some(name) => described.fold(message!(write_name, name), |earlier, name| message!(or_name, earlier, name)),
        }
    }

    /// A warning for each material in use whose range does not cover `band`, in Hz.
    pub fn outside(&self, band: [f64; 2]) -> impl Iterator<Item = Warning> {
        let covers = move |valid: &Validity| band[0] * RANGE_SLACK >= valid[0] && band[1] <= valid[1] * RANGE_SLACK;
        self.in_use.values().filter(move |(.., valid)| !covers(valid)).map(move |(place, name, valid)| {
            let (valid, used) = (spanning(*valid), spanning(band));
            match name {
                Some(name) => warning!("outside_range", place, named_material_out_of_band, name, valid, used),
                None => warning!("outside_range", place, material_out_of_band, valid, used),
            }
        })
    }
}
