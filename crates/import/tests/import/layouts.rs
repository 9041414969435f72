//! GDSII layouts, written here record by record, in nanometres.

use huygens_import::{LayoutOptions, contents};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::{assert_near, attempt, numbers};

/// `kind` is the record's type and that of its data.
fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    let padding = &[0][..data.len() % 2];
    [&((4 + data.len() + padding.len()) as u16).to_be_bytes(), &kind.to_be_bytes(), data, padding].concat()
}

fn shorts(kind: u16, values: &[i16]) -> Vec<u8> {
    record(kind, &Vec::from_iter(values.iter().flat_map(|own| own.to_be_bytes())))
}

fn element(kind: u16, records: &[Vec<u8>], xy: &[i32]) -> Vec<u8> {
    let xy = record(0x1003, &Vec::from_iter(xy.iter().flat_map(|own| own.to_be_bytes())));
    [record(kind, &[]), records.concat(), xy, record(0x1100, &[])].concat()
}

fn triangle(layer: i16, datatype: i16) -> Vec<u8> {
    element(0x0800, &[shorts(0x0d02, &[layer]), shorts(0x0e02, &[datatype])], &[0, 0, 2000, 0, 0, 1000, 0, 0])
}

/// 500 nm wide.
fn path(kind: i16, xy: &[i32]) -> Vec<u8> {
    element(
        0x0900,
        &[shorts(0x0d02, &[1]), shorts(0x0e02, &[0]), shorts(0x2102, &[kind]), record(0x0f03, &[0, 0, 1, 244])],
        xy,
    )
}

fn array(name: &str, count: i16) -> Vec<u8> {
    let side = 5000 * i32::from(count);
    element(0x0b00, &[record(0x1206, name.as_bytes()), shorts(0x1302, &[count; 2])], &[0, 0, side, 0, 0, side])
}

fn library(cells: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let cell = |(name, elements): &(&str, Vec<u8>)| {
        [shorts(0x0502, &[0; 12]), record(0x0606, name.as_bytes()), elements.clone(), record(0x0700, &[])].concat()
    };
    // 0.001 and 1e-9, as powers of 16.
    let units = record(0x0305, &0x3e41_8937_4bc6_a7f0_3944_b82f_a09b_5a54_u128.to_be_bytes());
    let head = [shorts(0x0002, &[600]), shorts(0x0102, &[0; 12]), record(0x0206, b"LIB"), units].concat();
    [head, cells.iter().flat_map(cell).collect(), record(0x0400, &[])].concat()
}

/// A triangle in an array of four, which is reflected, doubled, turned by 90° and moved.
fn nested() -> Vec<u8> {
    let real = |kind: u16, first: [u8; 2]| record(kind, &[first[0], first[1], 0, 0, 0, 0, 0, 0]);
    let strans =
        [record(0x1206, b"four"), record(0x1a01, &[0x80, 0]), real(0x1b05, [0x41, 0x20]), real(0x1c05, [0x42, 0x5a])];
    let top = [element(0x0a00, &strans, &[700, 900]), triangle(2, 0), triangle(2, 5)].concat();
    library(&[("top", top), ("one", triangle(1, 0)), ("four", array("one", 2))])
}

fn layer(name: &str) -> LayoutOptions {
    LayoutOptions { layer: Some(name.into()), ..LayoutOptions::default() }
}

fn polygons(file: &[u8], options: &LayoutOptions) -> Vec<Vec<f64>> {
    let objects = attempt(file, options).unwrap().0["objects"].take();
    objects.as_array().unwrap().iter().map(|own| numbers(&own["points"])).collect()
}

