//! Takes a model apart into its sources' amplitudes and phases, and all the rest.

use huygens_fdtd::bloch::slanted_axis;
use huygens_model::{Method, Model, MonitorKind, Refusal, Variation, refusal};
use num_complex::Complex64;

/// Each takes a run, and a share of every sum.
const MAX_SOURCES: usize = 64;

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
    use MonitorKind::{FarField, FieldMap, Flux, Mode, PlaneMap, Port, SParameters, WireCurrent};
    let is_sum = |kind: &MonitorKind| {
        matches!(
            kind,
            FarField { .. }
                | FieldMap { .. }
                | PlaneMap { .. }
                | Flux { .. }
                | Mode { .. }
                | Port { .. }
                | SParameters
                | WireCurrent
        )
    };
    if model.method != Method::Fdtd {
        Err(refusal!("solver", superposed_solver))
    } else if !(2..=MAX_SOURCES).contains(&sources) {
        Err(refusal!("sources", superposed_source_count, limit = MAX_SOURCES, sources))
    } else if model.media().any(|medium| medium.kerr > 0.0) {
        Err(refusal!("materials", superposed_kerr))
    } else if model.media().any(|medium| matches!(medium.variation, Some(Variation::Graded(_)))) {
        Err(refusal!("materials", superposed_graded))
    } else if slanted_axis(model).is_some() {
        Err(refusal!("sources", superposed_slanted_wave))
    } else if let Some(monitor) = model.monitors.iter().find(|own| !is_sum(&own.kind) || own.frequencies.is_empty()) {
        Err(refusal!(monitor.place(), superposed_monitor))
    } else if model.monitors.is_empty() {
        Err(refusal!("monitors", nothing_to_superpose))
    } else {
        Ok(())
    }
}
