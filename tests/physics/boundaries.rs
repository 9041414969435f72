//! What the domain's sides send back.

use serde_json::{Value, json};

use crate::support::*;

fn echo(polarization: &str, boundaries: Value, layers: u32) -> f64 {
    let mut domain = json!({"size": [600, 560], "cell": 5, "polarization": polarization, "boundaries": boundaries});
    if layers != 10 {
        domain["pml_layers"] = json!(layers);
    }
    let found = run(json!({
        "domain": domain,
        "sources": [{"type": "point", "position": [12, -7]}],
        "waveform": {"type": "pulse", "frequency": 3, "bandwidth": 2},
        "monitors": {"echo": {"type": "boundary_reflection"}},
        "stop": {"max_steps": 1200},
    }));
    numbers(&found["echo"]["energy_fraction"])[0]
}

#[test]
fn walls_send_everything_back() {
    for (polarization, wall) in [("Ez", "pec"), ("Ez", "pmc"), ("Hz", "pec"), ("Hz", "pmc")] {
        below("echo of walls, less 1", (echo(polarization, json!(wall), 10) - 1.0).abs(), 1e-5);
    }
}

#[test]
fn one_wall_sends_back_the_share_that_falls_on_it() {
    let angle = (288.0f64 / 273.0).atan() + (312.0f64 / 273.0).atan();
    below(
        "echo of one wall",
        (echo("Ez", json!({"y-": "pec"}), 10) * std::f64::consts::TAU / angle - 1.0).abs(),
        1.5e-3,
    );
}

#[test]
fn cpml_reflects_less_than_liao_and_liao_less_than_mur() {
    for polarization in ["Ez", "Hz"] {
        let [pml, liao, mur] = ["pml", "liao", "mur"].map(|kind| echo(polarization, json!(kind), 10));
        below("echo of 10 layers", pml, 4e-9);
        below("echo of Liao", liao, 1e-5);
        below("echo of Mur", mur, 3e-4);
        assert!(pml < liao && liao < mur && echo(polarization, json!("pml"), 4) > 100.0 * pml);
    }
}

/// At θ from the normal, the amplitude that comes back is ((1 - cos θ)/(1 + cos θ))².
#[test]
fn murs_condition_reflects_a_slanted_wave_as_its_theory_says() {
    for polarization in ["Ez", "Hz"] {
        let scene = with(
            layers(100.0, 1.0, polarization, json!([]), json!([3])),
            json!({"domain": {"boundaries": {"x+": "mur"}}}),
        );
        let found = &run_anyway(with(scene, json!({"monitors": {"rt": {"angles": [45, 60]}}})))["rt"]["by_angle"][0];
        let exact = [45.0f64, 60.0].map(|degrees| (degrees.to_radians() / 2.0).tan().powi(8));
        below("Mur against angle", error(&found["reflectance"], &exact), 0.03);
    }
}

#[test]
fn energy_stays_in_a_closed_box_and_is_what_the_source_gave() {
    let found = run_anyway(json!({
        "domain": {"size": [300, 200], "cell": 2, "boundaries": "pec"},
        "sources": [{"type": "point", "position": [31, 12]}],
        "waveform": {"type": "pulse", "frequency": 3, "bandwidth": 2},
        "monitors": {"energy": {"type": "energy"}, "at": {"type": "probe", "position": [31, 12]}},
        "stop": {"steps": 4000},
    }));
    let energy = numbers(&found["energy"]["energy"]);
    let late = &energy[energy.len() / 2..];
    below("energy's ripple", largest(late.iter().map(|energy| energy / late[0] - 1.0)), 2e-3);
    let signal = huygens_model::signal::Signal::pulse(3e9, 2e9 / huygens_model::signal::WIDTH_PER_DEVIATION);
    let (time, field) = (numbers(&found["at"]["time"]), numbers(&found["at"]["fields"]["Ez"]));
    let work: f64 = time.iter().zip(&field).map(|(&now, field)| -field * signal.at(now).re * time[1]).sum();
    below("energy against work", (late[0] / work - 1.0).abs(), 2e-4);
}
