//! The field that a current in the plane drives: curl (curl E)/μ − k²·ε·E = −jωμ₀·J.
//!
//! It is the problem of Kurochka and Lozovskaya, "Finite-element modelling of the distribution of electromagnetic waves
//! in a thin inhomogeneous plate".

use std::f64::consts::TAU;

use huygens_model::constants::MU_0;
use huygens_model::display::length;
use huygens_model::{Density, Refusal, refuse};
use num_complex::Complex64;

use crate::Failure;
use crate::algebra::{Factor, Vector};
use crate::cross_section::CrossSection;
use crate::media::Media;
use crate::space::{Dofs, Space};

/// The solution is refined until a step changes it by less than this share.
const TOLERANCE: f64 = 1e-6;
const MAX_REFINEMENTS: usize = 8;

/// What a driven field holds and takes, as means over time and per length along z.
#[derive(Clone, Copy, Debug, Default)]
pub struct Balance {
    /// J/m, from the real part of ε.
    pub electric_energy: f64,
    /// J/m, from the real part of μ.
    pub magnetic_energy: f64,
    /// W/m that the current delivers, all of which the media absorb.
    pub power: f64,
}

pub struct Driven {
    /// V/m times the crate's unit of length.
    pub edges: Vector,
    /// A/m, in each element.
    pub hz: Vector,
    pub balance: Balance,
}

/// The integral of the current against each edge function.
pub fn load(space: &Space, cross_section: &CrossSection, densities: &[Density]) -> Result<Vector, Refusal> {
    let mut load = Vector { re: vec![0.0; space.edge_count], im: vec![0.0; space.edge_count] };
    for (element, patch) in space.patches() {
        for (point, weight) in patch.fine_quadrature() {
            let (basis, [x, y]) = (patch.basis(point), point.map(|x| x * cross_section.unit));
            for density in densities {
                let current = (density.at)([x, y, 0.0]);
                if !current.iter().all(|part| part.norm() < 1e100) {
                    let (x, y) = (length(x), length(y));
                    refuse!(format!("sources[{}]", density.entry), fem_current_not_finite, x, y);
                }
                for (unknown, shape) in space.edges_of(element).into_iter().zip(basis.edges) {
                    let Some(unknown) = unknown else { continue };
                    let term = weight * (current[0] * shape[0] + current[1] * shape[1]);
                    load.re[unknown as usize] += term.re;
                    load.im[unknown as usize] += term.im;
                }
            }
        }
    }
    Ok(load)
}

pub fn solve(space: &Space, cross_section: &CrossSection, load: &Vector, frequency: f64) -> Result<Driven, Failure> {
    let (media, k_squared) = (Media::new(cross_section, frequency), cross_section.wavenumber(frequency).powi(2));
    let (omega_mu, area) = (TAU * frequency * MU_0, cross_section.unit * cross_section.unit);
    let matrix = space.matrix(Dofs::Edges, &media, &|place, i, j| place.wave(i, j, k_squared));
    let factor = Factor::new(&matrix)?;
    let right = load.scaled(Complex64::new(0.0, -omega_mu * area));
    let mut edges = factor.solve(&right);
    for refinements in 0.. {
        let mut residual = right.clone();
        residual.add_scaled(-1.0, &matrix.times(&edges));
        let correction = factor.solve(&residual);
        edges.add_scaled(1.0, &correction);
        if correction.norm() <= TOLERANCE * edges.norm() {
            break;
        } else if refinements == MAX_REFINEMENTS {
            return Err(Failure::Singular);
        }
    }
    edges.im.resize(space.edge_count, 0.0);

    let mut balance = Balance { power: (-load.dot(&edges).re * area / 2.0).max(0.0), ..Balance::default() };
    let (mut hz, mut absorbs) = (Vector::default(), false);
    for (element, patch) in space.patches() {
        let local = media.at(element.fill, patch.centre());
        let [re, im] = [&edges.re, &edges.im].map(|part| space.circulation(element, &patch, part) / patch.area);
        let field = Complex64::I * Complex64::new(re, im) / (omega_mu * cross_section.unit * local.mu);
        hz.re.push(field.re);
        hz.im.push(field.im);
        absorbs |= local.mu.im != 0.0 || local.axial.im != 0.0;
        balance.magnetic_energy += MU_0 * local.mu.re * field.norm_sqr() * patch.area * area / 4.0;
        for (point, weight) in patch.quadrature() {
            let parts = [&edges.re, &edges.im].map(|part| space.field(element, &patch.basis(point), part));
            let square: f64 = parts.iter().map(|&part| local.product(part, part).re).sum();
            balance.electric_energy += huygens_model::constants::EPSILON_0 * square * weight * area / 4.0;
        }
    }
    // Without loss what is left is rounding.
    balance.power *= f64::from(absorbs);
    Ok(Driven { edges, hz, balance })
}
