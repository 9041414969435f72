//! The terms by which a permittivity depends on frequency.

use huygens_model::{self as model, Refusal, message};

use crate::Dimension;
use crate::expression::Number;
use crate::record::{NoKeys, Tagged};
use crate::scope::Scope;

pub type Pole = Tagged<PoleKind, NoKeys>;

kinds! {
    enum PoleKind as "Pole" by "type" {
        "drude" => Drude(Drude),
        "lorentz" => Lorentz(Lorentz),
        "debye" => Debye(Debye),
    }
}

record! {
    /// Free charges: adds -plasma²/(f² - j·f·damping) to epsilon.
    struct Drude {
        /// The plasma frequency: an ordinary frequency or eV, not an angular one.
        plasma: Number,
        /// The collision frequency, likewise.
        damping: Number,
    }
}

record! {
    /// A resonance: adds strength·resonance²/(resonance² - f² + j·f·damping) to epsilon.
    struct Lorentz {
        /// What it adds far below the resonance.
        strength: Number,
        /// An ordinary frequency or eV, not an angular one.
        resonance: Number,
        /// The line's full width, likewise.
        damping: Number,
    }
}

record! {
    /// A relaxation: adds strength/(1 + j2πf·relaxation_time) to epsilon.
    struct Debye {
        /// What it adds at low frequency.
        strength: Number,
        /// In seconds, or with a unit such as "8.3 ps".
        relaxation_time: Number,
    }
}

impl PoleKind {
    pub fn resolve(&self, scope: &mut Scope) -> Result<model::Pole, Refusal> {
        let mut strength =
            |number| scope.bounded(number, Dimension::Number, |value| value >= 0.0, message!(range_of_strength));
        Ok(match self {
            Self::Drude(pole) => model::Pole::Drude {
                plasma: scope.not_negative(&pole.plasma, Dimension::Frequency)?,
                damping: loss(&pole.damping, Dimension::Frequency, scope)?,
            },
            Self::Lorentz(pole) => model::Pole::Lorentz {
                strength: strength(&pole.strength)?,
                resonance: scope.positive(&pole.resonance, Dimension::Frequency)?,
                damping: loss(&pole.damping, Dimension::Frequency, scope)?,
            },
            Self::Debye(pole) => model::Pole::Debye {
                strength: strength(&pole.strength)?,
                relaxation_time: scope.positive(&pole.relaxation_time, Dimension::Time)?,
            },
        })
    }
}

pub fn loss(number: &Number, dimension: Dimension, scope: &mut Scope) -> Result<f64, Refusal> {
    scope.bounded(number, dimension, |value| value >= 0.0, message!(range_of_loss))
}
