//! Refusals and warnings as the public API gives them: in English, and in types that cannot gain a field.

use std::cell::OnceCell;

use huygens_model::diagnostic::Diagnostic;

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

impl From<huygens_model::Refusal> for Refusal {
    fn from(refusal: huygens_model::Refusal) -> Self {
        notify(&refusal);
        Self { place: refusal.place.clone(), cause: refusal.message.text(), cure: refusal.message.cure() }
    }
}

type Observer = Box<dyn Fn(&Diagnostic)>;

thread_local! {
    static OBSERVER: OnceCell<Observer> = const { OnceCell::new() };
}

/// Has `observer` called with the code and arguments of each refusal and warning that this thread hands out as text.
/// A thread keeps its first observer.
pub fn observe_diagnostics(observer: impl Fn(&Diagnostic) + 'static) {
    OBSERVER.with(|own| drop(own.set(Box::new(observer))));
}

pub fn notify(diagnostic: &Diagnostic) {
    OBSERVER.with(|own| own.get().map(|observer| observer(diagnostic)));
}
