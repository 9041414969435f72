//! The gradient of monitors' numbers by a design's pixels, from one forward and one adjoint run.
//!
//! At each frequency the grid solves A·x = s. With each row scaled by its cell's volume, and one field's rows negated, A
//! is symmetric. So the adjoint field λ is that of the same grid, driven by the monitors' weights, and a cell's
//! ε = 1/gain changes the goal by −Re(jΩ·λ·x), scaled as its row is. With a Bloch phase, the transpose has the opposite one.

mod source;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use huygens_model::{Boundary, DesignRegion, Medium, Model, MonitorKind, Point, Refusal, Stop, refusal};
use num_complex::Complex64;

use self::source::AdjointSource;
use crate::bloch::slanted_axis;
use crate::overlay::DesignSite;
use crate::passes::narrowed;
use crate::stop_rule::Watched;
use crate::{
    Compiled, Density, Discretisation, Excitation, Failure, MapGrid, Observable, Observer, Orders, Overlay, Pass,
    Resources, RunPlan, RunningDft, Sensitivity, Settings, Snapshot, Sources, Taps,
};

/// Media with less loss than this tangent, and an ε that changes by less than the second share over the band, are
/// taken as they are in its middle.
const NEARLY_PLAIN: [f64; 2] = [1e-3, 0.02];
/// A frequency whose adjoint source is weaker than this share of the strongest is left out.
const NEGLIGIBLE: f64 = 1e-5;
/// The design's cells that the stop rule follows.
const WATCHED_SITES: usize = 8;
/// The caller is asked whether to go on after about so many cell updates.
pub const UPDATES_BETWEEN_CALLS: u64 = 30_000_000;

/// One number of a monitor at one of its frequencies.
#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub monitor: String,
    pub observable: Observable,
    /// Hz.
    pub frequency: f64,
}

/// The steady field on a plane at one frequency in Hz, point after point.
pub struct SteadyMap {
    pub grid: MapGrid,
    pub frequency: f64,
    pub values: Vec<Complex64>,
}

/// What a forward run leaves for the adjoint one.
pub struct Forward {
    /// By target.
    pub values: Vec<f64>,
    pub maps: Vec<SteadyMap>,
    density: Density,
    sensitivities: Vec<Sensitivity>,
    /// By frequency, as its bits, and design site.
    phasors: BTreeMap<u64, Vec<Complex64>>,
}

/// Called during a run with the share of it that is done. Returns whether to go on.
pub type Watcher<'a> = &'a mut dyn FnMut(f64) -> bool;

/// A model with a design region, in any dimension. Its runs give `None` if the watcher ends them.
pub trait Differentiable: Send {
    /// The longest side of a cell in the region, m.
    fn cell(&self) -> f64;

    /// What lies at a point, unless a conductor does.
    fn medium_at(&self, position: Point) -> Option<&Medium>;

    /// The diffraction orders that a monitor lists.
    fn orders(&self, monitor: &str) -> Vec<[i32; 2]>;

    /// Also maps the field on the plane through the region's middle at the frequencies `mapped`.
    fn forward(&mut self, density: &Density, targets: &[Target], mapped: &[f64], watcher: Watcher) -> Outcome<Forward>;

    /// By pixel: the derivative of a weighted sum of the targets.
    fn adjoint(&self, forward: &Forward, targets: &[Target], weights: &[f64], watcher: Watcher) -> Outcome<Vec<f64>>;
}

type Outcome<T> = Result<Option<T>, Failure>;

pub struct Adjoint<D> {
    plan: RunPlan<D>,
    /// Each pass's only frequency, if it has just one, and its grids for the forward and the adjoint run.
    passes: Vec<(Option<f64>, [Arc<D>; 2])>,
    resources: Resources,
}

/// Makes a model linear in its pattern, and its runs pulses that end by decay.
fn prepare(model: &mut Model, region: &DesignRegion) {
    let [low, high] = crate::band::reported_band(model).unwrap_or([1.0; 2]);
    for medium in model.media_mut().filter(|own| own.is_plain() && own.has_electric_loss()) {
        let [first, middle, last] = [low, low.midpoint(high), high].map(|own| medium.permittivity(own));
        let is_nearly_plain =
            -middle.im < NEARLY_PLAIN[0] * middle.re && (last.re - first.re).abs() < NEARLY_PLAIN[1] * middle.re;
        let own = region.materials.iter().position(|own| own == medium).map(|own| region.epsilons[own]);
        if let Some(epsilon) = own.or(is_nearly_plain.then_some(middle.re)) {
            *medium = Medium { epsilon, conductivity: 0.0, poles: Vec::new(), ..medium.clone() };
        }
    }
    model.fill_design(region.range()[0]);
    model.waveform = None;
    if let Stop::Steps(_) = model.stop {
        model.stop = Stop::Decay { decay_db: Stop::DEFAULT_DB, max_steps: None, is_default: true };
    }
    for monitor in &mut model.monitors {
        if let MonitorKind::ReflectionTransmission { .. } = monitor.kind {
            monitor.kind = MonitorKind::ReflectionTransmission { angles: Vec::new(), sensitivity: false };
        }
    }
}

