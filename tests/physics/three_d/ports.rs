//! Wave ports, modes and ports with a width, against the closed forms of guides and lines.

use std::f64::consts::{PI, TAU};

use huygens::{Error, Options};
use num_complex::Complex64;
use serde_json::{Value, json};

use super::layer;
use crate::support::*;

const WIDTH: f64 = 22.86;

fn port(z: f64, size: [f64; 2]) -> Value {
    json!({"type": "wave_port", "center": [0, 0, z], "size": [size[0], size[1], 0], "direction": [0, 0, -z.signum()]})
}

/// WR-90 between two ports that lie off the grid's planes.
pub fn guide(cell: f64, objects: Value, frequencies: Value) -> Value {
    json!({
        "domain": {"size": [WIDTH, 10.16, 50.8], "cell": [cell, 1.27, cell], "boundaries": {"x": "pec", "y": "pec"}},
        "objects": objects,
        "sources": [port(-20.1, [WIDTH, 10.16]), port(19.3, [WIDTH, 10.16])],
        "monitors": {"s": {"type": "s_parameters", "frequencies": frequencies}},
    })
}

/// Of TE10, 1/mm.
fn beta(epsilon: Complex64, frequency: f64) -> Complex64 {
    (epsilon * (TAU * frequency / C).powi(2) - (PI / WIDTH).powi(2)).sqrt()
}

#[test]
fn a_lossy_plug_has_the_phases_of_its_line_and_converges_at_second_order() {
    let (material, frequencies) = (json!({"epsilon": 2.55, "conductivity": 0.05}), [8.5, 9.1, 9.7, 10.3, 10.9, 11.5]);
    let exact = frequencies.map(|frequency| {
        let (outside, inside) = (beta(1.0.into(), frequency), beta(permittivity(&material, frequency), frequency));
        let (step, passage) = ((outside - inside) / (outside + inside), (-Complex64::I * inside * 11.3).exp());
        let (echoes, over) = (1.0 - (step * passage).powi(2), |way: f64| (-Complex64::I * outside * way).exp());
        let (back, through) = (step * (1.0 - passage * passage) / echoes, (1.0 - step * step) * passage / echoes);
        [back * over(31.4), through * over(28.1), through * over(28.1), back * over(24.8)]
    });
    let errors = [1.27, 0.635].map(|cell| {
        let found = run(guide(cell, json!([layer(-4.4, 6.9, material.clone())]), json!(frequencies)));
        largest(phasors(&found["s"]["s"]).iter().zip(exact.as_flattened()).map(|(a, b)| (a - b).norm()))
    });
    assert!(order("plug between wave ports", &errors) > 1.7);
    below("plug between wave ports", errors[1], 0.015);
}

#[test]
fn an_empty_guide_reflects_nothing_and_warns_below_its_cutoff() {
    let result = attempt(guide(1.27, json!([]), json!({"from": 6, "to": 12, "count": 7}))).unwrap();
    assert!(result["warnings"].as_array().unwrap().iter().any(|own| own["code"] == "below_cutoff"));
    let (s, indices) =
        (numbers(&result["monitors"]["s"]["s"]["amplitude"]), &result["monitors"]["s"]["effective_index"]);
    assert_eq!(s[..4], [0.0; 4]);
    below("echo of an empty guide", largest(s[8..].iter().step_by(4).copied()), 1e-3);
    let exact = |frequency: f64| [beta(1.0.into(), frequency).re * C / (TAU * frequency); 2];
    below("effective index", distance(indices, [6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0].map(exact).as_flattened()), 4e-3);
}

#[test]
fn an_iris_passes_what_mode_matching_gives() {
    let jaws = json!([{"shape": "box", "center": [10, 0, 0.3], "size": [10, 20, 2], "material": "pec", "mirror": "x"}]);
    let mut scene =
        with(guide(1.0, jaws, json!([10])), json!({"domain": {"grid": "graded", "symmetry": {"x": "pmc"}}}));
    scene["domain"].as_object_mut().unwrap().remove("cell");
    below("iris, dB", (20.0 * numbers(&run(scene)["s"]["s"]["amplitude"])[2].log10() + 7.85).abs(), 0.1);
}

