//! The Purcell factor: the power that point sources give, over what they would give in the unbounded medium around them.

use std::f64::consts::{PI, TAU};
use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use huygens_model::display::hertz;
use huygens_model::vector::{across, add, cross, dot, length, sub, unit, unit_along};
use huygens_model::{
    Domain, Extent, Medium, Model, Point, Polarization, Refusal, Source, Spacing, Warning, refuse, refuse_if, warning,
};
use huygens_numerics::quadrature::gauss_legendre;
use huygens_report::result::{EmissionResult, MonitorResult};
use num_complex::Complex64;

use crate::{Context, Discretisation, Feed, Monitor, Observer, Outcome, Reading, RunningDft, Snapshot};

/// In a medium with more loss than this tangent, the power depends on the cell: a point source's is infinite.
const MAX_LOSS: f64 = 1e-9;
/// A real power below this share of the apparent one is of the size of single precision's rounding.
const MIN_REAL: f64 = 1e-4;

/// In a narrower gap to a lossy medium, in cells, the power that it takes may be off by a factor.
const MIN_GAP: f64 = 2.5;
/// That power counts from this share of the free one.
const MIN_QUENCHING: f64 = 0.05;
const MAX_CHECKED: usize = 64;

fn position(source: &Source) -> Option<Point> {
    if let Extent::Point(at) = source.extent { Some(at) } else { None }
}

/// The medium that the sources lie in. Refuses other sources than points, and a medium in which they have no such power.
pub(crate) fn medium<'a, D: Discretisation>(
    setup: &'a D,
    monitor: &huygens_model::Monitor,
) -> Result<&'a Medium, Refusal> {
    let (model, place) = (&setup.model, monitor.place());
    let points: Option<Vec<Point>> = model.sources.iter().map(position).collect();
    let has_others = !model.waves.is_empty()
        || !model.wave_ports.is_empty()
        || model.ports().iter().any(|own| own.1.amplitude != 0.0);
    let Some(points) = points.filter(|points| !points.is_empty() && !has_others) else {
        refuse!(place, emission_needs_points)
    };
    let is_clear = |medium: &&Medium| {
        let is_lossless = |&frequency: &f64| {
            let constants = [medium.permittivity(frequency), medium.permeability(frequency)];
            constants.iter().all(|own| own.im.abs() < MAX_LOSS * own.re)
        };
        medium.is_plain() && monitor.frequencies.iter().all(is_lossless)
    };
    let Some(medium) = setup.medium_at(points[0]).filter(is_clear) else { refuse!(place, emission_needs_clear_medium) };
    refuse_if!(points.iter().any(|&own| setup.medium_at(own) != Some(medium)), place, emission_needs_clear_medium);
    Ok(medium)
}

/// The sides of the cell at a point, m.
fn cell_at(domain: &Domain, point: Point) -> Point {
    [0, 1, 2].map(|axis| match domain.graded.as_ref().map(|own| &own.spacings[axis]) {
        Some(Spacing::Planes(planes)) => {
            let at = if domain.symmetry[axis].is_some() { point[axis].abs() } else { point[axis] };
            let above = planes.partition_point(|&plane| plane < at).clamp(1, planes.len() - 1);
            planes[above] - planes[above - 1]
        }
        Some(&Spacing::Even(side)) => side,
        None => domain.cell.unwrap_or(0.0) * domain.aspect[axis],
    })
}

/// Warns where a lossy medium takes much of a source's near field, from a gap that the cells do not resolve.
pub(crate) fn check_gaps<D: Discretisation>(setup: &D, monitor: &huygens_model::Monitor) -> Option<Warning> {
    let domain = &setup.model.domain;
    if !domain.is_volume() && domain.polarization == Polarization::Ez {
        return None;
    }
    let ways = (0..27).map(|own| [own % 3, own / 3 % 3, own / 9].map(|step| f64::from(step) - 1.0));
    let ways = Vec::from_iter(ways.filter(|way| length(*way) > 0.0 && (domain.is_volume() || way[2] == 0.0)).map(unit));
    let quenches = |point: Point, way: Point, cells: f64| {
        let cell = cell_at(domain, point);
        let offset = [0, 1, 2].map(|axis| way[axis] * cell[axis] * cells);
        let (own, other) = (setup.medium_at(point)?, setup.medium_at(add(point, offset))?);
        let is_strong = |&frequency: &f64| {
            // The quasi-static image's share of the power.
            let [near, far] = [own, other].map(|medium| medium.permittivity(frequency));
            let reach = TAU * frequency / LIGHT_SPEED * near.re.sqrt() * length(offset);
            0.375 * ((far - near) / (far + near)).im.abs() > MIN_QUENCHING * reach.powi(3)
        };
        monitor.frequencies.iter().any(is_strong).then_some(())
    };
    let is_near = |point: Point| {
        (1..=5).any(|step| ways.iter().any(|&way| quenches(point, way, MIN_GAP * f64::from(step) / 5.0).is_some()))
    };
    let source = setup.model.sources.iter().take(MAX_CHECKED).find(|own| position(own).is_some_and(is_near))?;
    Some(warning!("small_feature", format!("sources[{}]", source.entry), emitter_near_loss))
}

