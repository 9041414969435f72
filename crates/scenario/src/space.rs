//! The four kinds of scene, which settle how many numbers a vector has and which entries belong.

pub use huygens_model::require_all_solvers;
use huygens_model::{Message, Method, Refusal, message, refusal};

use huygens_model::diagnostic::Argument;

use crate::read::Place;

/// What the solver and the domain's size make of a scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    /// FDTD, or a crystal's bands, in 2D.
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
            Method::Fdtd | Method::Bands if axes == 3 => Self::Volume,
            Method::Fdtd | Method::Bands => Self::Plane,
            Method::Screen => Self::Screen,
            Method::Fem => Self::Fem,
        }
    }

    /// Whether waves can go in any direction of space.
    pub fn has_depth(self) -> bool {
        matches!(self, Self::Volume | Self::Screen)
    }

    fn noun(self) -> Message {
        match self {
            Self::Plane => message!(space_2d),
            Self::Volume => message!(space_3d),
            Self::Screen => message!(space_screen),
            Self::Fem => message!(space_fem),
        }
    }

    /// How a scene that is `self` becomes `other`.
    fn way_to(self, other: Self) -> Message {
        match (self, other) {
            (Self::Plane, Self::Volume) => message!(switch_to_3d),
            (Self::Volume, Self::Plane) => message!(switch_to_2d),
            (_, Self::Volume) => message!(switch_to_fdtd_3d),
            (_, Self::Plane) => message!(switch_to_fdtd),
            (_, Self::Screen) => message!(switch_to_screen),
            (_, Self::Fem) => message!(switch_to_fem),
        }
    }

    /// Refuses `what`, or without it the key at `place`, unless the scene is one of `homes`. `instead` starts the cure.
    pub fn admit(
        self,
        homes: &[Self],
        place: &Place,
        what: Option<&dyn Argument>,
        instead: Message,
    ) -> Result<(), Refusal> {
        if homes.contains(&self) {
            return Ok(());
        }
        let (home, space, switch) = (homes[0].noun(), self.noun(), self.way_to(homes[0]));
        Err(match what {
            Some(what) => refusal!(place, for_other_space, what = *what, home, space, instead, switch),
            None => refusal!(place, key_for_other_space, home, space, instead, switch),
        })
    }

    /// Refuses the key of `parent` if it `is_given` in a scene that is none of `homes`.
    pub fn admit_key(self, homes: &[Self], parent: &Place, (key, is_given): (&str, bool)) -> Result<(), Refusal> {
        if is_given { self.admit(homes, &parent.key(key), None, message!(remove_it)) } else { Ok(()) }
    }
}
