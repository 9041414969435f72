//! Scattering by bodies in open space, against Mie's series and Rayleigh's limit.

use std::f64::consts::{PI, TAU};

use serde_json::{Value, json};

use super::plane_wave;
use crate::support::*;

/// A quarter of the grid for a sphere of 18 mm, lit along z. Its centre is off the grid along that axis.
fn sphere(cell: f64, material: Value) -> Value {
    let side = 2.0 * cell * (19.0 / cell + 3.0).ceil();
    json!({
        "domain": {"size": [side, side, side], "cell": cell, "pml_layers": 6, "symmetry": {"x": "pec", "y": "pmc"}},
        "objects": [{"shape": "sphere", "center": [0, 0, 0.43], "radius": 18, "material": material}],
        "sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": {"from": 2, "to": 4.4, "count": 7}}},
    })
}

fn against_mie(found: &Value) -> f64 {
    largest(["scattering", "extinction"].map(|key| error(&found[key], &numbers(&found["series"][key]))))
}

#[test]
fn a_glass_sphere_converges_at_second_order_and_beats_a_staircase() {
    let errors = [3.0, 1.5].map(|cell| against_mie(&run(sphere(cell, json!({"index": 2})))["cs"]));
    assert!(order("glass sphere", &errors) > 1.95);
    below("glass sphere", errors[1], 3e-3);
    let stepped = run(with(sphere(1.5, json!({"index": 2})), json!({"domain": {"smoothing": false}})));
    assert!(against_mie(&stepped["cs"]) > 1.5 * errors[1]);
}

#[test]
fn conducting_magnetic_and_lossy_spheres_converge() {
    // A conductor's smallest cut faces borrow area, and at a slant μ gets only series and parallel means, which are not
    // exact for a flat surface.
    let cases = [
        (json!("pec"), 1.2, 5e-3),
        (json!("pmc"), 1.6, 5e-3),
        (json!({"mu": 3}), 0.7, 1e-2),
        (json!({"epsilon": 3, "conductivity": 0.2}), 1.7, 8e-3),
    ];
    for (material, least_order, limit) in cases {
        let errors = [3.0, 1.5].map(|cell| against_mie(&run(sphere(cell, material.clone()))["cs"]));
        assert!(order(&format!("sphere of {material}"), &errors) > least_order);
        below("on the finer grid", errors[1], limit);
    }
}

/// The absorber is five cells from the sphere, at some 300 cells a wavelength: it must take nothing from the near field.
#[test]
fn flux_and_volume_integrals_give_a_small_metal_sphere_its_plasmon() {
    let metal = json!({"poles": [{"type": "drude", "plasma": 0.6, "damping": 0.06}]});
    let band = json!({"monitors": {"cs": {"frequencies": {"from": 0.25, "to": 0.45, "count": 21}}}});
    let found = &run(with(sphere(3.0, metal), band))["cs"];
    // The radius has only six cells.
    below("metal sphere", against_mie(found), 0.04);
    below("flux against volume", found["volume"]["mismatch"].as_f64().unwrap(), 8e-4);
    below("resonance", (found["peaks"][0]["frequency"].as_f64().unwrap() / (0.6 / 3f64.sqrt()) - 1.0).abs(), 2.5e-3);
}

#[test]
fn the_volume_integrals_wait_for_the_end() {
    let scene = scenario(with(sphere(3.0, json!({"index": 2})), json!({"stop": {"steps": 200}})));
    let mut simulation = huygens::Simulation::new(&scene, &huygens::Options::default()).unwrap();
    let routes = [(); 2].map(|()| {
        simulation.advance(100).unwrap();
        let found = &json!(simulation.result().unwrap().monitors)["cs"];
        [found["extinction"].is_array(), found["volume"].is_object()]
    });
    assert_eq!(routes, [[true, false], [true, true]]);
}

