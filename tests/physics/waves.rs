//! Plane waves, beams and periodic structures.

use std::f64::consts::{PI, TAU};

use huygens_model::constants::ETA_0;
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

/// The largest field in the scattered-field margin, in time and at each frequency, over the incident one.
fn leak(polarization: &str, direction: f64, changes: Value) -> f64 {
    let probe = |x: f64, y: f64| json!({"type": "probe", "position": [x, y], "frequencies": [3]});
    let scene = json!({
        "domain": {"size": [240, 200], "cell": 2.5, "polarization": polarization},
        "sources": [{"type": "plane_wave", "direction": direction}],
        "monitors": {"in": probe(0.0, 60.0), "a": probe(118.0, 31.0), "b": probe(-118.0, -55.0), "c": probe(40.0, 98.0), "d": probe(118.0, -80.0)},
    });
    let found = run(with(scene, changes));
    let peak = |name: &str| largest(numbers(&found[name]["fields"][polarization]));
    largest(["a", "b", "c", "d"].map(peak)) / peak("in")
}

#[test]
fn a_plane_wave_leaks_less_than_100_db_at_any_angle() {
    let glass = json!({"epsilon": 1.8, "poles": [{"type": "lorentz", "strength": 0.5, "resonance": 12, "damping": 0}]});
    for polarization in ["Ez", "Hz"] {
        for direction in [0.0, 17.3, 45.0, 100.0, -160.0] {
            below("leak, vacuum", leak(polarization, direction, json!({})), 1e-5);
        }
        below("leak, dielectric", leak(polarization, 33.0, json!({"domain": {"background": {"epsilon": 4}}})), 1e-5);
        below("leak, dispersive", leak(polarization, 33.0, json!({"domain": {"background": glass}})), 1e-5);
        below(
            "leak, Gaussian",
            leak(polarization, 33.0, json!({"waveform": {"type": "gaussian", "delay": "90 steps"}})),
            1e-5,
        );
        below("leak, continuous", leak(polarization, 33.0, json!({"waveform": {"type": "continuous"}})), 1e-5);
    }
}

#[test]
fn a_plane_wave_on_layers_leaks_as_little() {
    let layer = |top: f64, material: Value| json!({"shape": "box", "center": [0, top - 200.0], "size": [1000, 400], "material": material});
    let metal = json!({"poles": [{"type": "drude", "plasma": 9, "damping": 1}]});
    for polarization in ["Ez", "Hz"] {
        let stack = json!({"objects": [layer(8.3, json!({"epsilon": 5})), layer(-4.4, metal.clone()), layer(-11.0, json!({"epsilon": 2}))]});
        below("leak, layers", leak(polarization, -52.0, stack), 1e-5);
        below("leak, conductor", leak(polarization, -70.0, json!({"objects": [layer(-20.7, json!("pec"))]})), 1e-5);
        below("leak, wall", leak(polarization, -130.0, json!({"domain": {"boundaries": {"y-": "pmc"}}})), 1e-5);
        let total = json!({"domain": {"background": {"epsilon": 3}}, "objects": [layer(3.1, json!("vacuum"))]});
        below("leak, total reflection", leak(polarization, -30.0, total), 1e-5);
    }
}

#[test]
fn a_plane_wave_has_its_amplitude_and_phase_at_the_origin_and_its_direction_at_every_frequency() {
    for (polarization, unit) in [("Ez", 1.0), ("Hz", 1.5 / ETA_0)] {
        for boundaries in [json!("pml"), json!({"y": "periodic"})] {
            let probe = |x: f64, y: f64| json!({"type": "probe", "position": [x, y], "frequencies": [2, 3]});
            let found = run(json!({
                "domain": {"size": [120, 40], "cell": 1, "polarization": polarization, "background": {"index": 1.5}, "boundaries": boundaries},
                "sources": [{"type": "plane_wave", "direction": 140, "amplitude": 2, "phase": 30}],
                "monitors": {"aside": probe(17.2, -9.4)},
            }));
            let ahead = 17.2 * 140f64.to_radians().cos() - 9.4 * 140f64.to_radians().sin();
            for (found, frequency) in phasors(&found["aside"]["spectrum"][polarization]).into_iter().zip([2.0, 3.0]) {
                let wanted = Complex64::from_polar(2.0 * unit, PI / 6.0 - TAU * frequency / C * 1.5 * ahead);
                below("plane wave", (found / wanted - 1.0).norm(), 5e-4);
            }
        }
    }
}

