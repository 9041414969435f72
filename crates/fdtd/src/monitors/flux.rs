//! The power through a line or a rectangle, and its share of what the sources bring.

use std::f64::consts::PI;
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_model::Point;
use huygens_report::result::{FluxResult, MonitorResult};
use num_complex::Complex64;

use crate::{
    Context, Discretisation, Feed, Field, FluxSurface, Monitor, Observable, Observer, Outcome, Reading, RunningDft,
    Sensitivity, Snapshot,
};

pub struct Flux {
    ends: [Point; 2],
    surface: FluxSurface,
    feeds: Vec<Feed>,
    /// Their values.
    loads: RunningDft,
}

impl Flux {
    pub fn new<D: Discretisation>(
        ends: [Point; 2],
        frequencies: &[f64],
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        let (feeds, sampling) = (setup.feeds(layout), &setup.sampling);
        Self {
            loads: RunningDft::new(&mut feeds.iter().map(|feed| feed.value.clone()), frequencies, sampling, assembler),
            surface: FluxSurface::new(&mut setup.cut(layout, ends).into_iter(), frequencies, sampling, assembler),
            ends,
            feeds,
        }
    }

    /// The sources' power at one of the frequencies, and its derivative by each feed's value.
    fn supplied<D: Discretisation>(&self, index: usize, field: &Field, setup: &D) -> (f64, Vec<Complex64>) {
        let (frequency, values) = (self.loads.frequencies()[index], self.loads.at(index, field));
        // A resistor works on the mean of two steps' currents.
        let (mean, feeds) = ((PI * frequency * setup.sampling.time_step).cos(), self.feeds.iter().zip(&values));
        let delivered = |(feed, value): (&Feed, &Complex64)| {
            (value * feed.drive).re - feed.resistance * mean * value.norm_sqr() / 2.0
        };
        let slopes = feeds.clone().map(|(feed, value)| feed.drive - feed.resistance * mean * value.conj()).collect();
        (feeds.map(delivered).sum::<f64>() + setup.carried_power(self.ends, frequency), slopes)
    }
}

impl Observer for Flux {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.dft, &mut self.loads]
    }
}

impl<D: Discretisation> Monitor<D> for Flux {
    /// By frequency: the power through it, and that of the sources.
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, .. }: Context<D>) -> Reading {
        let powers =
            |index| [self.surface.power(&self.surface.pairs(index, field)), self.supplied(index, field, setup).0];
        Arc::new(Vec::from_iter((0..self.loads.frequencies().len()).map(powers)))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context<D>,
    ) -> Option<Sensitivity> {
        huygens_model::require_all_solvers().ok()?;
        let power = self.surface.power_sensitivity(index, at.field);
        if *observable != (Observable::Power { is_share: true }) {
            return Some(power);
        }
        let (supplied, slopes) = self.supplied(index, at.field, context.setup);
        (supplied > 0.0).then(|| power.over(Sensitivity::of(supplied, &self.loads, &slopes, at.field)))
    }

    fn report(&self, outcome: Outcome, _: &D) -> MonitorResult {
        let (report, powers) = (outcome.report, outcome.spectrum::<[f64; 2]>());
        let fraction = |&&[power, supplied]: &&[f64; 2]| {
            Some(power / supplied).filter(|share| supplied > 0.0 && share.is_finite())
        };
        MonitorResult::Flux(FluxResult {
            band: report.own_band(),
            power: powers.iter().map(|own| report.one(own[0])).collect(),
            fraction: powers.iter().map(fraction).collect(),
        })
    }
}
