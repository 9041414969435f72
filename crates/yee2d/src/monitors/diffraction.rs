//! Reflectance and transmittance of a periodic structure, order by order.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::power::{Pair, Surface, flow};
use super::{ArrayBox, Reading, Watcher};
use crate::compile::Layout;
use crate::crossing::Crossing;
use crate::field::Field;
use crate::setup::Setup;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// Shares of a plane wave's power at one frequency: on the near side, then on the far side.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diffraction {
    /// Reflectance and transmittance.
    pub totals: [f64; 2],
    /// The orders that travel, each with its side and share.
    pub orders: Vec<(i32, usize, f64)>,
}

/// The line behind the wave's entrance, where only the reflection is, and the one at the far side if that is open.
pub struct Grating(Surface);

impl Grating {
    pub fn new(frequencies: &[f64], setup: &Setup, target: (&mut Assembler, &Layout)) -> Self {
        let sides = ArrayBox::new(&setup.grid, [0.0; 3], None).sides();
        Self(Surface::new(sides.iter().flat_map(|side| side.crossings()).collect(), frequencies, setup, target))
    }
}

/// The part of the fields on a line that varies along it as exp(-j·wavenumber·t).
fn project(line: &[Crossing], fields: &[Pair], wavenumber: f64, setup: &Setup) -> Vec<Pair> {
    let phase =
        |own: &Crossing| Complex64::cis(wavenumber * setup.grid.meters(own.link.position())[1 - own.link.plane]);
    let mean = |of: usize| {
        line.iter().zip(fields).map(|(own, pair)| pair[of] * phase(own)).sum::<Complex64>() / line.len() as f64
    };
    vec![[mean(0), mean(1)]; line.len()]
}

impl Watch for Grating {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.0.spectra]
    }
}

impl Watcher for Grating {
    fn reading(&self, field: &Field, setup: &Setup) -> Reading {
        let (grid, (wave, plane)) = (&setup.grid, setup.plane_wave());
        let (normal, along) = (plane.normal, &grid.axes[1 - plane.normal]);
        let period = along.cells as f64 * along.step;
        let shares = |(frequency, fields): (f64, Vec<Pair>)| {
            let incident = wave.amplitude.powi(2) * plane.intensity(frequency, grid)[normal].abs() * period;
            let sideways = plane.wave_vector(frequency, grid)[1 - normal];
            let (mut found, mut rest) = (Diffraction::default(), &fields[..]);
            for line in self.0.crossings.chunk_by(|a, b| a.way == b.way) {
                let side = usize::from(line[0].way * plane.direction[normal] > 0.0);
                let own = rest.split_off(..line.len()).expect("there is a pair for each crossing");
                found.totals[side] = (flow(line, own, own, grid) / incident).max(0.0);
                let medium = setup.scene.medium_at(line[0].link.position());
                let reach = medium.map_or(0.0, |medium| medium.wavenumber(frequency, grid));
                // A little beyond the medium's wavenumber, since the grid's own is larger.
                let [low, high] = [-1.02, 1.02].map(|end| (end * reach - sideways) * period / TAU);
                let most = along.cells as i32 / 2;
                for order in (low.ceil() as i32).clamp(-most, 0)..=(high.floor() as i32).clamp(0, most) {
                    let part = project(line, own, sideways + TAU * f64::from(order) / period, setup);
                    let share = (flow(line, &part, &part, grid) / incident).max(0.0);
                    found.orders.extend(along.is_periodic().then_some((order, side, share)));
                }
            }
            found
        };
        Reading::Diffraction(self.0.all(field).map(shares).collect())
    }
}
