//! What the monitors keep of each solve, and their results. Until the end a band has only the finished frequencies.

use std::collections::BTreeMap;

use huygens_model::{Monitor, MonitorKind};
use huygens_scenario::Units;
use huygens_scenario::result::{
    DirectSolve, MonitorResult, ScreenAngleSweep, ScreenAreas, ScreenCrossSectionsResult, ScreenSolve,
};
use huygens_screen::{Areas, Setup, Solution, Study};

use super::{maps, pattern};
use crate::Error;
use crate::report::{Report, tidy};
use crate::solvers::Results;

pub struct Record {
    units: Units,
    /// By the bits of the frequency and of the angle.
    solves: BTreeMap<(u64, Option<u64>), Solve>,
    /// For each monitor of a map or a pattern, by the bits of the frequency: its result at that one alone.
    singles: Vec<BTreeMap<u64, MonitorResult>>,
    direct: Option<DirectSolve>,
}

struct Solve {
    areas: Areas,
    iterations: u64,
    residual: f64,
}

fn angles(monitor: &Monitor) -> &[f64] {
    if let MonitorKind::CrossSectionsByAngle { angles } = &monitor.kind { angles } else { &[] }
}

impl Record {
    pub fn new(setup: &Setup, units: Units) -> Self {
        let singles = vec![BTreeMap::new(); setup.model.monitors.len()];
        Self { units, solves: BTreeMap::new(), singles, direct: None }
    }

    pub fn take(&mut self, solution: &Solution, setup: &Setup) -> Result<(), Error> {
        let Solution { task, areas, iterations, residual, direct, .. } = *solution;
        let key = (task.frequency.to_bits(), task.angle.map(|angle| (angle + 0.0).to_bits()));
        self.solves.insert(key, Solve { areas, iterations, residual });
        if let Some(direct) = direct.filter(|own| own.difference.is_finite() && own.condition.is_finite()) {
            let frequency = tidy(task.frequency / self.units.frequency);
            self.direct = Some(DirectSolve { frequency, difference: direct.difference, condition: direct.condition });
        }
        let wants = |monitor: &Monitor| task.angle.is_none() && monitor.frequencies.contains(&task.frequency);
        for (monitor, singles) in setup.model.monitors.iter().zip(&mut self.singles).filter(|own| wants(own.0)) {
            let report = Report::new(&self.units, &monitor.frequencies);
            let reading = maps::Reading { solution, setup, report: &report, unit: self.units.length };
            let single = match monitor.kind {
                MonitorKind::CurrentMap => reading.currents(),
                MonitorKind::FieldMap { component } => reading.field(2, setup.heights[0], component),
                MonitorKind::PlaneMap { normal, at, component } => reading.field(normal, at, component),
                MonitorKind::FarField { .. } => pattern::far_field(&reading, &monitor.frequencies),
                _ => continue,
            };
            report.finish(&monitor.name)?;
            singles.insert(key.0, single);
        }
        Ok(())
    }

    fn solve(&self, frequency: f64, angle: Option<f64>) -> Option<&Solve> {
        self.solves.get(&(frequency.to_bits(), angle.map(|angle| (angle + 0.0).to_bits())))
    }

