//! Wires in lossy and dispersive media, of real metal, and joined to bodies.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde_json::{Value, json};

use super::layer;
use crate::support::*;

const EPSILON_0: f64 = 8.854_187_8e-12;
const MU_0: f64 = 4e-7 * PI;

fn impedances(found: &Value) -> Vec<Complex64> {
    let parts = numbers(&found["feed"]["resistance"]).into_iter().zip(numbers(&found["feed"]["reactance"]));
    parts.map(|(resistance, reactance)| Complex64::new(resistance, reactance)).collect()
}

/// A slanted wire that is fed from the floor of a box far smaller than the wavelength. It reaches the lid at `share` 1.
fn boxed(share: f64, material: Value, frequencies: &[f64]) -> Value {
    let at = |share: f64| json!([-2.3 + 6.0 * share, 1.1 - 3.0 * share, -10.0 + 20.0 * share]);
    json!({
        "domain": {"size": [20, 20, 20], "cell": 2, "boundaries": "pec"},
        "objects": [{"shape": "wire", "from": at(0.0), "to": at(share), "radius": 0.05, "material": material}],
        "sources": [{"type": "port", "from": at(0.0), "to": at(0.1)}],
        "monitors": {"feed": {"type": "port", "frequencies": frequencies}},
    })
}

#[test]
fn a_short_wire_has_its_capacitance_times_the_whole_permittivity() {
    let frequency = 0.05;
    let fed = |changes: Value| impedances(&run_anyway(with(boxed(0.6, json!("pec"), &[frequency]), changes)))[0];
    let (rate, empty) = (Complex64::new(0.0, TAU * frequency * 1e9), fed(json!({})));
    let relaxing = json!({"epsilon": 3, "poles": [{"type": "debye", "strength": 20, "relaxation_time": "2 ns"}]});
    let plasma = json!({"poles": [{"type": "drude", "plasma": 0.2, "damping": 0.03}]});
    for (background, epsilon) in [
        (json!({"epsilon": 9, "conductivity": 0.04}), 9.0 + 0.04 / (rate * EPSILON_0)),
        (relaxing, 3.0 + 20.0 / (1.0 + rate * 2e-9)),
        (plasma, 1.0 - 0.04 / (frequency * Complex64::new(frequency, -0.03))),
    ] {
        let found = fed(json!({"domain": {"background": background}}));
        below("capacitance", (found * epsilon / empty - 1.0).norm(), 2e-3);
    }
}

#[test]
fn a_dipole_scales_with_an_index_that_comes_from_a_pole() {
    let fed = |background: Value, frequency: f64| {
        impedances(&run(json!({
            "domain": {"size": [64, 64, 224], "cell": 8, "pml_layers": 6, "background": background, "symmetry": {"x": "pmc", "z": "pec"}},
            "objects": [{"shape": "wire", "from": [0, 2.7, -82], "to": [0, 2.7, 82], "radius": 0.2}],
            "sources": [{"type": "port", "from": [0, 2.7, -2], "to": [0, 2.7, 2]}],
            "monitors": {"feed": {"type": "port", "frequencies": [frequency]}},
        })))[0]
    };
    let dense = json!({"epsilon": 2, "poles": [{"type": "lorentz", "strength": 7, "resonance": 100, "damping": 0}]});
    below("Ω", (3.0 * fed(dense, 0.29) - fed(json!("vacuum"), 0.87)).norm(), 0.6);
}

#[test]
fn a_wire_near_soil_hardly_depends_on_the_cell() {
    for height in [0.0, 1.3] {
        let [coarse, fine] = [4, 2].map(|cell| {
            impedances(&run(json!({
                "domain": {"size": [48, 32, 32], "cell": cell, "boundaries": "pec", "symmetry": {"x": "pec", "y": "pmc"}},
                "objects": [
                    layer(-99.0, 0.7, json!({"epsilon": 4, "conductivity": 0.2})),
                    {"shape": "wire", "from": [-20, 0, 0.7 + height], "to": [20, 0, 0.7 + height], "radius": 0.05},
                ],
                "sources": [{"type": "port", "from": [-2, 0, 0.7 + height], "to": [2, 0, 0.7 + height]}],
                "monitors": {"feed": {"type": "port", "frequencies": [1]}},
            })))[0]
        });
        below("impedance", (coarse / fine - 1.0).norm(), 0.08);
    }
}

