//! The solver against closed forms, through the public scenario format. Lengths are millimetres and frequencies
//! gigahertz unless a test says otherwise. With `--nocapture` each comparison prints its error.

mod absorbers;
mod audit;
mod bands;
mod boundaries;
mod design;
mod determinism;
mod edges;
mod emission;
#[cfg(feature = "gpu")]
mod gpu;
mod guides;
mod inverse;
mod layered;
mod media;
mod memory;
mod offload;
mod passivity;
mod phases;
mod radiation;
mod ranks;
mod screen_warnings;
mod screens;
mod seeded;
mod stability;
mod steady;
mod stop_rule;
mod superposition;
mod support;
mod surfaces;
mod tail_fit;
mod three_d;
mod verify;
mod warnings;
mod waves;
