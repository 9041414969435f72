use proptest::prelude::*;
use serde_json::{Value, json};

use crate::{assert_refused, resolve, seeded};

/// Each row of (extra keys, place, words) spoils `base`, which `wrap` puts into a scenario.
#[track_caller]
pub fn check(wrap: impl Fn(Value) -> Value, base: Value, rows: &[(Value, &str, &str)]) {
    resolve(wrap(base.clone())).unwrap();
    for (extra, place, words) in rows {
        let mut merged = base.clone();
        merged.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
        assert_refused(resolve(wrap(merged)), place, words);
    }
}

#[test]
fn top_level() {
    let rows = [
        (json!({ "version": 2, "novelty": 1 }), "version", "newer"),
        (json!({ "version": "1" }), "version", "the number 1"),
        (json!({ "source": [] }), "source", "Write \"sources\""),
        (json!({ "solver": "FEM" }), "solver", "Write \"fem\""),
        (json!({ "title": null }), "title", "null"),
        (json!({ "units": { "length": "GHz" } }), "units.length", "not a unit of length"),
        (json!({ "units": { "frequency": "mHz" } }), "units.frequency", "ambiguous"),
        (json!({ "monitors": [] }), "monitors", "{\"name\": …}"),
        (json!({ "materials": { "pec": { "index": 2 } } }), "materials.pec", "built-in"),
        (json!({ "materials": { "idle": { "index": -2 } } }), "materials.idle.index", "above 0"),
        (json!({ "parameters": { "a b": 1 } }), "parameters.a b", "Start it with a letter"),
        (json!({ "parameters": { "a": { "value": 1, "min": 2, "max": 0 } } }), "parameters.a.max", "below its min"),
        (json!({ "stop": { "decay_db": 60 } }), "stop.decay_db", "-60"),
        (json!({ "stop": { "steps": 9, "max_steps": 9 } }), "stop.max_steps", "cannot both apply"),
        (json!({ "stop": { "steps": 2.5 } }), "stop.steps", "not a whole number"),
        (json!({ "waveform": { "type": "pulse", "frequency": 1, "bandwidth": 2 } }), "waveform.bandwidth", "twice"),
        (json!({ "waveform": { "type": "gaussian", "delay": "3 mm" } }), "waveform.delay", "30 steps"),
        (json!({ "waveform": { "type": "gaussian", "ramp": 1 } }), "waveform.ramp", "not known here"),
        (json!({ "\u{1b}[2J": 1 }), "\\u{1b}[2J", "not known"),
    ];
    check(|changes| changes, json!({}), &rows);
}

#[test]
fn domain() {
    let rows = [
        (json!({ "pml_layer": 8 }), "domain.pml_layer", "Write \"pml_layers\""),
        (json!({ "pml_layers": 0 }), "domain.pml_layers", "from 1 to"),
        (json!({ "size": [1, -2] }), "domain.size[1]", "negative"),
        (json!({ "size": [1, 1, 1] }), "sources[0].position", "the scene is 3D"),
        (json!({ "size": 5 }), "domain.size", "[x, y]"),
        (json!({ "size": [1e300, 1] }), "domain.size[0]", "too large"),
        (json!({ "cell": 1e-300 }), "domain.cell", "too small"),
        (json!({ "polarization": "ez" }), "domain.polarization", "Write \"Ez\""),
        (json!({ "boundaries": { "y+": "periodic" } }), "domain.boundaries", "only one y side"),
        (json!({ "boundaries": { "left": "pec" } }), "domain.boundaries.left", "x-, x+"),
        (json!({ "background": "pec" }), "domain.background", "perfect conductor"),
    ];
    check(|domain| json!({ "domain": domain }), json!({ "size": [1, 1] }), &rows);
}

#[test]
fn objects() {
    let rows = [
        (json!({ "centre": [0, 0] }), "objects[0].centre", "Write \"center\""),
        (json!({ "radius": 1 }), "objects[0].radius", "not known here"),
        (json!({ "shape": "circle" }), "objects[0].size", "radius"),
        (json!({ "size": [0, 0] }), "objects[0].size", "both sides"),
        (json!({ "material": "PEC" }), "objects[0].material", "Write \"pec\""),
        (json!({ "material": "Gold" }), "objects[0].material", "\"au-rakic\""),
        (json!({ "material": { "index": 2, "poles": [] } }), "objects[0].material.poles", "cannot both"),
        (json!({ "material": { "epsilon": -5 } }), "objects[0].material.epsilon", "Drude"),
        (json!({ "material": { "index": 2, "epsilon": 4 } }), "objects[0].material.epsilon", "cannot both"),
        (json!({ "material": { "conductivity": -1 } }), "objects[0].material.conductivity", "positive number"),
        (json!({ "repeat": { "count": 2, "phase_step": 9 } }), "objects[0].repeat.phase_step", "no phase"),
    ];
    let base = json!({ "shape": "box", "center": [0, 0], "size": [1, 0], "material": "pec" });
    check(|object| json!({ "objects": [object] }), base, &rows);
}

