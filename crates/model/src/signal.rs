//! The sources' signal against time.
//!
//! A signal is complex: its real part drives a source of phase 0, and its imaginary part is the same a quarter period
//! later at every frequency. A source of phase φ carries the real part of exp(jφ) times the signal.

use std::f64::consts::{PI, TAU};

use huygens_numerics::dense::least_squares;
use num_complex::Complex64;

/// A Gaussian envelope is cut off this many standard deviations from its middle.
const CUTOFF_DEVIATIONS: f64 = 5.0;
/// The least ratio of a carrier to its spectral width. It keeps negative frequencies, which would spoil phases, out.
const MIN_CARRIER: f64 = 3.0;
/// The same for each of several packets, whose leaks add up at the low end of the band.
const BROAD_CARRIER: f64 = 3.8;
/// The full width at half height of a Gaussian over its standard deviation.
pub const WIDTH_PER_DEVIATION: f64 = 2.354_820_045;

/// A signal in seconds and hertz.
#[derive(Clone, Debug, PartialEq)]
pub struct Signal {
    kind: Kind,
    /// When the form begins.
    start: f64,
}

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    /// A sum of packets that peak together at `delay`, with no DC part.
    Pulse { delay: f64, packets: Vec<Packet> },
    /// exp(-((t - τ)/(τ/3))²). `quadrature` weights the odd functions that make up its imaginary part.
    Gaussian { delay: f64, quadrature: Vec<f64> },
    /// Derivatives of Gaussians, whose spectra have equal `peaks`, at most three octaves apart and from the highest down.
    /// Below the last, the spectrum falls in proportion to the frequency.
    Monocycle { delay: f64, peaks: Vec<f64> },
    /// A sine that rises smoothly over `ramp`.
    Continuous { frequency: f64, ramp: f64 },
}

/// The time derivative of a carrier under a Gaussian envelope.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Packet {
    carrier: f64,
    /// Standard deviation of the spectrum.
    width: f64,
    height: f64,
}

impl Signal {
    /// A pulse whose spectrum peaks at `frequency` with standard deviation `width`. One too wide for a single packet
    /// is made of several, flat over the same width at half height.
    pub fn pulse(frequency: f64, width: f64) -> Self {
        // Taking the derivative moves the peak up by this much.
        let carrier = frequency - width * width / frequency;
        if carrier >= MIN_CARRIER * width {
            return Self::of_packets(vec![Packet { carrier, width, height: 1.0 }]);
        }
        let half = width * WIDTH_PER_DEVIATION / 2.0;
        Self::broad((frequency - half).max(frequency / 1000.0), frequency + half)
    }

    /// A pulse that is strong from `low` to `high`, and no narrower than the standard deviation `width`.
    pub fn covering(low: f64, high: f64, width: f64) -> Self {
        let (middle, width) = ((low + high) / 2.0, width.max((high - low) / 3.0));
        if width <= 0.3 * middle { Self::pulse(middle, width) } else { Self::broad(low, high) }
    }

    /// Packets at most an octave apart.
    fn broad(low: f64, high: f64) -> Self {
        let (first, last) = (high / 1.45, (low / 0.75).min(high / 1.45));
        let gaps = (first / last).log2().ceil();
        let packet = |index: usize| {
            let carrier = first * (last / first).powf(index as f64 / gaps.max(1.0));
            Packet { carrier, width: carrier / BROAD_CARRIER, height: carrier }
        };
        Self::of_packets((0..=gaps as usize).map(packet).collect())
    }

    fn of_packets(mut packets: Vec<Packet>) -> Self {
        let total: f64 = packets.iter().map(|packet| packet.height).sum();
        packets.iter_mut().for_each(|packet| packet.height /= total);
        let narrowest = packets.iter().map(|packet| packet.width).fold(f64::INFINITY, f64::min);
        Self { kind: Kind::Pulse { delay: CUTOFF_DEVIATIONS / (TAU * narrowest), packets }, start: 0.0 }
    }

    /// A sine that rises smoothly over `ramp`.
    pub fn continuous(frequency: f64, ramp: f64) -> Self {
        Self { kind: Kind::Continuous { frequency, ramp }, start: 0.0 }
    }

    /// The same signal, `seconds` later.
    #[must_use]
    pub fn delayed(self, seconds: f64) -> Self {
        Self { start: self.start + seconds, ..self }
    }

