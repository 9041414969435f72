//! The solver's readings as results, in the scenario's units.

pub mod noise;
mod optics;
#[cfg(any(feature = "screen", feature = "volume"))]
pub mod sphere;
pub mod stack;

use std::cell::Cell;

use huygens_fdtd::EnergySample;
use huygens_model::Warning;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::pattern::Lobes;
use huygens_scenario::Units;
use huygens_scenario::result::{
    ArrayResult, Band, BoundaryReflectionResult, EnergyResult, FarFieldResult, FieldMapResult, MonitorResult, Phasors,
    ProbeResult,
};
use huygens_yee2d::{FarField, FieldMap, Outcome, Pattern, Probe, Reading, Study};
use num_complex::Complex64;

use self::noise::NoiseFloor;
use crate::Error;
use crate::solvers::Results;

/// Rounds to 13 digits, so that a number that went to SI and back reads as it was typed.
pub fn tidy(value: f64) -> f64 {
    huygens_model::decimal::rounded(value, 13)
}

pub fn energy(samples: &[EnergySample]) -> EnergyResult {
    let samples = || samples.iter();
    EnergyResult {
        time: samples().map(|sample| sample.time).collect(),
        energy: samples().map(|sample| sample.energy).collect(),
        energy_db: samples().map(|sample| sample.energy_db).collect(),
        decay_db: samples().map(|sample| sample.decay_db).collect(),
    }
}

/// A far field of no power.
fn silence(pattern: &mut Pattern) {
    let sides = pattern.arrays.iter_mut().map(|array| {
        array.power = 0.0;
        &mut array.pattern
    });
    sides.chain([&mut pattern.directivity, &mut pattern.outward_only]).for_each(|values| values.fill(0.0));
    (pattern.power, pattern.lobes) = (0.0, Lobes::of(&pattern.directivity));
}

pub fn monitors(study: &Study, units: &Units) -> Result<(Results, Vec<Warning>), Error> {
    let (mut results, mut warnings) = (Results::new(), study.warnings().to_vec());
    let (solver, floor) = (&study.shown, NoiseFloor::of(study.model()));
    for (monitor, Outcome { frequencies, reading, spectrum }) in study.model().monitors.iter().zip(study.outcomes()) {
        let report = Report::new(units, &frequencies);
        let result = match reading {
            Reading::Probe(probe) => MonitorResult::Probe(report.probe(probe)),
            Reading::FarField(mut far) => {
                let powers = frequencies.iter().copied().zip(far.patterns.iter().map(|own| own.power));
                warnings.extend(study.ending().and_then(|_| floor.warning(monitor, powers)));
                far.patterns.iter_mut().filter(|own| floor.hides(own.power)).for_each(silence);
                MonitorResult::FarField(Box::new(report.far_field(&far)))
            }
            Reading::FieldMap(map) => MonitorResult::FieldMap(report.field_map(&map)),
            Reading::CrossSections(widths) => {
                MonitorResult::CrossSections(Box::new(report.cross_sections(&widths, study.model())))
            }
            Reading::Diffraction(_) => {
                MonitorResult::ReflectionTransmission(Box::new(report.reflection(&spectrum, &monitor.kind, study)))
            }
            Reading::Flux(flux) => MonitorResult::Flux(report.flux(&flux)),
            Reading::Modes(modes) => MonitorResult::Mode(report.modes(&modes)),
            Reading::Resonances(found) => MonitorResult::Resonances(report.resonances(&found)),
            Reading::Energy => {
                let energy = energy(solver.energy());
                MonitorResult::Energy(EnergyResult { energy: report.all(&energy.energy), ..energy })
            }
            Reading::BoundaryReflection(share) => {
                MonitorResult::BoundaryReflection(BoundaryReflectionResult { energy_fraction: report.one(share) })
            }
        };
        report.finish(&monitor.name)?;
        results.insert(monitor.name.clone(), result);
    }
    Ok((results, warnings))
}

/// Converts one monitor's reading, and notes whether all of it is finite.
pub struct Report<'a> {
    units: &'a Units,
    frequencies: &'a [f64],
    finite: Cell<bool>,
}

impl<'a> Report<'a> {
    /// `frequencies` are in Hz.
    pub fn new(units: &'a Units, frequencies: &'a [f64]) -> Self {
        Self { units, frequencies, finite: Cell::new(true) }
    }

    /// Fails if a value of the named monitor was not finite.
    pub fn finish(&self, monitor: &str) -> Result<(), Error> {
        let cause = "its values are too large for a number. Use smaller amplitudes";
        if self.finite.get() { Ok(()) } else { Err(Error::Failed(format!("monitors.{monitor}: {cause}."))) }
    }

