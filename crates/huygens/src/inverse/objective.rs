//! A goal as numbers that have a gradient, and their weighted sum over the band.

use std::ops::Range;

use huygens_fdtd::Observable;
use huygens_fdtd::adjoint::{Differentiable, Target};
use huygens_model::{Component, Message, Model, MonitorKind, message};

use crate::design::{Measure, Pick, Reading, nearest};

/// Each costs a DFT of the whole region.
const MAX_FREQUENCIES: usize = 200;
/// A soft extreme's temperature, as a share of the values' spread over the band, and at least of their size.
const SOFTNESS: [f64; 2] = [0.25, 2e-4];

struct Term {
    weight: f64,
    pick: Pick,
    /// Among the targets.
    range: Range<usize>,
}

pub struct Objective {
    terms: Vec<Term>,
    pub targets: Vec<Target>,
}

fn item(key: &str, count: usize) -> Result<usize, Message> {
    key.parse().ok().filter(|&index| index < count).ok_or(message!(goal_item_missing, count))
}

/// `path` lacks the frequency's index.
fn observable(
    kind: &MonitorKind,
    path: &[&str],
    reading: &Reading,
    solver: &dyn Differentiable,
) -> Result<Observable, Message> {
    let among =
        |key: &str, names: [&str; 2]| names.iter().position(|own| *own == key).ok_or(message!(goal_without_gradient));
    let sides = ["reflectance", "transmittance"];
    Ok(match (kind, path) {
        (MonitorKind::Probe { .. }, ["intensity"]) => Observable::Intensity,
        (MonitorKind::Probe { .. }, ["spectrum", name, "amplitude"]) => {
            let component = Component::ALL.into_iter().find(|own| own.name() == *name);
            Observable::Amplitude(component.ok_or(message!(goal_without_gradient))?)
        }
        (MonitorKind::Flux { .. }, [key]) => Observable::Power { is_share: among(key, ["power", "fraction"])? == 1 },
        (&MonitorKind::Mode { count, .. }, ["modes", number, key, rest @ ..])
            if rest.iter().all(|own| *own == "amplitude") =>
        {
            let names = if rest.is_empty() { ["forward_power", "backward_power"] } else { ["s_forward", "s_backward"] };
            Observable::Mode { number: item(number, count)?, way: among(key, names)?, is_scattering: !rest.is_empty() }
        }
        (MonitorKind::ReflectionTransmission { .. }, ["absorptance"]) => Observable::Absorptance,
        (MonitorKind::ReflectionTransmission { .. }, [key]) => {
            Observable::Diffracted { side: among(key, sides)?, order: None }
        }
        (MonitorKind::ReflectionTransmission { .. }, ["orders", index, key]) => {
            let orders = solver.orders(&reading.monitor);
            Observable::Diffracted { side: among(key, sides)?, order: Some(orders[item(index, orders.len())?]) }
        }
        (MonitorKind::FarField { .. }, ["directivity"]) => Observable::Directivity(reading.angles.clone()),
        _ => return Err(message!(goal_without_gradient)),
    })
}

impl Objective {
    /// `unit` is the scenario's frequency unit, Hz.
    pub fn new(measure: &Measure, model: &Model, unit: f64, solver: &dyn Differentiable) -> Result<Self, Message> {
        let (mut terms, mut targets) = (Vec::new(), Vec::new());
        for (weight, reading) in &measure.terms {
            let monitor = model.monitors.iter().find(|own| own.name == reading.monitor).expect("it has been read");
            let (path, all) = (Vec::from_iter(reading.path.split('.')), &monitor.frequencies);
            let (index, path) = path.split_last().expect("a text has a part");
            let observable = observable(&monitor.kind, path, reading, solver)?;
            let frequencies = match reading.pick {
                _ if *index != "*" => &all[item(index, all.len())?..][..1],
                Pick::At(wanted) => &all[nearest(all, wanted * unit).unwrap_or_else(|own| own)..][..1],
                _ => &all[..],
            };
            if frequencies.len() > MAX_FREQUENCIES {
                return Err(message!(goal_has_many_frequencies, count = frequencies.len(), limit = MAX_FREQUENCIES));
            }
            terms.push(Term {
                weight: *weight,
                pick: reading.pick,
                range: targets.len()..targets.len() + frequencies.len(),
            });
            let target =
                |&frequency| Target { monitor: monitor.name.clone(), observable: observable.clone(), frequency };
            targets.extend(frequencies.iter().map(target));
        }
        Ok(Self { terms, targets })
    }

    /// The frequencies that best show the field, Hz: the terms' middle ones, of which at most the lowest and the highest.
    pub fn pictured(&self) -> Vec<f64> {
        let middles = self.terms.iter().map(|term| self.targets[term.range.start.midpoint(term.range.end)].frequency);
        let mut ends = vec![middles.clone().fold(f64::INFINITY, f64::min), middles.fold(0.0, f64::max)];
        ends.dedup();
        ends
    }

    /// By term: temperatures that round the extremes of these values off.
    pub fn temperatures(&self, values: &[f64]) -> Vec<f64> {
        let temperature = |term: &Term| {
            let [low, high] =
                [f64::min, f64::max].map(|pick| values[term.range.clone()].iter().copied().fold(f64::NAN, pick));
            (SOFTNESS[0] * (high - low)).max(SOFTNESS[1] * high.abs())
        };
        self.terms.iter().map(temperature).collect()
    }

    /// The goal, and its derivative by each target. A term with a temperature takes its extreme as a log-sum-exp, and with
    /// an infinite one as the mean.
    pub fn combine(&self, values: &[f64], temperatures: &[f64]) -> (f64, Vec<f64>) {
        let (mut total, mut slopes) = (0.0, Vec::new());
        for (number, term) in self.terms.iter().enumerate() {
            let (own, temperature) = (&values[term.range.clone()], temperatures.get(number).copied().unwrap_or(0.0));
            let (count, sign) = (own.len() as f64, if term.pick == Pick::Least { -1.0 } else { 1.0 });
            if !matches!(term.pick, Pick::Least | Pick::Greatest) || temperature.is_infinite() {
                total += term.weight * own.iter().sum::<f64>() / count;
                slopes.extend(own.iter().map(|_| term.weight / count));
                continue;
            }
            let extreme = own.iter().map(|value| sign * value).fold(f64::NEG_INFINITY, f64::max);
            let share = |value: &f64| ((sign * value - extreme) / temperature.max(f64::MIN_POSITIVE)).exp();
            let sum: f64 = own.iter().map(share).sum();
            total += term.weight * sign * (extreme + temperature * (sum / count).ln());
            slopes.extend(own.iter().map(|value| term.weight * share(value) / sum));
        }
        (total, slopes)
    }
}
