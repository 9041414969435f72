//! Each exercise of the course: the textbook's solution passes every step, and no step passes as it begins.

use huygens::exercise::{Attempt, Question};
use huygens::{Options, Scenario};
use huygens_scenario::Dimension;
use serde_json::{Map, Value, json};

/// `answers` has, for each step, a prediction or `slider = formula` with semicolons between.
fn check(name: &str, answers: &[&str]) {
    let mut document: Value = serde_json::from_str(huygens_examples::find(name).unwrap()).unwrap();
    let mut attempt_with = |written: &[Value]| {
        document["exercise"]["hand_in"] = json!({ "seed": "Ada Lovelace", "answers": written });
        Attempt::of(&Scenario::from_value(document.clone()).unwrap()).unwrap()
    };
    let (options, mut written) = (Options::default().with_threads(1), Vec::new());
    for (index, answer) in answers.iter().enumerate() {
        let start = attempt_with(&written).task(index).unwrap();
        assert!(!start.step.hint.is_empty() && !start.step.explanation.is_empty(), "step {index} does not teach");
        let is_target = matches!(start.step.question, Question::Target { .. });
        let result = is_target.then(|| huygens::run(&start.scene, &options).unwrap());
        let mark = start.mark(result.as_ref());
        assert!(!mark.passed && mark.notes.is_empty() && mark.value.is_some() == is_target, "start {index}: {mark:?}");

        let value = |formula: &str| start.scene.evaluate(formula, Dimension::Number).unwrap();
        let on_a_step = |(name, formula): (&str, &str)| {
            let slider = start.scene.parameters().unwrap().into_iter().find(|each| each.name == name).unwrap();
            let step = slider.step.unwrap();
            (slider.name, json!(slider.min + ((value(formula) - slider.min) / step).round() * step))
        };
        let sliders: Map<_, _> = answer.split("; ").filter_map(|part| part.split_once(" = ")).map(on_a_step).collect();
        written.push(if is_target { json!({ "sliders": sliders }) } else { json!({ "prediction": value(answer) }) });
    }
    let marks = attempt_with(&written).mark(&options).unwrap();
    assert!(marks.score == 1.0 && marks.steps.iter().all(|mark| mark.notes.is_empty()), "{marks:?}");
}

macro_rules! course {
    ($($name:ident: $answers:expr,)*) => {
        $(#[test]
        fn $name() {
            check(&concat!("course-", stringify!($name)).replace('_', "-"), &$answers);
        })*

        #[test]
        fn every_exercise_is_listed_and_has_a_solution_here() {
            let listed: Vec<_> = huygens_examples::COURSE.iter().map(|exercise| exercise.0.replace('-', "_")).collect();
            assert_eq!(listed, [$(concat!("course_", stringify!($name))),*]);
            let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/course")).unwrap();
            assert_eq!(folder.count(), listed.len() + 1, "order.txt names each of the other files");
        }
    };
}

course! {
    dipole: ["1", "L = 0.475*300", "1.55"],
    pair: ["2", "shift = -90", "d = 75"],
    ground: ["3", "h = 25", "h = 25/sin(15)"],
    steering: ["lag = 180*cos(aim)", "3", "51*2/16"],
    side_lobes: ["-13.3", "taper = 0.75", "n = 16"],
    grating_lobes: ["3", "d = 56"],
    slit: ["51*100/a", "a = 51*100/34"],
    waveguide: ["150/a", "a = 150/wanted", "b = 0.45*a"],
    microstrip: ["2", "w = 1.9"],
    coating: ["(0.52/2.52)^2", "t = 550/4/1.38", "n = sqrt(1.52); t = 550/4/sqrt(1.52)"],
    brewster: ["incidence = atan(n)", "1"],
    bragg: ["t = 600/4/2.3", "pairs = 7"],
    plasmon: ["incidence = 56.3", "3", "incidence = 57.7"],
}
