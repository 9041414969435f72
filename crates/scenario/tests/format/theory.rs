use huygens_scenario::theory::{Axis, Comparison, compare, compare_each};
use huygens_scenario::{Refusal, Scenario};
use serde_json::{Value, json};

use crate::{assert_close, assert_refused, document};

/// Compares one prediction with a made-up far field at 1, 2 and 3 GHz.
fn compared(mut prediction: Value) -> Result<Vec<Comparison>, Refusal> {
    (prediction["label"], prediction["monitor"]) = (json!("Test"), json!("far"));
    let monitors = json!({ "far": { "type": "far_field", "frequencies": [1, 2, 3] } });
    let scenario = Scenario::from_value(document(json!({ "monitors": monitors, "theory": [prediction] })))?;
    scenario.resolve()?;
    let (patterns, zeros) = (json!([[2, 1, 0, 1], [1, 1, 1, 1], [0, 0, 0, 0]]), json!([0, 0, 0]));
    let result = json!({
        "version": 1,
        "run": { "cells": 1, "steps": 1, "seconds": 1, "threads": 1, "cell": [], "time_step": 1 },
        "warnings": [],
        "monitors": { "far": {
            "type": "far_field", "frequencies": [1, 2, 3], "wavelengths": zeros, "angles": [0, 90, 180, 270],
            "directivity": patterns, "outward_only": patterns, "radiated_power": [4, 8, 8], "max_directivity": zeros,
            "main_lobe_direction": [359, 0, 0], "half_power_beamwidth": [1, 4, 3], "side_lobe_level_db": zeros,
            "front_to_back_db": zeros, "arrays": [],
        } },
    });
    let result = serde_json::from_value(result).unwrap();
    let each = compare_each(&scenario, &result)?;
    assert_eq!(compare(&scenario, &result)?.len(), each.iter().flatten().count());
    Ok(each.into_iter().collect::<Result<_, _>>()?)
}

fn only(prediction: Value) -> Comparison {
    compared(prediction).unwrap().remove(0)
}

#[test]
fn a_pattern_is_compared_over_its_range() {
    let cardioid = only(json!({ "field": "directivity", "curve": "7 + 7*cos(angle)", "normalize": "mean" }));
    assert!(cardioid.holds && cardioid.axis == Some(Axis::Angle) && cardioid.error < 1e-12);
    let wrong = only(json!({ "field": "directivity", "curve": "2", "from": -90, "to": 90 }));
    assert_eq!(
        (wrong.x, wrong.simulated, wrong.error, wrong.holds),
        (vec![-90.0, 0.0, 90.0], vec![1.0, 2.0, 1.0], 0.5, false)
    );
}

#[test]
fn an_empty_result_does_not_pass_for_agreement() {
    assert!(!only(json!({ "field": "directivity", "curve": "1", "normalize": "peak", "frequency_index": 2 })).holds);
}

#[test]
fn numbers_spectra_and_peaks() {
    let power = only(json!({ "field": "radiated_power", "value": "4*f", "frequency_index": 1 }));
    assert_eq!((power.axis, power.expected, power.error), (None, vec![8.0], 0.0));
    assert_close(only(json!({ "field": "radiated_power", "curve": "4*f" })).error, 1.0 / 3.0);
    assert_close(only(json!({ "field": "main_lobe_direction", "value": 1, "margin": 3 })).error, 2.0);
    assert_close(only(json!({ "field": "half_power_beamwidth", "peak_frequency": 2 })).simulated[0], 2.25);
    assert_eq!(only(json!({ "field": "radiated_power", "value": 1, "relative_to": "far" })).simulated, [1.0]);
    assert_eq!(compared(json!({ "field": "radiated_power", "value": 1, "when": "1 > 2" })).unwrap(), []);
}

#[test]
fn a_prediction_that_fits_no_result_is_refused() {
    assert_refused(
        compared(json!({ "field": "directivty", "curve": "1" })),
        "theory[0].field",
        "Write \"directivity\"",
    );
    assert_refused(compared(json!({ "field": "directivity", "value": 1 })), "theory[0].field", "Use \"curve\"");
    assert_refused(compared(json!({ "field": "directivity", "curve": "angel" })), "theory[0].curve", "not a parameter");
    assert_refused(compared(json!({ "field": "directivity" })), "theory[0]", "exactly one");
}

#[test]
fn a_prediction_without_its_monitor_is_left_out_with_a_warning() {
    assert_eq!(compared(json!({ "field": "radiated_power", "value": 1, "relative_to": "gone" })).unwrap(), []);
    let orphan = json!({ "theory": [{ "label": "", "monitor": "gone", "field": "time", "value": 1 }] });
    assert!(crate::resolve(orphan).unwrap().warnings[0].message.starts_with("theory[0].monitor: this has no effect"));
}

#[test]
fn a_field_can_be_compared_with_another_or_divided_by_it() {
    let compared_with = only(json!({ "field": "half_power_beamwidth", "reference": "radiated_power", "from": 2 }));
    assert_eq!(
        (compared_with.simulated, compared_with.expected, compared_with.error),
        (vec![4.0, 3.0], vec![8.0; 2], 0.625)
    );
    let ratio = only(json!({
        "field": "half_power_beamwidth", "divided_by": "radiated_power", "incidence": "60/f", "curve": "angle/60",
    }));
    assert_eq!(
        (ratio.axis, ratio.x, ratio.simulated),
        (Some(Axis::Incidence), vec![20.0, 30.0, 60.0], vec![0.375, 0.5, 0.25])
    );
    assert_eq!(ratio.expected[1], 0.5);
    assert_refused(
        compared(json!({ "field": "directivity", "reference": "radiated_power" })),
        "theory[0].field",
        "same kind",
    );
    assert_refused(
        compared(json!({ "field": "directivity", "reference": "serie" })),
        "theory[0].reference",
        "no field",
    );
    assert_refused(
        compared(json!({ "field": "directivity", "reference": "a", "curve": 1 })),
        "theory[0]",
        "exactly one",
    );
}
