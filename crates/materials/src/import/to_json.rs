//! A fitted medium as a scenario writes it.

use huygens_model::constants::{HERTZ_PER_EV, LIGHT_SPEED};
use huygens_model::{Medium, Pole, display};
use serde_json::{Value, json};

/// Seven digits: as many as the solver's f32 keeps.
fn rounded(value: f64) -> f64 {
    format!("{value:.6e}").parse().unwrap_or(value)
}

fn with_unit(value: f64, unit: &str) -> String {
    let value = rounded(value);
    if value == 0.0 || (1e-4..1e7).contains(&value) { format!("{value} {unit}") } else { format!("{value:e} {unit}") }
}

/// `valid` is in Hz.
pub fn material(medium: &Medium, valid: [f64; 2], source: Option<&str>) -> Value {
    let is_optical = display::is_optical(valid[1]);
    let frequency =
        |hertz: f64| if is_optical { with_unit(hertz / HERTZ_PER_EV, "eV") } else { with_unit(hertz / 1e9, "GHz") };
    let pole = |pole: &Pole| match *pole {
        Pole::Drude { plasma, damping } => {
            json!({ "type": "drude", "plasma": frequency(plasma), "damping": frequency(damping) })
        }
        Pole::Lorentz { strength, resonance, damping } => json!({
            "type": "lorentz",
            "strength": rounded(strength),
            "resonance": frequency(resonance),
            "damping": frequency(damping),
        }),
        Pole::Debye { strength, relaxation_time } => json!({
            "type": "debye",
            "strength": rounded(strength),
            "relaxation_time": with_unit(relaxation_time * 1e12, "ps"),
        }),
    };
    let mut material = json!({ "epsilon": rounded(medium.epsilon) });
    if medium.conductivity > 0.0 {
        material["conductivity"] = rounded(medium.conductivity).into();
    }
    if !medium.poles.is_empty() {
        material["poles"] = medium.poles.iter().map(pole).collect();
    }
    let [from, to] = if is_optical {
        [valid[1], valid[0]].map(|end| with_unit(LIGHT_SPEED / end * 1e9, "nm"))
    } else {
        valid.map(frequency)
    };
    material["valid"] = json!({ "from": from, "to": to });
    if let Some(source) = source {
        material["source"] = source.into();
    }
    material
}