    /// The plain Gaussian. Its DC part has no phase, so the imaginary part is fitted, by least squares, to be in
    /// quadrature at `frequencies` alone; [`Self::phase_error`] tells how well.
    pub fn gaussian(delay: f64, frequencies: &[f64]) -> Self {
        const TERMS: usize = 7;
        let plain = Self { kind: Kind::Gaussian { delay, quadrature: Vec::new() }, start: 0.0 };
        // A row for each term's penalty, which keeps the weights small and favours the slow terms, then one for each
        // frequency.
        let mut target = vec![Complex64::ZERO; TERMS + frequencies.len()];
        let mut columns = vec![target.clone(); TERMS];
        (0..TERMS).for_each(|term| columns[term][term].re = 1e-7f64.sqrt() * ((term + 1) * (term + 1)) as f64);
        for (row, &frequency) in (TERMS..).zip(frequencies) {
            let transform = |f: &dyn Fn(f64) -> f64| fourier(|x| f(x).into(), [-1.0, 1.0], 400, frequency * delay);
            let wanted = transform(&|x| plain.at(delay * (1.0 + x)).re).re;
            (0..TERMS).for_each(|term| columns[term][row].re = -transform(&|x| odd_term(term, x)).im / wanted);
            target[row].re = 1.0;
        }
        let finite = |weight: &Complex64| if weight.re.is_finite() { weight.re } else { 0.0 };
        let quadrature = least_squares(columns, vec![target])[0].iter().map(finite).collect();
        Self { kind: Kind::Gaussian { delay, quadrature }, start: 0.0 }
    }

    /// The shortest pulse without DC that is strong at `high`, and has some 4 % of that at `low`. It has no imaginary
    /// part, so no phase but 0 and π.
    pub fn monocycle(low: f64, high: f64) -> Self {
        let (first, last) = (high / 2.2, (40.0 * low).min(high / 2.2));
        let gaps = ((first / last).log2() / 3.0).ceil();
        let peaks =
            (0..=gaps as usize).map(|index| first * (last / first).powf(index as f64 / gaps.max(1.0))).collect();
        // Cut off later than a packet, since the least trace of DC would swamp its lowest frequencies.
        Self { kind: Kind::Monocycle { delay: (CUTOFF_DEVIATIONS + 1.0) / (TAU * last), peaks }, start: 0.0 }
    }

    /// Whether it is [`Self::monocycle`].
    pub fn is_monocycle(&self) -> bool {
        matches!(self.kind, Kind::Monocycle { .. })
    }

    /// The value at a time; about 1 at its largest.
    pub fn at(&self, time: f64) -> Complex64 {
        if time < self.start || self.end().is_some_and(|end| time > end) {
            return Complex64::ZERO;
        }
        let (clock, time) = (time, time - self.start);
        match &self.kind {
            Kind::Pulse { delay, packets } => packets
                .iter()
                .map(|packet| {
                    let x = TAU * packet.width * (time - delay);
                    let wave = Complex64::cis(TAU * packet.carrier * (time - delay));
                    wave * Complex64::new(1.0, x * packet.width / packet.carrier)
                        * (packet.height * (-x * x / 2.0).exp())
                })
                .sum(),
            Kind::Gaussian { delay, quadrature } => {
                let x = time / delay - 1.0;
                let odd = quadrature.iter().enumerate().map(|(term, weight)| weight * odd_term(term, x)).sum();
                Complex64::new((-9.0 * x * x).exp(), odd)
            }
            Kind::Monocycle { delay, peaks } => {
                peaks.iter().map(|peak| peak / peaks[0] * slope(TAU * peak * (delay - time))).sum::<f64>().into()
            }
            Kind::Continuous { frequency, ramp } => {
                // The derivative of a rising sine, so that the start leaves no charge behind.
                let turn = TAU * (time / ramp).min(1.0);
                let (rise, slope) = ((turn - turn.sin()) / TAU, (1.0 - turn.cos()) / ramp);
                Complex64::cis(TAU * frequency * clock) * Complex64::new(rise, -slope / (TAU * frequency))
            }
        }
    }

    /// When the signal is over, if ever.
    pub fn end(&self) -> Option<f64> {
        (!matches!(self.kind, Kind::Continuous { .. })).then(|| self.onset_end())
    }

    /// When the signal is over or has reached its full strength.
    pub fn onset_end(&self) -> f64 {
        self.start
            + match &self.kind {
                Kind::Pulse { delay, .. } | Kind::Gaussian { delay, .. } | Kind::Monocycle { delay, .. } => 2.0 * delay,
                Kind::Continuous { ramp, .. } => *ramp,
            }
    }

    /// How long it takes from its start until then.
    pub fn duration(&self) -> f64 {
        self.onset_end() - self.start
    }

    /// Whether the signal can leave a static field behind.
    pub fn has_dc(&self) -> bool {
        matches!(self.kind, Kind::Gaussian { .. })
    }

    /// The frequencies within `deviations` standard deviations of the spectrum's peaks.
    pub fn band(&self, deviations: f64) -> [f64; 2] {
        let around = |middle: f64, width: f64| [(middle - deviations * width).max(0.0), middle + deviations * width];
        match &self.kind {
            Kind::Pulse { packets, .. } => packets
                .iter()
                .map(|packet| around(packet.carrier + packet.width.powi(2) / packet.carrier, packet.width))
                .fold([f64::INFINITY, 0.0], |a, b| [a[0].min(b[0]), a[1].max(b[1])]),
            Kind::Gaussian { delay, .. } => around(0.0, 3.0 / (2f64.sqrt() * PI * delay)),
            Kind::Monocycle { peaks, .. } => {
                let [last, first] = [peaks[peaks.len() - 1], peaks[0]].map(|peak| around(peak, 0.85 * peak));
                [last[0], first[1]]
            }
            Kind::Continuous { frequency, .. } => around(*frequency, 0.0),
        }
    }

