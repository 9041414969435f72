//! Gives each student their own numbers. Links that were handed in rely on every detail of this.

use huygens_scenario::{Refusal, Scenario};
use siphasher::sip::SipHasher24;
use unicode_normalization::UnicodeNormalization;

use super::sliders;

/// A name is the same whatever its case and spacing, and however a keyboard composes its accents.
pub fn plain_seed(seed: &str) -> String {
    seed.to_lowercase().nfc().collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Sets each of `names` to one of its slider's steps. A slider without steps has 100 to 1000 round values.
pub fn draw(scenario: &mut Scenario, names: &[String], seed: &str) -> Result<(), Refusal> {
    for name in names {
        let Some(slider) = scenario.parameters()?.into_iter().find(|each| each.name == *name) else { continue };
        let width = slider.max - slider.min;
        let step = slider.step.unwrap_or_else(|| 10f64.powi((width * 1.001).log10().floor() as i32 - 2));
        let count = ((width / step + 1e-9) as u64).saturating_add(1);
        let hash = SipHasher24::new().hash(format!("{name}={}", plain_seed(seed)).as_bytes());
        let value = slider.min + (hash % count) as f64 * step;
        let value = if value.abs() < 1e-9 * step { 0.0 } else { huygens_model::decimal::rounded(value, 12) };
        sliders::set(scenario, name, value)?;
    }
    Ok(())
}
