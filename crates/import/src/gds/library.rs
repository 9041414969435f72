//! The cells of a GDSII file, with their shapes and their references to each other.

use std::collections::{HashMap, HashSet};

use gdsii::I32;
use gdsii::parser::{Element, GdsEvent, GdsParser, Strans};
use huygens_model::{Refusal, refusal, refuse, refuse_if};
use huygens_scenario::suggest::quoted;

use super::path::Path;
use super::{LAYOUT_BYTES, Polygon};

/// KLayout keeps its cells' parameters in this one, which draws nothing.
const KLAYOUT_CONTEXT: &str = "$$$CONTEXT_INFO$$$";

/// With its datatype.
pub type Layer = (u16, u16);

pub enum Shape {
    Polygon(Polygon),
    Path(Path),
}

/// A cell within another: once, or as an array.
pub struct Reference<'a> {
    pub name: &'a str,
    /// The images of the x and the y axis.
    pub axes: [[f64; 2]; 2],
    pub origin: [f64; 2],
    /// Columns and rows, and the step from each to the next.
    pub counts: [u16; 2],
    pub steps: [[f64; 2]; 2],
    /// Whether its angle or magnification is to ignore those of the cells above.
    pub is_absolute: bool,
}

#[derive(Default)]
pub struct Cell<'a> {
    pub name: &'a str,
    pub shapes: Vec<(Layer, Shape)>,
    pub references: Vec<Reference<'a>>,
}

pub struct Library<'a> {
    pub cells: Vec<Cell<'a>>,
    pub by_name: HashMap<&'a str, usize>,
    /// The database's unit, m.
    pub unit: f64,
}

fn points(xy: &[I32]) -> Polygon {
    let mut points = Vec::from_iter(xy.as_chunks::<2>().0.iter().map(|own| own.map(|x| f64::from(x.get()))));
    points.dedup();
    points
}

/// `xy` is the origin, and for an array the points that lie all its columns and all its rows further on.
fn reference<'a>(name: &'a str, strans: Option<Strans>, xy: &[I32], counts: [i16; 2]) -> Option<Reference<'a>> {
    let point = |number: usize| Some([f64::from(xy.get(2 * number)?.get()), f64::from(xy.get(2 * number + 1)?.get())]);
    let (origin, counts) = (point(0)?, counts.map(|count| count as u16));
    let step = |own: usize| match counts[own] {
        0 | 1 => Some([0.0; 2]),
        count => point(own + 1).map(|end| [0, 1].map(|axis| (end[axis] - origin[axis]) / f64::from(count))),
    };
    let scale = strans.and_then(|own| own.mag).map_or(1.0, f64::from);
    let (sin, cos) = strans.and_then(|own| own.angle).map_or(0.0, f64::from).to_radians().sin_cos();
    // The reflection in the x axis comes first.
    let flip = if strans.is_some_and(|own| own.reflection) { -scale } else { scale };
    let (axes, steps) = ([[scale * cos, scale * sin], [-flip * sin, flip * cos]], [step(0)?, step(1)?]);
    Some(Reference {
        name,
        axes,
        origin,
        counts,
        steps,
        is_absolute: strans.is_some_and(|own| own.abs_angle || own.abs_mag),
    })
}

impl<'a> Cell<'a> {
    /// `None` if it lacks coordinates.
    fn add(&mut self, element: Element<'a>) -> Option<()> {
        let mut draw =
            |layer: i16, datatype: i16, shape: Shape| self.shapes.push(((layer as u16, datatype as u16), shape));
        match element {
            Element::Boundary(own) => draw(own.layer, own.datatype, Shape::Polygon(points(&own.xy))),
            Element::Box(own) => draw(own.layer, own.boxtype, Shape::Polygon(points(&own.xy))),
            Element::Path(own) => {
                let half_width = f64::from(own.width.unwrap_or(0)).abs() / 2.0;
                let extensions = match own.pathtype {
                    Some(2) => [half_width; 2],
                    Some(4) => [own.bgn_extn, own.end_extn].map(|end| end.unwrap_or(0).into()),
                    _ => [0.0; 2],
                };
                let path = Path { points: points(&own.xy), half_width, extensions, is_round: own.pathtype == Some(1) };
                if half_width > 0.0 && path.points.len() > 1 {
                    draw(own.layer, own.datatype, Shape::Path(path));
                }
            }
            Element::Sref(own) => self.references.push(reference(own.sname, own.strans, &own.xy, [1, 1])?),
            Element::Aref(own) => self.references.push(reference(own.sname, own.strans, &own.xy, own.colrow.into())?),
            Element::Text(_) | Element::Node(_) => {}
        }
        Some(())
    }
}

impl<'a> Library<'a> {
    pub fn read(file: &'a [u8]) -> Result<Self, Refusal> {
        refuse_if!(file.len() > LAYOUT_BYTES, "file", foreign_file_too_large, limit = LAYOUT_BYTES >> 20);
        refuse_if!(!super::is_layout(file), "file", not_deck_or_layout);
        let mut library = Self { cells: Vec::new(), by_name: HashMap::new(), unit: 0.0 };
        for event in GdsParser::new(file) {
            match event {
                Ok(GdsEvent::LibraryBegin(own)) if (1e-15..=1.0).contains(&own.db_in_meters) => {
                    library.unit = own.db_in_meters
                }
                Ok(GdsEvent::StructureBegin(own)) => {
                    library.by_name.insert(own.name, library.cells.len());
                    library.cells.push(Cell { name: own.name, ..Cell::default() });
                }
                Ok(GdsEvent::Element(own)) => {
                    if library.cells.last_mut().and_then(|cell| cell.add(own)).is_none() {
                        break;
                    }
                }
                Ok(GdsEvent::Property(_) | GdsEvent::StructureEnd) => {}
                Ok(GdsEvent::LibraryEnd) => return Ok(library),
                Ok(GdsEvent::LibraryBegin(_)) | Err(_) => break,
            }
        }
        match library.cells.last() {
            Some(cell) => refuse!("file", layout_damaged_in_cell, name = quoted(cell.name)),
            None => refuse!("file", layout_damaged),
        }
    }

    /// The names of those that draw something and that no other uses. There is one at least.
    pub fn top_cells(&self) -> Result<Vec<&'a str>, Refusal> {
        let has_content = |cell: &&Cell| cell.name != KLAYOUT_CONTEXT && cell.shapes.len() + cell.references.len() > 0;
        let cells = Vec::from_iter(self.cells.iter().filter(has_content));
        let used: HashSet<&str> = cells.iter().flat_map(|cell| &cell.references).map(|own| own.name).collect();
        let tops = Vec::from_iter(cells.iter().map(|cell| cell.name).filter(|name| !used.contains(name)));
        // If all are used, some hold each other, which any of them will show.
        let first = cells.first().ok_or_else(|| refusal!("file", layout_empty))?;
        Ok(if tops.is_empty() { vec![first.name] } else { tops })
    }
}
