//! The 3D solver's readings as results, in the scenario's units.

use std::f64::consts::PI;

use huygens_model::analysis::{peaks, sphere};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{hertz, short};
use huygens_model::vector::{cross, dot, scale, unit, unit_along};
use huygens_model::{Material, Model, MonitorKind, Polarization, Solid, Warning};
use huygens_scenario::Units;
use huygens_scenario::result::{
    CrossSections3dResult, EnergyResult, FarField3dResult, MonitorResult, Peak, Phasors, PlaneMapResult, PowerShares,
    ReflectionTransmissionResult, VolumeRoute, Widths,
};
use huygens_yee3d::{Areas, CrossSections, FarField, Feed, PlaneMap, Reading, Setup, Study, Supply, is_layer};
use num_complex::Complex64;

use super::ports;
use crate::Error;
use crate::report::noise::NoiseFloor;
use crate::report::sphere::{Radiation, far_field};
use crate::report::stack::Stack;
use crate::report::{Report, energy, tidy};
use crate::solvers::Results;

/// The two routes to the cross-sections may differ by this share of the highest extinction without a warning.
const MOST_MISMATCH: f64 = 0.03;

pub fn monitors(study: &Study, units: &Units) -> Result<(Results, Vec<Warning>), Error> {
    let (setup, mut results, mut warnings) = (&study.setup, Results::new(), study.warnings().to_vec());
    // A run that is not over, or was cut short, is off for that reason.
    let is_settled = study.ending().is_some() && warnings.iter().all(|own| own.code != "not_decayed");
    for (index, (monitor, (frequencies, reading))) in setup.monitors().iter().zip(&study.readings()).enumerate() {
        let report = Report::new(units, frequencies);
        let (band, writer) = (report.band(frequencies), Writer { report: &report, units, frequencies, setup });
        let result = match (reading, &monitor.kind) {
            (Reading::Probe(probe), _) => MonitorResult::Probe(report.probe(probe.clone())),
            (Reading::Resonances(found), _) => MonitorResult::Resonances(report.resonances(found)),
            (Reading::FarField(fields), _) => {
                let floor = NoiseFloor::of(&setup.model);
                let powers = frequencies.iter().copied().zip(fields.iter().map(|own| own.power));
                warnings.extend(study.ending().and_then(|_| floor.warning(monitor, powers)));
                MonitorResult::FarField3d(Box::new(writer.far_field(fields, &floor)))
            }
            (Reading::CrossSections(found), _) => {
                if found.mismatch(true) > MOST_MISMATCH && is_settled {
                    let cause = format!(
                        "the cross-sections from the flux and from the volume differ by {} % of the peak",
                        short(100.0 * found.mismatch(false))
                    );
                    let cure = "Leave more room between the body and the sides, or use more absorbing layers or a smaller cell";
                    warnings.push(Warning::new("routes_disagree", format!("monitors.{}", monitor.name), cause, cure));
                }
                MonitorResult::CrossSections3d(Box::new(writer.cross_sections(found)))
            }
            (Reading::Film(shares), _) => MonitorResult::ReflectionTransmission(Box::new(writer.film(shares))),
            (Reading::PlaneMap(map), &MonitorKind::PlaneMap { normal, at, component }) => {
                MonitorResult::PlaneMap(Box::new(writer.plane_map(map, (normal, at), component.map(|own| own.name()))))
            }
            (Reading::Port(feeds), &MonitorKind::Port { lumped }) => {
                if let Some(index) = feeds.iter().position(Feed::is_reactive).filter(|_| is_settled) {
                    let cause = format!(
                        "at {} the resistance is too small beside the reactance to be exact",
                        hertz(frequencies[index])
                    );
                    let cure = "Take the loss from the far field's radiated power, or use a higher frequency";
                    warnings.push(Warning::new("faint_resistance", format!("monitors.{}", monitor.name), cause, cure));
                }
                MonitorResult::Port(Box::new(ports::port(feeds, &setup.model.lumped[lumped], band, &report)))
            }
            (Reading::Waves(_), _) => {
                let ports: Vec<_> = setup.ports().map(|port| &setup.model.lumped[port]).collect();
                MonitorResult::SParameters(Box::new(ports::s_parameters(
                    &study.columns(index, reading),
                    &ports,
                    band,
                    &report,
                )))
            }
            _ => {
                let energy = energy(study.shown.energy());
                MonitorResult::Energy(EnergyResult { energy: report.all(&energy.energy), ..energy })
            }
        };
        report.finish(&monitor.name)?;
        results.insert(monitor.name.clone(), result);
    }
    Ok((results, warnings))
}

