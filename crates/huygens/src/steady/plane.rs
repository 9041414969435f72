//! The phasors of E and H on a plane, within the domain.

use std::ops::Range;

use huygens_model::Point;
use num_complex::Complex64;

use super::SteadyField;
use crate::live::{Quantity, Slice};

/// The most samples along a side.
const SIDE: usize = 320;

/// Along the plane's columns, along its rows, and along its normal.
pub type Vector = [Complex64; 3];

/// Evenly spaced samples on a plane, row by row. A place is a column and a row, which need not be whole.
#[derive(Clone, Copy)]
pub struct Lattice {
    pub slice: Slice,
    pub counts: [usize; 2],
    /// Of the first sample, and from one to the next.
    pub origin: [f64; 2],
    pub spacing: [f64; 2],
}

/// The axes along a slice's columns, along its rows, and across it.
pub fn axes_of(Slice { normal, .. }: Slice) -> [usize; 3] {
    [usize::from(normal == 0), 2 - usize::from(normal == 2), normal]
}

impl Lattice {
    /// The length of its longer side.
    pub fn side(&self) -> f64 {
        (self.counts[0] as f64 * self.spacing[0]).max(self.counts[1] as f64 * self.spacing[1])
    }

    pub fn place(&self, index: usize) -> [f64; 2] {
        [index % self.counts[0], index / self.counts[0]].map(|own| own as f64)
    }

    pub fn point(&self, place: [f64; 2]) -> Point {
        let mut point = self.vector([0, 1].map(|axis| self.origin[axis] + place[axis] * self.spacing[axis]));
        point[self.slice.normal] = self.slice.at;
        point
    }

    /// In the scene, from its two components in the plane.
    pub fn vector(&self, along: [f64; 2]) -> Point {
        let (mut vector, axes) = ([0.0; 3], axes_of(self.slice));
        (vector[axes[0]], vector[axes[1]]) = along.into();
        vector
    }

    /// The four samples round a place, with their weights. `None` beyond the outermost.
    pub fn around(&self, place: [f64; 2]) -> Option<[(usize, f64); 4]> {
        (0..2).all(|axis| (0.0..self.counts[axis] as f64 - 1.0).contains(&place[axis])).then(|| {
            let ([x, y], width) = (place.map(f64::fract), self.counts[0]);
            let first = place[1] as usize * width + place[0] as usize;
            [(0, (1.0 - x) * (1.0 - y)), (1, x * (1.0 - y)), (width, (1.0 - x) * y), (width + 1, x * y)]
                .map(|(offset, weight)| (first + offset, weight))
        })
    }
}

pub struct Plane {
    pub lattice: Lattice,
    /// V/m.
    pub electric: Vec<Vector>,
    /// A/m.
    pub magnetic: Vec<Vector>,
}

impl Plane {
    pub fn new(field: &mut SteadyField, frequency: usize, slice: Slice) -> Self {
        let band = field.band();
        let half_step = band.frequencies.get(frequency).map_or(0.0, |own| own * band.periods_per_step / 2.0);
        let (axes, is_3d) = (axes_of(slice), field.plan.space.is_some());
        let (lattice, [columns, rows], width) = within_domain(field, slice);
        let mut vectors = |quantities: [Quantity; 3], is_electric: bool| {
            let parts = axes.map(|axis| {
                // What is updated first in a step is half a step behind: E in 3D, and in 2D the field in the plane.
                let lag = if if is_3d { is_electric } else { axis < 2 } { half_step } else { 0.0 };
                [0.0, -0.25].map(|periods| {
                    field.seek(frequency, periods + lag);
                    field.frame(quantities[axis], Some(slice), SIDE).values
                })
            });
            let indices = rows.clone().flat_map(|row| columns.clone().map(move |column| row * width + column));
            let vector = |at: usize| parts.each_ref().map(|[re, im]| Complex64::new(re[at].into(), im[at].into()));
            indices.map(vector).collect()
        };
        let electric = vectors([Quantity::Ex, Quantity::Ey, Quantity::Ez], true);
        Self { lattice, electric, magnetic: vectors([Quantity::Hx, Quantity::Hy, Quantity::Hz], false) }
    }
}

/// The samples of a frame that lie clear of the absorber, their columns and rows, and the frame's width.
fn within_domain(field: &SteadyField, slice: Slice) -> (Lattice, [Range<usize>; 2], usize) {
    let (frame, plan) = (field.frame(Quantity::Ez, Some(slice), SIDE), &field.plan);
    let (axes, counts) = (axes_of(slice), [frame.width, frame.height]);
    let spacing = [0, 1].map(|own| (frame.extent.max[own] - frame.extent.min[own]) / counts[own] as f64);
    let position = |own: usize, index: usize| frame.extent.min[own] + (index as f64 + 0.5) * spacing[own];
    let ranges = [0, 1].map(|own| {
        let half = plan.space.as_ref().map_or(plan.domain.max[own], |space| space.domain.max[axes[own]]);
        let half = if plan.boundaries[2 * axes[own]] == "periodic" { f64::INFINITY } else { half * (1.0 + 1e-9) };
        let below = |end: f64| (0..counts[own]).take_while(|&index| position(own, index) < end).count();
        below(-half)..below(half)
    });
    let origin = [0, 1].map(|own| position(own, ranges[own].start));
    (Lattice { slice, counts: ranges.each_ref().map(Range::len), origin, spacing }, ranges, frame.width)
}
