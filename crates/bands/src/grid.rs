//! The pixels of the unit cell, as many plane waves, and the transform between the two.
//!
//! A periodic function is Σ c·exp(−j2πG·r). Its pixels run along the first lattice vector, and its waves along the
//! second, which saves a transposition.

use huygens_model::geometry::Vertex;
use huygens_numerics::fft::Fft;
use num_complex::Complex64;

use crate::lattice::{Lattice, dot};

pub struct Grid {
    /// Pixels along each lattice vector.
    pub counts: [usize; 2],
    /// Each wave's G. The first is 0.
    pub waves: Vec<Vertex>,
    transforms: [Fft; 2],
}

/// The centre of each pixel in multiples of the lattice vectors. One lies at the origin, which keeps a crystal's symmetry.
pub fn pixel_centers(counts: [usize; 2]) -> impl Iterator<Item = Vertex> {
    let along = |index: usize, count: usize| (index as f64 - (count / 2) as f64) / count as f64;
    (0..counts[1]).flat_map(move |n| (0..counts[0]).map(move |m| [along(m, counts[0]), along(n, counts[1])]))
}

impl Grid {
    pub fn new(lattice: &Lattice, counts: [usize; 2]) -> Self {
        // The pixels cannot tell these waves apart. The shortest of them fill a hexagon in a hexagonal lattice.
        let shortest = |index: usize| {
            let [m, n] = [index / counts[1], index % counts[1]].map(|own| own as f64);
            let [other_m, other_n] = [m - counts[0] as f64, n - counts[1] as f64];
            let aliases = [[m, n], [other_m, n], [m, other_n], [other_m, other_n]].map(|own| lattice.wave_vector(own));
            aliases.into_iter().fold(aliases[0], |best, own| if dot(own, own) < dot(best, best) { own } else { best })
        };
        Self { counts, waves: (0..counts[0] * counts[1]).map(shortest).collect(), transforms: counts.map(Fft::new) }
    }

    /// Transforms rows that run along `axis`, then transposes them and transforms the new rows.
    fn transform(&self, mut values: Vec<Complex64>, axis: usize) -> Vec<Complex64> {
        let (width, height) = (self.counts[axis], self.counts[1 - axis]);
        let (mut scratch, mut transposed) =
            (vec![Complex64::ZERO; width.max(height)], Vec::with_capacity(values.len()));
        values.chunks_exact_mut(width).for_each(|row| self.transforms[axis].forward(row, &mut scratch));
        for column in 0..width {
            transposed.extend(values.chunks_exact(width).map(|row| row[column]));
            self.transforms[1 - axis].forward(&mut transposed[column * height..], &mut scratch);
        }
        transposed
    }

    /// The values at the pixels, from the waves' amplitudes.
    pub fn synthesize(&self, amplitudes: Vec<Complex64>) -> Vec<Complex64> {
        self.transform(amplitudes, 1)
    }

    /// The reverse.
    pub fn analyze(&self, mut values: Vec<Complex64>) -> Vec<Complex64> {
        values.iter_mut().for_each(|value| *value = value.conj());
        let (mut amplitudes, share) = (self.transform(values, 0), 1.0 / self.waves.len() as f64);
        amplitudes.iter_mut().for_each(|value| *value = value.conj() * share);
        amplitudes
    }
}
