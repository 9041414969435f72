//! NEC decks, written here with semicolons between their cards.

use huygens_import::LayoutOptions;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::{assert_near, attempt, numbers};

const DIPOLE: &str = "GW 1 11 0 -5 10 0 5 10 .001;GE 1";
const FED: &str = "EX 0 1 6 0 1 0;FR 0 1 0 0 14.2 0";

#[track_caller]
fn warned(deck: &str) -> (Value, Vec<&'static str>) {
    attempt(deck.replace(';', "\n"), &LayoutOptions::default()).unwrap_or_else(|own| panic!("{own} in {deck}"))
}

#[track_caller]
fn read(deck: &str) -> Value {
    let (scenario, warnings) = warned(deck);
    assert_eq!(warnings, [""; 0]);
    scenario
}

fn shapes<'a>(scenario: &'a Value, shape: &'a str) -> Vec<&'a Value> {
    scenario["objects"].as_array().unwrap().iter().filter(|own| own["shape"] == shape).collect()
}

/// The points of the wires that some cards draw, in the deck's own coordinates.
fn drawn(cards: &str) -> Vec<Vec<f64>> {
    let scenario = read(&format!("{cards};GW 999 1 0 0 0 0 0 -1 .001;GE 0;EX 0 999 1;FR 0 1 0 0 14"));
    let mut wires = shapes(&scenario, "wire");
    let origin = numbers(&wires.pop().unwrap()["from"]);
    let points = |wire: &&Value| numbers(&wire.get("points").cloned().unwrap_or(json!([wire["from"], wire["to"]])));
    wires
        .iter()
        .map(|wire| points(wire).iter().zip(origin.iter().cycle()).map(|(x, zero)| x - zero).collect())
        .collect()
}

#[test]
fn every_dialect_gives_the_same_scenario() {
    let plain =
        read("GW 1 11 0 -5.08 9.144 0 5.08 9.144 .00102626;GE 1;GN 2 0 0 0 13 .005;EX 0 1 6 0 1 0;FR 0 1 0 0 14.2 0");
    let rest = "GE 1;GN 2 0 0 0 13 .005;EX 0 1 6 0 1 0;FR 0 1 0 0 14.2";
    for deck in [
        "CM;CE;GW 1,11,0.,-5.08,9.144,0.,5.08,9.144,.00102626\r;GE 1\r;FR 0,1,0,0,14.2\r;GN 2,0,0,0,13.,.005\r;EX 0,1,6,0,1.,0.\r;EN\r;\x1a",
        "\u{feff}gw\t1\t11\t0\t-5,08\t9,144\t0\t5,08\t9,144\t0,00102626\t'wire;ge\t1;gn\t2\t0\t0\t0\t13\t0,005;ex\t0\t1\t50%\t0\t1\t0;fr\t0\t0\t0\t0\t14,2\t0",
        "GW  1   11          -5.080E+009.14400000                5.08     9.144.001026260;GE  1;GN  2                      13.      .005;EX       1    6             1.;FR       1                14.2",
        &format!("GW1,11,,-5.08,9.144,,5.08,9.144,1.02626D-3;{rest};RP 0 91 1 1000 0 0 1 0;EN;notes after the end"),
        &format!("SY L = 400 in, H=30ft ' height;SY half=sqr(L^2)*SIN(30);GW 1 11 0 -half h 0 (L - half) H #12;{rest}"),
        &format!("GW 1 11 0 -200/12 30 0 200 / 12 30 #12/ft driven;GS 0 0 ft;{rest}"),
        &format!("' a remark;  GW\t1\t11\t0\t−200 in\t0\t0\t200 in\t0\t1.02626mm;GM 0 0 0 0 0 0 0 30*ft;{rest}"),
    ] {
        assert_eq!(read(deck), plain, "{deck}");
    }
}

#[test]
fn soil_feed_and_band_are_where_the_deck_has_them() {
    let scenario =
        read(&format!("CM Back yard;CE At 10 m;{DIPOLE};GN 2 0 0 0 13 .005;EX 0 1 3 0 0 2;FR 0 3 0 0 14 .1"));
    let (soil, port) = (shapes(&scenario, "box")[0], &scenario["sources"][0]);
    let surface = numbers(&soil["center"])[2] + numbers(&soil["size"])[2] / 2.0;
    let [from, to] = ["from", "to"].map(|key| numbers(&port[key]));
    assert_near(&[from[2] - surface, from[1].midpoint(to[1])], &[10.0, -30.0 / 11.0]);
    assert!(from[1] < to[1] && port["amplitude"] == 2 && port["phase"] == 90);
    assert_eq!(soil["material"], json!({"epsilon": 13, "conductivity": 0.005}));
    assert_eq!((&scenario["title"], &scenario["description"]), (&json!("Back yard"), &json!("At 10 m")));
    for monitor in ["feed", "far"] {
        assert_eq!(scenario["monitors"][monitor]["frequencies"], json!({"from": 14, "to": 14.2, "count": 3}));
    }
}

