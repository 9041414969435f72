//! A plane wave in flat layers across z.

use num_complex::Complex64;

use super::{Fields, GridPlaneWave, Incidence};
use crate::compile::Layout;
use crate::wave::Ladder;

/// The field on each stored plane. `entry` holds ε and μ where the wave comes from.
pub fn planes(
    wave: &GridPlaneWave,
    incidence: &Incidence,
    entry: [Complex64; 2],
    frequency: f64,
    layout: &Layout,
) -> Vec<Fields> {
    let (column, rise) = ([0, 1].map(|axis| incidence.column[axis] as i32), incidence.wave.direction[2]);
    let ladder = Ladder::new(column, usize::from(rise < 0.0), frequency, layout);
    let across = (wave.vector[0].powi(2) + wave.vector[1].powi(2)).sqrt();
    let [cos, sin] = if across.norm() < 1e-9 * layout.grid.rate(frequency) {
        [Complex64::ONE, Complex64::ZERO]
    } else {
        [0, 1].map(|own| wave.vector[own] / across)
    };
    let delay = wave.delay(rise * layout.grid.axes[2].meters(ladder.start.into()));
    let [x, y] = [0, 1].map(|own| wave.incoming[own] * delay);
    let (tm, te) = (x * cos + y * sin, y * cos - x * sin);
    let turned = |[ex, ey, ez, hx, hy, hz]: Fields| {
        let [ex, ey, hx, hy] = [ex * tm, ey * te, hx * te, hy * tm];
        [ex * cos - ey * sin, ex * sin + ey * cos, ez * tm, hx * cos - hy * sin, hx * sin + hy * cos, hz * te]
    };
    ladder.planes(across, entry).into_iter().map(turned).collect()
}
