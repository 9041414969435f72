//! Shapes and solids with their materials.

use crate::{Material, Shape, Solid};

/// A shape filled with one material.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    /// Index in the scenario's `objects`. Copies made by repeat or mirror share it, and the original comes first.
    pub entry: usize,
    /// Where the material is.
    pub shape: Shape,
    /// The height of a screen, m; otherwise 0.
    pub z: f64,
    /// What fills the shape.
    pub material: Material,
}

/// A solid filled with one material.
#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    /// Index in the scenario's `objects`. Copies made by repeat or mirror share it, and the original comes first.
    pub entry: usize,
    /// Where the material is.
    pub solid: Solid,
    /// What fills the solid. A wire's is always PEC.
    pub material: Material,
}
