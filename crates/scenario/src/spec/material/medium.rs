//! A material given by its constants.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{self as model, Refusal, Variation, message, refusal, refuse};

use super::graded::Formula;
use super::pole::{Pole, loss};
use super::{Definition, Validity, loss_tangent};
use crate::expression::{Number, OneOrList};
use crate::scope::Scope;
use crate::spec::{at_most, exclusive};
use crate::{Dimension, limits, suggest};

record! {
    /// A material given by its constants.
    struct Medium {
        /// The refractive index, instead of epsilon, mu and poles. It takes the same forms as epsilon.
        index: Option<OneOrList<3>>,
        /// Relative permittivity without the poles: a number, an expression in the position x, y and in 3D z, or
        /// three numbers along x, y and z. Default: 1.
        epsilon: Option<OneOrList<3>>,
        /// Degrees by which the axes of three such numbers are turned, anticlockwise about z. Default: 0.
        rotation: Option<Number>,
        /// Relative permeability. Default: 1.
        mu: Option<Number>,
        /// Electric conductivity in S/m. Default: 0.
        conductivity: Option<Number>,
        /// The dielectric's tan δ. It and epsilon hold at the frequency `at`.
        loss_tangent: Option<Number>,
        /// The frequency at which epsilon and loss_tangent hold.
        at: Option<Number>,
        /// Magnetic conductivity in Ω/m. Default: 0.
        magnetic_conductivity: Option<Number>,
        /// Drude, Lorentz and Debye terms, which are added to epsilon.
        poles: Option<Vec<Pole>>,
        /// The Kerr susceptibility χ⁽³⁾ in m²/V². Default: 0.
        kerr: Option<Number>,
        /// The range in which the constants hold. Use outside it gets a warning.
        valid: Option<ValidRange>,
        /// Where the constants come from.
        source: Option<String>,
    }
}

record! {
    /// Two wavelengths or frequencies, each with its unit.
    struct ValidRange {
        /// One end, such as "400 nm" or "1 GHz".
        from: Number,
        /// The other end.
        to: Number,
    }
}

impl ValidRange {
    fn resolve(&self, scope: &mut Scope) -> Result<Validity, Refusal> {
        let mut hertz = |end: &Number| match scope.quantity(end)?.dimension() {
            Some(Dimension::Length) => Ok(LIGHT_SPEED / scope.positive(end, Dimension::Length)?),
            Some(Dimension::Frequency) => scope.positive(end, Dimension::Frequency),
            _ => Err(refusal!(end.place, wavelength_or_frequency)),
        };
        let (from, to) = (hertz(&self.from)?, hertz(&self.to)?);
        Ok([from.min(to), from.max(to)])
    }
}

impl Medium {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Definition, Refusal> {
        for other in [("epsilon", self.epsilon.is_some()), ("mu", self.mu.is_some()), ("poles", self.poles.is_some())] {
            exclusive(&self.place, ("index", self.index.is_some()), other)?;
        }
        let poles = self.poles.as_deref().unwrap_or_default();
        at_most(&self.place.key("poles"), poles.len(), limits::POLES, message!(counted_poles))?;
        let optional_loss = |number: &Option<Number>, dimension, scope: &mut Scope| {
            number.as_ref().map_or(Ok(0.0), |number| loss(number, dimension, scope))
        };
        let mut medium = model::Medium {
            mu: self.mu.as_ref().map_or(Ok(1.0), |mu| relative_constant(mu, false, scope))?,
            conductivity: optional_loss(&self.conductivity, Dimension::Conductivity, scope)?,
            magnetic_conductivity: optional_loss(&self.magnetic_conductivity, Dimension::MagneticConductivity, scope)?,
            poles: poles.iter().map(|pole| pole.kind.resolve(scope)).collect::<Result<_, _>>()?,
            kerr: match &self.kerr {
                Some(kerr) => scope.bounded(kerr, Dimension::Number, |value| value >= 0.0, message!(range_of_kerr))?,
                None => 0.0,
            },
            ..model::Medium::VACUUM
        };
        let formula = self.resolve_epsilon(&mut medium, scope)?;
        let mut valid = self.valid.as_ref().map(|range| range.resolve(scope)).transpose()?;
        match (&self.loss_tangent, &self.at) {
            (None, None) => {}
            (Some(tangent), Some(at)) if poles.is_empty() && formula.is_none() && medium.variation.is_none() => {
                let (tangent, at) =
                    (loss(tangent, Dimension::Number, scope)?, scope.positive(at, Dimension::Frequency)?);
                if tangent > 0.0 {
                    valid = valid.or(Some(loss_tangent::fit(&mut medium, tangent, at)));
                }
            }
            (Some(tangent), Some(_)) => refuse!(tangent.place, loss_tangent_not_plain),
            (tangent, _) => {
                let key = if tangent.is_some() { "at" } else { "loss_tangent" };
                refuse!(self.place.key(key), key_missing, key, parent = &self.place)
            }
        }
        Ok(Definition { material: model::Material::Medium(medium), formula, valid, source: self.source.clone() })
    }

    /// Sets `epsilon` and `variation`, unless they depend on position: then it returns the formula.
    fn resolve_epsilon(&self, medium: &mut model::Medium, scope: &mut Scope) -> Result<Option<Formula>, Refusal> {
        let written = self.index.as_ref().or(self.epsilon.as_ref());
        if let (Some(rotation), None | Some(OneOrList::One(_))) = (&self.rotation, written) {
            refuse!(rotation.place, isotropic_rotation);
        }
        let constant = |number: &Number, scope: &mut Scope| match self.index {
            Some(_) => Ok(scope.positive(number, Dimension::Number)?.powi(2)),
            None => relative_constant(number, true, scope),
        };
        match written {
            None => {}
            Some(OneOrList::One(number)) => match Formula::of(number, self.index.is_some(), scope)? {
                None => medium.epsilon = constant(number, scope)?,
                formula => return Ok(formula),
            },
            Some(OneOrList::List([x, y, z])) => {
                let principal = [constant(x, scope)?, constant(y, scope)?, constant(z, scope)?];
                let rotation = scope.si_or(&self.rotation, Dimension::Angle, 0.0)?;
                medium.epsilon = principal.into_iter().fold(0.0, f64::max);
                medium.variation =
                    (principal != [medium.epsilon; 3]).then_some(Variation::Anisotropic { principal, rotation });
            }
        }
        Ok(None)
    }
}

fn relative_constant(number: &Number, is_epsilon: bool, scope: &mut Scope) -> Result<f64, Refusal> {
    let value = scope.value(number, Dimension::Number)?;
    if value <= 0.0 && is_epsilon {
        refuse!(number.place, epsilon_not_positive, value = suggest::number(value));
    } else if value <= 0.0 {
        refuse!(number.place, mu_not_positive, value = suggest::number(value));
    }
    scope.positive(number, Dimension::Number)
}
