//! Takes a model apart into its sources' amplitudes and phases, and all the rest.

use huygens_fdtd::bloch::slanted_axis;
use huygens_model::{Method, Model, MonitorKind, Refusal, Variation};
use num_complex::Complex64;

/// Each takes a run, and a share of every sum.
const MOST_SOURCES: usize = 64;

pub fn refusal(place: impl Into<String>, cause: impl Into<String>) -> Refusal {
    Refusal::new(place.into(), cause.into(), "Run the scenario directly")
}

/// Every amplitude with its phase: the ports', then the currents', then the waves'.
fn drives(model: &mut Model) -> Vec<(&mut f64, &mut f64)> {
    let ports = model.lumped.iter_mut().filter_map(|lumped| lumped.port.as_mut());
    let ports = ports.map(|own| (&mut own.amplitude, &mut own.phase));
    let currents = model.sources.iter_mut().map(|own| (&mut own.amplitude, &mut own.phase));
    ports.chain(currents).chain(model.waves.iter_mut().map(|own| (&mut own.amplitude, &mut own.phase))).collect()
}

/// The model with every source off, and the complex amplitudes that they had.
pub fn split(model: &Model) -> (Model, Vec<Complex64>) {
    let mut silent = model.clone();
    let take = |(amplitude, phase)| Complex64::from_polar(std::mem::take(amplitude), std::mem::take(phase));
    let weights = drives(&mut silent).into_iter().map(take).collect();
    (silent, weights)
}

/// A silent model with one source at amplitude 1. The others stay in place, so that ports still load their antennas
/// and the grid and the monitors are the same for every source.
pub fn alone(silent: &Model, source: usize) -> Model {
    let mut model = silent.clone();
    // A monitor refuses a port that is off. This is off all the same, in the grid's single precision.
    model.lumped.iter_mut().filter_map(|own| own.port.as_mut()).for_each(|port| port.amplitude = f64::MIN_POSITIVE);
    *drives(&mut model)[source].0 = 1.0;
    model
}

/// Refuses a model whose whole result is not a sum over its sources, or whose sum would not pay.
pub fn check(model: &Model, sources: usize) -> Result<(), Refusal> {
    use MonitorKind::{FarField, FieldMap, Flux, Mode, PlaneMap, Port, SParameters};
    let refuse = |place: &str, cause: &str| Err(refusal(place, cause));
    let is_sum = |kind: &MonitorKind| {
        matches!(
            kind,
            FarField { .. } | FieldMap { .. } | PlaneMap { .. } | Flux { .. } | Mode { .. } | Port { .. } | SParameters
        )
    };
    if model.method != Method::Fdtd {
        refuse("solver", "only the time-domain solver's results are superposed")
    } else if !(2..=MOST_SOURCES).contains(&sources) {
        refuse("sources", &format!("superposition takes 2 to {MOST_SOURCES} sources, and there are {sources}"))
    } else if model.media().any(|medium| medium.kerr > 0.0) {
        refuse("materials", "fields do not add up in a Kerr medium")
    } else if model.media().any(|medium| matches!(medium.variation, Some(Variation::Graded(_)))) {
        refuse("materials", "there is no telling whether a graded medium stays the same")
    } else if slanted_axis(model).is_some() {
        refuse("sources", "a slanted wave on a period takes a run for each frequency")
    } else if let Some(monitor) = model.monitors.iter().find(|own| !is_sum(&own.kind) || own.frequencies.is_empty()) {
        refuse(&format!("monitors.{}", monitor.name), "its result is not made of steady fields alone")
    } else if model.monitors.is_empty() {
        refuse("monitors", "there are none, so there is nothing to superpose")
    } else {
        Ok(())
    }
}

/// The frequency at which the field is kept, Hz: that of a pattern or a map, if there is one, nearest to `middle`.
pub fn pictured_frequency(model: &Model, middle: f64) -> f64 {
    let ranked = model.monitors.iter().flat_map(|monitor| {
        let is_spectrum = !matches!(monitor.kind.name(), "far_field" | "field_map");
        monitor.frequencies.iter().map(move |&frequency| (is_spectrum, (frequency - middle).abs(), frequency))
    });
    ranked.reduce(|best, next| if next < best { next } else { best }).map_or(middle, |best| best.2)
}
