//! Currents in open space: patterns, power and near fields.

use std::f64::consts::{PI, TAU};

use huygens_model::constants::ETA_0;
use huygens_numerics::bessel::hankel2;
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

const K: f64 = TAU * 3.0 / C;
/// ωμ/8: what one ampere radiates at 3 GHz, W/m.
const POWER: f64 = K * 1e3 * ETA_0 / 8.0;

fn open(cell: f64, sources: Value) -> Value {
    json!({
        "domain": {"size": [400, 300], "cell": cell},
        "sources": sources,
        "monitors": {"far": {"type": "far_field", "frequencies": [3]}},
    })
}

fn point(x: f64, y: f64, phase: f64) -> Value {
    json!({"type": "point", "position": [x, y], "phase": phase})
}

/// The power pattern of currents given by position and complex amplitude.
fn array_factor(currents: &[(f64, f64, Complex64)], wavenumber: f64, angle: f64) -> f64 {
    let parts = currents
        .iter()
        .map(|(x, y, current)| current * Complex64::cis(wavenumber * (x * angle.cos() + y * angle.sin())));
    parts.sum::<Complex64>().norm_sqr()
}

#[test]
fn a_current_between_nodes_radiates_the_same_all_round_with_its_exact_power() {
    for (polarization, power) in [("Ez", POWER), ("Hz", POWER / ETA_0.powi(2))] {
        let far =
            &run(with(open(5.0, json!([point(31.3, -17.9, 0.0)])), json!({"domain": {"polarization": polarization}})))
                ["far"];
        below("line current, pattern", error(&far["directivity"], &[1.0; 360]), 1.5e-4);
        below("line current, power", error(&far["radiated_power"], &[power]), 3e-3);
        // The outward elements alone are far off, which is the reason for the inward ones.
        assert!(error(&far["outward_only"], &[1.0; 360]) > 0.1);
        assert!(
            (far["arrays"].as_array().unwrap().iter().map(|side| numbers(&side["power_share"])[0]).sum::<f64>() - 1.0)
                .abs()
                < 1e-9
        );
    }
}

#[test]
fn a_steered_array_converges_to_its_array_factor_in_second_order() {
    let currents: Vec<_> =
        (0..5).map(|n| (-93.1 + 47.0 * f64::from(n), 11.7, Complex64::cis(-1.1 * f64::from(n)))).collect();
    let sources: Vec<_> = currents.iter().map(|(x, y, current)| point(*x, *y, current.arg().to_degrees())).collect();
    let exact = directivity(|angle| array_factor(&currents, K, angle));
    let errors = [10.0, 5.0, 2.5].map(|cell| error(&run(open(cell, json!(sources)))["far"]["directivity"], &exact));
    assert!(order("steered array", &errors) > 1.95);
}

#[test]
fn every_waveform_gives_the_same_steady_state() {
    let pair = open(5.0, json!([point(-12.5, 3.0, 20.0), point(12.5, 3.0, -70.0)]));
    let wanted = &run(pair.clone())["far"];
    for waveform in [
        json!({"type": "gaussian", "delay": "30 steps"}),
        json!({"type": "continuous"}),
        json!({"type": "pulse", "frequency": 2.5, "bandwidth": 3}),
    ] {
        let found = &run(with(pair.clone(), json!({"waveform": waveform})))["far"];
        below("waveforms, pattern", error(&found["directivity"], &numbers(&wanted["directivity"])), 1.5e-3);
        let [found, wanted] = [found, wanted].map(|far| phasors(&far["arrays"][0]["e"])[30]);
        below("waveforms, field", (found / wanted - 1.0).norm(), 4e-4);
    }
}

#[test]
fn a_dipole_in_the_plane_leaves_charge_that_neither_holds_the_run_up_nor_bends_the_pattern() {
    let dipole = json!([{"type": "point", "position": [7.1, -3.3], "component": "Ey"}]);
    let changes = json!({"domain": {"polarization": "Hz"}, "waveform": {"type": "gaussian", "delay": "40 steps"}, "stop": {"max_steps": 1500}});
    let far = &run(with(open(4.0, dipole), changes))["far"];
    below("dipole, pattern", error(&far["directivity"], &directivity(|angle| angle.cos().powi(2))), 3e-3);
    below("dipole, power", error(&far["radiated_power"], &[POWER / 2.0]), 5e-3);
}

