//! A run that is split between processes, or saved and taken up again, against a plain one. Threads stand in for the
//! processes here; the command line's tests use MPI.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use huygens::live::{Quantity, Slice};
use huygens::{Exchange, Options, Parcel, Scenario, Simulation};
use serde_json::{Value, json};

use crate::support::*;
use crate::{determinism, three_d};

/// The lines between two ranks: for what goes down, for what goes up, and for sums.
const LINES: usize = 3;

struct Rank {
    own: usize,
    /// By rank and line.
    to: Vec<Sender<Vec<f64>>>,
    from: Vec<Mutex<Receiver<Vec<f64>>>>,
}

impl Rank {
    fn all(count: usize) -> Vec<Self> {
        let mut ranks: Vec<_> = (0..count).map(|own| Self { own, to: Vec::new(), from: Vec::new() }).collect();
        for line in 0..count * count * LINES {
            let (sender, receiver) = channel();
            ranks[line / LINES / count].to.push(sender);
            ranks[line / LINES % count].from.push(Mutex::new(receiver));
        }
        ranks
    }

    fn receive(&self, rank: usize, line: usize, length: usize) -> Vec<f64> {
        let message = self.from[rank * LINES + line].lock().unwrap().recv_timeout(Duration::from_secs(300)).unwrap();
        assert_eq!(message.len(), length);
        message
    }
}

impl Exchange for Rank {
    fn rank(&self) -> usize {
        self.own
    }

    fn count(&self) -> usize {
        self.to.len() / LINES
    }

    fn sum(&self, values: &mut [f64]) {
        (0..self.count()).for_each(|rank| self.to[rank * LINES + 2].send(values.to_vec()).unwrap());
        values.fill(0.0);
        for rank in 0..self.count() {
            let theirs = self.receive(rank, 2, values.len());
            values.iter_mut().zip(theirs).for_each(|(sum, value)| *sum += value);
        }
    }

    fn swap(&self, parcels: [Parcel; 2], meanwhile: &mut dyn FnMut()) {
        for (side, parcel) in parcels.iter().enumerate().filter(|own| !own.1.outgoing.is_empty()) {
            self.to[parcel.rank * LINES + side]
                .send(parcel.outgoing.iter().map(|&word| word.into()).collect())
                .unwrap();
        }
        meanwhile();
        for (side, parcel) in parcels.into_iter().enumerate().filter(|own| !own.1.incoming.is_empty()) {
            let words = self.receive(parcel.rank, 1 - side, parcel.incoming.len());
            parcel.incoming.iter_mut().zip(words).for_each(|(word, value)| *word = value as u32);
        }
    }
}

/// What a run gives, with pictures of its last field. With `saves` it is replaced by a restored copy now and then.
fn outcome(scenario: &Scenario, options: &Options, saves: bool) -> Value {
    let options = &if saves { options.clone().with_saving() } else { options.clone() };
    let mut simulation = Simulation::new(scenario, options).unwrap();
    let mut batch = if saves { 37 } else { u64::MAX };
    while simulation.advance(batch).unwrap().stopped_by.is_none() {
        let mut state = Vec::new();
        simulation.save(&mut state).unwrap();
        simulation = Simulation::new(scenario, options).unwrap();
        simulation.restore(&mut &state[..]).unwrap();
        batch *= 3;
    }
    let result = simulation.result().unwrap();
    let picture = |quantity| simulation.slice(quantity, Slice { normal: 0, at: 0.0 }, 40).values;
    let pictures = [Quantity::Ez, Quantity::Energy, Quantity::PowerFlow].map(picture);
    json!({"steps": result.run.steps, "warnings": result.warnings, "monitors": result.monitors, "pictures": pictures})
}

fn split(scenario: &Scenario, ranks: usize, threads: usize, saves: bool) -> Value {
    let run =
        |rank: Rank| outcome(scenario, &Options::default().with_threads(threads).with_ranks(Arc::new(rank)), saves);
    thread::scope(|scope| {
        let running: Vec<_> = Rank::all(ranks).into_iter().map(|rank| scope.spawn(|| run(rank))).collect();
        running.into_iter().map(|own| own.join().unwrap()).next_back().unwrap()
    })
}

