//! The region and its sides.

mod sides;

use huygens_model::{self as model, Refusal, Warning, message, refusal, refuse_if, warning};

use self::sides::{Boundary, Sides};
use super::at_most;
use super::material::{Definition, Material, Materials};
use crate::expression::{Number, OneOrList, Vector};
use crate::read::{Place, ShortOrLong};
use crate::scope::Scope;
use crate::space::Space;
use crate::{Dimension, limits};

record! {
    /// The simulated region, centred on the origin.
    struct Domain {
        /// Its extent along x and y; a third number, along z, makes the scene 3D. Absorbing layers are added outside.
        size: Vector,
        /// The side of a grid cell, or in 3D its three sides. Default: chosen from the band, the materials and the
        /// smallest feature. On a graded grid, the largest cell.
        cell: Option<OneOrList<3>>,
        /// In 3D: uniform, or graded for cells that follow the objects and their materials. Default: uniform.
        grid: Option<GridKind>,
        /// On a graded grid: boxes with finer cells.
        refine: Option<Vec<FinerBox>>,
        /// On a graded grid: how many times finer it is made, everywhere. Default: 1.
        refinement: Option<Number>,
        /// In 2D: the field component out of the plane. Default: Ez.
        polarization: Option<Polarization>,
        /// What fills the space between objects. Default: vacuum.
        background: Option<Material>,
        /// One kind for all sides, or a kind for each. Default: pml, which stands for open space; for fem, pec.
        boundaries: Option<ShortOrLong<Boundary, Sides>>,
        /// For a bands monitor: square, or hexagonal with the second lattice vector at 60° to x. size gives the two
        /// vectors' lengths. Default: square.
        lattice: Option<Lattice>,
        /// The thickness of each absorber in cells. Default: 10, or 24 in 2D with a resonances monitor.
        pml_layers: Option<Number>,
        /// Whether edges between grid nodes are averaged rather than staircased. Default: true.
        smoothing: Option<bool>,
        /// In 3D: the planes through the origin about which the scene and its field are symmetric. Each halves the work.
        symmetry: Option<Symmetry>,
        /// For the screen solver: layers from z = 0 downwards. The background lies above them.
        layers: Option<Vec<Layer>>,
        /// For the screen solver: the half-space under the layers. Default: the background.
        substrate: Option<Material>,
    }
}

record! {
    /// What each plane of symmetry acts as: pec where E crosses it at a right angle, pmc where E lies in it.
    struct Symmetry {
        /// The plane x = 0.
        x: Option<Wall>,
        /// The plane y = 0.
        y: Option<Wall>,
        /// The plane z = 0.
        z: Option<Wall>,
    }
}

record! {
    /// A slab without edges.
    struct Layer {
        /// What fills it.
        material: Material,
        /// Its extent along z.
        thickness: Number,
    }
}

record! {
    /// A part of a graded grid with finer cells.
    struct FinerBox {
        /// Its middle. Default: the origin.
        center: Option<Vector>,
        /// Its extent along each axis.
        size: Vector,
        /// The longest side of its cells.
        cell: Number,
    }
}

words! {
    GridKind(bool) {
        "uniform" => false,
        "graded" => true,
    }
}

words! {
    Wall(model::Boundary) {
        "pec" => model::Boundary::Pec,
        "pmc" => model::Boundary::Pmc,
    }
}

words! {
    Lattice(model::Lattice) {
        "square" => model::Lattice::Square,
        "hexagonal" => model::Lattice::Hexagonal,
    }
}

