//! What lies beyond each side of the domain.

use huygens_model::{self as model, Refusal, refuse};

use super::Domain;
use crate::read::ShortOrLong;
use crate::space::Space;

words! {
    Boundary(model::Boundary) {
        "pml" => model::Boundary::Pml,
        "pec" => model::Boundary::Pec,
        "pmc" => model::Boundary::Pmc,
        "periodic" => model::Boundary::Periodic,
        "mur" => model::Boundary::Mur,
        "liao" => model::Boundary::Liao,
    }
}

record! {
    /// The kind of each side. A single side overrides its axis, and sides not named are pml.
    struct Sides {
        /// The left and right sides.
        x: Option<Boundary>,
        /// The bottom and top sides.
        y: Option<Boundary>,
        /// The left side.
        x_low as "x-": Option<Boundary>,
        /// The right side.
        x_high as "x+": Option<Boundary>,
        /// The bottom side.
        y_low as "y-": Option<Boundary>,
        /// The top side.
        y_high as "y+": Option<Boundary>,
        /// In 3D: both sides across z.
        z: Option<Boundary>,
        /// In 3D: the side at the least z.
        z_low as "z-": Option<Boundary>,
        /// In 3D: the side at the greatest z.
        z_high as "z+": Option<Boundary>,
    }
}

impl Domain {
    pub(super) fn boundaries(&self, space: Space) -> Result<[[model::Boundary; 2]; 3], Refusal> {
        let named = match &self.boundaries {
            None => [[None; 2]; 3],
            Some(ShortOrLong::Short(all)) => {
                [[Some(*all); 2], [Some(*all); 2], [Some(*all).filter(|_| space == Space::Volume); 2]]
            }
            Some(ShortOrLong::Long(sides)) => {
                for (key, side) in [("z", sides.z), ("z-", sides.z_low), ("z+", sides.z_high)] {
                    space.admit_key(&[Space::Volume], &sides.place, (key, side.is_some()))?;
                }
                [
                    [sides.x_low.or(sides.x), sides.x_high.or(sides.x)],
                    [sides.y_low.or(sides.y), sides.y_high.or(sides.y)],
                    [sides.z_low.or(sides.z), sides.z_high.or(sides.z)],
                ]
            }
        };
        let default = if space == Space::Fem { model::Boundary::Pec } else { model::Boundary::Pml };
        let boundaries = named.map(|axis| axis.map(|side| side.map_or(default, |word| word.0)));
        for (axis, sides) in ["x", "y", "z"].into_iter().zip(boundaries) {
            if sides.contains(&model::Boundary::Periodic) && sides[0] != sides[1] {
                refuse!(self.place.key("boundaries"), one_periodic_side, axis);
            }
        }
        Ok(boundaries)
    }
}