#[test]
fn a_copper_strip_and_a_wires_sleeve_warn() {
    let codes = |objects: Value| {
        let plan = huygens::check(
            &scenario(json!({
                "domain": {"size": [20, 20, 30], "cell": 1},
                "objects": objects,
                "sources": [{"type": "port", "from": [0, 0, -1], "to": [0, 0, 1]}],
                "monitors": {"s": {"type": "s_parameters", "frequencies": [2]}},
            })),
            &Options::default(),
        );
        Vec::from_iter(plan.unwrap().warnings.into_iter().map(|own| own.code))
    };
    let wire = json!({"shape": "wire", "from": [0, 0, -9], "to": [0, 0, 9], "radius": 0.2});
    let strip =
        |width: f64| json!({"shape": "box", "center": [0, 0, -12], "size": [99, width, 0.035], "material": "copper"});
    let sleeve = |x: f64| json!({"shape": "cylinder", "from": [x, 0, -9], "to": [x, 0, 9], "radius": 0.6, "material": {"epsilon": 4}});
    assert_eq!(codes(json!([strip(3.0), sleeve(0.0), wire])), ["edge_loss", "small_feature"]);
    assert!(codes(json!([strip(99.0), sleeve(5.0), wire])).is_empty());
}

fn tube(radius: f64, core: Value) -> Value {
    let rod = |radius: f64, material: Value| json!({"shape": "cylinder", "from": [0, 0, -99], "to": [0, 0, 99], "radius": radius, "material": material});
    let objects = [layer(-99.0, 99.0, "pec"), rod(radius, core), rod(radius / 3.35, json!("pec"))];
    json!({
        "domain": {"size": [2.4 * radius, 2.4 * radius, 2.4 * radius], "cell": [radius / 8.0, radius / 8.0, radius / 5.0], "pml_layers": 6},
        "objects": objects,
        "sources": [port(-0.7 * radius, [2.3 * radius; 2]), port(0.7 * radius, [2.3 * radius; 2])],
    })
}

#[test]
fn a_coaxial_line_has_its_impedance_in_any_part_of_it() {
    let whole = with(
        tube(5.0, json!({"epsilon": 2.1})),
        json!({"monitors": {"s": {"type": "s_parameters", "frequencies": [3, 5]}}}),
    );
    for symmetry in [json!({}), json!({"x": "pmc", "y": "pmc"})] {
        let found = run(with(whole.clone(), json!({"domain": {"symmetry": symmetry}})))["s"].take();
        below("coaxial impedance", error(&found["line_impedance"], &[59.9585 * 3.35f64.ln() / 2.1f64.sqrt(); 4]), 0.01);
        below("its index", error(&found["effective_index"], &[2.1f64.sqrt(); 4]), 2e-3);
        below("its echo", numbers(&found["s"]["amplitude"])[0], 1e-3);
    }
}

#[test]
fn a_round_guides_two_polarizations_stay_apart() {
    let mut scene = tube(10.0, json!("vacuum"));
    scene["objects"].as_array_mut().unwrap().pop();
    scene["sources"] = json!([with(port(-7.0, [23.0; 2]), json!({"type": "mode", "mode": 1}))]);
    let across =
        |kind: &str| json!({"type": kind, "center": [0, 0, 5.3], "size": [23, 23, 0], "frequencies": [10.5, 11]});
    let monitors = json!({"m": with(across("mode"), json!({"count": 3})), "f": across("flux"), "at": {"type": "probe", "position": [0, 0, 0], "frequencies": [10.75]}});
    let found = run(with(scene, json!({"monitors": monitors})));
    let (modes, exact) = (
        &found["m"]["modes"],
        [10.5, 11.0].map(|frequency: f64| (1.0 - (1.841_18 * C / (TAU * 10.0 * frequency)).powi(2)).sqrt()),
    );
    below("TE11", error(&modes[1]["effective_index"], &exact), 0.01);
    below("the launched one", error(&modes[1]["s_forward"]["amplitude"], &[1.0; 2]), 5e-3);
    below("the other", largest(numbers(&modes[0]["s_forward"]["amplitude"])), 1e-3);
    assert_eq!(numbers(&modes[2]["effective_index"]), [0.0; 2]);
    below("flux", error(&found["f"]["fraction"], &[1.0; 2]), 0.01);
    below("peak field", error(&found["at"]["spectrum"]["Ey"]["amplitude"], &[1.0]), 0.06);
}

