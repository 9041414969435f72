//! The error bars of "Check this result" cover exact answers, in every solver.

use std::f64::consts::PI;
use std::ops::ControlFlow;

use huygens::verify::{CheckedNumber, Effort, Verification, verify};
use huygens::{Error, Options};
use serde_json::{Value, json};

use crate::support::{C, scenario, with};

fn attempt(keys: Value, options: Options, effort: Effort) -> Result<Verification, Error> {
    let mut fraction = 0.0;
    verify(&scenario(keys), &options.with_threads(1), &effort, &mut |stage| {
        assert!((fraction..=1.0).contains(&stage.fraction), "{} after {fraction}", stage.fraction);
        fraction = stage.fraction - 1e-12;
        ControlFlow::Continue(())
    })
}

fn check(keys: Value, finest: f64) -> Verification {
    attempt(keys, Options::default(), Effort::default().with_finest(finest)).unwrap()
}

fn alone(keys: Value, finest: f64) -> Verification {
    attempt(keys, Options::default(), Effort::default().with_finest(finest).without_second_solver()).unwrap()
}

fn number<'a>(report: &'a Verification, field: &str) -> &'a CheckedNumber {
    report.numbers.iter().find(|number| number.field == field).unwrap_or_else(|| panic!("no {field} in {report:#?}"))
}

/// The bar must hold the exact answer, and be no wider than a share of it: a bar that is wide enough holds anything.
#[track_caller]
fn assert_covers(number: &CheckedNumber, exact: f64, widest: f64) {
    let estimate = number.estimate.unwrap_or_else(|| panic!("{number:#?}"));
    println!("{}: {:?} gives {estimate:?} against {exact}", number.field, number.values);
    assert!((estimate.value - exact).abs() <= estimate.error && estimate.error <= widest * exact.abs(), "{number:#?}");
}

fn guide() -> Value {
    json!({"solver": "fem", "domain": {"size": [22.86, 10.16], "cell": 1.27}, "monitors": {"m": {"type": "modes", "count": 5}}})
}

#[test]
fn a_guides_cutoffs_are_covered_and_found_again_as_a_cavitys_resonances() {
    let report = check(guide(), 2.0);
    for (index, [m, n]) in [[1.0, 0.0], [2.0, 0.0], [0.0, 1.0], [1.0, 1.0], [1.0, 1.0]].into_iter().enumerate() {
        let (found, exact) =
            (number(&report, &format!("cutoff_frequencies.{index}")), C / 2.0 * f64::hypot(m / 22.86, n / 10.16));
        assert_covers(found, exact, 4e-3);
        let (estimate, second) = (found.estimate.unwrap(), found.second.unwrap());
        assert!(
            (estimate.order.unwrap() - 2.0).abs() < 0.5
                && (estimate.value - exact).abs() < (found.value - exact).abs() / 10.0
        );
        assert!(second.agrees == Some(true) && (second.value - exact).abs() <= second.error.unwrap(), "{found:#?}");
    }
    assert_eq!(report.second.unwrap().solver, "2D FDTD");
    assert_eq!(report.overlays[0].curves.iter().filter(|curve| curve.is_second && curve.x.len() == 5).count(), 1);
}

#[test]
fn lines_with_corners_and_with_curves_are_covered() {
    let line = |objects| {
        with(
            guide(),
            json!({"domain": {"size": [10, 10], "cell": 0.6}, "objects": objects, "monitors": {"m": {"count": 1}}}),
        )
    };
    let square = line(json!([{"shape": "box", "center": [0, 0], "size": [5, 5], "material": "pec"}]));
    assert_covers(number(&alone(square, 2.0), "line_impedance"), 376.730_313 / 10.234_092_6, 2e-3);
    for offset in [0.0, 0.9, 2.3] {
        let round = line(json!([
            {"shape": "box", "center": [0, 0], "size": [10, 10], "material": "pec"},
            {"shape": "circle", "center": [0, 0], "radius": 4.7, "material": "vacuum"},
            {"shape": "circle", "center": [0.8 * offset, 0.6 * offset], "radius": 1.3, "material": "pec"},
        ]));
        let exact =
            376.730_313 / (2.0 * PI) * f64::acosh((4.7 * 4.7 + 1.3 * 1.3 - offset * offset) / (2.0 * 4.7 * 1.3));
        assert_covers(number(&alone(round, 2.0), "line_impedance"), exact, 1.5e-2);
    }
}

#[test]
fn a_round_cavity_is_covered_and_found_again_by_edge_elements() {
    let cavity = json!({
        "domain": {"size": [22, 22], "cell": 1, "boundaries": "pec"},
        "objects": [
            {"shape": "box", "center": [0, 0], "size": [22, 22], "material": "pec"},
            {"shape": "circle", "center": [0.23, -0.11], "radius": 10, "material": "vacuum"},
        ],
        "sources": [{"type": "point", "position": [3.3, 1.2]}],
        "monitors": {"r": {"type": "resonances", "position": [4.1, -2.2], "frequencies": [9, 20]}},
    });
    let report = check(cavity, 2.0);
    for (index, zero) in [2.404_826, 3.831_706].into_iter().enumerate() {
        let found = number(&report, &format!("frequencies.{index}"));
        assert_covers(found, zero * C / (20.0 * PI), 1e-2);
        assert_eq!(found.second.unwrap().agrees, Some(true));
    }
}

