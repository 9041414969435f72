//! Holds a run's results against the laws that any passive, linear scene obeys.
//!
//! The scheme conserves energy and is reciprocal, so a miss comes from the absorber, from ending the run, or from
//! rounding.

use huygens_model::display::{hertz, short};
use huygens_model::{Material, Medium, Message, Model, MonitorKind, Stop, message, warning};

use crate::Outcome;

/// The share by which a law may be missed without a warning.
pub const MAX_MISS: f64 = 0.03;
/// How exactly the phase of a scattered field is known, radians.
const PHASE_NOISE: f64 = 1e-4;
/// The share of the absorption that may be noise without a warning.
const MAX_NOISE: f64 = 0.15;
/// A cross-section below this share of the domain's is that of nothing.
const NOTHING: f64 = 1e-6;

/// Whether no material takes power from a wave of a frequency in Hz.
pub fn is_clear(model: &Model, frequency: f64) -> bool {
    let is_clear =
        |medium: &Medium| !medium.is_lossy() && medium.kerr == 0.0 && medium.permittivity(frequency).im == 0.0;
    is_clear(&model.domain.background) && model.materials().filter_map(Material::medium).all(is_clear)
}

/// Whether real metal's faint absorption is asked for, as the difference of far larger powers.
pub(crate) fn seeks_faint_loss(model: &Model, is_asking: fn(&MonitorKind) -> bool) -> bool {
    model.monitors.iter().any(|monitor| is_asking(&monitor.kind))
        && model.materials().any(|material| matches!(material, Material::Metal { .. }))
}

/// Lowers the default stop level where that loss would otherwise be missed.
pub(crate) fn deepen_stop(model: &mut Model) {
    let is_faint = seeks_faint_loss(model, |kind| {
        matches!(kind, MonitorKind::CrossSections | MonitorKind::ReflectionTransmission { .. })
    });
    if let (Stop::Decay { decay_db, is_default: true, .. }, true) = (&mut model.stop, is_faint) {
        *decay_db = decay_db.min(-100.0);
    }
}

/// What becomes of a plane wave at one frequency, as cross-sections in m², or in 2D in m.
#[derive(Clone, Copy)]
pub struct Budget {
    pub scattering: f64,
    /// 0 where nothing can absorb.
    pub absorption: f64,
    /// The extinction by the optical theorem: the scattered field's interference with the incident one on a box.
    pub interference: f64,
    /// The part of that interference which is in quadrature. For a small body it is far larger.
    pub reactive: f64,
}

impl Outcome<'_> {
    /// Warns of the worst of `misses`, one for each frequency, if it is above `limit`. `law` says what is missed.
    pub fn audit(&mut self, law: Message, limit: f64, misses: &mut dyn Iterator<Item = f64>) {
        let (mut worst, mut place) = (limit, None);
        for (miss, &frequency) in misses.zip(self.report.frequencies).filter(|_| self.is_settled) {
            if miss > worst {
                (worst, place) = (miss, Some(frequency));
            }
        }
        // A Kerr medium moves power between frequencies.
        if let Some(frequency) = place.filter(|_| self.model.media().all(|medium| medium.kerr == 0.0)).map(hertz) {
            let percent = short(100.0 * worst);
            self.warnings.push(warning!("unphysical", self.monitor().place(), unphysical, frequency, law, percent));
        }
    }

    /// Audits cross-sections. `domain` is the domain's own.
    pub fn audit_budgets(&mut self, budgets: &[Budget], domain: f64) {
        let peak = |of: &dyn Fn(&Budget) -> f64| budgets.iter().map(of).fold(NOTHING * domain, f64::max);
        let extinction = |own: &Budget| own.scattering + own.absorption;
        let (highest, forward) = (peak(&extinction), peak(&|own| own.interference.hypot(own.reactive)));
        let scale = forward.max(100.0 * NOTHING * domain);
        let gaps = &mut budgets.iter().map(|own| (extinction(own) - own.interference).abs() / scale);
        self.audit(message!(optical_theorem_missed), MAX_MISS, gaps);
        self.audit(message!(absorption_negative), MAX_MISS, &mut budgets.iter().map(|own| -own.absorption / highest));
        let absorbed = budgets.iter().map(|own| own.absorption.abs()).fold(0.0, f64::max);
        if !self.is_settled || absorbed == 0.0 {
            return;
        }
        // The absorption is a difference, with the error that the end of the run leaves in the whole.
        let noise = if let Stop::Decay { decay_db, .. } = self.model.stop { 10f64.powf(decay_db / 20.0) } else { 0.0 }
            * highest;
        if PHASE_NOISE * forward > MAX_MISS * highest {
            let percent = short(100.0 * PHASE_NOISE * forward / highest);
            self.warnings.push(warning!("faint_absorption", self.monitor().place(), faint_absorption, percent));
        } else if noise > MAX_NOISE * absorbed {
            let percent = short(100.0 * noise / absorbed);
            self.warnings.push(warning!("faint_absorption", self.monitor().place(), absorption_in_noise, percent));
        }
    }
}
