//! Scenes on a WebGPU adapter, beside the processor. Without a card that is lavapipe, some hundred times slower.

use std::sync::Arc;
use std::task::Waker;

use huygens::live::Quantity;
use huygens::result::Processor;
use huygens::{Backend, Options, Scenario, Simulation};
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

/// Compares the field and the energy after some steps.
fn assert_agrees(name: &str, scene: &Scenario, steps: u64) {
    let [wanted, found] = [Backend::Cpu, Backend::Gpu].map(|backend| {
        let mut simulation = Simulation::new(scene, &Options::default().with_backend(backend)).unwrap();
        simulation.advance(steps).unwrap();
        assert_eq!(
            simulation.is_on_gpu(),
            backend == Backend::Gpu,
            "{name}: {:?}",
            simulation.result().unwrap().warnings
        );
        let field = simulation.frame(Quantity::Intensity, 256).values;
        [field.into_iter().map(f64::from).collect(), numbers(&json!(simulation.traces().energy)["energy"])]
    });
    let gaps = [0, 1].map(|kind| gap(&wanted[kind], &found[kind]));
    println!("{name}: {gaps:?}");
    assert!(gaps.iter().all(|&gap| gap < 2e-5), "{name}: {gaps:?}");
}

#[test]
fn flat_scenes_of_everything_agree_with_the_processor() {
    for (number, scene) in determinism::scenes().into_iter().enumerate() {
        assert_agrees(&number.to_string(), &scenario(with(scene, json!({"domain": {"cell": 4}}))), 200);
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

#[test]
#[ignore = "takes a software adapter a quarter of an hour"]
fn the_gallery_agrees_with_the_processor() {
    for (name, text) in huygens_examples::SCENES {
        let scene = Scenario::from_json(text).unwrap();
        let plan = huygens::check(&scene, &Options::default()).unwrap();
        if plan.solver == "fdtd" {
            assert_agrees(name, &scene, 96);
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
