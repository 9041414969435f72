//! The power through a line or a rectangle, and its share of what the sources bring.

use std::f64::consts::PI;
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_model::Point;
use huygens_report::result::{FluxResult, MonitorResult};
use num_complex::Complex64;

use crate::{Context, Discretisation, Feed, FluxSurface, Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};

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
}

impl Observer for Flux {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.dft, &mut self.loads]
    }
}

impl<D: Discretisation> Monitor<D> for Flux {
    /// By frequency: the power through it, and that of the sources.
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, .. }: Context<D>) -> Reading {
        let powers = |(index, &frequency): (usize, &f64)| {
            // A resistor works on the mean of two steps' currents.
            let mean = (PI * frequency * setup.sampling.time_step).cos();
            let delivered = |(feed, value): (&Feed, Complex64)| {
                (value * feed.drive).re - feed.resistance * mean * value.norm_sqr() / 2.0
            };
            let delivered: f64 = self.feeds.iter().zip(self.loads.at(index, field)).map(delivered).sum();
            [
                self.surface.power(&self.surface.pairs(index, field)),
                delivered + setup.carried_power(self.ends, frequency),
            ]
        };
        Arc::new(Vec::from_iter(self.loads.frequencies().iter().enumerate().map(powers)))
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
