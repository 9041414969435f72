//! The time-domain solver, in 2D and 3D.

pub mod plane;
#[cfg(feature = "volume")]
pub mod volume;

use huygens_fdtd::{
    Axis, Context, Discretisation, Ending, Failure, Offer, Readings, Run, RunLoop, RunPlan, Shown, Taps, Wanted,
    WireTaps, energy_result,
};
use huygens_model::{Component, Model, Point, Stop, Warning, has_all_solvers};
use huygens_scenario::Units;
use huygens_scenario::result::StoppedBy;

use super::{Results, Running, Start, level};
use crate::backend::suits_gpu;
use crate::describe::{self, rectangle};
use crate::live::{Frame, Progress, Quantity, ShareQuery, Slice, Traces};
use crate::plan::Cost;
use crate::report::tidy;
use crate::{Error, Plan};

/// The most points in the trace of the sources' signal.
const SIGNAL_POINTS: u64 = 8000;

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => refusal.into(),
            Failure::Failed(reason) => Self::failed(reason),
        }
    }
}

pub fn prepare<D: Discretisation>(
    model: Model,
    units: Units,
    memory_limit: u64,
    describe: fn(&RunPlan<D>, &Units) -> Plan,
) -> Result<(Plan, Start), Error> {
    let run = RunPlan::new(model, memory_limit)?;
    let plan = describe(&run, &units);
    let start: Start = Box::new(move |plan, options| {
        Ok(Box::new(TimeDomain { run: Run::new(run, options.resources())?, plan: plan.clone(), units }))
    });
    Ok((plan, start))
}

/// A plan without its scene.
fn grid_plan<D: Discretisation>(run: &RunPlan<D>, axes: &[Axis], units: &Units) -> Plan {
    let (setup, model, passes) = (&run.first, &run.model, run.passes.len());
    let (sampling, grid) = (&setup.sampling, rectangle([axes[0].extent(), axes[1].extent()], units));
    let cost = Cost {
        cells: setup.cells,
        expected_steps: setup.limits.expected.saturating_mul(passes as u64),
        max_steps: setup.limits.most.saturating_mul(passes as u64),
        bytes: setup.memory.bytes as u64,
        passes,
    };
    Plan {
        suits_gpu: suits_gpu(cost.cells, setup.components().len(), cost.expected_steps),
        grid,
        pictured: grid,
        cell: axes.iter().map(|axis| tidy(axis.spacings()[1] / units.length)).collect(),
        counts: axes.iter().map(|axis| axis.total() as usize).collect(),
        components: describe::names(&setup.components()),
        time_step: sampling.time_step,
        steps_per_period: 1.0 / (sampling.signal.band(1.5)[1] * sampling.time_step),
        continuous: sampling.signal.end().is_none(),
        stop_db: if let Stop::Decay { decay_db, .. } = model.stop { Some(decay_db) } else { None },
        ..describe::plan(model, units, setup.frequency, cost, &run.warnings)
    }
}

struct TimeDomain<D: Discretisation> {
    run: Run<D>,
    plan: Plan,
    units: Units,
}

impl<D: Discretisation> Running for TimeDomain<D> {
    fn progress(&self) -> Progress {
        let (run, step) = (&self.run, self.run.steps());
        let stopped_by = run.ending().map(|ending| match ending {
            Ending::Decayed => StoppedBy::Decay,
            Ending::Counted => StoppedBy::Steps,
            Ending::Limit => StoppedBy::MaxSteps,
        });
        let (time, decay_db) = (step as f64 * self.plan.time_step, run.shown.stop_rule.decay_db());
        Progress { step, time, fraction: run.fraction(), decay_db, stopped_by }
    }

    fn offer(&mut self, offer: Offer) {
        if has_all_solvers() {
            self.run.offer(offer);
        }
    }

    fn is_offloaded(&self) -> bool {
        self.run.is_offloaded()
    }

    fn is_waiting(&self) -> bool {
        self.run.is_waiting()
    }

