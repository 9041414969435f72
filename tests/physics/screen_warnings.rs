//! What the screen solver cannot honour is refused by name, and an unreliable result has its warning.

use huygens::Error;
use serde_json::{Value, json};

use crate::screens::{disc, screens};
use crate::support::{attempt, with};

fn changed(changes: Value) -> Result<Value, Error> {
    attempt(with(screens(disc(), 1.5, &[5.0]), changes))
}

#[test]
fn refusals_name_their_place() {
    let wave = |z: i32| json!({"type": "plane_wave", "direction": [0, 0, z], "polarization": "s"});
    let circle = |material: Value, z: f64| json!({"shape": "circle", "center": [0, 0], "radius": 5, "material": material, "z": z});
    let layer = |material: Value| json!({"domain": {"layers": [{"material": material, "thickness": 1}]}});
    let lossy = json!({"epsilon": 4, "conductivity": 1});
    let cases = [
        ("domain.boundaries", json!({"domain": {"boundaries": {"x": "periodic"}}})),
        ("domain.cell", json!({"domain": {"cell": 1e-5}})),
        ("domain.cell", json!({"domain": {"cell": 25}})),
        ("domain.background", json!({"domain": {"background": lossy}})),
        ("domain.substrate", json!({"domain": {"substrate": lossy}, "sources": [wave(1)]})),
        ("domain.layers[0].material", layer(json!({"epsilon": [2, 3, 4]}))),
        ("domain.layers[0].material", layer(json!({"poles": [{"type": "drude", "plasma": 50, "damping": 0.1}]}))),
        ("domain.layers", json!({"domain": {"layers": [{"material": {"epsilon": 2}, "thickness": 1e6}]}})),
        ("objects", json!({"objects": []})),
        ("objects[0]", json!({"objects": [{"shape": "line", "from": [0, 0], "to": [5, 5], "material": "pec"}]})),
        ("objects[0].material", json!({"objects": [circle(json!({"epsilon": 2}), 0.0)]})),
        ("objects[0].material", json!({"objects": [circle(json!("pmc"), 0.0)]})),
        ("objects[0].z", json!({"domain": {"substrate": "pec"}})),
        ("objects[1].z", json!({"objects": [circle(json!("pec"), 0.0), circle(json!("vacuum"), -1.0)]})),
        ("objects", json!({"objects": [circle(json!("pec"), 0.0), circle(json!("vacuum"), 0.0)]})),
        ("sources[0]", json!({"sources": [{"type": "point", "position": [0, 0]}]})),
        ("sources[1]", json!({"sources": [wave(-1), wave(1)]})),
        (
            "sources[0].direction",
            with(layer(json!("vacuum")), json!({"domain": {"substrate": "pec"}, "sources": [wave(1)]})),
        ),
        ("monitors.probe", json!({"monitors": {"probe": {"type": "probe", "position": [0, 0]}}})),
        (
            "monitors.map",
            json!({"domain": {"size": [1e4, 30]}, "monitors": {"map": {"type": "field_map", "frequencies": [5]}}}),
        ),
        ("monitors.cs", json!({"monitors": {"cs": {"frequencies": [1e-6]}}})),
        ("stop.steps", json!({"stop": {"steps": 10}})),
    ];
    for (place, changes) in cases {
        match changed(changes.clone()) {
            Err(Error::Refused(refusal)) => assert_eq!(refusal.place, place, "{refusal}"),
            other => panic!("{changes} gave {:?}", other.map(drop)),
        }
    }
}

#[test]
fn each_warning_has_its_cause() {
    let cases = [
        ("not_converged", json!({"stop": {"max_steps": 3}})),
        ("coarse_grid", json!({"monitors": {"cs": {"frequencies": [40]}}})),
        ("coarse_grid", json!({"domain": {"substrate": {"epsilon": 40}}})),
        ("coarse_grid", json!({"domain": {"cell": 5}})),
        ("screen_beyond_domain", json!({"domain": {"size": [15, 30]}})),
        ("energy_imbalance", json!({"stop": {"decay_db": -10}})),
    ];
    for (code, changes) in cases {
        let result = changed(changes.clone()).unwrap();
        let warnings = result["warnings"].as_array().unwrap();
        assert!(warnings.iter().any(|warning| warning["code"] == code), "{changes} gave {warnings:?}");
    }
    assert_eq!(changed(json!({"stop": {"max_steps": 3}})).unwrap()["run"]["stopped_by"], "max_steps");
}
