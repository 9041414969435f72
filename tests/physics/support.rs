//! Running a scenario and comparing what comes out.

use huygens::{Error, Options, Scenario};
use num_complex::Complex64;
use serde_json::{Value, json};

/// In millimetres times gigahertz.
pub const C: f64 = 299.792_458;

/// `base` with the keys of `changes` put in, level by level.
pub fn with(mut base: Value, changes: Value) -> Value {
    for (key, change) in changes.as_object().unwrap() {
        let merges = change.is_object() && base[key].is_object();
        base[key] = if merges { with(base[key].take(), change.clone()) } else { change.clone() };
    }
    base
}

pub fn scenario(keys: Value) -> Scenario {
    let whole = with(json!({"version": 1, "units": {"length": "mm", "frequency": "GHz"}}), keys);
    Scenario::from_value(whole).unwrap()
}

pub fn attempt(keys: Value) -> Result<Value, Error> {
    huygens::run(&scenario(keys), &Options::default().with_threads(1)).map(|result| json!(result))
}

/// The monitors of a run that must give no warning.
pub fn run(keys: Value) -> Value {
    let mut result = attempt(keys).unwrap();
    assert_eq!(result["warnings"], json!([]));
    result["monitors"].take()
}

/// The same where warnings are expected.
pub fn run_anyway(keys: Value) -> Value {
    attempt(keys).unwrap()["monitors"].take()
}

/// Every number in a value, however deep its lists.
pub fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        _ => vec![value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))],
    }
}

pub fn phasors(value: &Value) -> Vec<Complex64> {
    let pairs = numbers(&value["amplitude"]).into_iter().zip(numbers(&value["phase"]));
    pairs.map(|(amplitude, phase)| Complex64::from_polar(amplitude, phase.to_radians())).collect()
}

pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).reduce(f64::max).unwrap()
}

/// The largest difference.
pub fn distance(found: &Value, wanted: &[f64]) -> f64 {
    let found = numbers(found);
    assert_eq!(found.len(), wanted.len());
    largest(found.iter().zip(wanted).map(|(a, b)| a - b))
}

/// The largest difference over the largest wanted value.
pub fn error(found: &Value, wanted: &[f64]) -> f64 {
    distance(found, wanted) / largest(wanted.iter().copied())
}

#[track_caller]
pub fn below(what: &str, value: f64, limit: f64) {
    println!("{what}: {value:.2e}");
    assert!(value < limit, "{what}: {value:e} is not below {limit:e}");
}

/// The order of convergence of errors on grids that each halve the cell of the one before.
pub fn order(what: &str, errors: &[f64]) -> f64 {
    let order = (errors[0] / errors[errors.len() - 1]).log2() / (errors.len() - 1) as f64;
    println!(
        "{what}: {}, order {order:.2}",
        errors.iter().map(|error| format!("{error:.2e}")).collect::<Vec<_>>().join(" ")
    );
    order
}

/// A power pattern, given as a function of the angle in radians, at each degree and with mean 1.
pub fn directivity(power: impl Fn(f64) -> f64) -> Vec<f64> {
    let mean = (0..3600).map(|tenth| power((f64::from(tenth) / 10.0 + 0.05).to_radians())).sum::<f64>() / 3600.0;
    (0..360).map(|degree| power(f64::from(degree).to_radians()) / mean).collect()
}

/// A plane wave along x on one cell of a period, with the monitor `rt`.
pub fn layers(length: f64, cell: f64, polarization: &str, objects: Value, frequencies: Value) -> Value {
    json!({
        "domain": {"size": [length, cell], "cell": cell, "polarization": polarization, "boundaries": {"y": "periodic"}},
        "objects": objects,
        "sources": [{"type": "plane_wave", "direction": [1, 0]}],
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": frequencies}},
    })
}

/// A slab between two values of x.
pub fn slab(from: f64, to: f64, material: Value) -> Value {
    json!({"shape": "box", "center": [(from + to) / 2.0, 0], "size": [to - from, 10_000], "material": material})
}

/// Airy's reflectance and transmittance of a slab in vacuum, met square on.
pub fn airy(epsilon: Complex64, mu: Complex64, thickness: f64, frequency: f64) -> [f64; 2] {
    let impedance = (mu / epsilon).sqrt();
    let step = (impedance - 1.0) / (impedance + 1.0);
    let passage = (-Complex64::I * std::f64::consts::TAU * frequency / C * thickness * epsilon * impedance).exp();
    let echoes = 1.0 - step * step * passage * passage;
    [step * (1.0 - passage * passage) / echoes, (1.0 - step * step) * passage / echoes]
        .map(|amplitude| amplitude.norm_sqr())
}

/// That of a material which is given by its constants.
pub fn permittivity(material: &Value, frequency: f64) -> Complex64 {
    let number = |of: &Value, key: &str| of[key].as_f64().unwrap_or(0.0);
    let pole = |pole: &Value| {
        let [strength, resonance] = ["strength", "resonance"].map(|key| number(pole, key));
        let resonant = Complex64::new(resonance.powi(2) - frequency.powi(2), frequency * number(pole, "damping"));
        match pole["type"].as_str().unwrap() {
            "debye" => {
                strength
                    / Complex64::new(1.0, std::f64::consts::TAU * 1e9 * frequency * number(pole, "relaxation_time"))
            }
            _ => (number(pole, "plasma").powi(2) + strength * resonance.powi(2)) / resonant,
        }
    };
    let poles: Complex64 = material["poles"].as_array().into_iter().flatten().map(pole).sum();
    poles
        + Complex64::new(
            material["epsilon"].as_f64().unwrap_or(1.0),
            -17.975_1 * number(material, "conductivity") / frequency,
        )
}
