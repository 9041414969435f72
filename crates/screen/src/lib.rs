//! Diffraction by plane conducting screens in layered media.
