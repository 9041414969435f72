//! The Bravais lattice, its reciprocal, and the named points of its Brillouin zone.

use huygens_model::geometry::Vertex;
use huygens_model::{self as model, Domain};

/// An object is repeated so many periods each way.
pub const REACH: i32 = 3;

/// Each name with its multiples of the reciprocal vectors. X and K lie along x.
const SQUARE_POINTS: &[(&str, Vertex)] = &[("G", [0.0, 0.0]), ("X", [0.5, 0.0]), ("Y", [0.0, 0.5]), ("M", [0.5, 0.5])];
const HEXAGONAL_POINTS: &[(&str, Vertex)] = &[("G", [0.0, 0.0]), ("M", [0.5, 0.5]), ("K", [2.0 / 3.0, 1.0 / 3.0])];

/// Images of the usual path's points under the lattice's symmetry, which a crystal need not have.
const SQUARE_IMAGES: &[Vertex] = &[[0.0, 0.5], [0.25, 0.5], [0.375, -0.375], [0.25, -0.25]];
const HEXAGONAL_IMAGES: &[Vertex] = &[[0.5, 0.0], [0.0, 0.5], [0.25, 0.5], [-0.25, 0.25]];

/// How a crystal repeats.
#[derive(Clone, Copy, Debug)]
pub struct Lattice {
    /// Square or hexagonal.
    pub kind: model::Lattice,
    /// a, m.
    pub constant: f64,
    /// The first is (1, 0).
    pub vectors: [Vertex; 2],
    /// The dot product of each with its own lattice vector is 1, and with the other 0.
    reciprocal: [Vertex; 2],
}

pub fn dot(a: Vertex, b: Vertex) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

fn combined([first, second]: [Vertex; 2], [m, n]: Vertex) -> Vertex {
    [0, 1].map(|axis| m * first[axis] + n * second[axis])
}

impl Lattice {
    pub(crate) fn new(domain: &Domain) -> Self {
        let [x, y] = match domain.lattice {
            model::Lattice::Square => [0.0, domain.size[1] / domain.size[0]],
            model::Lattice::Hexagonal => [0.5, 0.75f64.sqrt()],
        };
        let (vectors, reciprocal) = ([[1.0, 0.0], [x, y]], [[1.0, -x / y], [0.0, 1.0 / y]]);
        Self { kind: domain.lattice, constant: domain.size[0], vectors, reciprocal }
    }

    /// That of the unit cell.
    pub(crate) fn area(&self) -> f64 {
        self.vectors[1][1]
    }

    pub(crate) fn lengths(&self) -> Vertex {
        self.vectors.map(|vector| dot(vector, vector).sqrt())
    }

    /// The point at these multiples of the lattice vectors.
    pub fn position(&self, multiples: Vertex) -> Vertex {
        combined(self.vectors, multiples)
    }

    /// The multiples of the lattice vectors that lead to a point.
    pub(crate) fn multiples(&self, position: Vertex) -> Vertex {
        self.reciprocal.map(|vector| dot(vector, position))
    }

    /// The wave vector at these multiples of the reciprocal vectors.
    pub(crate) fn wave_vector(&self, multiples: Vertex) -> Vertex {
        combined(self.reciprocal, multiples)
    }

    /// The multiples by which an object's copies are moved, itself left out.
    pub fn translations() -> impl Iterator<Item = Vertex> {
        let all = (-REACH..=REACH).flat_map(|m| (-REACH..=REACH).map(move |n| [m, n]));
        all.filter(|&multiples| multiples != [0, 0]).map(|multiples| multiples.map(f64::from))
    }

    /// The names that a path may hold, with their wave vectors.
    pub(crate) fn named_points(&self) -> impl Iterator<Item = (&'static str, Vertex)> {
        let points = if self.kind == model::Lattice::Square { SQUARE_POINTS } else { HEXAGONAL_POINTS };
        points.iter().map(|&(name, multiples)| (name, self.wave_vector(multiples)))
    }

    /// Wave vectors at which a crystal of less symmetry than its lattice differs from the usual path.
    pub(crate) fn other_directions(&self) -> impl Iterator<Item = Vertex> {
        let images = if self.kind == model::Lattice::Square { SQUARE_IMAGES } else { HEXAGONAL_IMAGES };
        images.iter().map(|&multiples| self.wave_vector(multiples))
    }

    /// Round the irreducible zone.
    pub(crate) fn usual_path(&self) -> [&'static str; 4] {
        if self.kind == model::Lattice::Square { ["G", "X", "M", "G"] } else { ["G", "M", "K", "G"] }
    }
}