#[test]
fn a_grating_shares_all_the_power_between_its_orders() {
    for (polarization, direction) in [("Ez", 0.0f64), ("Hz", 0.0), ("Ez", 20.0), ("Hz", -20.0)] {
        let grating = &run(json!({
            "domain": {"size": [300, 160], "cell": 4, "polarization": polarization, "boundaries": {"y": "periodic"}},
            "objects": [{"shape": "polygon", "points": [[-20, 10], [30, 50], [-20, 120]], "material": {"epsilon": 2.5}}],
            "sources": [{"type": "plane_wave", "direction": direction}],
            "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [2.2, 2.45]}},
        }))["rt"];
        for (index, frequency) in [2.2, 2.45].into_iter().enumerate() {
            let mut total = 0.0;
            for order in grating["orders"].as_array().unwrap() {
                let share = numbers(&order["reflectance"])[index] + numbers(&order["transmittance"])[index];
                let sine = direction.to_radians().sin() + numbers(&order["order"])[0] * C / frequency / 160.0;
                assert_eq!(share > 1e-3, sine.abs() < 1.0, "{order}");
                total += share;
            }
            below("sum of a grating's orders", (total - 1.0).abs(), 2.5e-4);
        }
    }
}

#[test]
fn an_interface_follows_fresnel_over_a_sweep_and_dips_at_brewsters_angle() {
    let scene = layers(120.0, 1.0, "Hz", json!([slab(0.3, 500.0, json!({"index": 1.5}))]), json!([3]));
    let sweep = json!({"monitors": {"rt": {"angles": {"from": 30, "to": 75, "count": 16}, "sensitivity": true}}});
    let found = &run(with(scene, sweep))["rt"]["by_angle"][0];
    let fresnel = |degrees: &f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let inside = (1.0 - (sin / 1.5).powi(2)).sqrt();
        ((1.5 * cos - inside) / (1.5 * cos + inside)).powi(2)
    };
    below(
        "Fresnel",
        distance(&found["reflectance"], &numbers(&found["angles"]).iter().map(fresnel).collect::<Vec<_>>()),
        5e-4,
    );
    below("Brewster's angle", error(&found["dip"]["position"], &[1.5f64.atan().to_degrees()]), 6e-4);
    below("its shift", error(&found["dip"]["shift_per_riu"], &[(1.0f64 / 3.25).to_degrees()]), 4e-3);
}

#[test]
fn a_gold_film_on_a_prism_has_its_plasmon_dip_and_sends_nothing_into_the_water() {
    let objects = json!([slab(0.7, 50.7, json!("au-rakic")), slab(50.7, 900.0, json!({"index": 1.333}))]);
    let changes = json!({
        "units": {"length": "nm", "frequency": "THz"},
        "domain": {"background": {"index": 1.515}},
        "sources": [{"type": "plane_wave", "direction": 70}],
    });
    let found = &run(with(layers(400.0, 2.0, "Hz", objects, json!([370, 410, 450])), changes))["rt"];
    below("surface plasmon", distance(&found["reflectance"], &numbers(&found["layered"]["reflectance"])), 3e-4);
    // An absorber that only damps travelling waves would draw power from the evanescent tail.
    below("its transmittance", largest(numbers(&found["transmittance"])), 1e-5);
    assert!(numbers(&found["reflectance"])[1] < 0.3);
}

#[test]
fn a_slanted_beam_has_its_waist_and_power_and_goes_one_way() {
    let (sin, cos) = 0.5f64.sin_cos();
    let at = |along: f64, aside: f64| json!({"type": "probe", "position": [along * cos - aside * sin, along * sin + aside * cos], "frequencies": [6]});
    let found = run(json!({
        "domain": {"size": [600, 700], "cell": 2.5},
        "sources": [{"type": "gaussian_beam", "position": [-120.0 * cos, -120.0 * sin], "direction": [cos, sin], "waist": 80, "focus": 120}],
        "monitors": {
            "focus": at(0.0, 0.0), "edge": at(0.0, 80.0), "behind": at(-170.0, 10.0),
            "line": {"type": "flux", "from": [100, -340], "to": [100, 340], "frequencies": [6]},
        },
    }));
    let field = |name: &str| phasors(&found[name]["spectrum"]["Ez"])[0];
    below("beam, focus", (field("focus") - 1.0).norm(), 1e-5);
    below("beam, waist", (field("edge") - (-1.0f64).exp()).norm(), 4e-4);
    below("beam, backwards", field("behind").norm(), 1e-5);
    below("beam, share through a line", error(&found["line"]["fraction"], &[1.0]), 1e-5);
    below("beam, power", error(&found["line"]["power"], &[(PI / 2.0).sqrt() * 0.08 / (2.0 * ETA_0)]), 0.025);
}

#[test]
fn the_bistatic_width_of_a_thin_rod_is_a_dipoles() {
    let rod = &run(json!({
        "domain": {"size": [30, 30], "cell": 0.25, "polarization": "Hz"},
        "objects": [{"shape": "circle", "center": [0.3, 0.1], "radius": 3, "material": {"epsilon": 3}}],
        "sources": [{"type": "plane_wave", "direction": 30}],
        "monitors": {"rod": {"type": "cross_sections", "frequencies": [0.5]}},
    }))["rod"];
    let width = numbers(&rod["series"]["scattering"])[0];
    let exact: Vec<f64> =
        directivity(|angle| (angle - PI / 6.0).cos().powi(2)).iter().map(|share| share * width).collect();
    below("bistatic width", error(&rod["bistatic"], &exact), 6e-3);
}
