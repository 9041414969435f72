//! Conductors that may be far thinner than a cell.

use std::f64::consts::TAU;

use huygens_model::{Refusal, Solid, refuse_if};

use super::flat;
use super::solid::sin_cos;
use crate::Dimension;
use crate::expression::{Number, Vector};
use crate::scope::Scope;
use crate::spec::material::Material;
use crate::spec::wave::{across, unit};

/// A polygon of this many sides is 0.03 % shorter than its circle.
const LOOP_PIECES: usize = 72;

record! {
    /// A round wire. Its radius counts even when it is far below a cell.
    struct Wire {
        /// Two or more points along it, instead of from and to.
        points: Option<Vec<Vector>>,
        /// One end of a straight wire.
        from: Option<Vector>,
        /// The other end.
        to: Option<Vector>,
        /// Its radius.
        radius: Number,
        /// "pec", which is the default, or a metal with a conductivity, such as "copper".
        material: Option<Material>,
    }
}

record! {
    /// A circle of wire.
    struct Loop {
        /// Its centre.
        center: Vector,
        /// From the centre to the middle of the wire.
        radius: Number,
        /// The radius of the wire itself.
        wire_radius: Number,
        /// A vector across its plane. Default: along z.
        normal: Option<Vector>,
        /// "pec", which is the default, or a metal with a conductivity, such as "copper".
        material: Option<Material>,
    }
}

impl Wire {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Solid, Refusal> {
        let points = flat::path(&self.points, [&self.from, &self.to], &self.place, scope)?;
        Ok(Solid::Wire { points, radius: scope.positive(&self.radius, Dimension::Length)? })
    }
}

impl Loop {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Solid, Refusal> {
        let center = scope.point(&self.center)?;
        let radius = scope.positive(&self.radius, Dimension::Length)?;
        let wire_radius = scope.positive(&self.wire_radius, Dimension::Length)?;
        refuse_if!(wire_radius >= radius, self.wire_radius.place, loop_wire_too_thick);
        let [u, v] = across(self.normal.as_ref().map_or(Ok([0.0, 0.0, 1.0]), |normal| unit(normal, scope))?);
        let point = |index: usize| {
            let (sin, cos) = sin_cos(TAU * (index % LOOP_PIECES) as f64 / LOOP_PIECES as f64);
            [0, 1, 2].map(|axis| center[axis] + radius * (cos * u[axis] + sin * v[axis]))
        };
        let points: Vec<_> = (0..=LOOP_PIECES).map(point).collect();
        refuse_if!(points.windows(2).any(|ends| ends[0] == ends[1]), self.radius.place, loop_too_small);
        Ok(Solid::Wire { points, radius: wire_radius })
    }
}
