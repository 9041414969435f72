//! Physical constants (CODATA 2018).

/// Speed of light in vacuum, m/s.
pub const LIGHT_SPEED: f64 = 299_792_458.0;
/// Permeability of vacuum, H/m.
pub const MU_0: f64 = 1.256_637_062_12e-6;
/// Wave impedance of vacuum, Ω.
pub const ETA_0: f64 = MU_0 * LIGHT_SPEED;
/// Permittivity of vacuum, F/m.
pub const EPSILON_0: f64 = 1.0 / (ETA_0 * LIGHT_SPEED);
/// Frequency of a photon of one electronvolt, Hz.
pub const HERTZ_PER_EV: f64 = 2.417_989_242e14;
