//! What ports see.

use std::f64::consts::{PI, SQRT_2};
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{Field, FluxSurface, Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};
use huygens_model::display::hertz;
use huygens_model::vector::add;
use huygens_model::{message, warning};
use huygens_report::result::MonitorResult;
use num_complex::Complex64;

use super::Context;
use super::matching::{self, PortState};
use crate::guide::GuidePort;
use crate::setup::Setup;

/// A real power below this share of the apparent one is of the size of single precision's rounding.
pub const MIN_REAL: f64 = 1e-4;

/// The same share for a negative resistance that the end of the run can explain.
const MAX_NEGATIVE: f64 = 0.01;

impl Setup {
    /// The port with a number, if it is a wave port.
    pub(super) fn wave_port(&self, number: usize) -> Option<&GuidePort> {
        self.guides.ports.get(number.checked_sub(self.model.lumped.len())?)
    }

    /// What a port's waves are referred to in the middle of the band, Ω.
    pub(super) fn reference_impedance(&self, number: usize) -> f64 {
        let Some(port) = self.wave_port(number) else { return self.model.lumped[number].resistance };
        // So that like ports have the same.
        format!("{:.3e}", port.mode.nearest(self.frequency).impedance()).parse().expect("a number reads back")
    }
}

pub struct LumpedPorts {
    pub currents: RunningDft,
    /// Indices in the model's `lumped`.
    ports: Vec<usize>,
}

impl LumpedPorts {
    /// Those among the ports with these numbers.
    pub fn new(numbers: &[usize], frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        let ports = Vec::from_iter(numbers.iter().copied().filter(|&own| context.setup.wave_port(own).is_none()));
        let mut stencils =
            ports.iter().map(|&port| context.layout.terminals[port].0).map(|own| vec![(own.tap, own.amperes.into())]);
        let currents = RunningDft::new(&mut stencils, frequencies, &context.setup.sampling, assembler);
        Self { currents, ports }
    }

    fn states(&self, index: usize, field: &Field, context: Context) -> Vec<PortState> {
        // The resistor works on the mean of two steps' currents.
        let mean = (PI * self.currents.frequencies()[index] * context.setup.grid.time_step).cos();
        let state = |(current, &port): (Complex64, &usize)| {
            let resistance = context.setup.model.lumped[port].resistance;
            PortState { voltage: context.layout.terminals[port].1 - current * resistance * mean, current, resistance }
        };
        self.currents.at(index, field).into_iter().zip(&self.ports).map(state).collect()
    }

    /// The power that the driven ports deliver, the most that they could, and their apparent power, W.
    pub fn powers(&self, index: usize, field: &Field, context: Context) -> [f64; 3] {
        let states = self.states(index, field, context).into_iter().zip(&self.ports);
        states.filter(|own| context.layout.terminals[*own.1].1 != Complex64::ZERO).fold([0.0; 3], |sums, (own, _)| {
            let available = (own.voltage + own.current * own.resistance).norm_sqr() / (8.0 * own.resistance);
            add(sums, [own.power(), available, (own.voltage * own.current).norm() / 2.0])
        })
    }
}

/// Ports of both kinds.
pub struct Ports {
    pub numbers: Vec<usize>,
    lumped: LumpedPorts,
    /// Of the wave ports among them.
    planes: Vec<FluxSurface>,
}

impl Ports {
    pub fn new(numbers: Vec<usize>, frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        let (lumped, Context { setup, layout }) =
            (LumpedPorts::new(&numbers, frequencies, context, assembler), context);
        let plane =
            |port: &GuidePort| FluxSurface::new(&mut port.elements(layout), frequencies, &setup.sampling, assembler);
        let planes = numbers.iter().filter_map(|&own| setup.wave_port(own)).map(plane).collect();
        Self { numbers, lumped, planes }
    }

    pub fn dfts(&mut self) -> Vec<&mut RunningDft> {
        [&mut self.lumped.currents].into_iter().chain(self.planes.iter_mut().map(|own| &mut own.dft)).collect()
    }

    /// By frequency and port. A wave port has the voltage and current of a line with its impedance, and none below its cut-off.
    pub fn states(&self, snapshot: Snapshot, context: Context) -> Vec<Vec<PortState>> {
        snapshot.each(&self.lumped.currents, |index| {
            let (mut lumped, mut planes) =
                (self.lumped.states(index, snapshot.field, context).into_iter(), self.planes.iter());
            let state = |&number: &usize| {
                let Some(port) = context.setup.wave_port(number) else { return lumped.next() };
                let plane = planes.next()?;
                let Some(wave) = port.mode.at(plane.dft.frequencies()[index]) else {
                    return Some(PortState { voltage: Complex64::ZERO, current: Complex64::ZERO, resistance: 1.0 });
                };
                let [entering, leaving] = port.amplitudes(&wave, &plane.pairs(index, snapshot.field), plane.weights());
                let (resistance, root) = (wave.impedance(), wave.impedance().sqrt());
                let (voltage, current) =
                    ((entering + leaving) * (SQRT_2 * root), (entering - leaving) * (SQRT_2 / root));
                Some(PortState { voltage, current, resistance })
            };
            self.numbers.iter().filter_map(state).collect()
        })
    }
}

/// One port's impedance and match.
pub struct PortMonitor {
    port: Ports,
    name: String,
}

impl PortMonitor {
    /// `place` is among the model's ports.
    pub fn new(place: usize, frequencies: &[f64], context: Context, assembler: &mut Assembler) -> Self {
        let (number, port) = context.setup.model.ports()[place];
        Self { port: Ports::new(vec![number], frequencies, context, assembler), name: port.name.clone() }
    }
}

impl Observer for PortMonitor {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.port.dfts()
    }
}

impl Monitor<Setup> for PortMonitor {
    fn read(&self, snapshot: Snapshot, context: Context) -> Reading {
        Arc::new(self.port.states(snapshot, context).concat())
    }

    fn report(&self, mut outcome: Outcome, setup: &Setup) -> MonitorResult {
        let (report, states, number) = (outcome.report, outcome.first::<Vec<PortState>>(), self.port.numbers[0]);
        // Among other sources a port may well take power in.
        let is_alone = setup.is_alone(number);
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
        MonitorResult::Port(Box::new(matching::port(states, (&self.name, setup.reference_impedance(number)), report)))
    }
}
