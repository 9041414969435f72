//! What a run records, and when it ends.

use crate::{Component, Point};

/// A named recording.
#[derive(Clone, Debug, PartialEq)]
pub struct Monitor {
    /// Its key in the scenario and in the result.
    pub name: String,
    /// What it records.
    pub kind: MonitorKind,
    /// Hz, each above 0, in the order asked for. Empty where there is no spectrum; a probe or a search for
    /// resonances without any takes the waveform's band.
    pub frequencies: Vec<f64>,
}

impl Monitor {
    /// Its path in the scenario.
    pub fn place(&self) -> String {
        format!("monitors.{}", self.name)
    }
}

/// The kinds of recording.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum MonitorKind {
    /// E and H at a point against time, with their spectrum.
    Probe { position: Point },
    /// The radiation pattern, from arrays on a box. Without a `size` the box lies just inside the absorber.
    FarField { center: Point, size: Option<Point> },
    /// Field energy in the domain against time.
    Energy,
    /// Steady-state amplitude and phase over the domain. The component defaults to the one out of the plane.
    FieldMap { component: Option<Component> },
    /// The share of the outgoing energy that the boundaries send back.
    BoundaryReflection,
    /// Scattering, absorption and extinction of the one plane wave.
    CrossSections,
    /// What a periodic structure does to the one plane wave. Each of `angles`, from the normal and below a right angle,
    /// repeats the run. `sensitivity` repeats it with a higher index in the last medium, for the shift of a dip.
    ReflectionTransmission { angles: Vec<f64>, sensitivity: bool },
    /// Power through a line, counted towards the right of the way from `from` to `to`. The ends differ. In 3D they are the
    /// low and the high corner of a rectangle across an axis, and it counts along that axis.
    Flux { from: Point, to: Point },
    /// The frequencies at which the field at a point rings on, between the lowest and the highest of the monitor's.
    Resonances { position: Point },
    /// The amplitudes of the first `count` modes of the guide that a line along x or y cuts, or in 3D a rectangle.
    Mode { from: Point, to: Point, count: usize },
    /// In 3D and for screens: the steady field on the plane across the axis `normal`, at that coordinate. The
    /// intensity is always reported, and a component's amplitude and phase if one is named.
    PlaneMap { normal: usize, at: f64, component: Option<Component> },
    /// The impedance and match of the port with this place among [`Model::ports`](crate::Model::ports), with all
    /// sources on. Without wave ports that is its index in the model's `lumped`.
    Port { lumped: usize },
    /// The scattering matrix of all ports.
    SParameters,
    /// The power of point sources, over what they would give in the unbounded medium around them.
    Emission,
    /// The current along every thin wire.
    WireCurrent,
    /// For screens: the surface current.
    CurrentMap,
    /// For screens: cross-sections against the plane wave's angle from the normal, in its own plane of incidence.
    CrossSectionsByAngle { angles: Vec<f64> },
    /// For edge elements: the first `count` modes of the guide. The frequencies, if any, are for dispersion curves.
    Modes { count: usize },
    /// The lowest `count` bands of a crystal, through the named points of `path` with `between` more between each pair.
    Bands { path: Vec<String>, count: usize, between: usize },
}

impl MonitorKind {
    /// Its `type` in a scenario.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Probe { .. } => "probe",
            Self::FarField { .. } => "far_field",
            Self::Energy => "energy",
            Self::FieldMap { .. } | Self::PlaneMap { .. } => "field_map",
            Self::BoundaryReflection => "boundary_reflection",
            Self::CrossSections | Self::CrossSectionsByAngle { .. } => "cross_sections",
            Self::ReflectionTransmission { .. } => "reflection_transmission",
            Self::Flux { .. } => "flux",
            Self::Resonances { .. } => "resonances",
            Self::Mode { .. } => "mode",
            Self::Port { .. } => "port",
            Self::SParameters => "s_parameters",
            Self::Emission => "emission",
            Self::WireCurrent => "wire_current",
            Self::CurrentMap => "current_map",
            Self::Modes { .. } => "modes",
            Self::Bands { .. } => "bands",
        }
    }
}

/// When a run ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Stop {
    /// Once the energy is `decay_db` (negative) below its maximum, or a continuous wave has settled that far.
    /// Without `max_steps` the solver sets a limit from the size of the domain. It may lower a level that
    /// `is_default`.
    Decay { decay_db: f64, max_steps: Option<u64>, is_default: bool },
    /// After exactly this many steps.
    Steps(u64),
}

impl Stop {
    /// The stop level of a scenario that names none, dB.
    pub const DEFAULT_DB: f64 = -60.0;
}
