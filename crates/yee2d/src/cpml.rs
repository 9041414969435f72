//! The absorber of a 2D grid.

use std::f64::consts::TAU;

use huygens_fdtd::cpml::{convolution, shifts};
use huygens_model::Boundary;

use crate::grid::Grid;

/// The stretching 1 + σ/(α + jω) of each axis.
#[derive(Clone, Copy, Debug)]
pub struct Cpml {
    /// By axis and side, what the layer is tuned to: the wave vector across it over vacuum's wavenumber.
    pub indices: [[f64; 2]; 2],
    /// The middle of the band, Hz.
    pub frequency: f64,
    /// α times the time step, at the layer's face and at its back.
    shifts: [f64; 2],
}

impl Cpml {
    /// `lowest` is the least frequency that matters and `frequency` the middle one, Hz.
    pub fn new(grid: &Grid, index: f64, [lowest, frequency]: [f64; 2], has_dc: bool) -> Self {
        let size = grid.axes.iter().map(|axis| axis.cells as f64 * axis.step).fold(0.0, f64::max);
        let shifts = shifts(index * size, lowest, has_dc);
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
        Some(convolution(depth, layers, grid.courant(axis) / self.indices[axis][side], self.shifts))
    }
}
