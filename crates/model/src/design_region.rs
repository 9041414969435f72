//! A box whose pattern of two materials is left to inverse design.

use crate::{Grading, Material, Medium, Model, Point, Variation};

/// A design region. In 3D its pattern is extruded along z.
#[derive(Clone, Debug, PartialEq)]
pub struct DesignRegion {
    /// Index in the scenario's `objects`.
    pub entry: usize,
    /// Its low and high end along each axis, m.
    pub bounds: [[f64; 2]; 3],
    /// What a density of 0 and of 1 stand for, as they are written.
    pub materials: [Medium; 2],
    /// Their real permittivities in the middle of the band.
    pub epsilons: [f64; 2],
    /// The least width and gap, m.
    pub min_feature: f64,
    /// Along x and y: whether the pattern is its own mirror image about the region's centre.
    pub symmetry: [bool; 2],
    /// The density of the blank region.
    pub start: f64,
    /// What its box holds now. No other object's medium equals it.
    pub medium: Medium,
}

impl DesignRegion {
    /// Its path in the scenario.
    pub fn place(&self) -> String {
        format!("objects[{}]", self.entry)
    }

    /// Whether a point lies in it, or within `margin` metres of it along each axis.
    pub fn holds(&self, point: Point, margin: f64) -> bool {
        self.bounds.iter().zip(point).all(|([low, high], x)| low - margin <= x && x <= high + margin)
    }

    /// The nearest point that is just inside it.
    pub fn nearest(&self, point: Point) -> Point {
        [0, 1, 2].map(|axis| {
            let [low, high] = self.bounds[axis];
            point[axis].clamp(low + 1e-4 * (high - low), high - 1e-4 * (high - low))
        })
    }

    /// The lesser and the greater of its permittivities.
    pub fn range(&self) -> [f64; 2] {
        [f64::min, f64::max].map(|pick| pick(self.epsilons[0], self.epsilons[1]))
    }
}

impl Model {
    /// Whether an entry of the scenario's `objects` is the design region.
    pub fn is_design(&self, entry: usize) -> bool {
        self.design.as_ref().is_some_and(|region| region.entry == entry)
    }

    /// Fills the design region with one permittivity. The cell and the time step will suit any pattern in it.
    pub fn fill_design(&mut self, epsilon: f64) {
        let Some(region) = &mut self.design else { return };
        let variation = Some(Variation::Graded(Grading::constant(epsilon, region.range())));
        region.medium = Medium { epsilon: region.range()[1], mu: region.materials[0].mu, variation, ..Medium::VACUUM };
        let objects = self.objects.iter_mut().map(|own| (own.entry, &mut own.material));
        for (entry, material) in objects.chain(self.bodies.iter_mut().map(|own| (own.entry, &mut own.material))) {
            if entry == region.entry {
                *material = Material::Medium(region.medium.clone());
            }
        }
    }

    /// The background and every object's medium, to be changed.
    pub fn media_mut(&mut self) -> impl Iterator<Item = &mut Medium> {
        let materials = self.objects.iter_mut().map(|own| &mut own.material);
        let own = materials.chain(self.bodies.iter_mut().map(|own| &mut own.material)).filter_map(|own| match own {
            Material::Medium(medium) => Some(medium),
            _ => None,
        });
        own.chain([&mut self.domain.background])
    }
}
