//! The incident wave, and everything that follows from the currents.

mod currents;
mod incidence;
mod lattice;
mod near;
mod radiation;
mod spectrum;

pub use currents::CurrentMap;
pub use incidence::Incidence;
pub use lattice::{Cut, MOST_PIXELS};
pub use near::FieldMap;
pub use radiation::Areas;
pub use spectrum::Spectrum;
