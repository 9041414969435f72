//! What a file holds, and the permittivities that follow from it within a band.

use huygens_model::display::{short, span, spanning};
use huygens_model::{Message, Refusal, message, refuse, refuse_if};

use super::quantity::{Quantity, permittivity};
use super::series::{Axis, BadReading, Series};
use super::text::{at_line, lines_named};
use super::unit::Unit;
use crate::Sample;

/// A material whose k is below this is taken to be clear where k is not known.
const CLEAR: f64 = 0.01;

/// (frequency, value).
type Point = (f64, f64);

pub struct Readings {
    /// n or ε′.
    pub real: Series,
    /// It need not be at the same positions.
    pub loss: Series,
    /// A database's file is used as it comes, so what is wrong in it is left out unless a band asks for it.
    pub is_database: bool,
    pub source: Option<String>,
    /// Assumptions, for the user.
    pub notes: Vec<Message>,
}

/// The points in a band, and the next one beyond an end that falls between two, so that they cover it all.
fn covering(points: &[Point], [low, high]: [f64; 2]) -> &[Point] {
    let first = points.partition_point(|point| point.0 <= low * (1.0 + 1e-9)).saturating_sub(1);
    let end = points.partition_point(|point| point.0 < high * (1.0 - 1e-9)) + 1;
    points.get(first..end.min(points.len())).unwrap_or_default()
}

fn interpolated(points: &[Point], frequency: f64) -> Option<f64> {
    let above = points.partition_point(|point| point.0 < frequency);
    let &(high, at_high) = points.get(above)?;
    if high == frequency {
        return Some(at_high);
    }
    let (low, at_low) = points[above.checked_sub(1)?];
    Some(at_low + (at_high - at_low) * (frequency - low) / (high - low))
}

impl Readings {
    pub fn new(real: Series, loss: Series) -> Self {
        Self { real, loss, is_database: false, source: None, notes: Vec::new() }
    }

    /// To be filled with n and k.
    pub fn of_index(unit: &'static Unit) -> Self {
        let axis = Axis { unit: Some(unit), ..Axis::default() };
        Self::new(Series::empty(Quantity::Index, axis), Series::empty(Quantity::Extinction, axis))
    }

