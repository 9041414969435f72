//! The LD cards, as metals of wires and as resistors, inductors and capacitors in series.

use std::f64::consts::TAU;
use std::ops::AddAssign;

use huygens_model::constants::MU_0;
use huygens_model::display::short;
use huygens_model::{Refusal, Warning, refuse, warning};
use num_complex::Complex64;

use super::card::{Card, Origin};
use super::structure::{Segment, Structure};

/// The share of its impedance by which a series circuit may miss a load over the band: silently, and at all.
const SLIGHT_MISS: f64 = 0.02;
const MAX_MISS: f64 = 0.3;
/// Of the coil of a trap that names none.
const DEFAULT_Q: f64 = 100.0;

/// Ω, H, and one over F.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Series {
    pub resistance: f64,
    pub inductance: f64,
    pub elastance: f64,
}

impl AddAssign for Series {
    fn add_assign(&mut self, other: Self) {
        self.resistance += other.resistance;
        self.inductance += other.inductance;
        self.elastance += other.elastance;
    }
}

impl Series {
    pub fn times(self, factor: f64) -> Self {
        let Self { resistance, inductance, elastance } = self;
        Self { resistance: resistance * factor, inductance: inductance * factor, elastance: elastance * factor }
    }

    /// The simplest that has an impedance at an angular frequency.
    fn matching(impedance: Complex64, omega: f64) -> Self {
        let (resistance, reactance) = (impedance.re, impedance.im);
        Self { resistance, inductance: reactance.max(0.0) / omega, elastance: (-reactance).max(0.0) * omega }
    }

    fn impedance(self, omega: f64) -> Complex64 {
        Complex64::new(self.resistance, omega * self.inductance - self.elastance / omega)
    }
}

/// All that the cards put on a segment.
#[derive(Clone, Copy, Default)]
pub struct Loading {
    /// At its middle.
    pub lumped: Series,
    /// Evenly along it.
    pub spread: Series,
    /// The conductivity in S/m and the relative permeability of a wire that is not perfect.
    pub metal: Option<[f64; 2]>,
}

pub struct Load {
    kind: i64,
    values: [f64; 3],
    tag: i64,
    /// How many of the tag's segments come before the loaded ones, and how many those are.
    span: [usize; 2],
    origin: Origin,
}

/// 0 stands for an element that is not there.
fn inverse(value: f64) -> f64 {
    if value == 0.0 { 0.0 } else { value.recip() }
}

impl Load {
    /// Types 6 and 7 are 4nec2's trap and insulation.
    pub fn new(card: &Card, structure: &Structure) -> Result<Self, Refusal> {
        let (kind, tag, origin) = (card.integer(0, [-1, 7])?, card.label(1)?, card.origin);
        let [first, last] = [structure.number(tag, card, 2)?, structure.number(tag, card, 3)?];
        structure.find(tag, first.max(last).max(1), origin)?;
        let span = match (first, last) {
            (..0, _) => return Err(card.out_of_range(2, "≥ 0")),
            (0, _) => [0, usize::MAX],
            (_, 0) => [first as usize - 1, 1],
            _ if last < first => return Err(card.out_of_range(3, format!("≥ {first}"))),
            _ => [first as usize - 1, (last - first) as usize + 1],
        };
        let values = match kind {
            4 => [card.at_least(4, 0.0)?, card.real(5)?, 0.0],
            5 => [card.positive(4)?, card.real(5).unwrap_or_default().max(1.0), 0.0],
            6 => [card.at_least(4, 0.0)?, card.positive(5)?, card.at_least(6, 0.0)?],
            7 => [card.at_least(4, 1.0)?, card.positive(5)?, 0.0],
            _ => [card.at_least(4, 0.0)?, card.at_least(5, 0.0)?, card.at_least(6, 0.0)?],
        };
        Ok(Self { kind, values, tag, span, origin })
    }

    /// On one segment. `middle` is the angular frequency at which a trap has its Q.
    fn impedance(&self, segment: &Segment, omega: f64, middle: f64) -> Complex64 {
        let [a, b, c] = self.values.map(|value| if self.kind == 3 { value * segment.length() } else { value });
        let parallel = |ohms: f64| Complex64::new(inverse(ohms), omega * c - inverse(omega * b));
        let admittance = match self.kind {
            4 => return Complex64::new(a, b),
            6 => parallel(if a == 0.0 { DEFAULT_Q } else { a } * middle * b),
            _ => parallel(a),
        };
        if admittance == Complex64::ZERO { admittance } else { admittance.inv() }
    }

    /// Adds it to a segment. Gives the share by which it is missed at the ends of a band of angular frequencies.
    fn apply(&self, segment: &Segment, loading: &mut Loading, band: [f64; 2]) -> f64 {
        let ([a, b, c], length, middle) = (self.values, segment.length(), band[0].midpoint(band[1]));
        let series = |by: f64| Series { resistance: a * by, inductance: b * by, elastance: inverse(c * by) };
        match self.kind {
            0 => loading.lumped += series(1.0),
            2 => loading.spread += series(length),
            5 => loading.metal = Some([a, b]),
            7 => {
                // A thin coat slows the wave as this inductance does.
                let per_meter = MU_0 / TAU * (1.0 - 1.0 / a) * (b / segment.radius).ln().max(0.0);
                loading.spread += Series { inductance: per_meter * length, ..Series::default() };
            }
            _ => {
                let series = Series::matching(self.impedance(segment, middle, middle), middle);
                *(if self.kind == 3 { &mut loading.spread } else { &mut loading.lumped }) += series;
                let miss = |omega: f64| {
                    let wanted = self.impedance(segment, omega, middle);
                    (series.impedance(omega) - wanted).norm() * inverse(wanted.norm())
                };
                return miss(band[0]).max(miss(band[1]));
            }
        }
        0.0
    }
}

/// By segment, for a band in Hz.
pub fn loadings(
    loads: &[Load],
    structure: &Structure,
    band: [f64; 2],
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Loading>, Refusal> {
    let mut all = vec![Loading::default(); structure.segments.len()];
    for load in loads {
        let indices = structure.tagged(load.tag).skip(load.span[0]).take(load.span[1]);
        let apply = |index: usize| load.apply(&structure.segments[index], &mut all[index], band.map(|end| TAU * end));
        let miss = indices.map(apply).fold(0.0, f64::max);
        if miss > MAX_MISS {
            refuse!(load.origin.place(), load_not_series, percent = short(100.0 * miss));
        } else if miss > SLIGHT_MISS {
            warnings.push(warning!(
                "load_changed",
                load.origin.place(),
                load_not_series,
                percent = short(100.0 * miss)
            ));
        }
    }
    Ok(all)
}
