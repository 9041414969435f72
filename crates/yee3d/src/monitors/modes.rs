//! How much of each of a guide's modes passes a rectangle.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{
    FluxSurface, ModeShare, Monitor, Observable, Observer, Outcome, Reading, RunningDft, Sensitivity, Snapshot,
    mode_result, mode_sensitivity,
};
use huygens_report::result::MonitorResult;
use num_complex::Complex64;

use super::Context;
use crate::setup::Setup;

pub struct ModeMonitor {
    name: String,
    /// `None` if no mode travels.
    plane: Option<FluxSurface>,
    frequencies: Vec<f64>,
    count: usize,
}

impl ModeMonitor {
    pub fn new(
        monitor: &huygens_model::Monitor,
        count: usize,
        Context { setup, layout }: Context,
        assembler: &mut Assembler,
    ) -> Self {
        let frequencies = monitor.frequencies.clone();
        let plane = setup.guides.watched[&monitor.name]
            .first()
            .map(|own| FluxSurface::new(&mut own.elements(layout), &frequencies, &setup.sampling, assembler));
        Self { name: monitor.name.clone(), plane, frequencies, count }
    }
}

/// The wave of a mode that is the only source, in √W.
fn launched(setup: &Setup, frequency: f64) -> Option<Complex64> {
    match setup.launched(frequency)[..] {
        [only] if setup.has_only_wave_ports() => Some(only),
        _ => None,
    }
}

impl Observer for ModeMonitor {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.plane.iter_mut().map(|own| &mut own.dft).collect()
    }
}

impl Monitor<Setup> for ModeMonitor {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, .. }: Context) -> Reading {
        let modes = |(index, &frequency): (usize, &f64)| {
            let launched = launched(setup, frequency);
            let pairs = self.plane.as_ref().map(|own| own.pairs(index, field));
            let travelling = |number: usize| {
                let guide = setup.guides.watched[&self.name].get(number)?;
                let wave = guide.mode.at(frequency)?;
                Some((wave.effective_index, guide.amplitudes(&wave, pairs.as_ref()?, self.plane.as_ref()?.weights())))
            };
            Vec::from_iter((0..self.count).map(|number| ModeShare::new(travelling(number), launched)))
        };
        Arc::new(Vec::from_iter(self.frequencies.iter().enumerate().map(modes)))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context,
    ) -> Option<Sensitivity> {
        let &Observable::Mode { number, way, is_scattering } = observable else { return None };
        let (frequency, plane) = (self.frequencies[index], self.plane.as_ref()?);
        let guide = context.setup.guides.watched[&self.name].get(number)?;
        let weights = guide.weights(&guide.mode.at(frequency)?, way, plane.weights());
        let power = plane.square_sensitivity(index, &weights, at.field);
        mode_sensitivity(power, is_scattering, launched(context.setup, frequency))
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        mode_result(&outcome, self.count)
    }
}
