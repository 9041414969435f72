//! Makes a junction between lossless media exact for a flat interface at any angle.
//!
//! Averaging alone is right only for an interface along the grid, and leaves a first-order error elsewhere. Beside a
//! flat interface u is a mix of two exact solutions: t, the distance along it, and φ = ∫a·dn. Their fluxes have the
//! stream functions χ = ∫dn/a and t. If each link takes χ averaged with the weight dφ, and t at its middle, neighbours
//! agree on the flux between them and the two solutions do no work on each other, so a symmetric matrix maps both to
//! their fluxes. The averaged matrix gets the least change (of the BFGS kind) that does so.

use huygens_model::geometry::Vertex;

use crate::grid::Grid;
use huygens_fdtd::smoothing::{Branch, dot, fitted, squares, times};

/// By link: the lower and upper one along x, then the left and right one along y.
type Vector = [f64; 4];
type Matrix = huygens_fdtd::smoothing::Matrix<4>;

/// What lies along each link, from its low end: each medium's constant and share of the length.
pub type Perimeter = [Vec<(f64, f64)>; 4];

/// Whether the time step holds at these Courant numbers: on its four nodes the junction must be no stiffer than one of the fastest medium.
fn is_stable(matrix: &Matrix, least: f64, [x, y]: [f64; 2]) -> bool {
    let nodes = [[-x, 0.0, -y, 0.0], [x, 0.0, 0.0, -y], [0.0, -x, y, 0.0], [0.0, x, 0.0, y]];
    let bound = 1.005 * (x * x + y * y) / least;
    let entry = |a: usize, b: usize| if a == b { bound } else { 0.0 } - dot(nodes[a], times(matrix, nodes[b]));
    squares::<4>(std::array::from_fn(|a| std::array::from_fn(|b| entry(a, b)))).is_some()
}

/// `averaged` are the junction's lossless branches, `trust` from 0 to 1 how flat its interface is, and `least` the
/// smallest constant that the time step allows for. `None` where the averaged ones should stay.
pub fn exact(
    averaged: &[Branch<4>],
    perimeter: &Perimeter,
    normal: Vertex,
    trust: f64,
    least: f64,
    (grid, centre): (&Grid, Vertex),
) -> Option<Vec<Branch<4>>> {
    let (steps, courants) = (grid.spacings(centre), [0, 1].map(|axis| grid.courant(axis, centre[axis])));
    // Anticlockwise from the lower left corner, χ and φ must come back to where they began.
    let (mut chi, mut phi, mut travelled) = (0.0, 0.0, [0.0; 2]);
    let (mut means, mut streams) = ([0.0; 4], [0.0; 4]);
    for (link, way) in [(0, 1.0), (3, 1.0), (1, -1.0), (2, -1.0)] {
        let (rise, mut pieces) = (way * normal[link / 2] * steps[link / 2], perimeter[link].clone());
        if way < 0.0 {
            pieces.reverse();
        }
        for (constant, share) in pieces {
            let [on_chi, on_phi] = [rise * share / constant, rise * share * constant];
            streams[link] += (chi + on_chi / 2.0) * constant * share;
            means[link] += constant * share;
            (chi, phi, travelled) =
                (chi + on_chi, phi + on_phi, [travelled[0] + on_chi.abs(), travelled[1] + on_phi.abs()]);
        }
        streams[link] /= means[link];
    }
    let gap = (chi.abs() / travelled[0]).max(phi.abs() / travelled[1]);
    let trust = trust * (2.0 - gap / 0.02).clamp(0.0, 1.0);

    let circling = [-1.0 / steps[1], 1.0 / steps[1], 1.0 / steps[0], -1.0 / steps[0]];
    let across: [Vector; 2] = [
        std::array::from_fn(|link| means[link] * normal[link / 2]),
        std::array::from_fn(|link| normal[link / 2] / 2.0),
    ];
    let along: [Vector; 2] =
        [[-normal[1], -normal[1], normal[0], normal[0]], std::array::from_fn(|link| -streams[link] * circling[link])];
    fitted(averaged, &[across, along], circling, trust, |matrix| is_stable(matrix, least, courants))
}