    /// The unit for positions that have none of their own. One that is asked for replaces the file's.
    pub fn resolve_unit(&mut self, asked: Option<&'static Unit>) -> Option<&'static Unit> {
        let stated = self.real.axis.unit.or(self.loss.axis.unit);
        let Some(asked) = asked else { return stated };
        if let Some(stated) = stated.filter(|stated| *stated != asked) {
            self.notes.push(message!(import_unit_overridden, stated = stated.name, asked = asked.name));
            for axis in [&mut self.real.axis, &mut self.loss.axis] {
                (axis.unit, axis.scale) = (None, None);
            }
        }
        Some(asked)
    }

    /// Two or more by ascending frequency, wherever the real part is known. `band` ascends.
    pub fn samples(&mut self, unit: &'static Unit, band: Option<[f64; 2]>) -> Result<Vec<Sample>, Refusal> {
        self.note_axis(self.real.axis.unit.unwrap_or(unit));
        let [(real, mut faults), (loss, loss_faults)] = [&self.real, &self.loss].map(|series| series.points(unit));
        faults.extend(loss_faults);
        self.leave_out(faults, real.len(), band)?;
        let band = band.unwrap_or([0.0, f64::MAX]);
        let real = self.averaged(&real, band, self.real.quantity)?;
        let [first, .., last] = real[..] else {
            refuse!("file", import_too_few_rows);
        };
        let [low, high] = [band[0] * (1.0 + 1e-9), band[1] * (1.0 - 1e-9)];
        if !(low < high && low < last.0 && high > first.0) {
            refuse!("band", import_band_outside, band = spanning([first.0, last.0]));
        }
        let real = covering(&real, band);
        let used = [real[0].0, real[real.len() - 1].0];
        let mut loss = self.averaged(&loss, band, self.loss.quantity)?;
        self.normalize_sign(&mut loss, used);
        let beyond = self.loss_beyond(&loss, used);
        let sample = |&(frequency, real): &Point| {
            let is_above = loss.first().is_some_and(|first| frequency > first.0);
            let loss = interpolated(&loss, frequency).unwrap_or(beyond[usize::from(is_above)]);
            let epsilon = permittivity(frequency, (self.real.quantity, real), (self.loss.quantity, loss));
            refuse_if!(!epsilon.is_finite(), "file", import_no_permittivity, at = spanning([frequency; 2]));
            Ok::<_, Refusal>(Sample { frequency, epsilon })
        };
        real.iter().map(sample).collect()
    }

    fn note_axis(&mut self, unit: &Unit) {
        let multiplier = self.real.multiplier(unit);
        self.notes.extend(self.real.axis.scale.map(|scale| scale.note(message!(import_positions), multiplier)));
        if self.real.is_angular(unit) {
            self.notes.push(message!(import_angular, unit = unit.name));
        }
    }

    /// Notes the faults if none of them matters, beside so many sound rows.
    fn leave_out(&mut self, mut faults: Vec<BadReading>, sound: usize, band: Option<[f64; 2]>) -> Result<(), Refusal> {
        faults.sort_by_key(|fault| fault.line);
        let matters = |fault: &&BadReading| match band {
            _ if sound < 2 => true,
            Some([low, high]) => (low * (1.0 - 1e-9)..=high * (1.0 + 1e-9)).contains(&fault.frequency),
            None => !self.is_database || faults.len() > sound,
        };
        if let Some(fault) = faults.iter().find(matters) {
            return Err(fault.message.clone().at(at_line(fault.line)));
        }
        let mut lines: Vec<usize> = faults.iter().map(|fault| fault.line).collect();
        lines.dedup();
        self.notes.extend(
            faults.first().map(|first| message!(import_left_out, lines = lines_named(&lines), fault = first.message)),
        );
        Ok(())
    }

    /// With repeats of one frequency averaged.
    fn averaged(&mut self, points: &[Point], band: [f64; 2], quantity: Quantity) -> Result<Vec<Point>, Refusal> {
        let used = covering(points, band);
        let repeats = used.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1).count();
        // Measurements overlap here and there, but not throughout.
        if 4 * repeats > used.len() && !self.is_database {
            refuse!("file", import_repeated_rows);
        } else if repeats > 0 {
            self.notes.push(message!(import_repeats, count = repeats, symbol = quantity.symbol()));
        }
        let mean = |same: &[Point]| (same[0].0, same.iter().map(|point| point.1).sum::<f64>() / same.len() as f64);
        Ok(points.chunk_by(|a, b| a.0 == b.0).map(mean).collect())
    }

    /// Makes the loss positive if the file counts it negative.
    fn normalize_sign(&mut self, loss: &mut [Point], used: [f64; 2]) {
        let count = |points: &[Point], sign: f64| points.iter().filter(|point| sign * point.1 > 0.0).count();
        let (within, symbol) = (covering(loss, used), self.loss.quantity.symbol());
        let negative = count(within, -1.0);
        if negative > 0 && count(within, 1.0) == 0 && count(loss, -1.0) > count(loss, 1.0) {
            loss.iter_mut().for_each(|point| point.1 = -point.1);
            self.notes.push(message!(import_other_sign, symbol));
        } else if negative > 0 {
            self.notes.push(message!(import_gain, symbol, count = negative));
        }
    }

    /// The loss to use below and above the frequencies at which it is known.
    fn loss_beyond(&mut self, loss: &[Point], used: [f64; 2]) -> [f64; 2] {
        let (quantity, symbol) = (self.loss.quantity, self.loss.quantity.symbol());
        let (Some(&first), Some(&last)) = (loss.first(), loss.last()) else {
            self.notes.push(message!(import_no_loss, symbol));
            return [0.0; 2];
        };
        // A metal's loss does not end with its table, while that of a glass was too small to measure.
        let beyond = [first, last].map(|(frequency, value)| {
            let k = -permittivity(frequency, (Quantity::Index, 1.0), (quantity, value)).im / 2.0;
            if k < CLEAR && quantity.real_part() == Some(Quantity::Index) { 0.0 } else { value }
        });
        let sides = [[used[0], first.0.min(used[1])], [last.0.max(used[0]), used[1]]];
        let taken = sides.iter().zip(beyond).filter(|([low, high], _)| low < high).map(|(&side, value)| {
            let band = span(side);
            if value == 0.0 {
                message!(import_zero_beyond, band)
            } else {
                message!(import_nearest_beyond, value = short(value), band)
            }
        });
        if let Some(taken) = taken.reduce(|below, above| message!(import_both_ends, below, above)) {
            self.notes.push(message!(import_loss_extended, symbol, known = span([first.0, last.0]), taken));
        }
        beyond
    }
}
