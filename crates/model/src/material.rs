//! What objects are made of.

/// What an object is made of.
#[derive(Clone, Debug, PartialEq)]
pub enum Material {
    /// A perfect electric conductor.
    Pec,
    /// A perfect magnetic conductor.
    Pmc,
    /// Anything that a field can enter.
    Medium(Medium),
}

/// A linear, isotropic, passive medium.
#[derive(Clone, Debug, PartialEq)]
pub struct Medium {
    /// Relative permittivity, above 0.
    pub epsilon: f64,
    /// Relative permeability, above 0.
    pub mu: f64,
    /// Electric conductivity, S/m, not negative.
    pub conductivity: f64,
    /// Magnetic conductivity, Ω/m, not negative.
    pub magnetic_conductivity: f64,
}

impl Medium {
    /// Empty space.
    pub const VACUUM: Self = Self { epsilon: 1.0, mu: 1.0, conductivity: 0.0, magnetic_conductivity: 0.0 };

    /// Refractive index, losses aside.
    pub fn index(&self) -> f64 {
        (self.epsilon * self.mu).sqrt()
    }

    /// Whether the medium absorbs.
    pub fn is_lossy(&self) -> bool {
        self.conductivity > 0.0 || self.magnetic_conductivity > 0.0
    }
}
