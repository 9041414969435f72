//! One Bloch mode in space.

use std::f64::consts::TAU;
use std::ops::{Add, Mul};

use huygens_model::Polarization;
use huygens_model::geometry::Vertex;
use num_complex::Complex64;

use crate::lattice::{Lattice, dot};
use crate::maxwell::Maxwell;

/// A mode's field, on an arbitrary scale.
pub struct Mode {
    lattice: Lattice,
    counts: [usize; 2],
    wave_vector: Vertex,
    /// By pixel: the component out of the plane without its Bloch phase.
    periodic: Vec<Complex64>,
    electric_energy: Vec<f64>,
}

impl Mode {
    pub(crate) fn new(
        (lattice, maxwell): (Lattice, &Maxwell),
        polarization: Polarization,
        wave_vector: Vertex,
        amplitudes: &[Complex64],
    ) -> Self {
        let periodic = maxwell.grid.synthesize(amplitudes.to_vec());
        let electric_energy = match polarization {
            Polarization::Ez => {
                periodic.iter().zip(maxwell.out_of_plane.iter().cycle()).map(|(u, own)| own * u.norm_sqr()).collect()
            }
            Polarization::Hz => maxwell.at(wave_vector).energy_in_plane(amplitudes),
        };
        Self { lattice, counts: maxwell.grid.counts, wave_vector, periodic, electric_energy }
    }

    /// Bilinear, between the pixels' centres.
    fn interpolate<T: Copy + Add<Output = T> + Mul<f64, Output = T>>(&self, values: &[T], position: Vertex) -> T {
        let multiples = self.lattice.multiples(position);
        let [(left, right, u), (below, above, v)] = [0, 1].map(|axis| {
            let count = self.counts[axis];
            let index = (multiples[axis] * count as f64 + (count / 2) as f64).rem_euclid(count as f64);
            (index as usize % count, (index as usize + 1) % count, index.fract())
        });
        let along =
            |row: usize| values[row * self.counts[0] + left] * (1.0 - u) + values[row * self.counts[0] + right] * u;
        along(below) * (1.0 - v) + along(above) * v
    }

    /// The phasor of the component out of the plane, anywhere.
    pub fn field(&self, position: Vertex) -> Complex64 {
        self.interpolate(&self.periodic, position) * Complex64::cis(-TAU * dot(self.wave_vector, position))
    }

    /// The mean over time of the electric energy density, anywhere.
    pub fn electric_energy(&self, position: Vertex) -> f64 {
        self.interpolate(&self.electric_energy, position)
    }
}
