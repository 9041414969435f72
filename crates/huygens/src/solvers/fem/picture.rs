//! A picture of the first driven field that is mapped, or else of the first mode.

use huygens_fem::{Family, Study};
use huygens_scenario::Units;
use num_complex::Complex64;

use crate::describe::{rectangle, walls};
use crate::live::{Frame, Quantity};
use crate::solvers::level;

/// The solution is held at fewer points than this along a side, so more would show nothing.
const MAX_SAMPLES: usize = 240;

/// Ex, Ey, Ez and Hz at the study's picture points, and whether they are in SI rather than scaled to 1.
fn fields(study: &Study, phase: f64) -> (Vec<[f64; 4]>, bool) {
    let turn = Complex64::cis(phase);
    let mapped = study.responses.iter().flatten().flatten().find(|response| response.fields.len() > 1);
    if let Some(response) = mapped {
        let parts = response.fields.iter().map(|fields| fields.map(|field| (field * turn).re));
        return (parts.map(|[ex, ey, hz]| [ex, ey, 0.0, hz]).collect(), true);
    }
    let Some(mode) = study.modes.first() else { return (Vec::new(), true) };
    let along = |index: usize, family| if mode.family == family { mode.longitudinal[index] * turn.re } else { 0.0 };
    let [ex, ey] = &mode.transverse;
    let at =
        |index: usize| [ex[index] * turn.re, ey[index] * turn.re, along(index, Family::Tm), along(index, Family::Te)];
    ((0..ex.len()).map(at).collect(), false)
}

/// For each of `count` even tiles between two ends: the sample below its centre, and the share of the way to the next.
fn resampling(samples: &[f64], [low, high]: [f64; 2], count: usize) -> Vec<(usize, f64)> {
    let place = |tile: usize| {
        let x = low + (high - low) * (tile as f64 + 0.5) / count as f64;
        let below = samples.partition_point(|&sample| sample <= x).clamp(1, samples.len() - 1) - 1;
        (below, ((x - samples[below]) / (samples[below + 1] - samples[below])).clamp(0.0, 1.0))
    };
    (0..count).map(place).collect()
}

/// Hx and Hy are not solved for and are drawn as 0. Energy and power flow are drawn as |E|².
pub fn frame(study: &Study, units: &Units, quantity: Quantity, phase: f64, max_side: usize) -> Frame {
    let of = |[ex, ey, ez, hz]: [f64; 4]| match quantity.component() {
        Some(own) => [ex, ey, ez, 0.0, 0.0, hz][own as usize],
        None => ex * ex + ey * ey + ez * ez,
    };
    let ((fields, in_si), axes, walls) = (fields(study, phase), study.picture_axes(), walls(&study.setup.model));
    let size = study.setup.model.domain.size;
    let [columns, rows] = [0, 1].map(|axis| {
        let count = max_side.min(MAX_SAMPLES) as f64 * size[axis] / size[0].max(size[1]);
        resampling(&axes[axis], walls[axis], (count.round() as usize).max(1))
    });
    let sample = |column: usize, row: usize| fields.get(row * axes[0].len() + column).map_or(0.0, |&fields| of(fields));
    let value = |&(column, u): &(usize, f64), &(row, v): &(usize, f64)| {
        let along = |row: usize| (1.0 - u) * sample(column, row) + u * sample(column + 1, row);
        ((1.0 - v) * along(row) + v * along(row + 1)) as f32
    };
    let values: Vec<f32> = rows.iter().flat_map(|row| columns.iter().map(move |column| value(column, row))).collect();
    Frame {
        width: columns.len(),
        height: rows.len(),
        extent: rectangle(walls, units),
        signed: quantity.component().is_some(),
        unit: if in_si { quantity.field_unit() } else { "" },
        level: level(&values),
        arrows: Vec::new(),
        values,
    }
}
