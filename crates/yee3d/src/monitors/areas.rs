//! Cross-sections at one frequency.

use std::f64::consts::PI;

use huygens_model::vector::scale;
use huygens_report::Report;

use super::radiator::Radiator;
use crate::setup::Setup;

/// In m².
#[derive(Clone, Copy)]
pub struct Areas {
    /// Hz.
    pub frequency: f64,
    pub scattering: f64,
    pub absorption: f64,
    pub extinction: f64,
    /// How far the extinction may be off, where it is the small real part of a large number.
    pub uncertainty: f64,
    /// Back towards the source. Absent among layers.
    pub radar: Option<f64>,
}

/// The radar cross-section of a scattered field, m².
pub fn radar(radiator: &Radiator, intensity: f64, setup: &Setup) -> f64 {
    4.0 * PI * radiator.intensity(scale(setup.incidences[0].wave.direction, -1.0)) / intensity
}

/// In the scenario's unit.
pub fn area(square_meters: f64, report: &Report) -> f64 {
    report.one(square_meters / report.units.length.powi(2))
}