/// The model with its plane wave leaning the other way along the periodic axes.
fn with_opposite_phase(mut model: Model) -> Model {
    for axis in (0..3).filter(|&axis| model.domain.boundaries[axis][0] == Boundary::Periodic) {
        for wave in model.waves.iter_mut().filter(|wave| wave.direction[axis].abs() > 1e-9) {
            wave.direction[axis] *= -1.0;
            wave.polarization.iter_mut().for_each(|part| part[axis] *= -1.0);
        }
    }
    model
}

struct Transforms<'a>(&'a mut [RunningDft]);

impl Observer for Transforms<'_> {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.0.iter_mut().collect()
    }
}

/// Steps a pass to its end with further DFTs.
fn finish<D: Discretisation>(pass: &mut Pass<D>, dfts: &mut [RunningDft], watcher: Watcher) -> Result<bool, Failure> {
    let steps =
        (UPDATES_BETWEEN_CALLS / pass.setup.cells).next_multiple_of(crate::BATCH as u64).max(crate::BATCH as u64);
    while pass.stop_rule.ending.is_none() {
        if !watcher(pass.stop_rule.fraction(pass.steps())) {
            return Ok(false);
        }
        let (mut transforms, mut run_loop) = (Transforms(dfts), pass.run_loop());
        run_loop.observers.push(&mut transforms);
        run_loop.advance(steps)?;
    }
    Ok(true)
}

fn stencil(site: &DesignSite) -> Taps {
    vec![(site.tap, Complex64::ONE)]
}

/// Ascending, each once.
fn distinct(frequencies: impl Iterator<Item = f64>) -> Vec<f64> {
    BTreeSet::from_iter(frequencies.map(f64::to_bits)).into_iter().map(f64::from_bits).collect()
}

impl<D: Discretisation> Adjoint<D> {
    /// The model must have a design region, and should have no monitors but those that the goal reads.
    pub fn new(mut model: Model, memory_limit: u64, resources: Resources) -> Result<Self, Refusal> {
        let region = model.design.clone().expect("the caller has checked for a region");
        prepare(&mut model, &region);
        Self::of_plan(RunPlan::new(model, memory_limit)?, resources)
    }

    fn of_plan(plan: RunPlan<D>, resources: Resources) -> Result<Self, Refusal> {
        let mut passes = vec![(None, [(); 2].map(|()| plan.first.clone()))];
        if slanted_axis(&plan.model).is_some() {
            passes.clear();
            for frequency in plan.passes.iter().map(|own| own.1) {
                let own = narrowed(&plan.model, frequency);
                passes
                    .push((frequency, [plan.set_up_model(own.clone())?, plan.set_up_model(with_opposite_phase(own))?]));
            }
        }
        Ok(Self { plan, passes, resources })
    }

    fn region(&self) -> &DesignRegion {
        self.plan.model.design.as_deref().expect("it has been made with one")
    }

    fn compile(&self, setup: &D, excitation: Excitation, density: &Density) -> (Compiled<D::Layout>, Vec<DesignSite>) {
        let mut overlay = Overlay::new(&setup.model, self.region(), density);
        (setup.compile(excitation, Some(&mut overlay), &self.resources.ranks), overlay.sites)
    }

