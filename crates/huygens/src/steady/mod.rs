//! The steady state of a time-domain scene as a moving picture, and what a textbook draws over it.

mod drawing;
mod field_lines;
mod metal;
mod plane;
mod power_flow;
mod recorder;
mod standing_wave;
mod streamlines;
mod strokes;
mod surface_current;

use huygens_fdtd::Taps;
use huygens_fdtd::band::{pictured_frequency, reported_band};
use huygens_fdtd::bloch::slanted_axis;
use huygens_fdtd::passes::narrowed;
use huygens_model::{Component, Point, Waveform};
use huygens_scenario::Scenario;
use num_complex::Complex64;

pub use self::drawing::{Drawing, Overlay};
pub(crate) use self::recorder::Recorder;
pub use self::recorder::SteadyBand;
pub(crate) use self::strokes::quantile;
pub use self::strokes::{Mark, Strokes};
use crate::live::{Frame, Quantity, Slice};
use crate::solvers::{self, Running};
use crate::{Error, Options, Plan};

/// The phasors of a scene's whole field. Its pictures are those of continuous sources with the scene's amplitudes and
/// phases. Frequencies are named by their index in [`SteadyBand::frequencies`].
///
/// ```
/// use huygens::live::Quantity;
/// use huygens::steady::SteadyField;
///
/// let scenario = huygens::Scenario::from_json(
///     r#"{"version": 1, "units": {"length": "mm", "frequency": "GHz"}, "domain": {"size": [200, 200], "cell": 5},
///         "sources": [{"type": "point", "position": [0, 0]}], "waveform": {"type": "pulse", "frequency": 3}}"#,
/// )?;
/// let mut steady = SteadyField::new(&scenario, &huygens::Options::default(), &[2.5], 0)?;
/// steady.advance(u64::MAX)?;
/// steady.seek(0, 0.25);
/// assert!(steady.frame(Quantity::Ez, None, 100).level > 0.0);
/// # Ok::<(), huygens::Error>(())
/// ```
pub struct SteadyField {
    pub(crate) solver: Box<dyn Running>,
    pub(crate) plan: Plan,
    pub(crate) recorder: Recorder,
}

impl SteadyField {
    /// Allocates the grid for a run of its own. Without `frequencies` it takes that of a pattern or a map, or else the
    /// middle of the band. It keeps the first alone if the rest would take more than `spare_bytes`, or if a slanted
    /// wave on a period needs a run for each.
    pub fn new(scenario: &Scenario, options: &Options, frequencies: &[f64], spare_bytes: u64) -> Result<Self, Error> {
        let resolved = scenario.resolve()?;
        let (model, units) = (resolved.model, resolved.units);
        let mut wanted: Vec<f64> = frequencies.iter().map(|own| own * units.frequency).collect();
        let mut run = model.clone();
        let is_continuous = matches!(model.waveform, Some(Waveform::Continuous { .. }));
        if let Some([low, high]) = reported_band(&model).filter(|_| slanted_axis(&model).is_some() && !is_continuous) {
            let first = wanted.first().copied().filter(|own| own.is_normal() && *own > 0.0);
            wanted = vec![first.unwrap_or_else(|| pictured_frequency(&model, low.midpoint(high)))];
            run = narrowed(&model, Some(wanted[0]));
        }
        let (plan, start) = solvers::prepare_model(run, units.clone(), options)?;
        let mut solver = start(&plan, options)?;
        let recorder = Recorder::new((&model, &units, &plan), &mut *solver, options, wanted, spare_bytes)?;
        Ok(Self { solver, plan, recorder })
    }

    /// The grid and the scene.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Its frequencies.
    pub fn band(&self) -> &SteadyBand {
        &self.recorder.band
    }

    /// Takes up to `steps` steps. Gives an estimate of the share that is done, or `None` once it can be shown.
    pub fn advance(&mut self, steps: u64) -> Result<Option<f64>, Error> {
        self.recorder.advance(&mut *self.solver, steps)?;
        let running = self.solver.run_loop().filter(|run| run.stop_rule.ending.is_none());
        Ok(running.map(|run| run.stop_rule.fraction(run.field.steps)))
    }

    /// Moves the picture to so many periods after time zero. It does nothing before the run is over.
    pub fn seek(&mut self, frequency: usize, periods: f64) {
        if let Some((phasors, run)) = self.recorder.state.phasors(frequency).zip(self.solver.run_loop()) {
            phasors.show_phase(periods, run.field);
        }
    }

    /// The picture, as [`crate::Simulation::slice`] gives it.
    pub fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        self.solver.frame(quantity, slice, max_side)
    }

    /// The complex amplitude of a sum.
    fn read(&mut self, frequency: usize, taps: &Taps) -> Complex64 {
        let both = self.recorder.state.phasors(frequency).zip(self.solver.run_loop());
        both.map_or(Complex64::ZERO, |(phasors, run)| phasors.read(taps, run.field.program.slots()))
    }

    /// H at a point in the scenario's unit, A/m.
    fn magnetic(&mut self, frequency: usize, point: Point) -> [Complex64; 3] {
        [0, 1, 2].map(|axis| self.read(frequency, &self.solver.taps(Component::new(false, axis), point)))
    }
}
