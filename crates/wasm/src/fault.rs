//! Errors, panics and failed allocations as JavaScript exceptions.

use huygens::{Error, Refusal};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// What JavaScript catches: `Fault` in web/src/solver/protocol/error.ts.
#[derive(Debug, Serialize)]
pub struct Fault {
    kind: &'static str,
    message: String,
    place: Option<String>,
}

impl Fault {
    fn new(kind: &'static str, message: impl ToString) -> Self {
        Self { kind, message: message.to_string(), place: None }
    }
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        Self { kind: "refused", message: refusal.to_string(), place: Some(refusal.place) }
    }
}

impl From<huygens_model::Refusal> for Fault {
    fn from(refusal: huygens_model::Refusal) -> Self {
        Refusal::from(refusal).into()
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        match error {
            Error::Refused(refusal) => refusal.into(),
            failure => Self::new("failed", failure),
        }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::new("failed", error)
    }
}

impl From<serde_json::Error> for Fault {
    fn from(error: serde_json::Error) -> Self {
        Self::new("failed", error)
    }
}

impl From<serde_wasm_bindgen::Error> for Fault {
    fn from(error: serde_wasm_bindgen::Error) -> Self {
        Self::new("failed", error)
    }
}

impl From<Fault> for JsValue {
    fn from(fault: Fault) -> Self {
        serde_wasm_bindgen::to_value(&fault).unwrap_or_else(Self::from)
    }
}

/// Has `observer` called with the `Diagnostic` of each refusal and warning, as JSON, before its text is handed out.
#[wasm_bindgen(js_name = observeDiagnostics)]
pub fn observe_diagnostics(observer: js_sys::Function) {
    huygens_scenario::observe_diagnostics(move |diagnostic| {
        // Without its data a message is still shown, as plain text.
        drop(observer.call1(&JsValue::NULL, &diagnostic.to_json().to_string().into()));
    });
}

/// Makes a panic or a failed allocation throw its cause, where it would otherwise trap without one.
/// Nothing unwinds, so the instance is of no use afterwards.
#[wasm_bindgen(js_name = throwOnAbort)]
pub fn throw_on_abort() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        wasm_bindgen::throw_val(Fault::new("crashed", panic).into());
    }));
    // A plain text, because making a `Fault` allocates. The worker knows these words.
    #[cfg(target_arch = "wasm32")]
    std::alloc::set_alloc_error_hook(|_| wasm_bindgen::throw_str("out of memory"));
}