    fn try_forward(&self, density: &Density, targets: &[Target], mapped: &[f64], watcher: Watcher) -> Outcome<Forward> {
        let (mut found, mut phasors, mut maps) = (BTreeMap::new(), BTreeMap::new(), Vec::new());
        let kind = match self.plan.model.domain.is_volume() {
            true => MonitorKind::PlaneMap {
                normal: 2,
                at: self.region().bounds[2].iter().sum::<f64>() / 2.0,
                component: None,
            },
            false => MonitorKind::FieldMap { component: None },
        };
        for (only, [setup, _]) in &self.passes {
            let holds = |frequency: &f64| only.is_none_or(|only| only == *frequency);
            let frequencies = distinct(targets.iter().map(|own| own.frequency).filter(holds));
            if frequencies.is_empty() {
                continue;
            }
            let ((mut compiled, sites), sampling) = (self.compile(setup, Excitation::Own, density), &setup.sampling);
            let mut dfts =
                vec![RunningDft::new(&mut sites.iter().map(stencil), &frequencies, sampling, &mut compiled.assembler)];
            let mut grids = Vec::new();
            for frequency in distinct(mapped.iter().copied().filter(holds)) {
                let (grid, mut sums) = setup.map(&compiled.layout, &kind);
                dfts.push(RunningDft::new(&mut sums, &[frequency], sampling, &mut compiled.assembler));
                grids.push((grid, frequency));
            }
            let mut pass = Pass::of_compiled(setup.clone(), compiled, Excitation::Own, None, &self.resources)?;
            if !finish(&mut pass, &mut dfts, watcher)? {
                return Ok(None);
            }
            let (field, context) = (&pass.field, pass.context());
            phasors
                .extend(frequencies.iter().enumerate().map(|(index, own)| (own.to_bits(), dfts[0].at(index, field))));
            for ((grid, frequency), dft) in grids.into_iter().zip(&dfts[1..]) {
                let mut values = dft.at(0, field);
                setup.complete_map(context.layout, &kind, frequency, &mut values);
                maps.push(SteadyMap { grid, frequency, values });
            }
            for (number, target) in targets.iter().enumerate().filter(|own| holds(&own.1.frequency)) {
                let sensitivity = pass.monitors.iter().find_map(|(index, monitor)| {
                    let own = Some(&setup.model.monitors[*index]).filter(|own| own.name == target.monitor)?;
                    let index = own.frequencies.iter().position(|&own| own == target.frequency)?;
                    monitor.sensitivity(
                        &target.observable,
                        index,
                        Snapshot { field, pool: &pass.pool, is_over: true },
                        context,
                    )
                });
                let lacking = || Failure::Refused(refusal!("goal", goal_without_value, monitor = target.monitor));
                found.insert(number, sensitivity.filter(|own| own.value.is_finite()).ok_or_else(lacking)?);
            }
        }
        let (values, sensitivities) = found.into_values().map(|own| (own.value, own)).unzip();
        Ok(Some(Forward { values, maps, density: density.clone(), sensitivities, phasors }))
    }

    /// Adds one pass's part to the gradient. `terms` are its targets' frequencies, sensitivities and weights.
    fn add_adjoint(
        &self,
        setup: &Arc<D>,
        (forward, terms): (&Forward, &[(f64, &Sensitivity, f64)]),
        gradient: &mut [f64],
        watcher: Watcher,
    ) -> Result<bool, Failure> {
        let (mut compiled, sites) = self.compile(setup, Excitation::Silent, &forward.density);
        let addresses = BTreeSet::from_iter(terms.iter().flat_map(|own| own.1.weights.iter().map(|own| own.0)));
        let inlet = |at| Some((at, setup.inlet(&compiled.layout, at, &compiled.assembler).filter(|own| own.1 != 0.0)?));
        let (addresses, inlets): (Vec<_>, Vec<_>) = addresses.into_iter().filter_map(inlet).unzip();
        let sign = |lags: bool| if lags { 1.0 } else { -1.0 };
        let drive = |frequency: f64| {
            let mut drives = vec![Complex64::ZERO; inlets.len()];
            for &(_, sensitivity, factor) in terms.iter().filter(|own| own.0 == frequency) {
                for (at, weight) in &sensitivity.weights {
                    let Ok(slot) = addresses.binary_search(at) else { continue };
                    drives[slot] += weight * (factor * inlets[slot].1 * sign(inlets[slot].0.lags));
                }
            }
            (frequency, drives)
        };
        let mut drives = Vec::from_iter(distinct(terms.iter().map(|own| own.0)).into_iter().map(drive));
        let size = |own: &(f64, Vec<Complex64>)| huygens_numerics::vector::norm(&own.1);
        let least = NEGLIGIBLE * drives.iter().map(size).fold(0.0, f64::max);
        drives.retain(|own| size(own) > least);
        if drives.is_empty() {
            return Ok(true);
        }

        let ((frequencies, drives), mut settings): ((Vec<_>, _), Settings) =
            (drives.into_iter().unzip(), Settings::clone(setup));
        let (signal, step) = (&setup.sampling.signal, setup.sampling.time_step);
        // A window of this length has the width of the forward pulse.
        let duration = 0.77 * signal.duration();
        let source = AdjointSource::new(inlets.iter().map(|own| own.0).collect(), drives, &frequencies, duration, step);
        settings.suit_source(source.duration, source.highest);
        compiled.sources = Sources::new(vec![source.term], signal, step, &mut compiled.assembler);
        let mut dft = [RunningDft::new(
            &mut sites.iter().map(stencil),
            &frequencies,
            &settings.sampling,
            &mut compiled.assembler,
        )];
        let some = sites.iter().step_by(sites.len().div_ceil(WATCHED_SITES) | 1).map(stencil).collect();
        let lattice = setup.lattice(&compiled.layout, 4);
        let watched = Watched { lattice, probes: vec![some], feeds: Vec::new(), sources: Vec::new() };
        let mut pass = Pass::of_compiled(
            setup.clone(),
            compiled,
            Excitation::Silent,
            Some((&settings, watched)),
            &self.resources,
        )?;
        if !finish(&mut pass, &mut dft, watcher)? {
            return Ok(false);
        }
        let mut by_site = vec![0.0; sites.len()];
        for (index, (&frequency, factor)) in frequencies.iter().zip(source.factors).enumerate() {
            let rate = Complex64::new(0.0, 2.0 * (std::f64::consts::PI * frequency * step).sin());
            let factor = -rate * factor * signal.spectrum(frequency);
            let products = dft[0].at(index, &pass.field).into_iter().zip(&forward.phasors[&frequency.to_bits()]);
            by_site.iter_mut().zip(products).for_each(|(sum, (adjoint, own))| *sum += (factor * adjoint * own).re);
        }
        for (site, slope) in sites.iter().zip(by_site) {
            let slope = slope * site.volume * sign(site.tap.lags);
            site.slopes.iter().for_each(|&(pixel, share)| gradient[pixel as usize] += slope * share);
        }
        Ok(true)
    }
}

