//! What metals' surface impedance adds to the permeability beside them.

use huygens_fdtd::Response;
use huygens_model::geometry::Vertex;
use huygens_model::has_all_solvers;

use crate::grid::{Grid, around};
use crate::scene::Scene;
use crate::substance::Substance;

/// For Hz: what the metals in the cell round a node add to the whole cell. Chambers up to `sliver` wide are closed.
pub fn round_node(node: Vertex, sliver: f64, scene: &Scene, grid: &Grid) -> Option<Response> {
    let metals = scene.metals.iter().filter(|metal| *scene.substance(metal.0) == Substance::Neumann);
    metals.clone().next().filter(|_| has_all_solvers())?;
    let (window, spacings) = (scene.window(around(node, 0.5 + sliver)), grid.spacings(node));
    let add = |sum: Response, (fill, surface): &(_, Response)| {
        let length = window.perimeter(*fill, spacings, 1.2 * sliver, |other| !scene.substance(other).is_conductor());
        sum.plus(surface, length / (spacings[0] * spacings[1]))
    };
    Some(metals.fold(Response::default(), add)).filter(|sum| *sum != Response::default())
}

/// For Ez: how much further, in cells, a link along an axis reaches into the metal that it meets at a point.
pub fn beyond_link(point: Vertex, axis: usize, scene: &Scene, grid: &Grid) -> Option<Response> {
    scene.metals.first().filter(|_| has_all_solvers())?;
    let (near, spacings) = (scene.window(around(point, 0.01)), grid.spacings(point));
    let (fill, surface) = scene.metals.iter().find(|metal| near.areas().iter().any(|part| part.0 == metal.0))?;
    // At a corner the link may meet either side.
    let (normal, flatness) = near.normal(spacings, |a, b| (a == *fill) != (b == *fill));
    let slant = if flatness > 0.9 { normal[axis].abs().max(0.1) } else { 1.0 };
    Some(Response::default().plus(surface, 1.0 / (slant * spacings[axis])))
}
