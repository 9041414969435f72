//! Cut-offs in media whose permittivity depends on frequency: each must be found with the permittivity at itself.

use huygens_model::display::hertz;
use huygens_model::refuse;

use crate::Failure;
use crate::cross_section::CrossSection;
use crate::cutoff::{self, Cutoff, Family};
use crate::media::Media;
use crate::space::Space;

/// Modes are solved anew once a permittivity has moved by this share. Up to that, Rayleigh's quotient corrects their
/// cut-offs, with an error of about its square.
const DRIFT: f64 = 0.01;
const MAX_SOLVES: usize = 8;

/// By fill: the integral of |E|² there, over that of ε·|E|² everywhere.
fn shares(space: &Space, media: &Media, fills: usize, mode: &Cutoff) -> Vec<f64> {
    let (mut shares, mut energy) = (vec![0.0; fills], 0.0);
    for (element, patch) in space.patches() {
        let (basis, local) = (patch.basis(patch.centre()), media.at(element.fill, patch.centre()));
        let (square, weighted) = if mode.family == Family::Te {
            let field = space.field(element, &basis, &mode.edges);
            (field[0] * field[0] + field[1] * field[1], local.product(field, field).re)
        } else {
            let field: f64 = element.nodes().iter().zip(basis.nodes).map(|(&n, w)| w * mode.axial[n as usize]).sum();
            (field * field, field * field * local.axial.re)
        };
        shares[element.fill] += patch.area * square;
        energy += patch.area * weighted;
    }
    shares.iter().map(|share| share / energy).collect()
}

/// The lowest `count` modes, each with its loss left out. `guess` is a frequency near the first cut-off.
pub fn lowest(space: &Space, cross_section: &CrossSection, count: usize, guess: f64) -> Result<Vec<Cutoff>, Failure> {
    let mut solved_at = guess;
    let mut solved = cutoff::lowest(space, &Media::lossless(cross_section, guess), count)?;
    let dispersive = cross_section.media().filter(|(_, medium)| !medium.poles.is_empty());
    let Some((first, _)) = dispersive.clone().next() else { return Ok(solved) };
    let mut modes = Vec::new();
    let mut solves = 0;
    while let Some(mode) = solved.get(modes.len()) {
        let shares = shares(space, &Media::lossless(cross_section, solved_at), cross_section.materials.len(), mode);
        let changes = |frequency: f64| {
            dispersive.clone().map(move |(fill, medium)| {
                let before = medium.permittivity(solved_at).re;
                (fill, medium.permittivity(frequency).re - before, before)
            })
        };
        let mut k_squared = mode.k_squared;
        for _ in 0..50 {
            let gain: f64 =
                changes(cross_section.frequency(k_squared.sqrt())).map(|(fill, by, _)| by * shares[fill]).sum();
            k_squared = (k_squared + mode.k_squared / (1.0 + gain)) / 2.0;
        }
        let frequency = cross_section.frequency(k_squared.sqrt());
        if changes(frequency).all(|(_, by, before)| by.abs() <= DRIFT * before) {
            modes.push(Cutoff { k_squared, ..mode.clone() });
            solves = 0;
        } else if solves < MAX_SOLVES && changes(frequency).all(|(_, by, before)| before + by > 0.0) {
            solved = cutoff::lowest(space, &Media::lossless(cross_section, frequency), count)?;
            (solved_at, solves) = (frequency, solves + 1);
        } else {
            refuse!(cross_section.places[first], fem_cutoff_not_found, frequency = hertz(solved_at));
        }
    }
    modes.sort_by(|a, b| a.k_squared.total_cmp(&b.k_squared));
    Ok(modes)
}
