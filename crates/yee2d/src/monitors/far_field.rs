//! The far field, from a linear array of Huygens elements on each side of a box.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_fdtd::{
    Field, FluxSurface, Monitor, Observable, Observer, Outcome, Reading, RunningDft, Sensitivity, Snapshot,
};
use huygens_model::Polarization;
use huygens_model::constants::ETA_0;
use huygens_model::pattern::Lobes;
use huygens_report::elements::{ElementFactor, ShareQuery};
use huygens_report::noise::NoiseFloor;
use huygens_report::result::{ArrayResult, FarFieldResult, MonitorResult};
use num_complex::Complex64;

use super::Context;
use super::directions::{DEGREES, Directions, Elements};
use crate::array_box::{ArrayBox, Side};
use crate::compile::Layout;
use crate::setup::Setup;
use crate::substance::GridMedium;

/// The far field at one frequency. Patterns have a value a degree.
#[derive(Clone)]
pub struct Pattern {
    /// Linear, with mean 1.
    pub directivity: Vec<f64>,
    /// The same from the outward elements alone.
    pub outward_only: Vec<f64>,
    /// W/m.
    pub power: f64,
    /// Read off the directivity between the degrees too.
    pub lobes: Lobes,
    /// By side.
    pub arrays: Vec<LinearArray>,
}

/// One side of the box at one frequency.
#[derive(Clone)]
pub struct LinearArray {
    /// Tangential E at each element, V/m.
    pub e: Vec<Complex64>,
    /// Tangential H, A/m, signed so that an outgoing wave has it in phase with E.
    pub h: Vec<Complex64>,
    /// This side's pattern alone, on the scale of the directivity.
    pub pattern: Vec<f64>,
    /// W/m through this side.
    pub power: f64,
}

impl Pattern {
    /// Leaves it with no power.
    fn silence(&mut self) {
        for array in &mut self.arrays {
            array.power = 0.0;
            array.pattern.fill(0.0);
        }
        self.directivity.fill(0.0);
        self.outward_only.fill(0.0);
        (self.power, self.lobes) = (0.0, Lobes::of(&self.directivity));
    }
}

pub struct Arrays {
    /// Anticlockwise from the right.
    pub sides: Vec<Side>,
    pub surface: FluxSurface,
    background: GridMedium,
    /// Whether all outside the box is that background.
    is_clear: bool,
}

fn relative(intensity: &[f64], mean: f64) -> Vec<f64> {
    intensity.iter().map(|value| if mean > 0.0 { value / mean } else { 0.0 }).collect()
}

fn by_degree(intensity: &[f64], mean: f64) -> Vec<f64> {
    relative(intensity, mean).into_iter().step_by(intensity.len() / DEGREES).collect()
}

/// Puts a side's elements from ascending into anticlockwise order, or back.
fn anticlockwise<T>(side: &Side, elements: impl Iterator<Item = T>) -> Vec<T> {
    let mut elements: Vec<T> = elements.collect();
    if (side.axis == 0) != (side.outwards > 0.0) {
        elements.reverse();
    }
    elements
}

impl Arrays {
    pub fn new(
        outline: ArrayBox,
        frequencies: &[f64],
        Context { setup, layout }: Context,
        assembler: &mut Assembler,
    ) -> Self {
        let sides = outline.sides();
        let elements = &mut layout.elements(&Vec::from_iter(sides.iter().flat_map(Side::crossings))).into_iter();
        let surface = FluxSurface::new(elements, frequencies, &setup.sampling, assembler);
        Self {
            sides,
            surface,
            background: setup.scene.background().clone(),
            is_clear: setup.object_beyond(&outline).is_none(),
        }
    }

    fn at<'a>(&self, index: usize, field: &Field, layout: &'a Layout) -> (Directions<'a>, Vec<Elements>) {
        let mut pairs = self.surface.pairs(index, field).into_iter();
        let elements = self.sides.iter().map(|side| pairs.by_ref().take(side.links.len()).collect()).collect();
        (Directions::new(layout, &self.background, self.surface.dft.frequencies()[index]), elements)
    }

    pub fn pattern(&self, index: usize, field: &Field, layout: &Layout) -> Pattern {
        let (directions, elements) = self.at(index, field, layout);
        let (grid, sides) = (&layout.grid, self.sides.iter().zip(&elements));
        let factors = [ElementFactor::Both, ElementFactor::Outward];
        let amplitudes: Vec<_> = sides.clone().map(|(side, own)| directions.amplitudes(side, own, factors)).collect();
        let [exact, outward] = [0, 1].map(|factor| directions.intensity(amplitudes.iter().map(|side| &side[factor])));
        let mean = directions.mean(&exact);
        let electric = usize::from(grid.polarization == Polarization::Hz);
        let mut weights = self.surface.weights();
        let array = |((side, own), amplitudes): ((&Side, &Elements), &[Vec<Complex64>; 2])| LinearArray {
            e: anticlockwise(side, own.iter().map(|pair| pair[electric])),
            h: anticlockwise(side, own.iter().map(|pair| pair[1 - electric] / ETA_0)),
            pattern: by_degree(&directions.intensity(amplitudes[..1].iter()), mean),
            power: own.iter().zip(&mut weights).map(|([u, p], weight)| (u * p.conj()).re * weight).sum(),
        };
        let arrays: Vec<_> = sides.zip(&amplitudes).map(array).collect();
        Pattern {
            directivity: by_degree(&exact, mean),
            outward_only: by_degree(&outward, directions.mean(&outward)),
            // The flow through the box would also count what the CPML takes from a near field.
            power: if self.is_clear { directions.power(&exact) } else { arrays.iter().map(|array| array.power).sum() },
            lobes: Lobes::of(&relative(&exact, mean)),
            arrays,
        }
    }
}

