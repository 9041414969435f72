//! The fields on a surface of links, from which monitors take power.

use huygens_model::constants::ETA_0;
use num_complex::Complex64;

use crate::compile::{Layout, Measure, spectra};
use crate::crossing::Crossing;
use crate::field::Field;
use crate::grid::Grid;
use crate::setup::Setup;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;

/// u and the forward p on a crossing.
pub type Pair = [Complex64; 2];

/// Crossings with the transforms of their fields.
pub struct Surface {
    pub crossings: Vec<Crossing>,
    pub spectra: RunningDft,
}

impl Surface {
    pub fn new(
        crossings: Vec<Crossing>,
        frequencies: &[f64],
        setup: &Setup,
        target: (&mut Assembler, &Layout),
    ) -> Self {
        let spectra =
            spectra(crossings.iter().flat_map(Crossing::stencils), Measure::Flux, frequencies, &setup.sampling, target);
        Self { crossings, spectra }
    }

    /// Each frequency with the fields at it.
    pub fn all<'a>(&'a self, field: &'a Field) -> impl Iterator<Item = (f64, Vec<Pair>)> + 'a {
        self.spectra.frequencies().iter().enumerate().map(move |(index, &frequency)| (frequency, self.at(index, field)))
    }

    pub fn at(&self, index: usize, field: &Field) -> Vec<Pair> {
        self.spectra.at(index, field).chunks(2).map(|pair| [pair[0], pair[1]]).collect()
    }
}

/// The forward power, W/m, of one field's u with another's p.
pub fn flow(crossings: &[Crossing], u: &[Pair], p: &[Pair], grid: &Grid) -> f64 {
    let parts =
        crossings.iter().zip(u).zip(p).map(|((own, u), p)| (u[0] * p[1].conj()).re * own.share * own.width(grid));
    parts.sum::<f64>() / (2.0 * ETA_0)
}
