//! Ports and loads.

use huygens_model::{self as model, Lumped, Refusal, refuse};

use super::copies::Placement;
use super::wave::ends;
use crate::Dimension;
use crate::expression::{Number, Vector};
use crate::scope::Scope;

const DEFAULT_IMPEDANCE: f64 = 50.0;

record! {
    /// A generator behind a resistance, between two points. Along a wire it takes that piece's place.
    struct Port {
        /// One terminal. The generator drives current from here to the other.
        from: Vector,
        /// The other terminal.
        to: Vector,
        /// Its resistance in Ω, to which the S-parameters refer. Default: 50.
        impedance: Option<Number>,
    }
}

record! {
    /// A resistor, an inductor and a capacitor in series, between two points. Along a wire it takes that piece's place.
    struct Load {
        /// One terminal.
        from: Vector,
        /// The other terminal.
        to: Vector,
        /// In Ω, or such as "1 kohm". Default: none.
        resistance: Option<Number>,
        /// In H, or such as "10 nH". Default: none.
        inductance: Option<Number>,
        /// In F, or such as "2 pF". Default: none.
        capacitance: Option<Number>,
    }
}

impl Port {
    pub fn resolve(&self, entry: usize, generator: model::Port, scope: &mut Scope) -> Result<Lumped, Refusal> {
        let [from, to] = ends(&self.from, &self.to, &self.place, scope)?;
        let resistance = self.impedance.as_ref().map(|value| scope.positive(value, Dimension::Resistance));
        let resistance = resistance.unwrap_or(Ok(DEFAULT_IMPEDANCE))?;
        Ok(Lumped { entry, from, to, resistance, inductance: 0.0, capacitance: None, port: Some(generator) })
    }
}

impl Load {
    pub fn resolve(&self, entry: usize, scope: &mut Scope) -> Result<Lumped, Refusal> {
        if self.resistance.is_none() && self.inductance.is_none() && self.capacitance.is_none() {
            refuse!(self.place, load_without_value);
        }
        let [from, to] = ends(&self.from, &self.to, &self.place, scope)?;
        let mut optional = |number: &Option<Number>, dimension| {
            number.as_ref().map_or(Ok(0.0), |number| scope.not_negative(number, dimension))
        };
        let resistance = optional(&self.resistance, Dimension::Resistance)?;
        let inductance = optional(&self.inductance, Dimension::Inductance)?;
        let capacitance = self.capacitance.as_ref().map(|value| scope.positive(value, Dimension::Capacitance));
        Ok(Lumped { entry, from, to, resistance, inductance, capacitance: capacitance.transpose()?, port: None })
    }
}

/// An element at each placement. One that is its own mirror image is there once.
pub fn images(element: &Lumped, placements: &[Placement]) -> Vec<Lumped> {
    let mut images: Vec<Lumped> = Vec::new();
    for placement in placements {
        let [from, to] = [element.from, element.to].map(|end| placement.point(end));
        if !images.iter().any(|earlier| [[from, to], [to, from]].contains(&[earlier.from, earlier.to])) {
            let port = element.port.clone().map(|port| model::Port { phase: port.phase + placement.phase, ..port });
            images.push(Lumped { from, to, port, ..element.clone() });
        }
    }
    images
}
