//! The perfectly matched layer, in the convolutional form of Roden and Gedney, "Convolution PML (CPML): an efficient
//! FDTD implementation of the CFS-PML for arbitrary media". It stretches an axis by 1 + σ/(α + jω).

use std::f64::consts::TAU;

use huygens_model::Boundary;
use huygens_model::constants::LIGHT_SPEED;

use crate::{Axis, Grid, PassiveLayer};

/// The power of the depth with which the absorption grows.
const GRADING: f64 = 3.5;

/// What the layers are tuned to.
#[derive(Clone, Copy, Debug)]
pub struct Cpml {
    /// By axis and side: the wave vector across the layer over vacuum's wavenumber.
    pub indices: [[f64; 2]; 3],
    /// α times the time step, at a layer's face and at its back.
    shifts: [f64; 2],
    /// By axis and side: what α gains at the face, in the wave's cells a step. A near field then meets a layer that only
    /// stretches space, and loses no power to it.
    pub face_shifts: [[f64; 2]; 3],
    /// κ at the back of the layers across z. A guided wave's tail ends sooner in them; one that reached the back would
    /// be reflected with gain.
    pub stretch: f64,
    /// What takes the CPML's place, if anything does.
    pub passive: Option<PassiveLayer>,
}

/// The side that a coordinate is beyond, and how many cells deep it lies in that side's CPML.
fn depth(axis: &Axis, coordinate: f64) -> Option<(usize, f64)> {
    let [low, high] = axis.inner();
    let (side, depth) = if coordinate < low { (0, low - coordinate) } else { (1, coordinate - high) };
    (depth > 0.0 && depth <= axis.layers[side].into() && axis.sides[side] == Boundary::Pml).then_some((side, depth))
}

impl Cpml {
    /// For a medium of this refractive index. `longest` is the domain's longest side, m, and `lowest` the least
    /// frequency that matters, Hz.
    pub(crate) fn new(index: f64, longest: f64, lowest: f64, has_dc: bool, time_step: f64) -> Self {
        // α also stretches space, which ends the near fields that reach the layer; but waves far below it pass through.
        let least = (0.1 * TAU * lowest).min(0.3 * LIGHT_SPEED / (index * longest));
        let shifts = if has_dc { [least, 0.0] } else { [0.3 * TAU * lowest; 2] };
        let shifts = shifts.map(|shift| shift * time_step);
        Self { indices: [[index; 2]; 3], shifts, face_shifts: [[0.0; 2]; 3], stretch: 1.0, passive: None }
    }

    /// For a run at one frequency in Hz, where no lower one limits α. Such runs often have a strong evanescent wave.
    pub(crate) fn narrow(&mut self, frequency: f64, time_step: f64) {
        self.shifts = [0.6 * TAU * frequency * time_step; 2];
        self.indices = self.indices.map(|sides| sides.map(|index| index / 1.3));
    }

    /// κ at a coordinate of an axis.
    pub fn stretching<const N: usize>(&self, grid: &Grid<N>, axis: usize, coordinate: f64) -> f64 {
        let own = &grid.axes[axis];
        (axis == 2 && self.passive.is_none()).then(|| depth(own, coordinate)).flatten().map_or(1.0, |(side, depth)| {
            let share = depth / f64::from(own.layers[side]);
            1.0 + (self.stretch - 1.0) * share * share
        })
    }

    /// The field's rate of decay at a coordinate of an axis, times the time step. Only a passive layer has one.
    pub fn loss<const N: usize>(&self, grid: &Grid<N>, axis: usize, coordinate: f64) -> f64 {
        self.passive.zip(depth(&grid.axes[axis], coordinate)).map_or(0.0, |(passive, (side, depth))| {
            let layers = f64::from(grid.axes[axis].layers[side]);
            passive.loss(depth / layers) * grid.courant(axis, coordinate) / (self.indices[axis][side] * layers)
        })
    }

    /// The convolution's decay and drive at a coordinate of an axis; `None` outside its layers.
    pub fn at<const N: usize>(&self, grid: &Grid<N>, axis: usize, coordinate: f64) -> Option<[f32; 2]> {
        let (side, depth) = depth(&grid.axes[axis], coordinate)?;
        let (layers, speed) =
            (f64::from(grid.axes[axis].layers[side]), grid.courant(axis, coordinate) / self.indices[axis][side]);
        if let Some(passive) = self.passive {
            // Without a memory the convolution is a real stretch.
            return Some([0.0, (1.0 / passive.stretching(depth / layers) - 1.0) as f32]);
        }
        let gained = self.face_shifts[axis][side] * speed * (1.0 - depth / layers).powi(2);
        let [face, back] = self.shifts.map(|shift| shift + gained);
        // A thick layer needs less absorption in each cell, and is the smoother for it.
        let strongest =
            0.8 * (GRADING + 1.0) * (16.0 / layers).min(1.0) * (speed / self.stretching(grid, axis, coordinate));
        let absorption = strongest * (depth / layers).powf(GRADING);
        let shift = face + (back - face) * depth / layers;
        let decay = (-absorption - shift).exp();
        Some([decay as f32, ((decay - 1.0) * absorption / (absorption + shift)) as f32])
    }
}
