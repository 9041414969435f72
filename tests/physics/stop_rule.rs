//! When a run ends, and the pulse that is chosen for it.

use serde_json::{Value, json};

use crate::support::*;

const FREQUENCIES: [f64; 3] = [0.235, 0.25, 0.265];

/// A square loop of 50 mm, tuned by a capacitor. Its resistance is a thousandth of the generator's.
fn tuned_loop() -> Value {
    let corners = [[0, -25, -25], [0, 25, -25], [0, 25, 25], [0, -25, 25], [0, -25, -25]];
    json!({
        "domain": {"size": [50, 100, 100], "cell": 6.25, "symmetry": {"x": "pmc"}},
        "objects": [
            {"shape": "wire", "points": corners, "radius": 0.5},
            {"shape": "load", "from": [0, 25, -3], "to": [0, 25, 3], "capacitance": "2.4 pF"},
        ],
        "sources": [{"type": "port", "from": [0, -25, -3], "to": [0, -25, 3]}],
        "monitors": {"port": {"type": "port", "frequencies": FREQUENCIES}},
    })
}

#[test]
fn a_run_goes_on_until_a_small_resistance_has_settled() {
    let resistance = |stop: Value| run(with(tuned_loop(), json!({"stop": stop})))["port"]["resistance"].take();
    let (found, settled) = (resistance(json!({})), numbers(&resistance(json!({"decay_db": -115}))));
    below("against a long run", error(&found, &settled), 0.01);
    // A small loop's radiation resistance is 320π⁴(A/λ²)².
    let formula = FREQUENCIES.map(|frequency| 31_171.0 * (50.0 * frequency / C).powi(4));
    below("against the formula", error(&found, &formula), 0.08);

    // Where the energy alone would have ended the run.
    let energy = run(with(tuned_loop(), json!({"monitors": {"energy": {"type": "energy"}}})))["energy"].take();
    let (time, levels) = (numbers(&energy["time"]), numbers(&energy["energy_db"]));
    let step = huygens::check(&scenario(tuned_loop()), &Default::default()).unwrap().time_step;
    let steps = (time[levels.iter().rposition(|&level| level > -60.0).unwrap()] / step).round();
    let early = attempt(with(tuned_loop(), json!({"stop": {"steps": steps}}))).unwrap();
    let miss = error(&early["monitors"]["port"]["resistance"], &settled);
    let message = early["warnings"][0]["message"].as_str().unwrap();
    let told: f64 = message.split(" %").next().unwrap().rsplit(' ').next().unwrap().parse().unwrap();
    assert!((0.3..5.0).contains(&(told / 100.0 / miss)), "a miss of {miss}: {message}");
}

#[test]
fn three_decades_take_a_short_pulse() {
    let frequencies = [0.01, 0.1, 1.0, 10.0];
    let film = slab(-4.3, 5.1, json!({"epsilon": 3, "conductivity": 0.2}));
    let result = attempt(layers(40.0, 0.25, "Hz", json!([film]), json!(frequencies))).unwrap();
    let epsilon = |frequency: f64| num_complex::Complex64::new(3.0, -0.2 * 17.975 / frequency);
    let exact = frequencies.map(|frequency| airy(epsilon(frequency), 1.0.into(), 9.4, frequency)[0]);
    below("reflectance", distance(&result["monitors"]["rt"]["reflectance"], &exact), 1e-3);
    // One period of the lowest frequency is 170,000 steps.
    below("steps", numbers(&result["run"]["steps"])[0], 20_000.0);
    assert_eq!(result["warnings"], json!([]));
}

#[test]
fn a_loops_resistance_is_waited_for_though_its_samples_are_far_apart() {
    let found = run_anyway(json!({
        "domain": {"size": [60, 60, 30], "cell": 5, "pml_layers": 8, "symmetry": {"z": "pmc"}},
        "objects": [{"shape": "loop", "center": [0, 0, 0], "radius": 18, "wire_radius": 0.2}],
        "sources": [{"type": "port", "from": [18, -1, 0], "to": [18, 1, 0]}],
        "monitors": {"feed": {"type": "port", "frequencies": [0.015, 0.15]}},
    }));
    // 20π²·(ka)⁴.
    let wanted = 197.4 * (std::f64::consts::TAU * 0.15 / C * 18.0).powi(4);
    below("radiation resistance", error(&found["feed"]["resistance"][1], &[wanted]), 0.15);
}
