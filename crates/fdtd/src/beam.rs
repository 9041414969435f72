//! The size of a Gaussian beam where it starts.

use huygens_model::{Warning, warning};

/// The beam is fed in over this many of its half-widths to each side: its amplitude is 4e-5 there.
pub const APERTURE: f64 = 3.2;
/// Within this many half-widths, where its amplitude is over 2 %, nothing may be in its way.
pub const CORE: f64 = 2.0;
/// Its plane waves reach sideways to this over the waist, where their amplitude is 5e-6.
pub const SPREAD: f64 = 7.0;

/// To 1/e of the amplitude, at a distance from the focus, m.
pub fn half_width(waist: f64, distance: f64, wavenumber: f64) -> f64 {
    waist.hypot(2.0 * distance / (wavenumber * waist)).max(2.0 / wavenumber)
}

/// Warns of a beam whose core `is_clipped`, and of a waist that no travelling wave has.
pub fn check(place: &str, is_clipped: bool, waist: f64, wavenumber: f64, warnings: &mut Vec<Warning>) {
    if is_clipped {
        warnings.push(warning!("beam_clipped", place, beam_clipped));
    }
    if wavenumber * waist < 3.0 {
        warnings.push(warning!("beam_clipped", format!("{place}.waist"), beam_too_narrow));
    }
}
