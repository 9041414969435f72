//! The radiation pattern, with the power that goes in and comes out.

use std::f64::consts::PI;
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::audit::{MAX_MISS, is_clear};
use huygens_fdtd::passes::ports;
use huygens_fdtd::{Feed, Field, Monitor, Observable, Observer, Outcome, Reading, RunningDft, Sensitivity, Snapshot};
use huygens_model::vector::scale;
use huygens_model::{Point, message};
use huygens_report::noise::NoiseFloor;
use huygens_report::result::MonitorResult;
use huygens_report::sphere::{Radiation, far_field};
use num_complex::Complex64;

use super::Context;
use super::areas::area;
use super::huygens_box::HuygensBox;
use super::layered_radiator::LayeredRadiator;
use super::ports::{LumpedPorts, MIN_REAL};
use super::radiator::Radiator;
use crate::setup::Setup;

/// The sine of 10°. A lobe that is nearer to the zenith would be its own back.
const MIN_SLANT: f64 = 0.174;

/// The currents on the box, in what lies outside it.
enum Currents {
    Uniform(Radiator),
    Layered(LayeredRadiator),
}

impl Currents {
    fn radiation(&self, power: f64) -> Radiation<'_> {
        match self {
            Self::Uniform(own) => Radiation { field: Box::new(|way| own.field(way)), power, size: own.size() },
            Self::Layered(own) => Radiation { field: Box::new(own.field()), power, size: own.size() },
        }
    }

    /// W/sr towards a unit vector.
    fn intensity(&self, direction: Point) -> f64 {
        match self {
            Self::Uniform(own) => own.intensity(direction),
            Self::Layered(own) => own.field()(direction).iter().map(|part| part.norm_sqr()).sum(),
        }
    }
}

/// The far field at one frequency.
struct FarField {
    currents: Currents,
    /// W.
    power: f64,
    /// What drives it.
    supply: Supply,
    /// By what share of the feeds' power the radiated and the absorbed power miss it.
    miss: f64,
}

/// Where a far field's power comes from.
#[derive(Clone, Copy)]
enum Supply {
    /// Ports and dipoles. `efficiency` is the share of their power that leaves, and `accepted` that of the ports'
    /// available power which they deliver, if there are only ports.
    Feeds { efficiency: f64, accepted: Option<f64> },
    /// One plane wave, with its intensity in W/m².
    Wave { intensity: f64, direction: Point },
    /// Several plane waves, one with other sources, feeds whose power is lost in their reactive one, or a
    /// body that absorbs beyond the box.
    Unknown,
}

pub struct Antenna {
    huygens: HuygensBox,
    ports: LumpedPorts,
    dipoles: Vec<Feed>,
    /// Their values.
    loads: RunningDft,
    /// Whether the box holds everything, and whether a body absorbs beyond it.
    is_whole: bool,
    has_absorber: bool,
}

impl Antenna {
    pub fn new(
        (center, size): (Point, Option<Point>),
        frequencies: &[f64],
        context: Context,
        assembler: &mut Assembler,
    ) -> Self {
        let (setup, layout) = (context.setup, context.layout);
        let dipoles: Vec<_> = setup.dipoles.iter().map(|dipole| dipole.feed(layout)).collect();
        let surface = setup.far_field_box(center, size);
        let is_whole = setup.holds_sources(&surface) && setup.bodies_beyond(&surface).next().is_none();
        Self {
            is_whole,
            has_absorber: setup.absorber_beyond(&surface, frequencies).is_some(),
            huygens: HuygensBox::new(surface, frequencies, context, assembler),
            ports: LumpedPorts::new(&Vec::from_iter(ports(&setup.model)), frequencies, context, assembler),
            loads: RunningDft::new(
                &mut dipoles.iter().map(|own| own.value.clone()),
                frequencies,
                &setup.sampling,
                assembler,
            ),
            dipoles,
        }
    }

