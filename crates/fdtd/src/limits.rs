//! How long a run may take.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::vector::length;
use huygens_model::{Extent, Model, MonitorKind, Point, Stop, WaveKind};

use crate::Sampling;
use crate::band::reported_band;
use crate::resolution::wave_index;

/// The periods of ringing from which resonances are read.
pub(crate) const RESONANCE_PERIODS: f64 = 150.0;

/// A run's length in steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepLimits {
    /// The signal has left the sources and reached every corner.
    pub least: u64,
    /// If nothing resonates.
    pub expected: u64,
    /// Whatever happens.
    pub most: u64,
}

impl StepLimits {
    pub fn new(model: &Model, sampling: &Sampling) -> Self {
        let signal = &sampling.signal;
        let to_corner = |point: Point| length([0, 1, 2].map(|axis| point[axis].abs() + model.domain.size[axis] / 2.0));
        let reach = model.sources.iter().map(|source| match source.extent {
            Extent::Point(position) => to_corner(position),
            Extent::Line { from, to, .. } => to_corner(from).max(to_corner(to)),
        });
        let steps = |seconds: f64| (seconds / sampling.time_step).ceil() as u64;
        let reach = reach.chain(model.waves.iter().map(|wave| match wave.kind {
            WaveKind::Plane => to_corner([0.0; 3]),
            WaveKind::Beam { position, .. } => to_corner(position),
            WaveKind::Mode { from, .. } => to_corner(from),
        }));
        let reach = reach.chain(model.lumped.iter().map(|lumped| to_corner(lumped.from)));
        let reach = reach.chain(model.wave_ports.iter().map(|port| to_corner(port.bounds.map(|ends| ends[0]))));
        let crossing = reach.fold(0.0, f64::max) * wave_index(&model.domain.background, signal.center()) / LIGHT_SPEED;
        let window = sampling.window.unwrap_or(0);
        let least = steps(signal.onset_end() + crossing).saturating_add(window);
        // Resonances are read from the start of their ringing; a spectrum needs all of it.
        let (crossings, periods) =
            if finds_resonances(model) && !has_spectra(model) { (10.0, RESONANCE_PERIODS) } else { (100.0, 400.0) };
        // A monocycle is over long before the band's lowest frequency has had a period.
        let slowest = reported_band(model).filter(|_| signal.is_monocycle()).map_or(0.0, |band| 5.0 / band[0]);
        let ringing = periods / signal.center() + slowest;
        let patience = least.saturating_add(steps(crossings * crossing + ringing + 2.0 * signal.onset_end()));
        match model.stop {
            Stop::Steps(count) => Self { least, expected: count, most: count },
            Stop::Decay { max_steps, .. } => {
                let most = max_steps.unwrap_or(patience);
                Self { least, expected: least.saturating_add(steps(crossing)).saturating_add(window).min(most), most }
            }
        }
    }
}

/// Whether a monitor reports a spectrum that the user asked for, and that ringing would spoil.
pub fn has_spectra(model: &Model) -> bool {
    let mut monitors = model.monitors.iter().filter(|monitor| !matches!(monitor.kind, MonitorKind::Resonances { .. }));
    monitors.any(|monitor| !monitor.frequencies.is_empty())
}

/// Whether a monitor searches for resonances.
pub fn finds_resonances(model: &Model) -> bool {
    model.monitors.iter().any(|monitor| matches!(monitor.kind, MonitorKind::Resonances { .. }))
}
