//! The current along every thin wire.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{Monitor, Observer, Outcome, Reading, RunningDft, Snapshot, WireTaps};
use huygens_report::result::{MonitorResult, WireCurrent, WireCurrentResult};
use huygens_report::tidy;
use num_complex::Complex64;

use super::Context;
use crate::setup::Setup;

pub struct WireMonitor {
    wires: Vec<WireTaps>,
    /// Of all their segments in turn.
    currents: RunningDft,
}

impl WireMonitor {
    pub fn new(frequencies: &[f64], Context { setup, layout }: Context, assembler: &mut Assembler) -> Self {
        let wires = setup.wiring.taps(layout);
        let mut stencils = wires.iter().flat_map(|wire| wire.currents.iter().cloned());
        Self { currents: RunningDft::new(&mut stencils, frequencies, &setup.sampling, assembler), wires }
    }
}

impl Observer for WireMonitor {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.currents]
    }
}

impl Monitor<Setup> for WireMonitor {
    fn read(&self, snapshot: Snapshot, _: Context) -> Reading {
        Arc::new(snapshot.each(&self.currents, |index| self.currents.at(index, snapshot.field)))
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        let (report, spectrum, mut first) = (outcome.report, outcome.spectrum::<Vec<Complex64>>(), 0);
        let scaled = |meters: f64| tidy(meters / report.units.length);
        let wire = |wire: &WireTaps| {
            let segments = first..first + wire.currents.len();
            first = segments.end;
            let rows: Vec<_> = spectrum.iter().map(|all| all[segments.clone()].to_vec()).collect();
            WireCurrent {
                place: wire.place.clone(),
                positions: wire.positions.iter().copied().map(scaled).collect(),
                points: wire.points.iter().map(|point| point.map(scaled)).collect(),
                current: report.phasor_rows(&mut rows.iter()),
            }
        };
        let wires = self.wires.iter().map(wire).collect();
        MonitorResult::WireCurrent(WireCurrentResult { band: report.own_band(), wires })
    }
}
