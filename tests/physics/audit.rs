//! Runs that miss a law say so, and those that are cured do not.

use std::f64::consts::{PI, TAU};

use serde_json::{Value, json};

use crate::support::*;
use crate::three_d::plane_wave;

fn messages(scene: Value, code: &str) -> String {
    let result = attempt(scene).unwrap();
    let own = result["warnings"].as_array().unwrap().iter().filter(|warning| warning["code"] == code);
    own.map(|warning| warning["message"].as_str().unwrap()).collect::<Vec<_>>().join("\n")
}

/// The scene is warned of once it is spoilt, and not before.
#[track_caller]
fn is_caught(scene: Value, spoilt: Value, words: &str) {
    let said = messages(with(scene.clone(), spoilt), "unphysical");
    println!("{said}");
    assert!(said.contains(words), "{said}");
    assert_eq!(messages(scene, "unphysical"), "");
}

fn rod(radius: f64, material: Value, frequencies: Value) -> Value {
    json!({
        "domain": {"size": [5.0 * radius, 5.0 * radius], "cell": radius / 8.0, "polarization": "Hz"},
        "objects": [{"shape": "circle", "center": [0.03, -0.02], "radius": radius, "material": material}],
        "sources": [{"type": "plane_wave", "direction": 20}],
        "monitors": {"cs": {"type": "cross_sections", "frequencies": frequencies}},
    })
}

#[test]
fn a_thin_clear_rod_takes_only_what_it_scatters() {
    let found = run(rod(1.0, json!({"epsilon": 2}), json!([0.2])));
    // Rayleigh's width.
    let wanted = PI * PI / 2.0 * (TAU * 0.2 / C).powi(3) / 9.0;
    below("extinction", error(&found["cs"]["extinction"], &[wanted]), 0.01);
    let faint = rod(1.0, json!({"epsilon": 2, "conductivity": 1e-7}), json!([0.2]));
    assert!(messages(faint, "faint_absorption").contains("uncertain"));
}

#[test]
fn a_run_that_ends_too_soon_misses_the_balance_of_power() {
    let early = json!({"stop": {"decay_db": -8}});
    let mirrors = [-21.0, 20.0].map(|from| slab(from, from + 1.0, json!({"epsilon": 30})));
    let band = json!({"from": 3, "to": 5, "count": 21});
    is_caught(layers(60.0, 0.5, "Ez", json!(mirrors), band.clone()), early.clone(), "power that leaves");
    let ringing = with(rod(12.0, json!({"epsilon": 16}), band), json!({"domain": {"cell": 1}}));
    is_caught(ringing, early, "optical theorem");
}

#[test]
fn an_absorber_that_is_too_thin_misses_the_optical_theorem() {
    let ball = json!({
        "domain": {"size": [40, 40, 40], "cell": 2.5, "symmetry": {"x": "pec", "y": "pmc"}},
        "objects": [{"shape": "sphere", "center": [0, 0, 0], "radius": 11, "material": "pec"}],
        "sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [4]}},
    });
    is_caught(ball, json!({"domain": {"pml_layers": 1}, "stop": {"decay_db": -20}}), "optical theorem");
}

#[test]
fn a_far_field_is_held_to_the_power_of_its_ports() {
    let wire = |x: f64, half: f64| json!({"shape": "wire", "from": [x, 0, -half], "to": [x, 0, half], "radius": 0.05});
    let port = |x: f64, ohms: f64, volts: f64| json!({"type": "port", "from": [x, 0, -2], "to": [x, 0, 2], "impedance": ohms, "amplitude": volts});
    let band = json!({"from": 0.5, "to": 1.2, "count": 15});
    let pair = json!({
        "domain": {"size": [96, 64, 224], "cell": 8, "pml_layers": 6, "symmetry": {"y": "pmc", "z": "pec"}},
        "objects": [wire(-8.0, 82.0), wire(8.0, 75.0)],
        "sources": [port(-8.0, 10.0, 1.0), port(8.0, 200.0, 0.0)],
        "monitors": {
            "s": {"type": "s_parameters", "frequencies": band},
            "feed": {"type": "port", "port": "1", "frequencies": band},
            "far": {"type": "far_field", "frequencies": band},
        },
    });
    let said = messages(with(pair.clone(), json!({"domain": {"pml_layers": 1}})), "unphysical");
    assert!(said.contains("monitors.far: at"), "{said}");
    assert_eq!(messages(pair, "unphysical"), "");
}