    fn fetch(&mut self, wanted: Wanted) -> Result<bool, Error> {
        Ok(has_all_solvers() && self.run.fetch(wanted)?)
    }

    fn tail_error(&self) -> Option<f64> {
        self.run.tail_error
    }

    fn advance(&mut self, steps: u64) -> Result<(), Error> {
        Ok(self.run.advance(steps)?)
    }

    fn idle(&mut self, steps: u64) -> bool {
        self.run.idle(steps)
    }

    #[cfg(not(target_family = "wasm"))]
    fn state(&mut self) -> Option<&mut dyn huygens_fdtd::Checkpoint> {
        Some(&mut self.run)
    }

    fn threads(&self) -> usize {
        self.run.shown.pool.threads()
    }

    fn results(&self) -> Result<(Results, Vec<Warning>), Error> {
        Ok(self.run.results(&self.units)?)
    }

    fn traces(&self) -> Traces {
        let (pass, plan) = (&self.run.shown, &self.plan);
        let (signal, steps) = (&pass.setup.sampling.signal, pass.steps());
        // A pulse is drawn in full and the silence after it as one line; a long wave loses its end, not its shape.
        let gap = (plan.steps_per_period / 16.0).max(1.0) as u64;
        let drawn = signal.end().map_or(steps, |end| steps.min((end / plan.time_step) as u64 + 1 + gap));
        let mut samples: Vec<u64> = (0..=drawn / gap).take(SIGNAL_POINTS as usize).map(|index| index * gap).collect();
        samples.extend((drawn < steps).then_some(steps));
        let signal_time: Vec<f64> = samples.iter().map(|&step| step as f64 * plan.time_step).collect();
        let signal = signal_time.iter().map(|&time| signal.at(time).re).collect();
        Traces { signal_time, signal, energy: energy_result(&pass.stop_rule.samples), residual_db: Vec::new() }
    }

    fn frame(&self, quantity: Quantity, slice: Option<Slice>, max_side: usize) -> Frame {
        let units = &self.units;
        let plane = slice.map_or((2, 0.0), |slice| (slice.normal.min(2), slice.at * units.length));
        let (shown, unit) = match quantity {
            Quantity::Energy => (Shown::Energy, "J/m³"),
            Quantity::PowerFlow => (Shown::PowerFlow, "W/m²"),
            _ => (quantity.component().map_or(Shown::Intensity, Shown::Component), quantity.field_unit()),
        };
        let picture = self.run.shown.picture(shown, plane, max_side);
        let arrow = |&([x, y], flow): &([f64; 2], [f32; 2])| {
            [(x / units.length) as f32, (y / units.length) as f32, flow[0], flow[1]]
        };
        Frame {
            width: picture.counts[0],
            height: picture.counts[1],
            extent: rectangle(picture.extent, units),
            unit,
            signed: matches!(shown, Shown::Component(_)),
            level: level(&picture.values),
            arrows: picture.arrows.iter().map(arrow).collect(),
            values: picture.values,
        }
    }

    fn element_share(&self, query: &ShareQuery) -> Option<Vec<f64>> {
        self.run.shown.element_share(query)
    }

    fn run_loop(&mut self) -> Option<RunLoop<'_>> {
        Some(self.run.shown.run_loop())
    }

    fn taps(&self, component: Component, point: Point) -> Taps {
        let Context { setup, layout } = self.run.shown.context();
        if !has_all_solvers() || !setup.components().contains(&component) {
            return Taps::new();
        }
        setup.interpolate(layout, component, point.map(|own| own * self.units.length))
    }

    fn wires(&self) -> Vec<WireTaps> {
        let Context { setup, layout } = self.run.shown.context();
        setup.wires(layout)
    }

    fn port_readings(&self) -> Readings {
        self.run.shown.readings(true)
    }

    fn conclude(&mut self, by_port: &[Readings]) {
        self.run.conclude(by_port);
    }
}
