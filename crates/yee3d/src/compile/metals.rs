//! What metals' surface impedance adds to the permeability of the faces beside them.

use huygens_fdtd::Response;

use crate::grid::{Site, others, with};
use crate::scene::Tracer;
use crate::scene::sheets::THICKNESS;

/// Lines along each of a face's axes, from which the surface in it is summed.
const LINES: u32 = 8;
/// An open piece that is shorter, in cells, belongs to the next face.
const SLIVER: f64 = 0.01;

/// `response` with the metals' surface in the cell round a face, whose gain conductors multiply with `weight`.
pub fn with_surface(mut response: Response, face: Site, weight: f64, tracer: &mut Tracer) -> Response {
    let (scene, middle, axes) = (tracer.scene, face.position(), others(face.component.axis()));
    tracer.focus(middle, [0.6; 3]);
    for (along, line) in axes.into_iter().flat_map(|along| (0..2 * LINES).map(move |line| (along, line))) {
        // On either side of the face, in case a surface ends in its plane.
        let (across, normal) = (axes[0] + axes[1] - along, face.component.axis());
        let through = with(middle, across, middle[across] + (f64::from(line / 2) + 0.5) / f64::from(LINES) - 0.5);
        let through = with(through, normal, middle[normal] + 2.0 * THICKNESS * (f64::from(line % 2) - 0.5));
        let ends = [middle[along] - 0.5, middle[along] + 0.5];
        for pair in tracer.line(along, through, [ends[0] - SLIVER, ends[1] + SLIVER]).windows(2) {
            for (metal, open) in [(pair[0], pair[1]), (pair[1], pair[0])] {
                let Some((_, surface)) = scene.metals.iter().find(|own| own.0 == metal.fill) else { continue };
                if scene.open(open.fill).is_some() && open.within(ends) > SLIVER {
                    // The two sets of lines share the surface as the squares of its normal's parts along them.
                    let [own, other] = [along, across].map(|axis| pair[1].normal[axis].abs());
                    let area = own / (own * own + other * other).max(0.01) / f64::from(2 * LINES);
                    response = response.plus(surface, weight * area / scene.grid.spacings(middle)[along]);
                }
            }
        }
    }
    response
}
