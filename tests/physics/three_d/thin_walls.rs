//! Conducting sheets that do not lie along the grid.

use serde_json::{Value, json};

use super::plane_wave;
use crate::support::*;

/// The top of a tilted plate, and the direction up its slope.
fn axes(degrees: f64) -> [[f64; 3]; 2] {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [[0.0, -sin, cos], [0.0, cos, sin]]
}

fn plate(size: [f64; 2], degrees: f64, material: &str) -> Value {
    json!({"shape": "box", "center": [0, 0, 0], "size": [size[0], size[1], 0], "rotation": [degrees, 0, 0], "material": material})
}

#[test]
fn a_turned_box_of_sheets_rings_at_its_mode_with_its_quality() {
    let (size, wanted) = ([10.0, 8.0, 6.0], C / 2.0 * 0.1f64.hypot(0.125));
    let modes = |cell: f64, rotation: [i32; 3], material: Value| {
        let part = |wall: f64, material: Value| json!({"shape": "box", "center": [0.1, 0.2, 0.3], "size": size.map(|side| side + 2.0 * wall), "rotation": rotation, "material": material});
        run(json!({
            "domain": {"size": [16, 16, 16], "cell": cell, "boundaries": "pec"},
            "objects": [part(0.05, material), part(0.0, json!("vacuum"))],
            "sources": [{"type": "point", "position": [1.1, 0.7, 0.4], "component": "Ez"}],
            "monitors": {"modes": {"type": "resonances", "position": [-1.3, 0.9, 0.2], "frequencies": [21, 27]}},
            "stop": {"steps": (1500.0 / cell) as u64},
        }))["modes"]
            .take()
    };
    let worst = |cell: f64| {
        largest(
            [[0, 0, 45], [20, 35, 50]].map(|turn| error(&modes(cell, turn, json!("pec"))["frequencies"], &[wanted])),
        )
    };
    below("box of sheets", worst(1.0), 2e-3);
    let quality = |rotation: [i32; 3]| modes(1.0, rotation, json!({"conductivity": 1e6}))["q"].take();
    below("its Q, turned against upright", error(&quality([20, 35, 50]), &numbers(&quality([0; 3]))), 0.06);
}

#[test]
fn a_tilted_plate_scatters_like_one_along_the_grid() {
    let scattering = |degrees: f64, cell: f64, is_across: bool| {
        let [normal, slope] = axes(degrees);
        run(json!({
            "domain": {"size": [16, 16, 16], "cell": cell, "pml_layers": 6, "symmetry": {"x": if is_across { "pec" } else { "pmc" }}},
            "objects": [plate([9.0, 8.5], degrees, "pec")],
            "sources": plane_wave(normal, if is_across { [1.0, 0.0, 0.0] } else { slope }),
            "monitors": {"cs": {"type": "cross_sections", "frequencies": [9, 14]}},
        }))["cs"]["scattering"]
            .take()
    };
    for is_across in [true, false] {
        let wanted = numbers(&scattering(0.0, 0.5, is_across));
        below(
            "tilted plate",
            largest([10.0, 30.0, 45.0].map(|degrees| error(&scattering(degrees, 1.0, is_across), &wanted))),
            0.06,
        );
    }
}

#[test]
fn a_monopole_on_a_tilted_sheet_has_its_impedance() {
    let impedance = |degrees: f64| {
        let at = |height: f64| axes(degrees)[0].map(|part| part * height);
        let found = run(json!({
            "domain": {"size": [120, 150, 190], "cell": 5, "pml_layers": 8, "symmetry": {"x": "pmc"}},
            "objects": [plate([100.0, 120.0], degrees, "pec"), {"shape": "wire", "points": [at(0.0), at(70.0)], "radius": 0.5, "material": "pec"}],
            "sources": [{"type": "port", "from": at(0.0), "to": at(5.0)}],
            "monitors": {"feed": {"type": "port", "frequencies": [1]}},
        }));
        ["resistance", "reactance"].map(|key| numbers(&found["feed"][key])[0])
    };
    let upright = impedance(0.0);
    below(
        "ohms from the upright one",
        largest([12.0, 30.0].map(|degrees| distance(&json!(impedance(degrees)), &upright))),
        5.0,
    );
}

#[test]
fn tilted_slats_pass_an_oblique_wave_as_they_do_in_2d() {
    let monitors = json!({"rt": {"type": "reflection_transmission", "frequencies": [8]}});
    let (sin, cos) = 25f64.to_radians().sin_cos();
    let flat = run(json!({
        "domain": {"size": [10, 20], "cell": 0.125, "polarization": "Ez", "boundaries": {"x": "periodic"}},
        "objects": [{"shape": "box", "center": [4.4, 0], "size": [6.1, 0], "rotation": 30, "material": "pec"}],
        "sources": [{"type": "plane_wave", "direction": [sin, cos]}],
        "monitors": monitors,
    }));
    let solid = run(json!({
        "domain": {"size": [1, 10, 20], "cell": 0.5, "boundaries": {"x": "periodic", "y": "periodic"}},
        "objects": [with(plate([1.0, 6.1], 30.0, "pec"), json!({"center": [0, 4.4, 0]}))],
        "sources": plane_wave([0.0, sin, cos], [1.0, 0.0, 0.0]),
        "monitors": monitors,
    }));
    below("slats", error(&solid["rt"]["transmittance"], &numbers(&flat["rt"]["transmittance"])), 0.04);
}

#[test]
fn a_tilted_magnetic_sheet_warns_of_its_staircase() {
    let codes = |degrees: f64| {
        let scene = json!({
            "domain": {"size": [16, 16, 16], "cell": 1},
            "objects": [plate([9.0, 8.5], degrees, "pmc")],
            "sources": plane_wave([0.0, 0.0, 1.0], [1.0, 0.0, 0.0]),
            "monitors": {"cs": {"type": "cross_sections", "frequencies": [9]}},
        });
        let warnings = huygens::check(&scenario(scene), &huygens::Options::default()).unwrap().warnings;
        Vec::from_iter(warnings.iter().map(|own| json!(own)["code"].take()))
    };
    assert_eq!([codes(30.0), codes(0.0)], [vec![json!("staircase")], vec![]]);
}
