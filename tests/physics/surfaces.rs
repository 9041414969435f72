//! Surfaces between the nodes, against the Bessel series of a cylinder and the modes of a turned box.

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

/// The worst error of scattering and extinction, for a cylinder and a wave that are both off the grid.
fn rod_error(polarization: &str, material: &Value, cell: f64, smoothing: bool) -> f64 {
    let widths = &run(json!({
        "domain": {"size": [160, 160], "cell": cell, "polarization": polarization, "smoothing": smoothing},
        "objects": [{"shape": "circle", "center": [1.37, -2.11], "radius": 41.3, "material": material}],
        "sources": [{"type": "plane_wave", "direction": 25}],
        "monitors": {"rod": {"type": "cross_sections", "frequencies": {"from": 1.5, "to": 2.5, "count": 6}}},
        "stop": {"decay_db": -85},
    }))["rod"];
    largest(["scattering", "extinction"].map(|key| error(&widths[key], &numbers(&widths["series"][key]))))
}

fn rod_order(what: &str, polarization: &str, material: Value) -> f64 {
    order(
        &format!("{what}, {polarization}"),
        &[4.0, 2.0, 1.0].map(|cell| rod_error(polarization, &material, cell, true)),
    )
}

#[test]
fn a_dielectric_rod_converges_in_second_order() {
    for polarization in ["Ez", "Hz"] {
        assert!(rod_order("dielectric rod", polarization, json!({"epsilon": 4})) > 1.8);
    }
    assert!(rod_order("magnetic rod", "Ez", json!({"mu": 3})) > 1.8);
}

#[test]
fn a_conducting_rod_converges_in_second_order() {
    for (polarization, material) in [("Ez", "pec"), ("Hz", "pec"), ("Ez", "pmc")] {
        assert!(rod_order(&format!("{material} rod"), polarization, json!(material)) > 1.7);
    }
}

#[test]
fn lossy_and_metal_rods_converge() {
    let metal = json!({"poles": [{"type": "drude", "plasma": 5, "damping": 0.4}]});
    assert!(rod_order("metal rod", "Ez", metal.clone()) > 1.85);
    assert!(rod_order("metal rod", "Hz", metal.clone()) > 1.65);
    below(
        "metal rod, smoothed over staircased",
        rod_error("Hz", &metal, 2.0, true) / rod_error("Hz", &metal, 2.0, false),
        0.01,
    );
    let lossy = [1.0, 0.5].map(|cell| rod_error("Hz", &json!({"epsilon": 3, "conductivity": 0.3}), cell, true));
    assert!(order("lossy rod, Hz", &lossy) > 1.8 && lossy[1] < 1.5e-4);
}

#[test]
fn without_smoothing_the_error_is_several_times_larger() {
    for material in [json!("pec"), json!({"epsilon": 4})] {
        let [smooth, stepped] = [true, false].map(|smoothing| rod_error("Hz", &material, 2.0, smoothing));
        below(&format!("{material} rod, smoothed over staircased ({stepped:.1e})"), smooth / stepped, 0.1);
    }
}

#[test]
fn a_film_thinner_than_a_cell_reflects_the_same_wherever_it_lies() {
    let wanted = airy(12.0.into(), Complex64::ONE, 0.3, 3.0)[0];
    for polarization in ["Ez", "Hz"] {
        let found = (0..8).map(|eighth| {
            let from = f64::from(eighth) / 8.0;
            let film = json!([slab(from, from + 0.3, json!({"epsilon": 12}))]);
            run(layers(60.0, 1.0, polarization, film, json!([3])))["rt"]["reflectance"].take()
        });
        below("thin film", error(&found.collect(), &[wanted; 8]), 0.015);
    }
}

