//! What ports see.

use std::f64::consts::PI;

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Watch};
use huygens_model::vector::add;
use num_complex::Complex64;

use super::{Bench, Moment, Reading, Watcher};

/// A real power below this share of the apparent one is of the size of single precision's rounding.
pub const LEAST_REAL: f64 = 1e-4;

/// A port at one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Feed {
    /// Across the gap, V.
    pub voltage: Complex64,
    /// Through it, A.
    pub current: Complex64,
}

impl Feed {
    /// Whether its resistance is too small beside its reactance to be told.
    pub fn is_reactive(&self) -> bool {
        2.0 * self.power().abs() < LEAST_REAL * (self.voltage * self.current).norm()
    }

    /// What the port delivers, W.
    pub fn power(&self) -> f64 {
        (self.voltage * self.current.conj()).re / 2.0
    }
}

pub struct Meter {
    pub currents: RunningDft,
    /// Indices in the model's `lumped`.
    ports: Vec<usize>,
    is_single: bool,
}

impl Meter {
    /// Watches one port, or all.
    pub fn new(only: Option<usize>, frequencies: &[f64], bench: Bench, assembler: &mut Assembler) -> Self {
        let ports: Vec<usize> = only.map_or_else(|| bench.setup.ports().collect(), |port| vec![port]);
        let mut stencils =
            ports.iter().map(|&port| bench.terminals[port].0).map(|own| vec![(own.tap, own.amperes.into())]);
        let currents = RunningDft::new(&mut stencils, frequencies, &bench.setup.sampling, assembler);
        Self { currents, ports, is_single: only.is_some() }
    }

    /// Each port with its own resistance.
    fn feeds(&self, index: usize, field: &Field, bench: Bench) -> Vec<(Feed, f64)> {
        // The resistor works on the mean of two steps' currents.
        let mean = (PI * self.currents.frequencies()[index] * bench.setup.grid.time_step).cos();
        let feed = |(current, &port): (Complex64, &usize)| {
            let resistance = bench.setup.model.lumped[port].resistance;
            (Feed { voltage: bench.terminals[port].1 - current * resistance * mean, current }, resistance)
        };
        self.currents.at(index, field).into_iter().zip(&self.ports).map(feed).collect()
    }

    /// The power that the driven ports deliver, the most that they could, and their apparent power, W.
    pub fn powers(&self, index: usize, field: &Field, bench: Bench) -> [f64; 3] {
        let feeds = self
            .feeds(index, field, bench)
            .into_iter()
            .zip(&self.ports)
            .filter(|own| bench.terminals[*own.1].1 != Complex64::ZERO);
        feeds.fold([0.0; 3], |sums, ((feed, resistance), _)| {
            let available = (feed.voltage + feed.current * resistance).norm_sqr() / (8.0 * resistance);
            add(sums, [feed.power(), available, (feed.voltage * feed.current).norm() / 2.0])
        })
    }
}

impl Watch for Meter {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.currents]
    }
}

impl Watcher for Meter {
    fn reading(&self, Moment { field, .. }: Moment, bench: Bench) -> Reading {
        let all = (0..self.currents.frequencies().len()).map(|index| self.feeds(index, field, bench));
        if self.is_single {
            return Reading::Port(all.map(|feeds| feeds[0].0).collect());
        }
        let waves = |feeds: Vec<(Feed, f64)>| {
            let wave = |way: f64| {
                feeds.iter().map(move |(feed, own)| (feed.voltage + feed.current * (way * own)) / own.sqrt())
            };
            let entering = wave(1.0).max_by(|a, b| a.norm().total_cmp(&b.norm())).filter(|wave| wave.norm() > 0.0);
            wave(-1.0).map(|leaving| entering.map_or(Complex64::ZERO, |entering| leaving / entering)).collect()
        };
        Reading::Waves(all.map(waves).collect())
    }
}
