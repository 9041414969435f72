//! How much of each of a guide's modes passes a line.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{Failure, FluxSurface, Monitor, Observer, Outcome, Pair, Reading, RunningDft, Snapshot};
use huygens_model::Point;
use huygens_report::result::{GuidedMode, ModeResult, MonitorResult};
use num_complex::Complex64;

use super::Context;
use crate::setup::Setup;
use crate::waves::{Guide, Incident};

/// One mode at one frequency. Pairs are forwards, then backwards.
#[derive(Default)]
struct ModeShare {
    /// 0 below its cut-off.
    effective_index: f64,
    /// W/m.
    powers: [f64; 2],
    /// S-parameters, where the scene's only source is a mode.
    scattering: Option<[Complex64; 2]>,
}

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
            let share = |number: usize| {
                let Some(mode) = self.guide.mode(number, frequency, grid).filter(|mode| mode.power > 0.0) else {
                    return ModeShare { scattering: launched.map(|_| Default::default()), ..ModeShare::default() };
                };
                let waves = self.guide.amplitudes(&mode, &fields, frequency, grid).map(|own| own * mode.power.sqrt());
                ModeShare {
                    effective_index: mode.effective_index,
                    powers: waves.map(|wave| wave.norm_sqr()),
                    scattering: launched.map(|launched| waves.map(|wave| wave / launched)),
                }
            };
            Vec::from_iter((0..self.count).map(share))
        };
        Arc::new(Vec::from_iter(self.surface.spectrum(field).map(modes)))
    }

    fn report(&self, outcome: Outcome, _: &Setup) -> MonitorResult {
        let (report, found) = (outcome.report, outcome.spectrum::<Vec<ModeShare>>());
        let mode = |number: usize| {
            let list = |of: fn(&ModeShare) -> f64| found.iter().map(|modes| report.one(of(&modes[number]))).collect();
            let [s_forward, s_backward] = [0, 1].map(|way| {
                let values: Option<Vec<_>> = found.iter().map(|modes| Some(modes[number].scattering?[way])).collect();
                values.map(|values| report.phasors(&values))
            });
            GuidedMode {
                effective_index: list(|mode| mode.effective_index),
                forward_power: list(|mode| mode.powers[0]),
                backward_power: list(|mode| mode.powers[1]),
                s_forward,
                s_backward,
            }
        };
        let modes = (0..if found.is_empty() { 0 } else { self.count }).map(mode).collect();
        MonitorResult::Mode(ModeResult { band: report.own_band(), modes })
    }
}
