//! What materials mean to the scheme.

use huygens_fdtd::{DispersionCorrection, Response};
use huygens_model::vector::{dot, unit_along};
use huygens_model::{Material, Medium, Point, Variation};
use num_complex::Complex64;

/// A material's number. The background is 0.
pub type Fill = usize;

/// A medium on the grid.
#[derive(Clone)]
pub struct GridMedium {
    pub medium: Medium,
    electric: Response,
    pub magnetic: Response,
    correction: DispersionCorrection,
}

impl GridMedium {
    pub fn new(medium: &Medium, correction: DispersionCorrection, time_step: f64) -> Self {
        let electric = Response::of(medium, true, time_step).with_instant(correction.instant(medium, medium.epsilon));
        Self { medium: medium.clone(), electric, magnetic: Response::of(medium, false, time_step), correction }
    }

    /// To a field along a unit vector, at a point in metres.
    pub fn electric(&self, direction: Point, at: Point) -> Response {
        let epsilon = match &self.medium.variation {
            None => return self.electric.clone(),
            Some(Variation::Anisotropic { principal, rotation }) => {
                let (sin, cos) = rotation.sin_cos();
                let axes = [[cos, sin, 0.0], [-sin, cos, 0.0], unit_along(2)];
                (0..3).map(|own| principal[own] * dot(axes[own], direction).powi(2)).sum()
            }
            Some(Variation::Graded(grading)) if self.electric.is_lossless() => grading.at(at),
            // Each value needs coefficients of its own, so there must not be too many.
            Some(Variation::Graded(grading)) => ((grading.at(at).ln() * 512.0).ceil() / 512.0).exp(),
        };
        self.electric.with_instant(self.instant(epsilon))
    }

    /// Its constant at high frequency, where its own permittivity is `epsilon`.
    pub fn instant(&self, epsilon: f64) -> f64 {
        self.correction.instant(&self.medium, epsilon)
    }

    /// Its least instantaneous permittivity.
    pub fn least(&self) -> f64 {
        self.correction.least(&self.medium)
    }

    /// Whether its ε has loss or poles.
    pub fn has_electric_loss(&self) -> bool {
        !self.electric.is_lossless()
    }

    pub fn is_graded(&self) -> bool {
        matches!(self.medium.variation, Some(Variation::Graded(_)))
    }

    pub fn is_anisotropic(&self) -> bool {
        matches!(self.medium.variation, Some(Variation::Anisotropic { .. }))
    }

    /// Its first principal axis, if it is anisotropic with axes that are not the grid's.
    pub fn turned_axis(&self) -> Option<Point> {
        turned_axis(&self.medium)
    }

    /// ε and μ of an isotropic medium, as the time stepping has them at a frequency in Hz.
    pub fn constants(&self, frequency: f64, time_step: f64) -> [Complex64; 2] {
        [&self.electric, &self.magnetic].map(|response| response.at(frequency, time_step))
    }
}

pub fn turned_axis(medium: &Medium) -> Option<Point> {
    let Some(Variation::Anisotropic { principal, rotation }) = medium.variation else { return None };
    ((2.0 * rotation).sin().abs() > 1e-9 && principal[0] != principal[1]).then(|| [rotation.cos(), rotation.sin(), 0.0])
}

/// The refractive index of [`GridMedium::constants`], with loss as a negative imaginary part.
pub fn index([epsilon, mu]: [Complex64; 2]) -> Complex64 {
    let index = epsilon.sqrt() * mu.sqrt();
    Complex64::new(index.re, -index.im.abs())
}

/// Whether a medium of this refractive index absorbs so little that a far field is reported in it.
pub fn is_clear(index: Complex64) -> bool {
    -index.im <= 1e-3 * index.re
}

/// What a material does to the field.
#[derive(Clone)]
pub enum Substance {
    Medium(Box<GridMedium>),
    Pec,
    Pmc,
}

impl Substance {
    pub fn of(material: &Material, correction: DispersionCorrection, time_step: f64) -> Self {
        match material {
            Material::Medium(medium) => Self::Medium(Box::new(GridMedium::new(medium, correction, time_step))),
            Material::Pec | Material::Metal { .. } => Self::Pec,
            Material::Pmc => Self::Pmc,
        }
    }
}
