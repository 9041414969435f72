//! The far field in both half-spaces as a result.

use huygens_scenario::result::MonitorResult;

use super::maps::Reading;
use crate::report::sphere::{self, Radiation};

/// The most samples in all frequencies' patterns together, as far as steps of 5° allow.
const MAX_SAMPLES: f64 = 1.5e6;

/// At the solution's frequency, on a grid of directions that suits all of `frequencies`.
pub fn far_field(reading: &Reading, frequencies: &[f64]) -> MonitorResult {
    let Reading { solution, report, unit, setup } = *reading;
    let areas = solution.areas;
    let radiated = areas.upward + areas.downward;
    // A step of 45° over the size resolves the lobes.
    let least_step = (180.0 * 360.0 * frequencies.len() as f64 / MAX_SAMPLES).sqrt().ceil();
    let radiation = Radiation {
        field: Box::new(|direction| solution.far_field(direction)),
        power: report.one(radiated * solution.incident_intensity()),
        size: setup.electrical_size(frequencies).min(45.0 / least_step),
    };
    let mut result = sphere::far_field(reading.band(), &[radiation]);
    result.radar_cross_section = Some(vec![report.one(areas.radar / (unit * unit))]);
    result.bistatic_scale = Some(vec![report.one(radiated / (unit * unit))]);
    MonitorResult::FarField3d(Box::new(result))
}
