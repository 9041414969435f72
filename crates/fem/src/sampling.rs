//! Reads a field at points.
//!
//! An element's own field is only of first order away from its centre. The mean of the elements round a node is of
//! second order, so values are taken there and interpolated. No mean reaches across a change of material or a sheet.

use huygens_model::geometry::Vertex;

use crate::basis::ElementGeometry;
use crate::mesh::Mesh;
use crate::space::Space;

/// Samples along the axis that has more elements, and at least along the other.
const MAX_SAMPLES: f64 = 80.0;
const MIN_SAMPLES: f64 = 16.0;

/// How the value at one point follows from the solution. In a conductor it is zero.
#[derive(Default)]
pub struct Interpolant {
    edges: Vec<(u32, [f64; 2])>,
    elements: Vec<(u32, f64)>,
    nodes: Vec<(u32, f64)>,
}

/// The elements of the same material that are reached from `first` by turning round a node.
fn fan(mesh: &Mesh, first: usize, node: u32) -> Vec<usize> {
    let (mut fan, mut done) = (vec![first], 0);
    while let Some(&element) = fan.get(done) {
        let edges = mesh.elements[element].edges().iter().map(|&edge| &mesh.edges[edge as usize]);
        for edge in edges.filter(|edge| !edge.is_conducting && edge.nodes.contains(&node)) {
            for next in edge.elements.map(|next| next as usize) {
                if !fan.contains(&next) && mesh.elements[next].fill == mesh.elements[first].fill {
                    fan.push(next);
                }
            }
        }
        done += 1;
    }
    fan
}

impl Interpolant {
    /// `None` in a conductor.
    pub fn new(space: &Space, point: Vertex) -> Option<Self> {
        let (mesh, mut interpolant) = (&space.mesh, Self::default());
        let home = mesh.locate(point)?;
        let patch = |element: usize| ElementGeometry::new(mesh, &mesh.elements[element]);
        for (&node, share) in mesh.elements[home].nodes().iter().zip(patch(home).basis(point).nodes) {
            interpolant.nodes.push((node, share));
            let fan = fan(mesh, home, node);
            // Between two rectangles of unequal size the smaller is the nearer; a sliver of a triangle says little.
            let all_rectangles = fan.iter().all(|&element| patch(element).sides == 4);
            let weight = |element: usize| if all_rectangles { 1.0 / patch(element).area } else { patch(element).area };
            let total: f64 = fan.iter().map(|&element| weight(element)).sum();
            for &element in &fan {
                let (weight, basis) =
                    (share * weight(element) / total, patch(element).basis(mesh.nodes[node as usize]));
                interpolant.elements.push((element as u32, weight));
                for (unknown, shape) in space.edges_of(&mesh.elements[element]).into_iter().zip(basis.edges) {
                    let Some(unknown) = unknown else { continue };
                    match interpolant.edges.iter_mut().find(|known| known.0 == unknown) {
                        Some(known) => (0..2).for_each(|axis| known.1[axis] += weight * shape[axis]),
                        None => interpolant.edges.push((unknown, shape.map(|part| weight * part))),
                    }
                }
            }
        }
        Some(interpolant)
    }

    /// The x or y part of a field that is given by its edge unknowns.
    pub fn of_edges(&self, values: &[f64], axis: usize) -> f64 {
        self.edges.iter().map(|&(edge, weights)| weights[axis] * values[edge as usize]).sum()
    }

    /// Of a field that is given in each element.
    pub fn of_elements(&self, values: &[f64]) -> f64 {
        self.elements.iter().map(|&(element, weight)| weight * values[element as usize]).sum()
    }

    /// Of a field that is given at all nodes.
    pub fn of_nodes(&self, values: &[f64]) -> f64 {
        self.nodes.iter().map(|&(node, weight)| weight * values[node as usize]).sum()
    }
}

/// The points of a picture, graded like the mesh.
pub struct Raster {
    /// The coordinates of the columns and the rows.
    pub axes: [Vec<f64>; 2],
    /// Row by row from the lowest y.
    pub interpolants: Vec<Interpolant>,
}

impl Raster {
    pub fn new(space: &Space) -> Self {
        let lines = &space.mesh.lines;
        let counts = lines.each_ref().map(|lines| (lines.len() - 1) as f64);
        let axes = [0, 1].map(|axis| {
            let samples = (MAX_SAMPLES * counts[axis] / counts[0].max(counts[1])).round().max(MIN_SAMPLES);
            let position = |sample: usize| {
                let index = (sample as f64 + 0.5) * counts[axis] / samples;
                let [low, high] = [0, 1].map(|end| lines[axis][index as usize + end]);
                low + index.fract() * (high - low)
            };
            (0..samples as usize).map(position).collect::<Vec<f64>>()
        });
        let points = axes[1].iter().flat_map(|&y| axes[0].iter().map(move |&x| [x, y]));
        Self { interpolants: points.map(|point| Interpolant::new(space, point).unwrap_or_default()).collect(), axes }
    }
}
