//! A current that is an expression in position.

use std::sync::Arc;

use huygens_model::{Density, Point, Refusal, refuse, refuse_if};
use num_complex::Complex64;

use crate::expression::Number;
use crate::scope::{Positional, Scope};
use crate::spec::theory::check_names;

/// Points of the domain, as shares of its size, at which an expression is tried. None lies on a line of symmetry.
const TRIALS: [[f64; 2]; 4] = [[0.13, 0.29], [-0.31, 0.07], [-0.11, -0.37], [0.41, -0.19]];

record! {
    /// For the fem solver: an electric current that fills the domain.
    struct Current {
        /// Its x component in A/m²: an expression in the position x and y. Default: 0.
        x: Option<Number>,
        /// Its y component. Default: 0.
        y: Option<Number>,
    }
}

fn component(number: &Number, size: Point, scope: &mut Scope) -> Result<Positional, Refusal> {
    if let Some(name) = ["x", "y"].into_iter().find(|name| scope.is_bound(name)) {
        refuse!(number.place, position_is_parameter, name);
    }
    check_names(number, &["x", "y"], scope)?;
    let function = Positional::new(number, scope);
    let trials = TRIALS.map(|[x, y]| function.explained([x * size[0], y * size[1], 0.0]).0);
    trials.into_iter().reduce(Result::or).transpose()?;
    Ok(function)
}

impl Current {
    /// `factor` is the amplitude with its phase, and `size` that of the domain.
    pub fn resolve(&self, entry: usize, factor: Complex64, size: Point, scope: &mut Scope) -> Result<Density, Refusal> {
        refuse_if!(self.x.is_none() && self.y.is_none(), self.place, current_without_component);
        let mut optional = |part: &Option<Number>| part.as_ref().map(|part| component(part, size, scope)).transpose();
        let parts = [optional(&self.x)?, optional(&self.y)?];
        let at = move |point| parts.each_ref().map(|part| factor * part.as_ref().map_or(0.0, |part| part.at(point)));
        Ok(Density { entry, at: Arc::new(at) })
    }
}
