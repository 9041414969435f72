//! What a user is told when a scenario cannot run, or runs with a doubt.

/// Why a scenario will not run. Shown as "place: cause. cure."
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {cause}. {cure}.")]
pub struct Refusal {
    /// Path into the scenario, such as `sources[0].position`.
    pub place: String,
    /// What is wrong: starts in lower case, no full stop.
    pub cause: String,
    /// What to do: starts with a capital, no full stop.
    pub cure: String,
}

impl Refusal {
    /// Builds a refusal from its three parts.
    pub fn new(place: impl Into<String>, cause: impl Into<String>, cure: impl Into<String>) -> Self {
        Self { place: place.into(), cause: cause.into(), cure: cure.into() }
    }
}

/// A reason to doubt a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// A fixed name that programs can test, such as `coarse_grid`.
    pub code: &'static str,
    /// Place, cause and cure, for people.
    pub message: String,
}

impl Warning {
    /// Builds a warning that reads like a [`Refusal`].
    pub fn new(
        code: &'static str,
        place: impl Into<String>,
        cause: impl Into<String>,
        cure: impl Into<String>,
    ) -> Self {
        Self { code, message: Refusal::new(place, cause, cure).to_string() }
    }
}
