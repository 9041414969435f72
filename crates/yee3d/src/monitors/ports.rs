//! What ports see.

use std::f64::consts::PI;
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::audit::MAX_MISS;
use huygens_fdtd::passes::{Variant, ports};
use huygens_fdtd::{Field, Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};
use huygens_model::display::hertz;
use huygens_model::vector::add;
use huygens_model::{message, warning};
use huygens_report::result::{MonitorResult, Phasors, SParametersResult};
use num_complex::Complex64;

use super::Context;
use super::matching::{self, PortState, port_name};
use crate::setup::Setup;

/// A real power below this share of the apparent one is of the size of single precision's rounding.
pub const MIN_REAL: f64 = 1e-4;

/// The same share for a negative resistance that the end of the run can explain.
const MAX_NEGATIVE: f64 = 0.01;

pub struct PortMonitor {
    pub currents: RunningDft,
    /// Indices in the model's `lumped`.
    ports: Vec<usize>,
    is_single: bool,
}

impl PortMonitor {
    /// Watches one port, or all.
    pub fn new(only: Option<usize>, frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        let ports: Vec<usize> = only.map_or_else(|| ports(&context.setup.model).collect(), |port| vec![port]);
        let mut stencils =
            ports.iter().map(|&port| context.layout.terminals[port].0).map(|own| vec![(own.tap, own.amperes.into())]);
        let currents = RunningDft::new(&mut stencils, frequencies, &context.setup.sampling, assembler);
        Self { currents, ports, is_single: only.is_some() }
    }

    /// Each port with its own resistance.
    fn feeds(&self, index: usize, field: &Field, context: Context) -> Vec<(PortState, f64)> {
        // The resistor works on the mean of two steps' currents.
        let mean = (PI * self.currents.frequencies()[index] * context.setup.grid.time_step).cos();
        let feed = |(current, &port): (Complex64, &usize)| {
            let resistance = context.setup.model.lumped[port].resistance;
            (PortState { voltage: context.layout.terminals[port].1 - current * resistance * mean, current }, resistance)
        };
        self.currents.at(index, field).into_iter().zip(&self.ports).map(feed).collect()
    }

    /// The power that the driven ports deliver, the most that they could, and their apparent power, W.
    pub fn powers(&self, index: usize, field: &Field, context: Context) -> [f64; 3] {
        let feeds = self
            .feeds(index, field, context)
            .into_iter()
            .zip(&self.ports)
            .filter(|own| context.layout.terminals[*own.1].1 != Complex64::ZERO);
        feeds.fold([0.0; 3], |sums, ((feed, resistance), _)| {
            let available = (feed.voltage + feed.current * resistance).norm_sqr() / (8.0 * resistance);
            add(sums, [feed.power(), available, (feed.voltage * feed.current).norm() / 2.0])
        })
    }
}

/// The most by which the power that leaves all ports exceeds what enters one.
fn gain(matrix: &[Vec<Complex64>]) -> f64 {
    (0..matrix.len()).map(|port| matrix.iter().map(|row| row[port].norm_sqr()).sum::<f64>() - 1.0).fold(0.0, f64::max)
}

/// The largest difference between a matrix and its transpose.
fn asymmetry(matrix: &[Vec<Complex64>]) -> f64 {
    let gaps = (0..matrix.len()).flat_map(|a| (0..a).map(move |b| (matrix[a][b] - matrix[b][a]).norm()));
    gaps.fold(0.0, f64::max)
}

impl Observer for PortMonitor {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.currents]
    }
}

impl Monitor<Setup> for PortMonitor {
    fn read(&self, Snapshot { field, .. }: Snapshot, context: Context) -> Reading {
        let all = (0..self.currents.frequencies().len()).map(|index| self.feeds(index, field, context));
        if self.is_single {
            return Arc::new(Vec::from_iter(all.map(|feeds| feeds[0].0)));
        }
        // The wave that leaves through each port, over the one that enters through the strongest.
        let waves = |feeds: Vec<(PortState, f64)>| {
            let wave = |way: f64| {
                feeds.iter().map(move |(feed, own)| (feed.voltage + feed.current * (way * own)) / own.sqrt())
            };
            let entering = wave(1.0).max_by(|a, b| a.norm().total_cmp(&b.norm())).filter(|wave| wave.norm() > 0.0);
            Vec::from_iter(wave(-1.0).map(|leaving| entering.map_or(Complex64::ZERO, |entering| leaving / entering)))
        };
        Arc::new(Vec::from_iter(all.map(waves)))
    }

