//! Warnings about the accuracy of a solution.

use huygens_model::display::{hertz, length, short};
use huygens_model::{Warning, warning};

use super::Setup;
use super::refusals::lossiest;
use super::resolution::shortest_wavelength;
use crate::driven::Balance;
use crate::space::Space;

/// With fewer elements in a wavelength, a cut-off is off by more than 1 %.
const MIN_PER_WAVELENGTH: f64 = 12.0;
/// The share by which the mesh may miss a material's area.
const AREA_ERROR: f64 = 0.03;
/// Above this loss tangent, leaving the loss out moves a resonance by more than about 0.1 %.
const LOSS_TANGENT: f64 = 0.1;
/// The error of a driven field, as estimated, above which it gets a warning.
const DRIVEN_ERROR: f64 = 0.05;

impl Setup {
    /// The widest element's side.
    fn widest(&self) -> f64 {
        self.lines.iter().flat_map(|lines| lines.windows(2)).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
    }

    pub(crate) fn resolution_warning(&self, frequencies: impl Iterator<Item = f64>) -> Option<Warning> {
        let wavelength = shortest_wavelength(&self.cross_section, frequencies);
        (wavelength < MIN_PER_WAVELENGTH * self.widest()).then(|| {
            let (elements, cell) =
                (short(wavelength / self.widest()), length(wavelength / 20.0 * self.cross_section.unit));
            warning!("coarse_grid", "domain.cell", fem_coarse_for_wavelength, elements, cell)
        })
    }

    pub(crate) fn outline_warning(&self, space: &Space) -> Option<Warning> {
        let (exact, meshed) = (&self.cross_section.areas, &space.mesh.areas);
        // A sliver of conductor has become a sheet.
        let matters = |fill: usize| exact[fill] > if self.cross_section.medium(fill).is_some() { 1e-12 } else { 1e-9 };
        let is_missed = |&fill: &usize| matters(fill) && (meshed[fill] / exact[fill] - 1.0).abs() > AREA_ERROR;
        (0..exact.len()).find(is_missed).map(|fill| {
            let percent = short(100.0 * meshed[fill] / exact[fill]);
            warning!("coarse_grid", self.cross_section.places[fill], fem_coarse_for_outline, percent)
        })
    }

    pub(crate) fn mode_warnings(&self, space: &Space, cutoff: f64) -> impl Iterator<Item = Warning> {
        let (fill, tangent) = lossiest(&self.cross_section, cutoff);
        let lossy = (tangent > LOSS_TANGENT).then(|| {
            warning!("lossy_cutoff", self.cross_section.places[fill], fem_lossy_cutoff, tangent = short(tangent))
        });
        let cavities = space.topology.cavities;
        let parted =
            (cavities > 1).then(|| warning!("separate_guides", "objects", fem_separate_guides, count = cavities));
        lossy.into_iter().chain(parted)
    }

    /// The mesh moves each resonance's k² by about (k·h)²/12. Near one, the field's error is that times the stored
    /// energy over what the current must supply.
    pub(crate) fn resonance_warning(&self, frequency: f64, balance: &Balance) -> Option<Warning> {
        let phase =
            std::f64::consts::TAU * self.widest() / shortest_wavelength(&self.cross_section, [frequency].into_iter());
        let absorbed = balance.power / (2.0 * std::f64::consts::TAU * frequency);
        let supplied = (balance.magnetic_energy - balance.electric_energy).hypot(absorbed);
        let stored = balance.electric_energy.min(balance.magnetic_energy);
        (phase * phase / 12.0 * stored > DRIVEN_ERROR * supplied && stored > 3.0 * supplied)
            .then(|| warning!("near_resonance", "domain.cell", fem_near_resonance, frequency = hertz(frequency)))
    }
}