/// As nec2c lists them.
#[test]
fn curves_and_copies_follow_nec() {
    let root = 0.5f64.sqrt();
    assert_near(&drawn("GA 1 2 1 0 90 .001")[0], &[1.0, 0.0, 0.0, root, 0.0, root, 0.0, 0.0, 1.0]);
    assert_near(&drawn("GH 1 2 2 1 1 0 2 0 .001")[0], &[1.0, 0.0, 0.0, 0.0, 1.0, 0.5, -2.0, 0.0, 1.0]);
    assert_near(&drawn("GH 1 2 2 -1 1 2 1 2 .001")[0], &[0.0, 1.0, 0.0, 2.0, 0.0, 0.5, 0.0, -1.0, 1.0]);
    assert_near(&drawn("GW 1 3 0 0 5 0 0 12 0;GC 0 0 2 .001 .004")[1], &[0.0, 0.0, 6.0, 0.0, 0.0, 8.0]);
    let wire = "GW 1 1 1 2 3 1 2 4 .001";
    assert_near(&drawn(&format!("{wire};GM 0 0 90 0 90 10"))[0], &[13.0, 1.0, 2.0, 14.0, 1.0, 2.0]);
    assert_near(&drawn(&format!("{wire};GR 1 4"))[3], &[2.0, -1.0, 3.0, 2.0, -1.0, 4.0]);
    // The reflection in x comes last, so its copies have the tags 21 and 31, and only the last is moved and copied.
    let wires = drawn(&format!("{wire};GX 10 110;GM 1 2 0 0 0 0 0 5 31"));
    assert_near(&wires[5], &[-1.0, -2.0, 13.0, -1.0, -2.0, 14.0]);
    assert_eq!(wires.len(), 6);
}

#[test]
fn loads_keep_their_impedance() {
    let omega = std::f64::consts::TAU * 14.2e6;
    let total = |cards: &str| {
        let scenario = read(&format!("{DIPOLE};{FED};{cards}"));
        let sum = |key: &str, of: &dyn Fn(f64) -> f64| {
            shapes(&scenario, "load").iter().filter_map(|own| own[key].as_f64()).map(of).sum::<f64>() / 100.0
        };
        [sum("resistance", &|r| r), sum("inductance", &|l| omega * l) - sum("capacitance", &|c| 1.0 / (omega * c))]
    };
    assert_near(&total("LD 0 1 2 3 5 1uH 100pF"), &[0.1, 0.02 * (omega * 1e-6 - 1e10 / omega)]);
    assert_near(&total("LD 4 1 6 6 20 -300;LD 4 0 6 0 5 100"), &[0.25, -2.0]);
    assert_near(&total(&format!("LD 1 1 2 0 200 {}", 200.0 / omega)), &[1.0, 1.0]);
    assert_near(&total("LD 4 1 2 2 50;LD -1;LD 2 1 0 0 3"), &[0.3, 0.0]);
    let scenario = read(&format!("{DIPOLE};{FED};LD 5 1 1 4 5.8e7 1"));
    let metals = Vec::from_iter(shapes(&scenario, "wire").iter().map(|own| &own["material"]));
    assert_eq!(metals, [&json!({"conductivity": 58_000_000}), &Value::Null]);
}

#[test]
fn a_gyrator_from_a_far_wire_is_a_source_of_current() {
    let phantom = "GW 1 11 0 -5 10 0 5 10 .001;GW 2,3,2118.6,2118.6,2118.6,2118.7,2118.7,2118.7,.002;GE 0";
    let written = read(&format!("{phantom};EX 0,2,2,0,0.,1.;NT 2,2,1,6,0.,0.,0.,1.,0.,0.;FR 0 1 0 0 14.2"));
    assert_eq!(written, read(&format!("{DIPOLE};EX 6 1 6 0 1 0;FR 0 1 0 0 14.2")));
}

#[test]
fn what_is_changed_is_warned_of() {
    let upright = "GW 1 11 0 0 0 0 0 5 .001;GE 1";
    for (deck, code, has_wall) in [
        (format!("{DIPOLE};GN 3 0 0 0 13 .005;{FED}"), "mininec_as_soil", false),
        (format!("{upright};GN 1;GD 0 0 0 0 13 .005;{FED};RP 3 91 1"), "mininec_as_perfect", true),
        (format!("{DIPOLE};{FED};EX 0 1 2 0 1"), "stiff_feeds", false),
        (format!("{DIPOLE};{FED};LD 4 1 2 2 0 300;FR 0 1 0 0 16"), "load_not_series", false),
        (format!("GW 1 11 0 0 0 0 0 5 .001;GE 0;GN 1;{FED}"), "ground_not_connected", true),
        (format!("GW 1 11 -5 0 9 5 0 9 .001;GW 2 11 0 -5 9 0 5 9 .001;GE;{FED}"), "wires_cross", false),
    ] {
        let (scenario, codes) = warned(&deck);
        assert_eq!((codes, scenario["domain"]["boundaries"]["z-"] == "pec"), (vec![code], has_wall));
    }
}

