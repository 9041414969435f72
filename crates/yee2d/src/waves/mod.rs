//! Incident waves, launched one way through a TF/SF surface of links: total field ahead of it, scattered field behind.

mod beam;
mod guide;
mod line;
mod plane;
mod walls;

use std::f64::consts::{PI, TAU};

use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::{Refusal, Warning, Wave, WaveKind, has_all_solvers, require_all_solvers};
use num_complex::Complex64;

pub use self::beam::Beam;
pub use self::guide::Guide;
pub use self::plane::PlaneWave;
use crate::compile::Cuts;
use crate::crossing::{Crossing, pairs};
use crate::grid::{Grid, Site};
use crate::scene::Scene;

/// A wave on the grid.
pub enum Incident {
    Plane(PlaneWave),
    Beam(Beam),
    /// With the mode's number, and whether it goes forwards (1) or backwards (-1).
    Mode(Guide, usize, f64),
}

impl Incident {
    /// `frequencies` are those at which it must exist, the middle of the band first.
    pub fn new(
        wave: &Wave,
        frequencies: &[f64],
        (cuts, scene, grid): (&Cuts, &Scene, &Grid),
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Refusal> {
        match wave.kind {
            WaveKind::Plane => PlaneWave::new(wave, cuts, scene, grid).map(Self::Plane),
            WaveKind::Beam { position, waist, focus } => {
                Beam::new(wave, (position, waist, focus), frequencies[0], (scene, grid), warnings).map(Self::Beam)
            }
            WaveKind::Mode { from, to, mode } => {
                require_all_solvers()?;
                let place = format!("sources[{}]", wave.entry);
                let guide = Guide::new(from, to, &place, cuts, scene, grid)?;
                guide.check(mode, frequencies, true, &place, grid)?;
                warnings.extend(guide.spill(mode, frequencies, &place, grid));
                let first = guide.crossings[0];
                Ok(Self::Mode(guide, mode, (wave.direction[first.link.plane] * first.way).signum()))
            }
        }
    }

    /// The links through which it is launched, forward being into the total field.
    pub fn entrance(&self) -> Vec<Crossing> {
        match self {
            Self::Plane(plane) => plane.entrance(),
            Self::Beam(beam) => beam.entrance.clone(),
            Self::Mode(guide, _, way) => {
                guide.crossings.iter().map(|own| Crossing { way: own.way * way, ..*own }).collect()
            }
        }
    }

    /// The field of a wave of 1 V/m at sites on the entrance, as the buffer would store it.
    pub fn values(&self, frequency: f64, sites: &[Site], grid: &Grid) -> Vec<Complex64> {
        match self {
            Self::Plane(plane) => plane.values(frequency, sites, grid),
            Self::Beam(beam) => beam.values(frequency, sites, grid),
            Self::Mode(..) if !has_all_solvers() => unreachable!(),
            Self::Mode(guide, number, way) => match guide.mode(*number, frequency, grid) {
                Some(mode) => guide.values(&mode, *way, frequency, sites, grid),
                None => vec![Complex64::ZERO; sites.len()],
            },
        }
    }

    /// u and the forward p that a wave of 1 V/m has on each of some crossings.
    pub fn on(&self, crossings: &[Crossing], frequency: f64, grid: &Grid) -> Vec<[Complex64; 2]> {
        pairs(crossings, &|sites| self.values(frequency, sites, grid))
    }

    /// What a beam or a mode of 1 V/m carries, W/m.
    pub fn power(&self, frequency: f64, grid: &Grid) -> f64 {
        let entrance = self.entrance();
        let flows = self.on(&entrance, frequency, grid).into_iter().zip(&entrance);
        flows.map(|([u, p], own)| (u * p.conj()).re * own.width(grid)).sum::<f64>() / (2.0 * ETA_0)
    }

    /// The highest frequency at which the grid carries it, given the middle of the band, Hz.
    pub fn cut_off(&self, frequency: f64, grid: &Grid) -> f64 {
        let wavenumber = match self {
            Self::Plane(PlaneWave { medium, .. }) | Self::Beam(Beam { medium, .. }) => {
                medium.wavenumber(frequency, grid)
            }
            Self::Mode(..) if !has_all_solvers() => unreachable!(),
            Self::Mode(guide, number, _) => {
                guide.mode(*number, frequency, grid).map_or(0.0, |mode| mode.effective_index) * TAU * frequency
                    / LIGHT_SPEED
            }
        };
        let rate = grid.rate(frequency) * 1.98 / (wavenumber * grid.cell());
        (rate / 2.0).min(0.99).asin() / (PI * grid.time_step)
    }

    /// How much earlier than at the point where its phase is given it reaches the entrance, s.
    pub fn lead(&self, wave: &Wave, frequency: f64, grid: &Grid) -> f64 {
        let (medium, reference) = match self {
            Self::Plane(plane) => (&plane.medium, [0.0; 2]),
            Self::Beam(beam) => (&beam.medium, beam.focus()),
            Self::Mode(..) => return 0.0,
        };
        let upstream = |own: &Crossing| {
            let point = grid.meters(own.link.position());
            let offset = [0, 1].map(|axis| reference[axis] - point[axis]);
            let ahead = offset[0] * wave.direction[0] + offset[1] * wave.direction[1];
            // A converging beam's edges have further to go than its middle.
            if matches!(self, Self::Beam(_)) && ahead > 0.0 { offset[0].hypot(offset[1]) } else { ahead }
        };
        let distance = self.entrance().iter().map(upstream).fold(0.0, f64::max) + grid.coarsest()[0];
        let wavenumber = |factor: f64| medium.wavenumber(factor * frequency, grid);
        let slowness =
            ((wavenumber(1.01) - wavenumber(1.0)) / (0.01 * TAU * frequency)).max(wavenumber(1.0) / (TAU * frequency));
        // The grid slows the short waves of a pulse down a little more.
        1.05 * distance * slowness.clamp(0.0, 100.0 / LIGHT_SPEED)
    }
}
