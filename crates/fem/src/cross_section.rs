//! The cross-section's exact geometry. Lengths in this crate are in units of the domain's longer side.

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::geometry::{Bounds, Section, Vertex};
use huygens_model::{Boundary, Material, Medium, Model, Object, Shape};

/// Coordinates closer than this are one.
pub const COINCIDENT: f64 = 2e-6;
/// A conductor thinner than this is a sheet.
const SHEET_THICKNESS: f64 = 1e-4;
/// How far to either side of an outline its neighbours are looked up.
const PROBE_OFFSET: f64 = 1e-7;

/// An outline, or the line of a sheet.
pub struct Path {
    /// A closed one ends on its first point.
    pub points: Vec<Vertex>,
    /// Index in the model's objects.
    pub object: usize,
    pub is_sheet: bool,
}

/// What lies where. A fill is an index into `materials`.
pub struct CrossSection {
    /// Metres in a unit of length.
    pub unit: f64,
    pub bounds: Bounds,
    pub walls: [[Boundary; 2]; 2],
    /// Each once: the background, a perfect conductor, and the rest.
    pub materials: Vec<Material>,
    /// Where the scenario first names each.
    pub places: Vec<String>,
    /// The area of each within the walls.
    pub areas: Vec<f64>,
    pub paths: Vec<Path>,
    /// Filled with 0 for the background and one more than the index for an object.
    section: Section,
    /// The fill for each number of `section`.
    fills: Vec<usize>,
}

/// The fill of a perfect electric conductor.
pub const PEC: usize = 1;

/// Whether an object is too thin for elements of its own.
pub fn is_sheet(object: &Object, unit: f64) -> bool {
    !matches!(object.material, Material::Medium(_)) && object.shape.thickness() < SHEET_THICKNESS * unit
}

impl CrossSection {
    pub fn new(model: &Model) -> Self {
        let domain = &model.domain;
        let unit = domain.size[0].max(domain.size[1]);
        let bounds = [0, 1].map(|axis| [-0.5, 0.5].map(|end| end * domain.size[axis] / unit));
        let mut materials = vec![Material::Medium(domain.background.clone()), Material::Pec];
        let mut places = vec!["domain.background".to_string(), "objects".to_string()];
        let (mut fills, mut regions, mut paths) = (vec![0], Vec::new(), Vec::new());
        // A curve's polygon is far finer than any mesh, unless there are so many that the section would grow too large.
        let fineness = if model.objects.len() <= 32 { 1e-6 } else { 1e-4 };
        for (index, object) in model.objects.iter().enumerate() {
            fills.push(materials.iter().rposition(|known| *known == object.material).unwrap_or_else(|| {
                materials.push(object.material.clone());
                places.push(format!("objects[{}].material", object.entry));
                materials.len() - 1
            }));
            let tolerance = fineness * object.shape.thickness().clamp(1e-3 * unit, unit);
            let outline = object.shape.outline_in(domain, tolerance, 0.0).map(|vertex| vertex.map(|x| x / unit));
            let is_sheet = is_sheet(object, unit);
            let lines: Vec<Vec<Vertex>> = match &object.shape {
                Shape::Line { points, .. } if is_sheet => vec![points.iter().map(|p| p.map(|x| x / unit)).collect()],
                _ => outline.loops.iter().map(|ring| ring.iter().chain(ring.first()).copied().collect()).collect(),
            };
            for mut points in lines {
                points.dedup();
                paths.extend((points.len() > 1).then_some(Path { points, object: index, is_sheet }));
            }
            regions.push((outline, index as u32 + 1));
        }
        let section = Section::new(&regions);
        let mut areas = vec![0.0; materials.len()];
        section.window(bounds).areas().into_iter().for_each(|(number, area)| areas[fills[number as usize]] += area);
        let walls = [domain.boundaries[0], domain.boundaries[1]];
        Self { unit, bounds, walls, materials, places, areas, paths, section, fills }
    }

    /// About the memory that it took to make.
    pub fn bytes(&self) -> usize {
        2 * self.section.bytes()
    }

    /// The vacuum wavenumber at a frequency in hertz.
    pub fn wavenumber(&self, frequency: f64) -> f64 {
        TAU * frequency / LIGHT_SPEED * self.unit
    }

    /// The frequency in hertz at a vacuum wavenumber.
    pub fn frequency(&self, wavenumber: f64) -> f64 {
        wavenumber / self.wavenumber(1.0)
    }

    pub fn fill(&self, point: Vertex) -> usize {
        self.fills[self.section.fill(point) as usize]
    }

    /// `None` for a perfect conductor.
    pub fn medium(&self, fill: usize) -> Option<&Medium> {
        if let Material::Medium(medium) = &self.materials[fill] { Some(medium) } else { None }
    }

    /// The media that show within the walls, with their fills.
    pub fn media(&self) -> impl Iterator<Item = (usize, &Medium)> + Clone {
        let shown = (0..self.materials.len()).filter(|&fill| self.areas[fill] > COINCIDENT * COINCIDENT);
        shown.filter_map(|fill| Some((fill, self.medium(fill)?)))
    }

    /// The medium, if one that is the same in every place and direction fills the guide.
    pub fn only_medium(&self) -> Option<&Medium> {
        let mut media = self.media();
        media.next().map(|(_, medium)| medium).filter(|medium| medium.variation.is_none() && media.next().is_none())
    }

    /// Whether the interval of a path from `from` to `to` is a sheet that nothing covers, or parts two materials.
    pub fn shows(&self, path: &Path, from: Vertex, to: Vertex) -> bool {
        let along = [to[0] - from[0], to[1] - from[1]];
        let step = PROBE_OFFSET / along[0].hypot(along[1]).max(f64::MIN_POSITIVE);
        let middle = [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0);
        let [left, right] = [-step, step]
            .map(|step| self.section.fill([middle[0] + step * along[1], middle[1] - step * along[0]]) as usize);
        if path.is_sheet { left.min(right) <= path.object + 1 } else { self.fills[left] != self.fills[right] }
    }

    /// Whether a point lies within the walls and on none of them.
    pub fn encloses(&self, point: Vertex) -> bool {
        (0..2).all(|axis| point[axis].abs() < self.bounds[axis][1] - COINCIDENT)
    }
}
