//! A permittivity that is a function of position.

use std::fmt;
use std::sync::Arc;

use crate::geometry::Section;
use crate::solid::RayCaster;
use crate::{Point, Shape, Solid};

/// Samples along each axis from which the range is taken.
const SAMPLES: u32 = 160;
const SOLID_SAMPLES: u32 = 32;
/// The range is widened by this share, for what lies between the samples.
const ALLOWANCE: f64 = 0.02;

type Function = dyn Fn(Point) -> f64 + Send + Sync;

/// Where an object is.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Region<'a> {
    Shape(&'a Shape),
    Solid(&'a Solid),
}

/// `count` + 1 values from just inside one end to just inside the other, within a domain of this `size`.
fn samples(ends: [f64; 2], size: f64, count: u32) -> impl Iterator<Item = f64> + Clone {
    let [low, high] = ends.map(|end| end.clamp(-size / 2.0, size / 2.0));
    (0..=count).map(move |index| low + (high - low) * (f64::from(index) + 1e-3) / (f64::from(count) + 2e-3))
}

impl Region<'_> {
    /// A lattice of points in the part that lies in a domain of `size`.
    fn points(self, size: Point) -> Vec<Point> {
        match self {
            Self::Shape(shape) => {
                let unit = size[0].max(size[1]) / 1000.0;
                let outline = shape.outline(unit / 10.0, 0.0).map(|vertex| vertex.map(|x| x / unit));
                let bounds = outline.bounds().unwrap_or_default();
                let [columns, rows] = [0, 1].map(|axis| samples(bounds[axis], size[axis] / unit, SAMPLES));
                let section = Section::new(&[(outline, 1)]);
                let lattice = rows.flat_map(|y| columns.clone().map(move |x| [x, y]));
                lattice.filter(|&point| section.fill(point) == 1).map(|[x, y]| [x * unit, y * unit, 0.0]).collect()
            }
            Self::Solid(_) if !crate::has_all_solvers() => Vec::new(),
            Self::Solid(solid) => {
                let (bounds, caster) = (solid.bounds(), RayCaster::new(solid.clone()));
                let [xs, ys] = [0, 1].map(|axis| samples(bounds[axis], size[axis], SOLID_SAMPLES));
                let mut points = Vec::new();
                for [x, y] in ys.flat_map(|y| xs.clone().map(move |x| [x, y])) {
                    let mut spans = Vec::new();
                    caster.spans(2, [x, y, 0.0], bounds[2], &mut spans);
                    spans.retain(|span| span.ends[0] < span.ends[1]);
                    points.extend(
                        spans.iter().flat_map(|span| samples(span.ends, size[2], SOLID_SAMPLES)).map(|z| [x, y, z]),
                    );
                }
                points
            }
        }
    }
}

/// The relative permittivity inside one object.
#[derive(Clone)]
pub struct Grading {
    function: Arc<Function>,
    range: [f64; 2],
}

impl Grading {
    /// Samples `function`, whose argument is in metres, over the part of `region` that lies in a domain of `size`.
    /// Fails with the first point, and the value there, that is not a finite number above 0.
    pub fn over(function: Arc<Function>, region: Region, size: Point) -> Result<Self, (Point, f64)> {
        let mut range = [f64::INFINITY, 0.0];
        for point in region.points(size) {
            let value = function(point);
            if !(value.is_finite() && value > 0.0) {
                return Err((point, value));
            }
            range = [value.min(range[0]), value.max(range[1])];
        }
        let range =
            if range[1] > 0.0 { [range[0] * (1.0 - ALLOWANCE), range[1] * (1.0 + ALLOWANCE)] } else { [1.0; 2] };
        Ok(Self { function, range })
    }

    /// One value everywhere, which stands in for any within `range`.
    pub fn constant(value: f64, range: [f64; 2]) -> Self {
        Self { function: Arc::new(move |_| value), range }
    }

    /// The least and the largest value.
    pub fn range(&self) -> [f64; 2] {
        self.range
    }

    /// The value at a point in metres. Cells on the object's edge ask just outside it, so it is held to the range.
    pub fn at(&self, point: Point) -> f64 {
        (self.function)(point).max(self.range[0]).min(self.range[1])
    }
}

impl PartialEq for Grading {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.function, &other.function) && self.range == other.range
    }
}

impl fmt::Debug for Grading {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Grading({:?})", self.range)
    }
}
