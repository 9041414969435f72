//! The WebAssembly shell of Huygens.
