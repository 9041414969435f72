//! What a run records, and when it ends.

use crate::{Component, Point};

/// A named recording.
#[derive(Clone, Debug, PartialEq)]
pub struct Monitor {
    /// Its key in the scenario and in the result.
    pub name: String,
    /// What it records.
    pub kind: MonitorKind,
    /// Hz, each above 0, in the order asked for. Never empty for a far field or a field map. A probe without any
    /// reports the waveform's band.
    pub frequencies: Vec<f64>,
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
}

/// When a run ends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Stop {
    /// Once the energy is `decay_db` (negative) below its maximum, or a continuous wave has settled that far.
    /// Without `max_steps` the solver sets a limit from the size of the domain.
    Decay { decay_db: f64, max_steps: Option<u64> },
    /// After exactly this many steps.
    Steps(u64),
}
