//! Spreads a sweep's designs over the processes of `mpirun`.

use std::sync::mpsc::{self, TryRecvError};
use std::thread;
use std::time::Duration;

use huygens::design::{Design, Study};
use huygens::{Error, Options};
use serde_json::json;

use super::Collector;
use crate::world::World;

/// The processes meet this often to hand in what they have finished, so that none waits for another's run.
const MEETING_EVERY: Duration = Duration::from_millis(100);
/// That of a program's main thread, on which single runs are made.
const STACK_BYTES: usize = 8 << 20;

/// Deals out the designs that the collector lacks. Only the first process has one.
pub fn spread(
    study: &Study,
    mut designs: Vec<Design>,
    options: &Options,
    mut collector: Option<&mut Collector>,
    world: &World,
) -> Result<(), Error> {
    let known = collector.as_ref().map(|collector| designs.iter().map(|design| collector.has(design)).collect());
    let (known, ranks) = (world.lowest(known).unwrap_or_default(), world.ranks().unwrap_or(1));
    designs.retain(|design| known[design.index] != true);
    let own: Vec<Design> = designs.into_iter().skip(world.rank()).step_by(ranks).collect();
    thread::scope(|scope| {
        let (sender, finished) = mpsc::channel();
        let work = move || study.evaluate_all(&own, options, |point| sender.send(point).map_err(drop));
        let started = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        world.agree(started.map_err(|error| Error::Failed(format!("no thread can be started: {error}."))))?;
        loop {
            thread::sleep(MEETING_EVERY);
            let mut is_done = false;
            let mut next = || finished.try_recv().inspect_err(|why| is_done = *why == TryRecvError::Disconnected).ok();
            let points: Vec<_> = std::iter::from_fn(&mut next).collect();
            let reports = world.gather(Some(json!({"points": points, "done": is_done})));
            let mut points = reports.iter().filter_map(|report| report["points"].as_array()).flatten();
            let mut take = |collector: &mut &mut Collector| {
                points.try_for_each(|point| {
                    let point = serde_json::from_value(point.clone()).map_err(|error| Error::Failed(error.to_string()));
                    point.map(|point| collector.take(point))
                })
            };
            world.agree(collector.iter_mut().try_for_each(&mut take))?;
            if reports.iter().all(|report| report["done"] == true) {
                return Ok(());
            }
        }
    })
}
