//! Joins loose triangles at their corners, and checks that they enclose a volume.

use huygens_model::Point;

use super::{EXPORT_AGAIN, Facet};
use crate::expression::Fault;
use crate::{limits, suggest};

/// Coordinates this near, as a share of the mesh's size, are taken for one if it is not closed otherwise.
const NEARNESS: f32 = 2e-6;

/// A corner, as the index of each coordinate among those of its axis.
type Corner = [u32; 3];

struct Welded {
    /// By axis, ascending.
    coordinates: [Vec<f32>; 3],
    /// Each with its number in the file. None has a corner twice.
    triangles: Vec<(u32, [Corner; 3])>,
}

impl Welded {
    fn new(facets: &[Facet], tolerance: f32) -> Self {
        let coordinates = [0, 1, 2].map(|axis| {
            let mut values: Vec<f32> = facets.as_flattened().iter().map(|corner| corner[axis]).collect();
            values.sort_unstable_by(f32::total_cmp);
            values.dedup_by(|next, kept| *next - *kept <= tolerance);
            values
        });
        let corner = |corner: [f32; 3]| {
            [0, 1, 2].map(|axis| coordinates[axis].partition_point(|&kept| kept <= corner[axis]) as u32 - 1)
        };
        let triangles = (1..).zip(facets.iter().map(|facet| facet.map(corner)));
        let triangles = triangles.filter(|(_, [a, b, c])| a != b && b != c && c != a).collect();
        Self { coordinates, triangles }
    }

    /// A surface has an inside if every edge belongs to an even number of triangles.
    fn check_edges(self) -> Result<Self, Fault> {
        let sides = |&(number, [a, b, c]): &(u32, [Corner; 3])| {
            [[a, b], [b, c], [c, a]].map(|[from, to]| ([from.min(to), from.max(to)], number))
        };
        let mut edges: Vec<_> = self.triangles.iter().flat_map(sides).collect();
        edges.sort_unstable();
        let odd = || edges.chunk_by(|a, b| a.0 == b.0).filter(|sharing| sharing.len() % 2 == 1);
        let Some(sharing) = odd().min_by_key(|sharing| sharing[0].1) else { return Ok(self) };
        let (ends, number) = sharing[0];
        let [from, to] = ends.map(|end| {
            [0, 1, 2].map(|axis| suggest::number(self.coordinates[axis][end[axis] as usize].into())).join(", ")
        });
        let (state, cure) = match sharing.len() {
            1 => ("has no neighbour".into(), "Close its holes in a CAD program or a mesh repair tool"),
            count => (format!("is shared by {count} triangles"), "Remove doubled triangles and inner walls"),
        };
        let edge = format!("the edge of triangle {number} from ({from}) to ({to})");
        let cause = format!(
            "the mesh is not closed, so it has no inside: {edge} {state}, one of {} faulty edges",
            odd().count()
        );
        Err(Fault::new(cause, cure))
    }
}

/// The triangles with their corners joined, if they make a closed surface.
pub fn closed(facets: &[Facet]) -> Result<Vec<[Point; 3]>, Fault> {
    if facets.is_empty() {
        return Err(Fault::new("the mesh has no triangles", EXPORT_AGAIN));
    }
    if facets.len() > limits::FACETS {
        let cause = format!("the mesh has {} triangles, more than the limit of {}", facets.len(), limits::FACETS);
        return Err(Fault::new(cause, "Export it more coarsely: triangles far below a cell add nothing"));
    }
    let is_sound = |facet: &Facet| facet.as_flattened().iter().all(|&x| f64::from(x.abs()) < limits::MAGNITUDE);
    if let Some(index) = facets.iter().position(|facet| !is_sound(facet)) {
        return Err(Fault::new(format!("a corner of triangle {} is not a finite number", index + 1), EXPORT_AGAIN));
    }
    let exact = Welded::new(facets, 0.0);
    let size = exact.coordinates.iter().map(|values| values[values.len() - 1] - values[0]).fold(0.0, f32::max);
    let Welded { coordinates, triangles } =
        exact.check_edges().or_else(|_| Welded::new(facets, NEARNESS * size).check_edges())?;
    if triangles.len() < 4 || coordinates.iter().any(|values| values.len() < 2) {
        return Err(Fault::new("the mesh is flat, so it has no inside", "Give it a thickness, or use a \"prism\""));
    }
    // By way of text, so that 0.1 is 0.1 again and a face that was drawn on a grid plane stays there.
    let widened = |value: f32| value.to_string().parse().unwrap_or(f64::from(value));
    let coordinates = coordinates.map(|values| values.into_iter().map(widened).collect::<Vec<f64>>());
    let point = |corner: Corner| [0, 1, 2].map(|axis| coordinates[axis][corner[axis] as usize]);
    Ok(triangles.into_iter().map(|(_, corners)| corners.map(point)).collect())
}