    fn at(&self, index: usize, field: &Field, context: Context) -> FarField {
        let (setup, frequency, mut miss) = (context.setup, self.loads.frequencies()[index], 0.0);
        // Layers absorb and guide power beyond the box, so among them its flux tells nothing.
        let (power, leaving, currents) = if setup.has_layers() {
            let radiator = self.huygens.among_layers(index, field, context);
            let power = radiator.power();
            (power, power, Currents::Layered(radiator))
        } else {
            let (values, radiator) = self.huygens.at(index, field, setup);
            (radiator.power(), self.huygens.faces.power(&values) / radiator.images(), Currents::Uniform(radiator))
        };
        let supply = match setup.lone_wave() {
            Some(wave) => Supply::Wave { intensity: setup.intensity(frequency), direction: wave.wave.direction },
            None if self.has_absorber || !setup.model.waves.is_empty() || !setup.model.wave_ports.is_empty() => {
                Supply::Unknown
            }
            None => {
                let loads = self.loads.at(index, field).into_iter().zip(&self.dipoles);
                let works: Vec<Complex64> = loads.map(|(load, dipole)| load * dipole.drive).collect();
                let dipoles: f64 = works.iter().map(|work| work.re).sum();
                let [ports, available, apparent] = self.ports.powers(index, field, context);
                let share = |part: f64, whole: f64| if whole > 0.0 { (part / whole).clamp(0.0, 1.0) } else { 0.0 };
                let accepted = setup.dipoles.is_empty().then(|| share(ports, available));
                match dipoles + ports < MIN_REAL * (apparent + works.iter().map(|work| work.norm()).sum::<f64>()) {
                    true => Supply::Unknown,
                    false if self.is_whole => {
                        // The flow through the box also has what the CPML takes from a near field, which is neither
                        // radiated nor lost.
                        let mut loads = setup.model.lumped.iter().zip(&context.layout.terminals);
                        let heats = setup.has_layers()
                            || !is_clear(&setup.model, frequency)
                            || loads.any(|(lumped, own)| lumped.resistance > 0.0 && own.1 == Complex64::ZERO);
                        let lost = if heats { (dipoles + ports - leaving).max(0.0) } else { 0.0 };
                        // What dipoles alone deliver is no part of any result.
                        miss = if available > 0.0 { ((power + lost) / (dipoles + ports) - 1.0).abs() } else { 0.0 };
                        Supply::Feeds { efficiency: share(power, power + lost), accepted }
                    }
                    false => Supply::Feeds { efficiency: share(leaving, dipoles + ports), accepted },
                }
            }
        };
        FarField { power, currents, supply, miss }
    }
}

impl Observer for Antenna {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.huygens.faces.dft, &mut self.ports.currents, &mut self.loads]
    }
}

impl Monitor<Setup> for Antenna {
    fn read(&self, snapshot: Snapshot, context: Context) -> Reading {
        Arc::new(snapshot.each(&self.huygens.faces.dft, |index| self.at(index, snapshot.field, context)))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context,
    ) -> Option<Sensitivity> {
        let Observable::Directivity(angles) = observable else { return None };
        let [(sin, cos), (sin_phi, cos_phi)] = [angles.first()?, angles.get(1)?].map(|own| own.to_radians().sin_cos());
        let direction = [sin * cos_phi, sin * sin_phi, cos];
        (!context.setup.has_layers()).then(|| self.huygens.directivity(direction, index, at.field, context.setup))
    }

    fn report(&self, mut outcome: Outcome, _: &Setup) -> MonitorResult {
        let (report, floor, fields) = (outcome.report, NoiseFloor::of(outcome.model), outcome.spectrum::<FarField>());
        let powers = report.frequencies.iter().copied().zip(fields.iter().map(|own| own.power));
        let warning = floor.warning(outcome.monitor(), powers).filter(|_| outcome.is_over);
        outcome.warnings.extend(warning);
        outcome.audit(message!(power_unbalanced), MAX_MISS, &mut fields.iter().map(|own| own.miss));
        let radiations: Vec<_> = fields
            .iter()
            .map(|own| own.currents.radiation(if floor.hides(own.power) { 0.0 } else { report.one(own.power) }))
            .collect();
        let mut result = far_field(report.own_band(), &radiations);
        for (index, own) in fields.iter().enumerate().filter(|own| matches!(own.1.currents, Currents::Layered(_))) {
            let [theta, phi] =
                [&result.main_lobe_theta, &result.main_lobe_phi].map(|angles| angles[index].to_radians());
            let lobe = [theta.sin() * phi.cos(), theta.sin() * phi.sin(), theta.cos()];
            let [front, opposite, back] =
                [lobe, scale(lobe, -1.0), [-lobe[0], -lobe[1], lobe[2]]].map(|way| own.currents.intensity(way));
            // Over ground the back is at the lobe's own elevation, as in NEC's programs.
            if opposite == 0.0 && front > 0.0 && theta.sin() > MIN_SLANT {
                result.front_to_back_db[index] = (10.0 * (front / back).log10()).clamp(0.0, 100.0);
            }
        }
        let each = |of: &dyn Fn(&FarField, f64) -> Option<f64>| -> Option<Vec<f64>> {
            fields.iter().zip(&result.max_directivity).map(|(own, &directivity)| of(own, directivity)).collect()
        };
        let feeds = |own: &FarField| {
            if let Supply::Feeds { efficiency, accepted } = own.supply { Some((efficiency, accepted)) } else { None }
        };
        let wave = |own: &FarField| {
            if let Supply::Wave { intensity, direction } = own.supply { Some((intensity, direction)) } else { None }
        };
        [
            result.efficiency,
            result.max_gain,
            result.max_realized_gain,
            result.radar_cross_section,
            result.bistatic_scale,
        ] = [
            each(&|own, _| Some(feeds(own)?.0)),
            each(&|own, directivity| Some(feeds(own)?.0 * directivity)),
            each(&|own, directivity| Some(feeds(own)?.0 * feeds(own)?.1? * directivity)),
            each(&|own, _| {
                wave(own).map(|(intensity, way)| {
                    area(4.0 * PI * own.currents.intensity(scale(way, -1.0)) / intensity, report)
                })
            }),
            each(&|own, _| Some(area(own.power / wave(own)?.0, report))),
        ];
        MonitorResult::FarField3d(Box::new(result))
    }
}
