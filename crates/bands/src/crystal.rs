//! The exact geometry of the unit cell. Its coordinates are multiples of the lattice vectors, so the cell is a square.

use huygens_model::geometry::{Bounds, Fill, Outline, Section, Vertex};
use huygens_model::{Domain, Material, Medium, Model, Refusal, refusal, refuse, refuse_if};

use crate::lattice::Lattice;

/// The pixels round the cell's rim reach no further from its centre.
const EXTENT: f64 = 0.76;
/// An object must come this near to the centre, so that its copies cover the cell.
const NEAR: f64 = 1.5;
/// How far a curve's polygon may stray, over its thickness. The area is exact.
const FINENESS: f64 = 1e-4;

/// What fills a region.
pub struct Filling {
    pub medium: Medium,
    /// The multiples by which it was moved, if it is graded: a grading goes with each copy.
    pub shift: Vertex,
}

pub struct Crystal {
    pub lattice: Lattice,
    pub section: Section,
    /// By fill.
    pub fillings: Vec<Filling>,
}

fn reaches(bounds: Bounds, shift: Vertex, extent: f64) -> bool {
    (0..2).all(|axis| bounds[axis][0] + shift[axis] < extent && bounds[axis][1] + shift[axis] > -extent)
}

fn clipped(outline: Outline) -> Outline {
    (0..2).fold(outline, |own, axis| own.extruded(axis, 0, -EXTENT, -EXTENT).extruded(axis, 1, EXTENT, EXTENT))
}

impl Crystal {
    /// All copies of an object cover all copies of those before it.
    pub fn new(model: &Model, most_bytes: usize) -> Result<Self, Refusal> {
        let lattice = Lattice::new(&model.domain);
        let periods = Domain { size: model.domain.size.map(|side| 4.0 * side), ..model.domain.clone() };
        let mut fillings = vec![Filling { medium: model.domain.background.clone(), shift: [0.0; 2] }];
        let mut regions = Vec::new();
        for object in &model.objects {
            let place = format!("objects[{}]", object.entry);
            let Material::Medium(medium) = &object.material else {
                refuse!(format!("{place}.material"), bands_conductor)
            };
            let tolerance = FINENESS * object.shape.thickness().clamp(1e-2 * lattice.constant, lattice.constant);
            let outline = object.shape.outline_in(&periods, tolerance, 0.0);
            let outline = outline.map(|vertex| lattice.multiples(vertex.map(|x| x / lattice.constant)));
            let Some(bounds) = outline.bounds() else { continue };
            refuse_if!(!reaches(bounds, [0.0; 2], NEAR), place, bands_object_outside);
            for shift in Lattice::translations().chain([[0.0; 2]]).filter(|&shift| reaches(bounds, shift, EXTENT)) {
                let is_graded = matches!(medium.variation, Some(huygens_model::Variation::Graded(_)));
                let known = fillings.iter().position(|known| !is_graded && known.medium == *medium);
                let fill = known.unwrap_or_else(|| {
                    fillings.push(Filling { medium: medium.clone(), shift });
                    fillings.len() - 1
                });
                regions.push((clipped(outline.map(|[m, n]| [m + shift[0], n + shift[1]])), fill as Fill));
            }
        }
        let section = Section::within(&regions, most_bytes).ok_or_else(|| refusal!("objects", bands_too_intricate))?;
        Ok(Self { lattice, section, fillings })
    }
}
