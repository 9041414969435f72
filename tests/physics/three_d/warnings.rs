//! What the solver refuses in 3D, and what it warns of.

use huygens::{Error, Options};
use serde_json::{Value, json};

use super::{layer, plane_wave};
use crate::support::*;

fn changed(changes: &Value) -> Value {
    let plain = json!({
        "domain": {"size": [60, 60, 60], "cell": 5, "pml_layers": 4},
        "sources": [{"type": "point", "position": [0, 0, 0], "component": "Ez"}],
        "monitors": {"m": {"type": "far_field", "frequencies": [3]}},
    });
    with(plain, changes.clone())
}

fn ball(x: f64, radius: f64, material: Value) -> Value {
    json!([{"shape": "sphere", "center": [x, 0, 0], "radius": radius, "material": material}])
}

fn wire(x: f64, half: f64, radius: f64) -> Value {
    json!({"shape": "wire", "from": [x, 0, -half], "to": [x, 0, half], "radius": radius})
}

fn port(x: f64, amplitude: f64) -> Value {
    json!({"type": "port", "from": [x, 0, -2], "to": [x, 0, 2], "amplitude": amplitude})
}

#[test]
fn each_refusal_names_its_place() {
    let (wave, mirror) = (plane_wave([0.0, 0.0, -1.0], json!([1, 0, 0])), json!({"symmetry": {"x": "pmc"}}));
    let pair = json!([port(-10.0, 1.0), port(10.0, 1.0)]);
    let cases = [
        ("sources[0].position", json!({"objects": ball(0.0, 15.0, json!("pec"))})),
        ("sources[0].position", json!({"sources": [{"type": "point", "position": [31, 0, 0], "component": "Ez"}]})),
        ("domain.boundaries", json!({"domain": {"boundaries": "mur"}})),
        ("objects[0]", json!({"objects": [wire(10.0, 30.0, 0.1)]})),
        ("sources[0]", json!({"sources": [port(0.0, 1.0)], "objects": ball(0.0, 15.0, json!("pec"))})),
        (
            "sources[0]",
            json!({"objects": [wire(0.0, 15.0, 1.0)], "sources": [{"type": "port", "from": [-0.9, 0, 0], "to": [0.9, 0, 0]}]}),
        ),
        ("monitors.m", json!({"domain": {"boundaries": {"y": "periodic"}}})),
        ("monitors.m", json!({"domain": {"background": {"conductivity": 0.1}}})),
        ("monitors.m", json!({"objects": ball(10.0, 8.0, json!({"kerr": 1e-9}))})),
        ("monitors.m", json!({"monitors": {"m": {"type": "cross_sections"}}})),
        ("monitors.m", json!({"sources": wave, "monitors": {"m": {"type": "reflection_transmission"}}})),
        ("monitors.m", json!({"sources": [port(0.0, 0.0)], "monitors": {"m": {"type": "port", "port": "1"}}})),
        ("objects[0]", json!({"sources": wave, "objects": ball(25.0, 10.0, json!("pec"))})),
        ("sources[0].direction", json!({"sources": wave, "domain": {"boundaries": {"z+": "pec"}}})),
        ("sources[0].direction", json!({"sources": wave, "objects": [layer(10.0, 99.0, "pec")]})),
        ("sources[0].polarization", json!({"sources": wave, "domain": mirror})),
        ("domain.symmetry.z", json!({"domain": {"symmetry": {"z": "pmc"}}})),
        ("domain.symmetry.x", json!({"domain": mirror, "objects": ball(-15.0, 8.0, json!({"index": 1.5}))})),
        ("domain.symmetry.x", json!({"domain": mirror, "objects": [wire(10.0, 15.0, 0.1)]})),
        ("domain.symmetry.x", json!({"domain": mirror, "sources": pair, "monitors": {"m": {"type": "s_parameters"}}})),
    ];
    for (place, changes) in cases {
        match huygens::check(&scenario(changed(&changes)), &Options::default()) {
            Err(Error::Refused(refusal)) => assert_eq!(refusal.place, place, "{changes}: {refusal}"),
            _ => panic!("{changes} is not refused"),
        }
    }
}

#[test]
fn a_grid_that_is_too_large_is_told_the_cell_that_fits() {
    let check = |cell: Value| {
        huygens::check(
            &scenario(changed(&json!({"domain": {"cell": cell}}))),
            &Options::default().with_memory_limit(1 << 28),
        )
    };
    let Err(Error::Refused(refusal)) = check(json!(0.01)) else { panic!("it is not refused") };
    let cell = refusal.cure.strip_prefix("Use a cell of ").and_then(|rest| rest.split(" or").next()).unwrap();
    assert!((200 << 20..1 << 28).contains(&check(json!(cell)).unwrap().cost.bytes));
}

