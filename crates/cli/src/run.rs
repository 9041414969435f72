//! `huygens run`. Ctrl-C needs no handler: only checkpoints are written before the run is over, and they bear any end.

use std::path::{Path, PathBuf};

use clap::{Args, value_parser};
use huygens::result::{MonitorResult, PortResult};
use huygens::{Backend, Error, Plan, RunResult, Scenario, Simulation};
use huygens_export::measured::{self, Measured};
use huygens_export::{Record, Snapshot};
use huygens_model::{Method, Monitor, MonitorKind, refusal, refuse_if};
use huygens_scenario::suggest::number;
use huygens_scenario::theory::{self, Comparison};
use indicatif::DecimalBytes;

use crate::checkpoint::Checkpoints;
use crate::input::Input;
use crate::world::World;
use crate::{cost, output, snapshot};

/// Cell updates between two looks at the progress: some hundredths of a second.
const BATCH_UPDATES: u64 = 50_000_000;
/// A batch must be long enough for the solver to take several steps in one pass through memory.
const MIN_BATCH_STEPS: u64 = 64;
const BAR_LENGTH: u64 = 1000;
/// A run that is expected to take longer says so first.
const NOTABLE_SECONDS: f64 = 5.0;

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    input: Input,
    /// Use at most N threads; the result is the same for any N [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Step on the processor (cpu), on a graphics card (gpu), or on whichever is faster (auto)
    #[arg(long, value_name = "auto|cpu|gpu", default_value = "cpu")]
    backend: Backend,
    /// Also write the result, a CSV of every plot, Touchstone, MSI and VTK files, and pictures into DIR
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Draw the S-parameters of a Touchstone FILE over the simulated ones, in a picture of --out
    #[arg(long, value_name = "FILE", requires = "out")]
    measured: Option<PathBuf>,
    /// Save a time-domain run into DIR now and then, and go on from what is saved there
    #[arg(long, value_name = "DIR")]
    checkpoint: Option<PathBuf>,
    /// Seconds between checkpoints
    #[arg(long, value_name = "SECONDS", default_value_t = 600, requires = "checkpoint")]
    checkpoint_every: u32,
}

pub fn run(arguments: &Run, world: &World) -> Result<(), Error> {
    let (scenario, out) = (world.scenario(&arguments.input)?, arguments.out.as_deref());
    let measured = arguments.measured.as_deref().map(|path| read_measured(path, &scenario)).transpose()?;
    let alone = World::default();
    let is_timed = scenario.resolve()?.model.method == Method::Fdtd;
    refuse_if!(!is_timed && arguments.checkpoint.is_some(), "--checkpoint", checkpoint_needs_fdtd);
    if !is_timed && world.ranks() > Some(1) {
        output::note("This solver is not split between processes, so one does the work.");
    }
    let (world, ranks) = match is_timed {
        true => (world, world.ranks()),
        false if world.is_first() => (&alone, world.ranks().map(|_| 1)),
        false => return Ok(()),
    };
    let options = world.split(arguments.threads).with_backend(arguments.backend);
    let options = arguments.checkpoint.iter().fold(options, |options, _| options.with_saving());
    let mut simulation = Simulation::new(&scenario, &options)?;
    // Before the run, so that a wrong path costs no time.
    world.on_first(|| out.map(output::make_folder).transpose())?;
    output::warn(&simulation.plan().warnings);
    announce(simulation.plan());
    let every = arguments.checkpoint_every.into();
    let mut checkpoints =
        arguments.checkpoint.as_deref().map(|folder| Checkpoints::new(folder, every, &scenario, world));
    checkpoints.iter_mut().try_for_each(|own| own.resume(&mut simulation))?;

    let frame = step_to_the_end(&mut simulation, out.is_some(), checkpoints.as_mut())?;
    let result = simulation.result()?;
    world.on_first(|| report(&scenario, &simulation, (&result, ranks), out.zip(frame), measured.as_ref()))?;
    checkpoints.map_or(Ok(()), Checkpoints::clear)
}

fn read_measured(path: &Path, scenario: &Scenario) -> Result<Measured, Error> {
    let has_ports = |own: &Monitor| matches!(own.kind, MonitorKind::Port { .. } | MonitorKind::SParameters);
    refuse_if!(!scenario.resolve()?.model.monitors.iter().any(has_ports), "--measured", measured_needs_ports);
    let name = path.to_string_lossy();
    let bytes = huygens_scenario::file::read_file(path.as_os_str(), measured::MAX_BYTES);
    Ok(Measured::read(&bytes.map_err(|error| refusal!(&*name, measured_unreadable, error))?, &name)?)
}