/// A strip of 50 Ω that runs out of the domain from a lumped port, with a wave port on it.
fn microstrip(width: f64) -> Value {
    json!({
        "domain": {"size": [16, 24, 10], "grid": "graded", "pml_layers": 6, "boundaries": {"z-": "pec"}, "symmetry": {"y": "pmc"}},
        "objects": [layer(-5.0, -4.206, json!({"epsilon": 2.2})),
                    {"shape": "box", "center": [15, 0, -4.206], "size": [40, 2.413, 0], "material": "pec"}],
        "sources": [{"type": "port", "from": [-5, 0, -5], "to": [-5, 0, -4.206], "width": [0, width, 0]},
                    {"type": "wave_port", "center": [4, 0, 0], "size": [0, 24, 10], "direction": [-1, 0, 0]}],
        "monitors": {"s": {"type": "s_parameters", "frequencies": [3, 10]}},
    })
}

#[test]
fn a_port_as_wide_as_its_strip_matches_it() {
    let [wide, thin] = [2.413, 0.0].map(|width| run(microstrip(width))["s"].take());
    // Hammerstad and Jensen's static values.
    below("microstrip's impedance", (numbers(&wide["line_impedance"])[1] / 50.48 - 1.0).abs(), 0.02);
    below("its index", (numbers(&wide["effective_index"])[1] / 1.371 - 1.0).abs(), 3e-3);
    let [wide, thin] = [wide, thin].map(|own| phasors(&own["s"]));
    below("echo of a wide port at 10 GHz", wide[4].norm(), 0.028);
    assert!(thin[4].norm() > 0.1);
    let delay = Complex64::cis(-TAU * 3.0 / C * 1.371 * 9.0);
    below("what passes from one kind to the other", (wide[2] * wide[2] - delay * delay).norm(), 0.1);
}

#[test]
fn each_refusal_names_its_place_and_cause() {
    let plain = guide(1.27, json!([]), json!([10]));
    let one = |changes: Value| json!({"sources": [with(port(-20.0, [WIDTH, 10.16]), changes)]});
    let cases = [
        (one(json!({"mode": 3})), "sources[0]", "cut-off"),
        (one(json!({"size": [1, 2, 3]})), "sources[0].size", "exactly one"),
        (one(json!({"direction": [1, 0, 1]})), "sources[0].direction", "along z"),
        (one(json!({"center": [0, 0, -40]})), "sources[0].center", "outside"),
        (json!({"domain": {"boundaries": {"x": "pml", "y": "pml"}}}), "sources[0]", "no guide"),
        (json!({"domain": {"boundaries": {"z-": "pec"}}}), "sources[0]", "does not absorb"),
        (json!({"objects": [layer(-21.0, 0.0, json!({"epsilon": 2}))]}), "sources[0]", "changes"),
        (json!({"objects": [layer(-99.0, 0.0, "pec")]}), "sources[0]", "in a conductor"),
        (
            json!({"objects": [{"shape": "wire", "from": [0, 0, -24], "to": [0, 0, 0], "radius": 0.1}]}),
            "sources[0]",
            "thin wire",
        ),
        (json!({"domain": {"grid": "graded", "refinement": 300}}), "domain.grid", "refinement"),
    ];
    let cases = cases.map(|(changes, place, cause)| (with(plain.clone(), changes), place, cause));
    for (scene, place, cause) in
        cases.into_iter().chain([(microstrip(4.0), "sources[0].width", "touches no conductor")])
    {
        let text = huygens::check(&scenario(scene), &Options::default())
            .err()
            .as_ref()
            .map(Error::to_string)
            .unwrap_or_default();
        assert!(text.starts_with(&format!("{place}:")) && text.contains(cause), "{place}, {cause}: {text}");
    }
}