#[test]
fn a_metal_adds_its_internal_impedance_from_dc_to_a_thin_skin() {
    let (frequencies, radius, length) = ([0.05, 0.15], 5e-5, 1e-3 * 445f64.sqrt());
    let fed = |material: Value| impedances(&run_anyway(boxed(1.0, material, &frequencies)));
    let perfect = fed(json!("pec"));
    for (material, conductivity, mu) in [
        (json!("nichrome"), 1e6, 1.0),
        (json!("copper"), 5.813e7, 1.0),
        (json!({"conductivity": 5e6, "mu": 200}), 5e6, 200.0),
    ] {
        for ((found, perfect), frequency) in fed(material).into_iter().zip(&perfect).zip(frequencies) {
            // Kelvin's x·I₀(x)/(2·I₁(x)), as a continued fraction.
            let square = Complex64::new(0.0, TAU * frequency * 1e9 * MU_0 * mu * conductivity * radius * radius);
            let ratio = (1..999).rev().fold(Complex64::ONE, |tail, n| f64::from(2 * n) + square / tail) / 2.0;
            let wanted = ratio * length / (conductivity * PI * radius * radius);
            below("internal impedance", ((found - perfect) / wanted - 1.0).norm(), 8e-3);
        }
    }
}

fn dipole(material: Value) -> Value {
    json!({
        "domain": {"size": [224, 64, 80], "cell": 8, "pml_layers": 6, "symmetry": {"x": "pec", "y": "pmc"}},
        "objects": [{"shape": "wire", "from": [-82, 0, 3], "to": [82, 0, 3], "radius": 0.05, "material": material}],
        "sources": [{"type": "port", "from": [-2, 0, 3], "to": [2, 0, 3]}],
        "monitors": {"feed": {"type": "port", "frequencies": [0.87]}, "far": {"type": "far_field", "frequencies": [0.87]}},
    })
}

#[test]
fn a_metal_dipole_loses_what_its_sinusoidal_current_does() {
    let (perfect, found) = (run(dipole(json!("pec"))), run(dipole(json!("brass"))));
    let (depth, half) = ((PI * 0.87e9 * MU_0 * 2.564e7).sqrt().recip(), TAU * 0.87 / C * 82.0);
    let per_meter = (1.0 + depth / 1e-4) / (2.564e7 * depth * TAU * 5e-5);
    let loss = per_meter * 0.082 * (1.0 - (2.0 * half).sin() / (2.0 * half)) / half.sin().powi(2);
    let wanted = loss / (loss + impedances(&perfect)[0].re);
    below("share lost", ((1.0 - numbers(&found["far"]["efficiency"])[0]) / wanted - 1.0).abs(), 0.1);
}

#[test]
fn over_soil_that_is_no_layer_there_is_no_efficiency_but_over_such_a_board_there_is() {
    for (bottom, is_left_out) in [(-999.0, true), (-9.6, false)] {
        let mut scene = dipole(json!("pec"));
        let mut ground = layer(bottom, -8.0, json!({"epsilon": 3, "conductivity": 0.003}));
        ground["size"][0] = json!(200);
        scene["objects"].as_array_mut().unwrap().push(ground);
        let result = attempt(scene).unwrap();
        assert_eq!(result["warnings"][0]["message"].as_str().unwrap().contains("are left out"), is_left_out);
        for key in ["efficiency", "max_gain", "max_realized_gain"] {
            assert_eq!(result["monitors"]["far"][key].is_null(), is_left_out);
        }
    }
}

#[test]
fn a_wire_that_hardly_conducts_is_refused() {
    let refusal = attempt(dipole(json!({"conductivity": 0.1}))).unwrap_err();
    assert!(refusal.to_string().starts_with("objects[0].material"), "{refusal}");
}

#[test]
fn a_wire_along_a_diagonal_into_a_ball_favours_no_axis() {
    let fed = |order: [usize; 3]| {
        let turned = |point: [f64; 3]| order.map(|axis| point[axis]);
        let at = |along: f64| turned([0.4 + along, -0.9 + along, 0.1 + along]);
        impedances(&run_anyway(json!({
            "domain": {"size": [16, 16, 16], "cell": 1, "boundaries": "pec"},
            "objects": [
                {"shape": "sphere", "center": turned([3.2, 2.6, 2.3]), "radius": 3.1, "material": "pec"},
                {"shape": "wire", "from": at(-4.0), "to": at(2.0), "radius": 0.1},
            ],
            "sources": [{"type": "port", "from": at(-0.6), "to": at(0.0)}],
            "monitors": {"feed": {"type": "port", "frequencies": [4]}},
            "stop": {"steps": 1500},
        })))[0]
    };
    let first = fed([0, 1, 2]);
    for order in [[1, 0, 2], [2, 0, 1]] {
        below("impedance", (fed(order) / first - 1.0).norm(), 1e-5);
    }
}
