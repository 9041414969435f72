//! Meshes of several shells scatter as the body that they make.

use serde_json::{Value, json};

use super::plane_wave;
use crate::support::{below, error, numbers, run_anyway, with};

/// The ASCII STL of blocks that are 16 wide in y and z, between two values of x.
fn blocks(ranges: &[[f64; 2]]) -> String {
    let facet = |(range, number): (&[f64; 2], usize)| {
        let (bounds, axis, half) = ([*range, [-8.0, 8.0], [-8.0, 8.0]], number / 4, number % 2);
        let vertex = |[u, v]: [usize; 2]| {
            let mut corner = [bounds[axis][number / 2 % 2], bounds[(axis + 1) % 3][u], bounds[(axis + 2) % 3][v]];
            corner.rotate_right(axis);
            format!("vertex {} {} {}\n", corner[0], corner[1], corner[2])
        };
        format!(
            "facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n",
            [[0, 0], [half, 1 - half], [1, 1]].map(vertex).concat()
        )
    };
    let facets: String =
        ranges.iter().flat_map(|range| (0..12).map(move |number| (range, number))).map(facet).collect();
    format!("solid blocks\n{facets}endsolid\n")
}

#[test]
fn parts_that_overlap_touch_or_are_stored_twice_scatter_as_one_box() {
    for (material, rotation) in [(json!({"epsilon": 3}), [0, 0, 0]), (json!("pec"), [20, 30, 40])] {
        let scattering = |shape: Value| {
            let object = with(shape, json!({"center": [0.7, 0.3, -0.4], "rotation": rotation, "material": material}));
            run_anyway(json!({
                "domain": {"size": [52, 52, 52], "cell": 4, "pml_layers": 4},
                "objects": [object],
                "sources": plane_wave([0.0, 0.0, 1.0], [1, 0, 0]),
                "monitors": {"m": {"type": "cross_sections", "frequencies": [3]}},
                "stop": {"steps": 250},
            }))["m"]["scattering"]
                .take()
        };
        let expected = numbers(&scattering(json!({"shape": "box", "size": [16, 16, 16]})));
        let parts = [[-8.0, 1.0], [-8.0, 1.0], [-3.0, 5.0], [5.0, 8.0]];
        below("parts", error(&scattering(json!({"shape": "mesh", "stl": blocks(&parts)})), &expected), 1e-5);
    }
}
