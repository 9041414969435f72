//! Guided modes and resonators.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::*;

/// The effective index of a slab of ε = 4 and 21.3 mm in vacuum, by bisection of its transverse resonance.
fn slab_index(polarization: &str, mode: u32, frequency: f64) -> f64 {
    let mut range = [1.0, 2.0];
    for _ in 0..60 {
        let index: f64 = (range[0] + range[1]) / 2.0;
        let (inside, outside) = ((4.0 - index * index).sqrt(), (index * index - 1.0).sqrt());
        let ratio = if polarization == "Ez" { 1.0 } else { 4.0 } * outside / inside;
        range[usize::from(TAU * frequency / C * 21.3 * inside < 2.0 * ratio.atan() + PI * f64::from(mode))] = index;
    }
    range[0]
}

fn port(x: f64, half: f64, frequencies: &[f64], count: u32) -> Value {
    json!({"type": "mode", "from": [x, -half], "to": [x, half], "frequencies": frequencies, "count": count})
}

#[test]
fn a_slab_guide_carries_each_mode_one_way_with_its_exact_index() {
    for (polarization, mode) in [("Ez", 0), ("Hz", 0), ("Ez", 1)] {
        let errors = [2.0, 1.0, 0.5].map(|cell| {
            let found = run(json!({
                "domain": {"size": [60, 160], "cell": cell, "polarization": polarization},
                "objects": [{"shape": "box", "center": [0, 0.37], "size": [500, 21.3], "material": {"epsilon": 4}}],
                "sources": [{"type": "mode", "from": [-15.2, -78], "to": [-15.2, 78], "mode": mode}],
                "monitors": {"out": port(20.3, 78.0, &[6.5, 7.0], mode + 1), "back": port(-24.0, 78.0, &[6.5, 7.0], mode + 1)},
            }));
            let [out, back] = ["out", "back"].map(|name| &found[name]["modes"][mode as usize]);
            let index = numbers(&out["effective_index"])[0];
            let through = Complex64::cis(-TAU * 6.5 / C * index * 35.5);
            below("straight guide, S21", (phasors(&out["s_forward"])[0] - through).norm(), 2.5e-4);
            below("straight guide, S11", largest(numbers(&back["s_backward"]["amplitude"])), 4e-4);
            error(&out["effective_index"], &[6.5, 7.0].map(|frequency| slab_index(polarization, mode, frequency)))
        });
        assert!(order(&format!("slab guide's index, {polarization}, mode {mode}"), &errors) > 1.75);
    }
}

#[test]
fn a_lossy_plug_in_a_metal_guide_has_the_s_parameters_of_a_transmission_line() {
    let frequencies = [2.6, 3.0, 3.4];
    let wall = |y: f64| json!({"shape": "box", "center": [0, y], "size": [900, 20], "material": "pec"});
    let plug = json!({"shape": "box", "center": [0, 0], "size": [31.3, 90], "material": {"epsilon": 2.5, "conductivity": 0.02}});
    let found = run(json!({
        "domain": {"size": [200, 100], "cell": 1},
        "objects": [plug, wall(46.3), wall(-45.9)],
        "sources": [{"type": "mode", "from": [-60, -45], "to": [-60, 45]}],
        "monitors": {"out": port(60.0, 45.0, &frequencies, 1), "back": port(-40.0, 45.0, &frequencies, 1)},
    }));
    for (index, frequency) in frequencies.into_iter().enumerate() {
        let epsilon = Complex64::new(2.5, -0.02 / (TAU * frequency * 1e9 * huygens_model::constants::EPSILON_0));
        let [empty, filled] = [Complex64::ONE, epsilon]
            .map(|epsilon| (epsilon * (TAU * frequency / C).powi(2) - (PI / 72.2).powi(2)).sqrt());
        let (step, passage) = ((empty - filled) / (empty + filled), (-Complex64::I * filled * 31.3).exp());
        let echoes = 1.0 - (step * passage).powi(2);
        let delay = |length: f64| (-Complex64::I * empty * length).exp();
        let wanted = [
            (1.0 - step * step) * passage / echoes * delay(88.7),
            step * (1.0 - passage * passage) / echoes * delay(68.7),
        ];
        let found = [&found["out"]["modes"][0]["s_forward"], &found["back"]["modes"][0]["s_backward"]]
            .map(|s| phasors(s)[index]);
        below("plug in a guide", largest([0, 1].map(|which| (found[which] - wanted[which]).norm())), 8e-4);
    }
}

