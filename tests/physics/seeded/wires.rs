//! Short dipoles at any slant, whose impedance in a medium is that in vacuum over ε(ω).

use num_complex::Complex64;
use serde_json::{Value, json};

use super::Dice;
use crate::support::*;

const FREQUENCY: f64 = 3.0;

fn survey(seeds: std::ops::Range<u64>) {
    for seed in seeds {
        let mut dice = Dice::of_scene(seed);
        let [middle, arm] = [0.02, 0.12].map(|reach| [(); 3].map(|()| dice.evenly(-reach, reach)));
        let stretch = 0.12 / arm.iter().map(|part| part * part).sum::<f64>().sqrt();
        let at = |share: f64| [0, 1, 2].map(|axis| middle[axis] + share * stretch * arm[axis]);
        let radius = dice.between(2e-4, 4e-3);
        // A good conductor is no medium for a wire.
        let medium = dice.material([1, 3, 4, 5, 0][seed as usize % 5]);
        let scene = |background: &Value| {
            json!({
                "domain": {"size": [0.4, 0.4, 0.4], "cell": 0.04, "boundaries": "pec", "background": background},
                "objects": [{"shape": "wire", "from": at(-1.0), "to": at(1.0), "radius": radius}],
                "sources": [{"type": "port", "from": at(-0.15), "to": at(0.15), "impedance": 2000}],
                "waveform": {"type": "gaussian", "delay": "0.15 ns"},
                "monitors": {"feed": {"type": "port", "frequencies": [FREQUENCY]}},
            })
        };
        let [empty, filled] = [&json!("vacuum"), &medium].map(|own| attempt(scene(own)).unwrap());
        let impedance = |result: &Value| {
            let [resistance, reactance] =
                ["resistance", "reactance"].map(|key| numbers(&result["monitors"]["feed"][key])[0]);
            Complex64::new(resistance, reactance)
        };
        let miss = (impedance(&filled) * permittivity(&medium, FREQUENCY) / impedance(&empty) - 1.0).norm();
        below(&format!("seed {seed}, {medium}"), miss, 0.01);
    }
}

#[test]
fn a_few_random_wires_in_media_are_right() {
    survey(0..3);
}

#[test]
#[ignore = "takes minutes"]
fn many_random_wires_in_media_are_right() {
    survey(3..60);
}
