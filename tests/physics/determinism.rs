//! The same bits however a run is split up.

use huygens::{Options, Simulation};
use serde_json::{Value, json};

use crate::screens;
use crate::stability::random_scene;
use crate::support::*;

/// The result without the keys that tell how it was run, and the threads that it had.
pub fn bits(scene: &Value, threads: usize, batch: u64) -> (String, usize) {
    let mut simulation = Simulation::new(&scenario(scene.clone()), &Options::default().with_threads(threads)).unwrap();
    while simulation.advance(batch).unwrap().stopped_by.is_none() {}
    let result = simulation.result().unwrap();
    // What the field does after the end must not reach the result.
    simulation.idle(50).unwrap();
    assert_eq!(simulation.result().unwrap(), result);
    (json!([result.monitors, result.run.steps]).to_string(), result.run.threads)
}

/// Scenes of everything at once.
pub fn scenes() -> [Value; 4] {
    let watched = |scene: Value, boundaries: Value| {
        let monitors = json!({"at": {"type": "probe", "position": [-50, 44], "frequencies": [4]}, "map": {"type": "field_map", "frequencies": [4]}, "energy": {"type": "energy"}});
        let mut scene = with(scene, json!({"domain": {"cell": 0.8}, "monitors": monitors, "stop": {"steps": 700}}));
        scene["domain"]["boundaries"] = boundaries;
        scene
    };
    let kerr = json!({"objects": [{"shape": "circle", "center": [0, 20], "radius": 20, "material": {"epsilon": 2, "kerr": 1e-3}}], "waveform": {"type": "continuous", "frequency": 4}});
    let mut nonlinear = watched(random_scene(1), json!({"x": "mur", "y": "liao"}));
    (nonlinear["objects"], nonlinear["waveform"]) = (kerr["objects"].clone(), kerr["waveform"].clone());
    let slanted = json!({"domain": {"size": [200, 101]}, "sources": [{"type": "plane_wave", "direction": 20}]});
    [
        watched(random_scene(3), json!("pml")),
        watched(random_scene(6), json!("periodic")),
        nonlinear,
        watched(with(random_scene(7), slanted), json!({"y": "periodic"})),
    ]
}

#[test]
fn threads_and_batches_do_not_change_a_bit() {
    for scene in scenes() {
        let wanted = bits(&scene, 1, u64::MAX).0;
        for (threads, batch) in [(1, 7), (2, 1000), (3, 45), (4, 1)] {
            let (found, used) = bits(&scene, threads, batch);
            assert!(
                found == wanted && used == threads,
                "{threads} threads, of which {used} were used, in batches of {batch}"
            );
        }
    }
}

#[test]
fn screens_and_edge_elements_take_threads_and_keep_their_bits() {
    let driven = json!({
        "solver": "fem",
        "domain": {"size": [23, 10], "boundaries": "pec"},
        "objects": [{"shape": "box", "center": [3, -2], "size": [7, 6], "material": {"epsilon": 2.2}}],
        "monitors": {"modes": {"type": "modes", "count": 3, "frequencies": [7, 8, 9, 10, 11]}},
    });
    for scene in [screens::screens(screens::disc(), 1.0, &[7.0, 8.0, 9.0, 10.0]), driven] {
        let (found, used) = bits(&scene, 3, 2);
        assert!(found == bits(&scene, 1, u64::MAX).0 && used == 3, "{used} threads");
    }
    let large = screens::screens(screens::disc(), 0.2, &[9.0]);
    assert!(bits(&large, 3, 5) == (bits(&large, 1, 1).0, 2));
}
