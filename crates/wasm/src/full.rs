//! What only the module with all solvers offers, beside sweeps and searches.

use std::ops::ControlFlow;

use huygens::verify::{Effort, Stage};
use huygens::{Options, Scenario};
use huygens_scenario::stl;
use js_sys::{Function, Uint8Array};
use serde_json::json;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use crate::Fault;
use crate::simulation::{Picture, Simulation, options};

#[wasm_bindgen(start)]
fn start() {
    huygens_model::admit_all_solvers();
}

#[wasm_bindgen]
impl Simulation {
    /// Whether it still keeps its steady state, which it does not on a graphics card.
    #[wasm_bindgen(js_name = keepsSteady)]
    pub fn keeps_steady(&self) -> bool {
        self.run.keeps_steady()
    }

    /// A picture of a `Quantity` of a `BlochMode`, if the scenario has that mode.
    #[wasm_bindgen(js_name = blochMode)]
    pub fn bloch_mode(&self, mode: JsValue, quantity: JsValue) -> Result<JsValue, Fault> {
        let frame = self.run.bloch_mode(&from_value(mode)?, from_value(quantity)?, usize::MAX);
        Ok(to_value(&frame.map(Picture::from))?)
    }
}

/// A scenario's `Verification`. `on_progress` gets each `Stage`, and may throw to break the check off.
#[wasm_bindgen]
pub fn verify(scenario: &str, threads: usize, memory_limit: f64, on_progress: &Function) -> Result<String, Fault> {
    let options = options(threads, memory_limit);
    let mut watch = |stage: &Stage| {
        let note = serde_json::to_string(stage).unwrap_or_default();
        on_progress.call1(&JsValue::NULL, &note.into()).map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()))
    };
    let report = huygens::verify::verify(&Scenario::from_json(scenario)?, &options, &Effort::default(), &mut watch)?;
    Ok(serde_json::to_string(&report)?)
}

/// Calls `save` with the name and the bytes of each of a monitor's files.
#[wasm_bindgen(js_name = monitorFiles)]
pub fn monitor_files(scenario: &str, result: &str, monitor: &str, save: &Function) -> Result<(), Fault> {
    let scenario = Scenario::from_json(scenario)?;
    let plan = huygens::check(&scenario, &Options::default())?;
    let save = |name: &str, bytes: &[u8]| {
        let saved = save.call2(&JsValue::NULL, &name.into(), &Uint8Array::from(bytes));
        saved.map(drop).map_err(|_| std::io::Error::other(format!("{name} could not be kept")))
    };
    Ok(huygens_export::monitor_files(&scenario, &plan, &serde_json::from_str(result)?, monitor, save)?)
}

/// Reads and fits measured optical constants, given `ImportOptions` as JSON. Gives an `Import`.
#[wasm_bindgen(js_name = importMaterial)]
pub fn import_material(file: &[u8], options: &str) -> Result<String, Fault> {
    Ok(serde_json::to_string(&huygens_materials::import(file, &serde_json::from_str(options)?)?)?)
}

/// Reads and checks an STL file. Gives `ImportedMesh` of web/src/solver/protocol/types.ts.
#[wasm_bindgen(js_name = importMesh)]
pub fn import_mesh(file: &[u8], name: &str) -> Result<String, Fault> {
    let stl = stl::pack(file, name)?;
    let body = json!({ "shape": "mesh", "material": "pec", "stl": stl });
    let alone = json!({ "version": 1, "domain": { "size": [1, 1, 1] }, "objects": [body] });
    let bounds = Scenario::from_value(alone)?.resolve()?.model.bodies[0].solid.bounds();
    Ok(json!({ "stl": stl, "size": bounds.map(|[low, high]| high - low) }).to_string())
}
