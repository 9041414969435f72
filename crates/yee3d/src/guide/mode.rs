//! One mode of a guide over a band: solved at a few frequencies, and interpolated between them.

use std::sync::Arc;

use huygens_fdtd::resolution::wave_index;
use huygens_model::constants::ETA_0;
use huygens_model::display::hertz;
use huygens_model::{Refusal, refusal};
use huygens_numerics::eigen::symmetric_eigenvectors;
use huygens_numerics::split_vector::Vector;
use num_complex::Complex64;

use super::eigen::{Eigenproblem, Solution, forward_root};
use super::section::Section;
use crate::grid::others;
use crate::scene::Tracer;

/// So many frequencies are each solved at.
const FEW: usize = 5;
/// Otherwise the steps between those that are: at most this share of the highest, and this share of their own.
const STEPS: [f64; 2] = [0.125, 0.5];
/// Solutions that each interpolated one is made of.
const ORDER: usize = 4;
/// Modes that are searched for beyond the one that is wanted, in case they change places.
const SPARE: usize = 1;
/// The least overlap of a mode with itself at the next frequency.
const MIN_OVERLAP: f64 = 0.5;
/// A mode whose conductors' current gives a higher impedance, Ω, is not that of a line.
const MAX_LINE_IMPEDANCE: f64 = 5e3;

/// A mode that travels, at one frequency, scaled to carry 1 W.
pub struct Wave {
    /// The real part of q over k.
    pub effective_index: f64,
    /// What the difference along the guide makes of β, times the way that light goes in a step.
    pub wavenumber: Complex64,
    /// By edge across the guide, as stored.
    pub e: Vec<Complex64>,
    pub h: Vec<Complex64>,
    /// By power and current, if it is a line's, Ω.
    pub line_impedance: Option<f64>,
    /// The ratio of its E to its H, Ω.
    wave_impedance: f64,
}

impl Wave {
    /// What its port's waves are referred to, Ω.
    pub fn impedance(&self) -> f64 {
        self.line_impedance.unwrap_or(self.wave_impedance)
    }
}

/// A solution with its two profiles scaled apart, so that all parts change slowly with the frequency.
struct Sample {
    /// k².
    at: f64,
    square: Complex64,
    slope: f64,
    e: Vec<Complex64>,
    h: Vec<Complex64>,
    /// What `e` is to be multiplied with.
    ratio: Complex64,
}

pub struct Mode {
    pub section: Arc<Section>,
    /// From the highest frequency down.
    samples: Vec<Sample>,
    /// The k² below which it is not found, if that is within the band.
    lost_below: f64,
    /// The highest and the lowest frequency, Hz.
    band: [f64; 2],
}

/// From the highest down. `frequencies` descend.
fn sampled(frequencies: &[f64]) -> Vec<f64> {
    let (high, low) = (frequencies[0], frequencies[frequencies.len() - 1]);
    if frequencies.len() <= FEW {
        return frequencies.into();
    }
    let step = (high - low) / ((high - low) / (STEPS[0] * high)).ceil().max(ORDER as f64 - 1.0);
    let next = |&own: &f64| {
        (own > low).then(|| Some((own - step).max(STEPS[1] * own)).filter(|next| *next > low * 1.001).unwrap_or(low))
    };
    std::iter::successors(Some(high), next).collect()
}

/// A degenerate set in an order that does not depend on rounding: by how much of E lies along the lower axis.
fn by_polarization(set: &[Vector], section: &Section) -> Vec<Vector> {
    let higher = others(section.normal).into_iter().max();
    let weighted = |h: &Vector| -> Vector {
        let is_along_lower = |own: &super::section::Unknown| Some(own.site.component.axis()) == higher;
        h.to_complex()
            .into_iter()
            .zip(&section.unknowns)
            .map(|(h, own)| h * -f64::from(u8::from(is_along_lower(own))))
            .collect()
    };
    // Each is made real as far as it can be.
    let real = |h: &Vector| {
        h.scaled(Complex64::cis(-h.to_complex().iter().map(|own| own * own).sum::<Complex64>().arg() / 2.0))
    };
    let set = Vec::from_iter(set.iter().map(real));
    let matrix = set.iter().map(|a| set.iter().map(|b| a.dot(&weighted(b)).re).collect()).collect();
    let mixed = |weights: Vec<f64>| {
        let mut sum = Vector::zero(section.transverse);
        weights.into_iter().zip(&set).for_each(|(weight, own)| sum.add_scaled(weight, own));
        sum
    };
    symmetric_eigenvectors(matrix).into_iter().map(mixed).collect()
}

