//! Plane waves on layers and periods.

use std::f64::consts::{SQRT_2, TAU};

use huygens_model::constants::LIGHT_SPEED;
use num_complex::Complex64;
use serde_json::{Value, json};

use super::{layer, plane_wave};
use crate::support::*;

/// A wave down z on two cells of a period, with the monitor `rt`.
fn film(cell: f64, objects: Value) -> Value {
    json!({
        "domain": {"size": [2.0 * cell, 2.0 * cell, 60], "cell": cell, "boundaries": {"x": "periodic", "y": "periodic"}},
        "objects": objects,
        "sources": plane_wave([0.0, 0.0, -1.0], json!([1, 0, 0])),
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [2, 4, 3]}},
    })
}

fn against_matrices(found: &Value) -> f64 {
    assert_eq!(found["only_layers"], true);
    largest(["reflectance", "transmittance"].map(|key| distance(&found[key], &numbers(&found["layered"][key]))))
}

#[test]
fn a_periodic_film_converges_to_its_transfer_matrices() {
    let metal = json!({"poles": [{"type": "drude", "plasma": 9, "damping": 0.5}]});
    let stack = json!([
        layer(-100.0, -9.3, json!({"index": 1.5})),
        layer(-9.3, -4.25, metal),
        layer(-4.25, 6.85, json!({"epsilon": 3, "mu": 2}))
    ]);
    // The usual stop level leaves an error of 5e-4, which would hide the grid's.
    let scene = |cell| with(film(cell, stack.clone()), json!({"stop": {"decay_db": -100}}));
    let errors = [2.0, 1.0, 0.5, 0.25].map(|cell| against_matrices(&run(scene(cell))["rt"]));
    assert!(order("film", &errors) > 1.85);
    below("film", errors[3], 1e-4);
}

#[test]
fn a_film_may_lie_across_any_axis_and_between_walls() {
    let wanted = [2.0, 4.0, 3.0].map(|frequency| airy(4.0.into(), 1.0.into(), 11.1, frequency)[0]);
    for (sides, symmetry) in
        [(json!({"y": "periodic", "z": "periodic"}), json!({"z": "pmc"})), (json!({"y": "pec", "z": "pmc"}), json!({}))]
    {
        let found = run(json!({
            "domain": {"size": [60, 2, 4], "cell": 1, "boundaries": sides, "symmetry": symmetry},
            "objects": [{"shape": "box", "center": [1.3, 0, 0], "size": [11.1, 9, 9], "material": {"index": 2}}],
            "sources": plane_wave([1.0, 0.0, 0.0], json!([0, 1, 0])),
            "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [2, 4, 3]}},
        }));
        below("film across x", distance(&found["rt"]["reflectance"], &wanted), 3e-3);
    }
}

#[test]
fn a_slanted_wave_keeps_its_angle_at_every_frequency() {
    for polarization in ["s", "p"] {
        let scene =
            with(film(2.0, json!([layer(-4.25, 6.85, json!({"index": 2}))])), json!({"domain": {"pml_layers": 5}}));
        let found = run(with(scene, json!({"sources": plane_wave([1.0, 0.7, -1.0], polarization)})));
        below("slanted film", against_matrices(&found["rt"]), 6e-3);
    }
}

#[test]
fn a_sweep_of_the_angle_keeps_s_and_p_and_follows_the_transfer_matrices() {
    let scene =
        with(film(2.0, json!([layer(-99.0, 6.85, json!({"index": 1.5}))])), json!({"domain": {"pml_layers": 6}}));
    let monitors = json!({"rt": {"frequencies": [3], "angles": [0, 30, 56.31]}});
    // At Brewster's angle: nothing of p, and of s the square of (n² − 1)/(n² + 1).
    for (source, share) in [
        (plane_wave([0.0, 0.0, -1.0], json!([1, 0, 0])), 0.0),
        (plane_wave([0.0, 0.0, -1.0], json!([0, 1, 0])), 1.0),
        (plane_wave([0.1, 0.2, -1.0], "right"), 0.5),
    ] {
        let found = run(with(scene.clone(), json!({"sources": source, "monitors": monitors})));
        let sweep = &found["rt"]["by_angle"][0];
        below("sweep", distance(&sweep["reflectance"], &numbers(&sweep["layered"]["reflectance"])), 3e-3);
        below("Brewster", (numbers(&sweep["reflectance"])[2] - share * (1.25f64 / 3.25).powi(2)).abs(), 3e-3);
    }
    let halved = with(scene, json!({"domain": {"symmetry": {"x": "pec"}}, "monitors": monitors}));
    assert!(attempt(halved).unwrap_err().to_string().starts_with("domain.symmetry.x"));
}

