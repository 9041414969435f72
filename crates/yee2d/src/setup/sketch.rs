//! Where waves and monitors have come to lie, for drawing.

use huygens_model::geometry::{Bounds, Vertex};
use huygens_model::{MonitorKind, WaveKind};

use super::Setup;
use crate::array_box::ArrayBox;
use crate::grid::oriented;
use crate::waves::Incident;

/// A wave's or a monitor's place, m.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    /// Its point, if it has one.
    pub point: Option<Vertex>,
    /// Its lines.
    pub lines: Vec<[Vertex; 2]>,
    /// Its box.
    pub region: Option<Bounds>,
}

impl Setup {
    fn in_meters(&self, region: &ArrayBox) -> Bounds {
        let bounds = region.bounds(&self.grid);
        [0, 1].map(|axis| bounds[axis].map(|end| self.grid.axes[axis].meters(end)))
    }

    /// Where a monitor measures.
    pub fn sketch_monitor(&self, monitor: &MonitorKind) -> Sketch {
        let boxed = |center, size| Sketch {
            region: Some(self.in_meters(&ArrayBox::new(&self.grid, center, size))),
            ..Sketch::default()
        };
        match *monitor {
            MonitorKind::Probe { position } | MonitorKind::Resonances { position } => {
                Sketch { point: Some([position[0], position[1]]), ..Sketch::default() }
            }
            MonitorKind::FarField { center, size } => boxed(center, size),
            MonitorKind::CrossSections => boxed([0.0; 3], None),
            MonitorKind::ReflectionTransmission { .. } => {
                let arrays = ArrayBox::new(&self.grid, [0.0; 3], None);
                let bounds = self.in_meters(&arrays);
                let line =
                    |axis: usize, side: usize| bounds[1 - axis].map(|end| oriented(axis, bounds[axis][side], end));
                Sketch {
                    lines: arrays
                        .sides()
                        .iter()
                        .map(|side| line(side.axis, usize::from(side.outwards > 0.0)))
                        .collect(),
                    ..Sketch::default()
                }
            }
            MonitorKind::Flux { from, to } | MonitorKind::Mode { from, to, .. } => {
                Sketch { lines: vec![[from, to].map(|end| [end[0], end[1]])], ..Sketch::default() }
            }
            _ => Sketch::default(),
        }
    }

    /// Where the model's wave with this index starts.
    pub fn sketch_wave(&self, index: usize) -> Sketch {
        let wave = &self.model.waves[index];
        match (&self.incidents[index], &wave.kind) {
            (Incident::Plane(plane), _) => {
                let region = self.in_meters(&plane.region);
                let to_side =
                    |axis: usize| (region[axis][usize::from(wave.direction[axis] < 0.0)] / wave.direction[axis]).abs();
                let reach = to_side(0).min(to_side(1));
                Sketch {
                    point: Some([0, 1].map(|axis| -reach * wave.direction[axis])),
                    region: Some(region),
                    lines: Vec::new(),
                }
            }
            (Incident::Beam(beam), WaveKind::Beam { position, .. }) => {
                let end =
                    |aside: f64| [position[0] - aside * wave.direction[1], position[1] + aside * wave.direction[0]];
                Sketch { lines: vec![[-beam.half_width, beam.half_width].map(end)], ..Sketch::default() }
            }
            (_, &WaveKind::Mode { from, to, .. }) => self.sketch_monitor(&MonitorKind::Flux { from, to }),
            _ => Sketch::default(),
        }
    }
}
