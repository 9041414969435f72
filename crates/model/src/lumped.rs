//! Circuit elements between two points, and ports on guides.

use crate::Point;

/// A resistor, an inductor and a capacitor in series, with a generator if it is a port.
///
/// Where it lies along a wire it takes that piece's place; elsewhere it is a short wire of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Lumped {
    /// Index in the scenario's `sources` for a port, and in its `objects` for a load.
    pub entry: usize,
    /// The generator drives current through the element from here.
    pub from: Point,
    /// To here. The ends differ.
    pub to: Point,
    /// Makes it a sheet: the side of a rectangle, of which the line between the ends is the middle.
    pub width: Option<Point>,
    /// Ω, not negative. A port's is its reference impedance, above 0.
    pub resistance: f64,
    /// H, not negative.
    pub inductance: f64,
    /// F, above 0. `None` is a short.
    pub capacitance: Option<f64>,
    /// What makes it a port.
    pub port: Option<Port>,
}

/// A generator.
#[derive(Clone, Debug, PartialEq)]
pub struct Port {
    /// Unique in the model.
    pub name: String,
    /// Peak open-circuit voltage, V, or the root of a wave port's power in W. 0 for a port that only receives.
    pub amplitude: f64,
    /// Radians; positive leads.
    pub phase: f64,
}

/// A rectangle across a guide, which launches one of its modes and measures it both ways.
#[derive(Clone, Debug, PartialEq)]
pub struct WavePort {
    /// Index in the scenario's `sources`.
    pub entry: usize,
    /// Its low and high end along each axis. Along `normal` they are equal.
    pub bounds: [[f64; 2]; 3],
    /// The axis of the guide.
    pub normal: usize,
    /// 1 if the device lies further along that axis, and otherwise -1.
    pub way: f64,
    /// Mode 0 has the highest effective index.
    pub mode: usize,
    /// Its generator.
    pub port: Port,
    /// Whether it is only a source, which counts as no port and has its mode's peak E in V/m for an amplitude.
    pub is_source: bool,
}

impl WavePort {
    /// Where it stands in the scenario.
    pub fn place(&self) -> String {
        format!("sources[{}]", self.entry)
    }
}

impl Lumped {
    /// Where it stands in the scenario.
    pub fn place(&self) -> String {
        format!("{}[{}]", if self.port.is_some() { "sources" } else { "objects" }, self.entry)
    }
}
