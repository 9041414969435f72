//! How much of each of a guide's modes passes a line.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{
    Failure, FluxSurface, ModeShare, Monitor, Observer, Outcome, Pair, Reading, RunningDft, Snapshot, mode_result,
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

impl Observer for Port {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.dft]
    }
}

impl Monitor<Setup> for Port {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, .. }: Context) -> Reading {
        let (model, grid) = (&setup.model, &setup.grid);
        let modes = |(frequency, fields): (f64, Vec<Pair>)| {
            // The incident wave, scaled so that its square is its power.
            let launched = match (&setup.incidents[..], &model.waves[..]) {
                ([incident @ Incident::Mode(..)], [wave]) if model.sources.is_empty() && wave.amplitude != 0.0 => {
                    Some(Complex64::from_polar(wave.amplitude * incident.power(frequency, grid).sqrt(), wave.phase))
                }
                _ => None,
            };
            let travelling = |number: usize| {
                let mode = self.guide.mode(number, frequency, grid).filter(|mode| mode.power > 0.0)?;
                let waves = self.guide.amplitudes(&mode, &fields, frequency, grid).map(|own| own * mode.power.sqrt());
                Some((mode.effective_index, waves))
            };
            Vec::from_iter((0..self.count).map(|number| ModeShare::new(travelling(number), launched)))
        };
        Arc::new(Vec::from_iter(self.surface.spectrum(field).map(modes)))
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        mode_result(&outcome, self.count)
    }
}
