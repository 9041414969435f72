//! Real materials, incident waves and the monitors for them.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_6};

use huygens_materials::{Import, ImportOptions, import};
use huygens_model::constants::HERTZ_PER_EV;
use huygens_model::{Material, Medium, MonitorKind, Pole, Variation, WaveKind};
use huygens_scenario::{Dimension, Scenario};
use serde_json::{Value, json};

use crate::{assert_close, assert_refused, document, resolve};

fn disc_of(material: Value) -> Value {
    json!({ "objects": [{ "shape": "circle", "center": [0, 0], "radius": 50, "material": material }] })
}

fn media(changes: Value) -> Vec<Medium> {
    let medium = |material| if let Material::Medium(medium) = material { medium } else { panic!() };
    resolve(changes).unwrap().model.objects.into_iter().map(|object| medium(object.material)).collect()
}

#[test]
fn poles_take_any_unit() {
    let poles = json!([
        { "type": "drude", "plasma": "9 eV", "damping": 2 },
        { "type": "lorentz", "strength": 3, "resonance": 5, "damping": 0 },
        { "type": "debye", "strength": 70, "relaxation_time": "8 ps" },
        { "type": "debye", "strength": 1, "relaxation_time": 2e-9 },
    ]);
    let medium = &media(disc_of(json!({ "poles": poles, "kerr": 1e-20 })))[0];
    let [
        Pole::Drude { plasma, damping },
        lorentz,
        Pole::Debye { relaxation_time: fast, .. },
        Pole::Debye { relaxation_time: slow, .. },
    ] = medium.poles[..]
    else {
        panic!()
    };
    assert_close(plasma, 9.0 * HERTZ_PER_EV);
    assert_close(slow / fast, 250.0);
    assert_close(fast * 1e12, 8.0);
    assert_eq!(
        (damping, lorentz, medium.kerr),
        (2e9, Pole::Lorentz { strength: 3.0, resonance: 5e9, damping: 0.0 }, 1e-20)
    );
}

#[test]
fn active_and_unclear_materials_are_refused() {
    let rows = [
        (json!({ "poles": [{ "type": "drude", "plasma": 1, "damping": -1 }] }), "poles[0].damping", "gain"),
        (json!({ "poles": [{ "type": "debye", "strength": -1, "relaxation_time": 1 }] }), "poles[0].strength", "gain"),
        (json!({ "kerr": -1 }), "kerr", "no stable solution"),
        (json!({ "epsilon": [2, -2, 2] }), "epsilon[1]", "Drude"),
        (json!({ "epsilon": [2, 2] }), "epsilon", "[x, y, z]"),
        (json!({ "epsilon": 2, "rotation": 5 }), "rotation", "every direction"),
        (json!({ "index": "1 - y/20" }), "index", "the value is -"),
        (json!({ "index": "1 + sqrt(x)" }), "index", "in the object, the result is not a finite"),
        (json!({ "index": "x + z" }), "index", "\"z\" is not a parameter"),
        (json!({ "index": "sum(k, 1, 1000, 1) + x" }), "index", "500 operations"),
        (json!({ "valid": { "from": 400, "to": "1 um" } }), "valid.from", "with its unit"),
    ];
    for (material, key, words) in rows {
        assert_refused(resolve(disc_of(material)), &format!("objects[0].material.{key}"), words);
    }
    let background = json!({ "domain": { "size": [1, 1], "background": { "index": "2 + x" } } });
    assert_refused(resolve(background), "domain.background", "to a box");
    assert_refused(resolve(disc_of(json!("tissue"))), "objects[0].material", "\"muscle\" or \"skin\"");
}

#[test]
fn gradings_and_tensors_move_with_their_copies() {
    let repeat = json!({ "count": 2, "step": [0, 100] });
    let copies = |material| {
        media(json!({
            "parameters": { "slope": 0.01 },
            "materials": { "lens": material },
            "objects": [{ "shape": "box", "center": [100, 0], "size": [20, 20], "material": "lens", "repeat": repeat, "mirror": "x" }],
        }))
    };
    let Some(Variation::Graded(last)) = &copies(json!({ "index": "1 + slope*x + y/(5 cm)" }))[3].variation else {
        panic!()
    };
    assert_close(last.at([-0.104, 0.105, 0.0]), 2.14f64.powi(2));
    let mirrored = &copies(json!({ "index": [1, 2, 3], "rotation": 90 }))[1];
    assert_eq!(mirrored.variation, Some(Variation::Anisotropic { principal: [1.0, 4.0, 9.0], rotation: -FRAC_PI_2 }));
}

#[test]
fn a_grading_has_the_value_of_its_expression_everywhere() {
    let texts = [
        "3 + sin(x)*cos(2*y) - atan2(y, x)/900 + sqrt(abs(x/(2 cm)))",
        "if(x >= y, 2, 3 + (x < 0)) + max(0, y/pi)^1.5 + mod(x, 7)",
        "1 + sum(k, 1, 3, exp(-hypot(x, k*y)/9)) + random(1, floor(x))",
    ];
    for (text, [x, y]) in texts.into_iter().flat_map(|text| [(text, [12.5, -7.0]), (text, [-20.5, 31.0])]) {
        let Some(Variation::Graded(grading)) = &media(disc_of(json!({ "epsilon": text })))[0].variation else {
            panic!()
        };
        let at_point = Scenario::from_value(document(json!({ "parameters": { "x": x, "y": y } }))).unwrap();
        assert_close(grading.at([x / 1e3, y / 1e3, 0.0]), at_point.evaluate(text, Dimension::Number).unwrap());
    }
    assert_refused(
        resolve(disc_of(json!({ "epsilon": "99 + x + 1 GHz" }))),
        "objects[0].material.epsilon",
        "a frequency",
    );
}

