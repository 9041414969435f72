//! The frequencies and decay rates in a ring-down: harmonic inversion.

mod matrix_pencil;
mod record;

use std::f64::consts::TAU;

use num_complex::Complex64;
use record::Record;

/// The width of a band that is inverted in one piece, in cycles over the record.
const WINDOW_BINS: f64 = 96.0;
/// A record is cut short where its band would take more windows than this.
const MAX_WINDOWS: f64 = 12.0;
/// Rounding noise of f32 fields, as a share of the largest sample.
const NOISE: f64 = 2e-7;
/// Weaker oscillations than this share of the largest sample are dropped.
const FAINTEST: f64 = 1e-4;
/// Two estimates are of one resonance if they are closer than this share of its line width.
const AGREEMENT: f64 = 0.1;

/// One damped oscillation: amplitude·exp(-decay_rate·t)·cos(2π·frequency·t + phase). Its Q is π·frequency/decay_rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resonance {
    /// Hz.
    pub frequency: f64,
    /// 1/s, of the amplitude. Not negative.
    pub decay_rate: f64,
    /// 1/s, above 0. A smaller decay rate cannot be told from none.
    pub decay_uncertainty: f64,
    /// At the first sample.
    pub amplitude: f64,
    /// The relative uncertainty of the complex frequency.
    pub error: f64,
}

/// The oscillations in `record` that a second inversion, of its first four fifths, finds too.
fn confirmed(record: &Record, band: [f64; 2], peak: f64) -> Vec<Resonance> {
    let samples = &record.samples;
    let duration = samples.len() as f64 * record.step;
    let poles = matrix_pencil::poles(samples, NOISE * peak);
    let again = matrix_pencil::poles(&samples[..samples.len() * 4 / 5], NOISE * peak);
    let (amplitudes, rest) = matrix_pencil::amplitudes(samples, &poles);
    let resonance = |(&pole, amplitude): (&Complex64, Complex64)| {
        let rate = record.rate(pole);
        let frequency = rate.im / TAU;
        let shift = again.iter().map(|&other| (record.rate(other) - rate).norm()).fold(f64::INFINITY, f64::min);
        let line_width = 1.0 / duration + rate.re.abs();
        // A growing oscillation counts as an error of that size.
        let doubt = (2.0 * shift).max(rate.re) + line_width * rest.max(NOISE * peak) / amplitude.norm();
        let credible = 2.0 * amplitude.norm() > FAINTEST * peak && doubt < AGREEMENT * line_width;
        // One that fades within a radian does not ring.
        (credible && -rate.re < rate.im && (band[0]..=band[1]).contains(&frequency)).then(|| Resonance {
            frequency,
            decay_rate: (-rate.re).max(0.0),
            decay_uncertainty: doubt,
            amplitude: 2.0 * amplitude.norm() / record.gain(rate),
            error: doubt / rate.norm(),
        })
    };
    poles.iter().zip(amplitudes).filter_map(resonance).collect()
}

/// Inverts the band window by window. The windows overlap, so a resonance may come twice.
fn scan(samples: &[f64], time_step: f64, [low, high]: [f64; 2], peak: f64) -> Vec<Resonance> {
    let width = WINDOW_BINS / (samples.len() as f64 * time_step);
    let whole = Record::new(samples, time_step).downconverted((low + high) / 2.0, (1.1 * (high - low)).max(width));
    let count = ((high - low) / width).ceil().max(1.0);
    let spacing = (high - low) / count;
    let window = |index: u32| {
        let center = low + (f64::from(index) + 0.5) * spacing;
        let band = [low.max(center - 0.52 * spacing), high.min(center + 0.52 * spacing)];
        confirmed(&whole.downconverted(center, width), band, peak)
    };
    (0..count as u32).flat_map(window).collect()
}

/// The part of a band that samples `time_step` apart can show, ascending.
fn sampled(band: [f64; 2], time_step: f64) -> [f64; 2] {
    [band[0].min(band[1]).max(0.0), band[0].max(band[1]).min(0.5 / time_step)]
}

/// The most samples that a search in `band` (Hz) makes use of.
pub fn longest_record(time_step: f64, band: [f64; 2]) -> usize {
    let [low, high] = sampled(band, time_step);
    (MAX_WINDOWS * WINDOW_BINS / ((high - low) * time_step)) as usize
}