/// What the sources would radiate in a medium at a frequency in Hz, from their far field: W, or in 2D W/m.
fn unbounded_power(model: &Model, medium: &Medium, frequency: f64) -> f64 {
    let wavenumber = TAU * frequency / LIGHT_SPEED * medium.complex_index(frequency).re;
    let impedance = ETA_0 * (medium.permeability(frequency) / medium.permittivity(frequency)).sqrt().re;
    let first = position(&model.sources[0]).unwrap_or_default();
    let offset = |source: &Source| sub(position(source).unwrap_or_default(), first);
    let intensity = |way: Point| {
        let mut field = [Complex64::ZERO; 3];
        for source in &model.sources {
            let (moment, phase) =
                (unit_along(source.component.axis()), source.phase + wavenumber * dot(way, offset(source)));
            let own = if source.component.is_electric() {
                across(moment, way).map(|part| part * impedance)
            } else {
                cross(moment, way)
            };
            (0..3).for_each(|axis| field[axis] += Complex64::from_polar(source.amplitude * own[axis], phase));
        }
        field.iter().map(Complex64::norm_sqr).sum::<f64>() / impedance
    };
    // The pattern holds no harmonics much beyond the sources' size.
    let size = wavenumber * model.sources.iter().map(|own| length(offset(own))).fold(0.0, f64::max);
    let rings = (size + 3.0 * size.cbrt() + 4.0) as usize;
    let ring = |cos: f64| {
        let (sin, angles) = ((1.0 - cos * cos).sqrt(), (0..2 * rings).map(|number| PI * number as f64 / rings as f64));
        angles.map(|phi| intensity([sin * phi.cos(), sin * phi.sin(), cos])).sum::<f64>() * PI / rings as f64
    };
    match model.domain.is_volume() {
        true => {
            gauss_legendre(rings).into_iter().map(|(cos, weight)| weight * ring(cos)).sum::<f64>()
                * (wavenumber / PI).powi(2)
                / 32.0
        }
        false => ring(0.0) * wavenumber / (16.0 * PI),
    }
}

pub struct Emission {
    feeds: Vec<Feed>,
    /// Their values.
    loads: RunningDft,
}

impl Emission {
    pub fn new<D: Discretisation>(
        frequencies: &[f64],
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        let feeds = setup.feeds(layout);
        let loads =
            RunningDft::new(&mut feeds.iter().map(|feed| feed.value.clone()), frequencies, &setup.sampling, assembler);
        Self { feeds, loads }
    }
}

impl Observer for Emission {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.loads]
    }
}

impl<D: Discretisation> Monitor<D> for Emission {
    /// By frequency: the sources' complex power.
    fn read(&self, Snapshot { field, .. }: Snapshot, _: Context<D>) -> Reading {
        let power = |index: usize| -> Complex64 {
            self.feeds.iter().zip(self.loads.at(index, field)).map(|(feed, value)| value * feed.drive).sum()
        };
        Arc::new(Vec::from_iter((0..self.loads.frequencies().len()).map(power)))
    }

    fn report(&self, outcome: Outcome, setup: &D) -> MonitorResult {
        let (report, powers) = (outcome.report, outcome.spectrum::<Complex64>());
        let medium = medium(setup, outcome.monitor()).expect("the set-up has refused any other");
        let free = Vec::from_iter(report.frequencies.iter().map(|&own| unbounded_power(outcome.model, medium, own)));
        let is_faint = |(power, free): (&&Complex64, &f64)| power.re.max(*free) < MIN_REAL * power.im.abs();
        if let Some(number) = powers.iter().zip(&free).position(is_faint).filter(|_| outcome.is_settled) {
            let (place, frequency) = (outcome.monitor().place(), hertz(report.frequencies[number]));
            outcome.warnings.push(warning!("faint_resistance", place, faint_emission, frequency));
        }
        let ratio = |(power, &free): (&&Complex64, &f64)| if free > 0.0 { report.one(power.re / free) } else { 0.0 };
        MonitorResult::Emission(EmissionResult {
            band: report.own_band(),
            purcell: powers.iter().zip(&free).map(ratio).collect(),
            power: powers.iter().map(|own| report.one(own.re)).collect(),
        })
    }
}
