//! Dipoles, wires, ports and loads.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde_json::{Value, json};

use super::layer;
use crate::support::*;

/// The impedance at 0.87 GHz of a wire of 164 mm with a radius of 0.2 mm, from NEC-2.
const NEC: Complex64 = Complex64::new(71.251, -2.751);

fn impedance(found: &Value) -> Complex64 {
    Complex64::new(numbers(&found["feed"]["resistance"])[0], numbers(&found["feed"]["reactance"])[0])
}

/// That wire through a point along a unit vector, fed in its middle.
fn dipole(center: [f64; 3], way: [f64; 3], radius: f64) -> Value {
    let at = |length: f64| [0, 1, 2].map(|axis| center[axis] + length * way[axis]);
    json!({
        "domain": {"size": way.map(|part| 16.0 * (10.0 * part.abs() + 4.0).ceil()), "cell": 8, "pml_layers": 6},
        "objects": [{"shape": "wire", "from": at(-82.0), "to": at(82.0), "radius": radius}],
        "sources": [{"type": "port", "name": "1", "from": at(-2.0), "to": at(2.0)}],
        "monitors": {"feed": {"type": "port", "port": "1", "frequencies": [0.87]}},
    })
}

fn upright(radius: f64) -> Value {
    with(dipole([0.0; 3], [0.0, 0.0, 1.0], radius), json!({"domain": {"symmetry": {"x": "pmc", "y": "pmc"}}}))
}

#[test]
fn crossed_dipoles_off_the_grid_radiate_hertzs_power_circularly_polarized() {
    let source = |component: &str, phase: f64| json!({"type": "point", "position": [1.3, -2.1, 0.7], "component": component, "phase": phase});
    let found = &run(json!({
        "domain": {"size": [50, 50, 50], "cell": 5, "pml_layers": 6},
        "sources": [source("Ex", 0.0), source("Ey", -90.0)],
        "monitors": {"far": {"type": "far_field", "frequencies": [3]}},
    }))["far"];
    below("power", error(&found["radiated_power"], &[2.0 * 376.730 * (TAU * 3e3 / C).powi(2) / (12.0 * PI)]), 3e-4);
    below("directivity", error(&found["max_directivity"], &[1.5]), 6e-5);
    below("horizon", error(&found["horizontal"]["directivity"], &[0.75; 360]), 5e-4);
    below("efficiency", error(&found["efficiency"], &[1.0]), 3e-4);
    assert_eq!((&found["polarization"][0]["sense"], &found["main_lobe_theta"][0]), (&json!("right"), &json!(0.0)));
}

#[test]
fn a_magnetic_dipole_on_the_ground_has_its_image() {
    let found = &run(json!({
        "domain": {"size": [50, 50, 40], "cell": 5, "pml_layers": 6, "boundaries": {"z-": "pec"}},
        "sources": [{"type": "point", "position": [1.3, -2.1, -20], "component": "Hx"}],
        "monitors": {"far": {"type": "far_field", "frequencies": [3]}},
    }))["far"];
    below("power", error(&found["radiated_power"], &[2.0 * (TAU * 3e3 / C).powi(2) / 376.730 / (12.0 * PI)]), 3e-4);
    below("directivity", error(&found["max_directivity"], &[3.0]), 1.5e-4);
    assert_eq!(largest(numbers(found["directivity"][0].as_array().unwrap().last().unwrap())), 0.0);
}

#[test]
fn a_wire_has_its_impedance_wherever_it_lies() {
    for scene in
        [upright(0.2), dipole([3.0, 1.2, 2.0], [0.0, 0.0, 1.0], 0.2), dipole([1.0, 2.0, 3.0], [0.48, 0.6, 0.64], 0.2)]
    {
        below("Ω from NEC-2", (impedance(&run(scene)) - NEC).norm(), 7.0);
    }
    let finer = run(with(upright(0.2), json!({"domain": {"cell": 4}})));
    below("Ω from NEC-2, finer", (impedance(&finer) - NEC).norm(), 2.5);
}

/// Left in, the corner would shunt the port.
#[test]
fn a_port_across_a_corner_takes_its_place() {
    for (x, z) in [(71.0, -41.0), (58.0, -58.0), (40.0, -72.0)] {
        let arm = |way: f64, share: f64| json!([1.0 + way * share * x, 2.0, 30.0 + share * z]);
        let wire = |points: &[Value]| json!({"shape": "wire", "points": points, "radius": 0.2});
        let fed = |objects: Value| {
            let port = json!({"type": "port", "name": "1", "from": arm(-1.0, 0.05), "to": arm(1.0, 0.05)});
            let changes = json!({"domain": {"size": [208, 64, 144]}, "objects": objects, "sources": [port]});
            impedance(&run_anyway(with(dipole([0.0; 3], [1.0, 0.0, 0.0], 0.2), changes)))
        };
        let whole = fed(json!([wire(&[arm(-1.0, 1.0), arm(0.0, 0.0), arm(1.0, 1.0)])]));
        let apart = fed([-1.0, 1.0].map(|way| wire(&[arm(way, 1.0), arm(way, 0.05)])).into());
        // The wire is longer by the corner, which adds reactance.
        below("resistance", (whole.re / apart.re - 1.0).abs(), 0.1);
        below("Ω of reactance", (whole.im - apart.im).abs(), 30.0);
    }
}

