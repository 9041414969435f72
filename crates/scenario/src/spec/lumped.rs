//! Ports and loads.

use huygens_model::vector::{across, length, sub, unit};
use huygens_model::{self as model, Lumped, Point, Refusal, refuse, refuse_if};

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
        /// Makes it a sheet between two conductors, such as a strip and its ground: the sheet's side along them, as a
        /// vector. The terminals are the middles of its two ends. Default: a thin lead.
        width: Option<Vector>,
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
        /// Makes it a sheet, as for a port. Default: a thin lead.
        width: Option<Vector>,
        /// In Ω, or such as "1 kohm". Default: none.
        resistance: Option<Number>,
        /// In H, or such as "10 nH". Default: none.
        inductance: Option<Number>,
        /// In F, or such as "2 pF". Default: none.
        capacitance: Option<Number>,
    }
}

/// A width of zero is none.
fn width(written: &Option<Vector>, [from, to]: [Point; 2], scope: &mut Scope) -> Result<Option<Point>, Refusal> {
    let Some(written) = written else { return Ok(None) };
    let side = scope.point(written)?;
    refuse_if!(length(across(side, unit(sub(to, from)))) < 0.5 * length(side), written.place, width_along_element);
    Ok((side != [0.0; 3]).then_some(side))
}

impl Port {
    pub fn resolve(&self, entry: usize, generator: model::Port, scope: &mut Scope) -> Result<Lumped, Refusal> {
        let [from, to] = ends(&self.from, &self.to, &self.place, scope)?;
        let resistance = self.impedance.as_ref().map(|value| scope.positive(value, Dimension::Resistance));
        let resistance = resistance.unwrap_or(Ok(DEFAULT_IMPEDANCE))?;
        let width = width(&self.width, [from, to], scope)?;
        Ok(Lumped { entry, from, to, width, resistance, inductance: 0.0, capacitance: None, port: Some(generator) })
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
        let width = width(&self.width, [from, to], scope)?;
        Ok(Lumped { entry, from, to, width, resistance, inductance, capacitance: capacitance.transpose()?, port: None })
    }
}

/// An element at each placement. One that is its own mirror image is there once.
pub fn images(element: &Lumped, placements: &[Placement]) -> Vec<Lumped> {
    let mut images: Vec<Lumped> = Vec::new();
    for placement in placements {
        let [from, to] = [element.from, element.to].map(|end| placement.point(end));
        if !images.iter().any(|earlier| [[from, to], [to, from]].contains(&[earlier.from, earlier.to])) {
            let port = element.port.clone().map(|port| model::Port { phase: port.phase + placement.phase, ..port });
            let width = element.width.map(|side| placement.direction(side));
            images.push(Lumped { from, to, width, port, ..element.clone() });
        }
    }
    images
}