#[test]
fn a_gratings_orders_are_those_of_2d_along_either_axis_and_a_lattices_add_up() {
    let bars = [(-11.3, 31.0, 13.0), (17.2, 26.0, 29.0)];
    let (glass, monitors) =
        (json!({"index": 1.6}), json!({"rt": {"type": "reflection_transmission", "frequencies": [3.4]}}));
    let flat = run(json!({
        "domain": {"size": [132, 90], "cell": 3, "boundaries": {"x": "periodic"}},
        "objects": bars.map(|(at, width, height)| json!({"shape": "box", "center": [at, 0.4], "size": [width, height], "material": glass})),
        "sources": [{"type": "plane_wave", "direction": [0.1, -1]}],
        "monitors": monitors,
    }));
    let solid = |axis: usize, depth: f64, length: f64| {
        let place = |own: f64, other: f64, z: f64| if axis == 0 { [own, other, z] } else { [other, own, z] };
        let bar = |(at, width, height)| json!({"shape": "box", "center": place(at, 0.0, 0.4), "size": place(width, length, height), "material": glass});
        let found = run(json!({
            "domain": {"size": place(132.0, depth, 90.0), "cell": if depth > 6.0 { 5.5 } else { 3.0 }, "boundaries": {"x": "periodic", "y": "periodic"}},
            "objects": bars.map(bar),
            "sources": plane_wave(place(0.1, 0.0, -1.0), "s"),
            "monitors": monitors,
        }));
        found["rt"]["orders"].as_array().unwrap().clone()
    };
    let wanted = flat["rt"]["orders"].as_array().unwrap();
    for (axis, key) in ["order", "second_order"].into_iter().enumerate() {
        let found = solid(axis, 6.0, 99.0);
        assert_eq!([found.len(), wanted.len()], [3, 3]);
        for (own, wanted) in found.iter().zip(wanted) {
            assert_eq!(own[key], wanted["order"]);
            let miss =
                largest(["reflectance", "transmittance"].map(|part| distance(&own[part], &numbers(&wanted[part]))));
            below("an order against 2D", miss, 6e-3);
        }
    }
    let lattice = solid(0, 110.0, 47.0);
    let sum: f64 = lattice.iter().map(|own| numbers(&own["reflectance"])[0] + numbers(&own["transmittance"])[0]).sum();
    assert!(lattice.iter().any(|own| own["second_order"] == 1 && numbers(&own["transmittance"])[0] > 0.005));
    below("sum of a lattice's orders", (sum - 1.0).abs(), 5e-3);
}

#[test]
fn coppers_absorptance_is_right_by_default() {
    let found = &run(film(2.0, json!([layer(-99.0, 0.37, "copper")])))["rt"];
    below("copper's absorptance", error(&found["absorptance"], &numbers(&found["layered"]["absorptance"])), 0.05);
}

#[test]
fn a_film_that_is_lost_in_rounding_warns_and_its_cure_works() {
    let sheet =
        |factor: f64| film(1.0, json!([layer(0.37, 0.37 + 3.4e-7 * factor, json!({"conductivity": 1e7 / factor}))]));
    let warning = attempt(sheet(1.0)).unwrap()["warnings"][0].clone();
    assert!(warning["code"] == "small_feature" && warning["message"].as_str().unwrap().contains("1000"), "{warning}");
    below("graphene", against_matrices(&run(sheet(1000.0))["rt"]), 3e-3);
}

/// The Bloch phase gives the wave its angle at one frequency alone, so a band would be wrong at all the others.
#[test]
fn a_probe_without_frequencies_reports_only_that_of_a_slanted_waves_first_pass() {
    let probed = |direction: [f64; 3]| {
        let probe = json!({"type": "probe", "position": [0.3, -0.4, 1.7]});
        let changes = json!({"sources": plane_wave(direction, "s"), "monitors": {"probe": probe}});
        run(with(film(2.0, json!([])), changes))["probe"].take()
    };
    assert_eq!(numbers(&probed([0.0, 0.0, -1.0])["frequencies"]).len(), 101);
    let slanted = probed([1.0, 0.0, -1.0]);
    assert_eq!(numbers(&slanted["frequencies"]), [3.0]);
    let wanted = Complex64::cis(-TAU * 3e6 / LIGHT_SPEED * (0.3 - 1.7) / SQRT_2);
    below("probe under a slanted wave", (phasors(&slanted["spectrum"]["Ey"])[0] - wanted).norm(), 1.5e-4);
}

/// A wrong phase on what is tied across the period's edge would show in the second place.
#[test]
fn a_period_may_start_anywhere() {
    let shares = |center: [f64; 3]| {
        let lossy = json!({"shape": "sphere", "center": center, "radius": 5.5, "material": {"epsilon": 4, "conductivity": 0.1}});
        let changes = json!({
            "domain": {"size": [16, 16, 28], "pml_layers": 3},
            "sources": plane_wave([1.0, 0.7, -2.0], "p"),
            "monitors": {"rt": {"frequencies": [6]}},
        });
        let found = &run(with(film(2.0, json!([lossy])), changes))["rt"];
        json!([found["reflectance"], found["absorptance"]])
    };
    below("moved period", error(&shares([8.0, 6.0, 0.0]), &numbers(&shares([0.0; 3]))), 1e-5);
}

