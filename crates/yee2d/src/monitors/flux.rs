//! Power through a line, and what the sources bring.

use huygens_model::Point;
use num_complex::Complex64;

use super::power::{Pair, Surface, flow};
use super::{Reading, Watcher};
use crate::compile::{Layout, Measure, spectra};
use crate::crossing::{Edge, crossings};
use crate::field::Field;
use crate::setup::Setup;
use crate::waves::Incident;
use huygens_engine::Assembler;
use huygens_fdtd::RunningDft;
use huygens_fdtd::Watch;

/// At one frequency, W/m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flux {
    /// Through the line.
    pub power: f64,
    /// What currents deliver, beams and modes carry, and plane waves would bring through the line.
    pub supplied: f64,
}

pub struct Meter {
    surface: Surface,
    /// The field that each current meets.
    loads: RunningDft,
    /// The line's length times its unit normal, m.
    area: [f64; 2],
}

impl Meter {
    pub fn new(
        from: Point,
        to: Point,
        frequencies: &[f64],
        setup: &Setup,
        (assembler, layout): (&mut Assembler, &Layout),
    ) -> Self {
        let grid = &setup.grid;
        let (start, end) = (grid.locate(from), grid.locate(to));
        let mut cut = crossings(start, end, Edge::Blurred, grid);
        // A line that ends on a conductor covers all that is open of the links there, as a longer one would.
        let length = (end[0] - start[0]).hypot(end[1] - start[1]);
        let [before, beyond] =
            [-1.0, length + 1.0].map(|at| [0, 1].map(|axis| start[axis] + (end[axis] - start[axis]) * at / length));
        let longer = crossings(before, beyond, Edge::Blurred, grid);
        for own in &mut cut {
            let whole =
                longer.binary_search_by_key(&own.link, |other| other.link).map_or(own.share, |at| longer[at].share);
            own.share = (own.share / layout.width(own.link)).min(whole);
        }
        let loads =
            spectra(setup.stencils.iter().cloned(), Measure::Field, frequencies, &setup.sampling, (assembler, layout));
        Self {
            surface: Surface::new(cut, frequencies, setup, (assembler, layout)),
            loads,
            area: [to[1] - from[1], from[0] - to[0]],
        }
    }
}

impl Watch for Meter {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.spectra, &mut self.loads]
    }
}

impl Watcher for Meter {
    fn reading(&self, field: &Field, setup: &Setup) -> Reading {
        let (model, grid) = (&setup.model, &setup.grid);
        let flux = |(index, (frequency, fields)): (usize, (f64, Vec<Pair>))| {
            let delivered = model.sources.iter().zip(self.loads.at(index, field)).map(|(source, load)| {
                -(load * Complex64::from_polar(source.amplitude, -source.phase)).re * grid.storage(source.component).1
                    / 2.0
            });
            let carried = model.waves.iter().zip(&setup.incidents).map(|(wave, incident)| {
                let Incident::Plane(plane) = incident else {
                    return wave.amplitude.powi(2) * incident.power(frequency, grid);
                };
                let [x, y] = plane.intensity(frequency, grid);
                let through = (x * self.area[0] + y * self.area[1]).abs();
                if through > 1e-3 * x.hypot(y) * self.area[0].hypot(self.area[1]) {
                    wave.amplitude.powi(2) * through
                } else {
                    0.0
                }
            });
            Flux {
                power: flow(&self.surface.crossings, &fields, &fields, grid),
                supplied: delivered.chain(carried).sum(),
            }
        };
        Reading::Flux(self.surface.all(field).enumerate().map(flux).collect())
    }
}
