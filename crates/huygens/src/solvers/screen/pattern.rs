//! The far field in both half-spaces as a result.

use huygens_scenario::result::{FarField3dResult, MonitorResult};

use super::maps::{Reading, append_band};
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

pub fn append(first: &mut FarField3dResult, second: FarField3dResult) {
    append_band(&mut first.band, second.band);
    first.directivity.extend(second.directivity);
    first.max_directivity.extend(second.max_directivity);
    first.main_lobe_theta.extend(second.main_lobe_theta);
    first.main_lobe_phi.extend(second.main_lobe_phi);
    first.front_to_back_db.extend(second.front_to_back_db);
    first.radiated_power.extend(second.radiated_power);
    first.polarization.extend(second.polarization);
    let cuts = [&mut first.e_plane, &mut first.h_plane, &mut first.horizontal, &mut first.vertical];
    for (first, second) in cuts.into_iter().zip([second.e_plane, second.h_plane, second.horizontal, second.vertical]) {
        first.directivity.extend(second.directivity);
        first.half_power_beamwidth.extend(second.half_power_beamwidth);
        first.side_lobe_level_db.extend(second.side_lobe_level_db);
    }
    let areas = [&mut first.radar_cross_section, &mut first.bistatic_scale];
    for (first, second) in areas.into_iter().zip([second.radar_cross_section, second.bistatic_scale]) {
        first.get_or_insert_default().extend(second.unwrap_or_default());
    }
}
