//! Where a field's values lie in space and time.

use std::array;
use std::f64::consts::PI;

use huygens_model::Point;
use huygens_model::constants::LIGHT_SPEED;

use crate::Axis;

#[derive(Clone, Debug)]
pub struct Grid<const N: usize> {
    pub axes: [Axis; N],
    /// Seconds.
    pub time_step: f64,
    /// The Bloch phase: the field's advance over one period of each axis, radians.
    pub bloch: [f64; N],
}

impl<const N: usize> Grid<N> {
    /// `courant` is the time step over vacuum's CFL limit.
    pub fn new(axes: [Axis; N], courant: f64) -> Self {
        let steepness = axes.iter().map(|axis| axis.step.recip().powi(2)).sum::<f64>().sqrt();
        Self { axes, time_step: courant / (LIGHT_SPEED * steepness), bloch: [0.0; N] }
    }

    /// Stored cells, CPML included.
    pub fn cells(&self) -> u64 {
        self.axes.iter().map(|axis| axis.total() as u64).product()
    }

    pub fn steps(&self) -> [f64; N] {
        self.axes.each_ref().map(|axis| axis.step)
    }

    /// The longest side of any cell, m.
    pub fn cell(&self) -> f64 {
        self.steps().into_iter().fold(0.0, f64::max)
    }

    pub fn cell_volume(&self) -> f64 {
        self.steps().iter().product()
    }

    /// How far light goes in a step, m.
    pub fn stride_of_light(&self) -> f64 {
        LIGHT_SPEED * self.time_step
    }

    /// The Courant number: the cells that light crosses in a step.
    pub fn courant(&self, axis: usize) -> f64 {
        self.stride_of_light() / self.axes[axis].step
    }

    /// The grid coordinates of a point in metres.
    pub fn locate(&self, point: Point) -> [f64; N] {
        array::from_fn(|axis| self.axes[axis].coordinate(point[axis]))
    }

    /// The position of a point in grid coordinates.
    pub fn meters(&self, point: [f64; N]) -> [f64; N] {
        array::from_fn(|axis| self.axes[axis].meters(point[axis]))
    }

    /// The domain, in grid coordinates.
    pub fn inner(&self) -> [[f64; 2]; N] {
        self.axes.each_ref().map(Axis::inner)
    }

    /// The same with the CPML.
    pub fn outer(&self) -> [[f64; 2]; N] {
        self.axes.each_ref().map(Axis::outer)
    }

    /// The whole domain over its stored part.
    pub fn copies(&self) -> f64 {
        f64::from(1 << self.axes.iter().filter(|axis| axis.mirrored).count())
    }

    /// What a difference over one step makes of the angular frequency, times the time step.
    pub fn rate(&self, frequency: f64) -> f64 {
        2.0 * (PI * frequency * self.time_step).sin()
    }
}