/// A mode with the sign, or the phase, that makes E mostly positive. Its mean may vanish, so a lopsided weight is used.
fn upright(h: &Vector, section: &Section) -> Vector {
    let (grid, axes) = (&section.scene.grid, others(section.normal));
    let term = |(h, own): (Complex64, &super::section::Unknown)| {
        let [x, y] = [axes[0].min(axes[1]), axes[0].max(axes[1])].map(|axis| {
            let [low, high, at] =
                [section.nodes[axis][0].into(), section.nodes[axis][1].into(), own.site.position()[axis]]
                    .map(|coordinate| grid.axes[axis].meters(coordinate));
            (at - low) / (high - low)
        });
        h * own.area * (0.9 * x + 0.7 * y + 0.1 * own.site.component.axis() as f64).exp()
    };
    let mean: Complex64 = h.to_complex().into_iter().zip(&section.unknowns).map(term).sum();
    h.scaled(Complex64::cis(-mean.arg()))
}

impl Mode {
    /// The mode with this number at the highest of some descending frequencies in Hz, if it travels there. `place` is that
    /// of its port.
    pub fn new(
        section: Arc<Section>,
        number: usize,
        frequencies: &[f64],
        place: &str,
    ) -> Result<Option<Self>, Refusal> {
        let (mut samples, mut lost_below, mut last) = (Vec::<Sample>::new(), 0.0, None::<Vector>);
        for frequency in sampled(frequencies) {
            let unsolved = || refusal!(place, mode_not_solved, frequency = hertz(frequency));
            let problem = Eigenproblem::new(&section, frequency).ok_or_else(unsolved)?;
            let sets = problem.sets(number + 1 + SPARE).ok_or_else(unsolved)?;
            let h = match &last {
                None => sets
                    .iter()
                    .flat_map(|set| by_polarization(set, &section))
                    .nth(number)
                    .map(|h| upright(&h, &section)),
                Some(last) => {
                    let projected = |set: &Vec<Vector>| {
                        let mut sum = Vector::zero(section.transverse);
                        set.iter().for_each(|own| sum.add_scaled(own.dot(last) / last.norm(), own));
                        sum
                    };
                    sets.iter()
                        .map(projected)
                        .max_by(|a, b| a.norm().total_cmp(&b.norm()))
                        .filter(|h| h.norm() > MIN_OVERLAP)
                }
            };
            let Some(h) = h else {
                lost_below = samples.last().map_or(f64::INFINITY, |own| own.at);
                break;
            };
            let Solution { square, slope, e, h: profile } = problem.solution(&h);
            let overlap = |values: &[Complex64], first: Option<&Vec<Complex64>>| {
                let first = first.map_or(values, Vec::as_slice);
                huygens_numerics::vector::dot(first, values) / huygens_numerics::vector::dot(first, first)
            };
            let of_h = overlap(&profile, samples.first().map(|own| &own.h));
            let of_e = overlap(&e, samples.first().map(|own| &own.e));
            let (e, profile) =
                (e.iter().map(|own| own / of_e).collect(), profile.iter().map(|own| own / of_h).collect());
            (square * of_e / of_h).is_finite().then_some(()).ok_or_else(unsolved)?;
            samples.push(Sample {
                at: section.scene.grid.rate(frequency).powi(2),
                square,
                slope,
                e,
                h: profile,
                ratio: of_e / of_h,
            });
            last = Some(h);
        }
        let mode = Self { section, samples, lost_below, band: [frequencies[0], frequencies[frequencies.len() - 1]] };
        Ok(Some(mode).filter(|mode| mode.at(frequencies[0]).is_some_and(|top| mode.is_guided(&top, frequencies[0]))))
    }

