//! The region and its sides.

use huygens_model::{self as model, Refusal, Warning};

use super::material::{Definition, Material, Materials};
use crate::expression::{Number, Pair};
use crate::read::{Place, ShortOrLong};
use crate::scope::Scope;
use crate::{Dimension, limits};

const DEFAULT_PML_LAYERS: usize = 10;

record! {
    /// The simulated region, centred on the origin.
    struct Domain {
        /// Width and height. Absorbing layers are added outside.
        size: Pair,
        /// The side of a grid cell. Default: chosen from the band, the materials and the smallest feature.
        cell: Option<Number>,
        /// The field component out of the plane. Default: Ez.
        polarization: Option<Polarization>,
        /// What fills the space between objects. Default: vacuum.
        background: Option<Material>,
        /// One kind for all sides, or a kind for each. Default: pml, which stands for open space.
        boundaries: Option<ShortOrLong<Boundary, Sides>>,
        /// The thickness of each absorber in cells. Default: 10.
        pml_layers: Option<Number>,
        /// Whether edges between grid nodes are averaged rather than staircased. Default: true.
        smoothing: Option<bool>,
    }
}

words! {
    Polarization(model::Polarization) {
        "Ez" => model::Polarization::Ez,
        "Hz" => model::Polarization::Hz,
    }
}

words! {
    Boundary(model::Boundary) {
        "pml" => model::Boundary::Pml,
        "pec" => model::Boundary::Pec,
        "pmc" => model::Boundary::Pmc,
        "periodic" => model::Boundary::Periodic,
        "mur" => model::Boundary::Mur,
        "liao" => model::Boundary::Liao,
    }
}

words! {
    Component(model::Component) {
        "Ex" => model::Component::Ex,
        "Ey" => model::Component::Ey,
        "Ez" => model::Component::Ez,
        "Hx" => model::Component::Hx,
        "Hy" => model::Component::Hy,
        "Hz" => model::Component::Hz,
    }
}

impl Component {
    /// The component under the key `component` of `entry`, if the polarization has it.
    pub fn resolve(self, polarization: model::Polarization, entry: &Place) -> Result<model::Component, Refusal> {
        if polarization.components().contains(&self.0) {
            return Ok(self.0);
        }
        let [out_of_plane, x, y] = polarization.components().map(model::Component::name);
        Err(entry.key("component").refuse(
            format!("the {out_of_plane} polarization has no {}", self.0.name()),
            format!("Use {out_of_plane}, {x} or {y}, or change domain.polarization"),
        ))
    }
}

record! {
    /// The kind of each side. A single side overrides its axis, and sides not named are pml.
    struct Sides {
        /// The left and right sides.
        x: Option<Boundary>,
        /// The bottom and top sides.
        y: Option<Boundary>,
        /// The left side.
        x_low as "x-": Option<Boundary>,
        /// The right side.
        x_high as "x+": Option<Boundary>,
        /// The bottom side.
        y_low as "y-": Option<Boundary>,
        /// The top side.
        y_high as "y+": Option<Boundary>,
    }
    later ["z", "z-", "z+"]
}

impl Domain {
    pub fn resolve(
        &self,
        scope: &mut Scope,
        materials: &mut Materials,
        warnings: &mut Vec<Warning>,
    ) -> Result<model::Domain, Refusal> {
        let size = scope.lengths(&self.size, Scope::positive)?;
        let cell = self.cell.as_ref().map(|cell| scope.positive(cell, Dimension::Length)).transpose()?;
        let background = match self.background.as_ref().map(|material| materials.get(material, scope)).transpose()? {
            None => model::Medium::VACUUM,
            Some(Definition { material: model::Material::Medium(medium), formula, .. }) => {
                if formula.is_some() || medium.variation.is_some() {
                    let cause = "the background must be the same in every place and direction";
                    return Err(self.place.key("background").refuse(cause, "Give this material to a box instead"));
                }
                medium
            }
            Some(_) => {
                let cure = "Use a medium here, and make the conductor an object or a boundary";
                return Err(self.place.key("background").refuse("no field can enter a perfect conductor", cure));
            }
        };
        let boundaries = self.boundaries();
        for (axis, sides) in ["x", "y"].into_iter().zip(boundaries) {
            if sides.contains(&model::Boundary::Periodic) && sides[0] != sides[1] {
                let cure = format!("Write \"{axis}\": \"periodic\", without \"{axis}-\" or \"{axis}+\"");
                return Err(self.place.key("boundaries").refuse(format!("only one {axis} side is periodic"), cure));
            }
        }
        let mut pml_layers = DEFAULT_PML_LAYERS;
        if let Some(layers) = &self.pml_layers {
            pml_layers = scope.whole(layers, Dimension::Number, 1, limits::PML_LAYERS)?;
            if !boundaries[..2].as_flattened().contains(&model::Boundary::Pml) {
                warnings.push(layers.place.no_effect("no side is pml", "Remove it"));
            }
        }
        let polarization = self.polarization();
        let smoothing = self.smoothing.unwrap_or(true);
        Ok(model::Domain {
            size,
            cell,
            aspect: [1.0; 3],
            symmetry: [None; 3],
            layers: Vec::new(),
            substrate: None,
            polarization,
            background,
            boundaries,
            pml_layers,
            smoothing,
        })
    }

    pub fn polarization(&self) -> model::Polarization {
        self.polarization.map_or(model::Polarization::Ez, |word| word.0)
    }

    fn boundaries(&self) -> [[model::Boundary; 2]; 3] {
        let [x, y] = match &self.boundaries {
            None => [[None; 2]; 2],
            Some(ShortOrLong::Short(all)) => [[Some(*all); 2]; 2],
            Some(ShortOrLong::Long(sides)) => [
                [sides.x_low.or(sides.x), sides.x_high.or(sides.x)],
                [sides.y_low.or(sides.y), sides.y_high.or(sides.y)],
            ],
        };
        [x, y, [None; 2]].map(|axis| axis.map(|side| side.map_or(model::Boundary::Pml, |word| word.0)))
    }
}
