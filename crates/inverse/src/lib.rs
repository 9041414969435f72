//! A design's pattern, with no physics: pixels → filtered field → density on the solver's raster, or polygons.
//!
//! Lengths are counted from the region's lower left corner. Arrays go row by row from the lowest y.

#![allow(missing_docs, reason = "an inner crate: what needs a reason has one")]

mod filter;
mod minimize;
mod outline;
mod penalty;
mod projection;
mod repair;
mod ruler;
mod spline;

pub use filter::{Edge, Filter, Region};
pub use minimize::minimize;
pub use outline::{Polygon, contours, simplified};
pub use penalty::penalty;
pub use projection::Projection;
pub use repair::{fault, repair};
pub use ruler::{Narrowest, narrowest};
