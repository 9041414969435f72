//! The graded grid: what it is given, and that every method holds on it.

use huygens::Options;
use huygens::verify::{Effort, verify};
use serde_json::{Value, json};

use super::{layer, plane_wave};
use crate::support::*;

/// Boxes that make the cells unequal where nothing else would.
fn lopsided(cell: f64) -> Value {
    json!([{"center": [7, -5, 4], "size": [2, 2, 2], "cell": cell}])
}

#[test]
fn planes_lie_on_sheets_and_edges_and_cells_grow_gently() {
    let scene = scenario(json!({
        "domain": {"size": [40, 30, 12], "grid": "graded", "boundaries": {"z-": "pec"},
                   "refine": [{"center": [15, 0, 0], "size": [2, 2, 2], "cell": 0.1}]},
        "objects": [layer(-6.0, -5.47, json!({"epsilon": 9.8})),
                    {"shape": "box", "center": [1.1, 0.37, -5.47], "size": [20, 0.9, 0], "material": "pec"}],
        "sources": [{"type": "port", "from": [-8.9, 0.37, -6], "to": [-8.9, 0.37, -5.47]}],
        "monitors": {"p": {"type": "port", "frequencies": [5]}},
    }));
    let planes = huygens::check(&scene, &Options::default()).unwrap().space.unwrap().graded.unwrap().planes;
    for (axis, wanted) in [(0, -8.9), (0, 11.1), (1, -0.08), (1, 0.82), (2, -5.47)] {
        assert!(planes[axis].iter().any(|plane| (plane - wanted).abs() < 1e-9), "{wanted} in {:?}", planes[axis]);
    }
    for own in &planes {
        let ratios = own.windows(3).map(|three| ((three[2] - three[1]) / (three[1] - three[0])).ln());
        below("growth", largest(ratios).exp(), 1.35);
    }
    assert!(planes[2].iter().filter(|&&z| z < -5.48).count() >= 3);
    assert!(planes[0].iter().filter(|&&x| (14.0..16.0).contains(&x)).count() >= 19);
}

#[test]
fn a_slanted_wave_on_a_sphere_converges_on_unequal_cells() {
    let errors = [0.6, 1.2].map(|refinement| {
        let found = run(json!({
            "domain": {"size": [50, 50, 50], "grid": "graded", "refinement": refinement, "pml_layers": 6, "symmetry": {"y": "pmc"},
                       "refine": [{"center": [0, 0, 6], "size": [50, 2, 2], "cell": 1.2}]},
            "objects": [{"shape": "sphere", "center": [0.7, 0, 0.43], "radius": 18, "material": {"epsilon": 3, "conductivity": 0.05}}],
            "sources": plane_wave([0.4, 0.0, 1.0], "p"),
            "monitors": {"cs": {"type": "cross_sections", "frequencies": [2.5, 3.5, 4.4]}},
        }));
        let cs = &found["cs"];
        largest(["scattering", "extinction"].map(|key| error(&cs[key], &numbers(&cs["series"][key]))))
    });
    assert!(order("sphere on a graded grid", &errors) > 1.4);
    below("sphere on a graded grid", errors[1], 0.01);
}

#[test]
fn a_dipole_radiates_and_a_wire_resonates_alike_wherever_the_cells_are_fine() {
    let point = run(json!({
        "domain": {"size": [50, 50, 50], "grid": "graded", "cell": 4, "refine": lopsided(1.2), "pml_layers": 6},
        "sources": [{"type": "point", "position": [2.3, 0.4, -1.1], "component": "Ey"}],
        "monitors": {"far": {"type": "far_field", "frequencies": [3]}, "e": {"type": "emission", "frequencies": [3]}},
    }));
    below("directivity", error(&point["far"]["max_directivity"], &[1.5]), 5e-3);
    below("power", error(&point["far"]["radiated_power"], &numbers(&point["e"]["power"])), 5e-3);
    below("Purcell factor", error(&point["e"]["purcell"], &[1.0]), 5e-3);

    let impedance = |domain: Value| {
        let found = run(json!({
            "domain": with(json!({"size": [50, 50, 70], "cell": 3, "pml_layers": 6}), domain),
            "objects": [{"shape": "wire", "from": [-6, 1, -22.5], "to": [6, 1, 22.5], "radius": 0.1}],
            "sources": [{"type": "port", "from": [-0.4, 1, -1.5], "to": [0.4, 1, 1.5]}],
            "monitors": {"p": {"type": "port", "frequencies": [3]}},
        }));
        ["resistance", "reactance"].map(|key| numbers(&found["p"][key])[0])
    };
    let [uniform, graded] = [json!({}), json!({"grid": "graded", "refine": lopsided(1.5)})].map(impedance);
    below("impedance of a slanted wire, Ω", (uniform[0] - graded[0]).hypot(uniform[1] - graded[1]), 4.0);
}

#[test]
fn an_emitter_near_a_lossy_surface_is_resolved_or_warns() {
    let scene = json!({
        "domain": {"size": [12, 12, 12], "pml_layers": 6, "symmetry": {"x": "pmc", "y": "pmc"}},
        "objects": [layer(-99.0, -1.0, json!({"epsilon": 4, "conductivity": 0.5}))],
        "sources": [{"type": "point", "position": [0, 0, 0], "component": "Ez"}],
        "monitors": {"e": {"type": "emission", "frequencies": [6]}},
    });
    let coarse = attempt(with(scene.clone(), json!({"domain": {"cell": 1}}))).unwrap();
    assert_eq!(coarse["warnings"][0]["code"], "small_feature");
    // Sommerfeld's integral.
    below("quenching", error(&run(with(scene, json!({"domain": {"grid": "graded"}})))["e"]["purcell"], &[24.9]), 0.06);
}

#[test]
fn energy_is_conserved_among_random_objects_on_unequal_cells() {
    for seed in 0..3 {
        let graded = json!({"domain": {"grid": "graded", "cell": 4, "refinement": 0.3, "refine": lopsided(0.4)}, "stop": {"steps": 6000}});
        let energy = numbers(&run_anyway(with(super::stability::random_scene(seed), graded))["energy"]["energy"]);
        let means: Vec<f64> = energy.rchunks(40).take(2).map(|part| part.iter().sum()).collect();
        below("drift", (means[0] / means[1] - 1.0).abs(), 0.05);
    }
}

#[test]
fn a_check_refines_a_graded_grid_and_covers_the_exact_answer() {
    let scene = scenario(json!({
        "domain": {"size": [2, 2, 60], "grid": "graded", "boundaries": {"x": "periodic", "y": "periodic"}},
        "objects": [layer(-3.3, 4.1, json!({"epsilon": 9}))],
        "sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])),
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [5]}},
    }));
    let effort = Effort::default().with_finest(2.0).without_second_solver();
    let report = verify(&scene, &Options::default(), &effort, &mut |_| std::ops::ControlFlow::Continue(())).unwrap();
    let found = report.numbers.iter().find(|own| own.field == "reflectance.0").unwrap();
    let found = found.estimate.unwrap_or_else(|| panic!("{report:?}"));
    let exact = airy(9.0.into(), 1.0.into(), 7.4, 5.0)[0];
    assert!((found.value - exact).abs() <= found.error && found.error < 0.05, "{found:?} for {exact}");
}
