use huygens_model::solid::UPRIGHT;
use huygens_model::vector::{cross, dot, length};
use huygens_model::{Boundary, Material, Model, MonitorKind, Solid, Variation};
use huygens_scenario::{Refusal, Resolved};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::refusals::{assert_sound, check, odd_values};
use crate::{assert_close, assert_refused, resolve, seeded};

/// A 3D scene in metres, with the top-level keys of `changes` put in.
pub fn in_space(changes: Value) -> Value {
    let mut keys = json!({ "units": {}, "domain": { "size": [20, 20, 20] }, "sources": [] });
    keys.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    keys
}

fn space(changes: Value) -> Result<Resolved, Refusal> {
    resolve(in_space(changes))
}

fn model(changes: Value) -> Model {
    space(changes).unwrap().model
}

pub fn solids(object: Value) -> Vec<Solid> {
    model(json!({ "objects": [object] })).bodies.into_iter().map(|body| body.solid).collect()
}

fn every_key() -> Value {
    let ends = |shape: &str, mut keys: Value| {
        (keys["shape"], keys["from"], keys["to"]) = (json!(shape), json!([0, 0, 1]), json!([1, 2, 3]));
        keys
    };
    in_space(json!({
        "domain": { "size": [20, 20, 30], "cell": [2, 1, 0.5], "boundaries": { "z-": "pec" }, "symmetry": { "y": "pmc" } },
        "objects": [
            { "shape": "box", "center": [0, 0, 1], "size": [1, 0, 2], "rotation": [1, 2, 3], "material": "pec", "mirror": "z" },
            { "shape": "ellipsoid", "center": [0, 0, 1], "radii": [1, 2, 3], "rotation": 5, "material": { "index": 2 } },
            { "shape": "prism", "points": [[0, 0], [1, 0], [0, 1]], "height": 1, "material": "pec" },
            { "shape": "loop", "center": [0, 0, 0], "radius": 2, "wire_radius": 0.1, "normal": [1, 1, 0] },
            { "shape": "island_film", "size": [4, 3], "pitch": 1, "fill": 0.5, "seed": 2, "grain": 2, "height": 3, "material": "pec" },
            ends("cone", json!({ "radii": [1, 0], "material": "pec" })),
            ends("wire", json!({ "radius": 0.1, "repeat": { "count": 2, "step": [0, 0, 3] } })),
            ends("load", json!({ "resistance": "1 kΩ", "inductance": "10 nH", "capacitance": "2 pF" })),
        ],
        "sources": [
            { "type": "port", "name": "in", "from": [0, 0, 0], "to": [0, 0, 1], "impedance": "75 ohm", "amplitude": 2 },
            { "type": "plane_wave", "direction": [1, 0, -1], "polarization": [0, 1, 0] },
        ],
        "monitors": {
            "feed": { "type": "port", "port": "in", "frequencies": [3] },
            "map": { "type": "field_map", "normal": "y", "at": 2, "component": "Hz", "frequencies": [3] },
        },
    }))
}

#[test]
fn keys_reach_the_model() {
    let Model { domain, lumped, monitors, bodies, objects, .. } = resolve(every_key()).unwrap().model;
    assert_eq!((domain.cell, domain.aspect), (Some(2.0), [1.0, 0.5, 0.25]));
    assert_eq!((domain.boundaries[2], domain.symmetry[1]), ([Boundary::Pec, Boundary::Pml], Some(Boundary::Pmc)));
    assert_eq!((bodies.len(), objects.len()), (9, 0));
    let [port, load] = &lumped[..] else { panic!() };
    assert_eq!((port.resistance, port.port.as_ref().unwrap().amplitude, load.entry), (75.0, 2.0, 7));
    assert_eq!((load.resistance, load.inductance, load.capacitance), (1e3, 1e-8, Some(2e-12)));
    assert_eq!(monitors[0].kind, MonitorKind::Port { lumped: 0 });
    assert!(matches!(monitors[1].kind, MonitorKind::PlaneMap { normal: 1, at: 2.0, component: Some(_) }));
}

