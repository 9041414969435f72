//! Holds a student's work to what the exercise allows.

use huygens_model::{refuse, refuse_if};
use huygens_scenario::exercise::{Answer, HandIn, Outline};
use huygens_scenario::{Refusal, Scenario, suggest};
use serde_json::{Map, Value};

use super::sliders;

/// Keys that change no result. The exercise itself is always the original's.
const FREE_KEYS: [&str; 9] =
    ["$schema", "title", "description", "question", "topics", "theory", "goal", "view", "exercise"];

/// Whether two scenarios ask the same, in the same words.
pub fn has_same_steps(one: &Scenario, other: &Scenario) -> bool {
    let [one, other] = [one, other].map(|scenario| &scenario.document()["exercise"]["steps"]);
    difference(one, other, String::new()).is_none()
}

/// The place of the first difference. The order of keys and the spelling of numbers do not count.
fn difference(one: &Value, other: &Value, place: String) -> Option<String> {
    match (one, other) {
        (Value::Object(ones), Value::Object(others)) => ones.keys().chain(others.keys()).find_map(|key| {
            let dot = if place.is_empty() { "" } else { "." };
            difference(&one[key], &other[key], format!("{place}{dot}{}", suggest::sanitized(key)))
        }),
        (Value::Array(ones), Value::Array(others)) if ones.len() == others.len() => {
            (0..ones.len()).find_map(|index| difference(&ones[index], &others[index], format!("{place}[{index}]")))
        }
        (Value::Number(one), Value::Number(other)) => (one.as_f64() != other.as_f64()).then_some(place),
        _ => (one != other).then_some(place),
    }
}

/// All of a scenario that a student must leave alone.
fn fixed_parts(scenario: &Scenario, outline: &Outline) -> Value {
    let mut fixed: Map<String, Value> = scenario.document().as_object().cloned().unwrap_or_default();
    fixed.retain(|key, _| !FREE_KEYS.contains(&key.as_str()));
    for (name, parameter) in fixed.get_mut("parameters").and_then(Value::as_object_mut).into_iter().flatten() {
        let mut settings =
            parameter.as_object().cloned().unwrap_or_else(|| Map::from_iter([("value".into(), parameter.take())]));
        let is_free = outline.free.iter().flatten().flatten().any(|free| free == name);
        settings.retain(|key, _| !(key == "label" || key == "unit" || (is_free && key == "value")));
        *parameter = settings.into();
    }
    fixed.into()
}

pub fn check_scene(handed_in: &Scenario, original: &Scenario, outline: &Outline) -> Result<(), Refusal> {
    match difference(&fixed_parts(original, outline), &fixed_parts(handed_in, outline), String::new()) {
        Some(place) => refuse!(place, hand_in_changed),
        None => Ok(()),
    }
}

/// The work in a scenario that records none: its sliders, as they stand, answer every target.
pub fn as_it_stands(scenario: &Scenario, outline: &Outline) -> Result<HandIn, Refusal> {
    let parameters = scenario.parameters()?;
    let answer = |free: &Option<Vec<String>>| {
        let standing = |free: &Vec<String>| {
            let own = parameters.iter().filter(|each| free.contains(&each.name));
            own.map(|each| (each.name.clone(), each.value)).collect()
        };
        Answer { sliders: free.as_ref().map(standing), prediction: None }
    };
    Ok(HandIn { seed: None, answers: outline.free.iter().map(answer).collect() })
}

/// Refuses a value beyond a slider's ends, unless the exercise itself put it there.
pub fn check_value(start: &Scenario, name: &str, value: f64, place: &str) -> Result<(), Refusal> {
    let slider = sliders::slider(start, name)?;
    // The page keeps eight digits of an answer.
    let ([least, most], dust) = (sliders::ends(start, &slider), 1e-7 * value.abs());
    let is_inside = least.is_none_or(|end| value >= end - dust) && most.is_none_or(|end| value <= end + dust);
    if !is_inside && (value - slider.value).abs() > dust {
        let [value, min, max] = [value, slider.min, slider.max].map(suggest::number);
        refuse!(place, hand_in_out_of_range, name, value, min, max);
    }
    Ok(())
}

/// Refuses answers that are not to these steps.
pub fn check_answers(hand_in: &HandIn, outline: &Outline) -> Result<(), Refusal> {
    let (count, steps) = (hand_in.answers.len(), outline.free.len());
    refuse_if!(count > steps, "exercise.hand_in.answers", hand_in_too_long, count, steps);
    for (index, (answer, free)) in hand_in.answers.iter().zip(&outline.free).enumerate() {
        let place = format!("exercise.hand_in.answers[{index}]");
        let is_misplaced = if free.is_some() { answer.prediction.is_some() } else { answer.sliders.is_some() };
        refuse_if!(is_misplaced, place, hand_in_wrong_kind);
        for (name, _) in answer.sliders.iter().flatten() {
            let is_free = free.iter().flatten().any(|free| free == name);
            refuse_if!(!is_free, place, hand_in_slider_fixed, name = suggest::quoted(name));
        }
    }
    Ok(())
}
