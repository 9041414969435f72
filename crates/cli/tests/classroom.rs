//! `huygens mark` and `huygens bundle` as a shell sees them.

use std::fs;
use std::io::Read;
use std::process::Command;

use huygens_scenario::link;
use serde_json::{Value, json};
use tempfile::TempDir;

/// A guide whose lowest cut-off is 150 / a GHz, and whose second is 150 / b GHz while b is above a / 2.
fn guide() -> Value {
    json!({
        "version": 1,
        "title": "Guide",
        "solver": "fem",
        "units": { "length": "mm", "frequency": "GHz" },
        "parameters": {
            "a": { "value": "2 cm", "min": 18, "max": 32 },
            "b": { "value": 17, "min": 6, "max": 18 },
            "wanted": { "value": 6, "min": 5, "max": 6.8, "step": 0.1 },
        },
        "domain": { "size": ["a", "b"], "cell": 2 },
        "monitors": { "guide": { "type": "modes", "count": 2 } },
        "exercise": { "draw": ["wanted"], "steps": [
            { "prompt": "Reach {wanted} GHz.", "sliders": ["a"],
              "target": { "number": "guide.cutoff_frequencies.0", "value": "wanted", "within": "50 MHz" } },
            { "prompt": "Keep the next away.", "sliders": ["b"],
              "target": { "number": "guide.cutoff_frequencies.1", "at_least": 10, "at_most": 11 } },
            { "prompt": "Predict.", "set": { "a": 30 },
              "predict": { "number": "guide.cutoff_frequencies.0", "within_percent": 5 } },
            { "prompt": "Choose.", "predict": { "choices": ["This", "That"], "answer": 2 } },
        ] },
    })
}

/// The guide with one value replaced, added or, for null, removed.
fn with(mut scenario: Value, pointer: &str, value: Value) -> Value {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    let parent = scenario.pointer_mut(parent).unwrap().as_object_mut().unwrap();
    let _ = if value.is_null() { parent.remove(key) } else { parent.insert(key.into(), value) };
    scenario
}

fn handed_in(answers: Value) -> Value {
    with(guide(), "/exercise/hand_in", json!({ "answers": answers }))
}

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("original.json", &guide().to_string());
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    /// Runs `command` on the scenario's link: the exit status, standard output and standard error.
    fn huygens(&self, command: &str, scenario: &Value, options: &str) -> (Option<i32>, String, String) {
        let mut huygens = Command::new(env!("CARGO_BIN_EXE_huygens"));
        huygens.args([command, &format!("https://example.org/#{}", link::encode(scenario))]);
        let output = huygens.args(options.split_whitespace()).current_dir(self.0.path()).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (output.status.code(), text(output.stdout), text(output.stderr))
    }

    #[track_caller]
    fn assert_marks(&self, scenario: &Value, options: &str, passed: [bool; 4]) {
        let (code, out, errors) = self.huygens("mark", scenario, options);
        assert_eq!(code, Some(0), "{errors}");
        let score = passed.iter().filter(|passed| **passed).count() as f64 / 4.0;
        let expected = json!({ "score": score, "steps": passed.map(|passed| json!({ "passed": passed })) });
        assert_eq!(serde_json::from_str::<Value>(&out).unwrap(), expected, "{errors}");
    }

    #[track_caller]
    fn assert_refused(&self, command: &str, scenario: &Value, options: &str, words: &str) {
        let (code, out, errors) = self.huygens(command, scenario, options);
        assert!(code == Some(2) && out.is_empty() && errors.contains(words), "{code:?}, no {words:?} in {errors}");
    }
}

const AGAINST: &str = "--against original.json";

#[test]
fn the_sliders_of_a_plain_scenario_answer_its_targets() {
    let folder = Folder::new();
    folder.assert_marks(&guide(), "", [false; 4]);
    folder.assert_marks(&guide(), "--set a=25", [true, false, false, false]);
    folder.assert_marks(&guide(), "--set a=2.5cm --set b=14 --against original.json", [true, true, false, false]);
}

