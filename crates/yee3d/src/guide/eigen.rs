//! The modes of a cross-section at one frequency.
//!
//! With k and q what the grid's differences make of ω and β, K the edges' 1/ε, and F and G the curls of h and ζ, a
//! mode solves A·x = −q²·B·x, where A = FᵀKF − k²μ acts on h alone and B = (h + Gζ)ᵀK(h + Gζ) − k²μζ². This is the dual of
//! Lee, Sun and Cendes, "Full-wave analysis of dielectric waveguides using tangential vector finite elements", with the
//! coefficients that the time stepping has, so that its modes are the grid's own.

use std::collections::BTreeMap;

use huygens_fdtd::resolution::wave_index;
use huygens_numerics::arnoldi::Arnoldi;
use huygens_numerics::dense::Lu;
use huygens_numerics::sparse::{Ldlt, nested_dissection};
use huygens_numerics::split_vector::Vector;
use num_complex::Complex64;

use super::section::{Section, apply};
use crate::grid::others;

/// The shift of the search, over the highest q² that a medium allows.
const SHIFT: f64 = 1.1;
/// Eigenvalues of the shifted problem are above 1 for modes that travel. Those down to this are found.
const FLOOR: f64 = 0.3;
/// Modes whose eigenvalues are within this share of each other are taken as one degenerate set.
const DEGENERATE: f64 = 1e-4;

/// A mode at one frequency, of any amplitude.
pub struct Solution {
    /// q².
    pub square: Complex64,
    /// Its derivative by k².
    pub slope: f64,
    /// By row across the guide, as stored.
    pub e: Vec<Complex64>,
    /// By transverse unknown.
    pub h: Vec<Complex64>,
}

/// The root of q² for the wave that travels or dies away forwards.
pub fn forward_root(square: Complex64) -> Complex64 {
    let root = square.sqrt();
    Complex64::new(root.re, -root.im.abs())
}

pub struct Eigenproblem<'a> {
    section: &'a Section,
    inverses: Vec<Complex64>,
    rate: f64,
    shift: f64,
    /// Of A + shift·B.
    factors: Ldlt<Complex64>,
}

impl<'a> Eigenproblem<'a> {
    /// At a frequency in Hz. `None` if it does not fit in memory.
    pub fn new(section: &'a Section, frequency: f64) -> Option<Self> {
        let Section { rows, unknowns, scene, .. } = section;
        let (inverses, rate) = (section.coefficients.inverses(frequency), scene.grid.rate(frequency));
        let densest = scene.shown_media().map(|open| wave_index(&open.medium, frequency)).fold(0.0, f64::max);
        let (shift, mut matrix) =
            (SHIFT * (densest * rate).powi(2), vec![BTreeMap::<usize, Complex64>::new(); unknowns.len()]);
        for (number, row) in rows.iter().enumerate() {
            for &(other, ade, factor) in &row.ties {
                let weight =
                    inverses[ade as usize] * (factor * row.area * if number < section.across { shift } else { 1.0 });
                for (a, b) in row.curl.iter().flat_map(|a| rows[other].curl.iter().map(move |b| (a, b))) {
                    *matrix[a.0].entry(b.0).or_default() += weight * (a.1 * b.1);
                }
            }
        }
        for (number, own) in unknowns.iter().enumerate() {
            let weight = rate * rate * own.area / own.medium.1 * if number < section.transverse { 1.0 } else { shift };
            *matrix[number].entry(number).or_default() -= weight / inverses[own.medium.0 as usize];
        }
        let cell = |own: &super::section::Unknown| others(section.normal).map(|axis| own.site.index()[axis] as usize);
        let order = nested_dissection(&Vec::from_iter(unknowns.iter().map(cell)));
        let factors = Ldlt::new(order, |row| matrix[row].iter().map(|(&column, &value)| (column, value)))?;
        Some(Self { section, inverses, rate, shift, factors })
    }

    /// μ times an unknown's area.
    fn mass(&self, number: usize) -> Complex64 {
        let own = &self.section.unknowns[number];
        own.area / (self.inverses[own.medium.0 as usize] * own.medium.1)
    }

