mod shells;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use huygens_model::Solid;
use huygens_scenario::stl;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::volume::{in_space, solids};
use crate::{assert_refused, resolve, seeded};

type Facet = [[f32; 3]; 3];

fn tetrahedron() -> Vec<Facet> {
    let [a, b, c, d] = [[0.0, 0.0, 0.0], [0.1, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 4.0]];
    vec![[a, c, b], [a, b, d], [a, d, c], [b, c, d]]
}

fn ascii(facets: &[Facet]) -> String {
    let facet = |facet: &Facet| {
        let corners: String = facet.iter().map(|[x, y, z]| format!("    vertex {x:e} {y:e} {z:e}\n")).collect();
        format!("facet normal 0 0 0\n  outer loop\n{corners}  endloop\nendfacet\n")
    };
    format!("solid my part\n{}endsolid my part\n", facets.iter().map(facet).collect::<String>())
}

/// With a header that starts as ASCII does.
fn binary(facets: &[Facet]) -> Vec<u8> {
    let record = |facet: &Facet| {
        [vec![0; 12], facet.as_flattened().iter().flat_map(|x| x.to_le_bytes()).collect(), vec![0; 2]].concat()
    };
    let head = [format!("{:80}", "solid part").into_bytes(), (facets.len() as u32).to_le_bytes().into()];
    head.into_iter().chain(facets.iter().map(record)).flatten().collect()
}

fn mesh(stl: &str) -> Value {
    json!({ "shape": "mesh", "stl": stl, "material": "pec" })
}

#[track_caller]
fn assert_mesh_refused(stl: &str, words: &str) {
    assert_refused(resolve(in_space(json!({ "objects": [mesh(stl)] }))), "objects[0].stl", words);
}

#[test]
fn every_way_of_saving_gives_the_same_solid() {
    let (text, bytes) = (ascii(&tetrahedron()), binary(&tetrahedron()));
    let expected = solids(mesh(&text));
    assert_eq!(expected[0].bounds(), [[0.0, 0.1], [0.0, 2.0], [0.0, 4.0]]);
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files = [
        text.to_uppercase().replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace('\n', " ").into_bytes(),
        text.replace("1e-1", "0,1").replace("0 0 0", "nan -1.#IND00 0").into_bytes(),
        text.replace("my part", "vertex \u{e4}").chars().map(|letter| letter as u8).collect(),
        text.replace("end", "end ").into_bytes(),
        text.replace("end", "End_").replace("outer loop", "outerloop").replace("e-1", "D-1").into_bytes(),
        text.replace("part\nfacet", "part\0\0\ncolor 0.5 0.5 1\nfacet").into_bytes(),
        text.replace("solid my part\nfacet", "facet").into_bytes(),
        format!("{text}\0\0").into_bytes(),
        format!("{text}\u{1a}").into_bytes(),
        utf16,
        [&bytes[..], b"\r\n"].concat(),
        bytes,
    ];
    for (index, file) in files.iter().enumerate() {
        assert_eq!(solids(mesh(&stl::pack(file, "file").unwrap())), expected, "{index}");
        assert_eq!(solids(mesh(&format!("data:model/stl;base64,{}", BASE64.encode(file)))), expected, "{index}");
    }
}

#[test]
fn it_is_scaled_turned_and_centred() {
    let mut object = mesh(&ascii(&tetrahedron()));
    (object["scale"], object["center"], object["rotation"]) = (json!("50 cm"), json!([0, 0, 5]), json!([90, 0, 0]));
    let [solid @ Solid::Mesh { .. }] = &solids(object)[..] else { panic!() };
    assert_eq!(solid.bounds(), [[-0.025, 0.025], [-1.0, 1.0], [4.5, 5.5]]);
}

#[test]
fn corners_that_differ_by_rounding_are_joined() {
    let mut facets = tetrahedron();
    facets[1][0][2] = 1e-16;
    facets[3][2][2] += 5e-7;
    assert_eq!(solids(mesh(&ascii(&facets))), solids(mesh(&ascii(&tetrahedron()))));
}

#[test]
fn a_faulty_mesh_is_refused_with_the_reason_and_the_place() {
    let (whole, text) = (tetrahedron(), ascii(&tetrahedron()));
    let hole = "the edge of triangle 1 from (0, 2, 0) to (0.1, 0, 0) has no neighbour, one of 3 faulty edges";
    assert_mesh_refused(&ascii(&whole[..3]), hole);
    assert_mesh_refused(&ascii(&[&whole[..], &whole[..1]].concat()), "shared by 3 triangles");
    assert_mesh_refused(&ascii(&[whole[0], whole[0]]), "flat");
    assert_mesh_refused(&ascii(&[]), "no triangles");
    assert_mesh_refused(&text.replace("1e-1", "inf"), "triangle 1 is not a finite number");
    assert_mesh_refused(&text.replace("1e-1", "1 mm"), "line 6 of the STL, \"mm\" is not a number");
    assert_mesh_refused(&text.replace("endloop", "vertex 1 1 1"), "4 corners");
    assert_mesh_refused(&text[..text.len() - 40], "cut short");
    assert_mesh_refused(&BASE64.encode(&binary(&whole)[..200]), "it has 2 of its 4 triangles");
    assert_mesh_refused(&BASE64.encode("v 0 0 0\nf 1 2 3"), "not STL");
    assert_mesh_refused("part.stl", "under \"file\"");
}

#[test]
fn a_file_is_inlined_or_refused() {
    let mut keys = in_space(json!({ "objects": [{ "shape": "mesh", "file": "a.stl", "material": "pec" }] }));
    assert_refused(resolve(keys.clone()), "objects[0].file", "cannot name a file");
    assert_refused(stl::inline_files(&mut keys, |_| Err("gone".into())), "objects[0].file", "\"a.stl\" cannot be read");
    assert_refused(stl::inline_files(&mut keys, |_| Ok(binary(&tetrahedron()[1..]))), "objects[0].file", "not closed");
    stl::inline_files(&mut keys, |_| Ok(binary(&tetrahedron()))).unwrap();
    assert_eq!(resolve(keys).unwrap().model.bodies[0].solid, solids(mesh(&ascii(&tetrahedron())))[0]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_file_is_refused_or_still_closed(
        is_binary: bool,
        place in any::<prop::sample::Index>(),
        byte: u8,
        is_cut: bool,
    ) {
        let mut file = if is_binary { binary(&tetrahedron()) } else { ascii(&tetrahedron()).into_bytes() };
        let place = place.index(file.len());
        file[place] = byte;
        file.truncate(if is_cut { place } else { usize::MAX });
        // One byte cannot move a corner in all three of its triangles.
        if let Ok(packed) = stl::pack(&file, "file") {
            let bounds = solids(mesh(&packed))[0].bounds();
            let expected = [0.0, 0.1, 0.0, 2.0, 0.0, 4.0];
            prop_assert!(bounds.as_flattened().iter().zip(expected).all(|(found, end)| (found - end).abs() < 1e-4));
        }
    }
}
