//! What a run records.

mod samples;

use huygens_model::{self as model, Refusal};

use self::samples::{Band, Samples};
use super::domain::Component;
use super::{at_most, wave};
use crate::expression::{Number, Pair};
use crate::read::Place;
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
        "cross_sections" => CrossSections(CrossSections),
        "reflection_transmission" => ReflectionTransmission(ReflectionTransmission),
        "flux" => Flux(Flux),
        "resonances" => Resonances(Resonances),
        "mode" => Mode(ModeMonitor),
    }
    later ["port", "modes"]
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

spectral_record! {
    /// The scattering, absorption and extinction widths of the objects in a plane wave, with the bistatic pattern.
    struct CrossSections {}
}

spectral_record! {
    /// The reflectance and transmittance of a periodic structure in a plane wave, with each diffraction order.
    struct ReflectionTransmission {
        /// Angles of incidence to sweep as well, in degrees from the normal. Each is one more run.
        angles: Option<Samples>,
        /// Whether to find how far a dip moves per unit of the last medium's index, by running again. Default: false.
        sensitivity: Option<bool>,
    }
}

spectral_record! {
    /// The power through a line, counted towards the right of the way from one end to the other.
    struct Flux {
        /// One end.
        from: Pair,
        /// The other end.
        to: Pair,
    }
}

spectral_record! {
    /// The frequencies and quality factors at which the field rings on, within the band given or else the waveform's.
    struct Resonances {
        /// Where it listens.
        position: Pair,
    }
}

spectral_record! {
    /// The modes of a guide on a line along x or y that cuts it: their indices, powers and S-parameters.
    struct ModeMonitor {
        /// One end of the line. Forward is to the right of the way from here to the other end.
        from: Pair,
        /// The other end.
        to: Pair,
        /// How many modes, from the highest effective index down. Default: 1.
        count: Option<Number>,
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
            Self::CrossSections(monitor) => (model::MonitorKind::CrossSections, monitor.band().required(scope)?),
            Self::ReflectionTransmission(monitor) => {
                let angles = monitor.angles.as_ref().map(|angles| angles.angles(&monitor.place.key("angles"), scope));
                let (angles, sensitivity) =
                    (angles.transpose()?.unwrap_or_default(), monitor.sensitivity == Some(true));
                (model::MonitorKind::ReflectionTransmission { angles, sensitivity }, monitor.band().required(scope)?)
            }
            Self::Flux(flux) => {
                let [from, to] = wave::ends(&flux.from, &flux.to, &flux.place, scope)?;
                (model::MonitorKind::Flux { from, to }, flux.band().required(scope)?)
            }
            Self::Resonances(monitor) => {
                let band = monitor.band().optional(scope)?;
                if !band.is_empty() && band.iter().all(|&frequency| frequency == band[0]) {
                    let cure = "Give its two ends, or leave it out to search the waveform's band";
                    return Err(monitor.place.refuse("one frequency is no band to search", cure));
                }
                (model::MonitorKind::Resonances { position: scope.point(&monitor.position)? }, band)
            }
            Self::Mode(mode) => {
                let [from, to] = wave::cut(&mode.from, &mode.to, &mode.place, scope)?;
                let count = mode.count.as_ref().map(|count| scope.whole(count, Dimension::Number, 1, limits::MODES));
                (model::MonitorKind::Mode { from, to, count: count.unwrap_or(Ok(1))? }, mode.band().required(scope)?)
            }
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
