//! Every scene of the gallery runs, agrees with its theory or its claims, and keeps doing so as it is handled.

mod claims;
mod digests;

use std::collections::BTreeSet;

use huygens::{Options, RunResult};
use huygens_examples::SCENES;
use huygens_scenario::result::Warning;
use huygens_scenario::{Scenario, link, theory};
use serde_json::json;

/// Scenes that are there to show a warning, and its code.
const INTENDED_WARNINGS: &[(&str, &str)] = &[("source-in-absorber", "source_in_absorber")];

fn scenes() -> impl Iterator<Item = (&'static str, Scenario)> {
    SCENES
        .iter()
        .map(|&(name, json)| (name, Scenario::from_json(json).unwrap_or_else(|error| panic!("{name}: {error}"))))
}

fn unintended(name: &str, warnings: &[Warning]) -> Vec<String> {
    let unintended = warnings.iter().filter(|warning| !INTENDED_WARNINGS.contains(&(name, &warning.code)));
    unintended.map(|warning| format!("{name}: {}", warning.message)).collect()
}

/// The scene with each slider at each of its ends.
fn slider_ends(scene: &Scenario) -> Vec<(String, Scenario)> {
    let sliders = scene.parameters().unwrap().into_iter().filter(|parameter| parameter.slider);
    let ends = sliders.flat_map(|slider| {
        [slider.min, slider.max].map(|end| (slider.name.clone(), format!("{end}{}", slider.suffix)))
    });
    let moved = |(name, value): (String, String)| {
        let mut moved = scene.clone();
        moved.set_parameter(&name, &value).unwrap();
        (format!("{name}={value}"), moved)
    };
    ends.map(moved).collect()
}

fn run(name: &str, scene: &Scenario) -> RunResult {
    huygens::run(scene, &Options::default().with_threads(1)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// What is wrong with the scene's result.
fn faults(name: &str, scene: &Scenario, result: &RunResult) -> Vec<String> {
    let mut faults = unintended(name, &result.warnings);
    for outcome in theory::compare_each(scene, result).unwrap() {
        match outcome {
            Ok(comparison) if comparison.holds => {}
            Ok(comparison) => faults.push(format!("{name}: {} is off by {}", comparison.label, comparison.error)),
            Err(refusal) => faults.push(format!("{name}: {refusal}")),
        }
    }
    faults
}

#[test]
fn each_scene_agrees_with_its_theory_warns_only_as_intended_and_keeps_its_digest() {
    let (mut all, mut digests, mut claimed) = (Vec::new(), Vec::new(), Vec::new());
    for (name, scene) in scenes() {
        let result = run(name, &scene);
        all.extend(faults(name, &scene, &result));
        match claims::find(name) {
            Some(claim) => claimed.push((claim, json!(result.monitors))),
            None if theory::compare(&scene, &result).unwrap().is_empty() => {
                all.push(format!("{name}: nothing checks it. Give it a theory entry that applies, or a claim"));
            }
            None => {}
        }
        digests.push((name, digests::digest(result)));
    }
    all.extend(digests::changed(&digests));
    assert!(all.is_empty(), "{all:#?}");
    claimed.iter().for_each(|(claim, monitors)| claim(monitors));
}

#[test]
fn the_studies_can_run() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/studies")).unwrap() {
        let path = file.unwrap().path();
        let study = Scenario::from_bytes(&std::fs::read(&path).unwrap()).unwrap();
        assert_eq!(huygens::check(&study, &Options::default()).map(|plan| plan.warnings), Ok(Vec::new()), "{path:?}");
    }
}

/// The README quotes this scene's error.
#[test]
fn the_glass_sphere_agrees_with_mies_series() {
    let scene = Scenario::from_json(include_str!("../../studies/mie-glass.json")).unwrap();
    assert_eq!(faults("mie-glass", &scene, &run("mie-glass", &scene)), [""; 0]);
}

#[test]
#[ignore = "runs some 300 scenes"]
fn each_scene_agrees_with_its_theory_at_the_ends_of_its_sliders() {
    let mut all = Vec::new();
    for (name, scene) in scenes() {
        for (setting, moved) in slider_ends(&scene) {
            all.extend(faults(name, &moved, &run(name, &moved)).iter().map(|fault| format!("{fault} with {setting}")));
        }
    }
    assert!(all.is_empty(), "{all:#?}");
}

#[test]
#[ignore = "five whole searches"]
fn each_design_region_becomes_a_device_that_keeps_its_feature_and_fits_a_link() {
    let reached = [
        ("mode-converter", 0.98),
        ("wavelength-splitter", 0.9),
        ("sharp-bend", 0.98),
        ("flat-lens", 11.0),
        ("antenna-director", 14.0),
    ];
    for (name, least) in reached {
        let scene = Scenario::from_json(huygens_examples::find(name).unwrap()).unwrap();
        let goal = huygens::design::Goal::of(&scene).unwrap().unwrap();
        let mut search = huygens::inverse::Optimization::new(&scene, &goal, &Options::default()).unwrap();
        let outcome = search.run(&mut |_| true).unwrap().unwrap();
        assert!(
            outcome.value > least && outcome.warnings.is_empty(),
            "{name}: {} {:?}",
            outcome.value,
            outcome.warnings
        );
        assert!(link::encode(outcome.scenario.document()).len() < 8000, "{name}");
    }
}

#[test]
fn no_slider_leads_to_a_refusal_or_a_warning() {
    let mut faults = Vec::new();
    for (name, scene) in scenes() {
        for (setting, moved) in slider_ends(&scene) {
            let found = match huygens::check(&moved, &Options::default()) {
                Ok(plan) => unintended(name, &plan.warnings),
                Err(error) => vec![format!("{name}: {error}")],
            };
            faults.extend(found.iter().map(|fault| format!("{fault} with {setting}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn each_scene_teaches_and_fits_in_a_link_after_editing() {
    for (name, scene) in scenes() {
        let mut document = scene.document().clone();
        let sentences = document["description"].as_str().unwrap().split(". ").count();
        assert!((2..=3).contains(&sentences) && document["question"].as_str().unwrap().contains('?'), "{name}");
        assert!(
            scene.title().is_some() && document["topics"][0].is_string() && !slider_ends(&scene).is_empty(),
            "{name}"
        );

        let drawn = |index: i32| json!({ "shape": "circle", "center": [37 * index, -91 * index], "radius": 7 + index, "material": "pec" });
        let objects = document["objects"].as_array().into_iter().flatten().cloned().chain((0..10).map(drawn));
        document["objects"] = objects.collect();
        document["view"] =
            json!({ "quantity": "intensity", "speed": 0.25, "scale": "db", "overlays": ["outward", "sides"] });
        let url = format!("https://physics.example.edu/courses/electromagnetics/huygens/#{}", link::encode(&document));
        assert!(url.len() < link::COMFORTABLE_LENGTH, "{name}: {}", url.len());
    }
}

#[test]
fn the_order_names_every_file_once() {
    let folder = std::fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap();
    let files = folder.filter_map(|entry| Some(entry.ok()?.file_name().to_str()?.strip_suffix(".json")?.to_owned()));
    let mut listed: Vec<&str> = SCENES.iter().map(|scene| scene.0).collect();
    listed.sort_unstable();
    assert_eq!(listed, Vec::from_iter(files.collect::<BTreeSet<_>>()));
}
