//! Ringing runs that end early, against closed forms and against runs that ring to their end.

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::determinism::bits;
use crate::support::*;

/// A disc whose whispering-gallery modes have a Q of up to some thousands.
pub fn disc() -> Value {
    let band = json!({"from": 3.4, "to": 4.6, "count": 61});
    json!({
        "domain": {"size": [150, 150], "cell": 2.5},
        "objects": [{"shape": "circle", "center": [1.3, -0.4], "radius": 36, "material": {"epsilon": 7}}],
        "sources": [{"type": "point", "position": [29, 3]}],
        "monitors": {
            "at": {"type": "probe", "position": [-11, 27], "frequencies": band},
            "out": {"type": "flux", "from": [60, -60], "to": [60, 60], "frequencies": band},
            "map": {"type": "field_map", "frequencies": [3.8, 4.1]},
        },
    })
}

/// The same scene with no fit: a record of the energy gets the whole ringing.
fn rung_out(scene: Value, decay_db: f64) -> Value {
    let keys = json!({"monitors": {"energy": {"type": "energy"}}, "stop": {"decay_db": decay_db, "max_steps": 3e6}});
    let result = attempt(with(scene, keys)).unwrap();
    assert!(result["run"]["tail_error"].is_null() && result["warnings"] == json!([]));
    result
}

fn steps(result: &Value) -> f64 {
    result["run"]["steps"].as_f64().unwrap()
}

#[test]
fn every_monitor_is_continued_within_the_error_that_the_run_states() {
    let (fitted, long) = (attempt(disc()).unwrap(), rung_out(disc(), -100.0));
    assert_eq!((&fitted["warnings"], &fitted["run"]["stopped_by"]), (&json!([]), &json!("decay")));
    let stated = fitted["run"]["tail_error"].as_f64().unwrap();
    below("stated", stated, 1e-3);
    below("steps", steps(&fitted) / steps(&rung_out(disc(), -60.0)), 1.0 / 3.0);
    for path in ["/at/spectrum/Ez/amplitude", "/out/power", "/map/amplitude"] {
        let [found, wanted] = [&fitted, &long].map(|own| own["monitors"].pointer(path).unwrap());
        below(path, error(found, &numbers(wanted)), stated);
    }
}

#[test]
fn a_sharp_fabry_perot_line_has_its_closed_form() {
    // Two dense films, half a wave apart.
    let mirror = json!({"epsilon": 480});
    let objects = json!([slab(-15.25, -15.0, mirror.clone()), slab(15.0, 15.25, mirror)]);
    let frequencies = Vec::from_iter((0..81).map(|number| 5.0 + 0.005 * f64::from(number)));
    let scene = layers(50.0, 0.05, "Ez", objects, json!(frequencies));
    let exact = |frequency: f64| {
        let through = |[e, h]: [Complex64; 2], (index, thickness): (f64, f64)| {
            let (sin, cos) = (std::f64::consts::TAU * frequency / C * index * thickness).sin_cos();
            [e * cos + Complex64::I * h * sin / index, Complex64::I * e * sin * index + h * cos]
        };
        let wall = (480f64.sqrt(), 0.25);
        let [e, h] = [wall, (1.0, 30.0), wall].into_iter().fold([Complex64::ONE; 2], through);
        4.0 / (e + h).norm_sqr()
    };
    let result = attempt(scene).unwrap();
    let wanted = Vec::from_iter(frequencies.into_iter().map(exact));
    assert!(result["run"]["tail_error"].is_number() && largest(wanted.iter().copied()) > 0.5);
    below("transmittance", distance(&result["monitors"]["rt"]["transmittance"], &wanted), 0.02);
}

#[test]
fn a_closed_cavity_that_only_its_source_sees_is_continued_too() {
    let scene = json!({
        "domain": {"size": [400, 400], "cell": 4},
        "objects": [
            {"shape": "circle", "center": [1, 2], "radius": 50, "material": "pec"},
            {"shape": "circle", "center": [1, 2], "radius": 41, "material": {"conductivity": 1e-3}},
        ],
        "sources": [{"type": "point", "position": [17, 9]}],
        "monitors": {"map": {"type": "field_map", "frequencies": [2.8, 4.4, 6]}},
    });
    let [fitted, long] = [attempt(scene.clone()).unwrap(), rung_out(scene, -90.0)];
    assert!(fitted["run"]["tail_error"].is_number());
    below("map", error(&fitted["monitors"]["map"]["amplitude"], &numbers(&long["monitors"]["map"]["amplitude"])), 1e-3);
}

#[test]
fn batches_do_not_change_a_bit_of_a_fitted_run() {
    assert!(bits(&disc(), 1, u64::MAX).0 == bits(&disc(), 2, 7).0);
}

#[test]
fn a_guided_resonance_that_reaches_the_layers_is_warned_of() {
    let strip = json!({"shape": "box", "center": [0, 0], "size": [20, 30], "material": {"epsilon": 4.1}});
    let grating = |length: f64| {
        let objects = json!([slab(-10.0, 10.0, json!({"epsilon": 4})), strip]);
        let scene = layers(length, 2.0, "Ez", objects, json!({"from": 3.103, "to": 3.143, "count": 201}));
        with(scene, json!({"domain": {"size": [length, 60]}}))
    };
    assert_ne!(attempt(grating(80.0)).unwrap()["warnings"], json!([]));
    let orders = run(grating(200.0))["rt"]["orders"][0].take();
    let sums = numbers(&orders["reflectance"]).into_iter().zip(numbers(&orders["transmittance"]));
    below("with room", largest(sums.map(|(reflected, passed)| reflected + passed - 1.0)), 0.01);
}
