//! What the solver refuses, and what it warns of.

use huygens::Error;
use serde_json::{Value, json};

use crate::support::*;

fn changed(changes: &Value) -> Result<Value, Error> {
    let plain = json!({
        "domain": {"size": [200, 200], "cell": 5},
        "sources": [{"type": "point", "position": [0, 0]}],
        "monitors": {"m": {"type": "far_field", "frequencies": [3]}},
    });
    attempt(with(plain, changes.clone()))
}

fn block(x: f64, size: f64, material: Value) -> Value {
    json!([{"shape": "box", "center": [x, 0], "size": [size, size], "material": material}])
}

#[test]
fn each_refusal_names_its_place() {
    let wave = json!([{"type": "plane_wave", "direction": 0}]);
    let cases = [
        ("sources[0].position", json!({"objects": block(0.0, 100.0, json!("pec"))})),
        ("sources[0].position", json!({"objects": block(20.0, 40.0, json!("pec"))})),
        ("sources[0].position", json!({"sources": [{"type": "point", "position": [151, 0]}]})),
        ("domain.cell", json!({"objects": block(50.0, 40.0, json!({"epsilon": 81}))})),
        ("domain.cell", json!({"domain": {"cell": 1e-4}})),
        ("monitors.m", json!({"domain": {"boundaries": {"y": "pec"}}})),
        ("monitors.m", json!({"domain": {"background": {"conductivity": 0.1}}})),
        ("monitors.m.frequencies", json!({"waveform": {"type": "continuous", "frequency": 2}})),
        ("monitors.m.frequencies", json!({"waveform": {"type": "gaussian", "delay": "400 steps"}})),
        ("monitors.m", json!({"objects": block(50.0, 40.0, json!({"kerr": 1e-9}))})),
        ("monitors.m", json!({"monitors": {"m": {"type": "cross_sections"}}})),
        ("monitors.m", json!({"sources": wave, "monitors": {"m": {"type": "reflection_transmission"}}})),
        ("sources[0]", json!({"sources": wave, "objects": block(90.0, 40.0, json!("pec"))})),
        ("sources[0]", json!({"sources": wave, "domain": {"boundaries": {"x-": "pec"}}})),
        ("sources[0]", json!({"sources": [{"type": "mode", "from": [0, -20], "to": [0, 20], "mode": 2}]})),
    ];
    for (place, changes) in cases {
        assert!(matches!(changed(&changes), Err(Error::Refused(refusal)) if refusal.place == place), "{changes}");
    }
}

#[test]
fn each_warning_has_its_cause_and_a_plain_scene_has_none() {
    let cases = [
        ("", json!({})),
        ("coarse_grid", json!({"monitors": {"m": {"frequencies": [9]}}})),
        (
            "source_in_absorber",
            json!({"domain": {"size": [60, 60], "cell": 5, "boundaries": "liao"}, "stop": {"decay_db": -30}}),
        ),
        ("not_decayed", json!({"stop": {"max_steps": 50}})),
        ("not_decayed", json!({"stop": {"steps": 50}})),
        ("source_in_absorber source_outside_box", json!({"sources": [{"type": "point", "position": [120, 0]}]})),
        ("box_cuts_material", json!({"objects": block(100.0, 40.0, json!({"epsilon": 2}))})),
        ("object_outside", json!({"objects": block(300.0, 40.0, json!("pec"))})),
        ("small_feature", json!({"objects": block(32.0, 1.0, json!("pec"))})),
        ("thin_skin", json!({"objects": block(50.0, 40.0, json!({"conductivity": 100, "epsilon": [2, 3, 4]}))})),
        (
            "thin_skin",
            json!({"objects": [{"shape": "box", "center": [50, 0], "size": [0.001, 40], "material": {"conductivity": 2e5}}]}),
        ),
        ("weak_signal", json!({"waveform": {"type": "pulse", "frequency": 2, "bandwidth": 0.7}})),
        (
            "no_field",
            json!({"sources": [{"type": "point", "position": [3, 1]}, {"type": "point", "position": [3, 1], "phase": 180}]}),
        ),
        ("no_field", json!({"sources": [{"type": "point", "position": [0, 0], "amplitude": 0}]})),
    ];
    for (codes, changes) in cases {
        let result = changed(&changes).unwrap();
        let found: Vec<_> =
            result["warnings"].as_array().unwrap().iter().map(|warning| warning["code"].as_str().unwrap()).collect();
        assert_eq!(found.join(" "), codes, "{changes}");
    }
}

#[test]
fn a_pulse_in_a_kerr_medium_is_not_passed_off_as_a_response() {
    let changes = json!({"objects": block(50.0, 40.0, json!({"kerr": 1e-12})), "monitors": {"m": {"type": "probe", "position": [80, 0]}}});
    let result = changed(&changes).unwrap();
    assert_eq!(
        (&result["monitors"]["m"]["raw_spectrum"], &result["warnings"][0]["code"]),
        (&json!(true), &json!("nonlinear"))
    );
}

#[test]
fn a_result_that_would_overflow_is_an_error() {
    let huge = json!({"sources": [{"type": "point", "position": [0, 0], "amplitude": 1e200}]});
    assert!(changed(&huge).is_err());
}

#[test]
fn a_plane_wave_that_meets_nothing_has_no_pattern() {
    let wave = json!([{"type": "plane_wave", "direction": -63}]);
    let hidden = json!([block(0.0, 40.0, json!({"epsilon": 2}))[0], block(0.0, 60.0, json!("vacuum"))[0]]);
    for changes in [json!({}), json!({"objects": hidden}), json!({"domain": {"boundaries": {"y-": "pec"}}})] {
        let result = changed(&with(json!({"sources": wave}), changes.clone())).unwrap();
        assert_eq!(result["warnings"][0]["code"], "no_scattering", "{changes}");
        assert_eq!(result["monitors"]["m"]["max_directivity"], json!([0.0]), "{changes}");
    }
    let faint = changed(&json!({"sources": wave, "objects": block(0.0, 8.0, json!({"epsilon": 1.01}))})).unwrap();
    assert_eq!(faint["warnings"], json!([]));
    below("directivity", error(&faint["monitors"]["m"]["max_directivity"], &[1.0]), 0.2);
}

#[test]
fn frequencies_that_differ_are_not_printed_alike() {
    let refusal = changed(&json!({"waveform": {"type": "continuous", "frequency": "c/100"}})).unwrap_err();
    assert!(refusal.to_string().contains("wave of 2.998 GHz has nothing at 3 GHz"), "{refusal}");
}