    /// A monitor that has no finished frequency yet is left out.
    pub fn results(&self, study: &Study) -> Result<Results, Error> {
        let mut results = Results::new();
        for (monitor, singles) in study.setup().model.monitors.iter().zip(&self.singles) {
            let all_at = |frequency: f64| -> Option<(f64, Vec<&Solve>)> {
                let own = [None].into_iter().chain(angles(monitor).iter().copied().map(Some));
                Some((frequency, own.map(|angle| self.solve(frequency, angle)).collect::<Option<_>>()?))
            };
            let (frequencies, solves): (Vec<f64>, Vec<_>) =
                monitor.frequencies.iter().filter_map(|&own| all_at(own)).unzip();
            if frequencies.is_empty() {
                continue;
            }
            let report = Report::new(&self.units, &frequencies);
            let solve = ScreenSolve {
                unknowns: study.unknowns(),
                iterations: solves.iter().map(|all| all.iter().fold(0, |most, own| own.iterations.max(most))).collect(),
                residual: solves.iter().map(|all| all.iter().fold(0.0, |most, own| own.residual.max(most))).collect(),
                direct: self.direct,
            };
            let rows = frequencies.iter().filter_map(|frequency| singles.get(&frequency.to_bits()).cloned());
            let result = match rows.reduce(joined) {
                Some(MonitorResult::CurrentMap(mut map)) => {
                    map.solve = solve;
                    MonitorResult::CurrentMap(map)
                }
                Some(other) => other,
                None => {
                    let sweep = |all: &Vec<&Solve>| ScreenAngleSweep {
                        angles: angles(monitor).iter().map(|angle| tidy(angle.to_degrees())).collect(),
                        areas: self.areas(&all[1..], &report),
                    };
                    MonitorResult::ScreenCrossSections(Box::new(ScreenCrossSectionsResult {
                        band: report.band(&frequencies),
                        areas: self.areas(&solves.iter().map(|all| all[0]).collect::<Vec<_>>(), &report),
                        by_angle: solves.iter().filter(|all| all.len() > 1).map(sweep).collect(),
                        solve,
                    }))
                }
            };
            report.finish(&monitor.name)?;
            results.insert(monitor.name.clone(), result);
        }
        Ok(results)
    }

    fn areas(&self, solves: &[&Solve], report: &Report) -> ScreenAreas {
        let each = |value: fn(&Areas) -> f64, unit: f64| {
            solves.iter().map(|own| report.one(value(&own.areas) / unit)).collect()
        };
        let square = self.units.length.powi(2);
        ScreenAreas {
            scattering: each(Areas::scattering, square),
            absorption: each(|areas| areas.absorption, square),
            extinction: each(|areas| areas.extinction, square),
            upward: each(|areas| areas.upward, square),
            downward: each(|areas| areas.downward, square),
            guided: each(|areas| areas.guided, square),
            radar_cross_section: each(|areas| areas.radar, square),
            energy_balance: each(Areas::imbalance, 1.0),
        }
    }
}

/// Extends each of these lists of the first value by the same list of the second.
macro_rules! append {
    ($first:ident, $second:ident, $($($field:ident).+),+) => {
        $($first.$($field).+.extend($second.$($field).+);)+
    };
}

/// One monitor's results for two bands, as that for both.
fn joined(mut first: MonitorResult, second: MonitorResult) -> MonitorResult {
    match (&mut first, second) {
        (MonitorResult::CurrentMap(first), MonitorResult::CurrentMap(second)) => {
            append!(first, second, band.frequencies, band.wavelengths, max_current, energy_balance);
            for (first, second) in first.planes.iter_mut().zip(second.planes) {
                append!(first, second, magnitude, jx.amplitude, jx.phase, jy.amplitude, jy.phase);
            }
        }
        (MonitorResult::PlaneMap(first), MonitorResult::PlaneMap(second)) => {
            append!(first, second, band.frequencies, band.wavelengths, intensity, max_intensity);
            if let (Some(first), Some(second)) = (&mut first.field, second.field) {
                append!(first, second, amplitude, phase);
            }
        }
        (MonitorResult::FarField3d(first), MonitorResult::FarField3d(second)) => {
            append!(first, second, band.frequencies, band.wavelengths, directivity, max_directivity, polarization);
            append!(first, second, main_lobe_theta, main_lobe_phi, front_to_back_db, radiated_power);
            let cuts = [&mut first.e_plane, &mut first.h_plane, &mut first.horizontal, &mut first.vertical];
            let more = [second.e_plane, second.h_plane, second.horizontal, second.vertical];
            for (first, second) in cuts.into_iter().zip(more) {
                append!(first, second, directivity, half_power_beamwidth, side_lobe_level_db);
            }
            first.radar_cross_section.get_or_insert_default().extend(second.radar_cross_section.unwrap_or_default());
            first.bistatic_scale.get_or_insert_default().extend(second.bistatic_scale.unwrap_or_default());
        }
        _ => unreachable!("a monitor has one kind of result"),
    }
    first
}
