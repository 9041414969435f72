//! A picture of a Bloch mode over several periods.

use huygens_bands::{Mode, Setup};
use huygens_model::Polarization;
use huygens_scenario::Units;
use num_complex::Complex64;

use super::plan::pictured;
use crate::describe::rectangle;
use crate::live::{Frame, Quantity};

/// More samples along a side would show nothing that the grid holds.
const MAX_SAMPLES: usize = 360;

/// The real parts at the instant at which their squares add up to most.
fn at_strongest_instant(phasors: &[Complex64]) -> Vec<f64> {
    let turn = Complex64::cis(-phasors.iter().map(|own| own * own).sum::<Complex64>().arg() / 2.0);
    // Of the two such instants, that at which the half with the greater x and y is mostly positive.
    let sign = phasors[phasors.len() / 2..].iter().map(|own| (own * turn).re).sum::<f64>().signum();
    phasors.iter().map(|own| sign * (own * turn).re).collect()
}

/// Without a mode it is 0.
pub fn frame(mode: Option<&Mode>, setup: &Setup, units: &Units, quantity: Quantity, max_side: usize) -> Frame {
    let (bounds, signed) = (pictured(setup), quantity != Quantity::Energy);
    let density = max_side.min(MAX_SAMPLES) as f64 / bounds[0][1].max(bounds[1][1]);
    let [columns, rows] = bounds.map(|[_, half]| {
        let count = (density * half).round().max(1.0);
        let centre = |tile: usize| half * ((2 * tile + 1) as f64 / count - 1.0) / setup.lattice().constant;
        (0..count as usize).map(centre).collect::<Vec<_>>()
    });
    let points = rows.iter().flat_map(|&y| columns.iter().map(move |&x| [x, y]));
    let values: Vec<f64> = match mode {
        Some(mode) if signed => at_strongest_instant(&points.map(|point| mode.field(point)).collect::<Vec<_>>()),
        Some(mode) => points.map(|point| mode.electric_energy(point)).collect(),
        None => points.map(|_| 0.0).collect(),
    };
    let peak = values.iter().fold(f64::MIN_POSITIVE, |peak, value| peak.max(value.abs()));
    Frame {
        width: columns.len(),
        height: rows.len(),
        extent: rectangle(bounds, units),
        values: values.iter().map(|value| (value / peak) as f32).collect(),
        unit: match setup.model.domain.polarization {
            _ if !signed => "J/m³",
            Polarization::Ez => "V/m",
            Polarization::Hz => "A/m",
        },
        signed,
        level: 1.0,
        arrows: Vec::new(),
    }
}