fn report(
    scenario: &Scenario,
    simulation: &Simulation,
    (result, ranks): (&RunResult, Option<usize>),
    out: Option<(&Path, Snapshot)>,
    measured: Option<&Measured>,
) -> Result<(), Error> {
    output::warn(result.warnings.iter().filter(|warning| !simulation.plan().warnings.contains(warning)));
    explain_ports(result, simulation.plan());
    let outcomes = theory::compare_each(scenario, result).unwrap_or_else(|refusal| vec![Err(refusal)]);
    for outcome in &outcomes {
        output::note(outcome.as_ref().map_or_else(|refusal| format!("warning: {refusal}"), verdict));
    }
    let theory: Vec<Comparison> = outcomes.into_iter().flatten().collect();

    if ranks.is_none() && out.is_none() {
        return output::print_json(result);
    }
    let mut json = serde_json::to_string(result).map_err(|error| Error::Failed(error.to_string()))?;
    if let Some(ranks) = ranks {
        // The library knows nothing of MPI. A large result is not worth taking apart for one key.
        json = json.replacen(r#""run":{"#, &format!(r#""run":{{"ranks":{ranks},"#), 1);
    }
    output::deliver(&json, out.as_ref().map(|out| out.0), |save| {
        let Some((_, snapshot)) = &out else { return Ok(()) };
        let (title, plan, traces) = (scenario.title().unwrap_or("Huygens"), simulation.plan(), simulation.traces());
        save("result.json", format!("{json}\n").as_bytes())?;
        let record = Record { title, scenario, plan, result, traces: &traces, theory: &theory, snapshot };
        measured.iter().try_for_each(|own| own.pictures(&record, &mut *save))?;
        huygens_export::export(&record, save)
    })
}

/// Says where a port's numbers are not what their names suggest.
fn explain_ports(result: &RunResult, plan: &Plan) {
    for (name, monitor) in &result.monitors {
        let MonitorResult::Port(port) = monitor else { continue };
        if plan.space.as_ref().is_some_and(|space| space.is_active(&port.port)) {
            output::note(format_args!(
                "note: monitors.{name}: other sources are on, so this is the port's active S11 and impedance. \
                 An s_parameters monitor drives one port at a time."
            ));
        }
        if port.vswr.contains(&PortResult::MAX_VSWR) {
            output::note(format_args!(
                "note: monitors.{name}: a VSWR of {} stands for that or more.",
                PortResult::MAX_VSWR
            ));
        }
    }
}

fn announce(plan: &Plan) {
    if let Some([seconds, _]) = cost::seconds(plan).filter(|both| both[0] > NOTABLE_SECONDS) {
        let (grid, memory) = (cost::grid(plan), DecimalBytes(plan.cost.bytes));
        output::note(format_args!("{grid} in {memory}: {} on one core, unless it rings.", cost::duration(seconds)));
    }
}

/// With `picture`, returns the field at its most telling: a continuous wave at the end, a pulse as it starts to leave.
fn step_to_the_end(
    simulation: &mut Simulation,
    picture: bool,
    mut checkpoints: Option<&mut Checkpoints>,
) -> Result<Option<Snapshot>, Error> {
    let plan = simulation.plan().clone();
    let is_timed = plan.solver == "fdtd";
    let batch = if is_timed { (BATCH_UPDATES / plan.cost.cells).max(MIN_BATCH_STEPS) } else { 1 };
    let bar = output::progress_bar(BAR_LENGTH, "{wide_bar} {percent:>3} % {msg}, {eta} left");
    let (mut frame, mut launched_db) = (None, None);
    loop {
        let watching = picture && is_timed && !plan.continuous && frame.is_none();
        let progress = simulation.advance(if watching { plan.steps_per_period.ceil() as u64 } else { batch })?;
        bar.set_position((progress.fraction * BAR_LENGTH as f64) as u64);
        bar.set_message(format!("step {}, {:.0} dB", progress.step, progress.decay_db));
        let is_over = progress.stopped_by.is_some();
        // The energy also dips while a source takes back its near field, so only a later fall means leaving.
        if watching && launched_db.is_none() && has_faded(&simulation.traces().signal) {
            launched_db = Some(progress.decay_db);
        }
        let is_late = progress.step > plan.cost.expected_steps / 2;
        let is_leaving = launched_db.is_some_and(|level| is_late || progress.decay_db < level - 1.0);
        if picture && frame.is_none() && (is_over || is_leaving) {
            frame = Some(snapshot::take(simulation));
        }
        if is_over {
            return Ok(frame);
        }
        checkpoints.iter_mut().for_each(|own| own.offer(simulation));
    }
}

/// Whether the latest fifth of a signal is weak beside its peak.
fn has_faded(signal: &[f64]) -> bool {
    let peak = |values: &[f64]| values.iter().fold(0.0, |peak, value| value.abs().max(peak));
    peak(&signal[signal.len() * 4 / 5..]) < 0.2 * peak(signal)
}

fn verdict(comparison: &Comparison) -> String {
    let amount = |value: f64| if comparison.relative { format!("{:.2} %", 100.0 * value) } else { number(value) };
    let values = match (comparison.axis, &comparison.simulated[..], &comparison.expected[..]) {
        (None, [simulated], [expected]) => format!("{} against {}, ", number(*simulated), number(*expected)),
        _ => String::new(),
    };
    let outcome = if comparison.holds { "within" } else { "MORE THAN" };
    format!(
        "theory: {}: {values}off by {}, {outcome} {}",
        comparison.label,
        amount(comparison.error),
        amount(comparison.tolerance)
    )
}
