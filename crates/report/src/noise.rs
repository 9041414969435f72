//! Tells a scattered far field from the rounding noise that leaks out of a plane wave's TF/SF box.

use huygens_model::constants::ETA_0;
use huygens_model::display::hertz;
use huygens_model::{Material, Model, Monitor, Warning, WaveKind, message};

/// Shares of the power that crosses the domain. Single precision leaks up to about the first, and below the second
/// the leak can be a tenth of the field.
const NOISE: f64 = 1e-11;
const FAINT: f64 = 1e-9;

/// The noise in the far field of a scene that only plane waves light.
pub struct NoiseFloor {
    /// The waves' power through the domain's largest face: W, or in 2D W/m. 0 if the scene has other sources.
    incident: f64,
    /// Whether the waves meet nothing at all.
    is_empty: bool,
}

impl NoiseFloor {
    pub fn of(model: &Model) -> Self {
        let is_lit = model.waves.iter().all(|wave| wave.kind == WaveKind::Plane)
            && model.sources.iter().all(|source| source.amplitude == 0.0)
            && model.ports().iter().all(|own| own.1.amplitude == 0.0);
        let (domain, [x, y, z]) = (&model.domain, model.domain.size);
        let face = if domain.is_volume() { (x * y).max(y * z).max(z * x) } else { x.max(y) };
        let intensity: f64 = model.waves.iter().map(|wave| wave.amplitude.powi(2) / (2.0 * ETA_0)).sum();
        let is_empty = model.lumped.is_empty()
            && model.materials().all(|material| matches!(material, Material::Medium(own) if *own == domain.background))
            && domain.boundaries[..2 + usize::from(domain.is_volume())]
                .as_flattened()
                .iter()
                .all(|side| side.is_open());
        Self { incident: if is_lit { intensity * face } else { 0.0 }, is_empty }
    }

    /// Whether a far field of this power is nothing but noise, and so has no pattern.
    pub fn hides(&self, power: f64) -> bool {
        self.incident > 0.0 && (self.is_empty || power.abs() < NOISE * self.incident)
    }

    /// `powers` are the monitor's, by frequency in Hz.
    pub fn warning(&self, monitor: &Monitor, powers: impl Iterator<Item = (f64, f64)>) -> Option<Warning> {
        let (frequency, least) = powers.map(|(at, power)| (at, power.abs())).min_by(|a, b| a.1.total_cmp(&b.1))?;
        let message = match (self.hides(least), self.is_empty, hertz(frequency)) {
            (true, true, _) => message!(no_scattering),
            (true, false, frequency) => message!(no_scattering_at, frequency),
            _ if least >= FAINT * self.incident || least.is_nan() => return None,
            (false, true, _) => message!(faint_scattering),
            (false, false, frequency) => message!(faint_scattering_at, frequency),
        };
        Some(message.warning("no_scattering", monitor.place()))
    }
}