#[test]
fn a_card_that_cannot_be_honoured_is_refused_by_name_and_line() {
    for (cards, line, words) in [
        ("TL 1 1 1 6 50", 3, "the TL card asks for an ideal transmission line"),
        ("NT 1 1 1 6 0 0 0 1;EX 0 1 1", 3, "the NT card asks for a two-port"),
        ("SP 0 0 1 1 1", 3, "the SP card asks for surface patches"),
        ("EX 1 1 1 0", 3, "the EX card asks for an incident wave"),
        ("GN 0 16 0 0 13 .005 10 .001", 3, "screen of radials"),
        ("GN 2 0 0 0 13 .005;GD 0 0 0 0 81 5 100 10;EX 0 1 6;RP 2", 4, "the GD card asks for a second ground"),
        ("EX 0 1 6;XQ;LD 4 1 1 1 50;XQ", 5, "the LD card asks for a second run"),
        ("CW 1 2 3", 3, "\"CW\" is no card"),
        ("EX 0 1 12", 3, "segment 12 of tag 1"),
        ("GW 2 5 0 0 0 0 0 len .001", 3, "\"len\", which is not defined"),
        ("SY a=1/0", 3, "\"a=1/0\" in the SY card"),
        ("GW 2 5 0 0 0 0 0 1;GE", 3, "no radius"),
        ("GW 2 5 0 0 0 0 0 1,5 .001", 3, "more than its 9 fields"),
        ("GW 2 5 1 1 1 1 1 1 .001", 3, "no length"),
        ("GW 2 0 0 0 0 0 0 1 .001", 3, "field 2 of the GW card is 0"),
        ("GM 1 5000 0 0 0 1", 3, "more than 10000 segments"),
        ("GW 2 5 0 0 0 0 0 1 .001;GN 2 0 0 0 13 .005;EX 0 2 1", 3, "ends on real ground"),
        ("GW 2 5 0 0 -1 0 0 1 .001;GN 1;EX 0 2 1", 3, "below the perfect ground"),
        ("LD 6 1 2 2 100 2uH 60pF;EX 0 1 6;FR 0 9 0 0 7 1", 3, "series circuit"),
    ] {
        let refusal = attempt(format!("{DIPOLE};{cards}").replace(';', "\n"), &LayoutOptions::default()).unwrap_err();
        assert!(refusal.place == format!("line {line}") && refusal.to_string().contains(words), "{cards}: {refusal}");
    }
    let deep = format!("SY a={}1{}", "(".repeat(400), ")".repeat(400));
    for (file, code) in [
        ("", "not_deck_or_layout"),
        ("x,y\n1,2", "not_deck_or_layout"),
        ("CM", "deck_without_feed"),
        (&deep, "card_bad_expression"),
    ] {
        assert_eq!(attempt(file, &LayoutOptions::default()).unwrap_err().message.code(), code);
    }
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1981), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_cards_give_a_valid_scenario_or_a_refusal(
        cards in r"((G[WAHMRXSCND]|EX|LD|FR|NT)( (0|1|2)){2}([ ,\t](0|1|1|2|5|-1|\.01|1e-9|1e200|50%)){0,7}\n){1,3}",
        noise in r"(|||(SY|GW|EX)[ -~µ−]{0,20})",
    ) {
        let _ = attempt(format!("GW 1 3 0 0 1 0 1 2 .001\nEX 0 1 2\n{cards}{noise}"), &LayoutOptions::default());
    }

    #[test]
    fn a_wire_is_read_alike_with_any_separators(
        ends in prop::array::uniform3(1..9999),
        separators in prop::collection::vec(r" {1,9}|\t|,|, | ,", 9),
    ) {
        let [x, y, z] = ends.map(|own| f64::from(own) / 100.0);
        let fields = ["1".into(), "3".into(), "0".into(), format!("{:e}", -y), "0.".into(), x.to_string(), "+0".into(), format!("{z:.3}"), ".001".into()];
        let card: String = fields.iter().zip(&separators).skip(1).flat_map(|(field, before)| [&before[..], field]).collect();
        assert_near(&drawn(&format!("GW 1{card}"))[0], &[0.0, -y, 0.0, x, 0.0, z]);
    }
}
