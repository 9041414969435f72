//! Reasons to doubt a solution.

use huygens_model::Warning;
use huygens_model::display::{hertz, length, short};

use super::Setup;
use super::refusals::lossiest;
use super::resolution::shortest_wavelength;
use crate::driven::Balance;
use crate::space::Space;

/// With fewer elements in a wavelength, a cut-off is off by more than 1 %.
const LEAST_PER_WAVELENGTH: f64 = 12.0;
/// The share by which the mesh may miss a material's area.
const AREA_ERROR: f64 = 0.03;
/// Above this loss tangent, leaving the loss out moves a resonance by more than about 0.1 %.
const LOSS_TANGENT: f64 = 0.1;
/// The error of a driven field, as estimated, above which it is doubted.
const DRIVEN_ERROR: f64 = 0.05;

impl Setup {
    /// The widest element's side.
    fn widest(&self) -> f64 {
        self.lines.iter().flat_map(|lines| lines.windows(2)).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max)
    }

    pub(crate) fn doubt_resolution(&self, frequencies: impl Iterator<Item = f64>) -> Option<Warning> {
        let wavelength = shortest_wavelength(&self.drawing, frequencies);
        (wavelength < LEAST_PER_WAVELENGTH * self.widest()).then(|| {
            let cause = format!("the shortest wavelength spans only {} elements", short(wavelength / self.widest()));
            let cure = format!("Use a cell of {} or less", length(wavelength / 20.0 * self.drawing.unit));
            Warning::new("coarse_grid", "domain.cell", cause, cure)
        })
    }

    pub(crate) fn doubt_outlines(&self, space: &Space) -> Option<Warning> {
        let (exact, meshed) = (&self.drawing.areas, &space.mesh.areas);
        // A sliver of conductor has become a sheet.
        let matters = |fill: usize| exact[fill] > if self.drawing.medium(fill).is_some() { 1e-12 } else { 1e-9 };
        let is_missed = |&fill: &usize| matters(fill) && (meshed[fill] / exact[fill] - 1.0).abs() > AREA_ERROR;
        (0..exact.len()).find(is_missed).map(|fill| {
            let cause =
                format!("the mesh gives this material {} % of its area", short(100.0 * meshed[fill] / exact[fill]));
            Warning::new("coarse_grid", &self.drawing.places[fill], cause, "Use a smaller domain.cell")
        })
    }

    pub(crate) fn doubt_modes(&self, space: &Space, cutoff: f64) -> impl Iterator<Item = Warning> {
        let (fill, tangent) = lossiest(&self.drawing, cutoff);
        let lossy = (tangent > LOSS_TANGENT).then(|| {
            let cause = format!("cut-offs and the line's impedance leave out its loss tangent of {}", short(tangent));
            let cure = "Give the monitor frequencies, and read the dispersion curves, which include it";
            Warning::new("lossy_cutoff", &self.drawing.places[fill], cause, cure)
        });
        let chambers = space.topology.chambers;
        let parted = (chambers > 1).then(|| {
            let cause = format!("conductors part the domain into {chambers} guides, whose modes are listed together");
            Warning::new("separate_guides", "objects", cause, "Fill those that are not meant with \"pec\"")
        });
        lossy.into_iter().chain(parted)
    }

    /// The mesh moves each resonance's k² by about (k·h)²/12. Near one, the field's error is that times the stored
    /// energy over what the current must supply.
    pub(crate) fn doubt_resonance(&self, frequency: f64, balance: &Balance) -> Option<Warning> {
        let phase = std::f64::consts::TAU * self.widest() / shortest_wavelength(&self.drawing, [frequency].into_iter());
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