impl<D: Discretisation> Differentiable for Adjoint<D> {
    fn cell(&self) -> f64 {
        self.plan.first.cell_in(self.region().bounds)
    }

    fn medium_at(&self, position: Point) -> Option<&Medium> {
        self.plan.first.medium_at(position)
    }

    fn orders(&self, monitor: &str) -> Vec<[i32; 2]> {
        let mut numbers = BTreeSet::new();
        let named = self.plan.model.monitors.iter().filter(|own| own.name == monitor);
        for (frequency, side) in named.flat_map(|own| &own.frequencies).flat_map(|&own| [(own, 0), (own, 1)]) {
            let Some((_, [setup, _])) = self.passes.iter().find(|own| own.0.is_none_or(|own| own == frequency)) else {
                continue;
            };
            let is_open = setup.normal.is_some_and(|normal| {
                let end = usize::from((setup.model.waves[0].direction[normal] > 0.0) == (side == 1));
                setup.model.domain.boundaries[normal][end].is_open()
            });
            match is_open.then(|| setup.orders(side, frequency)) {
                Some(Orders::Listed(all)) => numbers.extend(all.iter().map(|own| own.0)),
                Some(Orders::Specular(_)) => numbers.extend([[0, 0]]),
                Some(Orders::Unresolved) => return Vec::new(),
                None => {}
            }
        }
        numbers.into_iter().collect()
    }

    fn forward(&mut self, density: &Density, targets: &[Target], mapped: &[f64], watcher: Watcher) -> Outcome<Forward> {
        match self.try_forward(density, targets, mapped, watcher) {
            Err(Failure::Failed(growth)) => {
                let plan = self.plan.with_passive_layers().ok_or(Failure::Failed(growth))?;
                *self = Self::of_plan(plan, self.resources.clone()).map_err(Failure::Refused)?;
                self.try_forward(density, targets, mapped, watcher)
            }
            other => other,
        }
    }

    fn adjoint(&self, forward: &Forward, targets: &[Target], weights: &[f64], watcher: Watcher) -> Outcome<Vec<f64>> {
        let mut gradient = vec![0.0; forward.density.values.len()];
        for (only, [_, setup]) in &self.passes {
            let all = targets.iter().zip(&forward.sensitivities).zip(weights);
            let mut terms = Vec::from_iter(all.map(|((target, own), &weight)| (target.frequency, own, weight)));
            terms.retain(|own| only.is_none_or(|only| only == own.0));
            if !terms.is_empty() && !self.add_adjoint(setup, (forward, &terms), &mut gradient, watcher)? {
                return Ok(None);
            }
        }
        Ok(Some(gradient))
    }
}