#[test]
fn a_rod_that_grows_across_a_cell_scatters_smoothly() {
    for (polarization, material) in [("Hz", json!("pec")), ("Ez", json!("pec")), ("Hz", json!({"epsilon": 6}))] {
        let offset = |step: u32| {
            let rod = &run(json!({
                "domain": {"size": [120, 120], "cell": 4, "polarization": polarization},
                "objects": [{"shape": "circle", "center": [0, 0], "radius": 28.0 + 0.4 * f64::from(step), "material": material}],
                "sources": [{"type": "plane_wave", "direction": 0}],
                "monitors": {"rod": {"type": "cross_sections", "frequencies": [1.2]}},
            }))["rod"];
            numbers(&rod["scattering"])[0] / numbers(&rod["series"]["scattering"])[0]
        };
        // Each tenth of a cell changes the width itself by 1 to 4 %, and a staircase jumps by several times that.
        let ratios: Vec<f64> = (0..=10).map(offset).collect();

        below("jump as an edge moves", largest(ratios.windows(2).map(|pair| pair[1] - pair[0])), 5e-3);
    }
}

/// A box of 130 by 83 mm, turned and shifted, whose walls have no thickness.
fn turned_box(polarization: &str, cell: f64) -> Value {
    let (sin, cos) = 0.4f64.sin_cos();
    let corners = [[-65.0, -41.5], [65.0, -41.5], [65.0, 41.5], [-65.0, 41.5], [-65.0, -41.5]];
    let points = corners.map(|[x, y]| [x * cos - y * sin + 0.7, x * sin + y * cos - 0.3]);
    run(json!({
        "domain": {"size": [180, 160], "cell": cell, "polarization": polarization},
        "objects": [{"shape": "line", "points": points, "material": "pec"}],
        "sources": [{"type": "point", "position": [22, 25]}],
        "waveform": {"type": "pulse", "frequency": 2.15, "bandwidth": 1},
        "monitors": {
            "inside": {"type": "resonances", "position": [-23, -30], "frequencies": [2.0, 2.25]},
            "outside": {"type": "probe", "position": [70, -50]},
        },
        "stop": {"steps": (12_000.0 / cell) as u32},
    }))
}

#[test]
fn thin_slanted_walls_keep_a_box_at_its_resonance_and_leak_nothing() {
    let exact = C / 2.0 * (1.0f64 / 130.0).hypot(1.0 / 83.0);
    for polarization in ["Ez", "Hz"] {
        let errors = [5.0, 2.5, 1.25].map(|cell| {
            let found = turned_box(polarization, cell);
            assert_eq!(largest(numbers(&found["outside"]["fields"][polarization])), 0.0);
            error(&found["inside"]["frequencies"], &[exact])
        });
        assert!(order(&format!("turned box, {polarization}"), &errors) > 1.9);
    }
}

#[test]
fn rods_at_optical_wavelengths_are_within_half_a_percent() {
    let rods = [
        ("glass", "Ez", json!({"index": 2}), 197.0, 5.0, [500, 1000]),
        ("glass", "Hz", json!({"index": 2}), 197.0, 5.0, [500, 1000]),
        ("conducting", "Hz", json!("pec"), 197.0, 10.0, [500, 1000]),
        ("silver", "Hz", json!("ag-rakic"), 49.3, 1.25, [300, 600]),
    ];
    for (name, polarization, material, radius, cell, [from, to]) in rods {
        let side = (2.6f64 * radius / cell).round() * cell;
        let widths = &run(json!({
            "units": {"length": "nm", "frequency": "THz"},
            "domain": {"size": [side, side], "cell": cell, "polarization": polarization},
            "objects": [{"shape": "circle", "center": [0.7, -1.9], "radius": radius, "material": material}],
            "sources": [{"type": "plane_wave", "direction": 12}],
            "monitors": {"rod": {"type": "cross_sections", "wavelengths": {"from": from, "to": to, "count": 31}}},
        }))["rod"];
        let worst =
            largest(["scattering", "extinction"].map(|key| error(&widths[key], &numbers(&widths["series"][key]))));
        below(&format!("{name} rod in light, {polarization}"), worst, 5e-3);
    }
}
