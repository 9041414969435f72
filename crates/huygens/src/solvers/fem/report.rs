//! What has been solved so far, as results in the scenario's units.

use std::f64::consts::{LN_10, TAU};

use huygens_fem::{Balance, Family, Mode, Response, Study};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Monitor, MonitorKind, Polarization};
use huygens_scenario::Units;
use huygens_scenario::result::{
    Branch, GuideMode, LineConstants, MeshResult, ModesResult, MonitorResult, Phasors, ProbeResult, VectorMapResult,
};
use num_complex::Complex64;

use crate::Error;
use crate::report::{Report, tidy};
use crate::solvers::Results;

const DECIBELS_PER_NEPER: f64 = 20.0 / LN_10;

pub fn monitors(study: &Study, units: &Units) -> Result<Results, Error> {
    let mut results = Results::new();
    for (monitor, responses) in study.setup.model.monitors.iter().zip(&study.responses) {
        let solved = monitor.frequencies.iter().zip(responses).filter_map(|(&f, own)| Some((f, own.as_ref()?)));
        let (frequencies, responses): (Vec<f64>, Vec<&Response>) = solved.unzip();
        let writer = Writer { study, units, report: Report::new(units, &frequencies) };
        let result = match monitor.kind {
            MonitorKind::Modes { count } => MonitorResult::Modes(Box::new(writer.modes(monitor, count))),
            MonitorKind::FieldMap { component } => {
                let component = component.map(|component| component.name().into());
                MonitorResult::VectorMap(Box::new(writer.map(&frequencies, &responses, component)))
            }
            _ => MonitorResult::Probe(writer.probe(&frequencies, &responses)),
        };
        writer.report.finish(&monitor.name)?;
        results.insert(monitor.name.clone(), result);
    }
    Ok(results)
}

struct Writer<'a> {
    study: &'a Study,
    units: &'a Units,
    report: Report<'a>,
}

impl Writer<'_> {
    fn lengths(&self, axes: [Vec<f64>; 2]) -> [Vec<f64>; 2] {
        axes.map(|axis| axis.iter().map(|x| tidy(x / self.units.length)).collect())
    }

    fn mesh(&self) -> MeshResult {
        let [x, y] = self.lengths(self.study.setup.lines());
        let cut = |[from, to]: [[f64; 2]; 2]| [from[0], from[1], to[0], to[1]].map(|x| (x / self.units.length) as f32);
        let cuts = self.study.cuts().map(cut).collect();
        MeshResult { x, y, cuts, elements: self.study.elements(), unknowns: self.study.unknowns() }
    }

    fn mode(&self, mode: &Mode, columns: usize) -> GuideMode {
        // Four decimals are more than a picture shows, and keep the result small. Only a conductor is exactly 0.
        let rounded = |&value: &f64| match (self.report.one(value) * 1e4).round() {
            0.0 if value != 0.0 => 1e-9,
            digits => (digits / 1e4) as f32 + 0.0,
        };
        let rows = |values: &[f64]| values.chunks(columns).map(|row| row.iter().map(rounded).collect()).collect();
        GuideMode {
            name: mode.name.clone(),
            family: ["TEM", "TE", "TM"][mode.family as usize].into(),
            cutoff_frequency: self.report.one(mode.cutoff / self.units.frequency),
            line: mode.line.map(|line| LineConstants {
                impedance: self.report.one(line.impedance()),
                capacitance: line.capacitance,
                inductance: line.inductance,
                effective_permittivity: self.report.one(line.effective_permittivity()),
            }),
            ex: rows(&mode.transverse[0]),
            ey: rows(&mode.transverse[1]),
            longitudinal: rows(&mode.longitudinal),
        }
    }

    fn modes(&self, monitor: &Monitor, count: usize) -> ModesResult {
        let (study, [x, y]) = (self.study, self.lengths(self.study.picture_axes()));
        let lines = study.modes.iter().filter(|mode| mode.family == Family::Tem).count();
        let modes: Vec<_> = study.modes.iter().take(lines + count).map(|mode| self.mode(mode, x.len())).collect();
        let solved = || study.setup.dispersion_frequencies.iter().zip(&study.branches);
        let points: Vec<_> =
            monitor.frequencies.iter().filter_map(|own| solved().find(|point| point.0 == own)).collect();
        let branch = |index: usize| {
            let curve = |of: fn(f64, Complex64) -> f64| {
                points.iter().map(|(frequency, all)| self.report.one(of(**frequency, all[index]))).collect()
            };
            Branch {
                phase_constant: curve(|_, gamma| gamma.im),
                effective_index: curve(|frequency, gamma| gamma.im * LIGHT_SPEED / (TAU * frequency)),
                attenuation_db: curve(|_, gamma| gamma.re * DECIBELS_PER_NEPER),
            }
        };
        let branches = points.iter().map(|point| point.1.len().min(study.tem_modes() + count)).min().unwrap_or(0);
        ModesResult {
            band: self.report.band(&points.iter().map(|point| *point.0).collect::<Vec<_>>()),
            cutoff_frequencies: modes[lines..].iter().map(|mode| mode.cutoff_frequency).collect(),
            line_impedance: modes.first().filter(|_| lines == 1).and_then(|mode| Some(mode.line.as_ref()?.impedance)),
            tem_modes: study.tem_modes(),
            dispersion: (0..branches).map(branch).collect(),
            modes,
            x,
            y,
            mesh: self.mesh(),
        }
    }

    fn map(&self, frequencies: &[f64], responses: &[&Response], component: Option<String>) -> VectorMapResult {
        let [x, y] = self.lengths(self.study.picture_axes());
        let planes = |part: usize, of: fn(Complex64) -> f64| {
            let sample = |fields: &[Complex64; 3]| self.report.one(f64::from(of(fields[part]) as f32)) as f32;
            let plane = |response: &&Response| {
                response.fields.chunks(x.len()).map(|row| row.iter().map(sample).collect()).collect()
            };
            responses.iter().map(plane).collect()
        };
        let degrees = |value: Complex64| (value.arg().to_degrees() * 100.0).round() / 100.0;
        let [ex, ey, hz] =
            [0, 1, 2].map(|part| Phasors { amplitude: planes(part, Complex64::norm), phase: planes(part, degrees) });
        let total = |of: fn(&Balance) -> f64| responses.iter().map(|own| self.report.one(of(&own.balance))).collect();
        VectorMapResult {
            band: self.report.band(frequencies),
            component,
            x,
            y,
            ex,
            ey,
            hz,
            electric_energy: total(|balance| balance.electric_energy),
            magnetic_energy: total(|balance| balance.magnetic_energy),
            absorbed_power: total(|balance| balance.power),
            mesh: self.mesh(),
        }
    }

    /// It has a spectrum and no record in time.
    fn probe(&self, frequencies: &[f64], responses: &[&Response]) -> ProbeResult {
        let spectrum = Polarization::Hz.components().into_iter().map(|component| {
            let values: Vec<Complex64> =
                responses.iter().map(|response| response.fields[0][component.axis()]).collect();
            (component.name().into(), self.report.phasors(&values))
        });
        ProbeResult {
            time: Vec::new(),
            fields: Default::default(),
            band: self.report.band(frequencies),
            spectrum: spectrum.collect(),
            raw_spectrum: false,
        }
    }
}
