//! Maxwell's equations for the component u out of the plane, as an eigenproblem in its plane waves' amplitudes.
//!
//! For Hz it is curl ε⁻¹ curl u = f²·μ·u, and for Ez the same with ε and μ exchanged. The curl acts on each wave, and the
//! media on each pixel.

use std::f64::consts::{PI, SQRT_2};

use huygens_model::Domain;
use huygens_model::geometry::Vertex;
use huygens_numerics::davidson::{self, Eigenpair, Pencil};
use num_complex::Complex64;

use crate::crystal::Crystal;
use crate::grid::{Grid, pixel_centers};
use crate::lattice::dot;
use crate::smoothing::Tensor;

/// Of f², far below the error of any grid.
const TOLERANCE: f64 = 1e-6;

/// The vectors that the search carries for so many bands.
pub fn block_size(count: usize) -> usize {
    count + 3 + count / 8
}

/// A crystal on one grid. A coefficient that is the same at every pixel is held once.
pub struct Maxwell {
    pub grid: Grid,
    in_plane: Vec<Tensor>,
    inverse_in_plane: Vec<Tensor>,
    pub out_of_plane: Vec<f64>,
    area: f64,
}

fn shortened<T: PartialEq>(mut values: Vec<T>) -> Vec<T> {
    if values.iter().all(|value| *value == values[0]) {
        values.truncate(1);
    }
    values
}

impl Maxwell {
    pub fn new(crystal: &Crystal, domain: &Domain, counts: [usize; 2]) -> Self {
        let pixels = pixel_centers(counts).map(|center| match domain.smoothing {
            true => crystal.smoothed(center, counts.map(|count| 1.0 / count as f64), domain.polarization),
            false => crystal.unmixed(crystal.section.fill(center), center, domain.polarization),
        });
        let (in_plane, out_of_plane) = pixels.map(|pixel| (pixel.in_plane, pixel.out_of_plane)).unzip();
        let in_plane: Vec<Tensor> = shortened(in_plane);
        Self {
            grid: Grid::new(&crystal.lattice, counts),
            inverse_in_plane: in_plane.iter().map(|tensor| tensor.inverse()).collect(),
            in_plane,
            out_of_plane: shortened(out_of_plane),
            area: crystal.lattice.area(),
        }
    }

    /// The lowest `count` modes, each with its f². Those of a `nearby` wave vector shorten the search.
    pub fn solve(&self, wave_vector: Vertex, count: usize, nearby: &[Eigenpair]) -> Option<Vec<Eigenpair>> {
        let (operator, block) = (self.at(wave_vector), block_size(count));
        let mut start: Vec<_> = nearby.iter().map(|mode| mode.1.clone()).collect();
        let mut uniform = vec![Complex64::ZERO; self.grid.waves.len()];
        // At Γ it is the first mode, which has no curl and so cannot come from the preconditioner.
        uniform[0] = Complex64::ONE;
        start.push(uniform);
        // So many waves lie within this k² (Weyl's law). Chirps stand in for random phases.
        let reach = block as f64 / (PI * self.area);
        let noise = |seed: usize| {
            let amplitude = |(curl, n): (&Vertex, u32)| {
                let phase = f64::from(n % 1009).powi(2) * (SQRT_2 * (seed + 1) as f64).sqrt();
                Complex64::from_polar(1.0 / (1.0 + (dot(*curl, *curl) / reach).powi(3)), phase)
            };
            operator.curls.iter().zip(1..).map(amplitude).collect()
        };
        start.extend((start.len()..block).map(noise));
        let mut modes = davidson::lowest(&operator, start, count, TOLERANCE)?;
        if wave_vector == [0.0; 2] {
            modes[0].0 = 0.0;
        }
        Some(modes)
    }