#[test]
fn a_slanted_circular_wave_sees_the_same_sphere_by_flux_and_volume_integrals() {
    let mut scene = sphere(3.0, json!({"index": 2}));
    (scene["domain"]["symmetry"], scene["sources"]) = (json!({}), plane_wave([1.0, 2.0, -3.0], "left"));
    scene["stop"] = json!({"decay_db": -80});
    scene["objects"][0]["center"] = json!([0.9, -0.7, 0.4]);
    scene["monitors"]["far"] = json!({"type": "far_field", "frequencies": [2]});
    let found = run(scene);
    let (areas, route) = (&found["cs"], &found["cs"]["volume"]);
    below("slanted wave", against_mie(areas), 0.015);
    below("extinction by the volume", error(&route["extinction"], &numbers(&areas["extinction"])), 0.01);
    below(
        "far field by the volume",
        error(&route["radar_cross_section"], &numbers(&areas["radar_cross_section"])),
        4e-4,
    );
    below("radar", error(&found["far"]["radar_cross_section"], &numbers(&areas["radar_cross_section"])[..1]), 1e-5);
    // A small sphere scatters most along the wave, with the wave's own hand.
    assert_eq!(found["far"]["polarization"][0]["sense"], "left");
    below(
        "forward lobe",
        distance(&found["far"]["main_lobe_theta"], &[(-3.0 / 14f64.sqrt()).acos().to_degrees()]),
        0.1,
    );
}

#[test]
fn planes_of_symmetry_change_nothing() {
    let mut quarter = sphere(3.0, json!({"index": 2}));
    let core = json!({"shape": "cylinder", "from": [0, 0, -7], "to": [0, 0, 9], "radius": 7.7, "material": "pec"});
    let metal = json!({"shape": "sphere", "center": [0, 0, 13], "radius": 6, "material": {"poles": [{"type": "drude", "plasma": 9, "damping": 3}]}});
    quarter["objects"].as_array_mut().unwrap().extend([core, metal]);
    quarter["monitors"]["map"] = json!({"type": "field_map", "normal": "z", "at": 20, "frequencies": [3]});
    quarter["stop"] = json!({"steps": 700});
    let mut whole = quarter.clone();
    whole["domain"]["symmetry"] = json!({});
    let [quarter, whole] = [quarter, whole].map(|scene| attempt(scene).unwrap());
    assert_eq!(4 * quarter["run"]["cells"].as_u64().unwrap(), whole["run"]["cells"]);
    for (monitor, key) in [("cs", "scattering"), ("cs", "absorption"), ("map", "intensity")] {
        // The lines that find a conductor's edges pass 2e-5 cells to one side of the grid's.
        below(key, error(&quarter["monitors"][monitor][key], &numbers(&whole["monitors"][monitor][key])), 1e-4);
    }
}

#[test]
fn a_small_sphere_has_rayleighs_field_inside_and_radar_cross_section() {
    let monitors =
        json!({"cs": {"frequencies": [0.3]}, "map": {"type": "field_map", "normal": "y", "frequencies": [0.3]}});
    let found = run(with(sphere(3.0, json!({"epsilon": 4})), json!({"monitors": monitors})));
    let (map, size) = (&found["map"]["intensity"][0], TAU * 0.3 / C * 18.0);
    let middle = map.as_array().unwrap().len() / 2;
    below("field inside", error(&map[middle][middle], &[0.25]), 0.03);
    below("field far outside, where the grid lacks the wave", error(&map[0][0], &[1.0]), 0.1);
    below("radar", error(&found["cs"]["radar_cross_section"], &[PI * 324.0 * size.powi(4)]), 2e-4);
}

#[test]
fn a_turned_box_scatters_the_same_as_a_box_a_prism_and_a_mesh() {
    let corner = |number: usize| [0, 1, 2].map(|axis| [10, 7, 5][axis] * if number >> axis & 1 == 1 { 1 } else { -1 });
    let facet = |corners: [usize; 3]| {
        let vertices =
            corners.map(|number| corner(number).map(|x| x.to_string()).join(" ")).map(|at| format!("vertex {at}\n"));
        format!("facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n", vertices.concat())
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let stl =
        format!("solid box\n{}endsolid box\n", faces.map(|[a, b, c, d]| facet([a, b, c]) + &facet([a, c, d])).concat());
    let shapes = [
        json!({"shape": "box", "size": [20, 14, 10]}),
        json!({"shape": "prism", "points": [[-10, -7], [10, -7], [10, 7], [-10, 7]], "height": 10}),
        json!({"shape": "mesh", "stl": stl}),
    ];
    let found = shapes.map(|shape| {
        let object =
            with(shape, json!({"center": [0.4, 0.3, -0.2], "rotation": [20, 35, 50], "material": {"index": 2}}));
        let mut scene = with(sphere(3.0, Value::Null), json!({"domain": {"size": [42, 42, 42]}, "objects": [object]}));
        scene["domain"]["symmetry"] = json!({});
        run(scene)["cs"]["scattering"].take()
    });
    found[1..].iter().for_each(|other| below("shape against box", error(other, &numbers(&found[0])), 1e-5));
}
