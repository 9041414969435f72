//! The solver against closed forms, through the public scenario format. Lengths are millimetres and frequencies
//! gigahertz unless a test says otherwise. With `--nocapture` each comparison prints its error.

mod boundaries;
mod design;
mod determinism;
mod doubts;
mod guides;
mod media;
mod memory;
mod radiation;
mod ranks;
mod screens;
mod screens_refused;
mod stability;
mod superposition;
mod support;
mod surfaces;
mod verify;
mod volume;
mod waves;