#[test]
fn turned_and_graded_media_have_their_phases() {
    // E splits evenly between two axes, each with the reflectance of its own index.
    let crystal = run(film(0.5, json!([layer(-4.25, 6.85, json!({"epsilon": [2, 5, 3], "rotation": 45}))])));
    let mean = |frequency: f64| {
        [2.0, 5.0].iter().map(|&own| airy(own.into(), 1.0.into(), 11.1, frequency)[0]).sum::<f64>() / 2.0
    };
    below("turned crystal", distance(&crystal["rt"]["reflectance"], &[2.0, 4.0, 3.0].map(mean)), 5e-5);

    let steps: Vec<Value> = (0..200)
        .map(|step| -10.0 + 0.1 * f64::from(step))
        .map(|z| layer(z, z + 0.1, json!({"epsilon": 4.0 + 0.2 * (z + 0.05)})))
        .collect();
    let wanted = numbers(&run(film(1.0, steps.into()))["rt"]["layered"]["reflectance"]);
    let graded = run(film(0.5, json!([layer(-10.0, 10.0, json!({"epsilon": "4 + 0.2*z/(1 mm)"}))])));
    below("graded slab", distance(&graded["rt"]["reflectance"], &wanted), 5e-4);
}

#[test]
fn a_kerr_slab_shifts_the_phase_whichever_way_e_points() {
    let field = |kerr: f64| {
        let changes = json!({
            "domain": {"size": [1, 1, 400]},
            "sources": [{"type": "plane_wave", "direction": [0, 0, -1], "polarization": [3, 4, 0], "amplitude": 1e5}],
            "waveform": {"type": "continuous", "frequency": 2},
            "monitors": {"rt": {"frequencies": [2]}, "behind": {"type": "probe", "position": [0, 0, -170], "frequencies": [2]}},
        });
        phasors(
            &run(with(film(1.0, json!([layer(-150.0, 150.0, json!({"kerr": kerr}))])), changes))["behind"]["spectrum"]
                ["Ex"],
        )[0]
    };
    let lag = 3.0 / 8.0 * TAU * 2.0 / C * 300.0 * 3e-3;
    below("Kerr phase shift", (-(field(3e-13) / field(0.0)).arg() / lag - 1.0).abs(), 2.5e-3);
}

#[test]
fn a_slanted_wave_on_a_substrate_has_fresnels_field_and_leaks_nothing() {
    let (cos, sin, height) = (0.8, 0.6, -2.3);
    let inside = (2.25f64 - sin * sin).sqrt();
    let substrates = [
        (
            json!({"objects": [layer(-99.0, height, json!({"index": 1.5}))]}),
            "s",
            height,
            (cos - inside) / (cos + inside),
        ),
        (
            json!({"objects": [layer(-99.0, height, json!({"index": 1.5}))]}),
            "p",
            height,
            (2.25 * cos - inside) / (2.25 * cos + inside),
        ),
        (json!({"objects": [layer(-99.0, height, "pec")]}), "p", height, 1.0),
        (json!({"domain": {"boundaries": {"z-": "pmc"}}}), "s", -18.0, 1.0),
    ];
    for (changes, polarization, surface, reflection) in substrates {
        let scene = json!({
            "domain": {"size": [30, 30, 36], "cell": 3, "pml_layers": 4},
            "sources": plane_wave([0.36, 0.48, -cos], polarization),
            "monitors": {"cs": {"type": "cross_sections", "frequencies": [2, 3]}, "at": {"type": "probe", "position": [0, 0, 7], "frequencies": [3]}},
        });
        let found = run(with(scene, changes));
        below("leak, mm²", largest(numbers(&found["cs"]["scattering"])), 1e-8);
        let (names, factor) = if polarization == "s" { (["Ex", "Ey"], 1.0) } else { (["Hx", "Hy"], 376.730) };
        let [x, y] = names.map(|name| phasors(&found["at"]["spectrum"][name])[0].norm());
        let wanted = (1.0 + reflection * Complex64::cis(-2.0 * TAU * 3.0 / C * cos * (7.0 - surface))).norm();
        below("standing wave", (factor * x.hypot(y) - wanted).abs(), 1.5e-3);
    }
}

/// The slab guides a wave, far above the band, whose tail reaches the absorber. Rounding starts it.
#[test]
fn the_cpml_does_not_amplify_a_guided_wave() {
    let bump = json!({"shape": "box", "center": [0, 0, 0], "size": [3, 9, 2], "material": {"index": 1.3}});
    let changes = json!({
        "domain": {"size": [10, 1, 26], "pml_layers": 6},
        "monitors": {"rt": {"frequencies": [0.43, 1.5]}, "energy": {"type": "energy"}},
        "stop": {"steps": 32_000},
    });
    let found = run(with(film(1.0, json!([layer(-6.0, -1.0, json!({"index": 1.5})), bump])), changes));
    below("energy at the end, dB", *numbers(&found["energy"]["energy_db"]).last().unwrap(), -100.0);
}