    pub fn one(&self, value: f64) -> f64 {
        self.finite.set(self.finite.get() && value.is_finite());
        value
    }

    pub fn all(&self, values: &[f64]) -> Vec<f64> {
        values.iter().map(|&value| self.one(value)).collect()
    }

    pub fn band(&self, frequencies: &[f64]) -> Band {
        Band {
            frequencies: frequencies.iter().map(|frequency| tidy(frequency / self.units.frequency)).collect(),
            wavelengths: frequencies
                .iter()
                .map(|frequency| tidy(LIGHT_SPEED / frequency / self.units.length))
                .collect(),
        }
    }

    pub fn phasors(&self, values: &[Complex64]) -> Phasors<f64> {
        let (amplitude, phase) = values.iter().map(|value| (self.one(value.norm()), value.arg().to_degrees())).unzip();
        Phasors { amplitude, phase }
    }

    fn phasor_rows<'b>(&self, rows: impl Iterator<Item = &'b Vec<Complex64>>) -> Phasors<Vec<f64>> {
        let (amplitude, phase) = rows.map(|row| self.phasors(row)).map(|row| (row.amplitude, row.phase)).unzip();
        Phasors { amplitude, phase }
    }

    pub fn probe(&self, probe: Probe) -> ProbeResult {
        let components = || probe.components.iter();
        let values = |number: usize| probe.values(number).map(|value| self.one(value)).collect();
        ProbeResult {
            fields: components().enumerate().map(|(number, own)| (own.0.name().into(), values(number))).collect(),
            spectrum: components().map(|(component, values)| (component.name().into(), self.phasors(values))).collect(),
            band: self.band(&probe.frequencies),
            time: probe.time().collect(),
            raw_spectrum: probe.raw,
        }
    }

    fn far_field(&self, far: &FarField) -> FarFieldResult {
        let patterns = || far.patterns.iter();
        let figure = |of: &dyn Fn(&Pattern) -> f64| patterns().map(|pattern| self.one(of(pattern))).collect();
        let array = |(number, (axis, outwards, positions)): (usize, &(usize, f64, Vec<[f64; 2]>))| ArrayResult {
            side: format!("{}{}", ["x", "y"][*axis], if *outwards > 0.0 { "+" } else { "-" }),
            positions: positions.iter().map(|position| position.map(|x| x / self.units.length)).collect(),
            e: self.phasor_rows(patterns().map(|pattern| &pattern.arrays[number].e)),
            h: self.phasor_rows(patterns().map(|pattern| &pattern.arrays[number].h)),
            pattern: patterns().map(|pattern| self.all(&pattern.arrays[number].pattern)).collect(),
            power_share: figure(&|all| {
                let total: f64 = all.arrays.iter().map(|array| array.power).sum();
                if total == 0.0 { 0.0 } else { all.arrays[number].power / total }
            }),
        };
        FarFieldResult {
            band: self.band(self.frequencies),
            angles: (0..360).map(f64::from).collect(),
            directivity: patterns().map(|pattern| self.all(&pattern.directivity)).collect(),
            outward_only: patterns().map(|pattern| self.all(&pattern.outward_only)).collect(),
            radiated_power: figure(&|pattern| pattern.power),
            max_directivity: figure(&|pattern| pattern.lobes.peak),
            main_lobe_direction: figure(&|pattern| pattern.lobes.direction.to_degrees()),
            half_power_beamwidth: figure(&|pattern| pattern.lobes.beamwidth.to_degrees()),
            side_lobe_level_db: figure(&|pattern| pattern.lobes.side_lobe_db),
            front_to_back_db: figure(&|pattern| pattern.lobes.front_to_back_db),
            arrays: far.sides.iter().enumerate().map(array).collect(),
        }
    }

    fn field_map(&self, map: &FieldMap) -> FieldMapResult {
        let [x, y] =
            map.coordinates.each_ref().map(|axis| axis.iter().map(|x| tidy(x / self.units.length)).collect::<Vec<_>>());
        let planes = |of: fn(&Complex64) -> f64| {
            let row =
                |row: &[Complex64]| row.iter().map(|value| self.one(f64::from(of(value) as f32)) as f32).collect();
            map.values.iter().map(|values| values.chunks(x.len().max(1)).map(row).collect()).collect()
        };
        let (amplitude, phase) = (planes(|value| value.norm()), planes(|value| value.arg().to_degrees()));
        FieldMapResult {
            band: self.band(self.frequencies),
            component: map.component.name().into(),
            x,
            y,
            amplitude,
            phase,
        }
    }
}