/// Numbers may differ by the order in which the ranks' shares are summed, beside the largest in their list.
#[track_caller]
fn assert_close(found: &Value, wanted: &Value, size: f64, place: &str) {
    match (found, wanted) {
        (Value::Object(found), Value::Object(wanted)) => {
            assert!(found.keys().eq(wanted.keys()), "{place}");
            // The phase of a zero is noise; the other amplitudes and what is worked out from the phases remain.
            let keys = wanted.keys().filter(|key| !key.contains("phase"));
            keys.for_each(|key| assert_close(&found[key], &wanted[key], 0.0, &format!("{place}.{key}")));
        }
        (Value::Array(found), Value::Array(wanted)) => {
            assert_eq!(found.len(), wanted.len(), "{place}");
            let size = wanted.iter().filter_map(Value::as_f64).map(f64::abs).fold(size, f64::max);
            found.iter().zip(wanted).for_each(|(found, wanted)| assert_close(found, wanted, size, place));
        }
        _ => match found.as_f64().zip(wanted.as_f64()) {
            Some((a, b)) => assert!((a - b).abs() <= 1e-6 * size.max(b.abs()), "{place}: {a} for {b}"),
            None => assert_eq!(found, wanted, "{place}"),
        },
    }
}

fn scenes() -> Vec<Value> {
    let rod = json!({
        "domain": {"size": [200, 400], "cell": 2, "boundaries": {"y-": "mur"}},
        "objects": [{"shape": "circle", "center": [3, 1], "radius": 41, "material": {"epsilon": 3}}],
        "sources": [{"type": "point", "position": [-60, 0.3]}],
        "waveform": {"type": "pulse", "frequency": 4},
        "monitors": {"echo": {"type": "boundary_reflection"}, "rings": {"type": "resonances", "position": [20, 1]}},
        "stop": {"steps": 900},
    });
    let grating = json!({
        "domain": {"size": [160, 120], "cell": 2, "boundaries": {"y": "periodic"}},
        "objects": [{"shape": "circle", "center": [0, 55], "radius": 14, "material": {"epsilon": 2}}],
        "sources": [{"type": "plane_wave", "direction": 10}],
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [1.2, 1.4, 1.5]}},
        "stop": {"decay_db": -30},
    });
    let over_glass = json!({
        "domain": {"size": [40, 40, 120], "cell": 4, "pml_layers": 4, "symmetry": {"y": "pmc"}},
        "objects": [three_d::layer(-100.0, -21.0, json!({"index": 1.5})), {"shape": "sphere", "center": [0, 0, 1], "radius": 9, "material": "pec"}],
        "sources": three_d::plane_wave([0.0, 0.0, -1.0], json!([1, 0, 0])),
        "waveform": {"type": "continuous", "frequency": 4},
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [4]}, "map": {"type": "field_map", "normal": "y", "frequencies": [4]}},
        "stop": {"steps": 420},
    });
    let metal = |plasma: f64| json!({"poles": [{"type": "drude", "plasma": plasma, "damping": 1}]});
    let beads = json!({
        "domain": {"size": [36, 36, 120], "cell": 3, "pml_layers": 3},
        "objects": [
            {"shape": "sphere", "center": [1, 0, -35], "radius": 9, "material": metal(9.0)},
            {"shape": "box", "center": [0, 0, -30], "size": [14, 0, 60], "rotation": [5, 0, 20], "material": "copper"},
            {"shape": "ellipsoid", "center": [0, 1, 8], "radii": [9, 8, 30], "material": metal(6.0)},
            {"shape": "sphere", "center": [2, 0, 1], "radius": 10, "material": metal(9.0)},
        ],
        "sources": three_d::plane_wave([1.0, 2.0, 3.0], "p"),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [4]}, "far": {"type": "far_field", "frequencies": [4]}},
        "stop": {"steps": 250},
    });
    let dipole =
        |x: f64, z: f64| json!({"shape": "wire", "from": [x, 0, z - 22.0], "to": [x, 1, z + 22.0], "radius": 0.3});
    let port = |name: &str, x: f64, z: f64| json!({"type": "port", "name": name, "from": [x, 0.5, z - 1.0], "to": [x, 0.5, z + 1.0]});
    let pair = json!({
        "domain": {"size": [36, 24, 120], "cell": 3, "pml_layers": 3},
        "objects": [dipole(-8.0, 2.0), dipole(8.0, -20.0), {"shape": "box", "center": [0, 7, 0], "size": [9, 4, 70], "material": {"kerr": 1e-9}}],
        "sources": [port("a", -8.0, 2.0), port("b", 8.0, -20.0)],
        "waveform": {"type": "continuous", "frequency": 3},
        "monitors": {"s": {"type": "s_parameters", "frequencies": [3]}, "at": {"type": "probe", "position": [1, 2, 0]}},
        "stop": {"steps": 250},
    });
    let coated = json!({
        "domain": {"size": [24, 24, 120], "cell": 3, "pml_layers": 3, "boundaries": {"z-": "pec"}},
        "objects": [
            three_d::layer(-99.0, -49.0, json!({"epsilon": 3, "conductivity": 0.5})),
            {"shape": "ellipsoid", "center": [0, 1, 8], "radii": [9, 8, 40], "material": {"epsilon": 6}},
            {"shape": "ellipsoid", "center": [0, 1, 8], "radii": [8, 7, 39], "material": "vacuum"},
        ],
        "sources": [{"type": "point", "position": [1, 2, -30], "component": "Ex"}],
        "monitors": {"at": {"type": "probe", "position": [1, 2, 20], "frequencies": [3]}},
        "stop": {"steps": 250},
    });
    let post =
        json!([{"shape": "cylinder", "from": [3, -9, 1], "to": [3, 9, 1], "radius": 4, "material": {"epsilon": 3}}]);
    let graded = json!({"domain": {"grid": "graded", "cell": 3, "refinement": 0.5}, "stop": {"steps": 250}});
    let guide = with(three_d::ports::guide(3.0, post, json!([10])), graded);
    let beam = json!({
        "domain": {"size": [48, 48, 120], "cell": 4, "pml_layers": 3},
        "sources": [{"type": "gaussian_beam", "position": [-6, 0, 1], "direction": [1, 0, 0.3], "polarization": "p", "waist": 25}],
        "monitors": {"at": {"type": "probe", "position": [9, 2, 8], "frequencies": [6]}},
        "stop": {"steps": 250},
    });
    determinism::scenes()
        .into_iter()
        .chain(three_d::stability::scenes())
        .chain([rod, grating, over_glass, beads, pair, coated, guide, beam, crate::tail_fit::disc()])
        .collect()
}