#[test]
fn a_radius_far_below_a_cell_counts() {
    // NEC-2 has 66.8 - 48.0j Ω for a radius of 0.002 mm.
    below("Ω from NEC-2", (impedance(&run(upright(0.002))) - Complex64::new(66.8, -48.0)).norm(), 2.0);
}

#[test]
fn a_monopole_has_half_the_impedance_on_a_side_and_on_a_body() {
    for (changes, ground) in [(json!({"domain": {"boundaries": {"z-": "pec"}}}), -112.0), (json!({}), -37.0)] {
        let mut objects =
            vec![json!({"shape": "wire", "from": [0, 0, ground + 2.0], "to": [0, 0, ground + 82.0], "radius": 0.2})];
        objects.extend((ground > -112.0).then(|| layer(-999.0, ground, "pec")));
        let port = json!([{"type": "port", "name": "1", "from": [0, 0, ground], "to": [0, 0, ground + 2.0]}]);
        let scene = with(with(upright(0.2), changes), json!({"objects": objects, "sources": port}));
        below("Ω from half of NEC-2", (impedance(&run(scene)) - NEC / 2.0).norm(), 2.5);
    }
}

#[test]
fn a_load_beside_the_feed_adds_its_impedance_and_takes_its_share() {
    let mut scene = with(upright(0.2), json!({"monitors": {"far": {"type": "far_field", "frequencies": [0.87]}}}));
    let (plain, rate) = (impedance(&run(scene.clone())), TAU * 0.87e9);
    let capacitance = 1.0 / (rate * (rate * 2e-8 - 10.0));
    let load = json!({"shape": "load", "from": [0, 0, 2], "to": [0, 0, 6], "resistance": 25, "inductance": 2e-8, "capacitance": capacitance});
    scene["objects"].as_array_mut().unwrap().push(load);
    let found = run(scene);
    let (own, far) = (impedance(&found), &found["far"]);
    // The wire between the two holds some charge.
    below("Ω", (own - plain - Complex64::new(25.0, 10.0)).norm(), 3.5);
    below("efficiency", error(&far["efficiency"], &[plain.re / (plain.re + 25.0)]), 4e-3);
    let accepted = 1.0 - ((own - 50.0) / (own + 50.0)).norm_sqr();
    below("realized gain", error(&far["max_realized_gain"], &[accepted * numbers(&far["max_gain"])[0]]), 1e-5);
    below(
        "power",
        error(&far["radiated_power"], &[numbers(&found["feed"]["power"])[0] * numbers(&far["efficiency"])[0]]),
        1.5e-3,
    );
}

#[test]
fn two_ports_are_reciprocal_and_predict_what_each_sees_with_both_on() {
    let wire = |x: f64, half: f64| json!({"shape": "wire", "from": [x, 0, -half], "to": [x, 0, half], "radius": 0.2});
    let port = |x: f64, own: f64, phase: f64| json!({"type": "port", "from": [x, 0, -2], "to": [x, 0, 2], "impedance": own, "phase": phase});
    let found = run(json!({
        "domain": {"size": [144, 64, 224], "cell": 8, "pml_layers": 6, "symmetry": {"y": "pmc", "z": "pec"}},
        "objects": [wire(-40.0, 82.0), wire(43.0, 75.0)],
        "sources": [port(-40.0, 50.0, 0.0), port(43.0, 75.0, 60.0)],
        "monitors": {"s": {"type": "s_parameters", "frequencies": [0.87]}, "feed": {"type": "port", "port": "1", "frequencies": [0.87]}},
    }));
    let s = phasors(&found["s"]["s"]);
    assert!(s[1].norm() > 0.2);
    below("reciprocity", (s[1] - s[2]).norm(), 2e-4);
    let active = s[0] + s[1] * Complex64::from_polar((50f64 / 75.0).sqrt(), PI / 3.0);
    below("active reflection", (phasors(&found["feed"]["s11"])[0] - active).norm(), 2.5e-4);
}

#[test]
fn a_bandwidth_is_found_between_few_frequencies() {
    let feed = |count: u32| {
        let band = json!({"monitors": {"feed": {"frequencies": {"from": 0.75, "to": 1, "count": count}}}});
        let found = run(with(upright(0.2), band))["feed"].take();
        (
            json!([found["bandwidth"]["from"], found["bandwidth"]["to"], found["best_match"], found["resonances"][0]]),
            found,
        )
    };
    let (coarse, (fine, all)) = (feed(11).0, feed(251));
    below("figures", error(&coarse, &numbers(&fine)), 6e-4);
    let matched: Vec<f64> = numbers(&all["frequencies"])
        .into_iter()
        .zip(numbers(&all["vswr"]))
        .filter(|own| own.1 < 1.925)
        .map(|own| own.0)
        .collect();
    below("ends", distance(&json!([fine[0], fine[1]]), &[matched[0], matched[matched.len() - 1]]), 1.1e-3);
}
