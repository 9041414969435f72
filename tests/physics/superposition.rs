//! Sums of stored runs against direct runs.

use std::f64::consts::TAU;

use huygens::live::Quantity;
use huygens::{Error, Options, Simulation, Superposition};
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

fn options() -> Options {
    Options::default().with_threads(1)
}

fn stored(keys: Value) -> Superposition {
    let mut stored = Superposition::with_field(&scenario(keys), &options()).unwrap();
    // In pieces that share no factor with a batch or a sample.
    while !stored.advance(101).unwrap() {}
    stored
}

fn summed(stored: &Superposition, keys: Value) -> Value {
    let mut result = json!(stored.result(&scenario(keys)).unwrap());
    assert_eq!((&result["warnings"], &result["superposed"]), (&json!([]), &json!(stored.runs())));
    result["monitors"].take()
}

/// Compares the numbers, or the phasors, at some paths into the monitors.
fn compare(found: &Value, wanted: &Value, paths: &[&str], limit: f64) {
    for path in paths {
        let [found, wanted] = [found, wanted].map(|all| all.pointer(path).unwrap_or_else(|| panic!("no {path}")));
        if wanted.is_object() {
            let (found, wanted) = (phasors(found), phasors(wanted));
            let worst = largest(found.iter().zip(&wanted).map(|(a, b)| (a - b).norm()));
            below(path, worst / largest(wanted.iter().map(|own| own.norm())), limit);
        } else {
            below(path, error(found, &numbers(wanted)), limit);
        }
    }
}

/// The scene of [`row`] with other sources.
fn beside_the_rod(sources: Value) -> Value {
    let mut keys = row(0.0, 0.0, json!({"sources": sources}));
    keys["parameters"] = json!({});
    keys
}

/// Three currents beside a lossy rod.
fn row(step: f64, taper: f64, changes: Value) -> Value {
    let keys = json!({
        "parameters": {"step": {"value": step, "min": -180, "max": 180}, "taper": taper, "d": 40},
        "domain": {"size": [300, 240], "cell": 5},
        "objects": [{"shape": "circle", "center": [20, 45], "radius": 22, "material": {"epsilon": 3, "conductivity": 0.1}}],
        "sources": [{
            "type": "point", "position": [3, -31], "amplitude": "1 - taper*i",
            "repeat": {"count": 3, "step": ["d", 0], "centered": true, "phase_step": "step"},
        }],
        "monitors": {
            "far": {"type": "far_field", "frequencies": [3]},
            "map": {"type": "field_map", "frequencies": [3]},
            "flux": {"type": "flux", "from": [100, 90], "to": [-100, 90], "frequencies": [3]},
        },
    });
    with(keys, changes)
}

fn refusal<T>(outcome: Result<T, Error>) -> String {
    match outcome {
        Err(Error::Refused(refusal)) => refusal.to_string(),
        _ => panic!("it was not refused"),
    }
}

/// The largest difference between the picture, at two instants, and the direct run's map of Ez, over the map's peak.
fn picture_error(mut sum: Simulation, map: &Value, axes: [&str; 2], field: &[Complex64]) -> f64 {
    let [xs, ys] = axes.map(|axis| numbers(&map[axis]));
    let errors = [0, 7].map(|steps| {
        sum.idle(steps).unwrap();
        let (frame, turn) =
            (sum.frame(Quantity::Ez, 1000), Complex64::cis(TAU * steps as f64 / sum.plan().steps_per_period));
        let place = |axis: usize, x: f64, count: usize| {
            ((x - frame.extent.min[axis]) / (frame.extent.max[axis] - frame.extent.min[axis]) * count as f64) as usize
        };
        let points = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y)));
        let drawn =
            points.map(|(x, y)| frame.values[place(1, y, frame.height) * frame.width + place(0, x, frame.width)]);
        largest(drawn.zip(field).map(|(drawn, wanted)| f64::from(drawn) - (wanted * turn).re))
    });
    largest(errors) / largest(field.iter().map(|own| own.norm()))
}

#[test]
fn a_sum_and_its_picture_match_a_direct_run_with_any_waveform() {
    for waveform in
        [json!({"type": "pulse"}), json!({"type": "continuous"}), json!({"type": "gaussian", "delay": "45 steps"})]
    {
        let keys = |step, taper| row(step, taper, json!({"waveform": waveform}));
        // Stored from phases 0, and with one source off. The other has an amplitude below 0.
        let (stored, direct) = (stored(keys(0.0, 0.5)), run(keys(-70.0, 0.8)));
        let paths = ["/far/directivity", "/far/radiated_power", "/far/arrays/1/h", "/map", "/flux/power"];
        compare(&summed(&stored, keys(-70.0, 0.8)), &direct, &paths, 2e-3);
        let sum = stored.simulation(&scenario(keys(-70.0, 0.8))).unwrap();
        assert!(sum.traces().energy.time.is_empty() && sum.traces().signal.is_empty());
        below("picture", picture_error(sum, &direct["map"], ["x", "y"], &phasors(&direct["map"])), 1.5e-3);
    }
}

#[test]
fn waves_add_up_with_currents() {
    let keys = |phase: f64| {
        let sources = json!([
            {"type": "plane_wave", "direction": [1, 0], "amplitude": 3000, "phase": phase},
            {"type": "plane_wave", "direction": [0.6, 0.8], "amplitude": 2000, "phase": -phase},
            {"type": "point", "position": [0, -30]},
        ]);
        beside_the_rod(sources)
    };
    compare(&summed(&stored(keys(0.0)), keys(50.0)), &run(keys(50.0)), &["/far/directivity", "/map"], 2e-3);
}

