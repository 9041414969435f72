//! Passive scenes whose bodies meet the open sides. None may grow.

use serde_json::{Value, json};

use crate::determinism::bits;
use crate::stability::dice;
use crate::support::*;

fn optical(scene: Value) -> Value {
    let common = json!({
        "units": {"length": "nm", "frequency": "THz"},
        "waveform": {"type": "pulse", "frequency": 500, "bandwidth": 300},
        "monitors": {"energy": {"type": "energy"}},
    });
    with(common, scene)
}

/// The highest energy in each tenth of a run, dB.
fn tenths(result: &Value) -> [f64; 10] {
    let energy = &result["monitors"]["energy"];
    let (time, mut highest) = (numbers(&energy["time"]), [f64::MIN; 10]);
    for (now, level) in time.iter().zip(numbers(&energy["energy_db"])) {
        let tenth = (now / time[time.len() - 1] * 9.999) as usize;
        highest[tenth] = highest[tenth].max(level);
    }
    highest
}

fn has_passive_layers(result: &Value) -> bool {
    result["warnings"].as_array().unwrap().iter().any(|warning| warning["code"] == "passive_layers")
}

/// Up to three bodies of any material, which may cross any kind of side. The side x+ is open.
fn random_scene(seed: u64, dimensions: usize) -> Value {
    let mut roll = dice(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let is_plane = dimensions == 2;
    let cells = if is_plane { 16.0 } else { 7.0 };
    let size: Vec<f64> = (0..dimensions).map(|_| 20.0 * roll(cells, 1.7 * cells).round()).collect();
    let kinds = &["pmc", "pec", "pml", "pml", "pml", "mur", "liao", "liao"][..if is_plane { 8 } else { 5 }];
    let mut boundaries = json!({});
    for axis in &["x", "y", "z"][..dimensions] {
        let is_periodic = *axis != "x" && roll(0.0, 1.0) < 0.25;
        for side in [format!("{axis}-"), format!("{axis}+")] {
            let kind = kinds[roll(if side == "x+" { 2.0 } else { 0.0 }, kinds.len() as f64) as usize];
            boundaries[side] = json!(if is_periodic { "periodic" } else { kind });
        }
    }
    let materials = [
        json!("pec"),
        json!("pmc"),
        json!("bk7"),
        json!("ag-johnson"),
        json!("au-rakic"),
        json!({"epsilon": roll(2.0, 12.0)}),
        json!({"epsilon": 4, "conductivity": 2e4}),
        if is_plane { json!({"epsilon": [1, 9, 3], "rotation": 25}) } else { json!({"epsilon": [1, 9, 3]}) },
        json!({"poles": [{"type": "drude", "plasma": roll(500.0, 1500.0), "damping": 0}]}),
        json!({"epsilon": 2, "poles": [{"type": "lorentz", "strength": 2, "resonance": roll(560.0, 760.0), "damping": 3}]}),
    ];
    let object = |_| {
        let mut each = |low: f64, high: f64| size.iter().map(|side| side * roll(low, high)).collect::<Vec<_>>();
        let (center, radii, mut sides) = (each(-0.55, 0.55), each(0.08, 0.3), each(0.04, 0.25));
        sides[0] *= 8.0;
        let rotation = if is_plane { json!(roll(0.0, 180.0)) } else { json!([(); 3].map(|()| roll(0.0, 90.0))) };
        let shape = match roll(0.0, 2.0) as u8 {
            0 => json!({"shape": if is_plane { "ellipse" } else { "ellipsoid" }, "radii": radii}),
            _ => json!({"shape": "box", "size": sides}),
        };
        with(shape, json!({"center": center, "rotation": rotation, "material": materials[roll(0.0, 10.0) as usize]}))
    };
    let mut objects: Vec<Value> = (0..1 + seed % 3).map(object).collect();
    // A hollow keeps the source out of conductors.
    let position: Vec<f64> = size.iter().map(|side| side * roll(-0.3, 0.3)).collect();
    let round = if is_plane { "circle" } else { "sphere" };
    objects.push(json!({"shape": round, "center": position, "radius": 32, "material": {"epsilon": 1}}));
    let own = match is_plane {
        true => json!({"polarization": if seed.is_multiple_of(4) { "Ez" } else { "Hz" }}),
        false => json!({"pml_layers": 5}),
    };
    optical(json!({
        "domain": with(json!({"size": size, "cell": 20, "boundaries": boundaries}), own),
        "objects": objects,
        "sources": [{"type": "point", "position": position}],
        "stop": {"steps": if is_plane { 12_000 } else { 4000 }},
    }))
}

fn none_grows(seeds: std::ops::Range<u64>, dimensions: usize) {
    for seed in seeds {
        let result = attempt(random_scene(seed, dimensions)).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        let levels = tenths(&result);
        let rise = levels[9] - levels[1..9].iter().copied().fold(f64::MAX, f64::min);
        println!("seed {seed}: {:.0} dB, {rise:+.1} dB, passive layers: {}", levels[9], has_passive_layers(&result));
        // The energy in the domain beats a little with that in the layers.
        assert!(rise < 2.0 || levels[9] < -85.0, "seed {seed} in {dimensions}D: {levels:?}");
    }
}

#[test]
fn a_few_random_scenes_do_not_grow() {
    none_grows(0..16, 2);
    none_grows(0..3, 3);
}

#[test]
#[ignore = "takes some minutes"]
fn many_random_scenes_do_not_grow() {
    none_grows(16..400, 2);
    none_grows(3..80, 3);
}

/// Between a pole's resonance and its zero, a slab guides backward waves, which a CPML amplifies.
pub fn polar_rod() -> Value {
    let material = json!({"poles": [{"type": "lorentz", "strength": 6, "resonance": 330, "damping": 0}], "epsilon": 2});
    optical(json!({
        "domain": {"size": [380, 420], "cell": 20, "polarization": "Hz"},
        "objects": [{"shape": "ellipse", "center": [23, 190], "radii": [27, 90], "rotation": 20, "material": material}],
        "sources": [{"type": "point", "position": [-21, 103]}],
        "stop": {"steps": 3000},
    }))
}

#[test]
fn a_polar_rod_that_crosses_a_side_does_not_grow() {
    let slab = json!({
        "objects": [{"shape": "box", "center": [3, 0, 430], "size": [90, 34, 900], "material": polar_rod()["objects"][0]["material"]}],
        "domain": {"size": [120, 120, 120], "cell": 20, "pml_layers": 4},
        "sources": [{"type": "point", "position": [-31, 33, -22]}],
        "stop": {"steps": 2500},
    });
    for scene in [polar_rod(), optical(slab)] {
        let result = attempt(scene).unwrap();
        let levels = tenths(&result);
        assert!(has_passive_layers(&result) && levels[9] < levels[4], "{levels:?}");
    }
}

#[test]
fn growth_under_a_continuous_wave_is_not_taken_for_slow_settling() {
    let mut scene = with(polar_rod(), json!({"stop": {"steps": 8000}}));
    scene["waveform"] = json!({"type": "continuous", "frequency": 400});
    let result = attempt(scene).unwrap();
    let energy = numbers(&result["monitors"]["energy"]["energy"]);
    let [early, late] = [1, 3].map(|quarter| largest(energy.chunks(energy.len() / 4).nth(quarter).unwrap().to_vec()));
    assert!(has_passive_layers(&result) && late < 2.0 * early, "{early} {late}");
}

#[test]
fn a_run_that_begins_again_gives_the_same_bits_however_it_is_split() {
    assert!(bits(&polar_rod(), 2, 45).0 == bits(&polar_rod(), 1, u64::MAX).0);
}

#[test]
fn a_conductor_beside_liaos_condition_gives_the_field_of_open_space() {
    let field = |boundaries: &str| {
        let result = attempt(json!({
            "domain": {"size": [23, 25], "cell": 1, "polarization": "Hz", "boundaries": boundaries},
            "objects": [{"shape": "box", "center": [-6.3, 6.3], "size": [6, 8], "rotation": 10, "material": "pec"}],
            "sources": [{"type": "point", "position": [1.6, 3.7]}],
            "monitors": {"at": {"type": "probe", "position": [4.3, -2.2], "frequencies": [7, 9, 11]}},
        }));
        result.unwrap()["monitors"]["at"]["spectrum"]["Hz"]["amplitude"].take()
    };
    below("Liao against the CPML", error(&field("liao"), &numbers(&field("pml"))), 2e-4);
}

/// The tail of a mode that is bound to the row reaches the back of the CPML, and returns stronger.
#[test]
fn a_mode_bound_to_a_row_of_conductors_does_not_grow() {
    let result = attempt(json!({
        "domain": {"size": [22, 19], "cell": 1, "polarization": "Hz", "boundaries": {"x": "periodic"}},
        "objects": [{"shape": "circle", "center": [3.1, 1.4], "radius": 6.6, "material": "pec"}],
        "sources": [{"type": "point", "position": [-5.2, -6.3]}],
        "waveform": {"type": "pulse", "frequency": 9, "bandwidth": 5},
        "monitors": {"energy": {"type": "energy"}},
        "stop": {"steps": 40_000},
    }));
    let levels = tenths(&result.unwrap());
    assert!(levels[9] < levels[1] + 0.01, "{levels:?}");
}
