//! Checks that triangles enclose a volume.

use huygens_model::box_tree::enclosing;
use huygens_model::solid::{Shell, find_hollows, rounding};
use huygens_model::{Message, Point, message};

use super::welded::Welded;
use super::{Facet, Surface, shells, t_junctions};
use crate::{limits, suggest};

/// Triangles that make closed shells.
pub struct Closed {
    vertices: Vec<[f32; 3]>,
    triangles: Vec<[u32; 3]>,
    shells: Vec<Shell>,
}

fn check_edges(mesh: Welded) -> Result<Welded, Message> {
    let Some(sharing) = mesh.first_fault() else { return Ok(mesh) };
    let [from, to] = sharing[0].ends.map(|end| mesh.point(end).map(suggest::number).join(", "));
    let (triangle, faults) = (mesh.triangles[sharing[0].triangle()].number, mesh.faults().count());
    Err(match sharing.len() {
        1 => message!(mesh_has_hole, triangle, from, to, faults),
        count => message!(mesh_edge_shared, triangle, from, to, count, faults),
    })
}

/// Whether a shell has each of its triangles twice, as an open surface does that is stored twice.
fn is_doubled(triangles: &[[u32; 3]]) -> bool {
    let same = |triangle: &&[u32; 3]| triangle.iter().all(|corner| triangles[0].contains(corner));
    if triangles.iter().filter(same).count() % 2 == 1 {
        return false;
    }
    let mut sorted = triangles.to_vec();
    sorted.iter_mut().for_each(|corners| corners.sort_unstable());
    sorted.sort_unstable();
    sorted.chunks(2).all(|pair| pair.first() == pair.get(1))
}

impl Closed {
    /// Corners that differ by rounding are joined only if it does not close otherwise.
    pub fn new(facets: &[Facet]) -> Result<Self, Message> {
        if facets.is_empty() {
            return Err(message!(mesh_empty));
        }
        if facets.len() > limits::FACETS {
            return Err(message!(mesh_too_large, count = facets.len(), limit = limits::FACETS));
        }
        let is_sound = |facet: &Facet| facet.as_flattened().iter().all(|&x| f64::from(x.abs()) < limits::MAGNITUDE);
        if let Some(index) = facets.iter().position(|facet| !is_sound(facet)) {
            return Err(message!(mesh_not_finite, triangle = index + 1));
        }
        let exact = Welded::new(facets, 0.0);
        let bounds = enclosing(&exact.vertices.iter().map(|vertex| vertex.map(f64::from)).collect::<Vec<_>>());
        let tolerance = rounding(bounds);
        let mended = |mesh: Welded| check_edges(t_junctions::split(mesh, 2.0 * tolerance));
        let mesh = mended(exact).or_else(|_| mended(Welded::new(facets, tolerance as f32)))?;
        let (triangles, shells) = shells::grow(&mesh);
        let is_flat = (0..3).any(|axis| mesh.vertices.iter().all(|vertex| vertex[axis] == mesh.vertices[0][axis]));
        if is_flat || triangles.len() < 4 {
            return Err(message!(mesh_flat));
        } else if shells.iter().all(|shell| is_doubled(&triangles[shell.triangles.clone()])) {
            return Err(message!(mesh_stored_twice));
        }
        Ok(Self { vertices: mesh.vertices, triangles, shells })
    }

    pub fn surface(self) -> Surface {
        // By way of text, so that 0.1 is 0.1 again and a face that was drawn on a grid plane stays there.
        let widened = |value: f32| value.to_string().parse().unwrap_or(f64::from(value));
        let vertices: Vec<Point> = self.vertices.into_iter().map(|vertex| vertex.map(widened)).collect();
        let triangles: Vec<_> = self.triangles.iter().map(|own| own.map(|corner| vertices[corner as usize])).collect();
        let mut shells = self.shells;
        find_hollows(&triangles, &mut shells);
        Surface { triangles, shells }
    }
}
