//! The choice of the sources' signal, and whether it suits the monitors.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{HERTZ, hertz, short};
use huygens_model::signal::{Signal, WIDTH_PER_DEVIATION};
use huygens_model::vector::length;
use huygens_model::{Model, Refusal, Warning, WaveKind, Waveform, refusal, refuse, warning};

use crate::band::reported_band;
use crate::resolution::{MIN_CELLS, frequency_with, wave_index};

/// Shares of the spectrum's peak: below the first a result is doubtful, below the second it is rounding noise.
const WEAK: [f64; 2] = [0.02, 1e-5];
/// Periods over which a continuous wave rises unless told otherwise.
const RAMP_PERIODS: f64 = 3.0;
/// The least ratio of a band's ends, and the most that the domain spans of the longest wave, for which a monocycle is chosen.
const WIDE_BAND: f64 = 10.0;
const SMALL_DOMAIN: f64 = 0.08;

/// The least frequency that matters, and the middle of the band.
pub fn lowest_and_middle(model: &Model, signal: &Signal) -> [f64; 2] {
    let reported = reported_band(model);
    let lowest = signal.band(1.0)[0].max(signal.center() / 10.0).min(reported.map_or(f64::INFINITY, |band| band[0]));
    let only = reported.filter(|band| band[0] == band[1] && signal.end().is_some());
    [lowest, only.map_or(signal.center(), |band| band[0])]
}

/// A pulse that is flat over the band lasts several periods of the lowest frequency. That is most of the run if the band is wide and
/// the domain small against the longest wave.
fn suits_monocycle(model: &Model, [low, high]: [f64; 2]) -> bool {
    let crossing = length(model.domain.size) * wave_index(&model.domain.background, high) / LIGHT_SPEED;
    high >= WIDE_BAND * low
        && crossing * low < SMALL_DOMAIN
        && model.waves.iter().all(|wave| wave.kind == WaveKind::Plane)
}

pub fn signal(model: &Model, cell: f64, time_step: f64, warnings: &mut Vec<Warning>) -> Result<Signal, Refusal> {
    let band = reported_band(model).unwrap_or([frequency_with(20.0, model, cell); 2]);
    // Waves near the grid's cut-off hardly move, and would hold up the end of the run.
    let cut_off = frequency_with(MIN_CELLS, model, cell);
    // So do those near a guide's.
    let widest = if model.waves.iter().any(|wave| matches!(wave.kind, WaveKind::Mode { .. })) { 0.08 } else { 0.25 };
    let width = |middle: f64| ((cut_off - middle) / 4.5).clamp(0.05 * middle, widest * middle);
    let middle = (band[0] + band[1]) / 2.0;
    let nonlinear = model.media().any(|medium| medium.kerr > 0.0);
    let phases = model.waves.iter().map(|wave| wave.phase).chain(model.sources.iter().map(|source| source.phase));
    let ports = model.ports().into_iter().map(|own| own.1.phase);
    let has_phases = phases.chain(ports).any(|phase| phase.sin().abs() > 1e-9);
    let signal = match model.waveform {
        None | Some(Waveform::Pulse { frequency: None, bandwidth: None })
            if !has_phases && !nonlinear && suits_monocycle(model, band) =>
        {
            Signal::monocycle(band[0], band[1])
        }
        None | Some(Waveform::Pulse { frequency: None, bandwidth: None }) => {
            Signal::covering(band[0], band[1], width(middle))
        }
        Some(Waveform::Pulse { frequency, bandwidth }) => {
            let frequency = frequency.unwrap_or(middle);
            let reach = reported_band(model).map_or(0.0, |band| (frequency - band[0]).max(band[1] - frequency));
            match bandwidth {
                Some(bandwidth) => Signal::pulse(frequency, bandwidth / WIDTH_PER_DEVIATION),
                None if reach < 0.45 * frequency => Signal::pulse(frequency, width(frequency).max(reach / 1.5)),
                None => Signal::covering(band[0].min(frequency), band[1].max(frequency), width(frequency)),
            }
        }
        Some(Waveform::Gaussian { delay }) => {
            let delay = delay.seconds(time_step);
            let asked = model.monitors.iter().flat_map(|monitor| monitor.frequencies.iter().copied());
            let mut fitted: Vec<f64> = asked.collect();
            if fitted.is_empty() {
                fitted.push(Signal::gaussian(delay, &[]).center());
            }
            let spaced = fitted.iter().copied().step_by(fitted.len().div_ceil(64));
            Signal::gaussian(delay, &spaced.filter(|_| has_phases).collect::<Vec<_>>())
        }
        Some(Waveform::Continuous { frequency, ramp }) => {
            let frequency = frequency.unwrap_or(band[0]);
            Signal::continuous(frequency, ramp.map_or(RAMP_PERIODS / frequency, |ramp| ramp.seconds(time_step)))
        }
    };
    for monitor in &model.monitors {
        let place = format!("monitors.{}.frequencies", monitor.name);
        warnings.extend(check(&signal, &monitor.frequencies, &place, has_phases, nonlinear)?);
    }
    Ok(signal)
}

fn check(
    signal: &Signal,
    frequencies: &[f64],
    place: &str,
    has_phases: bool,
    nonlinear: bool,
) -> Result<Option<Warning>, Refusal> {
    if signal.end().is_none() {
        let frequency = signal.center();
        let harmonic = |other: f64| if nonlinear { (other / frequency).round().max(1.0) } else { 1.0 };
        return match frequencies.iter().find(|&&other| (other / (harmonic(other) * frequency) - 1.0).abs() > 1e-6) {
            None => Ok(None),
            Some(&other) => {
                let [own, other] = HERTZ.apart([frequency, other]);
                Err(refusal!(place, continuous_wave_elsewhere, carrier = own, frequency = other))
            }
        };
    }
    if nonlinear {
        return Ok((!frequencies.is_empty()).then(|| warning!("nonlinear", place, kerr_pulse_spectrum)));
    }
    let worst = |badness: &dyn Fn(f64) -> f64| {
        frequencies.iter().map(|&frequency| (frequency, badness(frequency))).max_by(|a, b| a.1.total_cmp(&b.1))
    };
    if let Some((frequency, weakness)) =
        worst(&|frequency| -signal.strength(frequency)).filter(|worst| -worst.1 < WEAK[0])
    {
        // The Gaussian's abrupt start spreads a little over every frequency, which must not pass for strength.
        if -weakness < WEAK[1] || frequency > signal.band(4.8)[1] {
            refuse!(place, no_signal, frequency = hertz(frequency));
        }
        let (percent, frequency) = (short(-100.0 * weakness), hertz(frequency));
        return Ok(Some(warning!("weak_signal", place, weak_signal, percent, frequency)));
    }
    let inexact = worst(&|frequency| if has_phases { signal.phase_error(frequency) } else { 0.0 });
    Ok(inexact.filter(|worst| worst.1 > 5e-3).map(|(frequency, error)| {
        warning!("inexact_phase", place, inexact_phase, percent = short(100.0 * error), frequency = hertz(frequency))
    }))
}
