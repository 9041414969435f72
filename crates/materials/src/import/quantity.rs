//! What a column can hold, and the permittivity that two such columns give.

use std::f64::consts::TAU;

use huygens_model::constants::{EPSILON_0, LIGHT_SPEED};
use huygens_model::{Message, message};
use num_complex::Complex64;

use self::Quantity::*;
use super::unit::Kind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    /// Wavelength, energy or frequency.
    Position(Kind),
    Index,
    /// ε′.
    Permittivity,
    Extinction,
    /// Of the intensity, in 1/m.
    Absorption,
    /// ε″.
    DielectricLoss,
    LossTangent,
    /// In S/m.
    Conductivity,
}

/// The real parts, the preferred first.
pub const REAL: [Quantity; 2] = [Index, Permittivity];

impl Quantity {
    pub fn symbol(self) -> &'static str {
        match self {
            Position(_) => "the position",
            Index => "n",
            Permittivity => "ε′",
            Extinction => "k",
            Absorption => "α",
            DielectricLoss => "ε″",
            LossTangent => "tan δ",
            Conductivity => "σ",
        }
    }

    /// How a loss that is neither k nor ε″ becomes one.
    pub fn conversion(self) -> Option<Message> {
        match self {
            Absorption => Some(message!(import_absorption)),
            LossTangent => Some(message!(import_loss_tangent)),
            Conductivity => Some(message!(import_conductivity)),
            _ => None,
        }
    }

    pub fn is_position(self) -> bool {
        matches!(self, Position(_))
    }

    /// The real part that a constant usually comes with.
    pub fn real_part(self) -> Option<Self> {
        match self {
            Position(_) => None,
            Index | Extinction | Absorption => Some(Index),
            Permittivity | DielectricLoss | LossTangent | Conductivity => Some(Permittivity),
        }
    }

    /// The losses that a real part can go with, the preferred first.
    pub fn losses(self) -> [Self; 5] {
        match self {
            Index => [Extinction, Absorption, DielectricLoss, LossTangent, Conductivity],
            _ => [DielectricLoss, LossTangent, Conductivity, Extinction, Absorption],
        }
    }

    /// The size in SI, and for a position in Hz, of values that get a scale factor in a table.
    pub fn scaled_size(self) -> f64 {
        match self {
            Position(_) => 1e13,
            Index | Permittivity => 30.0,
            Extinction | DielectricLoss | LossTangent => 1e-9,
            Absorption | Conductivity => 1e5,
        }
    }
}

/// ε′ - jε″ at a frequency in Hz, from a real part and a loss.
pub fn permittivity(frequency: f64, real: (Quantity, f64), loss: (Quantity, f64)) -> Complex64 {
    let omega = TAU * frequency;
    match (real, loss) {
        (_, (Absorption, alpha)) => permittivity(frequency, real, (Extinction, alpha * LIGHT_SPEED / (2.0 * omega))),
        (_, (Conductivity, sigma)) => permittivity(frequency, real, (DielectricLoss, sigma / (omega * EPSILON_0))),
        ((Index, n), (Extinction, k)) => Complex64::new(n, -k) * Complex64::new(n, -k),
        ((Index, n), (LossTangent, tangent)) => {
            permittivity(frequency, real, (Extinction, n * (tangent.atan() / 2.0).tan()))
        }
        ((Index, n), (_, loss)) => Complex64::new(n * n - (loss / (2.0 * n)).powi(2), -loss),
        ((_, real), (Extinction, k)) => Complex64::new(real, -2.0 * k * (real + k * k).sqrt()),
        ((_, real), (LossTangent, tangent)) => Complex64::new(real, -real.abs() * tangent),
        ((_, real), (_, loss)) => Complex64::new(real, -loss),
    }
}
