//! The Purcell factor, against image theory.

use std::f64::consts::TAU;

use serde_json::json;

use crate::support::*;

const FREQUENCIES: [f64; 3] = [1.5, 2.5, 3.5];

#[test]
fn a_dipole_over_a_mirror_in_a_medium_works_against_its_image() {
    let exact = FREQUENCIES.map(|frequency| {
        let x = 2.0 * TAU * frequency / C * 1.5 * 17.3;
        1.0 - 1.5 * (x.sin() / x + x.cos() / x.powi(2) - x.sin() / x.powi(3))
    });
    let errors = [5.0, 2.5].map(|cell| {
        let found = run(json!({
            "domain": {"size": [40, 40, 40], "cell": cell, "background": {"index": 1.5}, "boundaries": {"z-": "pec"},
                       "symmetry": {"x": "pec", "y": "pmc"}},
            "sources": [{"type": "point", "position": [0, 0, -2.7], "component": "Ex"}],
            "monitors": {"e": {"type": "emission", "frequencies": FREQUENCIES}},
        }));
        error(&found["e"]["purcell"], &exact)
    });
    assert!(order("Purcell factor", &errors) > 1.5);
    below("Purcell factor", errors[1], 0.015);
}

#[test]
fn any_sources_in_an_unbounded_medium_have_a_factor_of_one() {
    for (polarization, other) in [("Ez", "Hx"), ("Hz", "Ey")] {
        let found = run(json!({
            "domain": {"size": [160, 160], "cell": 1.5, "polarization": polarization, "background": {"epsilon": 2, "mu": 1.3}},
            "sources": [{"type": "point", "position": [3.3, -9.1]},
                        {"type": "point", "position": [-11, 14.2], "component": other, "phase": 40, "amplitude": if other == "Hx" { 300.0 } else { 0.003 }}],
            "monitors": {"e": {"type": "emission", "frequencies": FREQUENCIES}},
        }));
        below("two sources alone", error(&found["e"]["purcell"], &[1.0; 3]), 0.01);
    }
}

#[test]
fn a_source_in_a_lossy_medium_is_refused() {
    let refusal = attempt(json!({
        "domain": {"size": [60, 60], "background": {"conductivity": 0.1}},
        "sources": [{"type": "point", "position": [0, 0]}],
        "monitors": {"e": {"type": "emission", "frequencies": [3]}},
    }));
    assert!(refusal.unwrap_err().to_string().starts_with("monitors.e: the sources do not all lie"));
}