#[test]
fn each_warning_has_its_cause() {
    let sheet = |z: f64| json!({"shape": "box", "center": [0, 0, z], "size": [20, 20, 0], "material": "pec"});
    let dipole = |phase: f64| json!({"type": "point", "position": [3, 1, 2], "phase": phase});
    let lit = json!({"sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])), "monitors": {"m": {"type": "cross_sections"}}});
    let slow = json!({"domain": {"cell": 10, "symmetry": {"x": "pmc", "y": "pmc"}}, "monitors": {"m": {"type": "port", "port": "1", "frequencies": [0.1]}}});
    let cases = [
        ("coarse_grid", json!({"domain": {"cell": 12}})),
        ("no_field", json!({"sources": [dipole(0.0), dipole(180.0)]})),
        ("small_feature", json!({"objects": ball(10.0, 1.0, json!("pec"))})),
        ("object_outside", json!({"objects": ball(50.0, 10.0, json!("pec"))})),
        ("box_cuts_material", json!({"objects": ball(30.0, 10.0, json!({"index": 1.2}))})),
        ("thin_skin", json!({"objects": [layer(-99.0, -15.0, json!({"conductivity": 2}))]})),
        ("source_outside_box", json!({"monitors": {"m": {"center": [15, 0, 0], "size": [20, 20, 20]}}})),
        ("wire_radius", json!({"objects": [wire(10.0, 15.0, 3.2)]})),
        ("wires_close", json!({"objects": [wire(10.0, 15.0, 0.1), wire(12.0, 15.0, 0.1)]})),
        ("sheet_moved", json!({"objects": [sheet(-20.0), sheet(-15.0), sheet(12.0)]})),
        (
            "routes_disagree",
            with(lit, json!({"objects": ball(0.0, 12.0, json!({"index": 2})), "domain": {"pml_layers": 1}})),
        ),
        ("faint_resistance", with(slow, json!({"objects": [wire(0.0, 15.0, 0.1)], "sources": [port(0.0, 1.0)]}))),
    ];
    assert_eq!(attempt(changed(&json!({}))).unwrap()["warnings"], json!([]));
    for (code, changes) in cases {
        let warnings = attempt(changed(&changes)).unwrap()["warnings"].take();
        assert!(warnings.as_array().unwrap().iter().any(|warning| warning["code"] == code), "{code}: {warnings}");
    }
}

#[test]
fn a_port_or_load_with_a_free_end_is_an_open_circuit() {
    let warned = |changes: Value| {
        let plan = huygens::check(&scenario(changed(&changes)), &Options::default()).unwrap();
        let open = plan.warnings.into_iter().filter(|warning| warning.code == "open_circuit");
        open.map(|warning| warning.message).collect::<Vec<_>>().join("\n")
    };
    let slanted = json!({"shape": "wire", "from": [-14, -7, 1], "to": [14, 7, 1], "radius": 0.1});
    let along = json!([{"type": "port", "from": [-2, -1, 1], "to": [2, 1, 1]}]);
    assert_eq!(warned(json!({"objects": [slanted], "sources": along})), "");
    assert!(warned(json!({"objects": [slanted], "sources": [port(0.0, 1.0)]})).starts_with("sources[0]: neither"));
    let load = json!({"shape": "load", "from": [14, 7, 1], "to": [14, 7, 6], "resistance": 50});
    let hanging = warned(json!({"objects": [slanted, load], "sources": along}));
    assert!(hanging.starts_with("objects[1]: its end at (14 mm, 7 mm, 6 mm)"), "{hanging}");

    let microstrip = |top: f64| {
        warned(json!({
            "domain": {"size": [10, 10, 6], "cell": 0.5, "boundaries": {"z-": "pec"}},
            "objects": [{"shape": "box", "center": [0, 0, -2], "size": [2, 8, 0], "material": "pec"}],
            "sources": [{"type": "port", "from": [0.1, -4, -3], "to": [0.1, -4, top]}],
        }))
    };
    assert_eq!(microstrip(-2.0), "");
    assert!(microstrip(-2.05).contains("-2.05 mm) touches no"));
}

#[test]
fn a_plane_wave_that_meets_nothing_has_no_pattern() {
    let lit = |objects: Value| {
        attempt(changed(&json!({"sources": plane_wave([1.0, 2.0, 3.0], "s"), "objects": objects}))).unwrap()
    };
    let empty = lit(json!([]));
    assert_eq!(empty["warnings"][0]["code"], "no_scattering");
    assert_eq!(largest(numbers(&empty["monitors"]["m"]["directivity"])), 0.0);
    // A faint body still has the pattern of a small dipole.
    let faint = lit(ball(0.0, 5.0, json!({"epsilon": 1.05})));
    assert_eq!(faint["warnings"], json!([]));
    below("directivity", error(&faint["monitors"]["m"]["max_directivity"], &[1.5]), 0.1);
}
