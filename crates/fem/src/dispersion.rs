//! The propagation constants of a guide at one frequency.
//!
//! In a guide with more than one medium the modes are hybrid, and E across the guide (e, on edges) and along it (z, on
//! nodes) are solved together, after Lee, Sun and Cendes, "Full-wave analysis of dielectric waveguides using tangential
//! vector finite elements": A·e = −β²·B·(e, z), with A = curl·curl/μ − k²ε and B = |e + ∇z|²/μ − k²ε·z².

use huygens_model::Medium;
use num_complex::Complex64;

use crate::Failure;
use crate::algebra::{Arnoldi, Factor, Vector};
use crate::cross_section::CrossSection;
use crate::media::Media;
use crate::space::{Dofs, Space};

/// γ = α + jβ from β², for the wave that decays or travels forwards. A pair of complex modes has the same α and |β|.
fn propagation_constant(beta_squared: Complex64) -> Complex64 {
    let root = beta_squared.sqrt();
    Complex64::new(root.im.abs(), root.re.abs())
}

/// With one medium, a mode's cut-off wavenumber in that medium fixes its γ at every frequency.
pub fn in_one_medium(cross_section: &CrossSection, medium: &Medium, cutoff: f64, frequency: f64) -> Complex64 {
    let transverse = if cutoff > 0.0 { medium.permittivity(cutoff).re * medium.mu } else { 0.0 };
    let whole = medium.permittivity(frequency) * medium.permeability(frequency);
    propagation_constant(
        whole * cross_section.wavenumber(frequency).powi(2) - transverse * cross_section.wavenumber(cutoff).powi(2),
    )
}

/// The `count` values of γ with the largest real β², in that order. `cutoff` is the guide's lowest, in hertz.
pub fn hybrid(
    space: &Space,
    cross_section: &CrossSection,
    frequency: f64,
    cutoff: f64,
    count: usize,
) -> Result<Vec<Complex64>, Failure> {
    let (media, k_squared) = (Media::new(cross_section, frequency), cross_section.wavenumber(frequency).powi(2));
    let densest =
        cross_section.media().map(|(_, medium)| medium.complex_index(frequency).norm_sqr()).fold(0.0, f64::max);
    // Above every β². In the unknowns u = e + ∇z and z, A + shift·B is then positive in u and negative in z, and such
    // a matrix needs no pivoting.
    let shift = 1.02 * densest * k_squared + cross_section.wavenumber(cutoff).powi(2) / 2.0;
    let factor = Factor::new(&space.matrix(Dofs::Both, &media, &|place, i, j| {
        let (edges, gradients) = (&place.basis.edges, &place.basis.gradients);
        match (i.checked_sub(4), j.checked_sub(4)) {
            (None, Some(j)) => k_squared * place.local.product(edges[i], gradients[j]),
            (Some(i), Some(j)) => {
                -k_squared * (place.local.product(gradients[i], gradients[j]) + shift * place.axial(i, j))
            }
            _ => place.wave(i, j, k_squared) + shift * place.magnetic(edges[i], edges[j]),
        }
    }))?;
    let wave = space.matrix(Dofs::Edges, &media, &|place, i, j| place.wave(i, j, k_squared));
    let electric = space.matrix(Dofs::Edges, &media, &|place, i, j| k_squared * place.electric(i, j));

    // 1 − (A + shift·B)⁻¹·A has the eigenvalues shift/(shift − β²). It is taken on e alone, which drops the false
    // solutions with β = 0 that any z without e would be.
    let size = space.edge_count;
    let operator = |e: &Vector| {
        let on_edges = wave.times(e).map(|part| [part, &vec![0.0; space.node_count()]].concat());
        let mut load = electric.times(e).map(|part| [vec![0.0; size], space.gradient_transposed(part)].concat());
        load.add_scaled(1.0, &on_edges);
        let mut next = factor.solve(&load).map(|both| {
            let (u, z) = both.split_at(size);
            space.gradient(&space.on_all_nodes(z)).iter().zip(u).map(|(gradient, u)| gradient - u).collect()
        });
        next.add_scaled(1.0, e);
        next
    };
    let pairs = Arnoldi { operator: &operator, size, count, floor: 0.0 }.run(Vec::new())?;
    let is_lossless = cross_section.media().all(|(_, medium)| medium.complex_index(frequency).im == 0.0);
    let beta_squared = |value: Complex64| {
        let value = if is_lossless && value.im.abs() < 1e-7 * value.re { value.re.into() } else { value };
        shift * (1.0 - value.inv())
    };
    let mut squares: Vec<Complex64> = pairs.into_iter().take(count).map(|pair| beta_squared(pair.0)).collect();
    squares.sort_by(|a, b| b.re.total_cmp(&a.re));
    Ok(squares.into_iter().map(propagation_constant).collect())
}
