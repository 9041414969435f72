//! Warnings about the accuracy of a solution.

use huygens_model::Warning;
use huygens_model::display::{hertz, length, short};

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
            let cause = format!("the shortest wavelength spans only {} elements", short(wavelength / self.widest()));
            let cure = format!("Use a cell of {} or less", length(wavelength / 20.0 * self.cross_section.unit));
            Warning::new("coarse_grid", "domain.cell", cause, cure)
        })
    }

    pub(crate) fn outline_warning(&self, space: &Space) -> Option<Warning> {
        let (exact, meshed) = (&self.cross_section.areas, &space.mesh.areas);
        // A sliver of conductor has become a sheet.
        let matters = |fill: usize| exact[fill] > if self.cross_section.medium(fill).is_some() { 1e-12 } else { 1e-9 };
        let is_missed = |&fill: &usize| matters(fill) && (meshed[fill] / exact[fill] - 1.0).abs() > AREA_ERROR;
        (0..exact.len()).find(is_missed).map(|fill| {
            let cause =
                format!("the mesh gives this material {} % of its area", short(100.0 * meshed[fill] / exact[fill]));
            Warning::new("coarse_grid", &self.cross_section.places[fill], cause, "Use a smaller domain.cell")
        })
    }

    pub(crate) fn mode_warnings(&self, space: &Space, cutoff: f64) -> impl Iterator<Item = Warning> {
        let (fill, tangent) = lossiest(&self.cross_section, cutoff);
        let lossy = (tangent > LOSS_TANGENT).then(|| {
            let cause = format!("cut-offs and the line's impedance leave out its loss tangent of {}", short(tangent));
            let cure = "Give the monitor frequencies, and read the dispersion curves, which include it";
            Warning::new("lossy_cutoff", &self.cross_section.places[fill], cause, cure)
        });
        let cavities = space.topology.cavities;
        let parted = (cavities > 1).then(|| {
            let cause = format!("conductors part the domain into {cavities} guides, whose modes are listed together");
            Warning::new("separate_guides", "objects", cause, "Fill those that are not meant with \"pec\"")
        });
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
        (phase * phase / 12.0 * stored > DRIVEN_ERROR * supplied && stored > 3.0 * supplied).then(|| {
            let cause =
                format!("{} is so near a resonance that the field's size depends on the mesh", hertz(frequency));
            Warning::new(
                "near_resonance",
                "domain.cell",
                cause,
                "Use a smaller cell, another frequency or a lossy medium",
            )
        })
    }
}
