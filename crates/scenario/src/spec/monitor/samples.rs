//! A monitor's frequencies, wavelengths or angles.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{Refusal, message, refusal};

use crate::expression::Number;
use crate::read::{Place, ShortOrLong};
use crate::scope::Scope;
use crate::spec::{at_most, exclusive};
use crate::{Dimension, limits};

pub type Samples = ShortOrLong<Vec<Number>, Range>;

record! {
    /// Evenly spaced values, both ends included.
    struct Range {
        /// The first value.
        from: Number,
        /// The last value.
        to: Number,
        /// How many values there are.
        count: Number,
    }
}

/// A record with the two keys by which a monitor's frequencies are given.
macro_rules! spectral_record {
    ($(#[$attribute:meta])* struct $name:ident { $($keys:tt)* }) => {
        record! {
            $(#[$attribute])*
            struct $name {
                $($keys)*
                /// The frequencies to report: a list, or an evenly spaced range.
                frequencies: Option<$crate::spec::monitor::samples::Samples>,
                /// The same as wavelengths in vacuum.
                wavelengths: Option<$crate::spec::monitor::samples::Samples>,
            }
        }

        impl $name {
            pub fn band(&self) -> $crate::spec::monitor::samples::Band<'_> {
                $crate::spec::monitor::samples::Band { frequencies: &self.frequencies, wavelengths: &self.wavelengths, place: &self.place }
            }
        }
    };
}

/// Works out one value and checks its range.
type Check<'a> = dyn Fn(&mut Scope, &Number) -> Result<f64, Refusal> + 'a;

impl Samples {
    fn resolve(&self, dimension: Dimension, place: &Place, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        self.values(limits::FREQUENCIES, place, scope, &|scope, number| scope.positive(number, dimension))
    }

    /// Angles of incidence, in radians.
    pub fn angles(&self, place: &Place, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        let allowed = |degrees: f64| (0.0..90.0).contains(&degrees);
        self.values(limits::ANGLES, place, scope, &|scope, number| {
            scope.bounded(number, Dimension::Angle, allowed, message!(range_of_incidence))
        })
    }

    fn values(&self, limit: usize, place: &Place, scope: &mut Scope, value: &Check) -> Result<Vec<f64>, Refusal> {
        match self {
            Self::Short(list) if list.is_empty() => Err(refusal!(place, empty_list)),
            Self::Short(list) => {
                at_most(place, list.len(), limit, message!(counted_values))?;
                list.iter().map(|number| value(scope, number)).collect()
            }
            Self::Long(range) => {
                let (from, to) = (value(scope, &range.from)?, value(scope, &range.to)?);
                let least = if from == to { 1 } else { 2 };
                let count = scope.whole(&range.count, Dimension::Number, least, limit)?;
                let last = count - 1;
                let sample =
                    |index: usize| if index == last { to } else { from + (to - from) * index as f64 / last as f64 };
                Ok((0..count).map(sample).collect())
            }
        }
    }
}

pub struct Band<'a> {
    pub frequencies: &'a Option<Samples>,
    pub wavelengths: &'a Option<Samples>,
    pub place: &'a Place,
}

impl Band<'_> {
    /// Hz; empty if neither key is given.
    pub fn optional(&self, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        let given = [self.frequencies, self.wavelengths].map(Option::is_some);
        exclusive(self.place, ("frequencies", given[0]), ("wavelengths", given[1]))?;
        match (self.frequencies, self.wavelengths) {
            (Some(samples), _) => samples.resolve(Dimension::Frequency, &self.place.key("frequencies"), scope),
            (_, Some(samples)) => {
                let wavelengths = samples.resolve(Dimension::Length, &self.place.key("wavelengths"), scope)?;
                Ok(wavelengths.into_iter().map(|wavelength| LIGHT_SPEED / wavelength).collect())
            }
            _ => Ok(Vec::new()),
        }
    }

    pub fn required(&self, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        let missing = || refusal!(self.place.key("frequencies"), monitor_needs_frequencies);
        Some(self.optional(scope)?).filter(|frequencies| !frequencies.is_empty()).ok_or_else(missing)
    }
}
