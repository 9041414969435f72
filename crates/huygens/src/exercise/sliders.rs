//! Reads and moves a scenario's sliders, in the scenario's units.

use huygens_scenario::{Refusal, Scenario};

use crate::design::Variable;

pub fn slider(scenario: &Scenario, name: &str) -> Result<Variable, Refusal> {
    Variable::parse(scenario, name)
}

/// The value keeps the unit that it had.
pub fn set(scenario: &mut Scenario, name: &str, value: f64) -> Result<(), Refusal> {
    let text = slider(scenario, name)?.text(value);
    scenario.set_parameter(name, &text)
}

/// The ends that the author wrote. Those that are left out only say how long to draw the slider, and bind nobody.
pub fn ends(scenario: &Scenario, slider: &Variable) -> [Option<f64>; 2] {
    let written = &scenario.document()["parameters"][&slider.name];
    [written.get("min").and(Some(slider.min)), written.get("max").and(Some(slider.max))]
}
