//! Scenes on a WebGPU adapter, beside the processor. Without a card that is lavapipe, some hundred times slower.

use std::sync::Arc;
use std::task::Waker;

use huygens::live::{Quantity, Slice};
use huygens::result::Processor;
use huygens::{Backend, Options, Plan, Scenario, Simulation};
use huygens_engine::{Device, DeviceBuffer, DeviceError, Program};
use huygens_gpu::{Counts, MAX_DISPATCHES};
use serde_json::{Value, json};

use crate::determinism;
use crate::support::*;

fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        Value::Object(keys) => keys.values().flat_map(numbers).collect(),
        _ => Vec::from_iter(value.as_f64()),
    }
}

/// The largest difference, over the largest value.
fn gap(wanted: &[f64], found: &[f64]) -> f64 {
    assert_eq!(wanted.len(), found.len());
    let peak = wanted.iter().fold(0.0, |peak, value| value.abs().max(peak));
    assert!(peak > 0.0 && found.iter().all(|value| value.is_finite()));
    wanted.iter().zip(found).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max) / peak
}

/// Takes `lead` steps on the processor, so that the field is everywhere, and then compares some more on both.
fn assert_agrees(name: &str, scene: &Scenario, [lead, steps]: [u64; 2]) {
    let new = |backend| Simulation::new(scene, &Options::default().with_saving().with_backend(backend)).unwrap();
    let (mut cpu, mut gpu, mut state) = (new(Backend::Cpu), new(Backend::Gpu), Vec::new());
    cpu.advance(lead).unwrap();
    cpu.save(&mut state).unwrap();
    gpu.restore(&mut &state[..]).unwrap();
    let [wanted, found] = [&mut cpu, &mut gpu].map(|simulation| {
        simulation.advance(steps).unwrap();
        let slices = (0..3).map(|normal| simulation.slice(Quantity::Energy, Slice { normal, at: 0.0 }, 512));
        let field = slices.flat_map(|own| own.values).map(|density| f64::from(density).sqrt()).collect();
        [field, simulation.traces().energy.energy]
    });
    assert!(gpu.is_on_gpu(), "{name}: {:?}", gpu.result().unwrap().warnings);
    let gaps = [0, 1].map(|kind| gap(&wanted[kind], &found[kind]));
    println!("{name}: {gaps:?}");
    // Liao's extrapolation multiplies rounding errors, on the processor too.
    let allowed = if cpu.plan().boundaries.contains(&"liao".into()) { 2e-4 } else { 2e-5 };
    assert!(gaps.iter().all(|&gap| gap < allowed), "{name}: {gaps:?}");
}

#[test]
fn flat_scenes_of_everything_agree_with_the_processor() {
    for (number, scene) in determinism::scenes().into_iter().enumerate() {
        assert_agrees(&number.to_string(), &scenario(with(scene, json!({"domain": {"cell": 4}}))), [0, 200]);
    }
}

#[test]
fn a_wire_with_a_port_beside_a_dispersive_ball_agrees_with_the_processor() {
    let metal = json!({"epsilon": 2, "poles": [{"type": "drude", "plasma": 9, "damping": 1}]});
    let scene = scenario(json!({
        "domain": {"size": [50, 40, 60], "cell": 5},
        "objects": [
            {"shape": "wire", "from": [-9, 1, -17], "to": [-9, 1, 18], "radius": 0.3},
            {"shape": "sphere", "center": [11, 1, 2], "radius": 9, "material": metal},
        ],
        "sources": [{"type": "port", "from": [-9, 1, -2], "to": [-9, 1, 3]}],
        "monitors": {"feed": {"type": "port", "frequencies": [3, 4]}},
        "stop": {"steps": 96},
    }));
    let [wanted, found] =
        [Backend::Cpu, Backend::Gpu].map(|own| huygens::run(&scene, &Options::default().with_backend(own)).unwrap());
    assert_eq!((found.run.backend, &found.warnings), (Processor::Gpu, &wanted.warnings));
    let [wanted, found] = [wanted, found].map(|own| json!(own.monitors["feed"]));
    for key in ["resistance", "reactance"] {
        assert!(gap(&numbers(&wanted[key]), &numbers(&found[key])) < 1e-4, "{key}");
    }
}

/// `HUYGENS_SCENES` may name a folder of scenarios to take in its place.
#[test]
#[ignore = "takes a software adapter some minutes"]
fn the_gallery_agrees_with_the_processor() {
    let folder = std::env::var("HUYGENS_SCENES").unwrap_or(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples").into());
    let files = std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
    for file in files.filter(|file| file.extension().is_some_and(|own| own == "json")) {
        let scene = Scenario::from_bytes(&std::fs::read(&file).unwrap()).unwrap();
        let Plan { solver, cost, .. } = huygens::check(&scene, &Options::default()).unwrap();
        if solver == "fdtd" {
            let lead = cost.expected_steps / cost.passes as u64 / 3;
            assert_agrees(&file.file_stem().unwrap().to_string_lossy(), &scene, [lead, 32]);
        }
    }
}

#[test]
fn a_card_that_is_lost_leaves_the_run_to_the_processor() {
    let scene = scenario(with(determinism::scenes()[0].clone(), json!({"domain": {"cell": 4}})));
    let gpu = Arc::new(pollster::block_on(huygens_gpu::Gpu::open(false, Waker::noop().clone())).unwrap());
    let options = Options::default().with_backend(Backend::Gpu).with_device(Ok(gpu.clone()));
    let mut simulation = Simulation::new(&scene, &options).unwrap();
    simulation.advance(40).unwrap();
    assert!(simulation.is_on_gpu());
    gpu.destroy();
    simulation.advance(u64::MAX).unwrap();
    let (found, wanted) = (simulation.result().unwrap(), huygens::run(&scene, &Options::default()).unwrap());
    assert!(found.run.backend == Processor::Cpu && found.monitors == wanted.monitors);
    assert!(found.warnings.iter().any(|own| own.message.contains("stopped answering")), "{:?}", found.warnings);
}

/// Counts a program and refuses it.
#[derive(Default)]
struct Counter(std::sync::OnceLock<Counts>);

impl Device for Counter {
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError> {
        self.0.set(Counts::of(program)?).unwrap();
        Err(DeviceError::Absent)
    }
}

#[test]
fn a_step_in_vacuum_moves_at_most_80_bytes_a_cell() {
    let scene = scenario(json!({
        "domain": {"size": [200, 200, 200], "cell": 2, "boundaries": "pec"},
        "sources": [{"type": "point", "position": [3, 2, 1]}],
        "waveform": {"type": "pulse", "frequency": 5},
        "stop": {"steps": 100},
    }));
    let counter = Arc::new(Counter::default());
    let options = Options::default().with_backend(Backend::Gpu).with_device(Ok(counter.clone()));
    let mut simulation = Simulation::new(&scene, &options).unwrap();
    simulation.advance(1).unwrap();
    let counts = counter.0.get().unwrap();
    // Six components are each read twice and written once.
    assert!((72..=80).contains(&(counts.bytes / simulation.plan().cost.cells)), "{counts:?}");
    assert!(counts.dispatches[1] <= MAX_DISPATCHES && counts.sector_use > 0.9, "{counts:?}");
}
