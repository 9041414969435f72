//! What is drawn over a steady state.

use std::f64::consts::TAU;

use num_complex::Complex64;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::SteadyField;
use super::field_lines::FieldLines;
use super::plane::Plane;
use super::power_flow::PowerFlow;
use super::standing_wave::StandingWaves;
use super::strokes::{Figure, Strokes};
use super::surface_current::SurfaceCurrent;
use crate::live::Slice;

/// What can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "SteadyOverlay")]
pub enum Overlay {
    /// The lines of E or of H, whichever lies in the plane.
    FieldLines,
    /// Arrows of the Poynting vector's mean over a period.
    Poynting,
    /// The current on thin wires, as a curve beside each.
    WireCurrent,
    /// Arrows of the current on metal.
    SurfaceCurrent,
}

/// Overlays of a steady state at one frequency.
pub struct Drawing(Vec<Box<dyn Figure>>);

impl Drawing {
    /// Field lines and power flow are drawn on `slices`, which 2D ignores. With `is_flat` the first is seen square on,
    /// and only the surface current that it meets is drawn. It moves the picture of `field`.
    pub fn new(
        field: &mut SteadyField,
        frequency: usize,
        overlays: &[Overlay],
        slices: &[Slice],
        is_flat: bool,
    ) -> Self {
        const LEVEL: [Slice; 1] = [Slice { normal: 2, at: 0.0 }];
        let is_2d = field.plan.space.is_none();
        let slices = if is_2d || slices.is_empty() { &LEVEL } else { slices };
        let slices: Vec<Slice> = slices.iter().map(|own| Slice { normal: own.normal.min(2), ..*own }).collect();
        let (wants, mut figures) = (|overlay| overlays.contains(&overlay), Vec::<Box<dyn Figure>>::new());
        if wants(Overlay::FieldLines) || wants(Overlay::Poynting) {
            let planes: Vec<Plane> = slices.iter().map(|&slice| Plane::new(field, frequency, slice)).collect();
            if wants(Overlay::FieldLines) {
                figures.extend(planes.iter().map(|plane| Box::new(FieldLines::new(plane, &field.plan)) as _));
            }
            if wants(Overlay::Poynting) {
                figures.push(Box::new(PowerFlow::new(&planes)));
            }
        }
        if wants(Overlay::SurfaceCurrent) {
            figures.push(Box::new(SurfaceCurrent::new(field, frequency, (is_flat || is_2d).then_some(slices[0]))));
        }
        if wants(Overlay::WireCurrent) {
            figures.push(Box::new(StandingWaves::new(field, frequency, slices[0].normal)));
        }
        Self(figures)
    }

    /// The strokes so many periods after time zero, from the back to the front.
    pub fn at(&self, periods: f64) -> Vec<Strokes> {
        self.0.iter().flat_map(|figure| figure.draw(Complex64::cis(TAU * periods))).collect()
    }
}
