//! Scattering and extinction of a plane wave, from the scattered field on the arrays' box.
//!
//! Absorption is the interference of that field with the incident one, less its own outflow, so the incident wave's far
//! larger flow in and out is never subtracted.

use num_complex::Complex64;

use super::far_field::Arrays;
use super::power::{Pair, flow};
use super::{ArrayBox, Reading, Watcher};
use crate::compile::Layout;
use crate::field::Field;
use crate::setup::Setup;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// What an object takes from a plane wave at one frequency, as widths in metres.
#[derive(Clone, Debug, PartialEq)]
pub struct Widths {
    /// Sent elsewhere.
    pub scattering: f64,
    /// Sent elsewhere or absorbed.
    pub extinction: f64,
    /// The bistatic width, a value a degree. There is none on layers, which have no far field of this kind.
    pub bistatic: Option<Vec<f64>>,
}

pub struct Scattering(Arrays);

impl Scattering {
    pub fn new(frequencies: &[f64], setup: &Setup, target: (&mut Assembler, &Layout)) -> Self {
        Self(Arrays::new(ArrayBox::new(&setup.grid, [0.0; 3], None), frequencies, setup, target))
    }
}

impl Watch for Scattering {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        self.0.spectra()
    }
}

impl Watcher for Scattering {
    fn reading(&self, field: &Field, setup: &Setup) -> Reading {
        let (grid, surface, (wave, plane)) = (&setup.grid, &self.0.surface, setup.plane_wave());
        let amplitude = Complex64::from_polar(wave.amplitude, wave.phase);
        let widths = |(index, (frequency, scattered)): (usize, (f64, Vec<Pair>))| {
            let scattered: Vec<Pair> = scattered.iter().map(|pair| pair.map(|value| value / amplitude)).collect();
            let incident = setup.incidents[0].on(&surface.crossings, frequency, grid);
            let [x, y] = plane.intensity(frequency, grid);
            let width = |u: &[Pair], p: &[Pair]| flow(&surface.crossings, u, p, grid) / x.hypot(y);
            let outflow = width(&scattered, &scattered);
            let absorption = -width(&incident, &scattered) - width(&scattered, &incident) - outflow;
            let pattern = (!plane.layered).then(|| self.0.pattern(index, field));
            let scattering =
                pattern.as_ref().map_or(outflow, |pattern| pattern.power / (amplitude.norm_sqr() * x.hypot(y)));
            let bistatic = pattern.map(|pattern| pattern.directivity.iter().map(|share| share * scattering).collect());
            Widths { scattering, extinction: scattering + absorption, bistatic }
        };
        Reading::CrossSections(surface.all(field).enumerate().map(widths).collect())
    }
}