#[test]
fn use_outside_a_range_warns_once() {
    let warnings = |changes| resolve(changes).unwrap().warnings;
    let disc = json!({ "shape": "circle", "center": [0, 0], "radius": 5, "material": "metal" });
    let [warning] =
        &warnings(json!({ "materials": { "metal": "au-rakic", "idle": "bk7" }, "objects": [disc, disc] }))[..]
    else {
        panic!()
    };
    assert_eq!(warning.code, "outside_range");
    assert!(warning.message.contains("from 248 nm to 6.2 µm, but is used at 3 GHz"), "{}", warning.message);
    assert_eq!(warnings(disc_of(json!("fr4"))), []);
    assert_eq!(warnings(disc_of(json!({ "valid": { "from": "20 cm", "to": "2.9 GHz" } }))).len(), 1);
    // A scenario's own material hides the library's.
    let own = json!({ "materials": { "water": { "epsilon": 80 }, "metal": "water" }, "objects": [disc] });
    assert_eq!(media(own)[0].epsilon, 80.0);
}

#[test]
fn an_imported_material_has_the_curves_of_its_fit() {
    for unit in ["eV", "GHz"] {
        let table = format!("f ({unit}),n,k\n1,0.3,8\n1.5,0.2,5\n2,0.3,3\n2.5,0.9,1.9\n3,1.5,1.9\n");
        let Ok(Import::Fitted(fitted)) = import(table.as_bytes(), &ImportOptions::default()) else { panic!() };
        let shown = Scenario::from_value(document(json!({}))).unwrap().material_curves(&fitted.material).unwrap();
        assert_eq!((shown.used, shown.curves[0].k.len()), (Some([3e9; 2]), fitted.fitted.k.len()));
        assert!(shown.curves[0].k.iter().zip(&fitted.fitted.k).all(|(a, b)| (a / b - 1.0).abs() < 1e-4));
    }
}

#[test]
fn curves_cover_each_axis_around_the_band() {
    let scenario = Scenario::from_value(document(json!({}))).unwrap();
    let curves = scenario.material_curves(&json!({ "index": [1.5, 2, 3] })).unwrap().curves;
    assert_eq!((curves[1].n[0], curves[2].epsilon_real[0], curves[0].frequencies[0]), (2.0, 9.0, 1.5e9));
    assert_refused(scenario.material_curves(&json!("pec")), "material", "perfect conductor");
}

#[test]
fn waves_have_unit_directions_and_mirror_images() {
    let sources = json!([
        { "type": "plane_wave", "direction": 90, "amplitude": "2 V/m", "mirror": "x" },
        { "type": "gaussian_beam", "position": [-100, 0], "direction": [3, 4], "waist": 50, "mirror": "x" },
        { "type": "mode", "from": [0, -50], "to": [0, 50], "mode": 1, "mirror": "y" },
    ]);
    let waves = resolve(json!({ "sources": sources })).unwrap().model.waves;
    let directions: Vec<_> = waves.iter().map(|wave| [wave.direction[0], wave.direction[1]]).collect();
    assert_eq!((directions, waves[0].amplitude), (vec![[0.0, 1.0], [0.6, 0.8], [-0.6, 0.8], [1.0, 0.0]], 2.0));
    assert_eq!(waves[2].kind, WaveKind::Beam { position: [0.1, 0.0, 0.0], waist: 0.05, focus: 0.0 });

    let refused = |source| resolve(json!({ "sources": [source] }));
    assert_refused(refused(json!({ "type": "plane_wave", "direction": [0, 0] })), "sources[0].direction", "nowhere");
    assert_refused(refused(json!({ "type": "mode", "from": [0, 0], "to": [1, 1] })), "sources[0].to", "slanted");
    let along = json!({ "type": "mode", "from": [0, 0], "to": [0, 1], "direction": 90 });
    assert_refused(refused(along), "sources[0].direction", "0 or 180");
}

#[test]
fn a_sweep_stays_short_of_grazing() {
    let sweep = |to| {
        let angles = json!({ "from": 0, "to": to, "count": 3 });
        resolve(
            json!({ "monitors": { "m": { "type": "reflection_transmission", "frequencies": [3], "angles": angles } } }),
        )
    };
    let MonitorKind::ReflectionTransmission { angles, sensitivity: false } = &sweep(60).unwrap().model.monitors[0].kind
    else {
        panic!()
    };
    assert_close(angles[1], FRAC_PI_6);
    assert_refused(sweep(90), "monitors.m.angles.to", "below 90");
}

#[test]
fn random_numbers_are_even_and_never_change() {
    let scenario = Scenario::from_value(document(json!({}))).unwrap();
    let value = |text| scenario.evaluate(text, Dimension::Number).unwrap();
    // The first output of SplitMix64 from the state 0.
    assert_eq!(value("random(0)"), (0xe220_a839_7b1d_cdaf_u64 >> 11) as f64 / 2f64.powi(53));
    assert_eq!(value("random(7, 0.1*3, -2)"), 0.9557972060823021);
    assert_ne!(value("random(1, 2)"), value("random(2, 1)"));
    assert!((value("sum(k, 1, 10000, random(3, k)*random(3, k + 1))") / 2500.0 - 1.0).abs() < 0.03);
}