#[test]
fn rotations_go_about_x_then_y_then_z_and_are_exact_at_right_angles() {
    let turned = |rotation: Value| {
        let cuboid =
            json!({ "shape": "box", "center": [0, 0, 0], "size": [1, 2, 3], "material": "pec", "rotation": rotation });
        let Solid::Box { axes, .. } = solids(cuboid)[0] else { panic!() };
        axes
    };
    assert_eq!(turned(json!([90, 0, 90])), [UPRIGHT[1], UPRIGHT[2], UPRIGHT[0]]);
    assert_eq!(turned(json!([0, 90, 0]))[2], UPRIGHT[0]);
    assert_eq!(turned(json!(30)), turned(json!([0, 0, 30])));
}

#[test]
fn what_is_its_own_mirror_image_is_there_once() {
    let wire = |from: Value, to: Value| {
        solids(json!({ "shape": "wire", "from": from, "to": to, "radius": 0.01, "mirror": ["x", "z"] })).len()
    };
    assert_eq!(wire(json!([0, 0, -1]), json!([0, 0, 1])), 1);
    assert_eq!(wire(json!([-1, 0, -1]), json!([1, 0, 1])), 2);
    assert_eq!(wire(json!([1, 0, 1]), json!([2, 0, 1])), 4);
    let ring = json!({ "shape": "loop", "center": [0, 0, 1], "radius": 2, "wire_radius": 0.013, "mirror": ["x", "z"] });
    assert_eq!(solids(ring).len(), 2);
}

#[test]
fn ports_are_named_and_their_copies_phased() {
    let row = json!({ "count": 3, "step": [1, 0, 0], "phase_step": 90 });
    let sources = |name: &str| {
        json!([
            { "type": "port", "name": name, "from": [0, 0, 0], "to": [0, 0, 1], "repeat": row },
            { "type": "port", "from": [0, 2, -1], "to": [0, 2, 1], "mirror": "z" },
        ])
    };
    let ports: Vec<_> = model(json!({ "sources": sources("a") })).lumped.into_iter().flat_map(|own| own.port).collect();
    assert_eq!(ports.iter().map(|port| port.name.as_str()).collect::<Vec<_>>(), ["a", "a.2", "a.3", "4"]);
    assert_close(ports[2].phase, std::f64::consts::PI);
    assert_refused(space(json!({ "sources": sources("4") })), "sources[1].name", "called \"4\" too");
    let monitor = |port: Value| space(json!({ "sources": sources("a"), "monitors": { "m": port } }));
    assert_refused(monitor(json!({ "type": "port", "frequencies": [1] })), "monitors.m.port", "a, a.2, a.3, 4");
    assert_refused(monitor(json!({ "type": "port", "port": "b", "frequencies": [1] })), "monitors.m.port", "no port");
}

#[test]
fn a_graded_solid_varies_along_z_and_is_checked_only_inside() {
    let ball = |radius: f64| {
        let material = json!({ "epsilon": "2 - (x^2 + y^2 + (z - 1)^2)" });
        space(
            json!({ "objects": [{ "shape": "sphere", "center": [0, 0, 1], "radius": radius, "material": material, "mirror": "z" }] }),
        )
    };
    let Material::Medium(medium) = &ball(1.0).unwrap().model.bodies[1].material else { panic!() };
    let Some(Variation::Graded(grading)) = &medium.variation else { panic!() };
    assert_close(grading.at([0.0, 0.0, -1.5]), 1.75);
    assert_refused(ball(1.5), "objects[0].material.epsilon", ", z = ");
}

