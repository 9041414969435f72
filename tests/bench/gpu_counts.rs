//! Prints what each scenario's step would cost a graphics card, as a line of JSON. It needs no card.

use std::ops::Range;
use std::sync::{Arc, Mutex};
use std::task::Poll;

use huygens::{Backend, Options, Scenario, Simulation};
use huygens_engine::{Address, BatchInputs, Device, DeviceBuffer, DeviceError, Program};
use huygens_gpu::Counts;
use serde_json::json;

const STEPS: u64 = 256;

/// Takes no steps, and notes what it is asked.
#[derive(Clone, Default)]
struct Counter(Arc<Mutex<(Option<Counts>, u64)>>);

impl Device for Counter {
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError> {
        self.0.lock().unwrap().0 = Some(Counts::of(program)?);
        Ok(Box::new(self.clone()))
    }
}

impl DeviceBuffer for Counter {
    fn upload(&mut self, _: Address, _: &[f32]) {}

    fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]) {
        if inputs.is_some() {
            self.0.lock().unwrap().1 += wanted.iter().map(|run| (run.len() * size_of::<f32>()) as u64).sum::<u64>();
        }
    }

    fn poll(&mut self, _: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        Poll::Ready(Ok(()))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for file in std::env::args().skip(1) {
        let counter = Counter::default();
        let options = Options::default().with_backend(Backend::Gpu).with_device(Ok(Arc::new(counter.clone())));
        let mut simulation = Simulation::new(&Scenario::from_bytes(&std::fs::read(&file)?)?, &options)?;
        let (steps, cells) = (simulation.advance(STEPS)?.step, simulation.plan().cost.cells);
        let (counts, read_back) = *counter.0.lock().unwrap();
        let counts = counts.ok_or_else(|| format!("{file}: a card cannot run it"))?;
        let line = json!({
            "operations": counts.operations,
            "dispatches": counts.dispatches,
            "bytes_per_cell": counts.bytes as f64 / cells as f64,
            "sector_use": counts.sector_use,
            "read_back_per_step": read_back as f64 / steps as f64,
        });
        println!("{line}");
    }
    Ok(())
}
