//! The four kinds of scene, which settle how many numbers a vector has and which entries belong.

use huygens_model::{Method, Refusal, has_all_solvers};

use crate::read::Place;

/// What the solver and the domain's size make of a scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    /// FDTD in 2D.
    Plane,
    /// FDTD in 3D.
    Volume,
    /// Plane shapes in a field that has three dimensions.
    Screen,
    /// Edge elements in 2D.
    Fem,
}

impl Space {
    pub fn of(method: Method, axes: usize) -> Self {
        match method {
            Method::Fdtd if axes == 3 => Self::Volume,
            Method::Fdtd => Self::Plane,
            Method::Screen => Self::Screen,
            Method::Fem => Self::Fem,
        }
    }

    /// Whether waves can go in any direction of space.
    pub fn has_depth(self) -> bool {
        matches!(self, Self::Volume | Self::Screen)
    }

    pub fn noun(self) -> &'static str {
        ["a 2D scene", "a 3D scene", "the \"screen\" solver", "the \"fem\" solver"][self as usize]
    }

    /// How a scene that is `self` becomes `other`.
    fn way_to(self, other: Self) -> &'static str {
        match (self, other) {
            (Self::Plane, Self::Volume) => "give domain.size three numbers",
            (Self::Volume, Self::Plane) => "give domain.size two numbers",
            (_, Self::Volume) => "use the \"fdtd\" solver with three numbers in domain.size",
            (_, Self::Plane) => "use the \"fdtd\" solver",
            (_, Self::Screen) => "set \"solver\" to \"screen\"",
            (_, Self::Fem) => "set \"solver\" to \"fem\"",
        }
    }

    /// Refuses `what` unless the scene is one of `homes`. `instead` starts the cure.
    pub fn admit(self, homes: &[Self], place: &Place, what: &str, instead: &str) -> Result<(), Refusal> {
        if homes.contains(&self) {
            return Ok(());
        }
        let cause = format!("{what} is for {}, not for {}", homes[0].noun(), self.noun());
        Err(place.refuse(cause, format!("{instead}, or {}", self.way_to(homes[0]))))
    }

    /// Refuses the key of `parent` if it `is_given` in a scene that is none of `homes`.
    pub fn admit_key(self, homes: &[Self], parent: &Place, (key, is_given): (&str, bool)) -> Result<(), Refusal> {
        if is_given { self.admit(homes, &parent.key(key), "this key", "Remove it") } else { Ok(()) }
    }
}

/// Stands before code that a 2D time-domain scene never reaches, so that the page's first module is linked without it.
#[inline(always)]
pub fn beyond_the_plane() -> Result<(), LeftOut> {
    if has_all_solvers() { Ok(()) } else { Err(LeftOut) }
}

/// A type of its own, because the compiler cannot see that a result with a freshly made [`Refusal`] is not `Ok`.
pub struct LeftOut;

impl From<LeftOut> for Refusal {
    fn from(_: LeftOut) -> Self {
        Self::new("solver", "this build leaves it out", "Reload the page")
    }
}
