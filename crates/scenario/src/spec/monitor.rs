//! What a run records.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{self as model, Refusal};

use super::domain::Component;
use super::{at_most, exclusive};
use crate::expression::{Number, Pair};
use crate::read::{Place, ShortOrLong};
use crate::record::{NoKeys, Tagged};
use crate::scope::Scope;
use crate::{Dimension, limits};

pub type Monitor = Tagged<MonitorKind, NoKeys>;

kinds! {
    enum MonitorKind as "Monitor" by "type" {
        "probe" => Probe(Probe),
        "far_field" => FarField(FarField),
        "energy" => Energy(Energy),
        "field_map" => FieldMap(FieldMap),
        "boundary_reflection" => BoundaryReflection(BoundaryReflection),
    }
    later ["cross_sections", "reflection_transmission", "port", "modes"]
}

/// A record with the two keys by which a monitor's frequencies are given.
macro_rules! spectral_record {
    ($(#[$attribute:meta])* struct $name:ident { $($keys:tt)* }) => {
        record! {
            $(#[$attribute])*
            struct $name {
                $($keys)*
                /// The frequencies to report: a list, or an evenly spaced range.
                frequencies: Option<Samples>,
                /// The same as wavelengths in vacuum.
                wavelengths: Option<Samples>,
            }
        }

        impl $name {
            fn band(&self) -> Band<'_> {
                Band { frequencies: &self.frequencies, wavelengths: &self.wavelengths, place: &self.place }
            }
        }
    };
}

spectral_record! {
    /// E and H at a point against time, with their spectrum.
    struct Probe {
        /// Where it is.
        position: Pair,
    }
}

spectral_record! {
    /// The radiation pattern, from four linear arrays on a box round the sources.
    struct FarField {
        /// The centre of the box, if it has a size. Default: the origin.
        center: Option<Pair>,
        /// The width and height of the box. Default: just inside the absorber.
        size: Option<Pair>,
    }
}

record! {
    /// The field energy in the domain against time.
    struct Energy {}
}

spectral_record! {
    /// The steady-state amplitude and phase over the domain.
    struct FieldMap {
        /// The component to map. Default: the polarization.
        component: Option<Component>,
    }
}

record! {
    /// The share of the outgoing energy that the boundaries send back.
    struct BoundaryReflection {}
}

type Samples = ShortOrLong<Vec<Number>, Range>;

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

impl Samples {
    fn resolve(&self, dimension: Dimension, place: &Place, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        match self {
            Self::Short(list) if list.is_empty() => Err(place.refuse("the list is empty", "Give at least one value")),
            Self::Short(list) => {
                at_most(place, list.len(), limits::FREQUENCIES, "values")?;
                list.iter().map(|number| scope.positive(number, dimension)).collect()
            }
            Self::Long(range) => {
                let (from, to) = (scope.positive(&range.from, dimension)?, scope.positive(&range.to, dimension)?);
                let least = if from == to { 1 } else { 2 };
                let count = scope.whole(&range.count, Dimension::Number, least, limits::FREQUENCIES)?;
                let last = count - 1;
                let sample =
                    |index: usize| if index == last { to } else { from + (to - from) * index as f64 / last as f64 };
                Ok((0..count).map(sample).collect())
            }
        }
    }
}

struct Band<'a> {
    frequencies: &'a Option<Samples>,
    wavelengths: &'a Option<Samples>,
    place: &'a Place,
}

impl Band<'_> {
    /// Hz; empty if neither key is given.
    fn optional(&self, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        exclusive(
            self.place,
            ("frequencies", self.frequencies.is_some()),
            ("wavelengths", self.wavelengths.is_some()),
        )?;
        match (self.frequencies, self.wavelengths) {
            (Some(samples), _) => samples.resolve(Dimension::Frequency, &self.place.key("frequencies"), scope),
            (_, Some(samples)) => {
                let wavelengths = samples.resolve(Dimension::Length, &self.place.key("wavelengths"), scope)?;
                Ok(wavelengths.into_iter().map(|wavelength| LIGHT_SPEED / wavelength).collect())
            }
            _ => Ok(Vec::new()),
        }
    }

    fn required(&self, scope: &mut Scope) -> Result<Vec<f64>, Refusal> {
        let cure = "Add \"frequencies\" or \"wavelengths\", such as [\"3 GHz\"]";
        let missing = || self.place.key("frequencies").refuse("this monitor needs frequencies", cure);
        Some(self.optional(scope)?).filter(|frequencies| !frequencies.is_empty()).ok_or_else(missing)
    }
}

impl MonitorKind {
    /// The kind and its frequencies.
    fn resolve(
        &self,
        scope: &mut Scope,
        polarization: model::Polarization,
    ) -> Result<(model::MonitorKind, Vec<f64>), Refusal> {
        Ok(match self {
            Self::Probe(probe) => {
                (model::MonitorKind::Probe { position: scope.point(&probe.position)? }, probe.band().optional(scope)?)
            }
            Self::FarField(far) => {
                if far.center.is_some() && far.size.is_none() {
                    let cause = "a centre has no effect on a box that fills the domain";
                    return Err(far.place.key("center").refuse(cause, "Add \"size\", or remove \"center\""));
                }
                let center = far.center.as_ref().map(|center| scope.point(center)).transpose()?.unwrap_or_default();
                let size = far.size.as_ref().map(|size| scope.lengths(size, Scope::positive)).transpose()?;
                (model::MonitorKind::FarField { center, size }, far.band().required(scope)?)
            }
            Self::Energy(_) => (model::MonitorKind::Energy, Vec::new()),
            Self::FieldMap(map) => {
                let component = map.component.map(|word| word.resolve(polarization, &map.place)).transpose()?;
                (model::MonitorKind::FieldMap { component }, map.band().required(scope)?)
            }
            Self::BoundaryReflection(_) => (model::MonitorKind::BoundaryReflection, Vec::new()),
        })
    }
}

pub fn resolve(
    entries: &[(String, Monitor)],
    scope: &mut Scope,
    polarization: model::Polarization,
) -> Result<Vec<model::Monitor>, Refusal> {
    at_most(&Place::default().key("monitors"), entries.len(), limits::MONITORS, "monitors")?;
    let resolve = |(name, monitor): &(String, Monitor)| {
        // Names reach terminals, table headings and legends.
        if name.is_empty() || name.chars().count() > limits::NAME_LENGTH || name.contains(char::is_control) {
            let cure = format!("Use 1 to {} printable characters", limits::NAME_LENGTH);
            return Err(monitor.shared.place.refuse("this cannot be a monitor's name", cure));
        }
        let (kind, frequencies) = monitor.kind.resolve(scope, polarization)?;
        Ok(model::Monitor { name: name.clone(), kind, frequencies })
    };
    entries.iter().map(resolve).collect()
}
