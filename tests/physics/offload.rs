//! A run on a device with a memory of its own. The device here is a second processor back end, so the run must keep
//! every bit: it would not if anything were read that had not been read back.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::task::Poll;
use std::time::Duration;

use huygens::live::Quantity;
use huygens::result::Processor;
use huygens::{Backend, Options, RunResult, Scenario, Simulation};
use huygens_engine::{Address, Backend as _, BatchInputs, Cpu, Device, DeviceBuffer, DeviceError, Program, ThreadPool};
use serde_json::{Value, json};

use crate::determinism;
use crate::support::*;

#[derive(Clone, Default)]
struct Mock {
    /// Whether each answer takes a second poll, as in a browser.
    is_late: bool,
    /// It is lost at this submission, counted from 1.
    lost_at: u64,
    is_full: bool,
    /// What a trial's batch takes. It skips their steps, which change nothing.
    trial_time: Duration,
    submissions: Arc<AtomicU64>,
    slots_read: Arc<AtomicU64>,
}

struct Loaded {
    mock: Mock,
    cpu: Cpu,
    wanted: Vec<Range<usize>>,
    is_due: bool,
    is_on_trial: bool,
}

impl Device for Mock {
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError> {
        let cpu = Cpu::load(Arc::clone(program)).ok().filter(|_| !self.is_full).ok_or(DeviceError::OutOfMemory)?;
        Ok(Box::new(Loaded { mock: self.clone(), cpu, wanted: Vec::new(), is_due: true, is_on_trial: true }))
    }
}

impl DeviceBuffer for Loaded {
    fn upload(&mut self, first: Address, values: &[f32]) {
        self.is_on_trial = false;
        self.cpu.write(first as usize..first as usize + values.len()).unwrap().copy_from_slice(values);
    }

    fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]) {
        match inputs {
            _ if self.is_on_trial => std::thread::sleep(self.mock.trial_time),
            Some(inputs) => self.cpu.run(inputs, &ThreadPool::new(1)).unwrap(),
            None => {}
        }
        self.wanted = wanted.iter().map(|run| run.start as usize..run.end as usize).collect();
        self.is_due = !self.mock.is_late;
        self.mock.submissions.fetch_add(1, Relaxed);
    }

    fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        if !std::mem::replace(&mut self.is_due, true) {
            return Poll::Pending;
        }
        if self.mock.submissions.load(Relaxed) == self.mock.lost_at {
            return Poll::Ready(Err(DeviceError::Lost));
        }
        for run in self.wanted.drain(..) {
            self.mock.slots_read.fetch_add(run.len() as u64, Relaxed);
            host[run.clone()].copy_from_slice(self.cpu.read(run).unwrap());
        }
        Poll::Ready(Ok(()))
    }
}

impl Mock {
    fn options(&self, backend: Backend) -> Options {
        Options::default().with_threads(1).with_backend(backend).with_device(Ok(Arc::new(self.clone())))
    }
}

fn settle(simulation: &mut Simulation) {
    while simulation.is_waiting() {
        simulation.resume().unwrap();
    }
}

fn when_current<T>(simulation: &mut Simulation, read: impl Fn(&Simulation) -> T) -> T {
    loop {
        let value = read(simulation);
        if !simulation.is_waiting() {
            return value;
        }
        settle(simulation);
    }
}

fn advance(simulation: &mut Simulation, steps: u64) {
    simulation.advance(steps).unwrap();
    settle(simulation);
}

fn bits(result: &RunResult) -> String {
    json!([result.monitors, result.run.steps]).to_string()
}

/// The picture and the result after some steps, and the result at the end.
fn watched(scene: &Scenario, options: &Options) -> (Vec<f32>, String, RunResult) {
    let mut simulation = Simulation::new(scene, options).unwrap();
    advance(&mut simulation, 150);
    assert_eq!(simulation.progress().step, 150);
    let picture = when_current(&mut simulation, |own| own.frame(Quantity::Energy, 64).values);
    let early = when_current(&mut simulation, Simulation::result).unwrap();
    while simulation.progress().stopped_by.is_none() {
        advance(&mut simulation, 333);
    }
    (picture, bits(&early), simulation.result().unwrap())
}

