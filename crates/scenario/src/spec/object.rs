//! Objects: plane shapes, solids and loads.

/// A record with the key by which a shape is filled.
macro_rules! filled_record {
    ($(#[$attribute:meta])* struct $name:ident { $($keys:tt)* }) => {
        record! {
            $(#[$attribute])*
            struct $name {
                $($keys)*
                /// What fills the shape.
                material: $crate::spec::material::Material,
            }
        }
    };
}

pub mod design;
mod film;
mod flat;
mod mesh;
mod pattern;
mod solid;
mod wire;

use huygens_model::{self as model, Refusal, Region, message, refuse, refuse_if};

use super::at_most;
use super::copies::{Copies, Mirror, Placement, Repeat};
use super::lumped::{self, Load};
use super::material::{Material, Materials};
use crate::expression::Number;
use crate::read::{OneOrMany, Place, items};
use crate::record::Tagged;
use crate::scope::Scope;
use crate::space::{Space, require_all_solvers};
use crate::{Dimension, limits, suggest};

pub type Object = Tagged<Shape, ObjectKeys>;

kinds! {
    enum Shape as "SceneObject" by "shape" {
        "box" => Box(flat::Rectangle),
        "circle" => Circle(flat::Circle),
        "ellipse" => Ellipse(flat::Ellipse),
        "ring" => Ring(flat::Ring),
        "polygon" => Polygon(flat::Polygon),
        "line" => Line(flat::Line),
        "strips" => Strips(pattern::Strips),
        "chessboard" => Chessboard(pattern::Chessboard),
        "carpet" => Carpet(pattern::Carpet),
        "sphere" => Sphere(solid::Sphere),
        "ellipsoid" => Ellipsoid(solid::Ellipsoid),
        "cylinder" => Cylinder(solid::Cylinder),
        "cone" => Cone(solid::Cone),
        "prism" => Prism(solid::Prism),
        "mesh" => Mesh(mesh::Mesh),
        "island_film" => IslandFilm(film::IslandFilm),
        "wire" => Wire(wire::Wire),
        "loop" => Loop(wire::Loop),
        "load" => Load(Load),
        "design" => Design(design::Design),
    }
}

record! {
    struct ObjectKeys {
        /// A name to know it by.
        #[allow(dead_code, reason = "for the page")]
        name: Option<String>,
        /// For the screen solver: the height of the screen's plane. Default: 0.
        z: Option<Number>,
        /// Copies in a row, or with a list, in a lattice.
        repeat: Option<OneOrMany<Repeat>>,
        /// Adds mirror images: "x" turns x into -x, and so on.
        mirror: Option<OneOrMany<Mirror>>,
    }
}

/// One object of a 3D scene before it is copied.
pub enum Form<'a> {
    Solid(model::Solid, &'a Material),
    Wire(model::Solid, Option<&'a Material>),
    Load(model::Lumped),
}

impl Shape {
    /// Refuses a shape that has more or fewer dimensions than the scene, and names the nearest that fits.
    fn check(&self, space: Space, entry: &Place) -> Result<(), Refusal> {
        const FLAT: &[Space] = &[Space::Plane, Space::Screen, Space::Fem];
        const SOLID: &[Space] = &[Space::Volume];
        let (homes, instead) = match self {
            Self::Box(_) => return Ok(()),
            Self::Design(_) => (&[Space::Plane, Space::Volume][..], message!(use_kind, kind = "box")),
            Self::Circle(_) | Self::Ring(_) => (FLAT, message!(use_sphere_or_cylinder)),
            Self::Ellipse(_) => (FLAT, message!(use_kind, kind = "ellipsoid")),
            Self::Polygon(_) | Self::Carpet(_) => (FLAT, message!(use_kind, kind = "prism")),
            Self::Line(_) => (FLAT, message!(use_wire_or_box)),
            Self::Strips(_) | Self::Chessboard(_) => (FLAT, message!(use_repeated_box)),
            Self::Sphere(_) | Self::Cylinder(_) => (SOLID, message!(use_kind, kind = "circle")),
            Self::Ellipsoid(_) => (SOLID, message!(use_kind, kind = "ellipse")),
            Self::Cone(_) | Self::Prism(_) | Self::Mesh(_) | Self::IslandFilm(_) => {
                (SOLID, message!(use_kind, kind = "polygon"))
            }
            Self::Wire(_) => (SOLID, message!(use_kind, kind = "line")),
            Self::Loop(_) => (SOLID, message!(use_kind, kind = "ring")),
            Self::Load(_) => (SOLID, message!(use_conducting_box)),
        };
        space.admit(homes, &entry.key("shape"), Some(&suggest::quoted(self.word())), instead)
    }
}

/// What a scenario's `objects` come to.
#[derive(Default)]
pub struct Contents {
    pub objects: Vec<model::Object>,
    pub bodies: Vec<model::Body>,
    pub loads: Vec<model::Lumped>,
    pub design: Option<Box<model::DesignRegion>>,
    corners: usize,
    facets: usize,
}

/// One entry's copy with its mirror images, and what is needed to fill them.
struct Batch<'a, 'b> {
    entry: usize,
    keys: &'a ObjectKeys,
    placements: &'a [Placement],
    size: model::Point,
    materials: &'a mut Materials<'b>,
    scope: &'a mut Scope,
}

impl Contents {
    fn count(&mut self, corners: usize, facets: usize, batch: &Batch) -> Result<(), Refusal> {
        self.corners += corners * batch.placements.len();
        self.facets += facets * batch.placements.len();
        at_most(&batch.keys.place, self.corners, limits::CORNERS, message!(counted_corners))?;
        at_most(&batch.keys.place, self.facets, limits::FACETS, message!(counted_facets))
    }

    fn add_flat(&mut self, shape: &model::Shape, material: &Material, batch: Batch) -> Result<(), Refusal> {
        self.count(flat::corner_count(shape), 0, &batch)?;
        let definition = batch.materials.get(material, batch.scope)?;
        let height = batch.scope.si_or(&batch.keys.z, Dimension::Length, 0.0)?;
        let first = self.objects.len();
        for placement in batch.placements {
            let (shape, z) = (flat::placed(shape, placement), placement.point([0.0, 0.0, height])[2]);
            if self.objects[first..].iter().all(|earlier| (&earlier.shape, earlier.z) != (&shape, z)) {
                let material = definition.filling(Region::Shape(&shape), *placement, batch.size, batch.scope)?;
                self.objects.push(model::Object { entry: batch.entry, shape, z, material });
            }
        }
        Ok(())
    }

    /// Without a material the solid is a conductor.
    fn add_solid(&mut self, solid: &model::Solid, material: Option<&Material>, batch: Batch) -> Result<(), Refusal> {
        let [corners, facets] = solid::part_counts(solid);
        self.count(corners, facets, &batch)?;
        let definition = material.map(|material| batch.materials.get(material, batch.scope)).transpose()?;
        let first = self.bodies.len();
        for placement in batch.placements {
            let solid = solid::placed(solid, placement, &batch.keys.place)?;
            if !self.bodies[first..].iter().any(|earlier| solid::coincide(&earlier.solid, &solid)) {
                let material = match &definition {
                    Some(own) => own.filling(Region::Solid(&solid), *placement, batch.size, batch.scope)?,
                    None => model::Material::Pec,
                };
                self.bodies.push(model::Body { entry: batch.entry, solid, material });
            }
        }
        Ok(())
    }

    fn add(&mut self, form: Form, batch: Batch) -> Result<(), Refusal> {
        match form {
            Form::Solid(solid, material) => self.add_solid(&solid, Some(material), batch),
            Form::Wire(wire, material) => {
                let definition = material.map(|material| batch.materials.get(material, batch.scope)).transpose()?;
                let conducts = definition.is_none_or(|own| match own.material {
                    model::Material::Medium(medium) => medium.conductivity > 0.0,
                    perfect => perfect == model::Material::Pec,
                });
                refuse_if!(!conducts, batch.keys.place.key("material"), wire_not_metal);
                self.add_solid(&wire, material, batch)
            }
            Form::Load(load) => {
                self.loads.extend(lumped::images(&load, batch.placements));
                Ok(())
            }
        }
    }
}

pub fn resolve(
    entries: &[Object],
    scope: &mut Scope,
    materials: &mut Materials,
    domain: &model::Domain,
) -> Result<Contents, Refusal> {
    let (mut contents, mut total) = (Contents::default(), 0);
    for (entry, Object { kind, shared: keys }) in entries.iter().enumerate() {
        kind.check(scope.space, &keys.place)?;
        scope.space.admit_key(&[Space::Screen], &keys.place, ("z", keys.z.is_some()))?;
        if let Shape::Design(design) = kind {
            design.add((entry, keys), scope, materials, &mut contents)?;
            continue;
        }
        if let Some(phase_step) = items(&keys.repeat).iter().find_map(|repeat| repeat.phase_step.as_ref()) {
            refuse!(phase_step.place, object_with_phase);
        }
        let copies = Copies { repeat: &keys.repeat, mirror: &keys.mirror, place: &keys.place };
        copies.each(scope, &mut total, &mut |scope, placements| {
            let batch = Batch { entry, keys, placements, size: domain.size, materials, scope };
            if batch.scope.space != Space::Volume {
                return kind
                    .flat(batch.scope)?
                    .map_or(Ok(()), |(shape, material)| contents.add_flat(&shape, material, batch));
            }
            require_all_solvers()?;
            kind.form(entry, batch.scope)?.map_or(Ok(()), |form| contents.add(form, batch))
        })?;
    }
    Ok(contents)
}