#[test]
fn what_does_not_belong_in_3d_is_refused() {
    let rows = [
        (json!({ "center": [0, 0] }), "objects[0].center", "the scene is 3D"),
        (json!({ "shape": "circle" }), "objects[0].shape", "Use \"sphere\""),
        (json!({ "z": 1 }), "objects[0].z", "\"screen\" solver"),
        (json!({ "repeat": { "count": 2, "step": [1, 0] } }), "objects[0].repeat.step", "[x, y, z]"),
    ];
    let sphere = json!({ "shape": "sphere", "center": [0, 0, 0], "radius": 1, "material": "pec" });
    check(|object| in_space(json!({ "objects": [object] })), sphere.clone(), &rows);
    assert_refused(resolve(json!({ "objects": [sphere] })), "objects[0].shape", "give domain.size three numbers");

    let rows = [
        (json!({ "material": "cu-rakic" }), "objects[0].material", "good conductor"),
        (json!({ "to": [0, 0, 0] }), "objects[0].to", "too few"),
    ];
    let wire = json!({ "shape": "wire", "from": [0, 0, 0], "to": [0, 0, 1], "radius": 0.1 });
    check(|object| in_space(json!({ "objects": [object] })), wire, &rows);

    let rows = [
        (json!({ "size": [4.5, 3] }), "objects[0].size[0]", "not a whole number"),
        (json!({ "size": [4000, 4000] }), "objects[0].size", "limit"),
        (json!({ "fill": 15 }), "objects[0].fill", "from 0 to 1"),
        (json!({ "mirror": "z" }), "objects[0].mirror", "+z"),
    ];
    let film = json!({ "shape": "island_film", "size": [4, 3], "pitch": 1, "fill": "15 %", "material": "pec" });
    check(|object| in_space(json!({ "objects": [object] })), film, &rows);

    let rows = [
        (json!({ "direction": 90 }), "sources[0].direction", "Give a vector"),
        (json!({ "direction": [1, 0, 1] }), "sources[0].polarization", "is at 45°"),
        (json!({ "polarization": [0, 0, 0] }), "sources[0].polarization", "points nowhere"),
        (json!({ "polarization": "S" }), "sources[0].polarization", "Write \"s\""),
    ];
    let wave = json!({ "type": "plane_wave", "direction": [0, 0, 1], "polarization": [1, 0, 0] });
    check(|source| in_space(json!({ "sources": [source] })), wave, &rows);
    assert_refused(
        space(json!({ "domain": { "size": [1, 1, 1], "polarization": "Ez" } })),
        "domain.polarization",
        "2D",
    );
    let matrix = json!({ "m": { "type": "s_parameters", "frequencies": [1] } });
    assert_refused(space(json!({ "monitors": matrix })), "monitors.m", "no port");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, ..seeded() })]

    #[test]
    fn named_polarizations_are_across_the_wave_and_right_turns_clockwise(direction in prop::array::uniform3(-2..=2)) {
        prop_assume!(direction != [0; 3]);
        let wave = |name: &str| {
            model(json!({ "sources": [{ "type": "plane_wave", "direction": direction, "polarization": name }] })).waves.remove(0)
        };
        let (way, [s, _], [p, _]) = (wave("s").direction, wave("s").polarization, wave("p").polarization);
        prop_assert!(s[2] == 0.0 && (dot(cross(p, s), way) - 1.0).abs() < 1e-12 && (length(p) - 1.0).abs() < 1e-12);
        // With exp(+jωt), E is the real part now and minus the imaginary part a quarter period later.
        for (name, turn) in [("right", -0.5), ("left", 0.5)] {
            let [real, imaginary] = wave(name).polarization;
            prop_assert!((dot(cross(real, imaginary), way) - turn).abs() < 1e-12);
        }
    }

    #[test]
    fn a_mirrored_solid_holds_the_mirrored_points(kind in 0..3usize, point in prop::array::uniform3(0.0..4.0f64)) {
        let mut object = [
            json!({ "shape": "box", "size": [3, 2, 1], "rotation": [20, 30, 40] }),
            json!({ "shape": "prism", "points": [[-2, -1], [2, 0], [0, 1]], "height": 2, "rotation": [20, 30, 40] }),
            json!({ "shape": "island_film", "size": [4, 3], "pitch": 0.25, "fill": 0.7, "grain": 1 }),
        ][kind].clone();
        (object["center"], object["material"], object["mirror"]) = (json!([2, 2, 1]), json!("pec"), json!(["x", "y"]));
        let ([x, y, z], images) = (point, solids(object));
        let inside = images.iter().zip([[x, y, z], [-x, y, z], [x, -y, z], [-x, -y, z]]).map(|(solid, at)| solid.contains(at));
        prop_assert_eq!(inside.collect::<Vec<_>>(), [images[0].contains(point); 4]);
    }

    #[test]
    fn no_value_in_3d_causes_a_panic_or_a_number_that_is_not_finite(place in any::<prop::sample::Index>(), odd in odd_values()) {
        assert_sound(crate::document(every_key()), place, odd);
    }
}
