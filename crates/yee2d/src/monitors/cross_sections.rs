//! Scattering and extinction of a plane wave, from the scattered field on the arrays' box.
//!
//! Absorption is the interference of that field with the incident one, less its own outflow, so the incident wave's far
//! larger flow in and out is never subtracted.

use std::sync::Arc;

use huygens_fdtd::audit::{Budget, is_clear};
use huygens_fdtd::{Monitor, Observer, Outcome, Pair, Reading, RunningDft, Snapshot};
use huygens_model::analysis::cylinder;
use huygens_report::result::{CrossSectionsResult, MonitorResult, Widths};
use num_complex::Complex64;

use super::Context;
use super::far_field::Arrays;
use crate::array_box::Side;
use crate::setup::Setup;

/// What an object takes from a plane wave at one frequency, as widths in metres.
struct Taken {
    budget: Budget,
    /// The bistatic width, a value a degree. There is none on layers, which have no far field of this kind.
    bistatic: Option<Vec<f64>>,
}

pub struct Scattering(pub Arrays);

impl Observer for Scattering {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.0.dfts()
    }
}

impl Monitor<Setup> for Scattering {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, layout }: Context) -> Reading {
        let (grid, surface, (wave, plane)) = (&setup.grid, &self.0.surface, setup.plane_wave());
        let amplitude = Complex64::from_polar(wave.amplitude, wave.phase);
        let crossings: Vec<_> = self.0.sides.iter().flat_map(Side::crossings).collect();
        let taken = |(index, (frequency, scattered)): (usize, (f64, Vec<Pair>))| {
            let scattered: Vec<Pair> = scattered.iter().map(|pair| pair.map(|value| value / amplitude)).collect();
            let incident = setup.incidents[0].on(&crossings, frequency, grid);
            let [x, y] = plane.intensity(frequency, grid);
            let width =
                |u: &[Pair], p: &[Pair]| surface.sum(u.iter().zip(p).map(|(u, p)| u[0] * p[1].conj())) / x.hypot(y);
            let outflow = width(&scattered, &scattered);
            let [interference, reactive] = [Complex64::ONE, Complex64::I].map(|turn| {
                let incident = Vec::from_iter(incident.iter().map(|pair| pair.map(|value| value * turn)));
                -width(&incident, &scattered) - width(&scattered, &incident)
            });
            let pattern = (!plane.layered).then(|| self.0.pattern(index, field, layout));
            let scattering =
                pattern.as_ref().map_or(outflow, |pattern| pattern.power / (amplitude.norm_sqr() * x.hypot(y)));
            let bistatic = pattern.map(|pattern| pattern.directivity.iter().map(|share| share * scattering).collect());
            // What the box finds in a clear scene is rounding, which can exceed all that a thin rod scatters.
            let absorption = if is_clear(&setup.model, frequency) { 0.0 } else { interference - outflow };
            Taken { budget: Budget { scattering, absorption, interference, reactive }, bistatic }
        };
        Arc::new(Vec::from_iter(surface.spectrum(field).enumerate().map(taken)))
    }

    fn report(&self, mut outcome: Outcome, _: &Setup) -> MonitorResult {
        let (report, domain, found) = (outcome.report, &outcome.model.domain, outcome.spectrum::<Taken>());
        outcome.audit_budgets(&Vec::from_iter(found.iter().map(|own| own.budget)), domain.size[0].max(domain.size[1]));
        let scaled = |width: &f64| report.one(width / report.units.length);
        let widths = |pairs: Vec<[f64; 2]>| {
            let [scattering, extinction] =
                [0, 1].map(|own| Vec::from_iter(pairs.iter().map(|pair| scaled(&pair[own]))));
            let absorption = extinction.iter().zip(&scattering).map(|(all, part)| all - part).collect();
            Widths { scattering, absorption, extinction }
        };
        let series = outcome.model.lone_ball().and_then(|(radius, material)| {
            let exact =
                |&frequency| cylinder::widths(&domain.background, material, radius, domain.polarization, frequency);
            let pairs: Vec<_> = report.frequencies.iter().map(exact).collect();
            pairs.as_flattened().iter().all(|width| width.is_finite()).then(|| widths(pairs))
        });
        MonitorResult::CrossSections(Box::new(CrossSectionsResult {
            band: report.own_band(),
            widths: widths(
                found.iter().map(|own| [0.0, own.budget.absorption].map(|x| own.budget.scattering + x)).collect(),
            ),
            angles: (0..360).map(f64::from).collect(),
            bistatic: found.iter().map(|own| Some(own.bistatic.as_ref()?.iter().map(scaled).collect())).collect(),
            series,
        }))
    }
}