    /// The frequency that best stands for the signal.
    pub fn center(&self) -> f64 {
        let [low, high] = self.band(1.0);
        if self.has_dc() { high } else { (low + high) / 2.0 }
    }

    /// The Fourier transforms of the real and of the imaginary part of a signal that ends, in seconds.
    fn spectra(&self, frequency: f64) -> [Complex64; 2] {
        let [ahead, behind] = [frequency, -frequency].map(|frequency| match &self.kind {
            Kind::Pulse { delay, packets } => {
                let density = |packet: &Packet| {
                    let x = (frequency - packet.carrier) / packet.width;
                    packet.height * frequency / packet.carrier * (-x * x / 2.0).exp() / (TAU.sqrt() * packet.width)
                };
                Complex64::cis(-TAU * frequency * (self.start + delay)) * packets.iter().map(density).sum::<f64>()
            }
            Kind::Monocycle { delay, peaks } => {
                let density = peaks.iter().map(|peak| slope(frequency / peak)).sum::<f64>() / (TAU.sqrt() * peaks[0]);
                Complex64::cis(TAU * (0.25 - frequency * (self.start + delay))) * density
            }
            _ => fourier(|time| self.at(time), [self.start, self.onset_end()], 400, frequency),
        });
        [(ahead + behind.conj()) / 2.0, (ahead - behind.conj()) / Complex64::new(0.0, 2.0)]
    }

    /// The Fourier transform of the real part of a signal that ends, in seconds.
    pub fn spectrum(&self, frequency: f64) -> Complex64 {
        self.spectra(frequency)[0]
    }

    /// The spectrum's magnitude at `frequency` over that at the centre of the band.
    pub fn strength(&self, frequency: f64) -> f64 {
        self.spectrum(frequency).norm() / self.spectrum(self.center()).norm()
    }

    /// The relative error, at `frequency`, of a source whose phase is a quarter turn.
    pub fn phase_error(&self, frequency: f64) -> f64 {
        let [real, imaginary] = self.spectra(frequency);
        (imaginary / real + Complex64::I).norm()
    }
}

/// A Gaussian's slope, scaled to 1 at x = 1. It is its own Fourier transform.
fn slope(x: f64) -> f64 {
    x * ((1.0 - x * x) / 2.0).exp()
}

/// Odd functions on -1..1 that fade smoothly at both ends.
fn odd_term(term: usize, x: f64) -> f64 {
    ((term + 1) as f64 * PI * x * 0.75).sin() * (PI * x / 2.0).cos().powi(2)
}

/// ∫ f(t)·exp(-j2π·frequency·t) dt by the midpoint rule.
fn fourier(f: impl Fn(f64) -> Complex64, [from, to]: [f64; 2], samples: u32, frequency: f64) -> Complex64 {
    let step = (to - from) / f64::from(samples);
    let times = (0..samples).map(|index| from + (f64::from(index) + 0.5) * step);
    times.map(|time| f(time) * Complex64::cis(-TAU * frequency * time) * step).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pulse_covers_any_band_with_exact_phases_and_no_dc() {
        for high in [1.0, 1.3, 2.0, 2.7, 5.0, 40.0] {
            let pulse = Signal::covering(1.0, high, 0.25);
            let span = [0.0, pulse.onset_end()];
            for frequency in (0..=20).map(|index| f64::powf(high, f64::from(index) / 20.0)) {
                let summed = fourier(|time| pulse.at(time).re.into(), span, 20_000, frequency);
                assert!((summed / pulse.spectrum(frequency) - 1.0).norm() < 1e-4, "{high} {frequency}");
                assert!(pulse.strength(frequency) > 0.2, "{high} {frequency}");
                assert!(pulse.phase_error(frequency) < 5e-4, "{high} {frequency}");
            }
            assert!(fourier(|time| pulse.at(time), span, 20_000, 0.0).norm() < 1e-4 * pulse.spectrum(1.0).norm());
        }
    }

    #[test]
    fn a_monocycle_is_short_and_reaches_down_to_any_frequency() {
        for high in [10.0, 130.0, 3000.0] {
            let pulse = Signal::monocycle(1.0, high);
            for frequency in (0..=20).map(|index| f64::powf(high, f64::from(index) / 20.0)) {
                let summed = fourier(|time| pulse.at(time), [0.0, pulse.onset_end()], 20_000, frequency);
                assert!((summed / pulse.spectrum(frequency) - 1.0).norm() < 1e-5, "{high} {frequency}");
                assert!(pulse.strength(frequency) > 0.03, "{high} {frequency}");
            }
            assert!(pulse.onset_end() < 0.43);
        }
    }

    #[test]
    fn the_gaussian_gets_a_quadrature_at_the_frequencies_asked_for() {
        let frequencies = [0.7, 1.05, 1.4];
        let fitted = Signal::gaussian(1.0, &frequencies);
        assert!(frequencies.iter().all(|&frequency| fitted.phase_error(frequency) < 1e-3));
        assert!(Signal::gaussian(1.0, &[]).phase_error(1.0) > 0.99);
        assert_eq!(fitted.at(1.5).re, (-2.25f64).exp());
    }
}