#[test]
fn references_are_reflected_magnified_and_turned_in_that_order() {
    let found = polygons(&nested(), &layer("1/0"));
    // They span 12 by 14 µm round the scene's middle.
    assert_near(&found[0], &[-6.0, -7.0, -6.0, -3.0, -4.0, -7.0]);
    assert_near(&found[1], &[-6.0, 3.0, -6.0, 7.0, -4.0, 3.0]);
    assert_eq!((found.len(), polygons(&nested(), &layer("2")).len()), (4, 2));
    let listed = contents(&nested(), None).unwrap();
    assert_eq!((listed.cells, &listed.layers[0]), (vec!["top".into()], &("1/0".into(), 4.0)));
}

#[test]
fn a_thickness_makes_prisms() {
    let options = LayoutOptions { thickness: Some("220nm".into()), material: Some("pec".into()), ..layer("2/5") };
    let (scenario, _) = attempt(nested(), &options).unwrap();
    let found = ["shape", "height", "material"].map(|key| scenario["objects"][0][key].clone());
    assert_eq!(found, [Value::from("prism"), 0.22.into(), "pec".into()]);
}

#[test]
fn a_path_has_the_area_of_its_length_and_its_ends() {
    let area = |kind: i16, xy: &[i32]| -> f64 {
        let shoelace = |own: &Vec<f64>| {
            let corners = own.as_chunks::<2>().0;
            corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .map(|(a, b)| a[0] * b[1] - a[1] * b[0])
                .sum::<f64>()
                .abs()
                / 2.0
        };
        polygons(&library(&[("top", path(kind, xy))]), &LayoutOptions::default()).iter().map(shoelace).sum()
    };
    let bend = [0, 0, 3000, 0, 6000, 4000];
    assert_near(
        &[0, 2, 1].map(|kind| area(kind, &bend)),
        &[4.0, 4.25, 4.0 + 0.75 * 0.25 * 15f64.to_radians().sin() * 4.0],
    );
    // One that crosses itself comes in pieces, or the crossing would be a hole.
    let knot = [0, 0, 4000, 0, 4000, 2000, 2000, 2000, 2000, -2000];
    assert_near(&[area(0, &knot)], &[6.0]);
    assert_eq!(polygons(&library(&[("top", path(0, &knot))]), &layer("1")).len(), 2);
}

#[test]
fn what_cannot_be_flattened_is_refused_at_once() {
    let one = ("one", triangle(1, 0));
    let billions = library(&[one.clone(), ("a", array("one", 30_000)), ("b", array("a", 30_000))]);
    let unitless = LayoutOptions { thickness: Some("0.22".into()), ..layer("1") };
    for (file, options, place, code) in [
        (nested(), LayoutOptions::default(), "layer", "layout_needs_choice"),
        (nested(), layer("3/0"), "layer", "layout_has_no_such"),
        (nested(), unitless, "thickness", "layout_bad_thickness"),
        (nested()[..300].into(), layer("1"), "file", "layout_damaged_in_cell"),
        (library(&[one.clone(), ("two", triangle(1, 0))]), layer("1"), "cell", "layout_needs_choice"),
        (library(&[("a", array("b", 1)), ("b", array("a", 1))]), layer("1"), "file", "layout_too_deep"),
        (billions, layer("1"), "layer", "layout_too_large"),
    ] {
        let refusal = attempt(file, &options).unwrap_err();
        assert_eq!((&*refusal.place, refusal.message.code()), (place, code));
    }
    let partial = library(&[("top", [triangle(1, 0), array("elsewhere", 2)].concat())]);
    assert_eq!(attempt(partial, &layer("1")).unwrap().1, ["layout_lacks_cell"]);
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1978), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_layout_gives_a_valid_scenario_or_a_refusal(changes in prop::collection::vec(any::<(usize, u8)>(), 1..4), has_path: bool) {
        let mut file = if has_path { library(&[("top", path(1, &[0, 0, 3000, 0, 0, 400]))]) } else { nested() };
        let length = file.len();
        changes.into_iter().for_each(|(at, byte)| file[at % length] = byte);
        let _ = attempt(file, &layer("1"));
    }
}