#[test]
fn a_lossy_cavity_has_the_q_of_its_filling() {
    let found = &run(json!({
        "domain": {"size": [100, 70], "cell": 1, "boundaries": "pec", "background": {"epsilon": 2, "conductivity": 1e-4}},
        "sources": [{"type": "point", "position": [21, 13]}],
        "monitors": {"ring": {"type": "resonances", "position": [-17, 9], "frequencies": [1.5, 3]}},
    }))["ring"];
    let frequencies = [1.0, 2.0].map(|half_waves: f64| C / 8f64.sqrt() * (half_waves / 100.0).hypot(1.0 / 70.0));
    below("cavity, frequencies", error(&found["frequencies"], &frequencies), 1.5e-4);
    below(
        "cavity, Q",
        error(&found["q"], &frequencies.map(|f| TAU * f * 1e9 * 2.0 * huygens_model::constants::EPSILON_0 / 1e-4)),
        2e-4,
    );
}

#[test]
fn an_open_slab_has_the_q_of_its_two_faces() {
    let found = &run(json!({
        "domain": {"size": [100, 0.25], "cell": 0.25, "boundaries": {"y": "periodic"}},
        "objects": [slab(-15.1, 15.1, json!({"index": 8}))],
        "sources": [{"type": "point", "position": [11, 0]}],
        "monitors": {"ring": {"type": "resonances", "position": [13, 0], "frequencies": [1.6, 2.8]}},
        "stop": {"decay_db": -100},
    }))["ring"];
    below("slab, frequencies", error(&found["frequencies"], &[3.0, 4.0].map(|order| order * C / (16.0 * 30.2))), 2e-4);
    below("slab, Q", error(&found["q"], &[3.0, 4.0].map(|order| order * PI / (2.0 * (9.0f64 / 7.0).ln()))), 1.5e-3);
}

#[test]
fn a_slanted_guide_keeps_its_mode_and_its_index() {
    let mode = |degrees: f64, polarization: &str, is_hollow: bool| {
        let strip = |width: f64, material: Value| json!({"shape": "box", "center": [0, 0.3], "size": [999, width], "rotation": degrees, "material": material});
        let objects = match is_hollow {
            true => json!([strip(999.0, json!("pec")), strip(21.0, json!("vacuum"))]),
            false => json!([strip(9.0, json!({"index": 2.2}))]),
        };
        let line = |kind: Value, x: f64| {
            let y = x * degrees.to_radians().tan();
            with(kind, json!({"type": "mode", "from": [x, y - 30.0], "to": [x, y + 30.0]}))
        };
        let found = &run(json!({
            "domain": {"size": [50, 96], "cell": 0.625, "polarization": polarization},
            "objects": objects,
            "sources": [line(json!({}), -18.2)],
            "monitors": {"far": line(json!({"frequencies": [10]}), 15.4)},
        }))["far"]["modes"][0];
        (phasors(&found["s_forward"])[0], numbers(&found["effective_index"])[0])
    };
    for (polarization, is_hollow) in [("Ez", false), ("Hz", false), ("Ez", true), ("Hz", true)] {
        let square = mode(0.0, polarization, is_hollow).1;
        for degrees in [14f64, -33.0] {
            let (passed, index) = mode(degrees, polarization, is_hollow);
            let turn = std::f64::consts::TAU * 10.0 / C * square * 33.6 / degrees.to_radians().cos();
            below("amplitude", (passed.norm() - 1.0).abs(), 0.01);
            below("index", (index / square - 1.0).abs(), 0.005);
            below("phase", (passed * num_complex::Complex64::cis(turn)).arg().abs() / turn, 0.006);
        }
    }
}

