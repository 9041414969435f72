//! The signal that the sources share.

use huygens_model::constants::LIGHT_SPEED;
use huygens_model::{self as model, Refusal, refuse};

use super::exclusive;
use crate::Dimension;
use crate::expression::Number;
use crate::read::Place;
use crate::record::{NoKeys, Tagged};
use crate::scope::Scope;

pub type Waveform = Tagged<WaveformKind, NoKeys>;

kinds! {
    enum WaveformKind as "Waveform" by "type" {
        "gaussian" => Gaussian(Gaussian),
        "pulse" => Pulse(Pulse),
        "continuous" => Continuous(Continuous),
    }
}

record! {
    /// A single hump, exp(-((t - τ)/(τ/3))²), whose spectrum reaches down to DC.
    struct Gaussian {
        /// τ, the time of the peak: in seconds, or such as "30 steps" or "2 ns".
        delay: Number,
    }
}

record! {
    /// A short burst of waves with no DC part.
    struct Pulse {
        /// The middle of its band. Default: that of the monitors' band.
        frequency: Option<Number>,
        /// The same as a wavelength in vacuum.
        wavelength: Option<Number>,
        /// The full width of its spectrum at half amplitude, below twice the frequency. Default: covers the monitors.
        bandwidth: Option<Number>,
    }
}

record! {
    /// A sine wave with a soft start.
    struct Continuous {
        /// Its frequency. Default: the monitors' one.
        frequency: Option<Number>,
        /// The same as a wavelength in vacuum.
        wavelength: Option<Number>,
        /// How long it takes to rise: in seconds, or such as "100 steps" or "2 ns". Default: three periods.
        ramp: Option<Number>,
    }
}

impl WaveformKind {
    pub fn resolve(&self, scope: &mut Scope) -> Result<model::Waveform, Refusal> {
        Ok(match self {
            Self::Gaussian(gaussian) => model::Waveform::Gaussian { delay: scope.duration(&gaussian.delay)? },
            Self::Pulse(pulse) => {
                let frequency = carrier(&pulse.frequency, &pulse.wavelength, &pulse.place, scope)?;
                let bandwidth = pulse.bandwidth.as_ref().map(|width| scope.positive(width, Dimension::Frequency));
                let bandwidth = bandwidth.transpose()?;
                if frequency.zip(bandwidth).is_some_and(|(frequency, bandwidth)| bandwidth >= 2.0 * frequency) {
                    refuse!(pulse.place.key("bandwidth"), band_below_zero);
                }
                model::Waveform::Pulse { frequency, bandwidth }
            }
            Self::Continuous(wave) => model::Waveform::Continuous {
                frequency: carrier(&wave.frequency, &wave.wavelength, &wave.place, scope)?,
                ramp: wave.ramp.as_ref().map(|ramp| scope.duration(ramp)).transpose()?,
            },
        })
    }
}

fn carrier(
    frequency: &Option<Number>,
    wavelength: &Option<Number>,
    place: &Place,
    scope: &mut Scope,
) -> Result<Option<f64>, Refusal> {
    exclusive(place, ("frequency", frequency.is_some()), ("wavelength", wavelength.is_some()))?;
    Ok(match (frequency, wavelength) {
        (Some(frequency), _) => Some(scope.positive(frequency, Dimension::Frequency)?),
        (_, Some(wavelength)) => Some(LIGHT_SPEED / scope.positive(wavelength, Dimension::Length)?),
        _ => None,
    })
}
