//! How much of a plane wave the bodies scatter and absorb, from the field on a box round them.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::audit::Budget;
use huygens_fdtd::{Field, Monitor, Observer, Outcome, Pair, Reading, RunningDft, Snapshot};
use huygens_model::analysis::{peaks, sphere};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::short;
use huygens_model::warning;
use huygens_report::result::{CrossSections3dResult, MonitorResult, Peak, VolumeRoute, Widths};
use num_complex::Complex64;

use super::Context;
use super::areas::{Areas, area, radar};
use super::huygens_box::HuygensBox;
use super::volume_route::Interior;
use crate::grid::Site;
use crate::setup::Setup;

/// The two routes may differ by this share of the highest extinction without a warning.
const MAX_MISMATCH: f64 = 0.03;

/// Cross-sections by both routes.
struct CrossSections {
    /// From the box, at each frequency.
    by_flux: Vec<Areas>,
    budgets: Vec<Budget>,
    /// From the bodies' volume, at as many of them as there is room for. Empty where that route does not apply,
    /// and until the run is over: it is a check, and costs more than the other.
    by_volume: Vec<Areas>,
}

impl CrossSections {
    /// The largest difference between the two routes, over the highest extinction. With `beyond_uncertainty`, only the part
    /// of it that the volume route's own uncertainty does not explain.
    fn mismatch(&self, beyond_uncertainty: bool) -> f64 {
        let highest = self.by_flux.iter().map(|own| own.extinction.abs()).fold(f64::MIN_POSITIVE, f64::max);
        let gap = |own: &Areas| {
            let other = self.by_flux.iter().find(|other| other.frequency == own.frequency)?;
            let extinction =
                (own.extinction - other.extinction).abs() - if beyond_uncertainty { own.uncertainty } else { 0.0 };
            Some(
                extinction
                    .max((own.scattering - other.scattering).abs())
                    .max((own.absorption - other.absorption).abs()),
            )
        };
        (self.by_volume.iter().filter_map(gap).fold(0.0, f64::max) / highest).min(1e6)
    }
}

pub struct Scatterer {
    huygens: HuygensBox,
    interior: Option<Interior>,
}

impl Scatterer {
    pub fn new(frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        Self {
            huygens: HuygensBox::new(context.setup.far_field_box([0.0; 3], None), frequencies, context, assembler),
            interior: Interior::new(frequencies, context, assembler),
        }
    }

    fn at(&self, index: usize, field: &Field, Context { setup, layout }: Context) -> (Areas, Budget) {
        let (faces, frequency) = (&self.huygens.faces, self.huygens.faces.dft.frequencies()[index]);
        let ((values, radiator), intensity) = (self.huygens.at(index, field, setup), setup.intensity(frequency));
        let (incidence, unit) = (&setup.incidences[0], intensity * radiator.images());
        let incident = incidence.field(frequency, &setup.scene, layout);
        // The incident wave's own flow is left out: without the bodies it would be the same.
        let interferes =
            |(sites, [e, h]): ([Site; 2], &Pair)| incident(sites[0]) * h.conj() + e.conj() * incident(sites[1]);
        let products = Vec::from_iter(self.huygens.sites().zip(&values).map(interferes));
        let [interference, reactive] =
            [Complex64::ONE, Complex64::I].map(|turn| -faces.sum(products.iter().map(|own| own * turn)) / unit);
        let outflow = faces.power(&values) / unit;
        // The flow through the box would also count what the CPML takes from a near field.
        let (scattering, radar) = match incidence.has_layers {
            true => (outflow, None),
            false => (radiator.power() / intensity, Some(radar(&radiator, intensity, setup))),
        };
        let absorption = if setup.is_lossless(frequency) { 0.0 } else { interference - outflow };
        let extinction = scattering + absorption;
        let areas = Areas { frequency, scattering, absorption, extinction, uncertainty: 0.0, radar };
        (areas, Budget { scattering, absorption, interference, reactive })
    }
}

impl Observer for Scatterer {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        [&mut self.huygens.faces.dft].into_iter().chain(self.interior.as_mut().map(|own| &mut own.dft)).collect()
    }
}

impl Monitor<Setup> for Scatterer {
    fn read(&self, snapshot: Snapshot, context: Context) -> Reading {
        let interior = self.interior.as_ref().filter(|_| snapshot.is_over);
        let all = snapshot.each(&self.huygens.faces.dft, |index| self.at(index, snapshot.field, context));
        let (by_flux, budgets) = all.into_iter().unzip();
        Arc::new(CrossSections {
            by_flux,
            budgets,
            by_volume: interior.map_or(Vec::new(), |interior| interior.areas(snapshot, context)),
        })
    }

    fn report(&self, mut outcome: Outcome, _: &Setup) -> MonitorResult {
        let (report, model, found) = (outcome.report, outcome.model, outcome.first::<CrossSections>());
        outcome.audit_budgets(&found.budgets, model.domain.size.iter().product::<f64>().powf(2.0 / 3.0));
        if found.mismatch(true) > MAX_MISMATCH && outcome.is_settled {
            let place = outcome.monitor().place();
            let percent = short(100.0 * found.mismatch(false));
            outcome.warnings.push(warning!("routes_disagree", place, cross_sections_disagree, percent));
        }
        let widths = |all: &[[f64; 3]]| {
            let [scattering, absorption, extinction] =
                [0, 1, 2].map(|own| all.iter().map(|three| area(three[own], report)).collect());
            Widths { scattering, absorption, extinction }
        };
        let route = |all: &[Areas]| {
            let radar: Option<Vec<_>> = all.iter().map(|own| Some(area(own.radar?, report))).collect();
            (widths(&Vec::from_iter(all.iter().map(|own| [own.scattering, own.absorption, own.extinction]))), radar)
        };
        let volume = (!found.by_volume.is_empty()).then(|| {
            let (areas, radar) = route(&found.by_volume);
            let band = report.band(&Vec::from_iter(found.by_volume.iter().map(|own| own.frequency)));
            VolumeRoute { band, areas, radar_cross_section: radar.unwrap_or_default(), mismatch: found.mismatch(false) }
        });
        let series = model.lone_ball().and_then(|(radius, material)| {
            let exact = |&frequency: &f64| {
                let [scattering, extinction] = sphere::areas(&model.domain.background, material, radius, frequency);
                (scattering + extinction).is_finite().then_some([
                    scattering,
                    (extinction - scattering).max(0.0),
                    extinction,
                ])
            };
            Some(widths(&report.frequencies.iter().map(exact).collect::<Option<Vec<_>>>()?))
        });
        let peak = |own: peaks::Peak| Peak {
            wavelength: own.position,
            frequency: LIGHT_SPEED / (own.position * report.units.length) / report.units.frequency,
            strength: own.strength,
        };
        let (band, (areas, radar_cross_section)) = (report.own_band(), route(&found.by_flux));
        let peaks = peaks::second_derivative(&band.wavelengths, &areas.extinction).into_iter().map(peak).collect();
        MonitorResult::CrossSections3d(Box::new(CrossSections3dResult {
            band,
            areas,
            radar_cross_section,
            volume,
            series,
            peaks,
        }))
    }
}
