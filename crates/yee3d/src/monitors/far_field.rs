//! The radiation pattern, with the power that goes in and comes out.

use huygens_engine::Assembler;
use huygens_fdtd::{Field, RunningDft, Watch};
use huygens_model::Point;
use num_complex::Complex64;

use super::huygens_box::{HuygensBox, far_field_box};
use super::ports::{LEAST_REAL, Meter};
use super::radiator::Radiator;
use super::{Bench, Moment, Reading, Watcher};
use crate::sources::watts;

/// The far field at one frequency.
#[derive(Clone)]
pub struct FarField {
    radiator: Radiator,
    /// W.
    pub power: f64,
    /// What drives it.
    pub supply: Supply,
}

/// Where a far field's power comes from.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Supply {
    /// Ports and dipoles. `efficiency` is the share of their power that leaves, and `accepted` that of the ports'
    /// available power which they deliver, if there are only ports.
    Feeds { efficiency: f64, accepted: Option<f64> },
    /// One plane wave, with its intensity in W/m².
    Wave { intensity: f64, direction: Point },
    /// Several plane waves, one with other sources, or feeds whose power is lost in their reactive one.
    Unknown,
}

impl FarField {
    /// E towards a unit vector, scaled so that its squared norm is W/sr. Zero behind a wall.
    pub fn field(&self, direction: Point) -> [Complex64; 3] {
        self.radiator.field(direction)
    }

    /// The wavenumber times the radius of the box.
    pub fn size(&self) -> f64 {
        self.radiator.size()
    }
}

pub struct Antenna {
    huygens: HuygensBox,
    ports: Meter,
    /// The field that each dipole works against.
    loads: RunningDft,
}

impl Antenna {
    pub fn new(
        (center, size): (Point, Option<Point>),
        frequencies: &[f64],
        bench: Bench,
        assembler: &mut Assembler,
    ) -> Self {
        let (setup, layout) = (bench.setup, bench.layout);
        let stored = |&(site, weight): &(_, f64)| layout.stored(site).map(|(tap, sign)| (tap, sign * weight));
        let mut stencils = setup.dipoles.iter().map(|dipole| dipole.stencil.iter().filter_map(stored).collect());
        Self {
            huygens: HuygensBox::new(far_field_box(center, size, setup), frequencies, bench, assembler),
            ports: Meter::new(None, frequencies, bench, assembler),
            loads: RunningDft::new(&mut stencils, frequencies, &setup.sampling, assembler),
        }
    }

    fn at(&self, index: usize, field: &Field, bench: Bench) -> FarField {
        let (setup, (values, radiator)) = (bench.setup, self.huygens.at(index, field, bench.setup));
        let supply = match setup.lone_wave() {
            Some(wave) => Supply::Wave {
                intensity: setup.intensity(self.loads.frequencies()[index]),
                direction: wave.wave.direction,
            },
            None if !setup.incidences.is_empty() => Supply::Unknown,
            None => {
                // Both powers are the grid's own, so that a lossless antenna has exactly 1.
                let leaving =
                    self.huygens.faces.outflow(&values, &setup.grid, |_, [e, h]| e * h.conj()) / radiator.images();
                let loads = self.loads.at(index, field).into_iter().zip(&setup.dipoles);
                let works: Vec<Complex64> =
                    loads.map(|(load, dipole)| load * dipole.current.conj() * -watts(&setup.grid)).collect();
                let dipoles: f64 = works.iter().map(|work| work.re).sum();
                let [ports, available, apparent] = self.ports.powers(index, field, bench);
                let share = |part: f64, whole: f64| if whole > 0.0 { (part / whole).clamp(0.0, 1.0) } else { 0.0 };
                let accepted = setup.dipoles.is_empty().then(|| share(ports, available));
                match dipoles + ports < LEAST_REAL * (apparent + works.iter().map(|work| work.norm()).sum::<f64>()) {
                    true => Supply::Unknown,
                    false => Supply::Feeds { efficiency: share(leaving, dipoles + ports), accepted },
                }
            }
        };
        FarField { power: radiator.power(), radiator, supply }
    }
}

impl Watch for Antenna {
    fn spectra(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.huygens.faces.spectra, &mut self.ports.currents, &mut self.loads]
    }
}

impl Watcher for Antenna {
    fn reading(&self, moment: Moment, bench: Bench) -> Reading {
        Reading::FarField(moment.each(&self.huygens.faces.spectra, |index| self.at(index, moment.field, bench)))
    }
}
