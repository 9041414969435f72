//! Cavities and thin walls.

use std::f64::consts::TAU;

use serde_json::{Value, json};

use super::{layer, plane_wave};
use crate::support::*;

/// The first root of the derivative of x·j₁(x): a spherical cavity's lowest mode.
const LOWEST_ROOT: f64 = 2.743_707;

#[test]
fn a_box_rings_at_its_modes_to_second_order() {
    let wanted = [[1, 1, 0], [1, 0, 1], [0, 1, 1], [1, 1, 1], [2, 1, 0]].map(|[a, b, c]: [i32; 3]| {
        C / 2.0 * (f64::from(a) / 60.0).hypot(f64::from(b) / 48.0).hypot(f64::from(c) / 36.0)
    });
    let errors = [4.0, 2.0].map(|cell| {
        let found = run(json!({
            "domain": {"size": [60, 48, 36], "cell": cell, "boundaries": "pec"},
            "sources": (["Ex", "Ey", "Ez"].map(|component| json!({"type": "point", "position": [11, 7, 5], "component": component}))),
            "monitors": {"modes": {"type": "resonances", "position": [-13, 9, -8], "frequencies": [3, 6.1]}},
        }));
        error(&found["modes"]["frequencies"], &wanted)
    });
    assert!(order("box cavity", &errors) > 1.9);
    below("box cavity", errors[1], 1e-3);
}

/// The hollow, not the conductor, is what cuts the cells here, and the time step must allow for that too.
#[test]
fn a_hollow_sphere_rings_at_its_lowest_mode() {
    let error = |cell: f64, smoothing: bool| {
        let found = run(json!({
            "domain": {"size": [72, 72, 72], "cell": cell, "boundaries": "pec", "symmetry": {"x": "pmc", "y": "pmc"}, "smoothing": smoothing},
            "objects": [layer(-99.0, 99.0, "pec"), {"shape": "sphere", "center": [0, 0, 1.1], "radius": 30.4, "material": "vacuum"}],
            "sources": [{"type": "point", "position": [0, 0, 4], "component": "Ez"}],
            "monitors": {"modes": {"type": "resonances", "position": [-13, 9, -8], "frequencies": [3.5, 5]}},
            "stop": {"steps": (4200.0 / cell) as u64},
        }));
        error(&found["modes"]["frequencies"], &[LOWEST_ROOT * C / TAU / 30.4])
    };
    let errors = [3.0, 1.5].map(|cell| error(cell, true));
    assert!(order("hollow sphere", &errors) > 1.9);
    below("hollow sphere", errors[1], 2e-4);
    assert!(error(3.0, false) > 2.0 * errors[0]);
}

#[test]
fn a_wall_of_any_thinness_leaks_nothing() {
    let shell = |outer: Value, inner: Value| {
        let placed =
            |shape: Value, material: &str| with(shape, json!({"center": [0.4, -0.3, 0.2], "material": material}));
        json!([placed(outer, "pec"), placed(inner, "vacuum")])
    };
    let cube =
        |side: f64, rotation: [i32; 3]| json!({"shape": "box", "size": [side, side, side], "rotation": rotation});
    let ball = |radius: f64| json!({"shape": "sphere", "radius": radius});
    let outside = |objects: Value| {
        let found = run_anyway(json!({
            "domain": {"size": [48, 48, 48], "cell": 3, "boundaries": "pmc"},
            "objects": objects,
            "sources": [{"type": "point", "position": [1, 2, 0], "component": "Ez"}],
            "waveform": {"type": "pulse", "frequency": 8},
            "monitors": {"outside": {"type": "probe", "position": [22, 21, 20]}},
            "stop": {"steps": 300},
        }));
        largest(numbers(&found["outside"]["fields"]["Ez"]))
    };
    let (free, mut leaks) = (outside(json!([])), Vec::new());
    for wall in [0.1, 2.0, 3.5, 4.6] {
        leaks.push(outside(shell(ball(16.0), ball(16.0 - wall))));
        for rotation in [[0; 3], [0, 0, 45], [20, 35, 50]] {
            leaks.push(outside(shell(cube(24.0, rotation), cube(2.0 * (12.0 - wall), rotation))));
        }
    }
    below("what leaks, by rounding", largest(leaks) / free, 1e-6);
}

#[test]
fn the_grid_is_laid_through_two_sheets() {
    let changes = json!({"domain": {"size": [60, 60, 40], "cell": 2}, "objects": [layer(-3.3, -3.3, "pec"), layer(-1.7, -1.7, "pec")]});
    let scene = with(json!({"sources": [{"type": "point", "position": [0, 0, 9], "component": "Ez"}]}), changes);
    let plan = huygens::check(&scenario(scene), &huygens::Options::default()).unwrap();
    assert!(plan.warnings.is_empty());
    let planes = (-3.3 - plan.space.unwrap().grid.min[2]) / plan.cell[2];
    below("sheets off the planes", (plan.cell[2] - 1.6).abs() + (planes - planes.round()).abs(), 1e-9);
}

/// Two blocks with a gap of this width between them, in a wave whose E crosses it.
fn gap_scattering(gap: f64, cell: Value, symmetry: Value) -> Value {
    let block =
        json!({"shape": "box", "center": [1.5 + gap / 2.0, 0, 0], "size": [3, 4, 4], "material": "pec", "mirror": "x"});
    run(json!({
        "domain": {"size": [14, 10, 10], "cell": cell, "pml_layers": 6, "symmetry": symmetry},
        "objects": [block],
        "sources": plane_wave([0.0, 0.0, 1.0], json!([1, 0, 0])),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": [9, 13]}},
    }))["cs"]["scattering"]
        .take()
}

#[test]
fn a_conductor_near_a_plane_of_symmetry_is_as_in_the_whole_scene() {
    for gap in [0.3, 1.1, 2.3] {
        let [whole, half] =
            [json!({"y": "pmc"}), json!({"x": "pec", "y": "pmc"})].map(|own| gap_scattering(gap, json!(1), own));
        below("half against whole", error(&half, &numbers(&whole)), 1e-4);
    }
}

/// With its faces enlarged the gap would have five times its inductance.
#[test]
fn a_gap_far_narrower_than_a_cell_is_like_one_that_cells_resolve() {
    let resolved = gap_scattering(0.25, json!([0.125, 0.5, 0.5]), json!({"x": "pec", "y": "pmc"}));
    below("scattering", error(&gap_scattering(0.25, json!(0.5), json!({"y": "pmc"})), &numbers(&resolved)), 0.05);
}
