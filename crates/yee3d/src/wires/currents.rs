//! Where each wire's current lies in the buffer.

use huygens_fdtd::WireTaps;

use super::{Segment, Wire, Wiring};
use crate::compile::{Layout, Terminal};

impl Wiring {
    /// The wires in the scenario's order, and then each port or load that lies on none.
    pub fn taps(&self, layout: &Layout) -> Vec<WireTaps> {
        let all: Vec<(&Segment, &Terminal)> = self.segments.iter().zip(&layout.currents).collect();
        let wire = |segments: &[(&Segment, &Terminal)]| {
            let (Wire { place, points, .. }, mut segments) = (&self.wires[segments[0].0.wire], segments.to_vec());
            segments.sort_by(|a, b| a.0.position.total_cmp(&b.0.position));
            let current = |(segment, Terminal { tap, amperes, .. }): &(&Segment, &Terminal)| {
                vec![(*tap, (if segment.is_reversed { -amperes } else { *amperes }).into())]
            };
            WireTaps {
                place: place.clone(),
                ends: [points[0], points[points.len() - 1]],
                positions: segments.iter().map(|own| own.0.position).collect(),
                points: segments.iter().map(|(own, _)| own.path.at(own.path.length() / 2.0)).collect(),
                currents: segments.iter().map(current).collect(),
            }
        };
        all.chunk_by(|a, b| a.0.wire == b.0.wire).map(wire).collect()
    }
}
