//! Gaussian beams, against the integral over their plane waves.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

const FREQUENCIES: [f64; 2] = [9.0, 11.0];
const WAIST: f64 = 27.0;

/// E across the axis, and the power, of a beam of 1 V/m at a distance from its focus on the axis.
fn on_axis(distance: f64, wavenumber: f64, impedance: f64) -> (Complex64, f64) {
    let (mut field, mut power, step) = (Complex64::ZERO, 0.0, 1.3 / 2000.0);
    for angle in (0..2000).map(|number| (f64::from(number) + 0.5) * step) {
        let (sin, cos) = angle.sin_cos();
        let (gaussian, ring) =
            ((-(wavenumber * WAIST * sin / 2.0).powi(2)).exp(), wavenumber.powi(2) * sin * cos * step);
        field += Complex64::from_polar(WAIST * WAIST / 2.0 * gaussian * ring, -wavenumber * cos * distance);
        power += PI * WAIST.powi(4) / 2.0 * gaussian.powi(2) * (cos + sin * sin / (2.0 * cos)) * ring;
    }
    (field, 1e-6 * power / (2.0 * impedance))
}

fn upright(cell: f64) -> Value {
    let probe = |z: f64| json!({"type": "probe", "position": [0, 0, z], "frequencies": FREQUENCIES});
    let flux = |z: f64| json!({"type": "flux", "center": [0, 0, z], "size": [200, 200, 0], "frequencies": FREQUENCIES});
    json!({
        "domain": {"size": [192, 192, 72], "cell": cell, "symmetry": {"x": "pec", "y": "pmc"}},
        "sources": [{"type": "gaussian_beam", "position": [0, 0, -17.3], "direction": [0, 0, 1], "polarization": [1, 0, 0],
                     "waist": WAIST, "focus": 20.1, "amplitude": 2, "phase": 30}],
        "monitors": {"ahead": probe(27.7), "behind": probe(-29.0), "through": flux(11.0)},
    })
}

#[test]
fn a_beam_converges_on_its_exact_field_and_goes_one_way() {
    let exact = FREQUENCIES.map(|frequency| on_axis(27.7 - 2.8, TAU * frequency / C, 376.73));
    let errors = [2.4, 1.2].map(|cell| {
        let result = run(upright(cell));
        let fields = phasors(&result["ahead"]["spectrum"]["Ex"]).into_iter().zip(exact);
        below("backwards", largest(numbers(&result["behind"]["spectrum"]["Ex"]["amplitude"])), 2e-3);
        below("its own power", distance(&result["through"]["fraction"], &[1.0; 2]), 1e-4);
        below(
            "the exact power",
            error(&result["through"]["power"], &exact.map(|own| 4.0 * own.1)),
            0.008 * cell * cell,
        );
        largest(fields.map(|(found, own)| (found / (own.0 * Complex64::from_polar(2.0, PI / 6.0)) - 1.0).norm()))
    });
    below("on the axis", errors[1], 0.012);
    assert!(order("on the axis", &errors) > 1.8);
}

#[test]
fn a_slanted_circular_beam_radiates_along_its_axis() {
    let far = run(json!({
        "domain": {"size": [180, 150, 42], "cell": 3, "pml_layers": 6},
        "sources": [{"type": "gaussian_beam", "position": [1, -2, 3.3], "direction": [0.4, 0.1, -1], "polarization": "left", "waist": WAIST}],
        "monitors": {"far": {"type": "far_field", "frequencies": [9]},
                     "down": {"type": "flux", "center": [0, 0, -9], "size": [200, 200, 0], "frequencies": [9]}},
    }));
    let wavenumber = TAU * 9.0 / C;
    // On the axis the far field is k w² / 2r of that at the focus.
    let intensity = 1e-6 * (wavenumber * WAIST * WAIST / 2.0).powi(2) / (2.0 * 376.73);
    let exact = 4.0 * PI * intensity / on_axis(0.0, wavenumber, 376.73).1;
    below("directivity", error(&far["far"]["max_directivity"], &[exact]), 0.01);
    below("theta", distance(&far["far"]["main_lobe_theta"], &[180.0 - 0.4f64.hypot(0.1).atan().to_degrees()]), 1.0);
    below("power", distance(&far["down"]["fraction"], &[-1.0]), 0.01);
}

#[test]
fn a_continuous_beam_on_a_graded_grid_matches_a_pulse() {
    let one = json!({"monitors": {"ahead": {"frequencies": [9]}, "behind": {"frequencies": [9]}, "through": {"frequencies": [9]}}});
    let scene = with(
        with(upright(2.5), one),
        json!({"domain": {"grid": "graded", "refine": [{"center": [0, 0, 10], "size": [10, 10, 10], "cell": 1.5}]}}),
    );
    let [pulse, steady] = [json!({}), json!({"waveform": {"type": "continuous", "frequency": 9}})]
        .map(|keys| phasors(&run(with(scene.clone(), keys))["ahead"]["spectrum"]["Ex"])[0]);
    below("one against the other", (steady / pulse - 1.0).norm(), 3e-3);
    below("amplitude", (pulse.norm() / (2.0 * on_axis(24.9, TAU * 9.0 / C, 376.73).0.norm()) - 1.0).abs(), 0.02);
}

#[test]
fn a_beam_that_cannot_be_launched_is_refused_or_warned_of() {
    let checked = |keys: Value, objects: Value| {
        let mut scene = with(upright(2.5), json!({"objects": objects}));
        scene["sources"][0] = with(scene["sources"][0].take(), keys);
        huygens::check(&scenario(scene), &Default::default()).map(|plan| json!(plan.warnings).to_string())
    };
    let ball = |z: f64| json!([{"shape": "sphere", "center": [0, 0, z], "radius": 9, "material": "pec"}]);
    assert_eq!(checked(json!({}), ball(10.0)).unwrap(), "[]");
    for (keys, objects, wanted) in [
        (json!({"waist": 60}), json!([]), "cuts into it"),
        (json!({"waist": 8, "focus": 0}), json!([]), "so narrow"),
        (json!({}), ball(-17.0), "sources[0].position"),
        (json!({"position": [0, 0, 50]}), json!([]), "sources[0].position"),
        (json!({"position": [5, 0, 0]}), json!([]), "domain.symmetry.x"),
        (json!({"polarization": "left"}), json!([]), "domain.symmetry.x"),
    ] {
        let told = checked(keys, objects).unwrap_or_else(|error| error.to_string());
        assert!(told.contains(wanted), "{wanted}: {told}");
    }
}
