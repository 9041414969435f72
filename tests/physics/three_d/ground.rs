//! Far fields among flat layers. A far field that left out what the layers reflect would miss each of these widely.

use std::f64::consts::{PI, TAU};

use huygens_import::LayoutOptions;
use num_complex::Complex64;
use serde_json::{Value, json};

use super::layer;
use crate::support::*;

const GIGAHERTZ: f64 = 3.0;
const WAVENUMBER: f64 = TAU * GIGAHERTZ / C;
/// The dipole's place, and the level of the ground under it. Neither is on the grid.
const AT: [f64; 3] = [1.3, -2.1, 7.7];
const LEVEL: f64 = -6.1;

fn dipole(component: &str, cell: f64, objects: Value) -> Value {
    json!({
        "domain": {"size": [40, 40, 50], "cell": cell, "pml_layers": 6},
        "objects": objects,
        "sources": [{"type": "point", "position": AT, "component": component}],
        "monitors": {"far": {"type": "far_field", "frequencies": [GIGAHERTZ]}},
    })
}

/// W/sr by theta and phi.
fn intensities(far: &Value) -> Vec<f64> {
    let power = numbers(&far["radiated_power"])[0];
    numbers(&far["directivity"]).iter().map(|own| own * power / (4.0 * PI)).collect()
}

/// The same of 1 A·m along x or z at a height over a half-space, from Fresnel's coefficients: Novotny and Hecht,
/// "Principles of Nano-Optics", section 10.6.
fn fresnel(far: &Value, is_upright: bool, height: f64, epsilon: Complex64) -> Vec<f64> {
    let intensity = |theta: f64, phi: f64| {
        let (index, (sin, cos)) = (if theta.cos() > -1e-9 { 1.0 } else { epsilon.re.sqrt() }, theta.sin_cos());
        let normal = |epsilon: Complex64| {
            Some((epsilon - (index * sin).powi(2)).sqrt()).map(|own| own.re - own.im.abs() * Complex64::I)
        };
        let (above, below) = (normal(Complex64::ONE).unwrap(), normal(epsilon).unwrap());
        let delay = (-Complex64::I * above * WAVENUMBER * height).exp();
        // The wave from that direction at the dipole: E across its plane, and in it E along the ground and along z.
        let [across, level, upright] = if cos > -1e-9 {
            let [s, p] = [(above - below) / (above + below), (epsilon * above - below) / (epsilon * above + below)];
            [1.0 + s * delay * delay, cos * (1.0 - p * delay * delay), sin * (1.0 + p * delay * delay)]
        } else if epsilon.im == 0.0 {
            let p = 2.0 * index * below / (epsilon * above + below) * delay;
            [2.0 * below / (above + below) * delay, p * above, p * index * sin]
        } else {
            [Complex64::ZERO; 3]
        };
        let square = match is_upright {
            true => upright.norm_sqr(),
            false => (level * phi.cos()).norm_sqr() + (across * phi.sin()).norm_sqr(),
        };
        index * 376.730 * (1e3 * WAVENUMBER).powi(2) / (32.0 * PI * PI) * square
    };
    let [thetas, phis] = ["theta", "phi"].map(|key| numbers(&far[key]));
    thetas.iter().flat_map(|theta| phis.iter().map(|phi| intensity(theta.to_radians(), phi.to_radians()))).collect()
}

fn miss(far: &Value, wanted: &[f64]) -> f64 {
    error(&json!(intensities(far)), wanted)
}

#[test]
fn a_dipole_over_soil_has_fresnels_pattern_to_second_order() {
    let soil = json!({"epsilon": 3.5, "conductivity": 0.3});
    let errors = [5.0, 2.5].map(|cell| {
        let far = &run(dipole("Ez", cell, json!([layer(-99.0, LEVEL, soil.clone())])))["far"];
        miss(far, &fresnel(far, true, AT[2] - LEVEL, permittivity(&soil, GIGAHERTZ)))
    });
    below("pattern", errors[1], 3e-3);
    assert!(order("pattern", &errors) > 1.7);
}