fn gallery(name: &str) -> Scenario {
    Scenario::from_json(huygens_examples::find(name).unwrap()).unwrap()
}

fn dipole(keys: Value) -> Scenario {
    let monitors = json!({"at": {"type": "probe", "position": [31, 17], "frequencies": [4, 5]}});
    let sources = json!([{"type": "point", "position": [3, 2]}]);
    scenario(with(json!({"domain": {"size": [120, 120], "cell": 2}, "sources": sources, "monitors": monitors}), keys))
}

/// It takes a pass for each frequency.
fn slanted() -> Scenario {
    let domain = json!({"size": [120, 41], "cell": 2, "boundaries": {"y": "periodic"}});
    dipole(json!({"domain": domain, "sources": [{"type": "plane_wave", "direction": 20}]}))
}

fn assert_same_bits(scene: &Scenario, mock: &Mock) {
    let (wanted, found) =
        (watched(scene, &Options::default().with_threads(1)), watched(scene, &mock.options(Backend::Gpu)));
    assert_eq!((wanted.2.run.backend, found.2.run.backend), (Processor::Cpu, Processor::Gpu));
    assert!(found.0 == wanted.0 && found.1 == wanted.1, "on the way");
    assert!(bits(&found.2) == bits(&wanted.2) && found.2.warnings == wanted.2.warnings);
}

#[test]
fn pictures_and_results_keep_their_bits_whether_the_device_blocks_or_not() {
    let step = dipole(json!({"waveform": {"type": "gaussian", "delay": "150 ps"}}));
    let continuous =
        dipole(json!({"waveform": {"type": "continuous", "frequency": 4}, "monitors": {"at": {"frequencies": [4]}}}));
    let scenes = determinism::scenes().map(scenario).into_iter().chain([slanted(), step, continuous]);
    for (number, scene) in scenes.chain([gallery("half-wave-dipole")]).enumerate() {
        assert_same_bits(&scene, &Mock { is_late: number % 2 == 0, ..Mock::default() });
    }
}

#[test]
#[ignore = "runs the gallery twice"]
fn the_gallery_keeps_its_bits() {
    for (name, _) in huygens_examples::SCENES {
        let scene = gallery(name);
        if huygens::check(&scene, &Options::default()).unwrap().solver == "fdtd" {
            println!("{name}");
            assert_same_bits(&scene, &Mock { is_late: true, ..Mock::default() });
        }
    }
}

fn notices(result: &RunResult) -> Vec<&str> {
    result.warnings.iter().filter(|own| own.code == "gpu_fallback").map(|own| own.message.as_str()).collect()
}

#[test]
fn a_device_that_is_lost_at_any_time_loses_nothing() {
    let (scene, sound) = (slanted(), Mock::default());
    let wanted = bits(&watched(&scene, &sound.options(Backend::Gpu)).2);
    let submissions = sound.submissions.load(Relaxed);
    // In a batch, under a picture, under a result, in a later pass, and while the last pass leaves.
    for lost_at in [1, 3, 6, 7, submissions - 2, submissions] {
        let options = Mock { lost_at, is_late: lost_at % 2 == 1, ..Mock::default() }.options(Backend::Gpu);
        let mut simulation = Simulation::new(&scene, &options).unwrap();
        advance(&mut simulation, 150);
        when_current(&mut simulation, |own| own.frame(Quantity::Energy, 64));
        when_current(&mut simulation, Simulation::result).unwrap();
        while simulation.progress().stopped_by.is_none() {
            advance(&mut simulation, 333);
        }
        let result = simulation.result().unwrap();
        assert!(bits(&result) == wanted, "lost at {lost_at}");
        assert!(matches!(notices(&result)[..], [notice] if notice.contains("stopped answering")), "lost at {lost_at}");
        assert_eq!(result.run.backend == Processor::Gpu, lost_at > 7, "the first pass stays the card's");
    }
}

