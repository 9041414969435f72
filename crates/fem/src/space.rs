//! The unknowns of a mesh, and the matrices over them.

use num_complex::Complex64;

use crate::algebra::{ElementMatrix, SparseMatrix};
use crate::basis::{Basis, ElementGeometry};
use crate::cross_section::CrossSection;
use crate::media::{LocalMedium, Media};
use crate::mesh::{Element, Mesh};
use crate::topology::Topology;

/// A mesh with an unknown on each edge and each node that lies on no electric conductor.
pub struct Space {
    pub mesh: Mesh,
    pub topology: Topology,
    edge_unknowns: Vec<Option<u32>>,
    node_unknowns: Vec<Option<u32>>,
    pub edge_count: usize,
}

/// What a matrix is over. With both, an element's edges have the indices 0 to 3, and its nodes 4 to 7.
#[derive(Clone, Copy)]
pub enum Dofs {
    Edges,
    Nodes,
    Both,
}

/// What an integrand is given at one point of an element.
pub struct QuadraturePoint {
    pub basis: Basis,
    /// Of each edge function.
    pub curls: [f64; 4],
    pub local: LocalMedium,
    pub inverse_mu: Complex64,
}

impl QuadraturePoint {
    /// The integrand of curl·curl/μ − k²·ε over two edge functions.
    pub fn wave(&self, i: usize, j: usize, k_squared: f64) -> Complex64 {
        self.inverse_mu * (self.curls[i] * self.curls[j]) - k_squared * self.electric(i, j)
    }

    pub fn electric(&self, i: usize, j: usize) -> Complex64 {
        self.local.product(self.basis.edges[i], self.basis.edges[j])
    }

    /// The integrand of ε along the guide over two nodal functions.
    pub fn axial(&self, i: usize, j: usize) -> Complex64 {
        self.local.axial * (self.basis.nodes[i] * self.basis.nodes[j])
    }

    pub fn magnetic(&self, a: [f64; 2], b: [f64; 2]) -> Complex64 {
        self.inverse_mu * (a[0] * b[0] + a[1] * b[1])
    }
}

/// A symmetric form, by the indices of two shape functions with the first not above the second.
pub type Integrand<'a> = &'a dyn Fn(&QuadraturePoint, usize, usize) -> Complex64;

impl Space {
    pub fn new(cross_section: &CrossSection, lines: &[Vec<f64>; 2]) -> Self {
        let mesh = Mesh::new(cross_section, lines);
        let topology = Topology::new(&mesh);
        let mut numbers = 0..;
        let edge_unknowns =
            mesh.edges.iter().map(|edge| if edge.is_conducting { None } else { numbers.next() }).collect();
        let mut node_unknowns = vec![None; mesh.nodes.len()];
        (0..).zip(&topology.free_nodes).for_each(|(unknown, &node)| node_unknowns[node as usize] = Some(unknown));
        Self { mesh, topology, edge_unknowns, node_unknowns, edge_count: numbers.start as usize }
    }

    pub fn node_count(&self) -> usize {
        self.topology.free_nodes.len()
    }

    pub fn edges_of(&self, element: &Element) -> [Option<u32>; 4] {
        std::array::from_fn(|side| self.edge_unknowns[*element.edges().get(side)? as usize])
    }

    pub fn nodes_of(&self, element: &Element) -> [Option<u32>; 4] {
        std::array::from_fn(|corner| self.node_unknowns[*element.nodes().get(corner)? as usize])
    }

    pub fn patches(&self) -> impl Iterator<Item = (&Element, ElementGeometry)> {
        self.mesh.elements.iter().map(|element| (element, ElementGeometry::new(&self.mesh, element)))
    }

    /// The integrals over one element, for the first `size` shape functions.
    pub fn integrals(
        media: &Media,
        fill: usize,
        patch: &ElementGeometry,
        size: usize,
        form: Integrand,
    ) -> [[Complex64; 8]; 8] {
        let mut values = [[Complex64::ZERO; 8]; 8];
        let (local, curls) = (media.at(fill, patch.centre()), patch.signs.map(|sign| sign / patch.area));
        for (point, weight) in patch.quadrature() {
            let place = QuadraturePoint { basis: patch.basis(point), curls, local, inverse_mu: local.mu.inv() };
            for (i, j) in (0..size).flat_map(|j| (0..=j).map(move |i| (i, j))) {
                values[i][j] += weight * form(&place, i, j);
                values[j][i] = values[i][j];
            }
        }
        values
    }

    pub fn matrix(&self, dofs: Dofs, media: &Media, form: Integrand) -> SparseMatrix {
        let (edges, nodes) = (self.edge_count, self.node_count());
        let mut blocks = self.patches().map(|(element, patch)| {
            let (own_edges, own_nodes) = (self.edges_of(element), self.nodes_of(element));
            let (halves, size) = match dofs {
                Dofs::Edges => ([own_edges, [None; 4]], 4),
                Dofs::Nodes => ([own_nodes, [None; 4]], 4),
                Dofs::Both => ([own_edges, own_nodes.map(|node| Some(node? + edges as u32))], 8),
            };
            let unknowns = std::array::from_fn(|index| halves[index / 4][index % 4]);
            ElementMatrix { unknowns, values: Self::integrals(media, element.fill, &patch, size, form) }
        });
        SparseMatrix::assemble([edges, nodes, edges + nodes][dofs as usize], &mut blocks)
    }

    /// The values at all nodes, from those at the unknown ones.
    pub fn on_all_nodes(&self, unknowns: &[f64]) -> Vec<f64> {
        self.node_unknowns.iter().map(|unknown| unknown.map_or(0.0, |unknown| unknowns[unknown as usize])).collect()
    }

    fn free_edges(&self) -> impl Iterator<Item = [usize; 2]> + '_ {
        self.mesh.edges.iter().filter(|edge| !edge.is_conducting).map(|edge| edge.nodes.map(|node| node as usize))
    }

    /// The edge unknowns of the gradient of a function that is given at all nodes.
    pub fn gradient(&self, values: &[f64]) -> Vec<f64> {
        self.free_edges().map(|[from, to]| values[to] - values[from]).collect()
    }

    /// The transpose of the gradient, from edge unknowns to node unknowns.
    pub fn gradient_transposed(&self, edges: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.mesh.nodes.len()];
        for ([from, to], value) in self.free_edges().zip(edges) {
            sums[from] -= value;
            sums[to] += value;
        }
        self.topology.free_nodes.iter().map(|&node| sums[node as usize]).collect()
    }

    /// The sum of an element's edge functions, weighted by their unknowns.
    pub fn field(&self, element: &Element, basis: &Basis, edges: &[f64]) -> [f64; 2] {
        let terms = self.edges_of(element).into_iter().zip(basis.edges);
        let terms = terms.filter_map(|(unknown, shape)| Some((edges[unknown? as usize], shape)));
        terms.fold([0.0; 2], |sum, (value, shape)| [sum[0] + value * shape[0], sum[1] + value * shape[1]])
    }

    /// The integral of the field round an element.
    pub fn circulation(&self, element: &Element, patch: &ElementGeometry, edges: &[f64]) -> f64 {
        let terms = self.edges_of(element).into_iter().zip(patch.signs);
        terms.filter_map(|(unknown, sign)| Some(sign * edges[unknown? as usize])).sum()
    }
}
