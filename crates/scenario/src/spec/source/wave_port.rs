//! Ports on guides and lines.

use huygens_model::{self as model, Refusal};

use crate::expression::{Number, Vector};
use crate::scope::Scope;
use crate::spec::copies::Placement;
use crate::spec::wave::{mode_number, rectangle, unit, way_along};

record! {
    /// A rectangle across a guide or a line, which launches one of its modes and measures it both ways.
    struct WavePort {
        /// Its middle. S-parameters refer to its plane. Default: the origin.
        center: Option<Vector>,
        /// Its sides, of which the one along the guide is 0. It must hold the mode's field.
        size: Vector,
        /// Along the guide, into the device.
        direction: Vector,
        /// Which mode, counted from 0 for the highest effective index. Default: 0.
        mode: Option<Number>,
    }
}

impl WavePort {
    pub fn resolve(&self, entry: usize, port: model::Port, scope: &mut Scope) -> Result<model::WavePort, Refusal> {
        let (bounds, normal) = rectangle(&self.center, &self.size, scope)?;
        let way = way_along(unit(&self.direction, scope)?[normal], normal, &self.place)?;
        Ok(model::WavePort {
            entry,
            bounds,
            normal,
            way,
            mode: mode_number(&self.mode, scope)?,
            port,
            is_source: false,
        })
    }
}

/// A port at each placement. One that is its own mirror image is there once.
pub fn images(original: &model::WavePort, placements: &[Placement]) -> Vec<model::WavePort> {
    let mut images: Vec<model::WavePort> = Vec::new();
    for placement in placements {
        let [a, b] = [0, 1].map(|end| placement.point(original.bounds.map(|ends| ends[end])));
        let bounds = [0, 1, 2].map(|axis| [a[axis].min(b[axis]), a[axis].max(b[axis])]);
        if images.iter().all(|earlier| earlier.bounds != bounds) {
            let way = placement.direction([original.way; 3])[original.normal];
            let port = model::Port { phase: original.port.phase + placement.phase, ..original.port.clone() };
            images.push(model::WavePort { bounds, way, port, ..*original });
        }
    }
    images
}
