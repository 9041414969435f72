//! Slabs of each kind of medium, against Airy's formula.

use std::f64::consts::TAU;

use huygens_model::constants::{EPSILON_0, MU_0};
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

const FREQUENCIES: [f64; 5] = [1.0, 1.8, 2.5, 3.3, 4.0];
const J: Complex64 = Complex64::I;

/// The worst error of a 23.3 mm slab's reflectance and transmittance. `constants` gives ε and μ at a frequency.
fn slab_error(material: &Value, polarization: &str, cell: f64, constants: impl Fn(f64) -> [Complex64; 2]) -> f64 {
    let scene = layers(100.0, cell, polarization, json!([slab(-10.17, 13.13, material.clone())]), json!(FREQUENCIES));
    let found = &run(with(scene, json!({"stop": {"decay_db": -90}})))["rt"];
    let exact = FREQUENCIES.map(|frequency| airy(constants(frequency)[0], constants(frequency)[1], 23.3, frequency));
    largest(
        [(0, "reflectance"), (1, "transmittance")]
            .map(|(side, key)| distance(&found[key], &exact.map(|pair| pair[side]))),
    )
}

fn converges(what: &str, material: Value, constants: impl Fn(f64) -> [Complex64; 2]) {
    for polarization in ["Ez", "Hz"] {
        let errors = [2.0, 1.0, 0.5, 0.25].map(|cell| slab_error(&material, polarization, cell, &constants));
        assert!(order(&format!("{what}, {polarization}"), &errors) > 1.8 && errors[3] < 2e-4);
    }
}

#[test]
fn a_debye_slab() {
    let material = json!({"epsilon": 2, "poles": [{"type": "debye", "strength": 4, "relaxation_time": "60 ps"}]});
    converges("Debye slab", material, |f| [2.0 + 4.0 / (1.0 + J * TAU * f * 0.06), Complex64::ONE]);
}

#[test]
fn a_slab_with_drude_and_lorentz_poles() {
    let poles = json!([{"type": "drude", "plasma": 2.2, "damping": 0.5}, {"type": "lorentz", "strength": 1.2, "resonance": 3, "damping": 0.8}]);
    let epsilon = |f: f64| 1.5 - 4.84 / (f * f - J * f * 0.5) + 1.2 * 9.0 / (9.0 - f * f + J * f * 0.8);
    converges("Drude and Lorentz slab", json!({"epsilon": 1.5, "poles": poles}), |f| [epsilon(f), Complex64::ONE]);
}

#[test]
fn a_slab_with_electric_and_magnetic_loss() {
    let material = json!({"epsilon": 3, "mu": 1.7, "conductivity": 0.05, "magnetic_conductivity": 9000});
    converges("lossy magnetic slab", material, |f| {
        [3.0 - J * 0.05 / (TAU * f * 1e9 * EPSILON_0), 1.7 - J * 9000.0 / (TAU * f * 1e9 * MU_0)]
    });
}

/// In f32, the plain recursion loses a pole that is a million steps slow, and one faster than the step blows it up.
#[test]
fn poles_far_slower_and_faster_than_the_time_step_keep_their_effect() {
    let poles = json!([
        {"type": "debye", "strength": 30_000, "relaxation_time": "3 us"},
        {"type": "lorentz", "strength": 1e8, "resonance": 1e-4, "damping": 0.3},
        {"type": "lorentz", "strength": 1.5, "resonance": 1e5, "damping": 0},
    ]);
    let epsilon = |f: f64| 2.5 + 3e4 / (1.0 + J * TAU * f * 3e3) + 1.0 / (1e-8 - f * f + J * f * 0.3);
    below(
        "slow and fast poles",
        slab_error(&json!({"poles": poles}), "Ez", 0.5, |f| [epsilon(f), Complex64::ONE]),
        2.5e-4,
    );
}

#[test]
fn a_birefringent_plate_has_the_index_of_its_turned_axes() {
    for rotation in [0.0f64, 35.0, 90.0] {
        let material = json!({"epsilon": [2, 5, 3], "rotation": rotation});
        let (sin, cos) = rotation.to_radians().sin_cos();
        for (polarization, epsilon) in [("Ez", 3.0), ("Hz", 1.0 / (sin * sin / 2.0 + cos * cos / 5.0))] {
            below(
                "birefringent plate",
                slab_error(&material, polarization, 0.5, |_| [epsilon.into(), Complex64::ONE]),
                4e-4,
            );
        }
    }
}

