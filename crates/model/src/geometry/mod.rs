//! Exact plane geometry: shapes become polygons, overlapping polygons a [`Section`], and a part of that a [`Window`].

mod arc;
mod outline;
mod section;
mod sweep;
mod window;

pub use outline::Outline;
pub(crate) use outline::edges;
pub use section::Section;
pub use window::{Chamber, Window};

/// A point (x, y) of the plane.
pub type Vertex = [f64; 2];

/// An axis-aligned rectangle: for each axis, its low and its high end.
pub type Bounds = [[f64; 2]; 2];

/// Says what fills a region. The caller gives the numbers their meaning; 0 is the background.
pub type Fill = u32;

/// Lengths below this count as zero. Coordinates are expected to be in units near the size of a grid cell.
const NEGLIGIBLE: f64 = 1e-9;

/// One sort for several uses, since each further one adds kilobytes to the page's first load.
fn sort_indices(indices: &mut [usize], key: &dyn Fn(usize) -> [f64; 2]) {
    indices.sort_by(|&a, &b| {
        let (a, b) = (key(a), key(b));
        a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
    });
}
