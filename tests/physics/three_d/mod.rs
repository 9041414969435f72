//! The solver in three dimensions.

mod antennas;
mod beams;
mod conductors;
mod films;
mod graded;
mod ground;
mod meshes;
mod particles;
pub mod ports;
pub mod stability;
mod thin_walls;
mod warnings;
mod wires;

use serde_json::{Value, json};

pub fn plane_wave(direction: [f64; 3], polarization: impl Into<Value>) -> Value {
    json!([{"type": "plane_wave", "direction": direction, "polarization": polarization.into()}])
}

/// A slab across the whole domain, between two values of z.
pub fn layer(from: f64, to: f64, material: impl Into<Value>) -> Value {
    json!({"shape": "box", "center": [0, 0, (from + to) / 2.0], "size": [1e4, 1e4, to - from], "material": material.into()})
}