/// The radius and material of a scene's only body, if that is a plain sphere in open space.
fn lone_sphere(model: &Model) -> Option<(f64, &Material)> {
    let [body] = &model.bodies[..] else { return None };
    let Solid::Ellipsoid { center, radii, .. } = body.solid else { return None };
    let is_plain =
        !matches!(&body.material, Material::Medium(medium) if medium.variation.is_some() || medium.kerr > 0.0);
    let is_open = model.domain.boundaries.as_flattened().iter().all(|side| side.is_open());
    let is_ball = radii == [radii[0]; 3] && model.domain.holds_ball(center, radii[0]);
    (is_ball && is_plain && is_open && model.lumped.is_empty()).then_some((radii[0], &body.material))
}

struct Writer<'a> {
    report: &'a Report<'a>,
    units: &'a Units,
    frequencies: &'a [f64],
    setup: &'a Setup,
}

impl Writer<'_> {
    fn area(&self, square_meters: f64) -> f64 {
        self.report.one(square_meters / self.units.length.powi(2))
    }

    fn far_field(&self, fields: &[FarField], floor: &NoiseFloor) -> FarField3dResult {
        let radiations: Vec<_> = fields
            .iter()
            .map(|own| Radiation {
                field: Box::new(|way| own.field(way)),
                power: if floor.hides(own.power) { 0.0 } else { self.report.one(own.power) },
                size: own.size(),
            })
            .collect();
        let mut result = far_field(self.report.band(self.frequencies), &radiations);
        let each = |of: &dyn Fn(&FarField, f64) -> Option<f64>| -> Option<Vec<f64>> {
            fields.iter().zip(&result.max_directivity).map(|(own, &directivity)| of(own, directivity)).collect()
        };
        let feeds = |own: &FarField| {
            if let Supply::Feeds { efficiency, accepted } = own.supply { Some((efficiency, accepted)) } else { None }
        };
        let wave = |own: &FarField| {
            if let Supply::Wave { intensity, direction } = own.supply { Some((intensity, direction)) } else { None }
        };
        let back = |own: &FarField, way| own.field(scale(way, -1.0)).iter().map(Complex64::norm_sqr).sum::<f64>();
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
            each(&|own, _| wave(own).map(|(intensity, way)| self.area(4.0 * PI * back(own, way) / intensity))),
            each(&|own, _| Some(self.area(own.power / wave(own)?.0))),
        ];
        result
    }

    fn widths(&self, all: &[Areas]) -> Widths {
        let list = |of: fn(&Areas) -> f64| all.iter().map(|own| self.area(of(own))).collect();
        Widths {
            scattering: list(|own| own.scattering),
            absorption: list(|own| own.absorption),
            extinction: list(|own| own.extinction),
        }
    }

    fn cross_sections(&self, found: &CrossSections) -> CrossSections3dResult {
        let CrossSections { by_flux, by_volume } = found;
        let (model, band, areas) = (&self.setup.model, self.report.band(self.frequencies), self.widths(by_flux));
        let radar = |all: &[Areas]| all.iter().map(|own| Some(self.area(own.radar?))).collect::<Option<Vec<_>>>();
        let volume = (!by_volume.is_empty()).then(|| VolumeRoute {
            band: self.report.band(&by_volume.iter().map(|own| own.frequency).collect::<Vec<_>>()),
            areas: self.widths(by_volume),
            radar_cross_section: radar(by_volume).unwrap_or_default(),
            mismatch: found.mismatch(false),
        });
        let series = lone_sphere(model).and_then(|(radius, material)| {
            let exact = |&frequency: &f64| {
                let [scattering, extinction] = sphere::areas(&model.domain.background, material, radius, frequency);
                let areas = Areas {
                    frequency,
                    scattering,
                    absorption: (extinction - scattering).max(0.0),
                    extinction,
                    doubt: 0.0,
                    radar: None,
                };
                (scattering + extinction).is_finite().then_some(areas)
            };
            Some(self.widths(&self.frequencies.iter().map(exact).collect::<Option<Vec<_>>>()?))
        });
        let peak = |own: peaks::Peak| Peak {
            wavelength: own.position,
            frequency: LIGHT_SPEED / (own.position * self.units.length) / self.units.frequency,
            strength: own.strength,
        };
        let peaks = peaks::second_derivative(&band.wavelengths, &areas.extinction).into_iter().map(peak).collect();
        CrossSections3dResult { band, areas, radar_cross_section: radar(by_flux), volume, series, peaks }
    }

    fn film(&self, shares: &[[f64; 2]]) -> ReflectionTransmissionResult {
        let (model, band, normal) =
            (&self.setup.model, self.report.band(self.frequencies), self.setup.film_axis().unwrap_or(2));
        let is_isotropic =
            |material: &Material| !matches!(material, Material::Medium(medium) if medium.variation.is_some());
        let layers = model.bodies.iter().filter(|body| is_layer(body, normal, model) && is_isotropic(&body.material));
        let flat: Vec<_> = layers.map(|body| (body.solid.bounds()[normal], &body.material)).collect();
        let is_whole = flat.len() == model.bodies.len() && model.lumped.is_empty();
        // Transfer matrices know no sheets.
        let stack =
            Stack::of(model, normal, &flat, is_whole).filter(|_| flat.iter().all(|layer| layer.0[0] < layer.0[1]));
        let wave = &model.waves[0];
        let (angle, sideways) =
            (wave.direction[normal].abs().min(1.0).acos(), unit(cross(wave.direction, unit_along(normal))));
        let s_share: f64 = wave.polarization.iter().map(|&part| dot(part, sideways).powi(2)).sum();
        let exact = stack.map(|stack| {
            let mixed = |&frequency: &f64| {
                let [s, p] = [Polarization::Ez, Polarization::Hz].map(|own| stack.shares_of(own, frequency, angle));
                [0, 1].map(|side| s_share * s[side] + (1.0 - s_share) * p[side])
            };
            self.frequencies.iter().map(mixed).collect::<Vec<_>>()
        });
        let exact = exact.filter(|all| all.as_flattened().iter().all(|share| share.is_finite()));
        let found = self.report.shares(&band.wavelengths, shares, &[]);
        ReflectionTransmissionResult {
            angle: tidy(angle.to_degrees()),
            // A rough film has many notches, of which the deepest says nothing.
            shares: PowerShares { dip: found.dip.filter(|_| is_whole), ..found },
            only_layers: is_whole && exact.is_some(),
            layered: exact.map(|exact| self.report.shares(&band.wavelengths, &exact, &[])),
            orders: Vec::new(),
            by_angle: Vec::new(),
            band,
        }
    }

    fn plane_map(&self, map: &PlaneMap, (normal, at): (usize, f64), component: Option<&str>) -> PlaneMapResult {
        let [columns, rows] =
            map.coordinates.each_ref().map(|axis| axis.iter().map(|x| tidy(x / self.units.length)).collect::<Vec<_>>());
        let plane = |values: &mut dyn Iterator<Item = f64>| {
            let values: Vec<f32> = values.map(|value| self.report.one(f64::from(value as f32)) as f32).collect();
            values.chunks(columns.len()).map(<[f32]>::to_vec).collect()
        };
        let planes =
            |of: fn(&Complex64) -> f64| map.values.iter().map(|values| plane(&mut values.iter().map(of))).collect();
        PlaneMapResult {
            band: self.report.band(self.frequencies),
            normal: ["x", "y", "z"][normal].into(),
            at: tidy(at / self.units.length),
            intensity: map.intensities.iter().map(|values| plane(&mut values.iter().copied())).collect(),
            relative: map.relative,
            max_intensity: map.intensities.iter().map(|values| values.iter().copied().fold(0.0, f64::max)).collect(),
            component: component.map(Into::into),
            field: component
                .map(|_| Phasors { amplitude: planes(|own| own.norm()), phase: planes(|own| own.arg().to_degrees()) }),
            columns,
            rows,
        }
    }
}