impl Observer for Arrays {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        vec![&mut self.surface.dft]
    }
}

impl Monitor<Setup> for Arrays {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { layout, .. }: Context) -> Reading {
        Arc::new(Vec::from_iter(
            (0..self.surface.dft.frequencies().len()).map(|index| self.pattern(index, field, layout)),
        ))
    }

    fn report(&self, outcome: Outcome, setup: &Setup) -> MonitorResult {
        let (report, floor) = (outcome.report, NoiseFloor::of(outcome.model));
        let mut patterns: Vec<Pattern> = outcome.spectrum().into_iter().cloned().collect();
        let powers = report.frequencies.iter().copied().zip(patterns.iter().map(|own| own.power));
        let warning = floor.warning(outcome.monitor(), powers).filter(|_| outcome.is_over);
        outcome.warnings.extend(warning);
        patterns.iter_mut().filter(|own| floor.hides(own.power)).for_each(Pattern::silence);

        let figure = |of: &dyn Fn(&Pattern) -> f64| patterns.iter().map(|pattern| report.one(of(pattern))).collect();
        let curves = |of: &dyn Fn(&Pattern) -> &[f64]| patterns.iter().map(|pattern| report.all(of(pattern))).collect();
        let array = |(number, side): (usize, &Side)| ArrayResult {
            side: format!("{}{}", ["x", "y"][side.axis], if side.outwards > 0.0 { "+" } else { "-" }),
            positions: anticlockwise(
                side,
                side.links.iter().map(|link| setup.grid.meters(link.position()).map(|x| x / report.units.length)),
            ),
            e: report.phasor_rows(&mut patterns.iter().map(|pattern| &pattern.arrays[number].e)),
            h: report.phasor_rows(&mut patterns.iter().map(|pattern| &pattern.arrays[number].h)),
            pattern: curves(&|pattern| &pattern.arrays[number].pattern),
            power_share: figure(&|all| {
                let total: f64 = all.arrays.iter().map(|array| array.power).sum();
                if total == 0.0 { 0.0 } else { all.arrays[number].power / total }
            }),
        };
        MonitorResult::FarField(Box::new(FarFieldResult {
            band: report.own_band(),
            angles: (0..360).map(f64::from).collect(),
            directivity: curves(&|pattern| &pattern.directivity),
            outward_only: curves(&|pattern| &pattern.outward_only),
            radiated_power: figure(&|pattern| pattern.power),
            max_directivity: figure(&|pattern| pattern.lobes.peak),
            main_lobe_direction: figure(&|pattern| pattern.lobes.direction.to_degrees()),
            half_power_beamwidth: figure(&|pattern| pattern.lobes.beamwidth.to_degrees()),
            side_lobe_level_db: figure(&|pattern| pattern.lobes.side_lobe_db),
            front_to_back_db: figure(&|pattern| pattern.lobes.front_to_back_db),
            arrays: self.sides.iter().enumerate().map(array).collect(),
        }))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context,
    ) -> Option<Sensitivity> {
        huygens_model::require_all_solvers().ok()?;
        let Observable::Directivity(angles) = observable else { return None };
        let (directions, elements) = self.at(index, at.field, context.layout);
        let (value, weights) = directions.directivity_weights(&self.sides, &elements, *angles.first()?);
        Some(Sensitivity::of(value, &self.surface.dft, weights.as_flattened(), at.field))
    }

    fn element_share(&self, field: &Field, context: Context, query: &ShareQuery) -> Option<Vec<f64>> {
        let &ShareQuery { frequency, factor, array, element, .. } = query;
        self.surface.dft.frequencies().get(frequency)?;
        let (directions, elements) = self.at(frequency, field, context.layout);
        let radiate = |side: &Side, own: &Elements| directions.amplitudes(side, own, [factor]).into_iter().next();
        let all: Vec<_> = self.sides.iter().zip(&elements).filter_map(|(side, own)| radiate(side, own)).collect();
        let whole = directions.intensity(all.iter());
        let part = match (array, element) {
            (None, _) => whole.clone(),
            (Some(array), None) => directions.intensity(all.get(array..=array)?.iter()),
            (Some(array), Some(element)) => {
                let side = self.sides.get(array)?;
                let place = *anticlockwise(side, 0..side.links.len()).get(element)?;
                let alone = Side { links: vec![side.links[place]], ..side.clone() };
                directions.intensity(radiate(&alone, &vec![elements[array][place]]).iter())
            }
        };
        Some(by_degree(&part, directions.mean(&whole)))
    }
}