#[test]
fn every_kind_of_scene_works_across_cuts() {
    for (number, scene) in scenes().into_iter().map(scenario).enumerate() {
        let wanted = outcome(&scene, &Options::default().with_threads(1), false);
        for (ranks, threads) in [(2, 1 + number % 2), (3 + number % 2, 1)] {
            assert_close(&split(&scene, ranks, threads, false), &wanted, 0.0, &format!("scene {number} on {ranks}"));
        }
    }
}

#[test]
fn a_restored_run_goes_on_to_the_same_bits() {
    let options = Options::default().with_threads(1);
    for (number, scene) in scenes().into_iter().map(scenario).enumerate() {
        assert!(outcome(&scene, &options, true) == outcome(&scene, &options, false), "scene {number}");
    }
}

#[test]
fn a_run_that_begins_again_is_restored_and_split_like_any_other() {
    let (scene, options) = (scenario(crate::passivity::polar_rod()), Options::default().with_threads(1));
    let whole = outcome(&scene, &options, false);
    assert!(outcome(&scene, &options, true) == whole);
    assert_close(&split(&scene, 2, 1, true), &whole, 1e-5, "polar rod");
}

#[test]
fn ranks_without_a_share_of_a_small_grid_stay_idle() {
    let scene = scenario(layers(100.0, 1.0, "Ez", json!([slab(-5.0, 6.3, json!({"epsilon": 4}))]), json!([3, 4])));
    assert_close(&split(&scene, 3, 1, true), &outcome(&scene, &Options::default(), false), 0.0, "slab");
}

#[test]
fn the_state_of_another_grid_is_refused() {
    let options = Options::default().with_saving();
    let scene = |epsilon: f64| {
        scenario(layers(100.0, 1.0, "Ez", json!([slab(-5.0, 6.3, json!({"epsilon": epsilon}))]), json!([3])))
    };
    let mut state = Vec::new();
    Simulation::new(&scene(4.0), &options).unwrap().save(&mut state).unwrap();
    let error = Simulation::new(&scene(4.1), &options).unwrap().restore(&mut &state[..]).unwrap_err();
    assert!(error.to_string().contains("another grid"), "{error}");
}

/// The first rows of a ghost band read a row that is not stored, which here lies at the end of the buffer.
#[test]
fn a_ghost_band_may_name_slots_beyond_the_buffer() {
    let mut document: Value = serde_json::from_str(huygens_examples::find("refraction").unwrap()).unwrap();
    document["stop"] = json!({"steps": 400});
    let scene = Scenario::from_value(document).unwrap();
    assert_close(&split(&scene, 3, 1, false), &outcome(&scene, &Options::default(), false), 0.0, "refraction");
}

#[test]
#[ignore = "long"]
fn long_gallery_works_across_cuts() {
    for &(name, text) in huygens_examples::SCENES {
        let mut document: Value = serde_json::from_str(text).unwrap();
        let plan = huygens::check(&Scenario::from_value(document.clone()).unwrap(), &Options::default()).unwrap();
        if plan.solver == "fdtd" {
            document["stop"] = json!({"steps": plan.cost.expected_steps.min(600_000_000 / plan.cost.cells) / plan.cost.passes as u64 + 64});
            let scene = Scenario::from_value(document).unwrap();
            println!("{name}");
            assert_close(&split(&scene, 3, 1, false), &outcome(&scene, &Options::default(), false), 0.0, name);
        }
    }
}
