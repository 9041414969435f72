//! Turns what solvers measure, in SI, into results in the scenario's units.

#![allow(missing_docs, reason = "an inner crate: what needs a reason has one")]

pub mod noise;
pub mod sphere;

use std::cell::Cell;

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Refusal, refusal};
use huygens_scenario::result::{Band, Phasors};
pub use huygens_scenario::{Units, elements, result};
use num_complex::Complex64;

/// Rounds to 13 digits, so that a number that went to SI and back reads as it was typed.
pub fn tidy(value: f64) -> f64 {
    huygens_model::decimal::rounded(value, 13)
}

/// A monitor has a value that is not finite.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Overflow(pub Refusal);

/// Converts one monitor's values, and notes whether all of them are finite.
pub struct Report<'a> {
    pub units: &'a Units,
    /// Hz.
    pub frequencies: &'a [f64],
    finite: Cell<bool>,
}

impl<'a> Report<'a> {
    pub fn new(units: &'a Units, frequencies: &'a [f64]) -> Self {
        Self { units, frequencies, finite: Cell::new(true) }
    }

    pub fn finish(&self, monitor: &str) -> Result<(), Overflow> {
        if self.finite.get() { Ok(()) } else { Err(Overflow(refusal!(format!("monitors.{monitor}"), values_overflow))) }
    }

    pub fn one(&self, value: f64) -> f64 {
        self.finite.set(self.finite.get() && value.is_finite());
        value
    }

    pub fn all(&self, values: &[f64]) -> Vec<f64> {
        values.iter().map(|&value| self.one(value)).collect()
    }

    /// From frequencies in Hz.
    pub fn band(&self, frequencies: &[f64]) -> Band {
        Band {
            frequencies: frequencies.iter().map(|frequency| tidy(frequency / self.units.frequency)).collect(),
            wavelengths: frequencies
                .iter()
                .map(|frequency| tidy(LIGHT_SPEED / frequency / self.units.length))
                .collect(),
        }
    }

    /// Of its own frequencies.
    pub fn own_band(&self) -> Band {
        self.band(self.frequencies)
    }

    pub fn phasors(&self, values: &[Complex64]) -> Phasors<f64> {
        let (amplitude, phase) = values.iter().map(|value| (self.one(value.norm()), value.arg().to_degrees())).unzip();
        Phasors { amplitude, phase }
    }

    pub fn phasor_rows(&self, rows: &mut dyn Iterator<Item = &Vec<Complex64>>) -> Phasors<Vec<f64>> {
        let (amplitude, phase) = rows.map(|row| self.phasors(row)).map(|row| (row.amplitude, row.phase)).unzip();
        Phasors { amplitude, phase }
    }
}
