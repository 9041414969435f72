//! How much of each of a guide's modes passes a line.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{
    Failure, FluxSurface, ModeShare, Monitor, Observable, Observer, Outcome, Pair, Reading, RunningDft, Sensitivity,
    Snapshot, mode_result, mode_sensitivity,
};
use huygens_model::Point;
use huygens_report::result::MonitorResult;
use num_complex::Complex64;

use super::Context;
use crate::setup::Setup;
use crate::waves::{Guide, Incident};

pub struct Port {
    guide: Guide,
    surface: FluxSurface,
    count: usize,
}

impl Port {
    pub fn new(
        (from, to, count): (Point, Point, usize),
        frequencies: &[f64],
        Context { setup, layout }: Context,
        assembler: &mut Assembler,
    ) -> Result<Self, Failure> {
        let guide = setup.guide(from, to, "monitors").map_err(Failure::Refused)?;
        let elements = &mut layout.elements(&guide.crossings).into_iter();
        Ok(Self { surface: FluxSurface::new(elements, frequencies, &setup.sampling, assembler), guide, count })
    }
}

/// The wave of a mode that is the only source, scaled so that its square is its power.
fn launched(setup: &Setup, frequency: f64) -> Option<Complex64> {
    match (&setup.incidents[..], &setup.model.waves[..]) {
        ([incident @ Incident::Mode(..)], [wave]) if setup.model.sources.is_empty() && wave.amplitude != 0.0 => {
            Some(Complex64::from_polar(wave.amplitude * incident.power(frequency, &setup.grid).sqrt(), wave.phase))
        }
        _ => None,
    }
}

impl Observer for Port {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.dft]
    }
}

impl Monitor<Setup> for Port {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, .. }: Context) -> Reading {
        let grid = &setup.grid;
        let modes = |(frequency, fields): (f64, Vec<Pair>)| {
            let launched = launched(setup, frequency);
            let travelling = |number: usize| {
                let mode = self.guide.mode(number, frequency, grid).filter(|mode| mode.power > 0.0)?;
                let waves = self.guide.amplitudes(&mode, &fields, frequency, grid).map(|own| own * mode.power.sqrt());
                Some((mode.effective_index, waves))
            };
            Vec::from_iter((0..self.count).map(|number| ModeShare::new(travelling(number), launched)))
        };
        Arc::new(Vec::from_iter(self.surface.spectrum(field).map(modes)))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context,
    ) -> Option<Sensitivity> {
        let &Observable::Mode { number, way, is_scattering } = observable else { return None };
        let (frequency, grid) = (self.surface.dft.frequencies()[index], &context.setup.grid);
        let mode = self.guide.mode(number, frequency, grid).filter(|mode| mode.power > 0.0)?;
        let square = self.surface.square_sensitivity(index, &self.guide.weights(&mode, way, frequency, grid), at.field);
        mode_sensitivity(square.times(mode.power), is_scattering, launched(context.setup, frequency))
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        mode_result(&outcome, self.count)
    }
}
