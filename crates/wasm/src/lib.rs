//! The WebAssembly shell of Huygens. web/src/solver/worker is its only caller.
//!
//! Scenarios and results cross as JSON text, so that they are read and written exactly as on the command line.

// Every Wasm build compiles its own standard library, and so has the unstable features.
#![cfg_attr(target_arch = "wasm32", feature(alloc_error_hook))]

#[cfg(feature = "full")]
mod design;
mod fault;
#[cfg(feature = "full")]
mod files;
#[cfg(feature = "full")]
mod import;
mod materials;
#[cfg(feature = "full")]
mod mesh;
mod simulation;
mod superposition;
mod text;
#[cfg(feature = "full")]
mod verify;

#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_rayon::init_thread_pool;

#[cfg(feature = "full")]
pub use crate::design::design;
pub use crate::fault::Fault;
#[cfg(feature = "full")]
pub use crate::files::monitor_files;
#[cfg(feature = "full")]
pub use crate::import::import_material;
pub use crate::materials::{material_curves, material_library};
#[cfg(feature = "full")]
pub use crate::mesh::import_mesh;
pub use crate::simulation::{Simulation, check};
pub use crate::superposition::Superposition;
pub use crate::text::{clean_json, decode_link, encode_link, evaluate};
#[cfg(feature = "full")]
pub use crate::verify::verify;

#[cfg(feature = "full")]
#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    huygens_model::admit_all_solvers();
}