    /// Whether conductors hold a wave, or it is too slow for the space that an open rim cuts through.
    fn is_guided(&self, wave: &Wave, frequency: f64) -> bool {
        let (Section { rows, at_rim, scene, .. }, mut tracer) = (&*self.section, Tracer::new(&self.section.scene));
        let index = |&row: &usize| wave_index(&scene.medium(tracer.fill(rows[row].site.position())).medium, frequency);
        wave.line_impedance.is_some() || wave.effective_index > at_rim.iter().map(index).reduce(f64::min).unwrap_or(0.0)
    }

    /// The k at which it would be cut off, going by how it changes at the foot of the band.
    pub fn cutoff_rate(&self) -> f64 {
        let Sample { at, square, slope, .. } = self.samples[self.samples.len() - 1];
        (at - square.re / slope).max(0.0).sqrt()
    }

    /// At a frequency in Hz, or at the highest that it is solved for if it does not travel there.
    pub fn nearest(&self, frequency: f64) -> Wave {
        let [highest, lowest] = self.band;
        self.at(frequency.clamp(lowest, highest))
            .or_else(|| self.at(highest))
            .expect("it travels at the top of its band")
    }

    /// At a frequency in Hz. `None` below its cut-off.
    pub fn at(&self, frequency: f64) -> Option<Wave> {
        let Section { rows, across, scene, .. } = &*self.section;
        let (rate, count) = (scene.grid.rate(frequency), self.samples.len());
        (rate * rate >= self.lost_below).then_some(())?;
        let next = self.samples.partition_point(|own| own.at > rate * rate);
        let near = &self.samples[next.saturating_sub(ORDER / 2).min(count.saturating_sub(ORDER))..][..ORDER.min(count)];
        let weight = |own: &Sample| {
            let others = near.iter().filter(|other| other.at != own.at);
            others.map(|other| (rate * rate - other.at) / (own.at - other.at)).product::<f64>()
        };
        let weights = Vec::from_iter(near.iter().map(weight));
        let mixed = |of: &dyn Fn(&Sample) -> Complex64| {
            near.iter().zip(&weights).map(|(own, weight)| of(own) * weight).sum::<Complex64>()
        };
        let square = Some(mixed(&|own| own.square)).filter(|square| square.re > 0.0)?;
        // E over H goes as the index in a TM mode, and as its inverse in a TE mode.
        let steady = |own: &Sample, power: i32| own.ratio * (forward_root(own.square) / own.at.sqrt()).powi(power);
        let change = |power: i32| (steady(&near[0], power) / steady(&near[near.len() - 1], power)).ln().norm();
        let (power, wavenumber) = (if change(1) < change(-1) { 1 } else { -1 }, forward_root(square));
        let ratio = mixed(&|own| steady(own, power)) / (wavenumber / rate).powi(power);

        let mut e = Vec::from_iter((0..*across).map(|number| mixed(&|own| own.e[number]) * ratio));
        let mut all = Vec::from_iter((0..self.section.transverse).map(|number| mixed(&|own| own.h[number])));
        let flow: Complex64 = rows.iter().zip(&e).map(|(row, e)| e * all[row.curl[0].0] * row.area).sum();
        let scale = (flow * scene.grid.copies() / (2.0 * ETA_0)).sqrt().inv();
        e.iter_mut().chain(&mut all).for_each(|value| *value *= scale);
        let h = Vec::from_iter(rows[..*across].iter().map(|row| all[row.curl[0].0]));
        let magnetic: f64 = rows.iter().zip(&h).map(|(row, h)| h.norm_sqr() * row.area).sum();
        Some(Wave {
            effective_index: wavenumber.re / rate,
            line_impedance: Some(2.0 / self.section.current(&all).powi(2)).filter(|&own| own < MAX_LINE_IMPEDANCE),
            wave_impedance: 2.0 * ETA_0 * ETA_0 / (magnetic * scene.grid.copies()),
            wavenumber,
            e,
            h,
        })
    }
}
