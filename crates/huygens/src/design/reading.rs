//! Takes a number out of a monitor's result.

use serde_json::Value;

/// A frequency that is typed with six digits is this near the monitor's own.
const SAME_FREQUENCY: f64 = 1e-5;

/// Which of a monitor's frequencies count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pick {
    /// It has just one.
    Only,
    /// In the frequency unit.
    At(f64),
    Least,
    Mean,
    Greatest,
}

impl Pick {
    pub fn named(word: &str) -> Option<Self> {
        let words = [("min", Self::Least), ("mean", Self::Mean), ("max", Self::Greatest)];
        words.into_iter().find(|known| known.0.eq_ignore_ascii_case(word)).map(|known| known.1)
    }
}

/// Where a number is.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub monitor: String,
    /// With `*` for the index of the frequency.
    pub path: String,
    pub pick: Pick,
    /// Degrees: none, one on a circle, or theta and phi.
    pub angles: Vec<f64>,
}

/// The index of a frequency, or as the error that of the nearest.
pub fn nearest(frequencies: &[f64], wanted: f64) -> Result<usize, usize> {
    let gaps = frequencies.iter().map(|frequency| (frequency - wanted).abs() / frequency).enumerate();
    let (index, gap) = gaps.min_by(|a, b| a.1.total_cmp(&b.1)).ok_or(0usize)?;
    if gap <= SAME_FREQUENCY { Ok(index) } else { Err(index) }
}

impl Reading {
    /// Nothing if this result lacks it.
    pub fn of(&self, monitor: &Value) -> Option<f64> {
        if !self.path.contains('*') {
            return self.at(monitor, 0);
        }
        // The integrals over a body may have only some of the monitor's frequencies.
        let band = if self.path.starts_with("volume.") { &monitor["volume"] } else { monitor };
        let frequencies: Vec<f64> = band["frequencies"].as_array()?.iter().filter_map(Value::as_f64).collect();
        let all = || (0..frequencies.len()).map(|index| self.at(monitor, index)).collect::<Option<Vec<_>>>();
        match self.pick {
            Pick::Only => self.at(monitor, 0).filter(|_| frequencies.len() == 1),
            Pick::At(frequency) => self.at(monitor, nearest(&frequencies, frequency).ok()?),
            Pick::Least => all()?.into_iter().reduce(f64::min),
            Pick::Mean => all()?.into_iter().reduce(|a, b| a + b).map(|sum| sum / frequencies.len() as f64),
            Pick::Greatest => all()?.into_iter().reduce(f64::max),
        }
    }

    fn at(&self, monitor: &Value, frequency: usize) -> Option<f64> {
        if let Some(index) = self.path.strip_prefix("intensity.").filter(|_| monitor["type"] == "probe") {
            let electric = monitor["spectrum"].as_object()?.iter().filter(|own| own.0.starts_with('E'));
            let square = |own: &Value| Some(own["amplitude"][index.parse().unwrap_or(frequency)].as_f64()?.powi(2));
            return electric.map(|own| square(own.1)).sum();
        }
        let found = self.path.split('.').try_fold(monitor, |value, key| match key.parse::<usize>() {
            Ok(index) => value.get(index),
            Err(_) if key == "*" => value.get(frequency),
            Err(_) => value.get(key),
        })?;
        match self.angles[..] {
            [angle] => on_circle(found, angle),
            [theta, phi] => {
                let circles = found.as_array()?;
                let last = circles.len().checked_sub(1)?;
                between(theta / 180.0 * last as f64, |index| on_circle(&circles[index.min(last)], phi))
            }
            _ => found.as_f64(),
        }
    }
}

/// Of values at even steps from 0 to just below 360 degrees.
fn on_circle(values: &Value, angle: f64) -> Option<f64> {
    let values = values.as_array().filter(|values| !values.is_empty())?;
    between(angle.rem_euclid(360.0) * values.len() as f64 / 360.0, |index| values[index % values.len()].as_f64())
}

/// Linear interpolation at an index that need not be whole.
fn between(position: f64, sample: impl Fn(usize) -> Option<f64>) -> Option<f64> {
    let (index, share) = (position as usize, position.fract());
    Some(sample(index)? * (1.0 - share) + sample(index + 1)? * share)
}