words! {
    Polarization(model::Polarization) {
        "Ez" => model::Polarization::Ez,
        "Hz" => model::Polarization::Hz,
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
    /// The component under the key `component` of `entry`, if the scene has it.
    pub fn resolve(
        self,
        space: Space,
        polarization: model::Polarization,
        entry: &Place,
    ) -> Result<model::Component, Refusal> {
        if space != Space::Plane || polarization.components().contains(&self.0) {
            return Ok(self.0);
        }
        let [out_of_plane, x, y] = polarization.components().map(model::Component::name);
        let component = self.0.name();
        Err(refusal!(entry.key("component"), component_not_in_polarization, out_of_plane, component, x, y))
    }
}

/// The material under the key at `place`, which must be the same everywhere.
fn uniform(definition: Definition, place: &Place) -> Result<model::Material, Refusal> {
    let varies = matches!(&definition.material, model::Material::Medium(medium) if medium.variation.is_some());
    refuse_if!(varies || definition.formula.is_some(), place, material_not_uniform);
    Ok(definition.material)
}

fn medium(definition: Definition, place: &Place) -> Result<model::Medium, Refusal> {
    match uniform(definition, place)? {
        model::Material::Medium(medium) => Ok(medium),
        _ => Err(refusal!(place, conductor_as_medium)),
    }
}

impl Domain {
    pub fn resolve(
        &self,
        scope: &mut Scope,
        materials: &mut Materials,
        warnings: &mut Vec<Warning>,
    ) -> Result<model::Domain, Refusal> {
        let size = scope.lengths(&self.size, Scope::positive)?;
        self.check_keys(scope.space)?;
        let (cell, aspect) = self.cell(scope)?;
        let graded = self.graded(cell.map(|cell| aspect.map(|side| side * cell)), scope, warnings)?;
        let (cell, aspect) = if graded.is_some() { (None, [1.0; 3]) } else { (cell, aspect) };
        let background = match &self.background {
            None => model::Medium::VACUUM,
            Some(material) => medium(materials.get(material, scope)?, &self.place.key("background"))?,
        };
        let boundaries = self.boundaries(scope.space)?;
        let mut pml_layers = None;
        if let Some(layers) = &self.pml_layers {
            pml_layers = Some(scope.whole(layers, Dimension::Number, 1, limits::PML_LAYERS)?);
            if !boundaries[..self.size.parts.len()].as_flattened().contains(&model::Boundary::Pml) {
                warnings.push(warning!("no_effect", layers.place, unused_pml_layers));
            }
        }
        let substrate = self.substrate.as_ref().map(|material| materials.get(material, scope)).transpose()?;
        Ok(model::Domain {
            size,
            cell,
            aspect,
            graded,
            symmetry: self.symmetry.as_ref().map_or([None; 3], |own| [own.x, own.y, own.z]).map(|wall| Some(wall?.0)),
            layers: self.layers(scope, materials)?,
            substrate: substrate.map(|own| uniform(own, &self.place.key("substrate"))).transpose()?,
            polarization: self.polarization(scope.space),
            background,
            boundaries,
            lattice: self.lattice.map_or(model::Lattice::Square, |word| word.0),
            pml_layers,
            passive_layers: false,
            smoothing: self.smoothing.unwrap_or(true),
        })
    }

    fn check_keys(&self, space: Space) -> Result<(), Refusal> {
        use Space::{Fem, Plane, Screen, Volume};
        let keys: [(&[Space], _); 10] = [
            (&[Plane, Fem], ("polarization", self.polarization.is_some())),
            (&[Plane], ("lattice", self.lattice.is_some())),
            (&[Plane, Volume], ("pml_layers", self.pml_layers.is_some())),
            (&[Plane, Volume], ("smoothing", self.smoothing.is_some())),
            (&[Volume], ("grid", self.grid.is_some_and(|kind| kind.0))),
            (&[Volume], ("refine", self.refine.is_some())),
            (&[Volume], ("refinement", self.refinement.is_some())),
            (&[Volume], ("symmetry", self.symmetry.is_some())),
            (&[Screen], ("layers", self.layers.is_some())),
            (&[Screen], ("substrate", self.substrate.is_some())),
        ];
        keys.into_iter().try_for_each(|(homes, key)| space.admit_key(homes, &self.place, key))
    }

    /// The longest side of a cell, and each side over that.
    fn cell(&self, scope: &mut Scope) -> Result<(Option<f64>, model::Point), Refusal> {
        let sides = match &self.cell {
            None => return Ok((None, [1.0; 3])),
            Some(OneOrList::One(side)) => [scope.positive(side, Dimension::Length)?; 3],
            Some(OneOrList::List(sides)) => {
                let (what, instead) = (message!(a_list), message!(give_one_number));
                scope.space.admit(&[Space::Volume], &self.place.key("cell"), Some(&what), instead)?;
                let [x, y, z] = sides.each_ref().map(|side| scope.positive(side, Dimension::Length));
                [x?, y?, z?]
            }
        };
        let longest = sides.into_iter().fold(0.0, f64::max);
        Ok((Some(longest), sides.map(|side| side / longest)))
    }

    /// `largest` are the sides of the cell that is given.
    fn graded(
        &self,
        largest: Option<model::Point>,
        scope: &mut Scope,
        warnings: &mut Vec<Warning>,
    ) -> Result<Option<Box<model::GradedGrid>>, Refusal> {
        if scope.space != Space::Volume {
            return Ok(None);
        }
        model::require_all_solvers()?;
        let listed = self.refine.as_deref().unwrap_or_default();
        at_most(&self.place.key("refine"), listed.len(), limits::FINER_BOXES, message!(counted_finer_boxes))?;
        let mut boxes = Vec::new();
        for own in listed {
            let (center, size) = (scope.point_or_origin(&own.center)?, scope.lengths(&own.size, Scope::positive)?);
            let bounds = [0, 1, 2].map(|axis| [-0.5, 0.5].map(|end| center[axis] + end * size[axis]));
            boxes.push((bounds, scope.positive(&own.cell, Dimension::Length)?));
        }
        let factor = self.refinement.as_ref().map(|own| scope.positive(own, Dimension::Number)).transpose()?;
        if !self.grid.is_some_and(|kind| kind.0) {
            let unused = [("refine", !boxes.is_empty()), ("refinement", factor.is_some())];
            let unused = unused.into_iter().filter(|own| own.1);
            warnings.extend(unused.map(|(key, _)| warning!("no_effect", self.place.key(key), needs_graded_grid)));
            return Ok(None);
        }
        Ok(Some(Box::new(model::GradedGrid {
            largest,
            boxes,
            refinement: factor.unwrap_or(1.0),
            spacings: Vec::new(),
        })))
    }

    fn layers(&self, scope: &mut Scope, materials: &mut Materials) -> Result<Vec<(model::Medium, f64)>, Refusal> {
        let layers = self.layers.as_deref().unwrap_or_default();
        at_most(&self.place.key("layers"), layers.len(), limits::LAYERS, message!(counted_layers))?;
        let resolve = |layer: &Layer| {
            let filling = medium(materials.get(&layer.material, scope)?, &layer.place.key("material"))?;
            Ok((filling, scope.positive(&layer.thickness, Dimension::Length)?))
        };
        layers.iter().map(resolve).collect()
    }

    /// Edge elements carry E in the plane.
    pub fn polarization(&self, space: Space) -> model::Polarization {
        let default = if space == Space::Fem { model::Polarization::Hz } else { model::Polarization::Ez };
        self.polarization.map_or(default, |word| word.0)
    }
}
