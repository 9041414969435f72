//! What a run keeps is counted before it starts, and shapes cost only what the domain holds of them.

use huygens::{Error, Options, Plan};
use serde_json::{Value, json};

use crate::support::{below, error, numbers, run_anyway, scenario, with};

fn check(keys: Value, limit: u64) -> Result<Plan, Error> {
    huygens::check(&scenario(keys), &Options::default().with_memory_limit(limit))
}

fn refused_at(outcome: Result<Plan, Error>) -> String {
    let Err(Error::Refused(refusal)) = outcome else { panic!("it is not refused") };
    refusal.place
}

fn cavity(axes: usize, monitor: &str, stop: Value) -> Value {
    json!({
        "domain": {"size": vec![10; axes], "cell": 1, "boundaries": "pec"},
        "sources": [{"type": "point", "position": vec![0.3; axes]}],
        "monitors": {"m": {"type": monitor, "position": vec![3; axes], "frequencies": [10, 20]}},
        "stop": stop,
    })
}

#[test]
fn a_probe_is_counted_for_every_step_and_a_search_for_resonances_for_those_that_it_uses() {
    for (axes, numbers) in [(2, 7.0), (3, 13.0)] {
        let long = |monitor: &str| cavity(axes, monitor, json!({"steps": 30_000_000}));
        let per_step = check(long("probe"), 8 << 30).unwrap().cost.bytes as f64 / 3e7;
        assert!((8.0 * numbers..8.0 * numbers + 6.0).contains(&per_step), "{per_step}");
        assert_eq!(refused_at(check(long("probe"), 1 << 30)), "monitors.m");
        assert!(check(long("resonances"), 1 << 30).unwrap().cost.bytes < 150_000_000);
        assert_eq!(refused_at(check(cavity(axes, "resonances", json!({"steps": 1e9})), 1 << 30)), "stop.steps");
    }
}

#[test]
fn a_limit_on_the_steps_is_lowered_to_what_fits() {
    let cost = check(cavity(2, "probe", json!({"max_steps": 1e9})), 1 << 30).unwrap().cost;
    assert!((4_000_000..10_000_000).contains(&cost.max_steps) && cost.bytes < 1 << 30, "{cost:?}");
}

#[test]
fn shapes_are_counted() {
    let film = json!({"shape": "island_film", "size": [8, 8], "pitch": 0.02, "fill": 0.9, "material": {"epsilon": 2}});
    let dots = json!({
        "shape": "circle", "center": ["8*random(1,i,0)-4", "8*random(1,i,1)-4"], "radius": 0.02,
        "material": {"epsilon": 2}, "repeat": {"count": 3000},
    });
    let corner = |index: i32| [f64::from(index * index).sin(), f64::from(index * index).cos()].map(|x| 4.0 * x);
    let scribble = json!({"shape": "polygon", "points": (0..3000).map(corner).collect::<Vec<_>>(), "material": "pec"});
    for (axes, object) in [(2, dots), (2, scribble), (3, film)] {
        let empty = cavity(axes, "probe", json!({"steps": 10}));
        assert!(check(empty.clone(), 5_000_000).is_ok());
        assert_eq!(refused_at(check(with(empty, json!({"objects": [object]})), 5_000_000)), "objects");
    }
}

#[test]
fn a_circle_that_fills_the_domain_scatters_nothing_and_has_no_series() {
    let monitors = run_anyway(json!({
        "domain": {"size": [24, 24], "cell": 1},
        "objects": [{"shape": "circle", "center": [0, 0], "radius": 1e12, "material": {"epsilon": 2}}],
        "sources": [{"type": "plane_wave", "direction": 0}],
        "monitors": {"m": {"type": "cross_sections", "frequencies": [10]}},
    }));
    assert_eq!(monitors["m"]["series"], Value::Null);
    below("scattering", numbers(&monitors["m"]["scattering"])[0].abs(), 1e-4);
}

#[test]
fn the_edge_of_a_huge_circle_is_that_of_a_half_plane() {
    let field = |object: Value| {
        let keys = json!({"objects": [with(object, json!({"material": {"epsilon": 4}}))]});
        run_anyway(with(cavity(2, "probe", json!({"steps": 200})), keys))["m"]["fields"]["Ez"].take()
    };
    let (sin, cos) = 20f64.to_radians().sin_cos();
    let flat = field(json!({"shape": "box", "center": [51.0 * cos, 51.0 * sin], "size": [100, 100], "rotation": 20}));
    for radius in [1e7, 1e11] {
        let center = [cos, sin].map(|part| part * (radius + 1.0));
        below(
            "edge",
            error(&field(json!({"shape": "circle", "center": center, "radius": radius})), &numbers(&flat)),
            0.01,
        );
    }
}
