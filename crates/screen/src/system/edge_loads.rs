//! Loads that put the outline where it is, and not on the grid.
//!
//! Charge and the current along an edge both grow as 1/√distance. To first order in the cell, the discrete solution
//! for a half-plane is the true one with the edge moved. The Wiener-Hopf factors of the continuous kernel K and of its
//! Toeplitz symbol S give the rest:
//!
//! - full cells put the edge δ = ∫₀^∞ ln(S/K)/λ² dλ/π inside the last of them, which is 0.115 cells in one medium;
//! - a load κ·(1 - t)/t on the last cell, with κ the geometric mean of S, takes the edge back by exactly 1 - t.
//!
//! So t is the metal's share of the cell or of the link, plus δ for each length or end of outline. The loads are
//! reactive, and on the diagonal: the matrix stays symmetric and energy is conserved.

use std::f64::consts::{PI, TAU};

use huygens_numerics::quadrature::GaussLegendre;
use huygens_numerics::scalar::sinc;
use num_complex::Complex64;

use crate::layered::Stack;
use crate::mesh::Mesh;

/// δ in one medium.
const FREE_INSET: f64 = 0.115;
/// The share of δ for charge, and of κ for current, that an edge at 45° loses; its δ for current is 0. These are fits
/// to infinite strips at nine slopes, and leave the edge within 0.015 cells, or 0.06 on the diagonal itself.
const SLANT_OF_INSET: f64 = 0.11;
const SLANT_OF_SCALE: f64 = 0.25;
/// The range of t. Less would only slow the solver, and more could cancel a cell's own term.
const SHARES: [f64; 2] = [0.02, 1.25];
/// Aliases on each side in the symbol's sum.
const ALIASES: i32 = 12;

/// One plane's loads.
pub struct EdgeLoads {
    /// κ for current and for charge.
    pub scales: [Complex64; 2],
    /// In units of κ.
    pub links: Vec<f64>,
    pub pieces: Vec<f64>,
}

impl EdgeLoads {
    pub fn new(mesh: &Mesh, stack: &Stack, level: usize) -> Self {
        let [(current_scale, current_inset), (charge_scale, charge_inset)] = half_plane(stack, level);
        let load = |share: f64| 1.0 / share.clamp(SHARES[0], SHARES[1]) - 1.0;
        // Close over a ground plane the kernel is local, δ is small and the slope does not matter.
        let reach = (current_inset / FREE_INSET).clamp(0.0, 1.0);
        let links = mesh.links.iter().map(|link| {
            let slants = link.rims.iter().flatten();
            let steepest = slants.clone().fold(0.0, |a: f64, b| a.max(*b));
            let inset = current_inset * slants.map(|slant| 1.0 - slant).sum::<f64>();
            (1.0 - SLANT_OF_SCALE * reach * steepest) * load(link.width + inset)
        });
        let pieces = mesh.pieces.iter();
        let pieces = pieces.map(|own| load(own.area + charge_inset * own.rim * (1.0 - SLANT_OF_INSET * own.slant)));
        Self { scales: [current_scale, charge_scale], links: links.collect(), pieces: pieces.collect() }
    }

    pub fn link(&self, index: usize) -> Complex64 {
        self.scales[0] * self.links[index]
    }

    pub fn piece(&self, index: usize) -> Complex64 {
        self.scales[1] * self.pieces[index]
    }

    /// Adds the voltages that the currents drop across the loads.
    pub fn add(&self, mesh: &Mesh, currents: &[Complex64], voltages: &mut [Complex64]) {
        let mut outflows = vec![Complex64::ZERO; mesh.pieces.len()];
        for (link, current) in mesh.links.iter().zip(currents) {
            outflows[link.pieces[0]] += current;
            outflows[link.pieces[1]] -= current;
        }
        for (index, link) in mesh.links.iter().enumerate() {
            let [from, to] = link.pieces.map(|piece| self.piece(piece) * outflows[piece]);
            voltages[index] += self.link(index) * currents[index] + from - to;
        }
    }
}

/// κ and δ for current and for charge, from the stack's static kernels.
fn half_plane(stack: &Stack, level: usize) -> [(Complex64, f64); 2] {
    const STATIC_SCALE: f64 = 1e-9;
    let slow = Stack { wavenumber: stack.wavenumber * STATIC_SCALE, ..stack.clone() };
    let kernels = |lambda: f64| {
        let square = Complex64::from(lambda * lambda);
        let [vector, scalar] = Stack::potentials(&slow.lines(square), square, level, level);
        [vector / STATIC_SCALE, scalar * STATIC_SCALE]
    };
    let last = TAU * (f64::from(ALIASES) + 0.5);
    let (at_last, mut logarithms, mut insets) = (kernels(last), [0.0; 2], [0.0; 2]);
    // The angle goes as the square of the node, for the logarithm at 0.
    for (node, weight) in GaussLegendre::new(24).between(0.0, 1.0) {
        let lambdas = (-ALIASES..=ALIASES).map(|alias| (PI * node * node + TAU * f64::from(alias)).abs());
        let aliases: Vec<_> = lambdas.map(|lambda| (lambda, kernels(lambda).map(Complex64::norm))).collect();
        for kind in 0..2 {
            let share = |lambda: f64| sinc(lambda / 2.0).powi(2);
            let left_out = 1.0 - aliases.iter().map(|(lambda, _)| share(*lambda)).sum::<f64>();
            let summed: f64 = aliases.iter().map(|(lambda, kernel)| kernel[kind] * share(*lambda)).sum();
            // Beyond the last alias the kernel falls as 1/λ.
            let symbol = summed + left_out * at_last[kind].norm() / 2.0;
            let near: f64 =
                aliases.iter().map(|(lambda, kernel)| (symbol / kernel[kind]).ln() / (lambda * lambda)).sum();
            let far = ((symbol / at_last[kind].norm()).ln() + 1.0) / (PI * last);
            logarithms[kind] += 2.0 * node * weight * symbol.ln();
            insets[kind] += 2.0 * node * weight * (near + far);
        }
    }
    let phases = kernels(PI).map(|kernel| kernel / kernel.norm());
    [0, 1].map(|kind| (phases[kind] * logarithms[kind].exp(), insets[kind]))
}
