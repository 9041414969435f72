//! What a search is after.

use huygens_model::refuse;
use huygens_scenario::{Refusal, Scenario};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Whether large or small is good.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Sense {
    Maximize,
    Minimize,
}

/// A number to make as large or as small as some parameters allow.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "SearchGoal")]
#[non_exhaustive]
pub struct Goal {
    /// Which of the two.
    pub sense: Sense,
    /// Its name, such as `glass.reflectance@550nm`.
    pub number: String,
    /// The parameters, such as `d` or `d=20:40`. Without any, all that have a slider.
    pub vary: Vec<String>,
    /// The most designs to run. Default: 200 for each parameter.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub runs: Option<usize>,
    /// The same seed gives the same designs.
    pub seed: u32,
}

impl Goal {
    /// With every slider varied, and the seed 1.
    pub fn new(sense: Sense, number: impl Into<String>) -> Self {
        Self { sense, number: number.into(), vary: Vec::new(), runs: None, seed: 1 }
    }

    /// The number and the parameters that are given, and the scenario's own for whichever is not.
    pub fn or_own(
        scenario: &Scenario,
        given: Option<(Sense, String)>,
        vary: &[String],
    ) -> Result<Option<Self>, Refusal> {
        let own = Self::of(scenario)?;
        let vary = own.as_ref().filter(|_| vary.is_empty()).map_or(vary, |own| &own.vary).to_vec();
        Ok(given.map(|(sense, number)| Self::new(sense, number)).or(own).map(|goal| Self { vary, ..goal }))
    }

    /// The scenario's own `goal`.
    pub fn of(scenario: &Scenario) -> Result<Option<Self>, Refusal> {
        let Some(written) = scenario.document().get("goal") else { return Ok(None) };
        let goal = match (written["maximize"].as_str(), written["minimize"].as_str()) {
            (Some(number), None) => Self::new(Sense::Maximize, number),
            (None, Some(number)) => Self::new(Sense::Minimize, number),
            _ => refuse!("goal", unclear_goal),
        };
        let vary = written["vary"].as_array().into_iter().flatten().filter_map(|text| text.as_str().map(String::from));
        Ok(Some(Self { vary: vary.collect(), ..goal }))
    }
}
