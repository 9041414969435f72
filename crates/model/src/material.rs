//! What objects are made of.

use std::f64::consts::TAU;

use num_complex::Complex64;

use crate::Grading;
use crate::constants::{EPSILON_0, MU_0};

/// What an object is made of.
#[derive(Clone, Debug, PartialEq)]
pub enum Material {
    /// A perfect electric conductor.
    Pec,
    /// A perfect magnetic conductor.
    Pmc,
    /// Anything that a field can enter.
    Medium(Medium),
    /// A good conductor that a solver takes as PEC with a surface impedance. No scenario names it.
    Metal {
        /// What it is made of.
        medium: Medium,
        /// How deep its current can go, m.
        depth: f64,
    },
}

impl Material {
    /// Whether it has the geometry of a perfect electric conductor.
    pub fn is_pec(&self) -> bool {
        matches!(self, Self::Pec | Self::Metal { .. })
    }

    /// What it is made of, unless it is a perfect conductor.
    pub fn medium(&self) -> Option<&Medium> {
        match self {
            Self::Medium(medium) | Self::Metal { medium, .. } => Some(medium),
            Self::Pec | Self::Pmc => None,
        }
    }
}

/// A passive medium.
#[derive(Clone, Debug, PartialEq)]
pub struct Medium {
    /// Relative permittivity without the poles, above 0. With a `variation`, its largest value.
    pub epsilon: f64,
    /// Relative permeability, above 0.
    pub mu: f64,
    /// Electric conductivity, S/m, not negative.
    pub conductivity: f64,
    /// Magnetic conductivity, Ω/m, not negative.
    pub magnetic_conductivity: f64,
    /// What the permittivity gains with frequency; the same in every direction and place.
    pub poles: Vec<Pole>,
    /// How `epsilon` depends on direction or place.
    pub variation: Option<Variation>,
    /// χ⁽³⁾ in m²/V², not negative: the polarization gains ε0·χ⁽³⁾·|E|²·E at each instant.
    pub kerr: f64,
}

/// How a permittivity depends on direction or place.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Variation {
    /// The values along the tensor's axes, which are x, y and z turned anticlockwise about z by `rotation`.
    Anisotropic { principal: [f64; 3], rotation: f64 },
    /// A function of position.
    Graded(Grading),
}

/// One term of a permittivity. Frequencies are ordinary ones in Hz. No value is negative.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Pole {
    /// -plasma²/(f² - j·f·damping).
    Drude { plasma: f64, damping: f64 },
    /// strength·resonance²/(resonance² - f² + j·f·damping).
    Lorentz { strength: f64, resonance: f64, damping: f64 },
    /// strength/(1 + j2πf·relaxation_time).
    Debye { strength: f64, relaxation_time: f64 },
}

impl Pole {
    /// What it adds to the relative permittivity.
    pub fn at(&self, frequency: f64) -> Complex64 {
        match *self {
            Self::Drude { plasma, damping } => -plasma * plasma / (frequency * Complex64::new(frequency, -damping)),
            Self::Lorentz { strength, resonance, damping } => {
                strength * resonance.powi(2)
                    / Complex64::new(resonance.powi(2) - frequency.powi(2), frequency * damping)
            }
            Self::Debye { strength, relaxation_time } => {
                strength / Complex64::new(1.0, TAU * frequency * relaxation_time)
            }
        }
    }
}

impl Medium {
    /// Empty space.
    pub const VACUUM: Self = Self {
        epsilon: 1.0,
        mu: 1.0,
        conductivity: 0.0,
        magnetic_conductivity: 0.0,
        poles: Vec::new(),
        variation: None,
        kerr: 0.0,
    };

    /// Refractive index without loss and poles.
    pub fn index(&self) -> f64 {
        (self.epsilon * self.mu).sqrt()
    }

    /// The least value of `epsilon` in any direction or place.
    pub fn least_epsilon(&self) -> f64 {
        match &self.variation {
            None => self.epsilon,
            Some(Variation::Anisotropic { principal, .. }) => principal.iter().copied().fold(self.epsilon, f64::min),
            Some(Variation::Graded(grading)) => grading.range()[0],
        }
    }

    /// Relative permittivity at a frequency in Hz. Loss makes its imaginary part negative.
    pub fn permittivity(&self, frequency: f64) -> Complex64 {
        let poles: Complex64 = self.poles.iter().map(|pole| pole.at(frequency)).sum();
        poles + Complex64::new(self.epsilon, -self.conductivity / (TAU * frequency * EPSILON_0))
    }

    /// Relative permeability at a frequency in Hz.
    pub fn permeability(&self, frequency: f64) -> Complex64 {
        Complex64::new(self.mu, -self.magnetic_conductivity / (TAU * frequency * MU_0))
    }

    /// n - jk at a frequency in Hz.
    pub fn complex_index(&self, frequency: f64) -> Complex64 {
        let index = self.permittivity(frequency).sqrt() * self.permeability(frequency).sqrt();
        Complex64::new(index.re, -index.im.abs())
    }

    /// Whether the medium conducts.
    pub fn is_lossy(&self) -> bool {
        self.conductivity > 0.0 || self.magnetic_conductivity > 0.0
    }

    /// Whether it is linear, and the same in every place and direction.
    pub fn is_plain(&self) -> bool {
        self.variation.is_none() && self.kerr == 0.0
    }

    /// Whether its ε has a conductivity or poles.
    pub fn has_electric_loss(&self) -> bool {
        self.conductivity > 0.0 || !self.poles.is_empty()
    }
}
