//! What drives the field, step by step.

use std::collections::BTreeMap;

use huygens_engine::{Assembler, BatchInputs, Channel, Op, Slab, Stage, StepInput};
use huygens_model::signal::Signal;
use num_complex::Complex64;

use crate::Tap;
use crate::synthesis::{self, Table};

/// Where a source's weights come from.
enum TimeDependence {
    /// The signal's real and imaginary part, from this time on.
    Signal { from: f64 },
    /// Interpolation in a table with rows so far apart, up to this time.
    Table { interval: f64, end: f64 },
    /// Some complex signals, by half step.
    Listed(Vec<Vec<Complex64>>),
}

/// Slots that share a time dependence, with what each adds to the field for each weight, in SI.
pub struct SourceTerm {
    time_dependence: TimeDependence,
    taps: Vec<Tap>,
    factors: Vec<f64>,
    columns: Vec<Vec<f32>>,
    residue: f32,
}

impl SourceTerm {
    /// Slots that gain the signal times a complex factor in each step, from a time on.
    pub fn steady(from: f64, drives: Vec<(Tap, Complex64)>) -> Self {
        let column = |drive: Complex64| vec![drive.arg().cos() as f32, -drive.arg().sin() as f32];
        Self {
            time_dependence: TimeDependence::Signal { from },
            taps: drives.iter().map(|drive| drive.0).collect(),
            factors: drives.iter().map(|drive| drive.1.norm()).collect(),
            columns: drives.iter().map(|drive| column(drive.1)).collect(),
            residue: 0.0,
        }
    }

    /// The same from the start, for currents that may share slots. Where they cancel, their rounding is not kept.
    pub fn currents(drives: Vec<(Tap, Complex64)>) -> Self {
        let mut sums = BTreeMap::<Tap, (Complex64, f64)>::new();
        for (tap, drive) in drives {
            let (sum, sizes) = sums.entry(tap).or_default();
            (*sum, *sizes) = (*sum + drive, *sizes + drive.norm());
        }
        let net = |(tap, (sum, sizes)): (Tap, (Complex64, f64))| {
            (tap, if sum.norm() > 1e-12 * sizes { sum } else { Complex64::ZERO })
        };
        Self::steady(0.0, sums.into_iter().map(net).collect())
    }

    /// Slots that gain their columns of a table, each times its factor.
    pub fn tabled(taps: Vec<Tap>, factors: Vec<f64>, table: Table) -> Self {
        let Table { interval, columns, end, residue } = table;
        Self { time_dependence: TimeDependence::Table { interval, end }, taps, factors, columns, residue }
    }

    /// Slots that gain a sum of profiles, each by slot, times their complex signals, which are by half step.
    pub(crate) fn listed(taps: Vec<Tap>, profiles: &[Vec<Complex64>], signals: Vec<Vec<Complex64>>) -> Self {
        let column =
            |slot: usize| profiles.iter().flat_map(|own| [own[slot].re as f32, -own[slot].im as f32]).collect();
        let (factors, columns) = (vec![1.0; taps.len()], (0..taps.len()).map(column).collect());
        Self { time_dependence: TimeDependence::Listed(signals), taps, factors, columns, residue: 0.0 }
    }

    fn strongest(&self, slab: &Slab) -> f64 {
        let peak = |column: &Vec<f32>| f64::from(column.iter().fold(0.0, |peak: f32, value| peak.max(value.abs())));
        let own = (0..self.taps.len()).filter(|&index| slab.owns(self.taps[index].band as usize));
        own.map(|index| self.factors[index].abs() * peak(&self.columns[index])).fold(0.0, f64::max)
    }

    /// Returns the channels of the lagging slots and of the others.
    fn compile(&self, scale: f64, assembler: &mut Assembler) -> [Channel; 2] {
        let band = |&index: &usize| self.taps[index].band as usize;
        [(true, Stage::Link), (false, Stage::Node)].map(|(lags, stage)| {
            let channel = assembler.channel();
            let mut own: Vec<usize> = (0..self.taps.len()).filter(|&index| self.taps[index].lags == lags).collect();
            own.retain(|index| assembler.slab().holds(band(index)));
            own.sort_by_key(band);
            for group in own.chunk_by(|a, b| band(a) == band(b)) {
                let (rows, len) = (self.columns[0].len(), group.len() as u32);
                let list = assembler.list(group.iter().map(|&index| self.taps[index].at));
                let entry = |row: usize, index: usize| self.columns[index][row] * (self.factors[index] / scale) as f32;
                let table =
                    assembler.table((0..rows).flat_map(|row| group.iter().map(move |&index| entry(row, index))));
                let op = Op::Inject { list, len, table, rows: rows as u32, channel };
                assembler.push(band(&group[0]), stage, op);
            }
            channel
        })
    }
}

/// The weights with which the real (0) or the imaginary part of a field gains complex signals.
fn complex_input(values: &[Complex64], part: usize) -> StepInput {
    let weights = values.iter().flat_map(|value| [[value.re, value.im], [value.im, -value.re]][part]);
    StepInput { row: 0, weights: weights.map(|x| x as f32).collect() }
}

/// The sources, compiled.
pub struct Sources {
    sources: Vec<(TimeDependence, [Channel; 2])>,
    signal: Signal,
    time_step: f64,
    /// The buffer holds the field over this: the strongest source then adds 1 in a step.
    pub scale: f64,
    /// The most that is cut off the end of an incident wave, over its peak.
    pub residue: f32,
}

impl Sources {
    pub fn new(terms: Vec<SourceTerm>, signal: &Signal, time_step: f64, assembler: &mut Assembler) -> Self {
        let slab = assembler.slab();
        let scale = slab.ranks.largest(terms.iter().map(|term| term.strongest(slab)).fold(f64::MIN_POSITIVE, f64::max));
        let residue = terms.iter().map(|term| term.residue).fold(0.0, f32::max);
        let compiled = |term: SourceTerm| {
            let channels = term.compile(scale, assembler);
            (term.time_dependence, channels)
        };
        Self { sources: terms.into_iter().map(compiled).collect(), signal: signal.clone(), time_step, scale, residue }
    }

    /// The channels that have input while one of the source terms drives its lagging and its other slots.
    pub fn channels(&self, term: usize) -> [Channel; 2] {
        self.sources[term].1
    }

    pub fn set_inputs(&self, inputs: &mut BatchInputs, place: usize, step: u64) {
        for (half, lead) in [0.0, 0.5].into_iter().enumerate() {
            let time = (step as f64 + lead) * self.time_step;
            for (time_dependence, channels) in &self.sources {
                match *time_dependence {
                    TimeDependence::Signal { from }
                        if time >= from && self.signal.end().is_none_or(|end| time <= end) =>
                    {
                        let value = self.signal.at(time);
                        inputs.set(place, channels[half], |part| complex_input(&[value], part));
                    }
                    TimeDependence::Listed(ref signals) if huygens_model::has_all_solvers() => {
                        if let Some(values) = signals.get(2 * step as usize + half) {
                            inputs.set(place, channels[half], |part| complex_input(values, part));
                        }
                    }
                    TimeDependence::Table { interval, end } if time < end => {
                        let (row, weights) = synthesis::taps(time, interval);
                        inputs.set(place, channels[half], |_| StepInput { row, weights: weights.into() });
                    }
                    _ => {}
                }
            }
        }
    }
}
