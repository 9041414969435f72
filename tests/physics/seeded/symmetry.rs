//! Scenes that must scatter alike when they are mirrored, turned by a right angle, or halved by a plane of symmetry.

use serde_json::{Value, json};

use super::Dice;
use crate::support::*;

/// A map of the xy plane onto itself that keeps the grid.
type Map = [[f64; 2]; 2];

const SAME: Map = [[1.0, 0.0], [0.0, 1.0]];
const MIRRORED: Map = [[1.0, 0.0], [0.0, -1.0]];
const TURNED: Map = [[0.0, -1.0], [1.0, 0.0]];

/// Up to three bodies of any material, each once for every map. The first map also carries the wave, along x.
fn scene(seed: u64, dimensions: usize, maps: &[Map]) -> Value {
    let (mut dice, mut objects) = (Dice::of_scene(seed), Vec::new());
    let moved = |map: Map, [x, y, z]: [f64; 3]| [map[0][0] * x + map[0][1] * y, map[1][0] * x + map[1][1] * y, z];
    for number in 0..=seed % 3 {
        let class = dice.below(8);
        let material = if class < 6 { dice.material(class) } else { json!("pec") };
        let (centre, degrees) = ([(); 3].map(|()| dice.evenly(-4.0, 4.0)), dice.evenly(-60.0, 180.0).max(0.0));
        let radii = [dice.evenly(3.0, 6.0), dice.between(1.2, 5.0), dice.evenly(2.0, 5.0)];
        let shape = match (seed / 3 + number) % 2 {
            0 => json!({"shape": if dimensions == 2 { "ellipse" } else { "ellipsoid" }, "radii": radii[..dimensions]}),
            _ => json!({"shape": "box", "size": radii.map(|radius| 1.6 * radius)[..dimensions]}),
        };
        for &map in maps {
            let [x, y, _] = moved(map, [degrees.to_radians().cos(), degrees.to_radians().sin(), 0.0]);
            let place = json!({"center": moved(map, centre)[..dimensions], "rotation": y.atan2(x).to_degrees(), "material": material});
            objects.push(with(shape.clone(), place));
        }
    }
    let (direction, is_along_z) = (moved(maps[0], [1.0, 0.0, 0.0]), seed % 4 == 1);
    let mut wave = json!({"type": "plane_wave", "direction": direction[..dimensions]});
    let domain = if dimensions == 2 {
        json!({"size": [36, 36], "cell": 1, "polarization": if is_along_z { "Ez" } else { "Hz" }})
    } else {
        wave["polarization"] = json!(if is_along_z { [0.0, 0.0, 1.0] } else { moved(maps[0], [0.0, 1.0, 0.0]) });
        json!({"size": [36, 36, 36], "cell": 2, "pml_layers": 5})
    };
    json!({
        "domain": domain,
        "objects": objects,
        "sources": [wave],
        "waveform": {"type": "pulse", "frequency": 3, "bandwidth": 3},
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [2.5, 3, 4]}},
        "stop": {"steps": if dimensions == 2 { 2000 } else { 1000 }},
    })
}

/// The largest change of the extinction, over its peak.
fn change(seeds: impl IntoIterator<Item = u64>, dimensions: usize) -> f64 {
    let extinction = |scene: Value| run_anyway(scene)["cs"]["extinction"].take();
    let mut worst: f64 = 0.0;
    for seed in seeds {
        let plain = numbers(&extinction(scene(seed, dimensions, &[SAME])));
        let mut misses =
            [MIRRORED, TURNED].map(|map| error(&extinction(scene(seed, dimensions, &[map])), &plain)).to_vec();
        if dimensions == 3 {
            let whole = scene(seed, dimensions, &[SAME, MIRRORED]);
            let half =
                with(whole.clone(), json!({"domain": {"symmetry": {"y": if seed % 4 == 1 { "pmc" } else { "pec" }}}}));
            misses.push(error(&extinction(half), &numbers(&extinction(whole))));
        }
        println!("seed {seed} in {dimensions}D: {misses:.5?}");
        worst = worst.max(largest(misses));
    }
    worst
}

#[test]
fn a_few_random_scenes_keep_their_symmetries() {
    below("2D", change(0..6, 2), 1e-3);
    below("3D", change(0..2, 3), 3e-3);
}

#[test]
fn a_body_that_touches_a_conductor_can_be_turned() {
    below("change", change([28, 35, 58, 76, 100, 115, 131, 140], 2), 1e-3);
}

#[test]
#[ignore = "takes minutes"]
fn many_random_scenes_keep_their_symmetries() {
    below("2D", change(6..150, 2), 1e-3);
    // The worst are beads of under three cells that meet at a sharp angle, one of them plasmonic.
    below("3D", change(2..30, 3), 0.04);
}
