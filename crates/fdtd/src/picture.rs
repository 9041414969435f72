//! The field at one instant, brought to the nodes for drawing.

use huygens_model::Component;
use huygens_model::constants::{EPSILON_0, ETA_0};
use huygens_model::geometry::Bounds;

use crate::field::Field;
use crate::grid::{NODES, Plane, Site, shifted};
use crate::scene::Scene;

/// Arrows along the picture's longer side.
const ARROWS: usize = 28;

/// What a picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    /// V/m or A/m. A component of the other polarization is zero.
    Component(Component),
    /// |E|², V²/m².
    Intensity,
    /// J/m³, without what poles hold.
    Energy,
    /// The magnitude of the Poynting vector, W/m².
    PowerFlow,
}

/// Samples that tile the whole grid.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// Columns and rows.
    pub counts: [usize; 2],
    /// What they tile, m.
    pub extent: Bounds,
    /// Row by row from the lowest y.
    pub values: Vec<f32>,
    /// For power flow: position in metres and Poynting vector at a few samples.
    pub arrows: Vec<([f64; 2], [f32; 2])>,
}

impl Picture {
    pub(crate) fn new(field: &Field, scene: &Scene, shown: Shown, most_along_axis: usize) -> Self {
        let grid = &field.layout.grid;
        let nodes = [0, 1].map(|axis| grid.axes[axis].nodes() as usize);
        let gaps = nodes.map(|count| count.div_ceil(most_along_axis.max(1)));
        let counts = [0, 1].map(|axis| nodes[axis] / gaps[axis]);
        let firsts = [0, 1].map(|axis| 1 + (nodes[axis] - 1 - (counts[axis] - 1) * gaps[axis]) / 2);
        let extent = [0, 1].map(|axis| {
            let low = firsts[axis] as f64 - gaps[axis] as f64 / 2.0;
            [low, low + (counts[axis] * gaps[axis]) as f64].map(|end| grid.axes[axis].meters(end))
        });
        let arrow_gap = counts[0].max(counts[1]).div_ceil(ARROWS);
        let mut picture =
            Self { counts, extent, values: Vec::with_capacity(counts[0] * counts[1]), arrows: Vec::new() };
        for line in 0..counts[1] {
            let start = [firsts[0] as i32, (firsts[1] + line * gaps[1]) as i32];
            let span = (counts[0] - 1) * gaps[0] + 1;
            let samples = |plane: Plane, factor: f64| -> Vec<f32> {
                let ends = [0, i32::from(plane != NODES)].map(|by| Site::new(plane, shifted(start, plane % 2, by)));
                let [low, high] = ends.map(|site| field.run(field.layout.address(site), span));
                let factor = (factor * field.scale / 2.0) as f32;
                low.iter().zip(high).step_by(gaps[0]).map(|(low, high)| (low + high) * factor).collect()
            };
            let components = grid.polarization.components();
            if let Shown::Component(component) = shown {
                let (plane, factor) = grid.storage(component);
                picture.values.extend(samples(plane, if components.contains(&component) { factor } else { 0.0 }));
                continue;
            }
            let [x, y, u] = [0, 1, NODES].map(|plane| samples(plane, 1.0));
            let fills = if shown == Shown::Energy { scene.row(start.map(f64::from), span) } else { Vec::new() };
            for column in 0..counts[0] {
                let (node, link) = (u[column] * u[column], x[column] * x[column] + y[column] * y[column]);
                let point = shifted(start, 0, (column * gaps[0]) as i32).map(f64::from);
                let medium = fills.get(column * gaps[0]).and_then(|&fill| scene.medium(fill, point));
                let constant = |plane| medium.as_ref().map_or(0.0, |open| open.response(plane).instant as f32);
                picture.values.push(match shown {
                    Shown::Energy => {
                        let links = constant(0) * x[column].powi(2) + constant(1) * y[column].powi(2);
                        (constant(NODES) * node + links) * (EPSILON_0 / 2.0) as f32
                    }
                    Shown::PowerFlow => u[column].abs() * link.sqrt() / ETA_0 as f32,
                    _ if components[0].is_electric() => node,
                    _ => link,
                });
                if shown == Shown::PowerFlow && [column, line].iter().all(|index| index % arrow_gap == arrow_gap / 2) {
                    let position = grid.meters(point);
                    picture.arrows.push((position, [x[column], y[column]].map(|p| -u[column] * p / ETA_0 as f32)));
                }
            }
        }
        picture
    }
}
