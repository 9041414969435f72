//! A plane wave at an angle to periodic sides.
//!
//! A fixed phase between the sides means a fixed angle at only one frequency, so each takes a pass of its own.

use huygens_model::display::hertz;
use huygens_model::signal::Signal;
use huygens_model::{Boundary, Model, Monitor, MonitorKind, Warning, WaveKind, Waveform};

/// The most passes that one model may take.
pub const MOST_PASSES: usize = 5000;
/// Waves that meet the absorber at a slant, or die away into it, need a gentler one: this many times as thick.
pub const THICKER: usize = 3;
/// An order whose cosine is below this runs along the absorber, which then sends some of it back.
const GRAZING: f64 = 0.06;
/// A pulse keeps this many standard deviations from the nearest cut-off, but is at least the given share of its
/// frequency wide.
const CLEARANCE: f64 = 3.6;
const NARROWEST: f64 = 1.0 / 150.0;

/// A periodic axis along which a plane wave runs at an angle, if there is one.
pub fn slanted_axis(model: &Model) -> Option<usize> {
    let is_slanted = |&axis: &usize| {
        model.domain.boundaries[axis][0] == Boundary::Periodic
            && model.waves.iter().any(|wave| wave.kind == WaveKind::Plane && wave.direction[axis].abs() > 1e-9)
    };
    (0..3).find(is_slanted)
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

/// Leaves every spectrum with one frequency, and the waveform to be chosen for it.
pub fn narrow(model: &mut Model, frequency: f64) {
    let is_spectral =
        |monitor: &&mut Monitor| !monitor.frequencies.is_empty() || matches!(monitor.kind, MonitorKind::Probe { .. });
    model.monitors.iter_mut().filter(is_spectral).for_each(|monitor| monitor.frequencies = vec![frequency]);
    model.waveform = None;
}

/// With the phase along the period fixed, waves at a cut-off `gap` away stand still and would never leave.
pub fn narrow_signal(model: &Model, signal: &Signal, frequency: f64, gap: f64) -> Signal {
    let width = (gap / CLEARANCE).clamp(NARROWEST * frequency, frequency / 5.0);
    match model.waveform {
        Some(Waveform::Continuous { ramp: Some(_), .. }) => signal.clone(),
        Some(Waveform::Continuous { .. }) => Signal::continuous(frequency, 0.8 / width),
        _ => Signal::pulse(frequency, width),
    }
}

/// How the diffraction orders meet one absorber.
pub struct Orders {
    /// The least and the largest cosine of those that matter.
    cosines: [f64; 2],
    /// How far the nearest frequency at which one grazes it is from the run's, Hz.
    pub gap: f64,
}

impl Default for Orders {
    fn default() -> Self {
        Self { cosines: [1.0, 0.0], gap: f64::INFINITY }
    }
}

impl Orders {
    /// Takes in an order whose angle has this sine, which is above 1 if it does not travel. If it grazes, that goes
    /// into `warnings`.
    pub fn note(&mut self, order: &[i32], sine: f64, frequency: f64, warnings: Option<&mut Vec<Warning>>) {
        let cosine = (1.0 - sine * sine).abs().sqrt();
        if sine < 1.0 || order.iter().all(|&number| number == 0) {
            self.cosines = [self.cosines[0].min(cosine), self.cosines[1].max(cosine.min(1.0))];
        }
        self.gap = self.gap.min((1.0 - sine).abs() * frequency);
        if let Some(warnings) =
            warnings.filter(|known| cosine < GRAZING && known.iter().all(|own| own.code != "grazing_order"))
        {
            let order = order.iter().map(i32::to_string).collect::<Vec<_>>().join(", ");
            let cause = format!(
                "at {} order {order} runs along the structure, so the result there is less exact",
                hertz(frequency)
            );
            warnings.push(Warning::new("grazing_order", "sources", cause, "Move that frequency or angle a little"));
        }
    }

    /// The cosine to tune the absorber to.
    pub fn cosine(&self) -> f64 {
        (self.cosines[0].max(GRAZING) * self.cosines[1].max(GRAZING)).sqrt()
    }
}