#[test]
fn sources_and_monitors() {
    let rows = [
        (json!({ "position": [0, true] }), "sources[0].position[1]", "Give a finite number"),
        (json!({ "position": [0] }), "sources[0].position", "not two"),
        (json!({ "component": "Hz" }), "sources[0].component", "Use Ez, Hx or Hy"),
        (json!({ "amplitude": "1 V" }), "sources[0].amplitude", "a current is needed"),
    ];
    check(|source| json!({ "sources": [source] }), json!({ "type": "point", "position": [0, 0] }), &rows);
    assert_refused(resolve(json!({ "sources": [{ "type": "point" }] })), "sources[0].position", "missing");
    assert_refused(resolve(json!({ "sources": [{ "position": [0, 0] }] })), "sources[0].type", "point, line");

    let rows = [
        (json!({ "frequencies": [] }), "monitors.m.frequencies", "empty"),
        (json!({ "frequencies": [3, 0] }), "monitors.m.frequencies[1]", "above 0"),
        (json!({ "frequencies": { "from": 1, "to": 2, "count": 1e9 } }), "monitors.m.frequencies.count", "to 2000"),
        (json!({ "wavelengths": [1] }), "monitors.m.wavelengths", "cannot both"),
        (json!({ "center": [1, 1] }), "monitors.m.center", "no effect"),
        (json!({ "type": "energy" }), "monitors.m.frequencies", "not known here"),
    ];
    check(|monitor| json!({ "monitors": { "m": monitor } }), json!({ "type": "far_field", "frequencies": [3] }), &rows);
}

#[test]
fn keys_that_change_nothing_get_a_warning() {
    let warnings = |changes| resolve(changes).unwrap().warnings;
    let [idle] = &warnings(json!({ "parameters": { "d": 1 } }))[..] else { panic!() };
    assert!(idle.code == "no_effect" && idle.message.starts_with("parameters.d:"));
    assert_eq!(warnings(json!({ "domain": { "size": [1, 1], "boundaries": "pec", "pml_layers": 5 } })).len(), 1);
    assert_eq!(warnings(json!({ "parameters": { "d": 1 }, "domain": { "size": ["if(1, 2, d)", 1] } })), []);
}

/// The JSON pointer of every value in `value`.
fn pointers(value: &Value, here: String) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(items) => items.iter().enumerate().map(|(index, item)| (index.to_string(), item)).collect(),
        Value::Object(map) => map.iter().map(|(key, item)| (key.clone(), item)).collect(),
        _ => Vec::new(),
    };
    children.iter().flat_map(|(key, child)| pointers(child, format!("{here}/{key}"))).chain([here.clone()]).collect()
}

pub fn odd_values() -> impl Strategy<Value = Value> {
    let numbers = [json!(0), json!(-1), json!(1e308), json!(5e-324), json!("1/0"), json!("3 ns")];
    prop::sample::select([numbers, [json!(null), json!(""), json!([]), json!([[]]), json!({}), json!(true)]].concat())
}

/// With `odd` put anywhere in it, a scenario is either refused properly or holds only finite numbers.
pub fn assert_sound(mut document: Value, place: prop::sample::Index, odd: Value) {
    let pointer = place.get(&pointers(&document, String::new())).clone();
    *document.pointer_mut(&pointer).unwrap() = odd;
    match huygens_scenario::Scenario::from_value(document).and_then(|scenario| scenario.resolve()) {
        Ok(resolved) => {
            let model = format!("{:?}", resolved.model);
            assert!(!model.contains("NaN") && !model.contains("inf"), "{pointer}");
        }
        Err(refusal) => assert!(!refusal.place.is_empty() && refusal.cure.starts_with(char::is_uppercase)),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, ..seeded() })]

    #[test]
    fn no_value_anywhere_causes_a_panic_or_a_number_that_is_not_finite(
        place in any::<prop::sample::Index>(),
        odd in odd_values(),
    ) {
        assert_sound(serde_json::from_str(crate::frozen::EVERY_KEY).unwrap(), place, odd);
    }
}

#[test]
fn an_observer_gets_the_codes_behind_the_released_types() {
    let (sender, codes) = std::sync::mpsc::channel();
    huygens_scenario::observe_diagnostics(move |own| drop(sender.send((own.message.code(), own.to_string()))));

    let huygens_scenario::Refusal { place, cause, cure } = resolve(json!({ "domian": 1 })).unwrap_err();
    assert_eq!(codes.try_recv(), Ok(("key_unknown", format!("{place}: {cause}. {cure}."))));

    let warning = resolve(json!({ "parameters": { "idle": 1 } })).unwrap().warnings.remove(0);
    let huygens_scenario::result::Warning { code, message } = warning.into();
    assert_eq!((code.as_str(), codes.try_recv()), ("no_effect", Ok(("unused_parameter", message))));
}
