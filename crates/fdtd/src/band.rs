//! The frequencies that a model asks for.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::signal::Signal;
use huygens_model::{Duration, Model, MonitorKind, Waveform};

/// The lowest and the highest frequency that the monitors ask for.
pub fn reported_band(model: &Model) -> Option<[f64; 2]> {
    let frequencies = model.monitors.iter().flat_map(|monitor| &monitor.frequencies);
    frequencies.map(|&frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// The highest frequency that the grid must resolve, if the model tells.
pub fn highest(model: &Model, time_step: Option<f64>) -> Option<f64> {
    let own = match model.waveform {
        Some(Waveform::Pulse { frequency, .. } | Waveform::Continuous { frequency, .. }) => frequency,
        Some(Waveform::Gaussian { delay: Duration::Seconds(delay) }) => Some(Signal::gaussian(delay, &[]).center()),
        Some(Waveform::Gaussian { delay }) => time_step.map(|step| Signal::gaussian(delay.seconds(step), &[]).center()),
        None => None,
    };
    own.into_iter().chain(reported_band(model).map(|band| band[1])).reduce(f64::max)
}

/// The lowest and the highest frequency that matter on a cell of so many metres, whether or not the model tells.
pub fn span(model: &Model, cell: f64) -> [f64; 2] {
    let top = highest(model, None).unwrap_or(LIGHT_SPEED / (20.0 * cell));
    [reported_band(model).map_or(top / 4.0, |band| band[0]), top]
}

/// The frequency at which the grid's slowness is cancelled. The error grows with its square, so it lies high in the band.
pub(crate) fn tuned_frequency(model: &Model) -> Option<f64> {
    if let Some(Waveform::Continuous { frequency: Some(frequency), .. }) = model.waveform {
        return Some(frequency);
    }
    reported_band(model)
        .map(|[low, high]| (0.3 * low * low + 0.7 * high * high).sqrt())
        .or_else(|| highest(model, None))
}

/// The monitors' frequencies, each once, with the middle one first.
pub fn distinct_frequencies(model: &Model) -> Vec<f64> {
    let mut all: Vec<f64> = model.monitors.iter().flat_map(|monitor| monitor.frequencies.iter().copied()).collect();
    all.sort_by(f64::total_cmp);
    all.dedup();
    let middle = all.len() / 2;
    if !all.is_empty() {
        all[..=middle].rotate_right(1);
    }
    all
}

/// The frequencies at which spectra are reported, monitor by monitor.
pub(crate) fn spectra_frequencies(model: &Model) -> Vec<f64> {
    let mut all = Vec::new();
    for monitor in model.monitors.iter().filter(|own| !matches!(own.kind, MonitorKind::Resonances { .. })) {
        if !all.ends_with(&monitor.frequencies) {
            all.extend_from_slice(&monitor.frequencies);
        }
    }
    all
}

/// Between the lowest and the highest of `frequencies`, or else the `usable` band.
pub(crate) fn searched_band(frequencies: &[f64], usable: [f64; 2]) -> [f64; 2] {
    let asked = frequencies.iter().map(|&frequency| [frequency; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
    asked.filter(|band| band[0] < band[1]).unwrap_or(usable)
}

/// The frequency at which the field is kept, Hz: that of a pattern or a map, if there is one, nearest to `middle`.
pub fn pictured_frequency(model: &Model, middle: f64) -> f64 {
    let ranked = model.monitors.iter().flat_map(|monitor| {
        let is_spectrum = !matches!(monitor.kind.name(), "far_field" | "field_map" | "wire_current");
        monitor.frequencies.iter().map(move |&frequency| (is_spectrum, (frequency - middle).abs(), frequency))
    });
    ranked.reduce(|best, next| if next < best { next } else { best }).map_or(middle, |best| best.2)
}