    /// The field of some rows, from the curls of all.
    fn fields(&self, rows: std::ops::Range<usize>, x: &[Complex64]) -> Vec<Complex64> {
        let all = &self.section.rows;
        let curls = Vec::from_iter(all[rows.clone()].iter().map(|row| apply(&row.curl, x)));
        let tie = |&(other, ade, factor): &(usize, u32, f64)| {
            curls[other - rows.start] * self.inverses[ade as usize] * factor
        };
        all[rows.clone()].iter().map(|row| row.ties.iter().map(tie).sum()).collect()
    }

    /// (A + shift·B)⁻¹·A·h, which of a mode is a multiple of all its unknowns.
    fn response(&self, h: &[Complex64]) -> Vec<Complex64> {
        let Section { rows, across, unknowns, .. } = self.section;
        let mut load = Vec::from_iter((0..h.len()).map(|number| -self.rate.powi(2) * self.mass(number) * h[number]));
        for (row, field) in rows[*across..].iter().zip(self.fields(*across..rows.len(), h)) {
            row.curl.iter().for_each(|&(number, factor)| load[number] += field * (factor * row.area));
        }
        load.resize(unknowns.len(), Complex64::ZERO);
        self.factors.solve(&load)
    }

    /// The operator whose eigenvalues are shift / (shift − q²).
    fn shifted(&self, h: &Vector) -> Vector {
        let h = h.to_complex();
        h.iter().zip(self.response(&h)).map(|(own, response)| own - response).collect()
    }

    /// The first `count` modes' h, as far as they travel or nearly do, in sets that are degenerate. Each set is orthonormal.
    pub fn sets(&self, count: usize) -> Option<Vec<Vec<Vector>>> {
        let (operator, size) = (|h: &Vector| self.shifted(h), self.section.transverse);
        let pairs = Arnoldi { operator: &operator, size, count, floor: FLOOR }.run(Vec::new()).ok()?;
        // They are Schur vectors. The eigenvectors are mixes of them, found by inverse iteration.
        let images = Vec::from_iter(pairs.iter().map(|pair| operator(&pair.1)));
        let eigenvector = |number: usize| {
            let near = pairs[number].0 * (1.0 + 0.01 * DEGENERATE);
            let entry = |a: usize, b: usize| pairs[a].1.dot(&images[b]) - if a == b { near } else { Complex64::ZERO };
            let factors = Lu::new((0..pairs.len()).map(|a| (0..pairs.len()).map(|b| entry(a, b)).collect()).collect());
            let start = Vec::from_iter((0..pairs.len()).map(|own| Complex64::from(f64::from(u8::from(own == number)))));
            let mut sum = Vector::zero(size);
            factors
                .solve(&factors.solve(&start))
                .iter()
                .zip(&pairs)
                .for_each(|(&weight, pair)| sum.add_scaled(weight, &pair.1));
            sum
        };
        let numbers = Vec::from_iter(0..pairs.len());
        let set = |numbers: &[usize]| {
            let mut set = Vec::new();
            for mut vector in numbers.iter().map(|&number| eigenvector(number)) {
                vector.orthogonalize(&set);
                set.push(vector.scaled(1.0 / vector.norm()));
            }
            set
        };
        let are_alike = |&a: &usize, &b: &usize| (pairs[a].0 / pairs[b].0 - 1.0).norm() < DEGENERATE;
        Some(numbers.chunk_by(are_alike).map(set).collect())
    }

    /// The whole mode, from its h.
    pub fn solution(&self, h: &Vector) -> Solution {
        let Section { rows, across, transverse, .. } = self.section;
        let mut x = self.response(&h.to_complex());
        let multiple = h.dot(&x[..*transverse].iter().copied().collect()) / h.norm().powi(2);
        x.iter_mut().for_each(|value| *value /= multiple);
        let (square, fields) = (self.shift * multiple / (multiple - 1.0), self.fields(0..*across, &x));
        let masses =
            |numbers: std::ops::Range<usize>| numbers.map(|own| self.mass(own) * x[own] * x[own]).sum::<Complex64>();
        let [own, along] = [masses(0..*transverse), masses(*transverse..x.len())];
        let electric: Complex64 =
            rows.iter().zip(&fields).map(|(row, field)| apply(&row.curl, &x) * field * row.area).sum();
        // From the Rayleigh quotient.
        let slope = ((own + square * along) / (electric - self.rate.powi(2) * along)).re;
        let factor = forward_root(square) / self.rate;
        x.truncate(*transverse);
        Solution { square, slope, e: fields.into_iter().map(|field| field * factor).collect(), h: x }
    }
}