#[test]
fn a_graded_guide_is_followed_at_a_slant() {
    let mode = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let line = |x: f64| json!({"type": "mode", "from": [x, x * sin / cos - 30.0], "to": [x, x * sin / cos + 30.0]});
        let epsilon = format!("1 + 4*exp(-((y*{cos} - x*{sin})/6)^2)");
        run(json!({
            "domain": {"size": [40, 84], "cell": 0.8},
            "objects": [{"shape": "box", "center": [0, 0], "size": [999, 999], "material": {"epsilon": epsilon}}],
            "sources": [line(-14.2)],
            "monitors": {"far": with(line(11.4), json!({"frequencies": [10]}))},
        }))["far"]["modes"][0]
            .take()
    };
    let slanted = mode(25.0);
    below("amplitude", error(&slanted["s_forward"]["amplitude"], &[1.0]), 2e-3);
    below("index", error(&slanted["effective_index"], &numbers(&mode(0.0)["effective_index"])), 1e-3);
}

#[test]
fn a_metal_guide_warns_where_its_loss_is_inexact_and_the_cures_give_it() {
    let (gap, conductivity, frequencies) = (20.3, 1e6f64, [9.0, 14.0]);
    let guide = |degrees: f64, wall: f64, kind: &str| {
        let strip = |width: f64, material: Value| json!({"shape": "box", "center": [0, 0.4], "size": [999, width], "rotation": degrees, "material": material});
        let (slope, half) = (degrees.to_radians().tan(), (gap + wall) / 2.0 / degrees.to_radians().cos());
        let line = |kind: &str, x: f64| json!({"type": kind, "from": [x, 0.4 + x * slope - half], "to": [x, 0.4 + x * slope + half]});
        let monitor = |x: f64| with(line(kind, x), json!({"frequencies": frequencies}));
        json!({
            "domain": {"size": [70, 64], "cell": 1},
            "objects": [strip(gap + 2.0 * wall, json!({"conductivity": conductivity})), strip(gap, json!("vacuum"))],
            "sources": [line("mode", -30.0)],
            "monitors": {"near": monitor(-20.0), "far": monitor(30.0)},
            "stop": {"decay_db": -90},
        })
    };
    for (scene, code) in [(guide(25.0, 3.0, "mode"), "faint_absorption"), (guide(0.0, 0.1, "flux"), "thin_skin")] {
        assert_eq!(huygens::check(&scenario(scene), &huygens::Options::default()).unwrap().warnings[0].code, code);
    }
    for (degrees, wall) in [(25f64, 3.0), (0.0, 1.0)] {
        let found = run(guide(degrees, wall, "flux"));
        let [near, far] = ["near", "far"].map(|name| numbers(&found[name]["power"]));
        for (place, frequency) in frequencies.into_iter().enumerate() {
            let (resistance, cut_off) =
                (20.0 * std::f64::consts::PI * (frequency / conductivity).sqrt(), (C / 2.0 / gap / frequency).powi(2));
            let lost = 4.0 * resistance / (376.73 * gap) * cut_off / (1.0 - cut_off).sqrt() * 50.0
                / degrees.to_radians().cos();
            below("loss", ((near[place] / far[place]).ln() / lost - 1.0).abs(), 0.05);
        }
    }
}

#[test]
fn a_plug_between_two_sheets_is_a_slab_wherever_they_lie() {
    let frequencies = [6.0, 9.0, 12.0];
    for (shift, overshoot) in [(0.0, 0.0), (0.13, 0.0), (0.31, 2.0), (0.4, 0.0)] {
        let sheet = |y: f64| json!({"shape": "box", "center": [0, y + shift], "size": [999, 0], "material": "pec"});
        let line = |x: f64| json!({"type": "mode", "from": [x, shift - 3.1 - overshoot], "to": [x, shift + 3.1]});
        let monitor = |x: f64| with(line(x), json!({"frequencies": frequencies}));
        let found = run(json!({
            "domain": {"size": [50, 12], "cell": 0.5, "polarization": "Hz"},
            "objects": [{"shape": "box", "center": [0.2, shift], "size": [7.3, 6.2], "material": {"epsilon": 3}}, sheet(-3.1), sheet(3.1)],
            "sources": [line(-20.0)],
            "monitors": {"before": monitor(-15.0), "behind": monitor(15.0)},
        }));
        let wanted = |side: usize| frequencies.map(|own| airy(3.0.into(), 1.0.into(), 7.3, own)[side].sqrt());
        below("S11", distance(&found["before"]["modes"][0]["s_backward"]["amplitude"], &wanted(0)), 2e-3);
        below("S21", distance(&found["behind"]["modes"][0]["s_forward"]["amplitude"], &wanted(1)), 3e-4);
    }
}
