//! What all Huygens solvers share: a checked description of a problem in SI units.
//!
//! Angles are radians here. Time goes as exp(+jωt). Points have three coordinates; z is 0 in a 2D model.

pub mod analysis;
pub mod box_tree;
pub mod constants;
pub mod decimal;
mod design_region;
pub mod diagnostic;
pub mod display;
mod domain;
pub mod film;
pub mod geometry;
mod graded_grid;
mod grading;
mod lumped;
mod material;
mod modules;
mod monitor;
mod object;
pub mod pattern;
mod shape;
pub mod signal;
pub mod solid;
mod source;
pub mod vector;
mod wave;

pub use design_region::DesignRegion;
pub use diagnostic::{Message, Refusal, Warning};
pub use domain::{Boundary, Component, Domain, Lattice, Method, Polarization};
pub use graded_grid::{GradedGrid, Spacing};
pub use grading::{Grading, Region};
pub use lumped::{Lumped, Port, WavePort};
pub use material::{Material, Medium, Pole, Variation};
pub use modules::{LeftOut, admit_all_solvers, has_all_solvers, require_all_solvers};
pub use monitor::{Monitor, MonitorKind, Stop};
pub use object::{Body, Object};
pub use shape::Shape;
pub use solid::Solid;
pub use source::{Density, Duration, Extent, Profile, Source, Waveform};
pub use wave::{Wave, WaveKind};

/// A position or direction (x, y, z), in metres.
pub type Point = [f64; 3];

/// A whole problem. Every number is finite and in range, and repeats and mirrors are written out.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    /// Which solver takes it.
    pub method: Method,
    /// The region and its sides.
    pub domain: Domain,
    /// What a plane domain holds. Later objects cover earlier ones.
    pub objects: Vec<Object>,
    /// What a 3D domain holds, in the same way.
    pub bodies: Vec<Body>,
    /// The one of those whose pattern is left to inverse design.
    pub design: Option<Box<DesignRegion>>,
    /// Ports and loads, in 3D.
    pub lumped: Vec<Lumped>,
    /// Ports and mode sources on guides, in 3D.
    pub wave_ports: Vec<WavePort>,
    /// Currents that fill the domain, for edge elements.
    pub densities: Vec<Density>,
    /// The currents that drive the field.
    pub sources: Vec<Source>,
    /// The incident waves.
    pub waves: Vec<Wave>,
    /// The sources' signal. `None` asks for a pulse that covers the monitors' band.
    pub waveform: Option<Waveform>,
    /// What to record, in the scenario's order.
    pub monitors: Vec<Monitor>,
    /// When the run ends.
    pub stop: Stop,
}

impl Model {
    /// About the memory that the plane objects take in the scenario, as written and as read, and here.
    pub fn outline_bytes(&self) -> usize {
        const BYTES_PER_CORNER: usize = 750;
        let corners = self.objects.iter().map(|object| match &object.shape {
            Shape::Polygon { loops } => loops.iter().map(Vec::len).sum(),
            Shape::Line { points, .. } => points.len(),
            _ => 1,
        });
        BYTES_PER_CORNER * corners.sum::<usize>()
    }

    /// All ports in the order of the scenario's `sources`, each with its number: its index in `lumped`, or for a wave
    /// port its index in `wave_ports` after all of those.
    pub fn ports(&self) -> Vec<(usize, &Port)> {
        let lumped = self.lumped.iter().map(|own| (own.entry, own.port.as_ref()));
        let all = lumped
            .chain(self.wave_ports.iter().map(|own| (own.entry, (!own.is_source).then_some(&own.port))))
            .enumerate();
        let mut ports = Vec::new();
        for (number, (entry, port)) in all.filter(|_| has_all_solvers()) {
            let place = ports.partition_point(|known: &(usize, _)| known.0 <= entry);
            port.into_iter().for_each(|port| ports.insert(place, (entry, (number, port))));
        }
        ports.into_iter().map(|own| own.1).collect()
    }

    /// Every object's material, wires' too.
    pub fn materials(&self) -> impl Iterator<Item = &Material> + Clone {
        self.objects.iter().map(|object| &object.material).chain(self.bodies.iter().map(|body| &body.material))
    }

    /// The background and every object's medium. A wire's metal carries no wave, and is not among them.
    pub fn media(&self) -> impl Iterator<Item = &Medium> + Clone {
        let bodies = self.bodies.iter().filter(|body| !matches!(body.solid, Solid::Wire { .. }));
        let own = self.objects.iter().map(|object| &object.material).chain(bodies.map(|body| &body.material));
        let own = own.filter_map(|material| match material {
            Material::Medium(medium) => Some(medium),
            _ => None,
        });
        [&self.domain.background].into_iter().chain(own)
    }

    /// The radius and material of the only object, if that is a plain circle or sphere in open space.
    pub fn lone_ball(&self) -> Option<(f64, &Material)> {
        let (center, radii, material): (_, &[f64], _) = match (&self.objects[..], &self.bodies[..]) {
            ([Object { shape: Shape::Ellipse { center, radii, .. }, material, .. }], []) => (center, radii, material),
            ([], [Body { solid: Solid::Ellipsoid { center, radii, .. }, material, .. }]) => (center, radii, material),
            _ => return None,
        };
        let is_open = self.domain.boundaries[..radii.len()].as_flattened().iter().all(|side| side.is_open());
        let is_ball = radii.iter().all(|&radius| radius == radii[0]) && self.domain.holds_ball(*center, radii[0]);
        let is_plain = material.medium().is_none_or(Medium::is_plain) && self.lumped.is_empty();
        (is_open && is_ball && is_plain).then_some((radii[0], material))
    }
}
