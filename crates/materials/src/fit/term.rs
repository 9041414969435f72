//! One passive term of a permittivity, with frequencies in units of the highest measured one.

use std::f64::consts::TAU;

use huygens_model::constants::EPSILON_0;
use huygens_model::{Medium, Pole};
use num_complex::Complex64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Conductivity,
    Debye,
    Drude,
    Lorentz,
}

/// weight/denominator. The logarithms keep every constant positive, and so the term passive.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub kind: Kind,
    /// Of the weight, the damping and the resonance, as far as the kind has them.
    pub logarithms: [f64; 3],
}

impl Term {
    pub fn new(kind: Kind, damping: f64, resonance: f64) -> Self {
        Self { kind, logarithms: [0.0, damping.ln(), resonance.ln()] }
    }

    pub fn constant_count(&self) -> usize {
        match self.kind {
            Kind::Conductivity => 1,
            Kind::Debye | Kind::Drude => 2,
            Kind::Lorentz => 3,
        }
    }

    /// At each frequency, the derivative by each logarithm. The first is the term's value too.
    pub fn derivatives(&self, frequencies: &[f64]) -> impl Iterator<Item = [Complex64; 3]> {
        let ([weight, damping, resonance], kind) = (self.logarithms.map(f64::exp), self.kind);
        frequencies.iter().map(move |&f| {
            let friction = Complex64::new(0.0, f * damping);
            let (denominator, by_damping) = match kind {
                Kind::Conductivity => (Complex64::new(0.0, f), Complex64::ZERO),
                Kind::Debye => (Complex64::new(damping, f), damping.into()),
                Kind::Drude => (friction - f * f, friction),
                Kind::Lorentz => (friction + (resonance * resonance - f * f), friction),
            };
            let inverse = denominator.inv();
            let slope = -weight * inverse * inverse;
            [weight * inverse, slope * by_damping, slope * (2.0 * resonance * resonance)]
        })
    }

    /// `unit` is the highest measured frequency in Hz. A damping below `negligible` becomes none.
    pub fn add_to(&self, medium: &mut Medium, unit: f64, negligible: f64) {
        let [weight, mut damping, resonance] = self.logarithms.map(f64::exp);
        if self.kind != Kind::Debye && damping < negligible {
            damping = 0.0;
        }
        medium.poles.push(match self.kind {
            Kind::Conductivity => return medium.conductivity += weight * TAU * unit * EPSILON_0,
            Kind::Debye => Pole::Debye { strength: weight / damping, relaxation_time: 1.0 / (TAU * damping * unit) },
            Kind::Drude => Pole::Drude { plasma: weight.sqrt() * unit, damping: damping * unit },
            Kind::Lorentz => Pole::Lorentz {
                strength: weight / (resonance * resonance),
                resonance: resonance * unit,
                damping: damping * unit,
            },
        });
    }
}
