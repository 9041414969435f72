//! Where the scattered power goes: into each half-space, along the layers, and into heat.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use huygens_model::Point;
use huygens_model::constants::ETA_0;
use huygens_numerics::quadrature::adaptive;
use num_complex::Complex64;

use crate::Solution;
use crate::layered::{SurfaceWave, TE, TM, TransmissionLine};

/// Powers over the incident intensity, m².
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Areas {
    /// What the currents take from the wave that the layers alone would carry: the optical theorem.
    pub extinction: f64,
    /// Radiated into the upper half-space.
    pub upward: f64,
    /// Radiated into the lower one. Zero if that has loss, or is a wall.
    pub downward: f64,
    /// Carried off by surface waves. Zero with loss, which absorbs them.
    pub guided: f64,
    /// What the layers absorb of the scattered field.
    pub absorption: f64,
    /// The radar cross-section back towards the source.
    pub radar: f64,
}

impl Areas {
    /// All that leaves as waves.
    pub fn scattering(&self) -> f64 {
        self.upward + self.downward + self.guided
    }

    /// The share of the extinction that scattering and absorption fail to match.
    pub fn imbalance(&self) -> f64 {
        let spent = self.scattering() + self.absorption;
        (self.extinction - spent).abs() / self.extinction.abs().max(spent).max(f64::MIN_POSITIVE)
    }
}

/// Here powers are in units of cell²/2η₀, for a wave of 1 V/m.
impl Solution {
    /// `taken` is the power that the currents take from the wave, and `delivered` what they give to their own field.
    pub(crate) fn cross_sections(&self, taken: f64, delivered: f64) -> Areas {
        let to_area = self.scene.cell.powi(2) / self.incidence.intensity(&self.stack);
        let [upward, downward] = [0, 1].map(|side| if self.stack.radiates(side) { self.radiated(side) } else { 0.0 });
        let (guided, absorption) = match self.stack.is_lossless() {
            true => (self.stack.surface_waves().iter().fold(0.0, |sum, wave| sum + self.guided(wave)), 0.0),
            false => (0.0, (delivered - upward - downward).max(0.0)),
        };
        let radar =
            4.0 * PI * self.amplitude_towards(self.incidence.back()).iter().map(Complex64::norm_sqr).sum::<f64>();
        let [extinction, upward, downward, guided, absorption, radar] =
            [taken, upward, downward, guided, absorption, radar].map(|power| power * to_area);
        Areas { extinction, upward, downward, guided, absorption, radar }
    }

    /// The scattered E towards a unit vector, scaled so that its squared norm is W/sr.
    pub fn far_field(&self, direction: Point) -> [Complex64; 3] {
        let scale = self.strength * (self.scene.cell / (2.0 * ETA_0).sqrt());
        self.amplitude_towards(direction).map(|part| part * scale)
    }

    /// The incident wave's intensity, W/m².
    pub fn incident_intensity(&self) -> f64 {
        self.strength.norm_sqr() * self.incidence.intensity(&self.stack) / (2.0 * ETA_0)
    }

    fn amplitude_towards(&self, [x, y, z]: Point) -> [Complex64; 3] {
        // Rounding must not put the horizon under a ground plane.
        let side = usize::from(z < -1e-14);
        if !self.stack.radiates(side) {
            return [Complex64::ZERO; 3];
        }
        let sin = x.hypot(y);
        let along = if sin > 0.0 { [x / sin, y / sin] } else { [1.0, 0.0] };
        let (lambda, gains) = self.gains(side, sin);
        let [p, s] = combine(&gains, &self.spectrum.at(lambda, along));
        let tangential = p * z.abs();
        [tangential * along[0] - s * along[1], tangential * along[1] + s * along[0], p * sin * [-1.0, 1.0][side]]
    }

    /// For a direction in a half-space: λ, and by plane what takes the current's spectrum to the p and s amplitude.
    fn gains(&self, side: usize, sin: f64) -> (f64, Vec<[Complex64; 2]>) {
        let (medium, exit) = self.stack.end(side);
        let wavenumber = self.stack.wavenumber * medium.index().re;
        let square = Complex64::from((wavenumber * sin).powi(2));
        let (lines, across): ([TransmissionLine; 2], _) =
            (self.stack.lines(square), self.stack.decay(&medium, square).im);
        // The stationary phase of the plane-wave spectrum, referred to the origin.
        let phase = across * self.stack.levels[exit] * [1.0, -1.0][side] - FRAC_PI_2;
        let common = Complex64::from_polar((medium.epsilon.re / medium.mu.re).sqrt().sqrt() / TAU, phase);
        let gain = |&level: &usize| {
            [lines[TM].voltage(exit, level) * common * wavenumber, lines[TE].voltage(exit, level) * common * across]
        };
        (wavenumber * sin, self.levels.iter().map(gain).collect())
    }

    /// The integral round a circle of the spectrum. The trapezoid rule is exact once it has more nodes than λ·diameter.
    fn azimuthal_integral(&self, lambda: f64, value: &dyn Fn(&[[Complex64; 2]]) -> f64) -> f64 {
        let size = lambda * self.scene.diameter();
        let count = (size + 4.0 * size.cbrt()) as usize + 6;
        let angles = (0..count).map(|index| (TAU * index as f64 / count as f64).sin_cos());
        angles.map(|(sin, cos)| value(&self.spectrum.at(lambda, [cos, sin]))).sum::<f64>() * TAU / count as f64
    }

    fn radiated(&self, side: usize) -> f64 {
        let [own, other] = [side, 1 - side].map(|end| self.stack.end(end).0.index().re);
        let size = self.stack.wavenumber * own * (self.scene.diameter() + 2.0 * self.stack.depth());
        let ring = |theta: f64| {
            let (lambda, gains) = self.gains(side, theta.sin());
            theta.sin()
                * self.azimuthal_integral(lambda, &|parts| combine(&gains, parts).iter().map(Complex64::norm_sqr).sum())
        };
        // The pattern has a square-root cusp at the critical angle, and over a thin layer falls abruptly at the horizon.
        let critical = (other / own).min(1.0).asin();
        let ranges = [[0.0, critical], [critical, FRAC_PI_2]].into_iter().filter(|[from, to]| to > from);
        let integral = |[from, to]: [f64; 2]| {
            let eased = |x: f64| ring(from + (to - from) * x * x * (3.0 - 2.0 * x)) * 6.0 * x * (1.0 - x) * (to - from);
            adaptive(&eased, 2 + (size * (to - from) / 16.0) as usize, 1e-6)
        };
        ranges.map(integral).sum()
    }

    /// Half the pole's residue in the spectral integral for the power.
    fn guided(&self, wave: &SurfaceWave) -> f64 {
        let residues =
            self.levels.iter().flat_map(|&at| self.levels.iter().map(move |&source| wave.residue(at, source)));
        let residues: Vec<f64> = residues.collect();
        let power = |parts: &[[Complex64; 2]]| {
            let products =
                parts.iter().flat_map(|a| parts.iter().map(|b| a[wave.polarization].conj() * b[wave.polarization]));
            products.zip(&residues).map(|(product, residue)| product.re * residue).sum()
        };
        self.azimuthal_integral(wave.lambda, &power) / (8.0 * PI)
    }
}

fn combine(gains: &[[Complex64; 2]], parts: &[[Complex64; 2]]) -> [Complex64; 2] {
    [TM, TE]
        .map(|polarization| gains.iter().zip(parts).map(|(gain, part)| gain[polarization] * part[polarization]).sum())
}
