//! A number that remembers the units it was written with.
//!
//! Values are kept in the scenario's units, and times in the inverse of its frequency unit, so that plain numbers and
//! numbers with units can meet in one expression.

use huygens_model::{Message, message};

use super::Operator;
use crate::units::Unit;
use crate::{Dimension, Units};

/// The power of each dimension, by its index. Time counts as an inverse frequency.
type Powers = [f32; Dimension::ALL.len()];

const NO_UNIT: Powers = [0.0; Dimension::ALL.len()];

fn powers_of(dimension: Dimension) -> Powers {
    let mut powers = NO_UNIT;
    match dimension {
        Dimension::Number => {}
        Dimension::Time => powers[Dimension::Frequency as usize] = -1.0,
        other => powers[other as usize] = 1.0,
    }
    powers
}

#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub value: f64,
    powers: Powers,
    /// A parameter without a unit is a factor. It may be a length or a frequency, so `powers` may lack those.
    open: bool,
    /// The power of π among the factors, which gives away an angle meant in radians.
    pi_power: f32,
}

impl Quantity {
    pub const PI: Self = Self { pi_power: 1.0, ..Self::plain(std::f64::consts::PI) };

    pub const fn plain(value: f64) -> Self {
        Self { value, powers: NO_UNIT, open: false, pi_power: 0.0 }
    }

    /// `value` in the scenario's units.
    pub fn of(value: f64, dimension: Dimension) -> Self {
        Self { powers: powers_of(dimension), ..Self::plain(value) }
    }

    pub fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// What the quantity stands for once it has a name.
    pub fn named(self) -> Self {
        Self { open: self.open || self.powers == NO_UNIT, ..self }
    }

    pub fn with_unit(self, unit: &Unit, units: &Units) -> Result<Self, Message> {
        if self.powers != NO_UNIT {
            return Err(message!(second_unit, unit = unit.name));
        }
        let scale = match unit.dimension {
            Dimension::Length => unit.size / units.length,
            Dimension::Frequency => unit.size / units.frequency,
            Dimension::Time => unit.size * units.frequency,
            _ => unit.size,
        };
        Ok(Self::of(self.value * scale, unit.dimension))
    }

    /// The dimension that the written units give, if it has a name.
    pub fn dimension(self) -> Option<Dimension> {
        Dimension::ALL.into_iter().map(|entry| entry.0).find(|&dimension| powers_of(dimension) == self.powers)
    }

    fn noun(self) -> Message {
        self.dimension().map_or(message!(dimension_mixed), Dimension::noun)
    }

    /// Whether parameters without units could make up the difference from `powers`.
    fn could_have(self, powers: Powers) -> bool {
        let free = |index: usize| index == Dimension::Length as usize || index == Dimension::Frequency as usize;
        self.open && (0..powers.len()).all(|index| free(index) || self.powers[index] == powers[index])
    }

    /// The value, if the quantity can be what is `wanted`. A number without a unit can be anything.
    pub fn measure(self, wanted: Dimension) -> Result<f64, Message> {
        let powers = powers_of(wanted);
        let fits = match wanted {
            _ if self.powers == powers => true,
            Dimension::Angle if self.pi_power > 0.0 && self.powers[Dimension::Angle as usize] == 0.0 => {
                return Err(message!(angle_in_radians));
            }
            _ if self.powers == NO_UNIT => true,
            // "n * 3 GHz" is hardly meant as a length, whatever n stands for.
            Dimension::Length | Dimension::Frequency => self.could_have(powers) && self.dimension().is_none(),
            Dimension::Time => false,
            _ => self.could_have(powers) || self.could_have(NO_UNIT),
        };
        if fits {
            return Ok(self.value);
        }
        Err(message!(wrong_dimension, found = self.noun(), wanted = wanted.noun(), example = wanted.example()))
    }

    /// Combines two quantities of one kind, as a sum does.
    pub fn join(self, other: Self, function: impl Fn(f64, f64) -> f64) -> Result<Self, Message> {
        // A plain time is in seconds, which is not how times are kept.
        let adopts = |one: Self, kind: Self| {
            (one.powers == NO_UNIT && (one.value == 0.0 || kind.dimension() != Some(Dimension::Time)))
                || (one.dimension().is_none() && one.could_have(kind.powers))
        };
        let kind = if self.powers == other.powers {
            Self { open: self.open || other.open, ..self }
        } else if other.powers != NO_UNIT && adopts(self, other) {
            other
        } else if adopts(other, self) {
            self
        } else {
            return Err(message!(dimensions_differ, first = self.noun(), second = other.noun()));
        };
        Ok(Self { value: function(self.value, other.value), pi_power: self.pi_power.max(other.pi_power), ..kind })
    }

    pub fn power(self, exponent: f64) -> Self {
        let scaled = |power: f32| if power == 0.0 { 0.0 } else { power * exponent as f32 };
        let (value, powers) = (self.value.powf(exponent), self.powers.map(scaled));
        Self { value, powers, open: self.open, pi_power: scaled(self.pi_power) }
    }

    /// A product (`sign` 1) or quotient (`sign` -1) that comes to `value`.
    fn product(self, other: Self, sign: f32, value: f64) -> Self {
        let powers = std::array::from_fn(|index| self.powers[index] + sign * other.powers[index]);
        Self { value, powers, open: self.open || other.open, pi_power: self.pi_power + sign * other.pi_power }
    }

    pub fn apply(self, operator: Operator, other: Self) -> Result<Self, Message> {
        let on = |left, right| operator.on(left, right);
        match operator {
            Operator::Add | Operator::Subtract => self.join(other, on),
            Operator::Multiply => Ok(self.product(other, 1.0, on(self.value, other.value))),
            Operator::Divide => {
                // A plain number under a speed, as in c/100, may be a wavelength or a frequency, as a parameter may.
                let divisor = if self.dimension().is_none() { other.named() } else { other };
                Ok(self.product(divisor, -1.0, on(self.value, other.value)))
            }
            Operator::Power => Ok(self.power(other.measure(Dimension::Number)?)),
            Operator::Less | Operator::AtMost | Operator::Greater | Operator::AtLeast => {
                self.join(other, on).map(|truth| Self::plain(truth.value))
            }
        }
    }
}
