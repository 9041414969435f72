//! What the elements are filled with, at one frequency.

use huygens_model::Variation;
use huygens_model::geometry::Vertex;
use num_complex::Complex64;

use crate::cross_section::CrossSection;

/// Relative permittivity and permeability. Loss makes imaginary parts negative.
#[derive(Clone, Copy)]
pub struct LocalMedium {
    /// The permittivity in the plane.
    pub transverse: [[Complex64; 2]; 2],
    /// The permittivity along the guide.
    pub axial: Complex64,
    pub mu: Complex64,
}

impl LocalMedium {
    /// a·ε·b for vectors in the plane.
    pub fn product(&self, a: [f64; 2], b: [f64; 2]) -> Complex64 {
        let [[xx, xy], [_, yy]] = self.transverse;
        xx * (a[0] * b[0]) + xy * (a[0] * b[1] + a[1] * b[0]) + yy * (a[1] * b[1])
    }
}

pub struct Media<'a> {
    cross_section: &'a CrossSection,
    /// By fill: what poles and conductivity add to the permittivity, and the permeability.
    responses: Vec<[Complex64; 2]>,
}

impl<'a> Media<'a> {
    /// At a frequency in hertz.
    pub fn new(cross_section: &'a CrossSection, frequency: f64) -> Self {
        let response = |fill| {
            cross_section.medium(fill).map_or([Complex64::ONE; 2], |medium| {
                [medium.permittivity(frequency) - medium.epsilon, medium.permeability(frequency)]
            })
        };
        Self { cross_section, responses: (0..cross_section.materials.len()).map(response).collect() }
    }

    /// The same without its loss.
    pub fn lossless(cross_section: &'a CrossSection, frequency: f64) -> Self {
        let mut media = Self::new(cross_section, frequency);
        media.responses.iter_mut().flatten().for_each(|value| value.im = 0.0);
        media
    }

    pub fn at(&self, fill: usize, point: Vertex) -> LocalMedium {
        let ([added, mu], medium) = (self.responses[fill], self.cross_section.medium(fill));
        let ([first, second, axial], rotation) = match medium.and_then(|medium| medium.variation.as_ref()) {
            None => ([medium.map_or(1.0, |medium| medium.epsilon); 3], 0.0),
            Some(Variation::Anisotropic { principal, rotation }) => (*principal, *rotation),
            Some(Variation::Graded(grading)) => {
                ([grading.at([point[0] * self.cross_section.unit, point[1] * self.cross_section.unit, 0.0]); 3], 0.0)
            }
        };
        let (sin, cos) = rotation.sin_cos();
        let [xx, yy] = [cos * cos, sin * sin].map(|share| added + second + (first - second) * share);
        let xy = Complex64::from((first - second) * sin * cos);
        LocalMedium { transverse: [[xx, xy], [xy, yy]], axial: added + axial, mu }
    }
}
