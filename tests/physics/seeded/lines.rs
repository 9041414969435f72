//! Endless coaxial lines, whose core may be off centre, against their characteristic impedance.

use num_complex::Complex64;
use serde_json::json;

use super::{Dice, Tally};
use crate::support::*;

/// Low enough for the port's own inductance to be small.
const FREQUENCY: f64 = 0.1;

fn survey(seeds: std::ops::Range<u64>) {
    let mut tally = Tally::default();
    for seed in seeds {
        let mut dice = Dice::of_scene(seed);
        let (outer, inner, offset) = (dice.evenly(7.5, 9.0), dice.evenly(2.0, 3.5), dice.evenly(0.0, 1.5));
        let [x, y] = [(); 2].map(|()| dice.evenly(-0.5, 0.5));
        let metal = [json!("pec"), json!("copper")][dice.below(2)].clone();
        let mut filling = dice.material(0);
        filling["conductivity"] = json!(if seed % 2 == 0 { 0.0 } else { dice.between(1e-4, 3e-3) });
        let rod = |x: f64, radius: f64, material| json!({"shape": "cylinder", "from": [x, y, -99], "to": [x, y, 99], "radius": radius, "material": material});
        let scene = json!({
            "domain": {"size": [22, 22, 30], "cell": [1, 1, 3], "boundaries": {"x": "pec", "y": "pec"}, "symmetry": {"z": "pmc"}},
            "objects": [{"shape": "box", "center": [0, 0, 0], "size": [99, 99, 999], "material": metal}, rod(x, outer, &filling), rod(x + offset, inner, &metal)],
            "sources": [{"type": "port", "from": [x + offset + inner, y, 0], "to": [x + outer, y, 0]}],
            "waveform": {"type": "gaussian", "delay": "1 ns"},
            "monitors": {"feed": {"type": "port", "frequencies": [FREQUENCY]}},
        });
        let result = attempt(scene.clone()).unwrap_or_else(|error| panic!("{error}: {scene}"));
        let shape = ((outer * outer + inner * inner - offset * offset) / (2.0 * outer * inner)).acosh();
        // The port feeds both ways.
        let wanted: Complex64 = 59.958 * shape / permittivity(&filling, FREQUENCY).sqrt() / 2.0;
        tally.add(&scene, &result, error(&result["monitors"]["feed"]["resistance"], &[wanted.re]), 0.05);
    }
    tally.check();
}

#[test]
fn a_few_random_lines_are_right_or_warn() {
    survey(0..2);
}

#[test]
#[ignore = "takes minutes"]
fn many_random_lines_are_right_or_warn() {
    survey(2..40);
}
