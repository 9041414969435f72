//! The perfectly matched layer, in the convolutional form of Roden and Gedney, "Convolution PML (CPML): an efficient
//! FDTD implementation of the CFS-PML for arbitrary media". It stretches an axis by 1 + σ/(α + jω).

use std::f64::consts::TAU;

use huygens_model::constants::LIGHT_SPEED;

/// The power of the depth with which the absorption grows.
const GRADING: f64 = 3.5;

/// α at the layer's face and at its back, 1/s. `path` is the domain's longest side times its index, m, and `lowest`
/// the least frequency that matters, Hz.
pub fn shifts(path: f64, lowest: f64, has_dc: bool) -> [f64; 2] {
    // α also stretches space, which ends the near fields that reach the layer; but waves far below it pass through.
    let least = (0.1 * TAU * lowest).min(0.3 * LIGHT_SPEED / path);
    if has_dc { [least, 0.0] } else { [0.3 * TAU * lowest; 2] }
}

/// The convolution's decay and drive at a depth in cells. `speed` is the cells that the wave crosses in a step, and
/// `shifts` are times the time step.
pub fn convolution(depth: f64, layers: f64, speed: f64, shifts: [f64; 2]) -> [f64; 2] {
    // A thick layer needs less absorption in each cell, and is the smoother for it.
    let strongest = 0.8 * (GRADING + 1.0) * (16.0 / layers).min(1.0) * speed;
    let absorption = strongest * (depth / layers).powf(GRADING);
    let shift = shifts[0] + (shifts[1] - shifts[0]) * depth / layers;
    let decay = (-absorption - shift).exp();
    [decay, (decay - 1.0) * absorption / (absorption + shift)]
}
