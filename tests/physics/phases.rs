//! The phases of what a film reflects and passes, against Airy's sum.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;
use crate::three_d::{layer, plane_wave};

const FREQUENCY: f64 = 5.0;
/// The film's two faces, along the wave's axis.
const FACES: [f64; 2] = [4.3, 10.9];

fn film() -> Value {
    json!({"epsilon": 5, "conductivity": 0.1})
}

/// Tangential E over the incident wave's at the origin, for the film on a half-space of ε = 2.
fn exact(degrees: f64, is_p: bool) -> [Complex64; 2] {
    let media = [1.0.into(), permittivity(&film(), FREQUENCY), 2.0.into()];
    let waves =
        media.map(|epsilon: Complex64| (epsilon - degrees.to_radians().sin().powi(2)).sqrt() * (TAU * FREQUENCY / C));
    let admittances = [0, 1, 2].map(|own| if is_p { media[own] / waves[own] } else { waves[own] });
    let [first, second] =
        [0, 1].map(|own| (admittances[own] - admittances[own + 1]) / (admittances[own] + admittances[own + 1]));
    let over = |medium: usize, way: f64| (-Complex64::I * waves[medium] * way).exp();
    let passage = over(1, FACES[1] - FACES[0]);
    let echoes = 1.0 + first * second * passage * passage;
    [
        (first + second * passage * passage) / echoes * over(0, 2.0 * FACES[0]),
        (1.0 + first) * (1.0 + second) * passage / echoes * over(0, FACES[0]) / over(2, FACES[1]),
    ]
}

fn miss(scene: Value, exact: [Complex64; 2]) -> f64 {
    let found = run(scene)["rt"].take();
    largest(
        ["reflection", "transmission"].iter().zip(exact).map(|(key, exact)| (phasors(&found[key])[0] - exact).norm()),
    )
}

#[test]
fn a_film_in_2d_has_airys_phases_from_either_side() {
    for (polarization, degrees, way) in [("Ez", 0.0f64, 1.0), ("Ez", 35.0, -1.0), ("Hz", 35.0, 1.0), ("Hz", 0.0, -1.0)]
    {
        let across =
            |from: f64, to: f64, material| slab((way * from).min(way * to), (way * from).max(way * to), material);
        let objects = json!([across(FACES[0], FACES[1], film()), across(FACES[1], 99.0, json!({"epsilon": 2}))]);
        let (sin, cos) = degrees.to_radians().sin_cos();
        let sources =
            json!({"sources": [{"type": "plane_wave", "direction": [way * cos, sin], "phase": 25, "amplitude": 2}]});
        let scene = with(layers(60.0, 0.5, polarization, objects, json!([FREQUENCY])), sources);
        below("phases in 2D", miss(scene, exact(degrees, polarization == "Hz")), 4e-3);
    }
}

#[test]
fn a_film_in_3d_has_them_on_a_graded_grid() {
    for (polarization, degrees) in [("right", 0.0f64), ("p", 35.0), ("s", 35.0)] {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let scene = json!({
            "domain": {"size": [1, 1, 60], "grid": "graded", "refinement": 2, "boundaries": {"x": "periodic", "y": "periodic"}},
            "objects": [layer(FACES[0], FACES[1], film()), layer(FACES[1], 99.0, json!({"epsilon": 2}))],
            "sources": plane_wave([0.6 * sin, 0.8 * sin, cos], polarization),
            "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [FREQUENCY]}},
        });
        below("phases in 3D", miss(scene, exact(degrees, polarization == "p")), 0.01);
    }
}