#[test]
fn what_a_device_cannot_do_is_left_to_the_processor_with_a_notice() {
    let full = Mock { is_full: true, ..Mock::default() }.options(Backend::Gpu);
    let absent = Options::default().with_backend(Backend::Gpu).with_device(Err(DeviceError::Absent));
    let modes = scenario(json!({
        "solver": "fem",
        "domain": {"size": [23, 10], "boundaries": "pec"},
        "monitors": {"modes": {"type": "modes", "count": 1, "frequencies": [9]}},
    }));
    for (scene, options, words) in [
        (slanted(), &full, "does not fit"),
        (slanted(), &absent, "no graphics card"),
        (modes, &full, "cannot run this"),
    ] {
        let result = huygens::run(&scene, options).unwrap();
        assert!(bits(&result) == bits(&huygens::run(&scene, &Options::default()).unwrap()));
        assert!(matches!(notices(&result)[..], [notice] if notice.contains(words)), "{:?}", result.warnings);
        assert_eq!(result.run.backend, Processor::Cpu);
    }
}

#[test]
fn auto_takes_a_device_only_for_a_large_scene_and_if_it_is_faster() {
    let untouched = Mock::default();
    let small = huygens::run(&slanted(), &untouched.options(Backend::Auto)).unwrap();
    assert_eq!((small.run.backend, untouched.submissions.load(Relaxed)), (Processor::Cpu, 0));

    let large = dipole(json!({"domain": {"cell": 0.2}, "stop": {"steps": 4000}}));
    let after = |options: &Options| {
        let mut simulation = Simulation::new(&large, options).unwrap();
        advance(&mut simulation, 200);
        let result = when_current(&mut simulation, Simulation::result).unwrap();
        (result.run.backend, notices(&result).len(), bits(&result))
    };
    let wanted = after(&Options::default()).2;
    for (trial_time, chosen) in [(Duration::ZERO, Processor::Gpu), (Duration::from_millis(700), Processor::Cpu)] {
        let options = Mock { trial_time, is_late: true, ..Mock::default() }.options(Backend::Auto);
        // On a busy machine even an empty trial can be held up.
        let mut tries = std::iter::repeat_with(|| after(&options)).take(8);
        assert!(tries.find(|own| own.0 == chosen) == Some((chosen, 0, wanted.clone())), "{chosen:?}");
    }
    let absent = Options::default().with_backend(Backend::Auto).with_device(Err(DeviceError::Absent));
    assert!(after(&absent) == (Processor::Cpu, 0, wanted.clone()));
    assert!(after(&absent.with_device(Err(DeviceError::Wrong))) == (Processor::Cpu, 1, wanted));
}

#[test]
fn a_checkpoint_passes_between_the_back_ends() {
    let (scene, cpu) = (slanted(), Options::default().with_saving());
    let (wanted, gpu) = (huygens::run(&scene, &cpu).unwrap(), Mock::default().options(Backend::Gpu).with_saving());
    for (steps, [before, after]) in [(100, [&gpu, &cpu]), (wanted.run.steps - 100, [&gpu, &gpu]), (100, [&cpu, &gpu])] {
        let (mut simulation, mut state) = (Simulation::new(&scene, before).unwrap(), Vec::new());
        simulation.advance(steps).unwrap();
        simulation.save(&mut state).unwrap();
        let mut simulation = Simulation::new(&scene, after).unwrap();
        simulation.restore(&mut &state[..]).unwrap();
        simulation.advance(u64::MAX).unwrap();
        simulation.idle(5).unwrap();
        assert!(simulation.is_on_gpu() && bits(&simulation.result().unwrap()) == bits(&wanted), "after {steps} steps");
    }
}

#[test]
fn steps_read_back_next_to_nothing_and_a_slice_only_its_plane() {
    let sources = json!([{"type": "point", "position": [3, 2, 1]}]);
    let monitors = json!({"far": {"type": "far_field", "frequencies": [4]}});
    let scene =
        scenario(json!({"domain": {"size": [120, 120, 120], "cell": 4}, "sources": sources, "monitors": monitors}));
    let mock = Mock::default();
    let mut simulation = Simulation::new(&scene, &mock.options(Backend::Gpu)).unwrap();
    let (cells, side) = (simulation.plan().cost.cells, simulation.plan().counts[0] as u64);
    simulation.advance(64).unwrap();
    assert!(mock.slots_read.swap(0, Relaxed) < cells / 8);
    simulation.frame(Quantity::Ez, 512);
    assert!((1..=3 * side * side).contains(&mock.slots_read.load(Relaxed)));
}
