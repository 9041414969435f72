//! Design regions.

use huygens_model::solid::UPRIGHT;
use huygens_model::{self as model, DesignRegion, Medium, Model, Refusal, message, refuse, refuse_if};

use super::{Contents, ObjectKeys};
use crate::Dimension;
use crate::expression::{Number, Vector};
use crate::read::{OneOrMany, items};
use crate::scope::Scope;
use crate::space::Space;
use crate::spec::copies::Mirror;
use crate::spec::material::{Material, Materials};

/// The search leaves a material's loss out, so it may have no more than this loss tangent.
const MAX_LOSS_TANGENT: f64 = 0.1;

record! {
    /// A box whose pattern of two materials is found by inverse design. In 3D the pattern is extruded along z.
    struct Design {
        /// Its centre.
        center: Vector,
        /// Its sides.
        size: Vector,
        /// Two dielectrics: the one between the features, and that of the features.
        materials: Vec<Material>,
        /// The least width of a feature and of a gap.
        min_feature: Number,
        /// Makes the pattern its own mirror image about the centre: "x" left to right, "y" top to bottom.
        symmetry: Option<OneOrMany<Mirror>>,
        /// The share of the second material in the blank region, from 0 to 1. Default: 0.5.
        start: Option<Number>,
    }
}

impl Design {
    /// Adds its box, which [`fill`] fills once the band is known.
    pub(super) fn add(
        &self,
        (entry, keys): (usize, &ObjectKeys),
        scope: &mut Scope,
        materials: &mut Materials,
        contents: &mut Contents,
    ) -> Result<(), Refusal> {
        huygens_model::require_all_solvers()?;
        refuse_if!(contents.design.is_some(), self.place, second_design_region);
        refuse_if!(keys.repeat.is_some() || keys.mirror.is_some(), self.place, design_with_copies);
        let (center, size) = (scope.point(&self.center)?, scope.lengths(&self.size, Scope::positive)?);
        let (place, count) = (self.place.key("materials"), self.materials.len());
        refuse_if!(count != 2, place, design_needs_two_materials, count);
        let mut medium = |index: usize| match materials.get(&self.materials[index], scope)? {
            own if own.formula.is_some() => refuse!(place.item(index), design_material_not_plain),
            own => match own.material {
                model::Material::Medium(medium) if medium.is_plain() => Ok::<_, Refusal>(medium),
                _ => refuse!(place.item(index), design_material_not_plain),
            },
        };
        let pair = [medium(0)?, medium(1)?];
        refuse_if!(pair[0].mu != pair[1].mu, place, design_materials_differ_in_mu);
        let is_mirrored = |axis: usize| items(&self.symmetry).iter().any(|own| own.0 == axis);
        refuse_if!(is_mirrored(2), self.place.key("symmetry"), design_symmetry_in_z);
        let share = |start| {
            scope.bounded(start, Dimension::Number, |own| (0.0..=1.0).contains(&own), message!(range_of_fraction))
        };
        contents.design = Some(Box::new(DesignRegion {
            entry,
            bounds: [0, 1, 2].map(|axis| [-0.5, 0.5].map(|end| center[axis] + end * size[axis])),
            epsilons: [1.0; 2],
            materials: pair,
            start: self.start.as_ref().map_or(Ok(0.5), share)?,
            min_feature: scope.positive(&self.min_feature, Dimension::Length)?,
            symmetry: [0, 1].map(is_mirrored),
            medium: Medium::VACUUM,
        }));
        let material = model::Material::Medium(Medium::VACUUM);
        if scope.space == Space::Volume {
            let solid = model::Solid::Box { center, size, axes: UPRIGHT };
            contents.bodies.push(model::Body { entry, solid, material });
        } else {
            let shape = model::Shape::Box { center, size, rotation: 0.0 };
            contents.objects.push(model::Object { entry, shape, z: 0.0, material });
        }
        Ok(())
    }
}

/// Fills a model's design region with its blank, for a band in Hz.
pub fn fill(model: &mut Model, band: Option<[f64; 2]>) -> Result<(), Refusal> {
    let Some(region) = &mut model.design else { return Ok(()) };
    let place = format!("{}.materials", region.place());
    for (index, medium) in region.materials.iter().enumerate() {
        let epsilon = band.map_or(medium.epsilon.into(), |[low, high]| medium.permittivity(low.midpoint(high)));
        let is_clear = -epsilon.im < MAX_LOSS_TANGENT * epsilon.re && medium.magnetic_conductivity == 0.0;
        refuse_if!(!is_clear, format!("{place}[{index}]"), design_material_lossy, limit = MAX_LOSS_TANGENT);
        region.epsilons[index] = epsilon.re;
    }
    let ([first, second], start) = (region.epsilons, region.start);
    refuse_if!(first == second, place, design_materials_alike);
    // Half of a mirrored domain knows nothing of the other half's pattern.
    (0..2).for_each(|axis| region.symmetry[axis] |= model.domain.symmetry[axis].is_some());
    if let Some(graded) = &mut model.domain.graded {
        graded.boxes.push((region.bounds, region.min_feature / 2.0));
    }
    model.fill_design(first + start * (second - first));
    Ok(())
}
