//! Exact plane geometry: shapes become polygons, overlapping polygons a [`Section`], and a part of that a [`Window`].

mod outline;
mod section;
mod window;

pub use outline::Outline;
pub use section::{Fill, Section};
pub use window::{Chamber, Window};

/// A point (x, y) of the plane.
pub type Vertex = [f64; 2];

/// An axis-aligned rectangle: for each axis, its low and its high end.
pub type Bounds = [[f64; 2]; 2];
