//! Currents and the signal that they carry.

use std::fmt;
use std::sync::Arc;

use num_complex::Complex64;

use crate::{Component, Point};

/// An impressed current: electric for an E component, magnetic for an H component.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    /// Index in the scenario's `sources`. Copies made by repeat or mirror share it, and the original comes first.
    pub entry: usize,
    /// Where the current flows.
    pub extent: Extent,
    /// The field component that it drives; one of the polarization's three.
    pub component: Component,
    /// Peak value: A or V at a point (A·m or V·m in 3D), A/m or V/m along a line. May be negative or zero.
    pub amplitude: f64,
    /// Radians; positive leads.
    pub phase: f64,
}

/// An electric current that fills the domain.
#[derive(Clone)]
pub struct Density {
    /// Index in the scenario's `sources`.
    pub entry: usize,
    /// Its x and y components in A/m² at a point in metres, amplitude and phase included. They may be non-finite.
    pub at: Arc<dyn Fn(Point) -> [Complex64; 2] + Send + Sync>,
}

impl PartialEq for Density {
    fn eq(&self, other: &Self) -> bool {
        self.entry == other.entry && Arc::ptr_eq(&self.at, &other.at)
    }
}

impl fmt::Debug for Density {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Density({})", self.entry)
    }
}

/// Where a source's current flows.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Extent {
    Point(Point),
    /// A sheet of current seen edge on. The ends differ.
    Line {
        from: Point,
        to: Point,
        profile: Profile,
    },
}

/// How a line source's amplitude varies from its middle, where it is 1, to its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// Constant.
    Uniform,
    /// Half a cosine period: the lowest mode between two walls.
    Cosine,
    /// A Gaussian whose 1/e half-width is a quarter of the length.
    Gaussian,
}

impl Profile {
    /// The amplitude at `offset`, which runs from -1 at one end to 1 at the other.
    pub fn at(self, offset: f64) -> f64 {
        match self {
            Self::Uniform => 1.0,
            Self::Cosine => (offset * std::f64::consts::FRAC_PI_2).cos(),
            Self::Gaussian => (-4.0 * offset * offset).exp(),
        }
    }
}

/// A time span. Steps become seconds only once a solver has chosen its time step.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Duration {
    Seconds(f64),
    Steps(f64),
}

impl Duration {
    /// The span in seconds, given the time step.
    pub fn seconds(self, time_step: f64) -> f64 {
        match self {
            Self::Seconds(seconds) => seconds,
            Self::Steps(steps) => steps * time_step,
        }
    }
}

/// The signal that all sources share. Frequencies are in Hz; every value is above 0.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Waveform {
    /// exp(-((t - τ)/(τ/3))²) with τ the delay.
    Gaussian { delay: Duration },
    /// A pulse with no DC part. `bandwidth` is the full width of its spectrum at half amplitude, below twice the
    /// frequency. What is `None` follows from the monitors' band.
    Pulse { frequency: Option<f64>, bandwidth: Option<f64> },
    /// A sine that rises over `ramp` (default: three periods). Without a frequency it takes the monitors' one.
    Continuous { frequency: Option<f64>, ramp: Option<Duration> },
}
