//! The perfectly matched layer, in the convolutional form of Roden and Gedney, "Convolution PML (CPML): an efficient
//! FDTD implementation of the CFS-PML for arbitrary media".

use std::f64::consts::TAU;

use huygens_model::Boundary;
use huygens_model::constants::LIGHT_SPEED;

use crate::grid::Grid;

/// The power of the depth with which the absorption grows.
const GRADING: f64 = 3.5;

/// The stretching 1 + σ/(α + jω) of each axis.
#[derive(Clone, Copy, Debug)]
pub struct Absorber {
    /// By axis and side, what the layer is tuned to: the wave vector across it over vacuum's wavenumber.
    pub indices: [[f64; 2]; 2],
    /// The middle of the band, Hz.
    pub frequency: f64,
    /// α times the time step, at the layer's face and at its back.
    shifts: [f64; 2],
}

impl Absorber {
    /// `lowest` is the least frequency that matters and `frequency` the middle one, Hz.
    pub fn new(grid: &Grid, index: f64, [lowest, frequency]: [f64; 2], has_dc: bool) -> Self {
        // α also stretches space, which ends the near fields that reach the layer; but waves far below it pass through.
        let size = grid.axes.iter().map(|axis| axis.cells as f64 * axis.step).fold(0.0, f64::max);
        let least = (0.1 * TAU * lowest).min(0.3 * LIGHT_SPEED / (index * size));
        let shifts = if has_dc { [least, 0.0] } else { [0.3 * TAU * lowest; 2] };
        Self { indices: [[index; 2]; 2], frequency, shifts: shifts.map(|shift| shift * grid.time_step) }
    }

    /// For a run at one frequency, where no lower one limits α. Such runs often have a strong evanescent wave.
    pub fn narrow(&mut self, grid: &Grid) {
        self.shifts = [0.6 * TAU * self.frequency * grid.time_step; 2];
        self.indices = self.indices.map(|sides| sides.map(|index| index / 1.3));
    }

    /// The convolution's decay and drive at a grid coordinate; `None` outside the layer.
    pub fn at(&self, grid: &Grid, axis: usize, coordinate: f64) -> Option<[f64; 2]> {
        let [low, high] = grid.axes[axis].inner();
        let (side, depth) = if coordinate < low { (0, low - coordinate) } else { (1, coordinate - high) };
        let layers = grid.axes[axis].layers[side] as f64;
        if depth <= 0.0 || depth > layers || grid.axes[axis].sides[side] != Boundary::Pml {
            return None;
        }
        // A thick layer needs less absorption in each cell, and is the smoother for it.
        let strongest =
            0.8 * (GRADING + 1.0) * (16.0 / layers).min(1.0) * grid.courant(axis) / self.indices[axis][side];
        let absorption = strongest * (depth / layers).powf(GRADING);
        let shift = self.shifts[0] + (self.shifts[1] - self.shifts[0]) * depth / layers;
        let decay = (-absorption - shift).exp();
        Some([decay, (decay - 1.0) * absorption / (absorption + shift)])
    }
}
