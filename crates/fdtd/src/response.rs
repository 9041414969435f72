//! How a medium answers one of the two fields, with time counted in steps.
//!
//! Loss and poles are integrated by the trapezoidal rule, which keeps a passive medium passive at any time step. A
//! pole's new state depends on the new field, which is not known until the curl has been added; so the state is stored
//! without that share, and the share goes into the gain.

use std::f64::consts::{PI, TAU};

use huygens_model::constants::{EPSILON_0, MU_0};
use huygens_model::{Medium, Pole};
use num_complex::Complex64;

use huygens_engine::{AdeCoefficients, PoleCoefficients};

/// `inertia·P″ + friction·P′ + spring·P = strength·E`, with an inertia of 1 or 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oscillator {
    pub inertia: f64,
    pub friction: f64,
    pub spring: f64,
    pub strength: f64,
}

/// A relative permittivity or permeability.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Response {
    /// The value at high frequency.
    pub instant: f64,
    /// Conductivity times the time step, over the vacuum's constant.
    pub loss: f64,
    pub oscillators: Vec<Oscillator>,
}

impl Response {
    pub fn lossless(instant: f64) -> Self {
        Self { instant, ..Self::default() }
    }

    /// A medium's permittivity (`electric`) or permeability.
    pub fn of(medium: &Medium, electric: bool, time_step: f64) -> Self {
        if !electric {
            return Self { loss: medium.magnetic_conductivity * time_step / MU_0, ..Self::lossless(medium.mu) };
        }
        let turn = |frequency: f64| TAU * frequency * time_step;
        let oscillator = |pole: &Pole| match *pole {
            Pole::Drude { plasma, damping } => {
                Oscillator { inertia: 1.0, friction: turn(damping), spring: 0.0, strength: turn(plasma).powi(2) }
            }
            Pole::Lorentz { strength, resonance, damping } => {
                let spring = turn(resonance).powi(2);
                Oscillator { inertia: 1.0, friction: turn(damping), spring, strength: strength * spring }
            }
            Pole::Debye { strength, relaxation_time } => {
                Oscillator { inertia: 0.0, friction: relaxation_time / time_step, spring: 1.0, strength }
            }
        };
        let oscillators = medium.poles.iter().map(oscillator).filter(|pole| pole.strength > 0.0).collect();
        Self { instant: medium.epsilon, loss: medium.conductivity * time_step / EPSILON_0, oscillators }
    }

    /// The same with another value at high frequency.
    pub fn with_instant(&self, instant: f64) -> Self {
        Self { instant, ..self.clone() }
    }

    /// Much the same up to a frequency in Hz, but as dense at high frequency as that allows, if it is a good conductor.
    ///
    /// A Drude term σ/(1 + jωτ) is σ with a capacitance of -στ, to within (ωτ)².
    pub(crate) fn densified(&self, frequency: f64, time_step: f64) -> Option<Self> {
        let delay = 0.1 / (TAU * frequency * time_step);
        let current = Oscillator { inertia: 1.0, friction: 1.0 / delay, spring: 0.0, strength: self.loss / delay };
        let (instant, oscillators) = (self.instant + self.loss * delay, [&self.oscillators[..], &[current]].concat());
        (instant > 2.0 * self.instant).then_some(Self { instant, loss: 0.0, oscillators })
    }

    /// Whether its conduction current far exceeds its displacement current up to a frequency in Hz.
    pub fn is_good_conductor(&self, frequency: f64, time_step: f64) -> bool {
        self.densified(frequency, time_step).is_some()
    }

    /// The value that the time stepping gives it at a frequency in Hz.
    pub fn at(&self, frequency: f64, time_step: f64) -> Complex64 {
        let rate = Complex64::new(0.0, 2.0 * (PI * frequency * time_step).tan());
        let pole = |pole: &Oscillator| pole.strength / ((pole.inertia * rate + pole.friction) * rate + pole.spring);
        self.instant + self.loss / rate + self.oscillators.iter().map(pole).sum::<Complex64>()
    }

