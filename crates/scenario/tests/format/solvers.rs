use huygens_model::{Boundary, Material, Method, MonitorKind, Shape};
use serde_json::{Value, json};

use crate::refusals::check;
use crate::{assert_close, assert_refused, resolve};

fn for_solver(solver: &str, changes: Value) -> Value {
    let mut keys = json!({ "solver": solver, "sources": [] });
    keys.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    keys
}

#[test]
fn screens_lie_at_their_heights_in_a_stack() {
    let stack = json!({ "count": 2, "step": [1, 0, -2] });
    let keys = json!({
        "domain": { "size": [9, 9], "layers": [{ "material": { "epsilon": 4 }, "thickness": 2 }], "substrate": "pec" },
        "objects": [{ "shape": "circle", "center": [0, 0], "radius": 1, "material": "pec", "z": 1, "repeat": stack }],
        "sources": [{ "type": "plane_wave", "direction": [0, 0, -1], "polarization": "s" }],
        "monitors": { "m": { "type": "cross_sections", "angles": [0], "frequencies": [1] } },
    });
    let model = resolve(for_solver("screen", keys)).unwrap().model;
    assert_eq!(
        (model.method, model.domain.layers[0].1, model.domain.substrate),
        (Method::Screen, 2e-3, Some(Material::Pec))
    );
    assert_eq!([model.objects[0].z, model.objects[1].z], [1e-3, -1e-3]);
    assert!(matches!(model.objects[1].shape, Shape::Ellipse { center: [1e-3, 0.0, 0.0], .. }));
    assert_eq!(model.waves[0].polarization, [[0.0, 1.0, 0.0], [0.0; 3]]);
    assert_eq!(model.monitors[0].kind, MonitorKind::CrossSectionsByAngle { angles: vec![0.0] });
}

#[test]
fn a_current_is_a_function_of_position_in_the_length_unit() {
    let current = json!({ "type": "current", "y": "x*y^2", "amplitude": 2, "phase": 90 });
    let model = resolve(for_solver("fem", json!({ "sources": [current] }))).unwrap().model;
    assert_eq!(model.domain.boundaries[0], [Boundary::Pec; 2]);
    let [x, y] = (model.densities[0].at)([2e-3, 3e-3, 0.0]);
    assert_close(x.norm(), 0.0);
    assert_close(y.im, 36.0);

    let rows = [
        (json!({ "x": "if(x < 900, 1, q)" }), "sources[0].x", "not a parameter"),
        (json!({ "x": "1 GHz" }), "sources[0].x", "a pure number"),
        (json!({ "mirror": "x" }), "sources[0].mirror", "fills the domain"),
    ];
    check(|source| for_solver("fem", json!({ "sources": [source] })), current.clone(), &rows);
    assert_refused(resolve(json!({ "sources": [current] })), "sources[0].type", "set \"solver\" to \"fem\"");
}

#[test]
fn keys_of_another_solver_are_refused_by_name() {
    let domain = |key: &str, value: Value| json!({ "domain": { "size": [1, 1], key: value } });
    let rows = [
        ("fdtd", domain("substrate", json!("pec")), "domain.substrate", "\"screen\""),
        ("fdtd", domain("symmetry", json!({ "x": "pec" })), "domain.symmetry", "3D"),
        ("fdtd", domain("cell", json!([1, 1, 1])), "domain.cell", "one number"),
        ("fdtd", domain("boundaries", json!({ "z-": "pec" })), "domain.boundaries.z-", "3D"),
        ("fdtd", json!({ "monitors": { "m": { "type": "modes" } } }), "monitors.m.type", "Use \"mode\""),
        ("screen", domain("size", json!([1, 1, 1])), "domain.size", "screens are plane"),
        ("screen", domain("pml_layers", json!(8)), "domain.pml_layers", "Remove it"),
        (
            "screen",
            json!({ "sources": [{ "type": "plane_wave", "direction": [0, 0, 1] }] }),
            "sources[0].polarization",
            "missing",
        ),
        ("fem", json!({ "waveform": { "type": "pulse" } }), "waveform", "not for the \"fem\" solver"),
        ("fem", json!({ "stop": { "steps": 1 } }), "stop", "Remove it"),
    ];
    for (solver, changes, place, words) in rows {
        assert_refused(resolve(for_solver(solver, changes)), place, words);
    }
}

#[test]
fn patterns_have_their_pieces_and_their_area() {
    // The count of loops, the area of the first and that of the rest, in mm².
    let measured = |mut object: Value| {
        (object["center"], object["material"], object["rotation"]) = (json!([3, 4]), json!("pec"), json!(25));
        let model = resolve(json!({ "objects": [object] })).unwrap().model;
        let Shape::Polygon { loops } = &model.objects[0].shape else { panic!() };
        let area = |ring: &Vec<[f64; 2]>| {
            (0..4).map(|k| ring[k][0] * ring[(k + 1) % 4][1] - ring[k][1] * ring[(k + 1) % 4][0]).sum::<f64>() * 5e5
        };
        (loops.len(), area(&loops[0]), loops[1..].iter().map(area).sum::<f64>())
    };
    let rows = [
        (json!({ "shape": "strips", "count": 4, "period": 3, "width": 2, "length": 5 }), 4, 10.0, 30.0),
        (json!({ "shape": "chessboard", "size": [6, 10], "count": [3, 5] }), 8, 4.0, 28.0),
        (json!({ "shape": "carpet", "size": [27, 27], "level": 3 }), 74, 729.0, 729.0 - 512.0),
    ];
    for (object, count, first, rest) in rows {
        let found = measured(object);
        assert_eq!(found.0, count);
        assert_close(found.1, first);
        assert_close(found.2, rest);
    }
}
