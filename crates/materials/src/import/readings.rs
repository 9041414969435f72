//! What a file holds, and the permittivities that follow from it.

use huygens_model::Refusal;
use num_complex::Complex64;

use super::text::refuse_line;
use super::unit::Unit;
use crate::Sample;

/// Frequencies in Hz beyond which a unit or a number must be wrong.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 1e-3..=1e21;
/// No optical constant is larger.
const LARGEST: f64 = 1e15;

/// One number of a file.
#[derive(Clone, Copy)]
pub struct Reading {
    /// Counted from 0.
    pub line: usize,
    /// The wavelength, energy or frequency as written.
    pub position: f64,
    pub value: f64,
}

#[derive(Default)]
pub struct Readings {
    /// n and k, or ε′ and ε″. The two need not be at the same positions.
    pub parts: [Vec<Reading>; 2],
    pub is_permittivity: bool,
    /// If the file leaves no doubt about it.
    pub unit: Option<&'static Unit>,
    pub source: Option<String>,
    /// Assumptions, for the user.
    pub notes: Vec<String>,
}

/// (frequency, value), ascending, with repeats of one frequency averaged.
fn by_frequency(readings: &[Reading], unit: &Unit) -> Result<Vec<(f64, f64)>, Refusal> {
    let mut points = Vec::new();
    for &Reading { line, position, value } in readings {
        if !PLAUSIBLE.contains(&unit.hertz(position)) {
            let cause = format!("{position} {} is no usable wavelength or frequency", unit.name);
            return Err(refuse_line(line, cause, "Check the unit, or remove the row"));
        }
        if !(-LARGEST..=LARGEST).contains(&value) {
            return Err(refuse_line(line, format!("{value:e} is no optical constant"), "Correct or remove the row"));
        }
        points.push((unit.hertz(position), value));
    }
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    // Measurements overlap here and there, but not throughout.
    if 4 * points.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1).count() > points.len() {
        let cure = "Keep one material, and give a second block its own headings, such as wl,k";
        return Err(Refusal::new("file", "many wavelengths come twice with different values", cure));
    }
    let mean = |same: &[(f64, f64)]| (same[0].0, same.iter().map(|point| point.1).sum::<f64>() / same.len() as f64);
    Ok(points.chunk_by(|a, b| a.0 == b.0).map(mean).collect())
}

fn interpolated(points: &[(f64, f64)], frequency: f64) -> Option<f64> {
    let above = points.partition_point(|point| point.0 < frequency);
    let &(high, at_high) = points.get(above)?;
    if high == frequency {
        return Some(at_high);
    }
    let (low, at_low) = points[above.checked_sub(1)?];
    Some(at_low + (at_high - at_low) * (frequency - low) / (high - low))
}

impl Readings {
    /// The least and the largest position.
    pub fn span(&self) -> [f64; 2] {
        self.parts[0].iter().fold([f64::MAX, 0.0], |[low, high], at| [low.min(at.position), high.max(at.position)])
    }

    /// By ascending frequency, wherever both parts are known.
    pub fn samples(&mut self, unit: &Unit) -> Result<Vec<Sample>, Refusal> {
        let [real_name, loss_name] = if self.is_permittivity { ["ε′", "ε″"] } else { ["n", "k"] };
        if let Some(negative) = self.parts[0].iter().find(|reading| reading.value < 0.0 && !self.is_permittivity) {
            let cure = "If the columns are permittivities, head them eps1 and eps2";
            return Err(refuse_line(negative.line, "the refractive index is negative", cure));
        }
        let (real, mut loss) = (by_frequency(&self.parts[0], unit)?, by_frequency(&self.parts[1], unit)?);
        let negative = loss.iter().filter(|point| point.1 < 0.0).count();
        if loss.is_empty() {
            self.notes.push(format!("The file has no {loss_name}, so the material is taken to be without loss."));
        } else if negative > 0 && loss.iter().all(|point| point.1 <= 0.0) {
            loss.iter_mut().for_each(|point| point.1 = -point.1);
            self.notes
                .push(format!("{loss_name} is negative throughout. It is read as loss in the other sign convention."));
        } else if negative > 0 {
            self.notes.push(format!(
                "{loss_name} is negative in {negative} rows. That is gain, which the fit will not follow."
            ));
        }
        let sample = |&(frequency, real): &(f64, f64)| {
            let value = Complex64::new(real, -if loss.is_empty() { 0.0 } else { interpolated(&loss, frequency)? });
            Some(Sample { frequency, epsilon: if self.is_permittivity { value } else { value * value } })
        };
        let samples: Vec<Sample> = real.iter().filter_map(sample).collect();
        if samples.len() < real.len() {
            let count = real.len() - samples.len();
            self.notes.push(format!("{count} values of {real_name} lie beyond those of {loss_name} and are left out."));
        }
        Ok(samples)
    }
}