/// The resonances within `band` (Hz), ascending, in real samples taken `time_step` seconds apart after the sources
/// have ended. Those too weak or too crowded to be measured are left out.
pub fn resonances(samples: &[f64], time_step: f64, band: [f64; 2]) -> Vec<Resonance> {
    let band = sampled(band, time_step);
    let peak = samples.iter().fold(0.0, |peak: f64, sample| peak.max(sample.abs()));
    if !(peak > 0.0 && peak.is_finite() && band[0] < band[1]) {
        return Vec::new();
    }
    let mut found: Vec<Resonance> = Vec::new();
    let longest = samples.len().min(longest_record(time_step, band));
    let mut count = longest;
    // The filters of a long record outlast a resonance of low Q, so shorter records follow.
    while count >= 12 {
        let duration = count as f64 * time_step;
        let mut candidates = scan(&samples[..count], time_step, band, peak);
        candidates.retain(|candidate| count == longest || candidate.decay_rate * duration > 6.0);
        candidates.sort_by(|a, b| a.error.total_cmp(&b.error));
        for new in candidates {
            let same = |old: &&mut Resonance| {
                let distance = (TAU * (old.frequency - new.frequency)).hypot(old.decay_rate - new.decay_rate);
                distance < AGREEMENT * (new.decay_rate + 1.0 / duration) + old.decay_uncertainty
            };
            match found.iter_mut().find(same) {
                Some(old) if new.error < old.error => *old = new,
                Some(_) => {}
                None => found.push(new),
            }
        }
        if duration * band[1] < WINDOW_BINS / 4.0 {
            break;
        }
        count /= 6;
    }
    found.sort_by(|a, b| a.frequency.total_cmp(&b.frequency));
    found
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    /// Each mode is (cycles a sample, Q, amplitude).
    fn ring_down(modes: &[(f64, f64, f64)], count: u32) -> Vec<f64> {
        let mode = |t: f64, &(f, q, a): &(f64, f64, f64)| a * (-PI * f / q * t).exp() * (TAU * f * t + 1e3 * f).cos();
        (0..count).map(|t| f64::from(modes.iter().map(|m| mode(t.into(), m)).sum::<f64>() as f32)).collect()
    }

    #[track_caller]
    fn assert_recovered(modes: &[(f64, f64, f64)], count: u32, band: [f64; 2]) {
        let step = 1e-17;
        let found = resonances(&ring_down(modes, count), step, band.map(|f| f / step));
        let expected: Vec<_> = modes.iter().filter(|mode| (band[0]..band[1]).contains(&mode.0)).collect();
        assert_eq!(found.len(), expected.len(), "{found:#?}");
        for (found, (frequency, q, amplitude)) in found.iter().zip(expected) {
            assert!((found.frequency * step / frequency - 1.0).abs() < 1e-4, "{found:?}");
            assert!((PI * found.frequency / found.decay_rate / q - 1.0).abs() < 0.01, "{found:?}");
            assert!((found.amplitude / amplitude - 1.0).abs() < 0.01, "{found:?}");
        }
    }

    #[test]
    fn a_short_record_suffices() {
        assert_recovered(&[(0.05, 20.0, 1.0), (0.08, 300.0, 0.3)], 100, [0.02, 0.1]);
    }

    #[test]
    fn modes_closer_than_a_fourier_bin_are_told_apart() {
        assert_recovered(&[(0.02, 900.0, 1.0), (0.0201, 2000.0, 0.5)], 5000, [0.015, 0.025]);
    }

    #[test]
    fn low_and_high_q_are_found_together_and_the_rest_is_ignored() {
        let modes = [(0.0, 1.0, 3.0), (0.004, 1e5, 0.01), (0.005, 15.0, 1.0), (0.006, 1e4, 0.2), (0.03, 1e5, 5.0)];
        assert_recovered(&modes, 1_000_000, [0.003, 0.007]);
    }

    #[test]
    fn every_mode_of_a_comb_comes_once() {
        let modes: Vec<_> = (0..=60).map(|i| (0.01 + 0.0005 * f64::from(i), 3000.0, 1.0)).collect();
        assert_recovered(&modes, 20_000, [0.0099, 0.0401]);
    }

    #[test]
    fn a_lossless_mode_has_no_measurable_decay() {
        let found = resonances(&ring_down(&[(0.0123, f64::INFINITY, 1.0)], 8000), 1.0, [0.005, 0.02]);
        assert!(found.len() == 1 && found[0].decay_rate <= found[0].decay_uncertainty, "{found:?}");
    }

    #[test]
    fn noise_and_silence_hold_no_resonance() {
        let noise: Vec<f64> = (0..20_000).map(|i| (f64::from(i).powi(2).sin() * 43_758.545).fract()).collect();
        assert_eq!(resonances(&noise, 1.0, [0.01, 0.05]), []);
        assert_eq!(resonances(&[0.0; 500], 1.0, [0.01, 0.05]), []);
        assert_eq!(resonances(&[1.0], 1.0, [0.01, 0.05]), []);
    }
}
