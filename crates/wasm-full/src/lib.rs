//! The WebAssembly shell with every solver. It is a package so that Cargo keeps its module apart from the first.

pub use huygens_wasm::*;