#[test]
fn ports_see_their_neighbours_in_a_sum() {
    let keys = |amplitude: f64, phase: f64| {
        let port = |x: f64| json!({"type": "port", "from": [x, 0, -5], "to": [x, 0, 5]});
        let wire = |x: f64| json!({"shape": "wire", "from": [x, 0, -35], "to": [x, 0, 35], "radius": 1});
        let band = json!([1.8, 2, 2.2]);
        json!({
            "domain": {"size": [140, 100, 150], "cell": 10, "pml_layers": 6},
            "objects": [wire(-20.0), wire(20.0)],
            "sources": [port(-20.0), with(port(20.0), json!({"amplitude": amplitude, "phase": phase, "impedance": 75}))],
            "monitors": {
                "far": {"type": "far_field", "frequencies": [2]},
                "first": {"type": "port", "port": "1", "frequencies": band},
                "all": {"type": "s_parameters", "frequencies": band},
            },
        })
    };
    let stored = stored(keys(1.0, 0.0));
    let paths = ["/far/directivity", "/far/max_realized_gain", "/first/resistance", "/first/reactance", "/all/s"];
    // A lone driven port takes its column from the sum, and the others theirs from the stored runs.
    for (amplitude, phase) in [(0.7, 80.0), (0.0, 0.0)] {
        compare(&summed(&stored, keys(amplitude, phase)), &run(keys(amplitude, phase)), &paths, 2e-3);
    }
}

#[test]
fn the_picture_in_space_is_the_steady_field() {
    let keys = |phase: f64| {
        json!({
            "domain": {"size": [160, 120, 120], "cell": 10, "pml_layers": 6},
            "sources": [
                {"type": "point", "position": [-30, 0, 0], "component": "Ez"},
                {"type": "point", "position": [30, 0, 0], "component": "Ez", "phase": phase},
            ],
            "waveform": {"type": "continuous"},
            "monitors": {"far": {"type": "far_field", "frequencies": [2]}},
        })
    };
    let mut direct = Simulation::new(&scenario(keys(100.0)), &options()).unwrap();
    let steps = direct.advance(u64::MAX).unwrap().step;
    let mut sum = stored(keys(0.0)).simulation(&scenario(keys(100.0))).unwrap();
    sum.idle(steps).unwrap();
    for quantity in [Quantity::Ez, Quantity::Hy, Quantity::PowerFlow] {
        let [found, wanted] = [&sum, &direct].map(|own| json!(own.frame(quantity, 100).values));
        below("picture", error(&found, &numbers(&wanted)), 1e-5);
    }
}

#[test]
fn only_amplitudes_and_phases_may_change() {
    let (first, moved) =
        (scenario(row(0.0, 0.0, json!({}))), scenario(row(0.0, 0.0, json!({"parameters": {"d": 41}}))));
    let mut stored = Superposition::new(&first, &options()).unwrap();
    assert_eq!(stored.sliders(&first), ["step", "taper"]);
    assert!(refusal(stored.result(&first)).contains("not all have been run"));
    assert!(stored.advance(u64::MAX).unwrap());
    assert!(stored.covers(&scenario(row(30.0, 0.2, json!({})))) && !stored.covers(&moved));
    assert!(refusal(stored.result(&moved)).contains("more has changed"));
    assert!(stored.simulation(&first).is_err(), "it has no field to show");
}

#[test]
fn what_cannot_be_superposed_is_refused() {
    let refused = |changes: Value| refusal(Superposition::new(&scenario(row(0.0, 0.0, changes)), &options()));
    assert!(refused(json!({"objects": [slab(60.0, 80.0, json!({"epsilon": 2, "kerr": 1e-12}))]})).contains("Kerr"));
    assert!(refused(json!({"objects": [slab(60.0, 80.0, json!({"epsilon": "2 + x/100"}))]})).contains("graded"));
    assert!(refused(json!({"monitors": {"p": {"type": "probe", "position": [0, 0]}}})).starts_with("monitors.p:"));
    assert!(refused(json!({"monitors": {"e": {"type": "energy"}}})).starts_with("monitors.e:"));
    let many = json!([{"type": "point", "position": [-65, 0], "repeat": {"count": 65, "step": [2, 0]}}]);
    assert!(refused(json!({"sources": many})).contains("there are 65"));

    let storing = |changes: Value, options: Options| {
        refusal(Superposition::with_field(&scenario(row(0.0, 0.0, changes)), &options).unwrap().advance(u64::MAX))
    };
    assert!(storing(json!({"stop": {"steps": 100}}), options()).contains("not_decayed"));
    let one_grid = huygens::check(&scenario(row(0.0, 0.0, json!({}))), &options()).unwrap().cost.bytes;
    assert!(storing(json!({}), options().with_memory_limit(one_grid + 1000)).contains("over the limit"));
}

#[test]
fn sources_that_nearly_cancel_are_left_to_a_run() {
    let keys = |amplitude: f64, phase: f64| {
        let point =
            |x: f64, phase: f64| json!({"type": "point", "position": [x, 0], "amplitude": amplitude, "phase": phase});
        beside_the_rod(json!([point(0.0, 0.0), point(2.0, phase)]))
    };
    let stored = stored(keys(1.0, 180.0));
    assert!(refusal(stored.result(&scenario(keys(1.0, 180.0)))).contains("nearly cancel"));
    assert!(refusal(stored.result(&scenario(keys(0.0, 0.0)))).contains("none has an amplitude"));
    compare(&summed(&stored, keys(1.0, 140.0)), &run(keys(1.0, 140.0)), &["/far/directivity", "/map"], 2e-3);
}
