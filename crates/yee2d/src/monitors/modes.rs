//! How much of each of a guide's modes passes a line.

use huygens_model::Point;
use num_complex::Complex64;

use super::power::{Pair, Surface};
use super::{Reading, Watcher};
use crate::compile::Layout;
use crate::field::Field;
use crate::setup::Setup;
use crate::waves::{Guide, Incident};
use huygens_engine::Assembler;
use huygens_fdtd::Failure;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// One mode at one frequency. Pairs are forwards, then backwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ModeShare {
    /// 0 below its cut-off.
    pub effective_index: f64,
    /// W/m.
    pub powers: [f64; 2],
    /// S-parameters, where the scene's only source is a mode.
    pub scattering: Option<[Complex64; 2]>,
}

pub struct Port {
    guide: Guide,
    surface: Surface,
    count: usize,
}

impl Port {
    pub fn new(
        (from, to, count): (Point, Point, usize),
        frequencies: &[f64],
        setup: &Setup,
        target: (&mut Assembler, &Layout),
    ) -> Result<Self, Failure> {
        let guide = setup.guide(from, to, "monitors").map_err(Failure::Refused)?;
        Ok(Self { surface: Surface::new(guide.crossings.clone(), frequencies, setup, target), guide, count })
    }
}

impl Watch for Port {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.spectra]
    }
}

impl Watcher for Port {
    fn reading(&self, field: &Field, setup: &Setup) -> Reading {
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
            (0..self.count).map(share).collect()
        };
        Reading::Modes(self.surface.all(field).map(modes).collect())
    }
}
