//! The scenes of the Huygens gallery. They form a package so that an installed program has them too.
//!
//! To add a scene, put `NAME.json` in this folder and `NAME` in `order.txt`.

/// Each scene's name and JSON text, in teaching order.
pub const SCENES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/scenes.rs"));

/// The same for the course's exercises, which are in `course/`. Their names start with `course-`.
pub const COURSE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/course.rs"));

/// The JSON text of the scene or exercise called `name`.
pub fn find(name: &str) -> Option<&'static str> {
    SCENES.iter().chain(COURSE).find(|scene| scene.0 == name).map(|scene| scene.1)
}