#[test]
fn rods_and_a_slab_off_the_grid_are_covered() {
    for (polarization, material) in [("Ez", json!({"index": 1.6})), ("Hz", json!({"index": 1.6})), ("Hz", json!("pec"))]
    {
        let rod = json!({
            "domain": {"size": [100, 100], "cell": 2.5, "polarization": polarization},
            "objects": [{"shape": "circle", "center": [0.7, -0.4], "radius": 21, "material": material}],
            "sources": [{"type": "plane_wave", "direction": 20}],
            "monitors": {"cs": {"type": "cross_sections", "frequencies": [3, 5]}},
        });
        check(rod, 2.0).numbers.iter().for_each(|number| assert_covers(number, number.exact.unwrap(), 0.03));
    }
    let slab = json!({
        "domain": {"size": [200, 5], "cell": 2.5, "boundaries": {"y": "periodic"}},
        "objects": [{"shape": "box", "center": [0.9, 0], "size": [31.3, 20], "material": {"index": 2}}],
        "sources": [{"type": "plane_wave", "direction": 0}],
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [3, 3.6]}},
    });
    check(slab, 3.0).numbers.iter().for_each(|number| assert_covers(number, number.exact.unwrap(), 0.06));
}

#[test]
fn a_sphere_is_covered_after_gentle_refinement() {
    let sphere = json!({
        "domain": {"size": [48, 48, 48], "cell": 2, "pml_layers": 6, "symmetry": {"x": "pec", "y": "pmc"}},
        "objects": [{"shape": "sphere", "center": [0, 0, 0.3], "radius": 11.3, "material": {"index": 1.5}}],
        "sources": [{"type": "plane_wave", "direction": [0, 0, 1], "polarization": [1, 0, 0]}],
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [7]}},
    });
    let report = check(sphere, 1.5);
    for found in ["extinction.0", "scattering.0"].map(|field| number(&report, field)) {
        assert_covers(found, found.exact.unwrap(), 0.05);
    }
}

fn disc() -> Value {
    json!({
        "solver": "screen",
        "domain": {"size": [20, 20], "cell": 1.25},
        "objects": [{"shape": "circle", "center": [0, 0], "radius": 10, "material": "pec"}],
        "sources": [{"type": "plane_wave", "direction": [0, 0, -1], "polarization": [1, 0, 0]}],
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [2.385673]}},
    })
}

/// Bouwkamp's series gives 11.741 mm² at ka = 1/2.
#[test]
fn a_disc_is_covered() {
    assert_covers(number(&alone(disc(), 2.0), "extinction.0"), 11.741, 0.03);
}

/// The rim is a staircase in 3D, so not every number converges there. Those that do must agree.
#[test]
#[ignore = "steps four 3D grids"]
fn a_disc_is_found_again_in_3d() {
    let report = check(with(disc(), json!({"monitors": {"cs": {"frequencies": [6, 8]}}})), 2.0);
    let verdicts: Vec<bool> = report.numbers.iter().filter_map(|number| number.second?.agrees).collect();
    assert!(verdicts.len() >= 3 && !verdicts.contains(&false), "{:#?}", report.numbers);
    let at_peak = number(&report, "extinction.1");
    assert!((at_peak.second.unwrap().value / at_peak.value - 1.0).abs() < 0.03, "{at_peak:#?}");
}

/// The field of a line current grows as the logarithm of the distance from it.
#[test]
fn the_field_on_a_source_has_not_converged_and_neither_has_a_run_cut_short() {
    let probe = |x: f64| json!({"type": "probe", "position": [x, 0], "frequencies": [3]});
    let keys = json!({"domain": {"size": [100, 100], "cell": 5}, "sources": [{"type": "point", "position": [0, 0]}], "monitors": {"on": probe(0.0), "off": probe(30.0)}});
    let report = check(keys.clone(), 3.0);
    assert!(
        report.numbers[0].estimate.is_none() && report.numbers[0].doubt.as_ref().unwrap().contains("drifting"),
        "{report:#?}"
    );
    assert!(report.numbers[1].estimate.is_some() && report.second.is_none());
    let ringing = json!({"domain": {"boundaries": "pec"}, "stop": {"steps": 600}});
    assert!(alone(with(keys.clone(), ringing), 2.0).numbers.iter().all(|number| number.estimate.is_none()));
    let report = check(with(keys, json!({"stop": {"max_steps": 40}})), 2.0);
    assert!(report.numbers.iter().all(|number| number.estimate.is_none()) && report.warnings[0].code == "not_decayed");
}

#[test]
fn a_check_keeps_to_the_memory_can_be_cancelled_and_needs_a_number() {
    let keys = with(guide(), json!({"domain": {"cell": 0.4}, "monitors": {"m": {"count": 1}}}));
    let needed = huygens::check(&scenario(keys.clone()), &Options::default()).unwrap().cost.bytes;
    let report = attempt(
        keys.clone(),
        Options::default().with_memory_limit(needed + 1000),
        Effort::default().without_second_solver(),
    )
    .unwrap();
    assert!(report.grids.last().unwrap().is_own && report.notes[0].contains("limit"), "{:?}", report.notes);
    assert_covers(&report.numbers[0], C / 2.0 / 22.86, 1e-3);

    let mut calls = 0;
    let outcome = verify(&scenario(keys), &Options::default(), &Effort::default(), &mut |_| {
        calls += 1;
        ControlFlow::Break(())
    });
    assert!(matches!(outcome, Err(Error::Failed(_))) && calls == 1);

    let bare = json!({"domain": {"size": [100, 100], "cell": 5}, "sources": [{"type": "point", "position": [0, 0]}], "waveform": {"type": "pulse", "frequency": 3}});
    assert!(
        matches!(attempt(bare, Options::default(), Effort::default()), Err(Error::Refused(refusal)) if refusal.place == "monitors")
    );
}