#[test]
fn a_slanted_line_source_has_the_pattern_of_a_uniform_aperture() {
    let line = json!([{"type": "line", "from": [-80, -45], "to": [80, 45]}]);
    let exact = directivity(|angle| {
        let x = K * (80.0 * angle.cos() + 45.0 * angle.sin());
        (x.sin() / x).powi(2)
    });
    below("line source", error(&run(open(2.5, line))["far"]["directivity"], &exact), 5e-4);
}

#[test]
fn walls_act_as_mirrors() {
    for (polarization, wall, sign) in [("Ez", "pec", -1.0), ("Ez", "pmc", 1.0), ("Hz", "pec", 1.0), ("Hz", "pmc", -1.0)]
    {
        // The source is 41.3 and 28.6 from the corner at (200, -150).
        let images = [(1.0, 1.0, 1.0), (-1.0, 1.0, sign), (1.0, -1.0, sign), (-1.0, -1.0, 1.0)];
        let images = images.map(|(x, y, current)| (-41.3 * x, 28.6 * y, Complex64::from(current)));
        let exact = directivity(|angle| {
            if (PI / 2.0 - 1e-9..PI + 1e-9).contains(&angle) { array_factor(&images, K, angle) } else { 0.0 }
        });
        let corner = json!({"domain": {"polarization": polarization, "boundaries": {"x+": wall, "y-": wall}}});
        let far = &run(with(open(2.5, json!([point(158.7, -121.4, 0.0)])), corner))["far"];
        below("corner of two walls", error(&far["directivity"], &exact), 8e-4);
    }
}

#[test]
fn a_dense_magnetic_background_and_a_small_box_change_nothing_but_the_constants() {
    let changes = json!({"domain": {"background": {"epsilon": 2, "mu": 1.5}}, "monitors": {"far": {"center": [10, 0], "size": [120, 90]}}});
    let far = &run(with(open(2.0, json!([point(-9.3, 1.0, 0.0), point(20.4, 1.0, 60.0)])), changes))["far"];
    let currents = [(-9.3, 1.0, Complex64::ONE), (20.4, 1.0, Complex64::cis(PI / 3.0))];
    let power = |angle: f64| array_factor(&currents, K * 3f64.sqrt(), angle);
    below("background, pattern", error(&far["directivity"], &directivity(power)), 1.5e-3);
    below(
        "background, power",
        error(&far["radiated_power"], &[1.5 * POWER * power(0.0) / directivity(power)[0]]),
        8e-4,
    );
}

#[test]
fn probes_and_maps_have_the_hankel_functions_amplitude_and_phase() {
    let monitors = json!({"at": {"type": "probe", "position": [61.2, 37.7], "frequencies": [3]}, "map": {"type": "field_map", "frequencies": [3]}});
    let exact = |x: f64, y: f64, order: usize| -K * 1e3 * ETA_0 / 4.0 * hankel2(1, K * (x - 1.1).hypot(y + 2.3))[order];
    let errors = [5.0, 2.5, 1.25].map(|cell| {
        let found = run(with(open(cell, json!([point(1.1, -2.3, 0.0)])), json!({"monitors": monitors})));
        let [ez, hx] = ["Ez", "Hx"].map(|name| phasors(&found["at"]["spectrum"][name])[0]);
        let wanted_hx = exact(61.2, 37.7, 1) * Complex64::new(0.0, -40.0 / 60.1f64.hypot(40.0) / ETA_0);
        let [x, y] = ["x", "y"].map(|axis| numbers(&found["map"][axis]));
        let mapped =
            phasors(&found["map"])[y.len() / 4 * x.len() + x.len() / 4] / exact(x[x.len() / 4], y[y.len() / 4], 0);
        largest([ez / exact(61.2, 37.7, 0), hx / wanted_hx, mapped].map(|ratio| (ratio - 1.0).norm()))
    });
    assert!(order("near field", &errors) > 1.95 && errors[2] < 8e-4);
}

#[test]
fn a_closed_flux_contour_takes_all_that_the_source_delivers() {
    let corners = [[-90.3, -70.1], [110.2, -41.0], [-20.0, 95.5]];
    let line =
        |side: usize| json!({"type": "flux", "from": corners[side], "to": corners[(side + 1) % 3], "frequencies": [3]});
    let found = run(with(
        open(2.5, json!([point(3.0, 1.0, 0.0)])),
        json!({"monitors": {"a": line(0), "b": line(1), "c": line(2)}}),
    ));
    let total = |key: &str| ["a", "b", "c"].iter().map(|name| numbers(&found[name][key])[0]).sum::<f64>();
    below("flux, power", (total("power") / POWER - 1.0).abs(), 1.5e-3);
    below("flux, fraction", (total("fraction") - 1.0).abs(), 4e-4);
}
