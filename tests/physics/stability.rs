//! Long runs, in which nothing may grow.

use serde_json::{Value, json};

use crate::support::*;

/// The energy's maximum in the last tenth of a run over that in the given tenth, and over the peak, both in dB.
fn growth(scene: Value, steps: u32, tenth: usize) -> [f64; 2] {
    let found = run_anyway(with(scene, json!({"monitors": {"energy": {"type": "energy"}}, "stop": {"steps": steps}})));
    let (time, level) = (numbers(&found["energy"]["time"]), numbers(&found["energy"]["energy_db"]));
    let highest = |tenth: usize| {
        let within = time.iter().zip(&level).filter(|(now, _)| (*now / time[time.len() - 1] * 9.999) as usize == tenth);
        within.map(|sample| *sample.1).fold(f64::MIN, f64::max)
    };
    [highest(9) - highest(tenth), highest(9)]
}

#[test]
fn every_absorbing_boundary_is_stable_for_100_000_steps() {
    let mixed = json!({"x-": "liao", "x+": "pml", "y-": "pec", "y+": "mur"});
    for boundaries in [json!("pml"), json!("mur"), json!("liao"), mixed, json!({"x": "liao", "y": "periodic"})] {
        for polarization in ["Ez", "Hz"] {
            let scene = json!({
                "domain": {"size": [200, 160], "cell": 5, "polarization": polarization, "boundaries": boundaries},
                "objects": [{"shape": "circle", "center": [20, 10], "radius": 23, "material": {"epsilon": 2}}],
                "sources": [{"type": "point", "position": [-61, 43]}],
                "waveform": {"type": "pulse", "frequency": 3, "bandwidth": 2},
            });
            let [rise, level] = growth(scene, 100_000, 5);
            println!("{boundaries}, {polarization}: {level:.0} dB, {rise:+.1} dB since halfway");
            assert!(level < -50.0 && (rise < 1.0 || level < -120.0));
        }
    }
}

#[test]
fn a_metal_that_runs_into_an_absorbing_boundary_is_stable() {
    for (boundaries, material) in [("pml", "ag-rakic"), ("pml", "al-rakic"), ("mur", "au-rakic"), ("liao", "au-rakic")]
    {
        let scene = json!({
            "units": {"length": "nm", "frequency": "THz"},
            "domain": {"size": [300, 200], "cell": 5, "polarization": "Hz", "boundaries": boundaries},
            "objects": [{"shape": "box", "center": [0, -20], "size": [900, 42], "rotation": 3, "material": material}],
            "sources": [{"type": "point", "position": [0, 20], "component": "Ey"}],
            "waveform": {"type": "pulse", "frequency": 600, "bandwidth": 400},
        });
        let [rise, level] = growth(scene, 100_000, 5);
        println!("{material} into {boundaries}: {level:.0} dB, {rise:+.1} dB since halfway");
        assert!(level < -60.0 && (rise < 1.0 || level < -100.0));
    }
}

/// A seeded stream of numbers between two bounds.
pub fn dice(mut state: u64) -> impl FnMut(f64, f64) -> f64 {
    move |low, high| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * (state >> 40) as f64 / f64::from(1 << 24)
    }
}

/// Overlapping shapes of every kind and of lossless materials, in a closed domain.
pub fn random_scene(seed: u64) -> Value {
    let mut roll = dice(seed);
    let materials = [
        json!({"epsilon": 12}),
        json!({"epsilon": 1.3, "mu": 5}),
        json!({"epsilon": [1, 9, 3], "rotation": 25}),
        json!({"epsilon": "3 + x/40"}),
        json!({"poles": [{"type": "drude", "plasma": 9, "damping": 0}]}),
        json!("pec"),
        json!("pmc"),
    ];
    // Conductors lower the time step, so some scenes go without.
    let kinds = [2.0, 7.0, 5.0, 7.0][seed as usize / 2 % 4];
    let mut object = |index: u32| {
        let (center, material) = ([roll(-60.0, 60.0), roll(-45.0, 30.0)], &materials[roll(0.0, kinds) as usize]);
        let shape = match index % 4 {
            0 => {
                json!({"shape": "ellipse", "center": center, "radii": [roll(1.0, 12.0), roll(1.0, 12.0)], "rotation": roll(0.0, 180.0)})
            }
            1 => {
                json!({"shape": "box", "center": center, "size": [roll(0.05, 3.0), roll(3.0, 30.0)], "rotation": roll(0.0, 180.0)})
            }
            2 => {
                json!({"shape": "ring", "center": center, "inner_radius": roll(2.0, 6.0), "outer_radius": roll(6.1, 9.0)})
            }
            _ => {
                json!({"shape": "line", "points": [center, [roll(-60.0, 60.0), roll(-45.0, 30.0)]], "width": if material.is_string() { 0.0 } else { 0.7 }})
            }
        };
        with(shape, json!({"material": material}))
    };
    let sides = [json!("pec"), json!("pmc"), json!({"x": "periodic", "y": "pec"})];
    json!({
        "domain": {"size": [120, 101], "cell": 2, "polarization": if seed.is_multiple_of(2) { "Ez" } else { "Hz" }, "boundaries": sides[seed as usize % 3]},
        "objects": (0..16).map(&mut object).collect::<Vec<_>>(),
        "sources": [{"type": "point", "position": [3.3, 47.6]}],
        "waveform": {"type": "pulse", "frequency": 4, "bandwidth": 3},
    })
}

#[test]
fn energy_is_conserved_among_random_lossless_objects() {
    for seed in 0..24 {
        let [rise, _] = growth(random_scene(seed), 20_000, 1);
        assert!(rise.abs() < 0.1, "seed {seed}: {rise} dB");
    }
}
