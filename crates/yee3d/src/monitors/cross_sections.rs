//! How much of a plane wave the bodies scatter and absorb, from the field on a box round them.

use std::f64::consts::PI;

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Watch};
use huygens_model::vector::scale;

use super::huygens_box::{BOX_INSET, HuygensBox};
use super::radiator::Radiator;
use super::volume_route::Interior;
use super::{Bench, Moment, Reading, Watcher};
use crate::setup::Setup;
use crate::surface::Surface;

/// Cross-sections at one frequency, m².
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Areas {
    /// Hz.
    pub frequency: f64,
    pub scattering: f64,
    pub absorption: f64,
    pub extinction: f64,
    /// How far the extinction may be off, where it is the small real part of a large number.
    pub doubt: f64,
    /// Back towards the source. Absent among layers.
    pub radar: Option<f64>,
}

/// Cross-sections by both routes.
#[derive(Clone, Debug)]
pub struct CrossSections {
    /// From the box, at each frequency.
    pub by_flux: Vec<Areas>,
    /// From the bodies' volume, at as many of them as there is room for. Empty where that route does not apply,
    /// and until the run is over: it is a check, and costs more than the other.
    pub by_volume: Vec<Areas>,
}

impl CrossSections {
    /// The largest difference between the two routes, over the highest extinction. With `beyond_doubt`, only the part
    /// of it that the volume route's own doubt does not explain.
    pub fn mismatch(&self, beyond_doubt: bool) -> f64 {
        let highest = self.by_flux.iter().map(|own| own.extinction.abs()).fold(f64::MIN_POSITIVE, f64::max);
        let gap = |own: &Areas| {
            let other = self.by_flux.iter().find(|other| other.frequency == own.frequency)?;
            let extinction = (own.extinction - other.extinction).abs() - if beyond_doubt { own.doubt } else { 0.0 };
            Some(
                extinction
                    .max((own.scattering - other.scattering).abs())
                    .max((own.absorption - other.absorption).abs()),
            )
        };
        (self.by_volume.iter().filter_map(gap).fold(0.0, f64::max) / highest).min(1e6)
    }
}

/// The radar cross-section of a scattered field, m².
pub fn radar(radiator: &Radiator, intensity: f64, setup: &Setup) -> f64 {
    4.0 * PI * radiator.intensity(scale(setup.incidences[0].wave.direction, -1.0)) / intensity
}

pub struct Scatterer {
    huygens: HuygensBox,
    interior: Option<Interior>,
}

impl Scatterer {
    pub fn new(frequencies: &[f64], bench: Bench, assembler: &mut Assembler) -> Self {
        Self {
            huygens: HuygensBox::new(Surface::closed(&bench.setup.grid, BOX_INSET), frequencies, bench, assembler),
            interior: Interior::new(frequencies, bench, assembler),
        }
    }

    fn at(&self, index: usize, field: &Field, Bench { setup, layout, .. }: Bench) -> Areas {
        let (faces, frequency) = (&self.huygens.faces, self.huygens.faces.spectra.frequencies()[index]);
        let ((values, radiator), intensity) = (self.huygens.at(index, field, setup), setup.intensity(frequency));
        let (incidence, unit) = (&setup.incidences[0], intensity * radiator.images());
        let incident = incidence.field(frequency, &setup.scene, layout);
        // The incident wave's own flow is left out: without the bodies it would be the same.
        let lost = faces.outflow(&values, &setup.grid, |sites, [e, h]| {
            (e + incident(sites[0])) * h.conj() + e * incident(sites[1]).conj()
        });
        // The flow through the box would also count what the absorber takes from a near field.
        let (scattering, radar) = match incidence.has_layers {
            true => (faces.outflow(&values, &setup.grid, |_, [e, h]| e * h.conj()) / unit, None),
            false => (radiator.power() / intensity, Some(radar(&radiator, intensity, setup))),
        };
        let absorption = if setup.is_lossless() { 0.0 } else { -lost / unit };
        Areas { frequency, scattering, absorption, extinction: scattering + absorption, doubt: 0.0, radar }
    }
}

impl Watch for Scatterer {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        [&mut self.huygens.faces.spectra]
            .into_iter()
            .chain(self.interior.as_mut().map(|own| &mut own.spectra))
            .collect()
    }
}

impl Watcher for Scatterer {
    fn reading(&self, moment: Moment, bench: Bench) -> Reading {
        let interior = self.interior.as_ref().filter(|_| moment.is_over);
        Reading::CrossSections(CrossSections {
            by_flux: moment.each(&self.huygens.faces.spectra, |index| self.at(index, moment.field, bench)),
            by_volume: interior.map_or(Vec::new(), |interior| interior.areas(moment, bench)),
        })
    }
}
