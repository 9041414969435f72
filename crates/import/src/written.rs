//! Scenarios as a person would write them.

use huygens_model::decimal::rounded;
use serde_json::Value;

/// A number with so many significant digits, and without a fraction if it has none.
pub fn number(value: f64, digits: usize) -> Value {
    let value = rounded(value, digits);
    if value.fract() == 0.0 && value.abs() < 1e9 { (value as i64).into() } else { value.into() }
}

/// Coordinates to a millionth of a scene's size or better, which rids them of the noise of rotations.
pub fn point<const N: usize>(point: [f64; N], size: f64) -> Value {
    let quantum = 10f64.powf(size.log10().floor() - 6.0);
    point.iter().map(|x| number((x / quantum).round() * quantum, 12)).collect()
}