#[test]
fn a_beam_walks_off_in_a_turned_crystal() {
    let found = run_anyway(json!({
        "domain": {"size": [400, 700], "cell": 4, "polarization": "Hz"},
        "objects": [{"shape": "box", "center": [0, 0], "size": [200, 640], "material": {"epsilon": [1.5, 3, 1], "rotation": 45}}],
        "sources": [{"type": "gaussian_beam", "position": [-150, 0], "direction": 0, "waist": 110, "focus": 150}],
        "monitors": {"map": {"type": "field_map", "frequencies": [4]}},
    }));
    let (rows, column) = (numbers(&found["map"]["y"]), 85);
    let power: Vec<f64> =
        (0..rows.len()).map(|row| numbers(&found["map"]["amplitude"][0][row][column])[0].powi(2)).collect();
    let centre = rows.iter().zip(&power).map(|(y, power)| y * power).sum::<f64>() / power.iter().sum::<f64>();
    // The ray's slope is εxy/εxx.
    below("walk-off", (centre / (200.0 * -0.75 / 2.25) - 1.0).abs(), 1.5e-3);
}

#[test]
fn a_graded_slab_is_the_limit_of_many_thin_ones() {
    let thin = |index: u32| {
        let from = -20.0 + 0.2 * f64::from(index);
        slab(from, from + 0.2, json!({"epsilon": 3.0 + (from + 0.1) / 10.0}))
    };
    for polarization in ["Ez", "Hz"] {
        let wanted =
            run(layers(100.0, 2.0, polarization, (0..200).map(thin).collect(), json!(FREQUENCIES)))["rt"]["layered"]
                .take();
        let found = run(layers(
            100.0,
            0.5,
            polarization,
            json!([slab(-20.0, 20.0, json!({"epsilon": "3 + x/10"}))]),
            json!(FREQUENCIES),
        ));
        below("graded slab", distance(&found["rt"]["reflectance"], &numbers(&wanted["reflectance"])), 5e-4);
    }
}

/// With no dispersion the harmonic stays in step, and grows as 3kLχE³/8; the fundamental lags by 3kLχE²/8.
#[test]
fn a_kerr_slab_shifts_the_phase_and_makes_a_third_harmonic() {
    for (polarization, component) in [("Ez", "Ez"), ("Hz", "Ey")] {
        let spectrum = |kerr: f64| {
            let scene =
                layers(400.0, 0.5, polarization, json!([slab(-150.0, 150.0, json!({"kerr": kerr}))]), json!([2]));
            let changes = json!({
                "sources": [{"type": "plane_wave", "direction": 0, "amplitude": 1e5}],
                "waveform": {"type": "continuous", "frequency": 2},
                "monitors": {"behind": {"type": "probe", "position": [170, 0], "frequencies": if kerr > 0.0 { json!([2, 6]) } else { json!([2]) }}},
            });
            phasors(&run(with(scene, changes))["behind"]["spectrum"][component])
        };
        let (found, linear) = (spectrum(3e-13), spectrum(0.0));
        let lag = 3.0 / 8.0 * TAU * 2.0 / C * 300.0 * 3e-3;
        below("Kerr phase shift", (-(found[0] / linear[0]).arg() / lag - 1.0).abs(), 3e-3);
        below("third harmonic", (found[1].norm() / (lag * 1e5) - 1.0).abs(), 5e-3);
    }
}

#[test]
fn a_loss_tangent_holds_at_its_frequency() {
    for tangent in [0.015, 0.6] {
        let material = json!({"epsilon": 3.6, "loss_tangent": tangent, "at": 4});
        let found = run(layers(60.0, 0.25, "Ez", json!([slab(-9.1, 8.3, material)]), json!([4])));
        let wanted = airy(3.6 * Complex64::new(1.0, -tangent), 1.0.into(), 17.4, 4.0);
        below("shares", distance(&json!([found["rt"]["reflectance"], found["rt"]["transmittance"]]), &wanted), 5e-4);
    }
    for (material, place) in [
        (json!({"loss_tangent": 0.01}), "at"),
        (json!({"at": 4}), "loss_tangent"),
        (json!({"loss_tangent": -0.01, "at": 4}), "loss_tangent"),
        (json!({"epsilon": [2, 3, 4], "loss_tangent": 0.01, "at": 4}), "loss_tangent"),
    ] {
        let scene = json!({"version": 1, "units": {"length": "mm", "frequency": "GHz"}});
        let scene = with(scene, layers(60.0, 0.25, "Ez", json!([slab(-9.1, 8.3, material)]), json!([4])));
        let refusal = match huygens::Scenario::from_value(scene) {
            Ok(own) => huygens::check(&own, &Default::default()).unwrap_err().to_string(),
            Err(refusal) => refusal.to_string(),
        };
        assert!(refusal.starts_with(&format!("objects[0].material.{place}:")), "{refusal}");
    }
}
