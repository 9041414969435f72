//! What a material means to the scheme.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::geometry::Vertex;
use huygens_model::{Grading, Material, Medium, Polarization, Variation};
use num_complex::Complex64;

use crate::grid::{Grid, NODES, Plane};
use huygens_fdtd::{DispersionCorrection, Response};

/// What a material does to the field.
#[derive(Clone, Debug, PartialEq)]
pub enum Substance {
    /// The field enters.
    Medium(Box<GridMedium>),
    /// A conductor on which u is zero: PEC for Ez, PMC for Hz.
    Dirichlet,
    /// A conductor through which no p passes: PMC for Ez, PEC for Hz.
    Neumann,
}

/// A medium on the grid.
#[derive(Clone, Debug, PartialEq)]
pub struct GridMedium {
    /// By plane. Where the medium is turned, the links' are those along and across `axis`.
    responses: [Response; 3],
    axis: Vertex,
    /// The least instantaneous constant of the links and of the nodes, anywhere in the medium.
    pub least: [f64; 2],
    /// What [`DispersionCorrection`] has taken off an electric node's constant.
    pub relief: f64,
    /// χ⁽³⁾, m²/V².
    pub kerr: f64,
    /// With the medium itself and what else it takes to work out the responses at a point.
    graded: Option<(Grading, Medium, DispersionCorrection, f64)>,
}

/// A medium at an interface, after Kottke, Farjadpour and Johnson, "Perturbation theory for anisotropic dielectric
/// interfaces, and application to subpixel smoothing of discretized numerical methods".
pub struct Facing {
    /// To the flux through the interface.
    pub series: Response,
    /// To the field along it.
    pub parallel: Response,
    /// The flux along it that each unit of flux through it brings.
    pub skew: f64,
}

/// The least instantaneous constant of the links and of the nodes in a medium.
pub fn least(medium: &Medium, correction: DispersionCorrection) -> [f64; 2] {
    let range = match &medium.variation {
        Some(Variation::Anisotropic { principal, .. }) if correction.is_electric => [principal[2]; 2],
        Some(Variation::Anisotropic { principal: [x, y, _], .. }) => [x.min(*y), x.max(*y)],
        _ => [medium.least_epsilon(), medium.epsilon],
    };
    let [low, high] = range.map(|epsilon| correction.instant(medium, epsilon));
    [if correction.is_electric { medium.mu } else { range[0] }, low.min(high)]
}

impl Substance {
    pub fn of(material: &Material, grid: &Grid, correction: DispersionCorrection) -> Self {
        match material {
            Material::Medium(medium) => Self::Medium(Box::new(GridMedium::new(medium, correction, grid.time_step))),
            conductor if conductor.is_pec() == (grid.polarization == Polarization::Ez) => Self::Dirichlet,
            _ => Self::Neumann,
        }
    }

    pub fn is_conductor(&self) -> bool {
        !matches!(self, Self::Medium(_))
    }
}

impl GridMedium {
    fn new(medium: &Medium, correction: DispersionCorrection, time_step: f64) -> Self {
        let (principal, rotation, graded) = match &medium.variation {
            Some(Variation::Anisotropic { principal, rotation }) => (*principal, *rotation, None),
            Some(Variation::Graded(grading)) => {
                let plain = Medium { variation: None, ..medium.clone() };
                ([medium.epsilon; 3], 0.0, Some((grading.clone(), plain, correction, time_step)))
            }
            None => ([medium.epsilon; 3], 0.0, None),
        };
        let [magnetic, electric] = [false, true].map(|electric| Response::of(medium, electric, time_step));
        let (mut axis, least) = ([1.0, 0.0], least(medium, correction));
        let responses = if correction.is_electric {
            [magnetic.clone(), magnetic, electric.with_instant(correction.instant(medium, principal[2]))]
        } else {
            // p along a direction is E across it.
            let (sin, cos) = rotation.sin_cos();
            let order = if cos.abs() < 1e-9 { [0, 1] } else { [1, 0] };
            if (sin * cos).abs() > 1e-9 && principal[0] != principal[1] {
                axis = [cos, sin];
            }
            let [along, across] = order.map(|index| electric.with_instant(principal[index]));
            [along, across, magnetic.with_instant(correction.instant(medium, (principal[0] + principal[1]) / 2.0))]
        };
        let relief = if correction.is_electric { principal[2] - responses[NODES].instant } else { 0.0 };
        Self { responses, axis, least, relief, kerr: medium.kerr, graded }
    }

    pub fn is_graded(&self) -> bool {
        self.graded.is_some()
    }

    /// The medium as it is at a point given in metres.
    pub fn at(&self, [x, y]: Vertex) -> Self {
        let Some((grading, medium, correction, time_step)) = &self.graded else { return self.clone() };
        let mut epsilon = grading.at([x, y, 0.0]);
        if medium.is_lossy() || !medium.poles.is_empty() {
            // Each value needs coefficients of its own, so there must not be too many.
            epsilon = ((epsilon.ln() * 4096.0).ceil() / 4096.0).exp();
        }
        Self::new(&Medium { epsilon, ..medium.clone() }, *correction, *time_step)
    }

    pub fn response(&self, plane: Plane) -> &Response {
        &self.responses[plane]
    }

    /// Whether the field in the plane meets the same in both media, everywhere.
    pub fn has_links_of(&self, other: &Self) -> bool {
        let varies = |open: &Self| open.graded.as_ref().is_some_and(|graded| !graded.2.is_electric);
        self.responses[..2] == other.responses[..2] && self.axis == other.axis && !varies(self) && !varies(other)
    }

    /// The direction of its first principal axis.
    pub fn axis(&self) -> Vertex {
        self.axis
    }

    /// Whether it is anisotropic in the plane, with axes that are not the grid's.
    pub fn is_turned(&self) -> bool {
        self.axis != [1.0, 0.0]
    }

    pub fn is_isotropic(&self) -> bool {
        self.responses[0] == self.responses[1]
    }

    pub fn facing(&self, normal: Vertex) -> Facing {
        let [along, across] = [0, 1].map(|plane| self.responses[plane].instant);
        let cos = self.axis[0] * normal[0] + self.axis[1] * normal[1];
        let sin = self.axis[1] * normal[0] - self.axis[0] * normal[1];
        // The tensor on the tangent, and between tangent and normal; written so that an isotropic one stays exact.
        let (series, mixed) = (across + (along - across) * sin * sin, (along - across) * sin * cos);
        let parallel = along + (across - along) * sin * sin - mixed * mixed / series;
        let [series_part, parallel] = [series, parallel].map(|instant| self.responses[0].with_instant(instant));
        Facing { series: series_part, parallel, skew: mixed / series }
    }

    /// The links' and the nodes' constant as the time stepping has them at a frequency in Hz.
    pub fn constants(&self, frequency: f64, grid: &Grid) -> [Complex64; 2] {
        [0, NODES].map(|plane| self.responses[plane].at(frequency, grid.time_step))
    }

    /// The real part of its wavenumber as the time stepping has it, 1/m.
    pub fn wavenumber(&self, frequency: f64, grid: &Grid) -> f64 {
        let [link, node] = self.constants(frequency, grid);
        (link * node).sqrt().re * grid.rate(frequency) / (LIGHT_SPEED * grid.time_step)
    }

    /// u over p in a plane wave.
    pub fn impedance(&self, frequency: f64, grid: &Grid) -> f64 {
        let [link, node] = self.constants(frequency, grid);
        (link / node).sqrt().re
    }
}