    fn report(&self, mut outcome: Outcome, setup: &Setup) -> MonitorResult {
        let (report, lumped) = (outcome.report, &outcome.model.lumped);
        if self.is_single {
            let states = outcome.first::<Vec<PortState>>();
            // Among other sources a port may well take power in.
            let is_alone = setup.is_alone(self.ports[0]);
            let real = |own: &PortState| 2.0 * own.power() / (own.voltage * own.current).norm();
            let misses = &mut states.iter().filter(|_| is_alone).map(|own| -real(own));
            outcome.audit(message!(resistance_negative), MAX_NEGATIVE, misses);
            let is_reactive =
                |own: &PortState| (if is_alone { -MAX_NEGATIVE } else { -MIN_REAL }..MIN_REAL).contains(&real(own));
            if let Some(index) = states.iter().position(is_reactive).filter(|_| outcome.is_settled) {
                let place = outcome.monitor().place();
                let frequency = hertz(report.frequencies[index]);
                outcome.warnings.push(warning!("faint_resistance", place, faint_resistance, frequency));
            }
            return MonitorResult::Port(Box::new(matching::port(states, &lumped[self.ports[0]], report)));
        }
        let with_passes = setup.ports_with_passes();
        let row = |frequency: usize, receiver: usize| {
            // A column is zero until its pass is over.
            let entry = |&port: &usize| {
                let variant = if with_passes.contains(&port) { Variant::Port(port) } else { Variant::Own };
                outcome.at::<Vec<Complex64>>(variant, frequency).map_or(Complex64::ZERO, |waves| waves[receiver])
            };
            Vec::from_iter(self.ports.iter().map(entry))
        };
        let matrix = |frequency: usize| Vec::from_iter((0..self.ports.len()).map(|receiver| row(frequency, receiver)));
        let matrices = Vec::from_iter((0..report.frequencies.len()).map(matrix));
        outcome.audit(message!(power_unbalanced), MAX_MISS, &mut matrices.iter().map(|own| gain(own)));
        outcome.audit(message!(not_reciprocal), MAX_MISS, &mut matrices.iter().map(|own| asymmetry(own)));
        let rows = |matrix: &Vec<Vec<Complex64>>| {
            matrix.iter().map(|row| report.phasors(row)).map(|own| (own.amplitude, own.phase)).unzip()
        };
        let (amplitude, phase) = matrices.iter().map(rows).unzip();
        MonitorResult::SParameters(Box::new(SParametersResult {
            band: report.own_band(),
            ports: self.ports.iter().map(|&port| port_name(&lumped[port])).collect(),
            reference_impedances: self.ports.iter().map(|&port| lumped[port].resistance).collect(),
            s: Phasors { amplitude, phase },
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_isolator_is_passive_but_not_reciprocal() {
        let isolator = [vec![Complex64::ZERO; 2], vec![Complex64::I, Complex64::ZERO]];
        assert_eq!((gain(&isolator), asymmetry(&isolator)), (0.0, 1.0));
    }

    #[test]
    fn the_power_that_leaves_is_summed_for_each_driven_port() {
        let matrix = |rows: [[f64; 2]; 2]| rows.map(|row| row.map(|entry| Complex64::I * entry).to_vec());
        let amplifier = matrix([[0.5, 1.0], [1.0, 0.25]]);
        assert_eq!((gain(&amplifier), asymmetry(&amplifier)), (0.25, 0.0));
        assert_eq!(gain(&matrix([[0.75, 0.75], [0.0, 0.0]])), 0.0);
        assert_eq!(gain(&matrix([[0.75, 0.0], [0.75, 0.0]])), 0.125);
    }
}