#[test]
fn a_dipole_on_glass_sends_all_its_power_into_the_two_halves_wherever_the_box_lies() {
    let boxes = json!({"monitors": {
        "above": {"type": "far_field", "frequencies": [GIGAHERTZ], "center": AT, "size": [15, 15, 15]},
        "across": {"type": "far_field", "frequencies": [GIGAHERTZ], "center": [0, 0, 0], "size": [35, 30, 45]},
    }});
    let found = run(with(dipole("Ex", 2.5, json!([layer(-99.0, LEVEL, json!({"index": 1.5}))])), boxes));
    let far = &found["far"];
    below("pattern", miss(far, &fresnel(far, false, AT[2] - LEVEL, 2.25.into())), 1.2e-2);
    below("efficiency", error(&far["efficiency"], &[1.0]), 6e-3);
    for other in ["above", "across"] {
        below(other, miss(&found[other], &intensities(far)), 2e-5);
    }
}

#[test]
fn a_conducting_layer_mirrors_a_dipole_as_a_wall_does() {
    let far = &run(dipole("Ex", 5.0, json!([layer(-99.0, LEVEL, "pec")])))["far"];
    below("image", miss(far, &fresnel(far, false, AT[2] - LEVEL, Complex64::new(0.0, -1e20))), 1e-2);

    // A slab on that ground guides some of the power away.
    let slab = layer(-25.0, -13.0, json!({"epsilon": 2.5}));
    let on_wall = run(with(dipole("Ez", 5.0, json!([slab])), json!({"domain": {"boundaries": {"z-": "pec"}}})));
    let tall = json!({"domain": {"size": [40, 40, 80]}});
    let on_layer = run(with(dipole("Ez", 5.0, json!([slab, layer(-99.0, -25.0, "pec")])), tall));
    below("wall", miss(&on_wall["far"], &intensities(&on_layer["far"])), 2e-5);
    assert!(numbers(&on_wall["far"]["efficiency"])[0] < 0.8);
}

#[test]
fn planes_of_symmetry_leave_the_pattern_of_a_slab_as_it_is() {
    let source = json!({"sources": [{"type": "point", "position": [0, 0, 0], "component": "Ex"}]});
    let whole = with(dipole("Ex", 5.0, json!([layer(-8.0, 8.0, json!({"epsilon": 2}))])), source);
    let eighth = with(whole.clone(), json!({"domain": {"symmetry": {"x": "pec", "y": "pmc", "z": "pmc"}}}));
    let [whole, eighth] = [whole, eighth].map(run);
    below("pattern", miss(&eighth["far"], &intensities(&whole["far"])), 1e-4);
    below("efficiency", error(&eighth["far"]["efficiency"], &numbers(&whole["far"]["efficiency"])), 1e-4);
}

#[test]
fn the_lowest_of_many_narrow_lobes_is_found() {
    let tall = json!({
        "domain": {"size": [60, 60, 500], "symmetry": {"x": "pec", "y": "pmc"}},
        "sources": [{"type": "point", "position": [0, 0, 230], "component": "Ex"}],
    });
    let far =
        &run(with(dipole("Ex", 5.0, json!([layer(-999.0, -230.0, json!({"epsilon": 3, "conductivity": 0.1}))])), tall))
            ["far"];
    // There the reflected wave's way is half a wavelength longer.
    below("degrees", distance(&far["main_lobe_theta"], &[(PI / (2.0 * WAVENUMBER * 460.0)).acos().to_degrees()]), 0.2);
    below("front to back", distance(&far["front_to_back_db"], &[0.0]), 1e-3);
}

/// The figures are nec2c's for this deck, with Sommerfeld's ground.
#[test]
#[ignore = "takes five seconds"]
fn an_imported_dipole_over_soil_agrees_with_nec() {
    let deck = "GW 1 41 -5.1 0 4 5.1 0 4 .002\nGE 1\nGN 2 0 0 0 13 .005\nEX 0 1 21 0 1 0\nFR 0 1 0 0 14.2\nEN";
    let imported = huygens_import::import(deck.as_bytes(), "dipole", &LayoutOptions::default()).unwrap();
    let found = run(serde_json::from_str(&imported.scenario).unwrap());
    let [resistance, reactance] = ["resistance", "reactance"].map(|key| numbers(&found["feed"][key])[0]);
    below("Ω", (resistance - 70.645).hypot(reactance - 18.531), 3.0);
    below("dB", (10.0 * numbers(&found["far"]["max_gain"])[0].log10() - 5.93).abs(), 0.1);
}
