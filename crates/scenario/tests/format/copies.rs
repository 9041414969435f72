use huygens_model::{Extent, Shape};
use serde_json::{Value, json};

use crate::{assert_refused, resolve};

/// The x and y (mm) and the phase (degrees) of each copy of a point source, rounded.
fn copies(position: Value, mut keys: Value) -> Result<Vec<[f64; 3]>, huygens_scenario::Refusal> {
    (keys["type"], keys["position"]) = (json!("point"), position);
    let sources = resolve(json!({ "sources": [keys] }))?.model.sources;
    let describe = |source: &huygens_model::Source| match source.extent {
        Extent::Point([x, y, _]) => [x * 1e3, y * 1e3, source.phase.to_degrees()].map(f64::round),
        _ => unreachable!(),
    };
    Ok(sources.iter().map(describe).collect())
}

#[test]
fn a_repeat_makes_rows_lattices_and_circles() {
    let row = json!({ "repeat": { "count": 3, "step": [10, 0], "centered": true, "phase_step": -90 } });
    assert_eq!(copies(json!([1, 2]), row).unwrap(), [[-9.0, 2.0, 0.0], [1.0, 2.0, -90.0], [11.0, 2.0, -180.0]]);
    let triangle =
        json!({ "repeat": [{ "count": 2, "step": [10, 0] }, { "count": "i + 1", "step": [0, 5] }], "phase": "j" });
    assert_eq!(copies(json!([0, 0]), triangle).unwrap(), [[0.0, 0.0, 0.0], [10.0, 0.0, 0.0], [10.0, 5.0, 1.0]]);
    let circle = copies(json!(["9*cos(90*q)", "9*sin(90*q)"]), json!({ "repeat": { "count": 2, "index": "q" } }));
    assert_eq!(circle.unwrap(), [[9.0, 0.0, 0.0], [0.0, 9.0, 0.0]]);
    assert_eq!(copies(json!([0, 0]), json!({ "repeat": { "count": 0 } })).unwrap().len(), 0);
}

#[test]
fn a_source_on_the_mirror_line_is_not_doubled() {
    assert_eq!(copies(json!([3, 4]), json!({ "mirror": ["x", "y"] })).unwrap().len(), 4);
    assert_eq!(
        copies(json!(["9*cos(90)", 4]), json!({ "mirror": ["x", "y"] })).unwrap(),
        [[0.0, 4.0, 0.0], [0.0, -4.0, 0.0]]
    );
}

#[test]
fn a_mirror_turns_a_rotation_round() {
    let tilted = json!({ "shape": "box", "center": [1000, 2000], "size": [9, 1], "rotation": "1 rad", "material": "pec", "mirror": ["x", "y"] });
    let objects = resolve(json!({ "objects": [tilted] })).unwrap().model.objects;
    let pose = |object: &huygens_model::Object| match object.shape {
        Shape::Box { center, rotation, .. } => [center[0], center[1], rotation.round()],
        _ => unreachable!(),
    };
    let expected = [[1.0, 2.0, 1.0], [-1.0, 2.0, -1.0], [1.0, -2.0, -1.0], [-1.0, -2.0, 1.0]];
    assert_eq!(objects.iter().map(pose).collect::<Vec<_>>(), expected);
}

#[test]
fn copies_have_limits() {
    let repeated = |repeat| copies(json!([0, 0]), json!({ "repeat": repeat }));
    let row = |count: u32| json!({ "count": count, "step": [1, 0] });
    assert_eq!(repeated(json!([row(100), row(100)])).unwrap().len(), 10_000);
    assert_refused(repeated(json!([row(10_000), row(10_000), row(10_000)])), "sources[0]", "limit of 10000");
    assert_refused(repeated(json!([row(1), row(1), row(1), row(1)])), "sources[0].repeat", "limit of 3");
    assert_refused(repeated(json!({ "count": 2 })), "sources[0].repeat", "one place");
    assert_refused(repeated(json!([row(2), { "count": 2, "index": "i" }])), "sources[0].repeat[1].index", "taken");

    let points: Vec<[u32; 2]> = (0..100).map(|x| [x, x % 2]).collect();
    let combs = json!({ "shape": "polygon", "points": points, "material": "pec", "repeat": row(2001) });
    assert_refused(resolve(json!({ "objects": [combs] })), "objects[0]", "corners");
}
