//! Subpixel smoothing: the media of one pixel as one anisotropic medium, which keeps the error of second order.
//! After Kottke, Farjadpour and Johnson, "Perturbation theory for anisotropic dielectric interfaces".

use huygens_model::geometry::{Fill, Vertex};
use huygens_model::{Polarization, Variation};

use crate::crystal::{Crystal, Filling};
use crate::lattice::dot;

/// A symmetric tensor in the plane: xx, xy and yy.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tensor(pub [f64; 3]);

impl Tensor {
    /// With `factor` times the outer square of a vector added.
    fn plus(self, factor: f64, [x, y]: Vertex) -> Self {
        let [xx, xy, yy] = self.0;
        Self([xx + factor * x * x, xy + factor * x * y, yy + factor * y * y])
    }

    pub fn times(self, [x, y]: Vertex) -> Vertex {
        [self.0[0] * x + self.0[1] * y, self.0[1] * x + self.0[2] * y]
    }

    pub fn inverse(self) -> Self {
        let [xx, xy, yy] = self.0;
        Self([yy, -xy, xx].map(|entry| entry / (xx * yy - xy * xy)))
    }
}

/// What the two fields meet: for Ez these are μ and ε, and for Hz ε and μ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pixel {
    pub in_plane: Tensor,
    pub out_of_plane: f64,
}

fn turned([x, y]: Vertex) -> Vertex {
    [-y, x]
}

impl Crystal {
    /// One fill by itself, at a point.
    pub fn unmixed(&self, fill: Fill, [m, n]: Vertex, polarization: Polarization) -> Pixel {
        let Filling { medium, shift } = &self.fillings[fill as usize];
        let (epsilon, rotation) = match &medium.variation {
            None => ([medium.epsilon; 3], 0.0),
            Some(Variation::Anisotropic { principal, rotation }) => (*principal, *rotation),
            Some(Variation::Graded(grading)) => {
                let [x, y] = self.lattice.position([m - shift[0], n - shift[1]]).map(|x| x * self.lattice.constant);
                ([grading.at([x, y, 0.0]); 3], 0.0)
            }
        };
        let axis = [rotation.cos(), rotation.sin()];
        match polarization {
            Polarization::Ez => Pixel { in_plane: Tensor([medium.mu, 0.0, medium.mu]), out_of_plane: epsilon[2] },
            Polarization::Hz => Pixel {
                in_plane: Tensor::default().plus(epsilon[0], axis).plus(epsilon[1], turned(axis)),
                out_of_plane: medium.mu,
            },
        }
    }

    /// The pixel with these sides round a point.
    pub fn smoothed(&self, center: Vertex, sides: Vertex, polarization: Polarization) -> Pixel {
        let window = self.section.window([0, 1].map(|axis| [-0.5, 0.5].map(|end| center[axis] + end * sides[axis])));
        let areas = window.areas();
        let total: f64 = areas.iter().map(|part| part.1).sum();
        let parts: Vec<_> =
            areas.iter().map(|&(fill, area)| (area / total, self.unmixed(fill, center, polarization))).collect();
        let mut pixel = parts[0].1;
        // Media that differ only for the other field leave a coefficient exactly uniform, which spares its transforms.
        if parts.iter().any(|part| part.1.out_of_plane != pixel.out_of_plane) {
            pixel.out_of_plane = parts.iter().map(|(share, own)| share * own.out_of_plane).sum();
        }
        if parts.iter().any(|part| part.1.in_plane != pixel.in_plane) {
            let lengths = self.lattice.lengths();
            let (normal, agreement) = window.normal(lengths, |a, b| a != b);
            // A normal goes from the cell's coordinates to the plane's as a wave vector does.
            let normal = self.lattice.wave_vector([0, 1].map(|axis| normal[axis] * lengths[axis]));
            let normal = normal.map(|part| part / dot(normal, normal).sqrt());
            // At a corner no one direction prevails, and the layers are taken both ways.
            let [along, across] = [normal, turned(normal)].map(|normal| inverse_of_layers(&parts, normal).0);
            let share = (1.0 + agreement) / 2.0;
            pixel.in_plane = Tensor([0, 1, 2].map(|at| share * along[at] + (1.0 - share) * across[at])).inverse();
        }
        pixel
    }
}

/// The inverse tensor of fine layers, across which the normal flux and the tangential field are continuous.
fn inverse_of_layers(parts: &[(f64, Pixel)], normal: Vertex) -> Tensor {
    let (tangent, mut series, mut skew, mut parallel) = (turned(normal), 0.0, 0.0, 0.0);
    for (share, Pixel { in_plane, .. }) in parts {
        let [nn, nt] = [normal, tangent].map(|way| dot(way, in_plane.times(normal)));
        series += share / nn;
        skew += share * nt / nn;
        parallel += share * (dot(tangent, in_plane.times(tangent)) - nt * nt / nn);
    }
    let leaning = [0, 1].map(|axis| tangent[axis] - skew * normal[axis]);
    Tensor::default().plus(series, normal).plus(1.0 / parallel, leaning)
}
