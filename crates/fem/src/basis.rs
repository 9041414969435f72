//! The shape functions of lowest order: Nédélec's on edges, and linear ones on nodes.
//!
//! An edge's unknown is the integral of E along it. The gradient of a nodal function is then exactly a sum of edge
//! functions, with weights ±1, and that is what rules out spurious modes.

use huygens_model::geometry::Vertex;

use crate::mesh::{Element, Mesh, double_area};

/// Gauss's rules on 0 to 1, as positions and weights.
const GAUSS_2: [(f64, f64); 2] = [(0.211_324_865_405_187_1, 0.5), (0.788_675_134_594_812_9, 0.5)];
const GAUSS_3: [(f64, f64); 3] =
    [(0.112_701_665_379_258_3, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];

/// An element's geometry.
pub struct ElementGeometry {
    pub sides: usize,
    pub corners: [Vertex; 4],
    /// 1 where an edge runs anticlockwise, and -1 where it runs the other way. Over the area, it is the curl.
    pub signs: [f64; 4],
    pub area: f64,
}

/// The shape functions at one point. A triangle's fourth ones are zero.
#[derive(Default)]
pub struct Basis {
    pub edges: [[f64; 2]; 4],
    pub nodes: [f64; 4],
    pub gradients: [[f64; 2]; 4],
}

impl ElementGeometry {
    pub fn new(mesh: &Mesh, element: &Element) -> Self {
        let (nodes, sides) = (element.nodes(), element.nodes().len());
        let corners: [Vertex; 4] = std::array::from_fn(|index| mesh.nodes[nodes[index.min(sides - 1)] as usize]);
        let mut signs = [0.0; 4];
        (0..sides).for_each(|side| signs[side] = if nodes[side] < nodes[(side + 1) % sides] { 1.0 } else { -1.0 });
        let area = double_area([corners[0], corners[1], corners[2]]) * if sides == 4 { 1.0 } else { 0.5 };
        Self { sides, corners, signs, area }
    }

    pub fn centre(&self) -> Vertex {
        [0, 1].map(|axis| self.corners[..self.sides].iter().map(|corner| corner[axis]).sum::<f64>() / self.sides as f64)
    }

    pub fn basis(&self, point: Vertex) -> Basis {
        let mut basis = if self.sides == 4 { self.on_rectangle(point) } else { self.on_triangle(point) };
        basis.edges.iter_mut().zip(self.signs).for_each(|(edge, sign)| *edge = edge.map(|part| sign * part));
        basis
    }

    fn on_rectangle(&self, point: Vertex) -> Basis {
        let [low, _, high, _] = self.corners;
        let [w, h] = [0, 1].map(|axis| high[axis] - low[axis]);
        let (u, v) = ((point[0] - low[0]) / w, (point[1] - low[1]) / h);
        let (s, t) = (1.0 - u, 1.0 - v);
        Basis {
            edges: [[t / w, 0.0], [0.0, u / h], [-v / w, 0.0], [0.0, -s / h]],
            nodes: [s * t, u * t, u * v, s * v],
            gradients: [[-t / w, -s / h], [t / w, -u / h], [v / w, u / h], [-v / w, s / h]],
        }
    }

    fn on_triangle(&self, point: Vertex) -> Basis {
        let mut basis = Basis::default();
        for corner in 0..3 {
            let [from, to] = [1, 2].map(|next| self.corners[(corner + next) % 3]);
            basis.nodes[corner] = double_area([point, from, to]) / (2.0 * self.area);
            basis.gradients[corner] = [from[1] - to[1], to[0] - from[0]].map(|part| part / (2.0 * self.area));
        }
        for (from, to) in [(0, 1), (1, 2), (2, 0)] {
            basis.edges[from] = [0, 1].map(|axis| {
                basis.nodes[from] * basis.gradients[to][axis] - basis.nodes[to] * basis.gradients[from][axis]
            });
        }
        basis
    }

    /// Points and weights that integrate any product of two shape functions exactly.
    pub fn quadrature(&self) -> impl Iterator<Item = (Vertex, f64)> + '_ {
        self.product_rule(&GAUSS_2)
    }

    /// The same of higher order, for a current. Its error shows as a charge, whose field is large at low frequencies.
    pub fn fine_quadrature(&self) -> impl Iterator<Item = (Vertex, f64)> + '_ {
        self.product_rule(&GAUSS_3)
    }

    /// A triangle is a square whose top side has shrunk to a point.
    fn product_rule(&self, rule: &'static [(f64, f64)]) -> impl Iterator<Item = (Vertex, f64)> + '_ {
        let [a, b, c, d] = self.corners;
        rule.iter().flat_map(move |&(v, along_v)| {
            rule.iter().map(move |&(u, along_u)| {
                let point = [0, 1].map(|i| (1.0 - v) * (a[i] + u * (b[i] - a[i])) + v * (d[i] + u * (c[i] - d[i])));
                (point, along_u * along_v * self.area * if self.sides == 4 { 1.0 } else { 2.0 * (1.0 - v) })
            })
        })
    }
}
