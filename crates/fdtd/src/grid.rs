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
    /// The cell, m, that in the densest medium would resolve the wave as badly as this grid does anywhere.
    pub wave_cell: f64,
}

impl<const N: usize> Grid<N> {
    /// `courant` is the time step over vacuum's CFL limit.
    pub fn new(axes: [Axis; N], courant: f64) -> Self {
        let steepness = axes.iter().map(|axis| axis.spacings()[0].recip().powi(2)).sum::<f64>().sqrt();
        let wave_cell = axes.iter().map(|axis| axis.spacings()[1]).fold(0.0, f64::max);
        Self { axes, time_step: courant / (LIGHT_SPEED * steepness), bloch: [0.0; N], wave_cell }
    }

    #[inline]
    pub fn is_graded(&self) -> bool {
        self.axes.iter().any(Axis::is_graded)
    }

    /// The mean sides of the cells within bounds in metres.
    pub fn spacings_in(&self, bounds: [[f64; 2]; N]) -> [f64; N] {
        array::from_fn(|axis| self.axes[axis].mean_spacing(bounds[axis]))
    }

    /// The longest of those.
    pub fn cell_in(&self, bounds: [[f64; 2]; N]) -> f64 {
        self.spacings_in(bounds).into_iter().fold(0.0, f64::max)
    }

    /// Stored cells, CPML included.
    pub fn cells(&self) -> u64 {
        self.axes.iter().map(|axis| axis.total() as u64).product()
    }

    /// The sides of the cell at a point in grid coordinates, m.
    #[inline]
    pub fn spacings(&self, point: [f64; N]) -> [f64; N] {
        array::from_fn(|axis| self.axes[axis].spacing(point[axis]))
    }

    /// The shortest of those.
    pub fn finest_at(&self, point: [f64; N]) -> f64 {
        self.spacings(point).into_iter().fold(f64::INFINITY, f64::min)
    }

    /// The longest side of any cell along each axis, m.
    pub fn coarsest(&self) -> [f64; N] {
        self.axes.each_ref().map(|axis| axis.spacings()[1])
    }

    /// See [`Axis::uniform_spacing`].
    pub fn uniform_spacings(&self) -> [f64; N] {
        self.axes.each_ref().map(Axis::uniform_spacing)
    }

    /// The longest side of any cell, m.
    pub fn cell(&self) -> f64 {
        self.coarsest().into_iter().fold(0.0, f64::max)
    }

    /// The shortest, m.
    pub fn finest(&self) -> f64 {
        self.axes.iter().map(|axis| axis.spacings()[0]).fold(f64::INFINITY, f64::min)
    }

    /// Of the cell at a point in grid coordinates: m³, or in 2D m².
    #[inline]
    pub fn cell_volume(&self, point: [f64; N]) -> f64 {
        self.spacings(point).iter().product()
    }

    /// The same for the cell that sums over the whole grid are counted in.
    pub fn unit_volume(&self) -> f64 {
        self.coarsest().iter().product()
    }

    /// How far light goes in a step, m.
    pub fn light_step(&self) -> f64 {
        LIGHT_SPEED * self.time_step
    }

    /// The Courant number at a coordinate of an axis: the cells that light crosses there in a step.
    #[inline]
    pub fn courant(&self, axis: usize, coordinate: f64) -> f64 {
        self.light_step() / self.axes[axis].spacing(coordinate)
    }

    /// The highest along an axis, which bounds stability.
    pub fn highest_courant(&self, axis: usize) -> f64 {
        self.light_step() / self.axes[axis].spacings()[0]
    }

    /// See [`Axis::uniform_spacing`].
    pub fn uniform_courant(&self, axis: usize) -> f64 {
        self.light_step() / self.axes[axis].uniform_spacing()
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

    /// Whether the cell round a point lies outside the absorbing layers. Ties between values that a layer stretches
    /// differently would not be passive.
    pub fn is_clear_of_layers(&self, centre: [f64; N]) -> bool {
        self.axes.iter().zip(centre).all(|(axis, x)| {
            let [low, high] = axis.inner();
            (axis.layers[0] == 0 || x - 0.5 >= low) && (axis.layers[1] == 0 || x + 0.5 <= high)
        })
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
