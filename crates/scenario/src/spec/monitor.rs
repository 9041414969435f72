//! What a run records.

#[macro_use]
mod samples;

mod bands;
mod map;
mod ports;

use huygens_model::{self as model, MonitorKind as Kind, Refusal, message, refuse, refuse_if};

use self::bands::Bands;
use self::map::FieldMap;
use self::ports::{PortMonitor, SParameters, needs_ports};
use self::samples::Samples;
use super::{at_most, is_printable_name, wave};
use crate::expression::{Number, Vector};
use crate::read::Place;
use crate::record::{NoKeys, Tagged};
use crate::scope::Scope;
use crate::space::{Space, require_all_solvers};
use crate::{Dimension, limits, suggest};

const DEFAULT_MODES: usize = 6;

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
        "port" => Port(PortMonitor),
        "s_parameters" => SParameters(SParameters),
        "wire_current" => WireCurrent(WireCurrent),
        "emission" => Emission(Emission),
        "current_map" => CurrentMap(CurrentMap),
        "modes" => Modes(Modes),
        "bands" => Bands(Bands),
    }
}

spectral_record! {
    /// E and H at a point against time, with their spectrum.
    struct Probe {
        /// Where it is.
        position: Vector,
    }
}

spectral_record! {
    /// The radiation pattern, from arrays of Huygens elements on a box round the sources.
    struct FarField {
        /// The centre of the box, if it has a size. Default: the origin.
        center: Option<Vector>,
        /// The sides of the box. Default: just inside the absorber.
        size: Option<Vector>,
    }
}

record! {
    /// The field energy in the domain against time.
    struct Energy {}
}

record! {
    /// The share of the outgoing energy that the boundaries send back.
    struct BoundaryReflection {}
}

spectral_record! {
    /// The scattering, absorption and extinction of the objects in a plane wave: widths in 2D, otherwise areas.
    struct CrossSections {
        /// For the screen solver: angles of incidence to sweep, in degrees from the normal.
        angles: Option<Samples>,
    }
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
    /// The power through a line, counted towards the right of the way from one end to the other. In 3D, that through
    /// a rectangle, counted along the positive axis.
    struct Flux {
        /// In 2D: one end.
        from: Option<Vector>,
        /// The other end.
        to: Option<Vector>,
        /// In 3D: the rectangle's middle. Default: the origin.
        center: Option<Vector>,
        /// Its sides, of which one is 0.
        size: Option<Vector>,
    }
}

spectral_record! {
    /// The frequencies and quality factors at which the field rings on, within the band given or else the waveform's.
    struct Resonances {
        /// Where it listens.
        position: Vector,
    }
}

spectral_record! {
    /// The modes of a guide on a line along x or y that cuts it, or in 3D on a rectangle: their indices, powers and
    /// S-parameters.
    struct ModeMonitor {
        /// In 2D: one end of the line. Forward is to the right of the way from here to the other end.
        from: Option<Vector>,
        /// The other end.
        to: Option<Vector>,
        /// In 3D: the rectangle's middle. Forward is along the positive axis. Default: the origin.
        center: Option<Vector>,
        /// Its sides, of which the one along the guide is 0.
        size: Option<Vector>,
        /// How many modes, from the highest effective index down. Default: 1.
        count: Option<Number>,
    }
}

spectral_record! {
    /// The Purcell factor: the power of point sources, over what they would give in the unbounded medium around them.
    struct Emission {}
}

spectral_record! {
    /// In 3D: the current along every thin wire.
    struct WireCurrent {}
}

spectral_record! {
    /// For the screen solver: the current on the screens.
    struct CurrentMap {}
}

spectral_record! {
    /// For the fem solver: a guide's cut-off frequencies and fields, and at any frequencies given its dispersion.
    struct Modes {
        /// How many modes, from the lowest cut-off up. Default: 6.
        count: Option<Number>,
    }
}

impl MonitorKind {
    /// Refuses a kind that the format has only for other scenes. What a solver lacks beyond that, it refuses itself.
    fn check(&self, space: Space, entry: &Place) -> Result<(), Refusal> {
        let (home, instead) = match self {
            Self::Mode(_) if space == Space::Fem => (Space::Plane, message!(use_kind, kind = "modes")),
            Self::Modes(_) if space == Space::Plane => (Space::Fem, message!(use_kind, kind = "mode")),
            Self::Flux(_) | Self::Mode(_) | Self::Emission(_) if space != Space::Volume => {
                (Space::Plane, message!(remove_it))
            }
            Self::Port(_) | Self::SParameters(_) | Self::WireCurrent(_) => (Space::Volume, message!(remove_it)),
            Self::CurrentMap(_) => (Space::Screen, message!(use_kind, kind = "field_map")),
            Self::Modes(_) => (Space::Fem, message!(remove_it)),
            Self::Bands(_) => (Space::Plane, message!(remove_it)),
            _ => return Ok(()),
        };
        space.admit(&[home], &entry.key("type"), Some(&suggest::quoted(self.word())), instead)
    }