    /// The mean of several, each with its weight: media side by side along the field.
    pub fn mean<'a>(parts: impl IntoIterator<Item = (&'a Self, f64)> + Clone) -> Option<Self> {
        let total: f64 = parts.clone().into_iter().map(|part| part.1).sum();
        let first = parts.clone().into_iter().next()?.0;
        if parts.clone().into_iter().all(|part| part.0 == first) {
            return Some(first.clone());
        }
        Some(parts.into_iter().fold(Self::default(), |mean, (part, weight)| mean.plus(part, weight / total)))
    }

    /// With so many times another one added.
    #[must_use]
    pub fn plus(mut self, other: &Self, times: f64) -> Self {
        self.instant += times * other.instant;
        self.loss += times * other.loss;
        for pole in other.oscillators.iter().filter(|_| times > 0.0) {
            let silent = Oscillator { strength: 0.0, ..*pole };
            match self.oscillators.iter_mut().find(|known| Oscillator { strength: 0.0, ..**known } == silent) {
                Some(known) => known.strength += times * pole.strength,
                None => self.oscillators.push(Oscillator { strength: times * pole.strength, ..*pole }),
            }
        }
        self
    }

    pub fn is_lossless(&self) -> bool {
        self.loss == 0.0 && self.oscillators.is_empty()
    }

    /// Equal for equal responses, and ordered.
    pub fn key(&self) -> Vec<u64> {
        let poles = self.oscillators.iter().flat_map(|pole| [pole.inertia, pole.friction, pole.spring, pole.strength]);
        [self.instant, self.loss].into_iter().chain(poles).map(f64::to_bits).collect()
    }

    /// Sorts responses by kind first.
    pub fn order(&self) -> [Vec<u64>; 2] {
        [self.kind().0.key(), self.key()]
    }

    /// Its loss and poles alone, scaled to a gain of 1, and how many times it holds them. They are rounded to single
    /// precision, so that mixes of one lossy medium with lossless ones give the same.
    pub(crate) fn kind(&self) -> (Self, f64) {
        let amount = self.drawn();
        let scaled = |value: f64| if value == 0.0 { 0.0 } else { f64::from((value / amount) as f32) };
        let oscillators = self.oscillators.iter().map(|pole| Oscillator { strength: scaled(pole.strength), ..*pole });
        (Self { instant: 0.0, loss: scaled(self.loss), oscillators: oscillators.collect() }, amount)
    }

    /// The flux density that loss and poles take within a step, per change of the field.
    fn drawn(&self) -> f64 {
        self.loss / 2.0 + self.oscillators.iter().map(|pole| pole.strength * pole.compliance() / 2.0).sum::<f64>()
    }

    /// Change of the field per change of the flux density within a step.
    pub fn gain(&self) -> f64 {
        1.0 / (self.instant + self.drawn())
    }

    pub fn ade(&self) -> AdeCoefficients {
        let step = |pole: &Oscillator| PoleCoefficients {
            drive: (pole.strength * pole.compliance() / 2.0) as f32,
            friction: (pole.inertia * (pole.friction + pole.spring / 2.0) * pole.compliance()) as f32,
            spring: (pole.spring * pole.compliance()) as f32,
            inertia: pole.inertia as f32,
            energy: [pole.inertia, pole.spring].map(|factor| (factor / pole.strength).min(1e30) as f32),
        };
        AdeCoefficients {
            loss: self.loss as f32,
            instant: self.instant as f32,
            poles: self.oscillators.iter().map(step).collect(),
        }
    }
}

impl Oscillator {
    /// Change of the polarization in a step per unit of force.
    fn compliance(&self) -> f64 {
        1.0 / (2.0 * self.inertia + self.friction + self.spring / 2.0)
    }
}