#[test]
fn a_hand_in_is_marked_step_by_step() {
    let folder = Folder::new();
    let work = |a, predicted, chosen| {
        let sliders = [json!({ "sliders": { "a": a } }), json!({ "sliders": { "b": 14 } })];
        handed_in(json!([sliders[0], sliders[1], { "prediction": predicted }, { "prediction": chosen }]))
    };
    folder.assert_marks(&work(25, 5.2, 2), AGAINST, [true; 4]);
    folder.assert_marks(&work(25, 5.4, 1), "", [true, true, false, false]);
    // The second step begins with the first one's width, at which another mode comes second.
    folder.assert_marks(&work(32, 5.0, 2), AGAINST, [false, false, true, true]);
    folder.assert_marks(&work(32, 5.0, 2), "--set a=25", [true; 4]);
    folder.assert_marks(&handed_in(json!([{}, {}, { "prediction": 5 }])), AGAINST, [false, false, true, false]);
}

#[test]
fn an_answer_whose_scene_is_refused_costs_only_its_own_step() {
    let open_ended = with(guide(), "/parameters/a/min", Value::Null);
    let answers = json!({ "answers": [{ "sliders": { "a": -1 } }, { "sliders": { "b": 14 } }] });
    Folder::new().assert_marks(&with(open_ended, "/exercise/hand_in", answers), "", [false, true, false, false]);
}

#[test]
fn a_softened_target_counts_only_without_the_original() {
    let (folder, softened) = (Folder::new(), with(guide(), "/exercise/steps/0/target/within", json!(9)));
    folder.assert_marks(&softened, "", [true, false, false, false]);
    folder.assert_marks(&softened, AGAINST, [false; 4]);
    assert!(folder.huygens("mark", &softened, AGAINST).2.contains("not the original's"));
}

#[test]
fn a_hand_in_that_changed_more_than_it_may_is_refused() {
    let folder = Folder::new();
    for (pointer, value, place) in [
        ("/domain/background", json!({ "epsilon": 1.56 }), "domain.background: "),
        ("/parameters/wanted/value", json!(7.5), "parameters.wanted.value: "),
        ("/parameters/a/max", json!(99), "parameters.a.max: "),
        ("/parameters/a/value", json!(40), "parameters.a: 40 lies beyond"),
        ("/exercise/hand_in", json!({ "answers": [{ "sliders": { "b": 9 } }] }), "answers[0]: this step does not let"),
        ("/exercise/hand_in", json!({ "answers": [{ "sliders": { "a": 17 } }] }), "sliders.a: 17 lies beyond"),
        ("/exercise/hand_in", json!({ "answers": [{ "sliders": { "a": "150/wanted" } }] }), "Give a plain number"),
        ("/exercise/hand_in", json!({ "answers": [{ "prediction": 6 }] }), "not the kind of answer"),
        ("/exercise/hand_in", json!({ "answers": [{}, {}, {}, {}, {}] }), "5 answers to 4 steps"),
    ] {
        folder.assert_refused("mark", &with(guide(), pointer, value), AGAINST, place);
    }
    let harmless = with(with(guide(), "/view", json!({ "speed": 2 })), "/domain/cell", json!(2.0));
    folder.assert_marks(&with(harmless, "/title", json!("Mine")), AGAINST, [false; 4]);
}

/// Links that were handed in rely on these very numbers.
#[test]
fn a_seed_gives_each_student_their_own_numbers_for_good() {
    let folder = Folder::new();
    let seeded = |seed: &str, a: f64| {
        with(guide(), "/exercise/hand_in", json!({ "seed": seed, "answers": [{ "sliders": { "a": a } }] }))
    };
    for (seed, wanted) in [("Ada Lovelace", "5.9"), (" ada  LOVELACE", "5.9"), ("s123456", "6.6")] {
        assert!(folder.huygens("check", &seeded(seed, 25.0), "").1.contains(&format!("Reach {wanted} GHz.")), "{seed}");
    }
    let ada = seeded("Ada Lovelace", 150.0 / 5.9);
    folder.assert_marks(&ada, AGAINST, [true, false, false, false]);
    folder.assert_marks(&seeded("s123456", 150.0 / 5.9), AGAINST, [false; 4]);
    folder.assert_marks(&seeded("Zoe\u{308}", 18.0), "--seed ZO\u{cb}", [false; 4]);
    folder.assert_refused("mark", &ada, "--seed s123456", "the numbers of \"Ada Lovelace\"");
    folder.assert_refused("mark", &handed_in(json!([])), "--seed s123456", "without a student's own numbers");
}

#[test]
fn a_direction_just_below_360_degrees_is_near_0() {
    let step = |value| json!({ "prompt": "Aim.", "target": { "number": "far.main_lobe_direction", "value": value, "within": 3 } });
    let pair = json!({
        "version": 1,
        "units": { "length": "mm", "frequency": "GHz" },
        "domain": { "size": [150, 150], "cell": 5 },
        "sources": [{ "type": "point", "position": [-10, 0] }, { "type": "point", "position": [10, 0], "phase": -120 }],
        "monitors": { "far": { "type": "far_field", "frequencies": [3] } },
        "exercise": { "steps": [step(1), step(359), step(-1), step(180)] },
    });
    Folder::new().assert_marks(&pair, "", [true, true, true, false]);
}

