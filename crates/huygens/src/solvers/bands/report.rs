//! What has been solved so far, as results in the scenario's units.

use huygens_bands::Study;
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::decimal::rounded;
use huygens_scenario::Units;
use huygens_scenario::result::{BandsResult, Corner, Gap, MonitorResult};

use crate::report::tidy;
use crate::solvers::Results;

pub fn monitors(study: &Study, units: &Units) -> Results {
    let result = |index| MonitorResult::Bands(Box::new(bands(study, index, units)));
    study.setup.model.monitors.iter().enumerate().map(|(index, own)| (own.name.clone(), result(index))).collect()
}

fn bands(study: &Study, monitor: usize, units: &Units) -> BandsResult {
    let (lattice, path, diagram) = (study.setup.lattice(), &study.setup.paths[monitor], &study.diagrams[monitor]);
    let lattice_frequency = LIGHT_SPEED / lattice.constant / units.frequency;
    // The search stops at about six digits.
    let in_unit = |frequency: f64| rounded(frequency * lattice_frequency, 7);
    let edges: Vec<[f64; 2]> = diagram.gaps().filter(|_| study.has_finished(monitor)).map(|gap| gap.1).collect();
    let gap_ratios: Vec<f64> = edges.iter().map(|&[from, to]| rounded((to - from) / from.midpoint(to), 6)).collect();
    BandsResult {
        frequencies: diagram.frequencies.iter().map(|point| point.iter().copied().map(in_unit).collect()).collect(),
        gaps: edges.iter().map(|&[from, to]| Gap { from: in_unit(from), to: in_unit(to) }).collect(),
        widest_gap: gap_ratios.iter().copied().fold(0.0, f64::max),
        gap_ratios,
        band_tops: diagram.ranges.iter().map(|range| in_unit(range[1])).collect(),
        wave_vectors: path.wave_vectors.iter().map(|own| own.map(tidy)).collect(),
        distances: path.distances().into_iter().map(tidy).collect(),
        corners: path.corners.iter().map(|&(name, point)| Corner { name: name.into(), point }).collect(),
        lattice_vectors: lattice.vectors.map(|own| own.map(|x| tidy(x * lattice.constant / units.length))),
        lattice_frequency: tidy(lattice_frequency),
    }
}