    pub fn at(&self, [kx, ky]: Vertex) -> Operator<'_> {
        let curls: Vec<Vertex> = self.grid.waves.iter().map(|[gx, gy]| [ky + gy, -(kx + gx)]).collect();
        let inverse = |&curl: &Vertex| curl.map(|part| part / dot(curl, curl).max(f64::MIN_POSITIVE));
        Operator { maxwell: self, inverse_curls: curls.iter().map(inverse).collect(), curls }
    }

    /// Multiplies by the medium out of the plane, under which modes are orthogonal.
    pub fn weighted(&self, amplitudes: &[Complex64]) -> Vec<Complex64> {
        if let [uniform] = self.out_of_plane[..] {
            return amplitudes.iter().map(|amplitude| amplitude * uniform).collect();
        }
        let mut values = self.grid.synthesize(amplitudes.to_vec());
        values.iter_mut().zip(&self.out_of_plane).for_each(|(value, medium)| *value *= medium);
        self.grid.analyze(values)
    }
}

/// The equations at one wave vector.
pub struct Operator<'a> {
    maxwell: &'a Maxwell,
    /// By wave: (k + G) × z.
    curls: Vec<Vertex>,
    /// Each of those over its square.
    inverse_curls: Vec<Vertex>,
}

fn times(Tensor([xx, xy, yy]): Tensor, [x, y]: [Complex64; 2]) -> [Complex64; 2] {
    [x * xx + y * xy, x * xy + y * yy]
}

impl Operator<'_> {
    /// The x and y components, at the pixels, of waves that each point along their own of `ways`.
    fn vector_field(&self, ways: &[Vertex], amplitudes: &[Complex64]) -> [Vec<Complex64>; 2] {
        let component = |axis: usize| amplitudes.iter().zip(ways).map(|(own, way)| own * way[axis]).collect();
        [0, 1].map(|axis| self.maxwell.grid.synthesize(component(axis)))
    }

    /// Wᴴ·T·W, where W makes that field and T is a tensor at each pixel.
    fn through(&self, ways: &[Vertex], tensors: &[Tensor], amplitudes: &[Complex64]) -> Vec<Complex64> {
        if let [uniform] = *tensors {
            return amplitudes.iter().zip(ways).map(|(own, &way)| own * dot(way, uniform.times(way))).collect();
        }
        let [mut x, mut y] = self.vector_field(ways, amplitudes);
        x.iter_mut().zip(&mut y).zip(tensors).for_each(|((x, y), &tensor)| [*x, *y] = times(tensor, [*x, *y]));
        let [x, y] = [x, y].map(|values| self.maxwell.grid.analyze(values));
        x.iter().zip(&y).zip(ways).map(|((x, y), way)| x * way[0] + y * way[1]).collect()
    }

    /// The energy density of the field in the plane at each pixel, but for a factor.
    pub fn energy_in_plane(&self, amplitudes: &[Complex64]) -> Vec<f64> {
        let [x, y] = self.vector_field(&self.curls, amplitudes);
        let density = |((x, y), &tensor): ((Complex64, Complex64), &Tensor)| {
            let field = times(tensor, [x, y]);
            (x.conj() * field[0] + y.conj() * field[1]).re
        };
        x.into_iter().zip(y).zip(self.maxwell.inverse_in_plane.iter().cycle()).map(density).collect()
    }
}

impl Pencil for Operator<'_> {
    fn stiffness(&self, amplitudes: &[Complex64]) -> Vec<Complex64> {
        self.through(&self.curls, &self.maxwell.inverse_in_plane, amplitudes)
    }

    fn mass(&self, amplitudes: &[Complex64]) -> Vec<Complex64> {
        self.maxwell.weighted(amplitudes)
    }

    /// Inverts each factor of the stiffness by itself, which is exact where the medium in the plane is uniform.
    fn precondition(&self, amplitudes: &[Complex64]) -> Vec<Complex64> {
        self.through(&self.inverse_curls, &self.maxwell.in_plane, amplitudes)
    }
}