#[test]
fn a_malformed_exercise_is_refused_with_place_cause_and_cure() {
    let folder = Folder::new();
    for (pointer, value, words) in [
        ("", Value::Null, "exercise: the scenario has none. Add"),
        ("/steps", json!([]), "exercise.steps: there are no steps. Add"),
        ("/draw", json!(["wantd"]), "exercise.draw[0]: there is no such parameter. Write \"wanted\""),
        ("/pass_mark", json!(60), "exercise.pass_mark: the pass mark is no share of the whole score. Give"),
        ("/steps/0/prompt", json!(" "), "steps[0].prompt: the prompt is empty. Say"),
        ("/steps/0/hnit", json!("x"), "steps[0].hnit: this key is not known here. Write \"hint\""),
        ("/steps/0/sliders", json!(["a", "a"]), "steps[0].sliders[1]: the parameter is named twice. Keep"),
        ("/steps/0/target", Value::Null, "steps[0]: the step asks for nothing. Add"),
        ("/steps/0/target/within", Value::Null, "steps[0].target.within: this key is missing. Add"),
        ("/steps/0/target/within", json!(-1), "steps[0].target.within: the tolerance is negative"),
        ("/steps/0/target/value", json!("3 mm"), "target.value: this is in mm, but the result's number is in GHz"),
        ("/steps/0/target/value", json!("wnated"), "steps[0].target.value: "),
        ("/steps/0/target/at_most", json!(1), "steps[0].target.at_most: \"value\" and \"at_most\" cannot both"),
        ("/steps/0/target/number", json!("guide.cutof.0"), "steps[0].target.number: the result has no"),
        ("/steps/1/target/at_most", json!(1), "steps[1].target.at_most: the upper bound is below the lower"),
        ("/steps/2/set", json!({ "a": "3 GHz" }), "steps[2].set.a: "),
        ("/steps/2/predict/number", json!("far.x"), "steps[2].predict.number: it does not start with a monitor"),
        ("/steps/3/predict/answer", json!(0), "steps[3].predict.answer: "),
        ("/steps/3/predict/choices", json!(["One"]), "steps[3].predict.choices: there is nothing to choose"),
    ] {
        let malformed = with(guide(), &format!("/exercise{pointer}"), value);
        folder.assert_refused("mark", &malformed, "", words);
        if !pointer.is_empty() {
            folder.assert_refused("check", &malformed, "", words);
        }
    }
}

#[test]
fn a_bundle_holds_the_sites_scripts_and_keeps_text_as_text() {
    let folder = Folder::new();
    let hostile = with(guide(), "/title", json!("</title></script><b> & <!--"));
    folder.assert_refused("bundle", &hostile, "--site . --out a.html", "bundle.json cannot be read");
    folder.write("bundle.json", r#"["../one.js"]"#);
    folder.assert_refused("bundle", &hostile, "--site . --out a.html", "not as this release builds it");
    folder.write("bundle.json", r#"["one.js"]"#);
    folder.write("one.js", "start()");
    folder.assert_refused("bundle", &hostile, "--site . --out a.pdf", "neither .html nor .zip");
    let unmarkable = with(guide(), "/exercise/steps/0/target/number", json!("guide.nothing"));
    folder.assert_refused("bundle", &unmarkable, "--site . --out a.html", "steps[0].target.number");

    for out in ["new/a.html", "a.ZIP"] {
        assert_eq!(folder.huygens("bundle", &hostile, &format!("--site . --out {out}")).0, Some(0));
    }
    let page = fs::read_to_string(folder.0.path().join("new/a.html")).unwrap();
    assert!(page.contains("<script>start()</script>") && !page.contains("<b>") && !page.contains("<!--"), "{page}");
    let mut package = zip::ZipArchive::new(fs::File::open(folder.0.path().join("a.ZIP")).unwrap()).unwrap();
    let mut read = |name| {
        let mut text = String::new();
        package.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    assert_eq!(read("index.html"), page);
    assert!(read("imsmanifest.xml").contains("<title>&lt;/title&gt;&lt;/script&gt;&lt;b&gt; &amp; &lt;!--</title>"));
}
