//! A mesh of rectangles on graded lines. A cell that an outline passes through is cut along it into triangles, so that
//! every element holds one material and curves cost no order of convergence.

mod features;
mod pieces;
mod spacing;
mod trace;

use std::collections::HashMap;

use huygens_model::Boundary;
use huygens_model::geometry::Vertex;

pub use self::features::features;
pub use self::pieces::double_area;
pub use self::spacing::Spacing;
use self::trace::{Tracing, interval};
use crate::cross_section::{CrossSection, PEC};

/// A rectangle, from its lower left corner, or a triangle. Both run anticlockwise.
pub struct Element {
    nodes: [u32; 4],
    edges: [u32; 4],
    sides: u8,
    pub fill: usize,
}

impl Element {
    pub fn nodes(&self) -> &[u32] {
        &self.nodes[..self.sides as usize]
    }

    /// Each from the node of the same index to the next.
    pub fn edges(&self) -> &[u32] {
        &self.edges[..self.sides as usize]
    }
}

pub struct Edge {
    /// Ascending, which is the edge's direction.
    pub nodes: [u32; 2],
    /// The elements on its two sides. On the boundary of the field they are the same.
    pub elements: [u32; 2],
    pub is_conducting: bool,
}

/// Perfect conductors hold no elements, though nodes may lie within them.
pub struct Mesh {
    pub lines: [Vec<f64>; 2],
    pub nodes: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub elements: Vec<Element>,
    /// For each cell, row by row, its first element; and the count of all.
    firsts: Vec<u32>,
    /// The area that the mesh gives each fill.
    pub areas: Vec<f64>,
}

fn sides(nodes: &[u32]) -> impl Iterator<Item = [u32; 2]> + '_ {
    nodes.iter().zip(nodes.iter().cycle().skip(1)).map(|(&from, &to)| [from.min(to), from.max(to)])
}

impl Mesh {
    pub fn new(cross_section: &CrossSection, lines: &[Vec<f64>; 2]) -> Self {
        let tracing = Tracing::new(cross_section, lines);
        let mut mesh = Self {
            lines: lines.clone(),
            nodes: tracing.nodes.clone(),
            edges: Vec::new(),
            elements: Vec::new(),
            firsts: vec![0],
            areas: vec![0.0; cross_section.materials.len()],
        };
        let (mut known, mut conducting) = (HashMap::new(), tracing.sheet_edges());
        for cell in (0..lines[1].len() - 1).flat_map(|row| (0..lines[0].len() - 1).map(move |column| [column, row])) {
            let cut = pieces::cut(tracing.boundary(cell), tracing.chords.get(&cell).map_or(&[], Vec::as_slice));
            let (is_blocked, pieces) = (cut.is_none(), cut.unwrap_or_else(|| vec![tracing.boundary(cell)]));
            for piece in &pieces {
                let corners: Vec<Vertex> = piece.iter().map(|&node| mesh.nodes[node as usize]).collect();
                let fill = if is_blocked { PEC } else { cross_section.fill(pieces::centroid(&corners)) };
                let fan = corners[1..].windows(2).map(|pair| double_area([corners[0], pair[0], pair[1]]));
                mesh.areas[fill] += fan.sum::<f64>() / 2.0;
                match cross_section.medium(fill) {
                    None if fill == PEC => conducting.extend(sides(piece)),
                    None => {}
                    Some(_) if pieces.len() == 1 && piece.len() == 4 => mesh.add(piece, fill, &mut known),
                    Some(_) => {
                        for triangle in pieces::triangles(&corners) {
                            mesh.add(&triangle.map(|index| piece[index]), fill, &mut known);
                        }
                    }
                }
            }
            mesh.firsts.push(mesh.elements.len() as u32);
        }
        for [from, to] in conducting {
            if let Some(&edge) = known.get(&[from.min(to), from.max(to)]) {
                mesh.edges[edge as usize].is_conducting = true;
            }
        }
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let on_wall = |node: u32| mesh.nodes[node as usize][axis] == cross_section.bounds[axis][side];
            for edge in mesh.edges.iter_mut().filter(|edge| edge.nodes.into_iter().all(on_wall)) {
                edge.is_conducting |= cross_section.walls[axis][side] == Boundary::Pec;
            }
        }
        mesh
    }

    fn add(&mut self, nodes: &[u32], fill: usize, known: &mut HashMap<[u32; 2], u32>) {
        let number = self.elements.len() as u32;
        let mut element = Element { nodes: [0; 4], edges: [0; 4], sides: nodes.len() as u8, fill };
        element.nodes[..nodes.len()].copy_from_slice(nodes);
        for (ends, edge) in sides(nodes).zip(&mut element.edges) {
            *edge = *known.entry(ends).or_insert_with(|| {
                self.edges.push(Edge { nodes: ends, elements: [number; 2], is_conducting: false });
                self.edges.len() as u32 - 1
            });
            self.edges[*edge as usize].elements[1] = number;
        }
        self.elements.push(element);
    }

    /// The element that holds a point; `None` in a conductor. A point on a conductor's surface is outside it.
    pub fn locate(&self, point: Vertex) -> Option<usize> {
        const NUDGE: f64 = 1e-10;
        let holds = |&element: &usize| {
            let nodes = self.elements[element].nodes();
            (0..nodes.len()).all(|side| {
                let [from, to] = [side, (side + 1) % nodes.len()].map(|index| self.nodes[nodes[index] as usize]);
                double_area([from, to, point]) >= -NUDGE * (to[0] - from[0]).hypot(to[1] - from[1])
            })
        };
        [[NUDGE, NUDGE], [-NUDGE, NUDGE], [NUDGE, -NUDGE], [-NUDGE, -NUDGE]].into_iter().find_map(|nudge| {
            let [column, row] = [0, 1].map(|axis| interval(&self.lines[axis], point[axis] + nudge[axis]));
            let cell = row * (self.lines[0].len() - 1) + column;
            (self.firsts[cell] as usize..self.firsts[cell + 1] as usize).find(holds)
        })
    }

    /// The edges that lie on no line, by their ends.
    pub fn cuts(&self) -> impl Iterator<Item = [Vertex; 2]> + '_ {
        let ends = self.edges.iter().map(|edge| edge.nodes.map(|node| self.nodes[node as usize]));
        ends.filter(|[from, to]| from[0] != to[0] && from[1] != to[1])
    }
}