    /// The kind and its frequencies.
    fn resolve(
        &self,
        scope: &mut Scope,
        polarization: model::Polarization,
        ports: &[&str],
    ) -> Result<(Kind, Vec<f64>), Refusal> {
        Ok(match self {
            Self::Probe(probe) => {
                (Kind::Probe { position: scope.location(&probe.position)? }, probe.band().optional(scope)?)
            }
            Self::FarField(far) => {
                refuse_if!(far.center.is_some() && far.size.is_none(), far.place.key("center"), center_without_size);
                let center = scope.point_or_origin(&far.center)?;
                let size = far.size.as_ref().map(|size| scope.lengths(size, Scope::positive)).transpose()?;
                (Kind::FarField { center, size }, far.band().required(scope)?)
            }
            Self::Energy(_) => (Kind::Energy, Vec::new()),
            Self::FieldMap(map) => (map.resolve(scope, polarization)?, map.band().required(scope)?),
            Self::BoundaryReflection(_) => (Kind::BoundaryReflection, Vec::new()),
            Self::CrossSections(monitor) => {
                scope.space.admit_key(&[Space::Screen], &monitor.place, ("angles", monitor.angles.is_some()))?;
                let angles = monitor.angles.as_ref().map(|angles| angles.angles(&monitor.place.key("angles"), scope));
                let kind =
                    angles.transpose()?.map_or(Kind::CrossSections, |angles| Kind::CrossSectionsByAngle { angles });
                (kind, monitor.band().required(scope)?)
            }
            Self::ReflectionTransmission(monitor) => {
                let angles = monitor.angles.as_ref().map(|angles| angles.angles(&monitor.place.key("angles"), scope));
                let (angles, sensitivity) =
                    (angles.transpose()?.unwrap_or_default(), monitor.sensitivity == Some(true));
                (Kind::ReflectionTransmission { angles, sensitivity }, monitor.band().required(scope)?)
            }
            Self::Flux(flux) => {
                let [from, to] = wave::surface([&flux.from, &flux.to, &flux.center, &flux.size], &flux.place, scope)?;
                (Kind::Flux { from, to }, flux.band().required(scope)?)
            }
            Self::Resonances(monitor) => {
                require_all_solvers()?;
                let band = monitor.band().optional(scope)?;
                if !band.is_empty() && band.iter().all(|&frequency| frequency == band[0]) {
                    refuse!(monitor.place, resonances_without_band);
                }
                (Kind::Resonances { position: scope.point(&monitor.position)? }, band)
            }
            Self::Mode(mode) => {
                let [from, to] = wave::cut([&mode.from, &mode.to, &mode.center, &mode.size], &mode.place, scope)?;
                let count = mode.count.as_ref().map(|count| scope.whole(count, Dimension::Number, 1, limits::MODES));
                (Kind::Mode { from, to, count: count.unwrap_or(Ok(1))? }, mode.band().required(scope)?)
            }
            Self::Port(port) => (Kind::Port { lumped: port.find(ports)? }, port.band().required(scope)?),
            Self::SParameters(matrix) => {
                needs_ports(ports, &matrix.place)?;
                (Kind::SParameters, matrix.band().required(scope)?)
            }
            Self::Emission(emission) => {
                require_all_solvers()?;
                (Kind::Emission, emission.band().required(scope)?)
            }
            Self::WireCurrent(wires) => (Kind::WireCurrent, wires.band().required(scope)?),
            Self::CurrentMap(map) => (Kind::CurrentMap, map.band().required(scope)?),
            Self::Modes(modes) => {
                let count =
                    modes.count.as_ref().map(|count| scope.whole(count, Dimension::Number, 1, limits::GUIDE_MODES));
                (Kind::Modes { count: count.unwrap_or(Ok(DEFAULT_MODES))? }, modes.band().optional(scope)?)
            }
            Self::Bands(bands) => (bands.resolve(scope)?, Vec::new()),
        })
    }
}

/// `ports` are the names of the model's ports.
pub fn resolve(
    entries: &[(String, Monitor)],
    scope: &mut Scope,
    polarization: model::Polarization,
    ports: &[&str],
) -> Result<Vec<model::Monitor>, Refusal> {
    at_most(&Place::default().key("monitors"), entries.len(), limits::MONITORS, message!(counted_monitors))?;
    let resolve = |(name, monitor): &(String, Monitor)| {
        refuse_if!(!is_printable_name(name), monitor.shared.place, bad_monitor_name, limit = limits::NAME_LENGTH);
        monitor.kind.check(scope.space, &monitor.shared.place)?;
        let (kind, frequencies) = monitor.kind.resolve(scope, polarization, ports)?;
        Ok(model::Monitor { name: name.clone(), kind, frequencies })
    };
    entries.iter().map(resolve).collect()
}
