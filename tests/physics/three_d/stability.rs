//! Scenes of everything at once: they must stay stable, and give the same bits however they are run.

use serde_json::{Value, json};

use super::plane_wave;
use crate::determinism::bits;
use crate::support::*;

/// Lossless bodies, sheets, wires and loads at random, in a closed box.
pub fn random_scene(seed: u64) -> Value {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1;
    let mut between = |low: f64, high: f64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * (state >> 11) as f64 / (1u64 << 53) as f64
    };
    let materials = [
        json!("pec"),
        json!({"index": 3}),
        json!({"poles": [{"type": "drude", "plasma": 20, "damping": 0}]}),
        json!("pmc"),
        json!({"epsilon": 0.6, "mu": 3}),
    ];
    let object = |number: u64| {
        let mut three = |low: f64, high: f64| [(); 3].map(|()| between(low, high));
        let (at, other, rotation, size) = (three(-14.0, 14.0), three(-14.0, 14.0), three(0.0, 90.0), three(3.0, 9.0));
        let material = &materials[((seed + number) % 5) as usize];
        match number {
            0 => json!({"shape": "ellipsoid", "center": at, "radii": size, "rotation": rotation, "material": material}),
            1 => json!({"shape": "cone", "from": at, "to": other, "radii": [size[0], 1], "material": material}),
            2 => {
                json!({"shape": "box", "center": at, "size": size.map(|side| 2.0 * side), "rotation": rotation, "material": material})
            }
            3 => {
                json!({"shape": "box", "center": at, "size": [17, 11, 0], "rotation": rotation.map(|angle| angle * (seed % 2) as f64), "material": "pec"})
            }
            4 => json!({"shape": "wire", "points": [at, other, [16, 16, -18]], "radius": size[0] / 7.0}),
            _ => json!({"shape": "load", "from": [16, 16, -18], "to": [16, 16, -16.5], "capacitance": 1e-15}),
        }
    };
    let side = |axis: u64| ["pec", "periodic", "pmc"][((seed + axis) % 3) as usize];
    json!({
        "domain": {"size": [36, 36, 36], "cell": if seed.is_multiple_of(3) { json!([3, 2, 3]) } else { json!(3) }, "boundaries": {"x": side(0), "y": side(1), "z": side(2)}},
        "objects": (0..6).map(object).collect::<Vec<_>>(),
        "sources": (["Ex", "Hy"].map(|component| json!({"type": "point", "position": [-16.5, 16, 16.2], "component": component}))),
        "waveform": {"type": "pulse", "frequency": 4},
        "monitors": {"energy": {"type": "energy"}},
        "stop": {"steps": 4000},
    })
}

#[test]
fn energy_is_conserved_among_random_lossless_objects() {
    for seed in 0..6 {
        let energy = numbers(&run_anyway(random_scene(seed))["energy"]["energy"]);
        let means: Vec<f64> = energy.rchunks(40).take(2).map(|part| part.iter().sum()).collect();
        below("drift", (means[0] / means[1] - 1.0).abs(), 0.05);
    }
}

/// Long enough in z to be split.
pub fn scenes() -> [Value; 2] {
    let changes = json!({
        "domain": {"size": [36, 36, 150]},
        "monitors": {"map": {"type": "field_map", "normal": "x", "frequencies": [4]}},
        "stop": {"steps": 200},
    });
    let mut open = with(random_scene(1), changes.clone());
    open["domain"] = json!({"size": [54, 54, 120], "cell": 3, "pml_layers": 3});
    open["sources"] = plane_wave([1.0, 2.0, 3.0], "p");
    open["monitors"]["cs"] = json!({"type": "cross_sections", "frequencies": [4]});
    let mut closed = with(random_scene(2), changes);
    closed["objects"].as_array_mut().unwrap().extend([
        json!({"shape": "sphere", "center": [9, -8, 30], "radius": 14, "material": "muscle"}),
        json!({"shape": "wire", "from": [11, -9, -50], "to": [6, -7, 60], "radius": 0.1, "material": "copper"}),
    ]);
    [closed, open]
}

#[test]
fn threads_and_batches_do_not_change_a_bit() {
    for scene in scenes() {
        let wanted = bits(&scene, 1, u64::MAX).0;
        for (threads, batch) in [(2, 7), (3, 1000)] {
            assert!(
                bits(&scene, threads, batch) == (wanted.clone(), threads),
                "{threads} threads in batches of {batch}"
            );
        }
    }
}
