//! One quantity against wavelength, energy or frequency, as a file has it.

use std::f64::consts::TAU;

use huygens_model::{Message, message};

use super::quantity::Quantity;
use super::scale::Scale;
use super::unit::{Kind, Unit};

/// Frequencies in Hz beyond which a unit or a number must be wrong.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 1e-3..=1e21;
/// No optical constant is larger.
const LARGEST: f64 = 1e15;

/// One number of a file.
pub struct Reading {
    /// Counted from 0.
    pub line: usize,
    /// The wavelength, energy or frequency as written.
    pub position: f64,
    /// In SI, or why there is none. That matters only within the band.
    pub value: Result<f64, Message>,
}

/// What a file says of its positions.
#[derive(Clone, Copy, Default)]
pub struct Axis {
    /// If the file leaves no doubt about it.
    pub unit: Option<&'static Unit>,
    pub scale: Option<Scale>,
    pub is_angular: bool,
}

pub struct Series {
    pub quantity: Quantity,
    pub axis: Axis,
    pub readings: Vec<Reading>,
}

/// A reading that cannot be used.
pub struct BadReading {
    pub line: usize,
    pub frequency: f64,
    pub message: Message,
}

impl Series {
    pub fn empty(quantity: Quantity, axis: Axis) -> Self {
        Self { quantity, axis, readings: Vec::new() }
    }

    /// The least and the largest position.
    pub fn span(&self) -> [f64; 2] {
        self.readings.iter().fold([f64::MAX, 0.0], |[low, high], at| [low.min(at.position), high.max(at.position)])
    }

    /// What the axis's scale factor multiplies positions by.
    pub fn multiplier(&self, unit: &Unit) -> f64 {
        let (largest, usual) = (self.span()[1], Quantity::Position(unit.kind).scaled_size());
        self.axis.scale.map_or(1.0, |scale| scale.multiplier(|factor| unit.hertz(factor * largest), usual))
    }

    /// Whether positions in this unit are 2π times the ordinary ones. ħω in eV is not.
    pub fn is_angular(&self, unit: &Unit) -> bool {
        self.axis.is_angular && matches!(unit.kind, Kind::Frequency | Kind::Wavenumber)
    }

    /// From a position to its frequency, in the axis's own unit or else in this one.
    pub fn to_hertz(&self, unit: &'static Unit) -> impl Fn(f64) -> f64 + use<> {
        let unit = self.axis.unit.unwrap_or(unit);
        let multiplier = self.multiplier(unit) / if self.is_angular(unit) { TAU } else { 1.0 };
        move |position| unit.hertz(position * multiplier)
    }

    /// (frequency, value) by ascending frequency, and the readings that give none.
    pub fn points(&self, unit: &'static Unit) -> (Vec<(f64, f64)>, Vec<BadReading>) {
        let (to_hertz, name) = (self.to_hertz(unit), self.axis.unit.unwrap_or(unit).name);
        let (mut points, mut faults) = (Vec::new(), Vec::new());
        for Reading { line, position, value } in &self.readings {
            let frequency = to_hertz(*position);
            let message = match *value {
                _ if !PLAUSIBLE.contains(&frequency) => message!(import_bad_position, position, unit = name),
                Err(ref cause) => message!(import_bad_row, cause = *cause),
                Ok(value) if !(-LARGEST..=LARGEST).contains(&value) => {
                    message!(import_bad_constant, value = format!("{value:e}"))
                }
                Ok(value) if value < 0.0 && self.quantity == Quantity::Index => message!(import_negative_index),
                Ok(value) => {
                    points.push((frequency, value));
                    continue;
                }
            };
            faults.push(BadReading { line: *line, frequency, message });
        }
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        (points, faults)
    }
}
