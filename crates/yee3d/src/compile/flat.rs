//! Makes the cell round a node exact for a flat interface between two lossless media, at any angle.
//!
//! Averaging alone leaves a first-order error. Beside a flat interface the field is a mix of three exact solutions: two
//! with a uniform E along it, and one with a uniform D across it. If each face of the cell takes the last one's
//! potential averaged with the weight ε, neighbours agree on it and the solutions do no work on each other, so a
//! symmetric matrix maps all three fluxes to their fields. The averaged matrix gets the least change that does so.

use huygens_fdtd::smoothing::{Branch, Matrix, dot, fitted, outwards, shared_curls, squares, times};
use huygens_model::Point;
use huygens_model::vector::tangents;

use crate::grid::{Grid, others};

/// A flat interface in a cell.
pub struct Interface {
    /// Towards the second medium.
    pub normal: Point,
    /// The two permittivities.
    pub constants: [f64; 2],
    /// The first medium's share of the cell.
    pub share: f64,
    /// From 0 to 1, how flat it is.
    pub trust: f64,
}

/// The chance that a sum of uniform numbers round zero, of these widths, is below `level`.
fn share_below(level: f64, widths: &[f64]) -> f64 {
    let term = |corner: u32| {
        let offset: f64 =
            widths.iter().enumerate().map(|(axis, width)| width * (0.5 - f64::from(corner >> axis & 1))).sum();
        (level + offset).max(0.0).powi(widths.len() as i32)
            * if corner.count_ones().is_multiple_of(2) { 1.0 } else { -1.0 }
    };
    (0..1 << widths.len()).map(term).sum::<f64>()
        / widths.iter().zip(1..).map(|(width, order)| width * f64::from(order)).product::<f64>()
}

/// Whether the time step holds: the faces round the node must be no stiffer than in the fastest medium, whose ε is
/// `least`.
fn is_stable(matrix: &Matrix<6>, least: f64, courants: Point) -> bool {
    let curls = shared_curls(courants);
    let bound = 1.005 * (0..3).map(|axis| courants[axis].powi(2)).sum::<f64>() / least;
    squares::<6>(std::array::from_fn(|a| {
        std::array::from_fn(|b| bound * curls[a][b] - dot(curls[a], times(matrix, curls[b])))
    }))
    .is_some()
}

/// `averaged` are the cell's branches, and `least` the smallest ε that the time step allows for. `None` where they
/// should stay.
pub fn exact(
    averaged: &[Branch<6>],
    interface: &Interface,
    least: f64,
    grid: &Grid,
    centre: Point,
) -> Option<Vec<Branch<6>>> {
    let (&Interface { normal, constants, share, trust }, sides) = (interface, grid.spacings(centre));
    let steps = sides.map(|side| side / sides.into_iter().fold(0.0, f64::max));
    let widths = [0, 1, 2].map(|axis| (normal[axis] * steps[axis]).abs().max(1e-3));
    // The interface's height above the node.
    let (mut height, reach) = (0.0, widths.iter().sum::<f64>() / 2.0);
    for halving in 1..24 {
        height += (reach / f64::from(1 << halving)).copysign(share - share_below(height, &widths));
    }
    let above: [f64; 6] =
        std::array::from_fn(|face| outwards(face) * normal[face / 2] * steps[face / 2] / 2.0 - height);
    let means: [f64; 6] = std::array::from_fn(|face| {
        constants[1]
            + (constants[0] - constants[1]) * share_below(-above[face], &others(face / 2).map(|axis| widths[axis]))
    });
    // A field that points away from the node on all its edges has no curl.
    let spreading: [f64; 6] = std::array::from_fn(|face| outwards(face) / steps[face / 2]);
    let across = [
        std::array::from_fn(|face| normal[face / 2]),
        std::array::from_fn(|face| spreading[face] * above[face] / means[face]),
    ];
    let [first, second] = tangents(normal).map(|tangent| {
        [
            std::array::from_fn(|face| tangent[face / 2] * means[face]),
            std::array::from_fn(|face| tangent[face / 2] / 2.0),
        ]
    });
    let overlap = dot(first[0], second[1]) / dot(first[0], first[1]);
    let second = [0, 1].map(|own| std::array::from_fn(|face| second[own][face] - overlap * first[own][face]));

    let courants = [0, 1, 2].map(|axis| grid.courant(axis, centre[axis]));
    fitted(averaged, &[across, first, second], spreading, trust, |matrix| is_stable(matrix, least, courants))
}
